"""A variogram's covariance averaged over square blocks. The nugget averages out.

The variance of a block's mean is a small difference between these averages, so they must hold
even where the block is many ranges wide, which no fixed lattice of points does.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.polynomial.legendre import leggauss

from ..runtime.arrays import Array
from ..runtime.compat import cumulative_trapezoid
from .shapes import correlation
from .variogram import Variogram

_CORNERS = np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])
# More nodes along an edge are more exact, and cost time at every pair of a point and a near block.
_EDGE_RULE = leggauss(12)
# The table is interpolated linearly, so it has to be fine. At this size it takes 256 kB.
_TABLE_SIZE = 2**15
# In block sides. From this distance on, a 2 x 2 Gauss rule is right to five digits.
_FAR = 4.0


def point_to_block(model: Variogram, first: Array, second: Array, side: float) -> Array:
    """Return (..., n, m) covariances of (..., n, 2) points with blocks at (..., m, 2) centres."""
    to_isotropic = model.anisotropy.isotropic_coords
    first, second = to_isotropic(first), to_isotropic(second)
    x, y = (second[..., None, :, axis] - first[..., :, None, axis] for axis in (0, 1))
    corners = to_isotropic(side * _CORNERS)
    corners_x, corners_y = (
        np.moveaxis(corners[..., axis], -1, 0)[..., None, None] for axis in (0, 1)
    )
    total = np.zeros(x.shape)
    for across, up in zip(corners_x / np.sqrt(3), corners_y / np.sqrt(3)):
        total += model.continuous_covariance(np.hypot(x + across, y + up), overwrite=True) / 4
    is_near = np.hypot(x, y) < _FAR * side / model.anisotropy.ratio

    def near(values: Any) -> Array:
        return np.broadcast_to(values, x.shape)[is_near]

    polygon = [(near(x + across), near(y + up)) for across, up in zip(corners_x, corners_y)]
    total[is_near] = sum(
        near(each.partial_sill)
        * _polygon_mean(polygon, near(each.range), each.shape, each.smoothness)
        for each in model.structures
    )
    return total


def within_block(model: Variogram, side: float) -> Any:
    """Return the mean covariance of two points of one block: the variance of its mean."""
    lags, weights = block_pair_lags(model, side)
    return np.squeeze(model.continuous_covariance(lags) @ weights)


def block_pair_lags(model: Variogram, side: float) -> tuple[Array, Array]:
    """Return a quadrature over the pairs of points in a block: (..., 1, k) lags, and k weights."""
    offsets, weights = _pair_rule()
    return model.lags(np.zeros((1, 2)), side * offsets), weights


@lru_cache(maxsize=1)
def _pair_rule() -> tuple[Array, Array]:
    """Return quadrature nodes and weights for the offset of two points of a unit square.

    The offset (u, v) has the density (1 - |u|) (1 - |v|).

    Half of the offsets are swept by rays to the square's edges, in panels that shrink to zero.
    """
    (along, along_weights), (nodes, node_weights) = leggauss(12), leggauss(5)
    edges = np.concatenate([[0], np.geomspace(1e-4, 1, 11)])
    halves = np.diff(edges)[:, None] / 2
    radii, radial = (
        (edges[:-1, None] + halves * (1 + nodes)).ravel(),
        (halves * node_weights).ravel(),
    )
    rays = np.column_stack([np.ones(len(along)), (1 + along) / 2])
    rays = np.concatenate([rays, rays[:, ::-1], rays * [-1, 1], rays[:, ::-1] * [-1, 1]])
    offsets = rays[:, None] * radii[:, None]
    weights = np.tile(along_weights, 4)[:, None] * radii * radial * np.prod(1 - np.abs(offsets), -1)
    return offsets.reshape(-1, 2), weights.ravel()


def _polygon_mean(
    corners: list[tuple[Array, Array]], length: Array, shape: str, smoothness: float
) -> Array:
    """Return the mean correlation of the origin with polygons whose corners are (x, y) arrays.

    By the divergence theorem, its integral is the sum over the edges of h/2 times the integral of
    D along the edge, with h the edge's distance and D(r) the mean over a disc of radius r.
    Substituting l = w sinh(t) gathers the nodes where the edge passes closest.
    """
    total, area = 0.0, 0.0
    for (x, y), (next_x, next_y) in zip(corners, corners[1:] + corners[:1]):
        size = np.hypot(next_x - x, next_y - y)
        distance = (x * next_y - y * next_x) / size
        start = (x * (next_x - x) + y * (next_y - y)) / size
        width = np.hypot(distance, np.minimum(length, size) / 4)
        low, high = np.arcsinh(start / width), np.arcsinh((start + size) / width)
        steps = np.sinh((low + high) / 2 + (high - low) / 2 * _EDGE_RULE[0][:, None])
        discs = _disc_mean(np.hypot(distance, width * steps) / length, shape, smoothness)
        stretch = np.sqrt(1 + steps**2)
        total += distance * size * (_EDGE_RULE[1] @ (discs * stretch)) / (_EDGE_RULE[1] @ stretch)
        area += distance * size
    return np.asarray(total / area)


def _disc_mean(radii: Array, shape: str, smoothness: float) -> Array:
    """Look up the mean correlation of a disc with its centre, for radii given in ranges."""
    table, position = _disc_table(shape, smoothness), radii / (1 + radii) * _TABLE_SIZE
    index = np.minimum(position.astype(np.intp), _TABLE_SIZE - 2)
    low = table.take(index)
    return (low + (position - index) * (table.take(index + 1) - low)) / (1 + radii) ** 2


@lru_cache(maxsize=16)
def _disc_table(shape: str, smoothness: float) -> Array:
    """Tabulate the disc mean D(u) times (1 + u)^2, which levels off, against u / (1 + u)."""
    shares = np.arange(_TABLE_SIZE) / _TABLE_SIZE
    radii = shares / (1 - shares)
    masses = cumulative_trapezoid(correlation(shape, radii.copy(), smoothness), radii**2)
    return np.concatenate([[1], masses / shares[1:] ** 2])
