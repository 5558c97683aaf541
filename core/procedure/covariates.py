"""The step that chooses the covariates, and the shape of their effects, by held-out predictions."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Callable

import numpy as np

from ..covariance.covariates import ANY_SHAPE, AUTOMATIC, LINEAR, require_effects
from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations, varying_columns
from ..fitting.effects.table import EffectTable
from ..fitting.effects.trial import FEWEST_FOR_CURVES, EffectTrial
from ..fitting.stepwise import Stepwise
from ..kriging.depth_curve import borehole_means
from ..kriging.drift import Trend
from ..results.decisions import Decisions
from ..results.model import Explanation, Method, Model
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import tr
from .calibration import Calibrated
from .effects import NonlinearEffect
from .step import Memo, Step, Wrapper
from .transform import Transformed


@dataclass(frozen=True, eq=False)
class ChoosingCovariates(Step):
    """Keep those of several covariates that improve the held-out predictions by more than chance.

    Parameters
    ----------
    method : Method
        If it has a transform, the covariates are judged on the scale that suits the values alone.
    degree : int
        The degree of the polynomial trend beside which they are judged.
    kept : tuple of str, optional
        The names of those to keep, such as an earlier run chose. If some of these are not among
        the covariates, all are kept.
    effects : {"linear", "any", "automatic"}
        "any" makes the covariates further coordinates, so that their effects may bend and interact.
        "automatic" does so where that predicts held-out places better than the linear drift.
    selects : bool
        If false, all the covariates are kept, and only the shape of their effects is chosen.

    Examples
    --------
    >>> from warpkrige.core import Kriging
    >>> random = np.random.default_rng(0)
    >>> coords, both = random.uniform(0, 100, (60, 2)), random.normal(size=(60, 2))
    >>> samples = Samples(coords, np.sin(coords[:, 0] / 20) + both[:, 1], both)
    >>> ChoosingCovariates(Kriging()).fit(samples).decisions.covariates
    ('2',)
    """

    degree: int = 0
    kept: tuple[str, ...] | None = None
    _numbers: list[int] | None = None
    _offered: tuple[str, ...] = ()
    _memo: Memo = field(default_factory=Memo, repr=False)
    effects: str = LINEAR
    selects: bool = True
    _trial: EffectTrial | None = None
    _SHARES = (0.3, 0.0)

    def __post_init__(self) -> None:
        require_effects(self.effects)

    def has_choice(self, samples: Samples) -> bool:
        """Return whether fitting to these samples would choose among their covariates."""
        is_open = self.selects and self.kept is None and self._numbers is None
        return is_open and len(samples.covariate_names()) > 1

    def decided(self, samples: Samples, progress: Progress) -> Step:
        names = samples.covariate_names()
        if self._numbers is not None or not names:
            return self
        stages = progress.split(1, 4 * (self.effects != LINEAR))
        chosen = self._linear(samples, stages[0])
        linear = list(range(len(names))) if chosen is None else chosen
        trial = self._tried(samples, linear, stages[1])
        offered = () if chosen is None else names
        step = replace(self, _numbers=linear, _offered=offered, _trial=trial)
        bends = trial and (trial.gains or trial.is_needed or self.effects == ANY_SHAPE)
        if trial and bends:
            offered = names if self.has_choice(samples) else ()
            step = replace(step, _numbers=trial.numbers.tolist(), _offered=offered)
        elif chosen is None and self.has_choice(samples):
            in_time = tr("Covariates that change through time are all kept.")
            in_depth = tr("Covariates that change with depth are all kept.")
            progress.info(in_time if samples.has_times else in_depth)
        if step._offered:
            progress.info(step.decisions.covariates_text())
        if trial and bends:
            step = replace(step, method=self._with_effect(samples, linear, trial, stages[1]))
        if trial:
            progress.info(step.decisions.effects_text())
        return step

    def applied(self, samples: Samples) -> Samples:
        return samples.with_covariates(self._numbers or []) if self._offered else samples

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        if not (self._offered or self._trial):
            return model
        columns = np.isin(samples.covariate_sources(), self._numbers or [])
        return _NarrowedModel(model, model.samples, columns, self.recorded(model.decisions))

    def recorded(self, decisions: Decisions) -> Decisions:
        decisions = replace(decisions, effect_trial=self._trial)
        if not self._offered:
            return decisions
        numbers = self._numbers or []
        return replace(
            decisions,
            covariates=tuple(self._offered[number] for number in numbers),
            dropped_covariates=tuple(e for n, e in enumerate(self._offered) if n not in numbers),
            covariate_numbers=tuple(numbers),
            chose_covariates=self.kept is None,
        )

    def _linear(self, samples: Samples, progress: Progress) -> list[int] | None:
        """Return the numbers of a linear drift's covariates, or None if none are to be left out."""
        names = samples.covariate_names()
        if len(names) < 2 or not self.selects:
            return None
        if self.kept is not None:
            is_among = set(self.kept) <= set(names)
            return [n for n, name in enumerate(names) if name in self.kept or not is_among]
        if varying_columns(samples).any():
            return None
        scale = self.find(Transformed)
        settings = self.degree, scale and (scale.transform, scale.offset, scale.ties)
        return self._memo.of(samples, settings, lambda: self._choose(samples, progress))

    def _tried(self, samples: Samples, linear: list[int], progress: Progress) -> EffectTrial | None:
        """Try effects of any shape, on the scale that suits the linear drift."""
        if self.effects == LINEAR:
            return None
        is_needed = False
        if scale := self.find(Transformed):
            transform = scale.chosen(samples.with_covariates(linear), progress.part(0, 0.1))[0]
            samples = transform.samples(samples)
            # A product such as radar rain is no straight line on a transformed scale, and each
            # time's slope, from a few wet gauges, would run away in the heart of a storm.
            is_dated = samples.has_times and bool(varying_columns(samples).any())
            is_needed = is_dated and not transform.is_identity
        table = EffectTable.of(samples, self.degree).with_slopes(
            _sloping(samples, linear, is_needed)
        )
        if self.effects == AUTOMATIC and len(table.samples) < FEWEST_FOR_CURVES:
            return None
        # A covariate whose slope averages zero would look idle, although each time needs it.
        selects = self.has_choice(samples) and table.sloping is None
        trial = partial(EffectTrial.of, table, linear, selects, progress.part(0.1, 1))
        found = self._memo.of(samples, (self.degree, linear, selects, is_needed), trial)
        return replace(found, is_needed=True) if is_needed else found

    def _with_effect(
        self, samples: Samples, linear: list[int], trial: EffectTrial, progress: Progress
    ) -> Method:
        """Return the steps inside with the effect's among them, and with the trial's transform."""
        method = self.method
        if isinstance(method, Transformed):
            method = method.chosen_for(samples.with_covariates(linear), progress.part(1, 1))
        sloping = _sloping(samples, linear, trial.is_needed)
        drift = [n for n, each in enumerate(trial.numbers) if each in sloping]
        effect = trial.structure, trial.background, self.degree, tuple(drift)
        return inside_calibration(method, lambda inner: NonlinearEffect(inner, *effect))

    def _choose(self, samples: Samples, progress: Progress) -> list[int]:
        """Stations and boreholes are judged by their means, and stations without a transform."""
        if samples.has_times:
            samples = Observations.of(samples).station_means()
        elif scale := self.find(Transformed):
            transform = scale.chosen(samples.with_covariates([]), progress.part(0, 0.3))[0]
            samples = transform.samples(samples)
        samples = borehole_means(samples) if samples.has_depths else samples
        selection = Stepwise(samples.covariate_sources(), Trend(self.degree))
        return selection.choose(samples, progress.part(0.3, 1))


