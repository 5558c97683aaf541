"""A stack of equal grids, read a few rows at a time."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, chunks
from ..runtime.errors import InputError
from ..runtime.text import tr

# Blocks of 2 MB keep memory independent of the raster's height, without many tiny reads.
_BLOCK_CELLS = 2**18


class Stack(ABC):
    """Grids of equal shape, one per time step, read in blocks of rows."""

    @property
    @abstractmethod
    def shape(self) -> tuple[int, int, int]:
        """The numbers of steps, rows and columns."""

    @abstractmethod
    def read(self, step: int, rows: slice) -> Array:
        """Return a new array of these rows, with NaN for no value. Only one thread calls it."""

    def blocks(self, margin: int = 0) -> list[slice]:
        """Split the rows into blocks, tall enough that margins are not most of the work."""
        return chunks(self.shape[1], max(_BLOCK_CELLS // self.shape[2], 4 * margin))

    def padded(self, step: int, rows: slice, margin: int, torus: bool) -> Array:
        """Read rows with a margin all round: NaN beyond the edges, or a torus's far side."""
        _, height, width = self.shape
        top, bottom = rows.start - margin, rows.stop + margin
        slab = np.empty((bottom - top, width + 2 * margin))
        first, last = (top, bottom) if torus else (max(top, 0), min(bottom, height))
        slab[: first - top] = slab[last - top :] = np.nan
        slab[:, :margin] = slab[:, margin + width :] = np.nan
        while first < last:
            start = first % height
            count = min(last - first, height - start)
            slab[first - top : first - top + count, margin : margin + width] = self.read(
                step, slice(start, start + count)
            )
            first += count
        if torus and margin:
            edges = np.r_[-margin:0, width : width + margin]
            slab[:, edges + margin] = slab[:, edges % width + margin]
        return slab


@dataclass(frozen=True, eq=False)
class ArrayStack(Stack):
    """A stack held in memory, as (steps, rows, columns)."""

    values: Array

    @property
    def shape(self) -> tuple[int, int, int]:
        steps, rows, columns = self.values.shape
        return steps, rows, columns

    def read(self, step: int, rows: slice) -> Array:
        return self.values[step, rows].copy()


def as_stack(data: Stack | Array) -> Stack:
    """Make a stack of one grid, or of a (steps, rows, columns) array with NaN for no value."""
    if isinstance(data, Stack):
        return data
    values = np.array(data, dtype=float, ndmin=3)
    if values.ndim != 3 or values.size == 0:
        raise InputError(tr("A stack needs steps, rows and columns."))
    return ArrayStack(np.where(np.isfinite(values), values, np.nan))
