"""Exported parts, read back and rolled together as their placements say."""

from functools import partial
from itertools import combinations
from math import cos, degrees, pi, radians

import numpy as np
import pytest
import shapely
from shapely import affinity

from gearcad import CrossedPair, Pair, Planetary, RackAndPinion, check, export, report
from tests.support import samples
from tests.support.dxf import read_contours, read_polygon
from tests.support.step import Gap, read_solids

COLLISIONS = {"fillet_interference", "trochoid_interference", "tip_clearance", "negative_backlash"}


def rolled_outlines(mesh, tmp_path, steps, tolerance=0.001):
    """The parts' own DXF outlines, set in place at each step of a turn through one pitch."""
    described = report(mesh)
    paths = export(mesh, tmp_path / "{part}.dxf", tolerance=tolerance)
    own = {path.stem: read_polygon(path, 12) for path in paths}
    for turn in np.linspace(0, 2 * pi / next(iter(mesh.parts.values())).teeth, steps, endpoint=False):
        placed = []
        for each in described["placements"]:
            origin, part = complex(*each["origin"][:2]), own[each["name"]]
            if each["name"] == "rack":
                heading = complex(*each["axis"][:2])
                angle, origin = np.angle(heading), origin + heading * each["speed"] * turn
            else:
                angle = np.angle(complex(*each["x_direction"][:2])) + each["speed"] * turn
            placed.append(
                affinity.translate(affinity.rotate(part, degrees(angle), (0, 0)), origin.real, origin.imag)
            )
        yield placed


def distance(edge, others):
    """`shapely.distance` tries every side against every other; this goes by an index."""
    shapely.prepare(edge)
    return shapely.length(shapely.shortest_line(edge, others))


def gap_between(first, second):
    return 0.0 if first.intersects(second) else distance(first.boundary, second.boundary)


def overlap_depth(first, second):
    """How far the deepest corner of either lies inside the other."""
    depth = 0.0
    for own, other in ((first, second), (second, first)):
        shapely.prepare(other)
        corners = shapely.get_coordinates(own)
        inside = corners[shapely.contains_xy(other, corners)]
        depth = max(depth, distance(other.boundary, shapely.points(inside)).max(initial=0))
    return depth


def errors_of(mesh):
    return {finding.code for finding in check(mesh) if finding.severity == "error"}


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize("seed", samples.seeds(24))
def test_a_pair_collides_if_and_only_if_it_is_flagged(seed, internal, tmp_path):
    pair = samples.first_that_exists(seed, partial(samples.pair, internal=internal, module=2))
    findings = [each for each in check(pair) if each.code in COLLISIONS and each.severity == "error"]
    deepest = max(overlap_depth(*placed) for placed in rolled_outlines(pair, tmp_path, 24, 0.0002))
    if not findings:
        # A tip may enter a fillet by 0.001 module unflagged; twice the tolerance is the files' share.
        assert deepest <= 0.002 + 2 * 0.0002, pair
    elif {each.code for each in findings} == {"fillet_interference"}:
        reported = max(each.value for each in findings)
        assert 0.5 * reported - 0.0004 < deepest < reported + 0.0004, pair
    else:
        assert deepest > 0.001, pair


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"module": 10, "teeth": (50, 150), "shift": (-0.49, -1.21)}, "fillet_interference"),
        ({"module": 1, "teeth": (25, 60), "internal": True, "tips": "full"}, "fillet_interference"),
        ({"module": 1, "teeth": (53, 60), "internal": True, "tips": "full"}, "trochoid_interference"),
    ],
)
def test_cutting_tips_back_ends_a_real_collision(inputs, code, tmp_path):
    pair = Pair.design(**inputs)
    assert code in errors_of(pair)
    assert max(overlap_depth(*placed) for placed in rolled_outlines(pair, tmp_path, 16)) > 0.004
    cured = pair.replace(tips="involute")
    assert not errors_of(cured)
    assert max(overlap_depth(*placed) for placed in rolled_outlines(cured, tmp_path, 16)) <= 0.002


