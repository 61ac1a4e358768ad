"""The outlines as SVG paths, with how each one moves. The page only places and turns what it is given.

Points are pairs in SVG's frame, whose y runs down, and the unit is a fixed share of the module, so that
browsers, which draw in single precision, do as well with a watch wheel as with a mill's.
"""

import cmath
from collections.abc import Sequence
from math import degrees, pi
from typing import Any

from gearcad.design import Design
from gearcad.formats.svg import path_data
from gearcad.geometry.segments import Arc, Line, Motion
from gearcad.meshes.crossed import CrossedPair
from gearcad.meshes.cylindrical import CylindricalMesh
from gearcad.meshes.mesh import Placement, parts_of, placements_of
from gearcad.outlines.contour import Outline, extent_of
from gearcad.outlines.sections import outlines_of
from gearcad.parts.rack import Rack
from gearcad.parts.toothed import Toothed
from gearcad.reports.structure import Report
from gearcad.web.action import Action, actions_of
from gearcad.web.zones import zones_of

UNITS_PER_MODULE = 100
_TOLERANCE = 0.0005  # modules


def picture_of(design: Design, findings: Sequence[Report]) -> dict[str, Any]:
    parts, outlines = parts_of(design), outlines_of(design)
    module = module_of(design)
    scale = UNITS_PER_MODULE / module
    placements = placements_of(design, next(iter(parts)))
    turning = isinstance(design, Toothed | CylindricalMesh)
    actions = []
    if isinstance(design, CylindricalMesh) and not isinstance(design, CrossedPair):
        actions = actions_of(design, outlines)
    bodies = [{"name": each.name, "place": _place(each.place, scale)} for each in outlines]
    if turning:
        for body, placement in zip(bodies, placements, strict=True):
            body |= _movement(placement, scale)
    shapes = {each.name: each for each in outlines}
    low, high = extent_of(outlines)
    focus = actions[0].pitch_point if actions else (low + high) / 2
    if turning and not actions:
        focus = complex(getattr(placements[0].part, "reference_diameter", 0.0) / 2)
    return {
        "scale": scale,
        "shapes": {name: _shape(each, _TOLERANCE * module, scale) for name, each in shapes.items()},
        "bodies": bodies,
        "box": [_point(complex(low.real, high.imag), scale), _point(complex(high.real, low.imag), scale)],
        "focus": _point(focus, scale),
        # A rack stands upright in an assembly, and a screen is wide.
        "tilt": 90 if any(isinstance(part, Rack) for part in parts.values()) else 0,
        "turning": turning,
        "motion": _motion(design),
        "actions": [_action(each, scale) for each in actions],
        "zones": [
            {"finding": zone.finding, "part": zone.part, "band": _band(zone.edges, scale)}
            | {"at": _point(zone.label_at, scale)}
            for zone in zones_of(design, outlines, findings, focus)
        ],
        "caption": _caption(design, turning),
    }


def module_of(design: Design) -> float:
    return next(float(part.module) for part in parts_of(design).values() if hasattr(part, "module"))


def _motion(design: Design) -> dict[str, float | None]:
    """In radians of the first part: one tooth's pitch, and how far it may swing on a rack."""
    first, *others = parts_of(design).values()
    pitch = 2 * pi / getattr(first, "teeth", 1)
    racks = [part for part in others if isinstance(part, Rack)]
    return {"pitch": pitch, "swing": pitch * min(max(racks[0].teeth / 2 - 2.5, 0.25), 4) if racks else None}


def _caption(design: Design, turning: bool) -> str:
    if isinstance(design, CrossedPair):
        return "The axes cross, so the gears are laid side by side. The 3D view shows them in mesh."
    return "" if turning else "Axial section. The 3D view shows the teeth in mesh."


def _point(point: complex, scale: float) -> tuple[float, float]:
    return round(point.real * scale, 4), round(-point.imag * scale, 4)


def _place(place: Motion, scale: float) -> tuple[float, float, float]:
    return (*_point(place.slide, scale), -degrees(place.angle))


def _movement(placement: Placement, scale: float) -> dict[str, Any]:
    """For each radian of the first part: degrees about the part's own axis, or its travel."""
    if isinstance(placement.part, Rack):
        return {"slide": _point(complex(*placement.axis[:2]) * placement.speed, scale)}
    return {"spin": -degrees(placement.speed)}


def _shape(outline: Outline, tolerance: float, scale: float) -> dict[str, str]:
    return {
        "path": "".join(path_data(contour, tolerance, Motion(), scale) for contour in outline.contours),
        "marks": "".join(_stroke(mark, scale) for mark in outline.marks),
    }


def _stroke(mark: Line | Arc, scale: float) -> str:
    if isinstance(mark, Line):
        return "M{} {}L{} {}".format(*_point(mark.start, scale), *_point(mark.end, scale))
    radius = round(mark.radius * scale, 4)
    ends = (mark.center + cmath.rect(mark.radius, mark.start_angle + mark.sweep * k / 4) for k in range(1, 5))
    arcs = (
        f"A{radius} {radius} 0 0 {int(mark.sweep < 0)} {{}} {{}}".format(*_point(end, scale)) for end in ends
    )
    return "M{} {}".format(*_point(mark.start, scale)) + "".join(arcs)


def _band(edges: Sequence[Line | Arc], scale: float) -> str:
    """The area between two circles or two lines, as an even-odd path."""
    if not edges:
        return ""
    first, second = (_stroke(edge, scale) for edge in edges)
    return first + (second.replace("M", "L") if isinstance(edges[0], Line) else second)


def _action(action: Action, scale: float) -> dict[str, Any]:
    return {
        "origin": _point(action.origin, scale),
        "angle": -degrees(cmath.phase(action.direction)),
        "line": [each * scale for each in action.line],
        "contact": [each * scale for each in action.contact],
        "first": action.first * scale,
        "spacing": action.spacing * scale,
        "speed": action.speed * scale,
        "circles": "".join(_stroke(circle, scale) for circle in action.base_circles),
    }
