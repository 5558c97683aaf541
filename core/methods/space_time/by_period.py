"""Space-time kriging of station data: all the places at one time share a factorisation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...covariance.space_time import ProductSum
from ...data.prediction import Prediction
from ...data.samples import Sites
from ...kriging.period import Condensed, Period, predict_condensed
from ...results.held_out import FoldValues, HeldOut
from ...results.predictor import AtTimes, Predictor
from ...runtime.arrays import Array
from ...runtime.linalg import cond
from ...runtime.parallel import in_threads
from ...runtime.progress import SILENT, Progress
from .model import SpaceTimeModel
from .periods import PeriodSearch

#: The systems of one batch of times may hold so many numbers, which is 200 MB.
MOST_KEPT_ENTRIES = 2.5e7
# Factoring a period costs the cube of its size. This sum over held-out times bounds the wait.
_VALIDATION_WORK = 1e11


@dataclass(frozen=True, eq=False)
class PeriodModel(SpaceTimeModel):
    """Each time is kriged from the observations of a period around it."""

    periods: PeriodSearch

    @property
    def size(self) -> int:
        """About how many observations a system holds."""
        return self.periods.size

    @property
    def batch_size(self) -> int:
        return int(np.clip(2**28 // self.size**2, 64, 1024))

    @property
    def steps_per_batch(self) -> int:
        side = len(self.samples.places) + 1 if self._condensable else self.size
        return int(np.clip(MOST_KEPT_ENTRIES / side**2, 2, 64))

    def period(self, time: float, progress: Progress = SILENT) -> tuple[Period, Array]:
        """Return the system for a time, and the rows of the observations that it holds."""
        data, rows = self.samples, self.periods.rows_near(time)
        columns, own = self.columns[rows], data.times[rows] == time
        # A covariate's effect changes from day to day, as altitude's does under an inversion.
        terms = columns.shape[1] - 1
        varies = terms > 1 and len(own) > own.sum() >= 10 * terms and cond(columns[own, 1:]) < 1e4
        where = data.places, data.place[rows], data.times[rows]
        own_rows, errors = own if varies else None, self._errors(rows)
        return Period.of(self.covariance, where, columns, own_rows, progress, errors), rows

    def predict(self, sites: Sites) -> Prediction:
        times, (target, basis), parts = self.samples.times_of(sites), self.targets(sites), []
        for time in np.unique(times):
            rows, period = times == time, self.period(time)[0]
            parts.append(
                (rows, period.predict(target, sites.coords[rows], time[None], basis[rows]))
            )
        return Prediction.gather(len(sites), parts).shifted(self.drift.level)

    def weights(self, site: Sites, times: Array) -> tuple[Array, Array]:
        (period, rows), (target, basis) = self.period(times[0]), self.targets(site)
        return rows, period.weights(target, site.coords, times, basis)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        data, model = self.samples, self._condensable

        def period(time: float) -> Period:
            return self.period(time, progress.background())[0]

        if model is None:
            periods = list(in_threads(period, times.tolist(), progress))
            size = _batch_size(len(times), len(periods[0].times), 256)
            return AtTimes(partial(_by_period, self, times, periods), size)

        def condensed(time: float) -> Condensed:
            whole, rows = self.period(time, progress.background())
            return Condensed.of(whole, model, time, data.place[rows], len(data.places))

        systems = list(in_threads(condensed, times.tolist(), progress))
        return condensed_times(self, times, systems)

    def validated_steps(self, most: int) -> Array:
        return super().validated_steps(
            int(np.clip(_VALIDATION_WORK / self.size**3, min(12, most), most))
        )

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        def hold_out_step(time: float) -> HeldOut:
            period, rows = self.period(time, progress.background())
            scored = np.flatnonzero(self.samples.times[rows] == time)
            return self._hold_out(period, rows, scored, values)

        return HeldOut.joined(list(in_threads(hold_out_step, steps.tolist(), progress)))

    @property
    def _condensable(self) -> ProductSum | None:
        model = self.covariance.variogram
        return model if isinstance(model, ProductSum) and self.samples.is_network else None

    def _hold_out(
        self, period: Period, rows: Array, scored: Array, values: FoldValues | None
    ) -> HeldOut:
        """Hold out the observations at the `scored` positions among the period's `rows`."""
        system, stations = period.system, self.samples.station[rows]
        groups = [np.flatnonzero(stations == station) for station in np.unique(stations[scored])]
        groups = [group for group in groups if len(rows) - len(group) >= system.whitened.shape[1]]
        by_station = np.full((2, len(rows)), np.nan)
        for group, found in zip(groups, system.leave_groups_out(groups) if groups else ()):
            by_station[:, group] = found
        observed = own = self.samples.values[rows[scored]]
        errors, variances = system.leave_one_out(scored)
        if values:
            tables, folds = values.at(rows) - self.drift.level, values.folds[rows[scored]]
            own = tables[folds, scored] + self.drift.level
            errors = system.errors_of(tables, folds, scored)
        return HeldOut(
            rows[scored],
            Prediction(observed - by_station[0, scored], by_station[1, scored]),
            Prediction(own - errors, variances),
        )


@dataclass(frozen=True, eq=False)
class WholeModel(PeriodModel):
    """One period holds every observation."""

    whole: Period

    @property
    def size(self) -> int:
        return len(self.samples)

    def period(self, time: float, progress: Progress = SILENT) -> tuple[Period, Array]:
        return self.whole, np.arange(self.size)

    def predict(self, sites: Sites) -> Prediction:
        target, basis = self.targets(sites)
        found = self.whole.predict(target, sites.coords, self.samples.times_of(sites), basis)
        return found.shifted(self.drift.level)

    def validated_steps(self, most: int) -> Array:
        return self.samples.steps

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        scored = np.flatnonzero(np.isin(self.samples.times, steps))
        return self._hold_out(self.whole, np.arange(self.size), scored, values)


def _batch_size(steps: int, side: int, least: int) -> int:
    return int(np.clip(2**33 / (steps * (side + 50) ** 2), least, 4096))


def condensed_times(model: SpaceTimeModel, times: Array, systems: list[Condensed]) -> AtTimes:
    """Return what predicts at these times, from a condensed system for each."""
    size = _batch_size(len(systems), systems[0].root.shape[1], 1024)
    return AtTimes(partial(_condensed, model, times, systems), size)


def _condensed(
    model: SpaceTimeModel, times: Array, systems: list[Condensed], sites: Sites
) -> Prediction:
    target, bases = model.targets_by_step(sites, len(times))
    if target.kept_error:
        # An error belongs to one observation, so it cannot be condensed to the places.
        return model.time_by_time(times, sites)
    found = predict_condensed(systems, target, model.samples.places, sites.coords, bases)
    return found.shifted(model.drift.level)


def _by_period(
    model: SpaceTimeModel, times: Array, periods: list[Period], sites: Sites
) -> Prediction:
    target, bases = model.targets_by_step(sites, len(times))
    steps = [
        period.predict(target, sites.coords, time[None], basis)
        for time, period, basis in zip(times, periods, bases)
    ]
    return Prediction.stack(steps).shifted(model.drift.level)
