"""Small maps for reports, with their points, their legend and a scale bar."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...core.cartography.scales import round_steps
from ...core.data.frame import Frame, is_geographic, reproject, wrap_longitudes
from ...core.data.grid import Grid
from ...core.data.samples import EXACT
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.text import tr
from ..styles.rasters import BandStyle, RampStyle
from .document import Report
from .limits import draw_limits
from .plots import colour_map, legend, literal, shape_map

_INK = "#26323d"
# More points than this would hide the map.
_MOST_POINTS = 1500


@dataclass(frozen=True, eq=False)
class Thumbnail:
    """A coarse picture of a written raster. With `is_of_values`, points can share its colours."""

    title: str
    values: Array
    grid: Grid
    style: RampStyle | BandStyle
    is_of_values: bool = False


@dataclass(frozen=True, eq=False)
class MapPoints:
    """Samples in their `crs`. Those of a series or of boreholes have no one value, and no sides."""

    xy: Array
    crs: str
    values: Array | None = None
    sides: Array | None = None

    def in_one_colour(self) -> MapPoints:
        return replace(self, values=None)


def add_maps(
    report: Report,
    thumbnails: Sequence[Thumbnail],
    points: MapPoints | None = None,
    caption: str = "",
) -> None:
    if not thumbnails:
        return
    shape = thumbnails[0].values.shape[0] / thumbnails[0].values.shape[1]
    columns = len(thumbnails) if shape > 0.45 else 1
    height = float(np.clip((6.6 / columns) * shape + 0.8, 2.4, 4.6))
    panels = [partial(_draw_map, thumbnail, points) for thumbnail in thumbnails]
    caption = caption or tr("The rasters, at reduced resolution.")
    if points and len(points.xy) > _MOST_POINTS:
        text = tr("{count} of the {total} points are drawn.")
        caption += " " + text.format(count=_MOST_POINTS, total=len(points.xy))
    report.figure(caption, *panels, columns=columns, height=height)


def add_scale_bar(axes: Any, grid: Grid) -> None:
    """Draw a round length below the map's left corner, as it is at the map's middle."""
    west, south, east, north = grid.bounds
    middle, quarter = np.array([west + east, south + north]) / 2, (east - west) / 4
    ends = middle + np.array([[-0.01, 0], [0.01, 0]]) * quarter
    frame = Frame.for_points(ends, grid.crs)
    per_unit = float(np.linalg.norm(np.diff(frame.project(ends), axis=0))) / (0.02 * quarter)
    length = round_steps(0, 8 * quarter * per_unit * 0.8)[0]
    options = {"xycoords": axes.get_xaxis_transform(), "annotation_clip": False}
    end = west + length / per_unit, 0
    bar = {"arrowstyle": "-", "color": _INK, "linewidth": 2, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", end, (west, 0), textcoords=options["xycoords"], arrowprops=bar, **options)
    words = {"textcoords": "offset points", "fontsize": 8, "color": _INK, "va": "top"}
    axes.annotate(frame.length_text(length), (west, 0), (0, -4), **words, **options)


def _draw_map(thumbnail: Thumbnail, points: MapPoints | None, axes: Any) -> None:
    grid, style = thumbnail.grid, thumbnail.style
    west, south, east, north = grid.bounds
    picture = _colours(style, thumbnail.values)
    axes.imshow(picture, extent=(west, east, south, north), interpolation="nearest")
    axes.autoscale(False)
    if points:
        _draw_points(points if thumbnail.is_of_values else points.in_one_colour(), thumbnail, axes)
    stretch = 1 / np.cos(np.radians((south + north) / 2)) if is_geographic(grid.crs) else 1
    shape_map(axes, thumbnail.title, stretch)
    add_scale_bar(axes, grid)
    if isinstance(style, BandStyle):
        list_classes(axes, style.colours[::-1], style.labels[::-1])
    else:
        _draw_ramp(style, axes)


def list_classes(axes: Any, colours: Sequence[Any], labels: Sequence[str]) -> None:
    """Add a legend of filled classes to the right of a map."""
    from matplotlib.patches import Patch

    legend(
        axes,
        handles=[Patch(color=colour) for colour in colours],
        # Matplotlib hides a label that starts with an underscore.
        labels=[" " + literal(label[:30]) for label in labels],
        loc="center left",
        bbox_to_anchor=(1, 0.5),
        ncol=-(-len(labels) // 20),
        handlelength=1,
        handletextpad=0.2,
        labelspacing=0.3,
    )


def _colours(style: RampStyle | BandStyle, values: Array) -> Array:
    from matplotlib.colors import to_rgba_array

    if isinstance(style, BandStyle):
        found = to_rgba_array(style.colours)[np.searchsorted(style.levels, values)]
    else:
        found = colour_map(style.colours)(style.scale.position(values))
    found[np.isnan(values)] = 1, 1, 1, 0
    return found


def _draw_points(points: MapPoints, thumbnail: Thumbnail, axes: Any) -> None:
    from matplotlib.patheffects import withStroke

    grid, rows = thumbnail.grid, seeded_subset(len(points.xy), _MOST_POINTS)
    xy = reproject(points.xy[rows], points.crs, grid.crs)
    xy = wrap_longitudes(xy, np.mean(grid.bounds[::2])) if is_geographic(grid.crs) else xy
    size = float(np.clip(2000 / len(rows), 3, 18))
    sides = np.full(len(rows), EXACT) if points.sides is None else points.sides[rows]
    draw_limits(axes, xy[:, 0], xy[:, 1], sides, size, _INK, named=False)
    x, y = xy[sides == EXACT].T
    if points.values is None:
        axes.scatter(x, y, size / 2, _INK, linewidths=0)
    else:
        colours = _colours(thumbnail.style, points.values[rows][sides == EXACT])
        axes.scatter(x, y, size, colours, edgecolors=_INK, linewidths=0.4)
    # A white rim shows each mark on the darkest colours.
    for marks in axes.collections:
        marks.set_path_effects([withStroke(linewidth=1.5, foreground="white")])


def _draw_ramp(style: RampStyle, axes: Any) -> None:
    scale, bar = style.scale, axes.inset_axes([1.03, 0.1, 0.03, 0.8])
    shares = np.linspace(0, 1, 256)[:, None]
    bar.imshow(
        shares, colour_map(style.colours), aspect="auto", origin="lower", extent=(0, 1, 0, 1)
    )
    ticks = list(scale.stops)
    if scale.kind == "linear":
        inner = round_steps(scale.low, scale.high)
        ticks[1:1] = [each for each in inner if 0.08 < scale.position(each) < 0.92]
    bar.set_yticks(scale.position(np.array(ticks)))
    bar.set_yticklabels(scale.labels(ticks), fontsize=8)
    bar.set_xticks([])
    bar.yaxis.tick_right()
    bar.set_title(literal(style.unit), fontsize=8, loc="left")
    bar.set_frame_on(False)
