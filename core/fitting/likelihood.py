"""The one likelihood: restricted (REML), exact for a small set and in blocks for a large one.

-log L = (log|K| + log|F' K^-1 F| + r' K^-1 r) / 2, with r the generalised least-squares residuals
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.changes import Changes
from ..covariance.variogram import Variogram, among_pairs, is_isotropic
from ..kriging.system import Table
from ..runtime.arrays import (
    Array,
    chunks,
    compact_groups,
    diagonal,
    fingerprint,
    pair_distances,
    row_products,
    seeded_subset,
    transposed,
)
from ..runtime.cholesky import Whitener, whiten
from ..runtime.linalg import eigvalsh, matmul, pinv

# An exact evaluation takes time as the cube of the samples, and a fit needs hundreds of them.
_MOST_EXACT = 600
# The sizes in Vecchia's approximation: the coarsest level, a block, its conditioning points, and
# the blocks of a level. Each trades closeness to the exact likelihood for time.
_FIRST_LEVEL = 160
_BLOCK = 64
_CONDITIONING = 32
_MOST_BLOCKS_PER_LEVEL = 32
# A block with limits costs several times as much, so a level has fewer of those.
_MOST_CENSORED_BLOCKS = 16
# Several models are evaluated together while their covariances fit in the processor's cache.
_ENTRIES = 120_000
# First guesses are ranked on one block in so many.
_THINNING = 8
#: Keeps smooth shapes without a nugget factorable while the search visits them.
JITTER = 1e-9


def restricted_loss(log_determinant: Any, squares: Any, freedom: Any, factor: Any) -> Any:
    """Return -log L for K times `factor`, from the summed log-determinants and r' K^-1 r."""
    return (log_determinant + freedom * np.log(factor) + squares / factor) / 2


@dataclass(frozen=True, eq=False)
class Residuals:
    """What is left of m models after each of g drifts: the (m, g) terms of `restricted_loss`.

    The q columns times `residual` (m, g, q) are r. `spread` (m, g, q, q) holds (F' K^-1 F)^-1.
    """

    logs: Array
    squares: Array
    freedom: Array
    residual: Array
    spread: Array

    def loss(self, rescale: bool) -> tuple[Array, Array]:
        """Return each loss, and the factor on the sill that it assumes: 1, unless `rescale`."""
        logs, squares, freedom = (e.sum(axis=1) for e in (self.logs, self.squares, self.freedom))
        factors = np.maximum(squares / freedom, 1e-300) if rescale else np.ones(len(logs))
        return restricted_loss(logs, squares, freedom, factors), factors


