"""What was chosen for a map and why, and the words in which a paper would say it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.data.frame import Frame
from ...core.fitting.choosing import VariogramFit
from ...core.kriging.drift import Trend
from ...core.kriging.support import Support
from ...core.methods.kriging import KrigingModel
from ...core.methods.treatment import LEAST_GAIN, TransformChoice, Treatment
from ...core.results.response import Response
from ...core.runtime.text import figure, fixed, listing, tr
from .document import Report, percent
from .variogram import axes_text, describe, shapes_text

#: The matter, the choice, and the reason.
Decision = tuple[str, str, str]


@dataclass(frozen=True)
class Account:
    """`sentences` cite by the keys of `methods.REFERENCES`."""

    decisions: list[Decision] = field(default_factory=list)
    sentences: list[str] = field(default_factory=list)

    def __add__(self, other: Account) -> Account:
        return Account(self.decisions + other.decisions, self.sentences + other.sentences)


def add_decisions(report: Report, decisions: list[Decision]) -> None:
    report.heading(tr("What was chosen, and why"))
    report.table([], decisions, is_prose=True)


def transform_reason(choice: TransformChoice) -> str:
    means = choice.scores
    scores = [f"{figure(mean)} ({each.describe()})" for each, mean in zip(choice.candidates, means)]
    return tr(
        "In a quick trial, the leave-one-out CRPS was: {scores}. A transform must gain {gain}."
    ).format(scores="; ".join(scores), gain=percent(LEAST_GAIN, 1))


def transform_message(choice: TransformChoice) -> str:
    chosen = tr("Transform: {transform}.").format(transform=choice.best.describe())
    return f"{chosen} {transform_reason(choice)}"


def treated(method: Account, response: Response, treatment: Treatment) -> Account:
    """A method's account, between those of its transform and of its intervals."""
    transform, summary = response.transform, treatment.summary
    reason = transform_reason(treatment.choice) if treatment.choice else tr("As given.")
    before = Account([(tr("Transform"), transform.describe(), reason)])
    before.sentences.append(
        tr("We analysed {field} at {count} points.").format(
            field=response.field, count=len(treatment.measured)
        )
    )
    if treatment.choice:
        before.sentences.append(
            tr(
                "We compared no transform, the square root and the logarithm by their "
                "leave-one-out continuous ranked probability score (Gneiting and Raftery 2007)."
            )
        )
    if not transform.is_identity:
        before.sentences.append(
            tr(
                "The values were transformed ({transform}), and the results were transformed back "
                "as means and quantiles (Cressie 1993)."
            ).format(transform=transform.describe())
        )
    elif treatment.choice:
        before.sentences.append(tr("The values were left untransformed."))
    return before + method + _intervals(treatment.calibrates, summary.minimum)


def _intervals(is_calibrated: bool, lowest: float) -> Account:
    found = Account()
    if is_calibrated:
        found.decisions.append(
            (
                tr("Intervals"),
                tr("calibrated"),
                tr(
                    "Real data are rougher in some places, and at some levels, than in others. The "
                    "errors nearby and at like estimates scale the variance."
                ),
            )
        )
        found.sentences.append(
            tr(
                "Kriging variances were multiplied by smooth local means of the squared "
                "standardised leave-one-out errors, in space and by level of the estimate."
            )
        )
    else:
        found.decisions.append((tr("Intervals"), tr("not calibrated"), tr("As given.")))
    if np.isfinite(lowest):
        reason = tr("No value is lower.")
        found.decisions.append((tr("Lowest possible value"), figure(lowest), reason))
        found.sentences.append(
            tr("Estimates and bounds were cut off at {value}.").format(value=figure(lowest))
        )
    return found


def variogram_account(fit: VariogramFit, frame: Frame) -> Account:
    model = fit.variogram
    if not fit.candidates:
        return Account(
            [(tr("Variogram"), describe(model, frame), tr("As given."))],
            [tr("The variogram was given: {model}.").format(model=describe(model, frame))],
        )
    if fit.criterion == "reml":
        text = tr(
            "The variogram was fitted by restricted maximum likelihood (Patterson and Thompson "
            "1971): {model}."
        )
    else:
        text = tr("The variogram was fitted by weighted least squares (Cressie 1993): {model}.")
    axes = axes_text(model, frame) if model.anisotropy.ratio < 1 else tr("none")
    decisions = [
        (tr("Shape"), shapes_text(model), _shape_reason(fit)),
        (tr("Anisotropy"), axes, _anisotropy_reason(fit)),
    ]
    return Account(decisions, [text.format(model=describe(model, frame))])


def _shape_reason(fit: VariogramFit) -> str:
    shapes = {shapes_text(each.variogram) for each in fit.candidates}
    if len(shapes) == 1:
        return tr("As given.")
    if fit.criterion == "reml" and shapes_text(fit.variogram) == shapes_text(
        fit.candidates[0].variogram
    ):
        return tr("It is the safest, and no other shape fits clearly better.")
    return tr("It fits best, of {count} that were tried.").format(count=len(shapes))


def _anisotropy_reason(fit: VariogramFit) -> str:
    losses = [
        [each.loss for each in fit.candidates if (each.variogram.anisotropy.ratio < 1) == is_turned]
        for is_turned in (False, True)
    ]
    if not all(losses):
        return tr("It was given, or these points cannot show a direction.")
    gain = fixed(max(min(losses[0]) - min(losses[1]), 0), 1)
    if fit.variogram.anisotropy.ratio < 1:
        text = tr("It gains {gain} in log-likelihood, which is more than chance would give.")
    else:
        text = tr(
            "It would gain {gain} in log-likelihood, which chance or a few extreme values explain."
        )
    return text.format(gain=gain)


def kriging_account(model: KrigingModel, response: Response) -> Account:
    """Of the drift, the neighbourhood and the support."""
    if model.neighbours:
        near = tr("the nearest {count} points").format(count=model.neighbours)
    elif model.method.radius:
        near = tr("the points within {radius}").format(
            radius=response.frame.setting_text(model.method.radius)
        )
    elif model.is_seamless:
        near = tr("all the points, the distant ones as means of groups")
    else:
        near = tr("all the points")
    text = tr("Estimates were made by {kind} (Cressie 1993) from {neighbourhood}.")
    sentence = text.format(kind=drift_text(model.method.trend, response), neighbourhood=near)
    return Account([], [sentence]) + support_account(model.method.support, response.frame)


def drift_text(trend: Trend, response: Response) -> str:
    terms = {1: [tr("a linear trend")], 2: [tr("a quadratic trend")]}.get(trend.degree, [])
    if terms or response.covariates:
        names = listing([*terms, *response.covariates], 20)
        return tr("universal kriging on {terms}").format(terms=names)
    return tr("ordinary kriging") if trend.known_mean is None else tr("simple kriging")


def support_account(support: Support, frame: Frame) -> Account:
    sentences = []
    if support.block_size:
        side = frame.setting_text(support.block_size)
        sentences.append(tr("They are means over squares of side {side}.").format(side=side))
    if support.error_share:
        text = tr("{share} of the nugget was filtered out as measurement error.")
        sentences.append(text.format(share=percent(support.error_share)))
    return Account([], sentences)
