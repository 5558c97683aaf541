"""Space-time variograms in words, tables and plots."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...core.covariance.space_time import FAMILIES, ProductSum, SpaceTimeVariogram
from ...core.data.frame import Frame
from ...core.data.series.axis import TimeAxis
from ...core.fitting.sample import SampleVariogram
from ...core.fitting.space_time.sample import SampleSurface
from ...core.fitting.space_time.search import weighted_misfit
from ...core.methods.space_time.model import SpaceTimeModel
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..parameters.spacetime import family_names
from ..styles.colours import DIVERGING, ESTIMATE
from .decisions import Account, drift_text
from .document import Report, percent
from .plots import BLUE, colour_bar, colour_map, distance_axis, draw_variogram, label
from .variogram import shapes_text


def model_rows(model: SpaceTimeVariogram, frame: Frame, axis: TimeAxis) -> list[tuple[str, str]]:
    """Each part and coefficient, named and with its unit."""
    rows = [(tr("Family"), family_names()[FAMILIES.index(model.family)])]
    parts = [
        (tr("In space"), model.space, frame.setting_text),
        (tr("In time"), model.time, axis.duration_text),
    ]
    if not isinstance(model, ProductSum):
        parts.append((tr("Joint"), model.joint, frame.setting_text))
    for name, part, length_text in parts:
        if part:
            text = tr("{shape}, nugget {nugget}, sill {sill}, range {range}")
            rows.append(
                (
                    name,
                    text.format(
                        shape=shapes_text(part),
                        nugget=figure(part.nugget),
                        sill=figure(part.sill),
                        range=length_text(part.range),
                    ),
                )
            )
    rows.append((tr("Global sill"), figure(model.global_sill)))
    if not isinstance(model, ProductSum):
        return [*rows, (tr("Distance equal to one time unit"), frame.length_text(model.speed))]
    rows.append(
        ("k", tr("{k}, of at most {bound}").format(k=figure(model.k), bound=figure(model.k_bound)))
    )
    rows.append(("k1, k2, k3", "; ".join(map(figure, model.coefficients))))
    for name, slope, unit in (
        (tr("Slope of the spatial term"), model.space_slope, frame.unit),
        (tr("Slope of the temporal term"), model.time_slope, axis.name),
    ):
        if slope:
            rows.append((name, f"{figure(slope)} / {unit}"))
    return rows


def log_model(progress: Progress, model: SpaceTimeVariogram, frame: Frame, axis: TimeAxis) -> None:
    for name, text in model_rows(model, frame, axis):
        progress.info(f"{name}: {text}")
    if remark := bound_remark(model):
        progress.info(remark)


def space_time_account(model: SpaceTimeModel, response: Response) -> Account:
    rows = model_rows(model.variogram, response.frame, model.samples.axes.time)
    text = tr("Estimates were made by {kind} in space and time (De Iaco, Myers and Posa 2001).")
    sentences = [text.format(kind=drift_text(model.drift.trend, response))]
    given = tr("The variogram was given, with these parts.")
    fitted = tr("The variogram was fitted to the records, with these parts.")
    sentences.append(fitted if model.is_fitted else given)
    return Account([], [*sentences, *(f"{name}: {value}." for name, value in rows)])


def bound_remark(model: SpaceTimeVariogram) -> str:
    if not (isinstance(model, ProductSum) and model.is_on_bound and model.family == "product_sum"):
        return ""
    return tr(
        "k sits on its upper bound, so the global sill equals the larger marginal sill. The model "
        "is "
        "valid, but the data would take it further: compare the sum-metric family."
    )


def reach_sentence(model: SpaceTimeVariogram, frame: Frame, axis: TimeAxis) -> str:
    if isinstance(model, ProductSum):
        distance, duration = model.space.range, model.time.range
    else:
        distance, duration = model.joint.range, model.joint.range / model.speed
    return tr("Values are alike up to about {distance} and {duration} apart.").format(
        distance=frame.length_text(distance), duration=axis.duration_text(duration)
    )


def add_space_time(
    report: Report,
    model: SpaceTimeVariogram,
    surface: SampleSurface | None,
    frame: Frame,
    axis: TimeAxis,
) -> None:
    report.heading(tr("Space-time variogram"))
    report.table([], model_rows(model, frame, axis))
    if isinstance(model, ProductSum):
        report.note(
            tr(
                "The covariance is k1·Cs·Ct + k2·Cs + k3·Ct, with Cs and Ct the covariances of "
                "the two marginals."
            )
        )
    if surface is None:
        return
    in_space = distance_axis(frame, float(np.nanmax(surface.space_lags)))
    in_time = 1.0, tr("Time lag ({unit})").format(unit=axis.name)
    report.figure(
        tr(
            "The marginal variograms. A likelihood fit aims at good predictions and honest "
            "intervals, and may leave the dots."
        ),
        partial(
            draw_marginal,
            surface.space_marginal(),
            lambda lags: model(lags, 0 * lags),
            in_space,
            tr("In space"),
        ),
        partial(
            draw_marginal,
            surface.time_marginal(),
            lambda lags: model(0 * lags, lags),
            in_time,
            tr("In time"),
        ),
        height=3,
    )
    fitted = np.where(
        surface.pairs > 0,
        model(*(np.nan_to_num(lags) for lags in (surface.space_lags, surface.time_lags))),
        np.nan,
    )
    top, excess = float(np.nanmax([fitted, surface.semivariances])), surface.semivariances - fitted
    worst, draw = (
        float(np.nanmax(np.abs(excess))),
        partial(_draw_surface, surface, (in_space, in_time)),
    )
    report.figure(
        tr("Semivariance by distance and time lag. The first row and column are the marginals."),
        partial(draw, surface.semivariances, (ESTIMATE, 0, top), tr("Sample")),
        partial(draw, fitted, (ESTIMATE, 0, top), tr("Model")),
        partial(draw, excess, (DIVERGING, -worst, worst), tr("Sample less model")),
        height=2.8,
    )


def add_families(
    report: Report, models: Mapping[str, SpaceTimeVariogram], surface: SampleSurface
) -> None:
    report.heading(tr("Families compared"))
    names = dict(zip(FAMILIES, family_names()))
    rows = [
        (names[family], percent(np.sqrt(weighted_misfit(model, surface)), 1))
        for family, model in models.items()
    ]
    report.table([tr("Family"), tr("Typical misfit")], rows)
    report.note(
        tr(
            "Each family fitted to the sample variogram by weighted least squares. Confirm a "
            "better one by its cross-validation."
        )
    )


def draw_marginal(
    sample: SampleVariogram, curve: Any, axis: tuple[float, str], title: str, axes: Any
) -> None:
    lags = np.linspace(1e-3, 1.04, 200) * sample.lags.max(initial=0)
    axes.plot(lags / axis[0], curve(lags), color=BLUE, linewidth=1.6)
    draw_variogram(axes, sample, None, axis)
    axes.set_title(title, fontsize=10, loc="left")


def _draw_surface(
    surface: SampleSurface,
    axis_labels: Any,
    values: Array,
    scale: tuple[Any, float, float],
    title: str,
    axes: Any,
) -> None:
    (divisor, across), (_, up) = axis_labels
    edges = []
    for lags, along in ((surface.space_lags / divisor, 0), (surface.time_lags, 1)):
        pairs = surface.pairs.sum(axis=along)
        classes, centres = np.flatnonzero(pairs), np.nansum(lags * surface.pairs, axis=along)
        width = centres[classes[-1]] / pairs[classes[-1]] / (classes[-1] - 0.5 * (along == 0))
        edges.append((np.arange(len(pairs) + 1) - (1 if along == 0 else 0.5)) * width)
    axes.grid(False)
    image = axes.pcolormesh(
        *edges,
        np.ma.masked_invalid(values),
        cmap=colour_map(scale[0]),
        vmin=scale[1],
        vmax=scale[2],
    )
    label(axes, title, across, up)
    colour_bar(axes, image)
