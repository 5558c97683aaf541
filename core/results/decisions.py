"""The record of what was decided for a model. Logs and reports are written from it alone."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.special import softmax

from ..barriers.shapes import Barriers
from ..fitting.cycles import Cycle
from ..fitting.effects.trial import EffectTrial
from ..runtime.arrays import Array
from ..runtime.text import figure, fixed, listing, tr
from .transforms import Transform

# How far each kind of transform is preferred before the data are seen. None has over half, so it is
# kept where the data cannot tell.
_PREFERENCES = {"none": 0.52, "sqrt": 0.34, "boxcox": 0.07, "log": 0.07, "logit": 0.34}
_PREFERENCES["reflected"] = _PREFERENCES["log"]
# A transform that is too strong makes a map's bounds balloon, which costs more than one that is too
# weak. So against those preferences, the likelihood counts as that of half the samples.
_TRUST = 0.5
# A less probable transform would get no realisation among a hundred.
_PLAUSIBLE = 0.005


@dataclass(frozen=True, eq=False)
class TransformChoice:
    """The trial of some transforms, from the one that stretches high values to the strongest.

    `evidence` is the logarithm of each one's likelihood. `left_out` (candidates, rows) is what each
    of the `rows` adds to that.
    """

    candidates: list[Transform]
    evidence: Array
    rows: Array = field(repr=False)
    left_out: Array = field(repr=False)

    @property
    def probabilities(self) -> Array:
        """How probable each candidate is, by its likelihood alone."""
        return softmax(self.evidence)

    @property
    def best(self) -> Transform:
        """The transform of the map. An extreme one must outweigh all the others together."""
        return self.candidates[int(self._medians(self.evidence[:, None])[0])]

    @property
    def others(self) -> tuple[tuple[Transform, float], ...]:
        """The other candidates that are probable enough to move an interval, with how probable."""
        pairs = zip(self.candidates, self.probabilities.round(3).tolist())
        return tuple((each, p) for each, p in pairs if each != self.best and p >= _PLAUSIBLE)

    def by_the_others(self) -> dict[Transform, Array]:
        """Return the rows without which another transform than the best would be chosen."""
        winners = self._medians(self.evidence[:, None] - self.left_out)
        found = {self.candidates[n]: self.rows[winners == n] for n in np.unique(winners).tolist()}
        return {transform: rows for transform, rows in found.items() if transform != self.best}

    def reason(self) -> str:
        """Return the probabilities as a sentence."""
        pairs = zip(self.candidates, self.probabilities)
        shares = "; ".join(f"{round(100 * p)}% ({each.describe()})" for each, p in pairs)
        text = tr("By their likelihood, the transforms have these probabilities: {shares}.")
        if self.best == self.candidates[int(self.evidence.argmax())]:
            return text.format(shares=shares)
        return text.format(shares=shares) + " " + tr("A milder one is kept unless it is ruled out.")

    def _medians(self, evidence: Array) -> Array:
        preferences = np.log([[_PREFERENCES[each.kind]] for each in self.candidates])
        weights = softmax(preferences + _TRUST * evidence, axis=0)
        return np.argmax(np.cumsum(weights, axis=0) >= 0.5, axis=0)


@dataclass(frozen=True, eq=False)
class Decisions:
    """What the steps around a method decided. A fitted model has them as `decisions`.

    Attributes
    ----------
    covariates, dropped_covariates : tuple of str
        The names of the covariates that are used, and of those that were offered and are not.
    covariate_numbers : tuple of int or None
        The positions of those that are used among those offered, if there was a selection.
    chose_covariates : bool
        Whether the data chose among the covariates.
    transform : Transform
        The scale on which the method works.
    transform_choice : TransformChoice or None
        The transforms that were tried and their probabilities, if the data chose.
    lowest : float
        Zero if results are kept from being negative because no value is, and else minus infinity.
    cycle : Cycle or None
        The daily or yearly cycle that was taken out of series.
    is_calibrated : bool
        Whether the variances were corrected by held-out errors.
    is_fitted : bool
        Whether the variogram was fitted to these samples, so that its uncertainty is allowed for.
    other_transforms : tuple of pairs
        Each transform that was not chosen but is plausible, with its probability.
    limits : pair of int
        How many samples were only known to lie below a limit, and above one. Ties count too.
    barriers : Barriers or None
        Those that distances are measured around, with the `strength` that was used.
    strength_evidence : tuple of pairs
        Each strength that was tried, with its log-likelihood, if the data chose.
    is_nonlinear : bool
        Whether the covariates are further coordinates, so that their effects have any shape.
    effect_trial : EffectTrial or None
        How that did beside the linear drift on held-out places, if it was tried.
    calibrated_along : str
        The covariate with which the size of the errors changes, if the intervals follow one.

    Examples
    --------
    >>> Decisions(transform=Transform("log")).transform.describe()
    'logarithm'
    """

    covariates: tuple[str, ...] = ()
    dropped_covariates: tuple[str, ...] = ()
    covariate_numbers: tuple[int, ...] | None = None
    chose_covariates: bool = False
    transform: Transform = Transform()
    transform_choice: TransformChoice | None = None
    lowest: float = -np.inf
    cycle: Cycle | None = None
    is_calibrated: bool = False
    is_fitted: bool = False
    other_transforms: tuple[tuple[Transform, float], ...] = field(default=(), repr=False)
    limits: tuple[int, int] = (0, 0)
    barriers: Barriers | None = field(default=None, repr=False)
    strength_evidence: tuple[tuple[float, float], ...] = field(default=(), repr=False)
    is_nonlinear: bool = False
    effect_trial: EffectTrial | None = field(default=None, repr=False)
    calibrated_along: str = ""

    def strength_text(self) -> str:
        """Return sentences that give the barriers' strength as the data chose it, and why."""
        if not (evidence := dict(self.strength_evidence)):
            return ""
        best = max(evidence.values())
        text = tr(
            "The data give the barriers a strength of {strength}, where 1 blocks and 0 has no "
            "effect. That gains {over_none} in log-likelihood over no barriers, and {over_full} "
            "over barriers that block. The strength says how unlike the values are on the two "
            "sides, and not how much water passes."
        )
        return text.format(
            strength=figure(float(self.barriers.strength if self.barriers else 0)),
            over_none=fixed(best - evidence[0], 1),
            over_full=fixed(best - evidence[1], 1),
        )

    def covariates_text(self) -> str:
        """Return a sentence that names the covariates that were kept, and those left out."""
        return tr("Covariates kept: {kept}. Left out, since they do not help: {dropped}.").format(
            kept=listing(self.covariates, 30) or tr("none"),
            dropped=listing(self.dropped_covariates, 30) or tr("none"),
        )

    def effects_text(self) -> str:
        """Return sentences that say whether the covariates' effects are linear, and why."""
        linear = tr("The covariates' effects are straight lines.")
        said = tr("The covariates' effects may bend and interact.") if self.is_nonlinear else linear
        return f"{said} {self.effects_reason()}".strip()

    def effects_reason(self) -> str:
        """Return how effects of any shape did beside straight lines, if they were tried."""
        if not (trial := self.effect_trial):
            return ""
        if trial.is_needed and not trial.gains:
            return tr(
                "With transformed values, the straight line of a covariate that changes with time "
                "would run away at its extremes."
            )
        if not trial.gains:
            return tr("Curves predict held-out places no better than lines, beyond chance.")
        if not trial.ratio < 0.995:
            return tr("Held-out values are clearly likelier under curves than under lines.")
        text = tr("In a trial, curves had a held-out RMSE {share}% below that of lines.")
        return text.format(share=round(100 * (1 - trial.ratio)))

    def transform_text(self) -> str:
        """Return a sentence that names the transform, and says why if it was chosen."""
        text = tr("Transform: {transform}.").format(transform=self.transform.describe())
        return f"{text} {self.transform_choice.reason()}" if self.transform_choice else text

    def limits_text(self) -> str:
        """Return sentences that count the values that are only limits."""
        texts = (
            tr("{count} values are only known to lie below a limit."),
            tr("{count} values are only known to lie above a limit."),
        )
        return " ".join(text.format(count=n) for text, n in zip(texts, self.limits) if n)

    def ties_text(self) -> str:
        """Return sentences that say how tied values are modelled, or nothing if they are not."""
        floor, ceiling = self.transform.floor, self.transform.ceiling
        if floor and ceiling and self.transform.is_presence:
            if (floor.value, ceiling.value) == (0, 1):
                return tr("Every value is 0 or 1, so the estimate is the probability of a 1.")
            return tr(
                "Every value is {lowest} or {highest}, so the estimate weighs these two by their "
                "probabilities."
            ).format(lowest=figure(floor.value), highest=figure(ceiling.value))
        below = tr(
            "A value of {value} is taken to mean 'below {limit}'. So the model gives each place "
            "the probability that its value is {value}, and an amount for when it is not."
        )
        above = tr(
            "A value of {value} is taken to mean 'above {limit}'. So the model gives each place "
            "the probability that its value is {value}, and no result is higher."
        )
        return " ".join(
            text.format(value=figure(tie.value), limit=figure(tie.limit))
            for text, tie in ((below, floor), (above, ceiling))
            if tie and tie.value != tie.limit
        )
