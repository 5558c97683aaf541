"""Put back, anywhere, what a preparation took out at the stations."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...covariance.deformation import Deformation
from ...data.prediction import Prediction
from ...data.records import Record
from ...data.samples import Samples, Sites
from ...data.series.observations import times_of
from ...fitting.specification import StructureSpec, VariogramSpec
from ...results.hold_out import random_folds
from ...results.model import Parts, Predictor, SpatialModel
from ...results.series import FoldValues, HeldOut, SeriesModel
from ...runtime.arrays import Array
from ...runtime.errors import InputError
from ...runtime.parallel import interruptible
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from ..kriging import Kriging
from .effects import Preparation, Uncertainty
from .records import preparation_entries, read_preparation

_FIELD = Kriging(VariogramSpec((StructureSpec("exponential"),), anisotropy="never"))
_FOLDS = 10


@dataclass(frozen=True, eq=False)
class _Level(SpatialModel):
    """For a field that is constant, or has too few stations to krige."""

    samples: Samples

    def predict(self, sites: Sites) -> Prediction:
        values = self.samples.values
        return Prediction(np.full(len(sites), values.mean()), np.full(len(sites), values.var()))

    def left_out(self, rows: Array) -> Prediction:
        return self.predict(self.samples.sites.take(rows))


@dataclass(frozen=True, eq=False)
class Effects:
    """Predicted at some places: a row per cycle coefficient, then one for the log of the scale."""

    preparation: Preparation
    fields: Prediction

    def restore(self, anomalies: Prediction, basis: Array) -> Prediction:
        """The mean and variance of m + s e, with m, s and e independent and s lognormal.

        `basis` is the cycle's, with its terms on the first axis and the rest like `anomalies`.
        """
        means, variances = self.fields.mean, self.fields.variance
        level = sum(b * (c + m) for b, c, m in zip(basis, self.preparation.common, means))
        doubt = sum(b**2 * v for b, v in zip(basis, variances))
        scale, spread = np.exp(means[-1] + variances[-1] / 2), np.exp(variances[-1])
        variance = doubt + scale**2 * (
            spread * anomalies.variance + (spread - 1) * anomalies.mean**2
        )
        lagrange = None if anomalies.lagrange is None else scale**2 * anomalies.lagrange
        return Prediction(level + scale * anomalies.mean, variance, {}, anomalies.events, lagrange)


@dataclass(frozen=True, eq=False)
class Restoration:
    """Each station's cycle coefficients and scale, kriged as fields. Altitude drives the mean."""

    preparation: Preparation
    fields: tuple[SpatialModel, ...]

    @classmethod
    def of(cls, preparation: Preparation, progress: Progress = SILENT) -> Restoration:
        """Fit a variogram to each field."""
        columns = [*preparation.own.T, np.log(preparation.scales)]
        fields = []
        for index, values in enumerate(progress.each(columns)):
            has_drift = preparation.heights.size and index < len(columns) - 1
            drift = preparation.heights if has_drift else np.empty((0, 0))
            fields.append(_fit_field(Samples(preparation.places, values, drift), progress))
        return cls(preparation, tuple(fields))

    def at(self, sites: Sites) -> Effects:
        """The effects at any sites. Their first covariate is the altitude."""
        heights = sites.covariates[:, :1]
        found = [
            field.predict(
                replace(sites, covariates=heights[:, : field.samples.covariates.shape[1]])
            )
            for field in self.fields
        ]
        return self._effects(Prediction.stack(found), heights.ravel())

    def without_own_station(self, place: Array) -> Effects:
        """At these stations, each predicted from the others."""
        found = self._left_out.take(place)
        heights = self.preparation.heights
        return self._effects(found, heights[place] if heights.size else heights)

    @cached_property
    def _left_out(self) -> Prediction:
        return Prediction.stack([field.leave_one_out() for field in self.fields])

    def _effects(self, found: Prediction, heights: Array) -> Effects:
        if self.preparation.heights.size:
            found.mean[-1] += np.log(self.preparation.altitude_factor(heights))
        return Effects(self.preparation, found)


def _fit_field(samples: Samples, progress: Progress) -> SpatialModel:
    try:
        return _FIELD.fit(samples, progress.background())
    except InputError:
        return _Level(samples)


