"""The rows that show the covariates' effect, in blocks that are taken as independent."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...covariance.covariates import BackgroundCovariance, CovariateAxes, class_columns
from ...data.depth.boreholes import intervals_of
from ...data.samples import Samples, Sites
from ...data.series.observations import Observations, places_of, varying_columns
from ...kriging.depth_curve import borehole_means
from ...kriging.drift import Drift, Trend
from ...kriging.marginal import CensoredNormal, with_stand_ins
from ...kriging.propagation import Block, Posterior
from ...runtime.arrays import Array, compact_batches, diagonal, distances, seeded_subset, unlifted
from ...runtime.linalg import matmul

#: One evaluation of a block of so many rows takes a fortieth of a second.
BLOCK = 720
# A large set is thinned to runs of so many neighbours, which keep the short lags.
_RUN = 90
# A block of series has about so many times, so that it shows both their changes and their levels.
_TIMES = 12
# The prior variance of a coefficient of the trend, in variances of the values. It is all but flat.
_TREND_PRIOR = 10.0
# In variances of the cavity. A limit that tells less is given this error, to keep it finite.
_LARGEST_ERROR = 1e3


@dataclass(frozen=True, eq=False)
class EffectTable:
    """`samples` have values with a mean of 0 and a variance of 1, which was `unit` squared.

    A station or borehole whose covariates never change is one row, with its mean. Otherwise the
    rows have `levels`, which are their times or depths. `place` numbers the rows' places as
    `places_of` numbers those of the given samples.
    """

    samples: Samples
    levels: Array | None
    place: Array
    unit: float
    degree: int
    sources: Array
    is_class: Array
    #: The standardised columns whose slopes change from time to time, if there are any.
    sloping: Array | None = None

    @classmethod
    def of(cls, samples: Samples, degree: int) -> EffectTable:
        """Prepare merged samples, beside a polynomial trend of this degree."""
        rows, place = samples, places_of(samples)
        levels = intervals_of(samples).mean(axis=1) if samples.has_depths else samples.times
        if levels is not None and not varying_columns(samples).any():
            if samples.has_depths:
                rows, levels = borehole_means(samples), None
            elif Observations.of(samples).has_fixed_stations:
                rows, levels = with_stand_ins(Observations.of(samples)).station_means(), None
        marginal = CensoredNormal.of(rows.values, rows.sides)
        unit = marginal.variance**0.5
        errors = None if rows.errors is None else rows.errors / unit**2
        values = (rows.values - marginal.mean) / unit
        rows = Samples(rows.coords, values, rows.covariates, errors, censoring=rows.censoring)
        place = np.arange(len(rows)) if levels is None else place
        columns = samples.covariate_sources(), class_columns(samples)
        return cls(rows, levels, place, unit, degree, *columns)

    @cached_property
    def axes(self) -> CovariateAxes:
        """The covariates and the places as coordinates."""
        samples = self.samples
        return CovariateAxes.of(samples.coords, samples.covariates, self.sources, self.is_class)

    @property
    def count(self) -> int:
        """How many covariates it has."""
        return int(self.sources.max(initial=-1)) + 1

    def points(self, rows: Array) -> Array:
        """Return these rows' coordinates on the `axes`."""
        return self.axes(self.samples.coords[rows], self.samples.covariates[rows])

    def narrowed(self, kept: Array) -> EffectTable:
        """Return the table with only the covariates that have these ascending numbers."""
        columns = np.isin(self.sources, kept)
        return replace(
            self,
            samples=replace(self.samples, covariates=self.samples.covariates[:, columns]),
            sources=np.searchsorted(kept, self.sources[columns]),
            is_class=self.is_class[columns],
        )

    def with_slopes(self, kept: Any) -> EffectTable:
        """Return the table in which the covariates with these numbers have a slope at each time."""
        return (
            self
            if self.levels is None or not len(kept)
            else replace(self, sloping=self.drift(kept))
        )

    def blocks(self, most: int) -> list[Array]:
        """Return compact blocks of about so many rows in all. A long record gives some times."""
        coords, rows = unlifted(self.samples.coords), np.arange(len(self.samples))
        parts = [rows]
        if self.levels is not None and len(rows) > _TIMES * (places := self.place.max() + 1):
            steps, step = np.unique(self.levels, return_inverse=True)
            count = max(_TIMES, most * len(steps) // len(rows))
            rows = rows[np.isin(step, seeded_subset(len(steps), count))]
            rows = rows[np.argsort(step[rows], kind="stable")]
            parts = np.array_split(rows, -(-len(rows) // max(BLOCK, _TIMES * places)))
        found = []
        for part in parts:
            if len(rows) > most:
                runs = compact_batches(part, coords, _RUN)
                chosen = seeded_subset(len(runs), max(1, len(runs) * most // len(rows)))
                part = np.concatenate([runs[each] for each in chosen])
            found += compact_batches(part, coords, BLOCK)
        return found

    def repeats(self, blocks: list[Array]) -> float:
        """Return in how many of these blocks a place is, on average."""
        places = [np.unique(self.place[rows]) for rows in blocks]
        return sum(map(len, places)) / len(np.unique(np.concatenate(places)))

    def drift(self, kept: Any) -> Array:
        """Return the standardised columns of the covariates that have these numbers."""
        columns, axes = np.isin(self.sources, kept), self.axes
        return (self.samples.covariates[:, columns] - axes.centre[columns]) / axes.spread[columns]

    def part(self, rows: Array, drift: Array | None = None) -> EffectBlock:
        """Return one block. `drift` has further columns whose coefficients are unknown."""
        samples = self.samples.take(rows)
        basis = self._trend.basis(Sites(samples.coords))
        basis = basis if drift is None else np.hstack([basis, drift[rows]])
        fixed = _TREND_PRIOR * matmul(basis, basis.T)
        fixed += np.diag(0 * samples.values if samples.errors is None else samples.errors)
        levels = None if self.levels is None else self.levels[rows]
        delays = None if levels is None else np.abs(levels[:, None] - levels)
        lags = distances(samples.coords, samples.coords)
        slopes = np.zeros((len(rows), 1)) if self.sloping is None else self.sloping[rows]
        return EffectBlock(
            samples.values, samples.sides, self.place[rows], lags, delays, slopes, fixed
        )

    @cached_property
    def _trend(self) -> Drift:
        return Drift.of(Trend(self.degree), self.samples.with_covariates([]))


@dataclass(frozen=True, eq=False)
class EffectBlock:
    """A block of k rows. `fixed` (k, k) is the covariance of their trend and their known errors."""

    values: Array
    sides: Array
    place: Array
    lags: Array
    delays: Array | None
    slopes: Array
    fixed: Array

    def about(self, background: BackgroundCovariance, repeats: float) -> Array:
        """Return the rows' covariance about the effect, where a place is in so many blocks.

        It has only one level, so each block gets that share of the evidence on it.
        """
        terms = background.terms(self.lags, self.delays, self.slopes)
        among = self.fixed + repeats * sum(terms[:2]) + sum(terms[2:])
        diagonal(among)[...] += background.variances[0]
        return among

    def posterior(self, among: Array, sites: Array | None = None) -> Posterior:
        """Return what is known of the rows under this covariance, which includes `fixed`."""
        return Posterior.of([Block.of(among, self.values, self.sides)], sites)

    def without_limits(self, among: Array) -> tuple[Array, Array]:
        """Return the values with a pseudo-value for each limit, and the errors that those add."""
        values, errors = self.values.copy(), np.zeros(len(self.values))
        if self.sides.any():
            found = self.posterior(among)
            shifts, precisions = found.pseudo_values()
            least = 1 / (_LARGEST_ERROR * found.cavities[1] ** 2)
            values[self.sides != 0] += shifts
            errors[self.sides != 0] = 1 / np.maximum(precisions, least)
        return values, errors
