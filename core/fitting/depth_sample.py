"""Sample variograms of boreholes, across the map and down the hole, each beside its model.

A sample's length lowers its variance. So the model's curve is the mean of what it expects of the
very pairs in each class, and not its formula.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..covariance.depth_points import DepthCovariance, Profiles
from ..runtime.arrays import Array, compact_batches, distances, seeded_subset

# The pairs are those within blocks of so many rows, and within as many from all over the map.
_BLOCK, _MOST_BLOCKS, _CLASSES, _FEWEST_PAIRS = 700, 4, 12, 10


@dataclass(frozen=True, eq=False)
class ClassedPairs:
    """For each class of pairs: its mean lag, its semivariance, and the one that is expected."""

    lags: Array
    semivariances: Array
    expected: Array


def marginals(
    covariance: DepthCovariance, points: Array, residuals: Array, noise: Array | None
) -> tuple[ClassedPairs, ClassedPairs]:
    """Return the variogram between boreholes at about one depth, and the one within a borehole."""
    profiles = Profiles.of(points)
    count = max(_BLOCK * len(profiles.places) // len(points), 2)
    blocks = compact_batches(np.arange(len(profiles.places)), profiles.places, count)
    blocks = [blocks[each] for each in seeded_subset(len(blocks), _MOST_BLOCKS)]
    across, down = [], []
    for block in [*blocks, seeded_subset(len(profiles.places), count)][: 2 * len(blocks) - 1]:
        rows = np.flatnonzero(np.isin(profiles.place, block))
        among, own = covariance.among(points[rows]), points[rows]
        variances = among.diagonal() + (0 if noise is None else noise[rows])
        first, second = np.triu_indices(len(rows), 1)
        expected = (variances[first] + variances[second]) / 2 - among[first, second]
        halves = (residuals[rows][first] - residuals[rows][second]) ** 2 / 2
        apart = distances(own[:, :-2], own[:, :-2])[first, second]
        middles = own[:, -2:].mean(axis=1)
        below = np.abs(middles[first] - middles[second])
        is_level = (apart > 0) & (below <= np.quantile(below, 0.15))
        across.append(np.array([apart, halves, expected])[:, is_level])
        down.append(np.array([below, halves, expected])[:, apart == 0])
    return _classed(np.hstack(across), 0.7), _classed(np.hstack(down), 0.95)


def _classed(pairs: Array, share: float) -> ClassedPairs:
    """Average (3, pairs) columns in classes of their lags, up to this quantile of those."""
    if not pairs.size:
        return ClassedPairs(*np.empty((3, 0)))
    labels = (pairs[0] / (np.quantile(pairs[0], share) or 1) * _CLASSES).clip(0, _CLASSES + 1)
    counts, *sums = (np.bincount(labels.astype(int), each) for each in (None, *pairs))
    kept = np.flatnonzero(counts[: _CLASSES + 1] >= _FEWEST_PAIRS)
    return ClassedPairs(*(each[kept] / counts[kept] for each in sums))
