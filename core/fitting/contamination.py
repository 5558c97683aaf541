"""A field of which a few readings are false, and each reading's odds of being one of them.

A true reading follows its nearest trusted neighbours, as in ordinary kriging whose sill is unknown
and differs from place to place. Its predictive distribution is then Student's t, which is wide
where the neighbours disagree, as on a peak. A false reading may be of any order of magnitude.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import gammaln

from ..data.samples import Samples
from ..runtime.arrays import Array, chunks, diagonal, distances, seeded_subset
from ..runtime.cholesky import whiten
from ..runtime.progress import Progress

#: A dozen neighbours carry nearly all of kriging's weight, and show how rough the place is.
NEIGHBOURS = 12
# The chance that a reading is false. It is low, since a true extreme is the costlier to lose.
_PRIOR = 1e-3
# A false reading is as likely in each of six orders of magnitude, on either side of the median.
_LOG_SPAN = 2 * np.log(1e6)
# The exponential variograms that are tried: distance parameters in radii of a neighbourhood, and
# nuggets as shares of the sill. They run from a smooth field to one that is nearly noise.
_REACHES, _NUGGETS = (0.5, 2.0, 8.0), (0.002, 0.03, 0.2, 0.7)
# How many neighbours the sill of the whole map is worth, from a patchy field to an even one.
_SILL_WEIGHTS = (2.0, 8.0, 32.0)
# It keeps the variances positive where most neighbourhoods are constant.
_LEAST_SILL = 1e-30
# So many readings tell these few choices apart, and a batch of so many systems takes some 10 MB.
_MOST_FITTED, _BATCH = 1000, 4000


@dataclass(frozen=True)
class Scale:
    """asinh((z - origin) / width): linear within `width` of the origin, and logarithmic beyond.

    Unlike a power, it takes any value, as it must before the false ones are known.
    """

    origin: float
    width: float

    @classmethod
    def candidates(cls, values: Array, spread: float) -> list[Scale]:
        """Return a linear scale, and some for a skew away from zero or from either end."""
        found = [cls(float(np.median(values)), 1e6 * spread)]
        found += [cls(0.0, share * spread) for share in (1e-3, 0.03, 0.3)]
        ends = float(values.min()), float(values.max())
        return found + [cls(end, share * spread) for end, share in product(ends, (0.2, 1.0))]

    def forward(self, values: Array) -> Array:
        """Return the values on this scale."""
        return np.arcsinh((values - self.origin) / self.width)

    def backward(self, values: Array) -> Array:
        """Return values of this scale in their own unit."""
        return self.origin + self.width * np.sinh(values)

    def slope(self, values: Array) -> Array:
        """Return the derivative of `forward`."""
        return 1 / np.hypot(values - self.origin, self.width)


@dataclass(frozen=True, eq=False)
class Verdicts:
    """For some readings: the log odds of being false, and the errors of predicting them.

    `errors` are on the model's scale, and `scores` are the same in standard errors.
    """

    log_odds: Array
    errors: Array
    scores: Array


@dataclass(frozen=True, eq=False)
class Contaminated:
    """The model of one variable's `readings`. `spread` is that of most of them, in their unit."""

    readings: Samples
    spread: float
    scale: Scale
    reach: float
    nugget: float
    sill: float
    sill_weight: float

    @classmethod
    def fit(
        cls, readings: Samples, spread: float, is_trusted: Array, is_tied: Array
    ) -> Contaminated:
        """Choose the scale and the variogram that best predict the trusted readings.

        Those that are tied at an extreme only serve as neighbours, since a scale could gain without
        limit by piling them up.
        """
        coords, values, rows = (
            readings.coords,
            readings.values,
            np.flatnonzero(is_trusted & ~is_tied),
        )
        rows = rows[seeded_subset(len(rows), _MOST_FITTED)]
        near = nearest_others(coords, is_trusted, rows, NEIGHBOURS)
        radius = float(np.median(np.linalg.norm(coords[near[:, -1]] - coords[rows], axis=1)))
        scales = Scale.candidates(values[is_trusted], spread)
        sets = np.column_stack([near, rows])
        scaled = np.stack([each.forward(values[sets]) for each in scales], axis=1)
        lags, if_false = distances(coords[sets], coords[sets]), _if_false(values, rows, spread)
        trials = []
        for reach, nugget in product([radius * each for each in _REACHES], _NUGGETS):
            errors, variances, squares = _kriged(lags, scaled, reach, nugget)
            sills = np.median(squares + errors**2 / variances, axis=1) / NEIGHBOURS
            for (number, scale), weight in product(enumerate(scales), _SILL_WEIGHTS):
                sill = max(float(sills[number]), _LEAST_SILL)
                model = cls(readings, spread, scale, reach, nugget, sill, weight)
                if_true = model._if_true(rows, errors[number], variances, squares[number])[0]
                trials.append((np.logaddexp(if_true, if_false).sum(), model))
        return max(trials, key=lambda trial: trial[0])[1]

    def judge(self, is_trusted: Array, rows: Array, progress: Progress) -> Verdicts:
        """Judge each of these rows by the trusted readings around it."""
        coords, values = self.readings.coords, self.readings.values
        sets = np.column_stack([nearest_others(coords, is_trusted, rows, NEIGHBOURS), rows])
        scaled, parts = self.scale.forward(values), []
        for batch in chunks(len(rows), _BATCH):
            progress.check()
            places = coords[sets[batch]]
            errors, variances, squares = _kriged(
                distances(places, places), scaled[sets[batch]][:, None], self.reach, self.nugget
            )
            parts.append((errors[0], variances, squares[0]))
        errors, variances, squares = map(np.concatenate, zip(*parts))
        if_true, scores = self._if_true(rows, errors, variances, squares)
        return Verdicts(_if_false(values, rows, self.spread) - if_true, errors, scores)

    @property
    def _freedom(self) -> float:
        return self.sill_weight + NEIGHBOURS - 1

    def _if_true(
        self, rows: Array, errors: Array, variances: Array, squares: Array
    ) -> tuple[Array, Array]:
        """Return the log density of each reading in its own unit, and its t score."""
        freedom, slopes = self._freedom, self.scale.slope(self.readings.values[rows])
        variances = variances * (self.sill_weight * self.sill + squares) / freedom
        if self.readings.errors is not None:
            variances = variances + self.readings.errors[rows] * slopes**2
        scores = errors / np.sqrt(variances)
        peak = gammaln((freedom + 1) / 2) - gammaln(freedom / 2) - np.log(np.pi * freedom) / 2
        fall = (freedom + 1) * np.log(np.hypot(1, scores / freedom**0.5))
        return peak - fall + np.log(slopes) - np.log(variances) / 2, scores


