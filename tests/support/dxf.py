"""Reading DXF files back."""

import ezdxf
import numpy as np
import shapely


def vertices_and_bulges(entity):
    if entity.dxftype() == "LWPOLYLINE":
        assert entity.closed
        rows = np.array(entity.get_points("xyb"))
    else:
        assert entity.is_closed
        rows = np.array([(*vertex.dxf.location.vec2, vertex.dxf.bulge) for vertex in entity.vertices])
    return rows[:, 0] + 1j * rows[:, 1], rows[:, 2]


def entity_points(entity, per_piece):
    """Points along a closed entity as x + iy, without the last."""
    if entity.dxftype() == "CIRCLE":
        turn = np.linspace(0, 2 * np.pi, 90 * per_piece, endpoint=False)
        return complex(*entity.dxf.center.vec2) + entity.dxf.radius * np.exp(1j * turn)
    t = np.arange(per_piece) / per_piece
    if entity.dxftype() == "SPLINE":
        from scipy.interpolate import BSpline

        poles, knots = np.array(entity.control_points), np.array(entity.knots)
        assert np.array_equal(poles[0], poles[-1])
        breaks = np.unique(knots)
        points = BSpline(knots, poles, entity.dxf.degree)(
            (breaks[:-1, None] + np.diff(breaks)[:, None] * t).ravel()
        )
        return points[:, 0] + 1j * points[:, 1]
    starts, bulges = vertices_and_bulges(entity)
    sweep = np.where(bulges == 0, 1e-30, 4 * np.arctan(bulges))[:, None]
    shares = np.sin(t * sweep / 2) / np.sin(sweep / 2) * np.exp(0.5j * (t - 1) * sweep)
    return (starts[:, None] + (np.roll(starts, -1) - starts)[:, None] * shares).ravel()


def read_contours(path, per_piece=8):
    """The points of each cut path, in the file's order."""
    return [
        entity_points(each, per_piece) for each in ezdxf.readfile(path).modelspace().query('*[layer=="CUT"]')
    ]


def read_polygon(path, per_piece=24):
    """The part in a file that holds one, whose edge comes after its holes."""
    *holes, outer = (np.column_stack([each.real, each.imag]) for each in read_contours(path, per_piece))
    return shapely.Polygon(outer, holes)
