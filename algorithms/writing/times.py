"""Times as attribute values."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsExpression

from ...core.data.series.axis import DAY
from ...core.runtime.arrays import Array
from ..host.compat import TIME_FROM_EXPRESSIONS, TIME_FROM_FIELD, compares_dates_as_text
from ..styles.temporal import utc_time
from ..styles.vectors import Style


def time_column(values: Array, is_calendar: bool) -> tuple[str, list[Any]]:
    """The kind of field that holds these values of `Times`, and the values for it."""
    if not is_calendar:
        return "real", values.tolist()
    distinct, position = np.unique(values, return_inverse=True)
    are_dates = bool(np.all(distinct % DAY == 0))
    moments = [
        utc_time(value).date() if are_dates else utc_time(value) for value in distinct.tolist()
    ]
    return "date" if are_dates else "datetime", [moments[index] for index in position.tolist()]


def timed(style: Style, kind: str, field: str = "time", end_field: str = "") -> Style:
    """Add the field to the Temporal Controller. With an `end_field`, a feature lasts until then."""

    def style_with_time(layer: Any) -> None:
        style(layer)
        if kind == "real":
            return
        properties = layer.temporalProperties()
        properties.setMode(TIME_FROM_FIELD)
        properties.setStartField(field)
        properties.setIsActive(True)
        if end_field or (kind == "date" and compares_dates_as_text(layer)):
            start, end = (
                f"to_datetime({QgsExpression.quotedColumnRef(each)})"
                for each in (field, end_field or field)
            )
            properties.setMode(TIME_FROM_EXPRESSIONS)
            properties.setStartExpression(start)
            properties.setEndExpression(end if end_field else f"{end} + to_interval('1 second')")

    return style_with_time


def timed_by(style: Style, field: str) -> Style:
    """Adds a field of the user's to the Temporal Controller, if it holds dates."""

    def style_with_time(layer: Any) -> None:
        index = layer.fields().lookupField(field)
        is_date = index >= 0 and layer.fields().at(index).isDateOrTime()
        timed(style, "date" if is_date else "real", field)(layer)

    return style_with_time
