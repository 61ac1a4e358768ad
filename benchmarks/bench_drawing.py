"""The drawing of a gear against its STEP file, as whole commands; and the chart of shifts, warm."""

import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from timing import GEARCAD, best_seconds, command_cost, verdict

from gearcad import Pair, export

GEARS = {
    "spur gear": "-m 2 -z 30 --fit cd25 --bore 20 --keyway --accuracy-class 7",
    "helical wheel": "-m 3 -z 71 --helix-angle 15 --bore 40 --keyway --holes 6 --hole-diameter 30",
    "300-tooth ring": "-m 4 -z 300 --internal",
}
PAIRS = {"pair": {"teeth": (17, 40)}, "internal pair": {"teeth": (20, 50), "internal": True}}


def main(folder: Path) -> bool:
    met = []
    for name, inputs in GEARS.items():
        command = [*GEARCAD, "gear", *inputs.split()]
        step, _ = command_cost([*command, "-o", str(folder / "gear.step")], 3)
        for suffix in ("pdf", "svg", "dxf"):
            seconds, _ = command_cost([*command, "--drawing", "-o", str(folder / f"gear.{suffix}")], 3)
            what = f"{name}, {suffix} drawing ({seconds:.2f} s) over STEP ({step:.2f} s)"
            met.append(verdict(what, seconds / step, most=2))
    for name, pair in PAIRS.items():
        chart = partial(export, Pair.design(module=2, **pair), folder / "shifts.svg", picture="shifts")
        met.append(verdict(f"{name}, chart of shifts in seconds", best_seconds(chart, 3), most=1))
    return all(met)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        sys.exit(0 if main(Path(scratch)) else 1)
