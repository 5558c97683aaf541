"""Fit variogram."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....core.files.variogram import SavedVariogram
from ....core.fitting.imputation import impute_limits
from ....core.fitting.sample import (
    ESTIMATORS,
    Bins,
    SampleVariogram,
    directional_variograms,
    sample_variogram,
)
from ....core.fitting.variogram import fit_variogram
from ....core.kriging.drift import Drift
from ....core.methods.kriging import Kriging
from ....core.procedure.validation import cross_validate
from ....core.runtime.errors import InputError
from ....core.runtime.text import later, tr
from ...host.compat import TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.barriers import barrier_parameters_with_mask
from ...parameters.distances import read_distance
from ...parameters.outputs import score_outputs
from ...parameters.support import error_field_parameter
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import (
    point_parameters,
    read_trend,
    trend_parameters,
    value_format_parameters,
)
from ...parameters.variogram import read_variogram_spec, variogram_parameters
from ...reading.points import PointData
from ...reports.decisions import add_decisions, variogram_account, with_steps
from ...reports.document import reporting
from ...reports.interpolation import add_validation, verdict
from ...reports.methods import add_methods
from ...reports.variogram import DRAWN_FOR_LIMITS, add_variogram, describe, variogram_verdict
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.loading import Presentation
from ...workflows.analysis import analyse, read_input
from ...writing.features import write_columns
from ...writing.validation import announce


class FitVariogram(Algorithm):
    ID = "variogram"
    GROUP = "space"
    TITLE = later("Fit variogram")
    TAGS = later("variogram, semivariogram, anisotropy, nugget, sill, range, REML, geostatistics")
    PURPOSE = later(
        "Measures how values grow less alike with distance, and fits a model of that. Use it to "
        "study the spatial structure, or to save a model for Kriging. Shape and anisotropy are "
        "chosen automatically, and any parameter can be held fixed."
    )
    READING = later(
        "The range is the distance beyond which values are unrelated. The nugget is noise and "
        "very local variation. The sill, nugget plus partial sill, is the total variance."
    )

    def define(self) -> list[Any]:
        return [
            *point_parameters(),
            *variogram_parameters(),
            *make.advanced(
                make.choice(
                    "ESTIMATOR",
                    tr("Estimator"),
                    tr("For the sample variogram. Cressie-Hawkins resists outliers."),
                    [tr("Matheron"), tr("Cressie-Hawkins")],
                ),
                make.distance(
                    "LAG_WIDTH", tr("Lag width"), tr("When empty: a fifteenth of the longest lag.")
                ),
                make.distance(
                    "MAX_LAG",
                    tr("Longest lag"),
                    tr("When empty: a third of the extent's diagonal."),
                ),
                make.integer(
                    "DIRECTIONS",
                    tr("Directions in the table"),
                    tr(
                        "1 pools all directions. More split them into equal sectors, the first "
                        "centred on north."
                    ),
                    1,
                    (1, 36),
                ),
            ),
            *make.advanced(error_field_parameter()),
            *trend_parameters(),
            *barrier_parameters_with_mask(),
            *transform_parameters(),
            *calibration_parameters(),
            *value_format_parameters(),
            make.model_output(
                tr("Variogram model"), tr("The fitted model with its units, for Kriging.")
            ),
            make.features_output(
                "OUTPUT",
                tr("Sample variogram"),
                tr("A row per lag class: azimuth, pairs, lag and semivariance."),
                TABLE_SOURCE,
                True,
            ),
            make.report_output(tr("The model in words and plots, and how well it predicts.")),
            *score_outputs(),
        ]

    def execute(self, run: Run) -> None:
        data = read_input(run, run.progress.part(0, 0.1))
        frame, trend = data.response.frame, read_trend(run, data.response)
        spec = read_variogram_spec(run, frame, data.samples.coords)
        analysis = analyse(run, data, Kriging(spec, trend), run.progress.part(0.1, 0.15))
        data, samples = analysis.data, analysis.prepared
        width, cutoff = (
            read_distance(run, name, frame, samples.coords) for name in ("LAG_WIDTH", "MAX_LAG")
        )
        bins, estimator = (
            Bins.for_points(samples.coords, width, cutoff),
            run.choice("ESTIMATOR", ESTIMATORS),
        )
        drift = Drift.of(trend, samples)
        if run.wants("OUTPUT"):
            if samples.censoring is not None:
                run.progress.info(tr(DRAWN_FOR_LIMITS))
            residuals = drift.residuals(impute_limits(samples, None, trend, run.progress))
            _write_table(
                run,
                data,
                _sample_variograms(run, replace(data, samples=samples), residuals, bins, estimator),
            )
        if not run.wants("OUTPUT_MODEL", "OUTPUT_REPORT"):
            return
        fit = fit_variogram(samples, spec, trend, run.progress.part(0.3, 0.8), bins, estimator)
        run.progress.info(tr("Variogram: {model}.").format(model=describe(fit.variogram, frame)))
        if run.wants("OUTPUT_MODEL"):
            SavedVariogram(fit.variogram, analysis.subject).save(run.path("OUTPUT_MODEL"))
        if run.wants("OUTPUT_REPORT"):
            chain, stages = analysis.settled, run.progress.part(0.8, 0.95).split(1, 2)
            model = chain.around(Kriging(fit.variogram, trend)).fit(analysis.offered, stages[0])
            validation = cross_validate(chain, analysis.offered, None, stages[1], model=model)
            announce(run, validation)
            with reporting(run, data.response.field) as report:
                report.lead(*variogram_verdict(fit.variogram, frame, samples.coords))
                report.lead(*verdict(validation, analysis.is_plain, analysis.has_covariates))
                account = with_steps(variogram_account(fit, frame), model)
                add_decisions(report, account.decisions)
                add_variogram(report, fit, frame, samples, drift, bins, estimator)
                add_validation(report, validation, None, data.measured)
                add_methods(report, account, validation)


def _sample_variograms(
    run: Run, data: PointData, residuals: Any, bins: Bins, estimator: str
) -> list[SampleVariogram]:
    coords, directions, progress = (
        data.samples.coords,
        run.integer("DIRECTIONS") or 1,
        run.progress.part(0.15, 0.3),
    )
    if directions == 1:
        return [sample_variogram(coords, residuals, bins, estimator, progress)]
    if data.response.frame.is_chordal:
        raise InputError(
            tr("Directions need a plane, and these data are too wide for one. Use 1 direction.")
        )
    return directional_variograms(coords, residuals, bins, directions, 0, estimator, progress)


def _write_table(run: Run, data: PointData, samples: list[SampleVariogram]) -> None:
    if not any(len(sample.lags) for sample in samples):
        raise InputError(
            tr("No two points are within the longest lag. Make it longer, and check its unit.")
        )
    columns = {
        "azimuth": np.concatenate(
            [np.full(len(each.lags), each.azimuth, dtype=float) for each in samples]
        ),
        "pairs": np.concatenate([each.pairs for each in samples]),
        "lag": np.concatenate([each.lags for each in samples]),
        "semivariance": np.concatenate([each.semivariances for each in samples]),
    }
    title = tr("{field}: sample variogram, lags in {unit}").format(
        field=data.response.field, unit=data.response.frame.unit
    )
    write_columns(run, "OUTPUT", columns, Presentation(title))
