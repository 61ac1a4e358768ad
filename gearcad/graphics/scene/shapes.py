"""Between shapely's geometry, which clips and joins, and the items of a page."""

from collections.abc import Iterator
from typing import cast

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from gearcad.graphics.scene.items import Fill, Pen, Stroke
from gearcad.numerics.curves import Points
from gearcad.outlines.polygon import xy


def area(points: Points) -> BaseGeometry:
    return shapely.make_valid(shapely.Polygon(xy(points)), method="structure")


def box(low: complex, high: complex) -> shapely.Polygon:
    return shapely.box(low.real, low.imag, high.real, high.imag)


def path(points: Points) -> shapely.LineString:
    return cast(shapely.LineString, shapely.linestrings(xy(points)))


def points_of(shape: BaseGeometry) -> Points:
    return np.asarray(shapely.get_coordinates(shape) @ np.array([1, 1j]))


def strokes(shape: BaseGeometry, pen: Pen) -> list[Stroke]:
    """Its lines, and the edges of its areas."""
    lines = [piece.boundary if isinstance(piece, shapely.Polygon) else piece for piece in _pieces(shape)]
    return [
        Stroke(points_of(run)[: -1 if run.is_closed else None], pen, run.is_closed)
        for piece in lines
        for run in _pieces(piece)
        if run.length > 1e-6
    ]


def fills(shape: BaseGeometry, colour: str, opacity: float = 1.0) -> list[Fill]:
    areas = (shapely.orient_polygons(piece) for piece in _pieces(shape) if isinstance(piece, shapely.Polygon))
    return [
        Fill(points_of(area.exterior), colour, tuple(map(points_of, area.interiors)), opacity)
        for area in areas
    ]


def _pieces(shape: BaseGeometry) -> Iterator[BaseGeometry]:
    if hasattr(shape, "geoms"):
        for part in shape.geoms:
            yield from _pieces(part)
    elif not shape.is_empty:
        yield shape
