"""The gear pump of Baumgartner 1952, example A: fitted, checked, cured and written out."""

from gearcad import Pair, check, export, report

pump = Pair.design(module=2, teeth=9, center_distance=19.2, split="equal", tip_diameter=23.5, face_width=20)
span = report(pump)["gears"][0]["span"]
print(f"shift {pump.pinion.shift:.4f}, contact ratio {pump.contact_ratio.transverse:.2f}")
print(f"span {span['value']:.3f} mm over {span['teeth']} teeth")
export(pump, ["out/pump.step", "out/{part}.dxf"])

undercut = next(finding for finding in check(pump) if finding.code == "undercut")
print(f"{undercut.message}\n{undercut.remedy}")
cured = pump.replace(**undercut.changes)
print(f"cured at a centre distance of {cured.center_distance} mm")
