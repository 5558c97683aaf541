"""The sums of one slab of a stack: a few steps of a block of rows, padded with a margin.

With w_ij the weight of the link from cell i to cell j, r_i = sum_j w_ij and c_j = sum_i w_ij:

    S0 = sum r_i        S1 = sum (w_ij + w_ji)^2 / 2        S2 = sum (r_i + c_i)^2

No matrix is formed: each sum over neighbours is a sum of shifted grids. With a time lag the links
run one way, from each step to an earlier one, so that w_ij w_ji = 0.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from .neighbourhood import Offsets, inner, neighbour_sums, reciprocal


@dataclass(frozen=True, eq=False)
class _Slab:
    """Padded (steps, rows, columns) values, zero where they are not valid."""

    values: Array
    valid: Array

    @classmethod
    def of(cls, grids: Sequence[Array]) -> _Slab:
        values = np.stack(grids)
        missing = np.isnan(values)
        np.copyto(values, 0, where=missing)
        return cls(values, ~missing)


@dataclass(frozen=True, eq=False)
class SlabSums:
    """The job that sums one slab. `offsets` lists the neighbours at each spatial lag."""

    offsets: list[list[tuple[int, int]]]
    margin: int
    row_standardised: bool
    is_one_way: bool

    def __call__(self, *grids: list[Array]) -> tuple[Array, Array, Array]:
        """Sum the slab's grids. One-way links also need those a time lag before and after.

        Returns the slab's part of `Sums.powers` and `Sums.links`, and for one-way links each
        place's r summed through time, as (lags, rows, columns).
        """
        now = before = _Slab.of(grids[0])
        after = now.valid
        if self.is_one_way:
            before, after = _Slab.of(grids[1]), ~np.stack([np.isnan(grid) for grid in grids[2]])
        z = np.ascontiguousarray(inner(now.values, self.margin))
        powers = _powers(z, inner(now.valid, self.margin))
        links, weights = zip(*(self._links(each, z, before, now, after) for each in self.offsets))
        return np.transpose(powers), np.transpose(links, (2, 0, 1)), np.array(weights)

    def _links(
        self, offsets: Offsets, z: Array, before: _Slab, now: _Slab, after: Array
    ) -> tuple[list[Array], Array]:
        """Sum the links at one spatial lag. `after` marks the valid cells of the later slab."""
        margin, valid = self.margin, inner(now.valid, self.margin)
        lagged = neighbour_sums(before.values, offsets, margin)
        neighbours = neighbour_sums(before.valid, offsets, margin) * valid
        if self.row_standardised:
            # A cell's column sum adds up the weights of those that link to it, which takes their
            # own neighbours: hence the double margin.
            weight, half = reciprocal(neighbours), margin // 2
            linking = neighbour_sums(now.valid, offsets, half) * inner(after, half)
            row_sums = neighbours > 0
            column_sums = neighbour_sums(reciprocal(linking), offsets, half) * valid
            s1 = _total(weight) + (0 if self.is_one_way else _dot(weight, column_sums))
            lagged *= weight
        elif self.is_one_way:
            row_sums, column_sums = neighbours, neighbour_sums(after, offsets, margin) * valid
            s1 = _total(neighbours)
        else:
            row_sums, column_sums, s1 = neighbours, neighbours, 2 * _total(neighbours)
        products = _dot(z, lagged)
        both = np.add(row_sums, column_sums, out=lagged)
        through_time = row_sums.sum(axis=0, dtype=float) if self.is_one_way else np.zeros((0, 0))
        return [products, _dot(z, both), _total(row_sums), s1, _dot(both, both)], through_time


def _powers(z: Array, valid: Array) -> list[Array]:
    squares = z * z
    return [_total(valid), _total(z), _dot(z, z), _dot(squares, z), _dot(squares, squares)]


def _total(grids: Array) -> Array:
    # 32 bits are quicker, and hold any slab's number of cells, but not its number of links.
    kind = {"f": np.float64, "b": np.uint32}.get(grids.dtype.kind, np.uint64)
    return grids.sum(axis=(1, 2), dtype=kind).astype(float)


def _dot(first: Array, second: Array) -> Array:
    return (first.reshape(len(first), 1, -1) @ second.reshape(len(first), -1, 1)).ravel()
