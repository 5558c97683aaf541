"""The distribution of censored values regardless of their places, which sets the scale of a fit."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_ndtr

from ..data.samples import Samples
from ..runtime.arrays import Array, seeded_subset
from ..runtime.linalg import matmul
from .propagation import mills_ratio

# A drift coefficient's prior variance, in variances of the field. Under a flat prior, a class or a
# block with nothing but non-detects would have its mean at minus infinity.
_DRIFT_PRIOR = 4.0
# Two numbers are known well enough from so many values.
_MOST_FOR_MARGINAL = 2000
_Table = TypeVar("_Table", bound=Samples)


@dataclass(frozen=True)
class CensoredNormal:
    """The normal distribution of values of which some are limits, regardless of their places."""

    mean: float
    variance: float

    @classmethod
    def of(cls, values: Array, sides: Array) -> CensoredNormal:
        """Fit it by likelihood. A weak prior gives a scale to presences, which have none."""
        level, unit = float(values.mean()), float(values.std()) or 1.0
        if not sides.any():
            return cls(level, unit**2)
        rows = seeded_subset(len(values), _MOST_FOR_MARGINAL)
        scaled, sides = (values[rows] - level) / unit, sides[rows]

        def loss(point: Array) -> float:
            scores = (scaled - point[0]) * np.exp(-point[1])
            own = np.where(sides, -log_ndtr(-sides * scores), scores**2 / 2 + point[1])
            return float(own.sum() + (point[0] * np.exp(-point[1])) ** 2 / 18 + point[1] ** 2 / 8)

        mean, spread = minimize(loss, np.zeros(2), bounds=[(None, None), (-3, 6)]).x
        return cls(level + unit * mean, float(unit * np.exp(spread)) ** 2)

    def filled(self, values: Array, sides: Array) -> Array:
        """Return the values with each limit replaced by the mean beyond it."""
        deviation = self.variance**0.5
        beyond = self.mean + sides * deviation * mills_ratio(
            sides * (self.mean - values) / deviation
        )
        return np.where(sides, beyond, values)

    def with_drift(self, among: Array, basis: Array) -> Array:
        """Add the prior of the drift's coefficients to stacked covariance matrices."""
        prior = _DRIFT_PRIOR * (self.variance + among[..., :1, :1])
        return among + prior * matmul(basis, np.swapaxes(basis, -1, -2))


def with_stand_ins(samples: _Table) -> _Table:
    """Return the samples with a typical value in place of each limit or pseudo-value."""
    samples = samples.completed()
    if samples.censoring is None:
        return samples
    values, sides = samples.values, samples.censoring
    return replace(
        samples, values=CensoredNormal.of(values, sides).filled(values, sides), censoring=None
    )
