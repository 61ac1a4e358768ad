"""One report structure, shown as JSON or laid out for reading."""

from gearcad.reports import layouts, meshes, parts
from gearcad.reports.structure import report

# These modules register their kinds on import.
__all__ = ["layouts", "meshes", "parts", "report"]
