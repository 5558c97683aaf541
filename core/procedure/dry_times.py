"""The step that maps a time at which every station has nothing, such as no rain, as nothing.

Kriging in time would carry some of the rain of the days before and after into such a day.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..results.decisions import Decisions
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Model
from ..results.predictor import AtTimes, Parts, Predictor
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .station_factors import suits_stations
from .step import Step, Wrapper

# One or two dry gauges say little about the places between them.
_FEWEST_DRY = 3


@dataclass(frozen=True, eq=False)
class DryTimes(Step):
    """`level` is the value that means nothing. By default it is the lowest of a network's."""

    level: float | None = None

    def decided(self, samples: Samples, progress: Progress) -> Step:
        is_open = self.level is None and samples.has_times
        if is_open and suits_stations(Observations.of(samples)):
            return replace(self, level=float(samples.values.min()))
        return self

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        if self.level is None or not samples.has_times:
            return model
        dried = DryTimesModel(model, model.samples, self.level)
        if dried.decisions.dry_steps:
            progress.info(dried.decisions.dry_text())
        return dried

    def recorded(self, decisions: Decisions) -> Decisions:
        return replace(decisions, dry_level=self.level)


@dataclass(frozen=True, eq=False)
class DryTimesModel(Wrapper):
    """Any model of series, which is sure of the `level` at the dry times."""

    level: float

    @property
    def decisions(self) -> Decisions:
        count = int(self.is_dry(self.observations.steps).sum())
        return replace(self.model.decisions, dry_level=self.level, dry_steps=count)

    @property
    def has_stationary_errors(self) -> bool:
        return False

    def predict(self, sites: Sites) -> Prediction:
        is_dry = self.is_dry(self.observations.times_of(sites))
        return self._dried(self.model.predict(sites), is_dry)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        inner = self.model.at_times(times, progress)
        return AtTimes(partial(self._steps, inner, self.is_dry(times)[:, None]), inner.batch_size)

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        held = self.model.held_out(steps, progress, values)
        is_dry = self._is_dry_without(held.rows)
        both = (self._dried(e, is_dry) for e in (held.without_station, held.without_observation))
        return HeldOut(held.rows, *both)

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        return self._dried(self.model.from_kriged(prediction, rows), self._is_dry_without(rows))

    def parts(self) -> Parts:
        entries, arrays = self.model.parts()
        return {**entries, "dry_level": self.level}, arrays

    def is_dry(self, times: Array) -> Array:
        """Return whether enough stations reported at each time, and all of them the level."""
        wet, count = self._counts(times)
        return (wet == 0) & (count >= _FEWEST_DRY)

    def _is_dry_without(self, rows: Array) -> Array:
        wet, count = self._counts(self.observations.times[rows])
        return (wet == np.diff(self._wet_before)[rows]) & (count > _FEWEST_DRY)

    def _counts(self, times: Array) -> tuple[Array, Array]:
        first, last = (
            np.searchsorted(self.observations.times, times, s) for s in ("left", "right")
        )
        return self._wet_before[last] - self._wet_before[first], last - first

    @cached_property
    def _transformed(self) -> float:
        return float(self.summary.transform.forward_limit(np.array(self.level)))

    @cached_property
    def _wet_before(self) -> Array:
        """How many values differ from the level, before each row and after the last."""
        data = self.observations
        return np.append(0, np.cumsum(np.abs(data.values - self._transformed) > data.rounding))

    def _steps(self, inner: Predictor, is_dry: Array, sites: Sites) -> Prediction:
        return self._dried(inner.predict(sites), is_dry)

    def _dried(self, found: Prediction, is_dry: Array) -> Prediction:
        if not is_dry.any():
            return found
        lagrange = None if found.lagrange is None else np.where(is_dry, 0, found.lagrange)
        mean, variance = np.where(is_dry, self._transformed, found.mean), found.variance
        return replace(found, mean=mean, variance=np.where(is_dry, 0, variance), lagrange=lagrange)
