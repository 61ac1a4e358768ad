"""Too little safety as a finding with a remedy that works; no safety factor outside a method's range."""

import pytest

from gearcad import (
    BevelPair,
    CrossedPair,
    Gear,
    GearError,
    Pair,
    Planetary,
    RackAndPinion,
    WormPair,
    check,
    report,
)
from gearcad.interface import rate

GEARS = {"module": 3, "teeth": (22, 81), "shift": (0.3, -0.3), "face_width": 30}
STEEL = {"power": "11kW", "speed": 1460, "material": "16MnCr5"}
PLASTIC = {"torque": 2, "speed": 300, "material": "POM"}


def pair(**inputs):
    return Pair.design(**GEARS | STEEL | inputs)


def plastic(**inputs):
    return Pair.design(**GEARS | PLASTIC | inputs)


def notes(mesh):
    return {note["code"] for note in report(mesh)["notes"]}


@pytest.mark.parametrize(
    ("mesh", "code", "changed"),
    [
        (pair(power="25kW", face_width=(14, 12), accuracy_class=6), "contact_safety", "face_width"),
        (pair(module=0.3, face_width=None), "root_safety", "module"),
        (pair(module=None, diametral_pitch=24, face_width="0.5in"), "root_safety", "diametral_pitch"),
        (
            pair(material=("42CrMo4", "C45"), hardness=(300, None), center_distance=154.5),
            "contact_safety",
            "material",
        ),
        (pair(peak_torque=2500, accuracy_class=6), "peak_contact_safety", "face_width"),
        (pair(power=None, load_spectrum="1300:10 100:5000", accuracy_class=6), "contact_safety", None),
        (pair(rating_method="agma2001", power="60kW"), "contact_safety", "face_width"),
        (plastic(module=1, face_width=10), "tooth_temperature", "module"),
        (plastic(wear_coefficient=2e-4), "wear", None),
        (plastic(speed=1, torque=30, module=2, face_width=20, root_limit=200), "deflection", None),
        (
            RackAndPinion.design(
                module=1, teeth=30, mounting_distance=20.3, torque=40, speed=90, material="8620"
            ),
            "root_safety",
            "module",
        ),
        (
            Planetary.design(module=1, teeth=(27, 27, 81), torque=200, speed=300, material="8620"),
            "root_safety",
            "module",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_remedy_holds(mesh, code, changed):
    finding = next(found for found in check(mesh) if found.code == code)
    assert changed in (None, *finding.changes)
    cured = mesh.replace(**finding.changes)
    assert [found.code for found in check(cured, remedies=False)] == []
    assert rate(cured).max_torque >= rate(cured).torque


def test_a_wider_face_is_the_least_that_holds_and_each_gear_keeps_its_overhang():
    mesh = pair(power="25kW", face_width=(14, 12), accuracy_class=6)
    first, second = check(mesh)[0].changes["face_width"]
    assert first - second == 2
    assert check(mesh.replace(face_width=(first - 1, second - 1)), remedies=False)


def test_a_safety_under_the_least_warns_and_one_under_1_is_an_error():
    safety = rate(pair()).gears[0].contact_safety
    assert safety > 1 and check(pair()) == []
    finding = check(pair(min_contact_safety=safety + 0.001))[0]
    assert (finding.code, finding.severity, finding.part, finding.value) == (
        "contact_safety",
        "warning",
        "pinion",
        safety,
    )
    assert check(pair(power="90kW"), remedies=False)[0].severity == "error"


@pytest.mark.parametrize(
    ("mesh", "cause"),
    [
        (pair(pressure_angle=14.5, teeth=(40, 81)), "pressure angles from 15°"),
        (pair(helix_angle=35), "helix angles up to 30°"),
        (pair(addendum_factor=0.55), "contact ratio is 0.9"),
        (pair(lubrication="dry"), "gears in oil"),
        (pair(root_fillet_factor=0, shift=(1.1, -0.3), addendum_factor=0.9), "too sharp"),
        (pair(bore=(55, None)), "rim"),
        (pair(rating_method="agma2001", face_width=150), "2 diameters"),
        (pair(rating_method="agma2001", speed=20000), "no K_v"),
        (pair(rating_method="agma2001", temperature=130), "120 °C"),
        (plastic(face_width=40), "12 modules"),
        (plastic(life_hours=20000), "figures end at 1e+08"),
        (plastic(material="PEEK"), "give root_limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_outside_its_range_a_method_gives_no_safety_and_says_why(mesh, cause):
    rating = rate(mesh)
    assert (rating.gears[0].root_safety, rating.max_torque) == (None, None)
    assert rating.tangential_force > 0
    assert any(found.code == "not_rated" and cause in found.message for found in check(mesh, remedies=False))


@pytest.mark.parametrize("method", ["iso6336", "agma2001"])
def test_more_planets_than_the_table_has_are_rated_with_a_given_mesh_load_factor(method):
    many = Planetary.design(module=2, teeth=(64, 16, 96), planets=8, rating_method=method, **STEEL)
    assert "give mesh_load_factor" in rate(many).sun_planet.gears[0].not_rated
    assert rate(many, mesh_load_factor=1.6).sun_planet.factors["K_gamma"] == 1.6


def test_agma_rates_the_flanks_of_a_ring_but_not_its_root():
    ring = rate(pair(internal=True, shift=(0.3, -0.3), rating_method="agma2001")).gears[1]
    assert ring.contact_safety > rate(pair(rating_method="agma2001")).gears[1].contact_safety
    assert ring.root_safety is None and "no J" in ring.not_rated


@pytest.mark.parametrize("kind", [BevelPair, WormPair, CrossedPair])
def test_a_kind_without_a_method_gets_forces_and_a_note(kind):
    mesh = kind.design(
        module=2, teeth=(2 if kind is WormPair else 20, 40), torque=5, speed=100, material=("steel", "bronze")
    )
    assert [gear.root_safety for gear in rate(mesh).gears] == [None, None]
    assert "forces_only" in notes(mesh)


def test_a_printed_gear_is_an_estimate_and_its_limit_is_not_doubled():
    mesh = plastic(material="PLA", torque=0.5, root_limit=10)
    assert rate(mesh).is_estimate and rate(mesh).gears[0].root_strength == 10
    assert {"estimate", "stiffness_unknown", "flanks_not_rated"} <= notes(mesh)
    assert rate(mesh, root_limit=None).gears[0].cycles <= 1e6
    assert rate(plastic(material="PEEK", root_limit=10)).gears[0].root_strength == 20


def test_resonance_is_a_warning_whose_advice_works():
    near = pair(speed=1460 / rate(pair()).factors["N"], power=None, torque=rate(pair()).torque)
    finding = next(found for found in check(near, remedies=False) if found.code == "resonance")
    slower = near.replace(speed=near.given["speed"] * 0.999 * finding.limit / finding.value)
    assert "resonance" not in [found.code for found in check(slower, remedies=False)]


def test_a_pinion_off_the_middle_of_its_shaft_is_loaded_less_evenly():
    shaft = {"bearing_span": 150, "pinion_shaft_diameter": 35}
    factors = [rate(pair(**shaft, pinion_offset=offset)).factors["K_Hbeta"] for offset in (0, 40, 100)]
    assert factors == sorted(set(factors)) and factors[0] == rate(pair()).factors["K_Hbeta"]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"power": None}, "only on a mesh under load"),
        ({"speed": None}, "needs a speed"),
        ({"torque": 5}, "give two of the three"),
        ({"material": None, "life_hours": 5}, "needs a material"),
        ({"material": "16MnCr6"}, "did you mean 16MnCr5"),
        ({"material": "PA66-GF30"}, "common grade"),
        ({"material": ("C45", "auto")}, "every part"),
        ({"material": ("C45", "C45", "C45")}, "one value for all parts, or 2"),
        ({"material": "POM", "rating_method": "iso6336"}, "is for metals"),
        ({"material": "POM", "dynamic_factor": 1.1}, "does not act"),
        ({"material": ("C45", "POM"), "root_limit": (200, 20)}, "write auto"),
        ({"material": "POM", "lubrication": "grease"}, "give friction"),
        ({"material": "POM", "peak_torque": 500}, "go together"),
        ({"hardness": "30HRC"}, "hold from 660 to 800 HV"),
        ({"reliability": 0.9}, "does not act"),
        ({"bearing_span": 100}, "give all of"),
        ({"peak_torque": 10}, "under the running torque"),
        ({"flank_roughness": 4.8}, "at most 0.04 mm"),
        ({"load_spectrum": "100:5"}, "already gives"),
        ({"power": None, "load_spectrum": "100"}, "a bin is"),
        ({"power": None, "load_spectrum": [(100, 5), (-1, 5)]}, "bin 2"),
        ({"power": None, "speed": None, "load_spectrum": "100:5:900 50:5"}, "one in every bin"),
        ({"power": None, "torque": 1e300}, "must be from"),
    ],
)
def test_no_input_is_ignored(inputs, message):
    with pytest.raises(GearError, match=message):
        pair(**inputs)


def test_values_may_carry_the_units_of_the_shop():
    typed = pair(
        hardness="60 HRC", temperature="158°F", viscosity="220cSt", life_hours="90min", root_limit="60ksi"
    )
    figures = [
        typed.given[name] for name in ("hardness", "temperature", "viscosity", "life_hours", "root_limit")
    ]
    assert figures == pytest.approx([697, 70, 220, 1.5, 413.68544])


@pytest.mark.parametrize(
    ("name", "rated_as"),
    [
        ("AISI 4140", "through-hardened"),
        ("42CrMo4 nitrided", "nitrided"),
        ("C45 through hardened", "carbon-steel"),
        ("18crnimo7-6", "case-hardened"),
    ],
)
def test_a_grade_stands_for_its_class(name, rated_as):
    assert rate(pair(material=name)).gears[0].material == rated_as


def test_rate_takes_a_mesh_and_a_load():
    for mesh, inputs, message in [
        (Gear(module=1, teeth=20), {"torque": 1}, "takes a mesh"),
        (Pair.design(**GEARS), {}, "needs a torque"),
        (pair(), {"module": 4}, "no input of a rating"),
    ]:
        with pytest.raises(GearError, match=message):
            rate(mesh, **inputs)
    assert rate(pair(), torque=5).torque == 5
    rate(pair()).factors.clear()
    assert rate(pair()).factors and report(pair())["rating"]["factors"] == rate(pair()).factors


def test_watts_typed_for_kilowatts_are_noted():
    def codes(mesh):
        return [note["code"] for note in report(mesh)["notes"]]

    assert "light_load" in codes(pair(power=11)) and "light_load" not in codes(pair(power=1100))
    assert "light_load" in codes(WormPair.design(module=3, teeth=(2, 30), power=1.5, speed=1400))


@pytest.mark.parametrize(
    ("inputs", "named"),
    [
        ({"material": ("16MnCr5", "42CrMo4"), "hardened": True}, ["wheel"]),
        ({"material": ("16MnCr5", "42CrMo4"), "hardened": (True, False)}, []),
        ({"material": "nitrided", "hardened": True}, []),
        ({"material": "POM", "hardened": True}, ["pinion", "wheel"]),
    ],
)
def test_case_hardening_of_a_material_that_is_rated_without_it_is_noted(inputs, named):
    notes = [note for note in report(pair(**inputs))["notes"] if note["code"] == "hardened_material"]
    assert [name for note in notes for name in ("pinion", "wheel") if name in note["message"]] == named


def test_a_narrow_tip_on_a_case_hardened_gear_is_noted_unless_it_is_checked():
    def messages(**inputs):
        notes = report(pair(shift=(0.9, -0.3), tips="full", **inputs))["notes"]
        return [note["message"] for note in notes if note["code"] == "hardened_tips"]

    (message,) = messages()
    assert "of the pinion are" in message
    assert not messages(hardened=True) and not messages(material="42CrMo4")


def test_agma_rates_no_profile_whose_middle_is_inside_the_base_circle():
    mesh = RackAndPinion.design(module=0.5, teeth=24, shift=-1.4, helix_angle=-30)
    rating = rate(mesh, torque=0.25, speed=20, material="42CrMo4", rating_method="agma2001")
    assert rating.gears[0].contact_safety is None and "inside its base circle" in rating.gears[0].not_rated
