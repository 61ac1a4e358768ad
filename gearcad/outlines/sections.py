"""The outlines of a design: one for a part, and one per placement for a mesh."""

import cmath

from gearcad.design import Design
from gearcad.dispatch import PerKind
from gearcad.errors import GearError
from gearcad.geometry.segments import Arc, Line, Motion, circle
from gearcad.meshes.crossed import CrossedPair
from gearcad.meshes.cylindrical import CylindricalMesh
from gearcad.meshes.mesh import Placement
from gearcad.outlines.contour import Outline
from gearcad.outlines.features import bore_contours, hole_contours, round_contour, teeth_contour
from gearcad.parts.gear import Gear
from gearcad.parts.rack import Rack
from gearcad.parts.toothed import Toothed


@PerKind
def outlines_of(design: Design) -> list[Outline]:
    """The full tooth, without crowning or end chamfer. A part's is at z = 0 of its own frame."""
    raise GearError(f"a {type(design).__name__} has no outline")


@outlines_of.register
def _gear(gear: Gear) -> list[Outline]:
    teeth, arm = teeth_contour(gear, gear.tooth), 2 * gear.module
    marks: list[Line | Arc] = [Line(complex(-arm), complex(arm)), Line(-1j * arm, 1j * arm)]
    marks += [circle(d / 2) for d in (gear.reference_diameter, gear.hole_circle, gear.hub_diameter) if d]
    if gear.rim_diameter:
        return [
            Outline("ring", round_contour(gear.rim_diameter), (teeth, *hole_contours(gear)), tuple(marks))
        ]
    return [Outline("gear", teeth, (*bore_contours(gear), *hole_contours(gear)), tuple(marks))]


@outlines_of.register
def _rack(rack: Rack) -> list[Outline]:
    datum_line = Line(1j * rack.pitch_height, complex(rack.length, rack.pitch_height))
    return [Outline("rack", teeth_contour(rack, rack.tooth), marks=(datum_line,))]


@outlines_of.register
def _in_mesh(mesh: CylindricalMesh) -> list[Outline]:
    """Cut at the lowest plane that passes through every part."""
    height = max(placement.origin[2] for placement in mesh.placements)
    own = {name: outlines_of(part)[0] for name, part in mesh.parts.items()}
    return [own[each.name].placed(each.name, _seen_at(each, height)) for each in mesh.placements]


@outlines_of.register
def _side_by_side(pair: CrossedPair) -> list[Outline]:
    """Crossed gears share no plane, so they are laid out clear of each other."""
    apart = pair.pinion.tooth.top + pair.wheel.tooth.top + 2 * pair.pinion.module
    places = {"pinion": Motion(), "wheel": Motion(slide=complex(apart))}
    return [outlines_of(part)[0].placed(name, places[name]) for name, part in pair.parts.items()]


def _seen_at(placement: Placement, height: float) -> Motion:
    part = placement.part
    assert isinstance(part, Toothed)
    # A rack's outline has its length, which is its own +Z, along +X.
    heading = placement.axis if isinstance(part, Rack) else placement.x_direction
    stand = Motion(cmath.phase(complex(*heading[:2])), complex(*placement.origin[:2]))
    return part.twist_at(height - placement.origin[2]).then(stand)
