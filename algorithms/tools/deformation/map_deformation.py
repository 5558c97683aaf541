"""Map deformation."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterPoint

from ....core.covariance.deformation import Deformation
from ....core.data.series.importing import UNKNOWN, StationIndex
from ....core.files.deformation import SavedDeformation
from ....core.files.snapshot import Snapshot
from ....core.fitting.imputation import impute_limits
from ....core.methods.deformation.alignment import pinned
from ....core.methods.deformation.dispersions import Dispersions
from ....core.methods.deformation.pictures import DeformationFields
from ....core.results.summary import Summary
from ....core.runtime.arrays import Array
from ....core.runtime.errors import InputError
from ....core.runtime.text import fixed, later, listing, tr
from ...host.compat import LINE_SOURCE, POINT_SOURCE, POLYGON_SOURCE
from ...parameters import builders as make
from ...parameters.deformation import (
    deformer_parameters,
    held_out_parameters,
    read_deformer,
    read_held_out,
)
from ...parameters.grid import grid_parameters
from ...parameters.outputs import inspection_parameter
from ...parameters.preparation import preparation_parameters, read_altitude, read_preparation_spec
from ...parameters.time import date_format_parameters, time_field_parameters, time_unit_parameters
from ...parameters.transform import transform_parameters
from ...parameters.values import point_parameters, value_format_parameters
from ...reading.bands import Bands
from ...reading.covariates import Covariates
from ...reading.series import SeriesData
from ...reports.deformation import (
    add_deformation_map,
    add_dispersions,
    add_validation_curve,
    deformation_verdict,
)
from ...reports.document import reporting
from ...reports.preparation import describe_preparation
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles import colours
from ...workflows.canvas import Canvas
from ...workflows.deformation import log_deformation, usable_network
from ...workflows.inspection import keep_for_inspection
from ...workflows.maps import MapSpec, write_maps
from ...workflows.series_input import read_series_input, transformed
from ...workflows.suspects import suspect_parameters, suspects_output
from ...writing.deformation import DeformationLayers


class MapDeformation(Algorithm):
    ID = "deformation"
    GROUP = "deformation"
    TITLE = later("Map deformation")
    TAGS = later(
        "warp, nonstationary, correlation, Sampson, Guttorp, D-space, multidimensional scaling, "
        "grid"
    )
    PURPOSE = later(
        "Redraws the map so that distance tells how differently two stations' series behave. Use "
        "it on long records from eight or more fixed stations, to see where mountains, coasts or "
        "winds shorten or lengthen correlation. Raw records need no preparation."
    )
    READING = later(
        "The new map is called D-space. Stretched cells mean that correlation fades quickly there; "
        "squeezed cells mean that places vary together. The report says whether deforming was "
        "worth it."
    )

    def define(self) -> list[Any]:
        location = QgsProcessingParameterPoint(
            "LOCATION", tr("Location for the correlation map"), optional=True
        )
        return [
            *point_parameters(),
            *time_field_parameters(),
            *make.advanced(*preparation_parameters()),
            *deformer_parameters(),
            *held_out_parameters(),
            *make.advanced(
                make.string(
                    "FIXED_STATIONS",
                    tr("Two stations that stay in place"),
                    tr(
                        "Their names, separated by a semicolon. When empty, D-space is laid over "
                        "the map as closely as possible."
                    ),
                ),
                make.distance(
                    "GRID_SPACING", tr("Grid spacing"), tr("Chosen from the data when empty.")
                ),
                make.helped(location, tr("When empty: the most central station.")),
                *grid_parameters(),
                inspection_parameter(),
            ),
            *time_unit_parameters(),
            *transform_parameters(is_automatic=False),
            *suspect_parameters(),
            *date_format_parameters(),
            *value_format_parameters(),
            make.features_output(
                "OUTPUT_CELLS",
                tr("Deformed map"),
                tr(
                    "The deformed grid's cells, shaded by how far correlation reaches. With it, "
                    "the other layers but the stations load switched off."
                ),
                POLYGON_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT",
                tr("Deformed grid"),
                tr("The image of a regular grid in D-space."),
                LINE_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_GRID",
                tr("Regular grid"),
                tr("The same grid before deforming."),
                LINE_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_STATIONS",
                tr("Stations in D-space"),
                tr("With how far each moved."),
                POINT_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_ARROWS",
                tr("Displacements"),
                tr("An arrow from each station to its image."),
                LINE_SOURCE,
            ),
            make.features_output(
                "OUTPUT_FOLDS",
                tr("Folded areas"),
                tr("Where the map folds over itself. Empty unless the smoothing is forced."),
                POLYGON_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_ELLIPSES",
                tr("Local correlation ellipses"),
                tr("Long in the direction in which correlation reaches furthest."),
                POLYGON_SOURCE,
            ),
            make.raster_output(
                "OUTPUT_STRETCH",
                tr("Local stretch"),
                tr("Above 1, correlation fades faster than usual. Negative in a fold."),
            ),
            make.raster_output(
                "OUTPUT_CORRELATION",
                tr("Correlation with a location"),
                tr("How closely each place's series follows that location's."),
            ),
            make.model_output(
                tr("Deformation model"), tr("For Deform layer and Deformation kriging.")
            ),
            suspects_output(),
            make.report_output(
                tr(
                    "Whether deforming was worth it, with the dispersion plots and the validation "
                    "curve."
                )
            ),
            make.number_output(
                "MSE_RATIO", tr("Held-out dispersion error, over the isotropic model's")
            ),
            make.number_output("CHOSEN_SMOOTHING", tr("Smoothing used")),
            make.number_output("FOLDED_SHARE", tr("Share of the region that folds")),
        ]

    def execute(self, run: Run) -> None:
        others = (run.text("TEST_FIELD"),) if run.given("TEST_FIELD") else ()
        data = read_series_input(run, run.progress.part(0, 0.1), read_altitude(run), others=others)
        data = usable_network(run, transformed(run, data))
        frame, deformer, anchors = (
            data.response.frame,
            read_deformer(run, data),
            _fixed_stations(run, data),
        )
        has_rasters = run.wants("OUTPUT_STRETCH", "OUTPUT_CORRELATION")
        canvas = Canvas.read(run, data.xy, data.response, Covariates()) if has_rasters else None
        observations = impute_limits(data.observations, progress=run.progress)
        preparation = read_preparation_spec(run, data).fit(observations)
        run.progress.info(describe_preparation(preparation, data.axis))
        dispersions = Dispersions.of(preparation.remove(observations), data.names(), run.progress)
        held_out, scheme = read_held_out(run, data, dispersions)
        scheme += " " + tr("They were scored at other times than the rest were fitted at.")
        if deformer.smoothing is None:
            scheme += " " + tr("The smoothing was chosen by the same scores.")
        validates = deformer.smoothing is None or run.wants("OUTPUT_REPORT") or bool(others)
        fit = deformer.fit(dispersions, held_out if validates else [], run.progress.part(0.1, 0.85))
        fit = replace(fit, model=pinned(fit.model, *anchors)) if anchors else fit
        log_deformation(run.progress, fit.model, fit.smoothing, frame)
        run.results.update(
            FOLDED_SHARE=fit.model.folded_share(),
            CHOSEN_SMOOTHING=None if np.isinf(fit.smoothing) else fit.smoothing,
        )
        if validates:
            run.results["MSE_RATIO"] = fit.error_ratio
            run.progress.info(
                tr("{scheme} Their dispersion error is {ratio} of the isotropic model's.").format(
                    scheme=scheme, ratio=fixed(fit.error_ratio, 3)
                )
            )
        saved = SavedDeformation(
            fit.model, deformer, fit.smoothing, preparation.spec, data.axis, data.response
        )
        if run.wants("OUTPUT_MODEL"):
            saved.save(run.path("OUTPUT_MODEL"))
        DeformationLayers(run, data, saved).write()
        if canvas:
            _write_rasters(run, data, canvas, saved)
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, data.response.field) as report:
                report.lead(*deformation_verdict(fit))
                add_deformation_map(report, fit.model, frame)
                rough = replace(deformer, smoothing=0.0).refit(dispersions, 0.0, run.progress).model
                models = {
                    tr("Geography"): fit.isotropic,
                    tr("D-space, not smoothed"): rough,
                    tr("D-space"): fit.model,
                }
                add_dispersions(report, dispersions, models, frame)
                add_validation_curve(report, fit, scheme, frame)


def _fixed_stations(run: Run, data: SeriesData) -> list[int]:
    if not run.given("FIXED_STATIONS"):
        return []
    text, names = run.text("FIXED_STATIONS"), data.names()
    rows = StationIndex(names).rows(text.split(";" if ";" in text else ",")).tolist()
    if len(set(rows)) != 2 or len(rows) != 2 or UNKNOWN in rows:
        raise InputError(
            tr(
                "Name two different stations, separated by a semicolon. They are called: {names}."
            ).format(names=listing(names))
        )
    return rows


def _write_rasters(run: Run, data: SeriesData, canvas: Canvas, saved: SavedDeformation) -> None:
    model, maps = saved.deformation, {}
    origin, name = _location(run, data, model)
    if run.wants("OUTPUT_STRETCH"):
        title = tr("Local stretch (above 1: correlation fades faster)")
        maps["OUTPUT_STRETCH"] = MapSpec(
            title, ("stretch",), Bands([title]), colours.DIVERGING, centre=1.0
        )
    if run.wants("OUTPUT_CORRELATION"):
        title = tr("Correlation with {location}").format(location=name)
        maps["OUTPUT_CORRELATION"] = MapSpec(title, ("correlation",), Bands([title]))
    metadata = {"WARPKRIGE_METHOD": "deformation", "WARPKRIGE_MODEL": saved.to_json()}
    writers = write_maps(
        run,
        canvas,
        DeformationFields(model, origin),
        Summary(),
        maps,
        metadata,
        run.progress.part(0.87, 0.95),
    )
    for output in writers if run.wants("OUTPUT_CELLS") else ():
        run.switch_off(output)
    keep_for_inspection(
        run, writers, Snapshot(DeformationFields.of(model), data.response, Summary())
    )


def _location(run: Run, data: SeriesData, model: Deformation) -> tuple[Array, str]:
    if not run.given("LOCATION"):
        places = data.observations.places
        central = int(np.linalg.norm(places - places.mean(axis=0), axis=1).argmin())
        return places[central], data.names()[central]
    given = run.inputs["LOCATION"]
    origin, knots = (
        data.response.frame.project(np.array([[given.x(), given.y()]]))[0],
        model.spline.knots,
    )
    if not np.linalg.norm(origin - knots.mean(axis=0)) < 3 * np.ptp(knots, axis=0).max():
        raise InputError(
            tr("The location lies far from the stations. Pick it on the map, or check its CRS.")
        )
    return origin, f"({given.x():.7g}, {given.y():.7g})"
