"""How unusual a sum of neighbours is, if they were drawn at random from all the other values.

That is conditional permutation (Anselin 1995). Among many values, drawing k of them is the k-fold
convolution of their histogram, which reaches tails that no number of shuffles would.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

from ..runtime.arrays import Array, chunks
from ..runtime.progress import SILENT, Progress

# More levels round the values less, but a table for k neighbours has k times as many possible sums.
# So wide neighbourhoods get fewer levels, which keeps a table to about a megabyte.
_MOST_LEVELS, _MOST_SUMS = 4096, 2**18
# In standard deviations. Values beyond count as this far, so that the rest keep their detail.
_MOST_DEVIATIONS = 8
# Smaller p-values are lost in the rounding error of the Fourier transform.
_LEAST_P = 1e-13
# Each number of neighbours has a table of up to a megabyte, and a wide band has thousands of them.
_MOST_KEPT_BYTES = 2**26
# This bounds the memory of a batch of shuffles, at 16 MB an array.
_DRAWS_AT_ONCE = 2**21


@dataclass(eq=False)
class SumsByChance:
    """The null distribution of sums of neighbours, with values rounded to equal levels."""

    lowest: float
    step: float
    histogram: Array
    _tables: dict[int, Array] = field(default_factory=dict)

    @classmethod
    def between(cls, lowest: float, highest: float, deviation: float, most: int) -> SumsByChance:
        """Set up the levels for centred values, and for up to `most` neighbours.

        Pass all the values to `count` before calling `p`.
        """
        lowest, highest = (
            max(lowest, -_MOST_DEVIATIONS * deviation),
            min(highest, _MOST_DEVIATIONS * deviation),
        )
        levels = int(np.clip(_MOST_SUMS // max(most, 1), 64, _MOST_LEVELS))
        return cls(lowest, (highest - lowest) / (levels - 1), np.zeros(levels))

    def levels(self, values: Array) -> Array:
        """Return the level of each value, or 0 for NaN."""
        scaled = (values - self.lowest) / self.step + 0.5
        return np.fmin(np.fmax(scaled, 0, out=scaled), len(self.histogram) - 1).astype(np.int32)

    def count(self, values: Array) -> None:
        """Add finite values to those that are drawn from."""
        self.histogram += np.bincount(self.levels(values), minlength=len(self.histogram))

    def p(self, sums: Array, counts: Array, progress: Progress = SILENT) -> Array:
        """Return two-sided p-values for sums of `counts` levels, or NaN where a count is 0."""
        found = np.full(sums.shape, np.nan)
        for count in progress.each((np.flatnonzero(np.bincount(counts.ravel())[1:]) + 1).tolist()):
            own = counts == count
            found[own] = self._table(count)[sums[own]]
        return found

    def _table(self, count: int) -> Array:
        if count in self._tables:
            return self._tables[count]
        size = count * (len(self.histogram) - 1) + 1
        length = next_fast_len(size, real=True)
        chances = irfft(rfft(self.histogram / self.histogram.sum(), length) ** count, length)
        tails = np.minimum(np.cumsum(chances[:size]), np.cumsum(chances[size - 1 :: -1])[::-1])
        table = np.clip(2 * tails, _LEAST_P, 1).astype(np.float32)
        if sum(each.nbytes for each in self._tables.values()) < _MOST_KEPT_BYTES:
            self._tables[count] = table
        return table


def shuffled_p(
    values: Array, sums: Array, counts: Array, shuffles: int, seed: int, progress: Progress = SILENT
) -> Array:
    """Return p-values like `SumsByChance.p`, but by shuffling, which suits few values.

    Neighbours are drawn without replacement. All places share the same shuffles, and each skips
    those that would draw its own value.
    """
    size, generator = len(values), np.random.default_rng(seed)
    below, above, used = np.zeros((3, size))
    slack = 1e-9 * np.abs(values).max()
    for part in progress.each(chunks(shuffles, _DRAWS_AT_ONCE // size)):
        orders = generator.random((part.stop - part.start, size)).argsort(axis=1)
        positions = orders.argsort(axis=1).T
        totals = np.cumsum(values[orders[:, : counts.max()]], axis=1).T
        for row in np.flatnonzero(counts):
            drawn = totals[counts[row] - 1][positions[row] >= counts[row]]
            below[row] += np.count_nonzero(drawn <= sums[row] + slack)
            above[row] += np.count_nonzero(drawn >= sums[row] - slack)
            used[row] += len(drawn)
    found = np.minimum(1, 2 * (np.minimum(below, above) + 1) / (used + 1))
    return np.where(counts > 0, found, np.nan)
