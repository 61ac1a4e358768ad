"""Cylindrical gears beside py-gearworks: warm, from a cold start, and as they grow."""

import os
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from statistics import geometric_mean, median

from timing import GEARCAD, best_seconds, command_cost, peer_python, peer_seconds, verdict

from gearcad import Gear, export
from gearcad.teeth.tool_choice import machined_tooth

PEER_SETUP = "import math, build123d, py_gearworks as peer"
# The peer is timed twice: with the same depth and a root fillet, and with its default root, which has none.
SAME_ROOT, DEFAULT_ROOT = ", dedendum_coefficient=1.25, root_fillet=0.38", ""
GEARS = {
    "spur z9": ({"teeth": 9}, "peer.SpurGear(9, module=2, height=20{})"),
    "spur z20": ({"teeth": 20}, "peer.SpurGear(20, module=2, height=20{})"),
    "helical z26": (
        {"teeth": 26, "helix_angle": 15},
        "peer.HelicalGear(26, math.radians(15), module=2, height=20{})",
    ),
}
RING = ({"teeth": 60, "internal": True}, "peer.SpurRingGear(60, module=2, height=20)")
GROWING = (20, 200, 2000)  # teeth
BODY = {"bore": 12, "keyway": True, "hub_diameter": 24, "hub_length": 10}
PROTUBERANCE = {"dedendum_factor": 1.4, "root_fillet_factor": 0.35, "protuberance": 0.13}


def to_step(**inputs: object) -> None:
    export(Gear.from_inputs({"module": 2, "face_width": 20, **inputs}), "ours.step")


def peer_to_step(gear: str) -> str:
    return f"build123d.export_step({gear}.build_part(), 'peer.step')"


def speedup(name: str, inputs: dict, peer_gear: str) -> float:
    runs = [
        (best_seconds(partial(to_step, **inputs), 9), peer_seconds(PEER_SETUP, peer_to_step(peer_gear), 2))
        for _ in range(3)
    ]
    ours, theirs = map(min, zip(*runs, strict=True))
    print(f"     {name}: {ours * 1000:.0f} ms, peer {theirs * 1000:.0f} ms")
    return theirs / ours


def warm() -> list[bool]:
    same, default = (
        geometric_mean(speedup(name, inputs, peer.format(root)) for name, (inputs, peer) in GEARS.items())
        for root in (SAME_ROOT, DEFAULT_ROOT)
    )
    plain, mounted = (best_seconds(partial(to_step, teeth=20, **body), 15) for body in ({}, BODY))
    return [
        verdict("build and write STEP, times as fast as the peer", same, least=3),
        verdict("the same, the peer with its default root", default, least=12),
        verdict("the same for a ring", speedup("ring z60", *RING), least=2),
        verdict("bore, keyway and hub, time over a plain gear's", mounted / plain, most=1.5),
        *real_cutters(),
    ]


def real_cutters() -> Iterator[bool]:
    def afresh(**inputs: object) -> None:
        machined_tooth.cache_clear()
        to_step(**inputs)

    for name, gear in {"spur z20": {"teeth": 20}, "helical z60": {"teeth": 60, "helix_angle": 15}}.items():
        plain, ground = (
            best_seconds(partial(afresh, **gear, **tool), 15)
            for tool in ({}, PROTUBERANCE | {"grinding_stock": 0.08})
        )
        yield verdict(
            f"{name} with protuberance and ground, time over a plain gear's", ground / plain, most=1.5
        )


def cold() -> list[bool]:
    ours = command_cost([*GEARCAD, "gear", "-m", "2", "-z", "20", "-b", "20", "-o", "ours.step"])
    peer_gear = GEARS["spur z20"][1].format(SAME_ROOT)
    theirs = command_cost([peer_python(), "-c", f"{PEER_SETUP}; {peer_to_step(peer_gear)}"], 3)
    print(
        f"     command: {ours[0]:.2f} s and {ours[1]:.0f} MB, peer {theirs[0]:.2f} s and {theirs[1]:.0f} MB"
    )
    met = [
        verdict("whole command, times as fast as the peer", theirs[0] / ours[0], least=2),
        verdict("its memory over the peer's", ours[1] / theirs[1], most=1),
    ]
    pump = "pair -m 2 -z 9 9 -a 19.2 --split equal --tip-diameter 23.5 -b 20"
    troubled = "pair -m 2 -z 20 40 -a 57"
    for name, command in (
        ("a gear's", "gear -m 2 -z 20"),
        ("the pump's", pump),
        ("a jammed pair's", troubled),
    ):
        # In turn, so that other work on the machine slows both alike.
        both = ([*GEARCAD, *command.split()], [sys.executable, "-c", "import numpy"])
        runs = [[command_cost(words, 2)[0] for words in both] for _ in range(8)]
        seconds, numpy = map(min, zip(*runs, strict=True))
        met.append(verdict(f"{name} report ({seconds:.2f} s) over importing numpy", seconds / numpy, most=3))
    return met


def step_seconds(teeth: int, gears: int) -> float:
    return best_seconds(lambda: [to_step(teeth=teeth) for _ in range(gears)], 1) / gears


def growth() -> list[bool]:
    """Ten times the teeth; start-up is left out of both time and memory."""
    met = []
    # In turn and 2,000 teeth at a time, so that other work on the machine slows all alike: the best of
    # short runs would find a quiet moment that no long run gets.
    rounds = [[step_seconds(teeth, GROWING[-1] // teeth) for teeth in GROWING] for _ in range(8)]
    seconds = dict(zip(GROWING, map(median, zip(*rounds, strict=True)), strict=True))
    for few, many in pairwise(seconds):
        what = f"step time, {many:,} teeth ({seconds[many]:.2f} s) over {few}"
        met.append(verdict(what, seconds[many] / seconds[few], most=11))
    for suffix in ("dxf", "stl"):
        gears = [Gear(module=2, teeth=teeth, face_width=20) for teeth in (200, 2000)]
        small, large = (best_seconds(partial(export, gear, f"ours.{suffix}"), 2) for gear in gears)
        met.append(verdict(f"{suffix} time, 2,000 teeth ({large:.2f} s) over 200", large / small, most=13))
    least, small, large = (
        command_cost([*GEARCAD, "gear", "-m", "2", "-z", teeth, "-b", "20", "-o", "ours.step"], 1)[1]
        for teeth in ("20", "200", "2000")
    )
    per_tooth = ((large - least) / 1980) / ((small - least) / 180)
    return [*met, verdict(f"step memory a tooth, 2,000 teeth ({large:.0f} MB) over 200", per_tooth, most=1.3)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        results = cold() + growth() + warm()
    sys.exit(not all(results))
