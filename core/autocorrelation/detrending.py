"""Remove each step's large-scale pattern, which would otherwise pass for autocorrelation."""

from __future__ import annotations

import warnings
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, chunks
from ..runtime.linalg import lstsq
from ..runtime.progress import SILENT, Progress
from .stack import Stack

METHODS = ("none", "linear", "quadratic", "median_polish")
# The polish stops once the residuals no longer shrink. This bounds its time if they keep on.
_POLISH_ROUNDS = 10


@dataclass(frozen=True, eq=False)
class Detrended(Stack):
    """A step's trend is `by_row @ by_column.T`. Residuals below its `noise` are rounding error."""

    stack: Stack
    trends: list[tuple[Array, Array, float]]

    @property
    def shape(self) -> tuple[int, int, int]:
        return self.stack.shape

    def blocks(self, margin: int = 0) -> list[slice]:
        return self.stack.blocks(margin)

    def read(self, step: int, rows: slice) -> Array:
        by_row, by_column, noise = self.trends[step]
        residuals = self.stack.read(step, rows) - by_row[rows] @ by_column.T
        residuals[np.abs(residuals) < noise] = 0
        return residuals


def detrended(stack: Stack, method: str, progress: Progress = SILENT) -> Stack:
    """Return the stack with the chosen trend taken out of each step."""
    if method == "none":
        return stack
    trends = []
    for step, stage in progress.stages(range(stack.shape[0])):
        if method == "median_polish":
            by_row, by_column = _median_polish(stack.read(step, slice(0, stack.shape[1])), stage)
        else:
            by_row, by_column = _trend_surface(stack, step, METHODS.index(method), stage)
        size = np.abs(by_row).max(axis=0) @ np.abs(by_column).max(axis=0)
        trends.append((by_row, by_column, 1e-12 * float(size)))
    return Detrended(stack, trends)


def _trend_surface(stack: Stack, step: int, degree: int, progress: Progress) -> tuple[Array, Array]:
    """Fit a polynomial by least squares, from sums of y^i x^j gathered block by block."""
    y, x = (
        np.vander(np.linspace(-1, 1, size), 2 * degree + 1, increasing=True)
        for size in stack.shape[1:]
    )
    counts, totals = np.zeros((2, 2 * degree + 1, 2 * degree + 1))
    for rows in progress.each(stack.blocks()):
        values = stack.read(step, rows)
        counts += y[rows].T @ np.isfinite(values) @ x
        totals += y[rows].T @ np.nan_to_num(values) @ x
    i, j = np.array([(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]).T
    coefficients = lstsq(counts[i[:, None] + i, j[:, None] + j], totals[i, j], rcond=1e-13)[0]
    return y[:, i] * coefficients, x[:, j]


def _median_polish(residuals: Array, progress: Progress) -> tuple[Array, Array]:
    """Take out row and column medians in turn (Tukey). This needs the whole step in memory."""
    effects = [np.zeros(size) for size in residuals.shape]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # Rows without a value have no median.
        previous = np.inf
        for _ in progress.each(range(_POLISH_ROUNDS)):
            for effect, lines in zip(effects, (residuals, residuals.T)):
                for part in chunks(len(lines), 2**20 // lines.shape[1]):
                    progress.check()
                    medians = np.nan_to_num(np.nanmedian(lines[part], axis=1))
                    lines[part] -= medians[:, None]
                    effect[part] += medians
            total = float(np.nansum(np.abs(residuals)))
            if previous - total <= 1e-4 * total:
                break
            previous = total
    rows, columns = effects
    return np.column_stack([rows, np.ones(len(rows))]), np.column_stack(
        [np.ones(len(columns)), columns]
    )
