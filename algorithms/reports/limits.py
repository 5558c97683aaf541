"""Values that are only limits, in plots: hollow triangles that point to the true value."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np

from ...core.cartography.scales import colour_limits
from ...core.data.depth.boreholes import highest_by_borehole
from ...core.data.frame import Frame, in_one_piece, is_geographic
from ...core.data.samples import ABOVE, BELOW, EXACT, Samples
from ...core.data.series.observations import Observations
from ...core.exploration.bounds import place_means
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.text import tr
from ..styles.colours import CATEGORIES, ESTIMATE
from ..styles.limits import LIMIT_LABELS
from .plots import GREY, colour_bar, colour_map, legend, shape_map

MARKERS = {BELOW: "v", ABOVE: "^"}
#: Blue stands for measured values, and orange for selected ones.
LIMIT_COLOUR = CATEGORIES[3]
# More marks than this would only hide one another.
_MOST_DRAWN = 4000
# Concentrations that span more than this would nearly all have one colour on an even scale.
_WIDE_SPAN = 50


def draw_limits(
    axes: Any,
    x: Any,
    y: Any,
    sides: Array,
    size: float = 24,
    colour: str = LIMIT_COLOUR,
    named: bool = True,
) -> None:
    """Draw the rows that are limits, and no others. If `named`, a legend will list them."""
    x, y = np.asarray(x), np.asarray(y)
    for side, marker in MARKERS.items():
        rows = np.flatnonzero(sides == side)
        if len(rows := rows[seeded_subset(len(rows), _MOST_DRAWN)]):
            axes.scatter(
                x[rows],
                y[rows],
                size,
                marker=marker,
                facecolors="none",
                edgecolors=colour,
                linewidths=0.9 if size > 15 else 0.5,
                label=tr(LIMIT_LABELS[side]) if named else None,
            )


def name_limits(axes: Any, sides: Collection[int]) -> None:
    """Give a legend one grey entry for each of these sides, where the triangles have colours."""
    for side, marker in MARKERS.items():
        if side in sides:
            name = tr(LIMIT_LABELS[side])
            axes.plot([], [], marker, color=GREY, fillstyle="none", markersize=5, label=name)


def legend_of_limits(axes: Any, **options: Any) -> None:
    """Add a legend whose triangles can be made out, however small those in the plot are."""
    if axes.get_legend_handles_labels()[0]:
        legend(axes, handletextpad=0.2, **options)
        made = axes.get_legend()
        # Matplotlib 3.7 renamed this.
        for handle in getattr(made, "legend_handles", None) or made.legendHandles:
            if hasattr(handle, "set_sizes"):
                handle.set_sizes([26])


def draw_sample_map(frame: Frame, samples: Samples, title: str, axes: Any) -> None:
    """Draw the measured values in colour, and the limits as triangles. Series show their means."""
    if samples.has_times:
        samples = place_means(Observations.of(samples))
    elif samples.has_depths:
        samples = highest_by_borehole(samples)
    xy, sides = map_positions(frame, samples), samples.sides
    size = float(np.clip(5000 / len(xy), 6, 40))
    draw_limits(axes, xy[:, 0], xy[:, 1], sides, 1.3 * size, GREY)
    rows = np.flatnonzero(sides == EXACT)
    rows = rows[seeded_subset(len(rows), 5 * _MOST_DRAWN)]
    if len(rows := rows[np.argsort(samples.values[rows])]):
        _draw_coloured(axes, xy[rows], samples.values[rows], size)
    middle = np.radians(np.clip(xy[:, 1].mean(), -80, 80))
    shape_map(axes, title, 1 / np.cos(middle) if is_geographic(frame.crs) else 1)
    legend_of_limits(axes, loc="upper left", bbox_to_anchor=(0, 0), ncol=2)


def map_caption(samples: Samples) -> str:
    """Say what the dots and the triangles of `draw_sample_map` stand for."""
    if samples.has_times:
        return tr(
            "A triangle is a place that has only limits. A dot has the colour of the place's mean, "
            "in which a limit counts as its number."
        )
    if samples.has_depths:
        return tr("A dot has a borehole's highest value, and a triangle has only limits.")
    return tr("A dot is a measured value, and a triangle is only a limit.")


def map_positions(frame: Frame, samples: Samples) -> Array:
    """Return the samples' positions in the layer's CRS."""
    return in_one_piece(frame.unproject(samples.coords)[:, :2], frame.crs)


def is_wide(values: Array) -> bool:
    """Say whether these values need a logarithmic scale."""
    low, high = colour_limits(values)
    return bool(not np.any(values <= 0) and high > _WIDE_SPAN * low > 0)


def _draw_coloured(axes: Any, xy: Array, values: Array, size: float) -> None:
    from matplotlib.colors import LogNorm, Normalize

    scale = (LogNorm if is_wide(values) else Normalize)(*colour_limits(values))
    dots = axes.scatter(*xy.T, size, values, cmap=colour_map(ESTIMATE), norm=scale, linewidths=0)
    colour_bar(axes, dots)
