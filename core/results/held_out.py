"""The closed-form validation of series: each value without its station, and without itself."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..data.prediction import Prediction
from ..runtime.arrays import Array


@dataclass(frozen=True, eq=False)
class HeldOut:
    """Predictions of the observations in `rows`: without their station, and without themselves."""

    rows: Array
    without_station: Prediction
    without_observation: Prediction

    @classmethod
    def joined(cls, parts: list[HeldOut]) -> HeldOut:
        """Put the parts together, with their rows in ascending order."""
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
