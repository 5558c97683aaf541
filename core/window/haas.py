"""Haas's (1990) procedure as published: size a window, bin it and fit it, at every target."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, chunks, distances, seeded_subset, transposed
from ..kriging.nearest import ENTRIES
from ..kriging.search import NeighbourSearch
from ..variogram.model import Variogram
from ..variogram.sample import SampleVariogram
from .local import (
    FITTED,
    GROWTH_ENDED,
    LONGEST_LAG_IN_RADII,
    POOLED,
    PURE_NUGGET,
    LocalVariograms,
    WindowModel,
    Windows,
)
from .spherical import fit_spherical

PUBLISHED_SITES = 35
_RADIUS_GROWTH = 1.1
_SITE_GROWTH = 5
_LARGEST_IN_SMALLEST = 3
_MOST_CLASSES = 100


def lag_width(search: NeighbourSearch, size: int) -> float:
    """Haas's general rule: usually (in nine windows of ten) two pairs at the shortest lag."""
    points = search.tree.data
    reach, rows = search.tree.query(points[seeded_subset(len(points), 500)], k=size)
    first, second = np.triu_indices(size, 1)
    pairs = np.linalg.norm(points[rows[:, first]] - points[rows[:, second]], axis=-1)
    width = np.quantile(np.partition(pairs, 1)[:, 1], 0.9)
    # Twinned sites would otherwise ask for more classes than a window can fill.
    return float(max(width, LONGEST_LAG_IN_RADII * np.median(reach[:, -1]) / 25))


@dataclass(frozen=True, eq=False)
class _Binned:
    """Windows and their sample variograms, a row each."""

    sites: Array
    radius: Array
    is_complete: Array
    variance: Array
    pairs: Array
    lags: Array
    semivariances: Array


