"""Fit a coregionalisation by the restricted likelihood. Each matrix is L L', so any is valid."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import chdtrc

from ..covariance.coregionalisation import Coregionalisation
from ..covariance.variogram import ZERO_LAG, Structure, Variogram
from ..kriging.system import Table
from ..runtime.arrays import (
    Array,
    compact_batches,
    diagonal,
    diameter,
    distances,
    seeded_subset,
    transposed,
    typical_spacing,
)
from ..runtime.linalg import cholesky, matmul
from ..runtime.progress import Progress
from .likelihood import Blocks, RestrictedLikelihood
from .minimising import minimise

# Every evaluation inverts the covariance matrix, so larger sets are split into independent blocks.
_MOST_EXACT, _BLOCK = 400, 250
# These trade precision for time, and leave most of the rows to the secondary variables.
_MOST_PRIMARY, _MOST_FITTED = 500, 2000
# As a share of each variable's variance. It keeps the system solvable if one copies another.
_LEAST_NUGGET = 1e-4
# The finite-difference step in the log of a range: small, yet well above rounding error.
_STEP = 1e-5
# The test of the cross terms can be lenient, since the secondaries must then pass validation too.
_TEST_LEVEL = 0.1


def informative_rows(table: Table, most: int = _MOST_FITTED) -> Array:
    """Choose up to about `most` rows: the primary's, secondaries near them, and some at random."""
    if len(table) <= most:
        return np.arange(len(table))
    places, variables = table.points[:, :-1], table.points[:, -1]
    primary = np.flatnonzero(variables == 0)
    others = np.unique(variables)[1:]
    primary = primary[seeded_subset(len(primary), min(_MOST_PRIMARY, most // (len(others) + 1)))]
    kept, share = [primary], (most - len(primary)) // len(others)
    for variable in others:
        rows = np.flatnonzero(variables == variable)
        count = int(np.clip(0.8 * share // len(primary), 1, len(rows)))
        near = np.unique(cKDTree(places[rows]).query(places[primary], count)[1])
        kept += [rows[near], rows[seeded_subset(len(rows), max(share - len(near), 0))]]
    return np.unique(np.concatenate(kept))


def fit_coregionalisation(
    table: Table, primary: Variogram, progress: Progress
) -> Coregionalisation | None:
    """Fit a nugget and two structures, or return None if the primary is unrelated to the others.

    The shorter structure has the shape of `primary`, and both have its anisotropy. The relation
    is judged by a likelihood-ratio test.
    """
    rows, variables = informative_rows(table), table.points[:, -1].astype(int)
    deviations = np.sqrt(np.bincount(variables, table.columns[:, 0] ** 2) / np.bincount(variables))
    scales = deviations[variables]
    noise = None if table.noise is None else table.noise / scales**2
    standard = Table(table.points, table.columns / scales[:, None], noise)
    places = primary.anisotropy.isotropic_coords(table.points[:, :-1])
    batches = [rows] if len(rows) <= _MOST_EXACT else compact_batches(rows, places, _BLOCK)
    search = _Search(
        standard,
        [_Block.of(places[each], variables[each], len(deviations), each) for each in batches],
        (replace(primary.structures[0], partial_sill=1.0), Structure("exponential", 1.0, 1.0)),
    )
    size, spacing = diameter(places), typical_spacing(np.unique(places[rows], axis=0))
    limits = np.log([spacing / 2, 5 * size])
    ranges = np.log([primary.structures[0].range / 2, max(2 * primary.range, size / 2)])
    start = search.start(np.clip(ranges, *limits), _first_correlations(standard, rows))
    tick = progress.ticker(80)

    def loss(point: Array) -> tuple[float, Array]:
        tick()
        return search.loss(point)

    bounds = [tuple(limits)] * 2 + [(-30, 30)] * (len(start) - 2)
    point = minimise(loss, start, bounds, True, ftol=1e-5, gtol=1e-3, maxfun=150)
    apart, is_cross = search.unrelated(point)
    held = [(0, 0) if is_held else each for each, is_held in zip(bounds, is_cross)]
    apart = minimise(loss, apart, held, True, ftol=1e-4, gtol=1e-3, maxfun=25)
    ratio = 2 * (loss(apart)[0] - loss(point)[0]) * len(rows) ** 0.5
    if chdtrc(is_cross.sum(), max(ratio, 0)) > _TEST_LEVEL:
        return None
    structures, matrices = search.model(point)
    fitted = Coregionalisation(matrices[0], matrices[1:], structures, primary.anisotropy)
    return fitted.scaled(deviations)


@dataclass(frozen=True, eq=False)
class _Block:
    """One block of the likelihood. `members` (k, v) has a 1 for each sample's variable."""

    lags: Array
    members: Array
    rows: Array

    @classmethod
    def of(cls, places: Array, variables: Array, count: int, rows: Array) -> _Block:
        return cls(distances(places, places), np.eye(count)[variables], rows)

    def spread(self, matrix: Array) -> Array:
        return matmul(self.members @ matrix, self.members.T)


@dataclass(frozen=True, eq=False)
class _Search:
    """The search space. A point holds two log ranges, then the lower triangles of the three L."""

    table: Table
    blocks: list[_Block]
    shapes: tuple[Structure, ...]

    @property
    def _count(self) -> int:
        return self.blocks[0].members.shape[1]

    def start(self, ranges: Array, correlations: Array) -> Array:
        lower = cholesky(correlations)[np.tril_indices(self._count)]
        return np.concatenate([ranges, *(lower * share**0.5 for share in (0.2, 0.4, 0.4))])

    def roots(self, point: Array) -> Array:
        found = np.zeros((3, self._count, self._count))
        found[(slice(None), *np.tril_indices(self._count))] = point[2:].reshape(3, -1)
        return found

    def model(self, point: Array) -> tuple[tuple[Structure, ...], Array]:
        roots = self.roots(point)
        matrices = roots @ transposed(roots)
        diagonal(matrices[0])[...] += _LEAST_NUGGET
        ranges = np.exp(point[:2]).tolist()
        return tuple(replace(s, range=r) for s, r in zip(self.shapes, ranges)), matrices

    def unrelated(self, point: Array) -> tuple[Array, Array]:
        """Return the point without the primary's cross terms, and a mask of those entries."""
        matrices, (row, column) = self.model(point)[1], np.tril_indices(self._count)
        matrices[:, 0, 1:] = matrices[:, 1:, 0] = 0
        diagonal(matrices)[...] += 1e-3
        lower = [cholesky(each)[row, column] for each in matrices]
        is_cross = np.append([False, False], np.tile((column == 0) & (row > 0), 3))
        return np.concatenate([point[:2], *lower]), is_cross

    def loss(self, point: Array) -> tuple[float, Array]:
        structures, matrices = self.model(point)
        zero = ZERO_LAG * max(each.range for each in structures)
        shapes = [
            [block.lags <= zero, *(each.covariance(block.lags) for each in structures)]
            for block in self.blocks
        ]
        among = [
            reduce(np.add, map(np.multiply, own, map(block.spread, matrices)))[None]
            for block, own in zip(self.blocks, shapes)
        ]
        for block, each in zip(self.blocks, among if self.table.noise is not None else ()):
            diagonal(each)[...] += np.asarray(self.table.noise)[block.rows]
        parts = tuple(Blocks.of(self.table, block.rows[None]) for block in self.blocks)
        value, slopes = RestrictedLikelihood(parts).with_slopes(among)
        by_matrix, by_range = np.zeros(matrices.shape), np.zeros(2)
        for block, own, (slope,) in zip(self.blocks, shapes, slopes):
            sums = [block.members.T @ matmul(slope * shape, block.members) for shape in own]
            by_matrix += sums
            for index, structure in enumerate(structures):
                longer = structure.covariance(block.lags * np.exp(-_STEP))
                moved = block.members.T @ matmul(slope * longer, block.members)
                by_range[index] += np.sum((moved - sums[index + 1]) * matrices[index + 1]) / _STEP
        by_root = (2 * by_matrix @ self.roots(point))[(slice(None), *np.tril_indices(self._count))]
        size = sum(len(block.rows) for block in self.blocks) ** 0.5
        return value / size, np.concatenate([by_range, by_root.ravel()]) / size


def _first_correlations(table: Table, rows: Array) -> Array:
    """Estimate starting correlations from the samples nearest to the primary's, shrunk a little."""
    places, variables = table.points[rows, :-1], table.points[rows, -1]
    columns = [
        table.columns[rows[own], 0][cKDTree(places[own]).query(places[variables == 0])[1]]
        for own in (variables == each for each in np.unique(variables))
    ]
    products = np.cov(columns) + 1e-9 * np.eye(len(columns))
    scales = np.sqrt(products.diagonal())
    return 0.9 * products / np.outer(scales, scales) + 0.1 * np.eye(len(columns))
