"""What a fitted space-time model offers, whichever neighbourhood it uses."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...covariance.records import space_time_entries
from ...covariance.space_time import ProductSum, SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...covariance.variogram import Variogram
from ...data.samples import Samples
from ...data.series.observations import Observations
from ...kriging.drift import Drift, Trend
from ...results.errors import ErrorCovariance
from ...results.model import Model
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
    def neighbours(self) -> int | None:
        """As it was given."""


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
        """The model that it kriges with."""
        return self.covariance.variogram

    def held_out_notes(self) -> list[str]:
        return [tr("The variogram was not refitted without it.")]

    def error_covariance(self) -> ErrorCovariance:
        """With a product-sum, the errors at new places are those of kriging from the stations.

        Those of two times have the correlation 1 - k gt(u). Both are exact for a complete record.
        """
        model = self.variogram
        if not isinstance(model, ProductSum) or model.space_slope or model.time_slope:
            raise cannot_combine(
                tr("a metric model, or one with slopes"),
                tr("simulation, area means and sampling designs"),
                tr("Fit a product-sum or separable model without slopes."),
            )
        kriging = kriging_of_stations(self.samples, model.space, self.drift.trend)
        return ErrorCovariance(kriging, None, model.time.scaled(model.k))

    def among_stations(self) -> Array:
        places = self.samples.places
        return self.covariance.at_lags(distances(places, places), np.zeros(1))

    def parts(self) -> Parts:
        entries = {"method": SAVED_AS, "neighbours": self.method.neighbours}
        return {
            **entries,
            "variogram": space_time_entries(self.variogram),
        }, self.samples.arrays()


def kriging_of_stations(data: Observations, variogram: Variogram, trend: Trend) -> KrigingModel:
    """Krige the stations' means from all the stations, for the errors of one time's map."""
    if not (data.is_network and len(data.places) <= _MOST_STATIONS):
        raise cannot_combine(
            tr("moving sensors, or over 4000 stations"),
            tr("simulation, area means and sampling designs"),
            tr("Use the records of fixed stations, or clear the time field."),
        )
    means, covariates = (group_means(data.place, each) for each in (data.values, data.covariates))
    return Kriging(variogram, trend, 0).fit(Samples(data.places, means, covariates))
