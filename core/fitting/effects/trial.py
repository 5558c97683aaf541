"""Choose the covariates of a nonlinear effect, and judge it beside a linear drift."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln

from ...covariance.covariates import BackgroundCovariance, CovariateStructure
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .likelihood import EffectFit, EffectLikelihood
from .table import BLOCK, EffectTable

#: With fewer places, no gain from a curve could be told from chance.
FEWEST_FOR_CURVES = 20
# The lengths are fitted to so many rows at most. The effect itself then uses many more.
_MOST_FITTED = 4 * BLOCK
# Of very many covariates, only those with the largest weights are candidates for a short list.
_MOST_LISTED = 32
# About the chance that any covariate of noise stays on the short list.
_CHANCE = 0.1
# A covariate with so many times the support that chance asks for is not worth another fit.
_BEYOND_DOUBT = 4
# Halving those candidates takes five rounds, and a few more drop one each.
_MOST_ROUNDS = 12
#: In standard errors. Chance alone gives such a gain one time in ten.
LEAST_GAIN = 1.28


@dataclass(frozen=True, eq=False)
class EffectTrial:
    """The structure of the covariates that have these `numbers`, and how it did when held out.

    `gain` is its lead over the linear drift in the log density of held-out places. Of that, its
    having been fitted to those places explains `optimism`, and `error` is the standard error.
    `ratio` is its held-out RMSE over the linear drift's, which is NaN without measured values.
    `is_needed` says that the linear drift is unsafe on these data, whatever the trial shows.
    """

    numbers: Array
    structure: CovariateStructure
    background: BackgroundCovariance
    gain: float
    optimism: float
    error: float
    ratio: float
    is_needed: bool = False

    @classmethod
    def of(
        cls,
        table: EffectTable,
        linear: list[int],
        selects: bool,
        progress: Progress,
        blocks: list[Array] | None = None,
    ) -> EffectTrial:
        """Fit all the covariates and, if it `selects`, a short list. `linear` are the rival's."""
        blocks, stages = blocks or table.blocks(_MOST_FITTED), progress.split(3, 5 * selects, 1)
        likelihood = EffectLikelihood(table, blocks)
        best = _CovariateList.of(np.arange(table.count), table.count, likelihood, stages[0])
        if selects:
            best = min(
                best, _short_list(table, blocks, best, stages[1]), key=lambda each: each.loss
            )
        # The rival keeps the structure in the place alone, so that only covariates can gain.
        rival = EffectLikelihood(table.narrowed(np.arange(0)), blocks, table.drift(linear))
        own, errors = best.likelihood.held_out(best.fit)
        other, rivals_errors = rival.held_out(rival.best(stages[2]))
        rows = np.concatenate(blocks)
        gains, is_measured = (
            np.bincount(table.place[rows], own - other),
            table.samples.sides[rows] == 0,
        )
        squares = [np.sum(each[is_measured] ** 2) for each in (errors, rivals_errors)]
        return cls(
            best.numbers,
            best.fit.structure,
            best.fit.background,
            float(gains.sum()),
            best.freedom,
            float(np.linalg.norm(gains)),
            float(np.sqrt(squares[0] / squares[1])) if squares[1] else np.nan,
        )

    @property
    def gains(self) -> bool:
        """Whether it predicts held-out places better than fitting and chance explain."""
        return self.gain - self.optimism > LEAST_GAIN * self.error


@dataclass(frozen=True, eq=False)
class _CovariateList:
    """`loss` is minus the log evidence by Laplace's method, with the chance of such a list.

    `freedom` is the effective number of weights that were fitted.
    """

    numbers: Array
    likelihood: EffectLikelihood
    fit: EffectFit
    loss: float
    freedom: float

    @classmethod
    def of(
        cls,
        numbers: Array,
        offered: int,
        likelihood: EffectLikelihood,
        progress: Progress,
        start: Array | None = None,
    ) -> _CovariateList:
        fit = likelihood.best(progress, start)
        told = likelihood.information(fit)
        loss = fit.loss + np.log1p(told).sum() / 2 + _log_subsets(offered, len(numbers))
        return cls(numbers, likelihood, fit, float(loss), float(np.sum(told / (1 + told))))


def _short_list(
    table: EffectTable, blocks: list[Array], found: _CovariateList, progress: Progress
) -> _CovariateList:
    """Drop the covariates that noise could replace, at most half at a time, and fit again.

    Two that stand in for each other both look idle until one has gone. That test flatters them,
    since it fits nothing again. So the weakest then go one by one, while the evidence grows.
    """
    for stage in progress.split(*0.6 ** np.arange(_MOST_ROUNDS)):
        if len(found.numbers) == 1:
            break
        tried = np.argsort(-found.fit.structure.weights[:-1], kind="stable")[:_MOST_LISTED]
        supports = found.likelihood.supports(found.fit, tried, stage)
        supported = np.count_nonzero(supports > np.log(table.count / _CHANCE))
        count = max(supported, -(-len(tried) // 2))
        is_last_try = count == len(found.numbers)
        if is_last_try and supports.min() > _BEYOND_DOUBT * np.log(table.count / _CHANCE):
            break
        kept = np.sort(tried[np.argsort(-supports, kind="stable")[: count - is_last_try]])
        numbers, start = found.numbers[kept], found.likelihood.start_for(found.fit, kept)
        likelihood = EffectLikelihood(table.narrowed(numbers), blocks)
        shorter = _CovariateList.of(numbers, table.count, likelihood, stage, start)
        if is_last_try and shorter.loss > found.loss:
            break
        found = shorter
    return found


def _log_subsets(count: int, size: int) -> float:
    """Return the logarithm of the number of ways to choose so many of `count` covariates."""
    return float(gammaln(count + 1) - gammaln(size + 1) - gammaln(count - size + 1))
