"""The dispersion of each pair of stations: the variance of their difference (equations 3-4)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...covariance.deformation import Deformation
from ...data.series.observations import Observations
from ...runtime.arrays import Array, diagonal
from ...runtime.errors import InputError
from ...runtime.linalg import matmul
from ...runtime.progress import SILENT, Progress
from ...runtime.text import listing, tr

#: A variance from fewer times is mostly noise. Half of a record needs a little under half as many,
#: so that an uneven split does not lose the pair.
FEWEST_COMMON_TIMES, _FEWEST_IN_HALF = 10, 4


@dataclass(frozen=True, eq=False)
class Dispersions:
    """The dispersion of two stations is the variance of the difference of their series.

    It is twice a semivariance. `Dispersions.of` computes it for all pairs of n stations.

    Attributes
    ----------
    coords : array (n, 2)
        The stations' positions.
    values : array (n, n)
        The dispersions, in the values' units squared.
    weights : array (n, n)
        The share of all times that a pair has in common, or 0 if those are too few.
    variance : float
        The mean variance of a station's series.
    halves : tuple of Dispersions
        The dispersions in two halves of the record that share no time, for validation.

    Examples
    --------
    >>> from warpkrige.core import Samples
    >>> table = np.outer([1, -1] * 6, [0, 1, 3])  # 12 times at 3 stations
    >>> samples = Samples([[0, 0], [1, 0], [2, 1]] * 12, table.ravel())
    >>> Dispersions.of(Observations.of(samples, np.repeat(np.arange(12), 3))).values.tolist()
    [[0.0, 1.0, 9.0], [1.0, 0.0, 4.0], [9.0, 4.0, 0.0]]
    """

    coords: Array
    values: Array
    weights: Array
    variance: float
    halves: tuple[Dispersions, ...] = ()

    @classmethod
    def of(
        cls,
        data: Observations,
        names: Sequence[str] = (),
        progress: Progress = SILENT,
        strict: bool = True,
    ) -> Dispersions:
        """Compute the dispersion of each pair of stations over their common times.

        Parameters
        ----------
        data : Observations
            Series at fixed stations. A pair needs 10 common times.
        names : sequence of str, optional
            The stations' names for messages, in the order of `data.places`.
        progress : Progress, optional
            Receives a warning of the pairs that are left out.
        strict : bool
            Whether a station in fewer than two usable pairs is refused. Validation allows it.

        Returns
        -------
        Dispersions
            The stations are in the order of `data.places`.
        """
        data.require_times(FEWEST_COMMON_TIMES)
        table, variance = data.matrix(), data.station_variance()
        values, weights = _pairwise(table)
        if strict or not weights.any():
            _report_overlap(
                weights, list(names) or [str(n + 1) for n in range(len(weights))], progress
            )
        halves = tuple(cls(data.places, *half, variance) for half in _halves(table, weights))
        return cls(data.places, values, weights, variance, halves)

    def __len__(self) -> int:
        return len(self.coords)

    def take(self, rows: Array) -> Dispersions:
        """Return the dispersions among some of the stations."""
        square = np.ix_(rows, rows)
        halves = tuple(half.take(rows) for half in self.halves)
        return Dispersions(
            self.coords[rows], self.values[square], self.weights[square], self.variance, halves
        )

    def squared_error(self, model: Deformation) -> tuple[float, float]:
        """Return the weighted sum of the model's squared errors, and the sum of the weights."""
        errors = model.dispersions(self.coords, self.coords) - self.values
        return float(np.sum(self.weights * errors**2)), float(self.weights.sum())

    def pairs(self) -> tuple[Array, Array]:
        """Return the two stations of each usable pair."""
        first, second = np.nonzero(np.triu(self.weights, 1))
        return first, second


def alternate_runs(count: int, runs: int) -> Array:
    """Cut `count` times into equally long runs, and mark the times of every other run."""
    return np.arange(count, dtype=np.int64) * runs // count % 2 == 0


def _halves(table: Array, weights: Array) -> list[tuple[Array, Array]]:
    """Halve the record by alternate runs of times: the fewest that keep most pairs in both."""
    runs = 2
    while True:
        is_first = alternate_runs(len(table), runs)
        found = [_pairwise(table[half], _FEWEST_IN_HALF) for half in (is_first, ~is_first)]
        kept = min(np.count_nonzero(half[1]) for half in found)
        if kept >= 0.8 * np.count_nonzero(weights) or runs == len(table):
            return found
        runs = min(4 * runs, len(table))


def _pairwise(table: Array, least: int = FEWEST_COMMON_TIMES) -> tuple[Array, Array]:
    """Return the dispersions over each pair's common times, and the pairs' weights."""
    present = np.isfinite(table).astype(float)
    values = np.nan_to_num(table - np.nansum(table, axis=0) / np.maximum(present.sum(axis=0), 1))
    counts, sums, squares = (
        matmul(present.T, present),
        matmul(values.T, present),
        matmul((values**2).T, present),
    )
    divisor = np.maximum(counts, 1)
    mean_squares = (squares + squares.T - matmul(2 * values.T, values)) / divisor
    weights = np.where(counts >= least, counts / len(table), 0)
    diagonal(weights)[...] = 0
    return np.maximum(mean_squares - ((sums - sums.T) / divisor) ** 2, 0), weights


def _report_overlap(weights: Array, names: list[str], progress: Progress) -> None:
    lonely = np.flatnonzero(np.count_nonzero(weights, axis=1) < 2)
    if len(lonely):
        raise InputError(
            tr(
                "These stations share {least} times with fewer than two others: {names}. Filter "
                "them "
                "out, or aggregate the records to common times."
            ).format(least=FEWEST_COMMON_TIMES, names=listing([names[row] for row in lonely]))
        )
    first, second = np.nonzero(np.triu(weights == 0, 1))
    if len(first):
        examples = [f"{names[a]} – {names[b]}" for a, b in zip(first[:6], second[:6])]
        progress.warn(
            tr(
                "{count} pairs of stations share fewer than {least} times, and were left out: "
                "{names}."
            ).format(count=len(first), least=FEWEST_COMMON_TIMES, names=listing(examples))
        )
