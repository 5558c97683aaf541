"""Means and totals by area."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....core.areas.means import AreaMeans
from ....core.areas.series import SeriesMeans
from ....core.data.parsing.tables import cell_text
from ....core.data.series.axis import TimeAxis
from ....core.files.spacetime import SavedSpaceTime
from ....core.fitting.space_time.specification import SpaceTimeSpec
from ....core.methods.space_time.method import SpaceTimeKriging
from ....core.results.series import SeriesModel
from ....core.results.series_calibration import CalibratedSeries
from ....core.runtime.arrays import Array
from ....core.runtime.errors import InputError
from ....core.runtime.text import later, tr
from ....core.simulation.realisations import MOST_REALISATIONS
from ...host.compat import POLYGON_SOURCE
from ...parameters import builders as make
from ...parameters.outputs import interval_parameters, read_summary
from ...parameters.time import (
    Steps,
    date_format_parameters,
    period_parameters,
    time_field_parameters,
    time_unit_parameters,
)
from ...parameters.transform import asks_normal_scores, read_calibration
from ...parameters.values import point_parameters
from ...parameters.variogram import has_variogram_numbers
from ...reading.areas import as_areas
from ...reading.features import PointColumns, read_point_columns
from ...reading.polygons import Polygons, read_polygons
from ...reports.areas import add_areas
from ...reports.document import reporting
from ...reports.spacetime import log_model
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.field_model import field_model_parameters, read_field_model
from ...workflows.secondaries import named_secondaries
from ...workflows.series_input import read_series_input, transformed
from ...workflows.suspects import require_time_for_suspects, suspect_parameters, suspects_output
from ...writing.areas import AREA_UNITS, AreaTable

_MOST_ROWS = 2_000_000


class AreaMeansAlgorithm(Algorithm):
    ID = "areameans"
    GROUP = "decisions"
    TITLE = later("Means and totals by area")
    TAGS = later(
        "zonal statistics, block kriging, polygon, catchment, total, exceedance, areal rainfall, "
        "uncertainty"
    )
    PURPOSE = later(
        "Gives each polygon its mean and its total, and with a threshold the part of it above "
        "that, each with an interval. Zonal statistics of a standard-error raster cannot, since "
        "errors partly cancel. With a time field it does so for each time, and for months or "
        "years."
    )
    READING = later(
        "pred, stderr, lower and upper are of the mean. total is the mean times area. share and "
        "above are the share and the area over the threshold. beyond is the share that lies far "
        "from any point. Save as .csv or .xlsx for a spreadsheet."
    )

    def define(self) -> list[Any]:
        level, threshold, *bounds = interval_parameters()
        return make.with_dialog_defaults(
            [
                *point_parameters(),
                make.source(
                    "AREAS",
                    tr("Areas"),
                    tr("Polygons in any CRS. They may overlap."),
                    POLYGON_SOURCE,
                ),
                make.helped(
                    threshold, tr("For the share and the area above it. In the data's own units.")
                ),
                make.choice(
                    "AREA_UNIT",
                    tr("Unit of area"),
                    tr("Of areas and totals. Without a CRS, the map's unit counts as a metre."),
                    [tr("Square metres"), tr("Hectares"), tr("Square kilometres")],
                ),
                *time_field_parameters(tr("When given, there is a row for each area and time.")),
                *field_model_parameters(tr("With time, from Fit product-sum variogram."), True),
                *make.advanced(
                    *period_parameters(),
                    make.choice(
                        "PERIOD",
                        tr("Periods"),
                        tr("For the means over periods."),
                        [tr("Calendar months"), tr("Years"), tr("The whole record")],
                    ),
                    level,
                    *bounds,
                    make.integer(
                        "REALISATIONS",
                        tr("Realisations"),
                        tr("For the intervals that need simulation. More make them steadier."),
                        500,
                        (50, MOST_REALISATIONS),
                    ),
                    make.seed(),
                ),
                *time_unit_parameters(),
                *suspect_parameters(),
                *date_format_parameters(),
                make.features_output(
                    "OUTPUT",
                    tr("Means by area"),
                    tr("The areas with their results."),
                    POLYGON_SOURCE,
                    True,
                ),
                make.features_output(
                    "OUTPUT_PERIODS",
                    tr("Means by area and period"),
                    tr(
                        "With time: the mean over each period's steps. Times their number, it is "
                        "their sum."
                    ),
                    POLYGON_SOURCE,
                ),
                suspects_output(),
                make.report_output(tr("The areas' means and totals, with their intervals.")),
            ]
        )

    def execute(self, run: Run) -> None:
        require_time_for_suspects(run)
        source, field = run.source("AREAS"), run.text("FIELD")
        polygons = read_polygons(source, run.progress)
        labels = [
            each.name() for each in source.fields if each.typeName().lower() in ("string", "text")
        ][:1]
        features = read_point_columns(source, labels, run.progress.background(), as_centres=True)
        table = (_with_time if run.given("TIME_FIELD") else _in_space)(run, polygons, features)
        if run.wants("OUTPUT"):
            table.write(run, "OUTPUT", tr("{field}: means by area").format(field=field))
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, field) as report:
                cells = features.columns[labels[0]] if labels else [None] * len(features.xy)
                names = [cell_text(cell) or str(row) for row, cell in enumerate(cells, 1)]
                add_areas(report, table, names, run.number("THRESHOLD"))


def _in_space(run: Run, polygons: Polygons, features: PointColumns) -> AreaTable:
    if run.wants("OUTPUT_PERIODS"):
        raise InputError(
            tr("Means over periods need a time field. Choose one, or clear that output.")
        )
    stages = run.progress.split(1, 2, 1, 1, 6)
    found = read_field_model(run, stages[0])
    data = found.data
    data.covariates.require_rasters()
    means = AreaMeans.of(found.fit(stages[1]), data.treatment.summary, *_draws(run), stages[2])
    plain = means.stationary
    places = plain.mixture.split(plain.system.table.points)[0]
    reach = (
        min(each.range for each in plain.variogram.structures)
        * plain.variogram.anisotropy.ratio**0.5
    )
    limits = (120, 3000) if len(polygons.rows) <= 2000 else (40, 1000)
    areas = as_areas(
        polygons, data.response.frame, data.covariates, (places, reach), limits, stages[3]
    )
    _say_how(run, means.factored is not None)
    columns = means.over(areas.areas, stages[4])
    return AreaTable.of(features, areas, columns, run.choice("AREA_UNIT", AREA_UNITS))


def _with_time(run: Run, polygons: Polygons, features: PointColumns) -> AreaTable:
    spatial = ("MEAN", "ERROR_SHARE", "ERROR_FIELD")
    is_spatial = (
        run.flag("MOVING_WINDOW") or any(map(run.given, spatial)) or asks_normal_scores(run)
    )
    if is_spatial or has_variogram_numbers(run) or named_secondaries(run):
        raise InputError(
            tr(
                "With a time field, the model is fitted or comes from a file. Clear the "
                "variogram's numbers, windows, secondaries, known mean, normal scores and "
                "measurement error."
            )
        )
    stages = run.progress.split(1, 3, 1, 0.3, 5)
    saved = SavedSpaceTime.load(run.text("MODEL")) if run.given("MODEL") else None
    data = read_series_input(run, stages[0], unit=saved.axis.unit if saved else None)
    data = transformed(run, data, saved.response if saved else None)
    data.covariates.require_rasters()
    frame, times = data.response.frame, Steps.read(run, data.axis, data.observations).times
    _require_room(run, polygons, len(times))
    if saved and saved.cycle:
        run.progress.warn(
            tr("The model is of series without their cycles. Here those stay in the data.")
        )
    method = SpaceTimeKriging(
        saved.in_frame(frame) if saved else SpaceTimeSpec(), data.response.trend_degree
    )
    plain = method.fit(data.observations, stages[1])
    log_model(run.progress, plain.variogram, frame, data.axis)
    model: SeriesModel = plain
    if read_calibration(run, bool(saved)):
        model = CalibratedSeries.of(plain, times, stages[2])
    summary = read_summary(run, data.response.transform, data.lowest)
    means = SeriesMeans.of(model, plain, summary, *_draws(run))
    known = data.observations.places, means.variogram.space.range
    areas = as_areas(polygons, frame, data.covariates, known, (50, 600), stages[3])
    _say_how(run, summary.transform.is_identity)
    run.progress.info(tr("Where the records have gaps, the standard errors err on the safe side."))
    columns, unit = means.over(areas.areas, times, stages[4]), run.choice("AREA_UNIT", AREA_UNITS)
    if run.wants("OUTPUT_PERIODS"):
        periods = _periods(run, data.axis, times)
        _, first, counts = np.unique(periods, return_index=True, return_counts=True)
        table = AreaTable.of(features, areas, means.by_period(columns, times, periods), unit)
        title = tr("{field}: means by area and period").format(field=data.response.field)
        replace(table, axis=data.axis, times=times[first]).write(
            run, "OUTPUT_PERIODS", title, {"steps": counts}
        )
    return replace(AreaTable.of(features, areas, columns, unit), axis=data.axis, times=times)


def _periods(run: Run, axis: TimeAxis, times: Array) -> Array:
    unit = run.choice("PERIOD", ("month", "year", ""))
    if unit and not axis.is_calendar:
        raise InputError(tr("Months and years need dates. Choose the whole record as the period."))
    return (
        np.floor(TimeAxis(unit).to_units(axis.to_values(times))) if unit else np.zeros(len(times))
    )


def _draws(run: Run) -> tuple[int, int]:
    return run.integer("REALISATIONS") or 500, run.integer("SEED") or 0


def _require_room(run: Run, polygons: Polygons, steps: int) -> None:
    if len(polygons.rows) * steps > _MOST_ROWS:
        raise InputError(
            tr(
                "That makes {count} rows, and the limit is 2 million. Use a shorter period or "
                "fewer areas."
            ).format(count=len(polygons.rows) * steps)
        )
    run.require_room(
        {"OUTPUT": steps * sum(len(each.asWkb()) + 200.0 for each in polygons.geometries)}
    )


def _say_how(run: Run, is_exact: bool) -> None:
    count = _draws(run)[0]
    if is_exact:
        run.progress.info(tr("The means and totals are kriged exactly, with no simulation."))
    else:
        text = tr(
            "The errors and intervals of the means and totals come from {count} realisations."
        )
        run.progress.info(text.format(count=count))
    if run.given("THRESHOLD"):
        text = tr("The intervals of the shares above the threshold come from {count} realisations.")
        run.progress.info(text.format(count=count))
