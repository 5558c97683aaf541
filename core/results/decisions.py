"""The record of what was decided for a model. Logs and reports are written from it alone."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..fitting.cycles import Cycle
from ..runtime.arrays import Array
from ..runtime.text import figure, listing, tr
from .transforms import Transform

#: A transform complicates the model, so it must lower the CRPS by this share.
LEAST_GAIN = 0.005
#: The loss of a transform that could not be fitted. It is finite, so that it can be subtracted.
FAILED = 1e290


@dataclass(frozen=True, eq=False)
class TransformChoice:
    """The trial of some transforms, of which the first is none.

    `losses` (candidates, rows) is the CRPS, in the data's units, of predicting each of the `rows`.
    """

    candidates: list[Transform]
    rows: Array = field(repr=False)
    losses: Array = field(repr=False)

    @property
    def best(self) -> Transform:
        """The transform that all the rows together choose."""
        return self.candidates[int(self._winners(self.losses.sum(axis=1, keepdims=True))[0])]

    @property
    def scores(self) -> Array:
        """Each candidate's mean loss, which is infinite if it could not be fitted."""
        return np.where(self.losses.max(axis=1) < FAILED, self.losses.mean(axis=1), np.inf)

    @property
    def compared(self) -> list[Transform]:
        """The candidates that could be fitted."""
        return [each for each, loss in zip(self.candidates, self.scores) if np.isfinite(loss)]

    def by_the_others(self) -> dict[Transform, Array]:
        """Return the rows without which another transform than the best would be chosen."""
        winners = self._winners(self.losses.sum(axis=1, keepdims=True) - self.losses)
        found = {self.candidates[n]: self.rows[winners == n] for n in np.unique(winners).tolist()}
        return {transform: rows for transform, rows in found.items() if transform != self.best}

    def reason(self) -> str:
        """Return the scores as a sentence."""
        scores = [f"{figure(s)} ({t.describe()})" for t, s in zip(self.candidates, self.scores)]
        return tr(
            "In a quick trial, the leave-one-out CRPS was: {scores}. A transform must gain {gain}."
        ).format(scores="; ".join(scores), gain=f"{figure(100 * LEAST_GAIN)}%")

    @staticmethod
    def _winners(totals: Array) -> Array:
        return np.vstack([totals[:1] * (1 - LEAST_GAIN), totals[1:]]).argmin(axis=0)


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
        The transforms that were tried and their scores, if the data chose.
    lowest : float
        Zero if results are kept from being negative because no value is, and else minus infinity.
    cycle : Cycle or None
        The daily or yearly cycle that was taken out of series.
    is_calibrated : bool
        Whether the variances were corrected by held-out errors.
    dry_level : float or None
        A time at which every station has this value, such as no rain, is mapped as that value.
    dry_steps : int
        How many of the samples' times are such.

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
    dry_level: float | None = None
    dry_steps: int = 0

    def covariates_text(self) -> str:
        """Return a sentence that names the covariates that were kept, and those left out."""
        return tr("Covariates kept: {kept}. Left out, since they do not help: {dropped}.").format(
            kept=listing(self.covariates, 30) or tr("none"),
            dropped=listing(self.dropped_covariates, 30) or tr("none"),
        )

    def transform_text(self) -> str:
        """Return a sentence that names the transform, and says why if it was chosen."""
        text = tr("Transform: {transform}.").format(transform=self.transform.describe())
        return f"{text} {self.transform_choice.reason()}" if self.transform_choice else text

    def dry_text(self) -> str:
        """Return a sentence that counts the dry times."""
        text = tr("At {count} times every station had {value}, and so has the whole map.")
        return text.format(count=self.dry_steps, value=figure(self.dry_level or 0))
