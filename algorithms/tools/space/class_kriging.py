"""Map classes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.methods.classes import ClassKriging
from ....core.runtime.text import later, tr
from ...host.compat import POINT_SOURCE, TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.barriers import barrier_parameters, read_barriers
from ...parameters.covariates import (
    covariate_parameters,
    extrapolation_output,
    read_covariates,
    read_effects,
)
from ...parameters.finishing import classes_output, contours_output, levels_parameter
from ...parameters.grid import grid_parameters
from ...parameters.outputs import require_targets, targets_parameter, validation_parameters
from ...parameters.transform import automatic_parameter
from ...parameters.values import exclusion_parameter, number_format_parameters, read_number_format
from ...reading.class_points import read_class_points
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...workflows.class_mapping import map_classes


class ClassKrigingAlgorithm(Algorithm):
    ID = "classkriging"
    GROUP = "space"
    TITLE = later("Map classes")
    TAGS = later(
        "categorical, indicator kriging, soil type, rock, lithology, facies, habitat, probability"
    )
    PURPOSE = later(
        "Maps classes such as soil types or rocks, from words or codes at points. It gives the "
        "likeliest class, a probability for each class, and how sure the map is."
    )
    READING = later(
        "Read the class together with its confidence. A rare class is seldom the likeliest, so the "
        "map shows too little of it: to estimate its area, sum its probabilities. The report says "
        "which classes are mistaken for one another."
    )
    MAPS_CLASSES = True

    def define(self) -> list[Any]:
        selection = tr("Shrinks each by its own amount, so that useless ones fade away.")
        inputs = [
            make.source(
                "INPUT", tr("Points"), tr("The measured points, in any CRS."), POINT_SOURCE
            ),
            make.field(
                "FIELD",
                tr("Class field"),
                tr(
                    "Words or codes. Spellings that differ only by case or spaces are one class. "
                    "Empty values are skipped."
                ),
            ),
            *grid_parameters(),
            *barrier_parameters(),
            *make.advanced(
                *covariate_parameters(selection),
                targets_parameter(tr("Points to predict at.")),
                exclusion_parameter(),
                levels_parameter(tr("Of the confidence. When empty: 0.5; 0.7; 0.9.")),
            ),
            *validation_parameters(),
            *number_format_parameters(),
            *make.advanced(automatic_parameter()),
        ]
        return [*make.with_dialog_defaults(inputs), *_rasters(), *_tables(), *_scores()]

    def execute(self, run: Run) -> None:
        require_targets(run)
        reading, rest = run.progress.part(0, 0.97).split(1, 9)
        numbers, covariates = read_number_format(run), read_covariates(run)
        data = read_class_points(
            run.source("INPUT"), run.text("FIELD"), numbers, covariates, reading
        )
        method = ClassKriging(
            run.flag("SELECT_COVARIATES"),
            read_barriers(run, data.response.frame),
            effects=read_effects(run),
        )
        method, is_kept = method.laid_out(data.table, rest.part(0, 0))
        map_classes(run, replace(data, table=data.table.take(is_kept)), method, rest)


def _rasters() -> list[Any]:
    return [
        make.raster_output(
            "OUTPUT",
            tr("Likeliest class"),
            tr(
                "Whole-number codes are kept. Other classes are numbered from 1 in alphabetical "
                "order, and the legend has their names."
            ),
            True,
        ),
        make.raster_output(
            "OUTPUT_CONFIDENCE",
            tr("Confidence"),
            tr("The probability that the likeliest class is the true one, from 0 to 1."),
            True,
        ),
        make.raster_output(
            "OUTPUT_PROBABILITY",
            tr("Probability of each class"),
            tr("A band for each class, with its name. The bands sum to 1."),
        ),
        extrapolation_output(),
    ]


def _tables() -> list[Any]:
    return [
        contours_output(tr("Labelled lines of the confidence, with the field level.")),
        classes_output(tr("The likeliest classes as polygons, with their areas in square metres.")),
        make.features_output(
            "OUTPUT_POINTS",
            tr("Predictions at the target points"),
            tr("The targets with class, confidence, and p_ plus each class's name added."),
            POINT_SOURCE,
        ),
        make.features_output(
            "OUTPUT_VALIDATION",
            tr("Cross-validation points"),
            tr("Each point as predicted without it. correct is 1 where class equals observed."),
            POINT_SOURCE,
        ),
        make.features_output(
            "OUTPUT_CONFUSION",
            tr("Confusion table"),
            tr("For each observed class, how many held-out points were mapped as each class."),
            TABLE_SOURCE,
        ),
        make.report_output(
            tr("How often the map is right, which classes it confuses, and what was chosen.")
        ),
    ]


def _scores() -> list[Any]:
    return [
        make.number_output("BRIER", tr("Brier score")),
        make.number_output("ACCURACY", tr("Share right")),
        make.number_output("BASELINE_BRIER", tr("Brier score of the frequencies alone")),
        make.number_output("BASELINE_ACCURACY", tr("Share right of the frequencies alone")),
    ]
