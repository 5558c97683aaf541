"""Unweighted least-squares spherical fits to many sample variograms at once."""

from __future__ import annotations

import numpy as np

from ...covariance.shapes import correlation
from ...runtime.arrays import Array, chunks

# In longest lags. Past the last, a spherical model is a straight line over all the lags.
_RANGES = np.concatenate([np.linspace(0.025, 1, 24), [1.1, 1.25, 1.5, 2, 3, 6, 50]])
# Each halves the step, so five find the range to about 1/32 of the grid's spacing.
_REFINEMENTS = 5


def fit_spherical(lags: Array, semivariances: Array, filled: Array) -> tuple[Array, Array, Array]:
    """Fit a nugget (at least 0), a partial sill (of any sign) and a range to each row.

    For a fixed range the fit is linear, so only the range is searched: on a grid, then in ever
    smaller steps around the best.
    """
    weights = filled.astype(float)
    semivariances, lags = semivariances * weights, lags * weights
    ranges = lags.max(axis=1, keepdims=True) * _RANGES
    rows = np.arange(len(lags))
    best = np.zeros(len(lags), dtype=int)
    for part in chunks(len(lags), 200_000 // (lags.shape[1] * len(_RANGES))):
        best[part] = _linear_fits(lags[part], semivariances[part], weights[part], ranges[part])[
            0
        ].argmin(axis=1)
    around = np.clip(best[:, None] + [-1, 0, 1], 0, len(_RANGES) - 1)
    low, length, high = ranges[rows[:, None], around].T
    for _ in range(_REFINEMENTS):
        trials = np.column_stack([low, (low + length) / 2, length, (length + high) / 2, high])
        squares, nugget, sill = _linear_fits(lags, semivariances, weights, trials[:, 1:-1])
        best = squares.argmin(axis=1)
        low, length, high = trials[rows[:, None], best[:, None] + [0, 1, 2]].T
    return nugget[rows, best], sill[rows, best], length


def _linear_fits(
    lags: Array, semivariances: Array, weights: Array, ranges: Array
) -> tuple[Array, Array, Array]:
    """Return the sum of squares (less a constant), nugget and partial sill at each trial range."""
    rise = 1 - correlation("spherical", lags[:, None, :] * (1 / ranges)[:, :, None])
    count, total = weights.sum(axis=1, keepdims=True), semivariances.sum(axis=1, keepdims=True)
    rise_sum, cross = np.moveaxis(rise @ np.stack([weights, semivariances], axis=-1), -1, 0)
    rise_squares = np.einsum("wrc,wrc->wr", rise, rise)
    spread = rise_squares - rise_sum**2 / count
    sill = (cross - rise_sum * total / count) / np.where(
        spread > 1e-12 * rise_squares, spread, np.inf
    )
    nugget = (total - sill * rise_sum) / count
    sill = np.where(nugget < 0, cross / rise_squares, sill)
    nugget = np.maximum(nugget, 0)
    return -(nugget * total + sill * cross), nugget, sill
