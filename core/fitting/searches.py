"""Two ways to find the best variogram of given shapes: by differences, and by scoring."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable, Union

import numpy as np

from ..covariance.variogram import Anisotropy, Variogram
from ..runtime.arrays import Array
from ..runtime.linalg import solve
from .censored import CensoredLikelihood
from .least_squares import WeightedSquares
from .likelihood import RestrictedLikelihood
from .minimising import minimise, minimise_by_slopes
from .scoring import NUDGE, Score, Scoring, score
from .specification import SearchSpace

Criterion = Union[RestrictedLikelihood, CensoredLikelihood, WeightedSquares]

# Options of L-BFGS-B. They are looser than SciPy's defaults, which trades the last digits for time.
_STOPPING: dict[str, Any] = {"eps": 1e-5, "ftol": 1e-6, "gtol": 1e-4, "maxfun": 400}
# In log-likelihood: what scoring leaves ungained until it is asked to come closer.
_ROUGHLY = 1.0
# It does that on the thinned likelihood, if the whole is so many times as large.
_MANY = 5


@dataclass(frozen=True)
class Candidate:
    """A fitted model, and its loss: minus the log-likelihood, or its least-squares analogue."""

    variogram: Variogram
    loss: float


@dataclass(frozen=True, eq=False)
class Optimum:
    """A candidate, where in its search space it lies, and any `score` to go on from."""

    space: SearchSpace
    point: Array
    candidate: Candidate
    score: Score | None = None

    @property
    def values(self) -> dict[str, float]:
        """The point's numbers, by their names."""
        return dict(zip(self.space.bounds(), self.point))


@dataclass(frozen=True, eq=False)
class ByDifferences:
    """L-BFGS-B on differences of any criterion. `tick` is called at each evaluation."""

    criterion: Criterion
    tick: Callable[[], None]

    def shaped(self, space: SearchSpace) -> Optimum:
        """Search from the best of a grid."""
        return self.from_starts(space, space.starts())

    def turned(self, isotropic: Optimum) -> Optimum:
        """Search with anisotropy, near a fit that has none."""
        space = replace(isotropic.space, anisotropic=True)
        return self.from_starts(space, space.starts(isotropic.values))

    def closer(self, optimum: Optimum, tolerance: float) -> Optimum:
        """Go on until less than this log-likelihood is left to gain. This search has done so."""
        return optimum

    def from_starts(self, space: SearchSpace, starts: list[Array]) -> Optimum:
        """Search from the best of these points."""
        criterion, bounds = self.criterion, list(space.bounds().values())

        def loss(judge: Callable[[Variogram], float], point: Array) -> float:
            self.tick()
            model = space.variogram(point)
            return judge(model) + space.minus_log_prior(model)

        # Measured from the start, so that the stopping rule does not depend on the values' unit.
        def gain(judge: Callable[[Variogram], float], point: Array) -> float:
            return (loss(judge, point) - first) / np.sqrt(criterion.size)

        def whole(model: Variogram) -> float:
            return own(model, space.scale_is_free)[0]

        own = criterion.fresh() if isinstance(criterion, CensoredLikelihood) else criterion
        if isinstance(own, CensoredLikelihood):
            quick = own.for_starts()
            point = min(starts, key=partial(loss, lambda model: quick(model, True)[0]))
            first, nearby = loss(whole, point), partial(gain, own.nearby)
            point = minimise_by_slopes(partial(gain, whole), nearby, point, bounds)
        else:
            losses = [loss(whole, start) for start in starts]
            point, first = starts[int(np.argmin(losses))], min(losses)
            point = minimise(partial(gain, whole), point, bounds, **_STOPPING)
        model = space.variogram(point)
        final, factor = own(model, space.scale_is_free)
        return Optimum(space, point, Candidate(model.scaled(variance=factor), final))


@dataclass(frozen=True, eq=False)
class ByScoring(ByDifferences):
    """Newton's method on the restricted likelihood. Its fits are rough until `closer` is called."""

    criterion: RestrictedLikelihood

    def shaped(self, space: SearchSpace) -> Optimum:
        starts = space.starts()
        if (
            all(each.shape == "exponential" for each in space.spec.structures)
            and not space.anisotropic
        ):
            # This shape's likelihood seldom has a second peak, so half of the grid serves it.
            # It keeps the long range with a large nugget, from which pure noise gives a flat map.
            starts = starts[::4] + starts[3::4]
        return self.from_starts(space, starts)

    def turned(self, isotropic: Optimum) -> Optimum:
        """Start from the anisotropy that one Newton step from isotropy gives."""
        model, space = isotropic.candidate.variogram, replace(isotropic.space, anisotropic=True)
        nudged = [model.turned(Anisotropy(azimuth, np.exp(-NUDGE))) for azimuth in (0, 45)]
        found = score(self.criterion, model, nudged, space.scale_is_free)
        # The identity is the prior's curvature.
        along, across = -solve(found.information + np.eye(2), found.gradient)
        turn = np.arctan2(across, along) / 2, np.hypot(along, across)
        return self.from_starts(space, [space.turned_start(isotropic.values, *turn)])

    def closer(self, optimum: Optimum, tolerance: float) -> Optimum:
        if optimum.score is None or optimum.score.gain <= tolerance:
            return optimum
        return self._descended(optimum.space, optimum.point, tolerance, optimum.score)

    def from_starts(self, space: SearchSpace, starts: list[Array]) -> Optimum:
        if not space.bounds():
            return super().from_starts(space, starts)
        quick, models = self.criterion.for_starts(), list(map(space.variogram, starts))
        point = starts[quick.best_of(models, space.minus_log_prior, space.scale_is_free)]
        if self.criterion.size <= _MANY * quick.size:
            return self._descended(space, point, _ROUGHLY)
        rough = replace(self, criterion=quick)._descended(space, point, _ROUGHLY)
        return self._descended(space, rough.point, np.inf)

    def _descended(
        self, space: SearchSpace, start: Array, tolerance: float, known: Score | None = None
    ) -> Optimum:
        bounds, prior = np.array(list(space.bounds().values())), space.minus_log_prior
        scoring = Scoring(
            self.criterion, space.variogram, bounds, prior, self.tick, space.scale_is_free
        )
        point, found = scoring.descend(start, tolerance, known)
        model = space.variogram(point).scaled(variance=found.factor)
        return Optimum(space, point, Candidate(model, found.loss - prior(model)), found)
