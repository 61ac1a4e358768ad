"""Files that would take minutes and gigabytes are refused, and a signal leaves nothing behind."""

import os
import subprocess
import sys
import time

import pytest


@pytest.mark.parametrize(
    "command",
    [
        "gear -m 1 -z 2000 --helix-angle 45 -b 177000 -o t.step",
        "gear -m 2 -z 2000 --tolerance 0.00001 -o t.stl",
        "gear -m 200 -z 2000 --tolerance 0.00001 --dxf-style lines -o t.dxf",
    ],
)
def test_too_large_a_file_is_refused(command, gearcad):
    outcome = gearcad(command)
    assert (outcome.status, os.listdir()) == (2, [])
    assert "would take" in outcome.err


@pytest.mark.skipif(sys.platform == "win32", reason="Windows ends a process without telling it")
def test_a_terminated_command_removes_its_draft(tmp_path):
    words = [sys.executable, "-m", "gearcad", "gear", "-m", "2", "-z", "300", "-o", "t.step"]
    with subprocess.Popen(words, cwd=tmp_path, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None and not os.listdir(tmp_path):
            time.sleep(0.01)
        time.sleep(0.1)
        process.terminate()
    assert os.listdir(tmp_path) == []
