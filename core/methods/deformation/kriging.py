"""Kriging in D-space: of the stations' own series, or of any other field."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...covariance.deformation import Deformation
from ...covariance.records import deformation_entries, read_deformation
from ...covariance.variogram import Variogram
from ...data.prediction import Prediction
from ...data.records import Record
from ...data.samples import Samples, Sites
from ...data.series.observations import Observations, times_of
from ...fitting.specification import VariogramSpec
from ...kriging.all_points import Factored
from ...kriging.conditioning import stabilised
from ...kriging.support import Support, Supported
from ...results.model import Explanation, Parts, Predictor, SpatialModel, reads
from ...results.response import Response
from ...results.series import FoldValues, HeldOut, SeriesModel
from ...runtime.arrays import Array
from ...runtime.parallel import in_threads
from ...runtime.progress import SILENT, Progress
from ...runtime.text import later
from ..kriging import Kriging, KrigingModel, read_kriging

NO_OBSERVATIONS = later(
    "{count} values are for a time without observations, and are the usual value for the place "
    "and season."
)
_BLOCK_STEP = 1.2


@dataclass(frozen=True, eq=False)
class AnomalyModel(SeriesModel):
    """Ordinary kriging of each time's anomalies, with the deformation's variogram."""

    observations: Observations
    deformation: Deformation
    variogram: Variogram
    images: Array
    among: Array

    @classmethod
    def of(
        cls, anomalies: Observations, deformation: Deformation, progress: Progress = SILENT
    ) -> AnomalyModel:
        """With the stations' covariances in D-space computed once."""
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
        times, cross = times_of(sites), self.cross(sites)
        parts = (
            (times == time, self.step(time).predict(cross[:, times == time]))
            for time in np.unique(times)
        )
        return Prediction.gather(len(sites), parts)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        return _AtTimes(self, [self.step(time) for time in progress.each(times.tolist())])

    @property
    def warp(self) -> Deformation:
        return self.deformation

    def parts(self) -> Parts:
        entries = {"method": "anomalies", **deformation_entries(self.deformation)}
        return entries, self.observations.arrays()

    def validated_steps(self, most: int) -> Array:
        return super().validated_steps(
            int(np.clip(1e10 / len(self.images) ** 3, min(30, most), most))
        )

    def among_stations(self) -> Array:
        return self.among

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """Each time stands alone, so leaving out a station is leaving out its observation."""

        def at_time(time: float) -> HeldOut:
            rows, system = self.observations.rows_at(time), self.step(time).system
            if system is None or len(rows) < 2:
                return HeldOut(rows, *[Prediction.gather(len(rows), [])] * 2)
            errors, variances = system.leave_one_out(np.arange(len(rows)))
            mapping = gaps = Prediction(self.observations.values[rows] - errors, variances)
            if values:
                tables, own = values.at(rows), (values.folds[rows], np.arange(len(rows)))
                gaps = Prediction(tables[own] - system.errors_of(tables, *own), variances)
            return HeldOut(rows, mapping, gaps)

        return HeldOut.joined(list(in_threads(at_time, steps.tolist(), progress)))

    def cross(self, sites: Sites) -> Array:
        """Covariances, a row per station and a column per site."""
        covariance = Supported(self.variogram, Support().at(sites))
        return covariance.between(self.images, self.deformation(sites.coords))

    def step(self, time: float) -> Reporting:
        """The system of the stations that reported at this time."""
        rows = self.observations.rows_at(time)
        if len(rows) == 0:
            return Reporting(rows, None, self.deformation.variance)
        place, columns = (
            self.observations.place[rows],
            np.column_stack([self.observations.values[rows], np.ones(len(rows))]),
        )
        return Reporting(
            place,
            Factored.of_matrix(self.among[np.ix_(place, place)], columns),
            self.variogram.sill,
        )


@dataclass(frozen=True, eq=False)
class Reporting:
    """The stations that reported at one time."""

    place: Array
    system: Factored | None
    variance: float

    def predict(self, cross: Array) -> Prediction:
        """From `AnomalyModel.cross`. Without stations it gives the usual value."""
        count = cross.shape[1]
        if self.system is None:
            return Prediction(
                np.zeros(count),
                np.full(count, self.variance),
                events=Counter({NO_OBSERVATIONS: count}),
            )
        return self.system.predict(cross[self.place], np.ones((count, 1)), self.variance)


