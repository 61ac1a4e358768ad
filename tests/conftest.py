import gc
import json
import os
import shlex
from dataclasses import dataclass

import pytest

# Each test process has one core, and numpy's idle threads would spin on the other. numpy is not loaded yet.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from gearcad.cli import main


def pytest_collection_finish():
    """The CAD kernel and the tests are 700,000 lasting objects, which the collector can leave alone."""
    gc.freeze()
    gc.set_threshold(50_000, 20, 100)


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def gearcad(capfd, tmp_path, monkeypatch):
    """Runs the command in an empty folder, as `gearcad("gear -m 2 -z 20 --json")`."""
    monkeypatch.chdir(tmp_path)

    def run(command):
        status = main(shlex.split(command))
        return Outcome(status, *capfd.readouterr())

    return run
