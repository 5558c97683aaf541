"""Kriging with depth."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.files.depth import SavedDepthVariogram
from ....core.methods.depth import DepthModel
from ....core.procedure.depth_calibration import MOST_ERRORS
from ....core.procedure.splitters import LeaveOneOut
from ....core.procedure.validation import Validation, cross_validate
from ....core.results.model import Model
from ....core.runtime.progress import Progress
from ....core.runtime.text import later, tr
from ...parameters import builders as make
from ...parameters.barriers import barrier_outputs, barrier_parameters
from ...parameters.covariates import extrapolation_output
from ...parameters.depth import depth_parameters, over_depth_outputs, vertical_parameters
from ...parameters.finishing import finishing_parameters
from ...parameters.grid import grid_parameters
from ...parameters.outputs import (
    inspection_parameter,
    interval_parameters,
    map_outputs,
    point_outputs,
    targets_parameter,
    validation_parameters,
)
from ...parameters.support import support_parameters
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import point_parameters, trend_parameters, value_format_parameters
from ...parameters.variogram import variogram_parameters
from ...reading.points import PointData
from ...reports.decisions import Account
from ...reports.depth import add_depth_model, depth_account, log_depth_model, scores_by_depth
from ...reports.document import Report
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.analysis import Analysis
from ...workflows.depth import analyse_with_depth
from ...workflows.flow import flow_output
from ...workflows.folds import read_folds
from ...workflows.interpolation import Beside, ModelReporter, interpolate

_OF_STRETCHED = ("SHAPE", "SMOOTHNESS", "NUGGET", "PARTIAL_SILL", "RANGE", "AZIMUTH", "MINOR_RANGE")


class DepthKrigingAlgorithm(Algorithm, ModelReporter):
    ID = "depthkriging"
    GROUP = "space"
    TITLE = later("Kriging with depth")
    TAGS = later(
        "borehole, drill hole, soil profile, horizon, core, 3D, three dimensions, slices, section, "
        "contaminated land, interpolation"
    )
    PURPOSE = later(
        "Maps samples from boreholes or soil profiles in slices, with a standard error for every "
        "cell. Each sample is the mean over its own interval, and every depth informs the others. "
        "For the volume above a limit, use Means and totals by area with the same fields."
    )
    READING = later(
        "Each band is a slice; the toolbar's slider steps through them. Inspect a result shows the "
        "profile below any spot, and draws vertical sections. Validation holds out whole boreholes."
    )

    def define(self) -> list[Any]:
        level, threshold, *bounds = interval_parameters()
        given = tr("Of a stretched variogram that is given whole. Otherwise leave it as it is.")
        targets = tr("Points to predict at. They need depth fields of the same names, or a Z.")
        inputs = [
            *point_parameters(),
            *depth_parameters(tr("When empty, the points' Z coordinate is used.")),
            threshold,
            *grid_parameters(),
            *vertical_parameters(),
            *make.advanced(
                *barrier_parameters(),
                make.model_file(
                    "MODEL",
                    tr("Variogram model"),
                    tr("From an earlier run of this algorithm. When empty, one is fitted."),
                ),
                *(
                    make.helped(e, given)
                    for e in variogram_parameters()
                    if e.name() in _OF_STRETCHED
                ),
                make.integer(
                    "NEIGHBOURS",
                    tr("Nearest boreholes used"),
                    tr("0 is all. When empty, it suits their number. The map has no seams."),
                ),
                make.field(
                    "STATION_FIELD",
                    tr("Borehole field"),
                    tr("Names slanted boreholes, so that validation holds each out whole."),
                    optional=True,
                ),
                targets_parameter(targets),
                level,
                *bounds,
                *finishing_parameters(),
                inspection_parameter(),
            ),
            *trend_parameters(),
            *support_parameters()[1:],
            *transform_parameters(),
            *calibration_parameters(),
            *validation_parameters(),
            *value_format_parameters(),
        ]
        saved = tr("The fitted model, for this algorithm, for volumes and for simulation.")
        return [
            *make.with_dialog_defaults(inputs),
            *map_outputs(),
            *over_depth_outputs(),
            extrapolation_output(),
            make.model_output(tr("Variogram model"), saved, False),
            flow_output(),
            *barrier_outputs(),
            *point_outputs(),
        ]

    def execute(self, run: Run) -> None:
        interpolate(run, analyse_with_depth(run, run.progress.part(0, 0.1)), self)

    def record(self, run: Run, analysis: Analysis, model: DepthModel) -> str:
        log_depth_model(run.progress, model)
        axis, has_curve = model.samples.axes.depth, model.method.has_curve
        saved = SavedDepthVariogram(model.variogram, analysis.subject, axis, has_curve)
        if run.wants("OUTPUT_MODEL"):
            saved.save(run.path("OUTPUT_MODEL"))
        return replace(saved, subject=saved.subject.without_barriers()).to_json()

    def account(self, data: PointData, model: DepthModel) -> Account:
        return depth_account(model, data.response)

    def regression(self, data: PointData, model: DepthModel) -> DepthModel:
        return model

    def validate(
        self, run: Run, analysis: Analysis, whole: Model, progress: Progress
    ) -> Validation:
        """A report needs only the boreholes that calibration has already left out."""
        most = None if run.wants("OUTPUT_VALIDATION") else MOST_ERRORS
        folds = read_folds(run, analysis.data, LeaveOneOut(run.integer("FOLDS") or 10, most))
        return cross_validate(analysis.procedure, analysis.offered, folds, progress, model=whole)

    def beside(
        self, run: Run, analysis: Analysis, model: Any, validation: Validation, progress: Progress
    ) -> Beside:
        return Beside(*scores_by_depth(validation, analysis.offered))

    def explain(self, report: Report, data: PointData, model: DepthModel) -> None:
        add_depth_model(report, model, data.measured, data.response.transform)
