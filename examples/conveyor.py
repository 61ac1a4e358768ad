"""Size a conveyor's drive from its load, then write the gears that it needs."""

from gearcad import Train, check, export

train = Train(
    input={"speed": "1440 rpm"},
    stages=[
        {"kind": "belt", "diameters": [90, "?"], "efficiency": 0.95},
        {"kind": "gear", "ratio": "4:1", "module": 3, "center_distance": 135, "efficiency": 0.98},
        {"kind": "drum", "diameter": 200},
    ],
    output={"velocity": "1.2 m/s", "force": "2 kN"},
)
setting = train.settings[0]
print(f"motor: {setting.input.power:.0f} W; large pulley: {setting.stages[0].diameters[1]:.1f} mm")
print(f"teeth: {setting.stages[1].teeth}")

# A finding's changes are its remedy, ready to apply.
for finding in check(train)[:1]:
    print(f"{finding.message}\n  {finding.remedy}")
    train = train.replace(**finding.changes)

print(*export(train, ["conveyor.svg", "conveyor/{part}.dxf"]), sep="\n")
