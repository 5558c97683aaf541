"""A model with depth in words and plots: its family, its mean profile, and its scores by depth."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.covariance.depth import DepthCorrelation, DepthVariogram, Stretched
from ...core.covariance.shapes import shape_name
from ...core.data.depth.axis import DepthAxis, as_intervals
from ...core.data.depth.boreholes import intervals_of
from ...core.data.samples import EXACT, Axes, Samples, Sites
from ...core.fitting.depth_sample import ClassedPairs
from ...core.kriging.support import Support
from ...core.methods.depth import DepthModel
from ...core.procedure.validation import Validation
from ...core.results.response import Response
from ...core.results.scores import Scores
from ...core.results.transforms import Transform
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, fixed, tr
from ...core.simulation.depth import SliceEnsemble
from .decisions import Account, drift_text, support_account
from .document import Report, percent
from .limits import draw_limits, is_wide, legend_of_limits
from .plots import BLUE, GREY, ORANGE, distance_axis, label, legend, log_axis
from .variogram import describe

# The held-out samples are scored in up to so many bands of depth, with at least so many in each.
_MOST_BANDS, _FEWEST_IN_BAND = 6, 30


def depth_axis(axes: Any, axis: DepthAxis) -> None:
    """Name a plot's vertical axis, with the ground at its top."""
    axes.set_ylabel(axis.title, fontsize=9)
    axes.set_ylim(*sorted(axes.get_ylim(), reverse=not axis.is_elevation))


def describe_with_depth(model: DepthVariogram, axes: Axes) -> str:
    space = describe(model.space, axes.frame)
    if isinstance(model, Stretched):
        text = tr("stretched, with a range in depth of {range}; {space}")
        return text.format(range=axes.depth.length_text(model.depth_range), space=space)

    def down(each: DepthCorrelation) -> str:
        return tr("{shape} with range {range}, and {share} lasts at all depths").format(
            shape=shape_name(each.shape),
            range=axes.depth.length_text(each.range),
            share=percent(each.lasting),
        )

    return tr(
        "product-sum. On the map: {space}. In depth: {depth}. That nugget is a borehole's own, and "
        "in depth it is {own}. Each sample has a further nugget of {nugget}"
    ).format(
        space=space,
        depth=down(model.depth),
        own=down(model.in_borehole or model.depth),
        nugget=figure(model.nugget),
    )


def log_depth_model(progress: Progress, model: DepthModel) -> None:
    text = describe_with_depth(model.variogram, model.samples.axes)
    progress.info(tr("Variogram: {model}.").format(model=text))
    if len(model.fit.merits) > 1:
        progress.info(_family_reason(model))
    if count := model.system.count:
        text = tr("Each place uses at least the {count} nearest boreholes, with all their samples.")
        progress.info(text.format(count=count))


def _family_reason(model: DepthModel) -> str:
    if len(merits := dict(model.fit.merits)) < 2:
        return tr("As given.")
    text = tr("The product-sum beats one stretched variogram by {gain} in log-likelihood.")
    if isinstance(model.variogram, Stretched):
        text = tr("One stretched variogram beats the product-sum by {gain} in log-likelihood.")
    return text.format(gain=fixed(abs(merits["product_sum"] - merits["stretched"]), 1))


