"""Variances corrected by the leave-one-out errors nearby, and at a like level of the estimate.

With q the squared z-scores and w weights that fade to zero, each of the two factors is
(sum w q + prior) / (sum w + prior). The second is of what the first leaves unexplained.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri, stdtrit

from ..covariance.deformation import Deformation
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..runtime.arrays import Array, compact_batches, diagonal, seeded_subset, squared_distances
from ..runtime.linalg import inv, matmul
from ..runtime.progress import SILENT, Progress
from .model import Explanation, Parts, Predictor, SpatialModel

#: An error counts out to this many errors away from it.
REACH = 50
_PRIORS, _LEVEL_PRIOR = (3.0, 10.0, 30.0, 100.0), 10.0
# In shares of all the estimates, by rank.
_LEVEL_REACH, _LEVEL_KNOTS = 0.6, np.linspace(0, 1, 33)
# One gross error must not set a whole region's variance.
_LARGEST_SQUARE = 25.0
_MOST_ERRORS, _MOST_REFITTED_ERRORS = 20_000, 3000
_RELATED = 16


def student_allowance(freedom: float) -> float:
    """The factor on a normal variance that gives the 95% interval of Student's t."""
    return float(stdtrit(freedom, 0.975) / ndtri(0.975)) ** 2


def biweight(squared: Array) -> Array:
    """(1 - u^2)^2 of squared distances u^2, which it overwrites: smooth, and zero beyond 1."""
    np.subtract(1, squared, out=squared)
    return np.square(np.maximum(squared, 0, out=squared), out=squared)


@dataclass(frozen=True, eq=False)
class LocalMean:
    """A smooth mean of values at (n, d) places, which tends to 1 far from them."""

    places: Array
    reach: Array
    values: Array
    prior: float

    @classmethod
    def of(cls, places: Array, values: Array) -> LocalMean:
        """Each place reaches as far as its neighbours are, so dense data give more detail."""
        count = min(REACH + 1, len(places))
        reach = cKDTree(places).query(places, k=[count])[0][:, 0]
        return cls(places, reach, values, _PRIORS[0])

    def sums(self, targets: Array) -> Array:
        """Of the weighted values and of the weights, as (2, m)."""
        found = np.zeros((len(targets), 2))
        columns = np.column_stack([self.values, np.ones(len(self.values))])
        around = self._reaching(targets, np.arange(len(self.places))) if len(targets) else None
        for rows in _small_areas(targets):
            own = targets[rows]
            if len(near := self._reaching(own, around)):
                squared = squared_distances(own, self.places[near])
                squared *= self.reach[near] ** -2
                found[rows] = matmul(biweight(squared), columns[near])
        return found.T

    def mean(self, sums: Array) -> Array:
        """From `sums`."""
        return (sums[0] + self.prior) / (sums[1] + self.prior)

    def _reaching(self, targets: Array, among: Any) -> Array:
        """Those of these places that reach the targets' box."""
        by_axis, places = np.ascontiguousarray(targets.T), self.places[among]
        gaps = np.maximum(by_axis.min(axis=1) - places, places - by_axis.max(axis=1)).clip(0)
        return among[np.einsum("nd,nd->n", gaps, gaps) < self.reach[among] ** 2]


def _small_areas(targets: Array) -> list[Array]:
    """Rows in batches of at most 1024: by the cells of a lattice, and halved where those crowd."""
    if len(targets) <= 1024:
        return [np.arange(len(targets))] * bool(len(targets))
    side, labels = int(np.sqrt(len(targets) / 900)) + 1, np.zeros(len(targets), np.int32)
    for axis in targets.T[:2]:
        cells = (axis - axis.min()) * (side / (np.ptp(axis) * 1.000001 or 1))
        labels = labels * side + cells.astype(np.int32)
    order = np.argsort(labels, kind="stable")
    runs = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
    return [batch for rows in runs for batch in compact_batches(rows, targets, 1024)]


