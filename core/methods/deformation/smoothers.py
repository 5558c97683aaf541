"""Two ways to keep the stations' D-space coordinates a smooth function of their geographic ones.

Each turns free numbers into images and a criterion, with its gradient. Lengths are in diameters
of the network.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...covariance.spline import kernel
from ...runtime.arrays import Array, squared_distances
from ...runtime.linalg import eigh, matmul, qr

SMOOTHERS = ("spline", "kernel")
#: The misfit of some images, its gradient by them, and its gradient by the variogram's parameters.
Misfit = Callable[[Array], tuple[float, Array, Array]]
# The weight of the unsmoothed misfit in equation 8. It is the paper's value.
_LAMBDA = 0.5
# The penalty damps the stiffest warps most, so a large network drops them to shorten the search.
_MOST_MODES = 200


@dataclass(frozen=True, eq=False)
class KernelSmoother:
    """The paper's equations 7-8: the smoothed images' misfit, plus half that of the free ones."""

    coords: Array
    weights: Array

    @classmethod
    def of(cls, coords: Array, width: float) -> KernelSmoother:
        """Build the weights of a Gaussian kernel of this width, in the coordinates' unit."""
        if width == 0:
            return cls(coords, np.eye(len(coords)))
        gaps = cKDTree(coords).query(coords, k=2)[0][:, 1]
        # A station with a near twin would get a kernel too narrow to smooth anything.
        gaps = np.maximum(gaps, np.median(gaps) / 4)
        weights = np.exp(
            -squared_distances(coords, coords) / (2 * (width * gaps / gaps.mean()) ** 2)
        )
        return cls(coords, weights / weights.sum(axis=1, keepdims=True))

    def start(self, images: Array) -> Array:
        """Return the free parameters to start from."""
        return images

    def images(self, free: Array) -> Array:
        """Return the stations' smoothed positions in D-space."""
        flat = _padded(self.coords, free.shape[1])
        return flat + matmul(self.weights, free - flat)

    def criterion(self, free: Array, misfit: Misfit) -> tuple[float, Array, Array]:
        """Return the loss, and its gradients by the free parameters and by the variogram's."""
        smooth, rough = misfit(self.images(free)), misfit(free)
        gradient = matmul(self.weights.T, smooth[1]) + _LAMBDA * rough[1]
        return smooth[0] + _LAMBDA * rough[0], gradient, smooth[2] + _LAMBDA * rough[2]


@dataclass(frozen=True, eq=False)
class SplineSmoother:
    """The misfit plus the thin-plate bending energy, which leaves plain anisotropy free.

    Images are sums of the spline's principal warps, each scaled by how much the penalty damps it,
    which makes the search well conditioned. The energy is taken relative to the images' spread,
    or shrinking D-space would evade it.
    """

    modes: Array
    stiffness: Array

    def start(self, images: Array) -> Array:
        """Return the free parameters to start from, for these images."""
        return matmul(self.modes.T, images)

    def images(self, free: Array) -> Array:
        """Return the stations' positions in D-space."""
        return matmul(self.modes, free)

    def criterion(self, free: Array, misfit: Misfit) -> tuple[float, Array, Array]:
        """Return the penalised loss, and its gradients by the free and variogram parameters."""
        value, gradient, by_variogram = misfit(self.images(free))
        bent, kept = self.stiffness[:, None] * free, (1 - self.stiffness[:, None]) * free
        spread = float(np.sum(kept * free))
        energy = float(np.sum(bent * free)) / spread
        return (
            value + energy,
            matmul(self.modes.T, gradient) + 2 * (bent - energy * kept) / spread,
            by_variogram,
        )


@dataclass(frozen=True, eq=False)
class Warps:
    """A network's (n, 2 + m) modes: the plane, then the m principal warps with their `softness`."""

    modes: Array
    softness: Array

    @classmethod
    def of(cls, coords: Array) -> Warps:
        """Find the principal warps that take the least energy to bend."""
        frame = qr(np.column_stack([np.ones(len(coords)), coords]), "complete")[0]
        plane, rest = frame[:, 1:3], frame[:, 3:]
        softness, warps = eigh(
            matmul(matmul(rest.T, kernel(squared_distances(coords, coords))), rest)
        )
        modes = np.hstack([plane, matmul(rest, warps[:, ::-1][:, :_MOST_MODES])])
        return cls(modes, np.maximum(softness[::-1][:_MOST_MODES], 1e-14))

    def smoother(self, width: float) -> SplineSmoother:
        """Return the smoother that damps warps smaller than about `width`."""
        penalty = np.concatenate([[0, 0], len(self.modes) * width**4 / self.softness])
        return SplineSmoother(self.modes / np.sqrt(1 + penalty), penalty / (1 + penalty))


def _padded(coords: Array, dimensions: int) -> Array:
    return np.pad(coords, ((0, 0), (0, dimensions - coords.shape[1])))