@dataclass(frozen=True, eq=False)
class HaasModel(WindowModel):
    """`size` is the least number of sites in a window. `pooled` serves where none can be fitted."""

    lag: float
    pooled: Variogram

    def windows(self, targets: Array, left_out: Array | None = None) -> Windows:
        largest = min(_LARGEST_IN_SMALLEST * self.size, len(self.samples))
        neighbours = np.zeros((len(targets), largest), dtype=np.intp)
        table = np.empty((6, len(targets)))
        rows = np.arange(len(targets))
        # Most windows stop early, so the costly larger ones are tried only for the rest.
        for most in sorted(
            {min(largest, int(self.size * f)) for f in (1.4, 2, _LARGEST_IN_SMALLEST)}
        ):
            without = None if left_out is None else left_out[rows]
            lags, found = self.nearest(targets[rows], most + 1, without)
            neighbours[rows, : min(most, found.shape[1])] = found[:, :most]
            settled = np.ones(len(rows), dtype=bool)
            for part in chunks(len(rows), ENTRIES // most**2):
                binned = self._bin(lags[part], found[part, :most])
                settled[part] = binned.is_complete | (most == largest)
                table[:, rows[part][settled[part]]] = self._fit(binned, settled[part])
            rows = rows[~settled]
        nugget, sill, length, sites, radius, fallback = table
        variograms = LocalVariograms("spherical", nugget, sill, length)
        return Windows(variograms, neighbours, sites.astype(int), radius, fallback)

    def sample_variogram(self, target: Array) -> SampleVariogram:
        """The very classes that the window around one target was fitted to."""
        most = _LARGEST_IN_SMALLEST * self.size
        lags, found = self.nearest(target[None], most + 1, None)
        binned = self._bin(lags, found[:, :most])
        filled = binned.pairs > 0
        return SampleVariogram(
            binned.lags[filled], binned.semivariances[filled], binned.pairs[filled]
        )

    def _bin(self, reach: Array, neighbours: Array) -> _Binned:
        count, most = neighbours.shape
        # In this order, the pairs of the m nearest sites come first, for every m.
        later, earlier = np.tril_indices(most, -1)
        flat = later * most + earlier
        points = self.search.tree.data[neighbours]
        lags = distances(points, points).reshape(count, -1).take(flat, axis=1)
        classes = np.minimum(lags / self.lag, _MOST_CLASSES).astype(np.intp)
        classes += np.arange(count)[:, None] * (_MOST_CLASSES + 1)
        filled_at = np.full(count * (_MOST_CLASSES + 1), most + 1)
        filled_at[classes[:, ::-1].ravel()] = np.tile(later[::-1] + 1, count)
        sites, radius, is_complete = self._grow(reach, filled_at.reshape(count, -1), most)

        inside = np.arange(most) < sites[:, None]
        values = _detrended(self.columns[neighbours], inside)
        used = slice(0, sites.max() * (sites.max() - 1) // 2)
        halves = (values.take(later[used], axis=1) - values.take(earlier[used], axis=1)) ** 2 / 2
        classes = np.where(later[used] < sites[:, None], classes[:, used], _MOST_CLASSES).ravel()
        wanted = np.minimum(self._class_count(radius), _MOST_CLASSES)
        pairs, lag_sums, sums = (
            np.bincount(classes, weights, len(filled_at)).reshape(count, -1)[:, : wanted.max()]
            for weights in (None, lags[:, used].ravel(), halves.ravel())
        )
        pairs = pairs * (np.arange(pairs.shape[1]) < wanted[:, None])
        variance = np.sum(values**2, axis=1) / (sites - 1)
        divisor = np.maximum(pairs, 1)
        return _Binned(
            sites, radius, is_complete, variance, pairs, lag_sums / divisor, sums / divisor
        )

    def _grow(self, reach: Array, filled_at: Array, most: int) -> tuple[Array, Array, Array]:
        """Site count and radius of the first window with a pair in every class, and if any has.

        `filled_at` says how many sites it takes to put a pair in each class.
        """
        least = reach[:, min(self.size, most) - 1]
        steps = np.ceil(np.log(least / self.lag) / np.log(_RADIUS_GROWTH))
        first_radius = self.lag * _RADIUS_GROWTH ** np.maximum(steps, 0)
        first_sites = np.sum(reach <= first_radius[:, None] * (1 + 1e-12), axis=1)
        sites = first_sites[:, None] + np.arange(0, most - self.size + 2, _SITE_GROWTH).clip(0)
        radii = np.take_along_axis(reach, np.minimum(sites, most) - 1, axis=1)
        radii[:, 0] = np.where(first_sites <= most, first_radius, radii[:, 0])
        filled_at[:, -1] = most + 1
        last_class = np.minimum(self._class_count(radii) - 1, _MOST_CLASSES)
        needed = np.take_along_axis(np.maximum.accumulate(filled_at, axis=1), last_class, axis=1)
        complete = (needed <= sites) & (sites <= most)
        chosen = np.arange(len(sites)), complete.argmax(axis=1)
        return np.minimum(sites[chosen], most), radii[chosen], complete.any(axis=1)

    def _class_count(self, radius: Array) -> Array:
        return np.maximum(1, (LONGEST_LAG_IN_RADII * radius / self.lag + 1e-9).astype(int))

    def _fit(self, binned: _Binned, rows: Array) -> Array:
        """Rows of nugget, partial sill, range, sites, radius and fallback."""
        filled, variance = binned.pairs[rows] > 0, binned.variance[rows]
        semivariances = binned.semivariances[rows] * filled
        floor = 1e-16 * self.pooled.sill
        usable = (filled.sum(axis=1) >= 3) & (semivariances.max(axis=1, initial=0) > floor)
        table = np.empty((3, len(filled)))
        table.T[:] = self.pooled.nugget, self.pooled.partial_sill, self.pooled.range
        table[:, usable] = fit_spherical(
            binned.lags[rows][usable], semivariances[usable], filled[usable]
        )
        falling = table[1] < 0
        table[0, falling], table[1, falling] = variance[falling], 0
        fallback = np.select(
            [~usable, falling, ~binned.is_complete[rows]],
            [POOLED, PURE_NUGGET, GROWTH_ENDED],
            FITTED,
        )
        return np.vstack([table, binned.sites[rows], binned.radius[rows], fallback])


def _detrended(columns: Array, inside: Array) -> Array:
    """Each window's values less their own least-squares trend; zero outside the window."""
    values, basis = columns[..., 0] * inside, columns[..., 1:] * inside[..., None]
    if basis.shape[2] <= 1:
        return values - inside * (values.sum(axis=1) / inside.sum(axis=1))[:, None]
    inverse = np.linalg.pinv(transposed(basis) @ basis, 1e-12, hermitian=True)
    return values - (basis @ inverse @ (transposed(basis) @ values[..., None]))[..., 0]
