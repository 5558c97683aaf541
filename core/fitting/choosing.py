"""Fit each variogram that a spec allows, and choose among them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ..covariance.variogram import Variogram
from ..runtime.parallel import in_threads, run_jobs
from ..runtime.progress import Progress
from .likelihood import RestrictedLikelihood
from .searches import ByDifferences, ByScoring, Candidate, Criterion, Optimum
from .specification import Scales, SearchSpace, StructureSpec, VariogramSpec
from .trial import TrialSpec

# In log-likelihood. Data rarely tell shapes apart, and a wrong smooth shape costs far more than
# a wrong rough one. The second is the 5% likelihood-ratio test of two added parameters.
_EVIDENCE_FOR_SHAPE = 2.0
_EVIDENCE_FOR_ANISOTROPY = 3.0
# A range below this share of the data's size says nothing of the large scale, which fills gaps.
# A second, long structure is then tried, and needs this much evidence.
_SHORT_RANGE, _EVIDENCE_FOR_NESTING = 1 / 6, 6.0
# These only pace the progress bar.
_USUAL_EVALUATIONS, _USUAL_SCORES = 300, 30
# In log-likelihood: what scoring may leave ungained of a trial, of the leading candidate, and of
# the one that is chosen. For the others it is a share of how far they are behind.
_FOR_TRIALS, _FOR_RANKING, _FOR_KRIGING, _SHARE_OF_GAP = 0.05, 0.01, 0.001, 0.1
# An anisotropic fit may gain so much along a valley that Newton's step takes for nearly flat.
_LONG_VALLEY = 5.0


@dataclass(frozen=True)
class VariogramFit:
    """The chosen model, and all that were tried. None were if every parameter was fixed."""

    variogram: Variogram
    candidates: tuple[Candidate, ...] = ()
    criterion: str = "reml"
    #: Whether the variogram is the mean of those that the samples allow, and not the likeliest.
    is_averaged: bool = False
    #: Where in its search space it lies.
    point: tuple[float, ...] = field(default=(), compare=False, repr=False)


def best_fit(
    spec: VariogramSpec,
    scales: Scales,
    criterion: Criterion,
    may_turn: bool,
    progress: Progress,
    like: VariogramFit | None = None,
) -> VariogramFit:
    """Fit each shape, then try the best two with anisotropy and with a second structure.

    A trial of one shape starts where a `like` one ended, which was of other values at these places.
    """
    search, is_trial = _search_for(spec, criterion, progress), isinstance(spec, TrialSpec)
    penalised_loss, optima = partial(_penalised_loss, spec.with_shapes()[0]), list[Optimum]()

    def shaped(own: VariogramSpec) -> Optimum:
        space = SearchSpace(own, scales, spec.must_be_anisotropic)
        return search.from_starts(space, [np.array(like.point)]) if like else search.shaped(space)

    def nested(single: Optimum) -> Optimum:
        structures = (*single.space.spec.structures, StructureSpec("exponential"))
        space = replace(single.space, spec=replace(single.space.spec, structures=structures))
        return search.from_starts(space, space.nested_starts(single.values))

    def add(fit: Callable[[Any], Optimum], items: Sequence[Any]) -> list[Optimum]:
        """Fit more candidates, each as closely as its chance to win deserves, and rank them all."""
        optima.extend(in_threads(fit, items, progress.background()))
        if isinstance(search, ByScoring):
            losses = np.array(list(map(penalised_loss, optima)))
            gaps = losses - losses.min() - [_LONG_VALLEY * e.space.anisotropic for e in optima]
            least = _FOR_TRIALS if is_trial else _FOR_RANKING
            jobs = zip(list(optima), np.maximum(_SHARE_OF_GAP * gaps, least))
            optima[:] = run_jobs(search.closer, jobs, len(optima), progress.background())
        return sorted(optima, key=penalised_loss)

    best, *others = add(shaped, spec.with_shapes(scales.has_limits, scales.is_parted))
    if may_turn and spec.may_be_anisotropic and not spec.must_be_anisotropic:
        best, *others = add(search.turned, [best, *others[:1]])
    if spec.may_be_nested and best.candidate.variogram.range < _SHORT_RANGE * scales.size:
        best = add(nested, [best, next(e for e in others if e.space.spec != best.space.spec)])[0]
    chosen = best if is_trial else search.closer(best, _FOR_KRIGING)
    candidates = tuple((chosen if each is best else each).candidate for each in optima)
    point = tuple(chosen.point)
    return VariogramFit(chosen.candidate.variogram, candidates, spec.criterion, point=point)


def _search_for(spec: VariogramSpec, criterion: Criterion, progress: Progress) -> ByDifferences:
    """Take the quick search, unless the user gave the shapes.

    A likelihood may have several peaks and a flat top, so another search would change the numbers
    of such a call. Those stay as they were released.
    """
    is_open = isinstance(spec, TrialSpec) or any(each.shape is None for each in spec.structures)
    if is_open and isinstance(criterion, RestrictedLikelihood):
        return ByScoring(criterion, progress.ticker(_USUAL_SCORES))
    return ByDifferences(criterion, progress.ticker(_USUAL_EVALUATIONS))


def _penalised_loss(simplest: VariogramSpec, optimum: Optimum) -> float:
    """Return a fit's loss, with a penalty for what it adds to the simplest model."""
    structures, count = optimum.space.spec.structures, len(simplest.structures)
    other_shape = structures[:count] != simplest.structures and simplest.criterion == "reml"
    return (
        optimum.candidate.loss
        + _EVIDENCE_FOR_SHAPE * other_shape
        + optimum.space.minus_log_prior(optimum.candidate.variogram)
        + _EVIDENCE_FOR_ANISOTROPY * optimum.space.anisotropic
        + _EVIDENCE_FOR_NESTING * (len(structures) > count)
    )
