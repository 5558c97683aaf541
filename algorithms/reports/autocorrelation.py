"""Moran's I, its local form and the space-time index, in words and plots."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.autocorrelation.indices import Index, SpaceTimeIndex, two_sided
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, fixed, tr
from ..styles.colours import ESTIMATE
from .document import Report
from .plots import BLUE, GREY, colour_map, label, legend, literal

_MOST_ROWS = 60


def add_moran(report: Report, index: Index, labels: Sequence[str], correlogram: Index) -> None:
    first, p = index.value[:, 0], index.p[:, 0]
    known = np.isfinite(first)
    if not known.any():
        report.lead(tr("The index is not defined: the values are constant or missing."))
        return
    typical, positive = float(np.median(first[known])), int(np.sum((p < 0.05) & (first > 0)))
    report.lead(
        tr(
            "Moran's I between neighbouring cells is typically {value}. Near 1, neighbours are "
            "alike; near 0, unrelated; below 0, they alternate."
        ).format(value=fixed(typical, 2)),
        tr(
            "At the 5% level, {positive} of {count} steps are significantly clustered, and "
            "{negative} alternate."
        ).format(
            positive=positive, count=int(known.sum()), negative=int(np.sum(p < 0.05)) - positive
        ),
        tr(
            "A large-scale trend alone makes I high: detrend to see whether local pattern "
            "remains. Local Moran's I shows where the clusters are."
        )
        if positive
        else "",
    )
    panels = [partial(_draw_correlogram, correlogram)]
    if len(first) > 1:
        panels.append(partial(draw_through_time, index, labels))
    report.figure(
        tr(
            "The grey band is what chance alone would give 19 times in 20. In the correlogram, "
            "later steps are lighter."
        ),
        *panels,
    )
    report.heading(tr("Lag 1"))
    rows = zip(labels, index.count[:, 0].astype(int), first, index.z[:, 0], map(p_text, p))
    report.table([tr("Step"), tr("Cells"), "I", "z", "p"], list(rows)[:_MOST_ROWS])
    if len(labels) > _MOST_ROWS:
        report.note(tr("The table output has every step."))


def add_space_time_index(report: Report, index: SpaceTimeIndex, time_lag: int) -> None:
    value, p = float(index.value[0]), two_sided(index.z_normal)
    if not np.isfinite(value):
        report.lead(tr("The index is not defined: the values are constant or missing."))
        return
    if not p[0] < 0.05:
        meaning = tr(
            "That is within chance: a cell's neighbours tell nothing about its later value."
        )
    elif value > 0:
        meaning = tr(
            "That is significantly positive: cells come to resemble what their neighbours were. A "
            "fixed pattern or a shared season does that too."
        )
    else:
        meaning = tr(
            "That is significantly negative: high values are followed by low ones nearby, as in a "
            "cycle of boom and bust."
        )
    report.lead(
        tr("The space-time index at lag 1 and time lag {lag} is {value}.").format(
            lag=time_lag, value=figure(value, 3)
        ),
        meaning,
    )
    lags = np.arange(len(index.value)) + 1
    if len(lags) > 1:
        report.figure(
            tr("The grey band is what chance alone would give 19 times in 20."),
            partial(_draw_by_lag, index),
        )
    report.table(
        [
            tr("Lag"),
            "STI",
            tr("Expected"),
            tr("Variance"),
            "z",
            "p",
            tr("Variance in Henebry's appendix"),
        ],
        zip(
            lags,
            index.value,
            index.expected,
            index.var_normal,
            index.z_normal,
            map(p_text, p),
            index.var_appendix,
        ),
    )
    report.note(
        tr(
            "The appendix treats one-way weights as symmetric, which about doubles the variance. "
            "It is shown for comparison, and not used."
        )
    )


def p_text(p: float) -> str:
    return f"< {figure(1e-4)}" if p < 1e-4 else figure(p, 2)


def chance_band(axes: Any, positions: Array, expected: Array, variance: Array) -> None:
    margin = 1.96 * np.sqrt(variance)
    axes.fill_between(
        positions, expected - margin, expected + margin, color=GREY, alpha=0.3, linewidth=0
    )


def _draw_correlogram(index: Index, axes: Any) -> None:
    steps = np.flatnonzero(np.isfinite(index.value[:, 0]))
    steps, lags = steps[:: -(-len(steps) // 24)], np.arange(index.value.shape[1]) + 1
    for shade, step in zip(np.linspace(0.1, 0.85, len(steps)), steps):
        axes.plot(
            lags,
            index.value[step],
            "o-",
            color=colour_map(ESTIMATE)(shade),
            markersize=3,
            linewidth=1,
        )
    chance_band(axes, lags, index.expected[steps[0]], index.var_random[steps[0]])
    axes.locator_params(axis="x", integer=True)
    label(axes, tr("Correlogram"), tr("Lag (cells)"), tr("Moran's I"))


def draw_through_time(index: Index, labels: Sequence[str], axes: Any) -> None:
    steps = np.arange(len(labels))
    for lag, width in zip(range(index.value.shape[1]), (1.8, 1, 0.6)):
        axes.plot(
            steps,
            index.value[:, lag],
            ".-",
            color=BLUE,
            alpha=1 - 0.3 * lag,
            linewidth=width,
            markersize=4 * (len(steps) < 80),
            label=f"{tr('Lag')} {lag + 1}",
        )
    chance_band(axes, steps, index.expected[:, 0], index.var_random[:, 0])
    ticks = steps[:: -(-len(steps) // 4)]
    axes.set_xticks(ticks)
    axes.set_xticklabels([literal(labels[step][:10]) for step in ticks])
    label(axes, tr("Through time"), "", tr("Moran's I"))
    legend(axes)


def _draw_by_lag(index: Index, axes: Any) -> None:
    lags = np.arange(len(index.value)) + 1
    axes.plot(lags, index.value, "o-", color=BLUE)
    chance_band(axes, lags, index.expected, index.var_normal)
    axes.locator_params(axis="x", integer=True)
    label(axes, "", tr("Lag (cells)"), tr("Space-time index"))
