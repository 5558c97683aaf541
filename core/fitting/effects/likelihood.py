"""The likelihood of a covariate structure beside a background, with its analytic gradient.

With K a block's covariance, Q its inverse and a = Q z, minus the log-likelihood changes by
sum(W * dK), where W = (Q - a a') / 2. Each number has a log-normal prior. Those of the covariates'
weights share their median, which pulls them together, so hundreds of covariates can be fitted.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.special import log_ndtr

from ...covariance.covariates import BackgroundCovariance, CovariateStructure, squared_lags
from ...kriging.propagation import inverse_root
from ...runtime.arrays import Array, diagonal, diameter
from ...runtime.cholesky import Whitener
from ...runtime.linalg import eigvalsh, inv, matmul
from ...runtime.parallel import in_threads
from ...runtime.progress import Progress
from ..minimising import minimise
from .table import EffectBlock, EffectTable

# The medians of the priors, for values with a variance of 1: the structure's sill and linear term,
# the sum of the covariates' weights, the place's weight, and each variance of the background.
_SILL, _LINEAR, _ALL_WEIGHTS, _PLACE_WEIGHT, _VARIANCE = 0.5, 0.1, 1.0, 0.15, 0.2
# The standard deviations of their logarithms, and of one covariate's weight about the others'.
_WIDE, _AMONG_WEIGHTS = 2.0, 1.0
# The effect changes over the map no faster than this weight lets it, which is about once across
# it. Anything finer is the method's own work.
_MOST_PLACE_WEIGHT = 2.0
# The search moves in units of about a standard error of the logarithms, and within so many.
_STEP, _WIDEST = 0.5, 24.0
# The last digits of the optimum change no prediction.
_STOPPING = {"ftol": 1e-4, "maxfun": 60}
# This only paces the progress bar.
_USUAL_EVALUATIONS = 25


@dataclass(frozen=True, eq=False)
class EffectFit:
    """The likeliest covariance, with the `logs` of its numbers over their medians.

    `loss` is minus the log-likelihood and the log prior.
    """

    structure: CovariateStructure
    background: BackgroundCovariance
    logs: Array
    loss: float


class EffectLikelihood:
    """The likelihood of some blocks of a table. `drift` has columns for a linear drift beside."""

    def __init__(self, table: EffectTable, blocks: list[Array], drift: Array | None = None) -> None:
        self.groups, self.count = table.axes.groups, table.count
        self.parts = [table.part(rows, drift) for rows in blocks]
        self.points = [table.points(rows) for rows in blocks]
        lengths, terms = [diameter(table.samples.coords) / 2], 2
        if table.levels is not None:
            gaps = np.diff(np.unique(table.levels))
            lengths, terms = [*lengths, 3 * float(np.median(gaps)) if len(gaps) else 1.0], 6
        weight = _ALL_WEIGHTS / max(self.count, 1)
        medians = [_SILL, _LINEAR, weight, _PLACE_WEIGHT, *lengths, *[_VARIANCE] * terms]
        self._medians, self._terms = np.append(medians, np.ones(self.count)), terms
        self._spreads = np.append(np.full(len(medians), _WIDE), [_AMONG_WEIGHTS] * self.count)
        # Each block's sites of expectation propagation, from which the next evaluation starts.
        self._sites: list[Array | None] = [None] * len(blocks)

    def best(self, progress: Progress, start: Array | None = None) -> EffectFit:
        """Find the likeliest numbers. The `logs` of a similar fit make a quicker start."""
        tick, losses = progress.ticker(_USUAL_EVALUATIONS), []

        def loss(point: Array) -> tuple[float, Array]:
            tick()
            logs = _STEP * point
            of_block = partial(self._of_block, *self._model(logs))
            found = list(in_threads(of_block, range(len(self.parts)), progress.background()))
            prior = logs / self._spreads
            losses.append(sum(each[0] for each in found) + prior @ prior / 2)
            slopes = sum(each[1] for each in found) + prior / self._spreads
            # The stopping rule is relative, so the loss is measured from a level of its own.
            return losses[-1] - losses[0] - 200, _STEP * slopes

        start = 0 * self._medians if start is None else start
        bounds = [(-_WIDEST, _WIDEST)] * len(start)
        bounds[3] = -_WIDEST, np.log(_MOST_PLACE_WEIGHT / _PLACE_WEIGHT) / _STEP
        logs = _STEP * minimise(loss, start / _STEP, bounds, True, **_STOPPING)
        return EffectFit(*self._model(logs), logs, float(min(losses)))

    def start_for(self, fit: EffectFit, kept: Array) -> Array:
        """Return a start near this fit, for the likelihood of only the covariates that are kept."""
        shared, own = np.split(fit.logs, [len(fit.logs) - self.count])
        shared = shared.copy()
        shared[2] += own[kept].mean() + np.log(len(kept) / self.count)
        return np.append(shared, own[kept] - own[kept].mean())

    def information(self, fit: EffectFit) -> Array:
        """Return the eigenvalues of what the data tell of the weights, over what their prior does.

        That is the average information, (dK a)' Q (dK a) / 2 (Gilmour et al. 1995).
        """
        total = np.zeros((self.count, self.count))
        for index, part in enumerate(self.parts):
            among, by_lag, _ = self._among(fit.structure, fit.background, index)
            solved, precision = part.posterior(among, self._sites[index]).slopes(0)
            own, by_lag = fit.structure.scaled(self.points[index], self.groups)[1], -by_lag
            changes = own**2 * (by_lag @ solved)[:, None] + matmul(by_lag, own**2 * solved[:, None])
            changes -= 2 * own * matmul(by_lag, own * solved[:, None])
            changes += fit.structure.linear * own * (solved @ own)
            changes = matmul(changes, np.eye(self.count)[self.groups[: own.shape[1]]])
            # What all the weights share has a wide prior of its own.
            changes -= changes.mean(axis=1, keepdims=True)
            total += matmul(changes.T, matmul(precision, changes)) / 2
        return np.maximum(eigvalsh(total), 0) * _AMONG_WEIGHTS**2

    def supports(self, fit: EffectFit, tried: Array, progress: Progress) -> Array:
        """Return the log-likelihood that each of these covariates gains over noise in its place.

        Noise puts all pairs equally far apart on average, and so acts as a nugget.
        """
        structure, found = fit.structure, np.zeros(len(tried) + 1)
        for index, part in enumerate(self.parts):
            whole = structure.scaled(self.points[index], self.groups)[0]
            among, squares = (
                self._among(structure, fit.background, index)[0],
                squared_lags(*[whole] * 2),
            )
            values, errors = part.without_limits(among)
            rest = among + np.diag(errors) - structure.sill * _matern(squares)
            loss = partial(_loss_without, structure, values, rest, squares)
            columns = [whole[:, self.groups == each] for each in (*tried, -1)]
            found += list(in_threads(loss, columns, progress.background()))
        return found[:-1] - found[-1]

    def held_out(self, fit: EffectFit) -> tuple[Array, Array]:
        """Predict each place's rows from the rest of their block.

        Return each row's log density, or for a limit its log chance, and each row's error.
        """
        found = []
        for index, part in enumerate(self.parts):
            among = self._among(fit.structure, fit.background, index)[0]
            values, noise = part.without_limits(among)
            root = inverse_root(among + np.diag(noise))
            precision = matmul(root, root.T)
            solved, variances = precision @ values, 1 / precision.diagonal()
            errors = solved * variances
            places, counts = np.unique(part.place, return_counts=True)
            for rows in (np.flatnonzero(part.place == each) for each in places[counts > 1]):
                spread = inv(precision[np.ix_(rows, rows)])
                errors[rows], variances[rows] = spread @ solved[rows], spread.diagonal()
            errors += part.values - values
            deviations = np.sqrt(np.maximum(variances - noise, 1e-6 * variances))
            scores = errors / deviations
            measured = -np.log(deviations) - scores**2 / 2
            found.append([np.where(part.sides, log_ndtr(-part.sides * scores), measured), errors])
        logs, errors = np.hstack(found)
        return logs, errors

    def _model(self, logs: Array) -> tuple[CovariateStructure, BackgroundCovariance]:
        numbers = self._medians * np.exp(logs)
        shared, own = np.split(numbers, [len(numbers) - self.count])
        sill, linear, weight, of_place = shared[:4].tolist()
        structure = CovariateStructure(sill, linear, np.append(weight * own, of_place))
        return structure, BackgroundCovariance(
            shared[-self._terms :], *shared[4 : -self._terms].tolist()
        )

    def _among(
        self, structure: CovariateStructure, background: BackgroundCovariance, index: int
    ) -> tuple[Array, Array, list[Array]]:
        """Return a block's K, minus its slope by the squared lag, and its terms but the nugget."""
        part, (whole, own) = self.parts[index], structure.scaled(self.points[index], self.groups)
        lags = np.sqrt(squared_lags(whole, whole))
        decay = structure.sill * np.exp(-lags)
        terms = [decay * (1 + lags), matmul(structure.linear * own, own.T)]
        terms += background.terms(part.lags, part.delays, part.slopes)
        among = part.fixed.copy()
        for term in terms:
            among += term
        diagonal(among)[...] += background.variances[0]
        return among, decay / 2, terms

    def _of_block(
        self, structure: CovariateStructure, background: BackgroundCovariance, index: int
    ) -> tuple[float, Array]:
        """Return a block's loss, and its slopes by the logarithms of the numbers."""
        (among, by_lag, terms), part = self._among(structure, background, index), self.parts[index]
        found = part.posterior(among, self._sites[index])
        (solved, precision), self._sites[index] = found.slopes(0), found.sites
        by_entry = (precision - np.outer(solved, solved)) / 2
        by_term = [np.vdot(by_entry, term) for term in terms]
        whole, own = structure.scaled(self.points[index], self.groups)
        by_lag *= by_entry
        by_axis = 2 * (
            np.sum(whole * matmul(by_lag, whole), axis=0) - by_lag.sum(axis=1) @ whole**2
        )
        by_axis[: own.shape[1]] += structure.linear * np.sum(own * matmul(by_entry, own), axis=0)
        by_weight = np.bincount(self.groups, by_axis)
        by_length = _length_slopes(by_entry, terms[2:], part, background)
        by_nugget = background.variances[0] * np.trace(by_entry)
        shared = [*by_term[:2], by_weight[:-1].sum(), by_weight[-1], *by_length, by_nugget]
        return -float(found.log_evidence()[0]), np.array([*shared, *by_term[2:], *by_weight[:-1]])


