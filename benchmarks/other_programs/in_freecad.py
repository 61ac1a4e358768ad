"""Runs inside FreeCAD: opens the STEP file named in TRIAL_FILE, and cuts a pocket in each solid."""

import json
import os

import FreeCAD
import ImportGui
import Part

document = FreeCAD.newDocument()
# Without a window, FreeCAD 0.20 crashes on every assembly, whichever program wrote it.
ImportGui.insert(os.environ["TRIAL_FILE"], document.Name, merge=False, useLinkGroup=False)
found = []
for feature in document.Objects:
    if feature.TypeId not in ("Part::Feature", "App::Link"):
        continue
    shape = Part.getShape(feature)
    # A ball about a corner of a tooth cuts flank, root or tip and end face at once.
    corner = max(shape.Vertexes, key=lambda vertex: (round(vertex.Z, 3), vertex.X)).Point
    pocketed = shape.cut(Part.makeSphere(2.6, corner + FreeCAD.Vector(0.11, 0.07, 0.05)))
    found.append(
        {
            "name": feature.Label,
            "valid": shape.isValid() and len(shape.Solids) == 1,
            "volume": shape.Volume,
            "center": tuple(shape.Solids[0].CenterOfMass),
            "pocket": shape.Volume - pocketed.Volume if pocketed.isValid() else -1,
        }
    )
os.write(1, f"\nRESULT {json.dumps(found)}\n".encode())
os._exit(0)
