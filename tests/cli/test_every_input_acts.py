"""No input is ignored: each changes the part that is made, or else what is worked out about it."""

from functools import lru_cache

import numpy as np
import pytest

from gearcad import CrossedPair, Gear, Pair, Planetary, Rack, RackAndPinion, report
from gearcad.meshes.mesh import placements_of
from gearcad.parts.cluster import Cluster
from gearcad.solids.triangles import triangles_of
from gearcad.vocabulary.rating import is_of_load

BASES = [
    Gear(module=2, teeth=30),
    Rack(module=2, length=25.133),
    Pair.design(module=2, teeth=(30, 41)),
    RackAndPinion.design(module=2, teeth=30),
    CrossedPair.design(module=2, teeth=(24, 30)),
    Planetary.design(module=2, teeth=(30, 30, 90)),
    Cluster(module=2, teeth=(30, 33), gap=2),
]
HOLES = {"holes": 3, "hole_diameter": 2}
HUB = {"hub_diameter": 20, "hub_length": 5}
SECOND_HUB = {"second_hub_diameter": 20, "second_hub_length": 5}
SHAFT = {"shaft_diameters": (20, 16), "shaft_lengths": (5, 9)}
SECOND_SHAFT = {f"second_{name}": sizes for name, sizes in SHAFT.items()}
SET_SCREW = HUB | {"bore": 10, "set_screw_diameter": 2}
MOUNTING = {"mounting_holes": 2, "mounting_hole_diameter": 2}
COUNTERBORE = MOUNTING | {"counterbore_diameter": 4, "counterbore_depth": 3}
STEPPED = {"stepped_teeth": (28, 88)}
# For each input: a value, and the other inputs that it needs.
SHAPING = {
    "module": (2.5, {}),
    "diametral_pitch": (12, {"module": None, "diametral_pitch": 10}),
    "transverse_module": (2.5, {"module": None, "transverse_module": 2}),
    "circular_pitch": (7, {"module": None, "circular_pitch": 6}),
    "transverse_diametral_pitch": (12, {"module": None, "transverse_diametral_pitch": 10}),
    "transverse_system": (True, {"module": None, "transverse_module": 2, "helix_angle": 20}),
    "practice": ("agma", {}),
    "tooth_thickness": (3, {}),
    "teeth": (
        lambda base: (
            tuple(z + 2 for z in base.given["teeth"]) if isinstance(base.given["teeth"], tuple) else 31
        ),
        {},
    ),
    "shift": (0.1, {}),
    "face_width": (15, {}),
    "pressure_angle": (22, {}),
    "helix_angle": (20, {}),
    "herringbone": (True, {"helix_angle": 20}),
    "internal": (True, {}),
    "profile": ("D", {}),
    "addendum_factor": (0.9, {}),
    "dedendum_factor": (1.35, {}),
    "root_fillet_factor": (0.1, {}),
    "cutter_teeth": (17, {}),
    "cutter_shift": (0.1, {"cutter_teeth": 25}),
    "cutter_tip_diameter": (
        lambda base: each_gear(
            base, lambda gear: gear.cutter_tip_diameter and gear.cutter_tip_diameter - 0.2
        ),
        {"cutter_teeth": 25},
    ),
    "protuberance": (0.08, {}),
    "protuberance_angle": (16, {"protuberance": 0.12}),
    "ramp_height_factor": (0.6, {}),
    "ramp_angle": (45, {"ramp_height_factor": 0.6}),
    "topping_height_factor": (0.9, {}),
    "cutter_pressure_angle": (18, {}),
    "grinding_stock": (0.08, {}),
    "grinder_dedendum_factor": (1.2, {"grinding_stock": 0.08}),
    "grinder_fillet_factor": (0.05, {"grinding_stock": 0.08}),
    "rim_diameter": (250, "ring"),
    "tip_diameter": (lambda base: each_gear(base, lambda gear: gear.tip_diameter - 0.2), {}),
    "backlash": (0.1, {}),
    "upper_allowance": (-0.1, {}),
    "lower_allowance": (-0.1, {}),
    "fit": ("cd25", {}),
    "tip_chamfer": (0.2, {}),
    "tip_relief": (0.05, {}),
    "tip_relief_height": (0.5, {"tip_relief": 0.05}),
    "crowning": (0.05, {}),
    "end_chamfer": (0.2, {}),
    "bore": (10, {}),
    "keyway": (True, {"bore": 10}),
    "keyway_width": (2, {"bore": 10, "keyway": True}),
    "keyway_depth": (2, {"bore": 10, "keyway": True}),
    "bore_flat": (9, {"bore": 10}),
    "hex_bore": (10, {}),
    "bore_spline": ("N 16x1x14", {}),
    "hub_diameter": (22, HUB),
    "hub_length": (6, HUB),
    "holes": (4, HOLES),
    "hole_diameter": (3, HOLES),
    "hole_circle": (
        lambda base: (
            30
            if base.kind == "cluster"
            else each_gear(base, lambda gear: gear.root_diameter + (6 if gear.internal else -9))
        ),
        HOLES,
    ),
    "second_hub_diameter": (22, SECOND_HUB),
    "second_hub_length": (6, SECOND_HUB),
    "shaft_diameters": ((20, 15), SHAFT),
    "shaft_lengths": ((5, 8), SHAFT),
    "second_shaft_diameters": ((20, 15), SECOND_SHAFT),
    "second_shaft_lengths": ((5, 8), SECOND_SHAFT),
    "web_width": (5, {}),
    "web_diameter": (30, {"web_width": 5}),
    "bore_chamfer": (0.5, {"bore": 10}),
    "hub_chamfer": (0.5, HUB),
    "set_screw_diameter": (3, SET_SCREW),
    "set_screw_offset": (2, SET_SCREW),
    "set_screw_angle": (90, SET_SCREW),
    "mounting_holes": (3, MOUNTING),
    "mounting_hole_diameter": (3, MOUNTING),
    "mounting_hole_spacing": (8, MOUNTING),
    "mounting_hole_offset": (4, MOUNTING),
    "mounting_hole_height": (3, MOUNTING),
    "counterbore_diameter": (5, COUNTERBORE),
    "counterbore_depth": (4, COUNTERBORE),
    "gap": (3, {}),
    "neck_diameter": (30, {}),
    "phase_angle": (3, {}),
    "length": (40, {}),
    "pitch_height": (8, {}),
    "height": (11.8, {}),
    "mounting_distance": (40.5, {}),
    "center_distance": (lambda base: base.center_distance + 0.5, {}),
    "split": ("equal", "fitted"),
    "tips": ("involute", {"shift": -0.3}),
    "shaft_angle": (60, {}),
    "working_helix_angle": (40, {}),
    "planets": (4, {}),
    "stepped_teeth": ((27, 87), STEPPED),
    "stepped_module": (1.98, STEPPED),
    "stepped_face_width": (12, STEPPED),
    "stepped_gap": (5, STEPPED),
    "carrier": (True, {}),
    "carrier_diameter": (200, {"carrier": True}),
    "carrier_width": (7, {"carrier": True}),
    "carrier_bore": (9, {"carrier": True}),
    "carrier_pin_diameter": (9, {"carrier": True}),
}
REPORTING = {
    "accuracy_class": (6, {}),
    "quality_number": (8, {}),
    "milling": (True, {}),
    "index_ratio": (72, {"milling": True}),
    "index_circles": ((36, 41, 60), {"milling": True}),
    "leadscrew_pitch": (4, {"milling": True, "helix_angle": 20}),
    "change_gears": ((20, 30, 45, 50), {"milling": True, "helix_angle": 20}),
    "span_teeth": (2, {}),
    "ball_diameter": (4.1, {}),
    "measured_span": (lambda base: each_gear(base, lambda gear: report(gear)["span"]["value"]), {}),
    "measured_over_balls": (
        lambda base: each_gear(base, lambda gear: report(gear)["over_balls"]["value"]),
        {"ball_diameter": 3.5},
    ),
    "hardened": (True, {"addendum_factor": 1.2, "dedendum_factor": 1.45, "pressure_angle": 27}),
    "tool_diameter": (3, {}),
    "min_feature": (2, {}),
    "hob_diameter": (40, {"hub_diameter": 100, "hub_length": 5}),
    "center_distance_tolerance": ("js7", {}),
}