def depth_account(model: DepthModel, response: Response) -> Account:
    axes, is_stretched = model.samples.axes, isinstance(model.variogram, Stretched)
    described, knots = describe_with_depth(model.variogram, axes), len(model.drift.curve.knots)
    mean = tr("a smooth curve") if knots else tr("constant")
    why = tr("It is a natural cubic spline with {count} knots.").format(count=knots)
    decisions = [
        (tr("Mean in depth"), mean, why if knots else tr("As given.")),
        (
            tr("Variogram"),
            tr("Stretched") if is_stretched else tr("Product-sum"),
            _family_reason(model),
        ),
    ]
    sentences = [tr("Each sample was taken as the mean over its own interval of depth.")]
    sentences += [tr("The mean followed a natural cubic spline in depth.")] * bool(knots)
    if len(model.fit.merits) > 1:
        sentences.append(
            tr(
                "A product-sum variogram of place and depth (De Iaco et al. 2001) was compared "
                "with one stretched variogram by likelihood."
            )
        )
    fitted = tr("The variogram was fitted by likelihood: {model}.")
    sentences.append(
        (fitted if model.fit.merits else tr("The variogram was given: {model}.")).format(
            model=described
        )
    )
    near = tr("all the boreholes")
    if model.system.count:
        near = tr("at least the {count} nearest boreholes").format(count=model.system.count)
    kind = drift_text(model.method.trend, response)
    if knots and not (model.method.trend.degree or response.covariates):
        kind = tr("universal kriging")
    text = tr("Estimates were made by {kind} (Cressie 1993) from {neighbourhood}.")
    sentences.append(text.format(kind=kind, neighbourhood=near))
    support = support_account(Support(None, model.method.error_share), response.frame)
    return Account(decisions, sentences) + support


