"""Choose the candidates that lower a weighted mean of the kriging variances most.

With S (e, c) the covariance of the errors at the nodes and at the candidates, and C (c, c) that
among the candidates, samples at the set J lower the variances by diag(S_J C_JJ^-1 S_J'). So the
search needs only C and G = S' W S.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import solve_triangular
from scipy.special import owens_t

from ..data.samples import Sites
from ..kriging.all_points import AllPoints, Factored
from ..kriging.clusters import Clusters
from ..kriging.system import Table
from ..results.errors import ErrorCovariance
from ..runtime.arrays import Array, diagonal
from ..runtime.linalg import cholesky, inv, matmul
from ..runtime.progress import SILENT, Progress
from .spacing import Conflicts

# Factoring takes time as the cube of the samples, so a larger set is reduced to cluster means.
MOST_EXACT, _GROUPS = 4000, 3000
# A round of exchanges solves a system for every chosen place, so large designs skip it, and the
# rounds are bounded. This trades a little variance for time.
_MOST_EXCHANGED, _ROUNDS = 100, 4


@dataclass(frozen=True, eq=False)
class Errors:
    """The kriging errors at the nodes that stand for an area, and at the candidates.

    `white` and `drift` are the nodes' part of `Factored.explained`.
    """

    factored: Factored
    white: Array
    drift: Array
    variances: Array
    shared: Array
    among: Array

    @classmethod
    def of(
        cls, errors: ErrorCovariance, nodes: Sites, candidates: Sites, progress: Progress = SILENT
    ) -> Errors:
        """Compute the errors' covariances. A very large data set is reduced to cluster means."""
        model, (table, factored) = errors.kriging, _factored(errors, progress.part(0, 0.5))
        (loadings, left), (own_loadings, own_left) = map(errors.of_effect, (nodes, candidates))
        nodes, candidates = errors.placed(nodes), errors.placed(candidates)
        at_nodes, here, basis = model.targets(replace(nodes, kind="node"))
        measured, there, terms = model.targets(replace(candidates, kind="sample"))
        white, drift = factored.explained(at_nodes.between(table.points, here), basis)
        progress.update(0.7)
        own, own_drift = factored.explained(measured.between(table.points, there), terms)
        variances = at_nodes.target_variance - np.sum(white**2, axis=0) + np.sum(drift**2, axis=0)
        shared = at_nodes.between(here, there) - matmul(white.T, own) + drift.T @ own_drift
        progress.update(0.9)
        among = measured.between(there, there) - matmul(own.T, own) + own_drift.T @ own_drift
        # A sample also teaches a nonlinear effect, wherever the covariates are like its own.
        variances += left + np.sum(loadings**2, axis=1)
        shared += matmul(loadings, own_loadings.T)
        among += matmul(own_loadings, own_loadings.T) + np.diag(own_left)
        noise = model.samples.completed().errors
        diagonal(among)[...] += 1e-9 * model.variogram.sill + (
            0 if noise is None else np.median(noise)
        )
        return cls(factored, white, drift, np.maximum(variances, 0), shared, among)

    def best(
        self, weights: Array, count: int, conflicts: Conflicts, progress: Progress = SILENT
    ) -> list[int]:
        """Choose up to `count` candidates, the most useful first: greedily, then by exchanges."""
        gains = _Gains(self.among, matmul(self.shared.T * weights, self.shared))

        def most_useful(others: list[int], free: Array) -> int:
            return int(np.where(free, gains.after(others), -1).argmax())

        chosen = conflicts.choose(most_useful, count, progress.part(0, 0.4))
        count = len(chosen)
        for _ in progress.part(0.4, 0.9).each(range(_ROUNDS * (1 < count <= _MOST_EXCHANGED))):
            before = list(chosen)
            for index in range(count):
                progress.check()
                others = chosen[:index] + chosen[index + 1 :]
                chosen[index] = most_useful(others, conflicts.free(others))
            if chosen == before:
                break
        if count > _MOST_EXCHANGED:
            return chosen
        within, order = np.ix_(chosen, chosen), list[int]()
        among_chosen = _Gains(gains.among[within], gains.products[within])
        for _ in chosen:
            order.append(int(among_chosen.after(order).argmax()))
        return [chosen[index] for index in order]

    def variances_after(self, chosen: list[int]) -> Array:
        """Return the (chosen + 1, nodes) variances: now, and after each further sample."""
        root = cholesky(self.among[np.ix_(chosen, chosen)])
        steps = solve_triangular(root, self.shared[:, chosen].T, lower=True, check_finite=False)
        lost = np.vstack([0 * self.variances, np.cumsum(steps**2, axis=0)])
        return np.maximum(self.variances - lost, 0)

    def closing_costs(self, weights: Array, count: int) -> Array:
        """Return how much the weighted variance rises without each of the first `count` samples.

        At a node it rises by w^2 / Q_ii, with w the sample's kriging weight and 1 / Q_ii its
        leave-one-out variance.
        """
        factored = self.factored
        lifted = matmul(factored.whitened[:, 1:], factored.drift_root().T @ self.drift)
        kriging_weights = matmul(factored.factor.matrix[:, :count].T, self.white + lifted)
        return kriging_weights**2 @ weights * factored.leave_one_out(np.arange(count))[1]


def misjudged(zscores: Array, left: Array) -> Array:
    """Return the expected chance of judging a place to be on the wrong side of a threshold.

    The threshold is `zscores` standard errors away, and sampling will leave the share `left` of
    the variance. The chance is 2 T(z, sqrt(left / (1 - left))), with Owen's T function.

    >>> misjudged(np.zeros(2), np.array([1.0, 0.5])).round(6).tolist()
    [0.5, 0.25]
    """
    return 2 * owens_t(zscores, np.sqrt(left / np.maximum(1 - left, 1e-30)))


@dataclass(frozen=True, eq=False)
class _Gains:
    among: Array
    products: Array

    def after(self, chosen: list[int]) -> Array:
        """Return how much each candidate would lower the variance further; -1 for the chosen."""
        own, spread = self.products.diagonal().copy(), self.among.diagonal().copy()
        if chosen:
            within, rows = np.ix_(chosen, chosen), self.among[chosen]
            weights = matmul(inv(self.among[within]), rows)
            lost = 2 * self.products[chosen] - matmul(self.products[within], weights)
            own -= np.einsum("jc,jc->c", weights, lost)
            spread -= np.einsum("jc,jc->c", weights, rows)
        # What is left of a candidate beside a chosen one is rounding.
        is_new = spread > 1e-7 * self.among.diagonal().max()
        found = np.divide(np.maximum(own, 0), spread, out=np.zeros(len(own)), where=is_new)
        found[chosen] = -1
        return found


def _factored(errors: ErrorCovariance, progress: Progress) -> tuple[Table, Factored]:
    system, mixture = errors.kriging.system, errors.kriging.mixture
    table = system.table
    if isinstance(system, AllPoints) or len(table) <= MOST_EXACT:
        return table, errors.factored(progress)
    clusters = Clusters.of(
        table, mixture.anisotropy.isotropic_coords(mixture.split(table.points)[0])
    )
    rows, means = clusters.evenly(_GROUPS), clusters.means
    among = mixture.among_means(means.points[rows], clusters.spread[rows], clusters.count[rows])
    diagonal(among)[...] += 0 if means.noise is None else means.noise[rows]
    groups = Table(means.points[rows], means.columns[rows])
    return groups, Factored.of_matrix(among, groups.columns)
