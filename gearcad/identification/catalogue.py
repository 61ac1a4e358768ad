"""The gears that might be in hand: each standard, with the teeth and helix angle that could go with it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from math import acos, atan, copysign, cos, degrees, exp, radians, tan

from gearcad.formulas import iso21771
from gearcad.identification.families import Standard, standards, unlisted_standards
from gearcad.identification.readings import Readings
from gearcad.teeth.cutters import BasicRack
from gearcad.teeth.sizing import Sizing

_SECTOR_ERROR = 0.7  # degrees, for a protractor
_STRAIGHT_SHARE = 0.2  # of the gears whose helix angle is asked for
_USUAL_HELIX = 20.0


@dataclass(frozen=True)
class Guess:
    standard: Standard
    teeth: int
    weight: float
    """Of the tooth count and the helix angle; the standard has its own."""
    helix_angle: float = 0.0
    is_helix_free: bool = False
    """If so, the angle is only a start."""

    @property
    def rack(self) -> BasicRack:
        return _rack(self.standard, self.helix_angle)

    @property
    def sizing(self) -> Sizing:
        return self.rack.sizing

    @property
    def module(self) -> float:
        return self.sizing.module

    @property
    def secant(self) -> float:
        """1 / cos β, in which diameters are linear."""
        return 1 / cos(radians(self.helix_angle))

    @property
    def name(self) -> str:
        size = self.standard.name if self.standard.is_listed else "a size of no standard"
        return f"{size} at {self.standard.pressure_angle:g}° with {self.teeth} teeth"

    def moved(self, secant: float, growth: float) -> "Guess":
        """With this much added to its secant, and to the logarithm of an unlisted size."""
        standard, helix_angle = self.standard, self.helix_angle
        if growth:
            standard = replace(standard, size=standard.module * exp(growth))
        if secant:
            helix_angle = copysign(_angle_of(self.secant + secant), helix_angle)
        return Guess(standard, self.teeth, self.weight, helix_angle, self.is_helix_free)


@lru_cache(maxsize=4096)
def _rack(standard: Standard, helix_angle: float) -> BasicRack:
    inputs = standard.inputs(helix_angle)
    return BasicRack.read(inputs, Sizing.of(inputs))


def _angle_of(secant: float) -> float:
    return degrees(acos(1 / max(secant, 1.0001)))


def guesses(readings: Readings) -> Iterator[Guess]:
    is_free, known = readings.finds_helix, readings.helix_angle or 0.0
    for standard in standards(readings.size, readings.pressure_angle, is_free or bool(known)):
        module = standard.module
        if not readings.teeth and not _is_about_the_size(standard, readings):
            continue
        if not (is_free and standard.is_transverse):
            pitch = _transverse_module(standard, known)
            for teeth, weight in _counts(readings, module, pitch, pitch):
                yield Guess(standard, teeth, weight * (_STRAIGHT_SHARE if is_free else 1), known)
        if is_free:
            least, most = (_transverse_module(standard, angle) for angle in readings.helix_range)
            for teeth, weight in _counts(readings, module, least, most):
                if _may_give_spans(standard, readings):
                    yield Guess(standard, teeth, weight, _helix_start(standard, teeth, readings), True)


def unlisted_guesses(near: Guess, readings: Readings) -> Iterator[Guess]:
    """Gears of no standard size, for the share of the likelihood that none of the catalogue should have."""
    if not readings.size:
        for standard in unlisted_standards(near.module, readings.pressure_angle):
            yield replace(near, standard=standard)


def _transverse_module(standard: Standard, helix_angle: float) -> float:
    if standard.is_transverse or not helix_angle:
        return standard.module
    return iso21771.reference_diameter(1.0, standard.module, radians(helix_angle))


def _is_about_the_size(standard: Standard, readings: Readings) -> bool:
    """Spares trying each tooth count with a size that the spans or the depth rule out."""
    tip, root = readings.tip_diameter or readings.caliper_diameter, readings.root_diameter
    if tip and root:
        least, most = (1.4, 2.2) if standard.is_stub else (1.6, 2.8)
        slack = 3 * readings.effective_resolution
        if not least * standard.module - slack < abs(tip - root) / 2 < most * standard.module + slack:
            return False
    return _may_give_spans(standard, readings)


def _may_give_spans(standard: Standard, readings: Readings) -> bool:
    """By its base pitch, which in the normal system no helix angle changes."""
    if standard.is_transverse or not readings.spans:
        return True
    low, high = min(readings.spans), max(readings.spans)
    pitches = high.teeth - low.teeth
    expected = pitches * iso21771.base_pitch(standard.module, radians(standard.pressure_angle))
    return abs(high.width - low.width - expected) < 0.05 * expected + 0.1 + 6 * readings.effective_resolution


def _helix_start(standard: Standard, teeth: int, readings: Readings) -> float:
    """About the angle that the gear would have without shift."""
    module, alpha = standard.module, radians(standard.pressure_angle)
    angle = _USUAL_HELIX if readings.tip_helix_angle is None else abs(readings.tip_helix_angle)
    if readings.tip_helix_angle is not None:
        angle = degrees(iso21771.helix_angle_at(teeth, teeth + 2 * readings.outward, radians(angle)))
    elif standard.is_transverse and readings.spans:
        count, width = max(readings.spans)
        beta_b = radians(_angle_of(iso21771.span(teeth, count, module, 0.0, alpha, alpha) / width))
        angle = degrees(atan(tan(beta_b) / cos(alpha)))
    elif not standard.is_transverse and readings.across:
        angle = _angle_of((readings.across / module - 2 * readings.outward) / teeth)
    least, most = readings.helix_range
    return copysign(min(max(angle, least), most), readings.tip_helix_angle or 1)


def _counts(readings: Readings, module: float, least: float, most: float) -> Iterator[tuple[int, float]]:
    """Tooth counts that any diameter allows with a transverse module in this range, and their weights."""
    first, last = 3, 2000
    if across := readings.across:
        margin = 8 + ((readings.ball_diameter or 0) + 3 * (readings.resolution or 0)) / module
        first, last = max(first, round(across / most - margin)), min(last, round(across / least + margin))
    if teeth := readings.teeth:
        if not first <= teeth <= last:
            return
        first = last = teeth
    for teeth in range(max([first, *(span.teeth + 1 for span in readings.spans)]), last + 1):
        if not (sector := readings.sector):
            yield teeth, 1.0
            continue
        deviations = (sector.pitches * 360 / teeth - sector.angle) / _SECTOR_ERROR
        if abs(deviations) < 6 or teeth == round(sector.pitches * 360 / sector.angle):
            yield teeth, exp(-min(deviations**2, 36) / 2)
