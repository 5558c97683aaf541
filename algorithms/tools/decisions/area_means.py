"""Means and totals by area."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ....core.areas.outline import Outline
from ....core.areas.results import area_means
from ....core.areas.volumes import area_volumes
from ....core.data.parsing.tables import cell_text
from ....core.data.rings import covered_area
from ....core.results.model import Model
from ....core.runtime.arrays import Array
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import later, tr
from ....core.simulation.realisations import MOST_REALISATIONS
from ...host.compat import POLYGON_SOURCE
from ...parameters import builders as make
from ...parameters.barriers import barrier_parameters_with_mask
from ...parameters.depth import (
    mass_parameters,
    optional_depth_parameters,
    read_mass,
    vertical_parameters,
)
from ...parameters.outputs import interval_parameters
from ...parameters.time import (
    period_parameters,
    time_field_parameters,
)
from ...parameters.values import point_parameters
from ...reading.boreholes import BoreholeData
from ...reading.features import read_point_columns
from ...reading.points import PointData
from ...reading.polygons import Polygons, coordinates, read_polygons
from ...reports.areas import add_areas, add_periods
from ...reports.document import percent, reporting
from ...reports.volumes import add_volumes
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.decision_model import (
    analyse_for_decisions,
    decision_model_parameters,
    fit_for_decisions,
    series_reading_parameters,
)
from ...workflows.depth import Slicing
from ...workflows.outputs import read_steps
from ...workflows.suspects import suspects_output
from ...writing.areas import AREA_UNITS, AreaTable
from ...writing.volumes import VolumeTable

_MOST_ROWS = 2_000_000


class AreaMeansAlgorithm(Algorithm):
    ID = "areameans"
    GROUP = "decisions"
    TITLE = later("Means and totals by area")
    TAGS = later(
        "zonal statistics, block kriging, polygon, catchment, total, exceedance, areal rainfall, "
        "uncertainty, volume, mass, borehole, clean-up"
    )
    PURPOSE = later(
        "Gives each polygon its mean and its total, and with a threshold the part of it above "
        "that, each with an interval. Zonal statistics of a standard-error raster cannot, since "
        "errors partly cancel. With a time field it does so for each time, and for months or "
        "years. With depth fields it gives each slice's mean, the volume above the threshold and "
        "the mass."
    )
    READING = later(
        "pred, stderr, lower and upper are of the mean. total is the mean times area. share and "
        "above are the share and the area over the threshold. beyond is the share that lies far "
        "from any point. With depth, above is a volume in m³, and the row with slice 0 is for all "
        "the slices. Save as .csv or .xlsx for a spreadsheet."
    )

    def define(self) -> list[Any]:
        level, threshold, *bounds = interval_parameters()
        top, bottom, slices = optional_depth_parameters()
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
                    threshold,
                    tr("For the share and the area or volume above it. In the data's own units."),
                ),
                make.choice(
                    "AREA_UNIT",
                    tr("Unit of area"),
                    tr("Of areas and totals. Without a CRS, the map's unit counts as a metre."),
                    [tr("Square metres"), tr("Hectares"), tr("Square kilometres")],
                ),
                *time_field_parameters(tr("When given, there is a row for each area and time.")),
                top,
                bottom,
                *make.advanced(slices, *decision_model_parameters()),
                *vertical_parameters(),
                *mass_parameters(),
                *barrier_parameters_with_mask(),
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
                *series_reading_parameters(),
                make.features_output(
                    "OUTPUT",
                    tr("Means by area"),
                    tr("The areas with their results. With dates, a row lasts from time to until."),
                    POLYGON_SOURCE,
                    True,
                ),
                make.features_output(
                    "OUTPUT_PERIODS",
                    tr("Means by area and period"),
                    tr(
                        "With time: pred is the mean over each period's steps, and sum is their "
                        "sum. total and sum_total are those times the area. Each has its interval."
                    ),
                    POLYGON_SOURCE,
                ),
                suspects_output(),
                make.report_output(tr("The areas' means and totals, with their intervals.")),
            ],
            has_later=True,
        )

    def execute(self, run: Run) -> None:
        source, field = run.source("AREAS"), run.text("FIELD")
        polygons = read_polygons(source, run.progress)
        labels = [
            each.name() for each in source.fields if each.typeName().lower() in ("string", "text")
        ][:1]
        features = read_point_columns(source, labels, run.progress.background(), as_centres=True)
        if run.wants("OUTPUT_PERIODS") and not run.given("TIME_FIELD"):
            raise InputError(
                tr("Means over periods need a time field. Choose one, or clear that output.")
            )
        stages, steps, times = run.progress.split(1, 3, 0.3, 7), None, None
        analysis = analyse_for_decisions(run, stages[0])
        data = analysis.data
        data.covariates.require_rasters()
        if run.given("TIME_FIELD"):
            steps = read_steps(run, data)
            times = steps.times
            _require_room(run, polygons, len(times))
        slicing = Slicing.read(run, data) if isinstance(data, BoreholeData) else None
        model = fit_for_decisions(run, analysis, times, stages[1])
        # Only Shapely's polygons can have the closed ground taken out of them.
        shape: Any = covered_area if analysis.space else Outline.of
        shapes = [shape(coordinates(e, stages[2])) for e in stages[2].each(polygons.geometries)]
        crs = polygons.crs or data.response.frame.crs
        settings: dict[str, Any] = {
            "crs": polygons.crs,
            **_covariate_reader(data, crs, run.progress),
            "realisations": run.integer("REALISATIONS") or 500,
            "seed": run.integer("SEED") or 0,
            "progress": stages[3],
        }
        cells = features.columns[labels[0]] if labels else [None] * len(features.xy)
        names = [cell_text(cell) or str(row) for row, cell in enumerate(cells, 1)]
        if slicing and isinstance(data, BoreholeData):
            ground = partial(data.ground.sample, crs=crs) if data.ground else None
            slices = slicing.axis.shown(slicing.slices)
            volumes = area_volumes(
                model, shapes, slices, ground=ground, **read_mass(run), **settings
            )
            _deliver(
                run, VolumeTable.of(features, polygons.rows, volumes, slicing.axis), names, model
            )
            return
        size = run.choice("AREA_UNIT", AREA_UNITS)
        found = area_means(model, shapes, times=times, area_unit=size, **settings)
        axis = data.samples.axes.time
        table, by_period = AreaTable.of(features, polygons.rows, found, axis), None
        if steps and run.wants("OUTPUT_PERIODS"):
            periods = found.by_period(run.choice("PERIOD", ("month", "year", "all")), run.progress)
            by_period = AreaTable.of(features, polygons.rows, periods, axis)
            title = tr("{field}: means by area and period").format(field=field)
            bands = steps.in_periods(np.asarray(periods.times)).bands()
            by_period.write(run, "OUTPUT_PERIODS", title, bands)
        if run.wants("OUTPUT"):
            title = tr("{field}: means by area").format(field=field)
            table.write(run, "OUTPUT", title, steps.bands() if steps else None, by_period is None)
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, field) as report:
                if by_period:
                    add_periods(report, by_period, names)
                unit, level = run.choice("AREA_UNIT", ("m²", "ha", "km²")), model.summary.level
                if unit == "m²" and not (polygons.crs or data.response.frame.crs):
                    unit = tr("square map units")
                add_areas(report, table, names, run.number("THRESHOLD"), unit)
                text = tr("Areas are in {unit}, and the intervals are of {level}.")
                report.note(text.format(unit=unit, level=percent(level)))


def _covariate_reader(data: PointData, crs: str, progress: Progress) -> dict[str, Any]:
    """Return the argument by which the core reads the covariates at places in this CRS."""
    if not data.covariates.dated:
        return {"covariates": partial(data.covariates.at_cells, crs=crs)}

    def dated(xy: Array, times: Array) -> Array:
        is_dates = times.dtype.kind == "M"
        values = (times - np.datetime64(0, "s")) / np.timedelta64(1, "s") if is_dates else times
        return data.covariates.at_steps(xy, crs, values, progress)

    return {"dated_covariates": dated}


def _deliver(run: Run, table: VolumeTable, names: list[str], model: Model) -> None:
    field = run.text("FIELD")
    if run.wants("OUTPUT"):
        title = tr("{field}: means and volumes by area and slice").format(field=field)
        table.write(run, title, run.choice("AREA_UNIT", AREA_UNITS))
    if run.wants("OUTPUT_REPORT"):
        with reporting(run, field) as report:
            add_volumes(report, table, names, field, run.number("THRESHOLD"))
            report.note(
                tr("The intervals are of {level}.").format(level=percent(model.summary.level))
            )
            for name in filter(run.given, ("DENSITY", "POROSITY")):
                text = tr("{setting}: {value}. The intervals take it as exact.")
                report.note(text.format(setting=run.label(name), value=run.number(name)))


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
