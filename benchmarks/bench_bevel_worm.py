"""Building bevel and worm solids, against the time that py-gearworks takes for one bevel gear."""

import sys

from timing import best_seconds, peer_seconds, verdict

from gearcad import BevelPair, WormPair, to_solid


def bevel_gear() -> None:
    to_solid(BevelPair.design(module=3, teeth=(20, 40), face_width=22).pinion)


def worm_pair() -> None:
    for part in WormPair.design(module=3, teeth=(2, 30), worm_diameter=44).parts.values():
        to_solid(part)


def main() -> int:
    # The same pinion: the peer takes the whole cone angle, in radians.
    gear = "BevelGear(number_of_teeth=20, module=3, cone_angle=2 * atan(20 / 40), height=22)"
    peer = peer_seconds("from math import atan; from py_gearworks import BevelGear", f"{gear}.build_part()")
    bevel, worm = best_seconds(bevel_gear), best_seconds(worm_pair)
    print(f"bevel gear {bevel:.3f} s, worm pair {worm:.3f} s; the peer's bevel gear {peer:.3f} s")
    met = [
        verdict("20-tooth bevel gear, times as fast as the peer", peer / bevel, least=5),
        verdict("worm pair, as a share of the peer's one bevel gear", worm / peer, most=1),
    ]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
