"""Whether the intervals hold: overall, by level of the estimate, by a covariate, and by region."""

from __future__ import annotations

import numpy as np
from scipy.special import bdtr, bdtrc, betaincinv

from ..runtime.arrays import Array, compact_labels, group_means
from ..runtime.text import figure, tr
from .scores import Outcomes, Scores

#: The manual's range of a good coverage.
LOWEST, HIGHEST = 0.93, 0.97
# The usual level of a one-sided test.
_CHANCE = 0.05


def judgement(scores: Scores) -> str:
    """Call a coverage "good", "narrow" or "wide", or "unsure" if chance explains a miss."""
    held = round(scores.coverage * scores.count)
    if scores.coverage < LOWEST:
        return "narrow" if bdtr(held, scores.count, 0.95) < _CHANCE else "unsure"
    if scores.coverage > HIGHEST:
        return "wide" if bdtrc(held - 1, scores.count, 0.95) < _CHANCE else "unsure"
    return "good"


def plausible_range(scores: Scores) -> tuple[float, float]:
    """Return Jeffreys's 90% interval for the true coverage."""
    held = scores.coverage * scores.count
    low, high = betaincinv(held + 0.5, scores.count - held + 0.5, [_CHANCE, 1 - _CHANCE])
    return min(low, scores.coverage), max(high, scores.coverage)


def by_level(outcomes: Outcomes) -> dict[str, Scores]:
    """Return the scores of each quarter of the estimates, named by its range."""
    known = outcomes.take(outcomes.is_predicted)
    edges = np.quantile(known["pred"], np.linspace(0, 1, 5))
    quarters = np.searchsorted(edges[1:-1], known["pred"], "right")
    return _by_range(known, quarters, edges)


def by_covariate(outcomes: Outcomes, values: Array) -> dict[str, Scores]:
    """Return the scores in five ranges of a covariate, which has these values at the outcomes.

    The ranges lie halfway between equal counts and equal widths, so that a thin tail stands alone.
    """
    known, values = outcomes.take(outcomes.is_predicted), values[outcomes.is_predicted]
    edges = (
        np.quantile(values, np.linspace(0, 1, 6)) + np.linspace(values.min(), values.max(), 6)
    ) / 2
    return _by_range(known, np.searchsorted(edges[1:-1], values, "right"), edges)


def _by_range(known: Outcomes, labels: Array, edges: Array) -> dict[str, Scores]:
    digits = 3 + int(np.log10(max(1, np.abs(edges).max() / (np.ptp(edges) or 1))))
    return {
        tr("{low} to {high}").format(
            low=figure(edges[n], digits), high=figure(edges[n + 1], digits)
        ): known.take(labels == n).scores()
        for n in np.unique(labels)
    }


def compass_regions(coords: Array) -> tuple[Array, dict[int, str]]:
    """Return the labels of four compact regions, and their names."""
    labels = np.unique(compact_labels(coords, 4), return_inverse=True)[1]
    centres = group_means(labels, coords)
    offsets = centres - centres.mean(axis=0)
    return labels, {n: f"{n + 1} {_bearing(each)}".strip() for n, each in enumerate(offsets)}


def _bearing(offset: Array) -> str:
    if len(offset) > 2:
        return ""
    names = tr("north, north-east, east, south-east, south, south-west, west, north-west")
    return names.split(",")[round(np.arctan2(*offset) / (np.pi / 4)) % 8].strip()
