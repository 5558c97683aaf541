"""Any spatial method, applied to each time of a series on its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations, step_counts
from ..kriging.drift import Trend
from ..methods.preparation.restoration import Level
from ..methods.window.method import MovingWindow
from ..results.decisions import Decisions
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Explanation, Method, Model, Traits, as_series
from ..results.predictor import AtTimes, Parts, Predictor, reads
from ..results.response import Response
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..runtime.text import later, tr
from .calibration import Calibrated
from .step import Step, require_one_scale

_TITLE = later("Each time on its own")
_NOT_FITTED = later(
    "{count} values are for a time with too few records to fit the method to, and were left empty."
)
_ALL_LIMITS = later(
    "{count} values are for a time at which every record is the same limit or tied value. They are "
    "given that value, with no error."
)
# A share of a limit that is far above rounding, and far below what any map shows.
_BEYOND = 1e-7
#: One value must be left out, and a mean and a variance need three more.
FEWEST_VALUES = 4
# The models of so many observations take a few hundred megabytes.
_MOST_KEPT = 200_000


@dataclass(frozen=True, eq=False)
class EachTime:
    """Fit a spatial method to each time on its own. A time with too few values is left empty.

    Parameters
    ----------
    method : Method
        Such as `MovingWindow()`. A transform belongs around this step, so that all times share it.
    maps_constants : bool
        Whether a time whose values are all equal is mapped as that value, and not left empty.

    Examples
    --------
    >>> from warpkrige.core import Kriging
    >>> coords = np.tile(np.random.default_rng(0).uniform(0, 10, (30, 2)), (2, 1))
    >>> day = np.arange(2).repeat(30)
    >>> model = EachTime(Kriging()).fit(Samples(coords, coords[:, 0] + 50 * day, times=day))
    >>> model.predict(Sites([[5, 5], [5, 5]], times=[0, 1])).mean.round().tolist()
    [5.0, 55.0]
    """

    method: Method
    maps_constants: bool = True

    @property
    def traits(self) -> Traits:
        """Those of the method inside."""
        return self.method.traits

    def fit(self, samples: Samples, progress: Progress = SILENT) -> EachTimeModel:
        """Fit the fullest time, so that a method that suits none fails now, and the rest later."""
        data = as_series(samples, _TITLE)
        starts = np.searchsorted(data.times, data.steps)
        varies = np.any(
            [
                np.maximum.reduceat(each, starts) > np.minimum.reduceat(each, starts)
                for each in (data.values, data.sides)
            ],
            axis=0,
        )
        # Limits that merely differ from each other are no variation.
        varies &= np.abs(np.add.reduceat(data.sides.astype(int), starts)) < step_counts(data)
        time = float(data.steps[np.argmax(step_counts(data) * (1 + 1e6 * varies))])
        example = self.method.fit(_of_time(data, time), progress)
        require_one_scale(example, tr(_TITLE))
        return EachTimeModel(data, self, example, {time: example})


@dataclass(frozen=True, eq=False)
class EachTimeModel(Model):
    """What `EachTime.fit` returns. `example` is the model of the time with the most values."""

    samples: Observations
    method: EachTime
    example: Model
    _fitted: dict[float, Model | None]

    TITLE = _TITLE

    @property
    def batch_size(self) -> int:
        return 128

    @property
    def steps_per_batch(self) -> int:
        return 16

    @property
    def decisions(self) -> Decisions:
        return self.example.decisions

    @property
    def block_size(self) -> float | None:
        return self.example.block_size

    def at(self, time: float, progress: Progress = SILENT) -> Model | None:
        """Return the model of one time, or None if the method cannot be fitted to it."""
        if time in self._fitted:
            return self._fitted[time]
        model, count = None, len(self.samples.rows_at(time))
        if count >= FEWEST_VALUES + self.samples.covariates.shape[1]:
            own = _of_time(self.samples, time)
            try:
                model = self.method.method.fit(own, progress.background())
            except InputError:
                is_constant = self.method.maps_constants and not (
                    np.ptp(own.values) or np.ptp(own.sides)
                )
                model = _level(own) if is_constant else None
        if len(self._fitted) * count < _MOST_KEPT:
            self._fitted[time] = model
        return model

    def explain(self, site: Sites) -> Explanation:
        time = float(self.samples.times_of(site)[0])
        model, rows = self.at(time), self.samples.rows_at(time)
        if model is None or isinstance(model, Level):
            return Explanation(rows, np.full(len(rows), 1 / len(rows)) if model else 0.0 * rows)
        found = model.explain(replace(site, times=None))
        return replace(found, rows=rows[found.rows])

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        return self.example.variograms_at(coords)

    def held_out_notes(self) -> list[str]:
        return self.example.held_out_notes()

    def parts(self) -> Parts:
        """Only moving windows are saved, by their settings: each time is fitted again when read."""
        method = self.method.method
        window: Any = method.innermost if isinstance(method, Step) else method
        entries = {"method": "each_time", "calibrated": window is not method}
        return {**entries, "window": asdict(window)}, self.samples.arrays()

    def predict(self, sites: Sites) -> Prediction:
        times = self.samples.times_of(sites)
        masks = {time: times == time for time in np.unique(times).tolist()}
        parts = ((rows, _predicted(self.at(t), sites.take(rows))) for t, rows in masks.items())
        return Prediction.gather(len(sites), parts)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        models = list(in_threads(partial(self.at, progress=progress), times.tolist(), progress))
        size = min((each.batch_size for each in models if each), default=2**14)
        return AtTimes(partial(_stacked, models), size)

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """Each time stands alone, so leaving out a station is leaving out its observation."""

        def at_time(time: float) -> HeldOut:
            rows, model = self.samples.rows_at(time), self.at(time, progress)
            found = model.leave_one_out() if model else Prediction.gather(len(rows), [])
            return HeldOut(rows, found, found)

        return HeldOut.joined(list(in_threads(at_time, steps.tolist(), progress)))


def _of_time(data: Observations, time: float) -> Samples:
    return replace(data.samples(data.rows_at(time)), is_merged=True)


def _level(own: Samples) -> Model:
    """Map equal limits as lying just beyond them, where a floor gives them its own value."""
    return Level(own.with_values(own.values + own.sides * _BEYOND * (np.abs(own.values) + _BEYOND)))


def _predicted(model: Model | None, sites: Sites) -> Prediction:
    if model is None:
        return replace(Prediction.gather(len(sites), []), events=Counter({_NOT_FITTED: len(sites)}))
    found = model.predict(replace(sites, times=None))
    if isinstance(model, Level) and model.samples.censoring is not None:
        found.events[_ALL_LIMITS] += len(sites)
    return found


def _stacked(models: list[Model | None], sites: Sites) -> Prediction:
    return Prediction.stack(
        [_predicted(each, sites.at_step(step)) for step, each in enumerate(models)]
    )


@reads("each_time")
def _read(record: Record, arrays: Any, response: Response) -> EachTimeModel:
    settings = {**record.record("window").entries, "trend": Trend(response.trend_degree)}
    window = MovingWindow(**settings)
    method = EachTime(Calibrated(window) if record.flag("calibrated") else window)
    return method.fit(Observations.from_arrays(arrays))
