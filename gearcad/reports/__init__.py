"""One report structure, shown as JSON or laid out for reading."""

from importlib import import_module

from gearcad.design import Design
from gearcad.reports import layouts, meshes, parts
from gearcad.reports.structure import Report, describe, report

# These modules register their kinds on import.
__all__ = ["layouts", "meshes", "parts", "report"]


@describe.register
def _bevel_and_worm(design: Design) -> Report:
    """Their keys and layouts load late, to keep a gear's report quick."""
    import_module("gearcad.reports.bevel_worm")
    found = describe.dispatch(type(design))
    return (describe.dispatch(object) if found is _bevel_and_worm else found)(design)
