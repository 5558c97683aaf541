"""An evenly spread design, for when no variogram is known (Walvoort and others 2010)."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress

_STARTS, _ITERATIONS = 5, 40


def spread_evenly(
    nodes: Array, candidates: Array, existing: Array, count: int, progress: Progress = SILENT
) -> list[int]:
    """The candidates nearest to k-means centres of the nodes, with the existing places held fixed.

    They come in the order that lowers the nodes' mean squared distance to a sample most.
    """
    reach = squared_reach(nodes, existing)
    trials = [_centres(nodes, reach, count, seed) for seed in progress.each(range(_STARTS))]
    centres = min(trials, key=lambda each: np.minimum(reach, squared_reach(nodes, each)).sum())
    chosen: list[int] = []
    for centre in centres:
        gaps = np.sum((candidates - centre) ** 2, axis=1)
        gaps[chosen] = np.inf
        chosen.append(int(gaps.argmin()))
    squares, order = np.sum((nodes - candidates[chosen, None]) ** 2, axis=2), list[int]()
    for _ in chosen:
        totals = np.minimum(squares, reach).sum(axis=1)
        totals[order] = np.inf
        order.append(int(totals.argmin()))
        reach = np.minimum(reach, squares[order[-1]])
    return [chosen[index] for index in order]


def squared_reach(nodes: Array, places: Array) -> Array:
    """The squared distance from each node to its nearest place."""
    return cKDTree(places).query(nodes)[0] ** 2 if len(places) else np.full(len(nodes), np.inf)


def _centres(nodes: Array, reach: Array, count: int, seed: int) -> Array:
    """SciPy's k-means cannot hold some centres fixed."""
    generator, left = (
        np.random.default_rng(seed),
        np.minimum(reach, np.ptp(nodes, axis=0).sum() ** 2),
    )
    centres = np.empty((count, nodes.shape[1]))
    for centre in centres:
        centre[:] = nodes[generator.choice(len(nodes), p=(left + 1e-300) / (left + 1e-300).sum())]
        left = np.minimum(left, np.sum((nodes - centre) ** 2, axis=1))
    for _ in range(_ITERATIONS):
        gaps, own = cKDTree(centres).query(nodes)
        is_served = gaps**2 < reach
        sizes = np.bincount(own[is_served], minlength=count)
        sums = np.transpose([np.bincount(own[is_served], x, count) for x in nodes[is_served].T])
        centres[sizes > 0] = sums[sizes > 0] / sizes[sizes > 0, None]
    return centres
