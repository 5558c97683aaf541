"""The report on a map of classes: a verdict, the maps, the decisions and the confusion table."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...core.data.frame import in_one_piece, is_geographic, reproject
from ...core.data.grid import Grid
from ...core.methods.classes import ClassModel
from ...core.procedure.class_validation import ClassValidation
from ...core.results.class_scores import ClassScores
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.text import fixed, listing, tr
from ..host.resources import version
from ..reading.class_points import ClassPoints
from ..styles.colours import UNCERTAINTY, class_colours
from .decisions import Decision, add_decisions
from .document import Report, percent
from .maps import add_scale_bar, list_classes
from .methods import REFERENCES
from .plots import BLUE, GREY, colour_bar, colour_map, label

#: A low confidence is dark, as a large standard error is.
CONFIDENCE = UNCERTAINTY[::-1]
# A map that removes less than this share of the baseline's Brier score shows little.
_LITTLE_SKILL = 0.1
# A wider table would leave the page, so the rarest classes then share a column.
_MOST_COLUMNS = 8
# More dots would hide the map.
_MOST_DRAWN = 1500


def describe_classes(model: ClassModel, data: ClassPoints) -> str:
    covariance = model.covariance
    return tr("exponential, with a range of {range} and a nugget of {share} of the sill").format(
        range=data.response.frame.length_text(float(f"{covariance.range:.3g}")),
        share=percent(1 / (1 + covariance.sill)),
    )


def add_class_report(
    report: Report,
    data: ClassPoints,
    model: ClassModel,
    validation: ClassValidation,
    grid: Grid | None,
    previews: Mapping[str, Array],
) -> None:
    """`previews` has coarse pictures of the rasters that were written, by output."""
    report.lead(*_verdict(validation, bool(data.covariates.names)))
    _add_maps(report, data, grid, previews)
    add_decisions(report, _decisions(data, model))
    _add_scores(report, validation)
    _add_confusion(report, data.table.names, validation.scores.confusion)
    _add_classes(report, data, validation.scores)
    _add_methods(report, data, model, validation)


def _verdict(validation: ClassValidation, has_covariates: bool) -> list[str]:
    scores, baseline = validation.scores, validation.baseline
    quality = tr(
        "The likeliest class was right at {right} of the held-out points. Always guessing the "
        "commonest class was right at {guessed}."
    ).format(right=percent(scores.accuracy), guessed=percent(baseline.accuracy))
    trust = tr(
        "The map's confidence at those points averaged {expected}. Its Brier score is {brier}, "
        "against {guessed} for the classes' frequencies alone; lower is better."
    ).format(
        expected=percent(scores.confidence),
        brier=fixed(scores.brier, 3),
        guessed=fixed(baseline.brier, 3),
    )
    is_poor = scores.brier > (1 - _LITTLE_SKILL) * baseline.brier
    if is_poor and has_covariates:
        advice = tr(
            "The map is little better than the frequencies. Join similar classes, or sample more "
            "densely."
        )
    elif has_covariates:
        advice = tr("To improve the map, sample where the confidence is low.")
    elif is_poor:
        advice = tr(
            "The map is little better than the frequencies. Add a covariate that explains the "
            "classes, join similar classes, or sample more densely."
        )
    else:
        advice = tr(
            "To improve the map, add a covariate such as altitude, or sample where the confidence "
            "is low."
        )
    return [quality, trust, advice]


def _decisions(data: ClassPoints, model: ClassModel) -> list[Decision]:
    found = [
        (
            tr("Method"),
            tr("a latent normal field for each class"),
            tr("A class is present where its field is above zero."),
        ),
        (
            tr("Variogram"),
            describe_classes(model, data),
            tr(
                "It is the likeliest for the common classes together, and serves the rare ones too."
            ),
        ),
        (
            tr("Sharpening"),
            tr("a power of {power}").format(power=fixed(model.power, 2)),
            tr(
                "The fields' probabilities are raised to it, and scaled to sum to 1. It predicted "
                "the left-out points best."
            ),
        ),
    ]
    if names := data.covariates.names:
        order = np.argsort(-model.effects, kind="stable")
        listed = [f"{names[index]} ({fixed(model.effects[index], 2)})" for index in order]
        reason = tr(
            "Each number is the typical effect of one standard deviation on a class's field, in "
            "that field's standard deviations. Effects that the points do not support are shrunk."
        )
        found.append((tr("Covariates"), listing(listed, 30), reason))
    if model.is_nonlinear:
        reason = tr("That was asked for, or it predicts the left-out points better than lines.")
        found.append((tr("Effects"), tr("any shape"), reason))
    return found


def _add_maps(
    report: Report, data: ClassPoints, grid: Grid | None, previews: Mapping[str, Array]
) -> None:
    panels = [partial(_draw_classes, data, grid, previews.get("OUTPUT"))]
    if grid and "OUTPUT_CONFIDENCE" in previews:
        panels.append(partial(_draw_confidence, data, grid, previews["OUTPUT_CONFIDENCE"]))
    caption = tr("Each dot is a point, in the colour of the class that was found there.")
    report.figure(caption, *panels, height=max(4.2, 0.1 * len(data.table.names) + 1.5))


def _show(axes: Any, grid: Grid, values: Array, **style: Any) -> Any:
    west, south, east, north = grid.bounds
    return axes.imshow(values, extent=(west, east, south, north), interpolation="nearest", **style)


def _as_map(axes: Any, crs: str, title: str) -> None:
    latitude = np.radians(np.mean(axes.get_ylim()))
    axes.set_aspect(1 / np.cos(latitude) if is_geographic(crs) else 1)
    axes.set_axis_off()
    label(axes, title)


def _draw_classes(data: ClassPoints, grid: Grid | None, codes: Array | None, axes: Any) -> None:
    from matplotlib.colors import to_rgba_array

    table, crs = data.table, grid.crs if grid else data.points.crs
    colours, title = to_rgba_array(class_colours(table.counts)), tr("Map of the samples")
    if grid and codes is not None:
        picture = colours[np.searchsorted(table.codes, np.nan_to_num(codes, nan=table.codes[0]))]
        picture[np.isnan(codes)] = 0
        _show(axes, grid, picture)
        axes.autoscale(False)
        title = tr("{field}: likeliest class").format(field=data.response.field)
    rows = seeded_subset(len(table), _MOST_DRAWN)
    x, y = in_one_piece(reproject(data.xy[rows], data.points.crs, crs), crs).T
    size = 11 if len(rows) < 500 else 5
    axes.scatter(x, y, size, colours[table.classes[rows]], edgecolors="#222222", linewidths=0.35)
    _as_map(axes, crs, title)
    list_classes(axes, colours, table.names)
    if grid:
        add_scale_bar(axes, grid)


def _draw_confidence(data: ClassPoints, grid: Grid, values: Array, axes: Any) -> None:
    image = _show(axes, grid, values, cmap=colour_map(CONFIDENCE), vmin=0, vmax=1)
    _as_map(axes, grid.crs, tr("{field}: confidence").format(field=data.response.field))
    colour_bar(axes, image)


def _add_scores(report: Report, validation: ClassValidation) -> None:
    report.heading(tr("Cross-validation"))
    report.paragraph(validation.scheme)
    rivals = {tr("This map"): validation.scores, tr("Frequencies alone"): validation.baseline}
    report.table(
        ["", tr("Points"), tr("Brier score"), tr("Share right")],
        [
            (name, len(each.observed), fixed(each.brier, 3), percent(each.accuracy, 1))
            for name, each in rivals.items()
        ],
    )
    report.note(
        tr(
            "The Brier score sums the squared errors of the probabilities over the classes. It is "
            "0 for a map that is always sure and right, and 2 for one that is sure and wrong."
        )
    )
    report.figure(
        tr("Honest probabilities follow the diagonal. Each number counts the probabilities there."),
        partial(_draw_reliability, validation.scores),
        columns=2,
        height=3,
    )


def _draw_reliability(scores: ClassScores, axes: Any) -> None:
    stated, found, counts = scores.reliability()
    axes.plot([0, 100], [0, 100], color=GREY, linewidth=1)
    axes.plot(100 * stated, 100 * found, "o-", color=BLUE)
    for x, y, count in zip(100 * stated, 100 * found, counts):
        axes.annotate(
            str(count), (x, y), (0, 7), textcoords="offset points", ha="center", fontsize=7
        )
    label(axes, tr("Probabilities"), tr("Stated probability (%)"), tr("Came true (%)"))


def _add_classes(report: Report, data: ClassPoints, scores: ClassScores) -> None:
    table, counts = data.table, scores.confusion

    def share(right: int, total: int) -> str:
        return percent(right / total) if total else "–"

    found, trusted = (map(share, counts.diagonal(), counts.sum(axis=axis)) for axis in (1, 0))
    report.heading(tr("Classes"))
    report.table(
        ["", tr("Raster value"), tr("Points"), tr("Recognised"), tr("Right where mapped")],
        zip(table.names, table.codes, table.counts.tolist(), found, trusted),
    )
    report.note(
        tr(
            "The first share is of the held-out points that have the class (producer's accuracy), "
            "and the second of those that were mapped as it (user's accuracy)."
        )
    )


def _add_confusion(report: Report, names: tuple[str, ...], counts: Array) -> None:
    mapped = counts.sum(axis=0)
    order = np.lexsort((-counts.sum(axis=1), -mapped))
    shown = np.sort(order[:_MOST_COLUMNS])
    header, table = [names[index] for index in shown], counts[:, shown]
    if table.sum() < counts.sum():
        header.append(tr("Other classes"))
        table = np.column_stack([table, counts.sum(axis=1) - table.sum(axis=1)])
    report.heading(tr("Confusion table"))
    report.paragraph(
        tr(
            "Each row is a class that was found, and each column the likeliest class when the "
            "point was held out."
        )
    )
    rows = [*shown, *np.sort(order[_MOST_COLUMNS:])]
    report.table(["", *header], [(names[row], *(n or "·" for n in table[row])) for row in rows])


def _add_methods(
    report: Report, data: ClassPoints, model: ClassModel, validation: ClassValidation
) -> None:
    scores = validation.scores
    method = tr(
        "We mapped {classes} classes of {field} from {count} points. Each class was modelled "
        "against the rest by a latent normal field, fitted by expectation propagation (Minka "
        "2001). The fields shared one variogram: {variogram}. Their probabilities were raised to "
        "the power {power} and normalised."
    ).format(
        classes=len(data.table.names),
        field=data.response.field,
        count=len(data.table),
        variogram=describe_classes(model, data),
        power=fixed(model.power, 2),
    )
    covariates = tr("The fields' means were linear in {names}, with shrunken coefficients.")
    if model.is_nonlinear:
        covariates = tr("The fields' means were smooth functions of {names}, with interactions.")
    names = data.covariates.names
    sentences = [
        method,
        *[covariates.format(names=listing(names, 30))] * bool(names),
        tr("The model was cross-validated."),
        validation.scheme,
        tr("The Brier score was {brier}, and the likeliest class was right at {share}.").format(
            brier=fixed(scores.brier, 3), share=percent(scores.accuracy, 1)
        ),
        tr("We used WarpKrige {version} in QGIS.").format(version=version()),
    ]
    report.close_with(
        tr("Methods, for a paper"), " ".join(sentences), [REFERENCES["Minka", "2001"]]
    )
