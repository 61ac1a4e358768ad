"""A herringbone planetary set to print, with play for the printer and a chamfer against elephant's foot."""

from gearcad import Planetary, check, export

gears = Planetary.design(
    module=1.5,
    teeth=(18, 18, 54),
    planets=3,
    helix_angle=25,
    herringbone=True,
    face_width=12,
    backlash=0.25,
    end_chamfer=0.3,
    min_feature=0.4,
    bore=(5, 8, "auto"),
    bore_flat=(4.5, "auto", "auto"),
)
print(f"ratio {gears.ratio:g}:1 with the ring held")
for finding in check(gears):
    print(f"{finding.severity}: {finding.message}")
export(gears, "out/planetary.3mf", tolerance=0.02)
