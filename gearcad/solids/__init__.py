"""Parts in three dimensions: B-rep solids through the CAD kernel, and triangle meshes without it."""

from gearcad.solids import bevel_worm

# It registers its parts on import.
__all__ = ["bevel_worm"]