@dataclass(frozen=True, eq=False)
class RestoredModel(SeriesModel):
    """A model of anomalies that predicts in the data's own units."""

    anomalies: SeriesModel
    restoration: Restoration

    def __post_init__(self) -> None:
        raw = self.restoration.preparation.put_back(self.anomalies.observations)
        object.__setattr__(self, "observations", raw)

    @property
    def batch_size(self) -> int:
        return self.anomalies.batch_size

    @property
    def steps_per_batch(self) -> int:
        return self.anomalies.steps_per_batch

    @property
    def warp(self) -> Deformation | None:
        return self.anomalies.warp

    def parts(self) -> Parts:
        entries, arrays = self.anomalies.parts()
        return {**entries, "preparation": preparation_entries(self.restoration.preparation)}, arrays

    def predict(self, sites: Sites) -> Prediction:
        inputs, place = np.unique(
            np.hstack([sites.coords, sites.covariates]), axis=0, return_inverse=True
        )
        coords, covariates = np.split(inputs, [sites.coords.shape[1]], axis=1)
        effects = self.restoration.at(Sites(coords, covariates))
        basis = self.restoration.preparation.cycle.basis(times_of(sites)).T
        at_sites = Effects(effects.preparation, effects.fields.take(place.ravel()))
        return at_sites.restore(self._with_doubt(self.anomalies.predict(sites), sites), basis)

    def validated_steps(self, most: int) -> Array:
        return self.anomalies.validated_steps(most)

    def among_stations(self) -> Array:
        return self.anomalies.among_stations()

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """A station's effects come from the other stations; in a gap, from the other folds."""
        data, preparation = self.observations, self.restoration.preparation
        folds, refits = interruptible(lambda: self._refits, progress)
        station = preparation.rows_of(data.places)[data.place]

        def terms(rows: Array) -> Array:
            return np.stack([each.terms(station[rows], data.times[rows]) for each in refits], 1)

        def anomalies(rows: Array) -> Array:
            means, scales = terms(rows)
            return (data.values[rows] - means) / scales

        held = self.anomalies.held_out(steps, progress, FoldValues(folds, anomalies))
        rows, gaps = held.rows, self._with_doubt(held.without_observation, data.sites(held.rows))
        mean, scale = terms(rows)[:, folds[rows], np.arange(len(rows))]
        in_gaps = Prediction(mean + scale * gaps.mean, scale**2 * gaps.variance)
        return HeldOut(rows, self.from_kriged(held.without_station, rows), in_gaps)

    def held_out_notes(self) -> list[str]:
        if self.has_own_effects:
            return [tr("In gaps, the removed effects were estimated again without the value.")]
        return [
            tr(
                "The removed effects come from other records, and were not estimated again. If "
                "those include these, the gap-filling score is too good."
            )
        ]

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        data, preparation = self.observations, self.restoration.preparation
        effects = self.restoration.without_own_station(
            preparation.rows_of(data.places)[data.place[rows]]
        )
        return effects.restore(prediction, preparation.cycle.basis(data.times[rows]).T)

    @cached_property
    def _refits(self) -> tuple[Array, list[Preparation]]:
        """Folds of the observations, and the effects without each, where they came from these."""
        data, preparation = self.observations, self.restoration.preparation
        if not self.has_own_effects:
            return np.zeros(len(data), int), [preparation]
        folds = random_folds(len(data), _FOLDS)
        return folds, [preparation.refitted(data, folds != fold) for fold in range(_FOLDS)]

    @cached_property
    def has_own_effects(self) -> bool:
        """Whether the effects were estimated from these observations, and not from others."""
        data, preparation = self.observations, self.restoration.preparation
        if len(data.places) != len(preparation.places):
            return False
        again = preparation.refitted(data, np.ones(len(data), bool))
        before, after = (each.common + each.own for each in (preparation, again))
        return bool(np.abs(after - before).mean() < 0.1 * np.sqrt(data.station_variance()))

    @cached_property
    def _doubt(self) -> tuple[cKDTree, Uncertainty]:
        data = self.observations
        return cKDTree(data.places), self.restoration.preparation.uncertainty(data)

    def _with_doubt(self, anomalies: Prediction, sites: Sites) -> Prediction:
        """At a station the effects are not kriged, so the error of their estimate is added."""
        tree, uncertainty = self._doubt
        gaps, place = tree.query(sites.coords)
        is_station, factors = gaps <= 1e-9 * np.ptp(tree.data), np.ones(len(sites))
        factors[is_station] = uncertainty.at(place[is_station], times_of(sites)[is_station])
        return replace(anomalies, variance=anomalies.variance * factors)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        basis = self.restoration.preparation.cycle.basis(times).T[..., None]
        return _AtTimes(self.anomalies.at_times(times, progress), self.restoration, basis)


@dataclass(frozen=True, eq=False)
class _AtTimes(Predictor):
    anomalies: Predictor
    restoration: Restoration
    basis: Array

    @property
    def batch_size(self) -> int:
        return min(self.anomalies.batch_size, self.restoration.fields[0].batch_size // 4)

    def predict(self, sites: Sites) -> Prediction:
        return self.restoration.at(sites).restore(self.anomalies.predict(sites), self.basis)


def restored(model: Any, record: Record) -> Predictor:
    """A saved model, inside the restoration that was saved with it, if any."""
    if not record.has("preparation"):
        return model
    return RestoredModel(model, Restoration.of(read_preparation(record.record("preparation"))))


def with_effects(
    model: SeriesModel, preparation: Preparation | None, progress: Progress
) -> SeriesModel:
    """A model of what a preparation leaves, predicting with that put back."""
    return RestoredModel(model, Restoration.of(preparation, progress)) if preparation else model
