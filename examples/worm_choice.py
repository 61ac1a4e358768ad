"""Three ways to get 30:1 on a centre distance of 63 mm, and what each costs in efficiency."""

from gearcad import WormPair, report

for module, starts in ((3.15, 1), (1.6, 2), (1.12, 3)):
    pair = WormPair.design(module=module, teeth=(starts, 30 * starts), center_distance=63, friction=0.1)
    wires = report(pair)["worm"]["over_wires"]
    print(
        f"{starts} × module {module}: worm of {pair.worm_diameter:.1f} mm, "
        f"{wires['value']:.3f} mm over {wires['ball_diameter']:g} mm wires, "
        f"efficiency {pair.efficiency:.0%}{', self-locking' if pair.self_locking else ''}"
    )
