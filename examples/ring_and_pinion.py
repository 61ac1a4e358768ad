"""A pinion in a ring: full tips would collide, so the ring's are cut back."""

from gearcad import Pair, check, export

pair = Pair.design(module=2, teeth=(20, 50), internal=True, backlash=0.1, rim_diameter=125, bore=12)
print(f"ring tip {pair.wheel.tip_diameter:.3f} mm, contact ratio {pair.contact_ratio.total:.2f}")
print("with full tips:", [finding.code for finding in check(pair.replace(tips="full"))])
export(pair, "out/{part}.dxf")
