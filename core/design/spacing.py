"""Keep the new samples of a design a minimum distance apart, and away from the existing ones."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, chunks, distances
from ..runtime.progress import SILENT, Progress

#: From the candidates that are chosen and a mask of those that are free, the next one to choose.
Choice = Callable[[list[int], Array], int]
# Places on a lattice of just the minimum spacing must pass, despite their rounding.
_SLACK = 1 - 1e-8
# This bounds the memory of the distances, which take eight times that of the conflicts.
_ROWS_AT_ONCE = 256


def clear_of(existing: Array, candidates: Array, spacing: float) -> Array:
    """Mark the candidates that lie at least `spacing` from every existing sample."""
    if not (spacing and len(existing) and len(candidates)):
        return np.ones(len(candidates), dtype=bool)
    return cKDTree(existing).query(candidates)[0] >= _SLACK * spacing


@dataclass(frozen=True, eq=False)
class Conflicts:
    """`too_close` (c, c) marks the candidates that exclude each other. Each excludes itself."""

    too_close: Array
    coords: Array
    spacing: float

    @classmethod
    def among(cls, coords: Array, spacing: float = 0.0) -> Conflicts:
        """Find the pairs of candidates that are closer than `spacing`."""
        too_close = np.eye(len(coords), dtype=bool)
        for part in chunks(len(coords), _ROWS_AT_ONCE) if spacing else ():
            too_close[part] |= distances(coords[part], coords) < _SLACK * spacing
        return cls(too_close, coords, spacing)

    def free(self, chosen: list[int]) -> Array:
        """Mark the candidates that may be added to the chosen ones."""
        return ~self.too_close[chosen].any(axis=0)

    def choose(self, choice: Choice, count: int, progress: Progress = SILENT) -> list[int]:
        """Choose `count` candidates one at a time, or as many as there is room for.

        The best places can leave gaps that are all just too small for one more. The choices are
        then made again, among the places of a tight packing.
        """
        chosen = self._in_turn(choice, count, self.free([]), progress)
        if len(chosen) < count:
            packing = self._tightest_packing(progress.background())
            if len(packing) > len(chosen):
                is_packed = np.isin(np.arange(len(self.coords)), packing)
                return self._in_turn(choice, count, is_packed, progress)
        return chosen

    def _in_turn(self, choice: Choice, count: int, free: Array, progress: Progress) -> list[int]:
        chosen: list[int] = []
        while len(chosen) < count and free.any():
            progress.update(len(chosen) / count)
            chosen.append(choice(chosen, free))
            free = free & ~self.too_close[chosen[-1]]
        return chosen

    def _tightest_packing(self, progress: Progress) -> list[int]:
        """Return the largest of a few greedy packings. Finding the very largest is NP-hard."""

        def least_crowded(chosen: list[int], free: Array) -> int:
            # Only the candidates that the last choice excluded leave the counts.
            crowds[:] -= self.too_close[counted & ~free].sum(axis=0)
            counted[:] = free
            return int(np.where(free, crowds, np.inf).argmin())

        def sweep(keys: Array) -> Choice:
            order = np.lexsort(keys)
            return lambda _, free: int(order[free[order].argmax()])

        crowds, counted = self.too_close.sum(axis=0), self.free([])
        choices = least_crowded, sweep(self.coords.T), sweep(self.coords.T[::-1])
        everyone = len(self.coords)
        return max(
            (self._in_turn(choice, everyone, self.free([]), progress) for choice in choices),
            key=len,
        )
