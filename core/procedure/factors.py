"""The factors by which calibration multiplies a variance: by place, by level and by time.

With q the squared z-scores of held-out errors, and w weights that fade to zero, each factor is
(sum w q + prior) / (sum w + prior). Each is of what the factors before it leave unexplained.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri, stdtrit

from ..data.prediction import Prediction
from ..data.samples import Samples
from ..kriging.propagation import mills_ratio
from ..runtime.arrays import Array, chunks, compact_batches, diagonal, distance_terms
from ..runtime.linalg import inv, matmul
from ..runtime.parallel import in_threads

#: An error counts out to this many errors away. Fewer would fix a variance to worse than a third.
REACH = 50
#: In errors. So much weight keeps a factor near 1 where a place has only a few errors around it.
PLACE_PRIOR = 3.0
# The same for the factor by level, which is a smaller effect and is held more firmly.
_LEVEL_PRIOR = 10.0
# In shares of all the estimates, by rank. A wide reach lets the factor only rise or bend once.
_LEVEL_REACH, _LEVEL_KNOTS = 0.6, np.linspace(0, 1, 33)
#: An error counts as five standard errors at most, so one gross error sets no region's variance.
LARGEST_SQUARE = 25.0
# The fewest and the most targets whose factors by place are found together.
_BATCH_SIZES = (256, 4096)


@dataclass(frozen=True, eq=False)
class Factors:
    """The factors for one kind of error. `allowance` widens for their being estimates.

    Few of the errors had a variance above `largest`. Series also have a factor for each of some
    `steps`, which are usually `spacing` apart, and each station's `usual` kriging variance.
    """

    nearby: LocalMean
    by_level: LevelMean
    allowance: float
    largest: float | None = None
    steps: Array | None = None
    by_time: Array | None = None
    spacing: float = 1.0
    usual: Array | None = None

    def at(self, raw: Prediction, local: Array, times: Array | None = None) -> Array:
        """Return the whole factor, from the `local` one. `times` broadcast with the prediction."""
        factors = local * self.by_level.mean(raw.mean)
        if self.steps is not None and self.by_time is not None and times is not None:
            # A time's own factor fades to the mean of all within one step.
            nearest = self.steps[np.searchsorted((self.steps[1:] + self.steps[:-1]) / 2, times)]
            remote = np.clip(2 * np.abs(nearest - times) / self.spacing - 1, 0, 1)
            own = np.interp(times, self.steps, self.by_time)
            factors = factors * ((1 - remote) * own + remote * self.by_time.mean())
        return self.allowed(raw, factors)

    def allowed(self, raw: Prediction, factors: Array) -> Array:
        """Add the allowance. Small errors among the samples do not narrow a wide gap's interval."""
        if self.largest is not None:
            tested = self.largest / np.maximum(raw.variance, self.largest)
            factors = factors + np.maximum(1 - factors, 0) * (1 - tested)
        return self.allowance * factors


def standardised(samples: Samples, rows: Array, held_out: Prediction) -> Array:
    """Return these rows' z-scores. That of a limit is the root mean square of those beyond it."""
    with np.errstate(divide="ignore", invalid="ignore"):
        zscores = (samples.values[rows] - held_out.mean) / np.sqrt(held_out.variance)
        if samples.censoring is None:
            return zscores
        sides = samples.censoring[rows]
        margins = -sides * zscores
        return np.where(sides, sides * np.sqrt(1 - margins * mills_ratio(margins)), zscores)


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
    def of(cls, places: Array, values: Array, prior: float = PLACE_PRIOR) -> LocalMean:
        """Each place reaches as far as its neighbours are, so dense data give more detail."""
        furthest = partial(cKDTree(places).query, k=[min(REACH + 1, len(places))])
        found = in_threads(furthest, [places[part] for part in chunks(len(places), 2500)])
        return cls(places, np.concatenate([lags[:, 0] for lags, _ in found]), values, prior)

    def sums(self, targets: Array) -> Array:
        """Return the (2, m) sums of the weighted values and of the weights at the targets."""
        found = np.zeros((len(targets), 2))
        columns = np.column_stack([self.values, np.ones(len(self.values))])
        if len(targets) == 0:
            return found.T
        around = self._reaching(targets, np.arange(len(self.places)))
        # A batch should be about as wide as a place reaches, and then meets few that it need not.
        most = int(np.clip(REACH / 2 * len(targets) / max(len(around), 1), *_BATCH_SIZES))
        for rows in _small_areas(targets, most):
            own = targets.take(rows, axis=0)
            if len(near := self._reaching(own, around)):
                left, right = distance_terms(own - own[0], self.places[near] - own[0])
                squared = matmul(left, right * self.reach[near] ** -2)
                found[rows] = matmul(biweight(squared), columns[near])
        return found.T

    def mean(self, sums: Array) -> Array:
        """Return the mean from what `sums` gave."""
        return (sums[0] + self.prior) / (sums[1] + self.prior)

    def at(self, targets: Array) -> Array:
        """Return the mean at the targets."""
        return self.mean(self.sums(targets))

    def _reaching(self, targets: Array, among: Any) -> Array:
        """Those of these places that reach the targets' box."""
        by_axis, places = np.ascontiguousarray(targets.T), self.places[among]
        gaps = np.maximum(by_axis.min(axis=1) - places, places - by_axis.max(axis=1)).clip(0)
        return among[np.einsum("nd,nd->n", gaps, gaps) < self.reach[among] ** 2]


