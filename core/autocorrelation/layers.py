"""Moran's I, its local form and the space-time index, for features linked in any way."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, chunks, diameter, seeded_subset, typical_spacing
from ..runtime.parallel import in_threads, interruptible
from ..runtime.progress import SILENT, Progress
from .chance import SumsByChance, shuffled_p
from .indices import Index, index_from_sums
from .links import Links
from .local import clusters, discovery_limit, sum_moments
from .neighbourhood import reciprocal

# Up to this many values, local tests shuffle. With more, drawing with replacement differs little,
# and a convolution gives that without shuffles.
_MOST_SHUFFLED = 500
# The smallest job for a thread. Each job has its own seed, so threads do not change the result.
_SHUFFLES_PER_SEED = 16
# Each thread holds a few arrays of this many shuffled values.
_VALUES_AT_ONCE = 2**21
# A correlogram's classes trade detail against pairs per class. Its pairs start from a sample of the
# places, which bounds the time on large layers.
_CLASSES, _MOST_ANCHORS = 12, 3000


@dataclass(frozen=True, eq=False)
class LinkedValues:
    """A value for each place, with NaN for gaps, and the links between the places.

    With a `time_lag`, `values` is a (steps, places) table, and each value is linked to those of
    its neighbours that many steps earlier. The links are not repeated for each step: inside, all
    tables are (places, steps), with zeros in the gaps.
    """

    values: Array
    links: Links
    row_standardised: bool = True
    time_lag: int = 0

    def index(self, progress: Progress = SILENT) -> Index:
        """Compute the global index, with a single value in each array.

        Places without neighbours are left out of n, unless the links run through time.

        With weights w, Cliff and Ord's S1 is sum(w_ij^2) + sum(w_ij w_ji). Links through time run
        one way, so they lack the second sum.
        """
        z, counts = self._table(self._z), self._counts(progress)
        weight, steps, lag = self._weight(counts), z.shape[1], self.time_lag
        margins = weight * counts
        margins[:, : steps - lag] += self.links.incoming_sums(weight[:, lag:], progress)
        margins *= self._is_known
        s1 = np.sum(weight**2 * counts)
        if not lag:
            s1 += np.sum(weight * self.links.mutual(progress).sums(weight, progress))
        products = np.sum(weight * z * self._neighbour_sums(z, progress))
        sums = [products, np.sum(z * margins), margins.sum() / 2, s1, np.sum(margins**2)]
        found = index_from_sums(
            np.array([[np.sum(self._z**power) for power in range(5)]]),
            np.array([sums]),
            np.array([np.nanmean(self.values)]),
            0 if lag else int(np.count_nonzero(self._is_known & (counts == 0))),
        )
        factor = (steps - lag) / steps
        return replace(
            found,
            value=factor * found.value,
            expected=factor * found.expected,
            var_normal=factor**2 * found.var_normal,
            var_random=factor**2 * found.var_random,
        )

    def permutation_p(self, shuffles: int, seed: int, progress: Progress = SILENT) -> float:
        """Return twice the share of shuffles in the nearer tail, counting the data as one."""
        z, weight = self._z, self._weight(self._counts(progress))

        def products(drawn: list[Array]) -> Array:
            table = self._table(np.column_stack(drawn))
            return np.einsum("pt,pts,pts->s", weight, table, self._neighbour_sums(table, progress))

        def shuffled(batch: slice) -> Array:
            random = np.random.default_rng([seed, batch.start])
            parts = chunks(batch.stop - batch.start, _VALUES_AT_ONCE // weight.size)
            drawn = ([random.permutation(z) for _ in range(p.start, p.stop)] for p in parts)
            return np.concatenate([products(each) for each in drawn])

        size = max(_SHUFFLES_PER_SEED, 2**17 // len(z))
        found = np.concatenate(list(in_threads(shuffled, chunks(shuffles, size), progress)))
        own, slack = products([z])[0], 1e-10 * (z @ z)
        fewer = min(np.sum(found >= own - slack), np.sum(found <= own + slack))
        return min(1.0, 2 * (int(fewer) + 1) / (shuffles + 1))

    def local(
        self, rate: float, shuffles: int, seed: int, progress: Progress = SILENT
    ) -> dict[str, Array]:
        """Compute local Moran's I and its test, by name, at each place that has a value."""

        def sums(values: Array) -> Array:
            return self._neighbour_sums(self._table(values), progress)[self._is_known]

        z, n = self._z, len(self._z)
        counts, around, m2 = sums(np.ones(n)).astype(np.int64), sums(z), float(z @ z) / n
        if not (m2 > 0 and n > 3 and counts.any()):
            z, around, m2, p = z * np.nan, z * np.nan, 1.0, np.full(n, np.nan)
        elif n <= _MOST_SHUFFLED:
            # Enough for one feature alone to pass the false-discovery control.
            draws = min(max(shuffles, round(3 * n / rate)), 10_000_000 // n)
            p = shuffled_p(z, around, counts, draws, seed, progress)
        else:
            chance = SumsByChance.between(z.min(), z.max(), m2**0.5, int(counts.max()))
            chance.count(z)
            p = chance.p(sums(chance.levels(z)).astype(np.int64), counts, progress)
        scale = np.where(counts > 0, self._weight(counts) * z / m2, np.nan)
        mean, variance = sum_moments(z, counts.astype(float), max(n, 3), m2)
        limit = discovery_limit(p[p <= rate], int(np.isfinite(p).sum()), rate)
        return {
            "neighbours": counts,
            "score": z / m2**0.5,
            "lag_score": np.where(counts > 0, around * reciprocal(counts) / m2**0.5, np.nan),
            "local_i": scale * around,
            "expected": scale * mean,
            "variance": scale**2 * variance,
            "p": p,
            "cluster": clusters(z, around, p, limit),
        }

    @cached_property
    def _is_known(self) -> Array:
        return np.isfinite(np.atleast_2d(self.values)).T

    @cached_property
    def _z(self) -> Array:
        """The known values less their mean, step by step."""
        known = self.values[np.isfinite(self.values)]
        return known - (known.mean() if np.ptp(known) else known[0])

    def _table(self, known: Array) -> Array:
        """Lay out values that are in the order of `_z` as (places, steps, ...)."""
        table = np.zeros((*self._is_known.shape, *known.shape[1:]))
        table.swapaxes(0, 1)[self._is_known.T] = known
        return table

    def _neighbour_sums(self, table: Array, progress: Progress) -> Array:
        """Sum over each value's neighbours. The first steps have no earlier neighbours."""
        sums = self.links.sums(table, progress)
        if self.time_lag:
            sums = np.roll(sums, self.time_lag, axis=1)
            sums[:, : self.time_lag] = 0
        return sums

    def _counts(self, progress: Progress) -> Array:
        return self._neighbour_sums(self._is_known.astype(float), progress) * self._is_known

    def _weight(self, counts: Array) -> Array:
        return reciprocal(counts) if self.row_standardised else (counts > 0).astype(float)


@dataclass(frozen=True, eq=False)
class Correlogram:
    """The mean product of standard scores by class of distance, and its spread by chance."""

    distances: Array
    values: Array
    deviations: Array

    @classmethod
    def of(cls, coords: Array, scores: Array, progress: Progress = SILENT) -> Correlogram:
        """Compute it from (steps, places) standard scores, with NaN for gaps."""
        spacing = interruptible(lambda: typical_spacing(coords), progress)
        edges = np.linspace(0, max(min(diameter(coords) / 3, 60 * spacing), spacing), _CLASSES + 1)
        edges[0] = 1e-9 * edges[1]
        anchors = seeded_subset(len(coords), _MOST_ANCHORS)
        some, every = cKDTree(coords[anchors]), interruptible(lambda: cKDTree(coords), progress)

        def products(row: Array) -> list[Array]:
            return [
                some.count_neighbors(every, edges, weights=(each[anchors], each), cumulative=False)
                for each in (np.nan_to_num(row), np.isfinite(row) * 1.0)
            ]

        rows = list(scores[seeded_subset(len(scores), max(1, 30_000 // len(anchors)))])
        sums = np.sum(list(in_threads(products, rows, progress)), axis=0)[:, 1:]
        used, pairs = sums[1] >= 10, np.maximum(sums[1], 1)
        # A pair of two anchors is counted from both ends.
        deviations = np.sqrt((1 + len(anchors) / len(coords)) / pairs)
        return cls(((edges[1:] + edges[:-1]) / 2)[used], (sums[0] / pairs)[used], deviations[used])
