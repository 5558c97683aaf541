"""What a click on a result finds out: words, plots, and shapes for the map. It runs in a task."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import Any, Callable, cast

import numpy as np
from matplotlib.figure import Figure

from ..algorithms.reports import plots
from ..algorithms.reports.limits import draw_limits, name_limits
from ..algorithms.reports.sections import section_panels
from ..algorithms.reports.variogram import describe
from ..algorithms.styles.colours import CATEGORIES
from ..core.barriers.pictures import WarpedGrid
from ..core.covariance.deformation import Deformation
from ..core.covariance.spline import lattice
from ..core.covariance.variogram import Variogram
from ..core.data.frame import Frame
from ..core.data.parsing.dates import to_datetime
from ..core.data.prediction import Prediction
from ..core.data.samples import ABOVE, BELOW, EXACT, Sites
from ..core.data.series.observations import Observations
from ..core.exploration.bounds import place_means
from ..core.files.snapshot import Snapshot
from ..core.fitting.sample import SampleVariogram
from ..core.procedure.each_time import EachTimeModel
from ..core.results.model import Model
from ..core.results.periods import OverPeriods
from ..core.results.predictor import predict_many
from ..core.results.sections import Section
from ..core.runtime.arrays import Array
from ..core.runtime.errors import InputError
from ..core.runtime.linalg import svd
from ..core.runtime.progress import Progress
from ..core.runtime.text import figure, tr
from .correlation import around_barriers, contour_levels
from .places import ground_at, site_at_times, sites_at
from .profiles import Profile, section_sentence
from .results import Result

_QUANTITIES = ("pred", "stderr", "lower", "upper", "median")
_MOST_SITES_DRAWN = 200
# Beside barriers: the size of a marker whose weight is a two-hundredth of the heaviest.
_SMALLEST_MARKED = 0.07
_MOST_STEPS_PLOTTED = 200
# Moving windows are fitted again for each time that is plotted.
_MOST_REFITTED_STEPS = 7
# One for each station that is plotted. Blue and orange stand for the signs of the weights.
_STATION_COLOURS = (*CATEGORIES[2:4], "#9a9a9a")
_CONTOUR_LATTICE = 100


@dataclass(eq=False)
class Findings:
    """Shapes are in the frame's working coordinates.

    A marker is (position, size from 0 to 1, colour, side). The side is as in `Samples.censoring`.
    """

    frame: Frame
    origin: Array
    sentences: list[str] = field(default_factory=list)
    panels: list[plots.Panel] = field(default_factory=list)
    markers: list[tuple[Array, float, str, int]] = field(default_factory=list)
    lines: list[Array] = field(default_factory=list)
    deformation: Deformation | None = None
    grid: WarpedGrid | None = None
    has_depth: bool = False
    section: Section | None = None


def investigate(
    result: Result, xy: Array, crs: str, moment: float | None, progress: Progress
) -> Findings:
    """`moment` is the Temporal Controller's, in seconds since 1970."""
    snapshot = result.load()
    frame, model = snapshot.response.frame, snapshot.model
    coords = frame.project(xy[None], crs)
    if not np.isfinite(coords).all():
        raise InputError(tr("That spot lies outside the result's CRS. Click on the map."))
    if model.barriers and model.barriers.is_closed(coords)[0]:
        raise InputError(
            tr("That spot lies outside the mask or inside a barrier. Click on the map.")
        )
    findings = Findings(frame, coords[0], deformation=model.warp)
    if isinstance(model, Model) and model.samples.has_depths:
        _explain_profile(findings, snapshot, model, result)
    elif isinstance(model, Model) and not model.samples.has_times:
        known = model.samples.sites
        _explain_place(findings, snapshot, model, _site(findings, snapshot, result, known))
    elif isinstance(model, Model) and snapshot.times is not None:
        site = _site(findings, snapshot, result, model.observations.sites())
        _explain_series(
            findings,
            snapshot,
            model,
            partial(site_at_times, site, snapshot, result),
            _step(snapshot, snapshot.times, result, moment),
            progress,
        )
    if findings.deformation:
        _explain_correlation(findings, findings.deformation)
    if model.barriers and isinstance(model, Model) and not findings.has_depth:
        around = around_barriers(model, model.barriers, findings.origin)
        findings.grid = WarpedGrid.of(model.barriers, model.samples.coords)
        # Even the smallest marker behind a barrier would look like a leak.
        findings.markers = [each for each in findings.markers if each[1] >= _SMALLEST_MARKED]
        findings.lines += around.lines
        findings.sentences.append(around.sentence)
        findings.panels.append(around.draw)
    return findings


