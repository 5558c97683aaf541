"""The mean of a correlation in depth over pairs of intervals, in closed form.

With G a function whose second derivative is the correlation, the mean over (a, b) and (c, d) is

    (G(b - c) - G(a - c) - G(b - d) + G(a - d)) / ((b - a) (d - c)).

Where one interval is a point, the first derivative takes the place of one difference.
"""

from __future__ import annotations

from itertools import product
from typing import Callable

import numpy as np
from scipy.special import erf

from ..runtime.arrays import Array
from .shapes import correlation, matern_scale
from .variogram import Structure

#: From lags of zero or more, in ranges: the correlation integrated 0, 1 or 2 times from lag zero.
#: It is also given the rows of the first and of the second intervals that the lags are between.
Integral = Callable[[Array, int, Array, Array], Array]
# In ranges. A shorter interval counts as a point, since differences would lose its digits.
_SHORTEST = 1e-4


def interval_means(
    integral: Integral, first: Array, second: Array, is_by_row: bool = False
) -> Array:
    """Return (..., n, m) means, for (n, 2) and (m, 2) intervals that are given in ranges.

    Ends that intervals share are evaluated once, unless the integral `is_by_row`.
    """
    found = None
    for own in _Ends.of(first, is_by_row):
        for other in _Ends.of(second, is_by_row):
            lags, order = own.ends[:, None] - other.ends, own.order + other.order
            table = _signed(integral, lags, order, own.owners, other.owners)
            table = own.differenced(other.differenced(table, -1), -2)
            if table.shape[-2:] == (len(first), len(second)):
                return table
            if found is None:
                found = np.empty((*table.shape[:-2], len(first), len(second)))
            found[..., own.rows[:, None], other.rows] = table
    return np.empty((len(first), len(second))) if found is None else found


def paired_means(integral: Integral, first: Array, second: Array) -> Array:
    """Return the (n,) means over each of (n, 2) intervals together with its own partner."""
    found, lengths = np.empty(len(first)), [each[:, 1] - each[:, 0] for each in (first, second)]
    for own, other in product((0, 1), repeat=2):
        rows = np.flatnonzero(
            ((lengths[0] >= _SHORTEST) == own) & ((lengths[1] >= _SHORTEST) == other)
        )
        if len(rows):
            above, below = (
                each[rows].T if order else each[rows].mean(axis=1)[None]
                for each, order in ((first, own), (second, other))
            )
            table = _signed(integral, above[:, None] - below, own + other, rows, rows)
            table = (table[1] - table[0]) / lengths[0][rows] if own else table[0]
            found[rows] = (table[0] - table[1]) / lengths[1][rows] if other else table[0]
    return found


def _signed(integral: Integral, lags: Array, order: int, rows: Array, columns: Array) -> Array:
    """The first integral of an even function is odd, and the second is even again."""
    table = integral(np.abs(lags), order, rows, columns)
    return table * np.sign(lags) if order == 1 else table


class _Ends:
    """Some `rows` of intervals that are all points (`order` 0), or all have a length (1)."""

    def __init__(self, intervals: Array, rows: Array, order: int, is_by_row: bool) -> None:
        self.rows, self.order, own = rows, order, intervals[rows]
        self._lengths = own[:, 1] - own[:, 0]
        self.ends = own.T.ravel() if order else own.mean(axis=1)
        self.owners, self._index = np.tile(rows, 1 + order), np.arange(len(self.ends))
        if not is_by_row:
            self.ends, self._index = np.unique(self.ends, return_inverse=True)

    @classmethod
    def of(cls, intervals: Array, is_by_row: bool) -> list[_Ends]:
        orders = intervals[:, 1] - intervals[:, 0] >= _SHORTEST
        kinds = ((np.flatnonzero(orders == order), order) for order in (0, 1))
        return [cls(intervals, rows, order, is_by_row) for rows, order in kinds if len(rows)]

    def differenced(self, table: Array, axis: int) -> Array:
        """Go from ends to intervals along an axis. Along the last one, the lags fall."""
        found = table.take(self._index[-len(self.rows) :], axis)
        if self.order:
            found -= table.take(self._index[: len(self.rows)], axis)
            found *= -1 / self._lengths if axis == -1 else 1 / self._lengths[:, None]
        return found


