"""Reading STEP files back, and measuring what they hold."""

import re
from pathlib import Path

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepClass import BRepClass_FaceClassifier
from OCP.gp import gp_Pnt2d
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_State
from OCP.XCAFDoc import XCAFDoc_DocumentTool
from scipy.interpolate import BSpline
from scipy.spatial import cKDTree


def read_solids(path):
    """Every solid where it stands, in the file's order."""
    return cq.importers.importStep(str(path)).solids().vals()


def read_name(path):
    """What a CAD program would call the file's top shape."""
    document, reader = TDocStd_Document(TCollection_ExtendedString("XmlXCAF")), STEPCAFControl_Reader()
    reader.ReadFile(str(path))
    reader.Transfer(document)
    labels, name = TDF_LabelSequence(), TDataStd_Name()
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(labels)
    labels.Value(1).FindAttribute(TDataStd_Name.GetID_s(), name)
    return name.Get().ToExtString()


def spline_edge_points(path, which, count=15):
    """Points on a slice of a file's spline curves, evaluated from its text without the kernel."""
    text = Path(path).read_text().replace("\n", "").replace(" ", "")
    corners = dict(re.findall(r"(#\d+)=CARTESIAN_POINT\('',\(([^)]*)", text))
    pattern = r"=B_SPLINE_CURVE_WITH_KNOTS\('',(\d+),\(([^)]*)\)[^(]*\(([^)]*)\),\(([^)]*)"
    points = []
    for degree, poles, repeats, breaks in re.findall(pattern, text)[which]:
        knots = np.repeat(np.array(breaks.split(","), float), np.array(repeats.split(","), int))
        spline = BSpline(
            knots, np.array([corners[pole].split(",") for pole in poles.split(",")], float), int(degree)
        )
        points.append(spline(np.linspace(knots[0], knots[-1], count)))
    return np.concatenate(points)


def edge_points(edge, count):
    curve = BRepAdaptor_Curve(edge.wrapped)
    return np.array(
        [curve.Value(t).Coord() for t in np.linspace(curve.FirstParameter(), curve.LastParameter(), count)]
    )


def face_points(face, along=9, up=5):
    """A grid of points on a face, less those that its edges trim away."""
    surface = BRepAdaptor_Surface(face.wrapped)
    u0, u1, v0, v1 = face.uvBounds()
    grid = [(u, v) for u in np.linspace(u0, u1, along) for v in np.linspace(v0, v1, up)]
    kept = [
        uv
        for uv in grid
        if BRepClass_FaceClassifier(face.wrapped, gp_Pnt2d(*uv), 1e-7).State() != TopAbs_State.TopAbs_OUT
    ]
    return np.array([surface.Value(*uv).Coord() for uv in kept]).reshape(-1, 3)


def motion(placement, first_part_turn):
    """How a solid of an assembly moves when the first part turns by some radians, as its placement says."""
    origin, axis = cq.Vector(*placement["origin"]), cq.Vector(*placement["axis"])
    amount = placement["speed"] * first_part_turn
    if placement["name"] == "rack":
        return cq.Location(axis * amount)
    return cq.Location(origin) * cq.Location(cq.Vector(), axis, np.degrees(amount)) * cq.Location(-origin)


def moved(solid, placement, first_part_turn):
    return solid.moved(motion(placement, first_part_turn))


class Gap:
    """The least distance between two solids of an assembly as it turns, measured by the kernel.

    Only the faces that come nearest are handed to it, which is what keeps this quick.
    """

    def __init__(self, solids, placements):
        self.placements = placements
        self.faces = [[face for face in solid.Faces() if len(face.Edges()) <= 4] for solid in solids]
        self.clouds = [np.array([_grid(face) for face in faces]) for faces in self.faces]

    def at(self, turn, candidates=8):
        places = [motion(placement, turn) for placement in self.placements]
        first, second = (_carried(cloud, place) for cloud, place in zip(self.clouds, places, strict=True))
        distances, nearest = cKDTree(second.reshape(-1, 3)).query(first.reshape(-1, 3))
        per_face = first.shape[1]
        pairs = dict.fromkeys((k // per_face, nearest[k] // per_face) for k in np.argsort(distances)[:4000])
        return min(
            self.faces[0][i].moved(places[0]).distance(self.faces[1][j].moved(places[1]))
            for i, j in list(pairs)[:candidates]
        )


def _grid(face):
    surface = BRepAdaptor_Surface(face.wrapped)
    u0, u1, v0, v1 = face.uvBounds()
    return [
        surface.Value(u, v).Coord() for u in np.linspace(u0, u1, 14)[1:-1] for v in np.linspace(v0, v1, 13)
    ]


def _carried(points, place):
    matrix = place.wrapped.Transformation()
    rows = np.array([[matrix.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
    return points @ rows[:, :3].T + rows[:, 3]