def _site(findings: Findings, snapshot: Snapshot, result: Result, known: Sites) -> Sites:
    return sites_at(findings.origin[None], snapshot, result, known, findings.sentences)


def _explain_profile(findings: Findings, snapshot: Snapshot, model: Model, result: Result) -> None:
    site, slices = (
        _site(findings, snapshot, result, model.samples.sites),
        np.asarray(snapshot.slices),
    )
    ground, step = ground_at(site.coords, snapshot, result), min(result.step or 0, len(slices) - 1)
    profile = Profile.of(model, slices, site, ground, _STATION_COLOURS)
    found, name = {q: e[step] for q, e in profile.found.items()}, snapshot.response.field
    words = tr("{field}: this slice lies above the ground here.").format(field=name)
    if np.isfinite(found["pred"]):
        words = _in_words(snapshot, name, found)
    findings.sentences.insert(0, f"{model.samples.axes.depth.labels(slices)[step]}, {words}")
    findings.markers += [
        (own.coords[0], 0.45, colour, EXACT) for own, _, colour in profile.boreholes
    ]
    findings.panels.append(profile.draw)
    findings.has_depth = True


def cut_section(result: Result, xy: Array, crs: str, progress: Progress) -> Findings:
    """Return the vertical section along (n, 2) points of a result with depth."""
    snapshot = result.load()
    frame, model = snapshot.response.frame, cast(Model, snapshot.model)
    if not np.isfinite(line := frame.project(xy, crs)).all():
        raise InputError(tr("That spot lies outside the result's CRS. Click on the map."))
    findings = Findings(frame, line[0], lines=[line], has_depth=True)

    def sites(coords: Array) -> tuple[Sites, Array]:
        own = sites_at(coords, snapshot, result, model.samples.sites, findings.sentences)
        return own, ground_at(coords, snapshot, result)

    span = np.asarray(snapshot.slices)[[0, -1], [0, 1]]
    findings.section = section = Section.of(model, line, span, sites, progress)
    findings.sentences.insert(0, section_sentence(section))
    findings.panels = section_panels(section)
    return findings


def _estimate(snapshot: Snapshot, prediction: Prediction, index: int = 0) -> str:
    found = snapshot.summary.of(prediction, _QUANTITIES)
    return _in_words(snapshot, snapshot.response.field, {q: found[q][index] for q in _QUANTITIES})


def _in_words(snapshot: Snapshot, name: str, found: dict[str, float]) -> str:
    if not np.isfinite(found["pred"]):
        return tr("{field}: there are too few records of this time to map it.").format(field=name)
    figures = {quantity: figure(value) for quantity, value in found.items()}
    text = tr(
        "{field}: {pred}, standard error {stderr}. The {level}% interval is {lower} to {upper}."
    )
    if figures["median"] != figures["pred"]:
        text += " " + tr("The median is {median}.")
    return text.format(field=name, level=figure(100 * snapshot.summary.level, 6), **figures)


def _period_estimate(
    snapshot: Snapshot, model: Model, site: Sites, times: Array, progress: Progress
) -> str:
    over = OverPeriods.of(model, times, 0 * times, snapshot.is_sum, snapshot.summary)
    found = over.at_times(times[:1], progress).predict(site).details
    name = tr("Sum of {field}") if snapshot.is_sum else tr("Mean {field}")
    first, last = snapshot.axis.labels(times[[0, -1]])
    words = _in_words(
        snapshot,
        name.format(field=snapshot.response.field),
        {each: found[each].item() for each in _QUANTITIES},
    )
    return tr("{low} to {high}").format(low=first, high=last) + f", {words}"


