"""The analysis of variance of rows within groups. Groups and levels are numbered from 0."""

from __future__ import annotations

import numpy as np
from scipy import sparse, special
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import lsqr

from ..runtime.arrays import Array, group_means

# A fit that is stopped after so many steps explains a little less, and so raises no false alarm.
_MOST_STEPS = 50


def fit_levels(groups: Array, levels: Array, residuals: Array) -> tuple[float, int]:
    """Fit residual = group effect + level effect, by least squares.

    It gives the sum of squares that is explained, and the degrees of freedom of the levels.
    """
    effects = np.concatenate([groups, groups.max() + 1 + levels])
    rows = np.tile(np.arange(len(groups)), 2)
    # Columns of unit length make the solver converge in a few steps.
    design = sparse.csr_matrix((np.bincount(effects)[effects] ** -0.5, (rows, effects)))
    # Levels can only be compared if a chain of shared groups links them.
    freedom = int(levels.max()) + 1 - connected_components(design.T @ design, directed=False)[0]
    fitted = design @ lsqr(design, residuals, atol=1e-8, btol=1e-8, iter_lim=_MOST_STEPS)[0]
    return float(np.sum(fitted**2)), freedom


def f_test(
    values: Array, groups: Array, residuals: Array, explained: float, used: float
) -> tuple[float, float]:
    """The p-value and the adjusted R2 of a fit within groups that `used` degrees of freedom."""
    total, count = np.sum(residuals**2), freedom_within(groups)
    if not (total and used) or count - used < 1:
        return 1.0, 0.0
    left = max(total - explained, 0.0) / (count - used)
    # A few ranks or rounded values can fit exactly by chance, so rounding counts as error.
    rounding = np.diff(np.unique(values)).min() ** 2 / 12
    ratio = explained / used / max(left + rounding, total * np.finfo(float).eps)
    return float(special.fdtrc(used, count - used, ratio)), float(1 - left * count / total)


def centred(groups: Array, values: Array) -> Array:
    """Each value less the mean of its group."""
    return values - group_means(groups, values)[groups]


def freedom_within(groups: Array) -> int:
    """The degrees of freedom within groups that are numbered from 0."""
    return len(groups) - int(groups.max()) - 1


def crossed(first: Array, second: Array) -> Array:
    """Number the combinations of two labellings."""
    keys = first.astype(np.int64) * (int(second.max()) + 1) + second
    return np.unique(keys, return_inverse=True)[1]


def pair_count(labels: Array) -> int:
    """How many pairs of rows share a label."""
    counts = np.bincount(labels).astype(np.int64)
    return int(np.sum(counts * (counts - 1) // 2))


def mean_ranks(values: Array) -> Array:
    """Rank values as `scipy.stats.rankdata` does, whose import would slow the start of QGIS."""
    _, inverse, counts = np.unique(values, return_inverse=True, return_counts=True)
    return (np.cumsum(counts) - (counts - 1) / 2)[inverse]
