"""An evenly spread design, for when no variogram is known (Walvoort and others 2010)."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, squared_distances
from ..runtime.progress import SILENT, Progress
from .spacing import Conflicts

# k-means finds only a local optimum. More starts and iterations improve it, at a cost in time.
_STARTS, _ITERATIONS = 5, 40


def spread_evenly(
    nodes: Array,
    weights: Array,
    conflicts: Conflicts,
    existing: Array,
    count: int,
    progress: Progress = SILENT,
) -> list[int]:
    """Choose the candidates nearest to k-means centres of the nodes, with existing places fixed.

    They come in the order that lowers the nodes' weighted mean squared distance to a sample most.
    There are fewer than `count` if the conflicts leave no room for more.
    """
    reach, candidates = squared_reach(nodes, existing), conflicts.coords
    seeds = progress.part(0, 0.5).each(range(_STARTS))
    trials = [_centres(nodes, weights, reach, count, seed) for seed in seeds]
    centres = min(
        trials, key=lambda each: np.sum(weights * np.minimum(reach, squared_reach(nodes, each)))
    )

    def nearest_to_centre(chosen: list[int], free: Array) -> int:
        return _nearest(candidates, free, centres[len(chosen)])

    chosen = conflicts.choose(nearest_to_centre, count, progress.part(0.5, 0.6))
    if conflicts.spacing:
        _refine_with_spacing(chosen, nodes, weights, reach, conflicts, progress.part(0.6, 0.8))
    squares, order = squared_distances(candidates[chosen], nodes), list[int]()
    for _ in progress.part(0.8, 1).each(chosen):
        totals = (np.minimum(squares, reach) * weights).sum(axis=1)
        totals[order] = np.inf
        order.append(int(totals.argmin()))
        reach = np.minimum(reach, squares[order[-1]])
    return [chosen[index] for index in order]


def squared_reach(nodes: Array, places: Array) -> Array:
    """Return the squared distance from each node to its nearest place."""
    return cKDTree(places).query(nodes)[0] ** 2 if len(places) else np.full(len(nodes), np.inf)


def _centres(nodes: Array, weights: Array, reach: Array, count: int, seed: int) -> Array:
    """Run k-means around the existing places, which SciPy's version cannot hold fixed."""
    generator, left = (
        np.random.default_rng(seed),
        np.minimum(reach, np.ptp(nodes, axis=0).sum() ** 2),
    )
    centres = np.empty((count, nodes.shape[1]))
    for centre in centres:
        chances = weights * left + 1e-300
        centre[:] = nodes[generator.choice(len(nodes), p=chances / chances.sum())]
        left = np.minimum(left, np.sum((nodes - centre) ** 2, axis=1))
    for _ in range(_ITERATIONS):
        centres = _centroids(centres, nodes, weights, reach)
    return centres


def _centroids(places: Array, nodes: Array, weights: Array, reach: Array) -> Array:
    """Return the centroid of the nodes nearest to each place, or the place if it has none."""
    gaps, own = cKDTree(places).query(nodes)
    served = weights * (gaps**2 < reach)
    sizes = np.bincount(own, served, len(places))[:, None]
    sums = np.transpose([np.bincount(own, served * x, len(places)) for x in nodes.T])
    return np.divide(sums, sizes, out=places.copy(), where=sizes > 0)


def _refine_with_spacing(
    chosen: list[int],
    nodes: Array,
    weights: Array,
    reach: Array,
    conflicts: Conflicts,
    progress: Progress,
) -> None:
    """Go on with k-means in place, moving each sample only as far as the conflicts allow."""
    # For each candidate, the number of chosen ones that exclude it.
    blockers = conflicts.too_close[chosen].sum(axis=0)
    for _ in progress.each(range(_ITERATIONS)):
        before = list(chosen)
        middles = _centroids(conflicts.coords[chosen], nodes, weights, reach)
        for index, middle in enumerate(middles):
            blockers -= conflicts.too_close[chosen[index]]
            chosen[index] = _nearest(conflicts.coords, blockers == 0, middle)
            blockers += conflicts.too_close[chosen[index]]
        if chosen == before:
            break


def _nearest(candidates: Array, free: Array, place: Array) -> int:
    return int(np.where(free, np.sum((candidates - place) ** 2, axis=1), np.inf).argmin())
