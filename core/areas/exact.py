"""The mean over an area as one kriging system."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import roots_sh_legendre

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..kriging.all_points import Factored
from ..results.errors import ErrorCovariance
from ..runtime.arrays import Array, chunks
from ..runtime.linalg import matmul
from .nodes import Area

# In lattice steps. The taper of `_excess_at_zero` has fallen below 1e-6 at eight.
_STEPS = np.arange(-8, 9)
_LATTICE, _REPEATS = np.unique(np.hypot(*np.meshgrid(_STEPS, _STEPS)), return_counts=True)
_RADII = np.geomspace(1e-4, 8.5, 240)


def _piece_rule(order: int) -> tuple[Array, Array]:
    """Multiples (q, 2) of a piece's arms, and weights (q,) for the covariances at those lags.

    The sum is the mean covariance between two points of the piece, less twice that between one and
    the centroid. Gauss's points are squared, to crowd them near the covariance's peak at lag zero.
    """
    roots, weights = roots_sh_legendre(order)
    steps, weights = roots**2, 2 * roots * weights
    lags = np.array([(a, sign * b) for sign in (1, -1) for a in steps for b in steps])
    # The difference of two uniform values reaches twice as far, and has a triangular density.
    paired = 2 * (1 - steps) * weights
    one, two = (np.tile(np.outer(each, each).ravel(), 2) / 2 for each in (weights, paired))
    return np.vstack([2 * lags, lags]), np.concatenate([two, -2 * one])


# Six points a side still resolve a range that is a tenth of the piece.
_PIECE_LAGS, _PIECE_WEIGHTS = _piece_rule(6)


@dataclass(frozen=True, eq=False)
class AreaTargets:
    """What kriging needs to know of some areas.

    With n samples, a areas and p drift terms, these are the mean covariances with the samples (n,
    a), the drift basis (a, p), and each area's own variance (a,).
    """

    cross: Array
    basis: Array
    variances: Array

    @classmethod
    def of(cls, errors: ErrorCovariance, areas: Sequence[Area]) -> AreaTargets:
        """The nugget averages out over any area, but the error of a nonlinear effect does not."""
        of_effect = [np.sum((e.weights @ errors.of_effect(e.sites)[0]) ** 2) for e in areas]
        model, areas = errors.kriging, [_placed(each, errors) for each in areas]
        samples, cross, basis = model.system.table.points, [], []
        for area in areas:
            covariance, points, terms = model.targets(area.sites)
            parts = chunks(len(points), max(16, 2**17 // len(samples)))
            cross.append(
                sum(area.weights[p] @ covariance.between(points[p], samples) for p in parts)
            )
            basis.append(area.weights @ terms)
        within = [mean_covariance(model.variogram, area) for area in areas]
        return cls(np.transpose(cross), np.array(basis), np.add(within, of_effect))

    def kriged(self, factored: Factored, rows: Array | slice = slice(None)) -> Prediction:
        """The centred means, from these rows of the samples, which are the `factored` ones."""
        return factored.predict(np.ascontiguousarray(self.cross[rows]), self.basis, self.variances)


def _placed(area: Area, errors: ErrorCovariance) -> Area:
    """Move an area's nodes, and the pieces around them, into the space that is kriged in."""
    placed, coords = replace(area, sites=errors.placed(area.sites)), area.sites.coords
    if errors.warp is None:
        return placed
    spacing, arms = area.spacing * float(area.weights @ errors.warp.stretch(coords)), area.arms
    if arms is not None:
        arms = np.einsum("nij,naj->nai", errors.warp.spline.jacobians(coords), arms)
    return replace(placed, spacing=spacing, arms=arms)


def mean_covariance(model: Variogram, area: Area) -> float:
    """Over all pairs of an area's points."""
    coords, weights, total = area.sites.coords, area.weights, 0.0
    for part in chunks(len(coords), max(16, 2**17 // len(coords))):
        lags = model.lags(coords[part], coords[part.start :])
        sums = weights[part] @ model.continuous_covariance(lags, overwrite=True)
        size = part.stop - part.start
        total += 2 * sums @ weights[part.start :] - sums[:size] @ weights[part]
    if area.arms is not None:
        return float(total - weights**2 @ _extension_variances(model, area.arms))
    spacing = area.spacing / np.sqrt(model.anisotropy.ratio)
    return float(total - _excess_at_zero(model, spacing) * (weights @ weights))


def _excess_at_zero(model: Variogram, spacing: float) -> float:
    """How far a sum over a lattice exceeds the integral, since it meets the peak at lag zero.

    Both are taken under a taper, so that only the surroundings of the peak count.
    """

    def tapered(steps: Array) -> Array:
        return model.continuous_covariance(steps * spacing) * np.exp(-((steps / 2) ** 2))

    integral = 2 * np.pi * np.log(_RADII[1] / _RADII[0]) * (tapered(_RADII) @ _RADII**2)
    return float(np.clip(_REPEATS @ tapered(_LATTICE) - integral, 0, model.partial_sill))


def _extension_variances(model: Variogram, arms: Array) -> Array:
    """Return the variance of the difference between each piece's centroid value and its mean.

    These differences are nearly independent. They add to the variance of the
    nodes' mean, but are no part of the area's own.
    """
    first, second = np.moveaxis(model.anisotropy.isotropic_coords(arms), 1, 0)
    products = [
        np.sum(a * b, axis=1) for a, b in ((first, first), (first, second), (second, second))
    ]
    a, b = _PIECE_LAGS.T
    squares = matmul(np.column_stack(products), np.array([a * a, 2 * a * b, b * b]))
    covariances = model.continuous_covariance(np.sqrt(np.abs(squares)), overwrite=True)
    return np.clip(model.partial_sill + covariances @ _PIECE_WEIGHTS, 0, model.partial_sill)