@dataclass(frozen=True, eq=False)
class LevelMean:
    """A smooth mean of values by the rank of their estimates. `sums` is (2, knots), as above."""

    knots: Array
    sums: Array

    @classmethod
    def of(cls, estimates: Array, values: Array) -> LevelMean:
        """Tabulated at quantiles of the estimates."""
        knots = np.quantile(estimates, _LEVEL_KNOTS)
        ranks = np.interp(estimates, knots, _LEVEL_KNOTS)
        weights = biweight(((_LEVEL_KNOTS[:, None] - ranks) / _LEVEL_REACH) ** 2)
        return cls(knots, np.array([weights @ values, weights.sum(axis=1)]))

    def mean(self, estimates: Array, own: Array | float = 0.0) -> Array:
        """`own` (2, m) is the value and the weight to leave out at each."""
        sums = np.array([np.interp(estimates, self.knots, each) for each in self.sums]) - own
        return (np.maximum(sums[0], 0) + _LEVEL_PRIOR) / (sums[1] + _LEVEL_PRIOR)


@dataclass(frozen=True, eq=False)
class CalibratedModel(SpatialModel):
    """Any model, with its variances multiplied by both factors.

    `zscores` and `unexplained` are by sample: the errors that were used, and their squares over
    the first factor. They are NaN elsewhere. Few of the errors had a variance above `largest`.
    """

    model: SpatialModel
    nearby: LocalMean
    by_level: LevelMean
    zscores: Array
    unexplained: Array
    largest: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "samples", self.model.samples)
        object.__setattr__(self, "refits_each_point", self.model.refits_each_point)

    @classmethod
    def of(cls, model: SpatialModel, progress: Progress = SILENT) -> SpatialModel:
        """The prior weight is the one under which each error is likeliest, given the others."""
        samples = model.samples
        most = _MOST_REFITTED_ERRORS if model.refits_each_point else _MOST_ERRORS
        rows = seeded_subset(len(samples), most)
        raw = (model if len(rows) == len(samples) else model.approximation()).leave_rows_out(
            rows, progress
        )
        is_usable = np.isfinite(raw.mean) & (raw.variance > 0)
        if is_usable.sum() < 2:
            return model
        rows, raw = rows[is_usable], raw.take(is_usable)
        zscores, unexplained = np.full((2, len(samples)), np.nan)
        zscores[rows] = (samples.values[rows] - raw.mean) / np.sqrt(raw.variance)
        squares = np.minimum(zscores[rows] ** 2, _LARGEST_SQUARE)
        nearby = LocalMean.of(samples.coords[rows], squares)
        sums = _sums_without(model, nearby, zscores, rows, zscores[rows])

        def loss(trial: LocalMean) -> float:
            return float(np.sum(np.log(trial.mean(sums)) + squares / trial.mean(sums)))

        nearby = min((replace(nearby, prior=prior) for prior in _PRIORS), key=loss)
        unexplained[rows] = np.minimum(squares / nearby.mean(sums), _LARGEST_SQUARE)
        by_level, largest = (
            LevelMean.of(raw.mean, unexplained[rows]),
            np.quantile(raw.variance, 0.95),
        )
        return cls(model, nearby, by_level, zscores, unexplained, float(largest))

    @property
    def allowance(self) -> float:
        """The factors and the variogram are estimates, so an interval is as wide as Student's t's.

        The variogram's few parameters share the degrees of freedom.
        """
        freedom = min(REACH / 3 + self.nearby.prior, max(len(self.nearby.values) / 4, 4))
        return student_allowance(freedom)

    @property
    def batch_size(self) -> int:
        return self.model.batch_size

    @property
    def block_size(self) -> float | None:
        return self.model.block_size

    @property
    def warp(self) -> Deformation | None:
        return self.model.warp

    def predict(self, sites: Sites) -> Prediction:
        raw = self.model.predict(sites)
        local = self.nearby.mean(self.nearby.sums(sites.coords))
        return self._corrected(raw, local * self.by_level.mean(raw.mean))

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.model.predict_mean(sites)

    def for_validation(self, progress: Progress) -> CalibratedModel:
        return replace(self, model=self.model.for_validation(progress))

    def left_out(self, rows: Array) -> Prediction:
        """No sample has a say in its own factor."""
        raw = self.model.left_out(rows)
        with np.errstate(divide="ignore", invalid="ignore"):
            own = (self.samples.values[rows] - raw.mean) / np.sqrt(raw.variance)
        local = self.nearby.mean(_sums_without(self.model, self.nearby, self.zscores, rows, own))
        unexplained = self.unexplained[rows]
        level = self.by_level.mean(
            raw.mean, np.array([np.nan_to_num(unexplained), np.isfinite(unexplained)])
        )
        return self._corrected(raw, local * level)

    def stationary(self) -> Any:
        return self.model.stationary()

    def explain(self, site: Sites) -> Explanation:
        return self.model.explain(site)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        return self.model.variograms_at(coords)

    def parts(self) -> Parts:
        entries, arrays = self.model.parts()
        by_sample = np.array([self.zscores, self.unexplained])
        by_level = np.vstack([self.by_level.knots, self.by_level.sums])
        return (
            {
                **entries,
                "calibration_prior": self.nearby.prior,
                "calibration_largest": self.largest,
            },
            {**arrays, "calibration_samples": by_sample, "calibration_levels": by_level},
        )

    def _corrected(self, raw: Prediction, factors: Array) -> Prediction:
        """Small errors among the samples are no reason to narrow the intervals in a wide gap."""
        tested = self.largest / np.maximum(raw.variance, self.largest)
        narrowing = np.maximum(1 - factors, 0) * (1 - tested)
        return raw.widened(self.allowance * (factors + narrowing))