def shape_integral(shape: str) -> Integral:
    """Return the integrals of a shape along one axis. Matérn has a smoothness of 1.5."""

    def integral(lags: Array, order: int, *_rows: Array) -> Array:
        if order == 0:
            return correlation(shape, lags)
        if shape == "spherical":
            return spherical_integral(lags, order, np.zeros(1))
        if shape == "gaussian":
            return gaussian_integral(lags, order, np.array(3.0))
        scale = 3.0 if shape == "exponential" else matern_scale(1.5)
        x = scale * lags
        less = np.expm1(-x)
        if shape == "exponential":
            return (-less if order == 1 else x + less) / scale**order
        return (-x - (x + 2) * less if order == 1 else 3 * x + (x + 3) * less) / scale**order

    return integral


def gaussian_integral(lags: Array, order: int, rates: Array) -> Array:
    """Integrate exp(-rate u^2), for rates that broadcast with the lags."""
    # Beyond this the function is zero to the last digit, and slow to evaluate.
    x = np.minimum(np.sqrt(rates) * lags, 6.5)
    if order == 0:
        return np.exp(-x * x)
    first = erf(x) * (np.sqrt(np.pi / rates) / 2)
    return first if order == 1 else lags * first + np.expm1(-x * x) / (2 * rates)


def mixture_integral(rates: Array) -> Integral:
    """Return the integrals of exp(-rate u^2), with a first axis for the rates.

    Depths are mostly whole centimetres, so few lags are distinct, and those are evaluated once.
    """

    def integral(lags: Array, order: int, *_rows: Array) -> Array:
        gaps = np.diff(np.sort(lags[0]))
        step = gaps[gaps > 1e-9].min(initial=1.0)
        # The longest lag gives the step to more digits than the shortest gap does.
        step = lags.max() / max(round(lags.max() / step), 1) or 1.0
        counts = np.rint(lags / step)
        if counts.max() < lags.size / 4 and np.abs(counts * step - lags).max() < 1e-13:
            table = gaussian_integral(step * np.arange(counts.max() + 1), order, rates[:, None])
            return table.take(counts.astype(np.intp), axis=1)
        return gaussian_integral(lags, order, rates[:, None, None])

    return integral


def spherical_integral(lags: Array, order: int, across: Array) -> Array:
    """Integrate the spherical shape at sqrt(h^2 + u^2) along u, with h the lags `across`."""
    h = np.minimum(across, 1)
    u = np.minimum(lags, np.sqrt(1 - h * h))
    r = np.hypot(h, u)
    if order == 0:
        return correlation("spherical", r)
    of_r = (u * r + h * h * np.arcsinh(u / np.maximum(h, 1e-150))) / 2
    first = u - 1.5 * of_r + (u * r**3 + 3 * h * h * of_r) / 8
    if order == 1:
        return first
    far, near = (each**2 / 2 - each**3 / 2 + each**5 / 10 for each in (r, h))
    return lags * first - (far - near)


def gaussian_mixture(structure: Structure, is_exact: bool) -> tuple[Array, Array]:
    """Return weights and rates, such that a shape at r ranges is the sum of w exp(-rate r^2).

    A Matérn correlation is the mean of exp(-(a r)^2 / 4 s) over s from a gamma distribution, whose
    shape is the smoothness. The trapezoid rule in log s gives about sixty terms that are exact to
    nine digits, or a few that are within 0.02. Either sum is itself a valid correlation.
    """
    if structure.shape == "gaussian":
        return np.ones(1), np.array([3.0])
    is_matern = structure.shape == "matern"
    smoothness = structure.smoothness if is_matern else 0.5
    scale = matern_scale(smoothness) if is_matern else 3.0
    if is_exact:
        step, highest, lowest = 0.35 / max(smoothness / 2, 1), 30 + 3 * smoothness, 1e-11
    else:
        step, highest, lowest = 1.8 / (smoothness + 0.5) ** 0.5, 1 + 2 * smoothness, 1e-3
    nodes = highest * np.exp(-step * np.arange(int(600 / step)))
    weights = np.exp(smoothness * np.log(nodes) - nodes)
    left = np.cumsum(weights[::-1])[::-1] / weights.sum()
    # The last term takes the weight of all the shorter ones.
    count = int(np.argmax((nodes < lowest) | (left < (1e-11 if is_exact else 0.05))))
    weights = np.append(weights[:count] / weights.sum(), left[count])
    return weights, scale**2 / (4 * nodes[: count + 1])
