"""Predictions at the very place and time of a sample that is a limit.

A normal distribution reaches past any limit, so there it is cut off. A dry gauge is then dry, and a
non-detect lies below its limit, in every result and every realisation.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri

from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..runtime.arrays import Array

#: The details of a prediction that give each site's limit and its side, or a side of zero.
LIMIT, SIDE = "known_limit", "known_side"
# Places that differ by this share of the samples' extent are one.
_SAME_PLACE = 1e-9
# In standard errors. A prediction further on the wrong side is taken to be only so far.
_FURTHEST = 8.0


class KnownLimits:
    """An index of the samples that are limits, without a measurement error."""

    def __init__(self, samples: Samples) -> None:
        is_exact = True if samples.errors is None else samples.errors == 0
        self._samples, self._rows = samples, np.flatnonzero((samples.sides != 0) & is_exact)
        self._size = float(np.ptp(samples.coords, axis=0).max()) or 1.0
        self._tree = cKDTree(self._points(samples, samples.times)[self._rows])

    def marked(self, prediction: Prediction, sites: Sites) -> Prediction:
        """Return the prediction with the limits of any samples at these sites."""
        if sites.slices is not None:
            return prediction
        samples = self._samples
        times = Observations.of(samples).times_of(sites) if samples.has_times else None
        points = self._points(sites, times)
        gaps, found = self._tree.query(points, distance_upper_bound=_SAME_PLACE)
        if not (is_on := np.isfinite(gaps)).any():
            return prediction
        limits, sides = np.zeros((2, len(sites)))
        rows = self._rows[found[is_on]]
        limits[is_on], sides[is_on] = samples.values[rows], samples.sides[rows]
        return replace(prediction, details={**prediction.details, LIMIT: limits, SIDE: sides})

    def _points(self, sites: Sites | Samples, times: Array | None) -> Array:
        scaled = (sites.coords - self._samples.coords[0]) / self._size
        if sites.depths is not None and self._samples.depths is not None:
            # Depths are often kept in single precision, so they need agree less closely.
            unit = 1e3 * (float(np.abs(self._samples.depths).max()) or 1.0)
            return np.hstack([scaled, sites.depths / unit])
        return scaled if times is None else np.column_stack([scaled, times])


def at_scores(prediction: Prediction, scores: Array | float) -> Array:
    """Return the values that stand at these standard normal scores, which broadcast with sites."""
    deviations = np.sqrt(prediction.variance)
    values = prediction.mean + scores * deviations
    if SIDE not in prediction.details:
        return values
    sides, limits, allowed = _cut(prediction)
    inside = -ndtri(np.maximum(ndtr(-sides * scores) * allowed, 1e-300))
    cut = prediction.mean + sides * inside * deviations
    return np.where(sides, np.where(sides * (cut - limits) > 0, cut, limits), values)


def within_limits(chances: Array, prediction: Prediction) -> Array:
    """Return the chances of exceeding something, from those of the whole normal distributions."""
    if SIDE not in prediction.details:
        return chances
    sides, _, allowed = _cut(prediction)
    above, below = np.minimum(chances / allowed, 1), 1 - np.minimum((1 - chances) / allowed, 1)
    return np.select([sides > 0, sides < 0], [above, below], chances)


def _cut(prediction: Prediction) -> tuple[Array, Array, Array]:
    """Return the sides, the limits, and the probability of the right side."""
    sides, limits = (np.nan_to_num(prediction.details[name]) for name in (SIDE, LIMIT))
    margins = sides * (prediction.mean - limits) / np.sqrt(prediction.variance + 1e-300)
    return sides, limits, ndtr(np.maximum(margins, -_FURTHEST))
