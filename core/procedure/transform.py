"""The step that fits a method to transformed values, and reports in the data's own units."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..methods.cokriging import Cokriging
from ..methods.kriging import AboutKnownMean, Kriging
from ..results.decisions import Decisions, TransformChoice
from ..results.model import Model
from ..results.normal_scores import NormalScores
from ..results.on_limits import KnownLimits
from ..results.predictor import Predictor
from ..results.summary import Summary
from ..results.ties import ties_of
from ..results.transforms import Transform
from ..results.uncertainty import ModelUncertainty
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from .blocks import TransformedBlocks
from .secondaries import with_matched_secondaries
from .step import Memo, Step, Wrapper, require_one_scale
from .transform_trial import candidates_for, choose_transform, lowest_of
from .transform_warnings import (
    hint_at_ties,
    mention_top_cut,
    warn_if_errors_grow,
    warn_if_inflated,
    warn_of_extrapolation,
    warn_of_populations,
)

AUTOMATIC, SCORES = "automatic", "scores"


@dataclass(frozen=True, eq=False)
class Transformed(Step):
    """Fit the method to transformed values. `summarise` then gives results in the data's units.

    Parameters
    ----------
    method : Method
        A known mean and any secondary variables are given in the data's units too.
    transform : Transform or str
        "automatic" takes the likeliest of several. "scores" is normal scores.
        "none", "log", "sqrt" and "boxcox" name a transform; the last estimates its power.
    offset : float, optional
        Added to the values before a named or an automatic transform.
    degree : int
        The degree of the polynomial trend in the trial of the transforms.
    summary : Summary
        The level of the intervals, the threshold and the bounds. Its transform is replaced.
    keeps_sign : bool
        Whether results are kept from being negative if no value is, and there is no other bound.
    ties : bool, optional
        Whether many ties at the lowest or the highest value become the transform's floor or
        ceiling. By default they do if the transform is automatic.
    others : tuple of pairs
        The `other_transforms` of the decisions that a given transform comes from.

    Examples
    --------
    >>> coords = np.random.default_rng(0).uniform(0, 100, (80, 2))
    >>> samples = Samples(coords, np.exp(2 * np.sin(coords[:, 0] / 15) + coords[:, 1] % 1))
    >>> Transformed(Kriging()).fit(samples).decisions.transform.describe()
    'logarithm'
    """

    transform: Transform | str = AUTOMATIC
    offset: float | None = None
    degree: int = 0
    summary: Summary = field(default_factory=Summary)
    keeps_sign: bool = False
    ties: bool | None = None
    others: tuple[tuple[Transform, float], ...] = ()
    _record: Decisions | None = None
    _memo: Memo = field(default_factory=Memo, repr=False)
    _SHARES = (0.2, 0.0)

    def chosen(
        self, samples: Samples, progress: Progress
    ) -> tuple[Transform, TransformChoice | None]:
        """Return the transform for these samples, and its trial if there was one."""
        if self.transform == SCORES:
            if samples.censoring is not None or self.ties:
                remedy = tr("Use the automatic transform.")
                raise cannot_combine(tr("normal scores"), tr("values that are limits"), remedy)
            return NormalScores.of(samples), None
        is_automatic = self.transform == AUTOMATIC
        bounds = max(self.summary.minimum, self._lowest(samples)), self.summary.maximum
        has_ties = is_automatic if self.ties is None else self.ties
        floor, ceiling = ties_of(samples, bounds) if has_ties else (None, None)
        if (tied := Transform(floor=floor, ceiling=ceiling)).is_presence:
            return tied, None
        if is_automatic:
            samples.require_varying()
            candidates = candidates_for(samples, self.offset, bounds, (floor, ceiling))
            trial = partial(choose_transform, samples, candidates, self.degree, progress)
            choice = self._memo.of(samples, (self.degree, candidates), trial)
            return choice.best, choice
        if isinstance(self.transform, Transform):
            given = self.transform
        elif self.transform == "boxcox":
            given = Transform.box_cox(samples.values, self.offset or 0.0)
        else:
            given = Transform(self.transform, offset=self.offset or 0.0)
        given = replace(given, floor=floor, ceiling=ceiling) if tied.has_ties else given
        return given.reaching(samples.values) if has_ties else given, None

    def decided(self, samples: Samples, progress: Progress) -> Step:
        step = self if self._record else self.chosen_for(samples, progress)
        rule = self.transform if isinstance(self.transform, str) else ""
        method = _on_scale(step.method, samples, step.summary.transform, rule, progress)
        return replace(step, method=method)

    def applied(self, samples: Samples) -> Samples:
        return self.summary.transform.samples(samples)

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        require_one_scale(model, tr("a transform"))
        record = self.recorded(model.decisions)
        summary = replace(self.summary.beside(samples), is_centred=record.is_calibrated)
        if record.is_fitted and not samples.has_times:
            doubts = ModelUncertainty.of(samples, summary.transform, record.other_transforms)
            summary = replace(summary, uncertainty=doubts)
        return TransformedModel(model, model.samples, summary, samples, record)

    def recorded(self, decisions: Decisions) -> Decisions:
        names = ("transform", "transform_choice", "other_transforms", "lowest")
        own = self._record or decisions
        return replace(decisions, **{name: getattr(own, name) for name in names})

    def _lowest(self, samples: Samples) -> float:
        is_open = self.keeps_sign and np.isinf(self.summary.minimum) and self.summary.maximum > 0
        return lowest_of(samples.values) if is_open else -np.inf

    def chosen_for(self, samples: Samples, progress: Progress) -> Transformed:
        """Return the step with the transform that suits these samples, and log that."""
        (transform, choice), summary = self.chosen(samples, progress), self.summary
        lowest = self._lowest(samples)
        record = Decisions(transform=transform, transform_choice=choice, lowest=lowest)
        record = replace(record, other_transforms=choice.others if choice else self.others)
        if choice or not transform.is_identity:
            progress.info(record.transform_text())
        if text := record.ties_text():
            progress.info(text)
        elif self.ties is None and not choice and not self.method.traits.is_given:
            hint_at_ties(samples, progress)
        if not (choice or transform.is_identity or self.transform == SCORES or samples.sides.any()):
            warn_if_inflated(transform, samples.values, progress)
        if samples.errors is not None:
            warn_if_errors_grow(transform.samples(samples), progress)
        if np.isfinite(lowest):
            progress.info(
                tr(
                    "No value is negative, so no estimate or bound is. To allow negative "
                    "results, give a 'Lowest possible value' below zero."
                )
            )
        summary = replace(summary, transform=transform, minimum=max(summary.minimum, lowest))
        warn_of_extrapolation(samples, summary, progress)
        warn_of_populations(samples, transform, progress)
        mention_top_cut(samples, transform, progress)
        return replace(self, summary=summary, _record=record)

    def with_summary(self, summary: Summary) -> Transformed:
        """Return the step as if it had chosen this summary's transform and bounds."""
        return replace(self, summary=summary, _record=Decisions(transform=summary.transform))


