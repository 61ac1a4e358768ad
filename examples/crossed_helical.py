"""Two ways to fit crossed helical gears into a housing of 52 mm (Baumgartner 1952, example E)."""

from gearcad import CrossedPair, export

by_helix = CrossedPair.design(module=2, teeth=(16, 20), center_distance=52, face_width=18)
print("helix angles", [round(gear.helix_angle, 3) for gear in by_helix.gears])

by_shift = by_helix.replace(working_helix_angle=45)
print("shifts", [round(gear.shift, 4) for gear in by_shift.gears])
export(by_shift, "out/crossed.stl")
