"""The gears that fit the readings, best first."""

from dataclasses import replace
from math import exp, log, log1p
from typing import Any, Unpack

from gearcad.checks.finding import Finding, Note
from gearcad.errors import GearError
from gearcad.identification.advice import next_measurement
from gearcad.identification.drawn import Candidate, those_that_exist
from gearcad.identification.findings import (
    MOST_DOUBT,
    ambiguous,
    check_readings,
    depth_assumed,
    helix_uncertain,
    none_of_these,
    notes_on_rivals,
    odd_teeth,
    poor_fit,
    shift_uncertain,
    spans_off_flank,
)
from gearcad.identification.fitting import Fit, fits_of
from gearcad.identification.mates import mate_shift_of, mate_teeth_of
from gearcad.identification.reading_errors import likely_mistake, may_be_inches
from gearcad.identification.readings import Readings
from gearcad.identification.shares import Shares
from gearcad.identification.splines import identified_splines, spline_in_place_of_gear
from gearcad.reports.structure import Report, attributes, plain
from gearcad.vocabulary.identification import IDENTIFY_MEANINGS, IdentifyKeywords
from gearcad.vocabulary.keywords import documents
from gearcad.vocabulary.sentences import as_plain_text
from gearcad.vocabulary.writing import changes_as_flags, command_line

_MOST_LISTED, _FEWEST_LISTED = 8, 3
_NEGLIGIBLE = 1e-5
_MOST_TRIED = 60


@documents(IdentifyKeywords, IDENTIFY_MEANINGS, in_signature=False)
def identify(**readings: Unpack[IdentifyKeywords]) -> dict[str, Any]:
    """The mapping that `gearcad identify --json` prints, from the same inputs.

    `span` is a list of `(teeth, width)`, and `sector` is `(teeth, degrees)`.
    """
    return as_plain_text(identified(Readings.read(readings)))


def identified(readings: Readings) -> Report:
    if readings.spline:
        return identified_splines(readings)
    candidates, others = _candidates(readings)
    as_spline = spline_in_place_of_gear(readings)
    mistake = likely_mistake(readings, candidates[0].fit if candidates else None)
    if not candidates:
        usual = (
            "check the tooth count and the count of each span, and give helix_angle (or auto) or internal if "
            "they apply"
        )
        hint = as_spline or (mistake.advice if mistake else usual)
        raise GearError(f"no gear of a usual size fits these readings; {hint}")
    best, shares = candidates[0], Shares.of(candidates, others, readings, mistake)
    possible = [share for share in shares.candidates if share > MOST_DOUBT / 20]
    listed = candidates[: max(_FEWEST_LISTED, len(possible))]

    findings, advice = [*poor_fit(best), *spans_off_flank(best, readings)], None
    if mistake:
        advice = mistake.advice
        findings.insert(0, check_readings(best, mistake))
    elif 1 - shares.candidates[0] > MOST_DOUBT:
        doubt = _doubt(listed, shares, readings)
        advice = doubt.remedy
        findings.append(doubt)
    findings += helix_uncertain(best, readings)
    notes = [*readings.auto_notes(), *notes_on_rivals(listed[1:], readings)]
    if as_spline:
        notes.append(Note("may_be_spline", as_spline))
    if not mistake:
        notes += may_be_inches(readings, best.fit)
    if not advice:
        findings += shift_uncertain(best)
        notes += depth_assumed(best, readings)
    notes += odd_teeth(best, readings)
    return {
        "kind": "identify",
        "candidates": [
            _described(candidate, share, readings)
            for candidate, share in zip(listed, shares.candidates, strict=False)
        ],
        "none_of_these": shares.none_of_these,
        "ambiguous": advice is not None,
        "next_measurement": advice,
        "findings": plain(findings),
        "notes": plain(notes),
    }


def _candidates(readings: Readings) -> tuple[list[Candidate], list[Fit]]:
    """The likeliest gears that can be made, and the fits that come after them."""
    fits, candidates = fits_of(readings), list[Candidate]()
    for place, fit in enumerate(fits[:_MOST_TRIED]):
        if len(candidates) == _MOST_LISTED or (
            len(candidates) >= _FEWEST_LISTED
            and fit.log_likelihood < candidates[0].fit.log_likelihood + log(_NEGLIGIBLE)
        ):
            return candidates, fits[place:]
        for candidate in those_that_exist([fit], readings):
            candidates = _with_candidate(candidates, candidate)
    return candidates, fits[_MOST_TRIED:]


def _with_candidate(candidates: list[Candidate], new: Candidate) -> list[Candidate]:
    """One gear reached in two ways is listed once, with the likelihood of both."""
    if twin := next((candidate for candidate in candidates if candidate.has_teeth_of(new)), None):
        both = twin.fit.log_likelihood + log1p(exp(new.fit.log_likelihood - twin.fit.log_likelihood))
        candidates = [candidate for candidate in candidates if candidate is not twin]
        new = replace(twin, fit=replace(twin.fit, log_likelihood=both))
    return sorted([*candidates, new], key=lambda candidate: -candidate.fit.log_likelihood)


def _doubt(listed: list[Candidate], shares: Shares, readings: Readings) -> Finding:
    """About whatever comes nearest to the best candidate."""
    best, doubt = listed[0], 1 - shares.candidates[0]
    runners_up = doubt - shares.none_of_these
    if listed[1:] and runners_up >= shares.none_of_these:
        return ambiguous(best, listed[1], doubt, next_measurement(listed, readings))
    if shares.unlisted_rival and shares.unlisted > shares.unforeseen:
        advice = next_measurement([best, shares.unlisted_rival], readings, rival_name="a size of no standard")
        return ambiguous(best, shares.unlisted_rival, doubt, advice)
    return none_of_these(best, doubt)


def _described(candidate: Candidate, share: float, readings: Readings) -> Report:
    gear, fit = candidate.gear, candidate.fit
    mate_teeth = mate_teeth_of(fit.guess, readings, gear.toothing.form.shift)
    tip_misfit = abs(readings.tip_diameter - gear.tip_diameter) if readings.tip_diameter else 0.0
    root_misfit = candidate.root_misfit(readings.root_diameter) if readings.root_diameter else 0.0
    return {
        "name": fit.guess.standard.name,
        **attributes(gear, "module", "diametral_pitch", "stub_pitch", "circular_pitch", "transverse_system"),
        **attributes(gear, "teeth", "pressure_angle", "helix_angle", "shift", "profile"),
        **attributes(gear, "tip_diameter", "root_diameter", "tooth_depth"),
        "depth_measured": bool(
            readings.root_diameter and (readings.tip_diameter or readings.caliper_diameter)
        ),
        "shift_uncertainty": fit.shift_uncertainty,
        "helix_uncertainty": fit.helix_uncertainty,
        "mate_teeth": mate_teeth,
        "mate_shift": mate_shift_of(gear, mate_teeth, readings),
        "thinning": fit.thinning + 0.0,
        "misfit": max(fit.misfit, tip_misfit, root_misfit),
        "likelihood": share,
        "inputs": dict(gear.given),
        "command": _command(candidate, readings.units),
    }


def _command(candidate: Candidate, units: str) -> str:
    if units == "inch":
        return f"gearcad gear {changes_as_flags(candidate.gear.given, units)} --units inch"
    return command_line("gear", candidate.gear.given)
