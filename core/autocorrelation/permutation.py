"""The permutation test of Moran's I. It holds one whole step in memory."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array, chunks
from ..runtime.progress import SILENT, Progress
from .indices import Index
from .neighbourhood import Neighbourhood, inner, neighbour_sums, reciprocal
from .stack import Stack


def permutation_p(
    stack: Stack,
    neighbourhood: Neighbourhood,
    observed: Index,
    count: int,
    seed: int = 0,
    progress: Progress = SILENT,
) -> Array:
    """Return, by step and lag, how often a shuffled index is as far from its expectation."""
    found, lags = np.full(observed.value.shape, np.nan), observed.value.shape[1]
    for step, stage in progress.stages(
        np.flatnonzero(np.isfinite(observed.value).any(axis=1)).tolist()
    ):
        shuffled = _shuffled_indices(
            stack.read(step, slice(0, stack.shape[1])),
            neighbourhood,
            lags,
            count,
            [seed, step],
            stage,
        )
        expected = observed.expected[step]
        as_far = np.abs(shuffled - expected) >= np.abs(observed.value[step] - expected) - 1e-12
        found[step] = np.where(
            np.isfinite(expected), (1 + as_far.sum(axis=0)) / (1 + count), np.nan
        )
    return found


def _shuffled_indices(
    grid: Array,
    neighbourhood: Neighbourhood,
    lags: int,
    count: int,
    seed: list[int],
    progress: Progress,
) -> Array:
    def pad(grids: Array) -> Array:
        return np.pad(
            grids,
            ((0, 0), (lags, lags), (lags, lags)),
            "wrap" if neighbourhood.torus else "constant",
        )

    valid, generator = np.isfinite(grid), np.random.default_rng(seed)
    z = grid[valid] - grid[valid].mean()
    offsets = [neighbourhood.offsets(lag, grid.shape) for lag in range(1, lags + 1)]
    counts = [neighbour_sums(pad(valid[None]), each, lags)[0] * valid for each in offsets]
    found = np.empty((count, lags))
    for batch in progress.each(chunks(count, 2**17 // grid.size)):
        grids = np.zeros((batch.stop - batch.start, *grid.shape))
        grids[:, valid] = [generator.permutation(z) for _ in grids]
        padded = pad(grids)
        for lag, (steps, neighbours) in enumerate(zip(offsets, counts)):
            progress.check()
            weight = reciprocal(neighbours) if neighbourhood.row_standardised else valid
            products = np.einsum(
                "pij,pij->p", inner(padded, lags) * weight, neighbour_sums(padded, steps, lags)
            )
            found[batch, lag] = (
                len(z)
                * products
                / (max(float(np.sum(weight * neighbours, dtype=float)), 1) * (z @ z))
            )
    return found
