"""How the slope of a series on each covariate changes from time to time."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.data.series.axis import DAY, SECONDS, TimeAxis
from ...core.fitting.slopes import Slopes
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from .document import Report
from .plots import BLUE, GREY, date_axis, label

# A table of so many rows is still read at a glance.
_MOST_ROWS = 31
# A few times have hardly any spread in a covariate, and their wild slopes would flatten the plot.
_SHOWN_SHARE = 0.01


def add_slopes(report: Report, slopes: Slopes, names: dict[int, str], axis: TimeAxis) -> None:
    """`names` are those of the columns to show."""
    names = {n: name for n, name in names.items() if np.isfinite(slopes.slopes[:, n]).sum() > 1}
    if not names:
        return
    report.heading(tr("The slope by time"))
    for column, name in names.items():
        low, middle, high = np.nanquantile(slopes.slopes[:, column], [0.05, 0.5, 0.95]).tolist()
        text = tr(
            "For one unit of '{name}', the value usually changes by {middle}. At nine times in "
            "ten, that slope lies between {low} and {high}."
        )
        report.paragraph(
            text.format(
                name=name, middle=figure(middle, 3), low=figure(low, 3), high=figure(high, 3)
            )
        )
    report.figure(
        tr(
            "Each time is fitted on its own, with straight lines and in the data's units. The band "
            "is the 95% interval. A swing that is wider than the band is a real change of slope."
        ),
        *(partial(_draw, slopes, column, name, axis) for column, name in names.items()),
        columns=1,
        height=2.3,
    )
    for title, labels, texts in _groupings(slopes.times, axis):
        rows = [
            (texts[group], name, int(count), *map(float, numbers))
            for column, name in names.items()
            for group, (count, *numbers) in slopes.by_group(labels, column).items()
        ]
        heads = [title, tr("Covariate"), tr("Times"), tr("Slope"), tr("Lowest"), tr("Highest")]
        is_single = all(row[2] == 1 for row in rows)
        kept = [0, 1, 3] if is_single else range(len(heads))
        report.table([heads[n] for n in kept], [[row[n] for n in kept] for row in rows])


def _groupings(times: Array, axis: TimeAxis) -> list[tuple[str, Array, list[str]]]:
    """Return the title, the times' labels and the labels' texts of each table that suits."""
    if len(times) <= _MOST_ROWS:
        return [(tr("Time"), np.arange(len(times)), axis.labels(times))]
    found, seconds = [], axis.to_values(times)
    if axis.is_calendar and np.median(np.diff(seconds)) <= DAY / 2:
        hours = (seconds % DAY // SECONDS["hour"]).astype(int)
        found.append((tr("Hour (UTC)"), hours, [f"{hour:02}:00" for hour in range(24)]))
    if axis.is_calendar and np.ptp(seconds) > SECONDS["year"] / 2 and axis.unit != "year":
        months = np.floor(TimeAxis("month").to_units(seconds)).astype(int) % 12
        found.append((tr("Month"), months, [str(month + 1) for month in range(12)]))
    if found:
        return found
    labels = np.arange(len(times)) * 12 // len(times)
    ends = (axis.labels(times[labels == each][[0, -1]]) for each in range(12))
    return [(tr("Time"), labels, [tr("{low} to {high}").format(low=a, high=b) for a, b in ends])]


def _draw(slopes: Slopes, column: int, name: str, axis: TimeAxis, axes: Any) -> None:
    along, own, margins = (
        axis.to_dates(slopes.times),
        slopes.slopes[:, column],
        slopes.margins[:, column],
    )
    axes.fill_between(along, own - margins, own + margins, color=BLUE, alpha=0.2, linewidth=0)
    is_long = len(along) > 100
    axes.plot(
        along,
        own,
        ".-",
        color=BLUE,
        linewidth=0.7 if is_long else 1.4,
        markersize=1.5 if is_long else 5,
    )
    low, high = np.nanquantile(own, [_SHOWN_SHARE, 1 - _SHOWN_SHARE])
    room = np.nanmedian(margins) + 0.2 * (high - low)
    if room > 0:
        axes.set_ylim(low - room, high + room)
    axes.axhline(0, color=GREY, linewidth=1)
    if axis.is_calendar:
        date_axis(axes)
    label(axes, name, y=tr("Slope"))
