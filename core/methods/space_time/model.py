"""What a fitted space-time model offers, whichever neighbourhood it uses."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Protocol

import numpy as np

from ...covariance.records import space_time_entries
from ...covariance.space_time import ProductSum, SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...covariance.variogram import Variogram
from ...data.prediction import Prediction
from ...data.samples import Samples, Sites
from ...data.series.observations import Observations, varying_columns
from ...fitting.space_time.specification import SpaceTimeSpec
from ...kriging.drift import Drift, Trend
from ...kriging.support import Support, SupportedInTime
from ...results.errors import ErrorCovariance
from ...results.model import Explanation, Model
from ...results.predictor import Parts
from ...runtime.arrays import Array, distances, group_means
from ...runtime.refusals import cannot_combine
from ...runtime.text import later, tr
from ..kriging import Kriging, KrigingModel

SAVED_AS = "spacetime"
# One system of so many stations takes a second to factor, and each time's gaps need their own.
_MOST_STATIONS = 4000


class Settings(Protocol):
    """What a model keeps of `SpaceTimeKriging`."""

    @property
    def variogram(self) -> SpaceTimeVariogram | SpaceTimeSpec:
        """The variogram, or how it was to be fitted."""

    @property
    def neighbours(self) -> int | None:
        """The number of nearest observations, as it was given."""

    @property
    def support(self) -> Support:
        """What it predicts at a site."""


@dataclass(frozen=True, eq=False)
class SpaceTimeModel(Model):
    """What `SpaceTimeKriging.fit` returns. `columns` are the centred values and the drift basis."""

    method: Settings
    samples: Observations
    drift: Drift
    columns: Array
    covariance: SpaceTimeCovariance

    TITLE = later("Space-time kriging")

    @property
    def variogram(self) -> SpaceTimeVariogram:
        """The whole model, including any share of its nuggets that is filtered out as error."""
        return self.covariance.whole or self.covariance.variogram

    @property
    def support(self) -> Support:
        """What it predicts at a site."""
        return self.method.support

    @property
    def block_size(self) -> float | None:
        return self.support.block_size

    def targets(self, sites: Sites) -> tuple[SupportedInTime, Array]:
        """Return the covariance and the drift basis of what is predicted at these sites."""
        support = self.support.at(sites)
        return SupportedInTime(self.covariance, support), support.basis(self.drift, sites)

    def targets_by_step(self, sites: Sites, count: int) -> tuple[SupportedInTime, list[Array]]:
        """Do what `targets` does, with a drift basis for each of so many times of a map."""
        target, basis = self.targets(sites.at_step(0))
        if not sites.has_steps:
            return target, [basis] * count
        return target, [self.targets(sites.at_step(step))[1] for step in range(count)]

    def time_by_time(self, times: Array, sites: Sites) -> Prediction:
        """Predict at the sites for each of these times in turn, with a row for each time."""
        steps = (
            replace(sites.at_step(step), times=np.full(len(sites), time))
            for step, time in enumerate(times)
        )
        return Prediction.stack([self.predict(step) for step in steps])

    def explain(self, site: Sites) -> Explanation:
        """Return the rows of the observations behind one site with a time, and their weights."""
        site = site.take(slice(1))
        return Explanation(*self.weights(site, self.samples.times_of(site)))

    @abstractmethod
    def weights(self, site: Sites, times: Array) -> tuple[Array, Array]:
        """Return the rows and the weights for one site. `times` holds its time as a number."""

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        yield np.arange(len(coords)), self.variogram.spatial_marginal

    def held_out_notes(self) -> list[str]:
        return [tr("The variogram was not refitted without it.")]

    def error_covariance(self) -> ErrorCovariance:
        """Under a product-sum, a new place has the errors of kriging from the stations.

        Those of two times have the correlation 1 - k gt(u). For a complete record without
        measurement errors, both neglect only the error of the mean.
        """
        model = self.covariance.variogram
        if not isinstance(model, ProductSum) or model.space_slope or model.time_slope:
            raise cannot_combine(
                tr("a metric model, or one with slopes"),
                tr("simulation, area means, periods and sampling designs"),
                tr("Fit a product-sum or separable model without slopes."),
            )
        # Every time helps to fix the slope of a covariate that changes, so its error is tiny.
        columns, noise = np.flatnonzero(~varying_columns(self.samples)), self._station_errors
        data = replace(self.samples, covariates=self.samples.covariates[:, columns])
        of_stations = partial(
            kriging_of_stations, data, model.space, self.drift.trend, block_size=self.block_size
        )
        found = ErrorCovariance(
            of_stations(noise), None, model.time.scaled(model.k), model.coefficients[2] / model.k
        )
        found = replace(found, columns=columns)
        if noise is None:
            return replace(found, row_errors=data.errors)
        known = np.zeros(len(data)) if data.errors is None else data.errors
        return replace(
            found, row_errors=known + self.covariance.error, from_true_values=of_stations()
        )

    def among_stations(self) -> Array:
        places = self.samples.places
        among = self.covariance.at_lags(distances(places, places), np.zeros(1))
        errors = self._station_errors
        return among if errors is None else among + np.diag(errors)

    def _errors(self, rows: Array) -> Array | None:
        """Return the error variances that are known for these observations."""
        return None if self.samples.errors is None else self.samples.errors[rows]

    @property
    def _station_errors(self) -> Array | None:
        """Each place's mean error variance, including the filtered share of the nuggets."""
        data, shared = self.samples.completed(), self.covariance.error
        if data.errors is None:
            return np.full(len(data.places), shared) if shared else None
        return group_means(data.place, data.errors) + shared

    @property
    def is_fitted(self) -> bool:
        """Whether any number of its variogram was estimated from the data."""
        spec = self.method.variogram
        return isinstance(spec, SpaceTimeSpec) and spec.given() is None

    def parts(self) -> Parts:
        entries = {
            "method": SAVED_AS,
            "neighbours": self.method.neighbours,
            "variogram": space_time_entries(self.variogram),
            "block_size": self.support.block_size,
            "error_share": self.support.error_share,
        }
        return entries, self.samples.arrays()


def kriging_of_stations(
    data: Observations,
    variogram: Variogram,
    trend: Trend,
    errors: Array | None = None,
    block_size: float | None = None,
) -> KrigingModel:
    """Krige the stations' means from all the stations, for the errors of one time's map."""
    if not ((data.is_network or data.is_full_table) and len(data.places) <= _MOST_STATIONS):
        raise cannot_combine(
            tr("moving sensors, or over 4000 stations"),
            tr("simulation, area means, periods and sampling designs"),
            tr("Use the records of fixed stations, or clear the time field."),
        )
    means, covariates = (group_means(data.place, each) for each in (data.values, data.covariates))
    method = Kriging(variogram, trend, 0, block_size=block_size)
    return method.fit(Samples(data.places, means, covariates, errors))
