"""Weights that undo the crowding of samples."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array, unlifted

# Averaging over shifted grids evens out the accident of where cell edges fall. A cell must hold a
# few samples to show crowding, and much larger ones would hide it.
_ORIGINS, _PER_CELL = 8, 4


def declustering_weights(coords: Array) -> Array:
    """Return cell-declustering weights, which sum to 1.

    Each cell of a grid counts the same, and the weights are averaged over shifts of the grid.

    Cells are as large as four samples would cover if they were spread evenly.

    >>> weights = declustering_weights(np.array([[0, 0]] * 8 + [[9, 0], [0, 9], [9, 9.0]]))
    >>> bool(weights[-1] > 3 * weights[0])
    True
    """
    coords = unlifted(coords)
    offsets = coords - coords.min(axis=0)
    *_, narrow, wide = np.sort(np.ptp(coords, axis=0))
    side = max(np.sqrt(_PER_CELL * narrow * wide / len(coords)), _PER_CELL * wide / len(coords))
    weights, reach = np.zeros(len(coords)), offsets.max(axis=0) / (side or 1)
    for shift in np.random.default_rng(0).random((_ORIGINS, coords.shape[1])):
        cells = np.floor(offsets / (side or 1) + shift).astype(np.int64)
        keys = np.ravel_multi_index(tuple(cells.T), tuple(cells.max(axis=0) + 1))
        _, own, counts = np.unique(keys, return_inverse=True, return_counts=True)
        # A cell at the edge counts by its part within the samples' bounds and a margin.
        inside = np.minimum(cells + 1 - shift, reach + 0.25) - np.maximum(cells - shift, -0.25)
        shares = inside.prod(axis=1) / counts[own]
        weights += shares / shares.sum()
    return weights / _ORIGINS
