"""Kriging."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.files.variogram import SavedVariogram
from ....core.methods.kriging import KrigingModel
from ....core.runtime.progress import Progress
from ....core.runtime.text import later, tr
from ...parameters import builders as make
from ...parameters.kriging import log_neighbourhood, neighbour_parameters
from ...parameters.support import exact_parameter
from ...parameters.values import trend_parameters
from ...parameters.variogram import (
    variogram_parameters,
)
from ...reading.points import PointData
from ...reports.decisions import Account, kriging_account, variogram_account
from ...reports.document import Report
from ...reports.variogram import add_variogram, at_places_of, describe
from ...running.run import Run
from ...workflows.analysis import Analysis
from ...workflows.field_model import read_field_model
from ...workflows.interpolation import SpatialAlgorithm


class KrigingAlgorithm(SpatialAlgorithm):
    ID = "kriging"
    TITLE = later("Kriging")
    TAGS = later(
        "interpolation, ordinary, simple, universal, external drift, block, surface, geostatistics"
    )
    PURPOSE = later(
        "Interpolates points to a raster, with a standard error for every cell. One variogram, "
        "fitted automatically, serves the whole map. Start here; if some areas are much rougher "
        "than others, try Moving-window kriging."
    )
    READING = later(
        "Read the estimate together with its standard error, or for skewed data with the "
        "interval's bounds. The report says what was chosen and why, and whether the intervals "
        "held."
    )

    def method_parameters(self) -> list[Any]:
        return [
            make.model_file(
                "MODEL",
                tr("Variogram model"),
                tr("From Fit variogram or the variogram editor. When empty, one is fitted."),
            ),
            exact_parameter(),
            *variogram_parameters(),
            *neighbour_parameters(),
            *trend_parameters(with_known_mean=True),
        ]

    def own_outputs(self) -> list[Any]:
        return [
            make.model_output(
                tr("Variogram model"), tr("The fitted model with its units, for Kriging."), False
            )
        ]

    def read_analysis(self, run: Run, progress: Progress) -> Analysis:
        return read_field_model(run, progress)

    def record(self, run: Run, analysis: Analysis, model: KrigingModel) -> str:
        data = analysis.data
        run.progress.info(
            tr("Variogram: {model}.").format(model=describe(model.variogram, data.response.frame))
        )
        log_neighbourhood(run.progress, model)
        saved = SavedVariogram(model.variogram, analysis.subject)
        if run.wants("OUTPUT_MODEL"):
            saved.save(run.path("OUTPUT_MODEL"))
        return replace(saved, subject=saved.subject.without_barriers()).to_json()

    def account(self, data: PointData, model: KrigingModel) -> Account:
        response = data.response
        return variogram_account(model.fit, response.frame) + kriging_account(model, response)

    def explain(self, report: Report, data: PointData, model: KrigingModel) -> None:
        add_variogram(
            report, model.fit, data.response.frame, at_places_of(model, data.samples), model.drift
        )
