"""What a fitted model of series does, beyond predicting."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..data.prediction import Prediction
from ..data.series.observations import Observations
from ..runtime.arrays import Array, seeded_subset
from ..runtime.progress import SILENT, Progress
from .model import Predictor


@dataclass(frozen=True, eq=False)
class HeldOut:
    """Predictions of the observations in `rows`: without their station, and without themselves."""

    rows: Array
    without_station: Prediction
    without_observation: Prediction

    @classmethod
    def joined(cls, parts: list[HeldOut]) -> HeldOut:
        """With the rows in ascending order."""
        rows = np.sort(np.concatenate([part.rows for part in parts]))
        spans = [np.searchsorted(rows, part.rows) for part in parts]
        return cls(
            rows,
            Prediction.gather(len(rows), zip(spans, (part.without_station for part in parts))),
            Prediction.gather(len(rows), zip(spans, (part.without_observation for part in parts))),
        )

    def take(self, kept: Array) -> HeldOut:
        """Some of its rows, by mask."""
        both = self.without_station.take(kept), self.without_observation.take(kept)
        return HeldOut(self.rows[kept], *both)


@dataclass(frozen=True, eq=False)
class FoldValues:
    """Values that depend on which fold is hidden, as anomalies from a refitted season do.

    `folds` labels the observations, and `at(rows)` gives a row of their values for each fold.
    """

    folds: Array
    at: Callable[[Array], Array]


class SeriesModel(Predictor):
    """Predicts at sites that have times."""

    observations: Observations

    @property
    def steps_per_batch(self) -> int:
        """How many times `at_times` may be given before memory matters."""
        return 64

    @abstractmethod
    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        """A model of places alone whose predictions have a row for each of these times."""

    def cross_validate(self, progress: Progress = SILENT, most_steps: int = 2000) -> HeldOut:
        """With the variogram fitted to all the data. Large sets are scored on a sample of times."""
        return self.held_out(self.validated_steps(most_steps), progress)

    def validated_steps(self, most: int) -> Array:
        """A seeded sample of the observed times that is quick to hold out."""
        steps = self.observations.steps
        return steps[seeded_subset(len(steps), most)]

    @abstractmethod
    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """The observations at these times. Without itself, each is predicted from its `values`."""

    def held_out_notes(self) -> list[str]:
        """What a reader should know of how `held_out` treats what surrounds the kriging."""
        return []

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        """Another method's predictions of these rows' kriged values, each without its station,
        as predictions of the observations."""
        return prediction

    @abstractmethod
    def among_stations(self) -> Array:
        """The (places, places) covariances of what is kriged, at one time."""
