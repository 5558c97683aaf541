"""A coregionalisation in tables and plots, and the readings that were left out of it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...core.covariance.coregionalisation import Coregionalisation
from ...core.data.frame import Frame
from ...core.data.samples import Samples
from ...core.fitting.sample import Bins, SampleVariogram, sample_variogram
from ...core.runtime.arrays import diameter, seeded_subset
from ...core.runtime.text import fixed, listing, tr
from .decisions import Account
from .document import Report
from .plots import BLUE, GREY, distance_axis, draw_variogram, label
from .variogram import add_model_table

# Fewer shared places give too few pairs for a cross variogram, and more would not change its plot.
_FEWEST_SHARED, _MOST_PLOTTED = 10, 3000
# Of each variable. A longer table would bury the rest of the report.
_MOST_LISTED = 30


def false_readings_account(left_out: Sequence[Samples]) -> Account:
    """Say how many readings of each secondary variable were left out as false."""
    if not left_out:
        return Account([], [])
    counts = listing([f"{each.axes.value} ({len(each)})" for each in left_out])
    reason = tr("Neither their neighbours nor the primary variable bear them out.")
    sentence = tr(
        "Secondary readings that were more probably unrelated to their field than predicted by "
        "their neighbours were left out: {counts}."
    ).format(counts=counts)
    return Account([(tr("False readings left out"), counts, reason)], [sentence])


def add_false_readings(report: Report, left_out: Sequence[Samples]) -> None:
    """List the readings that were left out, with their positions in their layer's CRS."""
    if not left_out:
        return
    rows = []
    for each in left_out:
        # Rare values come first, so that a typo is not lost among dropouts.
        _, labels, counts = np.unique(each.values, return_inverse=True, return_counts=True)
        some = each.take(np.argsort(counts[labels], kind="stable")[:_MOST_LISTED])
        for value, (x, y, *_) in zip(some.values.tolist(), each.axes.frame.unproject(some.coords)):
            rows.append((each.axes.value, value, f"{x:.8g}", f"{y:.8g}"))
    report.heading(tr("False readings"))
    report.table([tr("Variable"), tr("Value"), "x", "y"], rows)
    if more := sum(map(len, left_out)) - len(rows):
        report.note(tr("{count} more are not listed.").format(count=more))
    report.note(
        tr(
            "These were left out. A true peak that only one reading shows looks the same; a sample "
            "of the primary variable there would confirm it."
        )
    )


def add_coregionalisation(
    report: Report,
    model: Coregionalisation,
    names: Sequence[str],
    variables: Sequence[Samples],
    frame: Frame,
) -> None:
    """`variables` are residuals on the model's scale, the primary first."""
    report.heading(tr("Direct and cross variograms"))
    add_model_table(report, {name: model.variogram(n) for n, name in enumerate(names)}, frame)
    report.table(
        ["", tr("Points"), tr("Correlation with {field}").format(field=names[0])],
        list(zip(names, map(len, variables), (fixed(each, 2) for each in model.correlations()[0])))[
            1:
        ],
    )
    bins = Bins.for_points(variables[0].coords)
    axis, panels = distance_axis(frame, bins.cutoff), []
    for number, (name, own) in enumerate(zip(names, variables)):
        if number:
            sample = _cross_sample(variables[0], own, bins)
            panels.append(
                partial(_draw_cross, model, number, sample, bins, axis, f"{names[0]} × {name}")
            )
        some = own.take(seeded_subset(len(own), _MOST_PLOTTED))
        sample = sample_variogram(some.coords, some.values, bins)
        panels.append(partial(_draw_direct, sample, model.variogram(number), axis, name))
    report.figure(
        tr(
            "Dots are lag classes, and lines the model. A cross variogram has dots only where both "
            "variables were measured at the same places."
        ),
        *panels,
        columns=3,
        height=2.8,
    )


def _cross_sample(first: Samples, second: Samples, bins: Bins) -> SampleVariogram | None:
    """A quarter of the variogram of their sum less that of their difference."""
    gaps, rows = cKDTree(second.coords).query(first.coords)
    shared = np.flatnonzero(gaps <= 1e-9 * diameter(first.coords))
    if len(shared) < _FEWEST_SHARED:
        return None
    shared = shared[seeded_subset(len(shared), _MOST_PLOTTED)]
    own, other = first.values[shared], second.values[rows[shared]]
    scale = own.std() / (other.std() or 1)
    plus, minus = (
        sample_variogram(first.coords[shared], own + sign * scale * other, bins) for sign in (1, -1)
    )
    return SampleVariogram(
        plus.lags, (plus.semivariances - minus.semivariances) / (4 * scale), plus.pairs
    )


def _draw_direct(
    sample: SampleVariogram, model: Any, axis: tuple[float, str], name: str, axes: Any
) -> None:
    draw_variogram(axes, sample, model, axis)
    label(axes, name, axis[1], tr("Semivariance"))


def _draw_cross(
    model: Coregionalisation,
    number: int,
    sample: SampleVariogram | None,
    bins: Bins,
    axis: tuple[float, str],
    title: str,
    axes: Any,
) -> None:
    lags, angles = np.linspace(1e-3, 1, 100) * bins.cutoff, np.radians(range(0, 180, 15))
    stretches = np.hypot(np.cos(angles), np.sin(angles) / model.anisotropy.ratio)
    curve = np.mean([model.cross_variogram(0, number, lags * each) for each in stretches], axis=0)
    axes.plot(lags / axis[0], curve, color=BLUE, linewidth=1.6)
    if sample:
        axes.scatter(
            sample.lags / axis[0], sample.semivariances, 30, BLUE, alpha=0.75, linewidths=0
        )
    axes.axhline(0, color=GREY, linewidth=0.8)
    axes.set_xlim(left=0)
    label(axes, title, axis[1], tr("Cross semivariance"))
