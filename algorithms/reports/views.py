"""Explore's plots, for its dock and its report. Each knows which points its marks stand for."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ...core.cartography.scales import colour_limits
from ...core.data.frame import METRES_PER_DEGREE, is_geographic
from ...core.data.samples import EXACT
from ...core.exploration.survey import normal_positions
from ...core.fitting.sample import Bins, variogram_map
from ...core.results.transforms import Transform
from ...core.runtime.arrays import Array, group_means, seeded_subset
from ...core.runtime.linalg import lstsq
from ...core.runtime.text import later, tr
from ..reading.exploration import Exploration
from ..styles.colours import ESTIMATE
from .limits import (
    LIMIT_COLOUR,
    MARKERS,
    draw_limits,
    draw_sample_map,
    legend_of_limits,
    map_positions,
)
from .plots import BLUE, GREY, ORANGE, Panel, colour_bar, colour_map, distance_axis, label, literal
from .variogram import draw_variogram_map

_MOST_DRAWN, _MOST_CELLS = 4000, (150, 600)


@dataclass(frozen=True, eq=False)
class View:
    """Marks at `x` and `y` stand for (m, k) `labels`, and each point of the layer has an `owner`
    label or -1. A histogram has no `y`. `backdrop` draws the plot, without any selection."""

    backdrop: Panel
    x: Array
    y: Array | None
    labels: Array
    owner: Array

    def points_in(self, left: float, right: float, bottom: float, top: float) -> Array:
        """Return a mask of the points that have a mark in this rectangle."""
        inside = (left <= self.x) & (self.x <= right)
        if self.y is not None:
            inside &= (bottom <= self.y) & (self.y <= top)
        return np.isin(self.owner, self.labels[inside])

    def draw(self, selected: Array | None, axes: Any) -> None:
        """Draw the plot, and pick out the marks of the `selected` points."""
        self.backdrop(axes)
        if selected is None or not selected.any():
            return
        hits, limits = np.isin(self.labels, self.owner[selected]), axes.axis()
        # One selected point shows all its pairs; several show the pairs among them.
        rows = np.flatnonzero(hits.all(axis=1) if hits.all(axis=1).any() else hits.any(axis=1))
        if self.y is None:
            axes.hist(self.x[rows], _edges(self.x), color=ORANGE)
        else:
            rows = rows[seeded_subset(len(rows), _MOST_DRAWN)]
            axes.scatter(
                self.x[rows], self.y[rows], 26 if len(rows) < 200 else 5, ORANGE, linewidths=0
            )
        axes.axis(limits)


@dataclass(frozen=True)
class Options:
    transform: Transform
    azimuth: float


def _edges(values: Array) -> Array:
    return np.histogram_bin_edges(values, int(np.clip(np.sqrt(len(values)) * 1.5, 8, 50)))


def _dots(x: Array, y: Array, axes: Any) -> None:
    """A sample of many, and their extremes."""
    rows = seeded_subset(len(x), _MOST_DRAWN)
    if len(rows) < len(x):
        rows = np.unique(
            [
                *rows,
                *(
                    row
                    for each in (x, y)
                    for order in [each.argsort()]
                    for row in (*order[:50], *order[-50:])
                ),
            ]
        )
    axes.scatter(x[rows], y[rows], 16 if len(rows) < 600 else 6, BLUE, alpha=0.6, linewidths=0)


def _scatter(
    x: Array,
    y: Array,
    owner: Array,
    titles: tuple[str, str, str],
    line: tuple[Any, Any] | None = None,
    sides: Array | None = None,
) -> View:
    def backdrop(axes: Any) -> None:
        if sides is None:
            _dots(x, y, axes)
        else:
            _dots(x[sides == EXACT], y[sides == EXACT], axes)
            draw_limits(axes, x, y, sides, 24 if len(x) < 600 else 10)
            legend_of_limits(axes)
        if line:
            axes.plot(*line, color=GREY, linewidth=1.4)
        label(axes, *titles)

    return View(backdrop, x, y, np.arange(len(x))[:, None], owner)


def _named(data: Exploration, transform: Transform) -> str:
    return data.response.field + ("" if transform.is_identity else f" ({transform.describe()})")


def _histogram(data: Exploration, options: Options) -> View:
    values = options.transform.forward(data.values)

    def backdrop(axes: Any) -> None:
        edges, sides = _edges(values), data.samples.sides
        top = axes.hist(values[sides == EXACT], edges, color=BLUE, alpha=0.75)[0]
        middles = (edges[1:] + edges[:-1]) / 2
        # Limits stand on the measured values as hollow bars, each with its triangle.
        for side in MARKERS:
            counts = np.histogram(values[sides == side], edges)[0]
            if (own := counts > 0).any():
                bars = middles[own], counts[own], np.diff(edges)[own], top[own]
                axes.bar(*bars, fill=False, edgecolor=LIMIT_COLOUR, linewidth=0.8)
                top = top + counts
                draw_limits(axes, middles, top + 0.04 * top.max(), side * own)
        legend_of_limits(axes)
        label(axes, tr("Histogram"), _named(data, options.transform), tr("Values"))

    return View(backdrop, values, None, np.arange(len(values))[:, None], data.record)


def _normal_plot(data: Exploration, options: Options) -> View:
    values = options.transform.forward(data.values)
    positions = normal_positions(values)
    ends = np.array([positions.min(), positions.max()])
    titles = tr("Normal plot"), tr("Normal quantile"), _named(data, options.transform)
    line, sides = values.mean() + values.std() * ends, data.samples.censoring
    if sides is not None:
        # The limits take up their ranks, but only the measured values place the line.
        terms = np.vander(positions[sides == EXACT], 2)
        line = np.vander(ends, 2) @ lstsq(terms, values[sides == EXACT], rcond=None)[0]
    return _scatter(positions, values, data.record, titles, (ends, line), sides)


def _places(data: Exploration, _options: Options) -> View:
    frame, samples = data.response.frame, data.survey.samples
    x, y = map_positions(frame, samples).T
    backdrop = partial(draw_sample_map, frame, samples, data.response.field)
    return View(backdrop, x, y, np.arange(len(x))[:, None], data.place)


def _trend(data: Exploration, options: Options) -> View:
    frame, angle, coords = (
        data.response.frame,
        np.radians(options.azimuth),
        data.survey.samples.coords,
    )
    coords = (
        frame.unproject(coords) * METRES_PER_DEGREE
        if frame.is_chordal and is_geographic(frame.crs)
        else coords
    )
    along = coords[:, :2] @ [np.sin(angle), np.cos(angle)]
    divisor, unit = frame.display_unit(float(np.ptp(along)))
    along, values = (
        (along - along.min()) / divisor,
        options.transform.forward(data.survey.samples.values),
    )
    scaled, steps = along / (along.max() or 1), np.linspace(0, 1, 50)
    curve = np.vander(steps, 3) @ lstsq(np.vander(scaled, 3), values, rcond=None)[0]
    x = tr("Distance along the azimuth {azimuth}° ({unit})").format(
        azimuth=round(options.azimuth), unit=unit
    )
    return _scatter(
        along,
        values,
        data.place,
        (tr("Trend"), x, _named(data, options.transform)),
        (steps * along.max(), curve),
        data.survey.samples.censoring,
    )


def _cloud(data: Exploration, _options: Options) -> View:
    pairs, lags, halves = data.survey.cloud()
    divisor, title = distance_axis(data.response.frame, float(lags.max(initial=0)))
    classes = np.unique((12 * lags / lags.max(initial=1e-300)).astype(int), return_inverse=True)[1]
    line = (
        (group_means(classes, lags / divisor), group_means(classes, halves)) if len(lags) else None
    )
    found = _scatter(
        lags / divisor, halves, data.place, (tr("Variogram cloud"), title, tr("Semivariance")), line
    )
    return replace(found, labels=pairs)


def _variogram_map(data: Exploration, _options: Options) -> View:
    coords, frame = data.survey.samples.coords, data.response.frame
    if frame.is_chordal:
        coords = frame.unproject(coords) * (METRES_PER_DEGREE if is_geographic(frame.crs) else 1)
    cutoff = Bins.for_points(coords).cutoff
    cells = variogram_map(coords, data.survey.scores, cutoff, 21 if len(coords) > 300 else 11)
    backdrop, none = (
        partial(draw_variogram_map, cells, cutoff, distance_axis(frame, cutoff)),
        np.empty(0),
    )
    return View(backdrop, none, none, np.empty((0, 1), int), data.place)


def _crowding(data: Exploration, _options: Options) -> View:
    survey = data.survey
    titles = (
        tr("Crowding of the samples"),
        tr("Declustering weight (crowded is below 1)"),
        data.response.field,
    )
    weights, samples = survey.weights * len(survey.weights), survey.samples
    return _scatter(weights, samples.values, data.place, titles, None, samples.censoring)


def _spread(data: Exploration, _options: Options) -> View:
    means, deviations = data.survey.local_moments
    titles = tr("Local mean and spread"), tr("Local mean"), tr("Local standard deviation")
    if data.samples.censoring is not None:
        titles = titles[0], tr("Local mean, with limits as numbers"), titles[2]
    return _scatter(means, deviations, data.place, titles)


def _outliers(data: Exploration, _options: Options) -> View:
    survey = data.survey
    around, ends = survey.surroundings, np.quantile(survey.surroundings, [0, 1])
    titles = tr("Outliers"), tr("Median of the neighbours"), _named(data, survey.transform)
    found, is_far = (
        _scatter(around, survey.scores, data.place, titles, (ends, ends), survey.samples.censoring),
        survey.global_outliers | survey.spatial_outliers,
    )

    def backdrop(axes: Any) -> None:
        found.backdrop(axes)
        axes.scatter(around[is_far], survey.scores[is_far], 90, "none", edgecolors=ORANGE)

    return replace(found, backdrop=backdrop)


def _records(data: Exploration, options: Options) -> View:
    series = data.series
    if series is None:
        raise ValueError
    observed, values = series.observations, options.transform.forward(data.values)
    step, counts = (
        np.searchsorted(observed.steps, observed.times),
        (len(observed.places), len(observed.steps)),
    )
    shape = tuple(map(min, counts, _MOST_CELLS))
    cells = np.ravel_multi_index(
        (observed.place * shape[0] // counts[0], step * shape[1] // counts[1]), shape
    )
    is_exact = observed.sides == EXACT
    sums, filled = (
        np.bincount(cells, each, shape[0] * shape[1]) for each in (values * is_exact, is_exact)
    )
    image = np.where(filled > 0, sums / np.maximum(filled, 1), np.nan).reshape(shape)

    def backdrop(axes: Any) -> None:
        low, high = colour_limits(image.ravel())
        extent = (-0.5, counts[1] - 0.5, counts[0] - 0.5, -0.5)
        shown = axes.imshow(
            image,
            colour_map(ESTIMATE),
            vmin=low,
            vmax=high,
            aspect="auto",
            extent=extent,
            interpolation="nearest",
        )
        if observed.censoring is not None:
            size = float(np.clip((250 / max(counts)) ** 2, 4, 40))
            draw_limits(axes, step, observed.place, observed.censoring, size, GREY)
            legend_of_limits(axes, loc="upper left", bbox_to_anchor=(0, -0.08), ncol=2)
        ticks = np.linspace(0, counts[1] - 1, 3).astype(int)
        axes.set_xticks(ticks)
        axes.set_xticklabels(
            [literal(each[:10]) for each in series.axis.labels(observed.steps[ticks])]
        )
        axes.grid(False)
        label(axes, tr("Stations by time (gaps are blank)"), "", tr("Stations, from west to east"))
        colour_bar(axes, shown)

    return View(backdrop, step, observed.place, np.arange(len(step))[:, None], data.record)


#: By key: the title, what makes it, and which of the `Options` it follows.
VIEWS: dict[str, tuple[str, Callable[[Exploration, Options], View], tuple[str, ...]]] = {
    "records": (later("Stations by time"), _records, ("transform",)),
    "histogram": (later("Histogram"), _histogram, ("transform",)),
    "normal": (later("Normal plot"), _normal_plot, ("transform",)),
    "places": (later("Map of the samples"), _places, ()),
    "trend": (later("Trend"), _trend, ("transform", "azimuth")),
    "cloud": (later("Variogram cloud"), _cloud, ()),
    "map": (later("Variogram map"), _variogram_map, ()),
    "crowding": (later("Crowding of the samples"), _crowding, ()),
    "spread": (later("Local mean and spread"), _spread, ()),
    "outliers": (later("Outliers"), _outliers, ()),
}


def view_keys(data: Exploration) -> list[str]:
    applies = {"records": bool(data.series), "places": data.samples.censoring is not None}
    return [key for key in VIEWS if applies.get(key, True)]
