"""A fitted deformation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, distances
from ..runtime.linalg import svd
from .spline import ThinPlateSpline, lattice
from .variogram import Variogram

#: A fit holds and evaluates every pair of stations, so its cost grows with their square.
MOST_STATIONS = 1000
#: Folds are sought on a lattice of this many points a side, over the stations' box and this margin.
FOLD_LATTICE, FOLD_MARGIN = 120, 0.05


@dataclass(frozen=True, eq=False)
class Deformation:
    """A map to D-space, and the isotropic variogram there. `variance` is that of one series."""

    spline: ThinPlateSpline
    variogram: Variogram
    variance: float = 1.0

    @property
    def dimensions(self) -> int:
        """The number of dimensions of D-space: 2 or 3."""
        return self.spline.images.shape[1]

    def __call__(self, coords: Array) -> Array:
        return self.spline(coords)

    def stretch(self, coords: Array) -> Array:
        """Return D-space length per geographic length. It is bounded, since a fold has no area."""
        return np.sqrt(np.abs(self.spline.area_ratios(coords))).clip(0.2, 5)

    def with_variance(self, variance: float) -> Deformation:
        """Return a model with the same correlations, for series with this variance."""
        return Deformation(self.spline, self.variogram.scaled(variance / self.variance), variance)

    def dispersions(self, first: Array, second: Array) -> Array:
        """Return the dispersions between two sets of geographic points."""
        return 2 * self.variogram(distances(self(first), self(second)))

    def correlations(self, origin: Array, coords: Array) -> Array:
        """Return the correlations between one geographic point and (n, 2) others."""
        return np.clip(1 - self.dispersions(origin[None], coords)[0] / (2 * self.variance), -1, 1)

    def folded_share(self) -> float:
        """Return the share of the region where the map folds over itself.

        The stations are probed as well as a lattice, because small folds tend to lie at them.
        """
        probes = np.vstack(
            [lattice(self.spline.knots, FOLD_LATTICE, FOLD_MARGIN), self.spline.knots]
        )
        return float(np.mean(self.spline.area_ratios(probes) <= 0))

    def local_axes(self, coords: Array) -> tuple[Array, Array, Array]:
        """Return each point's longest and shortest geographic range, and the longest's azimuth."""
        _, stretches, directions = svd(self.spline.jacobians(coords), full_matrices=False)
        ranges = self.variogram.range / np.maximum(stretches, 1e-12)
        return ranges[:, 1], ranges[:, 0], np.degrees(np.arctan2(*directions[:, 1].T)) % 180
