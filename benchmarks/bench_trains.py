"""A train of 100 stages against one of 2, as whole commands."""

import json
import random
import sys
import tempfile
from pathlib import Path

from timing import GEARCAD, command_cost, verdict


def train(count: int, **gears: object) -> dict[str, object]:
    """Ratios that alternate about 1, no two stages alike, and one tooth count left to be found."""
    rng, speed, stages = random.Random(1), 1400.0, []
    for number in range(count):
        teeth: list[object] = [*sorted(rng.sample(range(30, 60), 2), reverse=number % 2 == 1)]
        speed *= teeth[0] / teeth[1]
        stages.append({"kind": "gear", "teeth": teeth, "efficiency": 0.99, **gears})
    stages[count // 2]["teeth"][0] = "?"
    return {"input": {"speed": "1400 1/min", "power": "7,5 kW"}, "stages": stages, "output": {"speed": speed}}


def seconds(document: dict[str, object], repeats: int = 5) -> float:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "train.json")
        path.write_text(json.dumps(document))
        return command_cost([*GEARCAD, "train", str(path)], repeats)[0]


def main() -> int:
    short, long = seconds(train(2)), seconds(train(100))
    print(f"2 stages: {short:.3f} s; 100 stages: {long:.3f} s")
    met = verdict("100 stages over 2 stages", long / short, most=2)
    short, long = seconds(train(2, module=2)), seconds(train(100, module=2), 3)
    print(
        f"with a real, checked pair in every stage: {short:.3f} s and {long:.3f} s ({long / short:.2f} times)"
    )
    box = {"kind": "gear", "choices": [{"teeth": [20 + step, 60 - step]} for step in range(10)]}
    print(f"1,000 settings: {seconds({'input': {'speed': 1400}, 'stages': [box] * 3}, 1):.3f} s")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
