"""The barriers in a report: how they warp the map, and whether they helped."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.barriers.pictures import WarpedGrid
from ...core.barriers.space import BarrierSpace
from ...core.procedure.comparison import BarrierGain
from ...core.runtime.arrays import Array
from ...core.runtime.text import tr
from .document import Report
from .interpolation import add_scores
from .plots import BLUE, GREY, ORANGE, label


def add_barriers(
    report: Report, space: BarrierSpace, coords: Array, gain: BarrierGain | None = None
) -> None:
    report.heading(tr("Barriers"))
    if gain:
        add_scores(
            report, {tr("With the barriers"): gain.around, tr("Without them"): gain.straight}
        )
    grid = WarpedGrid.of(space, coords)
    report.figure(
        tr(
            "The same grid on the ground, and in the space where distances are measured. Places "
            "on the two sides of a barrier move apart. That space has more than two dimensions, "
            "so its picture is approximate, and may overlap."
        ),
        partial(_draw_grid, grid.ground, grid.is_barrier, coords, tr("On the ground")),
        partial(_draw_grid, grid.warped, grid.is_barrier, coords[:0], tr("Warped")),
        height=3.8,
    )


def _draw_grid(lines: list[Array], is_barrier: Array, points: Array, title: str, axes: Any) -> None:
    for kind, colour, width in ((False, GREY, 0.5), (True, ORANGE, 1.3)):
        gap = np.full((1, 2), np.nan)
        parts = [
            each for line, own in zip(lines, is_barrier) if own == kind for each in (line, gap)
        ]
        axes.plot(*np.vstack([gap, *parts]).T, color=colour, linewidth=width)
    axes.scatter(*points.T, 8 if len(points) < 500 else 2, BLUE, linewidths=0, zorder=3)
    axes.set_aspect("equal", "datalim")
    axes.set_axis_off()
    label(axes, title)
