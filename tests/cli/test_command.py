"""The command as a user runs it."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from gearcad import Gear, GearError, Rack, report
from gearcad.cli import COMMANDS
from gearcad.cli.first_steps import FIRST_STEPS
from tests.support.step import read_solids

PUMP = "pair -m 2 -z 9 9 -a 19.2 --split equal --tip-diameter 23.5 -b 20"


def test_the_gear_pump(gearcad):
    outcome = gearcad(PUMP + ' -o pump.step -o "{part}.dxf"')
    assert (outcome.status, outcome.err) == (0, "")
    assert all(figure in outcome.out for figure in ("0.3625", "9.604", "0.507", "1.224", "undercut", "0.474"))
    assert sorted(os.listdir()) == ["pinion.dxf", "pump.step", "wheel.dxf"]
    assert [solid.Center().x for solid in read_solids("pump.step")] == pytest.approx([0, 19.2], abs=1e-4)


def test_json_is_all_that_is_printed_and_is_what_python_gets(gearcad):
    assert gearcad("gear -m 2 -z 20 -o g.step --json").json == report(Gear(module=2, teeth=20))


def test_exit_status_and_files_with_findings(gearcad):
    assert [gearcad(f"gear -m 2 -z {z}").status for z in ("20 --strict", "12", "12 --strict")] == [0, 0, 1]
    assert gearcad("gear -m 2 -z 10 -x 0.9 -o pointed.dxf").status == 1
    assert os.listdir() == ["pointed.dxf"]


@pytest.mark.parametrize("units", ["mm", "inch"])
def test_a_remedys_flags_can_be_typed_as_printed(units, gearcad):
    printed = gearcad(f"pair -m 2 -z 30 31 --tip-diameter 65.2mm auto --units {units}").out
    flags = printed.partition("That is: ")[2].splitlines()[0]
    assert gearcad(f"pair -m 2 -z 30 31 {flags} --units {units}").status == 0
    assert "no play" in printed


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_report_that_cannot_be_printed_is_no_traceback():
    with open("/dev/full", "w") as full:
        words = [sys.executable, "-m", "gearcad", "gear", "-m", "2", "-z", "20", "--json"]
        done = subprocess.run(words, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)


def test_the_script_of_an_editable_install_from_the_first_release_still_runs():
    script = "import sys; from gearcad.cli import launch; sys.exit(launch())"
    done = subprocess.run([sys.executable, "-c", script, "gear", "-m", "2"], capture_output=True, text=True)
    assert done.returncode == 2 and "teeth" in done.stderr


def test_values_carry_units_and_signs(gearcad):
    described = gearcad(
        'gear -m 2 -z 30 -b 1/2in --helix-angle "-15°30\'" --upper-allowance -50um -x -1e-1 --json'
    ).json
    found = [described[name] for name in ("face_width", "helix_angle", "upper_allowance", "shift")]
    assert found == pytest.approx([12.7, -15.5, -0.05, -0.1])


def test_inches_change_the_text_and_not_the_json(gearcad):
    command = "gear --diametral-pitch 8 -z 24 --span-teeth 4 -b 1in --units inch"
    assert "1.3336 in" in gearcad(command).out
    assert gearcad(command + " --json").json["face_width"] == 25.4


def test_a_switch_takes_one_value_for_each_gear(gearcad):
    gears = gearcad("pair -m 2 -z 30 40 --bore 12 20 --keyway no yes --json").json["gears"]
    assert [gear["keyway_width"] for gear in gears] == [None, 6]


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help(command, gearcad):
    outcome = gearcad(f"{command} --help")
    assert outcome.status == 0
    assert f"usage: gearcad {command}" in outcome.out
    assert len(re.findall(r"^  -", outcome.out, re.MULTILINE)) <= 13


@pytest.mark.parametrize("command", FIRST_STEPS)
def test_help_opens_with_examples_that_work_and_options_that_exist(command, gearcad):
    shutil.copytree(Path(__file__).parents[2] / "examples", "examples")
    short, whole = (gearcad(f"{command} {flag}").out for flag in ("--help", "--help-all"))
    for name in FIRST_STEPS[command].options.split():
        assert f"--{name.replace('_', '-')}" in short
    assert short.index("examples:") < short.index("usual options:") and len(short) < len(whole)
    for arguments in FIRST_STEPS[command].examples.values():
        # Solids are left out, as the kernel is slow and has tests of its own.
        outcome = gearcad(f"{command} {arguments.replace('.step', '.svg')} --json")
        assert outcome.status == 0 and not outcome.json.get("findings"), (arguments, outcome.err)


def test_a_report_loads_no_heavy_library():
    code = (
        f"import sys; from gearcad.cli import main; main({PUMP.split()!r}); "
        "print('loaded', {'OCP', 'cadquery', 'ezdxf', 'matplotlib', 'pint', 'scipy', 'shapely'} & "
        "set(sys.modules))"
    )
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert printed.endswith("loaded set()\n")


def test_python_errors_name_keywords_and_the_commands_name_flags(gearcad):
    for make in (lambda: Rack(module=2), lambda: Gear(module=2), lambda: Gear(teeth=20)):
        with pytest.raises(GearError, match="is missing: give") as refusal:
            make()
        assert " -" not in str(refusal.value)
    assert "--teeth" in gearcad("gear -m 2").err
    assert "--hub-diameter, --hub-length" in gearcad("gear -m 2 -z 20 --hub-diameter 20").err
