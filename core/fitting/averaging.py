"""The mean of all the variograms that a few samples allow.

A few samples often fit a pure nugget, or none, a little better than anything between. Kriging with
the likeliest variogram then takes that accident for certain, above all in the means of areas. An
error's variance is linear in the variogram, so the posterior mean gives its expected value.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import product

import numpy as np
from scipy.special import softmax

from ..covariance.shapes import DEFAULT_SMOOTHNESS
from ..covariance.variogram import Structure, Variogram
from ..runtime.progress import Progress
from .censored import CensoredLikelihood
from .choosing import VariogramFit, best_fit
from .least_squares import WeightedSquares
from .searches import Criterion
from .specification import Scales, StructureSpec, VariogramSpec

#: With more samples the mean is near the likeliest variogram, and the grid is too coarse for it.
MOST_AVERAGED = 100
# A rough and a smooth shape are always among them.
_SHAPES = ("exponential", "matern")
# The ranges run from the samples' spacing to this many times their size, in equal ratios.
_RANGES, _LONGEST = 10, 3.0
# Beforehand, the nugget's standard deviation is equally likely to be any share of the field's.
# These are the edges of its classes. Tiny nuggets matter to smooth shapes, so they start finely.
_NUGGET_EDGES = np.array([0, 0.01, 0.05, 0.15, 0.3, 0.45, 0.6, 0.75, 0.9, 1])
# The samples cannot tell a nugget from variation with a range below their spacing, so this share of
# it counts as the latter. Unlike a nugget, that does not average out of a small area.
_SHORT_SHARE = 0.5
# If one cell of the grid has more than this probability, the grid does not resolve the posterior.
_SHARPEST = 0.5


def averaged(
    fit: VariogramFit, scales: Scales, criterion: Criterion, progress: Progress
) -> VariogramFit:
    """Average over shapes, ranges, nuggets and sills, and fit one model to that mean."""
    best, lags = fit.variogram, np.geomspace(scales.spacing / 10, scales.size, 24)
    if len(best.structures) > 1:
        return fit
    criterion = criterion.fresh() if isinstance(criterion, CensoredLikelihood) else criterion
    shapes = list(dict.fromkeys((*_SHAPES, best.structures[0].shape)))
    lengths = np.geomspace(scales.spacing, _LONGEST * scales.size, _RANGES)
    shares, priors = (_NUGGET_EDGES[1:] + _NUGGET_EDGES[:-1]) ** 2 / 4, np.diff(_NUGGET_EDGES)
    cells, curves, merits = product(shapes, lengths, zip(shares, priors)), [], []
    for shape, length, (share, prior) in progress.background().each(list(cells)):
        model = Variogram(share, (Structure(shape, 1 - share, length),), best.anisotropy)
        # A start near the best sill keeps the errors and the limits in proportion to it.
        curve = model(lags)
        start = float(best(lags).mean() / curve.mean())
        loss, factor = criterion(model.scaled(variance=start), True)
        unseen = _SHORT_SHARE * share * np.exp(-3 * lags / scales.spacing)
        curves.append(start * factor * (curve - unseen))
        merits.append(np.log(prior) - loss)
    if (weights := softmax(merits)).max() > _SHARPEST:
        return fit
    mean = weights @ np.array(curves)
    closeness = WeightedSquares(lags, mean, 1 / (len(lags) * mean**2), None)
    unit = Scales(float(mean[-1]), scales.spacing, scales.size)
    specs = (
        VariogramSpec((StructureSpec(shape, smoothness=DEFAULT_SMOOTHNESS),)) for shape in shapes
    )
    fits = (best_fit(each, unit, closeness, False, progress.background()) for each in specs)
    found = min(fits, key=lambda each: each.candidates[0].loss).variogram
    return replace(fit, variogram=replace(found, anisotropy=best.anisotropy), is_averaged=True)
