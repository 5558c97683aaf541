"""The parts that every kriging report has: a verdict, and cross-validation."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
from scipy.special import ndtri

from ...core.data.frame import Frame
from ...core.data.readings import Readings
from ...core.data.samples import EXACT, Samples
from ...core.procedure.validation import Validation
from ...core.results.scores import Scores
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.text import figure, tr
from .coverage import Leading, add_coverage, trust, trust_along, trust_where_high
from .document import Report, percent
from .limits import draw_limits, draw_sample_map, legend_of_limits, map_caption
from .plots import BLUE, GREY, ORANGE, label


def verdict(
    validation: Validation,
    is_plain: bool,
    has_covariates: bool,
    suggest_window: bool = False,
    leading: Leading | None = None,
    unit: str = "",
) -> list[str]:
    """How good the result is, whether its intervals hold, and what to try next.

    `is_plain` says that no transform was used or tried, and `has_covariates` that some were.
    """
    scores, outcomes = validation.scores, validation.outcomes
    known = outcomes.take(outcomes.is_predicted)
    is_limit, rmse = known["censoring"] != 0, scores.rmse
    # Telling clean ground from the rest is most of a map's merit, so the limits count too.
    observed = np.where(is_limit, known["pred"] - known["error"], known["observed"])
    if np.sum(~is_limit) < 2 or not observed.var():
        return [tr("Too few values were measured to judge the map by.")]
    explained = max(0.0, 1 - rmse**2 / float(observed.var()))
    quality = tr(
        "Where a value was held out, the estimate typically missed it by {rmse} (RMSE). That "
        "accounts for {share} of the variation in the data."
    ).format(rmse=f"{figure(rmse, 3)} {unit}".strip(), share=percent(explained))
    if is_limit.any():
        quality += " " + tr("A limit counts as the value that the model expects beyond it.")
    centred = observed - observed.mean()
    is_skewed = observed.min() >= 0 and np.mean(centred**3) > 1.2 * observed.std() ** 3
    if explained < 0.2 and has_covariates:
        advice = tr(
            "The map is little better than the mean, and the covariates that were given do not "
            "change that. Sample more densely, or look for one that explains the values."
        )
    elif explained < 0.2:
        advice = tr(
            "The map is little better than the mean. Add a covariate that explains the values, or "
            "sample more densely."
        )
    elif is_skewed and is_plain:
        advice = tr(
            "The values are skewed. Try a logarithm or square-root transform, and keep it if the "
            "CRPS falls."
        )
    elif suggest_window:
        advice = tr(
            "If some areas vary much more than others, try Moving-window kriging. Compare "
            "interpolation methods shows whether it helps."
        )
    elif has_covariates:
        advice = tr("To improve the map, sample where the standard error is high.")
    else:
        advice = tr(
            "To improve the map, add a covariate such as altitude, or sample where the standard "
            "error is high."
        )
    held = trust(scores, bool(np.nansum(outcomes["tied"])))
    warnings = trust_where_high(outcomes), trust_along(outcomes, leading)
    return [quality, " ".join([held, *filter(None, warnings)]), advice]


def add_limits(report: Report, frame: Frame, samples: Samples) -> None:
    """Show where the values are only limits, if any are."""
    if samples.censoring is not None:
        counts = Readings(samples.values, samples.censoring).sentences(samples.axes.value)
        panel = partial(draw_sample_map, frame, samples, tr("Map of the samples"))
        report.figure(" ".join([*counts, map_caption(samples)]), panel, height=4)


def add_scores(report: Report, scores: Mapping[str, Scores]) -> None:
    report.table(
        ["", tr("Values"), "RMSE", "MAE", tr("Mean error"), "CRPS", tr("95% coverage")],
        [
            (
                name,
                each.count,
                each.rmse,
                each.mae,
                each.mean_error,
                each.crps,
                percent(each.coverage, 1),
            )
            for name, each in scores.items()
        ],
    )
    report.note(
        tr(
            "Errors are in the data's units, and lower is better. CRPS judges the estimate and its "
            "uncertainty together. Coverage should be 93% to 97%."
        )
    )


def add_validation(
    report: Report,
    validation: Validation,
    rivals: Mapping[str, Scores] | None,
    samples: Samples,
    leading: Leading | None = None,
) -> None:
    """`samples` are those that the validation's rows point into."""
    coords, sides = samples.coords[validation.rows], samples.sides[validation.rows]
    report.heading(tr("Cross-validation"))
    report.paragraph(validation.scheme)
    add_scores(report, rivals or {tr("Held-out values"): validation.scores})
    columns = validation.outcomes
    zscores = columns["zscore"][np.isfinite(columns["zscore"])]
    report.figure(
        tr(
            "Good estimates follow the diagonal. Honest standard errors follow the bell curve and "
            "the diagonal."
        ),
        partial(_draw_agreement, columns["observed"], columns["pred"], sides),
        partial(_draw_zscores, zscores),
        partial(_draw_calibration, zscores),
        height=3,
    )
    add_coverage(report, validation.outcomes, coords, leading)


def _draw_agreement(observed: Array, predicted: Array, sides: Array, axes: Any) -> None:
    shown = seeded_subset(len(observed), 5000)
    shown = shown[sides[shown] == EXACT]
    axes.scatter(
        observed[shown],
        predicted[shown],
        9,
        BLUE,
        alpha=0.6 if len(shown) < 500 else 0.25,
        linewidths=0,
    )
    draw_limits(axes, observed, predicted, sides, 20 if len(observed) < 500 else 10)
    ends = [observed.min(), observed.max()]
    axes.plot(ends, ends, color=GREY, linewidth=1)
    label(axes, tr("Estimates"), tr("Observed"), tr("Predicted"))
    legend_of_limits(axes)


def _draw_zscores(zscores: Array, axes: Any) -> None:
    axes.hist(np.clip(zscores, -5, 5), np.linspace(-5, 5, 31), density=True, color=BLUE, alpha=0.7)
    z = np.linspace(-5, 5, 200)
    axes.plot(z, np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi), color=ORANGE)
    label(axes, tr("Errors"), tr("Error in standard errors"), tr("Density"))


def _draw_calibration(zscores: Array, axes: Any) -> None:
    levels = np.linspace(0, 0.99, 34)
    held = np.searchsorted(np.sort(np.abs(zscores)), ndtri(0.5 + levels / 2)) / max(len(zscores), 1)
    axes.plot([0, 100], [0, 100], color=GREY, linewidth=1)
    axes.plot(100 * levels, 100 * held, color=BLUE)
    label(axes, tr("Intervals"), tr("Interval level (%)"), tr("Values held (%)"))
