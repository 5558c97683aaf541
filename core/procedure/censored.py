"""The step for inexact values: non-detects, values above the range, zeros and presence.

All are one thing: a normal field, of which only a limit is known at some places. One covariance for
the whole map is fitted under that censoring. Expectation propagation then turns each limit into a
pseudo-value with an error variance, and the method is fitted to those.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ..covariance.depth_points import DepthCovariance
from ..covariance.space_time import SpaceTimeVariogram
from ..covariance.space_time_points import SpaceTimeCovariance
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import ABOVE, BELOW, Samples, Sites
from ..data.series.observations import Observations
from ..fitting.choosing import VariogramFit
from ..fitting.space_time.fit import fit_space_time
from ..fitting.space_time.specification import SpaceTimeSpec
from ..fitting.trial import TRIAL
from ..fitting.variogram import fit_variogram
from ..kriging.conditioning import stabilised
from ..kriging.drift import Drift, Trend, detrended
from ..kriging.pseudo_values import PseudoValues, with_pseudo_values
from ..methods.cokriging import Cokriging, CokrigingModel, joined_table
from ..methods.depth import DepthKriging
from ..methods.kriging import Kriging
from ..methods.space_time.method import SpaceTimeKriging
from ..results.decisions import Decisions
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Method, Model, require_samples
from ..results.predictor import AtTimes, Parts, Predictor
from ..runtime.arrays import Array
from ..runtime.progress import LOGGED, SILENT, Progress
from .step import Memo, Step, Wrapper, merged


@dataclass(frozen=True, eq=False)
class Censored(Step):
    """Fit the method to samples of which some are only limits. Other samples pass unchanged.

    Parameters
    ----------
    method : Method
        Any method that takes measurement errors. A transform belongs around this step.

    Examples
    --------
    >>> coords = np.random.default_rng(0).uniform(0, 100, (60, 2))
    >>> true = coords[:, 0] / 10 + np.sin(coords[:, 1])
    >>> samples = Samples(coords, np.maximum(true, 4), censoring=-1 * (true < 4))
    >>> bool(Censored(Kriging()).fit(samples).summarise([[10, 50]])["pred"][0] < 3)
    True
    """

    _memo: Memo = field(default_factory=Memo, repr=False)

    def fit(self, samples: Samples, progress: Progress = LOGGED) -> Model:
        """Replace the limits by pseudo-values, and fit the method to those."""
        samples, method = merged(samples, progress)[0], self.method
        others = method.secondaries if isinstance(method, Cokriging) else ()
        if all(require_samples(each).censoring is None for each in (samples, *_many(others))):
            return method.fit(samples, progress)
        if samples.has_times:
            model = self._in_time(Observations.of(samples), progress)
        elif isinstance(method, DepthKriging):
            model = _with_depth(method, samples, progress)
        elif samples.has_depths:
            return method.fit(replace(samples, censoring=None), progress)  # It refuses them.
        elif isinstance(method, Cokriging):
            model = _cokriged(method.beside(samples), samples, progress)
        else:
            model = _in_space(method, samples, progress)
        return model if samples.censoring is None else CensoredModel(model, samples)

    def _in_time(self, data: Observations, progress: Progress) -> Model:
        method, stages, trend = self.method, progress.split(5, 3, 2), Trend(self.traits.degree)
        own = method if isinstance(method, SpaceTimeKriging) else None
        given = own.variogram if own else SpaceTimeSpec()

        def replaced() -> tuple[SpaceTimeVariogram, Observations]:
            model, stage = given, stages[0] if own else stages[0].quiet()
            if isinstance(model, SpaceTimeSpec):
                model = fit_space_time(detrended(data, trend.degree), model, stage)
            covariance = SpaceTimeCovariance.of(model, data)
            return model, with_pseudo_values(data, covariance, trend, stages[1])

        variogram, pseudo = self._memo.of(data, (given, trend), replaced)
        if own is None:
            return method.fit(pseudo, stages[2])
        return replace(replace(own, variogram=variogram).fit(pseudo, stages[2]), method=own)


def _many(secondaries: Any) -> Any:
    """Leave it to cokriging to refuse secondaries that are not given as a tuple."""
    return () if isinstance(secondaries, Samples) else secondaries


def _in_space(method: Method, samples: Samples, progress: Progress) -> Model:
    """Kriging keeps the variogram that was fitted under censoring. Other methods fit their own."""
    stages, own = progress.split(4, 1), _kriging_of(method)
    fit, pseudo = _replaced(own, samples, stages[0] if own is method else stages[0].quiet())
    if own is not method:
        return method.fit(pseudo, stages[1])
    model = replace(own, variogram=fit.variogram).fit(pseudo, stages[1])
    return replace(model, method=own, fit=replace(fit, variogram=model.variogram))


def _with_depth(method: DepthKriging, samples: Samples, progress: Progress) -> Model:
    stages = progress.split(6, 2, 1)
    fit, table = method.fitted(samples, stages[0]), method.drift(samples).table(samples)
    found = PseudoValues.of(DepthCovariance(fit.variogram), table, samples.sides, stages[1])
    return method.with_fit(found.put_into(samples), fit, stages[2])


def _kriging_of(method: Any) -> Kriging:
    """Return the kriging with one variogram for the whole map that is nearest to a method."""
    if isinstance(method, Kriging):
        return method
    inner = getattr(method, "kriging", None) or Kriging()
    return Kriging(inner.variogram, Trend(method.traits.degree))


def _replaced(
    kriging: Kriging, samples: Samples, progress: Progress
) -> tuple[VariogramFit, Samples]:
    given, stages = kriging.variogram, progress.split(3, 1)
    if isinstance(given, Variogram):
        fit = VariogramFit(given)
    else:
        fit = fit_variogram(samples, given, kriging.trend, stages[0])
    variogram = stabilised(fit.variogram, samples.coords, SILENT)
    return fit, with_pseudo_values(samples, variogram, kriging.trend, stages[1])


def _cokriged(method: Cokriging, samples: Samples, progress: Progress) -> Model:
    """Fit the model to each variable's own pseudo-values, then find those again from them all."""
    variables, stages = (samples, *method.secondaries), progress.split(2, 3, 1, 1)
    mixture = method.model
    if mixture is None:
        primary, *others = (
            each if each.censoring is None else _replaced(kriging, each, stages[0].quiet())[1]
            for each, kriging in zip(
                variables, [method.kriging] + [Kriging(TRIAL)] * len(variables)
            )
        )
        first = replace(method, secondaries=tuple(others)).fit(primary, stages[1])
        if not isinstance(first, CokrigingModel):
            return (
                first
                if primary is samples
                else _in_space(method.kriging, samples, stages[3].quiet())
            )
        mixture = first.coregionalisation
    table = joined_table(samples, Drift.of(method.kriging.trend, samples), method.secondaries)
    sides = np.concatenate([each.sides for each in variables])
    found = PseudoValues.of(mixture, table, sides, stages[2])
    primary, *others = map(found.put_into, variables, np.cumsum([0, *map(len, variables)]))
    return replace(method, secondaries=tuple(others), model=mixture).fit(primary, stages[3])


