"""What the 2D formats share: the paths to cut."""

import warnings

from gearcad.design import Design
from gearcad.errors import GearWarning
from gearcad.formats.options import Options
from gearcad.outlines.contour import Outline
from gearcad.outlines.kerf import with_kerf
from gearcad.outlines.polygon import DEFAULT_TOLERANCE
from gearcad.outlines.sections import outlines_of


def cut_paths(design: Design, options: Options) -> tuple[list[Outline], float]:
    """The outlines with their kerf, and the tolerance to fit them to."""
    if design.family == "bevel_worm":
        message = (
            "a bevel or worm part's DXF or SVG is an axial section, for turning the blank; STEP has the teeth"
        )
        warnings.warn(message, GearWarning, stacklevel=2)
    outlines = [with_kerf(outline, options.get("kerf", 0.0)) for outline in outlines_of(design)]
    return outlines, options.get("tolerance", DEFAULT_TOLERANCE)
