"""Realisations beside the data that they should resemble."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.barriers.placing import lifted
from ...core.barriers.space import BarrierSpace
from ...core.covariance.variogram import Variogram
from ...core.data.declustering import declustering_weights
from ...core.data.frame import Frame
from ...core.data.samples import Samples, Sites
from ...core.data.series.observations import varying_columns
from ...core.fitting.imputation import impute_limits
from ...core.fitting.sample import Bins, SampleVariogram, mean_over_directions, sample_variogram
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.text import figure, tr
from ...core.simulation.ensemble import Ensemble
from ...core.simulation.series import SeriesRealisations
from .document import Report
from .plots import (
    BLUE,
    GREY,
    ORANGE,
    date_axis,
    distance_axis,
    draw_variogram,
    label,
    legend,
)

_MOST_DRAWN, _MOST_STEPS_DRAWN = 20, 120


def add_realisations(
    report: Report,
    ensemble: Ensemble,
    sites: Sites,
    model: Variogram,
    frame: Frame,
    data: Samples | None,
    space: BarrierSpace | None = None,
) -> None:
    """Compare realisations at these `sites` with the `data`, which are in their own units."""
    transform, shown = ensemble.summary.transform, ensemble.draws.at(sites).T[:_MOST_DRAWN]
    values = ensemble.summary.bounded(transform.backward(shown))
    if space:
        sites, data = replace(sites, coords=space(sites.coords)), data and lifted(data, space)
    weights = declustering_weights(data.coords) if data else None
    scaled = data and impute_limits(transform.samples(data), model, None, report.progress)
    if data and scaled:
        data = data.with_values(
            np.where(data.sides, transform.backward(scaled.values), data.values)
        )
    rows = [(tr("Realisations"), float(values.mean()), float(values.std(axis=1).mean()))]
    if data:
        mean = float(np.average(data.values, weights=weights))
        spread = float(np.average((data.values - mean) ** 2, weights=weights) ** 0.5)
        rows.append((tr("Data, declustered"), mean, spread))
    report.lead(
        tr(
            "Each of the {count} realisations is a map that could be the true one. Unlike an "
            "estimate, it is as rough as the real field."
        ).format(count=ensemble.draws.count),
        tr(
            "In a sample of {places} places and {count} realisations, the mean is {mean}, and the "
            "standard deviation within a realisation averages {spread}."
        ).format(
            places=len(sites),
            count=len(values),
            mean=figure(rows[0][1], 3),
            spread=figure(rows[0][2], 3),
        ),
    )
    report.heading(tr("The realisations and the data"))
    report.table(["", tr("Mean"), tr("Standard deviation")], rows)
    if data and data.censoring is not None:
        report.note(tr("Each limit in the data is replaced by a plausible value from the model."))
    panels = [partial(_draw_histograms, values, data, weights)]
    if len(sites) >= 30:
        bins = Bins.for_points(sites.coords)
        curves = [sample_variogram(sites.coords, each.astype(float), bins) for each in shown]
        some = scaled.take(seeded_subset(len(scaled), 5000)) if scaled else None
        own = sample_variogram(some.coords, some.values, bins) if some else None
        panels.append(
            partial(_draw_variograms, curves, own, model, distance_axis(frame, bins.cutoff))
        )
    caption = tr(
        "Grey lines are up to 20 realisations. The variograms are of the transformed values; a "
        "trend lifts them above the model."
    )
    if data and data.censoring is None and transform.kind != "scores":
        caption += " " + tr("If the histograms differ much, try normal scores.")
    report.figure(caption, *panels)


def add_series_realisations(
    report: Report, draws: SeriesRealisations, sites: Sites, steps: Any
) -> None:
    """Show the realisations through time at the most central of these sites.

    `steps` are the times of the sites' covariates, if those change.
    """
    central = np.argmin(np.linalg.norm(sites.coords - sites.coords.mean(axis=0), axis=1))
    site, model = sites.take(np.array([central])), draws.model
    series = site.through(draws.times if steps is None else steps)
    if sites.times is not None and varying_columns(model.samples).any():
        # Targets have a covariate that changes only at their own times.
        series = sites.take(np.flatnonzero((sites.coords == site.coords).all(axis=1)))
        series = series.take(np.argsort(np.asarray(series.times)))
    series = replace(series.take(slice(_MOST_STEPS_DRAWN)), kind="point")
    times = np.asarray(series.times)
    values, found = draws.values(series)[:, :_MOST_DRAWN], model.summarise(series)
    along = model.samples.axes.time.to_dates(times)

    def draw(axes: Any) -> None:
        style = "-" if len(times) > 1 else "."
        axes.fill_between(along, found["lower"], found["upper"], color=BLUE, alpha=0.2, linewidth=0)
        axes.plot(along, values, style, color=GREY, linewidth=0.6, alpha=0.6)
        axes.plot(along, found["pred"], style, color=BLUE, label=tr("estimate and interval"))
        if model.samples.axes.time.is_calendar:
            date_axis(axes)
        label(axes, y=model.samples.axes.value)
        legend(axes, loc="lower left", bbox_to_anchor=(0, 1))

    report.lead(
        tr(
            "Each of the {count} realisations is a series of maps that could be the true one. Its "
            "errors last from one time to the next, so it serves for sums over time."
        ).format(count=draws.count)
    )
    report.heading(tr("The realisations through time"))
    report.figure(tr("Grey lines are up to 20 realisations, at one place near the middle."), draw)


def _draw_histograms(values: Array, data: Samples | None, weights: Array | None, axes: Any) -> None:
    low, high = np.quantile(values, [0.001, 0.995])
    edges = np.linspace(low, high + (high == low), 21)
    if data:
        axes.hist(
            data.values,
            edges,
            weights=weights,
            color=BLUE,
            alpha=0.55,
            label=tr("Data, declustered"),
        )
    for each in values:
        shares = np.histogram(each, edges)[0] / len(each)
        axes.plot((edges[1:] + edges[:-1]) / 2, shares, color=GREY, linewidth=0.7, alpha=0.7)
    label(axes, tr("Histogram"), tr("Value"), tr("Share"))
    if data:
        legend(axes)


def _draw_variograms(
    curves: list[SampleVariogram],
    own: SampleVariogram | None,
    model: Variogram,
    axis: tuple[float, str],
    axes: Any,
) -> None:
    for each in curves:
        axes.plot(each.lags / axis[0], each.semivariances, color=GREY, linewidth=0.7, alpha=0.7)
    lags = np.linspace(1e-3, 1, 100) * curves[0].lags.max(initial=1)
    axes.plot(lags / axis[0], mean_over_directions(model, lags), color=ORANGE, label=tr("Model"))
    if own:
        draw_variogram(axes, own, None, axis)
    axes.set_ylim(bottom=0)
    label(axes, tr("Variogram"), axis[1], tr("Semivariance"))
    legend(axes, loc="lower right")
