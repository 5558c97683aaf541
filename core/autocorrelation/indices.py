"""Moran's I and Griffith's space-time index, with the moments of Cliff and Ord (1981)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .neighbourhood import Neighbourhood
from .stack import Stack, as_stack
from .sums import gather_sums

#: Each lag adds work at every cell, and widens the margin that a block of rows is read with.
MOST_LAGS = 200


@dataclass(frozen=True, eq=False)
class Index:
    """An index and its moments without autocorrelation. NaN where it is not defined.

    `z` and the two-sided `p` use the variance under randomisation, which does not assume normal
    values; `z_normal` uses that under normality.
    """

    count: Array
    mean: Array
    value: Array
    expected: Array
    var_normal: Array
    var_random: Array

    @property
    def z(self) -> Array:
        """The standard score under randomisation."""
        return (self.value - self.expected) / np.sqrt(self.var_random)

    @property
    def z_normal(self) -> Array:
        """The standard score under normality."""
        return (self.value - self.expected) / np.sqrt(self.var_normal)

    @property
    def p(self) -> Array:
        """The two-sided p-value under randomisation."""
        return two_sided(self.z)


@dataclass(frozen=True, eq=False)
class SpaceTimeIndex(Index):
    """A space-time index, which also has the variance from Henebry's appendix.

    `var_appendix` treats one-way weights as symmetric, so it is about twice too large.
    """

    var_appendix: Array


def two_sided(z: Array) -> Array:
    """Return the two-sided p-value of a standard normal score."""
    return 2 * ndtr(-np.abs(z))


def moran(
    data: Stack | Array,
    neighbourhood: Neighbourhood | None = None,
    lags: int = 1,
    progress: Progress = SILENT,
) -> Index:
    """Compute Moran's I of each grid in a stack, at each spatial lag.

    I = n sum(w_ij z_i z_j) / (S0 sum(z_i^2)), where z are the n values less their mean, and S0 is
    the sum of the weights w.

    Parameters
    ----------
    data : array (rows, columns) or (steps, rows, columns), or Stack
        The grids. Cells with NaN are left out.
    neighbourhood : Neighbourhood, optional
        By default it is the queen's, with weights of 1.
    lags : int
        The index is computed at spatial lags from 1 to this many cells.
    progress : Progress, optional
        Receives progress, and can cancel.

    Returns
    -------
    Index
        Its `value`, `expected` value, `z` score and two-sided `p` are arrays (steps, lags).

    Examples
    --------
    >>> chessboard = np.indices((4, 4)).sum(axis=0) % 2
    >>> moran(chessboard, Neighbourhood("rook"), lags=2).value.round(6).tolist()
    [[-1.0, 1.0]]
    """
    sums = gather_sums(_checked(data, lags), neighbourhood or Neighbourhood(), lags, progress)
    return index_from_sums(sums.powers[:, None], sums.links, sums.centre[:, None])


def space_time_index(
    data: Stack | Array,
    neighbourhood: Neighbourhood | None = None,
    lags: int = 1,
    time_lag: int = 1,
    own_past: bool = False,
    progress: Progress = SILENT,
) -> SpaceTimeIndex:
    """Compute Griffith's space-time index, which relates cells to their earlier neighbours.

    For T steps, it is (T - time_lag) / T times Moran's I over the cells of all steps, with weights
    that link each cell to its neighbours `time_lag` steps earlier.

    Parameters
    ----------
    data : array (steps, rows, columns), or Stack
        The grids in order of time. Cells with NaN are left out.
    neighbourhood : Neighbourhood, optional
        By default it is the queen's, with weights of 1.
    lags : int
        The index is computed at spatial lags from 1 to this many cells.
    time_lag : int
        In steps: at least 1, and fewer than the stack has.
    own_past : bool
        Whether a cell is among its own earlier neighbours at spatial lag 1.
    progress : Progress, optional
        Receives progress, and can cancel.

    Returns
    -------
    SpaceTimeIndex
        Its `value`, `expected` value, `z` score and two-sided `p` are arrays (lags,).

    Examples
    --------
    On a chessboard that flips at every step, each cell takes its neighbours' last value.

    >>> flipping = np.indices((5, 4, 4)).sum(axis=0) % 2
    >>> space_time_index(flipping, Neighbourhood("rook")).value.round(6).tolist()
    [0.8]
    """
    stack = _checked(data, lags)
    steps = stack.shape[0]
    if not 1 <= time_lag < steps:
        raise InputError(
            tr(
                "The space-time index needs more steps than its time lag, {lag}, and the stack "
                "has {steps}. Add steps, or lower the lag."
            ).format(lag=time_lag, steps=steps)
        )
    sums = gather_sums(stack, neighbourhood or Neighbourhood(), lags, progress, time_lag, own_past)
    links, factor = sums.links.sum(axis=0), (steps - time_lag) / steps
    plain = index_from_sums(sums.powers.sum(axis=0)[None], links, sums.centre[:1])
    n, s0, s1 = plain.count, links[:, 2], links[:, 3]
    with np.errstate(divide="ignore", invalid="ignore"):
        appendix = (2 * n**2 * s1 - 4 * n * sums.appendix + 3 * s0**2) / (
            (n**2 - 1) * s0**2
        ) - plain.expected**2
    variances = (factor**2 * each for each in (plain.var_normal, plain.var_random, appendix))
    return SpaceTimeIndex(n, plain.mean, factor * plain.value, factor * plain.expected, *variances)


def central_moments(powers: Array) -> tuple[Array, Array, Array, Array]:
    """Return the count, the mean, and the sums of squares and fourth powers about the mean."""
    n, first, second, third, fourth = np.moveaxis(powers, -1, 0)
    mean = first / np.maximum(n, 1)
    return (
        n,
        mean,
        second - n * mean**2,
        fourth - 4 * mean * third + 6 * mean**2 * second - 3 * n * mean**4,
    )


def _checked(data: Stack | Array, lags: int) -> Stack:
    stack = as_stack(data)
    most = min(MOST_LAGS, max(1, max(stack.shape[1:]) - 1))
    if not 1 <= lags <= most:
        raise InputError(
            tr("The number of lags must lie between 1 and {most} on this grid.").format(most=most)
        )
    return stack


def index_from_sums(powers: Array, links: Array, centre: Array, islands: int = 0) -> Index:
    """Compute the index and its moments from the arrays of `Sums`.

    As in spdep, `islands` (values without neighbours) are left out of n, but still count in the
    values' mean and variance.
    """
    values, mean, squares, fourths = central_moments(powers)
    n = values - islands
    products, margins, s0, s1, s2 = np.moveaxis(links, -1, 0)
    with np.errstate(divide="ignore", invalid="ignore"):
        value = n * (products - mean * margins + mean**2 * s0) / (s0 * squares)
        defined = (squares > 0) & (s0 > 0) & (n > 1)
        expected, kurtosis = np.where(defined, -1 / (n - 1), np.nan), values * fourths / squares**2
        normal = (n**2 * s1 - n * s2 + 3 * s0**2) / ((n**2 - 1) * s0**2)
        random = n * ((n**2 - 3 * n + 3) * s1 - n * s2 + 3 * s0**2) - kurtosis * (
            (n**2 - n) * s1 - 2 * n * s2 + 6 * s0**2
        )
        random = np.where(n > 3, random / ((n - 1) * (n - 2) * (n - 3) * s0**2), np.nan)
        variances = (
            np.where(each - expected**2 > 1e-12 * each, each - expected**2, np.nan)
            for each in (normal, random)
        )
        whole = np.ones(value.shape)
        return Index(
            n * whole,
            np.where(n > 0, centre + mean, np.nan) * whole,
            np.where(defined, value, np.nan),
            expected,
            *variances,
        )
