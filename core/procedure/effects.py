"""The step that takes the covariates' nonlinear effect out of the values, and puts it back."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..covariance.covariates import BackgroundCovariance, CovariateStructure
from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..data.series.observations import places_of
from ..fitting.effects.effect import MOST_ROWS, FittedEffect
from ..fitting.effects.table import EffectTable
from ..results.decisions import Decisions
from ..results.errors import ErrorCovariance
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Explanation, Model
from ..results.predictor import AtTimes, Parts, Predictor
from ..runtime.arrays import Array, chunks
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .step import Memo, Step, Wrapper, require_one_scale

# The functions of so many sites take some tens of megabytes.
_SITES = 4096


@dataclass(frozen=True, eq=False)
class NonlinearEffect(Step):
    """Fit the method to what the effect leaves. `ChoosingCovariates` puts this step in a chain.

    The method keeps the covariates numbered in `drift` as a linear drift of its own. Series need
    that for slopes that change from time to time.
    """

    structure: CovariateStructure
    background: BackgroundCovariance
    degree: int = 0
    drift: tuple[int, ...] = ()
    _memo: Memo = field(default_factory=Memo, repr=False)
    _SHARES = (0.15, 0.0)

    def decided(self, samples: Samples, progress: Progress) -> Step:
        self._fitted(samples, progress)
        return self

    def applied(self, samples: Samples) -> Samples:
        left = samples.with_values(samples.values - self._fitted(samples, SILENT)[1])
        left = replace(left, axes=replace(left.axes, is_residual=True))
        return left.with_covariates(list(self.drift))

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        require_one_scale(model, tr("nonlinear effects"))
        columns = np.isin(samples.covariate_sources(), self.drift)
        return EffectModel(model, samples, *self._fitted(samples, progress), columns, self.degree)

    def recorded(self, decisions: Decisions) -> Decisions:
        return replace(decisions, is_nonlinear=True)

    def _fitted(self, samples: Samples, progress: Progress) -> tuple[FittedEffect, Array]:
        def fit() -> tuple[FittedEffect, Array]:
            table = EffectTable.of(samples, self.degree).with_slopes(self.drift)
            if len(table.samples) > MOST_ROWS:
                text = tr(
                    "The covariates' effect is estimated from about {used} of {count} values."
                )
                progress.info(text.format(used=MOST_ROWS, count=len(table.samples)))
            return _with_values(table, samples, self.structure, self.background, progress)

        return self._memo.of(samples, self.degree, fit)


def _with_values(
    table: EffectTable,
    samples: Samples,
    structure: CovariateStructure,
    background: BackgroundCovariance,
    progress: Progress,
) -> tuple[FittedEffect, Array]:
    """Return the effect, and its value at each sample."""
    effect = FittedEffect.of(table, structure, background, progress.part(0, 0.7))
    rows = table.samples

    def mean(part: slice) -> Array:
        return effect.mean(rows.coords[part], rows.covariates[part])

    values = np.concatenate([*in_threads(mean, chunks(len(rows), _SITES), progress.part(0.7, 1))])
    return effect, values if len(rows) == len(samples) else values[places_of(samples)]


@dataclass(frozen=True, eq=False)
class EffectModel(Wrapper):
    """The `model` inside is of the values less the effect, which is `at_samples` there.

    It takes only the `columns` of the covariates.
    """

    own_effect: FittedEffect
    at_samples: Array
    columns: Array
    degree: int

    @property
    def effect(self) -> FittedEffect:
        return self.own_effect

    @property
    def decisions(self) -> Decisions:
        names = self.samples.covariate_names()
        return replace(self.model.decisions, covariates=names, is_nonlinear=True)

    @property
    def has_stationary_errors(self) -> bool:
        return False

    @property
    def batch_size(self) -> int:
        return min(self.model.batch_size, 2**14)

    def for_innermost(self, sites: Sites) -> Sites:
        return replace(sites, covariates=sites.covariates[:, self.columns])

    def predict(self, sites: Sites) -> Prediction:
        return self._with_effect(self.model, sites)

    def predict_mean(self, sites: Sites) -> Prediction:
        found = self.model.predict_mean(self.for_innermost(sites))
        return replace(found, mean=found.mean + self.effect.mean(sites.coords, sites.covariates))

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        inner = self.model.at_times(times, progress)
        return AtTimes(partial(self._with_effect, inner), inner.batch_size)

    def explain(self, site: Sites) -> Explanation:
        return self.model.explain(self.for_innermost(site))

    def error_covariance(self) -> ErrorCovariance:
        inner = self.model.error_covariance()
        columns = np.flatnonzero(self.columns)[inner.own_columns]
        # In series the effect's error is a small and lasting part, which only scales the others.
        effect = None if self.samples.has_times else self.effect
        return replace(inner, columns=columns, effect=effect)

    def left_out(self, rows: Array) -> Prediction:
        return self._without_place(self.model.left_out(rows), rows)

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        held = self.model.held_out(steps, progress, values)
        gaps = held.without_observation
        gaps = replace(gaps, mean=gaps.mean + self.at_samples[held.rows])
        return HeldOut(held.rows, self._without_place(held.without_station, held.rows), gaps)

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        return self._without_place(self.model.from_kriged(prediction, rows), rows)

    def held_out_notes(self) -> list[str]:
        text = tr("The covariates' effect was estimated again without it, but not its smoothness.")
        return [*self.model.held_out_notes(), text]

    def parts(self) -> Parts:
        (entries, arrays), effect = self.model.parts(), self.effect
        axes = effect.functions.axes
        entries["effect"] = {
            **effect.functions.structure.entries(),
            **effect.background.entries(),
            "trend_degree": self.degree,
            "sources": axes.sources.tolist(),
            "classes": np.flatnonzero(axes.is_class).tolist(),
            "drift": np.flatnonzero(self.columns).tolist(),
        }
        own = {"effect_values": self.samples.values, "effect_covariates": self.samples.covariates}
        return {**entries, "version": 3}, {**arrays, **own}

    def _with_effect(self, inner: Predictor, sites: Sites) -> Prediction:
        found, effect = inner.predict(self.for_innermost(sites)), self.effect
        count = sites.covariates.shape[2] if sites.has_steps else 1
        steps = [sites.at_step(step) for step in range(count)]
        mean, variance = np.empty((2, len(steps), len(sites)))
        for part in chunks(len(sites), _SITES):
            coords = sites.coords[part]
            kriged = effect.kriged_at(coords)
            for step, own in enumerate(steps):
                mean[step, part], loadings, left = effect.errors(
                    coords, own.covariates[part], kriged
                )
                variance[step, part] = left + np.einsum("km,km->k", loadings, loadings)
        variance += effect.lacking(sites, self.block_size)
        if not sites.has_steps:
            mean, variance = mean[0], variance[0]
        # On a sample the value is known, whatever part of it the effect is.
        variance = np.where(found.variance > 0, found.variance + variance, found.variance)
        return replace(found, mean=found.mean + mean, variance=variance)

    def _without_place(self, found: Prediction, rows: Array) -> Prediction:
        effect, place = self.effect, self._places[rows]
        shift, growth = effect.held_out[:, place]
        mean = found.mean + self.at_samples[rows] + shift
        return replace(found, mean=mean, variance=found.variance + growth)

    @cached_property
    def _places(self) -> Array:
        return places_of(self.samples)


def with_saved_effect(model: Model, document: Record, arrays: Any) -> Model:
    """Put a saved model inside the effect that was saved with it, if any."""
    if not document.has("effect"):
        return model
    record, covariates = document.record("effect"), arrays["effect_covariates"]
    samples = replace(model.samples, values=arrays["effect_values"], covariates=covariates)
    sources, degree = record.array("sources", None).astype(int), int(record.number("trend_degree"))
    classes, drift = (
        np.isin(range(len(sources)), record.array(k, None)) for k in ("classes", "drift")
    )
    table = replace(EffectTable.of(samples, degree), sources=sources, is_class=classes)
    table = table.with_slopes(np.unique(sources[drift]))
    found = _with_values(
        table, samples, CovariateStructure.read(record), BackgroundCovariance.read(record), SILENT
    )
    return EffectModel(model, samples, *found, drift, degree)
