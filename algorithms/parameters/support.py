"""What is predicted: blocks or points, with or without the measurement error."""

from __future__ import annotations

from typing import Any

from ...core.runtime.text import tr
from ..reading.points import PointData
from ..running.run import Run
from .builders import advanced, distance, field, flag, helped, number
from .distances import read_distance


def error_field_parameter() -> Any:
    return field(
        "ERROR_FIELD",
        tr("Measurement error field"),
        tr(
            "Each point's standard deviation, in the data's units. Uncertain points count for "
            "less, and their error is left out of the nugget and of the map."
        ),
        optional=True,
    )


def exact_parameter() -> Any:
    return flag(
        "EXACT",
        tr("Pass through every point, as for water levels"),
        tr(
            "The map then agrees with each well. Otherwise part of each value counts as noise, and "
            "the map may pass above or below it. When ticked, the standard error beside a well "
            "leaves out the error of its reading."
        ),
        optional=True,
    )


def support_parameters(limit: str = "") -> list[Any]:
    """`limit` is a sentence that ends each one's help."""
    definitions = advanced(
        distance(
            "BLOCK_SIZE",
            tr("Block size"),
            tr(
                "Predicts the mean over a square of this side, not the value at a point. "
                "Cross-validation stays at points."
            ),
        ),
        number(
            "ERROR_SHARE",
            tr("Share of the nugget that is measurement error"),
            tr("From 0 to 1. That part is left out of the estimate and its standard error."),
            None,
            (0, 1),
        ),
        error_field_parameter(),
    )
    return [helped(each, f"{each.help()} {limit}".strip()) for each in definitions]


def read_support(run: Run, data: PointData) -> dict[str, Any]:
    """Read the block size and the error share, as the keyword arguments of a method."""
    side = read_distance(run, "BLOCK_SIZE", data.response.frame, data.samples.coords)
    return {"block_size": side or None, "error_share": run.number("ERROR_SHARE") or 0.0}
