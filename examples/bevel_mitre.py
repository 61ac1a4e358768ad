"""A pair of spiral mitre gears for a printer: loose enough to run, with hubs and D-shaped bores."""

from gearcad import BevelPair, check, export

pair = BevelPair.design(
    module=2,
    teeth=(18, 18),
    spiral_angle=30,
    backlash=0.2,
    bore=5,
    bore_flat=4.5,
    hub_diameter=16,
    hub_length=8,
    mounting_distance=32,
)

print(f"contact ratio {pair.contact_ratio.total:.2f}, {len(check(pair))} findings")
for name, gear in pair.parts.items():
    print(f"{name}: its hub ends {gear.mounting_distance:g} mm from the other shaft's axis")
export(pair, "mitre-{part}.stl", tolerance=0.02)
