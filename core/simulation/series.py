"""Realisations of series: the estimate, plus errors that are correlated in space and in time.

With l(x) the weights of kriging a place from all the stations, the error at a place and a time is

    e(x, t) = r(x, t) + sum_i l_i(x) e_i(t)

r is the error of that kriging, which persists in time as `ErrorCovariance` says. e_i is the error
at station i, which is zero where it has an exact record. The two parts are independent, and for a
product-sum model this is exact. The sum is then scaled to the model's own standard error.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Sites
from ..data.series.observations import Observations
from ..kriging.all_points import Factored
from ..kriging.system import Interpolator
from ..methods.space_time.periods import PeriodSearch
from ..results.errors import ErrorCovariance
from ..results.model import Model
from ..results.on_limits import at_scores
from ..results.periods import at_all_times
from ..results.predictor import Predictor
from ..runtime.arrays import Array, chunks, diagonal
from ..runtime.errors import InputError
from ..runtime.linalg import cholesky, matmul
from ..runtime.parallel import in_threads
from ..runtime.progress import Progress
from ..runtime.text import tr
from .fields import keyed_noise
from .spatial_errors import PER_SET, SpatialErrors

# Each field holds 4 kB of waves, and the correlations among the times are factored as one matrix.
_MOST_FIELDS, _MOST_TIMES = 100_000, 4000
# One batch of the fields' values then takes 16 MB.
_MOST_VALUES = 2**21


@dataclass(frozen=True, eq=False)
class _Gaps:
    """One time's stations without an exact record: (k, count) errors, and their covariance."""

    stations: Array
    errors: Array
    covariance: Array


