"""Cut a polygon by a lattice, and find the exact area, centroid and spread of each piece.

Let u and v run from 0 to 1 across a cell, and let F(u, v) be the integral of f from 0 to u. By
Green's theorem, the integral of f over the polygon's piece in that cell is the sum of

    the integral of F(u, v) dv along the edges inside the cell, and
    the integral of F(1, v) dv along the edges in the cells east of it, in the same row.

So each edge is visited once, and only the cells that the polygon reaches are ever stored.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..data.rings import Rings, edge_batches, whole_numbers
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress

# The powers of u and of v in the moments: the area, the first moments and the second.
_U, _V = np.array([[0, 1, 0, 2, 1, 0], [0, 0, 1, 0, 1, 2]])
_WHOLE_CELL = 1 / ((_U + 1) * (_V + 1))
# Along an edge the integrands are cubics, for which Gauss's two points are exact.
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
# A piece below this share of the largest is rounding error.
_LEAST_PIECE = 1e-9
# A winding outline counts as at most so many diagonals long: its bends share their cells.
_MOST_DIAGONALS = 4


@dataclass(frozen=True, eq=False)
class Pieces:
    """The (n, 2) centroids and the (n,) areas of a polygon's pieces, in cells of side `cell`.

    `arms` (n, 2, 2) holds two vectors for each piece. They lead from its centroid to the sides of
    the parallelogram that has the piece's second moments.
    """

    centroids: Array
    areas: Array
    arms: Array
    cell: float

    @property
    def fill_their_cells(self) -> bool:
        """Whether the pieces are more like whole cells than like lines or specks."""
        return bool(self.areas.sum() > len(self.areas) * self.cell**2 / 2)


@dataclass(frozen=True, eq=False)
class Outline:
    """The edges of a valid polygon, from (e, 2) `starts` to `ends`, with the inside on the left."""

    starts: Array
    ends: Array
    area: float

    @classmethod
    def of(cls, parts: Sequence[Rings]) -> Outline:
        """Make an outline from the rings of each part, which may run in either direction."""
        turned, total = [], 0.0
        for rings in parts:
            for position, ring in enumerate(rings):
                x, y = (ring - ring[0]).T
                area = float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
                is_right = (area > 0) == (position == 0)
                turned.append(ring if is_right else ring[::-1])
                total += area if is_right else -area
        starts = np.concatenate([ring[:-1] for ring in turned])
        return cls(starts, np.concatenate([ring[1:] for ring in turned]), total)

    @cached_property
    def length(self) -> float:
        """How far the polygon runs, if it is thin."""
        perimeter = np.hypot(*(self.ends - self.starts).T).sum()
        return float(min(perimeter / 2, _MOST_DIAGONALS * np.hypot(*np.ptp(self.starts, axis=0))))

    def pieces(self, count: float, most: int, progress: Progress = SILENT) -> Pieces:
        """Cut it into about `count` pieces. Islands and branches may need more, up to `most`.

        >>> ring = np.array([[0, 0], [4, 0], [4, 4], [0, 4], [0, 0.0]])
        >>> Outline.of([[ring]]).pieces(4, 10).centroids.round(9).tolist()
        [[1.0, 1.0], [3.0, 1.0], [1.0, 3.0], [3.0, 3.0]]
        """
        return pieces_of([self], np.array([count]), most, progress)[0]


def pieces_of(
    outlines: Sequence[Outline], counts: Array, most: int, progress: Progress = SILENT
) -> list[Pieces]:
    """Cut each outline as `Outline.pieces` does. Small ones are cut together, which is faster."""
    sizes, lengths = np.array([(max(each.area, 0), each.length) for each in outlines]).T
    cells, found = np.maximum(np.sqrt(sizes / counts), lengths / counts), list[Pieces]()
    for batch in progress.each(edge_batches(counts + [len(each.starts) for each in outlines])):
        found += _cut(outlines[batch], cells[batch], progress)
    for row, outline in enumerate(outlines):
        while (count := len(found[row].areas)) > most:
            cell = found[row].cell * 1.1 * np.sqrt(count / most)
            found[row] = _cut([outline], np.array([cell]), progress)[0]
    return found


def _cut(outlines: Sequence[Outline], cells: Array, progress: Progress) -> list[Pieces]:
    """Each outline has its own lattice. A key counts the cells of all those, row after row."""
    edges = np.array([len(each.starts) for each in outlines])
    owner, firsts = np.arange(len(outlines)).repeat(edges), np.cumsum(edges) - edges
    starts, ends = (np.vstack([getattr(e, end) for e in outlines]) for end in ("starts", "ends"))
    corners = np.minimum.reduceat(starts, firsts)
    starts, ends = ((each - corners[owner]) / cells[owner, None] for each in (starts, ends))
    widths, heights = np.maximum.reduceat(starts, firsts).astype(np.int64).T + 2
    width, first_rows = widths.max(), np.cumsum(heights) - heights
    keys, moments = _moments(starts, ends, first_rows[owner], width, progress)
    owner = np.searchsorted(first_rows, keys // width, "right") - 1
    largest = np.maximum.reduceat(moments[:, 0], np.searchsorted(owner, np.arange(len(outlines))))
    kept = moments[:, 0] > _LEAST_PIECE * largest[owner]
    keys, owner, areas = keys[kept], owner[kept], moments[kept, 0]
    means, cell = moments[kept] / areas[:, None], cells[owner, None]
    centroids = np.column_stack([keys % width, keys // width - first_rows[owner]])
    centroids = corners[owner] + cell * (centroids + means[:, 1:3].clip(0, 1))
    areas, arms = cell[:, 0] ** 2 * areas, cell[..., None] * _arms(means)
    limits = np.searchsorted(owner, np.arange(len(outlines) + 1)).tolist()
    return [
        Pieces(centroids[start:end], areas[start:end], arms[start:end], side)
        for start, end, side in zip(limits, limits[1:], cells.tolist())
    ]


def _moments(
    starts: Array, ends: Array, first_rows: Array, width: int, progress: Progress
) -> tuple[Array, Array]:
    """Return the sorted keys of the cells that the polygons reach, and their (n, 6) moments."""
    keys, sums = np.empty(0, np.int64), np.empty((0, 2 * len(_U)))
    for batch in edge_batches(np.abs(np.floor(ends) - np.floor(starts)).sum(axis=1)):
        progress.check()
        edge, *cuts = _split(starts[batch], ends[batch])
        cells, integrals = _edge_integrals(*cuts)
        reached = (first_rows[batch][edge] + cells[:, 1]) * width + cells[:, 0]
        keys, own = np.unique(np.concatenate([keys, reached]), return_inverse=True)
        sums = np.transpose([np.bincount(own, x) for x in np.vstack([sums, integrals]).T])
    inside, across = np.hsplit(sums, 2)
    # The edges of a row sum to zero, so those east of a cell cancel those up to it.
    eastern = _sums_along_rows(-across, keys // width)
    # Between two cells that edges reach, the cells are all whole or all empty.
    is_filled = eastern[:-1, 0] > 0.5
    whole = whole_numbers(keys[:-1][is_filled] + 1, keys[1:][is_filled])[1]
    keys = np.concatenate([keys, whole])
    moments = np.vstack([inside + eastern, np.tile(_WHOLE_CELL, (len(whole), 1))])
    order = np.argsort(keys)
    return keys[order], moments[order]


def _split(starts: Array, ends: Array) -> tuple[Array, Array, Array]:
    """Cut edges wherever x or y is a whole number. Return each cut's edge, start and end."""
    steps, every = ends - starts, np.arange(len(starts))
    edges, shares = [every, every], [np.zeros(len(every)), np.ones(len(every))]
    low, high = np.floor(np.minimum(starts, ends)) + 1, np.ceil(np.maximum(starts, ends))
    for axis in range(2):
        edge, line = whole_numbers(low[:, axis], high[:, axis])
        edges.append(edge)
        shares.append((line - starts[edge, axis]) / steps[edge, axis])
    edge, share = np.concatenate(edges), np.concatenate(shares)
    order = np.lexsort((share, edge))
    edge = edge[order]
    points, is_cut = starts[edge] + share[order, None] * steps[edge], edge[1:] == edge[:-1]
    return edge[1:][is_cut], points[:-1][is_cut], points[1:][is_cut]


