"""Exact 2D contours of parts, and the arcs, splines and chords that are fitted to them."""

from gearcad.outlines import axial

# It registers its parts on import.
__all__ = ["axial"]
