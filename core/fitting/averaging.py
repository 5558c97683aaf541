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

from ..covariance.variogram import Variogram
from ..runtime.progress import Progress
from .censored import CensoredLikelihood
from .choosing import Criterion, VariogramFit, best_fit
from .least_squares import WeightedSquares
from .specification import Scales, StructureSpec, VariogramSpec

#: With more samples the mean is near the likeliest variogram, and the grid is too coarse for it.
MOST_AVERAGED = 100
# The ranges run from the samples' spacing to this many times their size, in equal ratios.
_RANGES, _LONGEST = 10, 3.0
# Every share of the nugget is equally probable beforehand. Small ones matter to smooth shapes, so
# the classes between these edges are finer there.
_NUGGET_EDGES = np.array([0, 1e-4, 0.003, 0.02, 0.08, 0.2, 0.4, 0.6, 0.8, 1])
# If one cell of the grid has more than this probability, the grid does not resolve the posterior.
_SHARPEST = 0.5


def averaged(
    fit: VariogramFit, scales: Scales, criterion: Criterion, progress: Progress
) -> VariogramFit:
    """Average over the range, the nugget and the sill, and fit the chosen shape to that mean."""
    best, lags = fit.variogram, np.geomspace(scales.spacing / 3, scales.size, 24)
    if len(best.structures) > 1:
        return fit
    criterion = criterion.fresh() if isinstance(criterion, CensoredLikelihood) else criterion
    lengths = np.geomspace(scales.spacing, _LONGEST * scales.size, _RANGES)
    shares = (_NUGGET_EDGES[1:] + _NUGGET_EDGES[:-1]) / 2
    curves, losses = [], []
    for length, share in progress.background().each(list(product(lengths, shares))):
        structure = replace(best.structures[0], partial_sill=1 - share, range=length)
        model = Variogram(share, (structure,), best.anisotropy)
        # A start near the best sill keeps the errors and the limits in proportion to it.
        model = model.scaled(variance=float(best(lags).mean() / model(lags).mean()))
        loss, factor = criterion(model, True)
        curves.append(factor * model(lags))
        losses.append(loss)
    weights = softmax(np.tile(np.log(np.diff(_NUGGET_EDGES)), _RANGES) - losses)
    if weights.max() > _SHARPEST:
        return fit
    mean = weights @ np.array(curves)
    first = best.structures[0]
    spec = VariogramSpec((StructureSpec(first.shape, smoothness=first.smoothness),))
    closeness = WeightedSquares(lags, mean, 1 / (len(lags) * mean**2), None)
    unit = Scales(float(mean[-1]), scales.spacing, scales.size)
    found = best_fit(spec, unit, closeness, False, progress.background()).variogram
    return replace(fit, variogram=replace(found, anisotropy=best.anisotropy), is_averaged=True)
