"""What every kriging algorithm can deliver, and how its predictions are summarised."""

from __future__ import annotations

from typing import Any

from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..host.compat import POINT_SOURCE
from ..running.run import Run
from .builders import (
    advanced,
    choice,
    features_output,
    field,
    flag,
    integer,
    number,
    number_output,
    raster_output,
    report_output,
    source,
)
from .finishing import finishing_parameters, samples_output, traced_outputs

#: Each raster output, and the quantity of `Summary` that it holds.
RASTERS = {
    "OUTPUT": "pred",
    "OUTPUT_STDERR": "stderr",
    "OUTPUT_LOWER": "lower",
    "OUTPUT_UPPER": "upper",
    "OUTPUT_WIDTH": "width",
    "OUTPUT_PROBABILITY": "p_exceed",
    "OUTPUT_MEDIAN": "median",
}


def summary_parameters() -> list[Any]:
    text = tr("Points to predict at. With time, they need a field named as the time field.")
    return advanced(
        targets_parameter(text),
        *interval_parameters(),
        *finishing_parameters(),
        inspection_parameter(),
    )


def targets_parameter(text: str) -> Any:
    return source("TARGETS", tr("Target points"), text, POINT_SOURCE, True)


def require_targets(run: Run) -> None:
    if run.wants("OUTPUT_POINTS") and not run.given("TARGETS"):
        raise InputError(tr("Predictions at points need target points. Choose a layer for them."))


def interval_parameters() -> list[Any]:
    """The level, the threshold and the bounds."""
    bound = tr("Estimates and intervals are cut off here, as 0 for a positive quantity.")
    return [
        number(
            "LEVEL",
            tr("Interval level (%)"),
            tr("The probability that the interval holds the true value."),
            95,
            (1, 99.999),
        ),
        number(
            "THRESHOLD",
            tr("Threshold"),
            tr(
                "A limit, in the data's own units. It gives the probability of exceeding, and the "
                "areas above and below it, which the report then leads with."
            ),
        ),
        number("MINIMUM", tr("Lowest possible value"), bound),
        number("MAXIMUM", tr("Highest possible value"), bound),
    ]


def inspection_parameter() -> Any:
    return flag(
        "INSPECTABLE",
        tr("Keep data for the Inspect tool"),
        tr(
            "Saves the points and the model beside each result, in a .warpkrige.npz file. Do not "
            "share that file if the data are confidential."
        ),
        True,
    )


def read_interval(run: Run) -> dict[str, Any]:
    """Return the level, the threshold and the bounds, as `automatic` and `Summary` name them."""
    if run.wants("OUTPUT_PROBABILITY") and not run.given("THRESHOLD"):
        raise InputError(tr("The probability of exceeding needs a threshold. Give one."))
    require_targets(run)
    names = filter(run.given, ("THRESHOLD", "MINIMUM", "MAXIMUM"))
    level = (run.number("LEVEL") or 95) / 100
    return {"level": level, **{name.lower(): run.number(name) for name in names}}


def validation_parameters(default: int = 0) -> list[Any]:
    return advanced(
        choice(
            "VALIDATION",
            tr("Cross-validation"),
            tr(
                "Folds refit the model without the held-out points. Spatial blocks test "
                "prediction far from the data."
            ),
            [tr("Leave one out"), tr("Random folds"), tr("Spatial blocks")],
            default,
        ),
        integer(
            "FOLDS",
            tr("Number of folds"),
            tr("For random folds and spatial blocks."),
            10,
            (2, 1000),
        ),
        fold_field_parameter(),
    )


def fold_field_parameter() -> Any:
    text = tr(
        "Your own folds: points with the same number or word are held out together, and the model "
        "is refitted without them. Points with none are never held out."
    )
    return field("FOLD_FIELD", tr("Fold field"), text, optional=True)


def map_outputs() -> list[Any]:
    return [
        raster_output(
            "OUTPUT", tr("Estimate"), tr("The expected value, in the data's units."), True
        ),
        raster_output(
            "OUTPUT_STDERR",
            tr("Standard error"),
            tr("The typical size of the estimate's error."),
            True,
        ),
        raster_output(
            "OUTPUT_LOWER", tr("Interval's lower bound"), tr("The true value is rarely below it.")
        ),
        raster_output(
            "OUTPUT_UPPER", tr("Interval's upper bound"), tr("The true value is rarely above it.")
        ),
        raster_output("OUTPUT_WIDTH", tr("Interval width"), tr("The upper bound less the lower.")),
        raster_output(
            "OUTPUT_PROBABILITY", tr("Probability of exceeding the threshold"), tr("From 0 to 1.")
        ),
        raster_output(
            "OUTPUT_MEDIAN",
            tr("Median"),
            tr(
                "The true value is as likely above it as below. For skewed data it is below the "
                "estimate."
            ),
        ),
        *traced_outputs(),
        samples_output(),
    ]


def point_outputs() -> list[Any]:
    return [
        features_output(
            "OUTPUT_POINTS",
            tr("Predictions at the target points"),
            tr(
                "The targets with pred, stderr, lower and upper added, and p_exceed if there is a "
                "threshold."
            ),
            POINT_SOURCE,
        ),
        features_output(
            "OUTPUT_VALIDATION",
            tr("Cross-validation points"),
            tr(
                "Each point as predicted without it. error is pred - observed, and zscore is the "
                "error in standard errors."
            ),
            POINT_SOURCE,
        ),
        report_output(
            tr("How good the result is, whether its intervals can be trusted, and the model.")
        ),
        *score_outputs(),
    ]


def score_outputs() -> list[Any]:
    return [
        number_output("RMSE", tr("Root mean squared error")),
        number_output("MAE", tr("Mean absolute error")),
        number_output("CRPS", tr("Continuous ranked probability score")),
        number_output("COVERAGE", tr("Coverage of the 95% interval")),
    ]
