"""What was read off the gear, checked."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from gearcad.checks.finding import Note
from gearcad.errors import GearError, refuse
from gearcad.teeth.sizing import module_of, teeth_of
from gearcad.vocabulary import AUTO, QUANTITIES, Quantity, read_inputs, read_value, value_of
from gearcad.vocabulary.sentences import Length, say

DIAMETERS = ("tip_diameter", "caliper_diameter", "root_diameter", "reference_diameter")
_SIZES = ("module", "diametral_pitch", "circular_pitch")
PLAIN_NAMES = (
    *("teeth", *_SIZES, "pressure_angle", "helix_angle", "tip_helix_angle", "internal", "spline", *DIAMETERS),
    *("measured_over_balls", "ball_diameter", "center_distance", "mate_teeth", "resolution"),
)
USUAL_RESOLUTION = 0.01  # mm
_WORKED_OUT = ("teeth", *_SIZES, "pressure_angle", "tip_diameter")
_HELIX_RANGE = (3.0, 50.0)
_TAKEN_FOR_AUTO = {
    "helix_angle": "0, so the teeth count as straight; give a diameter or tip_helix_angle if they are not",
    "internal": "false, so the gear counts as an external one",
    "resolution": Length(USUAL_RESOLUTION, "g"),
    "mate_teeth": "unknown; give center_distance to have it worked out",
}
_SECTOR_ANGLE = Quantity("sector", "", "deg", least=0.1, most=360)


class SpanReading(NamedTuple):
    teeth: int
    width: float


class Sector(NamedTuple):
    pitches: int
    angle: float


@dataclass(frozen=True, kw_only=True)
class Readings:
    """In mm and degrees. A field is None where it was not given."""

    teeth: int | None = None
    size: tuple[str, float | str] | None = None
    """The input that gave the tooth size, and its value."""
    pressure_angle: float | None = None
    helix_angle: float | None = None
    tip_helix_angle: float | None = None
    internal: bool | None = None
    spline: bool | None = None
    tip_diameter: float | None = None
    caliper_diameter: float | None = None
    root_diameter: float | None = None
    reference_diameter: float | None = None
    measured_over_balls: float | None = None
    ball_diameter: float | None = None
    center_distance: float | None = None
    mate_teeth: int | None = None
    resolution: float | None = None
    spans: tuple[SpanReading, ...] = ()
    sector: Sector | None = None
    autos: tuple[str, ...] = ()
    """The inputs that were given as `auto`."""
    units: str = "mm"
    """Those that the user works in."""

    @classmethod
    def read(cls, raw: Mapping[str, Any], units: str = "mm") -> "Readings":
        plain = {name: value for name, value in raw.items() if name not in ("span", "sector")}
        given = read_inputs(plain, (*PLAIN_NAMES, "span", "sector"), units)
        values = {name: value for name, value in given.items() if value != AUTO}
        for name, value in values.items():
            if isinstance(value, tuple):
                raise refuse(name, value, "takes one value")
        width = replace(QUANTITIES["measured_span"], name="span")
        spans = tuple(SpanReading(*_count_and(width, pair, units)) for pair in _listed(raw.get("span")))
        sector = None
        if raw.get("sector") is not None:
            sector = Sector(*_count_and(_SECTOR_ANGLE, raw["sector"], units))
        teeth = teeth_of(values) if "teeth" in values else None
        autos = tuple(name for name in given if name not in values)
        readings = value_of(cls, values, teeth=teeth, spans=spans, sector=sector, autos=autos, units=units)
        readings._refuse_contradictions()
        if sizes := [(name, values[name]) for name in _SIZES if name in values]:
            module_of(values)  # refuses a second size
            readings = replace(readings, size=sizes[0])
        readings._refuse_too_few()
        return readings

    @property
    def outward(self) -> int:
        return -1 if self.internal else 1

    @property
    def effective_resolution(self) -> float:
        return self.resolution or USUAL_RESOLUTION

    @property
    def diameters(self) -> list[float]:
        """Those that were read."""
        diameters = (self.tip_diameter, self.caliper_diameter, self.root_diameter, self.reference_diameter)
        return [diameter for diameter in diameters if diameter]

    @cached_property
    def across(self) -> float | None:
        """Any size that was read across the whole gear."""
        return next(iter(self.diameters), self.measured_over_balls)

    @property
    def finds_helix(self) -> bool:
        is_asked = "helix_angle" in self.autos and bool(self.across or self.spans)
        return is_asked or self.tip_helix_angle is not None

    @property
    def helix_range(self) -> tuple[float, float]:
        """The angles among which an unknown one is looked for. Straight teeth are tried too."""
        if self.tip_helix_angle is None:
            return _HELIX_RANGE
        # On a small pinion the tips' angle is well above the reference cylinder's, and in a ring below it.
        angle = abs(self.tip_helix_angle)
        return max(_HELIX_RANGE[0], angle - 12), min(angle + 8, 84.0)

    def auto_notes(self) -> Iterator[Note]:
        """What stands in for each `auto` that the search does not work out."""
        worked_out = (*_WORKED_OUT, "mate_teeth") if self.center_distance else _WORKED_OUT
        for name in self.autos:
            if name not in worked_out and not (name == "helix_angle" and self.finds_helix):
                taken = _TAKEN_FOR_AUTO.get(name, "not measured")
                yield Note("auto_taken", say("{} = auto is not worked out: it was taken as {}", name, taken))

    def _refuse_contradictions(self) -> None:
        for name, other in (
            ("measured_over_balls", "ball_diameter"),
            ("ball_diameter", "measured_over_balls"),
            ("mate_teeth", "center_distance"),
        ):
            if (value := getattr(self, name)) is not None and getattr(self, other) is None:
                raise refuse(name, value, f"needs {other} too")
        if self.caliper_diameter and (self.tip_diameter or self.internal):
            cause = "is for an external gear whose tip_diameter is not known; give one of the two"
            raise refuse("caliper_diameter", self.caliper_diameter, cause)
        if self.helix_angle is not None and self.tip_helix_angle is not None:
            cause = "helix_angle already gives the helix; give one of them"
            raise refuse("tip_helix_angle", self.tip_helix_angle, cause)
        if self.teeth and self.sector:
            raise refuse("sector", self.sector, "teeth already gives the count; give one of them")
        for span in self.spans:
            if self.teeth and span.teeth >= self.teeth:
                cause = f"must be over fewer than the gear's {self.teeth} teeth; the count comes first"
                raise refuse("span", span, cause)
        tip, root = self.tip_diameter or self.caliper_diameter, self.root_diameter
        if tip and root and self.outward * (tip - root) <= 0:
            raise refuse(
                "root_diameter", root, f"lies beyond the tips at {tip:g} mm; is it a ring (internal)?"
            )

    def _refuse_too_few(self) -> None:
        count = self.teeth or self.sector
        tooth_size = self.size or self.spans or self.mate_teeth or len(self.diameters) > 1
        if len([known for known in (count, tooth_size, self.across) if known]) < 2:
            raise GearError(
                "too little is known: give at least two of the tooth count (teeth or sector), a diameter "
                "(such as tip_diameter) and the tooth size (module, or span twice)"
            )
        if self.finds_helix and not count:
            raise GearError(
                "teeth is missing: a steeper helix looks like more teeth, so give teeth or sector to have "
                "the helix angle found",
                "teeth",
            )


def _listed(spans: Any) -> list[Any]:
    """One pair, or several."""
    items = list(spans) if isinstance(spans, list | tuple) else [] if spans is None else [spans]
    return items if all(isinstance(item, list | tuple) for item in items) else [spans]


def _count_and(size: Quantity, raw: object, units: str) -> tuple[int, float]:
    pair = tuple(raw) if isinstance(raw, Iterable) and not isinstance(raw, str) else ()
    count = replace(QUANTITIES["span_teeth"], name=size.name, most=2000)
    if len(pair) == 2 and "." in str(pair[0]).removesuffix(".0"):
        raise refuse(size.name, raw, "the count of teeth comes first, and is a whole number")
    read = [read_value(quantity, value, units) for quantity, value in zip((count, size), pair, strict=False)]
    if len(pair) != 2 or not all(isinstance(value, int | float) for value in read):
        raise refuse(size.name, raw, "takes a count of teeth and then what was read over them")
    return read[0], read[1]
