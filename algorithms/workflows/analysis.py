"""The data of a run, and the chain of steps that its parameters put around a method."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

import numpy as np

from ...core.barriers.space import BarrierSpace
from ...core.data.frame import Frame
from ...core.data.samples import Samples
from ...core.kriging.drift import MEAN_AND_TREND
from ...core.procedure.automatic import automatic
from ...core.procedure.barriers import AroundBarriers
from ...core.procedure.step import Step
from ...core.results.decisions import Decisions
from ...core.results.model import Method, Model
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from ..parameters.barriers import read_barriers, warn_of_ways_outside
from ..parameters.covariates import read_covariates, read_effects
from ..parameters.outputs import read_interval
from ..parameters.transform import (
    NOT_CHOSEN,
    TRANSFORMS,
    asks_automatic,
    read_calibration,
    read_ties,
    read_transform,
)
from ..parameters.values import read_limit_format, read_number_format
from ..reading.covariates import Covariates
from ..reading.points import PointData, read_point_data
from ..running.run import Run

Data = TypeVar("Data", bound=PointData)


@dataclass(frozen=True, eq=False)
class Analysis(Generic[Data]):
    """`procedure` makes its choices anew, as folds need, and `settled` has made them.

    Both take the `offered` samples. `data` has only the chosen covariates, and the transform.
    `prepared` is what the method itself is fitted to.
    """

    data: Data
    offered: Samples
    procedure: Step
    settled: Step
    prepared: Samples

    @property
    def decisions(self) -> Decisions:
        return self.settled.decisions

    @property
    def space(self) -> BarrierSpace | None:
        """The space of the barriers, if there are any."""
        return self.settled.space if isinstance(self.settled, AroundBarriers) else None

    @property
    def is_plain(self) -> bool:
        """Whether no transform was used or tried."""
        return self.decisions.transform.is_identity and not self.decisions.transform_choice

    @property
    def has_covariates(self) -> bool:
        """Whether any were offered, even if none was kept."""
        return bool(self.offered.covariates.size)

    @property
    def for_method(self) -> Data:
        """The data as the method sees them: without a nonlinear effect, and its covariates."""
        if not self.decisions.is_nonlinear:
            return self.data
        own = {name: getattr(self.prepared, name) for name in ("values", "covariates", "axes")}
        response = replace(self.data.response, covariates=self.prepared.axes.covariates)
        return replace(self.data, response=response, samples=replace(self.data.samples, **own))

    @property
    def subject(self) -> Response:
        """What a saved model is for, with the decisions that let it repeat this run."""
        return replace(self.data.response, decided=self.decisions)

    def fit(self, progress: Progress, times: Array | None = None) -> Model:
        """A model of series is made ready for these times."""
        chain = self.settled if times is None else self.settled.serving(times)
        return chain.fit(self.offered, progress)


def read_input(
    run: Run,
    progress: Progress,
    saved: Response | None = None,
    frame: Frame | None = None,
    covariates: Covariates | None = None,
) -> PointData:
    """Read INPUT and FIELD, with their covariates and errors."""
    numbers, covariates = read_number_format(run), covariates or read_covariates(run)
    source, field, errors = run.source("INPUT"), run.text("FIELD"), run.text("ERROR_FIELD")
    limits = read_limit_format(run)
    data = read_point_data(source, field, numbers, covariates, progress, frame, errors, limits)
    if not (saved and len(data.samples) > 1):
        data.samples.require_variation(2 if saved or run.given("RANGE") else None)
    if run.given("MEAN") and data.covariates.names:
        raise InputError(tr(MEAN_AND_TREND))
    return with_trend(run, data, saved)


def with_trend(run: Run, data: Data, saved: Response | None) -> Data:
    """Give the data the degree of trend that was asked for, or else a saved model's."""
    degree = run.choice("TREND", (0, 1, 2)) or (saved.trend_degree if saved else 0)
    if saved and saved.field and saved.field != data.response.field:
        text = tr("The model was fitted to '{fitted}', and is applied to '{field}'.")
        run.progress.warn(text.format(fitted=saved.field, field=data.response.field))
    has_errors = data.samples.errors is not None
    if saved and saved.has_errors and not has_errors:
        run.progress.warn(
            tr(
                "The model was fitted with a measurement error field, and this run has none, so "
                "its values count as exact. Choose that field again to repeat the model's run."
            )
        )
    response = replace(data.response, trend_degree=degree, has_errors=has_errors)
    return replace(data, response=response)


def read_settings(run: Run, data: PointData, saved: Response | None = None) -> dict[str, Any]:
    """Return the arguments of `automatic` that the run's parameters stand for."""
    given, kind = read_transform(run, data.observed, saved), run.choice("TRANSFORM", TRANSFORMS)
    repeats = saved and saved.decisions.is_calibrated
    return {
        "transform": kind if kind in ("automatic", "scores") else given,
        "ties": read_ties(run),
        "offset": run.number("OFFSET"),
        "select_covariates": run.flag("SELECT_COVARIATES"),
        "effects": read_effects(run, saved),
        "cycles": run.choice("CYCLES", (False, True)),
        "calibrate": None
        if repeats and not run.is_stated("CALIBRATION")
        else read_calibration(run),
        "repeat": saved.decisions if saved else None,
        "barriers": read_barriers(run, data.response.frame, saved),
        **read_interval(run),
    }


def analyse(
    run: Run,
    data: Data,
    method: Method,
    progress: Progress,
    saved: Response | None = None,
    **settings: Any,
) -> Analysis[Data]:
    """Let the core make its choices. `settings` replace those that the parameters give."""
    settings = {**read_settings(run, data, saved), **settings}
    procedure = automatic(method, **settings)
    if isinstance(procedure, AroundBarriers):
        procedure, is_kept = procedure.laid_out(data.measured, progress.part(0, 0))
        if procedure.space:
            warn_of_ways_outside(run, procedure.space, data.response.frame)
        if not is_kept.all():
            data = data.take(np.flatnonzero(is_kept))
            data.measured.require_variation(2 if method.traits.is_given else None)
    offered = data.measured
    settled, prepared = procedure.settled(offered, progress)
    decisions = settled.decisions
    if asks_automatic(run) and not (
        decisions.transform_choice or settings["repeat"] or decisions.transform.is_presence
    ):
        progress.info(tr(NOT_CHOSEN))
    if saved and settings["calibrate"] is None and not decisions.is_calibrated:
        progress.info(
            tr(
                "The intervals are the saved model's own. To check them against held-out errors "
                "and correct them, set 'Calibrate the intervals' to Always."
            )
        )
    if decisions.covariate_numbers is not None:
        kept = list(decisions.covariate_numbers)
        narrowed = offered.with_covariates(kept), data.covariates.narrowed(kept)
        data = replace(data, measured=narrowed[0], covariates=narrowed[1])
    names = data.covariates.names
    if saved and names and saved.decisions.is_nonlinear != decisions.is_nonlinear:
        progress.warn(
            tr(
                "The model was fitted with another shape of the covariates' effects, so the "
                "standard errors may be wrong. Use the same choice in both steps."
            )
        )
    if saved and len(saved.covariates) != len(names):
        progress.warn(
            tr(
                "The model was fitted with other covariates ({names}), so the standard errors "
                "may be wrong. Use the same covariates in both steps."
            ).format(names=listing(saved.covariates) or tr("none"))
        )
    data = data.about(replace(data.response, transform=decisions.transform, covariates=names))
    return Analysis(data, offered, procedure.around(settled.innermost), settled, prepared)
