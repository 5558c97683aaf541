"""Maps of the mean or the sum of a series over periods, such as months.

With s the standard errors at a period's n times and R the correlations of those errors, the mean
has the variance s' R s / n^2. After a transform, its interval is that of the normal variable that
transforms back to the same mean and variance.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Sites
from ..runtime.arrays import Array, chunks
from ..runtime.errors import InputError
from ..runtime.linalg import matmul
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .errors import ErrorCovariance
from .model import Model
from .predictor import AtTimes, Predictor
from .summary import Summary

# Each time's system is a square of the stations. So many entries in all take 1 GB.
_MOST_ENTRIES, _MOST_TIMES = 1.25e8, 4000
# One batch of a period's values then takes 16 MB.
_MOST_VALUES = 2**21
_QUANTITIES = ("pred", "stderr", "lower", "upper", "median", "width")


def at_all_times(model: Model, times: Array, progress: Progress) -> Predictor:
    """Return a predictor of all these times at once, or refuse more than memory can hold."""
    most = int(min(_MOST_ENTRIES / len(model.observations.places) ** 2, _MOST_TIMES))
    if len(times) > most:
        raise InputError(
            tr(
                "{count} times must be mapped together, and the limit for so many stations is "
                "{most}. Use shorter periods, or a longer time step."
            ).format(count=len(times), most=most)
        )
    parts = progress.stages(chunks(len(times), model.steps_per_batch))
    maps = [(steps, model.at_times(times[steps], stage)) for steps, stage in parts]
    return AtTimes(partial(_joined, maps), maps[0][1].batch_size)


def _joined(maps: list[tuple[slice, Predictor]], sites: Sites) -> Prediction:
    return Prediction.joined([each.predict(sites.at_step(steps)) for steps, each in maps])


class AsComputed(Summary):
    """It passes on the quantities that a predictor of periods or slices has computed itself."""

    def needs_variance(self, quantities: Iterable[str]) -> bool:
        return True

    def of(self, prediction: Prediction, quantities: Iterable[str]) -> dict[str, Array]:
        return {name: prediction.details[name] for name in quantities}


@dataclass(frozen=True, eq=False)
class OverPeriods:
    """A `model` of series, whose times are the first of the periods that `labels` give `times`."""

    model: Model
    errors: ErrorCovariance
    times: Array
    labels: Array
    is_sum: bool
    own_summary: Summary

    @classmethod
    def of(
        cls, model: Model, times: Array, labels: Array, is_sum: bool, summary: Summary
    ) -> OverPeriods:
        """The threshold of `summary` applies to the sum or the mean, and its bounds to a value."""
        return cls(model, model.error_covariance(), times, labels, is_sum, summary)

    @property
    def firsts(self) -> Array:
        """The first time of each period."""
        return self.times[np.sort(np.unique(self.labels, return_index=True)[1])]

    @property
    def summary(self) -> Summary:
        """It passes on the quantities that each period's predictor has computed."""
        return AsComputed()

    @property
    def steps_per_batch(self) -> int:
        """One period is mapped at a time."""
        return 1

    def times_within(self, times: Array) -> Array:
        """Return all the times of the one period that begins at this time."""
        return self.times[self.labels == self.labels[self.times == times[0]]]

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        """Return the predictor of the one period that begins at this time."""
        own = self.times_within(times)
        maps, related = (
            at_all_times(self.model, own, progress),
            self.errors.correlations_in_time(own, own),
        )
        longest = np.unique(self.labels, return_counts=True)[1].max()
        size = min(maps.batch_size, _MOST_VALUES // longest)
        return AtTimes(partial(self._period, maps, related), size)

    def _period(self, maps: Predictor, related: Array, sites: Sites) -> Prediction:
        summary, found = self.own_summary, maps.predict(sites)
        steps, count = summary.of(found, ("pred", "stderr")), len(related)
        mean, scale = steps["pred"].mean(axis=0), count if self.is_sum else 1
        variance = np.sum(steps["stderr"] * matmul(related, steps["stderr"]), axis=0) / count**2
        transform, threshold = summary.transform, summary.threshold
        whole = transform.of_average(mean, variance)
        results = {**summary.of(whole, _QUANTITIES), "pred": mean, "stderr": np.sqrt(variance)}
        details = {name: scale * values[None] for name, values in results.items()}
        if threshold is not None:
            chances = replace(summary, threshold=threshold / scale).of(whole, ["p_exceed"])
            details["p_exceed"] = chances["p_exceed"][None]
        return Prediction(details["pred"], details["stderr"] ** 2, details, found.events)
