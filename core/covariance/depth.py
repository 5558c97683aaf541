"""Variograms in space and in depth: the product-sum, and one variogram that is stretched.

Both are sums of terms, each a covariance in space times a correlation in depth. That makes a mean
over an interval a matter of one axis, and a map of many slices cheap.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Callable, Union

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr
from .interval_means import (
    gaussian_integral,
    gaussian_mixture,
    interval_means,
    mixture_integral,
    shape_integral,
    spherical_integral,
)
from .variogram import Structure, Variogram

#: From a shape and a range: its mean correlations over some pairs of intervals.
Means = Callable[[str, float], Array]


@dataclass(frozen=True)
class DepthCorrelation:
    """How the values down a borehole are correlated: lasting + (1 - lasting) shape(lag / range).

    Parameters
    ----------
    range : float
        The practical range, in the depths' unit.
    lasting : float
        The share of the variance, 0 to 1, that is the same at all depths.
    shape : {"exponential", "spherical", "gaussian", "matern"}
        The Matérn shape has a smoothness of 1.5.

    Examples
    --------
    >>> DepthCorrelation(2.0, lasting=0.5)([0, 100]).round(2).tolist()
    [1.0, 0.5]
    """

    range: float
    lasting: float = 0.0
    shape: str = "exponential"

    def __post_init__(self) -> None:
        Structure(self.shape, 1.0, self.range)
        if not 0 <= self.lasting <= 1:
            raise InputError(tr("The share that lasts at all depths must lie between 0 and 1."))

    def __call__(self, lags: Array) -> Array:
        fading = Structure(self.shape, 1 - self.lasting, self.range)
        return self.lasting + fading.covariance(np.array(lags, dtype=float, ndmin=1))

    def averaged(self, means: Means) -> Array:
        """Return its means over pairs of intervals."""
        return self.lasting + (1 - self.lasting) * means(self.shape, self.range)


def shape_means(first: Array, second: Array, shape: str, length: float) -> Array:
    """Return the (n, m) means of a shape with this range, over pairs of these intervals."""
    return interval_means(shape_integral(shape), first / length, second / length)


@dataclass(frozen=True)
class DepthProductSum:
    """The product-sum model, with depth in the place of time and a borehole as a station.

    Its covariance is Cs(h) depth(u) + Cb(h) in_borehole(u) + nugget. Cs has the structures of
    `space`, and Cb its nugget, which is what sets a whole borehole apart from one next to it. With
    their lasting shares, both are k1 Cs Cd + k2 Cs of De Iaco, Myers and Posa (2001). The curve of
    the mean in depth takes the place of their third term.

    Parameters
    ----------
    space : Variogram
        The variogram at one depth, without the noise of single samples.
    depth : DepthCorrelation
        How the structures of `space` are correlated down the ground.
    nugget : float
        The variance that is each sample's own, in the values' unit squared.
    in_borehole : DepthCorrelation, optional
        How the nugget of `space` is correlated down a borehole. By default it is as `depth`.

    Examples
    --------
    >>> space = Variogram(1.0, (Structure("exponential", 4.0, 100.0),))
    >>> DepthProductSum(space, DepthCorrelation(2.0, lasting=0.3), nugget=0.5).sill
    5.5
    """

    space: Variogram
    depth: DepthCorrelation
    nugget: float = 0.0
    in_borehole: DepthCorrelation | None = None
    is_separable, term_count = True, 1

    def __post_init__(self) -> None:
        Variogram(self.nugget, self.space.structures)

    @property
    def sill(self) -> float:
        """The variance of a sample without length."""
        return self.space.sill + self.nugget

    @property
    def depth_range(self) -> float:
        """The range in depth of what is correlated in space."""
        return self.depth.range

    @property
    def borehole_variance(self) -> float:
        """The variance that is a borehole's own."""
        return self.space.nugget

    def in_space(self, lags: Array) -> Array:
        """Return each term's covariance at these lags, along a new first axis."""
        return self.space.continuous_covariance(lags)[None]

    def in_depth(self, first: Array, second: Array, means: Means) -> Array:
        """Return each term's (n, m) mean correlations over these intervals."""
        return self.depth.averaged(means)[None]

    def within_borehole(self, means: Means) -> Array:
        """Return the covariances that only samples of one borehole have."""
        return self.space.nugget * (self.in_borehole or self.depth).averaged(means)

    def scaled(self, length: float = 1.0, depth: float = 1.0) -> DepthProductSum:
        """Return the model with its ranges in space and in depth multiplied by these."""
        shared, own = (
            replace(each, range=each.range * depth)
            for each in (self.depth, self.in_borehole or self.depth)
        )
        return DepthProductSum(self.space.scaled(length=length), shared, self.nugget, own)


