"""The step that keeps those of many covariates that improve the held-out predictions."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import fdtrc

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..fitting.trial import TRIAL
from ..fitting.variogram import fit_variogram
from ..kriging.all_points import Factored
from ..kriging.drift import Drift, Trend
from ..kriging.pseudo_values import with_pseudo_values
from ..kriging.system import Table
from ..results.decisions import Decisions
from ..results.model import Explanation, Model
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.linalg import lstsq
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .depth_trials import borehole_means, vary_down_boreholes
from .step import Memo, Step, Wrapper
from .transform import Transformed

# One factorisation of so many samples takes a tenth of a second, and shows any effect that matters.
_MOST_TRIED = 2000
# The set of promising covariates has nearly always settled by the third fit of the variogram.
_MOST_FITS = 3
#: The chance that one covariate which is noise looks promising, and that any such is kept.
_CHANCE, _OVERALL_CHANCE = 0.05, 0.02


@dataclass(frozen=True, eq=False)
class ChoosingCovariates(Step):
    """Keep those of several covariates that improve the held-out predictions by more than chance.

    Parameters
    ----------
    method : Method
        If it has a transform, the covariates are judged on the scale that suits the values alone.
    degree : int
        The degree of the polynomial trend beside which they are judged.
    kept : tuple of str, optional
        The names of those to keep, such as an earlier run chose. If some of these are not among
        the covariates, all are kept.

    Examples
    --------
    >>> from warpkrige.core import Kriging
    >>> random = np.random.default_rng(0)
    >>> coords, both = random.uniform(0, 100, (60, 2)), random.normal(size=(60, 2))
    >>> samples = Samples(coords, np.sin(coords[:, 0] / 20) + both[:, 1], both)
    >>> ChoosingCovariates(Kriging()).fit(samples).decisions.covariates
    ('2',)
    """

    degree: int = 0
    kept: tuple[str, ...] | None = None
    _numbers: list[int] | None = None
    _offered: tuple[str, ...] = ()
    _memo: Memo = field(default_factory=Memo, repr=False)
    _SHARES = (0.15, 0.0)

    def has_choice(self, samples: Samples) -> bool:
        """Return whether fitting to these samples would choose among their covariates."""
        is_open = self.kept is None and self._numbers is None
        return is_open and len(samples.covariate_names()) > 1

    def decided(self, samples: Samples, progress: Progress) -> Step:
        names = samples.covariate_names()
        if self._numbers is not None or len(names) < 2:
            return self
        if self.kept is not None:
            is_among = set(self.kept) <= set(names)
            numbers = [n for n, name in enumerate(names) if name in self.kept or not is_among]
        elif samples.has_times and not _are_fixed(Observations.of(samples)):
            progress.info(tr("Covariates that change through time are all kept."))
            return replace(self, _numbers=list(range(len(names))))
        elif samples.has_depths and vary_down_boreholes(samples):
            progress.info(tr("Covariates that change with depth are all kept."))
            return replace(self, _numbers=list(range(len(names))))
        else:
            scale = self.find(Transformed)
            settings = self.degree, scale and (scale.transform, scale.offset, scale.ties)
            numbers = self._memo.of(samples, settings, lambda: self._choose(samples, progress))
        step = replace(self, _numbers=numbers, _offered=names)
        progress.info(step.decisions.covariates_text())
        return step

    def applied(self, samples: Samples) -> Samples:
        return samples.with_covariates(self._numbers or []) if self._offered else samples

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        if not self._offered:
            return model
        columns = np.isin(samples.covariate_sources(), self._numbers or [])
        return _NarrowedModel(model, model.samples, columns, self.recorded(model.decisions))

    def recorded(self, decisions: Decisions) -> Decisions:
        if not self._offered:
            return decisions
        numbers = self._numbers or []
        return replace(
            decisions,
            covariates=tuple(self._offered[number] for number in numbers),
            dropped_covariates=tuple(e for n, e in enumerate(self._offered) if n not in numbers),
            covariate_numbers=tuple(numbers),
            chose_covariates=self.kept is None,
        )

    def _choose(self, samples: Samples, progress: Progress) -> list[int]:
        """Stations and boreholes are judged by their means, and stations without a transform."""
        if samples.has_times:
            samples = Observations.of(samples).station_means()
        elif scale := self.find(Transformed):
            transform = scale.chosen(samples.with_covariates([]), progress.part(0, 0.3))[0]
            samples = transform.samples(samples)
        samples = borehole_means(samples) if samples.has_depths else samples
        selection = _Selection(samples.covariate_sources(), Trend(self.degree))
        return selection.choose(samples, progress.part(0.3, 1))


def _are_fixed(data: Observations) -> bool:
    return np.allclose(data.station_means().covariates[data.place], data.covariates)


@dataclass(frozen=True, eq=False)
class _NarrowedModel(Wrapper):
    """It takes sites with all the offered covariates, or with only the kept `columns`."""

    columns: Array
    record: Decisions

    @property
    def decisions(self) -> Decisions:
        return self.record

    def with_own_covariates(self, sites: Sites) -> Sites:
        if sites.covariates.shape[1] != len(self.columns):
            return sites
        return replace(sites, covariates=sites.covariates[:, self.columns])

    def predict(self, sites: Sites) -> Prediction:
        return self.model.predict(self.with_own_covariates(sites))

    def predict_mean(self, sites: Sites) -> Prediction:
        return self.model.predict_mean(self.with_own_covariates(sites))

    def explain(self, site: Sites) -> Explanation:
        return self.model.explain(self.with_own_covariates(site))


@dataclass(frozen=True, eq=False)
class _Selection:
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
