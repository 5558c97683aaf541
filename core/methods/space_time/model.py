"""What a fitted space-time model offers, whichever neighbourhood it uses."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ...covariance.records import space_time_entries
from ...covariance.space_time import SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...data.series.observations import Observations
from ...kriging.drift import Drift
from ...results.model import Parts
from ...results.series import SeriesModel
from ...runtime.arrays import Array, distances

SAVED_AS = "spacetime"


class Settings(Protocol):
    """What a model keeps of `SpaceTimeKriging`."""

    @property
    def neighbours(self) -> int | None:
        """As it was given."""


@dataclass(frozen=True, eq=False)
class SpaceTimeModel(SeriesModel):
    """What `SpaceTimeKriging.fit` returns. `columns` are the centred values and the drift basis."""

    method: Settings
    observations: Observations
    drift: Drift
    columns: Array
    covariance: SpaceTimeCovariance

    @property
    def variogram(self) -> SpaceTimeVariogram:
        """The model that it kriges with."""
        return self.covariance.variogram

    def among_stations(self) -> Array:
        places = self.observations.places
        return self.covariance.at_lags(distances(places, places), np.zeros(1))

    def parts(self) -> Parts:
        entries = {"method": SAVED_AS, "neighbours": self.method.neighbours}
        return {
            **entries,
            "variogram": space_time_entries(self.variogram),
        }, self.observations.arrays()
