"""Exact 2D contours of parts, and the arcs, splines and chords that are fitted to them."""
