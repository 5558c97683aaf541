"""Compare interpolation methods."""

from __future__ import annotations

from dataclasses import asdict, replace
from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputString

from ....core.barriers.shapes import Barriers
from ....core.procedure.comparison import compare
from ....core.procedure.rivals import method_name, usual_methods
from ....core.results.model import Method
from ....core.results.scores import Scores
from ....core.results.width_difference import WidthDifference
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import figure, later, tr
from ...host.compat import TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.barriers import barrier_parameters
from ...parameters.dated import dated_covariate_parameters
from ...parameters.grid import grid_parameters
from ...parameters.outputs import score_outputs, validation_parameters
from ...parameters.regions import read_regions, region_parameters
from ...parameters.secondaries import secondary_parameters
from ...parameters.spacetime import cycle_parameters
from ...parameters.time import date_format_parameters, time_field_parameters
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import point_parameters, trend_parameters, value_format_parameters
from ...reading.bands import Bands
from ...reading.barriers import read_shapes
from ...reading.points import PointData
from ...reports.comparison import add_comparison
from ...reports.document import reporting
from ...reports.maps import Thumbnail, add_maps
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.colours import DIVERGING
from ...styles.loading import Presentation
from ...workflows.analysis import read_input, read_settings
from ...workflows.canvas import Canvas
from ...workflows.folds import read_folds
from ...workflows.maps import MapSpec, thumbnails, write_maps
from ...workflows.sample_points import map_points
from ...workflows.secondaries import read_secondaries
from ...workflows.series_input import read_series_input
from ...workflows.suspects import require_time_for_suspects, suspect_parameters, suspects_output
from ...writing.features import write_rows
from ...writing.validation import announce


class CompareMethods(Algorithm):
    ID = "comparemethods"
    GROUP = "space"
    TITLE = later("Compare interpolation methods")
    TAGS = later(
        "cross-validation, benchmark, ranking, inverse distance, IDW, accuracy, coverage, kriging"
    )
    PURPOSE = later(
        "Tells which method suits your data. Inverse distance, kriging and both moving-window "
        "procedures predict the same held-out points, as does kriging by subregion if you give "
        "subregions, and cokriging if you give secondary variables. With a time field, space-time "
        "and deformation kriging are compared with mapping each time on its own."
    )
    READING = later(
        "Methods are ranked by CRPS, which rewards both close estimates and honest intervals. "
        "Coverage by region shows where a method's intervals are too narrow or too wide."
    )

    def define(self) -> list[Any]:
        return [
            *point_parameters(),
            *time_field_parameters(tr("When given, the methods for data with time are compared.")),
            *region_parameters(
                tr(
                    "Adds kriging by subregion, and gives the regions for coverage. When empty, "
                    "four are made."
                ),
                True,
            ),
            *validation_parameters(default=1),
            *trend_parameters(),
            *dated_covariate_parameters(),
            *make.advanced(*secondary_parameters()),
            *transform_parameters(),
            *calibration_parameters(),
            *make.advanced(*grid_parameters(), *barrier_parameters(), _try_parameter()),
            *cycle_parameters(),
            *suspect_parameters(),
            *date_format_parameters(),
            *value_format_parameters(),
            make.features_output(
                "OUTPUT",
                tr("Ranking"),
                tr(
                    "A row per method, the best first. clear_gap is 1 where its CRPS is worse by "
                    "more than chance."
                ),
                TABLE_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_REGIONS",
                tr("Scores by region"),
                tr("A row per region and method."),
                TABLE_SOURCE,
            ),
            make.raster_output(
                "OUTPUT_WIDTH_DIFFERENCE",
                tr("Difference in interval width"),
                tr(
                    "The moving window's 95% interval less that of kriging by subregion, or of "
                    "plain kriging. Not for data with time."
                ),
            ),
            suspects_output(),
            make.report_output(tr("The ranking in plain words, and coverage by region.")),
            QgsProcessingOutputString("BEST_METHOD", tr("Best method")),
            QgsProcessingOutputString("RECOMMENDED", tr("Recommended method")),
            QgsProcessingOutputBoolean(
                "RECOMMENDED_WITHIN_MASK", tr("Within the mask is recommended")
            ),
            QgsProcessingOutputString("REASON", tr("Why it is recommended")),
            *score_outputs(),
        ]

    def execute(self, run: Run) -> None:
        require_time_for_suspects(run)
        if run.given("TIME_FIELD") and run.wants("OUTPUT_WIDTH_DIFFERENCE"):
            raise InputError(
                tr(
                    "The difference in interval width is mapped only for data without time. Clear "
                    "that output."
                )
            )
        stages = run.progress.part(0, 0.97).split(
            1, 1, 4 * run.wants("OUTPUT_WIDTH_DIFFERENCE"), 15
        )
        data = (read_series_input if run.given("TIME_FIELD") else read_input)(run, stages[0])
        regions = read_regions(run, data.response.frame) if run.given("REGIONS") else None
        settings, mask = read_settings(run, data), None
        if run.flag("TRY_WITHIN_MASK") and run.given("MASK") and not settings["barriers"]:
            mask = Barriers(within=read_shapes(run.source("MASK"), run.progress))
        methods = usual_methods(
            data.measured,
            degree=data.response.trend_degree,
            regions=regions,
            secondaries=read_secondaries(run, data, run.progress.background()),
            progress=stages[1],
            mask=mask,
            **settings,
        )
        pictures = []
        if run.wants("OUTPUT_WIDTH_DIFFERENCE"):
            pictures = _map_width_difference(run, data, methods, settings["barriers"], stages[2])
        if not run.wants("OUTPUT", "OUTPUT_REGIONS", "OUTPUT_REPORT"):
            return
        field, tell = data.response.field, partial(_tell_scores, run, data.measured.has_times)
        found = compare(data.measured, methods, read_folds(run, data), stages[3], on_scored=tell)
        best, by_region = found.ranking[0], found.by_region(regions)
        announce(run, replace(best.validation, scheme=found.scheme))
        run.progress.info(" ".join(found.verdict()))
        run.results.update(BEST_METHOD=best.key, RECOMMENDED=found.recommended, REASON=found.reason)
        run.results.update(RECOMMENDED_WITHIN_MASK=found.recommends_mask)
        if found.barriers:
            run.progress.info(found.barriers.verdict())
        if run.wants("OUTPUT"):
            rows = [
                {
                    "rank": rank,
                    "method": each.key,
                    "name": each.name,
                    **asdict(each.validation.scores),
                    "crps_gap": each.gap,
                    "gap_stderr": each.gap_stderr,
                    "clear_gap": int(each.is_clearly_worse),
                }
                for rank, each in enumerate(found.ranking, 1)
            ]
            title = tr("{field}: ranking of methods").format(field=field)
            write_rows(run, "OUTPUT", rows, Presentation(title))
        if run.wants("OUTPUT_REGIONS"):
            rows = [
                {"region": region, "method": key, **asdict(scores)}
                for region, by_method in by_region.items()
                for key, scores in by_method.items()
            ]
            title = tr("{field}: scores by region").format(field=field)
            write_rows(run, "OUTPUT_REGIONS", rows, Presentation(title))
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, field) as report:
                add_comparison(report, found, by_region)
                add_maps(report, pictures, map_points(data))


