"""Kriging by subregion."""

from __future__ import annotations

from functools import partial
from typing import Any

from ....core.covariance.records import variogram_entries
from ....core.covariance.variogram import Variogram
from ....core.data.records import to_json
from ....core.data.regions import OUTSIDE
from ....core.fitting.sample import sample_variogram
from ....core.methods.subregions import (
    FEWEST_IN_REGION,
    SubregionKriging,
    SubregionModel,
)
from ....core.runtime.progress import Progress
from ....core.runtime.text import later, tr
from ...parameters.kriging import log_neighbourhood, neighbour_parameters, read_kriging
from ...parameters.regions import read_regions, region_parameters
from ...parameters.values import trend_parameters
from ...parameters.variogram import read_variogram_spec, variogram_parameters
from ...reading.points import PointData
from ...reports.decisions import Account, kriging_account
from ...reports.document import Report
from ...reports.plots import distance_axis, draw_variogram, literal
from ...reports.variogram import add_model_table, describe
from ...running.run import Run
from ...workflows.analysis import Analysis, analyse, read_input
from ...workflows.interpolation import SpatialAlgorithm

_MOST_PLOTTED = 12


class KrigingBySubregion(SpatialAlgorithm):
    ID = "subregionkriging"
    TITLE = later("Kriging by subregion")
    TAGS = later("interpolation, stratified, zones, polygons, nonstationary, Haas, geostatistics")
    PURPOSE = later(
        "Fits a variogram in each polygon, and kriges every place from all nearby points with its "
        "own polygon's variogram. Use it when known boundaries, such as soil units, separate "
        "calm areas from rough ones."
    )
    READING = later(
        "Expect steps at the boundaries, above all in the standard error. Where those boundaries "
        "are not real, Moving-window kriging is the better choice."
    )

    def method_parameters(self) -> list[Any]:
        text = tr("A variogram is fitted in each polygon that holds 15 points or more.")
        return [
            *region_parameters(text),
            *variogram_parameters(),
            *neighbour_parameters(),
            *trend_parameters(),
        ]

    def read_analysis(self, run: Run, progress: Progress) -> Analysis:
        data = read_input(run, progress.part(0, 0.5))
        frame, coords = data.response.frame, data.samples.coords
        kriging = read_kriging(run, data, read_variogram_spec(run, frame, coords))
        method = SubregionKriging(read_regions(run, frame), kriging)
        return analyse(run, data, method, progress.part(0.5, 1))

    def record(self, run: Run, analysis: Analysis, model: SubregionModel) -> str:
        data = analysis.data
        variograms = _named_variograms(model)
        for name, variogram in variograms.items():
            run.progress.info(f"{name}: {describe(variogram, data.response.frame)}.")
        log_neighbourhood(run.progress, model.models[OUTSIDE])
        regions = [{"name": name, **variogram_entries(each)} for name, each in variograms.items()]
        return to_json("subregions", {"variograms": regions, **data.response.entries()})

    def account(self, data: PointData, model: SubregionModel) -> Account:
        words = {"own": len(model.models) - 1, "count": len(model.regions.names)}
        own = tr("{own} of {count} subregions have a variogram of their own.").format(**words)
        reason = tr("That takes {least} points.").format(least=FEWEST_IN_REGION)
        sentence = tr(
            "A variogram was fitted in each subregion, and served its places (Haas 1990)."
        )
        account = Account([(tr("Variograms"), own, reason)], [sentence, own])
        return account + kriging_account(model.models[OUTSIDE], data.response)

    def explain(self, report: Report, data: PointData, model: SubregionModel) -> None:
        report.heading(tr("Variograms"))
        add_model_table(report, _named_variograms(model), data.response.frame)
        labels = model.regions.labels(data.samples.coords)

        def draw(label: int, axes: Any) -> None:
            own, fitted = model.samples.completed().take(labels == label), model.models[label]
            sample = sample_variogram(own.coords, fitted.drift.residuals(own))
            draw_variogram(
                axes,
                sample,
                fitted.variogram,
                distance_axis(data.response.frame, sample.lags.max(initial=0)),
            )
            axes.set_title(literal(model.regions.names[label]), fontsize=10, loc="left")

        panels = [partial(draw, label) for label in model.models if label != OUTSIDE][
            :_MOST_PLOTTED
        ]
        if panels:
            caption = tr("Each subregion's sample variogram and model.")
            report.figure(caption, *panels, columns=min(3, len(panels)), height=2.6)


def _named_variograms(model: SubregionModel) -> dict[str, Variogram]:
    names = {OUTSIDE: tr("Whole map"), **dict(enumerate(model.regions.names))}
    return {names[label]: fitted.variogram for label, fitted in model.models.items()}
