"""Gears worked out by the textbook formulas, read as a caliper would, and found again."""

import random
import re
import shlex
from math import acos, cos, hypot, pi, radians, sin, tan

import numpy as np
import pytest

from gearcad import Gear, GearError, identify, report, to_polygon
from gearcad.identification.readings import PLAIN_NAMES

MODULES = (0.5, 0.6, 0.7, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10)
PITCHES = (3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 32, 48)


def read_off(generator):
    inch = generator.random() < 0.5
    m = 25.4 / generator.choice(PITCHES) if inch else generator.choice(MODULES)
    z, angle = generator.randint(12, 120), generator.choice([14.5, 20, 20, 25])
    x, alpha = generator.choice([0, generator.uniform(-0.4, 0.7)]), radians(angle)
    thinning = generator.choice([0, generator.uniform(0.02, 0.08) * m**0.5])
    k = max(2, round(z * angle / 180 + 0.5))
    plain = m * cos(alpha) * z * (tan(alpha) - alpha) + 2 * x * m * sin(alpha) - thinning
    spans = [(count, round(plain + m * cos(alpha) * (count - 0.5) * pi, 2)) for count in (k, k + 1)]
    return (m, angle, x), {"teeth": z, "tip_diameter": round(m * (z + 2 + 2 * x), 2), "span": spans}


def test_500_gears_are_found_or_flagged():
    generator, right, flagged = random.Random(1952), 0, 0
    for _ in range(500):
        (module, angle, shift), readings = read_off(generator)
        found = identify(**readings)
        best = found["candidates"][0]
        if best["module"] == pytest.approx(module) and best["pressure_angle"] == angle:
            right += 1
            assert best["shift"] == pytest.approx(shift, abs=0.01 + 4 * best["shift_uncertainty"])
        else:
            assert found["ambiguous"], readings
        flagged += found["ambiguous"]
    print(f"{right} of 500 right, {flagged} flagged as ambiguous")
    assert right >= 475
    assert flagged <= 100


@pytest.mark.parametrize("teeth", [11, 17, 18, 33])
def test_a_caliper_across_the_exported_outline(teeth):
    gear = Gear(module=2, teeth=teeth, shift=0.3)
    across = np.ptp(np.array(to_polygon(gear).exterior.coords)[:, 0])
    spans = [(k, round(report(gear.replace(span_teeth=k))["span"]["value"], 2)) for k in (2, 3)]
    best = identify(teeth=teeth, caliper_diameter=round(across, 2), span=spans)["candidates"][0]
    assert (best["module"], best["shift"]) == (2, pytest.approx(0.3, abs=0.01))
    assert best["tip_diameter"] == pytest.approx(gear.tip_diameter, abs=0.03)


@pytest.mark.parametrize("extra", [{}, {"helix_angle": 20}, {"internal": True}])
def test_balls_and_diameters(extra):
    described = report(Gear(module=3, teeth=47, shift=0.25, upper_allowance=-0.1, **extra))
    readings = {
        name: round(described[name], 2) for name in ("tip_diameter", "root_diameter", "ball_diameter")
    }
    readings["measured_over_balls"] = round(described["over_balls"]["max"], 2)
    best = identify(teeth=47, **readings, **extra)["candidates"][0]
    assert (best["module"], best["shift"]) == (3, pytest.approx(0.25, abs=0.02))
    assert best["thinning"] == pytest.approx(0.1, abs=0.03)


@pytest.mark.parametrize(
    "gear",
    [
        Gear(module=2, teeth=24, internal=True),
        Gear(module=2, teeth=48, internal=True, pressure_angle=14.5),
        Gear(module=2, teeth=24, internal=True, tip_diameter=45.6),
        Gear(module=3, teeth=30, profile="D"),
        Gear(module=2, teeth=30, addendum_factor=0.8, dedendum_factor=1),
    ],
    ids=repr,
)
def test_the_command_makes_the_diameters_that_were_read(gear, gearcad):
    readings = {name: round(getattr(gear, name), 2) for name in ("tip_diameter", "root_diameter")}
    spans = [(k, round(report(gear.replace(span_teeth=k))["span"]["value"], 2)) for k in (3, 4)]
    best = identify(teeth=gear.teeth, internal=gear.internal, span=spans, **readings)["candidates"][0]
    made = gearcad(best["command"].removeprefix("gearcad ") + " --json").json
    assert {name: made[name] for name in readings} == pytest.approx(readings, abs=0.04)


