"""How a variogram's covariances change with its parameters, to first order.

With a structure's sill s, range a and correlation r(u) at u = h / a, its part of a covariance
changes by r ds + s u r' (dh / h - da / a). The lag h changes with the anisotropy.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, diagonal, step_products
from ..runtime.linalg import matmul
from .shapes import correlation, correlation_slope
from .variogram import Variogram


@dataclass(frozen=True, eq=False)
class Changes:
    """A model of s structures, and its differences to p others that are nearly the same.

    `weights` (1 + p, 2 s) are those of each r and then each u r': for the model, then for each
    change. `axes` (d, d) makes points isotropic. Where a change turns or stretches those, `turns`
    has the matrix M by which a step x changes h dh = x' M x.
    """

    model: Variogram
    weights: Array
    nuggets: Array
    axes: Array
    turns: dict[int, Array]

    @classmethod
    def of(cls, model: Variogram, nudged: Sequence[Variogram], dimensions: int) -> Changes:
        """Compare a model with others of the same shapes, for points of so many dimensions."""
        structures, identity = model.structures, np.eye(dimensions)
        weights = [[each.partial_sill for each in structures] + [0] * len(structures)]
        axes, turns = model.anisotropy.isotropic_coords(identity), {}
        for index, other in enumerate(nudged, 1):
            pairs = list(zip(structures, other.structures))
            weights.append(
                [new.partial_sill - old.partial_sill for old, new in pairs]
                + [old.partial_sill * math.log(old.range / new.range) for old, new in pairs]
            )
            if other.anisotropy != model.anisotropy:
                turned = other.anisotropy.isotropic_coords(identity)
                turns[index] = (turned @ turned.T - axes @ axes.T) / 2
        nuggets = [model.nugget, *(other.nugget - model.nugget for other in nudged)]
        return cls(model, np.array(weights), np.array(nuggets)[:, None, None], axes, turns)

    def among(self, points: Array) -> Array:
        """Return the covariances of (b, k, d) points, and then each change: (1 + p, b, k, k)."""
        local, structures = points - points[:, :1], self.model.structures
        coords = local @ self.axes
        squared = step_products(coords, coords)
        np.abs(squared, out=squared)
        diagonal(squared)[...] = 0
        lags, terms = np.sqrt(squared), np.empty((2, len(structures), *squared.shape))
        for each, correlations, slopes in zip(structures, *terms):
            np.multiply(lags, 1 / each.range, out=slopes)
            correlations[...] = correlation(each.shape, slopes.copy(), each.smoothness)
            correlation_slope(each.shape, slopes, correlations, each.smoothness)
        found = matmul(self.weights, terms.reshape(-1, lags.size)).reshape(-1, *lags.shape)
        diagonal(found)[...] += self.nuggets
        if self.turns:
            by_square = sum(e.partial_sill * slopes for e, slopes in zip(structures, terms[1]))
            by_square /= np.maximum(squared, 1e-300, out=squared)
        for index, turn in self.turns.items():
            change = step_products(local, local @ turn)
            np.multiply(change, by_square, out=change)
            found[index] += change
        return found
