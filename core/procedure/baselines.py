"""What the methods for series have to beat: maps of each time on its own."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import FEWEST_POINTS, Samples, Sites
from ..data.series.observations import Observations, step_counts
from ..fitting.space_time.sample import sample_surface
from ..fitting.trial import TRIAL
from ..fitting.variogram import fit_sample
from ..kriging.by_time import krige_by_time
from ..kriging.conditioning import stabilised
from ..kriging.drift import Trend, detrended
from ..kriging.support import Support, Supported
from ..methods.inverse_distance import InverseDistance, InverseDistanceModel, inverse_distance_means
from ..methods.kriging import ALL_POINTS_UP_TO, Kriging
from ..results.model import Model, Traits, as_series
from ..runtime.arrays import Array, chunks
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from .each_time import FEWEST_VALUES, EachTime, EachTimeModel


@dataclass(frozen=True)
class PooledKriging:
    """Each time is kriged alone, with a variogram pooled over them all."""

    degree: int = 0

    @property
    def traits(self) -> Traits:
        """It has a trend, and fits its variogram."""
        return Traits(self.degree)

    def fit(self, samples: Samples, progress: Progress = SILENT) -> EachTimeModel:
        """Fit the variogram by least squares to the pairs that share a time."""
        data = as_series(samples, EachTimeModel.TITLE)
        residuals = detrended(data.completed(), self.degree)
        surface = sample_surface(residuals, time_lags=1, progress=progress)
        variogram = fit_sample(
            surface.without_errors().space_marginal(), replace(TRIAL, criterion="least_squares")
        ).variogram
        model = EachTime(Kriging(variogram, Trend(self.degree))).fit(data)
        if self.degree or data.covariates.size or len(data.places) > ALL_POINTS_UP_TO:
            return model
        variogram = stabilised(variogram, data.places, SILENT)
        return _NetworkModel(data, model.method, model.example, {}, variogram)


@dataclass(frozen=True, eq=False)
class _NetworkModel(EachTimeModel):
    """The fast path of ordinary kriging on a network: many times are solved together."""

    variogram: Variogram

    @property
    def batch_size(self) -> int:
        return 1024

    def predict(self, sites: Sites) -> Prediction:
        data, times = self.samples, self.samples.times_of(sites)
        is_full = np.isin(times, data.steps[step_counts(data) >= FEWEST_VALUES])
        full, target = np.flatnonzero(is_full), Supported(self.variogram, Support().at(sites))
        cross = target.between(data.places, sites.coords[full])
        found = krige_by_time(data, self._among, cross, times[full], self.variogram.sill)
        parts = [(full[rows], each) for rows, each in found]
        return Prediction.gather(
            len(sites), [*parts, (~is_full, super().predict(sites.take(~is_full)))]
        )

    @cached_property
    def _among(self) -> Array:
        return self.variogram.among(self.samples.places)


@dataclass(frozen=True)
class WeightsEachTime:
    """Inverse distance for each time alone, without covariates and measurement errors.

    It gives what `EachTime` does, but one search serves all the times. A time is left empty if its
    values are too few, or all equal.
    """

    weights: InverseDistance = InverseDistance()

    traits = Traits(is_given=True)

    def fit(self, samples: Samples, progress: Progress = SILENT) -> _WeightsModel:
        """Index the observations, and measure each time's leave-one-out error."""
        data = as_series(samples, EachTimeModel.TITLE).completed()
        counts, starts = step_counts(data), np.searchsorted(data.times, data.steps)
        varies = np.maximum.reduceat(data.values, starts) > np.minimum.reduceat(data.values, starts)
        is_mapped = varies & (counts >= FEWEST_POINTS)
        if not is_mapped.any():
            data.samples(data.rows_at(data.steps[counts.argmax()])).require_variation()
        model = _WeightsModel(self.weights, data, np.where(is_mapped, 1.0, np.nan))
        step, errors = np.repeat(np.arange(len(counts)), counts), np.zeros(len(data))
        for part in progress.each(chunks(len(data), 2**16)):
            errors[part] = model.means(data.coords[part], step[part], 1) - data.values[part]
        model.variances[:] *= np.bincount(step, errors**2) / counts
        return model


@dataclass(frozen=True, eq=False)
class _WeightsModel(Model):
    """`variances` has one for each observed time, or NaN if that is left empty."""

    weights: InverseDistance
    samples: Observations
    variances: Array

    TITLE = InverseDistanceModel.TITLE

    def predict(self, sites: Sites) -> Prediction:
        times, steps = self.samples.times_of(sites), self.samples.steps
        step = np.searchsorted(steps, times).clip(max=len(steps) - 1)
        variance = np.where(steps[step] == times, self.variances[step], np.nan)
        return Prediction(self.means(sites.coords, step) + 0 * variance, variance)

    def means(self, coords: Array, step: Array, skipped: int = 0) -> Array:
        """Return the estimates at places and observed times, without the nearest `skipped`."""
        data, ranks = self.samples, np.arange(self.weights.neighbours)
        lags, rows = self._tree.query(self._apart(coords, step), k=ranks + skipped + 1)
        is_used = ranks < np.maximum(step_counts(data)[step, None] - 1, 1)
        return inverse_distance_means(
            self.weights.power, np.where(is_used, lags, np.inf), data.values.take(rows, mode="clip")
        )

    @cached_property
    def _tree(self) -> cKDTree:
        data = self.samples
        return cKDTree(self._apart(data.coords, np.searchsorted(data.steps, data.times)))

    def _apart(self, coords: Array, step: Array) -> Array:
        """Set the times much further apart than any places, so that neighbours share their time."""
        return np.column_stack([coords, step * (1e6 * np.ptp(self.samples.places))])


def each_time_alone(
    model: Model, degree: int, rows: Array, progress: Progress = SILENT
) -> Prediction:
    """Predict these rows of a series by kriging each time on its own, inside the model's steps.

    Beside the model's own validation, that shows what time adds. Rows are NaN where it fails.
    """
    inner, found = model.innermost, Prediction.gather(len(rows), [])
    with suppress(InputError):
        alone = PooledKriging(degree).fit(inner.samples, progress.background())
        held = alone.held_out(np.unique(alone.samples.times[rows]), progress)
        found = held.without_station.take(np.searchsorted(held.rows, rows))
    return model.from_kriged(found, rows)