def _on_scale(
    method: Any, measured: Samples, transform: Transform, rule: str, progress: Progress
) -> Any:
    """Bring to the transformed scale whatever a method's settings hold in the data's units."""
    if hasattr(method, "method"):
        return replace(method, method=_on_scale(method.method, measured, transform, rule, progress))
    if isinstance(method, Cokriging):
        method = with_matched_secondaries(method, measured, transform, rule, progress)
    has_known_mean = method.traits.has_known_mean and not isinstance(method, Cokriging)
    if has_known_mean and not transform.is_identity:
        if not isinstance(method, Kriging):
            raise InputError(tr("Only kriging takes a known mean together with a transform."))
        return AboutKnownMean(method, method.trend.known_mean or 0, transform)
    return method


@dataclass(frozen=True, eq=False)
class TransformedModel(Wrapper):
    """A model of transformed values, with the way back."""

    own_summary: Summary
    own_measured: Samples
    record: Decisions

    @property
    def summary(self) -> Summary:
        return self.own_summary

    @property
    def measured(self) -> Samples:
        return self.own_measured

    @property
    def decisions(self) -> Decisions:
        return self.record

    @property
    def batch_size(self) -> int:
        return (self._blocks or self.model).batch_size

    def predict(self, sites: Sites) -> Prediction:
        blocks = self._blocks if sites.kind in ("point", "cell") else None
        found = (blocks or self.model).predict(sites)
        is_on_points = sites.kind == "point" and not self.block_size
        return self._limits.marked(found, sites) if self._limits and is_on_points else found

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.predict(sites) if self._blocks else self.model.predict_mean(sites)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        return (self._blocks or self.model).at_times(times, progress)

    @cached_property
    def _limits(self) -> KnownLimits | None:
        return None if self.samples.censoring is None else KnownLimits(self.samples)

    @cached_property
    def _blocks(self) -> TransformedBlocks | None:
        side, transform = self.block_size, self.summary.transform
        has_blocks = side and not transform.is_identity
        if not has_blocks:
            return None
        return TransformedBlocks(self.model, transform, side or 0, self.summary.highest)
