"""What every fitted model does: predict a mean and a variance at any sites."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from .arrays import Array, chunks
from .parallel import in_threads
from .progress import SILENT, Progress
from .samples import Samples, Sites


@dataclass(frozen=True, eq=False)
class Prediction:
    """Normal predictive distributions, the sites along the last axis.

    `details` holds further values per site, and `events` counts what was approximated.
    """

    mean: Array
    variance: Array
    details: dict[str, Array] = field(default_factory=dict)
    events: Counter[str] = field(default_factory=Counter)

    @classmethod
    def gather(cls, count: int, parts: Iterable[tuple[Array | slice, Prediction]]) -> Prediction:
        """Put parts in their rows. Rows that no part covers are NaN."""
        arrays: dict[str, Array] = {}
        events: Counter[str] = Counter()
        for rows, part in parts:
            events.update(part.events)
            for name, values in {
                "mean": part.mean,
                "variance": part.variance,
                **part.details,
            }.items():
                if name not in arrays:
                    arrays[name] = np.full((*values.shape[:-1], count), np.nan)
                arrays[name][..., rows] = values
        if not arrays:
            return cls(np.full(count, np.nan), np.full(count, np.nan))
        return cls(arrays.pop("mean"), arrays.pop("variance"), arrays, events)

    @classmethod
    def stack(cls, steps: Sequence[Prediction]) -> Prediction:
        """A row for each of several times at the same sites."""
        events = sum((step.events for step in steps), Counter[str]())
        return cls(
            np.stack([s.mean for s in steps]), np.stack([s.variance for s in steps]), {}, events
        )

    def shifted(self, level: float) -> Prediction:
        return replace(self, mean=self.mean + level)

    def take(self, rows: Array | slice) -> Prediction:
        details = {name: values[..., rows] for name, values in self.details.items()}
        return Prediction(self.mean[..., rows], self.variance[..., rows], details, self.events)


class Predictor(ABC):
    """A fitted model. It is picklable, and threads may share it."""

    @property
    def batch_size(self) -> int:
        """About how many sites it predicts in a few tenths of a second."""
        return 2**14

    @abstractmethod
    def predict(self, sites: Sites) -> Prediction:
        """The predictive mean and variance at each site."""

    def predict_mean(self, sites: Sites) -> Prediction:
        """As `predict`, but the variance may be NaN where that saves time."""
        return self.predict(sites)


class SpatialModel(Predictor):
    """A model fitted to one value per position."""

    samples: Samples
    #: Whether `leave_one_out` fits the variogram again without the point left out.
    refits_each_point = False

    @abstractmethod
    def leave_one_out(self, progress: Progress = SILENT) -> Prediction:
        """Each sample predicted from the others."""


class Method(Protocol):
    """The settings of an interpolation method."""

    def fit(self, samples: Samples, progress: Progress = SILENT) -> SpatialModel: ...


def predict_many(model: Predictor, sites: Sites, progress: Progress = SILENT) -> Prediction:
    """Predict on threads, in batches. Sites that lack a position, covariate or time get NaN."""
    rows = np.flatnonzero(sites.usable())
    if sites.times is not None:
        rows = rows[np.argsort(sites.times[rows], kind="stable")]
    batches = [rows[part] for part in chunks(len(rows), model.batch_size)]
    results = in_threads(lambda batch: model.predict(sites.take(batch)), batches, progress)
    return Prediction.gather(len(sites), zip(batches, list(results)))
