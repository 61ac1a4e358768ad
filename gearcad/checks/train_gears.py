"""The findings of a train's meshes, under the train's names and with remedies that hold in the train."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from gearcad.checks.finding import Changes, Finding
from gearcad.checks.remedies import check
from gearcad.checks.rules import faults_of
from gearcad.errors import GearError
from gearcad.meshes.mesh import Mesh, each_of
from gearcad.parts.sizing import SIZES
from gearcad.trains.gearing import is_spelled_out
from gearcad.trains.kinds import DISTANCES
from gearcad.trains.places import amount, label, listed
from gearcad.trains.train import StageGears, Train, workings
from gearcad.vocabulary import AUTO

_Faults = set[tuple[int, str | None, str, str]]
"""Mesh, part, code and severity."""


def _changed(train: Train, changes: Changes) -> Train | None:
    try:
        return train.replace(**changes)
    except GearError:
        return None


def tried(train: Train, changes: Changes) -> Changes | None:
    """The changes, if the train can be solved with them."""
    return changes if _changed(train, changes) else None


@lru_cache(maxsize=1024)
def _findings_of(mesh: Mesh) -> list[Finding]:
    return check(mesh)


def gear_findings(train: Train, gears: StageGears) -> Iterator[Finding]:
    place, gearing = label(gears.stage.path), gears.gearing
    if "-setting" in gears.name:
        place += f" in setting {gears.setting + 1}"
    if refusal := gearing.refusal:
        teeth = min(each_of(gearing.inputs["teeth"], 1))
        remedy = "choose other teeth, or give the stage a shift; the speeds and torques hold all the same"
        message = f"{place}: these gears cannot be made: {refusal}"
        yield Finding("no_gears", "error", message, teeth, teeth, remedy, None, None)
    elif any(gearing.distances) and not is_spelled_out(gears.stage) and "shift" not in gears.stage.given:
        yield from _unasked_shift(gears, place)
    told = set()
    for number, mesh in enumerate(gearing.meshes):
        names = gearing.names_in(number)
        where = f"{place}, {' with '.join(names.values())}" if len(gearing.meshes) > 1 else place
        for finding in _findings_of(mesh):
            part = finding.part and f"{gears.name}-{names[finding.part]}"
            if (key := (part or number, finding.code, finding.message)) in told:
                continue
            told.add(key)
            remedy, changes = _remedy(train, gears, number, finding)
            message = f"{where}: {_renamed(finding.message, names)}"
            yield replace(finding, message=message, part=part, remedy=remedy, changes=changes)


def _unasked_shift(gears: StageGears, place: str) -> Iterator[Finding]:
    shifts = [getattr(part, "shift", 0.0) for part in gears.gearing.parts.values()]
    if largest := max(map(abs, shifts)):
        figures = ", ".join(f"{shift:.3f}" for shift in shifts)
        message = f"{place}: the gears as solved miss the centre distance, so they get shifts of {figures}"
        remedy = 'write shift = "?" to accept that, or "?" for the centre distance'
        changes = {f"{gears.stage.path}.shift": AUTO}
        yield Finding("shift_fitted", "warning", message, largest, 0.0, remedy, changes, None)


def _renamed(text: str, names: Mapping[str, str]) -> str:
    return re.sub(r"\b(pinion|wheel)\b(?! cutter)", lambda found: names.get(found[0], found[0]), text)


def _remedy(train: Train, gears: StageGears, number: int, finding: Finding) -> tuple[str, Changes | None]:
    remedy = _renamed(finding.remedy, gears.gearing.names_in(number))
    if finding.changes is None:
        return remedy, None
    stage, own = gears.stage, _stage_changes(gears, number, finding.changes)
    touched = own.keys() & set(stage.kind.keys)
    has_idlers = len(gears.gearing.meshes) > 1
    if not (touched or has_idlers or own.keys() & stage.shared) and is_spelled_out(stage):
        return remedy, {f"{stage.path}.{key}": value for key, value in own.items()}
    # The pair's remedy counts on its teeth and module staying, and on nothing else depending on it.
    pinned = _pinned(gears) | own
    if "center_distance" not in own and not any(gears.gearing.distances):
        freed = pinned | {key: AUTO for key in DISTANCES if key in stage.given}
    else:
        freed = pinned
    for attempt in (own, pinned, freed):
        # A choice cannot take away its stage's key, but it can leave it open.
        attempt = {key: AUTO if new is None and key in stage.shared else new for key, new in attempt.items()}
        changes = {f"{stage.path}.{key}": value for key, value in attempt.items()}
        if _cures(train, changes, gears, (number, finding.part, finding.code)):
            return remedy + _besides(attempt, own), changes
    return f"this mesh alone is cured if you {remedy}; but that does not fit the rest of the train", None


def _stage_changes(gears: StageGears, number: int, changes: Mapping[str, Any]) -> Changes:
    """A mesh's changes as the keys of its stage."""
    gearing, count = gears.gearing, len(gears.gearing.meshes) + 1
    own: Changes = {}
    for name, value in changes.items():
        per_part = name in gearing.meshes[number].per_part_names
        if count > 2 and per_part:
            row = each_of(gearing.inputs.get(name), count)
            row[number : number + 2] = each_of(value, 2)
            own[name] = tuple(AUTO if each is None else each for each in row)
        elif count > 2 and name == "center_distance":
            row = gears.stage.values("center_distances")
            row[number] = value
            own["center_distances"] = tuple(each or AUTO for each in row)
        elif count > 2 and name == "helix_angle" and value and number % 2:
            own[name] = -value
        else:
            own[name] = (
                value[::-1] if gearing.ring_drives and per_part and isinstance(value, tuple) else value
            )
    return own


def _pinned(gears: StageGears) -> Changes:
    stage, inputs = gears.stage, gears.gearing.inputs
    pinned: Changes = {}
    if None in stage.values("teeth"):
        pinned["teeth"] = inputs["teeth"][::-1] if gears.gearing.ring_drives else inputs["teeth"]
    if all(stage.word(key) is None for key in SIZES):
        pinned["module"] = inputs["module"]
    if stage.given.get("helix_angle") == AUTO:
        pinned["helix_angle"] = inputs.get("helix_angle", 0.0)
    return pinned


def _besides(attempt: Changes, own: Changes) -> str:
    extra = [f"{key} = {amount(key, value)}" for key, value in attempt.items() if key not in own]
    return f"; write {listed(extra)} with it" if extra else ""


def _cures(train: Train, changes: Changes, gears: StageGears, fault: tuple[int, str | None, str]) -> bool:
    """Whether the fault is gone from the stage's gears, with no new error in its place."""
    if (cured := _changed(train, changes)) is None:
        return False
    afters = [each for each in workings(cured)[1] if each.stage.path == gears.stage.path]
    before = _faults(gears)
    return bool(afters) and all(
        after.gearing.meshes
        and not any(found[:3] == fault or (found[3] == "error" and found not in before) for found in faults)
        for after, faults in ((each, _faults(each)) for each in afters)
    )


def _faults(gears: StageGears) -> _Faults:
    return {
        (number, fault.part, fault.code, fault.severity)
        for number, mesh in enumerate(gears.gearing.meshes)
        for _, fault in faults_of(mesh)
    }
