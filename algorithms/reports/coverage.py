"""The coverage of the intervals, in words and plots."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...core.results.coverage import (
    HIGHEST,
    by_covariate,
    by_level,
    compass_regions,
    judgement,
    plausible_range,
)
from ...core.results.effects import leading_column
from ...core.results.model import Model
from ...core.results.scores import Outcomes, Scores
from ...core.runtime.arrays import Array
from ...core.runtime.text import tr
from .document import Report, percent
from .plots import BLUE, GREY, ORANGE, label, literal

# The worst of five ranges is often a little low by chance.
_CLEARLY_NARROW = 0.9


class Leading(NamedTuple):
    """The covariate that matters most, and its value at each held-out row."""

    name: str
    values: Array

    @classmethod
    def of(cls, model: Model, rows: Array) -> Leading | None:
        if (column := leading_column(model)) is None:
            return None
        samples = model.samples
        name = samples.covariate_names()[samples.covariate_sources()[column]]
        return cls(name, samples.covariates[rows, column])


def trust(scores: Scores, has_ties: bool = False) -> str:
    if has_ties and scores.coverage > HIGHEST:
        return tr(
            "The 95% intervals held {share} of {count} held-out values. More than 95% is to be "
            "expected, since an interval that reaches the tied value holds every such sample."
        ).format(share=percent(scores.coverage, 1), count=scores.count)
    texts = {
        "narrow": tr(
            "The 95% intervals held only {share} of {count} held-out values: they are too narrow, "
            "so be cautious."
        ),
        "wide": tr(
            "The 95% intervals held {share} of {count} held-out values: they are safe, but wider "
            "than needed."
        ),
        "unsure": tr(
            "The 95% intervals held {share} of {count} held-out values. That is outside the good "
            "range of 93% to 97%, but the values are too few to tell: the true share may be {low} "
            "to {high}."
        ),
        "good": tr(
            "The 95% intervals held {share} of {count} held-out values, which is in the good range "
            "of 93% to 97%. Allowing for chance, the true share may be {low} to {high}."
        ),
    }
    low, high = map(percent, plausible_range(scores))
    return texts[judgement(scores)].format(
        share=percent(scores.coverage, 1), count=scores.count, low=low, high=high
    )


def trust_where_high(outcomes: Outcomes) -> str:
    """A warning if the intervals fail among the highest estimates, and else nothing."""
    scores = list(by_level(outcomes).values())[-1]
    if judgement(scores) != "narrow":
        return ""
    return tr("Among the highest estimates they held only {share}.").format(
        share=percent(scores.coverage, 1)
    )


def trust_along(outcomes: Outcomes, leading: Leading | None) -> str:
    """A warning if the intervals clearly fail in some range of the leading covariate."""
    if leading is None:
        return ""
    span, scores = min(by_covariate(outcomes, leading.values).items(), key=lambda e: e[1].coverage)
    if scores.coverage > _CLEARLY_NARROW or judgement(scores) != "narrow":
        return ""
    text = tr("Where '{name}' is {span}, they held only {share}.")
    return text.format(name=leading.name, span=span, share=percent(scores.coverage, 1))


def add_coverage(
    report: Report, outcomes: Outcomes, coords: Array | None, leading: Leading | None = None
) -> None:
    """`coords` are the held-out values' places."""
    groups = {tr("By level of the estimate"): by_level(outcomes)}
    if leading:
        groups[tr("By {name}").format(name=leading.name[:30])] = by_covariate(
            outcomes, leading.values
        )
    if coords is not None:
        labels, names = compass_regions(coords)
        parts = {name: outcomes.take(labels == n) for n, name in names.items()}
        groups[tr("By region")] = {
            name: part.scores() for name, part in parts.items() if part.is_predicted.any()
        }
    report.figure(
        tr(
            "The share of held-out values in the 95% interval. A bar shows what chance allows with "
            "so many values, and should cross the line."
        ),
        *(partial(_draw_shares, title, scores) for title, scores in groups.items()),
        height=2.2,
    )
    for title, scores in groups.items():
        report.table(
            [title, tr("Values"), "RMSE", tr("Mean error"), tr("95% coverage")],
            [
                (name, each.count, each.rmse, each.mean_error, percent(each.coverage, 1))
                for name, each in scores.items()
            ],
        )


def _draw_shares(title: str, scores: Mapping[str, Scores], axes: Any) -> None:
    for row, each in enumerate(scores.values()):
        colour = ORANGE if judgement(each) == "narrow" else BLUE
        axes.plot(100 * np.array(plausible_range(each)), [row, row], color=colour, linewidth=2)
        axes.scatter(100 * each.coverage, row, 35, colour, clip_on=False)
    axes.axvline(95, color=GREY, linewidth=1)
    axes.set_yticks(range(len(scores)))
    axes.set_yticklabels(list(map(literal, scores)))
    axes.set_ylim(len(scores) - 0.5, -0.5)
    axes.set_xlim(min(80, axes.get_xlim()[0]), 100)
    label(axes, title, tr("Values in the 95% interval (%)"))
