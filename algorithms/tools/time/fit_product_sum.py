"""Fit product-sum variogram."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from ....core.covariance.space_time import FAMILIES, ProductSum, SpaceTimeVariogram
from ....core.data.series.observations import Observations
from ....core.files.spacetime import SavedSpaceTime
from ....core.fitting.imputation import impute_limits
from ....core.fitting.space_time.fit import fit_space_time
from ....core.fitting.space_time.sample import SampleSurface, sample_surface, space_bins
from ....core.fitting.space_time.specification import SpaceTimeSpec
from ....core.kriging.drift import detrended
from ....core.methods.space_time.method import SpaceTimeKriging
from ....core.procedure.splitters import WholeStations
from ....core.procedure.validation import cross_validate
from ....core.runtime.errors import InputError
from ....core.runtime.text import later, tr
from ...host.compat import TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.barriers import barrier_parameters_with_mask
from ...parameters.dated import dated_covariate_parameters
from ...parameters.distances import read_distance
from ...parameters.outputs import score_outputs
from ...parameters.spacetime import (
    cycle_parameters,
    space_time_parameters,
)
from ...parameters.support import error_field_parameter
from ...parameters.time import date_format_parameters, time_field_parameters, time_unit_parameters
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import point_parameters, trend_parameters, value_format_parameters
from ...reports.document import reporting
from ...reports.interpolation import add_validation, verdict
from ...reports.spacetime import (
    add_families,
    add_space_time,
    bound_remark,
    log_model,
    reach_sentence,
)
from ...reports.variogram import DRAWN_FOR_LIMITS
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.loading import Presentation
from ...workflows.spacetime import analyse_space_time, validation_outputs, what_time_added
from ...workflows.suspects import suspect_parameters, suspects_output
from ...writing.features import write_columns
from ...writing.validation import announce

_NUMBERS = ("K", "K1", "K2", "K3", "SPATIAL_SILL", "TEMPORAL_SILL", "FITTED_GLOBAL_SILL")


class FitProductSum(Algorithm):
    ID = "fitproductsum"
    GROUP = "time"
    TITLE = later("Fit product-sum variogram")
    TAGS = later(
        "space-time, spatio-temporal, variogram, separable, metric, De Iaco, time series, "
        "geostatistics"
    )
    PURPOSE = later(
        "Measures how values grow less alike with both distance and time, and fits a product-sum "
        "model of that. Use it to study the structure of station or moving-sensor records, or to "
        "save a model for Space-time kriging."
    )
    READING = later(
        "The spatial marginal compares places at one time, and the temporal marginal compares "
        "times "
        "at one place. The global sill, or k, says how the two combine."
    )

    def define(self) -> list[Any]:
        labels = ("k", "k1", "k2", "k3", tr("Spatial sill"), tr("Temporal sill"), tr("Global sill"))
        return [
            *point_parameters(),
            *time_field_parameters(),
            *space_time_parameters(),
            *make.advanced(
                make.distance("LAG_WIDTH", tr("Lag width"), tr("Chosen from the data when empty.")),
                make.distance("MAX_LAG", tr("Longest lag"), tr("Chosen from the data when empty.")),
                make.number(
                    "TIME_LAG_WIDTH",
                    tr("Time lag width"),
                    tr("In the time unit. When empty: the data's own step."),
                    None,
                    (0,),
                ),
                make.integer(
                    "TIME_LAGS",
                    tr("Number of time lags"),
                    tr("When empty: until the temporal variogram levels off."),
                    None,
                    (1, 1000),
                ),
                error_field_parameter(),
            ),
            *time_unit_parameters(),
            *barrier_parameters_with_mask(),
            *trend_parameters(),
            *dated_covariate_parameters(),
            *cycle_parameters(),
            *transform_parameters(),
            *calibration_parameters(),
            *suspect_parameters(),
            *date_format_parameters(),
            *value_format_parameters(),
            make.model_output(
                tr("Space-time model"),
                tr("The fitted model with its units, for Space-time kriging."),
            ),
            make.features_output(
                "OUTPUT",
                tr("Sample variogram"),
                tr("A row per class: lag, time_lag, pairs and semivariance."),
                TABLE_SOURCE,
                True,
            ),
            suspects_output(),
            make.report_output(tr("The model in words and plots, and how well it predicts.")),
            *map(make.number_output, _NUMBERS, labels),
            *score_outputs(),
            *validation_outputs(),
        ]

    def execute(self, run: Run) -> None:
        analysis = analyse_space_time(run, run.progress.part(0, 0.25))
        data, spec = analysis.data, analysis.settled.innermost.variogram
        frame, places, degree = (
            data.response.frame,
            data.observations.places,
            data.response.trend_degree,
        )
        residuals = detrended(Observations.of(analysis.prepared), degree)
        model, given = spec.given(), residuals
        if given.censoring is not None:
            run.progress.info(tr(DRAWN_FOR_LIMITS))
            model = model or fit_space_time(given, spec, run.progress.part(0.25, 0.25))
            residuals = impute_limits(given, model, None, run.progress)
        width, cutoff = (
            read_distance(run, name, frame, places) for name in ("LAG_WIDTH", "MAX_LAG")
        )
        bins = space_bins(places, width, cutoff) if width or cutoff else None
        surface = sample_surface(
            residuals,
            bins,
            run.integer("TIME_LAGS"),
            run.number("TIME_LAG_WIDTH"),
            run.progress.part(0.25, 0.35),
        )
        if run.wants("OUTPUT"):
            lags, time_lags, semivariances, pairs = surface.without_errors().cells()
            title = tr("{field}: sample variogram, lags in {unit}").format(
                field=data.response.field, unit=f"{frame.unit}, {data.axis.name}"
            )
            write_columns(
                run,
                "OUTPUT",
                {"lag": lags, "time_lag": time_lags, "pairs": pairs, "semivariance": semivariances},
                Presentation(title),
            )
        if not run.wants("OUTPUT_MODEL", "OUTPUT_REPORT"):
            return
        fitted = model or fit_space_time(residuals, spec, run.progress.part(0.35, 0.7), surface)
        log_model(run.progress, fitted, frame, data.axis)
        if isinstance(fitted, ProductSum):
            run.results.update(
                zip(
                    _NUMBERS,
                    (
                        fitted.k,
                        *fitted.coefficients,
                        fitted.space.sill,
                        fitted.time.sill,
                        fitted.global_sill,
                    ),
                )
            )
        if run.wants("OUTPUT_MODEL"):
            cycle = analysis.decisions.cycle
            SavedSpaceTime(fitted, data.axis, analysis.subject, cycle).save(
                run.path("OUTPUT_MODEL")
            )
        if run.wants("OUTPUT_REPORT"):
            chain = analysis.settled.around(SpaceTimeKriging(fitted, degree))
            splitter, stage = WholeStations(has_baseline=True), run.progress.part(0.7, 0.9)
            validation = cross_validate(chain, analysis.offered, splitter, stage)
            announce(run, validation)
            beside = what_time_added(run, validation)
            with reporting(run, data.response.field) as report:
                report.lead(
                    reach_sentence(fitted, frame, data.axis),
                    bound_remark(fitted),
                    *verdict(validation, analysis.is_plain, analysis.has_covariates),
                    *beside.remarks,
                )
                add_space_time(report, fitted, surface.without_errors(), frame, data.axis)
                add_families(
                    report, _each_family(run, residuals, surface), surface.without_errors()
                )
                add_validation(report, validation, beside.table, data.measured)


def _each_family(
    run: Run, residuals: Observations, surface: SampleSurface
) -> dict[str, SpaceTimeVariogram]:
    models = {}
    for family, stage in run.progress.part(0.9, 0.98).quiet().stages(FAMILIES):
        # Given marginals can stand on too few classes for anything to be fitted.
        with suppress(InputError):
            models[family] = fit_space_time(
                residuals, SpaceTimeSpec(family=family, refinement="least_squares"), stage, surface
            )
    return models