def _explain_place(findings: Findings, snapshot: Snapshot, model: Model, site: Sites) -> None:
    prediction, frame = model.predict(site), findings.frame
    if not np.isfinite(prediction.mean[0]):
        raise InputError(
            tr("No point lies within the search radius of that spot. Click nearer to the points.")
        )
    explanation = model.explain(site)
    findings.sentences.insert(0, _estimate(snapshot, prediction))
    variogram, sample = (
        cast(Variogram, explanation.variogram),
        cast(SampleVariogram, explanation.sample),
    )
    findings.sentences += [
        tr(
            "It rests on {count} points, drawn by their weight (orange is negative). The heaviest "
            "has {share}."
        ).format(count=len(explanation.rows), share=f"{explanation.weights.max():.0%}"),
        tr("Variogram: {model}.").format(model=describe(variogram, frame)),
    ]
    if explanation.has_no_sill:
        findings.sentences.append(
            tr("This window reaches no sill, so its range and sill are extrapolated.")
        )
    rows = explanation.rows
    _mark_weights(
        findings, model.samples.coords[rows], explanation.weights, model.measured.sides[rows]
    )
    if explanation.radius:
        findings.lines.append(_ring(findings.origin, explanation.radius))
    axis = plots.distance_axis(frame, float(sample.lags.max(initial=0)))

    def draw(axes: Any) -> None:
        plots.draw_variogram(axes, sample, variogram, axis)
        plots.draw_pair_counts(axes, sample, axis[0])
        axes.set_title(
            tr("Sample variogram, pair counts and model"), fontsize=10, loc="left", pad=10
        )

    findings.panels.append(draw)


def _mark_weights(findings: Findings, places: Array, weights: Array, sides: Array) -> None:
    sizes = np.sqrt(np.abs(weights) / np.abs(weights).max())
    for index in np.argsort(-sizes)[:_MOST_SITES_DRAWN]:
        colour = plots.BLUE if weights[index] >= 0 else plots.ORANGE
        findings.markers.append((places[index], float(sizes[index]), colour, int(sides[index])))
    for side, text in (
        (BELOW, tr("A triangle that points down has only non-detects.")),
        (ABOVE, tr("A triangle that points up has only values above the range.")),
    ):
        if any(marker[3] == side for marker in findings.markers):
            findings.sentences.append(text)


def _explain_weights(findings: Findings, model: Model, site: Sites) -> dict[int, float]:
    """Draw each place's weight, summed over its times, and return the weights by place."""
    explanation, data = model.explain(site), model.observations
    rows, weights = explanation.rows, explanation.weights
    if not np.any(weights):
        return {}
    places, place = np.unique(data.place[rows], return_inverse=True)
    by_place, is_now = np.bincount(place, weights), data.times[rows] == site.times
    findings.sentences.append(
        tr(
            "It rests on {count} places, drawn by their weight over all times (orange is "
            "negative). The heaviest has {share}. The records of this time have {now} in all."
        ).format(
            count=len(places), share=f"{by_place.max():.0%}", now=f"{weights[is_now].sum():.0%}"
        )
    )
    sides = place_means(Observations.of(model.measured)).sides[places]
    _mark_weights(findings, data.places[places], by_place, sides)
    return dict(zip(places.tolist(), by_place.tolist()))


def _ring(centre: Array, radius: float) -> Array:
    """Return a circle of this radius. With chord distances, it lies on the globe."""
    angles = np.linspace(0, 2 * np.pi, 97)[:, None]
    across = np.eye(2)
    if len(centre) == 3:
        drop = min(radius**2 / (2 * centre @ centre), 2)
        across, centre, radius = (
            svd(centre[None])[2][1:],
            centre * (1 - drop),
            radius * np.sqrt(1 - drop / 2),
        )
    return centre + radius * (np.cos(angles) * across[0] + np.sin(angles) * across[1])


def _step(snapshot: Snapshot, times: Array, result: Result, moment: float | None) -> int:
    if moment is not None and snapshot.axis.is_calendar:
        return max(0, int(np.searchsorted(snapshot.axis.to_values(times), moment, "right")) - 1)
    return min(result.step or 0, len(times) - 1)


