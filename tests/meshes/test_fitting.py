"""Shifts, centre distances, tips and backlash."""

import pickle
from dataclasses import FrozenInstanceError
from math import acos, degrees, pi

import pytest

from gearcad import CrossedPair, Gear, GearError, Pair, Planetary, Rack, RackAndPinion, check, report
from tests.support import samples


@pytest.mark.parametrize("seed", samples.seeds(30))
def test_shifts_to_centre_distance_and_back(seed):
    pair = samples.first_that_exists(seed, lambda draw: samples.pair(draw, internal=seed % 2 == 1))
    again = pair.replace(center_distance=pair.center_distance, shift=(pair.pinion.shift, "auto"))
    assert again.wheel.shift == pytest.approx(pair.wheel.shift, abs=1e-8)
    assert (pair.backlash.min, pair.backlash.max) == pytest.approx((0, 0), abs=1e-8)


@pytest.mark.parametrize(
    "inputs",
    [
        {"teeth": (17, 60), "center_distance": 78},
        {"teeth": (60, 17), "center_distance": 78, "tips": "full"},
        {"teeth": (20, 90), "center_distance": 108, "tips": "involute"},
        {"teeth": (11, 40), "split": "sliding"},
        {"teeth": (20, 61), "center_distance": 41.3, "internal": True},
    ],
)
def test_the_default_split_balances_sliding(inputs):
    first, second = Pair.design(module=2, **inputs).root_sliding
    assert first == pytest.approx(second, abs=1e-6)


def test_shifts_stay_zero_unless_asked_for():
    assert [gear.shift for gear in Pair.design(module=2, teeth=(12, 40)).gears] == [0, 0]
    assert Pair.design(module=2, teeth=(12, 40), shift=(0.3, "auto")).wheel.shift == pytest.approx(-0.3)
    assert Pair.design(module=2, teeth=(12, 40), shift="auto").pinion.shift > 0.2


def test_the_helix_can_be_fitted_to_the_distance():
    pair = Pair.design(module=2.5, teeth=(19, 53), center_distance=92, helix_angle="auto")
    assert pair.pinion.helix_angle == pytest.approx(degrees(acos(90 / 92)))
    assert (pair.shift_sum, pair.backlash.max) == (0, 0)
    assert pair.replace(shift=(0.3, 0.1)).backlash.max == 0


def test_an_allowance_feeds_a_rings_cutter_in_and_changes_nothing_nominal():
    plain, thinned = (
        report(Gear(module=2, teeth=40, internal=True, upper_allowance=size)) for size in (0, -0.2)
    )
    assert thinned["cutter"]["tip_diameter"] == plain["cutter"]["tip_diameter"]
    assert thinned["root_form_diameter"] == plain["root_form_diameter"]
    fed_in = thinned["cutter"]["center_distance"] - plain["cutter"]["center_distance"]
    assert thinned["generated"]["root_diameter"] == pytest.approx(85 + 2 * fed_in)


def test_extra_distance_shows_as_backlash_and_lengthens_no_tip():
    pair = Pair.design(module=2, teeth=(20, 40), shift=0, center_distance=60.1)
    assert pair.backlash.min == pytest.approx(2 * 0.1 * 0.34202, rel=0.01)
    assert [gear.tip_diameter for gear in pair.gears] == [44, 84]


def test_a_wanted_backlash_allows_for_extra_distance_and_its_tolerance():
    inputs = {"center_distance": 60.05, "center_distance_tolerance": "js7", "backlash": (0.1, 0.2)}
    pair = Pair.design(module=2, teeth=(20, 40), shift=0, **inputs)
    assert pair.center_distance_tolerance == 0.015
    assert (pair.backlash.min, pair.backlash.max) == pytest.approx((0.1, 0.2))
    allowances = {name: getattr(pair.pinion, name) for name in ("upper_allowance", "lower_allowance")}
    tightest = Pair.design(module=2, teeth=(20, 40), shift=0, center_distance=60.035, **allowances)
    assert tightest.backlash.min == pytest.approx(0.1, abs=1e-4)


def test_a_pair_of_gears_takes_them_as_they_are():
    pinion = Gear(module=2, teeth=12, shift=0.5, helix_angle=10, backlash=0.1, bore=6)
    pair = Pair(pinion, Gear(module=2, teeth=30, shift=0.4, helix_angle=-10))
    assert pair.pinion is pinion
    assert pair.backlash.min == pytest.approx(0.05)
    assert report(pair.replace()) == report(pair)
    with pytest.raises(GearError, match="wheel needs -10"):
        Pair(pinion, Gear(module=2, teeth=30, helix_angle=10))


@pytest.mark.parametrize("ring_teeth", [58, 59, 60, 61, 62])
@pytest.mark.parametrize("shift", [None, (0.2, "auto", "auto"), ("auto", 0.2, -0.4), (0.3, "auto", -0.5)])
def test_both_meshes_of_a_planetary_set_fit_one_distance(ring_teeth, shift):
    described = report(Planetary.design(module=1, teeth=(20, 20, ring_teeth), shift=shift))
    for first, second, extra in (("sun", "planet", {}), ("planet", "ring", {"internal": True})):
        gears = {name: (described[first][name], described[second][name]) for name in ("teeth", "shift")}
        assert Pair.design(module=1, **gears, **extra).center_distance == pytest.approx(
            described["center_distance"]
        )


def test_planetary_ratios():
    ratios = Planetary.design(module=1, teeth=(24, 24, 72)).ratios
    assert (ratios.ring_held, ratios.sun_held, ratios.carrier_held) == pytest.approx((4, 4 / 3, -3))


def test_crossed_gears_fit_the_same_from_either_end():
    fitted = CrossedPair.design(module=2, teeth=(16, 20), center_distance=52, working_helix_angle=45)
    shifts = tuple(gear.shift for gear in fitted.gears)
    by_shift = CrossedPair.design(
        module=2, teeth=(16, 20), shift=shifts, helix_angle=fitted.pinion.helix_angle
    )
    by_helix = CrossedPair.design(module=2, teeth=(16, 20), shift=shifts, center_distance=52)
    assert by_shift.center_distance == pytest.approx(52)
    assert by_helix.working_helix_angle == pytest.approx(45)


def test_a_rack_is_whole_pitches_and_says_so():
    rack = Rack(module=3, helix_angle=10, length=100)
    assert (rack.pitch, rack.teeth) == (pytest.approx(9.5701, abs=1e-4), 10)
    assert [finding.code for finding in check(rack)] == ["rack_shortened"]
    assert check(Rack(module=3, length=round(30 * pi, 3))) == []


def test_a_mounting_distance_fixes_the_pinions_shift():
    assert (
        RackAndPinion.design(module=2, teeth=15, pitch_height=10, mounting_distance=25.6).pinion.shift == 0.3
    )


@pytest.mark.parametrize("design", [Gear(module=2, teeth=20), Planetary.design(module=1, teeth=(24, 24, 72))])
def test_designs_are_values(design):
    assert pickle.loads(pickle.dumps(design)) == design
    assert len({design, design.replace(), design.replace(module=3)}) == 2
    with pytest.raises(FrozenInstanceError):
        design.module = 3


def test_replace_works_out_defaults_again():
    assert Gear(module=2, teeth=20).replace(shift=0.5).tip_diameter == 46
