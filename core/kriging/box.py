"""The system that the targets of one box of the seamless neighbourhood share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, chunks, diagonal
from ..runtime.cholesky import Factor
from ..runtime.linalg import matmul
from .clusters import Clusters
from .system import Covariance

# Covariances evaluated at once: they should stay in the processor's cache.
_ENTRIES = 2**16


@dataclass(frozen=True, eq=False)
class Box:
    """One box's system, on the k clusters that are its `members`. `white` is (q, k)."""

    clusters: Clusters
    members: Array
    covariance: Covariance
    points: Array
    factor: Factor
    white: Array

    @classmethod
    def of(cls, clusters: Clusters, members: Array, covariance: Covariance) -> Box:
        """Factor the covariances of these clusters' means."""
        points, noise = clusters.means.points.take(members, axis=0), clusters.means.noise
        among = covariance.among_means(points, clusters.spread[members], clusters.count[members])
        if noise is not None:
            diagonal(among)[...] += noise[members]
        factor = Factor.of(among)
        white = factor.whiten(clusters.means.columns[members].T.copy())
        return cls(clusters, members, covariance, points, factor, white)

    def at(self, targets: Array, needs_variance: bool) -> tuple[Array, Array]:
        """Return c' K^-1 [z, F] as (m, q), and the variances C(0) - c' K^-1 c."""
        solved, variance = (
            self.factor.unwhiten(self.white.copy()).T,
            self.covariance.target_variance,
        )
        mixed, left = np.empty((len(targets), len(self.white))), np.full(len(targets), np.nan)
        for part in chunks(len(targets), max(128, _ENTRIES // len(self.points))):
            cross = self.covariance.between(targets[part], self.points)
            mixed[part] = matmul(cross, solved)
            if needs_variance:
                white = self.factor.whiten(cross)
                left[part] = variance - np.einsum("ij,ij->i", white, white)
        # At a data location the exact zero is lost in rounding.
        left[left < 1e-13 * variance] = 0
        return mixed, left

    def without(self, rows: Array) -> tuple[Array, Array]:
        """Return the leave-one-out errors of [z, F], and the variances, at these samples.

        They are (K^-1 [z, F])_i / Q_ii and 1 / Q_ii, with Q = K^-1 (Dubrule 1983).
        """
        clusters = self.clusters
        is_own = clusters.order[clusters.start[self.members]] == rows[:, None]
        root = self.factor.whiten(is_own.astype(float))
        variances = 1 / np.einsum("ij,ij->i", root, root)
        return matmul(root, self.white.T) * variances[:, None], variances
