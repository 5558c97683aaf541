"""Whether deforming was worth it, after figures 2 to 7 of Monestiez, Sampson and Guttorp."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.covariance.deformation import Deformation
from ...core.data.frame import Frame
from ...core.data.grid import bounds_of
from ...core.methods.deformation.dispersions import Dispersions
from ...core.methods.deformation.fit import DeformationFit
from ...core.methods.deformation.pictures import folded_areas, grid_lines
from ...core.runtime.arrays import seeded_subset
from ...core.runtime.text import later, tr
from .document import Report, percent
from .plots import BLUE, GREY, ORANGE, distance_axis, label, legend
from .variogram import add_model_table

NO_DEFORMATION = later(
    "These data support no deformation, so none was applied: the plain map describes held-out data "
    "as well."
)
_RED = "#c1121f"


def deformation_verdict(fit: DeformationFit) -> list[str]:
    if np.isinf(fit.smoothing):
        return [tr(NO_DEFORMATION), tr("Use Kriging or Space-time kriging.")]
    ratio = fit.error_ratio
    if ratio < 0.8:
        worth = tr(
            "Deforming was worth it: at held-out stations and times, the error in describing how "
            "series "
            "differ fell to {share} of that of the plain map."
        )
    elif ratio < 0.98:
        worth = tr(
            "Deforming helped a little: at held-out stations and times, the error in describing "
            "how series "
            "differ fell to {share} of that of the plain map."
        )
    else:
        return [
            tr(
                "Deforming was not worth it: the plain map describes held-out data as well. Use "
                "Kriging or Space-time kriging."
            )
        ]
    return [
        worth.format(share=percent(ratio)),
        tr(
            "Where the grid is stretched, correlation fades quickly, as across a mountain range. "
            "Where it is squeezed, places vary together."
        ),
        "" if fit.model.folded_share() else tr("The map does not fold."),
        tr(
            "Expect a better picture of the correlation rather than better estimates. Deformation "
            "kriging shows what it changes for your data."
        ),
    ]


def add_deformation_map(report: Report, model: Deformation, frame: Frame) -> None:
    report.heading(tr("Deformation"))
    report.figure(
        tr(
            "Each station's displacement, and the image of a regular grid. Folded areas, if any, "
            "are red."
        ),
        partial(_draw_displacements, model),
        partial(_draw_grid, model),
    )
    add_model_table(report, {tr("In D-space"): model.variogram}, frame)


def add_dispersions(
    report: Report, data: Dispersions, models: dict[str, Deformation], frame: Frame
) -> None:
    report.heading(tr("Dispersion against distance"))
    report.figure(
        tr(
            "Each dot is a pair of stations; dispersion is the variance of their difference. "
            "Without smoothing the fit is tightest, but partly to noise."
        ),
        *(partial(_draw_dispersions, data, model, frame, title) for title, model in models.items()),
        height=3,
    )


def add_validation_curve(report: Report, fit: DeformationFit, scheme: str, frame: Frame) -> None:
    report.heading(tr("Choice of smoothing"))
    report.paragraph(scheme)
    caption = tr(
        "Too little smoothing fits noise and folds; too much loses the structure. The level lines "
        "are the plain map's errors."
    )
    report.figure(caption, partial(_draw_curve, fit, frame))


def _draw_displacements(model: Deformation, axes: Any) -> None:
    here, there = model.spline.knots, model.spline.images[:, :2]
    for area in folded_areas(model):
        axes.fill(*np.array(area.exterior.coords).T, color=_RED, alpha=0.35, linewidth=0)
    axes.quiver(
        *here.T,
        *(there - here).T,
        angles="xy",
        scale_units="xy",
        scale=1,
        color=ORANGE,
        width=0.004,
    )
    axes.scatter(*here.T, 7, "#333333")
    axes.update_datalim(there)
    _as_map(axes, tr("Geography"))


def _draw_grid(model: Deformation, axes: Any) -> None:
    for line in grid_lines(bounds_of(model.spline.knots)):
        axes.plot(*model(line)[:, :2].T, color=BLUE, linewidth=0.7)
    axes.scatter(*model.spline.images[:, :2].T, 7, "#333333", zorder=3)
    _as_map(axes, tr("D-space"))


def _as_map(axes: Any, title: str) -> None:
    axes.autoscale()
    axes.set_aspect("equal", "datalim")
    axes.set_axis_off()
    label(axes, title)


def _draw_dispersions(
    data: Dispersions, model: Deformation, frame: Frame, title: str, axes: Any
) -> None:
    first, second = (rows[seeded_subset(len(rows), 6000)] for rows in data.pairs())
    images = model(data.coords)
    lags = np.linalg.norm(images[first] - images[second], axis=1)
    divisor, across = distance_axis(frame, lags.max())
    axes.scatter(
        lags / divisor,
        data.values[first, second],
        4 if len(lags) > 500 else 12,
        BLUE,
        alpha=0.3,
        linewidths=0,
    )
    curve = np.linspace(1e-3, 1, 200) * lags.max()
    axes.plot(curve / divisor, 2 * model.variogram(curve), color=ORANGE)
    axes.set_xlim(left=0)
    axes.set_ylim(0, 1.08 * data.values[first, second].max())
    label(axes, title, across, tr("Dispersion"))


def _draw_curve(fit: DeformationFit, frame: Frame, axes: Any) -> None:
    *trials, plain = fit.trials
    divisor, unit = frame.display_unit(trials[-1].smoothing)
    widths = np.array([trial.smoothing for trial in trials]) / divisor
    held_out, folds = (
        np.array([trial.held_out_error for trial in trials]),
        np.array([t.folded_share > 0 for t in trials]),
    )
    axes.plot(
        widths, held_out, "o-", color=BLUE, markersize=4, label=tr("Held-out stations and times")
    )
    axes.plot(
        widths,
        [trial.fitted_error for trial in trials],
        "--",
        color=GREY,
        label=tr("Fitted stations"),
    )
    axes.axhline(plain.held_out_error, color=BLUE, linewidth=0.8)
    axes.axhline(plain.fitted_error, color=GREY, linewidth=0.8, linestyle="--")
    if folds.any():
        axes.scatter(
            widths[folds],
            held_out[folds],
            50,
            _RED,
            marker="x",
            zorder=3,
            label=tr("The map folds"),
        )
    if np.isfinite(fit.smoothing):
        axes.axvline(fit.smoothing / divisor, color=ORANGE, label=tr("Chosen"))
    axes.set_xscale("symlog", linthresh=widths[1], linscale=0.2)
    ticks = [0, *(float(f"{width:.2g}") for width in widths[1::2])]
    axes.set_xticks(ticks)
    axes.set_xticklabels([f"{tick:g}" for tick in ticks])
    axes.set_xlim(-widths[1] / 4, widths[-1] * 1.1)
    axes.set_ylim(bottom=0)
    label(
        axes, "", tr("Smoothing ({unit})").format(unit=unit), tr("Mean squared error of dispersion")
    )
    legend(axes, loc="lower right")
