"""Size Haas's windows and bin their pairs, for many targets at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...runtime.arrays import ENTRIES, Array, chunks, distances, transposed
from ...runtime.linalg import pinv
from .model import LONGEST_LAG_IN_RADII, IndexedSamples

#: This bounds each window's memory. Longer lags go into one more class, which is never used.
MOST_CLASSES = 100
# Haas (1990) grows a window by 10% of its radius at first, and then by five sites at a time.
_RADIUS_GROWTH = 1.1
_SITE_GROWTH = 5
# Growth stops at this many times the smallest window's sites; outside the data it would not end.
_MOST_GROWTH = 3


@dataclass(frozen=True, eq=False)
class Binned:
    """A row per window: its neighbours, the first `sites` of which it holds, and its lag classes.

    `sums` is (3, windows, classes): pair counts, sums of lags, and sums of half squared
    differences. `is_complete` says that every class up to 1.4 radii has a pair.
    """

    neighbours: Array
    sites: Array
    radius: Array
    sums: Array
    variance: Array
    is_complete: Array


@dataclass(frozen=True, eq=False)
class WindowSizer:
    """Windows of at least `size` sites, with lag classes of the width `lag`."""

    indexed: IndexedSamples
    size: int
    lag: float

    def binned(self, targets: Array, left_out: Array | None) -> Binned:
        """Grow each window until every class has a pair, or else keep the smallest, and bin it."""
        largest = min(_MOST_GROWTH * self.size, len(self.indexed.table) - (left_out is not None))
        reach = np.full((len(targets), largest), np.inf)
        neighbours = np.zeros((len(targets), largest), np.intp)

        def search(rows: Array | slice, count: int) -> None:
            own = None if left_out is None else left_out[rows]
            found = self.indexed.search.nearest(targets[rows], count, own)
            reach[rows, :count], neighbours[rows, :count] = found

        # Most windows stop early, so the longer search is made only for the rest.
        usual = min(largest, int(1.4 * self.size))
        search(slice(None), usual)
        # The radius grows from one lag, a tenth at a time, until it holds enough sites.
        needed = reach[:, min(self.size, largest) - 1] / self.lag
        steps = np.maximum(np.ceil(np.log(needed) / np.log(_RADIUS_GROWTH)), 0)
        radius = self.lag * _RADIUS_GROWTH**steps
        search(np.flatnonzero(reach[:, usual - 1] <= radius), largest)
        sites = np.sum(reach <= radius[:, None] * (1 + 1e-12), axis=1)
        sums, variance = self._bin(neighbours, sites)
        is_complete = self._fills(sums[0] > 0, radius)
        # The others grow by five sites at a time.
        rows = np.flatnonzero(~is_complete)
        search(rows, largest)
        grown = self._grow(reach[rows], neighbours[rows], sites[rows], sums[0, rows] > 0)
        rows, grown = rows[grown > 0], grown[grown > 0]
        sites[rows], radius[rows], is_complete[rows] = grown, reach[rows, grown - 1], True
        sums[:, rows], variance[rows] = self._bin(neighbours[rows], grown)
        return Binned(neighbours, sites, radius, sums, variance, is_complete)

    def class_count(self, radius: Array) -> Array:
        """Return how many lag classes a window of this radius uses."""
        return np.maximum(1, (LONGEST_LAG_IN_RADII * radius / self.lag + 1e-9).astype(int))

    def distinct(
        self, neighbours: Array, sites: Array, more: Array | int = 0
    ) -> tuple[Array, Array]:
        """Return a row for each distinct window, and each target's index among those.

        Nearby targets often have the same sites. Windows that differ in the integers `more` count
        as distinct.
        """
        most = sites.max(initial=0)
        keys = (self._tags[neighbours[:, :most]] * (np.arange(most) < sites[:, None])).sum(axis=1)
        return np.unique(keys + more, return_index=True, return_inverse=True)[1:]

    def _grow(self, reach: Array, neighbours: Array, sites: Array, filled: Array) -> Array:
        """Return how many sites first give every class a pair, or 0 where that never happens.

        `reach` and `neighbours` are (windows, candidates), and `filled` is (windows, classes).
        """
        points, grown = self.indexed.search.tree.data[neighbours], np.zeros(len(sites), dtype=int)
        # No pair is longer than the diagonal of all the candidates' box.
        longest = np.linalg.norm(points.max(axis=1) - points.min(axis=1), axis=1)
        classes = self.class_count(reach[np.arange(len(sites)), sites - 1])
        active = np.flatnonzero((classes - 1) * self.lag < longest)
        while len(active := active[sites[active] + _SITE_GROWTH <= reach.shape[1]]):
            added = points[active[:, None], sites[active, None] + np.arange(_SITE_GROWTH)]
            sites[active] += _SITE_GROWTH
            lags = distances(added, points[active, : sites[active].max()])
            is_pair = (lags > 0) & (np.arange(lags.shape[2]) < sites[active, None, None])
            classes = np.where(is_pair, self._classes(lags), MOST_CLASSES)
            filled[active[:, None, None], classes] = True
            done = self._fills(filled[active], reach[active, sites[active] - 1])
            grown[active[done]], active = sites[active[done]], active[~done]
        return grown

    def _bin(self, neighbours: Array, sites: Array) -> tuple[Array, Array]:
        """Return the sums of `Binned`, and each window's variance."""
        distinct, copies = self.distinct(neighbours, sites)
        sums, variance = np.zeros((3, len(distinct), MOST_CLASSES + 1)), np.zeros(len(distinct))
        for count in np.unique(sites).tolist():
            alike = np.flatnonzero(sites[distinct] == count)
            for part in chunks(len(alike), ENTRIES // (3 * count**2)):
                rows = alike[part]
                sums[:, rows], variance[rows] = self._bin_equal(neighbours[distinct[rows], :count])
        return sums.take(copies, axis=1), variance[copies]

    def _bin_equal(self, members: Array) -> tuple[Array, Array]:
        """Bin windows of equal size, given as (windows, k) members.

        Pairs run down the arrays and windows across, so that picking the pairs copies whole rows.
        """
        table, pairs = self.indexed.completed, np.triu_indices(members.shape[1], 1)
        values = _detrended(table.columns[members])
        lags, *others = (_squared_steps(axis[members.T], *pairs) for axis in table.points.T)
        for other in others:
            lags += other
        np.sqrt(lags, out=lags)
        cells = self._classes(lags)
        cells += np.arange(len(members)) * (MOST_CLASSES + 1)
        sums = np.array(
            [
                np.bincount(cells.ravel(), weights, len(members) * (MOST_CLASSES + 1))
                for weights in (None, lags.ravel(), _squared_steps(values.T, *pairs).ravel())
            ]
        )
        sums[2] /= 2
        return sums.reshape(3, len(members), -1), values.var(axis=1, ddof=1)

    def _classes(self, lags: Array) -> Array:
        return np.minimum(lags * (1 / self.lag), MOST_CLASSES).astype(np.intp)

    def _fills(self, filled: Array, radius: Array) -> Array:
        leading = np.where(filled[:, :-1].all(axis=1), MOST_CLASSES, filled.argmin(axis=1))
        return leading >= self.class_count(radius)

    @cached_property
    def _tags(self) -> Array:
        """A random 64-bit number per sample: their sum identifies a set."""
        return np.random.default_rng(0).integers(-(2**63), 2**63, len(self.indexed.table))


def _squared_steps(values: Array, first: Array, second: Array) -> Array:
    values = np.ascontiguousarray(values)
    steps = values.take(first, axis=0)
    steps -= values.take(second, axis=0)
    return np.square(steps, out=steps)


def _detrended(columns: Array) -> Array:
    """Return each window's values less their own least-squares trend."""
    values, basis = columns[..., 0], columns[..., 1:]
    if basis.shape[2] <= 1:
        return values
    inverse = pinv(transposed(basis) @ basis, 1e-12, hermitian=True)
    return values - (basis @ inverse @ (transposed(basis) @ values[..., None]))[..., 0]
