"""A set of change gears for a lathe: a DXF of each, and one table of inspection sizes."""

from gearcad import Gear, build, save

gears = {
    f"z{teeth}": Gear(module=1, teeth=teeth, face_width=8, bore=12, keyway=True, fit="cd25")
    for teeth in (30, 35, 40, 45, 50, 60, 80, 127)
}
save(gears, "change-gears.toml")
results = build(gears, "change-gears/{name}.dxf", table="change-gears.xlsx")

for gear in results["designs"]:
    span = gear["span"]
    print(f"{gear['name']:>5}: span over {span['teeth']:>2} teeth, {span['min']:.3f} to {span['max']:.3f} mm")