@dataclass(frozen=True, eq=False)
class _AtTimes(Predictor):
    model: AnomalyModel
    steps: list[Reporting]

    @property
    def batch_size(self) -> int:
        return int(
            np.clip(2**33 / (len(self.steps) * (len(self.model.images) + 50) ** 2), 256, 4096)
        )

    def predict(self, sites: Sites) -> Prediction:
        cross = self.model.cross(sites)
        return Prediction.stack([step.predict(cross) for step in self.steps])


@dataclass(frozen=True, eq=False)
class WarpedKriging:
    """Kriges one value per point in a deformation's D-space, with a variogram fitted there.

    A block counts as the square that has the area of its image.
    """

    deformation: Deformation
    kriging: Kriging = field(default_factory=lambda: Kriging(VariogramSpec(anisotropy="never")))

    def fit(self, samples: Samples, progress: Progress = SILENT) -> WarpedModel:
        """Move the samples to D-space, and fit there."""
        warped = replace(samples, coords=self.deformation(samples.coords))
        return WarpedModel(samples, self.deformation, self.kriging.fit(warped, progress))


@dataclass(frozen=True, eq=False)
class WarpedModel(SpatialModel):
    """Kriging in D-space, at sites given in geographic space."""

    samples: Samples
    deformation: Deformation
    inner: KrigingModel

    @property
    def batch_size(self) -> int:
        return min(self.inner.batch_size, 2**14)

    @property
    def block_size(self) -> float | None:
        return self.inner.block_size

    @property
    def warp(self) -> Deformation:
        return self.deformation

    def predict(self, sites: Sites) -> Prediction:
        warped = self._warped(sites)
        if not self.inner.method.support.at(sites).block_size:
            return self.inner.predict(warped)
        # Solvers take one size of block at a time, so the two nearest sizes are blended.
        steps = np.log(self._stretch(sites.coords)) / np.log(_BLOCK_STEP)
        mean, variance = np.zeros((2, len(sites)))
        for step in np.unique([np.floor(steps), np.ceil(steps)]):
            share = 1 - np.abs(steps - step)
            rows = share > 0
            found = self._scaled(_BLOCK_STEP**step).predict(warped.take(rows))
            mean[rows] += share[rows] * found.mean
            variance[rows] += share[rows] * found.variance
        return Prediction(mean, variance)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        stretch = self._stretch(coords)[:, None, None]
        yield np.arange(len(coords)), self.inner.variogram.scaled(length=1 / stretch)

    def left_out(self, rows: Array) -> Prediction:
        return self.inner.left_out(rows)

    def explain(self, site: Sites) -> Explanation:
        return replace(self.inner.explain(self._warped(site)), radius=None)

    def parts(self) -> Parts:
        entries = {**self.inner.entries(), **deformation_entries(self.deformation)}
        return {"method": "warped", **entries}, self.samples.arrays()

    def _stretch(self, coords: Array) -> Array:
        """Of lengths. It is bounded, since a fold has no area."""
        return np.sqrt(np.abs(self.deformation.spline.area_ratios(coords))).clip(0.2, 5)

    def _scaled(self, stretch: float) -> KrigingModel:
        side = (self.block_size or 0) * stretch
        return replace(self.inner, method=replace(self.inner.method, block_size=side))

    def _warped(self, sites: Sites) -> Sites:
        return replace(sites, coords=self.deformation(sites.coords))


@reads("anomalies")
def _read_anomalies(record: Record, arrays: Any, response: Response) -> AnomalyModel:
    return AnomalyModel.of(Observations.from_arrays(arrays), read_deformation(record))


@reads("warped")
def _read_warped(record: Record, arrays: Any, response: Response) -> WarpedModel:
    method = WarpedKriging(read_deformation(record), read_kriging(record, response))
    return method.fit(Samples.from_arrays(arrays))
