"""The trial that chooses a transform: by the likelihood of the values in the data's own units.

That is the likelihood of the transformed values under a fitted variogram, times the transform's
derivative at each measured value. A limit adds the probability of lying beyond it. The samples are
divided into independent blocks, which for series are single times.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..data.samples import BELOW, Samples
from ..data.series.observations import Observations, merge_repeated
from ..fitting.censored import CensoredLikelihood
from ..fitting.choosing import best_fit
from ..fitting.likelihood import Blocks, RestrictedLikelihood
from ..fitting.specification import Scales, StructureSpec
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
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .depth_trials import depth_evidence

# These sizes keep the trial of each candidate to about a tenth of a second.
_MOST_POINTS, _BLOCK, _MOST_TIMES = 640, 80, 40
# A field that leaves an exponential variogram less than this share of nugget may be smoother than
# it. A rough shape would then choose the transform that evens out its slopes.
_NO_NUGGET, _SMOOTH = 0.01, replace(TRIAL, structures=(StructureSpec("matern", smoothness=2.5),))
# In log-likelihood: what a bound that was estimated from the same values may gain by chance.
_ESTIMATED_BOUND = 3.0
#: Each candidate, and what is taken off its log-likelihood.
Candidates = dict[Transform, float]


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
    if measured.has_depths:
        rows, judge = np.arange(0), partial(depth_evidence, measured, degree, progress.background())
    else:
        stacks = _stacked(_blocks(measured, replace(transforms[0], **tied)))
        rows = np.concatenate([each.ravel() for each in stacks])
        tried = Samples(
            *(each[rows] for each in (measured.coords, measured.values, measured.covariates))
        )
        tried, shapes = replace(tried, censoring=measured.sides[rows]), [e.shape for e in stacks]
        judge = partial(_evidence, tried, shapes, degree, progress.background())
    found = list(in_threads(judge, [replace(each, **tied) for each in transforms], progress))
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


def _evidence(
    tried: Samples, shapes: list[Any], degree: int, progress: Progress, transform: Transform
) -> tuple[float, Array]:
    """Return the log likelihood of all the values, and that of each given the others."""
    samples, ends = transform.samples(tried), np.cumsum(np.prod(shapes, axis=1))
    drift = Drift.of(Trend(degree), tried)
    columns = np.column_stack([samples.values - samples.values.mean(), drift.basis(tried.sites)])

    table = Table(samples.coords, columns, sides=samples.sides)
    blocks = tuple(
        Blocks.of(table, np.arange(end - shape[0] * shape[1], end).reshape(shape))
        for end, shape in zip(ends, shapes)
    )
    likelihood = CensoredLikelihood(blocks, CensoredNormal.of(columns[:, 0], samples.sides))
    places, is_censored = np.unique(samples.coords, axis=0), samples.censoring is not None
    scales = Scales(likelihood.marginal.variance, typical_spacing(places), diameter(places))
    criterion = likelihood if is_censored else RestrictedLikelihood(blocks, shares_drift=False)
    scales = replace(scales, has_noise=is_censored)
    fits = [best_fit(TRIAL, scales, criterion, False, progress, is_trial=True).candidates[0]]
    if fits[0].variogram.nugget < _NO_NUGGET * fits[0].variogram.sill:
        fits += best_fit(_SMOOTH, scales, criterion, False, progress, is_trial=True).candidates
    fit = min(fits, key=lambda each: each.loss)
    slopes, is_measured = np.zeros(len(tried)), samples.sides == 0
    slopes[is_measured] = transform.log_slopes(tried.values[is_measured])
    total = slopes.sum() - likelihood(fit.variogram)[0]
    return float(total), np.concatenate(likelihood.left_out()) + slopes