@dataclass(frozen=True, eq=False)
class SeriesRealisations:
    """Equally likely series of maps at these `times`. `mixing` is the root of their correlations.

    `maps` are the model at the `mapped` ones of those times, once `for_maps` has prepared them.
    """

    model: Model
    times: Array
    count: int
    spatial: SpatialErrors
    mixing: Array
    gaps: list[_Gaps]
    weights: Interpolator
    maps: Predictor | None = None
    mapped: Array | slice = field(default_factory=lambda: slice(None))

    @classmethod
    def of(
        cls, model: Model, times: Array, count: int, seed: int, progress: Progress
    ) -> SeriesRealisations:
        """Draw so many. The same seed gives other realisations for other times."""
        errors, times = model.error_covariance(), np.unique(times[np.isfinite(times)])
        if not 0 < len(times) <= _MOST_TIMES or len(times) * count > _MOST_FIELDS:
            raise _too_many(len(times), count)
        errors = replace(errors, kriging=errors.from_true_values or errors.kriging)
        stages, per_set = progress.split(1, 2), len(times) * -(-PER_SET // len(times))
        spatial = SpatialErrors.of(errors, count * len(times), seed, stages[0], per_set)
        gaps = _station_errors(model.observations, errors, times, count, seed, stages[1])
        system: Any = errors.kriging.system
        weights = system.interpolator(np.eye(len(system.table)))
        return cls(
            model,
            times,
            count,
            spatial,
            _root(errors.correlations_in_time(times, times)),
            gaps,
            weights,
        )

    def for_maps(self, times: Array, progress: Progress) -> SeriesRealisations:
        """Return them ready for sites without times, which then get each of these."""
        maps = at_all_times(self.model, times, progress)
        return replace(self, maps=maps, mapped=np.searchsorted(self.times, times))

    def distribution(self, sites: Sites) -> Prediction:
        """Return the normal distribution of the values. Its mean gives the model's map."""
        sites = replace(self.model.with_own_covariates(sites), kind="point")
        if sites.times is None and self.maps:
            found = self.maps.predict(sites)
        else:
            found = self.model.predict(sites)
        return self.model.summary.transform.centred(found)

    def at(self, sites: Sites) -> Array:
        """Return (m, count) values on the model's scale; after `for_maps`, (times, m, count)."""
        sites, found = self.model.with_own_covariates(sites), self.distribution(sites)
        if sites.times is None:
            errors = self._standardised(sites)[self.mapped]
        else:
            errors, step = np.empty((len(sites), self.count)), self._steps(sites)
            inputs = np.hstack(
                [sites.coords, sites.covariates[:, self.spatial.covariance.own_columns]]
            )
            _, first, place = np.unique(inputs, axis=0, return_index=True, return_inverse=True)
            for part in chunks(len(first), max(1, _MOST_VALUES // (self.count * len(self.times)))):
                rows = np.flatnonzero((part.start <= place.ravel()) & (place.ravel() < part.stop))
                table = self._standardised(sites.take(first[part]))
                errors[rows] = table[step[rows], place.ravel()[rows] - part.start]
            return at_scores(found, errors.T).T
        return found.mean[..., None] + np.sqrt(found.variance)[..., None] * errors

    def values(self, sites: Any) -> Array:
        """Return what `at` does in the data's units, at what `Model.summarise` takes."""
        summary, sites = self.model.summary, self.model.sites(sites)
        is_placed = np.isfinite(sites.coords).all(axis=1)
        own = summary.bounded(summary.transform.backward(self.at(sites.take(is_placed))))
        found = np.full((*own.shape[:-2], len(sites), self.count), np.nan)
        found[..., is_placed, :] = own
        return found

    def _steps(self, sites: Sites) -> Array:
        times = self.model.observations.times_of(sites)
        step = np.searchsorted(self.times, times).clip(0, len(self.times) - 1)
        if np.any(self.times[step] != times):
            raise InputError(
                tr("The realisations were not drawn for some of these times. Give them as `times`.")
            )
        return step

    def _standardised(self, sites: Sites) -> Array:
        """Return (times, m, count) errors of variance 1, or 0 where the value is known."""
        errors = self.spatial.covariance
        placed = self.spatial.on_samples(errors.placed(replace(sites, kind="point")))
        own = self.spatial.at(placed).reshape(-1, len(self.times))
        found = matmul(self.mixing, own.T).reshape(len(self.times), len(sites), self.count)
        weights, usual = (
            self.weights(*errors.kriging.targets(placed)),
            errors.kriging.predict(placed),
        )
        for table, gaps in zip(found, self.gaps):
            shares = weights[:, gaps.stations]
            table += matmul(shares, gaps.errors)
            variance = usual.variance + np.sum(matmul(shares, gaps.covariance) * shares, axis=1)
            is_unknown = variance > 1e-12 * errors.kriging.variogram.sill
            table /= np.where(is_unknown, np.sqrt(np.abs(variance)), np.inf)[:, None]
        return found


def _station_errors(
    data: Observations,
    errors: ErrorCovariance,
    times: Array,
    count: int,
    seed: int,
    progress: Progress,
) -> list[_Gaps]:
    """Draw unconditional records of all the stations, and take off what kriging them gives.

    Their covariance is (Cs + the shared variance) times the correlation in time.
    """
    search, stations, kriging = PeriodSearch.of(data), np.arange(len(data.places)), errors.kriging
    noise = np.zeros(len(data)) if errors.row_errors is None else errors.row_errors
    recorded = (data.rows_at(time) for time in times)
    lacking = [np.setdiff1d(stations, data.place[rows[noise[rows] == 0]]) for rows in recorded]
    near = [search.rows_near(t) if len(own) else stations[:0] for t, own in zip(times, lacking)]
    steps = np.union1d(times, data.times[np.concatenate(near)])
    if len(steps) > _MOST_TIMES:
        raise _too_many(len(steps), count)
    in_space = kriging.variogram.among(kriging.system.table.points) + errors.shared_variance
    in_time, random = errors.correlations_in_time(steps, steps), np.random.default_rng([seed, 2])
    records = matmul(_root(in_space), random.normal(size=(len(stations), len(steps) * count)))
    records = matmul(_root(in_time), records.reshape(len(stations), len(steps), count))
    step_of = np.searchsorted(steps, data.times)

    def at_time(index: int) -> _Gaps:
        own, rows, now = lacking[index], near[index], np.searchsorted(steps, times[index])
        if len(own) == 0:
            return _Gaps(own, np.empty((0, count)), np.empty((0, 0)))
        place, step = data.place[rows], step_of[rows]
        among = in_space[np.ix_(place, place)] * in_time[np.ix_(step, step)]
        diagonal(among)[...] += noise[rows] + 1e-10 * among[0, 0]
        values = records[place, step] + _measurement_errors(rows, noise[rows], count, seed)
        system = Factored.of_matrix(among, np.ones((len(rows), 2)))
        cross, basis = (
            in_space[np.ix_(place, own)] * in_time[step, now, None],
            np.ones((len(own), 1)),
        )
        white, drift = system.explained(cross, basis)
        lifted = white + matmul(system.whitened[:, 1:], system.drift_root().T @ drift)
        kriged = matmul(lifted.T, system.factor.times(values))
        covariance = in_space[np.ix_(own, own)] - matmul(white.T, white) + drift.T @ drift
        return _Gaps(own, records[own, now] - kriged, covariance)

    return list(in_threads(at_time, range(len(times)), progress))


def _measurement_errors(rows: Array, variances: Array, count: int, seed: int) -> Array:
    """Return (rows, count) errors. A row has the same ones at every time that it serves."""
    if not variances.any():
        return np.zeros((len(rows), 1))
    return np.sqrt(variances)[:, None] * keyed_noise(
        rows[:, None].astype(float), count, seed, 2**20
    )


def _root(covariance: Array) -> Array:
    return cholesky(covariance + 1e-9 * covariance.max() * np.eye(len(covariance)))


def _too_many(times: int, count: int) -> InputError:
    return InputError(
        tr(
            "{count} realisations at {times} times are too many: the limits are 4000 times, and "
            "100,000 maps. Ask for fewer, or for a shorter period."
        ).format(count=count, times=times)
    )
