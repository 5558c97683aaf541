"""The sample space-time variogram: equations 23 to 25 of De Iaco, Myers and Posa (2001)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...data.series.axis import regular_step
from ...data.series.observations import Observations
from ...runtime.arrays import Array, chunks, distances, typical_spacing, unlifted
from ...runtime.errors import InputError
from ...runtime.linalg import matmul
from ...runtime.parallel import in_threads
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from ..sample import Bins, SampleVariogram

# These bound the memory of the table of times by places (160 MB) and of its products (32 MB each).
_MOST_TABLE_CELLS = 2e7
_MOST_TABLE_PLACES = 2000
# A random sample of so many pairs still gives the few hundred cells thousands each on average.
_MOST_PAIRS = 20_000_000
# The fewest is twice a marginal's parameters. There is a most, as each lag is a pass over the data.
_FEWEST_TIME_LAGS, _MOST_TIME_LAGS = 6, 30
# The customary least number of pairs for a semivariance (Journel and Huijbregts 1978).
_FEWEST_MARGINAL_PAIRS = 30
# By chance a cell's errors can exceed its semivariance. It keeps this share, to stay positive.
_LEAST_SIGNAL = 0.02


@dataclass(frozen=True, eq=False)
class SampleSurface:
    """A sample variogram with a row per time class and a column per distance class.

    Class 0 is a lag of exactly zero, and a cell without pairs is NaN. `errors` is the part of each
    semivariance that known measurement errors account for.
    """

    space_lags: Array
    time_lags: Array
    semivariances: Array
    pairs: Array
    errors: Array | None = None

    def without_errors(self) -> SampleSurface:
        """Return the sample variogram of the error-free field."""
        if self.errors is None:
            return self
        left = less_errors(self.semivariances, self.errors)
        return replace(self, semivariances=left, errors=None)

    def cells(self) -> tuple[Array, Array, Array, Array]:
        """Return the distance, time lag, semivariance and pair count of each cell with pairs."""
        filled = self.pairs > 0
        return (
            self.space_lags[filled],
            self.time_lags[filled],
            self.semivariances[filled],
            self.pairs[filled],
        )

    @property
    def has_exact_marginals(self) -> bool:
        """Whether enough pairs share a time, and enough a place."""
        return _first_usable(self.pairs) == _first_usable(self.pairs.T) == 0

    def space_marginal(self) -> SampleVariogram:
        """Return the variogram in space, at time lag zero or else at the shortest with pairs."""
        return _marginal(self.space_lags, self.semivariances, self.pairs)

    def time_marginal(self) -> SampleVariogram:
        """Return the variogram in time, at distance zero or else at the shortest with pairs."""
        return _marginal(self.time_lags.T, self.semivariances.T, self.pairs.T)


def less_errors(semivariances: Array, errors: Array | float) -> Array:
    """Take the variances of measurement errors off semivariances, and keep those positive."""
    return np.maximum(semivariances - errors, _LEAST_SIGNAL * semivariances)


def _first_usable(pairs: Array) -> int:
    enough = min(3, pairs.shape[1] - 1)
    has_zero = np.count_nonzero(pairs[0, 1:]) >= enough
    return 0 if has_zero and pairs[0].sum() >= min(_FEWEST_MARGINAL_PAIRS, pairs.sum() / 100) else 1


def _marginal(lags: Array, semivariances: Array, pairs: Array) -> SampleVariogram:
    row = _first_usable(pairs)
    columns = 1 + np.flatnonzero(pairs[row, 1:])
    return SampleVariogram(lags[row, columns], semivariances[row, columns], pairs[row, columns])


def sample_surface(
    data: Observations,
    bins: Bins | None = None,
    time_lags: int | None = None,
    time_width: float | None = None,
    progress: Progress = SILENT,
) -> SampleSurface:
    """Compute the sample variogram by classes of distance and of time.

    Classes that are not given are chosen from the data, and the time lags then run until the
    temporal variogram levels off.
    """
    data.require_times(4)
    if len(data.places) < 3:
        raise InputError(tr("Too few stations: a space-time variogram needs at least 3 places."))
    bins = bins or space_bins(data.places)
    step = regular_step(data.steps)
    width = time_width or step or _typical_gap(data)
    most = max(3, int(np.ptp(data.steps) / width / 2))
    count = time_lags or min(_MOST_TIME_LAGS, most)
    table_cells = np.ptp(data.steps) / width * len(data.places)
    if (
        width == step
        and table_cells <= _MOST_TABLE_CELLS
        and len(data.places) <= _MOST_TABLE_PLACES
        and data.is_network
    ):
        table = _Table.of(data, step, bins)
        count = time_lags or _lags_until_level(table.temporal_semivariances(count))
        sums = np.stack(list(in_threads(table.sums, range(count + 1), progress)), axis=1)
    else:
        sums = _scattered_sums(data, bins, Bins(width, width * count), progress)
        if time_lags is None:
            sums = sums[:, : 1 + _lags_until_level(_surface(sums).time_marginal().semivariances)]
    return _surface(sums)


def space_bins(places: Array, width: float | None = None, cutoff: float | None = None) -> Bins:
    """Choose distance classes. A small network needs all its pairs, so they reach further."""
    diagonal = float(np.linalg.norm(np.ptp(unlifted(places), axis=0)))
    cutoff = cutoff or diagonal / (1 if len(places) < 20 else 2)
    return Bins(width or max(cutoff / 20, min(typical_spacing(places) / 2, cutoff / 10)), cutoff)


def _surface(sums: Array) -> SampleSurface:
    """Average the cells' sums of pairs, distances, delays, squared differences and any errors."""
    pairs = np.round(sums[0]).astype(np.int64)
    space, time, squares, *errors = sums[1:] / np.where(pairs > 0, pairs, np.nan)
    return SampleSurface(space, time, np.maximum(squares, 0) / 2, pairs, *(e / 2 for e in errors))


