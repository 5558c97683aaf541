"""Local Moran's I (Anselin 1995), tested by conditional permutation."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .chance import SumsByChance
from .indices import central_moments, two_sided
from .neighbourhood import Neighbourhood, inner, neighbour_sums
from .stack import Stack

NOT_SIGNIFICANT, HIGH_HIGH, LOW_LOW, HIGH_LOW, LOW_HIGH = range(5)


@dataclass(frozen=True, eq=False)
class LocalBlock:
    """Local results for some rows of a step. Cells without a value or neighbours are NaN."""

    rows: slice
    value: Array
    p: Array
    cluster: Array


@dataclass(frozen=True, eq=False)
class _Step:
    """What is known of a whole step. `chance` is None where it has no variation."""

    count: float
    mean: float
    variance: float
    chance: SumsByChance | None = None


@dataclass(frozen=True, eq=False)
class LocalMoran:
    """I_i = z_i sum_j(w_ij z_j) / m2. A step is read four times, and never held whole.

    With `assumes_normal`, the test is the normal approximation, which skewed values defeat.
    """

    stack: Stack
    neighbourhood: Neighbourhood
    lag: int = 1
    false_discovery_rate: float = 0.05
    assumes_normal: bool = False

    def blocks(self, step: int, progress: Progress = SILENT) -> Iterator[LocalBlock]:
        """Yield one step's results, a block of rows at a time."""
        spans, stages = self.stack.blocks(self.lag), progress.split(2, 3, 5)
        whole = self._step_statistics(step, stages[0])
        tested, promising = 0, []
        for rows in stages[1].each(spans):
            p = self._p(self._centred(step, rows, whole), whole)
            tested += int(np.isfinite(p).sum())
            promising.append(p[p <= self.false_discovery_rate])
        limit = discovery_limit(np.concatenate(promising), tested, self.false_discovery_rate)
        for rows in stages[2].each(spans):
            padded = self._centred(step, rows, whole)
            z, p = inner(padded, self.lag), self._p(padded, whole)
            around = self._sums(np.nan_to_num(padded))
            if self.neighbourhood.row_standardised:
                around /= np.maximum(self._sums(np.isfinite(padded)), 1)
            value = np.where(np.isnan(p), np.nan, z * around / (whole.variance or 1))
            yield LocalBlock(rows, value, p, clusters(z, around, p, limit))

    def _step_statistics(self, step: int, progress: Progress) -> _Step:
        powers, centre, ends = np.zeros(5), np.nan, [0.0]
        for values in self._known(step, progress.part(0, 0.5)):
            centre = float(values[0]) if np.isnan(centre) else centre
            values -= centre
            powers[:3] += values.size, values.sum(), values @ values
            ends += [values.min(), values.max()]
        count, shift, squares, _ = map(float, central_moments(powers))
        mean, variance = centre + shift, squares / max(count, 1)
        if not (variance > 0 and count > 2):
            return _Step(count, mean, 0)
        chance = SumsByChance.between(
            min(ends) - shift, max(ends) - shift, variance**0.5, len(self._offsets)
        )
        for values in () if self.assumes_normal else self._known(step, progress.part(0.5, 1)):
            chance.count(values - mean)
        return _Step(count, mean, variance, chance)

    def _known(self, step: int, progress: Progress) -> Iterator[Array]:
        for rows in progress.each(self.stack.blocks()):
            values = self.stack.read(step, rows)
            if (known := values[np.isfinite(values)]).size:
                yield known

    @cached_property
    def _offsets(self) -> list[tuple[int, int]]:
        return self.neighbourhood.offsets(self.lag, self.stack.shape[1:])

    def _sums(self, padded: Array) -> Array:
        return neighbour_sums(padded, self._offsets, self.lag)

    def _centred(self, step: int, rows: slice, whole: _Step) -> Array:
        return self.stack.padded(step, rows, self.lag, self.neighbourhood.torus) - whole.mean

    def _p(self, padded: Array, whole: _Step) -> Array:
        z = inner(padded, self.lag)
        if whole.chance is None:
            return np.full(z.shape, np.nan)
        counts = self._sums(np.isfinite(padded)) * np.isfinite(z)
        if not self.assumes_normal:
            return whole.chance.p(self._sums(whole.chance.levels(padded)), counts)
        mean, variance = sum_moments(z, counts.astype(float), whole.count, whole.variance)
        with np.errstate(divide="ignore", invalid="ignore"):
            p = two_sided((self._sums(np.nan_to_num(padded)) - mean) / np.sqrt(variance))
        return np.where(counts == 0, np.nan, np.where(variance <= 1e-12 * whole.variance, 1, p))


def sum_moments(z: Array, counts: Array, n: float, m2: float) -> tuple[Array, Array]:
    """Return the mean and variance of a sum of `counts` centred values, drawn without z."""
    spread = n / (n - 1) * (m2 - z**2 / (n - 1))
    return -counts * z / (n - 1), counts * (n - 1 - counts) / (n - 2) * spread


def clusters(z: Array, around: Array, p: Array, limit: float) -> Array:
    """Label each place whose p is at most `limit` by its kind of cluster; NaN without a p."""
    kinds = np.where(
        z > 0, np.where(around > 0, HIGH_HIGH, HIGH_LOW), np.where(around > 0, LOW_HIGH, LOW_LOW)
    )
    return np.where(np.isnan(p), np.nan, np.where(p <= limit, kinds, NOT_SIGNIFICANT))


def discovery_limit(promising: Array, tested: int, rate: float) -> float:
    """Return the largest p that Benjamini and Hochberg's procedure finds significant.

    `promising` holds the p-values up to `rate`, out of `tested` in all.

    >>> discovery_limit(np.array([0.01, 0.04]), 4, 0.05)
    0.01
    """
    ordered = np.sort(promising)
    passing = np.flatnonzero(ordered <= rate / max(tested, 1) * np.arange(1, len(ordered) + 1))
    return float(ordered[passing[-1]]) if len(passing) else -1.0
