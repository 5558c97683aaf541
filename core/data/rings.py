"""Polygons as rings of coordinates, and the repair of invalid ones."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely.geometry import LineString, MultiPolygon, Polygon
from shapely.ops import polygonize, unary_union

from ..runtime.arrays import Array

#: The closed (v, 2) rings of one part of a polygon: its shell first, and then its holes.
Rings = Sequence[Array]
# An edge can cross many lines, so edges are handled in batches of about so many crossings.
_CROSSINGS_AT_ONCE = 2**17


def parts_of(shape: Any) -> list[Any]:
    """The single polygons in any Shapely geometry."""
    parts = getattr(shape, "geoms", [shape])
    return [part for part in parts if part.geom_type == "Polygon" and not part.is_empty]


def polygons_of(shape: Any) -> Any:
    """A Shapely geometry as a multipolygon, without the lines and points where shapes touch."""
    return shape if shape.geom_type == "MultiPolygon" else MultiPolygon(parts_of(shape))


def rings_of(part: Any) -> Rings:
    """The rings of a single Shapely polygon."""
    return [np.asarray(ring.coords) for ring in (part.exterior, *part.interiors)]


def covered_area(parts: Sequence[Rings]) -> Any:
    """A valid Shapely shape of all the ground that lies in some part, and in none of its holes.

    GEOS's own repair counts crossings, and so drops any ground that is covered twice.

    >>> square = np.array([[0, 0], [2, 0], [2, 2], [0, 2], [0, 0.0]])
    >>> covered_area([[square], [square + 1]]).area
    7.0
    """
    pieces = []
    for rings in parts:
        shell, *holes = map(_enclosed, rings)
        if holes:
            # A hole that lies wholly outside its shell is a part that was stored as a hole.
            whole = unary_union(holes)
            pieces += [gap for gap in parts_of(whole.difference(shell)) if gap.disjoint(shell)]
            shell = shell.difference(whole)
        pieces += parts_of(shell)
    return unary_union(pieces)


def whole_numbers(starts: Array, ends: Array) -> tuple[Array, Array]:
    """List every whole number from each start up to, but without, its end.

    Returns the position of each number's start, and the numbers.

    >>> [each.tolist() for each in whole_numbers(np.array([3, 7]), np.array([5, 8]))]
    [[0, 0, 1], [3, 4, 7]]
    """
    starts = starts.astype(np.int64)
    counts = np.maximum(ends.astype(np.int64) - starts, 0)
    owner = np.repeat(np.arange(len(starts), dtype=np.int64), counts)
    offsets = np.cumsum(counts) - counts - starts
    return owner, np.arange(len(owner), dtype=np.int64) - offsets[owner]


def edge_batches(crossings: Array) -> list[slice]:
    """Split edges that cross so many lines each into runs that take little memory."""
    labels = np.cumsum(crossings + 1, dtype=np.int64) // _CROSSINGS_AT_ONCE
    ends = [0, *(np.flatnonzero(np.diff(labels)) + 1).tolist(), len(labels)]
    return [slice(start, end) for start, end in zip(ends, ends[1:])]


def _enclosed(ring: Array) -> Any:
    """The ground that a ring winds around, in either direction and however often."""
    ring = ring[np.isfinite(ring).all(axis=1)]
    if len(ring) < 3:
        return Polygon()
    ring = np.vstack([ring, ring[:1]]) if (ring[0] != ring[-1]).any() else ring
    if len(ring) < 4 or not np.ptp(ring, axis=0).all():
        return Polygon()
    if (plain := Polygon(ring)).is_valid:
        return plain
    # The union of a line with itself cuts it at its crossings.
    faces = list(polygonize([LineString(ring).union(LineString(ring[:2]))]))
    if not faces:
        return Polygon()
    inner = np.array([face.representative_point().coords[0] for face in faces])
    return unary_union([face for face, turns in zip(faces, _windings(ring, inner)) if turns])


def _windings(ring: Array, points: Array) -> Array:
    """How often the ring runs anticlockwise around each point."""
    order, turns = np.argsort(points[:, 1]), np.zeros(len(points))
    passed = np.searchsorted(points[order, 1], ring[:, 1])
    low, high = np.minimum(passed[:-1], passed[1:]), np.maximum(passed[:-1], passed[1:])
    for batch in edge_batches(high - low):
        edge, rank = whole_numbers(low[batch], high[batch])
        point, edge = order[rank], edge + batch.start
        (x0, y0), (x1, y1) = (ring[edge] - points[point]).T, (ring[edge + 1] - points[point]).T
        direction = np.sign(y1 - y0)
        is_east = (x0 * y1 - x1 * y0) * direction > 0
        turns += np.bincount(point, direction * is_east, len(points))
    return turns
