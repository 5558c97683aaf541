"""A vertical section as plots and as a table."""

from __future__ import annotations

import csv
import io
from functools import partial
from typing import Any

import numpy as np

from ...core.cartography.scales import colour_limits
from ...core.data.depth.boreholes import intervals_of
from ...core.data.samples import EXACT
from ...core.results.sections import Section
from ...core.runtime.text import figure, tr
from ..styles import colours
from .depth import depth_axis
from .limits import draw_limits, is_wide
from .plots import Panel, colour_bar, colour_map, distance_axis, label

_INK = "#1f2933"


def section_panels(section: Section) -> list[Panel]:
    """Return the plots of the estimate, with the boreholes beside the line, and of its error."""
    name = section.near.axes.value
    titles = tr("{field}: estimate"), tr("{field}: standard error")
    if np.any(section.near.sides != EXACT):
        titles = tr("{field}: estimate; white samples are limits"), titles[1]
    return [
        partial(_draw, section, quantity, title.format(field=name), ramp)
        for quantity, title, ramp in zip(
            ("pred", "stderr"), titles, (colours.ESTIMATE, colours.UNCERTAINTY)
        )
    ]


def section_table(section: Section) -> str:
    """Return the section as CSV, with a row for each of its cells that has a value."""
    axes, text = section.near.axes, io.StringIO()
    rows, columns = np.nonzero(np.isfinite(section.values["pred"]))
    x, y = axes.frame.unproject(section.coords)[columns, :2].T
    table = {"distance": section.distances[columns], "x": x, "y": y}
    vertical = "elevation" if axes.depth.is_elevation else "depth"
    table[vertical] = axes.depth.shown(section.depths[rows])
    table.update({name: each[rows, columns] for name, each in section.values.items()})
    cells = ([f"{cell:.10g}" for cell in row] for row in zip(*table.values()))
    csv.writer(text, lineterminator="\n").writerows([list(table), *cells])
    return text.getvalue()


def _draw(section: Section, quantity: str, title: str, ramp: Any, axes: Any) -> None:
    from matplotlib.colors import LogNorm, Normalize

    values, about = section.values[quantity], section.near.axes
    divisor, unit = distance_axis(about.frame, float(section.distances[-1]))
    length, half = section.distances[[0, -1]].sum() / divisor, np.diff(section.depths[:2])[0] / 2
    top, bottom = about.depth.shown(section.depths[[0, -1]] + [-half, half])
    measured = section.near.values[section.near.sides == EXACT]
    limits = np.array(colour_limits(values))
    if quantity == "pred" and len(measured):
        # Samples vary more than estimates do, and most of them should fit on the scale too.
        limits = np.sort([*limits, *np.quantile(measured, [0.05, 0.95])])[[0, -1]]
    scale = (LogNorm if is_wide(limits) else Normalize)(*limits)
    style = {"cmap": colour_map(ramp), "norm": scale}
    image = axes.imshow(values, aspect="auto", extent=(0, length, bottom, top), **style)
    if np.isfinite(section.ground).any():
        axes.plot(section.distances / divisor, about.depth.shown(section.ground), color=_INK)
    limit = section.threshold
    if quantity == "pred" and limit is not None and np.any(values > limit) & np.any(values < limit):
        cells = section.distances / divisor, about.depth.shown(section.depths), values
        lines = axes.contour(*cells, [limit], colors="white", linewidths=1, linestyles="--")
        axes.clabel(lines, fmt=figure, fontsize=7)
    _draw_boreholes(section, divisor, style if quantity == "pred" else None, axes)
    axes.set_xlim(0, length)
    axes.set_ylim(bottom, top)
    axes.grid(False)
    label(axes, title, unit)
    depth_axis(axes, about.depth)
    colour_bar(axes, image)


def _draw_boreholes(section: Section, divisor: float, style: Any, axes: Any) -> None:
    """Draw each sample as a bar, which has the colour of its value if a `style` is given."""
    near, along = section.near, section.along / divisor
    tops, bottoms = near.axes.depth.shown(intervals_of(near)).T
    is_point = tops == bottoms
    for place in np.unique(along):
        own = np.append(tops[along == place], bottoms[along == place])
        axes.vlines(place, own.min(), own.max(), _INK, linewidth=0.8)
    axes.vlines(along, tops, bottoms, _INK, linewidth=5.5 if style else 0)
    axes.scatter(along[is_point], tops[is_point], 30 if style else 4, _INK, linewidths=0)
    if style:
        shades = style["cmap"](np.ma.filled(style["norm"](near.values), 0))
        shades[near.sides != EXACT] = 1
        axes.vlines(along, tops, bottoms, shades, linewidth=4)
        axes.scatter(along[is_point], tops[is_point], 16, shades[is_point], linewidths=0)
        draw_limits(axes, along, (tops + bottoms) / 2, near.sides, 7, _INK)
