"""Kriging of the stations' anomalies in D-space, one time after another."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...covariance.deformation import Deformation
from ...covariance.records import deformation_entries, read_deformation
from ...covariance.variogram import Variogram
from ...data.prediction import Prediction
from ...data.records import Record
from ...data.samples import Sites
from ...data.series.observations import Observations
from ...kriging.all_points import Factored
from ...kriging.by_time import TimeSystems, krige_by_time, times_in_batches
from ...kriging.conditioning import stabilised
from ...kriging.drift import Trend
from ...kriging.support import Support, Supported
from ...results.errors import ErrorCovariance
from ...results.held_out import FoldValues, HeldOut
from ...results.model import Explanation, Model
from ...results.predictor import AtTimes, Parts, Predictor, reads
from ...results.response import Response
from ...runtime.arrays import Array, diagonal
from ...runtime.parallel import in_threads
from ...runtime.progress import SILENT, Progress
from ...runtime.text import later
from ..space_time.model import kriging_of_stations

NO_OBSERVATIONS = later(
    "{count} values are for a time without observations, and are the usual value for the place "
    "and season."
)


@dataclass(frozen=True, eq=False)
class AnomalyModel(Model):
    """Ordinary kriging of each time's anomalies, with the deformation's variogram."""

    samples: Observations
    deformation: Deformation
    variogram: Variogram
    images: Array
    among: Array
    #: The smoothing that the deformation was fitted with, unless it was given.
    smoothing: float | None = None

    TITLE = later("Deformation kriging")

    @classmethod
    def of(
        cls, anomalies: Observations, deformation: Deformation, progress: Progress = SILENT
    ) -> AnomalyModel:
        """Make the model, and compute the stations' covariances in D-space once."""
        images = deformation(anomalies.places)
        variogram = stabilised(deformation.variogram, images, progress)
        return cls(anomalies, deformation, variogram, images, variogram.among(images))

    @property
    def batch_size(self) -> int:
        return int(np.clip(2**30 // len(self.images) ** 3, 16, 2048))

    @property
    def steps_per_batch(self) -> int:
        return int(np.clip(2.5e7 / len(self.images) ** 2, 2, 64))

    def predict(self, sites: Sites) -> Prediction:
        times, cross = self.samples.times_of(sites), self.cross(sites)
        parts = list(krige_by_time(self.samples, self.among, cross, times, self.variogram.sill))
        if (lacking := np.flatnonzero(~np.isin(times, self.samples.steps))).size:
            parts.append((lacking, self.step(times[lacking[0]]).predict(cross[:, lacking])))
        return Prediction.gather(len(sites), parts)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        steps = [self.step(time) for time in progress.each(times.tolist())]
        size = int(np.clip(2**33 / (len(steps) * (len(self.images) + 50) ** 2), 256, 4096))
        return AtTimes(partial(self._steps, steps), size)

    def _steps(self, steps: list[Reporting], sites: Sites) -> Prediction:
        cross = self.cross(sites)
        return Prediction.stack([step.predict(cross) for step in steps])

    @property
    def warp(self) -> Deformation:
        return self.deformation

    def parts(self) -> Parts:
        entries = {"method": "anomalies", **deformation_entries(self.deformation)}
        return entries, self.samples.arrays()

    def validated_steps(self, most: int) -> Array:
        return super().validated_steps(
            int(np.clip(1e10 / len(self.images) ** 3, min(30, most), most))
        )

    def error_covariance(self) -> ErrorCovariance:
        """It knows nothing of how errors persist in time. The effects around it add that."""
        data = replace(self.samples, places=self.images, covariates=self.samples.covariates[:, :0])
        kriging = kriging_of_stations(data, self.variogram, Trend())
        return ErrorCovariance(kriging, self.deformation, row_errors=data.errors)

    def explain(self, site: Sites) -> Explanation:
        time = float(self.samples.times_of(site)[0])
        rows, step = self.samples.rows_at(time), self.step(time)
        if step.system is None:
            return Explanation(rows, np.empty(0))
        return Explanation(rows, step.system.weights(self.cross(site)[step.place, 0], np.ones(1)))

    def among_stations(self) -> Array:
        return self.among

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """Each time stands alone, so leaving out a station is leaving out its observation."""

        def at_times(times: Array) -> HeldOut:
            systems = TimeSystems.of(self.samples, self.among, times)
            (errors, variances), present = systems.without_each(), systems.present
            rows, variances = systems.rows[present], variances[present]
            mapping = gaps = Prediction(self.samples.values[rows] - errors[present, 0], variances)
            if values:
                tables = values.at(systems.rows.ravel()).T.reshape(*present.shape, -1)
                estimates = (tables - systems.without_each(tables)[0])[present]
                gaps = Prediction(estimates[np.arange(len(rows)), values.folds[rows]], variances)
            return HeldOut(rows, mapping, gaps)

        batches = times_in_batches(self.samples, np.intersect1d(steps, self.samples.steps))
        return HeldOut.joined(list(in_threads(at_times, batches, progress)))

    def cross(self, sites: Sites) -> Array:
        """Covariances, a row per station and a column per site."""
        covariance = Supported(self.variogram, Support().at(sites))
        return covariance.between(self.images, self.deformation(sites.coords))

    def step(self, time: float) -> Reporting:
        """The system of the stations that reported at this time."""
        rows = self.samples.rows_at(time)
        if len(rows) == 0:
            return Reporting(rows, None, self.deformation.variance)
        place, columns = (
            self.samples.place[rows],
            np.column_stack([self.samples.values[rows], np.ones(len(rows))]),
        )
        among = self.among[np.ix_(place, place)]
        if self.samples.errors is not None:
            diagonal(among)[...] += self.samples.errors[rows]
        return Reporting(place, Factored.of_matrix(among, columns), self.variogram.sill)


@dataclass(frozen=True, eq=False)
class Reporting:
    """The stations that reported at one time."""

    place: Array
    system: Factored | None
    variance: float

    def predict(self, cross: Array) -> Prediction:
        """Predict from what `AnomalyModel.cross` gave. Without stations, the anomaly is zero."""
        count = cross.shape[1]
        if self.system is None:
            return Prediction(
                np.zeros(count),
                np.full(count, self.variance),
                events=Counter({NO_OBSERVATIONS: count}),
            )
        return self.system.predict(cross[self.place], np.ones((count, 1)), self.variance)


@reads("anomalies")
def _read_anomalies(record: Record, arrays: Any, response: Response) -> AnomalyModel:
    return AnomalyModel.of(Observations.from_arrays(arrays), read_deformation(record))
