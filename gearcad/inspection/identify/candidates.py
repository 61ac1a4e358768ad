"""The gears that fit the readings, best first, and the measurement that would part the best two."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from math import exp, inf, log
from typing import Any

from gearcad.errors import GearError
from gearcad.inspection.balls import balls_of, size_over
from gearcad.inspection.identify.fitting import Fit, fits_of, mate_teeth_of
from gearcad.inspection.identify.readings import Readings
from gearcad.inspection.identify.slips import likely_slip
from gearcad.inspection.span import best_span_teeth, span_over
from gearcad.meshes.shifts import ParallelAxes
from gearcad.parts.gear import Gear
from gearcad.parts.sizing import Sizing
from gearcad.vocabulary.writing import command_line

_MOST_LISTED, _FEWEST_LISTED = 8, 3
# With more than this share of the likelihood between them, the runners-up have not been ruled out.
_DOUBT = 0.02
_NEGLIGIBLE = 1e-5
_MOST_SURPRISE = 4.0


@dataclass(frozen=True)
class _Candidate:
    fit: Fit
    gear: Gear

    @property
    def as_found(self) -> float:
        """The shift that its thinned teeth stand for."""
        return self.gear.shift + self.gear.shift_for(-self.fit.thinning)

    @property
    def name(self) -> str:
        return self.fit.guess.name


def identify(**readings: Any) -> dict[str, Any]:
    """The mapping that `gearcad identify --json` prints, from the same inputs.

    `span` is a list of `(teeth, width)`, and `sector` is `(teeth, degrees)`.
    """
    return identified(Readings.read(readings))


def identified(readings: Readings) -> dict[str, Any]:
    fits = fits_of(readings)
    candidates: list[_Candidate] = []
    for candidate in _those_that_exist(fits[:60], readings):
        best = candidates[0].fit.log_likelihood if len(candidates) >= _FEWEST_LISTED else -inf
        if candidate.fit.log_likelihood < best + log(_NEGLIGIBLE):
            break
        candidates.append(candidate)
    slip = likely_slip(readings, candidates[0].fit if candidates else None)
    if not candidates:
        usual = (
            "check the tooth count and the count of each span, and give helix_angle or internal if they apply"
        )
        raise GearError(f"no gear of a usual size fits these readings; {slip[0] if slip else usual}")
    weights = [exp(each.fit.log_likelihood - candidates[0].fit.log_likelihood) for each in candidates]
    shares = [weight / sum(weights) for weight in weights]
    listed = max(_FEWEST_LISTED, min(sum(share > _DOUBT / 20 for share in shares), _MOST_LISTED))
    first = candidates[0].fit
    # Neither backlash nor wear makes a tooth thicker.
    poor = first.surprise > _MOST_SURPRISE or first.thinning < -0.03 - 0.02 * first.guess.module
    findings = [_poor_fit(candidates[0])] if poor else []
    advice = _telling_apart(candidates[0], candidates[1], readings) if 1 - shares[0] > _DOUBT else None
    if slip:
        advice = slip[0]
        message = (
            f"with one slip mended, the readings fit {slip[1].guess.name} far better than any gear listed"
        )
        findings.insert(0, _finding("check_readings", message, first.surprise, slip[1].surprise, advice))
    elif advice:
        message = f"the readings do not tell {candidates[0].name} from {candidates[1].name}"
        findings.append(_finding("ambiguous", message, 1 - shares[0], _DOUBT, advice))
    return {
        "kind": "identify",
        "candidates": [
            _described(each, share, readings)
            for each, share in zip(candidates[:listed], shares, strict=False)
        ],
        "ambiguous": advice is not None,
        "next_measurement": advice,
        "findings": findings,
    }


def _those_that_exist(fits: list[Fit], readings: Readings) -> Iterator[_Candidate]:
    for fit in fits:
        guess = fit.guess
        inputs: dict[str, Any] = (
            {"diametral_pitch": guess.diametral_pitch} if guess.diametral_pitch else {"module": guess.module}
        )
        inputs |= {"teeth": guess.teeth, "shift": _tidy(fit.shift, guess.module) or None}
        inputs["pressure_angle"] = None if guess.pressure_angle == 20 else guess.pressure_angle
        inputs |= {name: readings.get(name) for name in ("helix_angle", "internal")}
        with suppress(GearError):
            gear = Gear(**inputs)
            tip = gear.untrimmed_tip_diameter - gear.outward * fit.tip_loss
            if fit.tip_loss and abs(tip - gear.tip_diameter) > 0.02 * gear.module:
                gear = gear.replace(tip_diameter=round(tip, 2))
            yield _Candidate(fit, _with_root(gear, fit, readings.get("root_diameter")))


def _with_root(gear: Gear, fit: Fit, root_diameter: float | None) -> Gear:
    """The gear cut as deep as the one in hand, where that is not the usual depth."""
    if root_diameter:
        depth = gear.outward * (gear.datum_diameter - root_diameter) / (2 * gear.module) + gear.shift_for(
            -fit.thinning
        )
        if abs(depth - gear.dedendum_factor) > 0.04 + 0.02 / gear.module:
            return gear.replace(dedendum_factor=round(depth, 2))
    return gear


def _tidy(shift: float, module: float) -> float:
    """To two decimals where no caliper would see the third."""
    return round(shift, 2 if abs(shift - round(shift, 2)) * module < 0.005 else 3)


def _described(candidate: _Candidate, share: float, readings: Readings) -> dict[str, Any]:
    gear, fit = candidate.gear, candidate.fit
    mate_teeth = mate_teeth_of(fit.guess, readings, gear.shift)
    names = ("module", "diametral_pitch", "teeth", "pressure_angle", "helix_angle", "shift", "tip_diameter")
    return {name: getattr(gear, name) for name in names} | {
        "shift_uncertainty": fit.shift_uncertainty,
        "mate_teeth": mate_teeth,
        "mate_shift": _mate_shift(gear, mate_teeth, readings) if mate_teeth else None,
        "thinning": fit.thinning + 0.0,
        "misfit": max(fit.misfit, abs(readings.get("tip_diameter", gear.tip_diameter) - gear.tip_diameter)),
        "likelihood": share,
        "command": command_line("gear", gear.given),
    }


def _mate_shift(gear: Gear, mate_teeth: int, readings: Readings) -> float | None:
    sizing = Sizing(gear.module, gear.tooth.alpha_n, gear.tooth.beta)
    try:
        total = ParallelAxes(sizing, mate_teeth + gear.outward * gear.teeth).shift_sum(
            readings.get("center_distance")
        )
    except GearError:
        return None
    return round(total - gear.shift, 4) + 0.0


def _finding(code: str, message: str, value: float, limit: float, remedy: str) -> dict[str, Any]:
    found = {"code": code, "severity": "warning", "message": message, "value": value, "limit": limit}
    return found | {"remedy": remedy, "changes": None, "part": None}


def _poor_fit(best: _Candidate) -> dict[str, Any]:
    message = f"even {best.name} fits these readings badly, so none of the candidates should be trusted"
    remedy = (
        "read the gear again on its least worn teeth, give helix_angle if the teeth are not straight, or "
        "give module if the size may be an unusual one"
    )
    return _finding("poor_fit", message, best.fit.surprise, _MOST_SURPRISE, remedy)


def _telling_apart(best: _Candidate, rival: _Candidate, readings: Readings) -> str:
    if best.gear.teeth != rival.gear.teeth:
        return "count the teeth, or measure the angle of a longer sector"
    options = sorted(_measurements(best, rival, readings), key=lambda option: -abs(option[1] - option[2]))
    what, first, second = options[0]
    finer = "; that takes a micrometer (give resolution 0.002)" if abs(first - second) < 0.03 else ""
    return f"measure {what}: {first:.3f} mm for the first and {second:.3f} mm for the second{finer}"


def _measurements(
    best: _Candidate, rival: _Candidate, readings: Readings
) -> Iterator[tuple[str, float, float]]:
    """What could be measured, and what each of the two would read."""
    gear, both = best.gear, (best, rival)
    middle = best_span_teeth(gear)
    counts = [
        k for k in range(max(middle - 6, 1), min(middle + 7, gear.teeth)) if span_over(gear, k).measurable
    ]
    if len(counts) > 1:
        low, high = counts[0], counts[-1]
        first, second = ((high - low) * each.gear.tooth.normal_base_pitch for each in both)
        yield f"the spans over {low} and {high} teeth, whose difference no wear changes", first, second
    if not readings.across:
        yield "the tip diameter", gear.tip_diameter, rival.gear.tip_diameter
    # A single thickness tells only once a span has shown how thin the teeth are.
    if len(counts) < 2 or (readings.spans and not readings.get("measured_over_balls")):
        ball = balls_of(gear).ball_diameter
        first, second = (size_over(each.gear, ball, each.as_found) or 0.0 for each in both)
        yield f"{'between' if gear.internal else 'over'} two balls of {ball:g} mm", first, second