def _typical_gap(data: Observations) -> float:
    """Return the usual time between a place's visits or, without any, between observations."""
    if data.is_network:
        order = np.lexsort((data.times, data.place))
        gaps = np.diff(data.times[order])[np.diff(data.place[order]) == 0]
        return float(np.median(gaps))
    span = float(np.ptp(data.steps))
    return max(
        float(np.median(np.diff(data.steps))), span * min(1 / 20, 50 / len(data)), span / 1000
    )


def _lags_until_level(semivariances: Array) -> int:
    """Return twice the number of lags after which a further one adds little to the rise."""
    rises = np.diff(semivariances, prepend=0)
    level = np.flatnonzero(rises < 0.04 * semivariances)
    reach = 2 * int(level[0]) if len(level) else len(semivariances)
    return max(1, min(len(semivariances), max(_FEWEST_TIME_LAGS, reach)))


@dataclass(frozen=True, eq=False)
class _Table:
    """A table of regular times by places. Its sums over the pairs at a lag are matrix products."""

    values: Array
    present: Array
    lags: Array
    bins: Bins
    step: float
    errors: Array | None = None

    @classmethod
    def of(cls, data: Observations, step: float, bins: Bins) -> _Table:
        rows = np.round((data.times - data.times[0]) / step).astype(int)
        values, present = np.zeros((2, rows[-1] + 1, len(data.places)))
        values[rows, data.place], present[rows, data.place] = data.values - data.values.mean(), 1
        errors = None
        if data.errors is not None:
            errors = np.zeros(values.shape)
            errors[rows, data.place] = data.errors
        return cls(values, present, distances(data.places, data.places), bins, step, errors)

    def temporal_semivariances(self, count: int) -> Array:
        some = slice(None, None, max(1, self.values.size // 500_000))
        values = np.where(self.present[:, some] > 0, self.values[:, some], np.nan)
        squares = ((values[lag:] - values[:-lag]) ** 2 for lag in range(1, count + 1))
        return np.array([np.nansum(each) / max(2 * np.isfinite(each).sum(), 1) for each in squares])

    def sums(self, lag: int) -> Array:
        pairs, squares = np.zeros((2, *self.lags.shape))
        errors = np.zeros(self.lags.shape)
        for rows in chunks(max(0, len(self.values) - lag), 1024):
            later = slice(rows.start + lag, rows.stop + lag)
            z, known, z_later, known_later = (
                self.values[rows],
                self.present[rows],
                self.values[later],
                self.present[later],
            )
            pairs += matmul(known.T, known_later)
            squares += (
                matmul((z * z).T, known_later)
                + matmul(known.T, z_later * z_later)
                - matmul(2 * z.T, z_later)
            )
            if self.errors is not None:
                errors += matmul(self.errors[rows].T, known_later)
                errors += matmul(known.T, self.errors[later])
        if lag == 0:
            pairs, squares = np.triu(pairs, 1), np.triu(squares, 1)
        classes = self.bins.classes(self.lags).ravel()
        terms = [pairs, pairs * self.lags, pairs * lag * self.step, squares]
        if self.errors is not None:
            terms.append(errors if lag else np.triu(errors, 1))
        return np.array([np.bincount(classes, t.ravel(), self.bins.count + 2)[:-1] for t in terms])


def _scattered_sums(data: Observations, space: Bins, time: Bins, progress: Progress) -> Array:
    """Sum over the pairs of observations at any times and places.

    Pairs at one place are rare among all pairs, so they are searched for separately.
    """
    reach = time.cutoff * (1 + 1e-9)
    by_place = np.lexsort((data.times, data.place))
    stretched = (data.times - data.times[0] + data.place * 2 * (np.ptp(data.times) + reach))[
        by_place
    ]
    same_place = _pair_sums(
        data, by_place, _partners(stretched, reach), (space, time), progress.part(0, 0.2)
    )
    sums = _pair_sums(
        data,
        np.arange(len(data)),
        _partners(data.times, reach),
        (space, time),
        progress.part(0.2, 1),
    )
    sums[:, :, 0] = same_place[:, :, 0]
    return sums


def _partners(times: Array, reach: float) -> Array:
    """Count, for each of the sorted times, the following ones that lie within reach."""
    return np.searchsorted(times, times + reach, "right") - np.arange(len(times)) - 1


def _pair_sums(
    data: Observations, order: Array, partners: Array, bins: tuple[Bins, Bins], progress: Progress
) -> Array:
    (space, time), ends = bins, np.cumsum(partners)
    total = int(ends[-1])
    if total > _MOST_PAIRS:
        progress.info(
            tr("The sample variogram uses a random {kept} of the {count} pairs.").format(
                kept=_MOST_PAIRS, count=total
            )
        )
    shape = time.count + 2, space.count + 2

    def sum_part(part: slice) -> Array:
        pairs = np.arange(part.start, part.stop)
        if total > _MOST_PAIRS:
            jitter = np.random.default_rng(part.start).random(len(pairs))
            pairs = np.minimum(
                ((pairs + jitter) * (total / _MOST_PAIRS)).astype(np.int64), total - 1
            )
        position = np.searchsorted(ends, pairs, "right")
        first, second = order[position], order[position + ends[position] - pairs]
        apart = np.linalg.norm(
            data.places[data.place[first]] - data.places[data.place[second]], axis=1
        )
        delay = np.abs(data.times[first] - data.times[second])
        cells = time.classes(delay * (1 - 1e-9)) * shape[1] + space.classes(apart)
        terms = [None, apart, delay, (data.values[first] - data.values[second]) ** 2]
        if data.errors is not None:
            terms.append(data.errors[first] + data.errors[second])
        return np.array([np.bincount(cells, term, shape[0] * shape[1]) for term in terms])

    parts = in_threads(sum_part, chunks(min(total, _MOST_PAIRS), 200_000), progress)
    zeros = np.zeros((4 if data.errors is None else 5, shape[0] * shape[1]))
    return sum(parts, zeros).reshape(-1, *shape)[:, :-1, :-1]
