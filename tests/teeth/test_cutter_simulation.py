"""The exported files, read back, against what a simulated cutter leaves."""

from functools import partial

import ezdxf
import numpy as np
import pytest

from gearcad import Gear, check, export, report, to_polygon
from tests.support import samples
from tests.support.cutters import errors_in_plane, simulation_for
from tests.support.dxf import read_contours, vertices_and_bulges
from tests.support.step import edge_points, face_points, read_solids, spline_edge_points

# Inputs from bug reports against other generators, and the corners of our own limits.
AWKWARD = [
    {"module": 2, "teeth": 150},
    {"module": 2, "teeth": 15},
    {"module": 0.5, "teeth": 6},
    {"module": 2, "teeth": 9, "root_fillet_factor": 0},
    {"module": 2, "teeth": 40, "shift": 1.25, "root_fillet_factor": 0},
    {"module": 2, "teeth": 60, "shift": 1.8},
    {"module": 2, "teeth": 10, "shift": 0.9},
    {"module": 2, "teeth": 4},
    {"module": 2, "teeth": 3, "shift": 0.3},
    {"module": 2, "teeth": 21, "pressure_angle": 25},
    {"module": 2, "teeth": 15, "pressure_angle": 45, "addendum_factor": 0.5, "dedendum_factor": 0.7},
    {"module": 2, "teeth": 30, "pressure_angle": 5},
    {"diametral_pitch": 7, "teeth": 8},
    {"module": 3, "teeth": 17, "helix_angle": -30, "shift": 0.4},
    {"module": 1, "teeth": 3, "helix_angle": 80, "face_width": 12},
    {"module": 2, "teeth": 19, "helix_angle": 30, "herringbone": True},
    {"module": 0.01, "teeth": 12, "helix_angle": 20},
    {"module": 200, "teeth": 11, "helix_angle": 20},
    {"module": 2, "teeth": 18, "internal": True},
    {"module": 2, "teeth": 24, "internal": True, "helix_angle": -25, "herringbone": True},
    {"module": 0.8, "teeth": 40, "internal": True, "pressure_angle": 32, "dedendum_factor": 1},
]


def gears(external, rings, most_teeth):
    draws = [
        (seed, partial(samples.external_gear, most_teeth=most_teeth)) for seed in samples.seeds(external)
    ]
    draws += [(seed, samples.ring) for seed in samples.seeds(rings)]
    makers = [partial(Gear, **inputs) for inputs in AWKWARD]
    return pytest.mark.parametrize(
        "make", makers + [partial(samples.first_that_exists, *each) for each in draws]
    )


def as_shaping_leaves_it(gear):
    """A ring whose tips its cutter would trim says so, and is simulated with the remedy applied."""
    found = (
        next((each for each in check(gear) if each.code == "cutter_interference"), None)
        if gear.internal
        else None
    )
    return gear.replace(**found.changes) if found else gear


def one_pitch(points, gear):
    """A stretch of the outline as long as a pitch, away from the start so that it is a turned copy."""
    count = len(points) // gear.teeth
    return points[-count - count // 3 :][: count + 1]


@gears(external=60, rings=16, most_teeth=1000)
def test_dxf_is_within_a_micrometre(make, tmp_path):
    gear = as_shaping_leaves_it(make())
    simulation = simulation_for(report(gear))
    for style in ("arcs", "splines", "lines") if gear.teeth < 40 else ("arcs",):
        [path] = export(gear, tmp_path / "gear.dxf", dxf_style=style)
        outline = read_contours(path, 2 if style == "lines" else 7)[0]
        assert errors_in_plane(simulation, one_pitch(outline, gear)).max() <= 0.001, (gear, style)
        assert np.angle(np.roll(outline, -1) / outline).sum() == pytest.approx(2 * np.pi)
    assert to_polygon(gear).is_valid


@gears(external=16, rings=4, most_teeth=120)
def test_step_is_within_a_tenth_of_a_micrometre(make, tmp_path):
    assert_step_matches_cutter(as_shaping_leaves_it(make()), tmp_path)


def test_step_of_a_thousand_teeth(tmp_path):
    """The kernel's reader takes a minute over a face of 6,000 edges, so flanks are read from the text."""
    gear = Gear(module=1, teeth=1000, shift=-0.5)
    points = spline_edge_points(*export(gear, tmp_path / "gear.step"), slice(None, None, 97))
    assert np.abs(simulation_for(report(gear)).distance(points)).max() <= 0.0001


def assert_step_matches_cutter(gear, tmp_path):
    [solid] = read_solids(*export(gear, tmp_path / "gear.step"))
    assert solid.isValid(), gear
    walls = [face for face in solid.Faces() if face.geomType() != "PLANE"]
    if gear.internal:
        walls = [
            face
            for face in walls
            if np.hypot(*face.Vertices()[0].toTuple()[:2]) < gear.rim_diameter / 2 - 1e-3
        ]
    assert len(walls) % gear.teeth == 0
    sampled = walls[:6] + walls[-6:]
    points = [face_points(face, 13, 6) for face in sampled] + [edge_points(e, 7) for e in sampled[-1].Edges()]
    assert np.abs(simulation_for(report(gear)).distance(np.concatenate(points))).max() <= 0.0001, gear
    heights = np.concatenate(points)[:, 2]
    assert (heights.min(), heights.max()) == pytest.approx((0, gear.face_width), abs=1e-6)


def test_a_cutter_that_is_said_to_trim_a_ring_does_so(tmp_path):
    for ring in (Gear(module=2, teeth=60, internal=True, cutter_teeth=n) for n in (12, 55)):
        assert "cutter_interference" in {finding.code for finding in check(ring)}
        outline = read_contours(*export(ring, tmp_path / "ring.dxf"))[0]
        assert errors_in_plane(simulation_for(report(ring)), one_pitch(outline, ring)).max() > 0.005


def test_the_simulation_notices_a_wrong_tooth(tmp_path):
    [path] = export(Gear(module=2, teeth=9, root_fillet_factor=0.37), tmp_path / "gear.dxf")
    errors = errors_in_plane(simulation_for(report(Gear(module=2, teeth=9))), read_contours(path)[0][:300])
    assert errors.max() > 0.003


@pytest.mark.parametrize("seed", samples.seeds(40))
def test_arcs_are_few_and_tangent_except_at_corners(seed, tmp_path):
    gear = samples.first_that_exists(seed, lambda draw: samples.external_gear(draw, 100).replace(module=2))
    [path] = export(gear, tmp_path / "gear.dxf")
    starts, bulges = vertices_and_bulges(ezdxf.readfile(path).modelspace()[0])
    assert len(starts) <= 48 * gear.teeth, gear
    chords, half_sweeps = np.roll(starts, -1) - starts, np.exp(2j * np.arctan(bulges))
    kinks = np.abs(np.angle(np.roll(chords / half_sweeps, -1) / (chords * half_sweeps)))
    corners = (2 if gear.generated.tip_width else 1) + 2 * (gear.generated.shift < gear.min_shift)
    assert (kinks > 1e-5).sum() <= corners * gear.teeth, gear
