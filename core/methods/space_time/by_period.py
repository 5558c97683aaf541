"""Space-time kriging of station data: all the places at one time share a factorisation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...covariance.space_time import ProductSum
from ...data.prediction import Prediction
from ...data.samples import Sites
from ...kriging.drift import Drift
from ...kriging.period import Condensed, Period, predict_condensed
from ...results.held_out import FoldValues, HeldOut
from ...results.predictor import AtTimes, Predictor
from ...runtime.arrays import Array
from ...runtime.linalg import cond
from ...runtime.parallel import in_threads
from ...runtime.progress import SILENT, Progress
from .model import SpaceTimeModel
from .periods import PeriodSearch

_MOST_KEPT_ENTRIES = 2.5e7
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
        return int(np.clip(_MOST_KEPT_ENTRIES / side**2, 2, 64))

    def period(self, time: float, progress: Progress = SILENT) -> tuple[Period, Array]:
        """The system for a time, and its rows of the observations."""
        data, rows = self.samples, self.periods.rows_near(time)
        columns, own = self.columns[rows], data.times[rows] == time
        # A covariate's effect changes from day to day, as altitude's does under an inversion.
        terms = columns.shape[1] - 1
        varies = terms > 1 and len(own) > own.sum() >= 10 * terms and cond(columns[own, 1:]) < 1e4
        where = data.places, data.place[rows], data.times[rows]
        return Period.of(self.covariance, where, columns, own if varies else None, progress), rows

    def predict(self, sites: Sites) -> Prediction:
        times, basis, parts = self.samples.times_of(sites), self.drift.basis(sites), []
        for time in np.unique(times):
            rows = times == time
            parts.append(
                (rows, self.period(time)[0].predict(sites.take(rows), time[None], basis[rows]))
            )
        return Prediction.gather(len(sites), parts).shifted(self.drift.level)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        data, model = self.samples, self._condensable

        def period(time: float) -> Period:
            return self.period(time, progress.background())[0]

        if model is None:
            periods = list(in_threads(period, times.tolist(), progress))
            size = _batch_size(len(times), len(periods[0].times), 256)
            return AtTimes(partial(_by_period, self.drift, times, periods), size)

        def condensed(time: float) -> Condensed:
            whole, rows = self.period(time, progress.background())
            return Condensed.of(whole, model, time, data.place[rows], len(data.places))

        systems = list(in_threads(condensed, times.tolist(), progress))
        return condensed_times(self, model, systems)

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
        model = self.variogram
        return model if isinstance(model, ProductSum) and self.samples.is_network else None

    def _hold_out(
        self, period: Period, rows: Array, scored: Array, values: FoldValues | None
    ) -> HeldOut:
        """`scored` are positions among the period's `rows`."""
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
        found = self.whole.predict(sites, self.samples.times_of(sites), self.drift.basis(sites))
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


def condensed_times(
    model: SpaceTimeModel, marginals: ProductSum, systems: list[Condensed]
) -> AtTimes:
    """Return what predicts at each system's time."""
    size = _batch_size(len(systems), systems[0].root.shape[1], 1024)
    return AtTimes(partial(_condensed, model.drift, marginals, model.samples.places, systems), size)


def _condensed(
    drift: Drift, model: ProductSum, places: Array, systems: list[Condensed], sites: Sites
) -> Prediction:
    return predict_condensed(systems, model, places, sites, drift.basis(sites)).shifted(drift.level)


def _by_period(drift: Drift, times: Array, periods: list[Period], sites: Sites) -> Prediction:
    basis = drift.basis(sites)
    steps = [each.predict(sites, time[None], basis) for time, each in zip(times, periods)]
    return Prediction.stack(steps).shifted(drift.level)