def recalibrated(model: Any, record: Any, arrays: Any) -> Predictor:
    """A saved model, inside the calibration that was saved with it, if any."""
    if "calibration_samples" not in arrays:
        return model
    (zscores, unexplained), levels = arrays["calibration_samples"], arrays["calibration_levels"]
    used = np.isfinite(zscores)
    nearby = LocalMean.of(
        model.samples.coords[used], np.minimum(zscores[used] ** 2, _LARGEST_SQUARE)
    )
    nearby = replace(nearby, prior=record.number("calibration_prior"))
    by_level, largest = LevelMean(levels[0], levels[1:]), record.number("calibration_largest")
    return CalibratedModel(model, nearby, by_level, zscores, unexplained, largest)


def _sums_without(
    model: SpatialModel, nearby: LocalMean, zscores: Array, rows: Array, own: Array
) -> Array:
    """`LocalMean.sums` at these samples, whose z-scores are `own`, as if each were not there.

    Its neighbours were predicted with it. Without it, a z-score z is (z - r own) / sqrt(1 - r^2),
    where r is the correlation of the two errors.
    """
    is_used = np.isfinite(zscores)
    coords, position = model.samples.coords, np.cumsum(is_used) - 1
    sums = nearby.sums(coords[rows])
    sums -= is_used[rows] * np.array([nearby.values[position[rows]], np.ones(len(rows))])
    near, related = _error_correlations(model, rows)
    others = position[near]
    squared = np.sum((coords[near] - coords[rows, None]) ** 2, axis=2) / nearby.reach[others] ** 2
    without = (zscores[near] - related * own[:, None]) ** 2 / (1 - related**2)
    changes = biweight(squared) * (np.minimum(without, _LARGEST_SQUARE) - nearby.values[others])
    sums[0] += np.nansum(changes, axis=1)
    return np.maximum(sums, 0)


def _error_correlations(model: SpatialModel, rows: Array) -> tuple[Array, Array]:
    """The (m, k) nearest samples of each row, and how their leave-one-out errors go with its.

    That is Q_ij / sqrt(Q_ii Q_jj), with Q the inverse of their ordinary kriging matrix.
    """
    samples: Samples = model.samples
    near = model.search.nearest(samples.coords[rows], _RELATED, rows)[1]
    sets, found = np.column_stack([rows, near]), np.zeros(near.shape)
    for served, variogram in model.variograms_at(samples.coords[rows]):
        among = variogram.among(samples.coords[sets[served]])
        diagonal(among)[...] *= 1 + 1e-9
        if samples.errors is not None:
            diagonal(among)[...] += samples.errors[sets[served]]
        precision = inv(among)
        totals = precision.sum(axis=2)
        precision -= totals[:, :, None] * (totals / totals.sum(axis=1, keepdims=True))[:, None]
        scales = np.sqrt(np.abs(diagonal(precision)))
        found[served] = precision[:, 0, 1:] / (scales[:, :1] * scales[:, 1:])
    return near, np.clip(found, -0.99, 0.99)