def _explain_series(
    findings: Findings,
    snapshot: Snapshot,
    model: Model,
    site_at: Callable[[Array], Sites],
    step: int,
    progress: Progress,
) -> None:
    """`site_at` gives the site with its covariates at some times."""
    times, data, axis = np.asarray(snapshot.times), model.observations, snapshot.axis
    most = (
        _MOST_REFITTED_STEPS if isinstance(model.innermost, EachTimeModel) else _MOST_STEPS_PLOTTED
    )
    of_period = ""
    if (every := snapshot.period_times) is not None:
        times, step = every[np.searchsorted(times, every, "right") - 1 == step], 0
        of_period = _period_estimate(snapshot, model, site_at(times), times, progress)
    first = max(0, min(step - most // 2, len(times) - most))
    times, step = times[first : first + most], step - first
    series = site_at(times).through(times)
    prediction = predict_many(model, series, progress)
    found = snapshot.summary.of(prediction, ("pred", "lower", "upper"))
    of_time = f"{axis.labels(times)[step]}, {_estimate(snapshot, prediction, step)}"
    now = series.take(np.array([step]))
    if not (now if snapshot.period_times is None else series).usable().all():
        of_period = tr("{time}: a covariate is missing here, so the map is empty.")
        of_period = of_period.format(time=axis.labels(times)[step])
    findings.sentences.insert(0, of_period or of_time)
    weights = {} if of_period else _explain_weights(findings, model, now)

    def along(units: Array) -> Any:
        values = axis.to_values(units)
        return [to_datetime(value) for value in values] if axis.is_calendar else values

    during = np.flatnonzero((data.times >= times[0]) & (data.times <= times[-1]))
    gaps = np.linalg.norm(data.places[data.place[during]] - findings.origin, axis=1)
    measured, records = Observations.of(model.measured), []
    for station, colour in zip(
        list(dict.fromkeys(data.station[during[np.argsort(gaps)]].tolist())),
        _STATION_COLOURS,
    ):
        own = data.station[during] == station
        name = tr("station at {distance}").format(
            distance=findings.frame.length_text(float(f"{gaps[own].min():.2g}"))
        )
        place = int(data.place[during[own][gaps[own].argmin()]])
        name += f" ({weights[place]:.0%})" if place in weights else ""
        rows = during[own]
        values = snapshot.response.transform.backward(data.values[rows])
        sides = measured.sides[rows]
        values = np.where(sides == EXACT, values, measured.values[rows])
        records.append((np.array(along(data.times[rows])), values, sides, colour, name))
        # A small dot leaves the circle of the station's weight in sight.
        findings.markers.append((data.places[place], 0.2 if weights else 0.5, colour, EXACT))

    def draw(axes: Any) -> None:
        axes.fill_between(
            along(times), found["lower"], found["upper"], color=plots.BLUE, alpha=0.22, linewidth=0
        )
        axes.plot(
            along(times),
            found["pred"],
            "o-" if len(times) < 3 else "-",
            color=plots.BLUE,
            label=tr("estimate and interval"),
        )
        if len(times) == 1:
            axes.vlines(along(times), found["lower"], found["upper"], color=plots.BLUE)
            axes.set_xlim(*along(times[0] + np.array([-1.0, 1.0])))
        size = 5 if len(times) < 80 else 3
        for when, values, sides, colour, name in records:
            dots = when[sides == EXACT], values[sides == EXACT]
            axes.plot(*dots, ".", color=colour, markersize=size, label=name)
            draw_limits(axes, when, values, sides, size**2, colour, named=False)
        name_limits(axes, [side for _, _, sides, *_ in records for side in np.unique(sides)])
        if axis.is_calendar:
            plots.date_axis(axes)
        plots.label(axes, y=snapshot.response.field)
        plots.legend(
            axes, loc="lower left", bbox_to_anchor=(0, 1), ncol=2, columnspacing=0.8, handlelength=1
        )

    findings.panels.append(draw)


def _explain_correlation(findings: Findings, model: Deformation) -> None:
    frame, probes = findings.frame, lattice(model.spline.knots, _CONTOUR_LATTICE, 0.08)
    x, y, correlations = np.reshape(
        [*probes.T, model.correlations(findings.origin, probes)], (3, _CONTOUR_LATTICE, -1)
    )
    levels = contour_levels(correlations)
    contours = Figure().add_subplot().contour(x, y, correlations, levels)
    findings.lines += [line for level in contours.allsegs for line in level if len(line) > 1]
    major, minor, azimuth = (float(each[0]) for each in model.local_axes(findings.origin[None]))
    findings.sentences.append(
        tr(
            "The contours show the correlation with this spot. Here it reaches {major} along the "
            "azimuth {azimuth}°, and {minor} across."
        ).format(
            major=frame.length_text(major), minor=frame.length_text(minor), azimuth=f"{azimuth:.0f}"
        )
    )
    findings.panels.append(
        partial(_draw_contours, (x, y, correlations, levels), model.spline.knots, findings.origin)
    )


def _draw_contours(surface: tuple[Array, ...], stations: Array, origin: Array, axes: Any) -> None:
    axes.clabel(axes.contour(*surface, colors=plots.BLUE, linewidths=1), fmt="%.2g", fontsize=8)
    axes.scatter(*stations.T, 5, plots.GREY)
    axes.scatter(*origin, 70, plots.ORANGE, marker="+")
    axes.set_aspect("equal")
    axes.set_axis_off()
    plots.label(axes, tr("Correlation with this spot"))
