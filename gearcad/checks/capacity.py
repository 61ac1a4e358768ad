"""A rating as findings and notes."""

from collections.abc import Iterator
from functools import partial
from math import ceil, floor
from typing import Any

from gearcad.checks.finding import Adjustment, Fault, Note, Severity
from gearcad.checks.limits import LEAST_HARDENED_TIP
from gearcad.formulas import iso6336_1
from gearcad.meshes.mesh import Mesh, toothed_of
from gearcad.meshes.planetary import Planetary
from gearcad.rating.loaded import under_load
from gearcad.rating.results import Criterion, PlanetaryRating, rounded_safety
from gearcad.vocabulary.sentences import Length, listed, say

_AGAINST = {
    "root_safety": "tooth breakage",
    "contact_safety": "pitting",
    "peak_root_safety": "tooth breakage under the peak torque",
    "peak_contact_safety": "crushed flanks under the peak torque",
}
_SLOWEST, _HOT_PLASTIC = 1.0, 80  # m/s and °C
_LIGHTEST = 0.2
"""MPa of tangential force over face width and module: a thousandth of what hardened teeth carry."""
_BRITTLE_TIPS = ("case-hardened", "induction-hardened")


def capacity_faults(mesh: Mesh) -> Iterator[Fault]:
    """A planet has two contacts, and is named once for each way in which it fails."""
    rated, ways = under_load(mesh).rated, partial(_strengthening, mesh)
    broken = (criterion for _, criteria in rated for criterion in criteria if criterion.margin < 1)
    worst = {(own.code, own.part): own for own in sorted(broken, key=lambda own: -own.margin)}
    for criterion in sorted(worst.values(), key=lambda own: own.margin):
        severity, message = _in_words(criterion)
        figures = criterion.value, criterion.limit
        yield Fault(
            criterion.code,
            severity,
            message,
            *figures,
            ways,
            criterion.part,
            "lower the load, or use more teeth",
        )
    causes = {gear.name: gear for rating, _ in rated for gear in rating.gears if gear.not_rated}
    for name, gear in causes.items():
        message = f"there is no {'root ' if gear.contact_safety else ''}safety factor: {gear.not_rated}"
        advice = "bring the design within the method's range, or rate it by other means"
        yield Fault("not_rated", "warning", message, 0.0, 0.0, tuple, name, advice)


def _strengthening(mesh: Mesh) -> list[Adjustment]:
    from gearcad.checks.strengthening import strengthening

    return [Adjustment.fixed(changes) for changes in strengthening(mesh)]


def _in_words(criterion: Criterion) -> tuple[Severity, str]:
    code, _, value, limit = criterion
    if code in _AGAINST:
        message = f"the safety against {_AGAINST[code]} is {rounded_safety(value)}, under {limit:g}"
        return "error" if value < 1 else "warning", message
    if code == "tooth_temperature":
        message = (
            f"the flanks run at {ceil(value)} °C, and the material has no known strength above {limit:g} °C"
        )
        return "error", message
    what = "the flanks wear by {} in their life" if code == "wear" else "the teeth bend by {}"
    return "warning", say(what + ", over {}", Length(value), Length(limit))


def resonance_faults(mesh: Mesh) -> Iterator[Fault]:
    for rating, _ in under_load(mesh).rated:
        ratio, start = rating.factors.get("N", 0.0), rating.factors.get("N_S", 1.0)
        if start < ratio <= iso6336_1.RESONANCE_END:
            message = (
                f"the teeth mesh at {ratio:.2f} of their natural frequency, where their load is uncertain"
            )
            advice = (
                f"lower the speed to under {floor(100 * start / ratio)} % of this one, or use fewer teeth"
            )
            yield Fault("resonance", "warning", message, ratio, start, tuple, otherwise=advice)
            return


def _split_ring_note(mesh: Planetary) -> Note:
    rating = under_load(mesh).rating
    assert isinstance(rating, PlanetaryRating)
    message = (
        f"the forces are those without friction, with {abs(mesh.ratio):.5g} times the sun's torque on the "
        "output ring; the two rings also tilt each planet, which is not counted. "
    )
    if rating.efficiency is None:
        message += "Friction takes much of that torque, often over half, and is not known here"
    else:
        locks = "locks itself" if rating.self_locking else "can be driven backwards"
        message += (
            f"Friction leaves about {100 * rating.efficiency:.0f} % of that torque, and the set {locks}; "
            "both move much with the friction, so trust neither without a test"
        )
    return Note("split_ring_load", message)


