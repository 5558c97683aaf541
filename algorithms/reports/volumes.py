"""Volumes and masses by area and by slice, in words and plots."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.runtime.text import figure, tr
from ..writing.volumes import VolumeTable
from .depth import depth_axis, draw_profile
from .document import Report
from .plots import BLUE, GREY, label

_MOST_ROWS, _MOST_IN_DETAIL = 30, 3
_WITH_BOUNDS = ("pred", "above", "tonnes", "mass_above", "mass")


def add_volumes(
    report: Report, table: VolumeTable, names: list[str], field: str, threshold: float | None
) -> None:
    """Lead with the area that has the most above the threshold, or else the highest mean."""
    columns = table.columns
    ranked = columns["pred" if threshold is None else "above"][-1]
    rows = [int(row) for row in np.argsort(-ranked) if np.isfinite(ranked[row])]
    lead = _lead(table, names[rows[0]], rows[0], threshold) if rows else []
    if len(rows) > 1:
        text = tr("This is the highest of {count} areas. The table has the others.")
        lead.append(text.format(count=len(rows)))
    report.lead(*lead)
    header = [tr("Volume (m³)"), tr("Mean")]
    header += [tr("Above {threshold} (m³)").format(threshold=figure(threshold or 0))] * (
        "above" in columns
    )
    header += [tr("Tonnes above")] * ("tonnes" in columns)
    masses = {
        "mass_above": tr("Substance in that ({unit})"),
        "mass": tr("Substance in all ({unit})"),
    }
    header += [
        text.format(unit=table.mass_unit) for name, text in masses.items() if name in columns
    ]
    if len(rows) > 1:
        report.heading(tr("All slices"))
        report.table(["", *header], [[names[r], *_cells(table, -1, r)] for r in rows[:_MOST_ROWS]])
        report.note(tr("For the interval of a sum of areas, join them and run again."))
    for row in rows[:_MOST_IN_DETAIL]:
        report.heading(tr("'{name}' by slice").format(name=names[row]))
        panels = [partial(_draw_means, table, row, field, threshold)]
        panels += [partial(_draw_above, table, row, header[2])] if "above" in columns else []
        report.figure(tr("Each slice with its interval."), *panels)
        cells = [[name, *_cells(table, step, row)] for step, name in enumerate(table.labels)]
        report.table(["", *header], cells)
    report.note(
        tr(
            "The intervals are in brackets. Errors partly cancel between slices, so the interval "
            "of all is narrower than the sum of theirs. The layer has every area and slice."
        )
    )


def _lead(table: VolumeTable, name: str, row: int, threshold: float | None) -> list[str]:
    def words(column: str) -> dict[str, str]:
        return dict(zip(("value", "low", "high"), _figures(table, column, -1, row)))

    span = table.axis.labels(table.axis.shown(table.ends[-1:]))[0]
    text = tr("In '{name}', from {span}, the mean is {value}, with an interval of {low} to {high}.")
    found = [text.format(name=name, span=span, **words("pred"))]
    if threshold is not None:
        text = tr(
            "In '{name}', {value} m³ of {volume} m³ lie above {threshold}, with an interval of "
            "{low} to {high} m³."
        )
        volume = _rounded(table.columns["volume"][-1, row])
        found.insert(
            0, text.format(name=name, volume=volume, threshold=figure(threshold), **words("above"))
        )
    if "mass" in table.columns:
        text = tr(
            "The whole of that ground holds a mass of {value} ({unit}) of the substance, with an "
            "interval of {low} to {high}."
        )
        found.append(text.format(unit=table.mass_unit, **words("mass")))
    if threshold is not None:
        found.append(
            tr(
                "The volume above is the ground that truly exceeds, wherever it lies. To remove "
                "it, more must be dug, since the boreholes do not show exactly where that is."
            )
        )
    return found


def _rounded(value: float) -> str:
    """Further digits would claim more than any interval allows."""
    return figure(float(f"{value:.3g}"), 3)


def _figures(table: VolumeTable, column: str, step: int, row: int) -> list[str]:
    start = "" if column == "pred" else f"{column}_"
    names = column, f"{start}lower", f"{start}upper"
    return [_rounded(table.columns[name][step, row]) for name in names]


def _cells(table: VolumeTable, step: int, row: int) -> list[str]:
    cells, span = [_rounded(table.columns["volume"][step, row])], tr("{low} to {high}")
    for column in filter(table.columns.__contains__, _WITH_BOUNDS):
        value, low, high = _figures(table, column, step, row)
        cells.append(f"{value} ({span.format(low=low, high=high)})")
    return cells


def _draw_means(
    table: VolumeTable, row: int, field: str, threshold: float | None, axes: Any
) -> None:
    found = {name: table.columns[name][:-1, row] for name in ("pred", "lower", "upper")}
    draw_profile(axes, found, table.ends[:-1])
    if threshold is not None and threshold < 2 * np.nanmax(found["upper"]):
        axes.axvline(threshold, color=GREY, linewidth=1, linestyle="--")
    label(axes, tr("Mean"), field)
    depth_axis(axes, table.axis)


def _draw_above(table: VolumeTable, row: int, title: str, axes: Any) -> None:
    above, lower, upper = (table.columns[f"above{e}"][:-1, row] for e in ("", "_lower", "_upper"))
    middles, thickness = table.ends[:-1].mean(axis=1), np.ptp(table.ends[:-1], axis=1)
    axes.barh(middles, above, 0.9 * thickness, color=BLUE, alpha=0.45)
    axes.hlines(middles, lower, upper, color=BLUE)
    label(axes, title, "m³")
    depth_axis(axes, table.axis)
