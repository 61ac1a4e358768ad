"""A part's outline as a shapely polygon."""

from typing import TYPE_CHECKING

import numpy as np

from gearcad.design import Design
from gearcad.meshes.mesh import single_part
from gearcad.numerics.curves import Points
from gearcad.numerics.elementary import Reals
from gearcad.outlines.contour import Outline
from gearcad.outlines.polyline import fit_chords
from gearcad.outlines.sections import outlines_of
from gearcad.vocabulary import Number, read_single

if TYPE_CHECKING:
    from shapely import MultiPolygon, Polygon

DEFAULT_TOLERANCE = 0.001


def to_polygon(part: Design, tolerance: Number = DEFAULT_TOLERANCE) -> "Polygon | MultiPolygon":
    """The outline of a part as cut, with its bore and holes, within `tolerance` mm.

    A cluster comes in several pieces, one for each gear; so can a bevel gear or worm, whose outline is its
    axial section.
    """
    from shapely import MultiPolygon

    within = read_single("tolerance", tolerance)
    pieces = [polygon_of(outline, within) for outline in outlines_of(single_part(part, "to_polygon"))]
    return pieces[0] if len(pieces) == 1 else MultiPolygon(pieces)


def polygon_of(outline: Outline, tolerance: float) -> "Polygon":
    from shapely import Polygon

    *holes, outer = (xy(fit_chords(contour, tolerance, outline.place)) for contour in outline.contours)
    return Polygon(outer, [hole[::-1] for hole in holes])


def xy(points: Points) -> Reals:
    return np.array(points, complex, order="C").view(float).reshape(-1, 2)
