"""Maximise the restricted likelihood by Newton's method, with the average information.

Gilmour, Thompson and Cullis (1995) showed that this curvature costs little more than the gradient.
A search then takes about five steps, where differences of the loss take fifty evaluations.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Callable

import numpy as np

from ..runtime.arrays import Array, chunks, diagonal, transposed
from ..runtime.cholesky import inverse_factors
from ..runtime.linalg import matmul, solve
from .likelihood import JITTER, RestrictedLikelihood
from .minimising import minimise

#: The difference in a parameter from which its derivatives are taken.
NUDGE = 1e-6
# Covariances handled at once: they should stay in the processor's cache.
_ENTRIES = 80_000
# Parameters are logarithms and angles. The first step changes none by more than this.
_FIRST_REACH = 1.5
# After so many steps, or at so short a one, Newton's method is not going to settle.
_MOST_STEPS, _LEAST_REACH = 20, 1e-3
# In log-likelihood. With less left to gain, the curvature hardly changes over a step.
_NEAR = 5.0
# The sets of samples whose scores are remembered. Those of one take about 100 kB.
_MOST_REMEMBERED = 32


@dataclass(frozen=True, eq=False)
class Score:
    """A loss, the `factor` on the sill that it assumes, its (p,) gradient and (p, p) curvature."""

    loss: float
    factor: float
    gradient: Array
    information: Array
    #: Where a descent ended, what another step would have gained.
    gain: float = np.inf


def score(
    likelihood: RestrictedLikelihood, model: Any, nudged: Sequence[Any], rescale: bool = False
) -> Score:
    """Score a model. Each of the `nudged` ones has one parameter greater by `NUDGE`.

    Scores are remembered, since methods that are compared on the same folds ask for the same ones,
    as do a preview and its map.
    """
    known = {} if likelihood.key is None else _scores_of(likelihood.key)
    if (asked := (model, *nudged, rescale)) not in known:
        known[asked] = _new_score(likelihood, model, nudged, rescale)
    return known[asked]


@lru_cache(maxsize=_MOST_REMEMBERED)
def _scores_of(_key: Hashable) -> dict[Any, Score]:
    return {}


def _new_score(
    likelihood: RestrictedLikelihood, model: Any, nudged: Sequence[Any], rescale: bool
) -> Score:
    """Compute what `score` returns.

    With dK a parameter's derivative, and P = K^-1 - K^-1 F (F' K^-1 F)^-1 F' K^-1, the gradient is
    (tr(P dK) - z' P dK P z) / 2 and the information is z' P dK P dK P z / 2.
    """
    sums = []
    for blocks in likelihood.blocks:
        parts = chunks(len(blocks.columns), _ENTRIES // blocks.columns.shape[1] ** 2)
        for part, matrices in zip(parts, blocks.with_changes(model, nudged, parts)):
            sums.append(_block_sums(matrices, blocks.columns[part], blocks.given))
    logs, traces, products = (np.concatenate(each) for each in zip(*sums))
    count, width = len(nudged), likelihood.blocks[0].columns.shape[2]
    drift = likelihood.without_drift(logs[None], products[None, :, :width, :width])
    (loss,), (factor,) = (each.tolist() for each in drift.loss(rescale))
    residual, spread = drift.residual[0], drift.spread[0]
    if likelihood.shares_drift:
        products = products.sum(axis=0, keepdims=True)
    products = products.reshape(-1, 1 + count, width, 1 + 2 * count, width).swapaxes(2, 3)
    outer = residual[:, :, None] * residual[:, None] / factor
    explained = np.einsum("gpij,gij->p", products[:, 0, 1 + count :], spread + outer)
    # What the drift, and a free sill, can make up for is no information.
    mixed = np.einsum("gpij,gj->gpi", products[:, 0, 1 : 1 + count], residual)
    information = np.einsum("gpqij,gij->pq", products[:, 1:, 1 : 1 + count], outer)
    information -= np.einsum("gpi,gij,gqj->pq", mixed, spread, mixed) / factor
    if rescale:
        along = np.einsum("gpi,gi->p", mixed, residual) / factor
        information -= np.outer(along, along) / drift.freedom.sum()
    gradient = (traces.sum(axis=0) - explained) / 2
    return Score(loss, factor, gradient / NUDGE, information / (2 * NUDGE**2))


def _block_sums(matrices: Array, columns: Array, given: int) -> tuple[Array, Array, Array]:
    """Return each block's log|K|, its (p,) tr(K^-1 dK), and the products that `score` needs.

    W is the rows of L^-1 that are not given, and w = W [z, F]. With u and g the parts of
    K^-1 [z, F] from those rows and from the given ones, the products are
    [w, W dK (u + sqrt(2) g)]' [w, W dK (u + sqrt(2) g), W dK (u + 2 g)].
    """
    diagonal(matrices[0])[...] *= 1 + JITTER
    inverse, changes = inverse_factors(matrices[0])[0], matrices[1:]
    whole = matmul(inverse, columns)
    root, white = inverse[:, given:], whole[:, given:]
    precision = matmul(transposed(root), root).reshape(len(root), -1, 1)
    traces = matmul(changes.reshape(len(changes), len(root), 1, -1), precision)[..., 0, 0].T
    solved = matmul(transposed(root), white)
    if given:
        other = matmul(transposed(inverse[:, :given]), whole[:, :given])
        both = np.concatenate([solved + math.sqrt(2) * other, solved + 2 * other], axis=2)
        first, second = np.split(matmul(root, matmul(changes, both)), 2, axis=3)
    else:
        first = second = matmul(root, matmul(changes, solved))
    stacked = np.concatenate([white, *first, *second], axis=2)
    leading = stacked[..., : (1 + len(changes)) * white.shape[2]]
    logs = -2 * np.log(diagonal(inverse)[:, given:]).sum(axis=1)
    return logs, traces, matmul(transposed(leading), stacked)


@dataclass(frozen=True, eq=False)
class Scoring:
    """A search among the models that `build` makes of points within (p, 2) `bounds`.

    `minus_log_prior` of a model is added to its loss, and `tick` is called at each step.
    """

    likelihood: RestrictedLikelihood
    build: Callable[[Array], Any]
    bounds: Array
    minus_log_prior: Callable[[Any], float]
    tick: Callable[[], None]
    rescale: bool = False

    def at(self, point: Array) -> Score:
        """Score a point, with the prior."""
        self.tick()
        signs = np.where(point + NUDGE > self.bounds[:, 1], -1, 1)
        model, *nudged = map(self.build, [point, *(point + NUDGE * np.diag(signs))])
        found, prior = (
            score(self.likelihood, model, nudged, self.rescale),
            self.minus_log_prior(model),
        )
        slopes = (np.array([self.minus_log_prior(each) for each in nudged]) - prior) / NUDGE
        gradient, information = found.gradient + slopes, found.information * np.outer(signs, signs)
        return Score(found.loss + prior, found.factor, gradient * signs, information)

    def descend(
        self, point: Array, tolerance: float, known: Score | None = None
    ) -> tuple[Array, Score]:
        """Step until less than `tolerance` is left to gain. The start's score may be `known`."""
        here, reach = known or self.at(point), _FIRST_REACH
        for _ in range(_MOST_STEPS):
            low, high = self.bounds.T - point
            step = _newton_step(here, low, high)
            gain = -step @ (here.gradient + here.information @ step / 2)
            if not gain > tolerance:
                return point, replace(here, gain=gain)
            if np.abs(step).max() > reach:
                step = _newton_step(here, np.maximum(low, -reach), np.minimum(high, reach))
            moved = np.clip(point + step, *self.bounds.T)
            there, length = self.at(moved), np.abs(step).max()
            change = there.gradient - here.gradient
            if there.loss < here.loss:
                point, here, reach = moved, there, max(reach, 2 * length)
            else:
                reach = length / 3
            if gain < _NEAR:
                here = _corrected(here, step, change)
            if reach < _LEAST_REACH:
                break
        return self._by_gradient(point, here, tolerance)

    def _by_gradient(self, start: Array, first: Score, tolerance: float) -> tuple[Array, Score]:
        """Go on by L-BFGS-B, which copes better where the loss has a kink."""

        def gain(point: Array) -> tuple[float, Array]:
            found = self.at(point)
            return found.loss - first.loss, found.gradient

        point = minimise(gain, start, self.bounds, True, ftol=tolerance / 100, maxls=8, maxfun=60)
        point, found = min((start, first), (point, self.at(point)), key=lambda each: each[1].loss)
        return point, replace(found, gain=tolerance)


def _newton_step(here: Score, low: Array, high: Array) -> Array:
    """Walk towards the quadratic's minimum. A parameter that meets its limit stays there."""
    gradient, curvature = here.gradient, here.information.copy()
    curvature.flat[:: len(low) + 1] += 1e-9 * (np.abs(curvature.diagonal()) + 1)
    step = -solve(curvature, gradient)
    if ((low <= step) & (step <= high)).all():
        return step
    step, is_free = np.zeros(len(low)), np.where(gradient > 0, low, -high) < -1e-12
    while is_free.any():
        free = np.flatnonzero(is_free)
        ahead = -solve(curvature[free[:, None], free], (gradient + curvature @ step)[free])
        room = np.where(ahead < 0, low[free], high[free]) - step[free]
        shares = np.abs(room) / np.maximum(np.abs(ahead), 1e-100)
        step[free] += ahead * min(shares.min(), 1)
        if not shares.min() < 1:
            break
        is_free[free[shares.argmin()]] = False
    return step


def _corrected(found: Score, step: Array, change: Array) -> Score:
    """Make the curvature agree with the gradient's change over the last step, as BFGS does.

    The information is the true curvature only on average, and only if the model is right.
    """
    expected = found.information @ step
    if min(change @ step, expected @ step) <= 0:
        return found
    added, removed = (np.outer(each, each) / (each @ step) for each in (change, expected))
    return replace(found, information=found.information + added - removed)
