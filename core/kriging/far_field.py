"""Kriging many close targets from all the points, at a fraction of the cost.

Across a small patch of targets, the covariance with a distant point is so smooth that a few
Chebyshev polynomials give it to rounding error. Every covariance vector is then a fixed linear
map of those polynomials and of the near points' covariances, and that map is whitened once.
"""

from __future__ import annotations

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ..arrays import Array, chunks
from ..prediction import Prediction
from ..variogram.model import Variogram
from .system import SharedSystem

FEWEST_POINTS, FEWEST_TARGETS, PATCH = 300, 1000, 4096
_ORDER = 14
_NODES = np.cos(np.linspace(0, np.pi, _ORDER))
_TO_COEFFICIENTS = np.kron(*[np.linalg.inv(chebvander(_NODES, _ORDER - 1))] * 2)
_DEGREES = np.indices((_ORDER, _ORDER)).reshape(2, -1)
_KEPT = _DEGREES.sum(axis=0) < _ORDER
# In sills, for the largest coefficient left out.
_TRUNCATION = 2e-11
_TOLERANCE = 1e-8
_CHECKED = 16


def predict_patch(
    system: SharedSystem, variogram: Variogram, points: Array, targets: Array, basis: Array
) -> Prediction | None:
    """None where that would save little, or where a spot check finds it short of eight digits."""
    centre, half = (targets.max(axis=0) + targets.min(axis=0)) / 2, np.ptp(targets, axis=0) / 2
    if not half.all():
        return None
    lags = variogram.lags(points, centre + half * _NODES[_DEGREES.T])
    coefficients = variogram.continuous_covariance(lags) @ _TO_COEFFICIENTS.T
    is_near = np.abs(coefficients[:, ~_KEPT]).max(axis=1) > _TRUNCATION * variogram.sill
    is_near |= _has_kink(variogram, lags)
    if is_near.sum() + _KEPT.sum() > 0.6 * len(points):
        return None
    coefficients[is_near] = 0
    white = np.hstack(
        [system.factor.matrix[:, is_near], system.factor.times(coefficients[:, _KEPT])]
    )
    products, mixed = white.T @ white, white.T @ system.whitened
    x, y = (chebvander(axis, _ORDER - 1).T for axis in ((targets - centre) / half).T)
    near, (across, up) = points[is_near], _DEGREES[:, _KEPT]
    squares, crosses = np.empty(len(targets)), np.empty((len(targets), mixed.shape[1]))
    for part in chunks(len(targets), 512):
        features = np.vstack(
            [variogram.between(near, targets[part]), x[across, part] * y[up, part]]
        )
        squares[part], crosses[part] = (
            np.einsum("ij,ij->j", products @ features, features),
            features.T @ mixed,
        )
    found = system.from_products(crosses, squares, basis, variogram.sill)
    some = slice(None, None, len(targets) // _CHECKED - 1)
    exact = system.predict(variogram.between(points, targets[some]), basis[some], variogram.sill)
    means_agree = np.allclose(found.mean[some], exact.mean, 0, _TOLERANCE * variogram.sill**0.5)
    return (
        found
        if means_agree and np.allclose(found.variance[some], exact.variance, _TOLERANCE, 0)
        else None
    )


def _has_kink(variogram: Variogram, lags: Array) -> Array:
    """Whether the patch may reach a point's lag zero or spherical range, perhaps between two nodes."""
    shortest, longest = lags.min(axis=1), lags.max(axis=1)
    slack = (longest - shortest).max() / 6
    kinks = [0.0, *(each.range for each in variogram.structures if each.shape == "spherical")]
    return np.any([(shortest - slack <= lag) & (lag <= longest) for lag in kinks], axis=0)
