"""Simulated boreholes, and their covariances by numerical integration."""

from itertools import pairwise

import numpy as np
from scipy.optimize import brentq

from warpkrige.core import DepthCorrelation, DepthProductSum, Samples, Stretched

from .data import model

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_MATERN = brentq(lambda x: (1 + x) * np.exp(-x) - 0.05, 1, 9, xtol=1e-14)
SHAPES = {
    "exponential": lambda r: np.exp(-3 * r),
    "gaussian": lambda r: np.exp(-3 * r * r),
    "matern": lambda r: (1 + _MATERN * r) * np.exp(-_MATERN * r),
    "spherical": lambda r: np.where(r < 1, 1 - 1.5 * r + 0.5 * r**3, 0),
}


def product_sum(shape="exponential", nugget=0.05):
    down = DepthCorrelation(1.5, 0.3, shape), DepthCorrelation(0.8, 0.5, shape)
    return DepthProductSum(model(shape, 0.2, 1, 60), down[0], nugget, down[1])


def stretched(shape="exponential", is_exact=True):
    return Stretched(model(shape, 0.1, 1, 60), 2.0, is_exact)


def layout(count, each, seed=0):
    """Places on a square of side 100, each with its own run of intervals of 0.2 to 0.8."""
    random = np.random.default_rng(seed)
    ends = np.cumsum(random.uniform(0.2, 0.8, (count, each + 1)) * (np.arange(each + 1) > 0), 1)
    depths = np.column_stack([ends[:, :-1].ravel(), ends[:, 1:].ravel()]).round(2)
    return random.uniform(0, 100, (count, 2)).repeat(each, axis=0), depths


def truth(coords, depths):
    """The exact mean over each interval of a smooth field that falls with depth."""
    (x, y), middle, length = coords.T, depths.mean(axis=1), np.ptp(depths, axis=1)
    wave = np.sinc(length / (2 * np.pi)) * np.cos(y / 25 + middle)
    return 12 - 2 * middle + 2 * np.sin(x / 20) + wave


def survey(count=30, each=5, seed=0, noise=0.1):
    coords, depths = layout(count, each, seed)
    errors = np.random.default_rng(seed + 1).normal(0, noise, len(coords))
    return Samples(coords, truth(coords, depths) + errors, depths=depths)


def mean_over(function, first, second, kinks=()):
    """The mean of function(|s - t|) over two intervals, either of which may be a point."""
    (a, b), (c, d) = first, second
    if a == b and c == d:
        return float(function(np.array(abs(a - c))))
    low, high, total = a - d, b - c, 0.0
    cuts = np.clip([low, high, a - c, b - d, 0, *kinks, *np.negative(kinks)], low, high)
    for start, end in pairwise(np.unique(cuts)):
        lags = (start + end + (end - start) * _NODES) / 2
        density = 1 / (high - low)
        if a < b and c < d:
            density = (np.minimum(b, d + lags) - np.maximum(a, c + lags)) / ((b - a) * (d - c))
        total += (end - start) / 2 * np.sum(_WEIGHTS * density * function(np.abs(lags)))
    return total


def covariances(variogram, first, second):
    """Between rows of x, y, top and bottom, without the nugget of a sample."""
    space, shape = variogram.space, SHAPES[variogram.space.structures[0].shape]

    def down(part, own, other):
        fading = mean_over(lambda u: shape(u / part.range), own, other, [part.range])
        return part.lasting + (1 - part.lasting) * fading

    def between(one, other):
        across, ends = np.hypot(*(one[:2] - other[:2])) / space.range, (one[2:], other[2:])
        if isinstance(variogram, Stretched):
            length = variogram.depth_range
            kinks = length * np.array([np.sqrt(max(1 - across**2, 0)), across, 4 * across])
            return space.partial_sill * mean_over(
                lambda u: shape(np.hypot(across, u / length)), *ends, kinks
            )
        own = space.nugget * down(variogram.in_borehole, *ends) if across == 0 else 0
        return own + space.partial_sill * shape(np.array(across)) * down(variogram.depth, *ends)

    return np.array([[between(one, other) for other in second] for one in first])