def _sloping(samples: Samples, linear: list[int], only_steady: bool) -> list[int]:
    """Return the numbers of the covariates that keep a slope of their own at each time."""
    changing = samples.covariate_sources()[varying_columns(samples)] if only_steady else ()
    return [each for each in linear if samples.has_times and each not in changing]


def inside_calibration(method: Method, step: Callable[[Method], Method]) -> Method:
    """Put a step inside any transform and calibration, and around whatever those hold."""
    if isinstance(method, (Transformed, Calibrated)):
        return replace(method, method=inside_calibration(method.method, step))
    return step(method)


@dataclass(frozen=True, eq=False)
class _NarrowedModel(Wrapper):
    """It takes sites with all the offered covariates, or with only the kept `columns`."""

    columns: Array
    record: Decisions

    @property
    def decisions(self) -> Decisions:
        return self.record

    def with_own_covariates(self, sites: Sites) -> Sites:
        if sites.covariates.shape[1] != len(self.columns):
            return sites
        return replace(sites, covariates=sites.covariates[:, self.columns])

    def predict(self, sites: Sites) -> Prediction:
        return self.model.predict(self.with_own_covariates(sites))

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.model.predict_mean(self.with_own_covariates(sites))

    def explain(self, site: Sites) -> Explanation:
        return self.model.explain(self.with_own_covariates(site))
