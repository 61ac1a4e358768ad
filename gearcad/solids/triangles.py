"""Watertight triangle meshes, made straight from the exact sections."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil

import numpy as np
from numpy.typing import NDArray

from gearcad.design import Design
from gearcad.dispatch import PerKind
from gearcad.errors import GearError, refuse
from gearcad.geometry.segments import Points, Reals
from gearcad.meshes.mesh import Placement, axes_of
from gearcad.outlines.chords import chord_ends
from gearcad.outlines.contour import refuse_too_fine
from gearcad.outlines.polygon import xy
from gearcad.parts.gear import Gear
from gearcad.parts.rack import Rack
from gearcad.solids.body import Band, Place, Wall, body_of

Indices = NDArray[np.intp]
MOST_TRIANGLES = 20_000_000


@dataclass(frozen=True)
class Triangles:
    vertices: Reals
    faces: Indices
    """Anticlockwise, seen from outside."""

    def placed(self, placement: Placement) -> "Triangles":
        return Triangles(self.vertices @ axes_of(placement) + placement.origin, self.faces)


def default_tolerance(part: Design) -> float:
    """Finer than printers resolve, at a file size that slicers load quickly."""
    return min(0.0025 * float(getattr(part, "module", 2.0)), 0.01)


@PerKind
def triangles_of(part: Design, tolerance: float) -> Triangles:
    """The surface of a part in its own frame, within `tolerance` mm."""
    raise GearError(f"a {type(part).__name__} has no solid")


@triangles_of.register
def _of_walls(part: Gear | Rack, tolerance: float) -> Triangles:
    body = body_of(part)
    blocks: list[Reals] = []
    faces: list[Indices] = []
    rims: dict[tuple[Wall, float], Indices] = {}
    for wall in body.walls:
        points, heights = _layers(wall, tolerance)
        grid = sum(map(len, blocks)) + np.arange(points.size).reshape(points.shape)
        blocks.append(np.column_stack([xy(points.ravel()), np.repeat(heights, points.shape[1])]))
        faces.append(tube(grid)[:, ::-1] if wall.is_hole else tube(grid))
        rims[wall, wall.bands[0].low], rims[wall, wall.bands[-1].high] = grid[0], grid[-1]
    vertices = np.concatenate(blocks)
    for cap in body.caps:
        filled = fill(vertices[:, :2], [rims[wall, cap.z] for wall in (cap.outer, *cap.inner)])
        faces.append(filled if cap.faces_up else filled[:, ::-1])
    return Triangles(vertices[:, [1, 2, 0]] if body.lies_along_z else vertices, np.concatenate(faces))


def tube(grid: Indices) -> Indices:
    """Two triangles for each cell of a grid whose rows are closed, anticlockwise and stacked upwards."""
    low, high = grid[:-1], grid[1:]
    low_next, high_next = np.roll(low, -1, axis=1), np.roll(high, -1, axis=1)
    return np.stack([low, low_next, high_next, low, high_next, high], axis=-1).reshape(-1, 3)


def fill(plane: Reals, rings: Sequence[Indices]) -> Indices:
    """Anticlockwise triangles that cover the first ring of vertices less the others."""
    import shapely

    polygon = shapely.Polygon(plane[rings[0]], [plane[ring] for ring in rings[1:]])
    corners = shapely.get_coordinates(shapely.constrained_delaunay_triangles(polygon)).reshape(-1, 4, 2)[
        :, :3
    ]
    used = np.concatenate(rings)
    known, wanted = plane[used] @ [1, 1j], corners @ [1, 1j]
    order = np.argsort(known)
    faces = used[order[np.searchsorted(known[order], wanted)]]
    clockwise = ((wanted[:, 1] - wanted[:, 0]).conj() * (wanted[:, 2] - wanted[:, 0])).imag < 0
    return np.where(clockwise[:, None], faces[:, ::-1], faces)


def _layers(wall: Wall, tolerance: float) -> tuple[Points, Reals]:
    """Closed rows of points, and the height of each row."""
    flat = len(wall.bands) == 1 and wall.bands[0].uniform and not wall.twist(wall.bands[0].high).angle
    heights = sorted({z for band in wall.bands for z in (band.low, (band.low + band.high) / 2, band.high)})
    ends = {
        place: chord_ends([wall.segment(place, z) for z in heights], tolerance if flat else tolerance / 2)
        for place in wall.places
    }
    per_row = sum((len(u) - 1) * wall.layout[place[0]].count for place, u in ends.items())
    refuse_too_fine(per_row, tolerance)
    rows, levels = [], []
    for band in wall.bands:
        count = 1 if flat else _layer_count(wall, band, ends, tolerance / 2)
        if 2 * count * per_row * len(wall.bands) > MOST_TRIANGLES:
            cause = f"this part would take over {MOST_TRIANGLES:,} triangles; use a larger tolerance"
            raise refuse("tolerance", tolerance, cause)
        v = np.linspace(0, 1, count + 1)[0 if band is wall.bands[0] else 1 :]
        columns = []
        for index, run in enumerate(wall.layout):
            period = np.concatenate(
                [wall.sample(at, band, u[:-1], v) for at, u in ends.items() if at[0] == index]
            )
            columns += [copy.points(period) for copy in run.copies()]
        rows.append(np.concatenate(columns).T)
        levels.append(band.heights(v))
    return np.concatenate(rows), np.concatenate(levels)


def _layer_count(wall: Wall, band: Band, ends: dict[Place, Reals], tolerance: float) -> int:
    count = 1 + int(abs(wall.twist(band.high).angle - wall.twist(band.low).angle) / 0.3)
    while count < 100_000:
        # Every layer of a uniform band is the same, turned.
        v = np.linspace(0, 1, 2 * count + 1)[: 3 if band.uniform else None]
        error = max(_warp(wall.sample(place, band, u, v), band.heights(v)) for place, u in ends.items())
        if error <= tolerance:
            break
        count = ceil(count * min(max((error / tolerance) ** 0.5, 1.1), 10))
    return count


def _warp(points: Points, heights: Reals) -> float:
    """How far the cells' sides and diagonals stand off the rows of points that lie halfway up them."""
    grid = np.stack([points.real, points.imag, np.broadcast_to(heights, points.shape)], axis=-1)
    low, middle, high = grid[:, :-2:2], grid[:, 1::2], grid[:, 2::2]
    normals = np.cross(np.diff(middle, axis=0), (high - low)[1:] + (high - low)[:-1])
    normals /= np.linalg.norm(normals, axis=-1, keepdims=True)
    side = (low + high) / 2 - middle
    diagonal = (low[:-1] + high[1:] - middle[:-1] - middle[1:]) / 2
    return max(float(np.abs((each * normals).sum(axis=-1)).max()) for each in (side[:-1], side[1:], diagonal))