def test_a_worn_lathe_gear_in_inches(gearcad):
    readings = "-z 40 --tip-diameter 2.623in --span 4 0.672in --span 5 0.862in --units inch"
    best = gearcad(f"identify {readings} --json").json["candidates"][0]
    assert (best["diametral_pitch"], best["pressure_angle"], best["shift"]) == (16, 14.5, 0)
    made = gearcad(shlex.join([*shlex.split(best["command"])[1:], "--json"])).json
    assert made["tip_diameter"] == pytest.approx(2.625 * 25.4)


def test_what_is_left_open_is_said_with_the_measurement_that_settles_it():
    found = identify(teeth=27, tip_diameter=72.5)
    assert found["ambiguous"]
    assert "spans over" in found["next_measurement"]


def micrometer(module, teeth, angle, shift, count):
    """The span to 0.01 mm, or None where the anvils would miss the involute."""
    alpha = radians(angle)
    width = module * (
        cos(alpha) * ((count - 0.5) * pi + teeth * (tan(alpha) - alpha)) + 2 * shift * sin(alpha)
    )
    gear = Gear(module=module, teeth=teeth, pressure_angle=angle, shift=shift)
    contact = hypot(module * teeth * cos(alpha), width)
    return round(width, 2) if gear.root_form_diameter < contact < gear.tip_diameter else None


def counts_asked(found):
    return [
        tuple(map(int, pair)) for pair in re.findall(r"(\d+) and (\d+)\b(?!\.)", found["next_measurement"])
    ]


def obeyed(found, readings, *gear):
    """The result once the first two counts that the gear in hand allows have been spanned."""
    for counts in counts_asked(found):
        spans = [(count, micrometer(*gear, count)) for count in counts]
        if all(width for _, width in spans):
            return identify(**readings, span=spans)
    raise AssertionError(f"{gear} cannot be spanned as asked: {found['next_measurement']}")


@pytest.mark.parametrize("angle", [14.5, 17.5, 20, 22.5, 25, 30])
def test_the_counts_asked_for_suit_the_rivals(angle):
    readings = {"teeth": 96, "tip_diameter": 155.57}
    found = identify(**readings)
    assert counts_asked(found)[0] == (8, 9)
    settled = obeyed(found, readings, 25.4 / 16, 96, angle, 0)
    assert (settled["candidates"][0]["pressure_angle"], settled["findings"]) == (angle, [])


def test_obeying_the_advice_ends_at_the_true_gear():
    generator, advised = random.Random(96), 0
    for _ in range(100):
        (module, angle, shift), readings = read_off(generator)
        del readings["span"]
        found = identify(**readings)
        listed = [(round(gear["module"], 6), gear["pressure_angle"]) for gear in found["candidates"]]
        gear = (module, readings["teeth"], angle, shift)
        can_be_spanned = sum(bool(micrometer(*gear, count)) for count in range(1, min(gear[1], 25))) > 1
        if (round(module, 6), angle) not in listed or not can_be_spanned or not counts_asked(found):
            continue
        advised += 1
        settled = obeyed(found, readings, *gear)
        best = settled["candidates"][0]
        is_right = (best["module"], best["pressure_angle"]) == (pytest.approx(module), angle)
        assert is_right or (shift and settled["ambiguous"]), gear
    assert advised >= 80


def test_a_span_that_misses_the_flanks_is_pointed_out():
    # Worked by formula for 16 DP at 14.5°, where 13 teeth cannot be spanned.
    found = identify(teeth=96, tip_diameter=155.57, span=[(8, 37.03), (13, 61.17)])
    assert found["candidates"][0]["pressure_angle"] == 14.5
    [finding] = found["findings"]
    assert finding["code"] == "span_off_flank"
    assert "over 13 teeth would touch beyond the tips" in finding["message"]


