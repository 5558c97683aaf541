"""Which cells are neighbours, and sums over them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr

KINDS = ("queen", "rook", "bishop", "distance")
Offsets = Sequence[tuple[int, int]]
_ROOK = ((0, 1), (0, -1), (1, 0), (-1, 0))
_BISHOP = ((1, 1), (1, -1), (-1, 1), (-1, -1))


@dataclass(frozen=True)
class Neighbourhood:
    """A neighbourhood says which cells of a grid are a cell's neighbours at each lag.

    Parameters
    ----------
    kind : {"queen", "rook", "bishop", "distance"}
        At lag k, the neighbours lie exactly k cells away in the directions of that chess piece.
        With "distance", they lie more than k - 1 and at most k cells away, in any direction.
    row_standardised : bool
        Whether each cell's weights sum to 1. Otherwise every neighbour weighs 1.
    torus : bool
        Whether opposite edges of the grid are joined.

    Examples
    --------
    >>> sorted(Neighbourhood("rook").offsets(lag=2, shape=(9, 9)))
    [(-2, 0), (0, -2), (0, 2), (2, 0)]
    """

    kind: str = "queen"
    row_standardised: bool = False
    torus: bool = False

    def __post_init__(self) -> None:
        if self.kind not in KINDS:
            raise InputError(tr("The neighbourhood must be queen, rook, bishop or distance."))

    def offsets(self, lag: int, shape: Sequence[int]) -> list[tuple[int, int]]:
        """Return the (row, column) steps to the neighbours. On a torus, a cell counts once."""
        if self.kind == "distance":
            square = product(range(-lag, lag + 1), range(-lag, lag + 1))
            steps = [
                (row, column)
                for row, column in square
                if (lag - 1) ** 2 < row**2 + column**2 <= lag**2
            ]
        else:
            axes = {"rook": _ROOK, "bishop": _BISHOP, "queen": _ROOK + _BISHOP}[self.kind]
            steps = [(row * lag, column * lag) for row, column in axes]
        if not self.torus:
            return steps
        distinct = {(row % shape[0], column % shape[1]): (row, column) for row, column in steps}
        distinct.pop((0, 0), None)
        return list(distinct.values())


def inner(padded: Array, margin: int) -> Array:
    """Return a view of padded grids without their margin."""
    height, width = padded.shape[-2:]
    return padded[..., margin : height - margin, margin : width - margin]


def neighbour_sums(padded: Array, offsets: Offsets, margin: int) -> Array:
    """Sum over each inner cell's neighbours. Booleans are counted."""
    if padded.dtype == bool:
        padded = padded.view(np.uint8) if len(offsets) < 128 else padded.astype(np.int32)
    # Shifting the flattened cells is twice as quick as shifting rows; only the margins go wrong.
    cells, width = padded.ravel(), padded.shape[-1]
    total, reach = np.zeros(cells.shape, cells.dtype), margin * (width + 1)
    for row, column in offsets:
        start = reach + row * width + column
        total[reach : len(cells) - reach] += cells[start : start + len(cells) - 2 * reach]
    return inner(total.reshape(padded.shape), margin).copy()


def reciprocal(counts: Array) -> Array:
    """Return the row-standardised weights 1 / count, or 0 for a cell without neighbours."""
    return (counts > 0) / np.maximum(counts, 1)
