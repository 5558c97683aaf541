"""The point layer, how its values are read and transformed, and their trend."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingParameterExpression

from ...core.data.censoring import LimitFormat
from ...core.data.parsing.numbers import NumberFormat
from ...core.kriging.drift import Trend
from ...core.results.response import Response
from ...core.runtime.text import tr
from ..host.compat import POINT_SOURCE
from ..running.run import Run
from .builders import advanced, choice, field, flag, helped, number, source, string
from .covariates import covariate_parameters


def point_parameters(without: str = "") -> list[Any]:
    """They are optional if a sentence says what happens `without` them."""
    text = f"{tr('The measured points, in any CRS.')} {without}".strip()
    return [
        source("INPUT", tr("Points"), text, POINT_SOURCE, bool(without)),
        field(
            "FIELD",
            tr("Value field"),
            tr(
                "Numbers, or numbers written as text. Results such as <0.5 and >2400 are read as "
                "limits. Empty values are skipped."
            ),
            optional=bool(without),
        ),
        *advanced(exclusion_parameter()),
    ]


def exclusion_parameter() -> Any:
    return helped(
        QgsProcessingParameterExpression(
            "EXCLUDE", tr("Leave out the points where"), None, "INPUT", True
        ),
        tr("An expression, such as $id IN (3, 17). The layer itself is not changed."),
    )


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


def value_format_parameters() -> list[Any]:
    """Return the parameters for reading a value field that may hold non-detects."""
    limits = advanced(
        number(
            "DETECTION_LIMIT",
            tr("Detection limit"),
            tr("For non-detects that state none, such as ND or BDL. <0.5 needs no setting."),
        ),
        field(
            "LIMIT_FIELD",
            tr("Limit field"),
            tr("Each row's detection limit, for non-detects that state none."),
            optional=True,
        ),
        field(
            "QUALIFIER_FIELD",
            tr("Qualifier field"),
            tr(
                "Marks the values that are limits: <, U, ND, true or 1 for a non-detect, and > "
                "above the range. In a field named like 'detected', false or 0 is a non-detect."
            ),
            optional=True,
        ),
        flag(
            "NEGATIVE_LIMITS",
            tr("Negative numbers are limits"),
            tr("In the value field, -0.5 stands for <0.5."),
            optional=True,
        ),
    )
    return [*number_format_parameters(), *limits]


def read_limit_format(run: Run) -> LimitFormat:
    fields = run.text("LIMIT_FIELD"), run.text("QUALIFIER_FIELD")
    return LimitFormat(run.number("DETECTION_LIMIT"), *fields, run.flag("NEGATIVE_LIMITS"))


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
