"""The axial sections of bevel gears, worms and worm wheels: own +Z to the right, and own +X up.

As on a drawing, bevel and wheel teeth are not cut through, so the outline is the blank's. A bore splits a
section in two, and each half is then an outline.
"""

import cmath
from collections.abc import Sequence
from dataclasses import replace
from functools import singledispatch
from itertools import pairwise
from math import asin, ceil, pi, radians, tau

import numpy as np

from gearcad.geometry.segments import ENDS, Arc, Curve, Line, Motion, Points, Reals, Segment, circle
from gearcad.geometry.solve import root_between
from gearcad.meshes.bevel import BevelPair
from gearcad.meshes.worm import WormPair
from gearcad.outlines.contour import Outline, Run, contour_of
from gearcad.outlines.features import bore_contours
from gearcad.outlines.sections import outlines_of
from gearcad.parts.bevel import BevelGear
from gearcad.parts.member import Member
from gearcad.parts.worm import Worm
from gearcad.parts.worm_wheel import WormWheel

_SHORTEST = 1e-7  # mm


def drawn(point: complex) -> complex:
    """Where `radius + 1j * height` lies in the section."""
    return complex(point.imag, point.real)


def lines_through(corners: Sequence[complex]) -> list[Segment]:
    return [Line(start, end) for start, end in pairwise(corners) if abs(end - start) > _SHORTEST]


def bore_walls(part: Member) -> tuple[float, float]:
    """How far the bore reaches towards +X and towards -X."""
    radius = (part.bore or part.hex_bore or 0.0) / 2
    return (part.bore_flat - radius if part.bore_flat else radius + (part.keyway_depth or 0.0)), radius


@singledispatch
def edge_of(part: Member, side: int) -> list[Segment]:
    """The outer edge on the +X or -X side, from the bottom face to the top one, drawn above the axis."""
    raise NotImplementedError


@edge_of.register
def _bevel_edge(gear: BevelGear, side: int) -> list[Segment]:
    return lines_through(
        [drawn(each) for each in (*reversed(gear.blank.back), *gear.tip_line, *gear.blank.front)]
    )


@edge_of.register
def _wheel_edge(wheel: WormWheel, side: int) -> list[Segment]:
    tooth, half, outside = wheel.tooth, wheel.face_width / 2, 0.5j * wheel.outside_diameter
    reach = min(tooth.throat_half_width, half)
    angle = asin(reach / tooth.gorge)
    throat = (
        [Arc(complex(half, tooth.center_distance), tooth.gorge, -pi / 2 - angle, 2 * angle)] if reach else []
    )
    rim = (
        lines_through([outside, half - reach + outside]),
        lines_through([half + reach + outside, 2 * half + outside]),
    )
    return _with_hub(wheel, [*rim[0], *throat, *rim[1]])


def _with_hub(part: Member, edge: list[Segment]) -> list[Segment]:
    if not (part.hub_diameter and part.hub_length):
        return edge
    foot = complex(part.face_width, part.hub_diameter / 2)
    return edge + lines_through([edge[-1].end, foot, foot + part.hub_length])


def thread_profile(worm: Worm) -> list[Segment]:
    """One pitch of the thread that is centred on z = 0, from the foot of its first fillet onwards."""

    def flank(t: Reals) -> tuple[Points, Points]:
        radius, half_width, angle = worm.flank(t)
        return 1j * radius - half_width, 1j * np.exp(-1j * angle)

    fillet, start = worm.fillet, complex(-worm.fillet.start, worm.root_diameter / 2)
    rising: list[Segment] = [Curve(flank) if worm.thread.is_involute else Line(*flank(ENDS)[0].tolist())]
    if worm.has_fillet:
        rising.insert(0, Arc(start + 1j * fillet.size, fillet.size, -pi / 2, pi / 2 - fillet.flank_angle))
    falling = [each.mirrored().moved(Motion(pi)).between(1, 0) for each in reversed(rising)]
    tip, root = (
        Line(rising[-1].end, falling[0].start),
        Line(falling[-1].end, rising[0].start + worm.axial_pitch),
    )
    return [*rising, tip, *falling, root]


@edge_of.register
def _worm_edge(worm: Worm, side: int) -> list[Segment]:
    pitch, profile = worm.axial_pitch, thread_profile(worm)
    first = -pitch / 2 if side < 0 and worm.teeth % 2 else 0.0
    whole = [
        each.moved(Motion(slide=first + k * pitch))
        for k in range(ceil(worm.face_width / pitch) + 2)
        for each in profile
    ]
    kept = [
        each for each in whole if each.end.real > _SHORTEST and each.start.real < worm.face_width - _SHORTEST
    ]
    kept[0] = kept[0].between(_passing(kept[0], 0.0), 1)
    kept[-1] = kept[-1].between(0, _passing(kept[-1], worm.face_width))
    return _with_hub(worm, kept)