def _small_areas(targets: Array, most: int) -> list[Array]:
    """Divide rows into batches: by the cells of a lattice, and halved where those crowd."""
    if len(targets) <= most:
        return [np.arange(len(targets))] * bool(len(targets))
    side, labels = int(np.sqrt(len(targets) / (0.9 * most))) + 1, np.zeros(len(targets), np.int32)
    for axis in targets.T[:2]:
        cells = (axis - axis.min()) * (side / (np.ptp(axis) * 1.000001 or 1))
        labels = labels * side + cells.astype(np.int32)
    # Short integers are sorted by their digits, which is quicker.
    order = np.argsort(labels.astype(np.min_scalar_type(side**2)), kind="stable")
    runs = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
    return [batch for rows in runs for batch in compact_batches(rows, targets, most)]


@dataclass(frozen=True, eq=False)
class LevelMean:
    """A smooth mean of values by the rank of their estimates. `sums` is (2, knots), as above."""

    knots: Array
    sums: Array

    @classmethod
    def of(cls, estimates: Array, values: Array) -> LevelMean:
        """Tabulate the mean at quantiles of the estimates."""
        knots = np.quantile(estimates, _LEVEL_KNOTS)
        ranks = np.interp(estimates, knots, _LEVEL_KNOTS)
        weights = biweight(((_LEVEL_KNOTS[:, None] - ranks) / _LEVEL_REACH) ** 2)
        return cls(knots, np.array([weights @ values, weights.sum(axis=1)]))

    def mean(self, estimates: Array, own: Array | float = 0.0) -> Array:
        """Return the mean at these estimates, less the `own` (2, m) value and weight of each."""
        sums = np.array([np.interp(estimates, self.knots, each) for each in self.sums]) - own
        return (np.maximum(sums[0], 0) + _LEVEL_PRIOR) / (sums[1] + _LEVEL_PRIOR)

    def weights(self, first: Array, second: Array) -> Array:
        """Return the weight that a value at each `second` estimate has in the mean at `first`."""
        ranks = [np.interp(each, self.knots, _LEVEL_KNOTS) for each in (first, second)]
        return biweight(((ranks[0] - ranks[1]) / _LEVEL_REACH) ** 2)

    def table(self) -> Array:
        """Return the knots and the sums in one array, for a file."""
        return np.vstack([self.knots, self.sums])


def error_correlations(among: Array) -> Array:
    """Return how the leave-one-out errors of ordinary kriging go together, from (..., k, k) K.

    That is Q_ij / sqrt(Q_ii Q_jj), with Q the inverse of the kriging matrix, and 0 where i = j.
    """
    among = among.copy()
    diagonal(among)[...] *= 1 + 1e-9
    precision = inv(among)
    totals = precision.sum(axis=-1)
    precision -= totals[..., None] * (totals / totals.sum(axis=-1, keepdims=True))[..., None, :]
    scales = np.sqrt(np.abs(diagonal(precision)))
    related = precision / (scales[..., None] * scales[..., None, :]) - np.eye(among.shape[-1])
    return np.clip(related, -0.99, 0.99)
