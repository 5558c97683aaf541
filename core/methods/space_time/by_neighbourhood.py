"""Space-time kriging with time as one more coordinate, for moving sensors and huge networks."""

from __future__ import annotations

from dataclasses import dataclass, replace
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

_ROWS_PER_STEP = 25
_MOST_SEARCHED = 8192


@dataclass(frozen=True, eq=False)
class NeighbourhoodModel(SpaceTimeModel):
    """`nearest` predicts a station from the others, and all else unless there is `seamless`."""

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
        points, covariance = (
            self.covariance.points(sites.coords, self.samples.times_of(sites)),
            self.covariance.at(sites),
        )
        return self.system.predict(covariance, points, self.drift.basis(sites)).shifted(
            self.drift.level
        )

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        return AtTimes(partial(self._steps, times), self.batch_size)

    def _steps(self, times: Array, sites: Sites) -> Prediction:
        steps = (replace(sites, times=np.full(len(sites), time)) for time in times)
        return Prediction.stack([self.predict(step) for step in steps])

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
        sets = Table(table.points[near.ravel()], columns, guard=table.guard)
        targets = table.points[rows, None], table.columns[rows, None, 1:]
        return krige_sets(self.covariance, sets, np.arange(near.size).reshape(near.shape), targets)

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
        return system.from_neighbours(
            self.covariance, targets, self.columns[rows, 1:], near, is_other
        )
