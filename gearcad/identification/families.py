"""The standard tooth sizes and forms, and how common each is.

The weights are our own judgement of what workshops meet. They only settle what the readings leave open.
The lists of Fellows and circular pitches are from memory.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

from gearcad.formulas import inch_practice
from gearcad.formulas.preferred_sizes import DIN_780_SMALL_MODULES, ISO_54_FIRST_CHOICE, ISO_54_SECOND_CHOICE
from gearcad.teeth.sizing import DEFAULT_PRESSURE_ANGLE, module_of
from gearcad.vocabulary.notations import pitches_of
from gearcad.vocabulary.units import MM_PER_INCH

_MODULES = (
    dict.fromkeys((0.15, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 3.25, 3.75, 4.25, 4.75, 13, 15, 24, 30, 60), 0.1)
    | dict.fromkeys(ISO_54_SECOND_CHOICE, 0.4)
    | dict.fromkeys(DIN_780_SMALL_MODULES + ISO_54_FIRST_CHOICE, 1.0)
)
_RARE_PITCHES = (
    *(0.5, 0.75, 1.25, 1.5, 1.75, 2.25, 2.75, 3.5, 7, 9, 11, 13, 15),
    *(22, 26, 28, 30, 36, 40, 44, 56, 72, 80, 96, 120, 200),
)
_COMMON_PITCHES = (1, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 32, 48, 64)
_DIAMETRAL_PITCHES = dict.fromkeys(_RARE_PITCHES, 0.15) | dict.fromkeys(_COMMON_PITCHES, 0.6)
_CIRCULAR_MM = dict.fromkeys((2, 3, 4, 6, 8, 12, 12.5, 16, 25, 30, 40), 0.02) | dict.fromkeys(
    (2.5, 5, 10, 15, 20), 0.1
)
_CIRCULAR_INCHES = dict.fromkeys(
    (1 / 16, 1 / 10, 1 / 8, 3 / 16, 1 / 5, 5 / 16, 2 / 5, 7 / 16, 9 / 16, 7 / 8, 1.125, 1.75, 2.5, 3), 0.01
) | dict.fromkeys((1 / 4, 3 / 8, 1 / 2, 5 / 8, 3 / 4, 1, 1.25, 1.5, 2), 0.025)
_FELLOWS = {
    **{3: 4, 4: 5, 5: 7, 6: 8, 7: 9, 8: 10, 9: 11, 10: 12, 11: 14, 12: 14, 14: 18},
    **{16: 21, 18: 24, 20: 26, 22: 29, 24: 32, 26: 35, 28: 37, 30: 40, 32: 42},
}
_METRIC_ANGLES = {20: 0.88, 25: 0.04, 14.5: 0.04, 15: 0.01, 17.5: 0.01, 22.5: 0.01, 30: 0.01}
_INCH_ANGLES = {20: 0.5, 14.5: 0.4, 25: 0.07, 22.5: 0.01, 17.5: 0.01, 30: 0.01}
_MAIN_ANGLES = (20, 14.5, 25)
# Beside the weights of the angles, which are those of full-depth teeth in the normal system.
_INCH_STUB, _METRIC_STUB, _FELLOWS_STUB, _TRANSVERSE = 0.05, 0.01, 0.03, 0.25
# Stock and form-cut gears are seldom shifted.
_OFTEN_SHIFTED, _SELDOM_SHIFTED = 0.45, 0.08
# The listed sizes weigh about 12 for each factor of e in size; one gear in a hundred is of none of them.
_UNLISTED_DENSITY = 0.12


@dataclass(frozen=True)
class Standard:
    """A tooth size and form, in the inputs that `Gear` takes for it."""

    size_name: str
    size: float | str
    weight: float
    pressure_angle: float = DEFAULT_PRESSURE_ANGLE
    profile: str | None = None
    shifted_share: float = _OFTEN_SHIFTED
    is_listed: bool = True
    """If not, the size is only a start, and the weight is for each factor of e in size."""

    @cached_property
    def is_transverse(self) -> bool:
        return self.size_name.startswith("transverse")

    @property
    def is_stub(self) -> bool:
        return self.profile == "stub" or isinstance(self.size, str)

    @cached_property
    def module(self) -> float:
        """In the section that the size is stated in."""
        return module_of({self.size_name: self.size})

    def inputs(self, helix_angle: float) -> dict[str, Any]:
        """Usual values are left out, since these become the command that makes the gear."""
        unusual = {
            "pressure_angle": self.pressure_angle != DEFAULT_PRESSURE_ANGLE and self.pressure_angle,
            "helix_angle": helix_angle,
            "transverse_system": self.is_transverse,
            "profile": self.profile,
        }
        return {self.size_name: self.size} | {name: value for name, value in unusual.items() if value}

    @property
    def name(self) -> str:
        if isinstance(self.size, str):
            return f"{self.size} stub"
        if self.size_name == "circular_pitch":
            inches = _inch_fraction(self.size)
            size = f"CP {inches} in" if inches else f"CP{self.size:g}"
        else:
            size = f"{self.size:g} DP" if self.size_name.endswith("pitch") else f"module {self.size:g}"
        if self.is_transverse:
            return f"{size}, transverse"
        if self.is_stub:
            return f"{size} stub"
        if self.profile == "agma":
            return f"{size} fine pitch" if _is_fine(self) else f"{size} full depth"
        return size


def _inch_fraction(length: float) -> str | None:
    """As in `1-1/4`; None for a length that is no simple fraction of an inch."""
    inches = Fraction(length / MM_PER_INCH).limit_denominator(32)
    if abs(inches * MM_PER_INCH - length) > 1e-6:
        return None
    return "-".join(str(part) for part in divmod(inches, 1) if part)


@lru_cache(maxsize=16)
def standards(
    size: tuple[str, float | str] | None, pressure_angle: float | None, is_helical: bool
) -> tuple[Standard, ...]:
    """All that go with what is known. A size is an input's name and its value."""
    sizes = [Standard(*size, weight=1.0)] if size else list(_sizes())
    found = [form for plain in sizes for form in _forms(plain, pressure_angle)]
    if is_helical and not size:
        found += [form for plain in sizes for form in _transverse_forms(plain, pressure_angle)]
    return tuple(found)


