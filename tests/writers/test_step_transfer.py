"""The quick way into the kernel's STEP model gives the very entities of its usual way."""

import hashlib
import re
from collections import Counter
from functools import cache

import pytest
from cadquery import Wire
from OCP.STEPControl import STEPControl_Controller, STEPControl_StepModelType

from gearcad import BevelPair, Cluster, Gear, Planetary, export
from gearcad.solids import occ
from gearcad.writers import step_transfer
from gearcad.writers.step_transfer import Transfer


def entities(path):
    """Each by what it holds and refers to, so that their numbers do not count."""
    data = re.sub(r"\s+|(?<=OCCURRENCE\()'\d+'", "", path.read_text().partition("DATA;")[2])
    by_number = dict(re.findall(r"#(\d+)=([^;]*);", data))

    @cache
    def digest(number):
        content = re.sub(r"#(\d+)", lambda found: digest(found[1]), by_number[number])
        return content.partition("(")[0] + hashlib.sha1(content.encode()).hexdigest()

    return Counter(map(digest, by_number))


def run_as_usual(transfer, shape):
    transfer.writer.WS().SetController(STEPControl_Controller())
    transfer.writer.Model(True).SetLocalLengthUnit(1.0)
    return transfer.writer.Transfer(shape, STEPControl_StepModelType.STEPControl_AsIs, False)


@pytest.mark.parametrize(
    ("design", "is_parted"),
    [
        (Gear(module=2, teeth=20, bore=8, keyway=True), True),
        (Gear(module=2, teeth=20, helix_angle=15, end_chamfer=0.3, hub_diameter=20, hub_length=5), True),
        (Planetary.design(module=1, teeth=(18, 18, 54)), True),
        (BevelPair.design(module=2, teeth=(12, 14)), False),
        (Cluster(module=2, teeth=(12, 18), bore=6, bore_chamfer=0.5), None),
    ],
    ids=["keyed", "chamfered", "planetary", "bevel", "cluster"],
)
def test_the_entities_are_the_kernels_own(design, is_parted, tmp_path, monkeypatch):
    monkeypatch.setattr(step_transfer, "_LONGEST_WIRE", 90)
    monkeypatch.setattr(step_transfer, "_PIECE", 25)
    (quick,) = export(design, tmp_path / "quick" / "a.step")
    monkeypatch.setattr(Transfer, "prepared", lambda _, solid: solid)
    monkeypatch.setattr(Transfer, "run", run_as_usual)
    (usual,) = export(design, tmp_path / "usual" / "a.step")
    assert entities(quick) == entities(usual)
    numbers = re.findall(r"^#(\d+) =", quick.read_text(), re.MULTILINE)
    assert is_parted in (None, int(numbers[-1]) > len(numbers))


@pytest.mark.parametrize(("step", "pieces"), [(1, 4), (7, 1)], ids=["in order", "shuffled"])
def test_a_wire_is_parted_only_if_its_edges_are_in_order(step, pieces, monkeypatch):
    monkeypatch.setattr(step_transfer, "_LONGEST_WIRE", 90)
    monkeypatch.setattr(step_transfer, "_PIECE", 25)
    edges = occ.children(Wire.makePolygon([(k, k * k, 0) for k in range(100)], close=True).wrapped)
    wire = occ.wire(edges[k * step % 100] for k in range(100))
    assert len(step_transfer._pieces_of(wire)) == pieces