def test_a_reading_over_the_corners_of_the_tips_is_not_trusted():
    alpha = radians(14.5)
    at_tip = acos(96 * cos(alpha) / 98)
    half_land = pi / (2 * 96) + tan(alpha) - alpha - (tan(at_tip) - at_tip)
    across_corners = 155.575 * sin(12 * pi / 96 + half_land)
    found = identify(teeth=96, tip_diameter=155.57, span=[(10, 46.69), (13, round(across_corners, 2))])
    assert "span_off_flank" in [finding["code"] for finding in found["findings"]]


def test_a_rival_that_could_not_have_given_a_span_is_noted():
    found = identify(teeth=96, tip_diameter=155.57, span=[(8, 37.03)])
    assert "span_off_flank" not in [finding["code"] for finding in found["findings"]]
    assert any("20° with 96 teeth is listed, though" in note["message"] for note in found["notes"])


@pytest.mark.parametrize("name", PLAIN_NAMES)
def test_auto_is_worked_out_or_noted(name):
    readings = {"teeth": 24, "tip_diameter": 80.4, "span": [(4, 32.83), (3, 23.97)]}
    found = identify(**readings | {name: "auto"})
    notes = [note["message"] for note in found["notes"] if note["code"] == "auto_taken"]
    sizes = ("module", "diametral_pitch", "circular_pitch")
    if name in ("teeth", *sizes, "pressure_angle", "helix_angle", "tip_diameter"):
        assert notes == [] and name in found["candidates"][0]
    else:
        assert len(notes) == 1 and notes[0].startswith(f"{name} = auto is not worked out: it was taken as")


def test_notes_are_always_in_the_report(gearcad):
    command = "identify -m 2 -z 20 --pressure-angle 20 --json"
    assert gearcad(f"{command} -a 60 --mate-teeth auto").json["notes"] == []
    [note] = gearcad(f"{command} --helix-angle auto").json["notes"]
    assert note["code"] == "auto_taken" and "taken as 0" in note["message"]


def test_too_little_is_said_in_keywords():
    with pytest.raises(GearError, match="such as tip_diameter") as caught:
        identify(teeth=20)
    assert "-" not in str(caught.value)


def test_a_shifted_pair_from_its_housing():
    best = identify(
        teeth=33,
        tip_diameter=91.8,
        helix_angle=15,
        center_distance=200,
        mate_teeth=120,
        span=[(5, 34.9), (6, 42.28)],
    )["candidates"][0]
    assert best["module"] == 2.5
    assert best["shift"] + best["mate_shift"] == pytest.approx(0.829, abs=0.002)


@pytest.mark.parametrize(
    ("readings", "advice"),
    [
        ({"teeth": 34}, "count the teeth again"),
        ({"teeth": 36}, "count the teeth again"),
        ({"span": [(3, 16.16), (4, 20.59)]}, "is it 4, not 3"),
        ({"teeth": 46, "tip_diameter": 2.664, "span": [(4, 0.602), (5, 0.771)]}, "inches"),
    ],
)
def test_a_slip_in_the_readings_is_pointed_out(readings, advice):
    sound = {"teeth": 35, "tip_diameter": 55.42, "span": [(4, 16.16), (5, 20.59)]}
    assert identify(**sound)["findings"] == []
    finding = identify(**sound | readings)["findings"][0]
    assert finding["code"] == "check_readings"
    assert advice in finding["remedy"]


def test_a_lone_reading_that_is_likelier_in_inches_is_noted():
    def noted(**readings):
        return [note["message"] for note in identify(**readings)["notes"] if note["code"] == "may_be_inches"]

    (message,) = noted(teeth=38, tip_diameter=3.336)  # 40/12 in
    assert "12 DP" in message
    assert not noted(teeth=38, tip_diameter="3.336in") and not noted(teeth=18, tip_diameter=10)


def test_readings_that_fit_nothing_are_not_trusted():
    found = identify(teeth=24, tip_diameter=80.4, span=[(4, 32.83), (3, 23.97), (2, 15.5)])
    assert "poor_fit" in [finding["code"] for finding in found["findings"]]


@pytest.mark.parametrize(
    "readings",
    [
        {},
        {"teeth": 20},
        {"teeth": 20, "span": [(20, 5)]},
        {"teeth": 20, "span": 3},
        {"sector": (18, 400), "module": 1},
    ],
)
def test_too_little_or_nonsense_is_refused(readings):
    with pytest.raises(GearError):
        identify(**readings)
