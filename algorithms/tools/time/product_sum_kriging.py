"""Space-time kriging."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

from ....core.files.spacetime import SavedSpaceTime
from ....core.fitting.space_time.sample import sample_surface
from ....core.kriging.drift import detrended
from ....core.methods.space_time.model import SpaceTimeModel
from ....core.procedure.splitters import WholeStations
from ....core.procedure.validation import Validation, cross_validate
from ....core.results.model import Model
from ....core.results.transforms import Transform
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import later, tr
from ...parameters import builders as make
from ...parameters.barriers import barrier_outputs, barrier_parameters
from ...parameters.covariates import extrapolation_output
from ...parameters.dated import dated_covariate_parameters
from ...parameters.grid import grid_parameters
from ...parameters.outputs import (
    fold_field_parameter,
    map_outputs,
    point_outputs,
    summary_parameters,
)
from ...parameters.preparation import saved_preparation_parameters
from ...parameters.spacetime import cycle_parameters, space_time_parameters
from ...parameters.support import exact_parameter, support_parameters
from ...parameters.time import (
    date_format_parameters,
    grouping_parameters,
    period_parameters,
    time_field_parameters,
    time_unit_parameters,
)
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import point_parameters, trend_parameters, value_format_parameters
from ...reading.series import SeriesData
from ...reports.decisions import Account, support_account
from ...reports.document import Report
from ...reports.spacetime import add_space_time, bound_remark, log_model, space_time_account
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.analysis import Analysis
from ...workflows.effects import slopes_output
from ...workflows.flow import flow_output
from ...workflows.folds import read_folds
from ...workflows.gap_filling import filled_output
from ...workflows.interpolation import Beside, ModelReporter, interpolate
from ...workflows.spacetime import analyse_space_time, validation_outputs, what_time_added
from ...workflows.suspects import suspect_parameters, suspects_output


class ProductSumKriging(Algorithm, ModelReporter):
    ID = "productsumkriging"
    GROUP = "time"
    TITLE = later("Space-time kriging")
    TAGS = later(
        "interpolation, spatio-temporal, product-sum, time series, gap filling, forecast, "
        "animation, NetCDF"
    )
    PURPOSE = later(
        "Maps station or moving-sensor records through time, using neighbouring times as well as "
        "neighbouring places. It also fills gaps in the records, and predicts between the observed "
        "times and beyond them."
    )
    READING = later(
        "Each raster has a band per time, and plays in the Temporal Controller. Save it as .nc for "
        "CF NetCDF. Time helps most in filling gaps; the report shows what it added."
    )

    def define(self) -> list[Any]:
        neighbours = make.integer(
            "NEIGHBOURS",
            tr("Nearest observations used"),
            tr(
                "0 is all. When empty: every station over a long window of times, or for moving "
                "sensors a seamless neighbourhood."
            ),
        )
        return [
            *point_parameters(),
            *time_field_parameters(),
            *make.advanced(
                make.model_file(
                    "MODEL",
                    tr("Space-time model"),
                    tr(
                        "From Fit product-sum variogram or the variogram editor. When empty, one "
                        "is fitted."
                    ),
                )
            ),
            *period_parameters(),
            *grouping_parameters(),
            exact_parameter(),
            *grid_parameters(),
            *make.advanced(*barrier_parameters()),
            *space_time_parameters(),
            *make.advanced(neighbours),
            *support_parameters(),
            *time_unit_parameters(),
            *trend_parameters(),
            *dated_covariate_parameters(),
            *cycle_parameters(),
            *transform_parameters(),
            *calibration_parameters(),
            *saved_preparation_parameters(),
            *summary_parameters(),
            *make.advanced(fold_field_parameter()),
            *suspect_parameters(),
            *date_format_parameters(),
            *value_format_parameters(),
            *map_outputs(),
            extrapolation_output(),
            filled_output(),
            make.model_output(
                tr("Space-time model"),
                tr("The fitted model with its units, for Space-time kriging."),
                False,
            ),
            flow_output(),
            *barrier_outputs(),
            suspects_output(),
            slopes_output(),
            *point_outputs(),
            *validation_outputs(),
        ]

    def execute(self, run: Run) -> None:
        interpolate(run, analyse_space_time(run, run.progress.part(0, 0.1)), self)

    def record(self, run: Run, analysis: Analysis, model: SpaceTimeModel) -> str:
        data, response = analysis.data, analysis.subject
        log_model(run.progress, model.variogram, response.frame, data.axis)
        if run.given("PREPARATION"):
            response = replace(response, field=run.text("FIELD"), transform=Transform())
        saved = SavedSpaceTime(model.variogram, data.axis, response, analysis.decisions.cycle)
        if run.wants("OUTPUT_MODEL"):
            saved.save(run.path("OUTPUT_MODEL"))
        return replace(saved, response=response.without_barriers()).to_json()

    def validate(
        self, run: Run, analysis: Analysis, whole: Model, progress: Progress
    ) -> Validation:
        splitter = read_folds(run, analysis.data, WholeStations(has_baseline=True))
        return cross_validate(analysis.procedure, analysis.offered, splitter, progress, model=whole)

    def beside(
        self, run: Run, analysis: Analysis, model: Any, validation: Validation, progress: Progress
    ) -> Beside:
        found = what_time_added(run, validation)
        return replace(found, remarks=[*found.remarks, bound_remark(model.variogram)])

    def account(self, data: SeriesData, model: SpaceTimeModel) -> Account:
        own = space_time_account(model, data.response)
        return own + support_account(model.support, data.response.frame)

    def explain(self, report: Report, data: SeriesData, model: SpaceTimeModel) -> None:
        surface = None
        # A given model can krige data that are too few for a sample variogram.
        with suppress(InputError):
            residuals = detrended(model.samples.completed(), data.response.trend_degree)
            surface = sample_surface(residuals, progress=report.progress.background())
            surface = surface.without_errors()
        add_space_time(report, model.variogram, surface, data.response.frame, data.axis)
