"""The step that measures distances around barriers, for any method and the steps around it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, is_dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..barriers.placing import (
    blanked,
    lifted,
    space_around,
    spherical_refusal,
    usable,
)
from ..barriers.shapes import AUTOMATIC, Barriers
from ..barriers.space import BarrierSpace
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..methods.cokriging import Cokriging
from ..results.decisions import Decisions
from ..results.errors import ErrorCovariance
from ..results.model import Method, Model
from ..results.predictor import Parts
from ..runtime.arrays import Array, are_parted, unlifted
from ..runtime.progress import LOGGED, SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from .barrier_trial import Evidence, strength_evidence
from .step import CoordinateWrapper, Memo, Step, merged
from .transform import Transformed


@dataclass(frozen=True, eq=False)
class AroundBarriers(Step):
    """Fit the method with its distances measured around the barriers. It is the outermost step.

    The `space` rests on the samples' positions alone. Once it is laid out, folds share it, and each
    chooses only its own strength.
    """

    barriers: Barriers
    space: BarrierSpace | None = None
    _evidence: Evidence = ()
    _memo: Memo = field(default_factory=Memo, repr=False)
    _SHARES = (0.1, 0.0)

    def laid_out(self, samples: Samples, progress: Progress) -> tuple[AroundBarriers, Array]:
        """Return the step with its space, and which of the samples it can use."""
        space = self.space or space_around(self.barriers, samples, progress)
        step = replace(self, barriers=self.barriers.given_in(samples.axes.frame.crs), space=space)
        return step, usable(space, samples.coords, samples.axes.frame, SILENT)

    def decided(self, samples: Samples, progress: Progress) -> Step:
        step, is_kept = self.laid_out(samples, progress.part(0, 0.5))
        samples = samples if is_kept.all() else samples.take(is_kept)
        if not is_kept.all():
            samples.require_variation(2 if self.traits.is_given else None)
        _require_possible(self.innermost, lifted(samples, step._space).coords)
        if self.barriers.strength == AUTOMATIC:
            trial = partial(step._tried, samples, progress.part(0.5, 1).quiet())
            evidence = self._memo.of(samples, self.traits.degree, trial)
            strength = max(evidence, key=lambda pair: round(pair[1], 6))[0]
            space, barriers = replace(step._space, strength=strength), step.barriers
            step = replace(step, barriers=barriers.with_strength(strength), space=space)
            step = replace(step, _evidence=evidence)
            progress.info(step.decisions.strength_text())
        if isinstance(method := self.innermost, Cokriging):
            return step.around(_with_lifted_secondaries(method, samples, step._space, progress))
        return step

    def applied(self, samples: Samples) -> Samples:
        return lifted(self._kept(samples), self._space)

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        return BarrierModel.of(model, self._space, self.recorded(model.decisions))

    def recorded(self, decisions: Decisions) -> Decisions:
        return replace(decisions, barriers=self.barriers, strength_evidence=self._evidence)

    @property
    def _space(self) -> BarrierSpace:
        if self.space is None:
            raise RuntimeError("The barriers have not been laid out.")
        return self.space

    def _kept(self, samples: Samples) -> Samples:
        is_kept = self.laid_out(samples, SILENT)[1]
        return samples if is_kept.all() else samples.take(is_kept)

    def _tried(self, samples: Samples, progress: Progress) -> Evidence:
        """Try the strengths on the scale that suits the values alone, as covariates are tried."""
        samples, stages = samples.with_covariates([]), progress.split(1, 2)
        if scale := self.find(Transformed):
            samples = scale.chosen(lifted(samples, self._space), stages[0])[0].samples(samples)
        return strength_evidence(samples, self._space, self.traits.degree, stages[1])


def without_barriers(method: Any) -> Any:
    """Return the same chain with straight distances."""
    if not isinstance(method, AroundBarriers):
        return method
    inner = method.innermost
    if isinstance(inner, Cokriging):
        flat = (replace(each, coords=unlifted(each.coords)) for each in inner.secondaries)
        hidden = None if inner.hidden_among is None else unlifted(inner.hidden_among)
        return method.around(replace(inner, secondaries=tuple(flat), hidden_among=hidden)).method
    return method.method


def on_open_ground(
    method: Method, samples: Samples, progress: Progress
) -> tuple[Method, Samples, Array]:
    """Lay out any barriers. Return the method, the samples that it can use, and their mask."""
    if not isinstance(method, AroundBarriers):
        return method, samples, np.ones(len(samples), bool)
    samples = merged(samples, progress)[0]
    step, is_kept = method.laid_out(samples, progress)
    return step, samples if is_kept.all() else samples.take(is_kept), is_kept


def _settings(value: Any) -> Iterator[Any]:
    """Yield a method and all that its settings hold, however deeply, but no variogram in time."""
    yield value
    if isinstance(value, tuple):
        parts = list(value)
    elif is_dataclass(value) and not isinstance(value, Samples):
        parts = [getattr(value, each.name) for each in fields(value) if each.name != "time"]
    else:
        parts = []
    for part in parts:
        yield from _settings(part)


def _require_possible(method: Method, coords: Array) -> None:
    name = tr("barriers")
    if method.traits.is_deformed:
        raise cannot_combine(name, tr("a deformed space"), tr("Clear one or the other."))
    for each in _settings(method):
        if getattr(each, "block_size", None):
            remedy = tr("A block could lie on both sides. Use Means and totals by area instead.")
            raise cannot_combine(name, tr("block kriging"), remedy)
        if getattr(each, "as_published", False) and are_parted(coords):
            remedy = tr("Its spherical variogram is not valid there. Use the default procedure.")
            raise cannot_combine(name, tr("Haas's procedure"), remedy)
        is_spherical = isinstance(shape := getattr(each, "shape", ""), str) and shape == "spherical"
        if is_spherical and are_parted(coords):
            raise spherical_refusal()


def _with_lifted_secondaries(
    method: Cokriging, samples: Samples, space: BarrierSpace, progress: Progress
) -> Cokriging:
    method, frame, moved = method.in_frame(samples.axes.frame), samples.axes.frame, []
    for each in method.secondaries:
        is_kept = usable(space, unlifted(each.coords), frame, progress)
        moved.append(lifted(each.take(is_kept), space))
        moved[-1].require_variation(2)
    hidden = None if method.hidden_among is None else space(unlifted(method.hidden_among))
    return replace(method, secondaries=tuple(moved), hidden_among=hidden)


@dataclass(frozen=True, eq=False)
class BarrierModel(CoordinateWrapper):
    """Its samples and sites are on the map, and those of the `model` inside are lifted."""

    space: BarrierSpace
    own_measured: Samples
    record: Decisions

    @classmethod
    def of(cls, model: Model, space: BarrierSpace, record: Decisions) -> BarrierModel:
        """Wrap a model that was fitted to lifted samples."""
        return cls(model, _on_the_map(model.samples), space, _on_the_map(model.measured), record)

    @property
    def measured(self) -> Samples:
        return self.own_measured

    @property
    def decisions(self) -> Decisions:
        return self.record

    @property
    def barriers(self) -> BarrierSpace:
        return self.space

    def sites(self, given: Any, progress: Progress = LOGGED) -> Sites:
        sites = super().sites(given)
        return replace(sites, coords=blanked(self.space, sites.coords, progress))

    def predict(self, sites: Sites) -> Prediction:
        return self.model.predict(self._moved(sites))

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.model.predict_mean(self._moved(sites))

    def error_covariance(self) -> ErrorCovariance:
        return replace(self.model.error_covariance(), barriers=self.space)

    def variograms_at(self, coords: Array) -> Iterator[tuple[Array, Variogram]]:
        return self.model.variograms_at(self.space(coords))

    def parts(self) -> Parts:
        entries, arrays = self.model.parts()
        return {**entries, "version": 3}, {**arrays, **self.space.arrays()}

    def _moved(self, sites: Sites) -> Sites:
        return replace(sites, coords=self.space(sites.coords))


def _on_the_map(samples: Samples) -> Samples:
    if isinstance(samples, Observations):
        return replace(samples, places=unlifted(samples.places).copy())
    return replace(samples, coords=unlifted(samples.coords).copy())


def with_saved_barriers(model: Model, arrays: Any) -> Model:
    """Put a saved model inside the barriers that were saved with it, if any."""
    if "barrier_numbers" not in arrays:
        return model
    return BarrierModel.of(model, BarrierSpace.from_arrays(arrays), model.decisions)
