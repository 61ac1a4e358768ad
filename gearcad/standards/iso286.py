"""Centre distance tolerances js5 to js11 of ISO 286, in µm.

From a secondary source; IT7 agrees with STplus reports.
"""

from bisect import bisect_left

from gearcad.errors import refuse

_SIZE_UP_TO = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500)
_TOLERANCE = {
    "js5": (4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27),
    "js6": (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40),
    "js7": (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63),
    "js8": (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97),
    "js9": (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155),
    "js10": (40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250),
    "js11": (60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400),
}


def plus_or_minus(field: str, center_distance: float) -> float:
    """Half the tolerance in mm."""
    column = bisect_left(_SIZE_UP_TO, round(center_distance, 6))
    if column == len(_SIZE_UP_TO):
        cause = "the table ends at a centre distance of 500 mm; give the tolerance in mm"
        raise refuse("center_distance_tolerance", field, cause)
    return _TOLERANCE[field][column] / 2000
