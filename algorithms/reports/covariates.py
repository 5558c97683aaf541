"""What each covariate does to the mean."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.data.covariates import Encoding
from ...core.methods.depth import DepthModel
from ...core.methods.kriging import KrigingModel
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from .document import Report
from .plots import BLUE, GREY, label, literal


def add_effects(report: Report, encoding: Encoding, model: KrigingModel | DepthModel) -> None:
    terms, (coefficients, spread) = encoding.terms, model.coefficients()
    own = slice(-len(terms), None)
    effects, margins = coefficients[own], 1.96 * np.sqrt(spread.diagonal()[own])
    scales = model.drift.scale[own]
    report.heading(tr("Covariates"))
    report.table(
        ["", tr("Effect"), tr("95% interval"), tr("Sampled range")],
        [
            (
                term.name,
                effect,
                tr("{low} to {high}").format(
                    low=figure(effect - margin), high=figure(effect + margin)
                ),
                tr("{low} to {high}").format(low=figure(term.low), high=figure(term.high))
                if term.code is None
                else "",
            )
            for term, effect, margin in zip(terms, (effects / scales).tolist(), margins / scales)
        ],
    )
    report.note(
        tr(
            "An effect is the change in the (transformed) value for one unit of the covariate, or "
            "between two classes, with the others held fixed. It allows for spatial correlation."
        )
    )
    if len(terms) > 1:
        names = [term.name for term in terms]
        report.figure(
            tr("The effects of one standard deviation of each, with their 95% intervals."),
            partial(draw_intervals, names, effects, effects - margins, effects + margins, 0.0),
            height=0.9 + 0.25 * len(terms),
        )


def draw_intervals(
    names: list[str], values: Array, lower: Array, upper: Array, mark: float | None, axes: Any
) -> None:
    rows = np.arange(len(names))
    axes.hlines(rows, lower, upper, color=BLUE, linewidth=2)
    axes.scatter(values, rows, 25, BLUE)
    if mark is not None:
        axes.axvline(mark, color=GREY, linewidth=1)
    axes.set_yticks(rows)
    axes.set_yticklabels([literal(name[:40]) for name in names])
    axes.set_ylim(len(names) - 0.5, -0.5)
    label(axes)
