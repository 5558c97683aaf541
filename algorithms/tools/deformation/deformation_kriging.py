"""Deformation kriging."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....core.data.series.observations import Observations
from ....core.files.deformation import SavedDeformation
from ....core.methods.deformation.kriging import AnomalyModel
from ....core.methods.kriging import KrigingModel
from ....core.procedure.validation import Validation, cross_validate
from ....core.results.model import Model
from ....core.results.scores import Scores
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import figure, fixed, later, tr
from ...parameters import builders as make
from ...parameters.deformation import deformer_parameters
from ...parameters.grid import grid_parameters
from ...parameters.outputs import (
    map_outputs,
    point_outputs,
    summary_parameters,
    validation_parameters,
)
from ...parameters.preparation import (
    preparation_parameters,
    saved_preparation_parameters,
)
from ...parameters.support import support_parameters
from ...parameters.time import (
    date_format_parameters,
    grouping_parameters,
    period_parameters,
    time_field_parameters,
    time_unit_parameters,
)
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import point_parameters, value_format_parameters
from ...reading.points import PointData
from ...reading.series import SeriesData
from ...reports.decisions import Account, kriging_account, variogram_account
from ...reports.deformation import NO_DEFORMATION, add_deformation_map
from ...reports.document import Report
from ...reports.variogram import add_variogram, describe
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.analysis import Analysis
from ...workflows.deformation import analyse_deformed, log_deformation
from ...workflows.folds import read_folds
from ...workflows.gap_filling import filled_output
from ...workflows.interpolation import Beside, ModelReporter, interpolate
from ...workflows.suspects import require_time_for_suspects, suspect_parameters, suspects_output

_DEFORMED = later("Distances were measured in a deformed space (Sampson and Guttorp 1992).")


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
            *grouping_parameters(),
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
            *value_format_parameters(),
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
        if not run.given("TIME_FIELD") and (saved is None or run.wants("OUTPUT_FILLED")):
            raise InputError(
                tr(
                    "Fitting a deformation and filling gaps need series. Choose a time field, or "
                    "give a deformation model."
                )
            )
        analysis = analyse_deformed(run, saved, run.progress.part(0, 0.1))
        reporter = _OtherField(saved) if saved and not run.given("TIME_FIELD") else _Series(saved)
        interpolate(run, analysis, reporter)


@dataclass(frozen=True)
class _OtherField(ModelReporter):
    saved: SavedDeformation

    def record(self, run: Run, analysis: Analysis, model: KrigingModel) -> str:
        text = describe(model.variogram, analysis.data.response.frame)
        run.progress.info(tr("Variogram in D-space: {model}.").format(model=text))
        return self.saved.to_json()

    def beside(
        self, run: Run, analysis: Analysis, model: Any, validation: Validation, progress: Progress
    ) -> Beside:
        plain = analysis.procedure.around(model.method)
        rival = cross_validate(
            plain, analysis.offered, read_folds(run, analysis.data), progress.quiet()
        )
        return Beside(_with_isotropic(run, validation, rival.scores))

    def account(self, data: PointData, model: KrigingModel) -> Account:
        own = Account([], [tr(_DEFORMED)]) + variogram_account(model.fit, data.response.frame)
        return own + kriging_account(model, data.response)

    def explain(self, report: Report, data: PointData, model: KrigingModel) -> None:
        add_variogram(report, model.fit, data.response.frame, model.samples, model.drift)


@dataclass(eq=False)
class _Series(ModelReporter):
    """`saved` is the given deformation, and after `record` the one that was used."""

    saved: Any
    isotropic: Validation | None = None

    def record(self, run: Run, analysis: Analysis, model: AnomalyModel) -> str:
        data, method = analysis.data, analysis.settled.innermost
        if self.saved:
            self.saved = replace(self.saved, deformation=model.deformation)
        else:
            how = method.deformer, model.smoothing or 0.0, method.preparation_spec
            self.saved = SavedDeformation(model.deformation, *how, data.axis, data.response)
        log_deformation(run.progress, model.deformation, self.saved.smoothing, data.response.frame)
        return self.saved.to_json()

    def validate(
        self, run: Run, analysis: Analysis, whole: Model, progress: Progress
    ) -> Validation:
        method = replace(analysis.settled.innermost, deformer=self.saved.deformer)
        data, (deformed, plain) = analysis.offered, method.at_smoothing(self.saved.smoothing)
        # A deformation knows places, so they are what is held out, whatever their stations' names.
        data, stages = replace(data, station=Observations.of(data).place), progress.split(2, 1)
        found, self.isotropic = (
            cross_validate(
                analysis.settled.around(each), data, read_folds(run, analysis.data), stage
            )
            for each, stage in zip((deformed, plain), (stages[0], stages[1].quiet()))
        )
        note = tr("The smoothing of the deformation was not chosen again.")
        return replace(found, scheme=f"{found.scheme} {note}")

    def beside(
        self, run: Run, analysis: Analysis, model: Any, validation: Validation, progress: Progress
    ) -> Beside:
        rival, own = self.isotropic or validation, validation.scores
        remark = tr(
            "Isotropic kriging has an RMSE of {rmse} and a CRPS of {crps}; with the deformation "
            "they are {own_rmse} and {own_crps}."
        ).format(
            rmse=figure(rival.scores.rmse),
            crps=figure(rival.scores.crps),
            own_rmse=figure(own.rmse),
            own_crps=figure(own.crps),
        )
        return Beside(
            _with_isotropic(run, validation, rival.scores),
            [remark, tr(NO_DEFORMATION) if np.isinf(self.saved.smoothing) else ""],
            {f"iso_{name}": rival.outcomes[name] for name in ("pred", "stderr")},
        )

    def account(self, data: SeriesData, model: AnomalyModel) -> Account:
        text = describe(model.variogram, data.response.frame)
        sentences = [
            tr("Each time's anomalies were kriged on their own, and the effects were put back."),
            tr(NO_DEFORMATION) if np.isinf(self.saved.smoothing) else tr(_DEFORMED),
            tr("Variogram in D-space: {model}.").format(model=text),
        ]
        return Account([], sentences)

    def explain(self, report: Report, data: SeriesData, model: AnomalyModel) -> None:
        add_deformation_map(report, model.deformation, data.response.frame)


def _with_isotropic(run: Run, validation: Validation, rival: Scores) -> dict[str, Scores]:
    """Log and return the scores of isotropic kriging. Give the table of both for the report."""
    name = tr("Isotropic kriging")
    run.results.update(
        ISOTROPIC_RMSE=rival.rmse, ISOTROPIC_CRPS=rival.crps, ISOTROPIC_COVERAGE=rival.coverage
    )
    run.progress.info(
        tr("{method}: RMSE {rmse}, CRPS {crps}, 95% coverage {coverage}.").format(
            method=name,
            rmse=figure(rival.rmse),
            crps=figure(rival.crps),
            coverage=fixed(rival.coverage, 3),
        )
    )
    return {run.algorithm.displayName(): validation.scores, name: rival}