def each_gear(design, value):
    parts = design.parts.values() if hasattr(design, "parts") else getattr(design, "gears", [design])
    return tuple(value(part) for part in parts if isinstance(part, Gear))


def prepared(base, needs):
    if needs == "ring":
        return base if isinstance(base, Planetary) else base.replace(internal=True)
    if needs == "fitted":
        teeth = (24, 33, 90) if isinstance(base, Planetary) else base.given["teeth"]
        return base.replace(teeth=teeth, shift="auto")
    return base.replace(**needs)


# Many inputs start from the same parts, and planets are all one part.
@lru_cache(32)
def triangles(part):
    return triangles_of(part, 0.05)


def made(design):
    solids = (triangles(placement.part).placed(placement) for placement in placements_of(design, "part"))
    return np.concatenate([solid.vertices for solid in solids])


def without(node, name):
    if isinstance(node, dict):
        return {key: without(value, name) for key, value in node.items() if key != name}
    return [without(item, name) for item in node] if isinstance(node, list) else node


@pytest.mark.parametrize(
    ("base", "name"),
    [
        pytest.param(base, name, id=f"{type(base).__name__}-{name}")
        for base in BASES
        for name in base.input_names
        if not is_of_load(name, base.input_names)  # tests/rating has those
    ],
)
def test_input_acts(base, name):
    value, needs = (SHAPING | REPORTING)[name]
    before = prepared(base, needs)
    after = before.replace(**{name: value(before) if callable(value) else value})
    if name in SHAPING:
        first, second = made(before), made(after)
        assert first.shape != second.shape or np.abs(first - second).max() > 1e-3
    else:
        assert without(report(before), name) != without(report(after), name)
