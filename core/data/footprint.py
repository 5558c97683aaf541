"""The area that points cover: it follows a river or a field, where a convex hull would not."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import ndimage
from scipy.spatial import ConvexHull, Delaunay
from shapely.geometry import MultiPoint, Polygon
from shapely.ops import polygonize, unary_union

from ..runtime.arrays import Array, diameter, typical_spacing

# In diameters of the points: the detail that is kept, and gaps that are always and never bridged.
_DETAIL, _NARROW_GAP, _WIDE_GAP = 1 / 150, 0.05, 0.2
# In usual sides of the triangles. Random scatter seldom leaves a longer one, so that is a gap.
_GAP_IN_SIDES = 2.0
# A share of the area. A smaller hole has samples on all sides, and would look like a flaw.
_SMALL_HOLE = 0.06


def footprint(points: Array, least_margin: float = 0.0) -> Any:
    """A Shapely shape that holds every one of (n, 2) points, with a margin.

    It is their Delaunay triangles, less those that are over twice as long as is usual both
    nearby and overall. So sparse areas and the space between survey lines stay in.
    """
    size, origin = diameter(points), points.min(axis=0)
    cells = np.floor((points - origin) / (_DETAIL * size)).astype(np.int64)
    points = points[np.unique(cells @ [1 << 20, 1], return_index=True)[1]]
    spacing = typical_spacing(points)
    try:
        mesh = Delaunay(points - origin)
    except (RuntimeError, ValueError):  # On one line.
        return MultiPoint(points.tolist()).convex_hull.buffer(max(0.03 * size, least_margin))
    corners = points[mesh.simplices]
    sides = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    at_point = ndimage.median(sides.repeat(3), mesh.simplices.ravel(), np.arange(len(points)))
    usual = np.maximum(np.median(np.asarray(at_point)[mesh.simplices], axis=1), np.median(sides))
    longest = np.clip(_GAP_IN_SIDES * usual, _NARROW_GAP * size, max(_WIDE_GAP * size, 6 * spacing))
    is_kept = sides <= longest
    margin = min(float(np.median(sides)) / 2, max(0.03 * size, spacing), 0.1 * size)
    margin = max(margin, 2 * _DETAIL * size, least_margin)
    alone = np.setdiff1d(np.arange(len(points)), mesh.simplices[is_kept])
    parts = [*_faces(mesh, points, is_kept), MultiPoint(points[alone].tolist())]
    grown = unary_union([part.buffer(2 * margin, 6) for part in parts if not part.is_empty])
    return _without_small_holes(grown).buffer(-margin, 6)


def _faces(mesh: Delaunay, points: Array, is_kept: Array) -> list[Polygon]:
    """The union of the kept triangles, from the edges that bound it."""
    has_neighbour = (mesh.neighbors >= 0) & is_kept[mesh.neighbors]
    triangle, corner = np.nonzero(is_kept[:, None] & ~has_neighbour)
    ends = mesh.simplices[triangle[:, None], (corner[:, None] + [1, 2]) % 3]
    shift = mesh.points[0] - points[0]

    def is_inside(face: Polygon) -> bool:
        found = mesh.find_simplex(shift + face.representative_point().coords[0])
        return bool(found >= 0 and is_kept[found]) or face.area < 1e-6 * face.length**2

    return list(filter(is_inside, polygonize(points[ends].tolist())))


def _without_small_holes(shape: Any) -> Any:
    def large(ring: Any) -> bool:
        return Polygon(ring).area > _SMALL_HOLE * shape.area

    parts = getattr(shape, "geoms", [shape])
    return unary_union([Polygon(p.exterior, list(filter(large, p.interiors))) for p in parts])


def convex_hull(points: Array) -> Any | None:
    """The Shapely polygon around (n, 2) points, or None if they lie on a line."""
    try:
        corners = ConvexHull(points - points.mean(axis=0)).vertices
    except RuntimeError:  # Qhull's own class moves between versions of SciPy.
        return None
    return MultiPoint(points[corners].tolist()).convex_hull
