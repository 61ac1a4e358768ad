"""The involute function and the relations between normal and transverse section."""

from math import asin, atan, cos, sin, tan


def inv(angle: float) -> float:
    return tan(angle) - angle


def inverse_inv(value: float) -> float:
    """The angle whose involute function is `value`, for `value` >= 0."""
    if value < 1e-12:
        return float((3 * max(value, 0.0)) ** (1 / 3))
    # Both starts lie above the answer, from where Newton's method falls monotonically.
    angle = min(float((3 * value) ** (1 / 3)), atan(value + 1.5708))
    for _ in range(40):
        step = (inv(angle) - value) / tan(angle) ** 2
        angle -= step
        if step < 1e-14:
            break
    return angle


def transverse_pressure_angle(alpha_n: float, beta: float) -> float:
    return atan(tan(alpha_n) / cos(beta))


def base_helix_angle(alpha_n: float, beta: float) -> float:
    return asin(sin(beta) * cos(alpha_n))
