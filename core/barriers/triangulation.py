"""A Delaunay triangulation that has given segments among its edges (Ruppert 1995)."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ..data.rings import whole_numbers
from ..runtime.arrays import Array, linked_labels
from ..runtime.progress import Progress

#: In widths of the samples. Closer points are one, since Qhull cannot tell much closer ones apart.
GRAIN = 2.0**-17
#: Side s of a triangle lies opposite its corner s, and runs from corner FROM[s] to TO[s].
FROM, TO = np.array([1, 2, 0]), np.array([2, 0, 1])
# Each round halves the segments that are not yet edges. About fifteen bring them down to a grain.
_MOST_ROUNDS = 40
# Halving may add so many points, which keeps a round under a second.
_MOST_ADDED = 100_000


class TangledError(Exception):
    """Segments lie too close together at `place` to be made edges."""

    def __init__(self, place: Array) -> None:
        super().__init__()
        self.place = place


def conforming(
    vertices: Array, segments: Array, filling: Array, progress: Progress
) -> tuple[Array, Array, Array]:
    """Split the segments until all are edges. Return the points, the triangles and the segments."""
    points = np.vstack([vertices, filling])
    is_given, most = np.arange(len(points)) < len(vertices), len(points) + _MOST_ADDED
    for _ in range(_MOST_ROUNDS):
        progress.check()
        kept, segments = _welded(points, segments)
        points, is_given = points[kept], is_given[kept]
        triangles, count = Delaunay(points).simplices, len(points)
        is_edge = np.isin(pair_keys(segments, count), pair_keys(sides_of(triangles), count))
        if is_edge.all():
            return points, triangles, segments
        start, end = segments[~is_edge].T
        middles = _split_points(points, start, end, is_given[start])
        points, is_given = np.vstack([points, middles]), np.append(is_given, start < 0)
        halves = (np.column_stack([each, np.arange(count, len(points))]) for each in (start, end))
        segments = np.vstack([segments[is_edge], *halves])
        if len(points) > most:
            break
    raise TangledError(middles[0])


def _welded(points: Array, segments: Array) -> tuple[Array, Array]:
    """Make one of points within a grain. Return the rows that stay, and the segments among them."""
    pairs = cKDTree(points).query_pairs(0.9 * GRAIN, output_type="ndarray")
    labels = linked_labels(pairs[:, 0], pairs[:, 1], len(points))
    segments = np.unique(np.sort(labels[segments], axis=1), axis=0)
    return np.unique(labels, return_index=True)[1], segments[segments[:, 0] < segments[:, 1]]


def _split_points(points: Array, start: Array, end: Array, is_corner: Array) -> Array:
    """Split each segment near its middle, or at a point that all but lies on it.

    Lines that run on top of each other thus become one. Those that meet at a sharp angle would
    split each other for ever, unless both are split at the same distances: powers of two.
    """
    steps = points[end] - points[start]
    lengths = np.linalg.norm(steps, axis=1)
    shares = np.where(is_corner, 2 ** np.round(np.log2(lengths / 2)) / lengths, 0.5)
    found, ends = points[start] + shares[:, None] * steps, points[np.column_stack([start, end])]
    near = cKDTree(points).query_ball_point(ends.mean(axis=1), lengths / 2 - GRAIN / 4)
    owner = np.repeat(np.arange(len(start)), list(map(len, near)))
    others = points[np.concatenate(near).astype(int)]
    is_on = np.linalg.norm(nearest_on(ends[owner], others) - others, axis=1) < GRAIN
    found[owner[is_on]] = others[is_on]
    return found


def divided(vertices: Array, segments: Array, counts: Array) -> tuple[Array, Array]:
    """Cut each segment into so many equal ones. The new vertices follow the old."""
    owner, step = whole_numbers(np.zeros(len(counts)), counts)
    is_new = step > 0
    starts = np.where(is_new, len(vertices) + np.cumsum(is_new) - 1, segments[owner, 0])
    ends = np.where(step == counts[owner] - 1, segments[owner, 1], np.roll(starts, -1))
    first, last = vertices[segments[owner[is_new]].T]
    added = first + (last - first) * (step / counts[owner])[is_new, None]
    return np.vstack([vertices, added]), np.column_stack([starts, ends])


def nearest_on(segments: Array, xy: Array) -> Array:
    """Return the point of each (..., 2, 2) segment that is nearest to its place."""
    start, step = segments[..., 0, :], segments[..., 1, :] - segments[..., 0, :]
    along = np.sum((xy - start) * step, axis=-1) / np.maximum(np.sum(step**2, axis=-1), 1e-300)
    return start + along.clip(0, 1)[..., None] * step


def sides_of(corners: Array) -> Array:
    """Return the (3 t, 2) ends of the sides of (t, 3) triangles."""
    return np.stack([corners[:, FROM], corners[:, TO]], axis=2).reshape(-1, 2)


def pair_keys(pairs: Array, count: int) -> Array:
    """Return a number for each pair of so many points, which is the same in either order."""
    return pairs.min(axis=1).astype(np.int64) * count + pairs.max(axis=1)