@pytest.mark.parametrize(
    "mesh",
    [
        Pair.design(module=2, teeth=9, center_distance=19.2, split="equal", tip_diameter=23.5),
        Pair.design(module=2, teeth=(12, 40), helix_angle=-20),
        RackAndPinion.design(module=2, teeth=11, shift=0.3, helix_angle=15),
        Planetary.design(module=1, teeth=(30, 60, 150)),
        Planetary.design(module=1, teeth=(20, 21, 62), planets=4),
        Planetary.design(module=1, teeth=(17, 19, 58), helix_angle=20),
    ],
    ids=repr,
)
def test_tight_meshes_touch_without_overlap(mesh, tmp_path):
    assert not errors_of(mesh)
    for placed in rolled_outlines(mesh, tmp_path, 7):
        assert max(overlap_depth(*two) for two in combinations(placed, 2)) <= 0.002
        assert max(gap_between(*placed[:2]), gap_between(*placed[-2:])) <= 0.003


@pytest.mark.parametrize("eased", [{}, {"tip_chamfer": 0.05}, {"tip_chamfer": 0.3}, {"tip_relief": 0.08}])
def test_eased_tips_in_a_ring_are_flagged_only_if_they_still_strike(eased, tmp_path):
    pair = Pair.design(module=1, teeth=(50, 57), internal=True, tips="full", **eased)
    deepest = max(overlap_depth(*placed) for placed in rolled_outlines(pair, tmp_path, 16, 0.0002))
    assert ("trochoid_interference" in errors_of(pair)) == (deepest > 0.002)


@pytest.mark.parametrize("backlash", [0.1, 0.5])
def test_more_backlash_widens_the_gap_in_a_ring(backlash, tmp_path):
    pair = Pair.design(module=2, teeth=(20, 50), internal=True, backlash=backlash)
    gaps = [gap_between(pinion, ring) for pinion, ring in rolled_outlines(pair, tmp_path, 5)]
    assert gaps == pytest.approx([backlash / 2] * 5, abs=0.002)


def test_the_assembly_dxf_is_in_mesh_where_faces_differ(tmp_path):
    pair = Pair.design(module=2, teeth=(15, 31), helix_angle=30, face_width=(26, 20), backlash=0.2)
    rings = [
        np.column_stack([each.real, each.imag])
        for each in read_contours(*export(pair, tmp_path / "p.dxf"), 16)
    ]
    base_helix_cosine = (1 - (0.5 * cos(radians(20))) ** 2) ** 0.5
    gap = gap_between(shapely.Polygon(rings[0]), shapely.Polygon(rings[1]))
    assert gap == pytest.approx(0.1 / base_helix_cosine, abs=0.002)


SMALL = {"module": 2, "face_width": 8, "backlash": 0.12}


@pytest.mark.parametrize(
    "mesh",
    [
        Pair.design(**SMALL, teeth=(13, 18), shift=(0.3, 0.1)),
        Pair.design(**SMALL | {"face_width": (11, 8)}, teeth=(14, 17), helix_angle=-25, center_distance=35),
        Pair.design(**SMALL, teeth=(14, 15), helix_angle=30, herringbone=True),
        Pair.design(**SMALL, teeth=(16, 33), helix_angle=20, internal=True, shift=(0.2, -0.4)),
        RackAndPinion.design(**SMALL, teeth=15, shift=0.3, length=45),
        RackAndPinion.design(**SMALL | {"face_width": (8, 12)}, teeth=15, helix_angle=25, length=50),
        CrossedPair.design(**SMALL | {"face_width": 16}, teeth=(9, 12), center_distance=31),
        CrossedPair.design(
            **SMALL | {"face_width": (14, 18)}, teeth=(12, 15), shaft_angle=60, helix_angle=-20, shift=0.3
        ),
        Planetary.design(**SMALL, teeth=(14, 15, 45), helix_angle=15),
    ],
    ids=repr,
)
def test_step_assemblies_keep_half_their_backlash(mesh, tmp_path):
    placements, solids = report(mesh)["placements"], read_solids(*export(mesh, tmp_path / "mesh.step"))
    assert len(solids) == len(placements)
    assert all(solid.isValid() for solid in solids)
    touching = [(0, 1)] if len(solids) == 2 else [(0, 2), (1, 4), (3, 4)]
    pitch = 2 * pi / next(iter(mesh.parts.values())).teeth
    for both in touching:
        gap = Gap([solids[index] for index in both], [placements[index] for index in both])
        turns = (0.1, 0.45, 0.8) if len(solids) == 2 else (0.3,)
        assert [gap.at(pitch * turn) for turn in turns] == pytest.approx([0.06] * len(turns), abs=0.0005)
