"""Gears worked out by the textbook formulas, read as a caliper would, and found again."""

import random
import shlex
from math import cos, pi, radians, sin, tan

import numpy as np
import pytest

from gearcad import Gear, GearError, identify, report, to_polygon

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
    spans = [(each, round(plain + m * cos(alpha) * (each - 0.5) * pi, 2)) for each in (k, k + 1)]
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