def _length_slopes(
    by_entry: Array, terms: list[Array], part: EffectBlock, background: BackgroundCovariance
) -> list[float]:
    """Return the slopes by the logarithms of the background's range, and of its duration."""
    if part.delays is None:
        return [3 * np.vdot(by_entry * terms[0], part.lags) / background.range]
    return [
        3 * np.vdot(by_entry * (terms[0] + terms[3]), part.lags) / background.range,
        3 * np.vdot(by_entry * (terms[2] + terms[3]), part.delays) / background.duration,
    ]


def _matern(squares: Array) -> Array:
    lags = np.sqrt(np.abs(squares))
    return (1 + lags) * np.exp(-lags)


def _loss_without(
    structure: CovariateStructure, values: Array, rest: Array, squares: Array, own: Array
) -> float:
    """Return minus the log-likelihood with noise in place of the scaled coordinates `own`."""
    variance = float(own.var(axis=0).sum())
    squares = squares - squared_lags(own, own) + 2 * variance
    diagonal(squares)[...] = 0
    among = rest + structure.sill * _matern(squares) - matmul(structure.linear * own, own.T)
    diagonal(among)[...] += structure.linear * variance
    whitener = Whitener.of(among)
    white = whitener.whiten(values[None].copy())[0]
    return float(white @ white / 2 - np.log(whitener.inverse.diagonal()).sum())
