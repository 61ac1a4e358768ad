"""Micrometers, balls and calipers laid on the exported geometry."""

from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
import shapely
from scipy.optimize import brentq

from gearcad import Gear, GearError, Pair, Rack, export, report
from tests.support import samples
from tests.support.dxf import read_contours, read_polygon


def exported_teeth(part, tmp_path, per_piece=60):
    """The toothed contour from a DXF, fitted finely enough to leave the test its own margin."""
    return read_contours(*export(part, tmp_path / "part.dxf", tolerance=0.0001), per_piece)[0]


@pytest.mark.parametrize("seed", samples.seeds(30))
def test_a_micrometer_on_the_dxf_reads_the_generated_span(seed, tmp_path):
    def draw(generator):
        gear = samples.external_gear(generator, 150)
        gear = gear.replace(face_width=100 * gear.module, herringbone=None, backlash=0.04 * gear.module)
        if not report(gear)["span"]["measurable"]:
            raise GearError("draw again")
        return gear

    gear = samples.first_that_exists(seed, draw)
    described = report(gear)
    count, outline = described["span"]["teeth"], read_contours(*export(gear, tmp_path / "gear.dxf"), 40)[0]
    flanks = outline[abs(outline) > gear.generated.root_form_diameter / 2]
    pitches = np.angle(flanks * np.exp(-1j * pi * (count - 1) / gear.teeth)) * gear.teeth / pi
    centred = flanks * np.exp(-1j * pi * (count - 1) / gear.teeth)
    # On a helical gear the anvils lie along the base helix, and touch at different heights.
    lean = sin(radians(gear.helix_angle)) * cos(radians(gear.pressure_angle))
    heights = np.linspace(-0.6, 0.6, 41)[:, None] * described["generated"]["span"] * lean
    twist = np.exp(2j * heights * tan(radians(gear.helix_angle)) / gear.reference_diameter)
    anvils = [
        (
            side
            * (
                (centred[abs(side * pitches - count + 0.5) < 0.5] * twist).imag * (1 - lean**2) ** 0.5
                - heights * lean
            )
        ).max()
        for side in (1, -1)
    ]
    assert sum(anvils) == pytest.approx(described["generated"]["span"], abs=0.002)


def test_the_span_across_gaps_of_a_ring(tmp_path):
    ring = Gear(module=2, teeth=50, internal=True, shift=-0.2, backlash=0.2)
    described = report(ring)
    count = described["span"]["teeth"]
    turned = exported_teeth(ring, tmp_path) * np.exp(-1j * pi * count / ring.teeth)
    outer_gaps = turned[np.abs(np.angle(turned)) < pi * count / ring.teeth]
    flanks = outer_gaps[np.abs(np.abs(outer_gaps) - described["span"]["contact_diameter"] / 2) < 0.5]
    assert np.ptp(flanks.imag) == pytest.approx(described["generated"]["span"], abs=0.002)


def settled_radius(gear, outline, ball):
    """Where the centre of a ball in the middle of the first gap first touches the helical surface."""
    twist, gap = 2 * tan(radians(gear.helix_angle)) / gear.reference_diameter, np.exp(1j * pi / gear.teeth)
    near = outline[np.abs(np.angle(outline / gap)) < 1.2 * pi / gear.teeth] / gap
    heights = np.linspace(-ball / 2, ball / 2, 201 if twist else 1)[:, None] * bool(twist)
    surface = near * np.exp(1j * twist * heights)

    def clearance(radius):
        return np.hypot(np.abs(surface - radius), heights).min() - ball / 2

    tip, root = gear.tip_diameter / 2, gear.root_diameter / 2
    return brentq(clearance, root, tip + np.sign(tip - root) * ball)


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize(
    ("teeth", "shift", "helix"), [(40, 0, 0), (41, 0.3, 0), (44, -0.3, 25), (37, -0.4, -40)]
)
def test_a_settled_ball_gives_the_reported_size(teeth, shift, helix, internal, tmp_path):
    gear = Gear(
        module=2, teeth=teeth, shift=shift, helix_angle=helix, internal=internal, upper_allowance=-0.1
    )
    assert_ball_agrees(gear, tmp_path)


@pytest.mark.parametrize("seed", samples.seeds(10))
def test_the_chosen_ball_on_random_gears(seed, tmp_path):
    gear = samples.first_that_exists(seed, lambda draw: samples.external_gear(draw, 60).replace(module=2))
    assert_ball_agrees(gear, tmp_path)


