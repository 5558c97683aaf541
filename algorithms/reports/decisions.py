"""What was chosen for a map and why, and the words in which a paper would say it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...core.data.depth.boreholes import borehole_labels
from ...core.data.frame import Frame
from ...core.fitting.choosing import VariogramFit
from ...core.kriging.drift import Trend
from ...core.kriging.support import Support
from ...core.methods.kriging import KrigingModel
from ...core.procedure.each_time import EachTimeModel
from ...core.results.decisions import Decisions
from ...core.results.model import Model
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


def with_steps(method: Account, model: Model) -> Account:
    """Put a method's account between those of the steps before it and after it."""
    decisions, samples = model.decisions, model.samples
    if samples.has_times:
        data, text = (
            model.observations,
            tr("We analysed {field} at {count} places and {times} times."),
        )
        first = text.format(field=samples.axes.value, count=len(data.places), times=len(data.steps))
    elif samples.has_depths:
        text, count = (
            tr("We analysed {field} in {count} samples from {boreholes} boreholes."),
            len(samples),
        )
        first = text.format(
            field=samples.axes.value, count=count, boreholes=borehole_labels(samples).max() + 1
        )
    else:
        text = tr("We analysed {field} at {count} points.")
        first = text.format(field=samples.axes.value, count=len(samples))
    noise = (
        [] if samples.errors is None else [tr("Each value's measurement error was allowed for.")]
    )
    before = (
        Account([], [first, *noise])
        + _barriers(decisions)
        + _covariates(decisions)
        + _effects(decisions)
        + _transform(decisions)
    )
    return before + _limits(decisions) + _series(model) + method + _intervals(model)


def _barriers(decisions: Decisions) -> Account:
    if not (barriers := decisions.barriers):
        return Account()
    ways = [tr("within the mask")] * bool(barriers.within)
    ways += [tr("around the barriers")] * bool(barriers.shapes)
    chosen = decisions.strength_text()
    sentence = tr(
        "Distances were measured {ways}. For that, each place was given further coordinates that "
        "jump across a barrier by about the way around it, and are harmonic elsewhere."
    ).format(ways=listing(ways))
    decision = tr("Distances"), listing(ways), chosen or tr("As given.")
    return Account([decision], [sentence, *filter(None, [chosen])])


def _covariates(decisions: Decisions) -> Account:
    if not decisions.chose_covariates:
        return Account()
    kept, dropped = (
        listing(names, 30) or tr("none")
        for names in (decisions.covariates, decisions.dropped_covariates)
    )
    reason = tr("These did not improve the held-out predictions: {names}.").format(names=dropped)
    sentence = tr("Covariates were kept where they improved the leave-one-out predictions.")
    if decisions.is_nonlinear:
        sentence = tr("Covariates were kept unless noise in their place was about as likely.")
    return Account([(tr("Covariates"), kept, reason)], [sentence])


def _effects(decisions: Decisions) -> Account:
    if not decisions.effect_trial:
        return Account()
    if not decisions.is_nonlinear:
        return Account([(tr("Effects"), tr("straight lines"), decisions.effects_reason())])
    sentence = tr(
        "The effect of {names} was a random function with a Matérn covariance among the "
        "covariates, whose lengths were fitted by likelihood (Rasmussen and Williams 2006). The "
        "variogram describes what that effect leaves."
    ).format(names=listing(decisions.covariates, 20))
    reason = decisions.effects_reason()
    is_chosen = decisions.effect_trial.gains or decisions.effect_trial.is_needed
    reason = reason if is_chosen else f"{tr('As given.')} {reason}"
    return Account([(tr("Effects"), tr("any shape"), reason)], [sentence])


def _transform(decisions: Decisions) -> Account:
    transform, choice = decisions.transform, decisions.transform_choice
    reason = choice.reason() if choice else tr("As given.")
    if transform.is_presence:
        reason = tr("There are only two values.")
    found = Account([(tr("Transform"), transform.describe(), reason)])
    if choice and len(choice.candidates) > 1:
        text = tr("We compared these transforms by their likelihood (Box and Cox 1964): {names}.")
        names = "; ".join(each.describe() for each in choice.candidates)
        found.sentences.append(text.format(names=names))
    if transform.kind != "none":
        found.sentences.append(
            tr(
                "The values were transformed ({transform}), and the results were transformed back "
                "as means and quantiles (Cressie 1993)."
            ).format(transform=transform.describe())
        )
    elif choice:
        found.sentences.append(tr("The values were left untransformed."))
    return found


def _limits(decisions: Decisions) -> Account:
    if not any(decisions.limits):
        return Account()
    sentence = tr(
        "They were treated as censored values of a normal field, whose variogram and distribution "
        "were found by expectation propagation (Minka 2001)."
    )
    reason = decisions.ties_text() or tr("Any number in place of a limit would bias the map.")
    said = [decisions.ties_text(), decisions.limits_text(), sentence]
    return Account([(tr("Limits"), decisions.limits_text(), reason)], list(filter(None, said)))


def _series(model: Model) -> Account:
    found, decisions = Account(), model.decisions
    if decisions.cycle:
        periods = listing(
            [model.samples.axes.time.duration_text(p) for p in decisions.cycle.periods]
        )
        reason = tr("One half of the record predicts them in the other, or the model has them.")
        text = tr("Cycles are taken out before kriging, and put back after it: {periods}.")
        found += Account([(tr("Cycles"), periods, reason)], [text.format(periods=periods)])
    return found


def _intervals(model: Model) -> Account:
    if model.decisions.is_calibrated:
        reason = tr(
            "Real data are rougher in some places, and at some levels, than in others. The "
            "errors nearby and at like estimates scale the variance."
        )
        sentence = tr(
            "Kriging variances were multiplied by smooth local means of the squared "
            "standardised leave-one-out errors, in space and by level of the estimate."
        )
        found = Account([(tr("Intervals"), tr("calibrated"), reason)], [sentence])
        if model.samples.has_times and not isinstance(model.innermost, EachTimeModel):
            found.sentences.append(tr("The errors of each time gave a further factor."))
        if model.samples.has_depths:
            found.sentences.append(tr("The errors at each depth gave a further factor."))
        if name := model.decisions.calibrated_along:
            text = tr("The errors at like values of {name} gave a further factor.")
            found.sentences.append(text.format(name=name))
    else:
        reason = tr("That was not asked for, or these data do not allow it.")
        found = Account([(tr("Intervals"), tr("not calibrated"), reason)])
    if np.isfinite(lowest := model.summary.minimum):
        reason = (
            tr("No value is lower.") if np.isfinite(model.decisions.lowest) else tr("As given.")
        )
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
    if fit.is_averaged:
        text = tr(
            "With so few points, the variogram is the mean of all that they allow, weighted by "
            "restricted likelihood (Patterson and Thompson 1971): {model}."
        )
    elif fit.criterion == "reml":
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
        text = tr("It would gain {gain} in log-likelihood, which chance explains.")
    return text.format(gain=gain)


def kriging_account(model: KrigingModel, response: Response) -> Account:
    """Describe a kriging model's drift, neighbourhood and support."""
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
    exact = [tr("The map was made to pass through every point.")] * model.method.exact
    return Account([], [sentence, *exact]) + support_account(model.method.support, response.frame)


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
        sentences.append(
            tr("The estimates are means over squares of side {side}.").format(side=side)
        )
    if support.error_share:
        text = tr("{share} of the nugget was filtered out as measurement error.")
        sentences.append(text.format(share=percent(support.error_share)))
    return Account([], sentences)
