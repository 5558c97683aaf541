"""The course of every algorithm that interpolates one value per point."""

from __future__ import annotations

from typing import Any

from ...core.files.snapshot import Snapshot
from ...core.kriging.drift import Trend
from ...core.methods.kriging import Kriging, KrigingModel
from ...core.methods.selection import TRIAL
from ...core.results.blocks import in_blocks
from ...core.results.model import Method
from ...core.runtime.progress import Progress
from ..parameters.covariates import extrapolation_output
from ..parameters.grid import grid_parameters
from ..parameters.outputs import (
    map_outputs,
    point_outputs,
    summary_parameters,
    validation_parameters,
)
from ..parameters.support import support_parameters
from ..parameters.transform import calibration_parameters, transform_parameters
from ..parameters.values import (
    number_format_parameters,
    point_parameters,
)
from ..reading.points import PointData
from ..reports.covariates import add_effects
from ..reports.decisions import Account, add_decisions, treated
from ..reports.document import Report, reporting
from ..reports.interpolation import add_maps, add_validation, verdict
from ..reports.methods import add_methods
from ..running.algorithm import Algorithm
from ..running.run import Run
from ..writing.validation import Validation
from .covariates import map_extrapolation
from .inspection import keep_for_inspection
from .maps import Canvas, MapSpec, previews, standard_maps, warn_if_implausible, write_maps
from .points import Targets, announce_rival
from .spatial_input import TreatedData, folds_for, scheme_text


class ModelReporter:
    """Logs, saves and reports a fitted model."""

    def record(self, run: Run, data: PointData, model: Any) -> str:
        """Log the fitted model, and return it as JSON for the rasters' metadata."""
        raise NotImplementedError

    def account(self, data: PointData, model: Any) -> Account:
        """What was chosen for the model, and how a paper would describe it."""
        raise NotImplementedError

    def explain(self, report: Report, data: PointData, model: Any) -> None:
        """Add the fitted model to the report."""
        raise NotImplementedError

    def regression(self, data: PointData, model: Any) -> KrigingModel:
        """The model that gives the covariates' effects for the whole map."""
        return Kriging(TRIAL, Trend(data.response.trend_degree)).fit(data.samples)

    def compare(self, run: Run, data: TreatedData, model: Any, progress: Progress) -> str:
        """Validate whatever else it should be judged against, and say what came of it."""
        return ""

    def refitting(self) -> str:
        """What leave-one-out fits again without the point, if anything."""
        return ""


class SpatialAlgorithm(Algorithm, ModelReporter):
    """Subclasses supply the method, and tell about its fitted model."""

    GROUP = "space"

    def method_parameters(self) -> list[Any]:
        raise NotImplementedError

    def read_method(self, run: Run, progress: Progress) -> tuple[TreatedData, Method]:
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
        ]
        inputs += transform_parameters() + calibration_parameters()
        inputs += summary_parameters() + validation_parameters()
        return [
            *inputs,
            *number_format_parameters(),
            *map_outputs(),
            extrapolation_output(),
            *self.own_outputs(),
            *point_outputs(),
        ]

    def execute(self, run: Run) -> None:
        data, method = self.read_method(run, run.progress.part(0, 0.1))
        interpolate(run, data, method, self, self.own_maps(run, data))


def interpolate(
    run: Run,
    data: TreatedData,
    method: Method,
    reporter: ModelReporter,
    own_maps: dict[str, MapSpec] | None = None,
    rival: tuple[str, Method] | None = None,
) -> None:
    """Fit, map, predict at targets, validate and report.

    A `rival` is validated on the same folds.
    """
    response, treatment, summary = data.response, data.treatment, data.treatment.summary
    maps = {**standard_maps(run, response.field, summary), **(own_maps or {})}
    canvas = Canvas.read(run, data.known_xy, response, data.covariates) if maps else None
    targets = Targets.read(run, response, data.covariates) if run.wants("OUTPUT_POINTS") else None
    validates = run.wants("OUTPUT_VALIDATION", "OUTPUT_REPORT")
    stages = run.progress.part(0.1, 0.97).split(
        2, 5 * bool(maps), bool(targets), 2 * validates, validates * (1 if rival else 0.3)
    )

    fitted = method.fit(data.samples, stages[0].part(0, 0.8))
    metadata = {
        "WARPKRIGE_METHOD": run.algorithm.name(),
        "WARPKRIGE_MODEL": reporter.record(run, data, fitted),
    }
    model = treatment.calibrated(fitted, stages[0].part(0.8, 1))
    predictor, pictures = in_blocks(model, response.transform), []
    if canvas:
        writers = write_maps(run, canvas, predictor, summary, maps, metadata, stages[1])
        warn_if_implausible(run, writers, data.observed)
        pictures = previews(canvas, maps, writers)
    sources, encoding = data.covariates.sources(), data.covariates.encoding
    keep_for_inspection(run, maps, Snapshot(model, response, summary, sources, encoding=encoding))
    map_extrapolation(run, data.known_xy, response, data.covariates)
    if targets:
        targets.write(run, response.field, predictor, summary, stages[2])
    if not validates:
        return
    folds = folds_for(run, data)
    outcomes = treatment.held_out(method, folds, stages[3], model)
    validation = Validation(scheme_text(run, folds, treatment, reporter.refitting()), outcomes)
    validation.announce(run)
    validation.write(
        run, response.field, data.points, data.rows, {} if folds is None else {"fold": folds + 1}
    )
    table, comparison = None, reporter.compare(run, data, fitted, stages[4].part(0, rival is None))
    if rival:
        beside = treatment.held_out(rival[1], folds, stages[4]).scores()
        table = announce_rival(run, validation, rival[0], beside)
    if run.wants("OUTPUT_REPORT"):
        with reporting(run, response.field) as report:
            may_vary = not (model.refits_each_point or treatment.calibrates) and len(data.xy) >= 100
            is_plain = response.transform.is_identity and not treatment.choice
            report.lead(*verdict(validation, is_plain, suggest_window=may_vary), comparison)
            add_maps(report, pictures)
            account = treated(reporter.account(data, fitted), response, treatment)
            add_decisions(report, account.decisions)
            add_validation(report, validation, table, data.samples.coords)
            if encoding:
                add_effects(report, encoding, reporter.regression(data, fitted))
            reporter.explain(report, data, fitted)
            add_methods(report, account, validation)
