"""Involute and generating maths. Lengths are mm, angles radians, and a point in a plane is `x + iy`."""
