"""Remakes the pictures of docs/bevel-and-worm.md."""

from pathlib import Path

from PIL import Image

from gearcad import BevelPair, WormPair, export

IMAGES = Path(__file__).resolve().parent.parent / "images"
BODY = {"bore": (10, 20), "keyway": (False, True), "hub_diameter": (20, 40), "hub_length": 10}
PAIRS = {
    "bevel": BevelPair.design(module=3, teeth=(14, 28), spiral_angle=35, shift=0.3, **BODY),
    "worm": WormPair.design(module=3, teeth=(2, 30), **BODY),
}

for name, pair in PAIRS.items():
    (path,) = export(pair, IMAGES / f"{name}.png")
    Image.open(path).convert("RGB").resize((1000, 500), Image.LANCZOS).quantize(96).save(path, optimize=True)
