"""The course of every kriging algorithm: fit, map, predict at targets, validate and report."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ...core.fitting.trial import TRIAL
from ...core.kriging.drift import Trend
from ...core.kriging.marginal import with_stand_ins
from ...core.methods.depth import DepthModel
from ...core.methods.kriging import Kriging, KrigingModel
from ...core.procedure.validation import Validation, cross_validate
from ...core.results.model import Model
from ...core.results.scores import Scores
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ..parameters.barriers import barrier_outputs, barrier_parameters
from ..parameters.covariates import extrapolation_output
from ..parameters.finishing import read_unit
from ..parameters.grid import grid_parameters
from ..parameters.outputs import (
    map_outputs,
    point_outputs,
    summary_parameters,
    validation_parameters,
)
from ..parameters.support import support_parameters
from ..parameters.transform import calibration_parameters, transform_parameters
from ..parameters.values import point_parameters, value_format_parameters
from ..reading.points import PointData
from ..reading.series import SeriesData
from ..reports.barriers import add_barriers
from ..reports.coverage import Leading
from ..reports.decisions import Account, add_decisions, with_steps
from ..reports.document import Report, reporting
from ..reports.interpolation import add_limits, add_validation, verdict
from ..reports.methods import add_methods
from ..running.algorithm import Algorithm
from ..running.run import Run
from ..writing.validation import announce, write_validation
from .analysis import Analysis
from .barriers import judge_barriers, require_barriers_for_grid, write_warped_grid
from .effects import report_effects, require_covariates_for_slopes, write_slopes
from .flow import flow_output
from .folds import read_folds
from .maps import MapSpec
from .outputs import Outputs
from .sample_points import map_points

# With fewer points, moving windows overlap too much to be worth suggesting.
_FEWEST_FOR_WINDOWS = 100


@dataclass(frozen=True, eq=False)
class Beside:
    """What a model was judged against: a table of scores, sentences, and fields for the layer.

    The report rests on `of_map`, if the run's own validation knew more than the map does.
    """

    table: dict[str, Scores] | None = None
    remarks: list[str] = field(default_factory=list)
    columns: dict[str, Array] = field(default_factory=dict)
    of_map: Validation | None = None


class ModelReporter:
    """Logs, saves, validates and reports a method. Each `model` is the one inside all the steps."""

    def record(self, run: Run, analysis: Analysis, model: Any) -> str:
        """Log the fitted model, and return it as JSON for the rasters' metadata."""
        raise NotImplementedError

    def account(self, data: Any, model: Any) -> Account:
        """Say what was chosen for the model, and how a paper would describe it."""
        raise NotImplementedError

    def explain(self, report: Report, data: Any, model: Any) -> None:
        """Add the fitted model to the report."""
        raise NotImplementedError

    def regression(self, data: PointData, model: Any) -> KrigingModel | DepthModel:
        """Return the model that gives the covariates' effects for the whole map."""
        if isinstance(model, KrigingModel):
            return model
        samples = model.samples
        if isinstance(data, SeriesData):
            samples = with_stand_ins(data.observations).station_means()
        return Kriging(TRIAL, Trend(data.response.trend_degree)).fit(samples)

    def validate(
        self, run: Run, analysis: Analysis, whole: Model, progress: Progress
    ) -> Validation:
        """`whole` is the model with its steps."""
        splitter = read_folds(run, analysis.data)
        return cross_validate(analysis.procedure, analysis.offered, splitter, progress, model=whole)

    def beside(
        self, run: Run, analysis: Analysis, model: Any, validation: Validation, progress: Progress
    ) -> Beside:
        """Validate whatever else it should be judged against."""
        return Beside()


class SpatialAlgorithm(Algorithm, ModelReporter):
    """Subclasses supply the method, and tell about its fitted model."""

    GROUP = "space"

    def method_parameters(self) -> list[Any]:
        raise NotImplementedError

    def read_analysis(self, run: Run, progress: Progress) -> Analysis:
        raise NotImplementedError

    def own_outputs(self) -> list[Any]:
        return []

    def own_maps(self, run: Run, data: PointData) -> dict[str, MapSpec]:
        return {}

    def define(self) -> list[Any]:
        inputs = [
            *point_parameters(),
            *self.method_parameters(),
            *support_parameters(),
            *grid_parameters(),
            *barrier_parameters(),
        ]
        inputs += transform_parameters() + calibration_parameters()
        inputs += summary_parameters() + validation_parameters()
        return [
            *inputs,
            *value_format_parameters(),
            *map_outputs(),
            extrapolation_output(),
            *self.own_outputs(),
            flow_output(),
            *barrier_outputs(),
            *point_outputs(),
        ]

    def execute(self, run: Run) -> None:
        analysis = self.read_analysis(run, run.progress.part(0, 0.1))
        interpolate(run, analysis, self, self.own_maps(run, analysis.data))


def interpolate(
    run: Run,
    analysis: Analysis,
    reporter: ModelReporter,
    own_maps: dict[str, MapSpec] | None = None,
) -> None:
    data, validates = analysis.data, run.wants("OUTPUT_VALIDATION", "OUTPUT_REPORT")
    require_barriers_for_grid(run, analysis)
    require_covariates_for_slopes(run, analysis.has_covariates)
    outputs = Outputs.read(run, analysis, own_maps or {})
    stages = run.progress.part(0.1, 0.97).split(
        2,
        1 + 4 * bool(outputs.maps),
        2 * validates,
        validates / 2,
        3 * bool(validates and analysis.space),
    )
    whole = analysis.fit(stages[0], outputs.times)
    model = whole.innermost
    finished = outputs.write(run, whole, reporter.record(run, analysis, model), stages[1])
    write_warped_grid(run, analysis)
    if run.wants("OUTPUT_SLOPES"):
        write_slopes(run, whole)
    if not validates:
        return
    validation = reporter.validate(run, analysis, whole, stages[2])
    announce(run, validation)
    beside = reporter.beside(run, analysis, model, validation, stages[3])
    stages[3].update(1)
    gain = judge_barriers(run, analysis, validation, partial(reporter.validate, run), stages[4])
    write_validation(run, validation, data, beside.columns)
    if run.wants("OUTPUT_REPORT"):
        validation = beside.of_map or validation
        with reporting(run, data.response.field) as report:
            is_even = not (
                data.samples.has_times or whole.refits_each_point or whole.decisions.is_calibrated
            )
            may_vary = (
                is_even and not data.samples.has_depths and len(data.xy) >= _FEWEST_FOR_WINDOWS
            )
            finished.add_to(report, map_points(data))
            report.lead(*outputs.account())
            leading = Leading.of(whole, validation.rows)
            tried = analysis.is_plain, analysis.has_covariates
            report.lead(
                *verdict(validation, *tried, may_vary, leading, read_unit(run)), *beside.remarks
            )
            report.lead(gain.verdict() if gain else "")
            add_limits(report, data.response.frame, data.measured)
            account = with_steps(reporter.account(analysis.for_method, model), whole)
            account += Account([], outputs.account())
            add_decisions(report, account.decisions)
            add_validation(report, validation, beside.table, data.measured, leading)
            if analysis.space:
                add_barriers(report, analysis.space, data.samples.coords, gain)
            if data.covariates.encoding:
                report_effects(report, whole, partial(reporter.regression, data, model))
            reporter.explain(report, analysis.for_method, model)
            add_methods(report, account, validation)
