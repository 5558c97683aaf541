"""The distribution of a mean over a block or a period, from its mean, its variance and its bounds.

Single values may pile up at a bound, as on dry days, while a mean of many seldom does. So it is
no transformed normal. It is taken as a gamma distribution beside one bound, and a beta between two.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import betainc, betaincinv, gammainc, gammaincinv, ndtr, ndtri

from ..runtime.arrays import Array

#: A prediction with this detail has the mean and the variance of such a mean, in the data's units.
IS_AVERAGE = "is_average"
# The special functions lose their digits beyond these shapes: certain of the bound, or of the mean.
_SHAPES = 1e-8, 1e8


@dataclass(frozen=True, eq=False)
class Average:
    """Means of many values that all lie between `lowest` and `highest`, which may be infinite."""

    mean: Array
    variance: Array
    lowest: float
    highest: float

    def quantile(self, probability: Array | float) -> Array:
        """Return the value that so much of the distribution lies below."""
        if np.isfinite(self.highest - self.lowest):
            return self.lowest + (self.highest - self.lowest) * betaincinv(*self._beta, probability)
        if np.isinf(self.lowest) and np.isinf(self.highest):
            return self.mean + ndtri(probability) * np.sqrt(self.variance)
        bound, shape, scale = self._gamma
        is_rising = np.isfinite(self.lowest)
        return bound + scale * gammaincinv(shape, probability if is_rising else 1 - probability)

    def exceedance(self, threshold: float) -> Array:
        """Return the probability of lying above the threshold."""
        if np.isfinite(span := self.highest - self.lowest):
            return 1 - betainc(*self._beta, np.clip((threshold - self.lowest) / span, 0, 1))
        if np.isinf(self.lowest) and np.isinf(self.highest):
            return ndtr((self.mean - threshold) / np.sqrt(self.variance + 1e-300))
        bound, shape, scale = self._gamma
        nearer = gammainc(shape, np.maximum((threshold - bound) / scale, 0))
        return 1 - nearer if np.isfinite(self.lowest) else nearer

    @property
    def _gamma(self) -> tuple[float, Array, Array]:
        bound, sign = (self.lowest, 1) if np.isfinite(self.lowest) else (self.highest, -1)
        gap = np.maximum(sign * (self.mean - bound), 1e-100)
        shape = np.clip(gap**2 / np.maximum(self.variance, 1e-200), *_SHAPES)
        return bound, shape, sign * gap / shape

    @property
    def _beta(self) -> tuple[Array, Array]:
        span = self.highest - self.lowest
        share = np.clip((self.mean - self.lowest) / span, 1e-9, 1 - 1e-9)
        size = share * (1 - share) * span**2 / np.maximum(self.variance, 1e-200) - 1
        return np.clip(share * size, *_SHAPES), np.clip((1 - share) * size, *_SHAPES)
