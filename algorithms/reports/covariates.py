"""What each covariate does to the mean."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.data.covariates import Term
from ...core.data.parsing.band_times import natural_key
from ...core.data.samples import Samples
from ...core.results.effects import EffectCurve, LinearMean, Mean, curve_of
from ...core.results.summary import Summary
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.text import figure, tr
from .document import Report, percent
from .plots import BLUE, GREY, label, literal

# So many covariates are listed, and so many have their curve drawn. The most important come first.
_MOST_LISTED, _MOST_DRAWN = 20, 9


def add_effects(
    report: Report, mean: Mean, samples: Samples, sizes: Array, summary: Summary
) -> None:
    """`sizes` are the covariates' importances, and `samples` are on the model's scale."""
    names, order = samples.covariate_names(), np.argsort(-sizes, kind="stable").tolist()
    terms = samples.axes.encoding.terms if samples.axes.encoding else ()
    report.heading(tr("Covariates"))
    if isinstance(mean, LinearMean):
        _add_slopes(report, terms, mean, sizes)
    else:
        ranges = {term.source: _range_text(term) for term in terms}
        rows = [(names[n], percent(sizes[n]), ranges.get(n, "")) for n in order[:_MOST_LISTED]]
        report.table(["", tr("Importance"), tr("Sampled range")], rows)
        if more := len(order[_MOST_LISTED:]):
            report.note(tr("{count} more covariates matter less than these.").format(count=more))
    report.note(
        tr(
            "Importance is how far a covariate typically moves the estimate, alone and together "
            "with the others, as a share of the values' standard deviation. The shares need not "
            "add up, and covariates that are alike divide theirs."
        )
    )
    if len(order) > 1:
        listed = order[:_MOST_LISTED]
        draw = partial(_draw_importances, [names[n] for n in listed], sizes[listed])
        report.figure(
            tr("The importance of each covariate."), draw, height=0.8 + 0.22 * len(listed)
        )
    curves = {
        n: curve_of(mean, samples, n, summary)
        for n in report.progress.background().each(order[:_MOST_DRAWN])
    }
    reach = np.concatenate([[e.lower, e.upper] for e in curves.values()], 1)
    limits = reach.min() - 0.08 * np.ptp(reach), reach.max() + 0.08 * np.ptp(reach)
    caption = tr(
        "The mean of {field} at each value of a covariate, with its 95% band, if the others stay "
        "as they are. The marks below show where the samples lie."
    ).format(field=samples.axes.value)
    if not isinstance(mean, LinearMean):
        caption += " " + tr(
            "Grey lines are single places. Where they fan out, the effect depends on the other "
            "covariates or on the region."
        )
    panels = [partial(_draw_curve, samples, n, curve, limits) for n, curve in curves.items()]
    columns = 2 if len(panels) == 4 else min(len(panels), 3)
    report.figure(caption, *panels, columns=columns, height=2.6)


def _add_slopes(report: Report, terms: Sequence[Term], mean: LinearMean, sizes: Array) -> None:
    margins = 1.96 * np.sqrt(mean.spread.diagonal())
    report.table(
        ["", tr("Effect"), tr("95% interval"), tr("Sampled range"), tr("Importance")],
        [
            (
                term.name,
                slope,
                tr("{low} to {high}").format(
                    low=figure(slope - margin), high=figure(slope + margin)
                ),
                _range_text(term),
                percent(sizes[term.source]),
            )
            for term, slope, margin in zip(terms, mean.slopes.tolist(), margins)
        ],
    )
    report.note(
        tr(
            "An effect is the change in the (transformed) value for one unit of the covariate, or "
            "between two classes, with the others held fixed. It allows for spatial correlation."
        )
    )


def _range_text(term: Term) -> str:
    if term.code is not None:
        return ""
    return tr("{low} to {high}").format(low=figure(term.low), high=figure(term.high))


def _draw_importances(names: list[str], sizes: Array, axes: Any) -> None:
    axes.barh(range(len(names)), 100 * sizes, 0.6, color=BLUE)
    _name_rows(axes, names)
    label(axes, x=tr("Importance") + " (%)")


def _draw_curve(
    samples: Samples, number: int, curve: EffectCurve, limits: tuple[float, float], axes: Any
) -> None:
    name = samples.covariate_names()[number]
    if curve.is_class and (encoding := samples.axes.encoding):
        own = (term.name[len(name) + 2 :] for term in encoding.terms if term.source == number)
        pairs = [each.rpartition(" − ") for each in own]
        classes = [literal(each[:14]) for each in (pairs[0][2], *(pair[0] for pair in pairs))]
        places = np.argsort(sorted(range(len(classes)), key=lambda n: natural_key(classes[n])))
        axes.vlines(places, curve.lower, curve.upper, color=BLUE, linewidth=2)
        axes.scatter(places, curve.means, 20, BLUE)
        axes.set_xticks(places)
        axes.set_xticklabels(classes, rotation=90 * (len("".join(classes)) > 24))
        axes.set_xlim(-0.5, len(classes) - 0.5)
    else:
        seen = samples.covariates[seeded_subset(len(samples), 300)][
            :, samples.covariate_sources() == number
        ]
        if np.ptp(curve.singles, axis=0).max() > 1e-6 * np.ptp(limits):
            axes.plot(curve.values, curve.singles.T, color=GREY, linewidth=0.5, alpha=0.6)
        axes.fill_between(
            curve.values, curve.lower, curve.upper, color=BLUE, alpha=0.22, linewidth=0
        )
        axes.plot(curve.values, curve.means, color=BLUE, linewidth=1.8)
        axes.vlines(seen, 0, 0.035, color=GREY, linewidth=0.5, transform=axes.get_xaxis_transform())
    if np.ptp(limits):
        axes.set_ylim(*limits)
    label(axes, name[:48], y=samples.axes.value[:30])


def _name_rows(axes: Any, names: list[str]) -> None:
    axes.set_yticks(range(len(names)))
    axes.set_yticklabels([literal(name[:40]) for name in names])
    axes.set_ylim(len(names) - 0.5, -0.5)


def draw_intervals(
    names: list[str], values: Array, lower: Array, upper: Array, mark: float | None, axes: Any
) -> None:
    rows = np.arange(len(names))
    axes.hlines(rows, lower, upper, color=BLUE, linewidth=2)
    axes.scatter(values, rows, 25, BLUE)
    if mark is not None:
        axes.axvline(mark, color=GREY, linewidth=1)
    _name_rows(axes, names)
    label(axes)