@dataclass(frozen=True)
class Stretched:
    """One variogram in three dimensions, with a shorter range in depth, as gstat and ArcGIS have.

    Parameters
    ----------
    space : Variogram
        It has one structure, and may be anisotropic on the map. Its nugget is each sample's own.
    depth_range : float
        The practical range in depth, in the depths' unit.
    is_exact : bool
        Whether intervals are averaged under the very shape. A fitted model is about ten times as
        quick with a sum of a few Gaussian shapes, which follows it to 0.02 of its sill.

    Examples
    --------
    >>> Stretched(Variogram(1.0, (Structure("exponential", 4.0, 100.0),)), 2.0).sill
    5.0
    """

    space: Variogram
    depth_range: float
    is_exact: bool = True
    borehole_variance = 0.0

    def __post_init__(self) -> None:
        if len(self.space.structures) > 1 or not 0 < self.depth_range < math.inf:
            raise InputError(tr("A stretched variogram has one structure, and a range in depth."))

    @property
    def nugget(self) -> float:
        """The variance that is each sample's own."""
        return self.space.nugget

    @property
    def sill(self) -> float:
        """The variance of a sample without length."""
        return self.space.sill

    @property
    def is_separable(self) -> bool:
        """Whether it is a sum of terms. No sum of Gaussian shapes ends as a spherical one does."""
        return self.space.structures[0].shape != "spherical"

    @property
    def term_count(self) -> int:
        """How many terms it has."""
        return len(self.mixture[0])

    @cached_property
    def mixture(self) -> tuple[Array, Array]:
        """The weights and the rates of its Gaussian terms."""
        return gaussian_mixture(self.space.structures[0], self.is_exact)

    def in_space(self, lags: Array) -> Array:
        """Return each term's covariance at these (n, m) lags, along a new first axis."""
        weights, rates = (each[:, None, None] for each in self.mixture)
        found = gaussian_integral(lags / self.space.range, 0, rates)
        return np.multiply(found, self.space.partial_sill * weights, out=found)

    def in_depth(self, first: Array, second: Array, means: Means) -> Array:
        """Return each term's (n, m) mean correlations over these intervals."""
        ends = first / self.depth_range, second / self.depth_range
        return interval_means(mixture_integral(self.mixture[1]), *ends)

    def has_closed_form(self, first: Array, second: Array) -> bool:
        """Say whether `directly` serves these intervals: points, or any under a spherical shape."""
        has_length = np.ptp(first, axis=1).any() or np.ptp(second, axis=1).any()
        return not self.is_separable or (self.is_exact and not has_length)

    def directly(self, lags: Array, first: Array, second: Array) -> Array:
        """Return the covariances of these intervals at (n, m) lags, without the terms."""
        if self.is_separable:
            down = (first[:, :1] - second[:, 0]) * (self.space.range / self.depth_range)
            return self.space.continuous_covariance(np.hypot(lags, down), overwrite=True)

        def integral(down: Array, order: int, rows: Array, columns: Array) -> Array:
            return spherical_integral(down, order, lags[np.ix_(rows, columns)] / self.space.range)

        ends = first / self.depth_range, second / self.depth_range
        return self.space.partial_sill * interval_means(integral, *ends, is_by_row=True)

    def scaled(self, length: float = 1.0, depth: float = 1.0) -> Stretched:
        """Return the model with its ranges in space and in depth multiplied by these."""
        return Stretched(self.space.scaled(length=length), self.depth_range * depth, self.is_exact)


DepthVariogram = Union[DepthProductSum, Stretched]
