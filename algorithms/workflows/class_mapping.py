"""The course of Map classes: fit, map, predict at targets, validate and report."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from ...core.methods.classes import ClassKriging, ClassModel
from ...core.procedure.class_validation import ClassValidation, validate_classes
from ...core.results.summary import Summary
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import fixed, listing, tr
from ..parameters.barriers import warn_of_ways_outside
from ..parameters.finishing import Finish
from ..reading.bands import Bands
from ..reading.class_points import ClassPoints
from ..reports.barriers import add_barriers
from ..reports.class_maps import CONFIDENCE, add_class_report, describe_classes
from ..reports.document import reporting
from ..running.run import Run
from ..styles.colours import PROBABILITY, class_colours
from ..styles.contours import filled_classes
from ..styles.loading import Presentation
from ..styles.rasters import BandStyle, ClassStyle
from ..writing.class_tables import (
    announce_class_scores,
    write_class_points,
    write_class_validation,
    write_confusion,
)
from .canvas import Canvas
from .covariates import map_extrapolation
from .folds import folds_of_rows
from .maps import MapSpec, is_working, write_maps
from .points import Targets
from .tracing import CODES, ESTIMATE, Tracing

_CONFIDENCE_LEVELS = 0.5, 0.7, 0.9


def map_classes(run: Run, data: ClassPoints, method: ClassKriging, progress: Progress) -> None:
    """The grid, the targets and the folds are read first, so that a bad one fails at once."""
    maps, response, covariates = _wanted_maps(run, data), data.response, data.covariates
    canvas = (
        Canvas.read(run, data.xy, response, covariates, barriers=method.barriers) if maps else None
    )
    if canvas and "OUTPUT_PROBABILITY" in maps:
        canvas.grid.require_room_for(len(data.table.names))
    targets = Targets.read(run, response, covariates) if run.wants("OUTPUT_POINTS") else None
    validates = run.wants("OUTPUT_VALIDATION", "OUTPUT_CONFUSION", "OUTPUT_REPORT")
    folds = folds_of_rows(run, data.points, np.arange(data.table.given)) if validates else None
    map_extrapolation(run, data.xy, response, covariates)
    if not (canvas or targets or validates):
        return
    stages = progress.split(3, 5 * bool(canvas), bool(targets), 2 * validates)
    model = method.fit(data.table, stages[0])
    if model.barriers:
        warn_of_ways_outside(run, model.barriers, response.frame)
    run.progress.info(tr("Variogram: {model}.").format(model=describe_classes(model, data)))
    if model.is_nonlinear:
        run.progress.info(tr("The covariates' effects may bend and interact."))
    previews = _write_rasters(run, canvas, model, maps, stages[1]) if canvas else {}
    if targets:
        targets.warn_of_unusable(progress)
        write_class_points(run, data, targets.points, model.probabilities(targets.sites, stages[2]))
    if not validates:
        return
    validation = validate_classes(method, data.table, folds, stages[3], model=model)
    announce_class_scores(run, validation)
    remark = _judge_barriers(method, data, folds, validation, stages[3].part(1, 1))
    if run.wants("OUTPUT_VALIDATION"):
        write_class_validation(run, data, validation)
    if run.wants("OUTPUT_CONFUSION"):
        write_confusion(run, data, validation)
    if run.wants("OUTPUT_REPORT"):
        grid = canvas.grid if canvas else None
        with reporting(run, response.field) as report:
            add_class_report(report, data, model, validation, grid, previews)
            if model.barriers:
                report.lead(remark)
                add_barriers(report, model.barriers, data.table.samples.coords)


def _judge_barriers(
    method: ClassKriging, data: ClassPoints, folds: Any, around: ClassValidation, progress: Progress
) -> str:
    """Validate the same method with straight distances. Log and return which did better."""
    if not method.barriers:
        return ""
    plain = ClassKriging(method.weighs_covariates, effects=method.effects)
    own, other = (
        around.scores.brier,
        validate_classes(plain, data.table, folds, progress.quiet()).scores.brier,
    )
    better = tr("The barriers improved the held-out Brier score, from {other} to {own}.")
    worse = tr("The barriers did not improve the held-out Brier score: {own} against {other}.")
    text = (better if round(own, 3) < round(other, 3) else worse).format(
        own=fixed(own, 3), other=fixed(other, 3)
    )
    progress.info(text)
    return text


def _wanted_maps(run: Run, data: ClassPoints) -> dict[str, MapSpec]:
    table, field = data.table, data.response.field
    legend = ClassStyle(dict(zip(table.codes, zip(class_colours(table.counts), table.names))))
    likeliest = tr("{field}: likeliest class").format(field=field)
    sure = tr("{field}: confidence").format(field=field)
    each = tr("{field}: probability of each class").format(field=field)
    maps = {
        "OUTPUT": MapSpec(likeliest, ("class",), Bands([likeliest]), classes=legend),
        "OUTPUT_CONFIDENCE": MapSpec(sure, ("confidence",), Bands([sure]), CONFIDENCE, (0.0, 1.0)),
        "OUTPUT_PROBABILITY": MapSpec(
            each, ("probability",), Bands(table.names), PROBABILITY, (0.0, 1.0)
        ),
    }
    Finish.read(run)  # Bad levels fail before anything is fitted.
    traced = {
        ESTIMATE: ("OUTPUT_CONTOURS", "OUTPUT_CONFIDENCE"),
        CODES: ("OUTPUT_CLASSES", "OUTPUT"),
    }
    working = {name: maps[of] for name, (output, of) in traced.items() if run.wants(output)}
    return {**{output: spec for output, spec in maps.items() if run.wants(output)}, **working}


def _write_rasters(
    run: Run, canvas: Canvas, model: ClassModel, maps: dict[str, MapSpec], progress: Progress
) -> dict[str, Array]:
    """Return a coarse picture of each raster's first band."""
    names = dict(zip(model.data.codes, model.data.names))
    if "OUTPUT" in maps and any(str(code) != name for code, name in names.items()):
        pairs = listing([f"{code} = {name}" for code, name in names.items()], len(names))
        progress.info(tr("The raster's values stand for the classes: {pairs}.").format(pairs=pairs))
    metadata = {"WARPKRIGE_METHOD": run.algorithm.name(), "WARPKRIGE_CLASSES": json.dumps(names)}
    writers = write_maps(run, canvas, model, Summary(), maps, metadata, progress.part(0, 0.9))
    if any(map(is_working, maps)):
        tracing = Tracing.of(run, canvas.response.field, canvas, writers, model.barriers)
        if ESTIMATE in maps:
            style = BandStyle.at(tracing.finish.levels or _CONFIDENCE_LEVELS)
            tracing.write_levels(
                style, _CONFIDENCE_LEVELS, progress.part(0.9, 1), has_classes=False
            )
        if CODES in maps and (legend := maps[CODES].classes):
            _write_polygons(tracing, legend)
    return {output: writer.preview[0] for output, writer in writers.items()}


def _write_polygons(tracing: Tracing, legend: ClassStyle) -> None:
    shapes = tracing.tracer.by_code(tracing.cells(CODES, 0))
    fields = [{"class": int(code), "label": legend.classes[int(code)][1]} for code in shapes]
    colours, labels = zip(*legend.classes.values())
    look = filled_classes("class", list(legend.classes), colours, labels)
    shown = Presentation(tr("{field}: classes").format(field=tracing.name), look, classes=labels)
    features = tracing.with_areas(0, list(shapes.values()), fields)
    tracing.write_polygons("OUTPUT_CLASSES", ("class", "label"), features, shown)
