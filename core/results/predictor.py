"""Anything that predicts at sites, and how many sites are shared among threads."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..barriers.space import BarrierSpace
from ..covariance.deformation import Deformation
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Sites
from ..runtime.arrays import Array, chunks, compact_batches
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .response import Response

#: A model as it is saved: JSON entries, and named arrays.
Parts = tuple[dict[str, Any], dict[str, Array]]


class Predictor(ABC):
    """A fitted model. It is picklable, and threads may share it."""

    @property
    def batch_size(self) -> int:
        """About how many sites it predicts in a few tenths of a second."""
        return 2**14

    @property
    def warp(self) -> Deformation | None:
        """The deformation that it rests on, if any."""
        return None

    @property
    def barriers(self) -> BarrierSpace | None:
        """The space in which it measures distances around barriers, if it does."""
        return None

    @abstractmethod
    def predict(self, sites: Sites) -> Prediction:
        """The predictive mean and variance at each site."""

    def predict_mean(self, sites: Sites) -> Prediction:
        """Do what `predict` does, but leave the variance NaN where that saves time."""
        return self.predict(sites)

    def parts(self) -> Parts:
        """What is saved of it. The entry "method" names the one of `READERS` that reads this."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class AtTimes(Predictor):
    """A model of series, fixed at some times: its predictions have a row for each of them.

    `steps` must be picklable, such as a `partial` of a model's method.
    """

    steps: Callable[[Sites], Prediction]
    size: int

    @property
    def batch_size(self) -> int:
        return self.size

    def predict(self, sites: Sites) -> Prediction:
        return self.steps(sites)


Reader = Callable[[Record, Any, Response], Predictor]
#: Each makes, from saved entries and arrays, a model that predicts as the saved one did.
READERS: dict[str, Reader] = {}


def reads(method: str) -> Callable[[Reader], Reader]:
    """Register the reader of a method's `parts`."""
    return lambda reader: READERS.setdefault(method, reader)


def at_rows(
    predict: Callable[[Array], Prediction],
    rows: Array,
    points: Array,
    size: int,
    progress: Progress,
) -> Prediction:
    """Predict these rows of `points` on threads, in compact batches of about this size."""
    batches = compact_batches(np.arange(len(rows)), points[rows], size)
    return _in_batches(lambda batch: predict(rows[batch]), batches, len(rows), progress)


def _in_batches(
    predict: Callable[[Array], Prediction], batches: list[Array], count: int, progress: Progress
) -> Prediction:
    return Prediction.gather(count, zip(batches, list(in_threads(predict, batches, progress))))


def predict_many(model: Predictor, sites: Sites, progress: Progress = SILENT) -> Prediction:
    """Predict on threads, in batches. Sites that lack a position, covariate or time get NaN."""
    rows = np.flatnonzero(sites.usable())
    if sites.times is None:
        # Scattered sites cost more than a raster's cells, and several batches share the cores.
        batches = compact_batches(
            rows, sites.coords, min(model.batch_size, max(2**12, len(rows) // 7))
        )
    else:
        rows = rows[np.argsort(sites.times[rows], kind="stable")]
        batches = [rows[part] for part in chunks(len(rows), model.batch_size)]
    return _in_batches(
        lambda batch: model.predict(sites.take(batch)), batches, len(sites), progress
    )
