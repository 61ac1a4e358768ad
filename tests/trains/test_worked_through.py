"""Trains typed in unusual units, against the plain arithmetic."""

from math import pi

import pytest

from gearcad import GearError, Train

POUND = 0.45359237 * 9.80665


def test_a_feed_screw():
    (setting,) = Train(
        input={"speed": "48 s⁻¹", "torque": "120 oz-in"},
        stages=[
            {"kind": "belt", "diameters": ['1 1/2"', "0,1143 m"], "efficiency": "96%"},
            {"kind": "screw", "lead": "5 mm/turn", "efficiency": "0,4"},
        ],
        duration="0.5 min",
    ).settings
    torque = 120 / 16 * POUND * 0.0254 * 3 * 0.96
    assert setting.output.velocity == pytest.approx(16 * 0.005)
    assert setting.output.travel == pytest.approx(16 * 5 * 30)
    assert setting.output.force == pytest.approx(2 * pi * torque * 0.4 / 0.005)


def test_a_winch_from_its_load():
    (setting,) = Train(
        input={"rated_power": "7 1/2 hp"},
        stages=[
            {"kind": "planetary", "teeth": [20, 30, 80], "held": "sun"},
            {"kind": "worm", "teeth": [2, 50], "efficiency": "70 %"},
            {"kind": "drum", "diameter": "1 ft"},
        ],
        output={"force": "1,2 tf", "velocity": "50 ft/min", "allowable_shear": "6 ksi"},
    ).settings
    force, velocity = 1200 * 9.80665, 50 * 0.3048 / 60
    assert setting.input.speed == pytest.approx(50 / pi * 25 * 100 / 80)
    assert setting.input.utilization == pytest.approx(force * velocity / 0.7 / (7.5 * 550 * 0.3048 * POUND))
    shear = 6000 * POUND / 25.4**2
    assert setting.output.shaft_diameter == pytest.approx((16 * force * 152.4 / pi / shear) ** (1 / 3))


def test_a_hundred_stages_keep_their_digits():
    stages = [{"kind": "gear", "teeth": [20, 21], "efficiency": 0.99}] * 100
    (setting,) = Train(input={"speed": 1400, "torque": 10}, stages=stages).settings
    assert setting.output.speed == pytest.approx(1400 / 1.05**100, rel=1e-10)
    assert setting.output.torque == pytest.approx(10 * (1.05 * 0.99) ** 100, rel=1e-10)


def test_a_contradiction_beyond_any_number_says_so():
    with pytest.raises(GearError, match="by which it is beyond the range of numbers"):
        Train(input={"power": 1.7e308}, output={"power": 4}, ratio=20)
