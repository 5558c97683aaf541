"""Daily and yearly cycles: their harmonics, and how far a record bears them out.

Each test sets the even cycles of a record against the odd ones, so that it holds whatever the
correlation in time.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.series.axis import DAY, SECONDS, TimeAxis
from ..data.series.observations import Observations
from ..runtime.arrays import Array, diagonal, group_means, seeded_subset
from ..runtime.linalg import matmul, solve

#: In observations. This ridge keeps a station's cycle near the common one where it lacks data.
LEAST_SHRINKAGE = 0.5
#: A ridge so large that it leaves the stations no term of their own.
NO_OWN = 1e12
# A cycle that predicts less of the variance is not worth its parameters. Testing a sample of the
# stations bounds the time.
_LEAST_EXPLAINED, _MOST_TESTED_STATIONS = 0.05, 200


@dataclass(frozen=True)
class Cycle:
    """A constant and some harmonics of a period, and then those of any `slower` cycle.

    Six harmonics of monthly data are monthly means.
    """

    period: float = 1.0
    harmonics: int = 0
    slower: Cycle | None = None

    @classmethod
    def for_times(cls, steps: Array, period: float) -> Cycle:
        """Return a cycle with all the harmonics of up to 12 steps a period, or else with three."""
        per_period = period / np.median(np.diff(steps))
        return cls(period, int(per_period / 2 + 1e-6) if per_period < 12.5 else 3)

    @classmethod
    def found_in(cls, data: Observations, axis: TimeAxis) -> Cycle | None:
        """Find the daily and yearly cycles with which one half of the record predicts the other."""
        if not (axis.is_calendar and data.is_network and len(data.steps) > 8):
            return None
        found, step = None, np.median(np.diff(data.steps))
        kept = np.isin(data.place, seeded_subset(len(data.places), _MOST_TESTED_STATIONS))
        for seconds in (SECONDS["year"], DAY):
            period = round(seconds / SECONDS[axis.unit], 9)
            if step <= period / 3 and np.ptp(data.steps) + step >= 1.95 * period:
                cycle = cls.for_times(data.steps, period)
                if cycle._explained(data.take(kept)) > _LEAST_EXPLAINED:
                    found = cls(period, cycle.harmonics, found)
        return found

    @property
    def periods(self) -> list[float]:
        """The periods of this cycle and the slower ones, the shortest first."""
        return [self.period, *(self.slower.periods if self.slower else ())]

    def basis(self, times: Array) -> Array:
        """Return the constant, the cosines and the sines, with a row per time."""
        angles = 2 * np.pi * (times / self.period % 1)[:, None] * np.arange(1, self.harmonics + 1)
        more = [self.slower.basis(times)[:, 1:]] if self.slower else []
        return np.column_stack([np.ones(len(times)), np.cos(angles), np.sin(angles), *more])

    def shrinkage(self, steps: Array, residuals: Array) -> Array:
        """Estimate, for each term, the ridge that best predicts the stations' own coefficients.

        `residuals` is (steps, stations), less the common cycle. The two halves' estimates share
        a station's own cycle, and differ by noise.
        """
        basis, is_odd = self.basis(steps), self._cycle_numbers(steps) % 2 == 1
        least = np.append(0, np.full(basis.shape[1] - 1, LEAST_SHRINKAGE))
        counts = np.array([np.isfinite(residuals[half]).sum(axis=0) for half in (is_odd, ~is_odd)])
        is_long = counts.min(axis=0) >= max(basis.shape[1] - 1, counts.max() / 4)
        if is_long.sum() < 4:
            return least
        first, second = (
            own_cycles(basis[half], residuals[half][:, is_long], least / 100)
            for half in (is_odd, ~is_odd)
        )
        first, second = first - first.mean(axis=0), second - second.mean(axis=0)
        # A harmonic's cosine and sine differ only by when the clock starts.
        pool = np.equal.outer(*[self._harmonic_labels()] * 2)
        shared, noise = (
            (each.mean(axis=0) @ pool) for each in (first * second, (first - second) ** 2)
        )
        weight = 1 / np.mean(1 / counts[:, is_long].sum(axis=0)) / 2
        # What lies within chance of zero is no station's own.
        chance = noise / 2 / np.sqrt(is_long.sum() * pool.sum(axis=0))
        ridge = np.where(shared > chance, weight * noise / 4 / np.maximum(shared, 1e-300), NO_OWN)
        return np.where(least > 0, np.clip(ridge, least, NO_OWN), 0)

    def _cycle_numbers(self, times: Array) -> Array:
        """Number these sorted times by the repeat of the longest period that they lie in."""
        return np.floor((times - times[0]) / self.periods[-1] + 1e-9).astype(np.int64)

    def _harmonic_labels(self) -> Array:
        own = np.tile(np.arange(1, self.harmonics + 1), 2)
        more = self.slower._harmonic_labels()[1:] + self.harmonics if self.slower else []
        return np.concatenate([[0], own, more])

    def _explained(self, data: Observations) -> float:
        """Return the share of the variance within a cycle that the other cycles predict.

        It uses one cycle for all stations or each station's own, whichever predicts better.
        """
        cells = np.unique(
            self._cycle_numbers(data.times) * len(data.places) + data.place, return_inverse=True
        )[1]
        table = data.with_values(data.values - group_means(cells, data.values)[cells]).matrix()
        basis, is_odd = self.basis(data.steps), self._cycle_numbers(data.steps) % 2 == 1
        ridge, left = np.full(basis.shape[1], LEAST_SHRINKAGE), np.zeros(2)
        for half in (is_odd, ~is_odd):
            own = own_cycles(basis[half], table[half], ridge)
            for index, cycles in enumerate((own, own.mean(axis=0, keepdims=True))):
                left[index] += np.nansum((table[~half] - matmul(basis[~half], cycles.T)) ** 2)
        total = np.nansum(table**2)
        return float(1 - left.min() / total) if total else 0.0


def information(basis: Array, present: Array, ridge: Array) -> Array:
    """Return each station's X' X + ridge. `present` (steps, stations) marks the observations."""
    stations, terms = present.shape[1], basis.shape[1]
    products = (basis[:, :, None] * basis[:, None]).reshape(len(basis), terms**2)
    found = matmul(present.T.astype(float), products).reshape(stations, terms, terms)
    diagonal(found)[...] += ridge + 1e-12
    return found


def own_cycles(basis: Array, table: Array, ridge: Array) -> Array:
    """Fit each station's coefficients by ridge regression. `table` is (steps, stations)."""
    sums = matmul(np.nan_to_num(table).T, basis)
    return solve(information(basis, np.isfinite(table), ridge), sums[..., None])[..., 0]
