"""Solids into the kernel's STEP model, without the work that they do not need.

Left to itself the kernel first heals a copy of every solid, which these seldom need, and then sorts the
edges of each wire, which takes time with the square of their count. Import this only after `require_kernel`.
"""

from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import Any

from OCP.BRep import BRep_Tool
from OCP.Geom import (
    Geom_ConicalSurface,
    Geom_CylindricalSurface,
    Geom_Plane,
    Geom_SphericalSurface,
    Geom_ToroidalSurface,
)
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.ShapeCustom import ShapeCustom
from OCP.STEPConstruct import STEPConstruct
from OCP.STEPControl import STEPControl_Controller, STEPControl_StepModelType, STEPControl_Writer
from OCP.TCollection import TCollection_HAsciiString as Text
from OCP.TopAbs import TopAbs_Orientation, TopAbs_ShapeEnum
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Shape

from gearcad.solids import occ
from gearcad.solids.occ_arrays import BoundArray, OrientedEdgeArray, ShapeMap

_LEFT_OVER = "@"
"""The name of the entities that nothing refers to once the loops are joined."""
_LONGEST_WIRE, _PIECE = 1500, 100  # edges
_ENTITIES_A_FACE, _SHAPES_A_FACE = 60, 12  # with room to spare
_FRAMED = {
    Geom_Plane,
    Geom_CylindricalSurface,
    Geom_ConicalSurface,
    Geom_SphericalSurface,
    Geom_ToroidalSurface,
}


def _is_left_handed(surface: occ.Geometry) -> bool:
    """STEP has no left-handed frame, and no cone that narrows along its axis."""
    if isinstance(surface, Geom_ConicalSurface) and surface.SemiAngle() < 0:
        return True
    return not surface.Position().Direct()


def _flat_faces(solid: occ.Shape) -> list[occ.Shape] | None:
    """None if a face is left-handed. One walk answers both, as a solid can have tens of thousands."""
    (shell,) = occ.children(solid)
    flat = []
    for face in map(TopoDS.Face, occ.each_child(shell)):
        surface = BRep_Tool.Surface_s(face)
        if type(surface) in _FRAMED and _is_left_handed(surface):
            return None
        if type(surface) is Geom_Plane:
            flat.append(face)
    return flat


def _pieces_of(wire: occ.Shape) -> list[occ.Shape]:
    """A wire stays whole if it is short, or if its edges are not stored in order and so need the sorting."""
    length = wire.NbChildren()
    if length <= _LONGEST_WIRE:
        return [wire]
    count, edges, pieces = length // _PIECE, occ.each_child(wire, as_stored=True), []
    for start, end in pairwise(length * index // count for index in range(count + 1)):
        piece, vertices = occ.wire(islice(edges, end - start)), ShapeMap()
        TopExp.MapShapes_s(piece, TopAbs_ShapeEnum.TopAbs_VERTEX, vertices)
        if vertices.Extent() != end - start + 1:  # It has a gap.
            return [wire]
        pieces.append(piece.Oriented(wire.Orientation()).Located(wire.Location()))
    return pieces


@dataclass
class Transfer:
    """Long wires go to the kernel as several short ones, and are joined again in its model."""

    writer: Any = field(default_factory=STEPControl_Writer)
    _parted: list[tuple[occ.Shape, list[int]]] = field(default_factory=list)
    """Each face with a long wire, and the count of pieces of each of its wires."""
    _faces: int = 0

    def prepared(self, solid: occ.Shape) -> occ.Shape:
        """A solid as `run` takes it, alone or in a compound. The one given is of no other use afterwards."""
        flat = _flat_faces(solid)
        if flat is None:
            solid = ShapeCustom.DirectFaces_s(solid)
            flat = _flat_faces(solid) or []
        for face in flat:
            self._part_wires(face)
        self._faces += occ.children(solid)[0].NbChildren()
        return solid

    def _part_wires(self, face: occ.Shape) -> None:
        wires = occ.children(face, as_stored=True)
        in_pieces = [_pieces_of(wire) for wire in wires]
        if all(len(pieces) == 1 for pieces in in_pieces):
            return
        stored = face.Oriented(TopAbs_Orientation.TopAbs_FORWARD).Located(TopLoc_Location())
        stored.Free(True)
        for wire, pieces in zip(wires, in_pieces, strict=True):
            occ.builder.Remove(stored, wire)
            for piece in pieces:
                occ.builder.Add(stored, piece)
        self._parted.append((face, [len(pieces) for pieces in in_pieces]))

    def run(self, shape: occ.Shape) -> bool:
        """Whether the shape is now in the writer's model."""
        # The kernel's check of its own model takes time with the square of the teeth. Its document writer
        # would set the names, but always makes that check.
        session, with_check = self.writer.WS(), False
        # Through the usual controller, all writers share one tolerance and healing.
        session.SetController(STEPControl_Controller())
        self.writer.Model(True).SetLocalLengthUnit(1.0)  # solids are in mm
        # This gives the model its settings. It also turns healing on, which a fresh controller has off.
        self.writer.Transfer(TopoDS_Shape(), STEPControl_StepModelType.STEPControl_AsIs, with_check)
        session.SetController(STEPControl_Controller())
        # Its tables would otherwise be rebuilt again and again as they fill.
        self.writer.Model().Reservate(_ENTITIES_A_FACE * self._faces)
        written = session.TransferWriter().FinderProcess()
        written.Resize(_SHAPES_A_FACE * self._faces)
        if session.TransferWriteShape(shape, with_check) != IFSelect_ReturnStatus.IFSelect_RetDone:
            return False
        return all(
            _join_bounds(STEPConstruct.FindEntity_s(written, face), counts) for face, counts in self._parted
        )

    def without_left_overs(self, written: bytes) -> bytes:
        if not self._parted:
            return written
        kept, start, view = [], 0, memoryview(written)
        while (found := written.find(f"'{_LEFT_OVER}',".encode(), start)) >= 0:
            kept.append(view[start : written.rindex(b"\n#", start, found)])
            start = written.index(b";", found) + 1
        return b"".join([*kept, view[start:]])


def _edges_round(loops: list[Any]) -> Any | None:
    """The edges of all in one list; None unless each starts where the one before ends."""
    for loop, following in pairwise([*loops, loops[0]]):
        if loop.EdgeListValue(loop.NbEdgeList()).EdgeEnd() is not following.EdgeListValue(1).EdgeStart():
            return None
    edges = OrientedEdgeArray(1, sum(loop.NbEdgeList() for loop in loops))
    in_order = (loop.EdgeListValue(index + 1) for loop in loops for index in range(loop.NbEdgeList()))
    for index, edge in enumerate(in_order, 1):
        edges.SetValue(index, edge)
    return edges


def _join_bounds(face: Any, counts: list[int]) -> bool:
    """Whether each wire's pieces made one closed loop."""
    bounds = (face.BoundsValue(index) for index in range(1, face.NbBounds() + 1))
    joined = []
    for count in counts:
        first, *others = pieces = [next(bounds) for _ in range(count)]
        loops = [piece.Bound() for piece in pieces]
        if (edges := _edges_round(loops)) is None:
            return False
        first.Bound().SetEdgeList(edges)
        for piece in others:
            piece.SetName(Text(_LEFT_OVER))
            piece.Bound().SetName(Text(_LEFT_OVER))
        joined.append(first)
    face.SetBounds(occ.filled(BoundArray, joined))
    return True
