"""Typed units against their definitions."""

import re
import subprocess
import sys
from math import pi

import pytest

from gearcad import GearError, Train
from gearcad.vocabulary import QUANTITIES, read_value

POUND = 0.45359237 * 9.80665
SPELLINGS = {
    "speed": {
        1400: ["1400 rpm", "1400RPM", "1400 1/min", "1400 min⁻¹", "1400 min^-1", "1400/min", "1 400 U/min"],
        1500: ["25 1/s", "25 Hz", "25 s-1", "25 rev/s", "1500 r.p.m.", "1\u202f500 rpm"],
        300 / pi: ["10 rad/s"],
    },
    "torque": {
        100: ["100 Nm", "100 N·m", "100 N m", "100 N*m", "100 N-m", "0,1 kNm", "100000 Nmm", "10000 Ncm"],
        0.1: ["100 mNm"],
        POUND * 0.3048: ["1 lbf ft", "1 ft-lb", "12 lbf·in", "192 oz-in"],
        0.980665: ["10 kgf cm"],
    },
    "power": {
        7500: ["7,5 kW", "7.5kw", "7500 W", "0.0075 MW"],
        0.005: ["5 mW"],
        745.699872: ["1 hp", "1 HP", "1 horsepower"],
        735.49875: ["1 PS"],
    },
    "force": {60_000: ["60 kN", "60 KN", "60 000 N"], 980.665: ["100 kgf", "0.1 tf"], POUND: ["1 lbf"]},
    "velocity": {1.5: ["5.4 km/h", "90 m/min", "1500 mm/s"], 0.44704: ["1 mph", "88 ft/min"]},
    "allowable_shear": {
        50: ["50 N/mm2", "50 N/mm²", "50 N/mm^2", "50 N mm⁻²", "50 MPa"],
        6.894757: ["1 ksi", "1000 psi"],
    },
    "lead": {5: ["5 mm/rev", "5 mm/turn", "0,5 cm / U", "5 mm per revolution"], 5.08: ["0.2 in/rev"]},
    "duration": {90: ["90 s", "1.5 min", "0.025 h"]},
    "turns": {0.5: ["180°", "0.5 rev"]},
    "travel": {304.8: ["1 ft", "12 in", '12"', "0,3048 m"]},
    "efficiency": {0.9: ["90 %", "90%", "0,9"]},
}
CASES = [(name, text, size) for name, sizes in SPELLINGS.items() for size in sizes for text in sizes[size]]


@pytest.mark.parametrize(("name", "text", "size"), CASES)
def test_spellings(name, text, size):
    assert read_value(QUANTITIES[name], text) == pytest.approx(size, rel=1e-7)


def test_everyday_spellings_load_no_registry_and_a_gear_loads_no_trains():
    code = (
        "import sys, gearcad; from gearcad.vocabulary import QUANTITIES, read_value\n"
        f"for name, text, _ in {CASES!a}: read_value(QUANTITIES[name], text)\n"
        "gearcad.report(gearcad.Gear(module=2, teeth=20))\n"
        "print([name for name in sys.modules if name == 'pint' or name.startswith('gearcad.trains')])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("speed", "5 kW"),
        ("speed", "5 m/min"),
        ("speed", "5 min"),
        ("speed", "5 min^1"),
        ("power", "30 dBm"),
        ("power", "5 N*m*Hz"),
        ("velocity", "5 m*rpm"),
        ("allowable_shear", "5 N/mm^-2"),
        ("torque", "100 N"),
        ("torque", "100 N/m"),
        ("power", "5 mw"),
        ("power", "5 kWh"),
        ("force", "500 kg"),
        ("duration", "5 m"),
        ("velocity", "5 rpm"),
    ],
)
def test_wrong_or_doubtful_units_are_refused(name, text):
    with pytest.raises(GearError, match=f"{name} = {re.escape(text)}: .* is not a unit of"):
        read_value(QUANTITIES[name], text)


@pytest.mark.parametrize(
    ("text", "ratio"), [("50:1", 50), ("3 : 2", 1.5), ("1:2,5", 0.4), ("20/18", 20 / 18)]
)
def test_ratios(text, ratio):
    assert Train(stages=[{"kind": "ratio", "ratio": text}]).settings[0].ratio == pytest.approx(ratio)
