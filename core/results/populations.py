"""Two lognormal populations, such as fill among clean ground, as one transform.

With u the logarithm of a value, their distribution is F(u) = w Phi((u - m1) / s1) + (1 - w)
Phi((u - m2) / s2), and the transform is the normal score of F(u). It closes the gap between the
populations, which a logarithm would take for a huge variance within each.
"""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, log_ndtr, ndtr, ndtri

from ..data.samples import ABOVE, FEWEST_POINTS
from ..runtime.arrays import Array, seeded_subset

# Each population has so many knots, which reach so many of its standard deviations to either side.
_KNOTS, _REACH = 401, 12.0
# The score rises by at least this much across the gap, so that every value has its own.
_LEAST_RISE = 0.02
# There is a gap if the density between the populations falls below this share of the lower peak.
_GAP = 0.1
# Parts whose means are closer than this times the sum of their standard deviations have no gap.
_APART = 2.0
# Populations less than tenfold apart hardly inflate a logarithm's variance, and closing their gap
# would only blur the edge between them.
_LEAST_STEP = math.log(10)
# The standard deviation of the logarithm of the spreads' ratio beforehand, and the least spread.
_SPREAD_PRIOR, _NARROWEST = 0.5, 0.01
# Five numbers are known well enough from so many values.
_MOST_FITTED = 2000


@dataclass(frozen=True)
class Populations:
    """The low population's `share`, and the mean and standard deviation of each one's logarithm."""

    share: float
    low_mean: float
    low_deviation: float
    high_mean: float
    high_deviation: float

    @classmethod
    def of(cls, logs: Array, sides: Array) -> Populations | None:
        """Fit them by likelihood, or return None unless a wide gap divides the measured values.

        A value above the range hides how far the high population spreads, so it gives None too.
        """
        if ABOVE in sides or np.ptp(logs) < _LEAST_STEP:
            return None
        rows = seeded_subset(len(logs), _MOST_FITTED)
        logs, sides = logs[rows], sides[rows]
        is_high = logs > _best_split(logs)
        if min(np.sum((sides == 0) & each) for each in (is_high, ~is_high)) < FEWEST_POINTS:
            return None
        low, high = logs[~is_high], logs[is_high]
        if high.mean() - low.mean() < max(_LEAST_STEP, _APART * (low.std() + high.std())):
            return None

        def at(point: Array) -> Populations:
            low_spread, high_spread = np.exp(point[[2, 4]]).tolist()
            means = point[[1, 3]].tolist()
            return cls(float(expit(point[0])), means[0], low_spread, means[1], high_spread)

        def loss(point: Array) -> float:
            # The prior on the ratio of the spreads keeps one from shrinking onto tied values.
            prior = ((point[2] - point[4]) / _SPREAD_PRIOR) ** 2 / 2
            return float(prior - at(point).log_densities(logs, sides).sum())

        spread = math.log(max(low.std(), high.std(), _NARROWEST))
        start = [math.log(len(low) / len(high)), low.mean(), spread, high.mean(), spread]
        each_own = [(None, None), (math.log(_NARROWEST), spread + 3)]
        found = at(minimize(loss, start, bounds=[(-8, 8), *each_own * 2]).x)
        return found if found.is_valid and found._has_gap else None

    @property
    def is_valid(self) -> bool:
        """Whether these numbers describe two populations."""
        spreads, gap = (self.low_deviation, self.high_deviation), self.high_mean - self.low_mean
        return (
            math.isfinite(sum(astuple(self))) and min(*spreads, gap, self.share, 1 - self.share) > 0
        )

    @property
    def divide(self) -> float:
        """The score at which the low population ends and the high one begins."""
        return float(ndtri(self.share)) + _LEAST_RISE / 2

    def log_densities(self, logs: Array, sides: Array) -> Array:
        """Return the logarithm of each one's density, or of the probability below a limit."""
        parts = []
        for share, mean, deviation in self._each:
            scores = (logs - mean) / deviation
            density = -(scores**2) / 2 - math.log(deviation * math.sqrt(2 * math.pi))
            parts.append(math.log(share) + np.where(sides, log_ndtr(scores), density))
        return np.logaddexp(*parts)

    def scores(self, logs: Array) -> Array:
        """Return the normal scores of these logarithms."""
        return np.where(np.isinf(logs), logs, np.interp(logs, *self._table))

    def logs(self, scores: Array) -> Array:
        """The reverse of `scores`."""
        return np.where(np.isinf(scores), scores, np.interp(scores, *self._table[::-1]))

    def log_slopes(self, logs: Array) -> Array:
        """Return the logarithm of the derivative of `scores`."""
        knots, scores = self._table
        slopes = np.log(np.diff(scores) / np.diff(knots))
        return slopes[np.clip(np.searchsorted(knots, logs) - 1, 0, len(slopes) - 1)]

    @property
    def _each(self) -> list[tuple[float, float, float]]:
        return [
            (self.share, self.low_mean, self.low_deviation),
            (1 - self.share, self.high_mean, self.high_deviation),
        ]

    @cached_property
    def _table(self) -> tuple[Array, Array]:
        """Return logarithms and their scores. Joined by straight lines, they reverse exactly."""
        steps = np.linspace(-_REACH, _REACH, _KNOTS)
        knots = np.unique([mean + deviation * steps for _, mean, deviation in self._each])
        knots = knots[np.diff(knots, prepend=-np.inf) > 1e-9 * np.ptp(knots)]
        below, above = (
            sum(share * ndtr(side * (knots - mean) / spread) for share, mean, spread in self._each)
            for side in (1, -1)
        )
        rise = _LEAST_RISE * (knots - self.low_mean) / (self.high_mean - self.low_mean)
        return knots, np.where(below < above, ndtri(below), -ndtri(above)) + rise

    @property
    def _has_gap(self) -> bool:
        between = np.linspace(self.low_mean, self.high_mean, 50)
        densities = self.log_densities(between, np.zeros(len(between)))
        return bool(densities.min() < math.log(_GAP) + min(densities[0], densities[-1]))


def _best_split(values: Array) -> float:
    """Return the value after which a split leaves the least variance within the two parts."""
    ordered, counts = np.sort(values), np.arange(1, len(values))
    between = np.cumsum(ordered - ordered.mean())[:-1] ** 2 / (counts * counts[::-1])
    return float(ordered[np.argmax(between * (np.diff(ordered) > 0))])