def likely_slips(mesh: Mesh) -> Iterator[Note]:
    """What a user may have meant otherwise. A search for gears passes these on."""
    loaded, gears = under_load(mesh), list[tuple[str, Any]](toothed_of(mesh).items())
    duty, first = loaded.duty, gears[0][1]
    unit_load = loaded.rated[0].rating.tangential_force / (first.face_width * first.module)
    if "power" in duty.given and unit_load < _LIGHTEST:
        power = f"{duty.given['power']:g}"
        yield Note(
            "light_load", f"{power} W is next to no load for these teeth; for kilowatts write {power}kW"
        )
    narrow = [
        name
        for (name, gear), material in zip(gears, duty.materials, strict=False)
        if material.name in _BRITTLE_TIPS
        and not gear.hardened
        and gear.tooth.tip_width < LEAST_HARDENED_TIP * gear.module
    ]
    if narrow:
        message = f"the tips of the {listed(narrow)} are under {LEAST_HARDENED_TIP:g} module wide"
        yield Note("hardened_tips", f"{message}, and may chip once hard; give hardened to check that width")
    soft = [
        f"the {name} is rated as {material.name}"
        for (name, gear), material in zip(gears, duty.materials, strict=False)
        if gear.hardened and (material.is_plastic or not material.family.is_surface_hardened)
    ]
    if soft:
        yield Note(
            "hardened_material",
            f"hardened means case-hardened, and drawings ask for that, but {listed(soft)}; "
            "leave hardened out, or give a case-hardening steel",
        )


def rating_notes(mesh: Mesh) -> Iterator[Note]:
    loaded = under_load(mesh)
    duty, ratings = loaded.duty, [rating for rating, _ in loaded.rated]
    yield from likely_slips(mesh)
    if isinstance(mesh, Planetary) and mesh.stepped_teeth:
        yield _split_ring_note(mesh)
    if not duty.method:
        if not mesh.takes("rating_method") and "material" in duty.given:
            yield Note(
                "forces_only",
                f"gearcad has no method to rate {mesh.kind} gears, so it gives no safety factor",
            )
        elif mesh.takes("rating_method") and "material" in duty.given:
            yield Note("forces_only", "give a speed too, and the gears are rated")
        return
    names = {material.name for material in duty.materials}
    if any(rating.is_estimate for rating in ratings):
        message = "this is an estimate: no standard covers printed gears, and each print differs, so test one"
        melted = ". In one test, dry PLA gears at 1500 rpm melted under root stresses of 5 to 11 MPa"
        yield Note("estimate", message + (melted if "PLA" in names else ""))
    rated = [rating for rating in ratings if rating.factors]
    if duty.method != "vdi2736":
        if any((rating.pitch_line_velocity or 0.0) < _SLOWEST for rating in rated):
            yield Note("slow_running", f"under {_SLOWEST:g} m/s wear may limit the life, and it is not rated")
        return
    gears = [gear for rating in rated for gear in rating.gears]
    if bare := {
        gear.name: None for gear in gears if gear.root_safety and not (gear.contact_safety or gear.wear)
    }:
        message = f"the flanks of the {listed(list(bare))} are not rated, and may wear out first; give "
        yield Note("flanks_not_rated", message + "wear_coefficient, or for lubricated teeth contact_limit")
    if hot := {
        gear.name: None for gear in gears if gear.root_safety and (gear.flank_temperature or 0) > _HOT_PLASTIC
    }:
        message = (
            f"the flanks of the {listed(list(hot))} run above {_HOT_PLASTIC} °C, where many plastics creep"
        )
        yield Note("runs_hot", f"{message}; check the temperature that its maker allows for continuous use")
    if any(rating.deflection is None for rating in rated):
        yield Note("stiffness_unknown", "contact stress and deflection need the plastic's elastic_modulus")
