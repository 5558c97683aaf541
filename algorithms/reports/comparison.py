"""Methods ranked on the same held-out values."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...core.procedure.comparison import Comparison
from ...core.results.scores import Scores
from ...core.runtime.text import tr
from ..styles.colours import CATEGORIES
from .coverage import trust
from .document import Report, percent
from .interpolation import add_scores
from .plots import GREY, label, legend, literal

_MOST_REGIONS_PLOTTED = 12


def add_comparison(
    report: Report, comparison: Comparison, by_region: Mapping[str, Mapping[str, Scores]]
) -> None:
    ranking, ranked = comparison.ranking, [each.name for each in comparison.ranking]
    coverage = {
        region: {each.name: scores[each.key].coverage for each in ranking}
        for region, scores in by_region.items()
    }
    report.lead(*comparison.verdict(), trust(ranking[0].validation.scores))
    report.lead(comparison.barriers.verdict() if comparison.barriers else "")
    report.heading(tr("Ranking"))
    report.paragraph(comparison.scheme)
    add_scores(report, {each.name: each.validation.scores for each in ranking})
    report.table(
        ["", tr("CRPS above the best"), tr("Standard error"), tr("More than chance")],
        [
            (each.name, each.gap, each.gap_stderr, tr("yes") if each.is_clearly_worse else tr("no"))
            for each in ranking[1:]
        ],
    )
    report.heading(tr("Coverage by region"))
    report.table(
        [tr("Region"), *ranked],
        [
            (region, *(percent(shares[name], 1) for name in ranked))
            for region, shares in coverage.items()
        ],
    )
    report.figure(
        tr(
            "One variogram for the whole map tends to give intervals that are too wide in calm "
            "regions and too narrow in rough ones."
        ),
        partial(_draw_coverage, dict(list(coverage.items())[:_MOST_REGIONS_PLOTTED]), list(ranked)),
    )


def _draw_coverage(
    coverage: Mapping[str, Mapping[str, float]], methods: list[str], axes: Any
) -> None:
    positions = np.arange(len(coverage))
    for index, (method, colour) in enumerate(zip(methods, CATEGORIES)):
        shares = [100 * region[method] for region in coverage.values()]
        axes.scatter(
            positions + (index - (len(methods) - 1) / 2) * 0.1,
            shares,
            45,
            colour,
            label=literal(method),
        )
    axes.axhline(95, color=GREY, linewidth=1)
    axes.set_xticks(positions)
    axes.set_xticklabels([literal(name) for name in coverage])
    label(axes, y=tr("Values in the 95% interval (%)"))
    legend(axes, loc="center left", bbox_to_anchor=(1, 0.5))
