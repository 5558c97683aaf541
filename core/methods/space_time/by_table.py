"""Product-sum kriging of a station network from long windows of its table of times by stations."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ...covariance.space_time import ProductSum
from ...data.prediction import Prediction
from ...data.samples import Sites
from ...kriging.kronecker import StationTable
from ...kriging.period import Condensed
from ...results.held_out import FoldValues, HeldOut
from ...results.predictor import Predictor
from ...runtime.arrays import Array, chunks, seeded_subset
from ...runtime.parallel import in_threads, interruptible
from ...runtime.progress import SILENT, Progress
from .by_period import MOST_KEPT_ENTRIES, condensed_times
from .model import SpaceTimeModel
from .time_windows import TimeWindows

# Threads work on neighbouring times, so a few windows serve them all. More would only take memory.
_MOST_KEPT_WINDOWS = 8
# Scores from so many held-out observations have little sampling error, and more would take longer.
_MOST_VALIDATED = 60_000


@dataclass(frozen=True, eq=False)
class TimeWindow:
    """The `system` of one window of times.

    `stations` are its columns' numbers among the places. `rows` (w, n) has the row of the
    observation in each cell, or -1 where the cell is empty.
    """

    system: StationTable
    stations: Array
    rows: Array


@dataclass(frozen=True, eq=False)
class TableModel(SpaceTimeModel):
    """Each time is kriged exactly from the window that serves it."""

    product_sum: ProductSum
    windows: TimeWindows
    _kept: dict[int, TimeWindow] = field(default_factory=dict)

    @property
    def batch_size(self) -> int:
        return 1024

    @property
    def steps_per_batch(self) -> int:
        return int(np.clip(MOST_KEPT_ENTRIES / len(self.samples.places) ** 2, 2, 64))

    def window(self, number: int) -> TimeWindow:
        """Return the window with this number. The last few are kept, since batches share them."""
        if (found := self._kept.get(number)) is None:
            data = self.samples
            times = data.steps[self.windows.steps(number)]
            rows = np.concatenate([data.rows_at(time) for time in times])
            stations, column = np.unique(data.place[rows], return_inverse=True)
            cells = np.full((len(times), len(stations)), -1)
            cells[np.searchsorted(times, data.times[rows]), column] = rows
            tables = np.where(cells < 0, np.nan, np.moveaxis(self.columns[cells], -1, 0))
            system = StationTable.of(self.product_sum, data.places[stations], times, tables)
            for old in list(self._kept)[: 1 - _MOST_KEPT_WINDOWS]:
                self._kept.pop(old, None)
            found = self._kept[number] = TimeWindow(system, stations, cells)
        return found

    def predict(self, sites: Sites) -> Prediction:
        times, (target, basis), parts = self.samples.times_of(sites), self.targets(sites), []
        between, numbers = target.in_space.between, self.windows.serving(times)
        for number in np.unique(numbers).tolist():
            system, served = self.window(number).system, np.flatnonzero(numbers == number)
            for rows in (served[part] for part in chunks(len(served), 512)):
                cross = between(system.places, sites.coords[rows])
                found = system.predict(cross, times[rows], basis[rows], target.target_variance)
                parts.append((rows, found))
        return Prediction.gather(len(sites), parts).shifted(self.drift.level)

    def weights(self, site: Sites, times: Array) -> tuple[Array, Array]:
        window, (target, basis) = (
            self.window(int(self.windows.serving(times)[0])),
            self.targets(site),
        )
        system = window.system
        cross = target.in_space.between(system.places, site.coords)[:, 0]
        weights = system.weights(cross, times[0], basis[0])
        return window.rows[system.present], weights[system.present]

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        places, numbers = self.samples.places, self.windows.serving(times)
        systems: list[Condensed] = []
        for number, stage in progress.stages(np.unique(numbers).tolist()):
            window = interruptible(partial(self.window, number), stage)
            condense = partial(window.system.condensed, columns=window.stations, width=len(places))
            systems += list(in_threads(condense, times[numbers == number].tolist(), stage))
        order = np.argsort(np.argsort(numbers, kind="stable"))
        return condensed_times(self, times, [systems[n] for n in order])

    def validated_steps(self, most: int) -> Array:
        """Return the times of a few whole windows, since a window's times share one system."""
        data, served = self.samples, self.windows.served
        wanted = min(most, _MOST_VALIDATED * len(data.steps) // len(data))
        numbers = self.windows.serving(data.steps)
        chosen = seeded_subset(numbers[-1] + 1, max(min(3, numbers[-1] + 1), -(-wanted // served)))
        steps = data.steps[np.isin(numbers, chosen)]
        return steps[seeded_subset(len(steps), most)]

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        numbers, level = self.windows.serving(steps), self.drift.level

        def hold_out(number: int) -> HeldOut:
            window = self.window(number)
            wanted = np.isin(window.system.times, steps[numbers == number])
            cells, scored = window.rows, wanted[:, None] & (window.rows >= 0)
            observed = own = self.samples.values[cells[scored]]
            tables, folds = None, None
            if values:
                tables, folds = (
                    values.at(cells.ravel()).reshape(-1, *cells.shape),
                    values.folds[cells],
                )
                own, tables = np.take_along_axis(tables, folds[None], 0)[0][scored], tables - level
            found = window.system.held_out(wanted, tables, folds)[:, scored]
            mapping, gaps = (
                Prediction(observed - found[0], found[1]),
                Prediction(own - found[2], found[3]),
            )
            return HeldOut(cells[scored], mapping, gaps)

        return HeldOut.joined(list(in_threads(hold_out, np.unique(numbers).tolist(), progress)))
