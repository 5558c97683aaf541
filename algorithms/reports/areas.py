"""Means and totals by area, in words and plots."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.data.parsing.dates import to_datetime
from ...core.data.series.axis import TimeAxis
from ...core.runtime.text import figure, tr
from ..styles.colours import CATEGORIES
from ..writing.areas import AreaTable
from .covariates import draw_intervals
from .document import Report, percent
from .plots import date_axis, label, legend, literal

_MOST_ROWS, _MOST_LINES = 30, 5


def add_areas(
    report: Report, table: AreaTable, names: list[str], threshold: float | None, unit: str
) -> None:
    """Add the areas' results to a report. With several times, the last is shown."""
    last = {name: values[-1] for name, values in table.columns.items()}
    known = np.flatnonzero(np.isfinite(last["pred"]))
    rows = known[np.argsort(-last["pred"][known])][:_MOST_ROWS]

    def interval(start: str, row: int, show: Any = figure) -> str:
        low, high = (show(last[f"{start}{end}"][row]) for end in ("lower", "upper"))
        return tr("{low} to {high}").format(low=low, high=high)

    if table.axis and table.times is not None and len(table.times) > 1:
        report.figure(
            tr("The means of the largest areas, with their intervals."),
            partial(_draw_series, table, names),
        )
        report.heading(tr("The last time: {time}").format(time=table.axis.labels(table.times)[-1]))
    else:
        report.lead(
            tr(
                "The highest mean is that of '{name}': {mean}, with an interval of {interval}."
            ).format(
                name=names[rows[0]],
                mean=figure(last["pred"][rows[0]]),
                interval=interval("", rows[0]),
            )
        )
    if threshold is not None:
        most, rounded = int(known[np.argmax(last["above"][known])]), partial(figure, digits=3)
        text = tr(
            "The most ground above {threshold} is in '{name}': {size} {unit}, with an interval of "
            "{interval}."
        )
        report.lead(
            text.format(
                threshold=figure(threshold),
                name=names[most],
                size=rounded(last["above"][most]),
                unit=unit,
                interval=interval("above_", most, rounded),
            )
        )
    report.lead(
        tr(
            "Errors partly cancel over an area, so a mean is surer than the map's cells. Those of "
            "neighbouring areas are related: for the error of a sum, join the areas and run again."
        )
    )
    report.figure(
        tr("The highest means, with their intervals."),
        partial(
            draw_intervals,
            [names[row] for row in rows],
            last["pred"][rows],
            last["lower"][rows],
            last["upper"][rows],
            threshold,
        ),
        height=0.9 + 0.22 * len(rows),
    )
    header = ["", tr("Area"), tr("Mean"), tr("Interval"), tr("Total"), tr("Interval")]
    cells = [
        [
            names[row],
            last["area"][row],
            last["pred"][row],
            interval("", row),
            last["total"][row],
            interval("total_", row),
        ]
        for row in rows
    ]
    if threshold is not None:
        header += [
            tr("Share above {threshold}").format(threshold=figure(threshold)),
            tr("Interval"),
        ]
        for own, row in zip(cells, rows):
            own += [percent(last["share"][row]), interval("share_", row, percent)]
    report.table(header, cells)
    if len(known) > _MOST_ROWS:
        report.note(tr("The layer has every area."))


def add_periods(report: Report, table: AreaTable, names: list[str]) -> None:
    """Tabulate the means and sums over periods, of as many of the largest areas as fit."""
    columns, starts = table.columns, (table.axis or TimeAxis()).labels(np.asarray(table.times))
    known = np.flatnonzero(np.isfinite(columns["pred"][0]))
    rows = known[np.argsort(-columns["area"][0][known])]
    cells = [(step, row) for row in rows[:_MOST_ROWS] for step in range(len(starts))]

    def with_interval(name: str, start: str, cell: tuple[int, int]) -> list[object]:
        low, high = (figure(columns[f"{start}{end}"][cell]) for end in ("lower", "upper"))
        return [columns[name][cell], tr("{low} to {high}").format(low=low, high=high)]

    report.heading(tr("Means and sums over periods"))
    header = ["", tr("From"), tr("Time steps"), tr("Mean"), tr("Interval"), tr("Sum")]
    report.table(
        [*header, tr("Interval")],
        [
            [names[cell[1]], starts[cell[0]], int(columns["steps"][cell])]
            + with_interval("pred", "", cell)
            + with_interval("sum", "sum_", cell)
            for cell in cells[: 2 * _MOST_ROWS]
        ],
    )
    if len(rows) * len(starts) > min(len(cells), 2 * _MOST_ROWS):
        report.note(tr("The layer has every area."))


def _draw_series(table: AreaTable, names: list[str], axes: Any) -> None:
    columns, along = table.columns, np.asarray(table.times)
    if table.axis and table.axis.is_calendar:
        along = np.array([to_datetime(each) for each in table.axis.to_values(along)])
        date_axis(axes)
    for row, colour in zip(np.argsort(-columns["area"][0])[:_MOST_LINES], CATEGORIES):
        axes.fill_between(
            along,
            columns["lower"][:, row],
            columns["upper"][:, row],
            color=colour,
            alpha=0.2,
            linewidth=0,
        )
        axes.plot(
            along, columns["pred"][:, row], color=colour, linewidth=1, label=literal(names[row])
        )
    label(axes, "", "", tr("Mean"))
    legend(axes, ncol=_MOST_LINES, loc="lower left", bbox_to_anchor=(0, 1))
