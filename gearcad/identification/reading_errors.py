"""Mistakes that are easily made with a gear in hand, and that would pass for an unusual gear."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import log
from typing import Any

from gearcad.checks.finding import Note
from gearcad.identification.fitting import Fit, fits_of
from gearcad.identification.readings import DIAMETERS, Readings
from gearcad.vocabulary.units import MM_PER_INCH

# The corrected readings must be this many times as likely: well beyond what "no shift" alone makes a gear.
ODDS_AGAINST = 400
_FINE_MODULE, _MOST_INCHES = 0.25, 25
_LENGTHS = (*DIAMETERS, "measured_over_balls", "ball_diameter", "center_distance")


@dataclass(frozen=True)
class Mistake:
    advice: str
    """What to check."""
    fit: Fit
    """The gear that the readings fit once it is corrected."""
    log_likelihood: float


@dataclass(frozen=True)
class _Correction:
    advice: str
    readings: Readings
    log_scale: float = 0.0
    """What rescaling the readings takes from their log likelihood."""


def likely_mistake(readings: Readings, best: Fit | None) -> Mistake | None:
    """One whose correction makes the readings fit far better, if there is one."""
    if best and not best.shift and best.surprise < 2 and best.guess.module > _FINE_MODULE:
        return None
    mistakes = [
        Mistake(correction.advice, fits[0], fits[0].log_likelihood + correction.log_scale)
        for correction in _corrections(readings)
        if (fits := fits_of(correction.readings)) and fits[0].surprise < 3
    ]
    if not mistakes:
        return None
    likeliest = max(mistakes, key=lambda mistake: mistake.log_likelihood)
    return (
        likeliest
        if best is None or likeliest.log_likelihood > best.log_likelihood + log(ODDS_AGAINST)
        else None
    )


def may_be_inches(readings: Readings, best: Fit) -> Iterator[Note]:
    """Where there are too few readings to call it a mistake. Typed bare, 12 DP passes for module 0.08."""
    if best.guess.module > _FINE_MODULE or (readings.across or 0) >= _MOST_INCHES:
        return
    correction = _as_inches(readings)
    fits = fits_of(correction.readings)
    if fits and fits[0].log_likelihood + correction.log_scale > best.log_likelihood:
        yield Note("may_be_inches", f"{correction.advice}; they would then fit {fits[0].guess.name}")


def _corrections(readings: Readings) -> Iterator[_Correction]:
    teeth, spans = readings.teeth, readings.spans
    for step in (1, -1):
        if teeth and teeth > 3:
            yield _Correction("count the teeth again", replace(readings, teeth=teeth + step))
        if spans and min(span.teeth for span in spans) + step > 0:
            counted = spans[0].teeth
            advice = f"count the teeth between the jaws again: is it {counted + step}, not {counted}?"
            recounted = tuple(span._replace(teeth=span.teeth + step) for span in spans)
            yield _Correction(advice, replace(readings, spans=recounted))
    if (readings.across or 0) < _MOST_INCHES:
        yield _as_inches(readings)


def _as_inches(readings: Readings) -> _Correction:
    lengths: dict[str, Any] = {
        name: length * MM_PER_INCH for name in _LENGTHS if (length := getattr(readings, name))
    }
    spans = tuple(span._replace(width=span.width * MM_PER_INCH) for span in readings.spans)
    return _Correction(
        "if the readings are inches, write their unit, as in 2.5in",
        replace(readings, **lengths, spans=spans, resolution=0.025),
        (len(lengths) + len(spans)) * log(MM_PER_INCH),
    )
