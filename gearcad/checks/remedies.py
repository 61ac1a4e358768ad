"""Findings with remedies. Each remedy has been applied to the design and checked before it is offered."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from math import ceil, copysign, floor

from gearcad.checks.finding import Changes, Fault, Finding, Lever
from gearcad.checks.rules import Rule, faults_of
from gearcad.checks.wording import in_words
from gearcad.design import Design, a_design
from gearcad.dispatch import PerKind
from gearcad.errors import GearError

Key = tuple[Rule, str | None]
"""One rule at one part. A rule's warning and its error are the same fault, worse or less bad."""
Changer = Callable[..., Design | None]
"""The design with some inputs changed, or None if it is refused. Faults share levers, so it remembers."""

# Once a cure is in hand, this many more levers are tried for one that brings no new warning.
_SECOND_OPINIONS = 2
_SHARES_OF_TRAVEL = (0.02, 0.06, 0.15, 0.3, 0.5, 0.75, 1.0)


@dataclass(frozen=True)
class _Trial:
    changes: Changes
    design: Design
    severities: dict[Key, str]


def check(design: Design) -> list[Finding]:
    """What is unwise about a part or a mesh, errors first. A sound design gives an empty list."""
    return findings_of(a_design(design, "check"))


@PerKind
def findings_of(design: Design) -> list[Finding]:
    faults = list(faults_of(design))
    before = _severities(faults)
    cures: list[_Trial] = []
    changed = cache(partial(_changed, design))
    findings = []
    for rule, fault in faults:
        key = (rule, fault.part)
        # Twin gears have twin faults, and one cure for both saves a search.
        cure = next((each for each in cures if _is_whole(each, key, before)), None)
        cure = cure or _best_cure(design, changed, key, fault, before)
        cures = [cure] if cure else []
        findings.append(_finding(design, fault, cure))
    return sorted(findings, key=lambda finding: finding.severity != "error")


def _finding(design: Design, fault: Fault, cure: _Trial | None) -> Finding:
    if cure:
        remedy = in_words(design, cure.design, cure.changes)
    else:
        remedy = "no change was found that cures this without causing an error"
        remedy += f"; {fault.otherwise}" if fault.otherwise else ""
    changes = cure.changes if cure else None
    return Finding(
        fault.code, fault.severity, fault.message, fault.value, fault.limit, remedy, changes, fault.part
    )


def _severities(faults: list[tuple[Rule, Fault]]) -> dict[Key, str]:
    ordered = sorted(faults, key=lambda found: found[1].severity == "error")
    return {(rule, fault.part): fault.severity for rule, fault in ordered}


def _is_whole(trial: _Trial, key: Key, before: dict[Key, str]) -> bool:
    """Whether the rule is content on every part, with nothing new or worse."""
    return all(other[0] is not key[0] and _was_there(other, trial, before) for other in trial.severities)


def _was_there(key: Key, trial: _Trial, before: dict[Key, str]) -> bool:
    return before.get(key) in (trial.severities[key], "error")


def _adds_error(trial: _Trial, before: dict[Key, str]) -> bool:
    return any(
        severity == "error" and before.get(key) != "error" for key, severity in trial.severities.items()
    )


def _best_cure(
    design: Design, changed: Changer, key: Key, fault: Fault, before: dict[Key, str]
) -> _Trial | None:
    cures: list[_Trial] = []
    spare = _SECOND_OPINIONS
    for lever in fault.levers():
        harmless = (each for each in _pulled(design, changed, lever, key) if not _adds_error(each, before))
        if trial := next(harmless, None):
            if _is_whole(trial, key, before):
                return trial
            cures.append(trial)
        if cures and (spare := spare - 1) < 0:
            break

    def blemishes(trial: _Trial) -> int:
        return sum(each[0] is key[0] or not _was_there(each, trial, before) for each in trial.severities)

    return min(cures, key=blemishes, default=None)


def _pulled(design: Design, changed: Changer, lever: Lever, key: Key) -> Iterator[_Trial]:
    """The design with the lever moved just far enough, and then somewhat further."""
    for value in _curing_values(changed, lever, key):
        changes = lever.changes(value)
        if (loose := changed(**changes)) is None:
            continue
        settled = {
            name: each
            for name, each in lever.settle(loose, changes).items()
            if design.given.get(name) != each
        }
        if (trial := changed(**settled)) and key not in (severities := _severities(list(faults_of(trial)))):
            yield _Trial(settled, trial, severities)


def _curing_values(changed: Changer, lever: Lever, key: Key) -> Iterator[float]:
    """The nearest value that cures, then further ones, in case rounding undoes it or it causes an error."""
    if not lever.travel:
        yield lever.start
        return
    scale, direction = 10**lever.decimals, int(copysign(1, lever.travel))
    origin = (floor if direction > 0 else ceil)(round(lever.start * scale, 6))

    def value(steps: int) -> float:
        return float((origin + direction * steps) / scale)

    def cures(steps: int) -> bool:
        trial = changed(**lever.changes(value(steps)))
        return trial is not None and all(fault.part != key[1] for _, fault in faults_of(trial, key[0]))

    failing = 0
    for curing in sorted({ceil(share * abs(lever.travel) * scale) for share in _SHARES_OF_TRAVEL}):
        if cures(curing):
            while curing - failing > 1:
                middle = (failing + curing) // 2
                failing, curing = (failing, middle) if cures(middle) else (middle, curing)
            further = {0, 1, 3, ceil(0.1 * abs(lever.travel) * scale)}
            yield from (value(curing + extra) for extra in sorted(further))
            return
        failing = curing


def _changed(design: Design, /, **changes: object) -> Design | None:
    try:
        return design.replace(**changes)
    except GearError:
        return None
