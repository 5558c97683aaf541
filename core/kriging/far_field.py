"""Kriging many close targets from all the points, at a fraction of the cost.

Across a small patch of targets, the covariance with a distant point is so smooth that a few
Chebyshev polynomials give it to rounding error. Every covariance vector is then a fixed linear
map of those polynomials and of the near points' covariances, and that map is whitened once.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..runtime.arrays import Array, chunks
from ..runtime.linalg import inv, matmul

#: A patch must have enough samples and targets to repay its setting up. More targets would widen
#: it, so that more samples count as near.
FEWEST_POINTS, FEWEST_TARGETS, MOST_TARGETS = 300, 1000, 4096
# A higher order lets more samples count as distant, but adds polynomials: this one has 105.
_ORDER = 14
_NODES = np.cos(np.linspace(0, np.pi, _ORDER))
_TO_COEFFICIENTS = np.kron(*[inv(chebvander(_NODES, _ORDER - 1))] * 2)
_DEGREES = np.indices((_ORDER, _ORDER)).reshape(2, -1)
_KEPT = _DEGREES.sum(axis=0) < _ORDER
# In sills. A sample counts as near if a coefficient that is left out exceeds this.
_TRUNCATION = 2e-11
# The shortcut must match the direct solution to eight digits at about this many targets of a patch:
# few, since each costs what the shortcut saves.
_TOLERANCE = 1e-8
_CHECKED = 16


@dataclass(frozen=True, eq=False)
class Patch:
    """The covariances between all the samples and a patch of close targets, in compressed form.

    `features` has a column per target: the polynomials, of which the first is 1, and then the
    covariances with the near samples.
    """

    is_near: Array
    coefficients: Array
    features: Array

    @classmethod
    def of(
        cls,
        variogram: Variogram,
        points: Array,
        targets: Array,
        between: Callable[[Array, Array], Array],
    ) -> Patch | None:
        """Build a patch, or None if it would save little. `between` serves the near samples."""
        centre, half = (targets.max(axis=0) + targets.min(axis=0)) / 2, np.ptp(targets, axis=0) / 2
        if (
            len(points) < FEWEST_POINTS
            or len(targets) < FEWEST_TARGETS
            or len(half) != 2
            or not half.all()
        ):
            return None
        lags = variogram.lags(points, centre + half * _NODES[_DEGREES.T])
        coefficients = matmul(variogram.continuous_covariance(lags), _TO_COEFFICIENTS.T)
        is_near = np.abs(coefficients[:, ~_KEPT]).max(axis=1) > _TRUNCATION * variogram.sill
        is_near |= _has_kink(variogram, lags)
        if is_near.sum() + _KEPT.sum() > 0.6 * len(points):
            return None
        x, y = (chebvander(axis, _ORDER - 1).T for axis in ((targets - centre) / half).T)
        across, up = _DEGREES[:, _KEPT]
        features = np.vstack([x[across] * y[up], between(points[is_near], targets)])
        return cls(is_near, coefficients[:, _KEPT] * ~is_near[:, None], features)

    @property
    def checked(self) -> slice:
        """The targets at which to compare with the plain computation."""
        return slice(None, None, self.features.shape[1] // _CHECKED - 1)

    def compress(self, matrix: Array, product: Callable[..., Array] = matmul) -> Array:
        """Convert a matrix that acts on covariance vectors to one that acts on the features."""
        return np.hstack([product(matrix, self.coefficients), matrix[:, self.is_near]])

    def squared_lengths(self, compressed: Array) -> Array:
        """Return the squared length of a compressed matrix times each target's features."""
        products, parts = matmul(compressed.T, compressed), chunks(self.features.shape[1], 512)
        return np.concatenate(
            [
                np.einsum("ij,ij->j", matmul(products, self.features[:, p]), self.features[:, p])
                for p in parts
            ]
        )

    def confirms(self, found: Prediction, exact: Prediction, sill: float) -> bool:
        """Check that eight digits agree. An ill-conditioned system magnifies the truncation."""
        checked = found.take(self.checked)
        means_agree = np.allclose(checked.mean, exact.mean, 0, _TOLERANCE * sill**0.5)
        return means_agree and np.allclose(checked.variance, exact.variance, _TOLERANCE, 0)


def _has_kink(variogram: Variogram, lags: Array) -> Array:
    """Mark the samples whose covariance may have a kink in the patch, even between two nodes.

    Kinks lie at lag zero and at a spherical structure's range.
    """
    shortest, longest = lags.min(axis=1), lags.max(axis=1)
    slack = (longest - shortest).max() / 6
    kinks = [0.0, *(each.range for each in variogram.structures if each.shape == "spherical")]
    return np.any([(shortest - slack <= lag) & (lag <= longest) for lag in kinks], axis=0)