def unlisted_standards(module: float, pressure_angle: float | None) -> Iterator[Standard]:
    """The usual forms in a size of their own, somewhere near a module."""
    plain = Standard("module", module, _UNLISTED_DENSITY, is_listed=False)
    for angle in [pressure_angle] if pressure_angle else _MAIN_ANGLES:
        share = 1.0 if pressure_angle else (_METRIC_ANGLES[angle] + _INCH_ANGLES[angle]) / 2
        yield replace(plain, pressure_angle=float(angle), weight=plain.weight * share)
    if pressure_angle in (None, DEFAULT_PRESSURE_ANGLE):
        yield replace(plain, profile="stub", weight=plain.weight * _INCH_STUB, shifted_share=_SELDOM_SHIFTED)


def _sizes() -> Iterator[Standard]:
    for module, weight in _MODULES.items():
        yield Standard("module", float(module), weight)
    for pitch, weight in _DIAMETRAL_PITCHES.items():
        yield Standard("diametral_pitch", float(pitch), weight)
    inches = {round(pitch * MM_PER_INCH, 9): weight for pitch, weight in _CIRCULAR_INCHES.items()}
    for pitch, weight in (_CIRCULAR_MM | inches).items():
        yield Standard("circular_pitch", float(pitch), weight, shifted_share=_SELDOM_SHIFTED)


def _is_inch(plain: Standard) -> bool:
    if plain.size_name == "circular_pitch":
        return _inch_fraction(float(plain.size)) is not None
    return plain.size_name == "diametral_pitch"


def _is_fine(standard: Standard) -> bool:
    return MM_PER_INCH / standard.module > inch_practice.FINE_FROM - 1e-9


def _full_depth(plain: Standard, pressure_angle: float) -> str | None:
    """The profile, where an inch gear's depth is not that of ISO 53."""
    return "agma" if _is_inch(plain) and (pressure_angle == 14.5 or _is_fine(plain)) else None


def _forms(plain: Standard, pressure_angle: float | None) -> Iterator[Standard]:
    if plain.is_stub:
        yield replace(plain, pressure_angle=pressure_angle or DEFAULT_PRESSURE_ANGLE)
        return
    is_inch = _is_inch(plain)
    usual = _INCH_ANGLES if is_inch else _METRIC_ANGLES
    for angle in [pressure_angle] if pressure_angle else usual:
        weight = plain.weight * usual.get(angle, 0.01)
        yield replace(plain, pressure_angle=float(angle), weight=weight, profile=_full_depth(plain, angle))
    if pressure_angle in (None, DEFAULT_PRESSURE_ANGLE):
        yield from _stubs(replace(plain, shifted_share=_SELDOM_SHIFTED), is_inch)


def _stubs(plain: Standard, is_inch: bool) -> Iterator[Standard]:
    share, pitch = _INCH_STUB if is_inch else _METRIC_STUB, pitches_of(plain.size)[0]
    if plain.size_name == "diametral_pitch" and pitch in _FELLOWS:
        depth_pitch = _FELLOWS[int(pitch)]
        # 4/5 and 8/10 have the very depths of the 20° stub, and must not stand as its rivals.
        if inch_practice.fellows_stub_rack(pitch, depth_pitch) == inch_practice.STUB:
            share += _FELLOWS_STUB
        else:
            yield replace(plain, size=f"{pitch:g}/{depth_pitch}", weight=_FELLOWS_STUB * plain.weight**0.5)
    yield replace(plain, profile="stub", weight=plain.weight * share)


def _transverse_forms(plain: Standard, pressure_angle: float | None) -> Iterator[Standard]:
    if plain.size_name == "circular_pitch":
        return
    is_inch = _is_inch(plain)
    usual = _INCH_ANGLES if is_inch else _METRIC_ANGLES
    for angle in [pressure_angle] if pressure_angle else _MAIN_ANGLES:
        yield Standard(
            f"transverse_{plain.size_name}",
            plain.size,
            plain.weight * _TRANSVERSE * usual.get(angle, 0.01),
            float(angle),
            _full_depth(plain, angle),
            _SELDOM_SHIFTED,
        )
