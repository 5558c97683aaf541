"""Space-time kriging."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.data.series.observations import Observations
from ....core.files.preparation import SavedPreparation
from ....core.files.spacetime import SavedSpaceTime
from ....core.fitting.space_time.sample import SampleSurface, sample_surface
from ....core.fitting.space_time.specification import SpaceTimeSpec
from ....core.kriging.drift import Trend
from ....core.methods.kriging import Kriging
from ....core.methods.preparation.effects import Preparation
from ....core.methods.preparation.restoration import with_effects
from ....core.methods.selection import TRIAL
from ....core.methods.space_time.method import SpaceTimeKriging
from ....core.results.transforms import Transform
from ....core.runtime.errors import InputError
from ....core.runtime.text import later, tr
from ...parameters import builders as make
from ...parameters.covariates import extrapolation_output
from ...parameters.grid import grid_parameters
from ...parameters.outputs import map_outputs, point_outputs, summary_parameters
from ...parameters.preparation import saved_preparation_parameters
from ...parameters.spacetime import (
    cycle_parameters,
    is_used_as_given,
    read_space_time_spec,
    space_time_parameters,
)
from ...parameters.time import (
    date_format_parameters,
    period_parameters,
    time_field_parameters,
    time_unit_parameters,
)
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import (
    number_format_parameters,
    point_parameters,
    read_response,
    trend_parameters,
)
from ...parameters.variogram import model_and_parameters_conflict
from ...reading.series import SeriesData
from ...reports.covariates import add_effects
from ...reports.document import reporting
from ...reports.interpolation import add_maps, add_validation, verdict
from ...reports.spacetime import add_space_time, bound_remark, log_model
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.series import SeriesOutputs, filled_output
from ...workflows.series_input import read_cycles, read_series_input, transformed, with_effects_back
from ...workflows.spacetime import SpaceTimeValidation, detrended, validation_outputs
from ...workflows.suspects import suspect_parameters, suspects_output


class ProductSumKriging(Algorithm):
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
            make.model_file(
                "MODEL",
                tr("Space-time model"),
                tr(
                    "From Fit product-sum variogram or the variogram editor. When empty, one is "
                    "fitted."
                ),
            ),
            *period_parameters(),
            *grid_parameters(),
            *space_time_parameters(),
            *make.advanced(neighbours),
            *time_unit_parameters(),
            *trend_parameters(),
            *cycle_parameters(),
            *transform_parameters(),
            *calibration_parameters(),
            *saved_preparation_parameters(),
            *summary_parameters(),
            *suspect_parameters(),
            *date_format_parameters(),
            *number_format_parameters(),
            *map_outputs(),
            extrapolation_output(),
            filled_output(),
            make.model_output(
                tr("Space-time model"),
                tr("The fitted model with its units, for Space-time kriging."),
                False,
            ),
            suspects_output(),
            *point_outputs(),
            *validation_outputs(),
        ]

    def execute(self, run: Run) -> None:
        saved = SavedSpaceTime.load(run.text("MODEL")) if run.given("MODEL") else None
        data, preparation = _read(run, saved)
        frame, degree = data.response.frame, data.response.trend_degree
        spec = read_space_time_spec(run, frame, data.observations.places)
        if saved and spec != SpaceTimeSpec():
            raise model_and_parameters_conflict()
        outputs, validates = (
            SeriesOutputs.read(run, data),
            run.wants("OUTPUT_VALIDATION", "OUTPUT_REPORT"),
        )
        is_given = bool(saved) or is_used_as_given(run)
        stages = run.progress.part(0.2, 0.97).split(0.2 if saved else 2, 1, 4, 2 * validates)
        cycles = (
            None
            if preparation
            else read_cycles(run, data, is_given, saved.cycle if saved else None)
        )
        effects = preparation or cycles
        kriged = effects.remove(data.observations) if effects else data.observations
        method = SpaceTimeKriging(
            saved.in_frame(frame) if saved else spec, degree, run.integer("NEIGHBOURS")
        )
        model = method.fit(kriged, stages[0])
        log_model(run.progress, model.variogram, frame, data.axis)
        response = (
            replace(data.response, field=run.text("FIELD"), transform=Transform())
            if preparation
            else data.response
        )
        fitted = SavedSpaceTime(
            model.variogram, data.axis, response, cycles.cycle if cycles else None
        )
        if run.wants("OUTPUT_MODEL"):
            fitted.save(run.path("OUTPUT_MODEL"))
        whole = with_effects(model, effects, run.progress.background())
        whole = outputs.calibrated(whole, is_given, stages[1])
        pictures = outputs.write(whole, fitted.to_json(), stages[2])
        if validates:
            checked = SpaceTimeValidation.of(run, data, model, whole, outputs.summary, stages[3])
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, data.response.field) as report:
                report.lead(
                    *verdict(checked.mapping, data.is_plain),
                    checked.what_time_added(),
                    bound_remark(model.variogram),
                )
                add_maps(report, pictures)
                add_validation(report, checked.mapping, checked.table(), checked.coords)
                if encoding := data.covariates.encoding:
                    add_effects(
                        report, encoding, Kriging(TRIAL, Trend(degree)).fit(data.station_means())
                    )
                add_space_time(
                    report,
                    model.variogram,
                    _surface(run, detrended(kriged, degree)),
                    frame,
                    data.axis,
                )


def _read(run: Run, saved: SavedSpaceTime | None) -> tuple[SeriesData, Preparation | None]:
    effects = SavedPreparation.load(run.text("PREPARATION")) if run.given("PREPARATION") else None
    units = {each.axis.unit for each in (saved, effects) if each}
    if len(units) > 1:
        raise InputError(
            tr(
                "The model and the removed effects have different time units. Make both with the "
                "same one."
            )
        )
    data = read_series_input(run, run.progress.part(0, 0.2), unit=next(iter(units), None))
    if effects:
        response = read_response(
            run, data.response, data.observed, saved.response if saved else None
        )
        return with_effects_back(run, data.about(response), effects)
    return transformed(run, data, saved.response if saved else None, is_used_as_given(run)), None


def _surface(run: Run, residuals: Observations) -> SampleSurface | None:
    """A given model can krige data that are too few for a sample variogram."""
    try:
        return sample_surface(residuals, progress=run.progress.background())
    except InputError:
        return None
