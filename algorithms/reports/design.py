"""What a proposed design achieves."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.data.samples import EXACT
from ...core.design.plans import Plan
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from .document import Report
from .limits import draw_limits
from .plots import BLUE, GREY, ORANGE, label, legend


def outcome_text(plan: Plan, criterion: str) -> str:
    text = (
        tr("{criterion}: from {before} to {after}, with {count} new samples.")
        if np.isfinite(plan.curve[0])
        else tr("{criterion}: {after}, with {count} samples.")
    )
    return text.format(
        criterion=criterion,
        before=figure(plan.curve[0], 3),
        after=figure(plan.curve[-1], 3),
        count=len(plan.chosen),
    )


def add_design(
    report: Report,
    plan: Plan,
    criterion: str,
    censoring: Array | None,
    area: Array,
    existing: Array,
    new: Array,
) -> None:
    """The places are on the map's axes. `censoring` is that of the existing ones."""
    report.lead(
        outcome_text(plan, criterion),
        tr("The places are in order of benefit, so a smaller budget takes the first ones."),
    )
    report.figure(
        tr(
            "The curve flattens where further samples add little. Variances are of the "
            "transformed values."
        ),
        partial(_draw_curve, plan.curve, criterion),
        partial(_draw_places, censoring, area, existing, new),
        height=4,
    )


def _draw_curve(curve: Array, criterion: str, axes: Any) -> None:
    axes.plot(
        np.where(np.isfinite(curve), curve, np.nan),
        "o-",
        color=BLUE,
        markersize=4 * (len(curve) < 50),
    )
    axes.locator_params(axis="x", integer=True)
    label(axes, criterion, tr("Samples added"))


def _draw_places(
    censoring: Array | None, area: Array, existing: Array, new: Array, axes: Any
) -> None:
    axes.scatter(*area.T, 14, "#e9ecef", marker="s", linewidths=0)
    if censoring is not None:
        draw_limits(axes, existing[:, 0], existing[:, 1], censoring, 14, GREY)
        existing = existing[censoring == EXACT]
    if len(existing):
        axes.scatter(
            *existing[:: len(existing) // 5000 + 1].T, 5, GREY, linewidths=0, label=tr("Existing")
        )
    axes.scatter(*new.T, 22, ORANGE, linewidths=0, label=tr("Proposed"))
    for rank, place in enumerate(new[:20], 1):
        axes.annotate(str(rank), place, (3, 3), textcoords="offset points", fontsize=8)
    axes.set_aspect("equal")
    axes.set_axis_off()
    legend(axes, loc="upper left", bbox_to_anchor=(0, 0), ncol=2)
