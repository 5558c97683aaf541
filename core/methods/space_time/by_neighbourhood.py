"""Space-time kriging with time as one more coordinate, for moving sensors and huge networks."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from ...data.prediction import Prediction
from ...data.samples import Sites
from ...kriging.nearest import Nearest, krige_sets
from ...kriging.seamless import Seamless
from ...kriging.system import Table
from ...results.held_out import FoldValues, HeldOut
from ...results.predictor import AtTimes, Predictor, at_rows
from ...runtime.arrays import Array
from ...runtime.progress import SILENT, Progress
from .model import SpaceTimeModel

# Each held-out row costs a system here, so a budget of times is counted as so many rows for each.
_ROWS_PER_STEP = 25
# The search for other stations' rows stops here, which bounds its memory for a very long record.
_MOST_SEARCHED = 8192


@dataclass(frozen=True, eq=False)
class NeighbourhoodModel(SpaceTimeModel):
    """Each site is kriged from the observations around it in space and time.

    Maps use `seamless` if there is one, and else `nearest`. A held-out station is always predicted
    from the nearest observations of the other stations.
    """

    nearest: Nearest
    seamless: Seamless | None = None

    @property
    def system(self) -> Nearest | Seamless:
        """The neighbourhood that maps are made with."""
        return self.seamless or self.nearest

    @property
    def batch_size(self) -> int:
        return int(np.clip(2**24 // self.nearest.count**2, 64, 2**14))

    @property
    def steps_per_batch(self) -> int:
        return 2

    def predict(self, sites: Sites) -> Prediction:
        points = self.covariance.points(sites.coords, self.samples.times_of(sites))
        target, basis = self.targets(sites)
        return self.system.predict(target, points, basis).shifted(self.drift.level)

    def weights(self, site: Sites, times: Array) -> tuple[Array, Array]:
        target, basis = self.targets(site)
        return self.system.weights(target, self.covariance.points(site.coords, times), basis)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        return AtTimes(partial(self.time_by_time, times), self.batch_size)

    def validated_steps(self, most: int) -> Array:
        data = self.samples
        return super().validated_steps(max(3, _ROWS_PER_STEP * most * len(data.steps) // len(data)))

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        rows = np.flatnonzero(np.isin(self.samples.times, steps))
        ways: list[Callable[[Array], Prediction]] = [
            self._without_station,
            partial(self._without_value, values),
        ]
        found = (
            at_rows(predict, rows, self.nearest.table.points, 256, stage)
            for predict, stage in zip(ways, progress.split(2, 1))
        )
        return HeldOut(rows, *(each.shifted(self.drift.level) for each in found))

    def _without_value(self, values: FoldValues | None, rows: Array) -> Prediction:
        if values is None:
            return self.system.leave_out(self.covariance, rows)
        table = self.nearest.table
        near = self.nearest.search.nearest(table.points[rows], self.nearest.count, rows)[1]
        own = values.at(near.ravel())[
            values.folds[rows].repeat(near.shape[1]), np.arange(near.size)
        ]
        columns = np.column_stack([own - self.drift.level, table.columns[near.ravel(), 1:]])
        sets = Table(table.points[near.ravel()], columns, self._errors(near.ravel()), table.guard)
        targets = table.points[rows, None], table.columns[rows, None, 1:]
        found = krige_sets(self.covariance, sets, np.arange(near.size).reshape(near.shape), targets)
        return found.with_noise(self._errors(rows))

    def _without_station(self, rows: Array) -> Prediction:
        system, station = self.nearest, self.samples.station
        targets, searched = system.table.points[rows], 2 * system.count
        while True:
            near = system.search.nearest(targets, min(searched, _MOST_SEARCHED))[1]
            is_other = station[near] != station[rows, None]
            is_enough = is_other.sum(axis=1).min() >= system.count
            if is_enough or searched >= min(len(station), _MOST_SEARCHED):
                break
            searched *= 4
        first = np.argsort(~is_other, axis=1, kind="stable")[:, : system.count]
        near, is_other = (np.take_along_axis(each, first, axis=1) for each in (near, is_other))
        found = system.from_neighbours(
            self.covariance, targets, self.columns[rows, 1:], near, is_other
        )
        return found.with_noise(self._errors(rows))
