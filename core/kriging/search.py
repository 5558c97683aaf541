"""Exact nearest-neighbour search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array

#: A sector's samples are sought among this many nearest. Beyond the data, some have none.
MOST_SEARCHED = 2048


@dataclass(frozen=True, eq=False)
class NeighbourSearch:
    """A search tree of the samples.

    They are nudged by a ten-billionth of their extent, which breaks the ties of regular grids in
    the same way however the targets are grouped.
    """

    origin: Array
    tree: cKDTree

    @classmethod
    def of(cls, points: Array) -> NeighbourSearch:
        """Index (n, d) points."""
        origin = points.mean(axis=0)
        nudge = np.random.default_rng(0).uniform(-1e-10, 1e-10, points.shape)
        nudged = points - origin + nudge * np.ptp(points, axis=0).max()
        return cls(origin, cKDTree(nudged, balanced_tree=False))

    def nearest(
        self, targets: Array, count: int, left_out: Array | None = None
    ) -> tuple[Array, Array]:
        """Return the distances and rows of at most `count` samples, the nearest first.

        `left_out` says that the targets are those samples, which then do not find themselves.
        """
        skipped = int(left_out is not None)
        places = targets - self.origin if left_out is None else self.tree.data[left_out]
        found = self.tree.query(places, k=min(count + skipped, self.tree.n))
        lags, rows = (each.reshape(-1, min(count + skipped, self.tree.n)) for each in found)
        return lags[:, skipped:], rows[:, skipped:]

    def by_sector(
        self, targets: Array, count: int, sectors: int, left_out: Array | None = None
    ) -> tuple[Array, Array]:
        """Find the nearest count / sectors samples in each sector, the first starting at north.

        Places that stay empty have an infinite distance.
        """
        share, searched = -(-count // sectors), 4 * count
        lags = np.full((len(targets), sectors, share), np.inf)
        rows, open_ = np.zeros(lags.shape, np.intp), np.arange(len(targets))
        while len(open_):
            own = None if left_out is None else left_out[open_]
            gaps, found = self.nearest(targets[open_], searched, own)
            east, north = (self.tree.data[found] - (targets[open_] - self.origin)[:, None]).T[:2]
            turns = np.arctan2(east, north).T / (2 * np.pi)
            sector = np.floor(turns * sectors).astype(int) % sectors
            for index in range(sectors):
                rank = np.cumsum(sector == index, axis=1) - 1
                target, column = np.nonzero((sector == index) & (rank < share))
                place = open_[target], index, rank[target, column]
                lags[place], rows[place] = gaps[target, column], found[target, column]
            if searched >= min(MOST_SEARCHED, self.tree.n):
                break
            open_ = open_[np.isinf(lags[open_]).any(axis=(1, 2))]
            searched = min(4 * searched, MOST_SEARCHED)
        return lags.reshape(len(targets), -1), rows.reshape(len(targets), -1)

    def most_within(self, targets: Array, radius: float) -> int:
        """Return the largest number of samples within the radius of any one target."""
        counts = self.tree.query_ball_point(targets - self.origin, radius, return_length=True)
        return int(counts.max())
