"""Haas's (1990) procedure as published: size a window, bin it and fit it, at every target."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...covariance.records import read_variogram, variogram_entries
from ...covariance.variogram import Structure, Variogram
from ...data.records import Record
from ...fitting.sample import SampleVariogram
from ...fitting.specification import StructureSpec, VariogramSpec
from ...fitting.variogram import fit_variogram
from ...fitting.windows.spherical import fit_spherical
from ...kriging.search import NeighbourSearch
from ...results.predictor import Parts
from ...runtime.arrays import Array, pair_distances, seeded_subset
from .haas_classes import MOST_CLASSES, Binned, WindowSizer
from .model import (
    FITTED,
    GROWTH_ENDED,
    LONGEST_LAG_IN_RADII,
    POOLED,
    PURE_NUGGET,
    IndexedSamples,
    WindowModel,
    Windows,
)

#: Haas's (1990) smallest window, which usually gave his network two pairs at the shortest lag.
PUBLISHED_SITES = 35
# Windows are fitted together, with empty classes added up to a multiple of this many.
_CLASS_STEP = 4


def lag_width(search: NeighbourSearch, size: int) -> float:
    """Choose a width that gives nine windows in ten two pairs in the first class (Haas's rule)."""
    points = search.tree.data
    reach, rows = search.tree.query(
        points[seeded_subset(len(points), 500 if size < 100 else 40)], k=size
    )
    pairs = pair_distances(points[rows])
    width = np.quantile(np.partition(pairs, 1)[:, 1], 0.9)
    # That is some pair's own lag, which must not be left to rounding at the edge of a class.
    width *= 1 + 1e-6
    # Twinned sites would otherwise ask for more classes than a window can fill.
    return float(max(width, LONGEST_LAG_IN_RADII * np.median(reach[:, -1]) / 25))


@dataclass(frozen=True, eq=False)
class HaasModel(WindowModel):
    """Haas's windows, with classes `lag` wide. A file gives the `pooled` variogram as `saved`."""

    lag: float
    saved: Variogram | None = None

    PROCEDURE = "haas"

    def windows(self, targets: Array, left_out: Array | None = None) -> Windows:
        sizer = self._sizer
        binned = sizer.binned(targets, left_out)
        sites, radius, neighbours = binned.sites, binned.radius, binned.neighbours
        distinct, copies = sizer.distinct(neighbours, sites, sizer.class_count(radius))
        fits = self._fit(binned, distinct)[:, copies]
        (nugget, sill, length), fallback = fits[:3, :, None, None], fits[3]
        fallback[(fallback == FITTED) & ~binned.is_complete] = GROWTH_ENDED
        models = Variogram(nugget, (Structure("spherical", sill, length),))
        fitted_to = np.minimum(sizer.class_count(radius), MOST_CLASSES) * self.lag
        longest_lags = np.where(fallback == POOLED, np.inf, fitted_to)
        return Windows(
            models,
            sites,
            radius,
            fallback,
            neighbours,
            self.indexed.extent,
            None,
            copies,
            longest_lags,
        )

    def sample_variogram(self, target: Array) -> SampleVariogram:
        """Return the lag classes that the window around one target was fitted to."""
        binned = self._sizer.binned(target[None], None)
        sums = binned.sums[:, 0, : self._sizer.class_count(binned.radius)[0]]
        pairs, lags, halves = sums[:, sums[0] > 0]
        return SampleVariogram(lags / pairs, halves / pairs, pairs.astype(int))

    def own_parts(self) -> Parts:
        return {"lag": self.lag, "pooled": variogram_entries(self.pooled)}, {}

    @classmethod
    def from_own_parts(
        cls, indexed: IndexedSamples, size: int, record: Record, arrays: Any
    ) -> HaasModel:
        return cls(indexed, size, record.number("lag"), read_variogram(record.record("pooled")))

    @cached_property
    def pooled(self) -> Variogram:
        """The whole map's variogram, which serves where no window can be fitted."""
        spec = VariogramSpec((StructureSpec("spherical"),), anisotropy="never")
        return self.saved or fit_variogram(self.samples, spec, self.indexed.drift.trend).variogram

    @cached_property
    def _sizer(self) -> WindowSizer:
        return WindowSizer(self.indexed, self.size, self.lag)

    def _fit(self, binned: Binned, rows: Array) -> Array:
        """Return the nugget, partial sill, range and fallback of these windows, as (4, windows)."""
        fits, least = np.full((4, len(rows)), float(POOLED)), 1e-16 * self.samples.values.var()
        wanted = np.minimum(self._sizer.class_count(binned.radius[rows]), MOST_CLASSES)
        padded = np.minimum(-(-wanted // _CLASS_STEP) * _CLASS_STEP, MOST_CLASSES)
        for count in np.unique(padded).tolist():
            alike = np.flatnonzero(padded == count)
            is_wanted = np.arange(count) < wanted[alike, None]
            pairs, *totals = binned.sums[:, rows[alike], :count] * is_wanted
            lags, semivariances = totals / np.maximum(pairs, 1)
            varies = semivariances.max(axis=1) > least
            usable = varies & (np.count_nonzero(pairs, axis=1) >= 3)
            fitted = fit_spherical(lags[usable], semivariances[usable], pairs[usable] > 0)
            fits[:3, alike[usable]], fits[3, alike[usable]] = fitted, FITTED
        if (failed := fits[3] == POOLED).any():
            fits[:3, failed] = [
                [self.pooled.nugget],
                [self.pooled.partial_sill],
                [self.pooled.range],
            ]
        falls = fits[1] < 0
        fits[0, falls], fits[1, falls], fits[3, falls] = (
            binned.variance[rows[falls]],
            0,
            PURE_NUGGET,
        )
        if (noise := self.indexed.completed.noise) is not None:
            # Known errors are added to each site's variance, so they leave the nugget.
            inside = np.arange(binned.neighbours.shape[1]) < binned.sites[rows, None]
            known = noise[binned.neighbours[rows]].mean(axis=1, where=inside) * (fits[3] != POOLED)
            fits[0] -= np.minimum(known, fits[0] * (1 - 1e-6))
        return fits
