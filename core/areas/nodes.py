"""A polygon as weighted points: the centroid and the area of its part in each cell of a lattice."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..data.frame import GEOCENTRIC, is_geographic
from ..data.samples import Sites
from ..runtime.arrays import Array
from ..runtime.proj import crs_facts, transform

# Planar areas serve while they are this near to those on the ground, as UTM's are.
_PLANAR_TOLERANCE = 0.005
_SLABS_PER_CELL = 3


@dataclass(frozen=True, eq=False)
class Area:
    """`weights` sum to 1 over the `sites`, which are `spacing` apart. `size` is its area."""

    sites: Sites
    weights: Array
    spacing: float
    size: float


@dataclass(frozen=True, eq=False)
class Outline:
    """The (e, 2, 2) edges of all the rings of a valid polygon, holes and parts alike."""

    edges: Array
    area: float

    @classmethod
    def of(cls, rings: Sequence[Array], area: float) -> Outline:
        """From closed (v, 2) rings."""
        return cls(np.concatenate([np.stack([ring[:-1], ring[1:]], 1) for ring in rings]), area)

    def cell_size(self, count: float) -> float:
        """That gives about so many nodes, also along a sliver."""
        perimeter = np.hypot(*(self.edges[:, 1] - self.edges[:, 0]).T).sum()
        diagonal = np.hypot(*np.ptp(self.edges[:, 0], axis=0))
        return float(max(np.sqrt(self.area / count), min(perimeter / 2, 4 * diagonal) / count))

    def nodes(self, cell: float) -> tuple[Array, Array]:
        """(n, 2) places and their areas, which sum to the polygon's.

        Level lines through every vertex cut it into trapezoids. The strip along the middle of each
        has its very area, and is shared among the cells.

        >>> ring = np.array([[0, 0], [2, 0], [2, 1], [0, 1], [0, 0.0]])
        >>> Outline.of([ring], 2).nodes(1)[0].round(9)
        array([[0.5, 0.5],
               [1.5, 0.5]])
        """
        corner = self.edges[:, 0].min(axis=0)
        (x0, y0), (x1, y1) = np.moveaxis((self.edges - corner) / cell, 0, -1)
        levels = np.union1d(y0, np.arange(0, y0.max(), 1 / _SLABS_PER_CELL))
        low, high = np.searchsorted(levels, np.sort([y0, y1], axis=0))
        edge, slab = _runs(low, high)
        y = (levels[slab] + levels[slab + 1]) / 2
        x = x0[edge] + (y - y0[edge]) * (x1 - x0)[edge] / (y1 - y0)[edge]
        order = np.lexsort((x, slab))
        (left, right), slab, y = x[order].reshape(-1, 2).T, slab[order][::2], y[order][::2]
        strip, column = _runs(np.floor(left).astype(int), np.ceil(right).astype(int))
        left, right = np.maximum(left[strip], column), np.minimum(right[strip], column + 1)
        areas, y = (right - left) * np.diff(levels)[slab[strip]], y[strip]
        own = np.unique(y.astype(int) * (column.max() + 2) + column, return_inverse=True)[1]
        sums = np.array([np.bincount(own, areas * each) for each in (1, (left + right) / 2, y)])
        sums = sums[:, sums[0] > 1e-9 * sums[0].max()]
        return corner + cell * (sums[1:] / sums[0]).T, cell**2 * sums[0]


def square_metres(xy: Array, crs: str) -> Array:
    """The area on the ground of a unit square at each place; 1 without a CRS."""
    facts = crs_facts(crs) if crs else None
    if not (facts and (facts.is_geographic or facts.is_projected)):
        return np.ones(len(xy))
    planar = facts.metres_per_unit**2
    step = 1e-4 if is_geographic(crs) else 10 / facts.metres_per_unit

    def on_the_ground(places: Array) -> Array:
        west, east, south, north = (
            transform(np.column_stack([places + shift, np.zeros(len(places))]), crs, GEOCENTRIC)
            for shift in np.array([[-1, 0], [1, 0], [0, -1], [0, 1]]) * step / 2
        )
        with np.errstate(invalid="ignore"):
            return np.linalg.norm(np.cross(east - west, north - south), axis=1) / step**2

    if facts.is_projected:
        errors = np.abs(on_the_ground(xy[:: len(xy) // 200 + 1]) / planar - 1)
        if not errors.max() > _PLANAR_TOLERANCE:
            return np.full(len(xy), planar)
    return on_the_ground(xy)


def _runs(starts: Array, ends: Array) -> tuple[Array, Array]:
    """For every whole number from each start up to its end: which run it is in, and itself."""
    counts = np.maximum(ends - starts, 0)
    run = np.repeat(np.arange(len(starts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts - starts)[run]
