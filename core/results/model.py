"""What every fitted model does: predict at any sites, explain a prediction, and save itself."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable, Protocol

import numpy as np

from ..covariance.deformation import Deformation
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..fitting.sample import SampleVariogram
from ..kriging.search import NeighbourSearch
from ..runtime.arrays import Array, chunks, compact_batches
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .response import Response

#: A model as it is saved: JSON entries, and named arrays.
Parts = tuple[dict[str, Any], dict[str, Array]]


@dataclass(frozen=True, eq=False)
class Explanation:
    """Why a place has its value. `rows` index the model's samples; `radius` is the window's."""

    rows: Array
    weights: Array
    radius: float | None
    variogram: Variogram
    sample: SampleVariogram
    #: Whether the window's variogram is still rising at its longest lag.
    has_no_sill: bool = False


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

    @abstractmethod
    def predict(self, sites: Sites) -> Prediction:
        """The predictive mean and variance at each site."""

    def predict_mean(self, sites: Sites) -> Prediction:
        """As `predict`, but the variance may be NaN where that saves time."""
        return self.predict(sites)

    def parts(self) -> Parts:
        """What is saved of it. The entry "method" names the one of `READERS` that reads this."""
        raise NotImplementedError


Reader = Callable[[Record, Any, Response], Predictor]
#: Each makes, from saved entries and arrays, a model that predicts as the saved one did.
READERS: dict[str, Reader] = {}


def reads(method: str) -> Callable[[Reader], Reader]:
    """Register the reader of a method's `parts`."""
    return lambda reader: READERS.setdefault(method, reader)


class SpatialModel(Predictor):
    """A model fitted to one value per position."""

    samples: Samples
    #: Whether `leave_one_out` fits the variogram again without the point left out.
    refits_each_point = False

    @property
    def block_size(self) -> float | None:
        """The side of the squares whose means it predicts."""
        return None

    @cached_property
    def search(self) -> NeighbourSearch:
        """Of its samples."""
        return NeighbourSearch.of(self.samples.coords)

    def leave_one_out(self, progress: Progress = SILENT) -> Prediction:
        """Each sample predicted from the others, at a point and with its measurement error."""
        ready = self.for_validation(progress.part(0, 0.5))
        return ready.leave_rows_out(np.arange(len(self.samples)), progress.part(0.5, 1))

    def approximation(self) -> SpatialModel:
        """A model with nearly the same leave-one-out errors, and quicker for scattered rows."""
        return self

    def for_validation(self, progress: Progress) -> SpatialModel:
        """With any costly refits that `leave_rows_out` needs for an honest score."""
        return self

    def leave_rows_out(self, rows: Array, progress: Progress = SILENT) -> Prediction:
        """As `leave_one_out`, for some of the samples."""
        size = 256 if self.refits_each_point else max(256, self.batch_size // 16)
        return at_rows(self.left_out, rows, self.samples.coords, size, progress)

    @abstractmethod
    def left_out(self, rows: Array) -> Prediction:
        """One batch of `leave_rows_out`."""

    def stationary(self) -> Any:
        """Kriging with one model for the whole map, whose errors are correlated as its own are."""
        raise NotImplementedError

    def explain(self, site: Sites) -> Explanation:
        """The samples, weights and variogram behind the prediction at one site."""
        raise NotImplementedError

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        """Rows of these places, and the variogram that serves them: one for all, or a stack."""
        raise NotImplementedError


class Method(Protocol):
    """The settings of an interpolation method."""

    def fit(self, samples: Samples, progress: Progress = SILENT) -> SpatialModel:
        """Estimate whatever the settings leave open."""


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
        batches = compact_batches(rows, sites.coords, min(model.batch_size, 2**12))
    else:
        rows = rows[np.argsort(sites.times[rows], kind="stable")]
        batches = [rows[part] for part in chunks(len(rows), model.batch_size)]
    return _in_batches(
        lambda batch: model.predict(sites.take(batch)), batches, len(sites), progress
    )