def scores_by_depth(
    validation: Validation, samples: Samples
) -> tuple[dict[str, Scores], list[str]]:
    """Return the scores of all depths and of bands of them, and a sentence on how they differ."""
    depths, axis = intervals_of(samples)[validation.rows], samples.axes.depth
    middles, count = (
        depths.mean(axis=1),
        int(np.clip(len(depths) // _FEWEST_IN_BAND, 1, _MOST_BANDS)),
    )
    # Bands part where samples do, so that their names are depths that the user knows.
    ends = np.unique(depths)
    inner = np.quantile(middles, np.linspace(0, 1, count + 1)[1:-1])
    edges = np.unique([ends[0], *ends[np.abs(ends[:, None] - inner).argmin(axis=0)], ends[-1]])
    band = np.searchsorted(edges[1:-1], middles, "right")
    names = axis.labels(np.column_stack([edges[:-1], edges[1:]]).round(2))
    scores = {
        name: validation.take(band == row).scores
        for row, name in enumerate(names)
        if np.any(validation.outcomes.is_predicted[band == row])
    }
    table = {tr("All depths"): validation.scores, **(scores if len(scores) > 1 else {})}
    if len(scores) < 2:
        return table, []
    best, *_, worst = sorted(scores, key=lambda name: scores[name].rmse)
    text = tr("By depth, the typical miss runs from {least} at {best} to {most} at {worst}.")
    sizes = {"least": figure(scores[best].rmse, 3), "most": figure(scores[worst].rmse, 3)}
    return table, [text.format(**sizes, best=best, worst=worst)]


def add_depth_model(
    report: Report, model: DepthModel, samples: Samples, transform: Transform
) -> None:
    """`samples` are in the data's units, and still have their limits."""
    axes, (across, down) = samples.axes, model.marginals()
    report.heading(tr("The model in depth"))
    report.paragraph(
        tr("Variogram: {model}.").format(model=describe_with_depth(model.variogram, axes))
    )
    unit = distance_axis(axes.frame, float(across.lags.max(initial=0)))
    lag = 1.0, tr("Distance ({unit})").format(unit=axes.depth.unit)
    panels = [
        partial(_draw_mean, model, samples, transform),
        partial(_draw_marginal, across, tr("Between boreholes, at one depth"), unit),
        partial(_draw_marginal, down, tr("Down a borehole"), lag),
    ]
    report.figure(
        tr(
            "Left: the samples, and the curve that the map tends to far from them. The other plots "
            "show how much two samples differ about that curve, after any transform. Their line is "
            "what the model expects of the same pairs. Boreholes that crowd at hot spots can lift "
            "the dots above it."
        ),
        *panels[: 2 + bool(len(down.lags))],
    )


def _draw_mean(model: DepthModel, samples: Samples, transform: Transform, axes: Any) -> None:
    axis, depths = samples.axes.depth, intervals_of(samples)
    some = samples.take(seeded_subset(len(samples), 2000))
    middles, is_exact = axis.shown(intervals_of(some).mean(axis=1)), some.sides == EXACT
    axes.scatter(some.values[is_exact], middles[is_exact], 7, BLUE, alpha=0.35, linewidths=0)
    draw_limits(axes, some.values, middles, some.sides, 10)
    levels = np.linspace(depths.min(), depths.max(), 100)
    curve = transform.backward(model.mean_profile(as_intervals(levels)))
    axes.plot(curve, axis.shown(levels), color=ORANGE)
    if is_wide(samples.values):
        log_axis(axes)
    label(axes, tr("Typical profile"), samples.axes.value)
    depth_axis(axes, axis)
    legend_of_limits(axes)


def _draw_marginal(marginal: ClassedPairs, title: str, axis: tuple[float, str], axes: Any) -> None:
    lags = marginal.lags / axis[0]
    axes.plot(lags, marginal.semivariances, "o", color=BLUE, markersize=4)
    axes.plot(lags, marginal.expected, color=ORANGE, label=tr("Model"))
    axes.update_datalim([(0, 0)])
    axes.autoscale(True)
    axes.set_xlim(left=0)
    axes.set_ylim(bottom=0)
    label(axes, title, axis[1], tr("Semivariance"))
    legend(axes, loc="lower right")


def draw_profile(axes: Any, found: dict[str, Array], ends: Array) -> None:
    """Draw the estimates of (s, 2) intervals, with their lower and upper bounds as a band."""
    (lower, y), upper = _stairs(found["lower"], ends), _stairs(found["upper"], ends)[0]
    axes.fill_betweenx(y, lower, upper, color=BLUE, alpha=0.2, linewidth=0)
    style = "-" if np.ptp(ends, axis=1).all() else ".-"
    axes.plot(*_stairs(found["pred"], ends), style, color=BLUE, label=tr("estimate and interval"))


def _stairs(values: Array, ends: Array) -> tuple[Array, Array]:
    """A gap between two intervals stays open."""
    x, y = values.astype(float).repeat(2), ends.ravel()
    is_gap = ~np.isclose(ends[1:, 0], ends[:-1, 1]) & np.ptp(ends, axis=1).any()
    gaps = 2 * np.flatnonzero(is_gap) + 2
    return np.insert(x, gaps, np.nan), np.insert(y, gaps, np.nan)


def add_depth_realisations(report: Report, ensemble: SliceEnsemble, sites: Sites) -> None:
    """Show the realisations of the slices below the most central of these sites."""
    central = np.argmin(np.linalg.norm(sites.coords - sites.coords.mean(axis=0), axis=1))
    site, over = replace(sites.take(np.array([central])), depths=None, kind="cell"), ensemble.over
    values, axes_of = ensemble.values(site)[..., 0], over.model.samples.axes
    found = {name: each[:, 0] for name, each in ensemble.own_bounds(site).items()}
    ends = axes_of.depth.shown(over.layers.slices)

    def draw(axes: Any) -> None:
        axes.plot(values[:20].T, ends.mean(axis=1), ".-", color=GREY, linewidth=0.6, markersize=2)
        draw_profile(axes, found, ends)
        label(axes, x=axes_of.value)
        depth_axis(axes, axes_of.depth)
        legend(axes, loc="lower left", bbox_to_anchor=(0, 1))

    text = tr(
        "Each of the {count} realisations is a stack of slices that could be the true one. Its "
        "errors last from one slice to the next, so it serves for volumes."
    )
    report.lead(text.format(count=len(values)))
    report.heading(tr("The realisations in depth"))
    report.figure(tr("Grey lines are up to 20 realisations, at one place near the middle."), draw)
