"""Methods ranked on the same held-out values."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy.special import stdtrit

from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from ..styles.colours import CATEGORIES
from ..writing.validation import Validation
from .coverage import trust
from .document import Report, percent
from .interpolation import add_scores
from .plots import GREY, label, legend, literal

_MOST_REGIONS_PLOTTED = 12
#: Those that are algorithms, the simplest first.
MAPPING_METHODS = (
    "kriging",
    "cokriging",
    "movingwindowkriging",
    "subregionkriging",
    "productsumkriging",
    "deformationkriging",
)


@dataclass(frozen=True)
class Deficit:
    """By how much a method's CRPS exceeds the best one's on the same values."""

    crps: float
    error: float
    is_clear: bool

    @classmethod
    def of(cls, best: Validation, other: Validation, places: Array) -> Deficit:
        """By a paired t-test at 5%. One station's values count as one piece of evidence."""
        gaps = other.outcomes["crps"] - best.outcomes["crps"]
        by_place = np.bincount(np.unique(places, return_inverse=True)[1], gaps - gaps.mean())
        freedom = max(len(by_place) - 1, 1)
        error = float(np.sqrt(np.sum(by_place**2) * len(by_place) / freedom) / len(gaps))
        return cls(float(gaps.mean()), error, bool(gaps.mean() > stdtrit(freedom, 0.975) * error))


def lead_text(runner_up: str, deficit: Deficit) -> str:
    if deficit.is_clear:
        return tr("Its lead over {method} is clear, so map with it.").format(method=runner_up)
    return tr(
        "Its lead over {method} could be chance. Prefer the simpler one, or the one with "
        "more even coverage by region."
    ).format(method=runner_up)


def recommended(
    keys: Sequence[str], names: Sequence[str], deficits: Sequence[Deficit]
) -> tuple[str, str]:
    """The simplest method that makes maps and is not clearly worse, and why. The best is first."""
    usable = [keys.index(key) for key in MAPPING_METHODS if key in keys]
    if not usable:
        return "", ""
    index = next((each for each in usable if not deficits[each].is_clear), min(usable))
    if index == 0:
        text = tr("{method} is recommended: it predicted the held-out values best.")
    elif deficits[index].is_clear:
        text = tr("{method} is recommended: it did best among those that make maps here.")
    else:
        text = tr(
            "{method} is recommended: it is the simplest, and as good as the best within chance."
        )
    return keys[index], text.format(method=names[index])


def best_text(name: str, best: Validation) -> str:
    return tr("{method} did best, with a CRPS of {crps} and an RMSE of {rmse}.").format(
        method=name, crps=figure(best.scores.crps, 3), rmse=figure(best.scores.rmse, 3)
    )


def add_comparison(
    report: Report,
    ranked: Mapping[str, Validation],
    deficits: Sequence[Deficit],
    coverage: Mapping[str, Mapping[str, float]],
) -> None:
    """`ranked` and `deficits` have the best first. `coverage` is by region, then method."""
    (best, first), (runner_up, _) = list(ranked.items())[:2]
    report.lead(best_text(best, first), lead_text(runner_up, deficits[1]), trust(first.scores))
    report.heading(tr("Ranking"))
    report.paragraph(first.scheme)
    add_scores(report, {name: validation.scores for name, validation in ranked.items()})
    report.table(
        ["", tr("CRPS above the best"), tr("Standard error"), tr("More than chance")],
        [
            (name, deficit.crps, deficit.error, tr("yes") if deficit.is_clear else tr("no"))
            for name, deficit in list(zip(ranked, deficits))[1:]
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
