"""Choose the covariates of a linear drift, one at a time."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import fdtrc

from ..covariance.variogram import Variogram
from ..data.samples import Samples
from ..kriging.all_points import Factored
from ..kriging.drift import Drift, Trend
from ..kriging.pseudo_values import with_pseudo_values
from ..kriging.system import Table
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.linalg import lstsq
from ..runtime.progress import SILENT, Progress
from .trial import TRIAL
from .variogram import fit_variogram

# One factorisation of so many samples takes a tenth of a second, and shows any effect that matters.
_MOST_TRIED = 2000
# The set of promising covariates has nearly always settled by the third fit of the variogram.
_MOST_FITS = 3
#: The chance that one covariate which is noise looks promising, and that any such is kept.
_CHANCE, _OVERALL_CHANCE = 0.05, 0.02


@dataclass(frozen=True, eq=False)
class Stepwise:
    """A stepwise search. `sources` gives the covariate that each column belongs to."""

    sources: Array
    trend: Trend

    def choose(self, samples: Samples, progress: Progress = SILENT) -> list[int]:
        """Return the numbers of the covariates that help.

        Covariates enter one at a time, while their generalised least-squares F test beats chance
        and the leave-one-out error falls. A variogram fitted without a smooth covariate absorbs
        its effect, so it is first fitted again with all that look promising.
        """
        samples, promising = samples.take(seeded_subset(len(samples), _MOST_TRIED)), list[int]()
        variogram, judged = None, samples
        for stage in progress.split(*[1] * _MOST_FITS):
            try:
                trial = self.narrowed(samples, promising)
                variogram = fit_variogram(trial, TRIAL, self.trend, stage.quiet()).variogram
            except InputError:
                break
            if samples.censoring is not None:
                pseudo = with_pseudo_values(trial, variogram, self.trend, stage.background())
                judged = replace(pseudo, covariates=samples.covariates)
            before, promising = promising, self._stepwise(judged, variogram, _CHANCE, stage)
            if set(promising) == set(before):
                break
        if variogram is None:
            return []
        level = _OVERALL_CHANCE / len(np.unique(self.sources))
        return sorted(self._stepwise(judged, variogram, level, progress.background()))

    def narrowed(self, samples: Samples, kept: list[int]) -> Samples:
        """Return the samples with the columns of these covariates alone."""
        return replace(samples, covariates=samples.covariates[:, np.isin(self.sources, kept)])

    def _stepwise(
        self, samples: Samples, variogram: Variogram, level: float, progress: Progress
    ) -> list[int]:
        bare = self.narrowed(samples, [])
        fixed = Drift.of(self.trend, bare).columns(bare)
        spread = samples.covariates.std(axis=0)
        scaled = (samples.covariates - samples.covariates.mean(axis=0)) / np.where(
            spread > 0, spread, 1
        )
        factored = Factored.of(
            variogram, Table(samples.coords, np.hstack([fixed, scaled]), samples.errors)
        )
        offered, rows = np.unique(self.sources).tolist(), seeded_subset(len(samples), 500)

        def whitened(kept: list[int]) -> Array:
            return factored.whitened[
                :, np.append(np.ones(fixed.shape[1], bool), np.isin(self.sources, kept))
            ]

        def fit(kept: list[int]) -> tuple[float, int]:
            white = whitened(kept)
            coefficients, _, rank, _ = lstsq(white[:, 1:], white[:, 0], rcond=1e-7)
            return float(np.sum((white[:, 0] - white[:, 1:] @ coefficients) ** 2)), int(rank)

        def chance(others: list[int], source: int) -> tuple[float, float]:
            (before, fewer), (after, more) = fit(others), fit([*others, source])
            freedom = len(samples) - more
            if more == fewer or freedom < 2 * more:
                return 1.0, after
            # Pseudo-values lie nearer their estimates than their errors say, and give no scale.
            scale = max(after / freedom, 1e-300) if samples.imputations is None else 1.0
            ratio = max(before - after, 0) / (more - fewer) / scale
            return float(fdtrc(more - fewer, freedom, ratio)), after

        def error(kept: list[int]) -> float:
            errors, variances = Factored(factored.factor, whitened(kept)).leave_one_out(rows)
            return float(np.mean(errors**2 / (1 if samples.imputations is None else variances)))

        kept: list[int] = []
        while left := [each for each in offered if each not in kept]:
            progress.check()
            best = min(left, key=lambda each: chance(kept, each))
            if chance(kept, best)[0] > level or error([*kept, best]) >= error(kept):
                break
            kept.append(best)
        for source in list(kept):
            others = [each for each in kept if each != source]
            if chance(others, source)[0] > _CHANCE:
                kept = others
        return kept
