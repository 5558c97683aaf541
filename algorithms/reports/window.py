"""How the variogram changes across the map."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.cartography.scales import colour_limits
from ...core.covariance.variogram import Anisotropy
from ...core.data.frame import Frame
from ...core.methods.window.model import WindowModel
from ...core.runtime.arrays import Array, compact_labels, seeded_subset
from ...core.runtime.text import figure, tr
from ..styles.colours import ESTIMATE, UNCERTAINTY
from .document import Report
from .plots import colour_bar, colour_map, distance_axis, draw_pair_counts, draw_variogram, label

_MOST_WINDOWS = 2000


def no_sill_note(model: WindowModel, frame: Frame) -> str:
    """What share of the windows at the points reach no sill, and what follows. Empty if none."""
    coords = model.samples.coords[seeded_subset(len(model.samples), _MOST_WINDOWS)]
    has_no_sill = model.windows(coords).has_no_sill
    if not has_no_sill.any():
        return ""
    return tr(
        "The windows at {share}% of the points reach no sill: their variogram is still rising at "
        "the longest lag, as it does on a trend. The estimates are not affected, but the range and "
        "the sill are extrapolated. Such windows have fallback 4 unless another applies, and no "
        "range is shown as longer than the data's extent, {extent}."
    ).format(
        share=figure(100 * has_no_sill.mean(), 3), extent=frame.length_text(model.indexed.extent)
    )


def add_windows(
    report: Report, model: WindowModel, frame: Frame, xy: Array, description: str
) -> None:
    rows = seeded_subset(len(xy), _MOST_WINDOWS)
    coords, xy = model.samples.coords[rows], xy[rows]
    windows = model.windows(coords)
    found = windows.parameters()
    report.heading(tr("Local variograms"))
    report.paragraph(description)
    has_no_sill = windows.has_no_sill
    if has_no_sill.any():
        report.paragraph(no_sill_note(model, frame))
    if has_no_sill.any() and not has_no_sill.all():
        report.paragraph(
            tr("They are left out of the sills and ranges below, and drawn as grey crosses.")
        )
        found.update(
            {name: np.where(has_no_sill, np.nan, found[name]) for name in ("sill", "range")}
        )
    spans = {name: np.nanquantile(each, [0.1, 0.5, 0.9]).tolist() for name, each in found.items()}
    report.table(
        ["", tr("10th percentile"), tr("Median"), tr("90th percentile")],
        [
            (tr("Nugget"), *spans["nugget"]),
            (tr("Sill"), *spans["sill"]),
            (tr("Range"), *map(frame.setting_text, spans["range"])),
            (tr("Window radius"), *map(frame.length_text, spans["radius"])),
        ],
    )
    examples = _examples(coords)
    divisor, unit = frame.display_unit(spans["range"][1])
    report.figure(
        tr("The local variogram at each point. The numbers mark the windows below."),
        partial(
            _draw_points,
            xy,
            np.sqrt(found["sill"]),
            UNCERTAINTY,
            tr("Square root of the sill"),
            examples,
        ),
        partial(
            _draw_points,
            xy,
            found["range"] / divisor,
            ESTIMATE,
            tr("Range ({unit})").format(unit=unit),
            examples,
        ),
    )

    def draw_window(number: int, row: int, axes: Any) -> None:
        sample, axis = (
            model.sample_variogram(coords[row]),
            distance_axis(frame, found["radius"][row]),
        )
        draw_variogram(axes, sample, windows.variograms.take(row).turned(Anisotropy()), axis)
        if len(sample.lags) <= 12:
            draw_pair_counts(axes, sample, axis[0])
        title = (
            tr("Window {number}: {count} points, no sill")
            if has_no_sill[row]
            else tr("Window {number}: {count} points")
        )
        axes.set_title(
            title.format(number=number, count=windows.sites[row]), fontsize=10, loc="left"
        )

    panels = [partial(draw_window, number, row) for number, row in enumerate(examples, 1)]
    report.figure(
        tr("Sample variograms of six windows, with their models. Note the different scales."),
        *panels,
        columns=3,
        height=2.5,
    )


def _examples(coords: Array) -> list[int]:
    """The most central point of each of six regions."""
    labels = compact_labels(coords, 6)
    centres = [coords[labels == region].mean(axis=0) for region in np.unique(labels)]
    return [int(np.linalg.norm(coords - centre, axis=1).argmin()) for centre in centres]


def _draw_points(
    xy: Array, values: Array, colours: tuple[str, ...], title: str, marked: list[int], axes: Any
) -> None:
    low, high = colour_limits(values)
    size, is_known = 40 if len(xy) < 300 else 10, np.isfinite(values)
    axes.scatter(*xy[~is_known].T, size / 2, "0.6", marker="x", linewidths=0.7)
    dots = axes.scatter(
        *xy[is_known].T,
        size,
        values[is_known],
        cmap=colour_map(colours),
        vmin=low,
        vmax=high,
        linewidths=0,
    )
    for number, row in enumerate(marked, 1):
        axes.annotate(
            str(number),
            xy[row],
            ha="center",
            va="center",
            fontsize=8,
            bbox={"boxstyle": "circle,pad=0.2", "fc": "white", "lw": 0.5},
        )
    axes.set_aspect("equal", "datalim")
    axes.set_axis_off()
    label(axes, title)
    colour_bar(axes, dots)
