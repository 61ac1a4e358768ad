"""Finding each figure, note and symbol of a view a place where it touches nothing."""

from collections.abc import Iterable, Mapping, Sequence
from math import inf

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from gearcad.graphics.drawing.pens import CENTER, DIMENSION, EXTENSION, HATCH, LEADER, SYMBOL
from gearcad.graphics.scene import shapes
from gearcad.graphics.scene.items import Circle, Fill, Item, Pen, Stroke, Text

CLEARANCE = 0.3
# The harm of each place that was passed over, of a break in an extension line, of two lines that cross,
# and of a line through a figure.
_FURTHER, _BREAK, _CROSSING, _OVERPRINT = 1, 10, 500, 5000

Placing = Sequence[Item]
"""One way to letter something: its text, and any line that leads to it."""


def with_labels(lines: Sequence[Item], labels: Iterable[Iterable[Placing]]) -> list[Item]:
    """The lines, and each label in turn in the first of its places that is clear."""
    items, taken = list(lines), _Taken()
    taken.add(lines)
    for placings in labels:
        chosen = taken.first_clear(placings)
        items += chosen
        taken.add(chosen)
    words = shapely.GeometryCollection(taken.lettered).buffer(0.6, join_style="mitre")
    figures = shapely.GeometryCollection(taken.figures).buffer(0.4, join_style="mitre")
    shapely.prepare([words, figures])
    gaps = {CENTER: words, HATCH: words, EXTENSION: figures}
    return [piece for item in items for piece in _broken(item, gaps)]


def ink(item: Item) -> BaseGeometry:
    """Text and symbols take up their whole area."""
    if isinstance(item, Text | Fill) or item.pen == SYMBOL:
        return shapes.path(item.points).convex_hull
    closed = isinstance(item, Stroke) and item.closed
    return shapes.path(np.append(item.points, item.points[0]) if closed else item.points)


class _Taken:
    """The paper that is in use."""

    def __init__(self) -> None:
        self.firm: list[BaseGeometry] = []
        self.lettered: list[BaseGeometry] = []
        self.pointing: list[BaseGeometry] = []
        self.extensions: list[BaseGeometry] = []
        self.figures: list[BaseGeometry] = []

    def add(self, items: Iterable[Item]) -> None:
        for item in items:
            if _drawn_with(item, EXTENSION):
                self.extensions.append(ink(item))
            elif not _drawn_with(item, CENTER, HATCH):
                self.firm.append(shape := ink(item))
                if isinstance(item, Text):
                    self.figures.append(shape)
                if _is_lettering(item):
                    self.lettered.append(shape)
                elif _drawn_with(item, DIMENSION, LEADER):
                    self.pointing.append(shape)

    def first_clear(self, placings: Iterable[Placing]) -> Placing:
        """The first whose lettering touches no line, and whose lines cross none that has an arrow."""
        firm, lettered, pointing = map(shapely.STRtree, (self.firm, self.lettered, self.pointing))
        extensions = shapely.STRtree(self.extensions)

        def harm(item: Item) -> int:
            shape = ink(item)
            near = (firm if _is_lettering(item) else lettered).query(shape, "dwithin", CLEARANCE + 0.2)
            crossed = pointing.query(shape, "crosses") if _drawn_with(item, DIMENSION, LEADER) else ()
            broken = extensions.query(shape, "dwithin", CLEARANCE + 0.2) if _is_lettering(item) else ()
            per_break = _BREAK if isinstance(item, Text) else _OVERPRINT
            return _OVERPRINT * len(near) + _CROSSING * len(crossed) + per_break * len(broken)

        best: Placing = ()
        least = inf
        for index, placing in enumerate(placings):
            total = _FURTHER * index
            for item in placing:
                if (total := total + harm(item)) >= least:
                    break
            if total < least:
                best, least = placing, total
            if least <= _FURTHER * (index + 1):
                break
        return best


def _drawn_with(item: Item, *pens: Pen) -> bool:
    return isinstance(item, Stroke | Circle) and item.pen in pens


def _is_lettering(item: Item) -> bool:
    return isinstance(item, Text) or _drawn_with(item, SYMBOL)


def _broken(item: Item, gaps: Mapping[Pen, BaseGeometry]) -> Sequence[Item]:
    """A drafter breaks these lines where a figure has to go."""
    if isinstance(item, Stroke | Circle) and item.pen in gaps and gaps[item.pen].intersects(ink(item)):
        return shapes.strokes(ink(item).difference(gaps[item.pen]), item.pen)
    return [item]