def _passing(segment: Segment, z: float) -> float:
    return root_between(lambda t: float(segment.at(np.array([t]))[0][0].real) - z, 0.0, 1.0)


@singledispatch
def marks_of(part: Member) -> list[Line]:
    """Pitch and root lines above the axis."""
    radius = 0.5j * part.reference_diameter
    return [Line(radius, radius + part.face_width)]


@marks_of.register
def _bevel_marks(gear: BevelGear) -> list[Line]:
    apex = complex(gear.mounting_distance)
    heel = apex + drawn(gear.cones.point(gear.cone_distance, gear.tooth.pitch))
    return [Line(heel, apex), Line(*(drawn(each) for each in gear.root_line))]


@outlines_of.register
def _section(part: Member) -> list[Outline]:
    upper = [each.between(1, 0) for each in reversed(edge_of(part, 1))]
    lower = [each.mirrored() for each in edge_of(part, -1)]
    low, high = upper[-1].end.real, upper[0].start.real
    above = marks_of(part)
    marks = (
        Line(complex(low - part.module), complex(high + part.module)),
        *above,
        *(m.mirrored() for m in above),
    )
    up, down = bore_walls(part)
    if not down:
        ends = Line(upper[-1].end, lower[0].start), Line(lower[-1].end, upper[0].start)
        return [Outline(part.kind, contour_of([*upper, ends[0], *lower, ends[1]]), marks=marks)]
    upper += lines_through([upper[-1].end, complex(low, up), complex(high, up), upper[0].start])
    lower += lines_through([lower[-1].end, complex(high, -down), complex(low, -down), lower[0].start])
    return [Outline(part.kind, contour_of(upper), marks=marks), Outline(part.kind, contour_of(lower))]


@outlines_of.register
def _bevel_pair(pair: BevelPair) -> list[Outline]:
    """In the plane of both axes. The wheel's keyway is drawn in that plane, on the side of the mesh."""
    origin = pair.placements[1].origin
    turn = Motion(-radians(pair.shaft_angle), complex(origin[2], origin[0]))
    return [
        *(each.placed("pinion", Motion()) for each in outlines_of(pair.pinion)),
        *(_flipped(each).placed("wheel", turn) for each in outlines_of(pair.wheel)),
    ]


def _flipped(outline: Outline) -> Outline:
    return replace(
        outline,
        outer=contour_of([each.mirrored().between(1, 0) for each in reversed(outline.outer[0].segments)]),
    )


@outlines_of.register
def _worm_pair(pair: WormPair) -> list[Outline]:
    """Through the worm's axis, which is the wheel's middle plane, so that the teeth are seen in mesh."""
    at = pair.placements[1]
    place = Motion(
        cmath.phase(complex(at.x_direction[2], at.x_direction[0])), complex(at.origin[2], at.origin[0])
    )
    worm = [each.placed("worm", Motion()) for each in outlines_of(pair.worm)]
    return [*worm, middle_section(pair.wheel).placed("wheel", place)]


def middle_section(wheel: WormWheel) -> Outline:
    """Square to the axis, through the throat."""
    tooth, step = wheel.tooth, tau / wheel.teeth
    sides = tooth.sides(np.zeros(1))

    def piece(first: float, last: float) -> Curve:
        def trace(u: Reals) -> tuple[Points, Points]:
            cut = tooth.cut(first + (last - first) * u, sides.heights)
            points = cut.radius * np.exp(1j * (cut.spread - step / 2))
            return points, cut.heading * np.exp(-0.5j * step)

        return Curve(trace)

    t = sides.t[0].tolist()
    rising = [piece(t[0], t[len(t) // 2 - 1]), piece(t[len(t) // 2], t[-1])]
    falling = [each.mirrored().between(1, 0) for each in reversed(rising)]
    tip, foot = cmath.phase(falling[0].start), cmath.phase(falling[-1].end)
    lands = Arc(0j, tooth.throat, -tip, 2 * tip), Arc(0j, wheel.root_diameter / 2, foot, step - 2 * foot)
    teeth = (Run((*rising, lands[0], *falling, lands[1]), wheel.teeth, Motion(step)),)
    return Outline("wheel", teeth, tuple(bore_contours(wheel)), (circle(wheel.reference_diameter / 2),))
