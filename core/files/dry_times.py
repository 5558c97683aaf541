"""Results of version 2 mapped a time at which every station had the lowest value as that value.

Inspect must give what their rasters hold, so such a file is read into this model.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Sites
from ..procedure.step import Wrapper
from ..results.predictor import AtTimes, Predictor
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress

# That version asked for so many dry stations.
_FEWEST_DRY = 3


@dataclass(frozen=True, eq=False)
class DryTimesModel(Wrapper):
    """Any model of series, which is sure of its lowest value at the dry times."""

    def predict(self, sites: Sites) -> Prediction:
        is_dry = self.is_dry(self.observations.times_of(sites))
        return self._dried(self.model.predict(sites), is_dry)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        inner = self.model.at_times(times, progress)
        return AtTimes(partial(self._steps, inner, self.is_dry(times)[:, None]), inner.batch_size)

    def is_dry(self, times: Array) -> Array:
        """Return whether enough stations reported at each time, and all had the lowest value."""
        data = self.observations
        first, last = (np.searchsorted(data.times, times, side) for side in ("left", "right"))
        wet = data.count_above_lowest
        return (wet[last] == wet[first]) & (last - first >= _FEWEST_DRY)

    def _steps(self, inner: Predictor, is_dry: Array, sites: Sites) -> Prediction:
        return self._dried(inner.predict(sites), is_dry)

    def _dried(self, found: Prediction, is_dry: Array) -> Prediction:
        if not is_dry.any():
            return found
        lagrange = None if found.lagrange is None else np.where(is_dry, 0, found.lagrange)
        mean, variance = np.where(is_dry, self.samples.values.min(), found.mean), found.variance
        return replace(found, mean=mean, variance=np.where(is_dry, 0, variance), lagrange=lagrange)
