"""A raster made ready for contouring: carried a little beyond its edge, and on finer cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.interpolate import PchipInterpolator

from ..data.grid import Grid
from ..runtime.arrays import Array

#: So many cells are added around the mapped ones. Contours end beyond a mask, and are cut at it.
MARGIN = 3
# Lines through so many cells across look smooth on a page.
_SMOOTH_SIDE, _MOST_SPLITS = 480, 6
# All the bands together are refined to no more values than this, which take some seconds.
_MOST_VALUES = 1.2e7


@dataclass(frozen=True, eq=False)
class Lattice:
    """Values at the nodes of a lattice, with `splits` steps from one cell's centre to the next.

    It has NaN all along its border, so every contour on it is a closed ring.
    """

    values: Array
    splits: int

    @classmethod
    def of(cls, cells: Array, splits: int) -> Lattice:
        """Refine a raster by monotone cubics, which add no peak and no pit between the cells."""
        values = extended(np.pad(cells, MARGIN + 1, constant_values=np.nan), MARGIN)
        if splits == 1:
            return cls(values, 1)
        is_empty = np.isnan(values)
        values = np.where(is_empty, np.nanmin(values), values).astype(float)
        for axis, size in enumerate(values.shape):
            places = np.arange((size - 1) * splits + 1) / splits
            with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
                values = PchipInterpolator(np.arange(size), values, axis)(places)
            is_empty = is_empty.take(np.round(places).astype(np.int64), axis)
        return cls(np.where(is_empty, np.nan, values), splits)

    def geotransform(self, grid: Grid) -> tuple[float, ...]:
        """Return GDAL's six numbers for a raster that has a cell around each node."""
        step = grid.cell_size / self.splits
        outside = (MARGIN + 0.5) * grid.cell_size + step / 2
        return grid.west - outside, step, 0.0, grid.north + outside, 0.0, -step


def splits_for(shape: tuple[int, int], bands: int) -> int:
    """Return into how many steps each cell of such a raster is split."""
    affordable = np.sqrt(_MOST_VALUES / (bands * shape[0] * shape[1]))
    return int(np.clip(min(_SMOOTH_SIDE / max(shape), affordable), 1, _MOST_SPLITS))


def extended(cells: Array, rings: int) -> Array:
    """Fill so many rings of empty cells, each with the mean of its nearest neighbours.

    The raster must have that many empty cells along its border, and one more.
    """
    cells = cells.copy()
    around = np.indices((3, 3)).reshape(2, -1, 1) - 1
    nearness = np.where(np.abs(around).sum(axis=0) == 1, 1.0, 1e-3)
    for _ in range(rings):
        is_known = np.isfinite(cells)
        rows, columns = np.nonzero(with_neighbours(is_known) & ~is_known)
        neighbours = cells[rows + around[0], columns + around[1]]
        weights = np.isfinite(neighbours) * nearness
        cells[rows, columns] = np.nansum(neighbours * weights, axis=0) / weights.sum(axis=0)
    return cells


def with_neighbours(cells: Array) -> Array:
    """Return a mask that also has the eight neighbours of each cell of this one."""
    return ndimage.maximum_filter(cells, 3, mode="constant")


def stretches(line: Array, is_marked: Array, shortest: float) -> list[tuple[Array, bool]]:
    """Cut a (v, 2) line where its vertices' marks change, but into no bits shorter than this.

    >>> line = np.column_stack([np.arange(9.0), np.zeros(9)])
    >>> [(len(part), mark) for part, mark in stretches(line, np.arange(9) > 3, 2)]
    [(5, False), (5, True)]
    """
    along = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
    marked = np.append(0, np.cumsum(np.diff(along) * is_marked[:-1]))
    ends = np.clip((along[:-1] + along[1:]) / 2 + [[-shortest], [shortest]], 0, along[-1])
    start, end = np.interp(ends, along, marked)
    marks = end - start > (ends[1] - ends[0]) / 2
    cuts = [0, *(np.flatnonzero(np.diff(marks)) + 1).tolist(), len(marks)]
    return [(line[a : b + 1], bool(marks[a])) for a, b in zip(cuts, cuts[1:])]
