"""Calibration factors from the leave-one-out errors of one value per place."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.prediction import Prediction
from ..results.model import Model
from ..runtime.arrays import Array, compact_batches, diagonal, seeded_subset
from ..runtime.parallel import in_threads
from ..runtime.progress import Progress
from .factors import (
    LARGEST_SQUARE,
    PLACE_PRIOR,
    REACH,
    Factors,
    LevelMean,
    LocalMean,
    biweight,
    error_correlations,
    standardised,
    student_allowance,
)

# In errors: from a factor that follows each neighbourhood, to one that hardly leaves 1.
_PRIORS = (PLACE_PRIOR, 10.0, 30.0, 100.0)
# In log-likelihood. A fitted variogram already has the errors' size, so following them more closely
# must gain this much. With few errors it would only add noise.
_EVIDENCE = 1.0
# More errors than these take longer than the map, and hardly sharpen the factors.
_MOST_ERRORS, _MOST_REFITTED_ERRORS = 20_000, 3000
# A sample has next to no weight in the predictions of samples beyond so many neighbours.
_RELATED = 16
# The samples whose related errors a thread finds at once.
_BATCH = 2500


@dataclass(frozen=True, eq=False)
class PointErrors:
    """The z-scores of the samples' errors, and their squares over the factor by place.

    Both are NaN for a sample whose error was not used.
    """

    factors: Factors
    zscores: Array
    unexplained: Array

    @classmethod
    def of(cls, model: Model, is_fitted: bool, progress: Progress) -> PointErrors | None:
        """Choose the prior weight under which each error is likeliest, given the others."""
        samples = model.samples
        most = _MOST_REFITTED_ERRORS if model.refits_each_point else _MOST_ERRORS
        rows = seeded_subset(len(samples), most)
        is_quick = len(rows) == len(samples) and not model.refits_each_point
        quick = model if is_quick else model.approximation()
        raw = quick.leave_rows_out(rows, progress)
        is_usable = np.isfinite(raw.mean) & (raw.variance > 0)
        if is_usable.sum() < 2:
            return None
        rows, raw = rows[is_usable], raw.take(is_usable)
        zscores, unexplained = np.full((2, len(samples)), np.nan)
        zscores[rows] = standardised(samples, rows, raw)
        squares = np.minimum(zscores[rows] ** 2, LARGEST_SQUARE)
        nearby = LocalMean.of(samples.coords[rows], squares)
        sums, batches = (
            np.empty((2, len(rows))),
            compact_batches(np.arange(len(rows)), nearby.places, _BATCH),
        )

        def of_batch(batch: Array) -> Array:
            return _sums_without(model, nearby, zscores, rows[batch], zscores[rows[batch]])

        for batch, found in zip(batches, in_threads(of_batch, batches, progress.background())):
            sums[:, batch] = found

        def loss(trial: LocalMean) -> float:
            misfit = np.sum(np.log(trial.mean(sums)) + squares / trial.mean(sums)) / 2
            return float(misfit) + _EVIDENCE * (is_fitted and trial.prior < _PRIORS[-1])

        nearby = min((replace(nearby, prior=prior) for prior in _PRIORS), key=loss)
        unexplained[rows] = np.minimum(squares / nearby.mean(sums), LARGEST_SQUARE)
        by_level, largest = (
            LevelMean.of(raw.mean, unexplained[rows]),
            np.quantile(raw.variance, 0.95),
        )
        return cls(point_factors(nearby, by_level, float(largest), is_fitted), zscores, unexplained)

    def left_out(self, model: Model, rows: Array) -> Prediction:
        """Predict these samples from the others, each with factors that its own error is not in."""
        raw, nearby, unexplained = model.left_out(rows), self.factors.nearby, self.unexplained[rows]
        own = standardised(model.samples, rows, raw)
        local = nearby.mean(_sums_without(model, nearby, self.zscores, rows, own))
        share = np.array([np.nan_to_num(unexplained), np.isfinite(unexplained)])
        level = self.factors.by_level.mean(raw.mean, share)
        return raw.widened(self.factors.allowed(raw, local * level))


def point_factors(
    nearby: LocalMean, by_level: LevelMean, largest: float, is_fitted: bool
) -> Factors:
    """Add the allowance of Student's t, since the factors and the variogram are estimates.

    The weights of a local mean add up to about a third of its reach, and the variogram's few
    parameters share the degrees of freedom of all the errors. An automatic fit has averaged over
    those, and leaves only the sill.
    """
    count = len(nearby.values)
    freedom = min(REACH / 3 + nearby.prior, max(count - 1 if is_fitted else count / 4, 4))
    return Factors(nearby, by_level, student_allowance(freedom), largest)


def _sums_without(
    model: Model, nearby: LocalMean, zscores: Array, rows: Array, own: Array
) -> Array:
    """Return `LocalMean.sums` at these samples, whose z-scores are `own`, without each one.

    Its neighbours were predicted with it. Without it, a z-score z is (z - r own) / sqrt(1 - r^2),
    where r is the correlation of the two errors.
    """
    is_used = np.isfinite(zscores)
    coords, position = model.samples.coords, np.cumsum(is_used) - 1
    sums = nearby.sums(coords[rows])
    sums -= is_used[rows] * np.array([nearby.values[position[rows]], np.ones(len(rows))])
    near, related = _related_errors(model, rows)
    others = position[near]
    squared = np.sum((coords[near] - coords[rows, None]) ** 2, axis=2) / nearby.reach[others] ** 2
    without = (zscores[near] - related * own[:, None]) ** 2 / (1 - related**2)
    changes = biweight(squared) * (np.minimum(without, LARGEST_SQUARE) - nearby.values[others])
    sums[0] += np.nansum(changes, axis=1)
    return np.maximum(sums, 0)


def _related_errors(model: Model, rows: Array) -> tuple[Array, Array]:
    """Return the (m, k) nearest samples of each row, and how their errors go with its own."""
    samples = model.samples
    near = model.search.nearest(samples.coords[rows], _RELATED, rows)[1]
    sets, found = np.column_stack([rows, near]), np.zeros(near.shape)
    for served, variogram in model.variograms_at(samples.coords[rows]):
        among = variogram.among(samples.coords[sets[served]])
        if samples.errors is not None:
            diagonal(among)[...] += samples.errors[sets[served]]
        found[served] = error_correlations(among)[:, 0, 1:]
    # The z-score of a limit is no error, so it has no share in another's.
    return near, found * (samples.sides[rows, None] == 0) * (samples.sides[near] == 0)
