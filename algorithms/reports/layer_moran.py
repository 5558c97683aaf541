"""Moran's I of a layer, in words and plots."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...core.autocorrelation.indices import Index
from ...core.autocorrelation.layers import Correlogram
from ...core.data.frame import Frame
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.text import fixed, tr
from ..styles.clusters import cluster_classes
from .autocorrelation import chance_band, draw_through_time, p_text
from .document import Report
from .plots import BLUE, GREY, distance_axis, label, legend


@dataclass(frozen=True, eq=False)
class LayerIndices:
    """`whole` and its `p` are of Moran's I or, with several steps, of the space-time index."""

    by_step: Index
    labels: list[str]
    whole: Index
    p: float

    @property
    def moran_i(self) -> float:
        return float(np.nanmean(self.by_step.value))


def add_layer_moran(
    report: Report,
    found: LayerIndices,
    local: Mapping[str, Array],
    correlogram: Correlogram,
    frame: Frame,
) -> None:
    whole, has_time = found.whole, len(found.labels) > 1
    if not found.p < 0.05:
        meaning = tr("That is within chance (p {p}).")
    elif whole.value[0] > whole.expected[0]:
        meaning = tr("Neighbours are more alike than chance would make them (p {p}).")
    else:
        meaning = tr("Neighbours differ more than chance would make them (p {p}).")
    text = p_text(found.p)
    meaning = meaning.format(p=text if text.startswith("<") else f"= {text}")
    first = (
        tr("Moran's I is {moran} on average over the times, and the space-time index is {index}.")
        if has_time
        else tr("Moran's I is {moran}: near 1, neighbours are alike; near 0, unrelated.")
    ).format(moran=fixed(found.moran_i, 3), index=fixed(whole.value[0], 3))
    counts = {
        name: int(np.sum(local["cluster"] == n)) for n, (_, name) in cluster_classes().items()
    }
    report.lead(
        f"{first} {meaning}",
        tr("{count} of {total} values lie in a significant cluster, or stand out from one.").format(
            count=int(np.sum(local["cluster"] > 0)), total=sum(counts.values())
        ),
    )
    report.figure(
        tr(
            "In the scatterplot, the line rises where neighbours are alike. The grey band is what "
            "chance alone would give 19 times in 20."
        ),
        partial(_draw_scatter, local),
        partial(_draw_correlogram, correlogram, frame),
        height=3.8,
    )
    if has_time:
        by_lag = Index(*(each[:, None] for each in vars(found.by_step).values()))
        report.figure(
            tr("Moran's I at each time."), partial(draw_through_time, by_lag, found.labels)
        )
    moments = whole.value, whole.expected, whole.var_random, whole.z
    report.table(
        ["", tr("Value"), tr("Expected"), tr("Variance"), "z", "p"],
        [
            (
                tr("Space-time index") if has_time else tr("Moran's I"),
                *(float(m[0]) for m in moments),
                text,
            )
        ],
    )
    report.table([tr("Clusters"), tr("Values")], counts.items())


def _draw_scatter(local: Mapping[str, Array], axes: Any) -> None:
    known = np.isfinite(local["cluster"])
    own, around, kinds = (local[name][known] for name in ("score", "lag_score", "cluster"))
    shown = seeded_subset(len(own), 5000)
    for kind, (colour, name) in cluster_classes().items():
        if (rows := shown[kinds[shown] == kind]).size:
            colour = colour if kind else "#b8c0c8"
            axes.scatter(own[rows], around[rows], 12, colour, linewidths=0, label=name)
    ends = np.array([own.min(), own.max()])
    slope = np.cov(own, around)[0, 1] / own.var(ddof=1)
    axes.plot(ends, around.mean() + slope * (ends - own.mean()), color="#1f2933", linewidth=1)
    axes.axhline(0, color=GREY, linewidth=0.6)
    axes.axvline(0, color=GREY, linewidth=0.6)
    label(axes, tr("Moran scatterplot"), tr("Standard score"), tr("The neighbours' mean score"))
    legend(axes)


def _draw_correlogram(correlogram: Correlogram, frame: Frame, axes: Any) -> None:
    divisor, title = distance_axis(frame, float(correlogram.distances.max(initial=0)))
    distances = correlogram.distances / divisor
    axes.plot(distances, correlogram.values, "o-", color=BLUE, markersize=4)
    chance_band(axes, distances, 0 * distances, correlogram.deviations**2)
    axes.set_xlim(left=0)
    label(axes, tr("Correlogram"), title, tr("Moran's I"))
