"""What a gear tooth caliper reads: chordal thickness and the constant chord, in the normal section."""

from dataclasses import dataclass
from math import cos, pi, sin, tan

from gearcad.inspection.span import off_involute
from gearcad.parts.gear import Gear


@dataclass(frozen=True)
class Chord:
    thickness: float
    max: float
    min: float
    height: float
    """From the tip to the chord."""
    contact_diameter: float
    measurable: bool
    reason: str | None


def _thicknesses(gear: Gear) -> list[float]:
    """Arc thickness on the reference circle: nominal, greatest and least."""
    nominal = gear.module * (pi / 2 + 2 * gear.shift * tan(gear.tooth.alpha_n))
    return [nominal, nominal + gear.upper_allowance, nominal + gear.lower_allowance]


def _addendum(gear: Gear) -> float:
    return gear.outward * (gear.tooth.top - gear.reference_diameter / 2)


def chordal_of(gear: Gear) -> Chord:
    """The chord on the reference circle, which in the normal section curves as d / cos² β does."""
    diameter, arcs = gear.reference_diameter / cos(gear.tooth.beta) ** 2, _thicknesses(gear)
    sag = diameter / 2 * (1 - cos(arcs[0] / diameter))
    chords = [diameter * sin(arc / diameter) for arc in arcs]
    return _chord(gear, chords, _addendum(gear) + gear.outward * sag, gear.tooth.roll_at(gear.tooth.radius))


def constant_chord_of(gear: Gear) -> Chord:
    """The chord between the points that a centred basic rack touches, whatever the tooth count."""
    tooth, arcs = gear.tooth, _thicknesses(gear)
    chords = [arc * cos(tooth.alpha_n) ** 2 for arc in arcs]
    rise = chords[0] * tan(tooth.alpha_n) / 2
    roll = tooth.roll_at(tooth.radius) + gear.outward * rise / sin(tooth.alpha_t)
    return _chord(gear, chords, _addendum(gear) - rise, roll)


def _chord(gear: Gear, chords: list[float], height: float, roll: float) -> Chord:
    place = off_involute(gear.tooth, roll) or ("beyond the tips" if height <= 0 else None)
    reason = place and f"the jaws would touch {place}"
    contact = 2 * float(gear.tooth.level_at(roll))
    return Chord(chords[0], chords[1], chords[2], height, contact, not reason, reason)
