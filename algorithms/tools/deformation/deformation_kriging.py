"""Deformation kriging."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....core.files.deformation import SavedDeformation
from ....core.files.preparation import SavedPreparation
from ....core.fitting.specification import VariogramSpec
from ....core.methods.deformation.dispersions import Dispersions
from ....core.methods.deformation.fit import Deformer
from ....core.methods.deformation.kriging import WarpedKriging, WarpedModel
from ....core.methods.deformation.series import DeformationKriging, series_model
from ....core.methods.kriging import Kriging
from ....core.methods.preparation.effects import Preparation, PreparationSpec
from ....core.methods.preparation.restoration import Restoration
from ....core.results.scores import Outcomes, Scores, score
from ....core.results.summary import Summary
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import figure, later, tr
from ...parameters import builders as make
from ...parameters.deformation import deformer_parameters, read_deformer
from ...parameters.grid import grid_parameters
from ...parameters.outputs import (
    map_outputs,
    point_outputs,
    read_folds,
    summary_parameters,
    validation_parameters,
)
from ...parameters.preparation import (
    preparation_parameters,
    read_altitude,
    read_preparation_spec,
    saved_preparation_parameters,
)
from ...parameters.support import read_support, support_parameters
from ...parameters.time import (
    date_format_parameters,
    period_parameters,
    time_field_parameters,
    time_unit_parameters,
)
from ...parameters.transform import calibration_parameters, read_calibration, transform_parameters
from ...parameters.values import number_format_parameters, point_parameters
from ...parameters.variogram import model_and_parameters_conflict
from ...reading.points import PointData
from ...reading.series import SeriesData
from ...reports.decisions import Account, kriging_account, variogram_account
from ...reports.deformation import NO_DEFORMATION, add_deformation_map
from ...reports.document import Report, reporting
from ...reports.interpolation import add_maps, add_validation, verdict
from ...reports.preparation import describe_preparation
from ...reports.variogram import add_variogram, describe
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.deformation import log_deformation, usable_network, validated_rows, warn_of_folds
from ...workflows.points import announce_rival
from ...workflows.series import SeriesOutputs, filled_output
from ...workflows.series_input import read_series_input, transformed, with_effects_back
from ...workflows.spatial import ModelReporter, interpolate
from ...workflows.spatial_input import read_input
from ...workflows.suspects import require_time_for_suspects, suspect_parameters, suspects_output
from ...writing.validation import Validation


class DeformationKrigingAlgorithm(Algorithm):
    ID = "deformationkriging"
    GROUP = "deformation"
    TITLE = later("Deformation kriging")
    TAGS = later("interpolation, nonstationary, warp, D-space, time series, climate, geostatistics")
    PURPOSE = later(
        "Kriges each time of station records in the deformed space, and puts season and station "
        "effects back. With a saved deformation and no time field, it kriges any other field "
        "measured in the region."
    )
    READING = later(
        "Results are in the data's own units, with a band per time. Estimates seldom differ much "
        "from isotropic kriging's, which the report shows beside them."
    )

    def define(self) -> list[Any]:
        return [
            *point_parameters(),
            *time_field_parameters(
                tr("Leave it empty to krige another field with a saved deformation.")
            ),
            make.model_file(
                "MODEL",
                tr("Deformation model"),
                tr(
                    "From Map deformation, whose preparation it repeats. When empty, one is fitted."
                ),
            ),
            *period_parameters(),
            *grid_parameters(),
            *make.advanced(*preparation_parameters()),
            *saved_preparation_parameters(),
            *deformer_parameters(),
            *time_unit_parameters(),
            *support_parameters(tr("Only without a time field.")),
            *transform_parameters(),
            *calibration_parameters(),
            *summary_parameters(),
            *validation_parameters(default=1),
            *suspect_parameters(),
            *date_format_parameters(),
            *number_format_parameters(),
            *map_outputs(),
            filled_output(),
            suspects_output(),
            *point_outputs(),
            make.number_output("ISOTROPIC_RMSE", tr("RMSE of isotropic kriging")),
            make.number_output("ISOTROPIC_CRPS", tr("CRPS of isotropic kriging")),
            make.number_output("ISOTROPIC_COVERAGE", tr("Coverage of isotropic kriging")),
        ]

    def execute(self, run: Run) -> None:
        require_time_for_suspects(run)
        saved = SavedDeformation.load(run.text("MODEL")) if run.given("MODEL") else None
        if run.given("TIME_FIELD"):
            if any(run.given(each.name()) for each in support_parameters()):
                raise InputError(
                    tr(
                        "Blocks and measurement error are for data without time. Clear them, or "
                        "the time field."
                    )
                )
            _krige_series(run, saved)
        elif saved is None or run.wants("OUTPUT_FILLED"):
            raise InputError(
                tr(
                    "Fitting a deformation and filling gaps need series. Choose a time field, or "
                    "give a deformation model."
                )
            )
        else:
            data = read_input(
                run,
                run.progress.part(0, 0.1),
                frame=saved.response.frame,
                covariates=read_altitude(run),
            )
            _require_in_region(data.samples.coords, saved)
            warn_of_folds(run.progress, saved.deformation)
            plain = Kriging(VariogramSpec(anisotropy="never"), **read_support(run, data))
            method = WarpedKriging(saved.deformation, plain)
            interpolate(
                run,
                data,
                method,
                _OtherField(saved),
                rival=(tr("Isotropic kriging"), method.kriging),
            )


@dataclass(frozen=True)
class _OtherField(ModelReporter):
    saved: SavedDeformation

    def record(self, run: Run, data: PointData, model: WarpedModel) -> str:
        run.progress.info(
            tr("Variogram in D-space: {model}.").format(
                model=describe(model.inner.variogram, data.response.frame)
            )
        )
        return self.saved.to_json()

    def account(self, data: PointData, model: WarpedModel) -> Account:
        sentence = tr("Distances were measured in a deformed space (Sampson and Guttorp 1992).")
        own = Account([], [sentence]) + variogram_account(model.inner.fit, data.response.frame)
        return own + kriging_account(model.inner, data.response)

    def explain(self, report: Report, data: PointData, model: WarpedModel) -> None:
        inner = model.inner
        add_variogram(report, inner.fit, data.response.frame, inner.samples, inner.drift)


def _krige_series(run: Run, saved: SavedDeformation | None) -> None:
    (data, preparation), is_given = _read_series(run, saved), saved is not None
    outputs, validates = (
        SeriesOutputs.read(run, data),
        run.wants("OUTPUT_VALIDATION", "OUTPUT_REPORT"),
    )
    stages = run.progress.part(0.1, 0.97).split(0 if saved else 2, 0.3, 4, 4 * validates)
    anomalies, deformer = preparation.remove(data.observations), read_deformer(run, data)
    if saved is None:
        fit = deformer.fit(Dispersions.of(anomalies, data.names(), run.progress), None, stages[0])
        saved = SavedDeformation(
            fit.model, deformer, fit.smoothing, preparation.spec, data.axis, data.response
        )
    elif deformer != Deformer():
        raise model_and_parameters_conflict()
    elif not 0.8 < (variance := anomalies.station_variance()) / saved.deformation.variance < 1.25:
        saved = replace(saved, deformation=saved.deformation.with_variance(variance))
        run.progress.warn(
            tr(
                "These series differ in variance from those the deformation was fitted to, so its "
                "variogram was rescaled."
            )
        )
    log_deformation(run.progress, saved.deformation, saved.smoothing, data.response.frame)
    model = series_model(
        anomalies, saved.deformation, Restoration.of(preparation, stages[1]), run.progress
    )
    whole = outputs.calibrated(model, is_given, stages[2].part(0, 0.2))
    pictures = outputs.write(whole, saved.to_json(), stages[2].part(0.2, 1))
    if not validates:
        return
    validation, isotropic = _validate(
        run,
        data,
        DeformationKriging(saved.deformer, preparation.spec),
        saved.smoothing,
        outputs.summary,
        read_calibration(run, is_given),
        stages[3],
    )
    table = announce_rival(run, validation, tr("Isotropic kriging"), isotropic)
    if run.wants("OUTPUT_REPORT"):
        with reporting(run, data.response.field) as report:
            beside = tr(
                "Isotropic kriging has an RMSE of {rmse} and a CRPS of {crps}; with the "
                "deformation they are {own_rmse} and {own_crps}."
            )
            own = validation.scores
            report.lead(
                tr(NO_DEFORMATION) if np.isinf(saved.smoothing) else "",
                *verdict(validation, data.is_plain),
                beside.format(
                    rmse=figure(isotropic.rmse),
                    crps=figure(isotropic.crps),
                    own_rmse=figure(own.rmse),
                    own_crps=figure(own.crps),
                ),
            )
            add_maps(report, pictures)
            rows = validated_rows(data.observations, run.progress.background())
            add_validation(report, validation, table, data.observations.sites(rows).coords)
            add_deformation_map(report, saved.deformation, data.response.frame)


def _read_series(run: Run, saved: SavedDeformation | None) -> tuple[SeriesData, Preparation]:
    effects = SavedPreparation.load(run.text("PREPARATION")) if run.given("PREPARATION") else None
    unit = next((each.axis.unit for each in (effects, saved) if each), None)
    data = read_series_input(
        run,
        run.progress.part(0, 0.1),
        read_altitude(run),
        unit,
        saved.response.frame if saved else None,
    )
    if saved:
        _require_in_region(data.observations.places, saved)
    if effects:
        data, preparation = with_effects_back(run, usable_network(run, data), effects)
    else:
        data = transformed(run, usable_network(run, data), saved.response if saved else None)
        spec = read_preparation_spec(run, data)
        is_default = spec == PreparationSpec().for_axis(data.axis, data.observations.steps)
        preparation = (saved.preparation if saved and is_default else spec).fit(data.observations)
    run.progress.info(describe_preparation(preparation, data.axis))
    return data, preparation


def _require_in_region(coords: Any, saved: SavedDeformation) -> None:
    knots = saved.deformation.spline.knots
    if (
        not np.linalg.norm(np.median(coords, axis=0) - knots.mean(axis=0))
        < 2 * np.ptp(knots, axis=0).max()
    ):
        raise InputError(
            tr(
                "The points lie outside the region of the deformation. Check the model file and "
                "the layer's CRS."
            )
        )


def _validate(
    run: Run,
    data: SeriesData,
    method: DeformationKriging,
    smoothing: float,
    summary: Summary,
    calibrates: bool,
    progress: Progress,
) -> tuple[Validation, Scores]:
    observations = data.observations
    labels, rows = read_folds(run, observations.places), validated_rows(observations, progress)
    folds = np.arange(len(observations.places)) if labels is None else labels
    deformed, plain = method.cross_validate(
        observations, smoothing, folds, rows, progress, calibrates
    )
    scheme = tr(
        "Each of {count} folds of whole stations was predicted from the others. The deformation "
        "and "
        "the removed effects were refitted without them, at the same smoothing."
    ).format(count=len(np.unique(folds)))
    if data.choice:
        scheme += " " + tr("The transform was chosen with all the stations.")
    validation = Validation(scheme, Outcomes.of(data.observed[rows], deformed, summary))
    validation.announce(run)
    beside = summary.of(plain, ("pred", "stderr"))
    more = {
        "iso_pred": beside["pred"],
        "iso_stderr": beside["stderr"],
        "fold": folds[observations.place[rows]] + 1,
    }
    validation.write(run, data.response.field, data.points, data.rows[rows], more)
    return validation, score(data.observed[rows], plain, summary)