@dataclass(frozen=True, eq=False)
class Blocks:
    """A stack of b sets of k samples. In each, the first `given` only condition the others.

    `among(model)` is their (b, k, k) covariances, of which the lower triangles are read.
    `columns` is (b, k, q): the values, then the drift basis. `sides` (b, k) marks any limits.
    Scoring needs `with_changes(model, nudged, parts)`, which yields each slice of those
    covariances, stacked on their changes to each of some nudged models.
    """

    among: Callable[[Any], Array]
    columns: Array
    given: int = 0
    sides: Any = None
    with_changes: Any = None

    @classmethod
    def of(cls, table: Table, rows: Array, given: int = 0) -> Blocks:
        """Take these (b, k) rows of a table."""
        sides = None if table.sides is None else table.sides[rows]
        sets = _Sets(table, rows)
        return cls(sets.among, table.columns[rows], given, sides, sets.with_changes)

    def whitened(self, models: Sequence[Any]) -> tuple[Array, Array]:
        """Return log|K| as (models, b), and the (models, b, q, q) products of whitened columns."""
        (count, size, width), logs, products = self.columns.shape, [], []
        for part in chunks(len(models), _ENTRIES // (count * size**2)):
            among = np.concatenate([self.among(model) for model in models[part]])
            diagonal(among)[...] *= 1 + JITTER
            white = whiten(among, np.tile(transposed(self.columns), (len(among) // count, 1, 1)))
            logs.append(2 * np.log(white.pivots[:, self.given :]).sum(axis=1))
            products.append(row_products(np.ascontiguousarray(white.rows[:, :, self.given :])))
        shape = len(models), count
        return np.concatenate(logs).reshape(shape), np.concatenate(products).reshape(
            *shape, width, width
        )


@dataclass(frozen=True, eq=False)
class RestrictedLikelihood:
    """A product of blocks' likelihoods. Without `shares_drift`, each block has its own drift.

    Where there are many blocks, a `thinned` few of them rank first guesses. Two likelihoods with
    one `key` are of the same samples.
    """

    blocks: tuple[Blocks, ...]
    shares_drift: bool = True
    thinned: tuple[Blocks, ...] = ()
    key: Hashable = None

    @classmethod
    def of(cls, table: Table) -> RestrictedLikelihood:
        """Set up the exact likelihood of a small table, or else Vecchia's approximation.

        A large set is thinned into levels, each four times as dense as all before it. Compact
        blocks of a level are conditioned on the nearest points of the coarser levels, so both
        short and long lags count. Dense levels give a sample of their blocks, to bound the cost.
        """
        parts = [e for e in (table.points, table.columns, table.noise) if e is not None]
        key = fingerprint(parts), *(each.shape for each in parts)
        if len(table) <= _MOST_EXACT:
            return cls((Blocks.of(table, np.arange(len(table))[None]),), key=key)
        generator = np.random.default_rng(0)
        order, done = generator.permutation(len(table)), _FIRST_LEVEL
        blocks = [Blocks.of(table, order[None, :done])]
        thinned = blocks.copy()
        while done < len(table):
            end = len(table) if len(table) < 6 * done else 4 * done
            rows = _level_blocks(table.points[order[:end]], done, generator)
            if table.sides is not None:
                rows = rows[seeded_subset(len(rows), _MOST_CENSORED_BLOCKS)]
            blocks.append(Blocks.of(table, order[rows], _CONDITIONING))
            thinned.append(Blocks.of(table, order[rows[::_THINNING]], _CONDITIONING))
            done = end
        return cls(tuple(blocks), True, tuple(thinned), key)

    def for_starts(self) -> RestrictedLikelihood:
        """Return a quick likelihood for ranking first guesses."""
        return RestrictedLikelihood(self.thinned or self.blocks, self.shares_drift)

    @cached_property
    def size(self) -> int:
        """How many samples contribute."""
        return sum(len(b.columns) * (b.columns.shape[1] - b.given) for b in self.blocks)

    def __call__(self, model: Any, rescale: bool = False) -> tuple[float, float]:
        """Return the loss, and the factor on the sill that it assumes: 1, unless `rescale`."""
        losses, factors = self.residuals([model]).loss(rescale)
        return float(losses[0]), float(factors[0])

    def best_of(self, models: Sequence[Any], prior: Callable[[Any], float], rescale: bool) -> int:
        """Return the number of the model with the lowest sum of its loss and its `prior`."""
        if len(models) == 1:
            return 0
        return int(np.argmin(self.residuals(models).loss(rescale)[0] + list(map(prior, models))))

    def with_slopes(self, among: Sequence[Array]) -> tuple[float, list[Array]]:
        """Return the loss for these covariance matrices, and its derivative by each entry.

        That is (K^-1 - K^-1 (r r' + F A^-1 F') K^-1) / 2. The blocks share the drift, and have no
        samples that only condition the others.
        """
        logs, inverses = 0.0, []
        for matrices in among:
            roots = [np.tril(Whitener.of(each).inverse.T) for each in matrices]
            logs -= 2 * sum(np.log(root.diagonal()).sum() for root in roots)
            inverses.append(np.array([matmul(root.T, root) for root in roots]))
        solved = [matmul(inverse, each.columns) for inverse, each in zip(inverses, self.blocks)]
        products: Any = sum(
            np.einsum("bkp,bkq->pq", s, b.columns) for s, b in zip(solved, self.blocks)
        )
        spread = np.zeros(products.shape)
        spread[1:, 1:] = pinv(products[1:, 1:])
        residual = np.append(1, -spread[1:, 1:] @ products[1:, 0])
        logs += np.log(np.maximum(eigvalsh(products[1:, 1:]), 1e-300)).sum()
        spread += np.outer(residual, residual)
        slopes = [(q - matmul(s @ spread, transposed(s))) / 2 for q, s in zip(inverses, solved)]
        return float(logs + residual @ products @ residual) / 2, slopes

    def residuals(self, models: Sequence[Any]) -> Residuals:
        """Return the terms of the loss, for each of these models and each drift."""
        found = zip(*(each.whitened(models) for each in self.blocks))
        return self.without_drift(*(np.concatenate(each, axis=1) for each in found))

    def without_drift(self, logs: Array, products: Array) -> Residuals:
        """Eliminate the drift terms from what `Blocks.whitened` gives for all the blocks.

        A term that the samples cannot determine is skipped.
        """
        if self.shares_drift:
            logs, products = (each.sum(axis=1, keepdims=True) for each in (logs, products))
        work, freedom = products.copy(), np.full(logs.shape, self.size / logs.shape[1])
        spread = np.zeros(work.shape)
        mixtures = np.eye(work.shape[-1]) + spread
        for term in range(1, work.shape[-1]):
            column, mixture = work[..., term, None, :].copy(), mixtures[..., term, None, :].copy()
            usable = work[..., term, term] > 1e-12 * products[..., term, term]
            pivot = np.where(usable, work[..., term, term], 1)
            weight = (usable / pivot)[..., None, None]
            work -= transposed(column) * weight * column
            mixtures -= transposed(column) * weight * mixture
            spread += transposed(mixture) * weight * mixture
            logs, freedom = logs + np.log(pivot), freedom - usable
        return Residuals(logs, work[..., 0, 0], freedom, mixtures[..., 0, :], spread)


@dataclass(frozen=True, eq=False)
class _Sets:
    """The (b, k) `rows` of a table. Their distances serve every isotropic variogram."""

    table: Table
    rows: Array

    def among(self, model: Any) -> Array:
        if not (isinstance(model, Variogram) and is_isotropic(model.anisotropy)):
            return self.table.among(model, self.rows)
        return self._with_noise(
            among_pairs(model, self._lags.copy(), self.rows.shape[1]), slice(None)
        )

    def with_changes(self, model: Any, nudged: Any, parts: list[slice]) -> Iterator[Array]:
        changes = Changes.of(model, nudged, self.table.points.shape[1])
        for part in parts:
            found = changes.among(self.table.points[self.rows[part]])
            self._with_noise(found[0], part)
            yield found

    def _with_noise(self, matrices: Array, part: slice) -> Array:
        if self.table.noise is not None:
            diagonal(matrices)[...] += self.table.noise[self.rows[part]]
        return matrices

    @cached_property
    def _lags(self) -> Array:
        return pair_distances(self.table.points[self.rows])


def _level_blocks(coords: Array, coarse: int, generator: np.random.Generator) -> Array:
    """Group the points after the first `coarse` into blocks, each led by conditioning points."""
    halvings = int(np.ceil(np.log2((len(coords) - coarse) / _BLOCK)))
    size = (len(coords) - coarse) >> halvings
    if 2**halvings <= _MOST_BLOCKS_PER_LEVEL:
        members = coarse + compact_groups(coords[coarse : coarse + (size << halvings)], halvings)
    else:
        seeds = coarse + generator.choice(
            len(coords) - coarse, _MOST_BLOCKS_PER_LEVEL, replace=False
        )
        level = cKDTree(coords[coarse:], balanced_tree=False)
        members = coarse + level.query(coords[seeds], k=_BLOCK)[1]
    earlier = cKDTree(coords[:coarse], balanced_tree=False)
    return np.hstack([earlier.query(coords[members].mean(axis=1), k=_CONDITIONING)[1], members])