@dataclass(frozen=True, eq=False)
class CensoredModel(Wrapper):
    """Its `samples` have the limits, and those of the `model` inside have the pseudo-values.

    Its predictions have no Lagrange multiplier. The correction of a logarithm's bias is for kriging
    that is linear in the values. Here it would only lower the chances at the edge of a plume.
    """

    @property
    def decisions(self) -> Decisions:
        below, above = (int(np.sum(self.samples.sides == side)) for side in (BELOW, ABOVE))
        return replace(self.model.decisions, limits=(below, above))

    def predict(self, sites: Sites) -> Prediction:
        return _uncorrected(self.model, sites)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        steps = self.model.at_times(times, progress)
        return AtTimes(partial(_uncorrected, steps), steps.batch_size)

    def left_out(self, rows: Array) -> Prediction:
        return self._of_true_values(self.model.left_out(rows), rows)

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        shifts = self.model.samples.values - self.samples.values
        moved = values and replace(values, at=lambda rows: values.at(rows) + shifts[rows])
        held = self.model.held_out(steps, progress, moved)
        mapping, gaps = (
            self._of_true_values(each, held.rows)
            for each in (held.without_station, held.without_observation)
        )
        # A step inside may have widened a gap's variance together with the pseudo-value's error.
        largest = np.where(self.samples.sides[held.rows], mapping.variance, np.inf)
        return HeldOut(held.rows, mapping, replace(gaps, variance=np.fmin(gaps.variance, largest)))

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        return self._of_true_values(self.model.from_kriged(prediction, rows), rows)

    def parts(self) -> Parts:
        (entries, arrays), samples = self.model.parts(), self.samples
        own = np.zeros(len(samples)) if samples.errors is None else samples.errors
        arrays["limits"] = np.array([samples.values, samples.sides, own])
        return {**entries, "version": 3}, arrays

    def _of_true_values(self, found: Prediction, rows: Array) -> Prediction:
        """Take the errors of the pseudo-values out of held-out variances."""
        found = replace(found, lagrange=None)
        if self.model.samples.imputations is None or self.model.samples.errors is None:
            return found
        added = self.model.samples.errors[rows]
        if self.samples.errors is not None:
            added = added - self.samples.errors[rows]
        return replace(found, variance=np.maximum(found.variance - added, 1e-6 * added))


def _uncorrected(model: Predictor, sites: Sites) -> Prediction:
    return replace(model.predict(sites), lagrange=None)


def with_saved_limits(model: Model, arrays: Any) -> Model:
    """Put a saved model inside the limits that were saved with it, if any."""
    if "limits" not in arrays:
        return model
    values, sides, errors = arrays["limits"]
    columns = {"errors": errors if errors.any() else None, "censoring": sides, "imputations": None}
    return CensoredModel(model, replace(model.samples, values=values, **columns))