def _edge_integrals(starts: Array, ends: Array) -> tuple[Array, Array]:
    """Return the cell of each edge, which must lie in one, and both integrals of every moment."""
    cells, steps = np.floor(np.maximum((starts + ends) / 2, 0)), ends - starts
    u, v = (starts - cells).T[:, None] + _GAUSS[:, None] * steps.T[:, None]
    of_u, of_v = np.array([u, u * u / 2, u * u * u / 3]), np.array([np.ones_like(v), v, v * v])
    inside, across = (of_u[_U] * of_v[_V]).sum(axis=1), of_v.sum(axis=1)[_V] / (_U[:, None] + 1)
    return cells.astype(np.int64), (np.vstack([inside, across]) * steps[:, 1] / 2).T


def _sums_along_rows(values: Array, rows: Array) -> Array:
    """Running sums that start afresh in each row, so that no rounding error carries over."""
    totals = np.cumsum(values, axis=0)
    return totals - (totals - values)[np.searchsorted(rows, rows)]


def _arms(means: Array) -> Array:
    """Return the Cholesky factor of 3 Cov(u, v), from the means of the powers of u and v.

    A uniform value between -a and a has the variance a^2 / 3.
    """
    _, u, v, uu, uv, vv = means.T
    across, up = (np.sqrt(np.clip(3 * each, 0, 1)) for each in (uu - u * u, vv - v * v))
    slant = np.clip(3 * (uv - u * v) / np.maximum(across, 1e-300), -up, up)
    rest = np.sqrt(up**2 - slant**2)
    return np.moveaxis(np.array([[across, slant], [0 * rest, rest]]), -1, 0)
