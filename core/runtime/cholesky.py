"""Cholesky whitening of many small systems at once, and of one large system."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.linalg import solve_triangular

from .arrays import Array, chunks, diagonal, transposed
from .errors import InputError
from .linalg import (
    cholesky,
    factorise,
    invert_factor,
    invert_triangles,
    matmul,
    triangular_product,
    triangular_solve,
)
from .progress import SILENT, Progress
from .text import later, tr

STABILISED = later(
    "{count} kriging systems were nearly singular, and were stabilised with a tiny nugget."
)
# The nuggets that are tried in turn, as shares of the variance. The first that factors is kept.
_JITTERS = (0.0, 1e-10, 1e-8, 1e-6, 1e-4)
# A square of this side fits in a processor's cache.
_BLOCK = 128


@dataclass(frozen=True, eq=False)
class Whitened:
    """The rows L^-1 b and the diagonal of L, for K = L L', and how many K needed a jitter."""

    rows: Array
    pivots: Array
    stabilised: int = 0


def whiten(matrices: Array, rows: Array) -> Whitened:
    """Whiten stacked (r, m) rows by stacked (m, m) covariance matrices.

    NumPy has no batched triangular solve. But the Cholesky factor of K bordered with the rows
    holds L^-1 b in its border, for any corner that is large enough. With many rows that corner
    costs too much, and substituting one unknown at a time, in all systems at once, is quicker.
    """
    count, extra, size = rows.shape
    if 2 * extra > size and count > 16:
        factors, stabilised = _factor(matrices, size)
        solved = transposed(rows).copy()
        for row in range(size):
            solved[:, row : row + 1] -= matmul(factors[:, row : row + 1, :row], solved[:, :row])
            solved[:, row] /= factors[:, row, row, None]
        return Whitened(transposed(solved), diagonal(factors), stabilised)
    bordered = np.zeros((count, size + extra, size + extra))
    bordered[:, :size, :size] = matrices
    bordered[:, size:, :size] = rows
    factors, stabilised = factor_with_border(bordered, extra)
    return Whitened(factors[:, size:, :size], diagonal(factors)[:, :size], stabilised)


def factor_with_border(matrices: Array, extra: int) -> tuple[Array, int]:
    """Factor stacked K whose last `extra` rows are any b, and become L^-1 b. Count the jittered."""
    size = matrices.shape[-1] - extra
    matrices[:, size:, size:] = 1e200 * np.eye(extra)
    return _factor(matrices, size)


def inverse_factors(matrices: Array) -> tuple[Array, int]:
    """Return L^-1 for each of some stacked K = L L', and how many of those needed a jitter."""
    factors, stabilised = _factor(matrices, matrices.shape[-1])
    return invert_triangles(factors), stabilised


def _factor(matrices: Array, size: int) -> tuple[Array, int]:
    try:
        return cholesky(matrices), 0
    except np.linalg.LinAlgError:
        results = [_factor_with_jitter(matrix.copy(), size) for matrix in matrices]
        return np.array([factor for factor, _ in results]), sum(jittered for _, jittered in results)


def _factor_with_jitter(matrix: Array, size: int) -> tuple[Array, bool]:
    original = diagonal(matrix)[:size].copy()
    for jitter in _JITTERS:
        diagonal(matrix)[:size] = original + jitter * np.abs(original)
        try:
            return cholesky(matrix), jitter > 0
        except np.linalg.LinAlgError:
            continue
    raise _singular()


def _singular() -> InputError:
    return InputError(
        tr("The kriging system is singular. Give the variogram a nugget, or use a rougher shape.")
    )


def _with_least_jitter(factored: Callable[[Array], bool], among: Array) -> tuple[Array, bool]:
    for jitter in _JITTERS:
        matrix = np.array(among, float, order="C")
        if jitter:
            diagonal(matrix)[...] *= 1 + jitter
        if factored(matrix):
            return matrix, jitter > 0
    raise _singular()


@dataclass(frozen=True, eq=False)
class Factor:
    """L of one small covariance matrix. Its methods overwrite the (m, k) rows given to them."""

    lower: Array
    is_stabilised: bool

    @classmethod
    def of(cls, among: Array) -> Factor:
        """Factor a covariance matrix, with the least jitter that makes it positive definite."""
        return cls(*_with_least_jitter(factorise, among))

    def whiten(self, rows: Array) -> Array:
        """L^-1 b for each row b."""
        return triangular_solve(self.lower, rows, False)

    def unwhiten(self, rows: Array) -> Array:
        """L^-T b for each row b, so that both together give K^-1 b."""
        return triangular_solve(self.lower, rows, True)


@dataclass(frozen=True, eq=False)
class Whitener:
    """The same as `Factor`, for those that need L^-1 itself. Inverting takes thrice as long."""

    inverse: Array
    is_stabilised: bool

    @classmethod
    def of(cls, among: Array) -> Whitener:
        """Factor a covariance matrix, with the least jitter that makes it positive definite."""
        return cls(*_with_least_jitter(invert_factor, among))

    def whiten(self, rows: Array) -> Array:
        """L^-1 b for each row b."""
        return triangular_product(self.inverse, rows, False)

    def unwhiten(self, rows: Array) -> Array:
        """L^-T b for each row b, so that both together give K^-1 b."""
        return triangular_product(self.inverse, rows, True)


@dataclass(frozen=True, eq=False)
class InverseFactor:
    """L^-1 of one covariance matrix, so that whitening is a plain matrix product."""

    matrix: Array
    stabilised: bool = False

    @classmethod
    def of(
        cls, columns: Callable[[slice], Array], size: int, progress: Progress = SILENT
    ) -> InverseFactor:
        """Build it a block of rows at a time: K is never held whole, and cancelling is prompt.

        `columns(block)` gives K[:block.stop, block].
        """
        for jitter in _JITTERS:
            try:
                return cls(_invert_by_blocks(columns, size, jitter, progress), jitter > 0)
            except np.linalg.LinAlgError:
                continue
        raise _singular()

    def times(self, columns: Array) -> Array:
        """L^-1 b for each column b."""
        return _lower_product(self.matrix, columns)


def _invert_by_blocks(
    columns: Callable[[slice], Array], size: int, jitter: float, progress: Progress
) -> Array:
    inverse = np.zeros((size, size))
    for block in chunks(size, _BLOCK):
        progress.update((block.start / size) ** 3)
        start, covariances = block.start, columns(block)
        above, corner = _lower_product(inverse, covariances[:start]), covariances[start:].copy()
        diagonal(corner)[...] *= 1 + jitter
        factor = cholesky(corner - matmul(above.T, above))
        corner = solve_triangular(factor, np.eye(len(factor)), lower=True, check_finite=False)
        inverse[block, block] = corner
        mixed = matmul(-corner, above.T)
        for part in chunks(start, 4 * _BLOCK):
            inverse[block, part] = matmul(mixed[:, part.start :], inverse[part.start : start, part])
    return inverse


def _lower_product(lower: Array, columns: Array) -> Array:
    """Skips the zero half. SciPy's triangular product would hold the interpreter's lock."""
    result = np.empty(columns.shape)
    for block in chunks(len(columns), _BLOCK):
        matmul(lower[block, : block.stop], columns[: block.stop], out=result[block])
    return result


def upper_product(upper: Array, columns: Array) -> Array:
    """The product with a matrix that is zero below its diagonal, skipping most of the zeros."""
    result = np.empty((len(upper), columns.shape[1]))
    for block in chunks(len(upper), max(_BLOCK // 4, len(upper) // 8)):
        matmul(upper[block, block.start :], columns[block.start :], out=result[block])
    return result
