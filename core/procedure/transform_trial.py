"""The trial that chooses a transform: by the likelihood of the values in the data's own units.

That is the likelihood of the transformed values under a fitted variogram, times the transform's
derivative at each measured value. A limit adds the probability of lying beyond it. The samples are
divided into independent blocks, which for series are single times.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..data.samples import BELOW, Samples
from ..data.series.observations import Observations, merge_repeated
from ..fitting.censored import CensoredLikelihood
from ..fitting.choosing import VariogramFit, best_fit
from ..fitting.likelihood import Blocks, RestrictedLikelihood
from ..fitting.specification import Scales, StructureSpec, VariogramSpec
from ..fitting.trial import TRIAL
from ..kriging.drift import Drift, Trend
from ..kriging.marginal import CensoredNormal
from ..kriging.system import Table
from ..results.decisions import TransformChoice
from ..results.ties import Tie
from ..results.transforms import Transform
from ..runtime.arrays import (
    Array,
    compact_batches,
    diameter,
    seeded_subset,
    typical_spacing,
    unlifted,
)
from ..runtime.parallel import in_threads, interruptible
from ..runtime.progress import SILENT, Progress
from .depth_trials import depth_evidence

# These sizes keep the trial of each candidate to a few hundredths of a second.
_MOST_POINTS, _BLOCK, _MOST_TIMES = 640, 80, 40
# A field that leaves an exponential variogram less than this share of nugget may be smoother than
# it. A rough shape would then choose the transform that evens out its slopes.
_NO_NUGGET, _SMOOTH = 0.01, replace(TRIAL, structures=(StructureSpec("matern", smoothness=2.5),))
# In log-likelihood: what a bound that was estimated from the same values may gain by chance.
_ESTIMATED_BOUND = 3.0
#: Each candidate, and what is taken off its log-likelihood.
Candidates = dict[Transform, float]
_Fits = dict[VariogramSpec, VariogramFit]


def candidates_for(
    measured: Samples,
    offset: float | None,
    bounds: tuple[float, float],
    ties: tuple[Tie | None, Tie | None] = (None, None),
) -> Candidates:
    """Return the transforms that can take these values, from the convex to the most concave."""
    values, shift = measured.values, offset or 0.0
    named = [Transform(), Transform("sqrt", offset=shift), Transform("boxcox", 0.25, shift)]
    named.append(Transform("log", offset=shift))
    if np.isfinite(bounds).all():
        named.append(Transform("logit", offset=0 - bounds[0], top=bounds[1]))
    found = dict.fromkeys(named, 0.0)
    bounded = Transform.about_bound(values[measured.sides == 0])
    if bounded.kind == "reflected":
        top = min(bounded.top or 0, bounds[1])
        found = {replace(bounded, top=top): _ESTIMATED_BOUND, **found}
    elif bounded.kind == "log" and not named[1].takes(values):
        found[bounded] = _ESTIMATED_BOUND

    def tied(transform: Transform) -> Transform:
        floor = ties[0]
        # Below a detection limit nothing else keeps a straight scale above the lowest value.
        is_open = transform.kind in ("none", "reflected") and BELOW in measured.sides
        if is_open and not floor and -np.inf < bounds[0] < values.min():
            floor = Tie(bounds[0], bounds[0])
        return replace(transform, floor=floor, ceiling=ties[1]).reaching(values)

    return {tied(each): cost for each, cost in found.items() if tied(each).takes(values)}


def choose_transform(
    measured: Samples, candidates: Candidates, degree: int = 0, progress: Progress = SILENT
) -> TransformChoice:
    """Give each candidate its probability. Moving sensors are judged without their times."""
    # An error that is a share of its value would tell the trial how large a held-out value is.
    measured, transforms = replace(measured, errors=None), list(candidates)
    if measured.has_times and not Observations.of(measured).has_fixed_stations:
        some = Observations.of(measured).samples(seeded_subset(len(measured), 20_000))
        measured = merge_repeated(some)[0]
    # Densities and probabilities cannot be compared, so all candidates share every tie.
    tied: dict[str, Any] = {name: _shared_tie(transforms, name) for name in ("floor", "ceiling")}
    judged = [replace(each, **tied) for each in transforms]
    if measured.has_depths:
        rows, judge = np.arange(0), partial(depth_evidence, measured, degree, progress.background())
        found = list(in_threads(judge, judged, progress))
    else:
        stacks = _stacked(_blocks(measured, judged[0]))
        rows = np.concatenate([each.ravel() for each in stacks])
        tried = Samples(
            *(each[rows] for each in (measured.coords, measured.values, measured.covariates))
        )
        tried, shapes = replace(tried, censoring=measured.sides[rows]), [e.shape for e in stacks]
        found = _Trial.of(tried, shapes, degree).of_all(judged, progress)
    evidence, left_out = map(np.array, zip(*found))
    return TransformChoice(transforms, evidence - list(candidates.values()), rows, left_out)


def lowest_of(values: Array) -> float:
    """Return zero for values that are never negative, and else no bound."""
    return 0.0 if values.min() >= 0 else -np.inf


def _shared_tie(transforms: list[Transform], name: str) -> Tie | None:
    ties = [getattr(each, name) for each in transforms if getattr(each, name)]
    return max(ties, key=lambda tie: abs(tie.limit - tie.value), default=None)


def _blocks(measured: Samples, transform: Transform) -> list[Array]:
    """Return the rows of each block. One without a measured value says nothing of the transform."""
    is_measured = transform.sides_of(measured.values, measured.sides) == 0
    if not measured.has_times:
        rows = seeded_subset(len(measured), _MOST_POINTS)
        return compact_batches(rows, unlifted(measured.coords), _BLOCK)
    data = Observations.of(measured)
    steps = np.unique(data.times[is_measured])
    most = int(np.clip(2 * _MOST_POINTS * len(data.steps) / len(data), 8, _MOST_TIMES))
    times = [data.rows_at(time) for time in steps[seeded_subset(len(steps), most)]]
    # Blocks of one size are solved together, so most times are cut to that.
    size = min(int(np.quantile([len(rows) for rows in times], 0.25)) + 1, _BLOCK)
    return [np.random.default_rng(rows[0]).permutation(rows)[:size] for rows in times]


def _stacked(blocks: list[Array]) -> list[Array]:
    sizes = sorted({len(each) for each in blocks})
    return [np.array([each for each in blocks if len(each) == size]) for size in sizes]


@dataclass(frozen=True, eq=False)
class _Trial:
    """The samples that are `tried`, in `stacks` of (b, k) rows, with their drift `basis`."""

    tried: Samples
    stacks: list[Array]
    basis: Array
    scales: Scales

    @classmethod
    def of(cls, tried: Samples, shapes: list[Any], degree: int) -> _Trial:
        ends, places = np.cumsum(np.prod(shapes, axis=1)), np.unique(tried.coords, axis=0)
        runs = np.split(np.arange(len(tried)), ends[:-1])
        stacks = [rows.reshape(shape) for rows, shape in zip(runs, shapes)]
        scales = Scales(1.0, typical_spacing(places), diameter(places))
        return cls(tried, stacks, Drift.of(Trend(degree), tried).basis(tried.sites), scales)

    def of_all(self, transforms: list[Transform], progress: Progress) -> list[tuple[float, Array]]:
        """Judge each transform. Without limits, the most normal one's fits start the others."""
        judge = partial(self.evidence, progress=progress.background())
        if any(each.samples(self.tried).censoring is not None for each in transforms):
            return [each[:2] for each in in_threads(judge, transforms, progress)]
        first = max(transforms, key=self._normality)
        own, others = (
            interruptible(partial(judge, first), progress),
            [e for e in transforms if e is not first],
        )
        # A variogram that is mostly nugget says little about any range.
        like = {s: f for s, f in own[2].items() if f.variogram.nugget < f.variogram.partial_sill}
        found = list(in_threads(partial(judge, like=like), others, progress))
        found.insert(transforms.index(first), own)
        return [each[:2] for each in found]

    def evidence(
        self, transform: Transform, progress: Progress, like: _Fits | None = None
    ) -> tuple[float, Array, _Fits]:
        """Return the log likelihood of all values, that of each given the others, and the fits."""
        samples, like = transform.samples(self.tried), like or {}
        values, is_censored = samples.values - samples.values.mean(), samples.censoring is not None
        table = Table(samples.coords, np.column_stack([values, self.basis]), sides=samples.sides)
        blocks = tuple(Blocks.of(table, rows) for rows in self.stacks)
        likelihood = CensoredLikelihood(blocks, CensoredNormal.of(values, samples.sides))
        criterion = likelihood if is_censored else RestrictedLikelihood(blocks, shares_drift=False)
        scales = replace(self.scales, variance=likelihood.marginal.variance, has_noise=is_censored)
        fits: _Fits = {}
        for spec in (TRIAL, _SMOOTH):
            fits[spec] = best_fit(spec, scales, criterion, False, progress, like.get(spec))
            if fits[spec].variogram.nugget >= _NO_NUGGET * fits[spec].variogram.sill:
                break
        best = min(fits.values(), key=lambda each: each.candidates[0].loss).variogram
        slopes, is_measured = np.zeros(len(samples)), samples.sides == 0
        slopes[is_measured] = transform.log_slopes(self.tried.values[is_measured])
        total = slopes.sum() - likelihood(best)[0]
        return float(total), np.concatenate(likelihood.left_out()) + slopes, fits

    def _normality(self, transform: Transform) -> float:
        """Return the mean log likelihood of the values, as if they were independent."""
        variance = max(transform.forward(self.tried.values).var(), 1e-300)
        return float(transform.log_slopes(self.tried.values).mean() - np.log(variance) / 2)
