"""A step wraps a method and is itself a method, and its model wraps that method's model."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable, ClassVar, TypeVar

import numpy as np

from ..covariance.deformation import Deformation
from ..covariance.variogram import Variogram
from ..data.depth.boreholes import log_boreholes
from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import STRETCHES, Observations, merge_repeated
from ..fitting.effects.effect import FittedEffect
from ..results.decisions import Decisions
from ..results.errors import ErrorCovariance
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Explanation, Method, Model, Traits, require_samples
from ..results.predictor import AtTimes, Parts, Predictor
from ..results.summary import Summary
from ..runtime.arrays import Array, fingerprint
from ..runtime.progress import LOGGED, SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr

_Result = TypeVar("_Result")
_Kind = TypeVar("_Kind", bound="Step")


@dataclass(frozen=True, eq=False)
class Step:
    """Something that is done around a method, such as a transform.

    A step may make a choice from the data (`decided`), change the samples that the method is
    fitted to (`applied`), and change the method's predictions (`wrapped`).

    Parameters
    ----------
    method : Method
        What it wraps: a method, or a further step.

    Examples
    --------
    >>> from warpkrige.core import Kriging, MovingWindow, automatic
    >>> type(automatic(Kriging()).around(MovingWindow()).innermost).__name__
    'MovingWindow'
    """

    method: Method
    #: The shares of the progress bar for deciding and for wrapping; the method has the rest.
    _SHARES: ClassVar[tuple[float, float]] = (0.0, 0.0)

    def fit(self, samples: Samples, progress: Progress = LOGGED) -> Model:
        """Make the open choices, fit the method, and return its model inside this step."""
        samples, (start, end) = merged(samples, progress)[0], self._SHARES
        step = self.decided(samples, progress.part(0, start))
        model = step.method.fit(step.applied(samples), progress.part(start, 1 - end))
        return step.wrapped(model, samples, progress.part(1 - end, 1))

    def settled(self, samples: Samples, progress: Progress = SILENT) -> tuple[Step, Samples]:
        """Make the choices of every step without fitting the method.

        Return the chain with nothing left open, and the samples as its method will get them.
        """
        samples = merged(samples, progress)[0]
        step = self.decided(samples, progress.part(0, 0.5))
        if not isinstance(step.method, Step):
            return step, step.applied(samples)
        inner, prepared = step.method.settled(step.applied(samples), progress.part(0.5, 1))
        return replace(step, method=inner), prepared

    def around(self, method: Method) -> Step:
        """Return the same steps around another method."""
        inner = self.method.around(method) if isinstance(self.method, Step) else method
        return replace(self, method=inner)

    def serving(self, times: Array) -> Step:
        """Return the chain for a series model that will only be asked about these times."""
        inner = self.method
        return replace(self, method=inner.serving(times)) if isinstance(inner, Step) else self

    def find(self, kind: type[_Kind]) -> _Kind | None:
        """Return the outermost step of this class, if the chain has one."""
        if isinstance(self, kind):
            return self
        return self.method.find(kind) if isinstance(self.method, Step) else None

    @property
    def innermost(self) -> Any:
        """The method inside all the steps."""
        return self.method.innermost if isinstance(self.method, Step) else self.method

    @property
    def traits(self) -> Traits:
        """Those of the method inside."""
        return self.method.traits

    @property
    def decisions(self) -> Decisions:
        """What the steps have decided so far. After `settled`, that is everything."""
        inner = self.method.decisions if isinstance(self.method, Step) else Decisions()
        return self.recorded(inner)

    def decided(self, samples: Samples, progress: Progress) -> Step:
        """Return this step with its own choice made."""
        return self

    def applied(self, samples: Samples) -> Samples:
        """Return the samples as the method is to see them."""
        return samples

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        """Return the model of these samples, from the method's model of the `applied` ones."""
        return model

    def recorded(self, decisions: Decisions) -> Decisions:
        """Return the record with this step's own decision added."""
        return decisions


def merged(samples: Samples, progress: Progress) -> tuple[Samples, Array]:
    """Average repeats as the dialogs do. Also return the new row of each input row."""
    if require_samples(samples).is_merged:
        return samples, np.arange(len(samples))
    found, rows = merge_repeated(samples)
    if isinstance(found, Observations) and samples.station is None and found.is_one_track:
        found = found.by_stretches(STRETCHES)
    if samples.has_depths:
        log_boreholes(samples, found, rows, progress)
    elif count := len(samples) - len(found):
        text = tr("{count} points repeat another's position, and were merged with it by averaging.")
        progress.info(text.format(count=count))
    return found, rows


