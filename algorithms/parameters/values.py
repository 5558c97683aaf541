"""The point layer, how its values are read and transformed, and their trend."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingParameterExpression

from ...core.data.parsing.numbers import NumberFormat
from ...core.kriging.drift import Trend
from ...core.results.response import Response
from ...core.runtime.text import tr
from ..host.compat import POINT_SOURCE
from ..running.run import Run
from .builders import advanced, choice, field, helped, number, source, string
from .covariates import covariate_parameters


def point_parameters(without: str = "") -> list[Any]:
    """They are optional if a sentence says what happens `without` them."""
    text = f"{tr('The measured points, in any CRS.')} {without}".strip()
    return [
        source("INPUT", tr("Points"), text, POINT_SOURCE, bool(without)),
        field(
            "FIELD",
            tr("Value field"),
            tr("Numbers, or numbers written as text. Empty values are skipped."),
            optional=bool(without),
        ),
        *advanced(
            helped(
                QgsProcessingParameterExpression(
                    "EXCLUDE", tr("Leave out the points where"), None, "INPUT", True
                ),
                tr("An expression, such as $id IN (3, 17). The layer itself is not changed."),
            )
        ),
    ]


def number_format_parameters() -> list[Any]:
    return advanced(
        string(
            "MISSING_VALUE",
            tr("Missing-value codes"),
            tr("Values to skip, such as -9999. Separate several with semicolons."),
        ),
        choice(
            "DECIMAL_MARK",
            tr("Decimal mark"),
            tr("For numbers in text. Needed only when the column does not show it."),
            [tr("Automatic"), tr("Point (1,234.5)"), tr("Comma (1.234,5)")],
        ),
    )


def read_number_format(run: Run) -> NumberFormat:
    codes = re.split(r";|,\s|,(?=-)", run.text("MISSING_VALUE"))
    mark = run.choice("DECIMAL_MARK", ("", ".", ","))
    return NumberFormat(mark, tuple(filter(None, map(str.strip, codes))))


def trend_parameters(with_known_mean: bool = False) -> list[Any]:
    known_mean = number(
        "MEAN", tr("Known mean"), tr("Gives simple kriging. In the data's own units.")
    )
    return advanced(
        choice(
            "TREND",
            tr("Trend"),
            tr("A polynomial in the coordinates. A constant mean is ordinary kriging."),
            [tr("Constant mean"), tr("Linear"), tr("Quadratic")],
        ),
        *([known_mean] if with_known_mean else []),
        *covariate_parameters(),
    )


def read_trend(run: Run, response: Response) -> Trend:
    """A known mean is in the data's units."""
    return Trend(response.trend_degree, run.number("MEAN"))