def assert_ball_agrees(gear, tmp_path):
    balls = report(gear)["over_balls"]
    assert balls["measurable"], gear
    radius = settled_radius(gear, exported_teeth(gear, tmp_path), balls["ball_diameter"])
    opposite = radius * np.exp(2j * pi * (gear.teeth // 2) / gear.teeth)
    size = abs(radius - opposite) + (-1 if gear.internal else 1) * balls["ball_diameter"]
    assert size == pytest.approx(balls["max"], abs=0.002), gear


@pytest.mark.parametrize("helix", [0, 25])
def test_a_pin_settled_in_a_rack(helix, tmp_path):
    rack = Rack(module=2, length=30, helix_angle=helix, upper_allowance=-0.1)
    pin, outline = report(rack)["over_pins"], exported_teeth(rack, tmp_path)
    normal_section = shapely.LinearRing(np.column_stack([outline.real * cos(radians(helix)), outline.imag]))
    radius = pin["ball_diameter"] / 2
    height = brentq(lambda y: normal_section.distance(shapely.Point(2 * 2 * pi, y)) - radius, 8, 15)
    assert height + radius == pytest.approx(pin["max"], abs=0.001)


@pytest.mark.parametrize("key", ["chordal", "constant_chord"])
@pytest.mark.parametrize("internal", [False, True])
def test_a_tooth_caliper_on_the_dxf(key, internal, tmp_path):
    gear = Gear(module=3, teeth=41, shift=0.2, internal=internal)
    chord, part = report(gear)[key], read_polygon(*export(gear, tmp_path / "gear.dxf"))
    x = gear.tip_diameter / 2 + (chord["height"] if internal else -chord["height"])
    assert part.intersection(shapely.LineString([(x, -4), (x, 4)])).length == pytest.approx(
        chord["thickness"], abs=0.002
    )


@pytest.mark.parametrize("extra", [{}, {"helix_angle": 20}, {"internal": True}])
@pytest.mark.parametrize("reading", ["span", "over_balls"])
def test_a_reading_leads_back_to_its_tooth(reading, extra):
    gear = Gear(module=3, teeth=41, shift=0.2, ball_diameter=5.25, fit="cd25", **extra)
    half_cut = report(gear.replace(fit=None, upper_allowance=0.1))
    measured = report(gear.replace(**{f"measured_{reading}": half_cut[reading]["max"]}))["measured"]
    assert (measured["allowance"], measured["in_tolerance"]) == (pytest.approx(0.1), False)
    depth_to_go = (half_cut["generated"]["root_diameter"] - gear.generated.root_diameter) / 2
    if cutter := report(gear)["cutter"]:
        meshing = {"module": 3, "teeth": (cutter["teeth"], 41), "internal": True}
        now = Pair.design(**meshing, shift=(cutter["shift"], measured["shift"])).center_distance
        depth_to_go = cutter["center_distance"] - now
    assert measured["infeed"] == pytest.approx(depth_to_go)
    mean = (gear.upper_allowance + gear.lower_allowance) / 2
    middle = report(gear.replace(fit=None, upper_allowance=mean))[reading]["max"]
    finished = report(gear.replace(**{f"measured_{reading}": middle}))["measured"]
    assert (finished["infeed"], finished["in_tolerance"]) == (pytest.approx(0, abs=1e-9), True)


def test_a_span_read_over_another_count_is_refused():
    with pytest.raises(GearError, match="was it read over 4"):
        report(Gear(module=2, teeth=20, measured_span=21.2))


@pytest.mark.parametrize(
    "inputs",
    [{"teeth": 9}, {"teeth": 40}, {"teeth": 30, "root_fillet_factor": 0}, {"teeth": 50, "internal": True}],
)
def test_the_largest_tool_reaches_everywhere_and_a_larger_one_does_not(inputs, tmp_path):
    gear = Gear(module=2, tool_diameter=0.01, **inputs)
    largest = report(gear)["largest_tool"]
    part = read_polygon(*export(gear, tmp_path / "gear.dxf", tolerance=0.00002), 4)
    part &= shapely.Point(gear.reference_diameter / 2, pi).buffer(7)

    def left_standing(diameter):
        machined = part.buffer(diameter / 2, quad_segs=128).buffer(-diameter / 2, quad_segs=128)
        return shapely.distance(part, shapely.points(shapely.get_coordinates(machined))).max()

    assert left_standing(0.98 * largest) < 0.001 < left_standing(1.4 * largest)


def test_accuracy_classes_step_by_root_two():
    fine, coarse = (report(Gear(module=8, teeth=100, accuracy_class=grade))["accuracy"] for grade in (5, 7))
    assert fine["cumulative_pitch"] == 0.035  # 0.002 × 800 + 0.55 √800 + 0.7 × 8 + 12 = 34.76 µm
    assert coarse["cumulative_pitch"] == 0.070
