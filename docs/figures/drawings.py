"""Remakes the images of docs/drawings.md."""

from pathlib import Path

from gearcad import Gear, Pair, export

IMAGES = Path(__file__).resolve().parent.parent / "images"

gear = Gear(
    module=2, teeth=30, fit="cd25", accuracy_class=7, bore=20, keyway=True, hub_diameter=36, hub_length=12
)
texts = {"title": "Drive gear", "drawing_number": "G-1042", "material": "16MnCr5"}
export(gear, IMAGES / "drawing.svg", drawing=True, **texts)

pair = Pair.design(module=2, teeth=(14, 40), center_distance=55, backlash=0.1)
for picture in ("mesh", "sliding", "shifts", "animation"):
    export(pair, IMAGES / f"picture-{picture}.svg", picture=picture)