def _tell_scores(run: Run, has_times: bool, key: str, scores: Scores) -> None:
    name = method_name(key, has_times)
    text = tr("{method} predicted {count} values, with a CRPS of {crps} and an RMSE of {rmse}.")
    figures = {"crps": figure(scores.crps, 3), "rmse": figure(scores.rmse, 3)}
    run.progress.info(text.format(method=name, count=scores.count, **figures))
    run.log.early_row({"method": key, "name": name, **asdict(scores)})


def _try_parameter() -> Any:
    text = tr("Adds kriging within the mask, if the mask parts points that are near each other.")
    return make.in_dialogs(
        make.flag("TRY_WITHIN_MASK", tr("Try distances within the mask"), text, optional=True), True
    )


def _map_width_difference(
    run: Run,
    data: PointData,
    methods: dict[str, Method],
    barriers: Barriers | None,
    progress: Progress,
) -> list[Thumbnail]:
    canvas = Canvas.read(run, data.xy, data.response, data.covariates, barriers=barriers)
    rival, stages = (
        "subregionkriging" if run.given("REGIONS") else "kriging",
        progress.split(1, 1, 3),
    )
    first, second = (
        methods[key].fit(data.measured, stage.quiet())
        for key, stage in zip(("movingwindowkriging", rival), stages)
    )
    if (kept := first.decisions.covariate_numbers) is not None:
        canvas = replace(canvas, covariates=data.covariates.narrowed(list(kept)))
    title = tr("{field}: 95% width, moving window less {method}").format(
        field=data.response.field, method=method_name(rival, False).lower()
    )
    spec = MapSpec(title, ("width_difference",), Bands([title]), DIVERGING, centre=0.0)
    maps, metadata = {"OUTPUT_WIDTH_DIFFERENCE": spec}, {"WARPKRIGE_METHOD": "comparemethods"}
    model = WidthDifference(first, second, first.summary)
    writers = write_maps(run, canvas, model, first.summary, maps, metadata, stages[2])
    return thumbnails(canvas, maps, writers)
