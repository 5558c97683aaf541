"""Fit each variogram that a spec allows, and choose among them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Callable, Union

import numpy as np

from ..covariance.variogram import Anisotropy, Variogram
from ..runtime.arrays import Array
from ..runtime.linalg import solve
from ..runtime.parallel import in_threads, run_jobs
from ..runtime.progress import Progress
from .censored import CensoredLikelihood
from .least_squares import WeightedSquares
from .likelihood import RestrictedLikelihood
from .minimising import minimise, minimise_by_slopes
from .scoring import NUDGE, Score, Scoring, score
from .specification import Scales, SearchSpace, StructureSpec, VariogramSpec

Criterion = Union[RestrictedLikelihood, CensoredLikelihood, WeightedSquares]

# In log-likelihood. Data rarely tell shapes apart, and a wrong smooth shape costs far more than
# a wrong rough one. The second is the 5% likelihood-ratio test of two added parameters.
_EVIDENCE_FOR_SHAPE = 2.0
_EVIDENCE_FOR_ANISOTROPY = 3.0
# A range below this share of the data's size says nothing of the large scale, which fills gaps.
# A second, long structure is then tried, and needs this much evidence.
_SHORT_RANGE, _EVIDENCE_FOR_NESTING = 1 / 6, 6.0
# This only paces the progress bar.
_USUAL_EVALUATIONS = 100
# In log-likelihood: what scoring may leave ungained at first, of a trial, of the leading candidate,
# and of the one that is chosen. For the others it is a share of how far they are behind.
_ROUGHLY, _FOR_TRIALS, _FOR_RANKING, _FOR_KRIGING = 1.0, 0.05, 0.01, 1e-4
_SHARE_OF_GAP = 0.1
# The rough search is on the thinned likelihood if the whole is so many times as large.
_MANY = 5
# Options of L-BFGS-B. They are looser than SciPy's defaults, which trades the last digits for time.
_STOPPING: dict[str, Any] = {"eps": 1e-5, "ftol": 1e-6, "gtol": 1e-4, "maxfun": 400}


@dataclass(frozen=True)
class Candidate:
    """A fitted model, and its loss: minus the log-likelihood, or its least-squares analogue."""

    variogram: Variogram
    loss: float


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


@dataclass(frozen=True, eq=False)
class _Optimum:
    """A candidate, and where in its search space it lies."""

    space: SearchSpace
    point: Array
    candidate: Candidate
    #: The score there, from which scoring can go on.
    score: Score | None = None


def best_fit(
    spec: VariogramSpec,
    scales: Scales,
    criterion: Criterion,
    may_turn: bool,
    progress: Progress,
    is_trial: bool = False,
    like: VariogramFit | None = None,
) -> VariogramFit:
    """Fit each shape, then try the best two with anisotropy and with a second structure.

    A trial is only compared with others, so its parameters need fewer digits. A search of one
    shape starts where that of a `like` fit ended, which was to other values at the same places.
    """

    def fit_shape(shaped: VariogramSpec) -> _Optimum:
        space = SearchSpace(shaped, scales, spec.must_be_anisotropic)
        if like:
            return _minimise(space, [np.array(like.point)], criterion, tick)
        starts, shapes = space.starts(), {each.shape for each in shaped.structures}
        if shapes == {"exponential"} and isinstance(criterion, RestrictedLikelihood):
            # This shape's likelihood seldom has a second peak, so half of the grid serves it.
            starts = starts[1::4] + starts[2::4]
        return _minimise(space, starts, criterion, tick)

    def fit_turned(isotropic: _Optimum) -> _Optimum:
        space = replace(isotropic.space, anisotropic=True)
        near = dict(zip(isotropic.space.bounds(), isotropic.point))
        if not isinstance(criterion, RestrictedLikelihood):
            return _minimise(space, space.starts(near), criterion, tick)
        turn = _likely_turn(criterion, isotropic)
        return _minimise(space, [space.turned_start(near, *turn)], criterion, tick)

    def fit_nested(single: _Optimum) -> _Optimum:
        structures = (*single.space.spec.structures, StructureSpec("exponential"))
        space = replace(single.space, spec=replace(single.space.spec, structures=structures))
        near = dict(zip(single.space.bounds(), single.point))
        return _minimise(space, space.nested_starts(near), criterion, tick)

    def closer(optimum: _Optimum, tolerance: float) -> _Optimum:
        if not (optimum.score and isinstance(criterion, RestrictedLikelihood)):
            return optimum
        return _by_scoring(optimum.space, criterion, tick, optimum.point, tolerance, optimum.score)

    def add(fit: Callable[[Any], _Optimum], items: Sequence[Any]) -> None:
        """Fit more candidates roughly, and then each as closely as its chance to win deserves."""
        optima.extend(in_threads(fit, items, progress.background()))
        if optima[0].score:
            losses = np.array(list(map(penalised_loss, optima)))
            least = _FOR_TRIALS if is_trial else _FOR_RANKING
            jobs = zip(list(optima), np.maximum(_SHARE_OF_GAP * (losses - losses.min()), least))
            optima[:] = run_jobs(closer, jobs, len(optima), progress.background())

    def ranked() -> list[_Optimum]:
        return sorted(optima, key=penalised_loss)

    tick, optima = progress.ticker(_USUAL_EVALUATIONS), list[_Optimum]()
    penalised_loss = partial(_penalised_loss, spec.with_shapes()[0])
    add(fit_shape, spec.with_shapes(scales.has_limits, scales.is_parted))
    if may_turn and spec.may_be_anisotropic and not spec.must_be_anisotropic:
        add(fit_turned, ranked()[:2])
    leader, *others = ranked()
    if spec.may_be_nested and leader.candidate.variogram.range < _SHORT_RANGE * scales.size:
        add(fit_nested, [leader, next(e for e in others if e.space.spec != leader.space.spec)])
    best = ranked()[0]
    if not is_trial:
        index = optima.index(best)
        best = optima[index] = closer(best, _FOR_KRIGING)
    candidates = tuple(each.candidate for each in optima)
    return VariogramFit(best.candidate.variogram, candidates, spec.criterion, point=(*best.point,))


def _likely_turn(likelihood: RestrictedLikelihood, isotropic: _Optimum) -> tuple[float, float]:
    """Return the azimuth and the elongation that one Newton step from isotropy gives."""
    model = isotropic.candidate.variogram
    nudged = [model.turned(Anisotropy(azimuth, np.exp(-NUDGE))) for azimuth in (0, 45)]
    found = score(likelihood, model, nudged, isotropic.space.scale_is_free)
    # The identity is the prior's curvature.
    along, across = -solve(found.information + np.eye(2), found.gradient)
    return float(np.arctan2(across, along) / 2), float(np.hypot(along, across))


def _penalised_loss(simplest: VariogramSpec, optimum: _Optimum) -> float:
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


def _minimise(
    space: SearchSpace,
    starts: list[Array],
    criterion: Criterion,
    tick: Callable[[], None],
) -> _Optimum:
    bounds, unit = list(space.bounds().values()), np.sqrt(criterion.size)

    def loss(judge: Callable[[Variogram], float], point: Array) -> float:
        tick()
        model = space.variogram(point)
        return judge(model) + space.minus_log_prior(model)

    # Measured from the start, so that the stopping rule does not depend on the values' unit.
    def gain(judge: Callable[[Variogram], float], point: Array) -> float:
        return (loss(judge, point) - first) / unit

    def whole(model: Variogram) -> float:
        return own(model, space.scale_is_free)[0]

    own = criterion.fresh() if isinstance(criterion, CensoredLikelihood) else criterion
    if isinstance(own, CensoredLikelihood):
        quick = own.for_starts()
        point = min(starts, key=partial(loss, lambda model: quick(model, True)[0]))
        first = loss(whole, point)
        point = minimise_by_slopes(partial(gain, whole), partial(gain, own.nearby), point, bounds)
    elif isinstance(own, RestrictedLikelihood) and bounds:
        quick, models = own.for_starts(), list(map(space.variogram, starts))
        point = starts[quick.best_of(models, space.minus_log_prior, space.scale_is_free)]
        if own.size <= _MANY * quick.size:
            return _by_scoring(space, own, tick, point, _ROUGHLY)
        return _by_scoring(space, own, tick, _by_scoring(space, quick, tick, point, _ROUGHLY).point)
    else:
        losses = [loss(whole, start) for start in starts]
        point, first = starts[int(np.argmin(losses))], min(losses)
        point = minimise(partial(gain, whole), point, bounds, **_STOPPING)
    model = space.variogram(point)
    final, factor = own(model, space.scale_is_free)
    return _Optimum(space, point, Candidate(model.scaled(variance=factor), final))


def _by_scoring(
    space: SearchSpace,
    likelihood: RestrictedLikelihood,
    tick: Callable[[], None],
    start: Array,
    tolerance: float = np.inf,
    known: Score | None = None,
) -> _Optimum:
    bounds, prior = np.array(list(space.bounds().values())), space.minus_log_prior
    search = Scoring(likelihood, space.variogram, bounds, prior, tick, space.scale_is_free)
    point, found = search.descend(start, tolerance, known)
    model = space.variogram(point).scaled(variance=found.factor)
    return _Optimum(space, point, Candidate(model, found.loss - prior(model)), found)
