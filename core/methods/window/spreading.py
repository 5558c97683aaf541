"""Anchors spread over the samples, and smooth weights for what was estimated at them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...kriging.search import NeighbourSearch
from ...runtime.arrays import Array, chunks
from ...runtime.progress import Progress

# The anchors blended at a place. More would give smoother parameters, but less local ones.
_BLENDED = 8


def spread_anchors(search: NeighbourSearch, covered: int, progress: Progress) -> Array:
    """Choose samples as anchors, each standing for its `covered` nearest, and return their rows."""
    tree, centres = search.tree, []
    is_covered = np.zeros(tree.n, dtype=bool)
    # Working outwards from the centroid does not depend on the axes' direction.
    order = np.argsort(np.linalg.norm(tree.data, axis=1))
    for part in progress.each(chunks(tree.n, 500)):
        rows = order[part][~is_covered[order[part]]]
        for row, around in zip(rows.tolist(), tree.query(tree.data[rows], k=covered)[1]):
            if not is_covered[row]:
                is_covered[around] = True
                centres.append(row)
    return np.array(centres)


def blending_weights(anchors: cKDTree, targets: Array) -> tuple[Array, Array]:
    """Return each target's anchors, and weights that sum to 1 and fade as an anchor drops out."""
    count = min(_BLENDED + 1, anchors.n)
    lags, rows = (found.reshape(-1, count) for found in anchors.query(targets, k=count))
    reach = lags[:, -1:] * (1 if count > _BLENDED else 1.5) * (1 + 1e-9) + 1e-300
    weights = (1 - (lags / reach) ** 2) ** 2
    return rows, weights / weights.sum(axis=1, keepdims=True)