def require_one_scale(model: Model, step: str) -> None:
    """Refuse a transform inside a step that works in the units of the samples it is given."""
    if not model.summary.transform.is_identity:
        remedy = tr("Put the transform around the other steps, as `automatic` does.")
        raise cannot_combine(step, tr("a transform inside it"), remedy)


class Memo:
    """Remembers choices by the samples they were made from.

    Methods that are validated on the same folds share their steps, and so make each choice once.
    """

    def __init__(self) -> None:
        self._known: dict[tuple[bytes, str], Any] = {}

    def of(self, samples: Samples, settings: object, compute: Callable[[], _Result]) -> _Result:
        """Return what `compute` gives, or gave before for the same samples and settings."""
        if (key := (fingerprint(samples.arrays().values()), repr(settings))) not in self._known:
            self._known[key] = compute()
        return self._known[key]


@dataclass(frozen=True, eq=False)
class Wrapper(Model):
    """The model of a step. It leaves to the `model` inside whatever the step does not change."""

    model: Model
    samples: Samples

    @property
    def summary(self) -> Summary:
        return self.model.summary

    @property
    def decisions(self) -> Decisions:
        return self.model.decisions

    @property
    def innermost(self) -> Model:
        return self.model.innermost

    @property
    def batch_size(self) -> int:
        return self.model.batch_size

    @property
    def steps_per_batch(self) -> int:
        return self.model.steps_per_batch

    @property
    def block_size(self) -> float | None:
        return self.model.block_size

    @property
    def warp(self) -> Deformation | None:
        return self.model.warp

    @property
    def has_stationary_errors(self) -> bool:
        return self.model.has_stationary_errors

    @property
    def refits_each_point(self) -> bool:
        return self.model.refits_each_point

    @property
    def measured(self) -> Samples:
        return self.model.measured if self.samples is self.model.samples else self.samples

    def predict(self, sites: Sites) -> Prediction:
        return self.model.predict(sites)

    def with_own_covariates(self, sites: Sites) -> Sites:
        return self.model.with_own_covariates(sites)

    def for_innermost(self, sites: Sites) -> Sites:
        return self.model.for_innermost(sites)

    @property
    def effect(self) -> FittedEffect | None:
        return self.model.effect

    def error_covariance(self) -> ErrorCovariance:
        return self.model.error_covariance()

    def explain(self, site: Sites) -> Explanation:
        return self.model.explain(site)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        return self.model.variograms_at(coords)

    def parts(self) -> Parts:
        return self.model.parts()

    def left_out(self, rows: Array) -> Prediction:
        return self.model.left_out(rows)

    def held_out_notes(self) -> list[str]:
        return self.model.held_out_notes()

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        return self.model.at_times(times, progress)

    def validated_steps(self, most: int) -> Array:
        return self.model.validated_steps(most)

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        return self.model.held_out(steps, progress, values)

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        return self.model.from_kriged(prediction, rows)

    def among_stations(self) -> Array:
        return self.model.among_stations()

    def approximation(self) -> Model:
        return replace(self, model=self.model.approximation())

    def for_validation(self, progress: Progress) -> Model:
        return replace(self, model=self.model.for_validation(progress))


class CoordinateWrapper(Wrapper):
    """The model of a coordinate map. The `model` inside takes sites that have been moved."""

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        inner = self.model.at_times(times, progress)
        return AtTimes(partial(self._steps, inner), inner.batch_size)

    def explain(self, site: Sites) -> Explanation:
        return replace(self.model.explain(self._moved(site)), radius=None)

    def _steps(self, inner: Predictor, sites: Sites) -> Prediction:
        return inner.predict(self._moved(sites))

    @abstractmethod
    def _moved(self, sites: Sites) -> Sites:
        """Return the sites in the space where the model inside measures distances."""


class CalibratedWrapper(Wrapper):
    """A model whose step changes only its variances. `is_fitted` says that its variogram was."""

    is_fitted: bool

    @property
    def decisions(self) -> Decisions:
        return replace(self.model.decisions, is_calibrated=True, is_fitted=self.is_fitted)

    @property
    def has_stationary_errors(self) -> bool:
        return False

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.model.predict_mean(sites)
