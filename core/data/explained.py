"""Take out of values what covariates explain, so that a summit is not mistaken for a fault."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array, group_means
from ..runtime.linalg import solve
from .agreement import regression
from .samples import Samples

# Each slope needs so many records, or the fit would follow the faults. A few covariates hold nearly
# all that could make a sound station look wrong.
_PER_SLOPE, _MOST_SLOPES = 6, 4
# Least absolute deviations have nearly settled after so many rounds of reweighting.
_ROUNDS = 8


def explained_by_covariates(samples: Samples) -> Array:
    """Return each row's departure from the usual value that its covariates account for.

    The slopes are those of least absolute deviations, which no fault sways. Each time of a series
    has its own, since an inversion reverses that of the altitude.
    """
    times = np.zeros(len(samples)) if samples.times is None else samples.times
    group = np.unique(times, return_inverse=True)[1]
    if len(samples) < _PER_SLOPE * (group.max() + 1):
        group = 0 * group
    centred = samples.covariates - group_means(group, samples.covariates)[group]
    spread = centred.std(axis=0)
    sizes = np.abs(regression(samples.covariates, samples.values, samples.times)[0]) * spread
    count = min(len(samples) // (group.max() + 1) // _PER_SLOPE, _MOST_SLOPES, np.sum(spread > 0))
    columns = np.argsort(np.where(spread > 0, -sizes, 1), kind="stable")[:count]
    basis = np.column_stack([np.ones(len(samples)), centred[:, columns] / spread[columns]])
    weights, terms = np.ones(len(samples)), np.column_stack([basis, samples.values])
    for _ in range(_ROUNDS):
        sums = np.stack([group_means(group, (weights * e)[:, None] * terms) for e in basis.T], 1)
        ridge = 1e-6 * sums[:, :1, :1] * np.diag(np.arange(count + 1) > 0)
        slopes = solve(sums[..., :-1] + ridge, sums[..., -1:])[group, :, 0]
        misses = np.abs(samples.values - np.sum(basis * slopes, axis=1))
        weights = 1 / (misses + 0.1 * np.median(misses) + 1e-9 * samples.values.std() + 1e-300)
        weights /= weights.max()
    return np.sum(basis[:, 1:] * slopes[:, 1:], axis=1)
