"""Replace each limit in a table by a pseudo-value with an error, which any solver takes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..data.samples import Samples
from ..runtime.arrays import Array, compact_batches, seeded_subset
from ..runtime.linalg import matmul, pinv
from ..runtime.parallel import in_threads, interruptible
from ..runtime.progress import Progress
from .drift import Drift, Trend
from .marginal import CensoredNormal
from .propagation import Block, Posterior, inverse_root
from .system import Covariance, Table

# So many rows are solved as one system in about a second. A larger table is solved in blocks, each
# with a rim of neighbours, about the drift that a random part of it gives.
_MOST_WHOLE, _BLOCK, _WITH_RIM, _FOR_DRIFT = 1200, 128, 256, 600
# In variances of the cavity. A limit that tells less is given this error, to keep it finite.
_LARGEST_ERROR = 1e3
_Table = TypeVar("_Table", bound=Samples)


@dataclass(frozen=True, eq=False)
class PseudoValues:
    """For each row: how far its pseudo-value and a plausible value lie above its limit.

    `errors` are the pseudo-values' error variances. All three are NaN for a measured value.
    """

    shifts: Array
    errors: Array
    draws: Array

    @classmethod
    def of(
        cls, covariance: Covariance, table: Table, sides: Array, progress: Progress
    ) -> PseudoValues:
        """Solve a table whose first column has limits where the `sides` are not zero."""
        values, basis = table.columns[:, 0], table.columns[:, 1:]
        is_primary = table.points[:, -1] * table.has_variables == 0
        marginal = CensoredNormal.of(values[is_primary], sides[is_primary])
        values = values - marginal.mean * is_primary * bool(basis.size)

        def whole(rows: Array) -> Posterior:
            among = marginal.with_drift(table.among(covariance, rows), basis[rows])
            return Posterior.of([Block.of(among, values[rows], sides[rows])])

        found = np.full((3, len(table)), np.nan)
        if len(table) <= _MOST_WHOLE:
            rows = np.arange(len(table))
            _take(found, rows, rows, interruptible(lambda: whole(rows), progress))
            return cls(*found)
        some = seeded_subset(len(table), _FOR_DRIFT)
        drift, spread = _drift_of(whole(some), table.among(covariance, some), basis[some])
        search = _places(table)

        def in_block(own: Array) -> tuple[Array, Array, Posterior]:
            rows = _with_rim(search, own)
            among = table.among(covariance, rows) + basis[rows] @ spread @ basis[rows].T
            block = Block.of(among, values[rows] - basis[rows] @ drift, sides[rows])
            return own, rows, Posterior.of([block])

        blocks = compact_batches(np.arange(len(table)), search.data, _BLOCK)
        for solved in in_threads(in_block, [own for own in blocks if sides[own].any()], progress):
            _take(found, *solved)
        return cls(*found)

    def put_into(self, samples: _Table, start: int = 0) -> _Table:
        """Return the samples, which begin at this row, with pseudo-values in place of limits."""
        if samples.censoring is None:
            return samples
        rows = slice(start, start + len(samples))
        values = samples.values + np.nan_to_num(self.shifts[rows])
        errors = np.nan_to_num(self.errors[rows]) + (
            0 if samples.errors is None else samples.errors
        )
        imputations = (self.draws - self.shifts)[rows] / np.sqrt(np.maximum(errors, 1e-300))
        return replace(
            samples, values=values, errors=errors, censoring=None, imputations=imputations
        )


def with_pseudo_values(
    samples: _Table, covariance: Any, trend: Trend, progress: Progress
) -> _Table:
    """Return censored samples as any method takes them, by a variogram or a covariance in time."""
    points = samples.coords
    if samples.times is not None:
        points = covariance.points(points, samples.times)
    plain = Samples(samples.coords, samples.values, samples.covariates)
    table = Table(points, Drift.of(trend, plain).columns(plain), samples.errors)
    return PseudoValues.of(covariance, table, samples.sides, progress).put_into(samples)


def _places(table: Table) -> cKDTree:
    return cKDTree(table.points[:, :-1] if table.has_variables else table.points)


def _with_rim(search: cKDTree, own: Array) -> Array:
    """Return a block's rows, and those nearest to any of them."""
    gaps, near = search.query(search.data[own], k=_WITH_RIM // 4)
    ranked = np.concatenate([own, near.ravel()[np.argsort(gaps.ravel(), kind="stable")]])
    return ranked[np.sort(np.unique(ranked, return_index=True)[1])][:_WITH_RIM]


def _drift_of(posterior: Posterior, among: Array, basis: Array) -> tuple[Array, Array]:
    """Return the drift's coefficients by generalised least squares, and their covariance."""
    if not basis.size:
        return np.empty(0), np.empty((0, 0))
    white = matmul(np.vstack([posterior.filled[0], basis.T]), inverse_root(among))
    spread = pinv(white[1:] @ white[1:].T)
    return spread @ white[1:] @ white[0], spread


def _take(found: Array, own: Array, rows: Array, posterior: Posterior) -> None:
    """Fill in a block's `own` rows. Its draw continues those of the blocks before it."""
    block = posterior.blocks[0]
    rows = rows[block.censored]
    shifts, precisions = posterior.pseudo_values()
    errors = 1 / np.maximum(precisions, 1 / (_LARGEST_ERROR * posterior.cavities[1] ** 2))
    is_open, draws = np.isnan(found[2, rows]), found[2, rows] - posterior.means
    among = block.precision[np.ix_(block.censored, block.censored)] + np.diag(posterior.sites[0])
    root = inverse_root(among[np.ix_(is_open, is_open)])
    pull = among[np.ix_(is_open, ~is_open)] @ draws[~is_open]
    draws[is_open] = root @ (np.random.default_rng(own[0]).normal(size=len(root)) - pull @ root)
    is_own = np.isin(rows, own)
    found[:, rows[is_own]] = np.array([shifts, errors, posterior.means + draws])[:, is_own]
