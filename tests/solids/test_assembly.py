"""`to_assembly`, against the STEP file of the same design."""

import cadquery as cq
import pytest

from gearcad import BevelPair, Gear, GearError, Planetary, RackAndPinion, Train, export, to_assembly

STAGES = [{"kind": "gear", "module": 2, "teeth": teeth} for teeth in ([14, 21], [15, 19])]


def moments(solid):
    return *solid.Center().toTuple(), solid.Volume()


@pytest.mark.parametrize(
    ("design", "names"),
    [
        (Planetary.design(module=1, teeth=(12, 12, 36), planets=2), ["sun", "planet_1", "planet_2", "ring"]),
        (BevelPair.design(module=2, teeth=(12, 17), shaft_angle=70), ["pinion", "wheel"]),
        (RackAndPinion.design(module=2, teeth=13, length=31.416), ["pinion", "rack"]),
        (Gear(module=2, teeth=12), ["gear"]),
        (Train(stages=STAGES), ["stage1-pinion", "stage1-wheel", "stage2-pinion", "stage2-wheel"]),
    ],
    ids=lambda value: getattr(value, "kind", ""),
)
def test_each_solid_has_its_name_and_its_place(design, names, tmp_path):
    assembly = to_assembly(design)
    assert [child.name for child in assembly.children] == names
    written = cq.importers.importStep(str(export(design, tmp_path / "a.step")[0])).solids().vals()
    for ours, read in zip(assembly.toCompound().Solids(), written, strict=True):
        assert moments(ours) == pytest.approx(moments(read), rel=1e-6, abs=1e-5)
        first = ours.Vertices()[0].Center()
        assert min((first - corner.Center()).Length for corner in read.Vertices()) < 1e-4


def test_what_is_no_design_is_refused():
    with pytest.raises(GearError, match="to_assembly"):
        to_assembly("pair.step")