def nearest_others(coords: Array, is_offered: Array, rows: Array, count: int) -> Array:
    """Return, for each of these rows, so many nearest offered rows other than itself."""
    offered = np.flatnonzero(is_offered)
    found = offered[cKDTree(coords[offered]).query(coords[rows], count + 1)[1]]
    return np.where(is_offered[rows, None], found[:, 1:], found[:, :-1])


def _if_false(values: Array, rows: Array, spread: float) -> Array:
    """Return the log of the prior chance of being false times the density of a false reading."""
    return np.log(_PRIOR / _LOG_SPAN) - np.log(np.abs(values[rows] - np.median(values)) + spread)


def _kriged(lags: Array, values: Array, reach: float, nugget: float) -> tuple[Array, Array, Array]:
    """Krige the last point of each set from the others, with a sill of one.

    `lags` is (m, k, k), and `values` (m, s, k) are on s scales. With L L' = K, u = L^-1 1 and
    w = L^-1 z, the others give the mean b = u'w / u'u and the squares Q = |w - b u|^2. The last
    entries then give the error L_kk (w_k - b u_k), whose variance is L_kk^2 (1 + u_k^2 / u'u).
    Return the errors (s, m), their variances (m,), and Q (s, m).
    """
    among = (1 - nugget) * np.exp(-lags / reach)
    diagonal(among)[...] = 1
    centred = values - values[..., :1]
    white = whiten(among, np.concatenate([np.ones_like(values[:, :1]), centred], axis=1))
    ones, own, pivots = white.rows[:, 0], white.rows[:, 1:].transpose(1, 0, 2), white.pivots[:, -1]
    precisions = np.sum(ones[:, :-1] ** 2, axis=1)
    means = np.sum(own[..., :-1] * ones[:, :-1], axis=2) / precisions
    residuals = own - means[..., None] * ones
    variances = pivots**2 * (1 + ones[:, -1] ** 2 / precisions)
    return pivots * residuals[..., -1], variances, np.sum(residuals[..., :-1] ** 2, axis=2)
