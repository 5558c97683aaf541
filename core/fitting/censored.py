"""The likelihood of values of which some are limits, by expectation propagation."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..kriging.marginal import CensoredNormal
from ..kriging.propagation import Block, Posterior
from ..runtime.arrays import Array, diagonal
from .likelihood import Blocks, RestrictedLikelihood

# Keeps smooth shapes without a nugget invertible while the search visits them.
_JITTER = 1e-8


@dataclass(eq=False)
class CensoredLikelihood:
    """A product of blocks' likelihoods, each divided by that of the rows that condition it.

    Each block has its own drift, under a wide prior about the `marginal` mean. An evaluation starts
    from the sites of the last, so each search needs a `fresh` one.
    """

    blocks: tuple[Blocks, ...]
    marginal: CensoredNormal
    _sites: Array | None = None
    _posterior: Posterior | None = None
    _matrices: list[Array] | None = None
    _loss: float = 0.0
    _slopes: list[Array] | None = None

    def fresh(self) -> CensoredLikelihood:
        """Return a copy that another thread can use."""
        return replace(self)

    @property
    def size(self) -> int:
        """How many samples contribute."""
        return sum(len(b.columns) * (b.columns.shape[1] - b.given) for b in self.blocks)

    def __call__(self, model: Any, rescale: bool = False) -> tuple[float, float]:
        """Return the loss, and the factor on the sill that it assumes: 1, unless `rescale`.

        That factor has no closed form here. It is found as if the limits were so many measured
        values as they are worth, which is close if it is near 1.
        """
        self._matrices, self._slopes = self._among(model), None
        blocks = [
            Block.of(among[:size, :size].T, values[:size], sides[:size])
            for stack, matrices in zip(self.blocks, self._matrices)
            for among, values, sides in zip(matrices, self._values(stack), stack.sides)
            for size in _sizes(stack)
        ]
        found = self._posterior = Posterior.of(blocks, self._sites)
        self._sites, self._loss = found.sites, -float(self._signs @ found.log_evidence())
        if not rescale:
            return self._loss, 1.0
        squares, freedom = self._signs @ found.squares()
        factor = max(squares / freedom, 0.1)
        return self._loss + (freedom * np.log(factor) + squares / factor - squares) / 2, factor

    def for_starts(self) -> RestrictedLikelihood:
        """Return a quick likelihood for ranking first guesses, with typical values for limits."""
        blocks = []
        for stack in self.blocks:
            columns = stack.columns.copy()
            columns[..., 0] = self.marginal.filled(columns[..., 0], stack.sides)
            blocks.append(replace(stack, columns=columns))
        return RestrictedLikelihood(tuple(blocks), shares_drift=False)

    def nearby(self, model: Any) -> float:
        """Return the loss of a model that differs very little from the last, by its slopes."""
        self._slopes = self._slopes or self._find_slopes()
        changes = zip(self._slopes, self._among(model), self._matrices or ())
        return self._loss + sum(float(np.vdot(slope, new - old)) for slope, new, old in changes)

    def left_out(self) -> list[Array]:
        """Return each block's log densities of its rows given the others, under the last model."""
        found = self._posterior
        return [found.left_out(index) for index in range(len(found.blocks))] if found else []

    def _values(self, stack: Blocks) -> Array:
        return stack.columns[..., 0] - self.marginal.mean * (stack.columns.shape[-1] > 1)

    def _among(self, model: Any) -> list[Array]:
        found = []
        for stack in self.blocks:
            among = stack.among(model)
            diagonal(among)[...] *= 1 + _JITTER
            found.append(self.marginal.with_drift(among, stack.columns[..., 1:]))
        return found

    @property
    def _signs(self) -> Array:
        return np.concatenate([[1, -1][: len(_sizes(b))] * len(b.columns) for b in self.blocks])

    def _find_slopes(self) -> list[Array]:
        """Return the loss's derivatives by the lower triangles of the matrices."""
        found, index = [], 0
        for stack in self.blocks if self._posterior else ():
            side = stack.columns.shape[1]
            slopes = np.zeros((len(stack.columns), side, side))
            for slope in slopes:
                for sign, size in zip((1, -1), _sizes(stack)):
                    solved, precision = self._posterior.slopes(index)  # type: ignore[union-attr]
                    slope[:size, :size] += sign * (precision - np.outer(solved, solved))
                    index += 1
            found.append(slopes * (np.tri(side) - np.eye(side) / 2))
        return found


def _sizes(stack: Blocks) -> list[int]:
    """Return the size of a whole block, and of its conditioning rows if it has any."""
    return [stack.columns.shape[1], stack.given][: 1 + bool(stack.given)]
