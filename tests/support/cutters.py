"""Simulated cutting. A cutter is rolled past each point, and its nearest approach is found by search.

No envelope, trochoid or form circle is worked out here, so nothing is shared with the generator. A result is
the signed distance to the surface that is left: positive in the air, negative in the metal.
"""

from dataclasses import dataclass
from math import acos, cos, pi, radians, sin, tan

import numpy as np
from scipy.optimize import brentq


def nearest_approach(distance, centres, extent, steps=601):
    """The least of `distance(rolls)` for each point, over rolls within `extent` of its centre."""
    grid = np.linspace(-extent, extent, steps)
    coarse = distance(centres[:, None] + grid)
    dips = (coarse <= np.roll(coarse, 1, axis=1)) & (coarse <= np.roll(coarse, -1, axis=1))
    # The straight flank and the corner pass a point at different times, so follow up several dips.
    best = np.full(len(centres), np.inf)
    for start in np.argsort(np.where(dips, coarse, np.inf), axis=1)[:, :3].T:
        middle, width = centres + grid[start], grid[1] - grid[0]
        for _ in range(8):
            rolls = middle[:, None] + np.linspace(-width, width, 11)
            found = distance(rolls)
            middle, width = rolls[np.arange(len(rolls)), found.argmin(axis=1)], width / 5
        best = np.minimum(best, found.min(axis=1))
    return best


@dataclass
class Hobbing:
    module: float
    teeth: int
    tip_diameter: float
    shift: float = 0.0
    pressure_angle: float = 20.0
    helix_angle: float = 0.0
    dedendum_factor: float = 1.25
    root_fillet_factor: float = 0.38
    fold_at: float = np.inf
    """The height at which a herringbone's helix turns back."""

    def rack_distance(self, across, up):
        """To the cutter, in its normal section: across from the middle of a tooth, up from the datum line."""
        m, alpha = self.module, radians(self.pressure_angle)
        rounding = m * self.root_fillet_factor
        corner_up = rounding - m * self.dedendum_factor
        corner_across = pi * m / 4 + corner_up * tan(alpha) - rounding / cos(alpha)
        u, v = np.abs(across) - corner_across, up - corner_up
        off_flank, up_flank = u * cos(alpha) - v * sin(alpha), u * sin(alpha) + v * cos(alpha)
        return np.where((u > 0) & (up_flank < 0), np.hypot(u, v), np.maximum(off_flank, -v)) - rounding

    def distance(self, points):
        """For rows of x, y, z."""
        beta, z = radians(self.helix_angle), self.teeth
        r = self.module * z / (2 * cos(beta))
        radius, angle = np.hypot(points[:, 0], points[:, 1]), np.arctan2(points[:, 1], points[:, 0])
        height = np.minimum(points[:, 2], 2 * self.fold_at - points[:, 2])
        # How far round the point lies from the middle of the nearest gap.
        from_gap = (angle - height * tan(beta) / r) % (2 * pi / z) - pi / z

        def at(rolls):
            seen = radius[:, None] * np.exp(1j * (from_gap[:, None] + rolls))
            return self.rack_distance(
                (seen.imag - r * rolls) * cos(beta), seen.real - r - self.shift * self.module
            )

        root = r + self.module * (self.shift - self.dedendum_factor)
        extent = acos(max(root, 0) / (self.tip_diameter / 2)) + pi / z
        return np.maximum(-nearest_approach(at, -from_gap, extent), radius - self.tip_diameter / 2)


@dataclass
class Shaping:
    """A pinion cutter in a ring, both seen in the transverse section."""

    module: float
    teeth: int
    tip_diameter: float
    shift: float
    cutter_teeth: int
    cutter_shift: float
    cutter_tip_diameter: float
    root_fillet_factor: float
    pressure_angle: float = 20.0
    helix_angle: float = 0.0
    fold_at: float = np.inf

    def distance(self, points):
        m, z, z0, beta = self.module, self.teeth, self.cutter_teeth, radians(self.helix_angle)
        alpha_n = radians(self.pressure_angle)
        alpha = np.arctan(tan(alpha_n) / cos(beta))
        base, rounding = m * z0 / (2 * cos(beta)) * cos(alpha), m * self.root_fillet_factor

        def inv(angle):
            return np.tan(angle) - angle

        wanted = inv(alpha) - 2 * (self.shift + self.cutter_shift) * tan(alpha_n) / (z - z0)
        apart = base * (z / z0 - 1) / cos(brentq(lambda each: inv(each) - wanted, 1e-6, 1.5))
        # The cutter shrunk by its rounding has sharp corners, and still has involute flanks.
        on_base = (pi / 2 + 2 * self.cutter_shift * tan(alpha_n)) / z0 + inv(alpha) - rounding / base
        top = self.cutter_tip_diameter / 2 - rounding
        corner_angle = on_base - inv(acos(base / top))
        corner, flank_up = top * np.exp(1j * corner_angle), np.exp(1j * (corner_angle - acos(base / top)))

        radius, angle = np.hypot(points[:, 0], points[:, 1]), np.arctan2(points[:, 1], points[:, 0])
        height = np.minimum(points[:, 2], 2 * self.fold_at - points[:, 2])
        from_gap = (angle - 2 * height * sin(beta) / (m * z)) % (2 * pi / z) - pi / z

        def at(rolls):
            seen = (radius[:, None] * np.exp(1j * (from_gap[:, None] + rolls)) - apart) * np.exp(
                -1j * rolls * z / z0
            )
            seen = seen.real + 1j * np.abs(seen.imag)
            r, theta = np.abs(seen), np.angle(seen)
            off_flank = base * (theta - on_base + inv(np.arccos(np.minimum(base / r, 1))))
            past_corner = (theta > corner_angle) & (((seen - corner) / flank_up).real > 0)
            found = np.where(past_corner, np.abs(seen - corner), np.maximum(off_flank, r - top)) - rounding
            return np.where(r < base, 1 + base - r, found)

        cut = nearest_approach(at, -from_gap, min(pi * z0 / z, 4 / (z - z0) ** 0.5), 1201)
        return np.maximum(-cut, self.tip_diameter / 2 - radius)


def simulation_for(described):
    """The cutting that a gear's report describes, at the shift that its allowances ask for."""
    allowance = (described["upper_allowance"] + described["lower_allowance"]) / 2
    feed = allowance / (2 * described["module"] * tan(radians(described["pressure_angle"])))
    shared = ("module", "teeth", "tip_diameter", "pressure_angle", "helix_angle", "root_fillet_factor")
    settings = {name: described[name] for name in shared} | {"shift": described["shift"] + feed}
    settings["fold_at"] = described["face_width"] / 2 if described["herringbone"] else np.inf
    if not described["internal"]:
        return Hobbing(**settings, dedendum_factor=described["dedendum_factor"])
    cutter = {f"cutter_{name}": described["cutter"][name] for name in ("teeth", "shift", "tip_diameter")}
    return Shaping(**settings, **cutter)


def errors_in_plane(simulation, points):
    """Distances within the plane z = 0, which on a helical flank are longer than those in space."""
    flat = np.column_stack([points.real, points.imag, np.zeros(len(points))])
    found = simulation.distance(flat)
    if isinstance(simulation, Shaping) or not simulation.helix_angle:
        return np.abs(found)
    step = 1e-6 * simulation.module
    slopes = [(simulation.distance(flat + step * axis) - found) / step for axis in np.eye(3)[:2]]
    return np.abs(found) / np.clip(np.hypot(*slopes), 0.9 * cos(radians(simulation.helix_angle)), 1)
