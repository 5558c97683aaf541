"""Fit each variogram that a spec allows, and choose among them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable, Union

import numpy as np

from ..covariance.variogram import Variogram
from ..runtime.arrays import Array
from ..runtime.parallel import in_threads
from ..runtime.progress import Progress
from .censored import CensoredLikelihood
from .least_squares import WeightedSquares
from .likelihood import RestrictedLikelihood
from .minimising import minimise, minimise_by_slopes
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
_USUAL_EVALUATIONS = 300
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


@dataclass(frozen=True, eq=False)
class _Optimum:
    """A candidate, and where in its search space it lies."""

    space: SearchSpace
    point: Array
    candidate: Candidate


def best_fit(
    spec: VariogramSpec, scales: Scales, criterion: Criterion, may_turn: bool, progress: Progress
) -> VariogramFit:
    """Fit each shape, then try the best two with anisotropy and with a second structure."""

    def fit_shape(shaped: VariogramSpec) -> _Optimum:
        space = SearchSpace(shaped, scales, spec.must_be_anisotropic)
        return _minimise(space, space.starts(), criterion, tick)

    def fit_turned(isotropic: _Optimum) -> _Optimum:
        space = replace(isotropic.space, anisotropic=True)
        near = dict(zip(isotropic.space.bounds(), isotropic.point))
        return _minimise(space, space.starts(near), criterion, tick)

    def fit_nested(single: _Optimum) -> _Optimum:
        structures = (*single.space.spec.structures, StructureSpec("exponential"))
        space = replace(single.space, spec=replace(single.space.spec, structures=structures))
        near = dict(zip(single.space.bounds(), single.point))
        return _minimise(space, space.nested_starts(near), criterion, tick)

    tick = progress.ticker(_USUAL_EVALUATIONS)
    optima = list(
        in_threads(
            fit_shape, spec.with_shapes(scales.has_limits, scales.is_parted), progress.background()
        )
    )
    if may_turn and spec.may_be_anisotropic and not spec.must_be_anisotropic:
        optima += in_threads(fit_turned, _ranked(spec, optima)[:2], progress.background())
    leader, *others = _ranked(spec, optima)
    if spec.may_be_nested and leader.candidate.variogram.range < _SHORT_RANGE * scales.size:
        other_shape = next(each for each in others if each.space.spec != leader.space.spec)
        optima += in_threads(fit_nested, [leader, other_shape], progress.background())
    best = _ranked(spec, optima)[0].candidate
    return VariogramFit(best.variogram, tuple(each.candidate for each in optima), spec.criterion)


def _ranked(spec: VariogramSpec, optima: list[_Optimum]) -> list[_Optimum]:
    """Sort fits, the best first, with a penalty for what each adds to the simplest model."""
    simplest = spec.with_shapes()[0].structures

    def penalised_loss(optimum: _Optimum) -> float:
        structures = optimum.space.spec.structures
        other_shape = structures[: len(simplest)] != simplest and spec.criterion == "reml"
        return (
            optimum.candidate.loss
            + _EVIDENCE_FOR_SHAPE * other_shape
            + optimum.space.minus_log_prior(optimum.candidate.variogram)
            + _EVIDENCE_FOR_ANISOTROPY * optimum.space.anisotropic
            + _EVIDENCE_FOR_NESTING * (len(structures) > len(simplest))
        )

    return sorted(optima, key=penalised_loss)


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
    else:
        losses = [loss(whole, start) for start in starts]
        point, first = starts[int(np.argmin(losses))], min(losses)
        point = minimise(partial(gain, whole), point, bounds, **_STOPPING)
    model = space.variogram(point)
    final, factor = own(model, space.scale_is_free)
    return _Optimum(space, point, Candidate(model.scaled(variance=factor), final))
