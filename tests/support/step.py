"""Reading STEP files back, and measuring what they hold."""

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepClass import BRepClass_FaceClassifier
from OCP.gp import gp_Pnt2d
from OCP.TopAbs import TopAbs_State


def read_solids(path):
    """Every solid where it stands, in the file's order."""
    return cq.importers.importStep(str(path)).solids().vals()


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


def moved(solid, placement, first_part_turn):
    """A solid of an assembly after the first part has turned by some radians, as its placement says."""
    origin, axis = cq.Vector(*placement["origin"]), cq.Vector(*placement["axis"])
    amount = placement["speed"] * first_part_turn
    if placement["name"] == "rack":
        return solid.moved(cq.Location(axis * amount))
    turn = cq.Location(origin) * cq.Location(cq.Vector(), axis, np.degrees(amount)) * cq.Location(-origin)
    return solid.moved(turn)
