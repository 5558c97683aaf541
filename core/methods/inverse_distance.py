"""Inverse-distance weighting: the baseline that kriging has to beat."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..results.model import Model, Traits, one_value_per_place
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import later, tr


@dataclass(frozen=True)
class InverseDistance:
    """Inverse-distance weighting, which takes no covariates and no measurement errors.

    It has no variance of its own, so its mean squared leave-one-out error serves everywhere.

    Parameters
    ----------
    power : float
        A weight falls with this power of the distance.
    neighbours : int
        How many of the nearest samples count.

    Examples
    --------
    >>> samples = Samples([[0, 0], [2, 0], [0, 9], [9, 9], [9, 0]], [1, 3, 5, 7, 9])
    >>> model = InverseDistance(neighbours=2).fit(samples)
    >>> model.predict(Sites([[1, 0]])).mean.round(3).tolist()
    [2.0]
    """

    power: float = 2.0
    neighbours: int = 12

    @property
    def traits(self) -> Traits:
        """Nothing automatic is added to a baseline."""
        return Traits(is_given=True)

    def fit(self, samples: Samples, progress: Progress = SILENT) -> InverseDistanceModel:
        """Index the samples, and measure the leave-one-out error."""
        samples = one_value_per_place(samples, InverseDistanceModel.TITLE).completed()
        samples.require_variation()
        if samples.errors is not None or samples.covariates.size:
            other = tr("covariates") if samples.covariates.size else tr("measurement error")
            raise cannot_combine(tr(InverseDistanceModel.TITLE), other, tr("Use kriging."))
        model = InverseDistanceModel(self, samples, 0.0)
        errors = model.leave_one_out(progress).mean - samples.values
        return replace(model, variance=float(np.mean(errors**2)))


@dataclass(frozen=True, eq=False)
class InverseDistanceModel(Model):
    """What `InverseDistance.fit` returns."""

    method: InverseDistance
    samples: Samples
    variance: float

    TITLE = later("Inverse distance")

    def held_out_notes(self) -> list[str]:
        return []

    def predict(self, sites: Sites) -> Prediction:
        return self._average(*self.search.nearest(sites.coords, self._count))

    def left_out(self, rows: Array) -> Prediction:
        return self._average(*self.search.nearest(self.samples.coords[rows], self._count, rows))

    @property
    def _count(self) -> int:
        return min(self.method.neighbours, len(self.samples) - 1)

    def _average(self, lags: Array, rows: Array) -> Prediction:
        mean = inverse_distance_means(self.method.power, lags, self.samples.values[rows])
        return Prediction(mean, np.full(len(mean), self.variance))


def inverse_distance_means(power: float, lags: Array, values: Array) -> Array:
    """Return the weighted mean of each row of values. One at an infinite lag has no weight."""
    furthest = np.max(lags, axis=1, keepdims=True, where=lags < np.inf, initial=1e-300)
    weights = np.maximum(lags / furthest, 1e-12) ** -power
    return np.sum(weights * values, axis=1) / weights.sum(axis=1)
