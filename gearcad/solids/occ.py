"""The few calls into OpenCascade that solids are made of. Import it only after `require_kernel`."""

from collections.abc import Iterable, Iterator, Sequence
from math import copysign, cos, sin
from typing import Any

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface, Geom_Circle, Geom_Line, Geom_Plane
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Ax1, gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Pnt2d, gp_Trsf, gp_Vec
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import (
    TopoDS_Compound,
    TopoDS_Edge,
    TopoDS_Face,
    TopoDS_Iterator,
    TopoDS_Shell,
    TopoDS_Solid,
    TopoDS_Vertex,
    TopoDS_Wire,
)

from gearcad.numerics.bspline import Basis
from gearcad.numerics.curves import Arc, Line, Motion, Points
from gearcad.numerics.elementary import Reals
from gearcad.solids.occ_arrays import IntegerArray, PlanePointArray, PointArray, PointGrid, RealArray

Shape = Any
Geometry = Any

builder = BRep_Builder()
UP = gp_Dir(0, 0, 1)
STRAIGHT = Basis(1)


def point(at: complex, z: float) -> Geometry:
    return gp_Pnt(at.real, at.imag, z)


def in_space(points: Points, z: Reals | float) -> Reals:
    """Points of the plane at heights that run along their last axis, as x, y, z."""
    return np.stack([points.real, points.imag, np.broadcast_to(z, points.shape)], axis=-1)


def transform(motion: Motion) -> Geometry:
    result = gp_Trsf()
    result.SetRotation(gp_Ax1(gp_Pnt(), UP), motion.angle)
    result.SetTranslationPart(gp_Vec(motion.slide.real, motion.slide.imag, 0))
    return result


def frame_transform(origin: Sequence[float], axis: Sequence[float], x_direction: Sequence[float]) -> Geometry:
    """The motion that carries the origin, +Z and +X to those given."""
    result = gp_Trsf()
    result.SetDisplacement(gp_Ax3(), gp_Ax3(gp_Pnt(*origin), gp_Dir(*axis), gp_Dir(*x_direction)))
    return result


def filled(array: Any, items: Sequence[object]) -> Any:
    result = array(1, len(items))
    for index, item in enumerate(items, 1):
        result.SetValue(index, item)
    return result


def _knots(basis: Basis, extent: float = 1.0) -> tuple[Any, Any]:
    repeats = [basis.degree + 1, *[1] * (len(basis.breaks) - 2), basis.degree + 1]
    breaks = [extent * share for share in basis.breaks]
    return filled(RealArray, breaks), filled(IntegerArray, repeats)


def spline_curve(poles: Reals, basis: Basis) -> Geometry:
    points = filled(PointArray, [gp_Pnt(*pole) for pole in poles.tolist()])
    return Geom_BSplineCurve(points, *_knots(basis), basis.degree)


def spline_on_surface(poles: Sequence[complex], basis: Basis = STRAIGHT, extent: float = 1.0) -> Geometry:
    """A curve in a surface's parameters `u + iv`, whose own parameter runs from 0 to `extent`."""
    points = filled(PlanePointArray, [gp_Pnt2d(pole.real, pole.imag) for pole in poles])
    return Geom2d_BSplineCurve(points, *_knots(basis, extent), basis.degree)


def spline_surface(poles: Reals, along: Basis, up: Basis) -> Geometry:
    points = PointGrid(1, poles.shape[0], 1, poles.shape[1])
    for row, line in enumerate(poles.tolist(), 1):
        for column, pole in enumerate(line, 1):
            points.SetValue(row, column, gp_Pnt(*pole))
    (u_knots, u_repeats), (v_knots, v_repeats) = _knots(along), _knots(up)
    return Geom_BSplineSurface(points, u_knots, v_knots, u_repeats, v_repeats, along.degree, up.degree)


def exact_curve(segment: Line | Arc, z: float) -> tuple[Geometry, float]:
    """A true line or circle, and the parameter at which the segment ends; it starts at 0."""
    if isinstance(segment, Line):
        chord = segment.end - segment.start
        return Geom_Line(point(segment.start, z), gp_Dir(chord.real, chord.imag, 0)), abs(chord)
    spoke = gp_Dir(cos(segment.start_angle), sin(segment.start_angle), 0)
    frame = gp_Ax2(point(segment.center, z), gp_Dir(0, 0, copysign(1, segment.sweep)), spoke)
    return Geom_Circle(frame, segment.radius), abs(segment.sweep)


def each_child(shape: Shape, as_stored: bool = False) -> Iterator[Shape]:
    """The shapes that it is made of; `as_stored` leaves out its own orientation and place."""
    walker = TopoDS_Iterator(shape, not as_stored, not as_stored)
    for _ in range(shape.NbChildren()):
        yield walker.Value()
        walker.Next()


def children(shape: Shape, as_stored: bool = False) -> list[Shape]:
    return list(each_child(shape, as_stored))


def vertex(at: Geometry, tolerance: float) -> Shape:
    result = TopoDS_Vertex()
    builder.MakeVertex(result, at, tolerance)
    return result


def edge(curve: Geometry, extent: float, start: Shape, end: Shape, tolerance: float) -> Shape:
    result = TopoDS_Edge()
    builder.MakeEdge(result, curve, tolerance)
    builder.Add(result, start)
    builder.Add(result, end.Reversed())
    builder.Range(result, 0.0, extent)
    return result


def wire(edges: Iterable[Shape]) -> Shape:
    result = TopoDS_Wire()
    builder.MakeWire(result)
    for side in edges:
        builder.Add(result, side)
    result.Closed(True)
    return result


def face(surface: Geometry, wires: Iterable[Shape]) -> Shape:
    result = TopoDS_Face()
    builder.MakeFace(result, surface, 1e-7)
    for border in wires:
        builder.Add(result, border)
    return result


def flat_face(z: float, outer: Shape, inner: Iterable[Shape], faces_up: bool) -> Shape:
    """A face at a height, between wires that all run anticlockwise."""
    result = face(
        Geom_Plane(gp_Ax3(gp_Pnt(0, 0, z), UP, gp_Dir(1, 0, 0))), [outer, *(w.Reversed() for w in inner)]
    )
    return result if faces_up else result.Reversed()


def compound(placed: Iterable[tuple[Shape, Geometry]]) -> Shape:
    """Shapes, each with the transform that carries it to its place."""
    result = TopoDS_Compound()
    builder.MakeCompound(result)
    for shape, motion in placed:
        builder.Add(result, shape.Moved(TopLoc_Location(motion)))
    return result


def solid(faces: Iterable[Shape]) -> Shape:
    """A solid of faces that already share their edges."""
    shell, result = TopoDS_Shell(), TopoDS_Solid()
    builder.MakeShell(shell)
    for side in faces:
        builder.Add(shell, side)
    shell.Closed(True)
    builder.MakeSolid(result)
    builder.Add(result, shell)
    return result
