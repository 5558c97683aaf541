"""The step for inexact values: non-detects, values above the range, zeros and presence.

All are one thing: a normal field, of which only a limit is known at some places. One covariance for
the whole map is fitted under that censoring. Expectation propagation then turns each limit into a
pseudo-value with an error variance, and the method is fitted to those.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..covariance.space_time_points import SpaceTimeCovariance
from ..data.prediction import Prediction
from ..data.samples import ABOVE, BELOW, Samples
from ..data.series.observations import Observations
from ..fitting.space_time.fit import fit_space_time
from ..fitting.space_time.specification import SpaceTimeSpec
from ..fitting.specification import VariogramSpec
from ..fitting.variogram import fit_variogram
from ..kriging.conditioning import stabilised
from ..kriging.drift import Trend, detrended
from ..kriging.pseudo_values import with_pseudo_values
from ..methods.cokriging import Cokriging
from ..methods.kriging import Kriging
from ..methods.space_time.method import SpaceTimeKriging
from ..results.decisions import Decisions
from ..results.held_out import FoldValues, HeldOut
from ..results.model import Method, Model
from ..results.predictor import Parts
from ..runtime.arrays import Array
from ..runtime.progress import LOGGED, SILENT, Progress
from .step import Step, Wrapper, merged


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

    method: Method

    def fit(self, samples: Samples, progress: Progress = LOGGED) -> Model:
        """Replace the limits by pseudo-values, and fit the method to those."""
        samples, method = merged(samples, progress)[0], self.method
        if samples.censoring is None:
            return method.fit(samples, progress)
        fitting = _in_time if samples.has_times else _in_space
        return CensoredModel(fitting(method, samples, progress), samples)


def _in_space(method: Any, samples: Samples, progress: Progress) -> Model:
    stages, latent = progress.split(6, 2, 2), _latent_kriging(method)
    if isinstance(latent.variogram, VariogramSpec):
        stage = stages[0] if latent is method else stages[0].quiet()
        fit = fit_variogram(samples, latent.variogram, latent.trend, stage)
        latent = replace(latent, variogram=fit.variogram)
    else:
        fit = None
    variogram = stabilised(latent.variogram, samples.coords, SILENT)
    pseudo = with_pseudo_values(samples, variogram, latent.trend, stages[1])
    if not (fit and isinstance(method, Kriging)):
        return method.fit(pseudo, stages[2])
    model = latent.fit(pseudo, stages[2])
    return replace(model, method=method, fit=replace(fit, variogram=model.variogram))


def _latent_kriging(method: Any) -> Any:
    """Return the kriging with one variogram that is nearest to a method."""
    if isinstance(method, Cokriging) and method.model:
        return replace(method.kriging, variogram=method.model.variogram())
    own = method if isinstance(method, Kriging) else getattr(method, "kriging", None)
    if own is None:
        return Kriging(trend=getattr(method, "trend", Trend(method.traits.degree)))
    # A method that transforms its known mean holds it in the data's units.
    return own if method.traits.has_known_mean else _with_unknown_mean(own, method)


def _with_unknown_mean(own: Kriging, method: Any) -> Kriging:
    return own if own is method else replace(own, trend=Trend(own.trend.degree))


def _in_time(method: Any, samples: Samples, progress: Progress) -> Model:
    data, stages = Observations.of(samples), progress.split(5, 3, 2)
    is_own, trend = isinstance(method, SpaceTimeKriging), Trend(method.traits.degree)
    variogram = method.variogram if is_own else SpaceTimeSpec()
    if isinstance(variogram, SpaceTimeSpec):
        stage = stages[0] if is_own else stages[0].quiet()
        variogram = fit_space_time(detrended(data, trend.degree), variogram, stage)
    pseudo = with_pseudo_values(data, SpaceTimeCovariance.of(variogram, data), trend, stages[1])
    if not is_own:
        return method.fit(pseudo, stages[2])
    return replace(replace(method, variogram=variogram).fit(pseudo, stages[2]), method=method)


@dataclass(frozen=True, eq=False)
class CensoredModel(Wrapper):
    """Its `samples` have the limits, and those of the `model` inside have the pseudo-values."""

    @property
    def decisions(self) -> Decisions:
        below, above = (int(np.sum(self.samples.sides == side)) for side in (BELOW, ABOVE))
        return replace(self.model.decisions, limits=(below, above))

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
        added = np.asarray(self.model.samples.errors)[rows]
        if self.samples.errors is not None:
            added = added - self.samples.errors[rows]
        return replace(found, variance=np.maximum(found.variance - added, 1e-6 * added))


def with_saved_limits(model: Model, arrays: Any) -> Model:
    """Put a saved model inside the limits that were saved with it, if any."""
    if "limits" not in arrays:
        return model
    values, sides, errors = arrays["limits"]
    columns = {"errors": errors if errors.any() else None, "censoring": sides, "imputations": None}
    return CensoredModel(model, replace(model.samples, values=values, **columns))
