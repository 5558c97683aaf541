"""Moran's I, its local form and the space-time index, for features linked in any way."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse import diags, eye, kron
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, chunks, diameter, seeded_subset, typical_spacing
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .chance import SumsByChance, shuffled_p
from .indices import Index, index_from_sums
from .links import Links, neighbour_counts
from .local import clusters, discovery_limit, sum_moments
from .neighbourhood import reciprocal

_MOST_SHUFFLED, _SHUFFLES_AT_ONCE = 500, 16
_CLASSES, _MOST_ANCHORS = 12, 3000


@dataclass(frozen=True, eq=False)
class LinkedValues:
    """Values and their links. `factor` scales the index, as the space-time index needs."""

    values: Array
    links: Links
    row_standardised: bool = True
    factor: float = 1.0

    @classmethod
    def through_time(
        cls, table: Array, links: Links, row_standardised: bool, time_lag: int
    ) -> LinkedValues:
        """A (steps, places) table with NaN for gaps, linked to the neighbours so many steps ago."""
        steps, known = len(table), np.flatnonzero(np.isfinite(table))
        lagged = kron(eye(steps, k=-time_lag), links, "csr")[known][:, known]
        lagged.eliminate_zeros()
        return cls(table.ravel()[known], lagged, row_standardised, (steps - time_lag) / steps)

    @cached_property
    def counts(self) -> Array:
        """Of each one's neighbours."""
        return neighbour_counts(self.links)

    @cached_property
    def _z(self) -> Array:
        return self.values - (self.values.mean() if np.ptp(self.values) else self.values[0])

    @cached_property
    def _weight(self) -> Array:
        return reciprocal(self.counts) if self.row_standardised else np.ones(len(self.values))

    def index(self) -> Index:
        """With a single value in each array. Islands leave n, unless the links run through time."""
        z, weights = self._z, diags(self._weight) @ self.links
        both, ones = weights + weights.T, np.ones(len(z))
        margins = both @ ones
        sums = [z @ (weights @ z), z @ margins, margins.sum() / 2, both.data @ both.data / 2]
        found = index_from_sums(
            np.array([[np.sum(z**power) for power in range(5)]]),
            np.array([[*sums, margins @ margins]]),
            self.values.mean(keepdims=True),
            int(np.sum(self.counts == 0)) if self.factor == 1 else 0,
        )
        return replace(
            found,
            value=self.factor * found.value,
            expected=self.factor * found.expected,
            var_normal=self.factor**2 * found.var_normal,
            var_random=self.factor**2 * found.var_random,
        )

    def permutation_p(self, shuffles: int, seed: int, progress: Progress = SILENT) -> float:
        """Two-sided: twice the share of shuffles in the nearer tail, with the data counted in."""
        z, weights = self._z, (diags(self._weight) @ self.links).tocsr()

        def products(batch: slice) -> Array:
            random = np.random.default_rng([seed, batch.start])
            drawn = np.column_stack([random.permutation(z) for _ in range(batch.start, batch.stop)])
            return np.einsum("ns,ns->s", drawn, weights @ drawn)

        size = max(_SHUFFLES_AT_ONCE, 2**17 // len(z))
        found = np.concatenate(list(in_threads(products, chunks(shuffles, size), progress)))
        own, slack = z @ (weights @ z), 1e-10 * (z @ z)
        fewer = min(np.sum(found >= own - slack), np.sum(found <= own + slack))
        return min(1.0, 2 * (int(fewer) + 1) / (shuffles + 1))

    def local(self, rate: float, shuffles: int, seed: int) -> dict[str, Array]:
        """By name: local_i, its conditional moments, the neighbours' mean score, p and cluster."""
        z, n, counts = self._z, len(self.values), self.counts
        m2 = float(z @ z) / n
        if not (m2 > 0 and n > 3 and counts.any()):
            z, m2, p = z * np.nan, 1.0, np.full(n, np.nan)
        elif n <= _MOST_SHUFFLED:
            # Enough for one feature alone to pass the false-discovery control.
            draws = min(max(shuffles, round(3 * n / rate)), 10_000_000 // n)
            p = shuffled_p(z, self.links @ z, counts, draws, seed)
        else:
            chance = SumsByChance.between(z.min(), z.max(), m2**0.5, int(counts.max()))
            chance.count(z)
            p = chance.p((self.links @ chance.levels(z)).astype(int), counts)
        around, scale = self.links @ z, np.where(counts > 0, self._weight * z / m2, np.nan)
        mean, variance = sum_moments(z, counts.astype(float), max(n, 3), m2)
        limit = discovery_limit(p[p <= rate], int(np.isfinite(p).sum()), rate)
        return {
            "score": z / m2**0.5,
            "lag_score": np.where(counts > 0, around * reciprocal(counts) / m2**0.5, np.nan),
            "local_i": scale * around,
            "expected": scale * mean,
            "variance": scale**2 * variance,
            "p": p,
            "cluster": clusters(z, around, p, limit),
        }


@dataclass(frozen=True, eq=False)
class Correlogram:
    """The mean product of standard scores by class of distance, and its spread by chance."""

    distances: Array
    values: Array
    deviations: Array

    @classmethod
    def of(cls, coords: Array, scores: Array) -> Correlogram:
        """From a (steps, places) table with NaN for gaps. Pairs start at a sample of the places."""
        spacing = typical_spacing(coords)
        edges = np.linspace(0, max(min(diameter(coords) / 3, 60 * spacing), spacing), _CLASSES + 1)
        edges[0] = 1e-9 * edges[1]
        anchors = seeded_subset(len(coords), _MOST_ANCHORS)
        some, every = cKDTree(coords[anchors]), cKDTree(coords)
        sums = np.zeros((2, _CLASSES))
        for row in scores[seeded_subset(len(scores), max(1, 30_000 // len(anchors)))]:
            for total, weights in zip(sums, (np.nan_to_num(row), np.isfinite(row) * 1.0)):
                total += some.count_neighbors(
                    every, edges, weights=(weights[anchors], weights), cumulative=False
                )[1:]
        used, pairs = sums[1] >= 10, np.maximum(sums[1], 1)
        # A pair of two anchors is counted from both ends.
        deviations = np.sqrt((1 + len(anchors) / len(coords)) / pairs)
        return cls(((edges[1:] + edges[:-1]) / 2)[used], (sums[0] / pairs)[used], deviations[used])
