"""The covariance that the latent fields of all classes share, by expectation propagation.

A class is present where its field is above zero. With h the distance, and x the scaled covariates:

    K = sill exp(-3 h / range) + I + [1, x] diag(priors) [1, x]'

The nugget is 1, since presences have no scale of their own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.variogram import Structure, Variogram
from ..kriging.propagation import Block, Posterior
from ..runtime.arrays import Array, diameter, distances, seeded_subset
from ..runtime.linalg import matmul
from ..runtime.progress import Progress
from .minimising import minimise

#: So many samples are one system. Each class needs about ten factorisations of it.
MOST_WHOLE = 400
# A larger set is judged by a random part, for the long lags, and some clusters, for the short ones.
_SCATTERED, _CLUSTERS, _IN_CLUSTER = 250, 6, 100
# The commonest classes of a block hold nearly all that it tells of the covariance.
_MOST_JUDGED = 6
# The medians of the log-normal priors: the sill, the range in diameters, and the variance of a
# covariate's effect. They are wide, and only keep clean borders from driving the sill to infinity.
_USUAL_SILL, _USUAL_RANGE, _USUAL_EFFECT, _LOG_SPREAD = 2.0, 1 / 3, 0.1, 2.0
# The search stays within so many of those standard deviations.
_WIDEST = 3.5
# The prior variance of a class's mean, in variances of the field. It allows any share of the area.
_MEAN_PRIOR = 4.0
# Expectation propagation gives the loss to a few digits only.
_STOPPING = {"ftol": 2e-4, "maxls": 4, "maxfun": 25}
# This only paces the progress bar.
_USUAL_EVALUATIONS = 10


@dataclass(frozen=True, eq=False)
class ClassCovariance:
    """`effects` has the prior variance of the coefficient of each covariate's column."""

    sill: float
    range: float
    effects: Array

    @property
    def variogram(self) -> Variogram:
        """The variogram of a latent field about its drift."""
        return Variogram(1.0, (Structure("exponential", self.sill, self.range),))

    @property
    def priors(self) -> Array:
        """The prior variances of the mean and of the covariates' coefficients."""
        return np.append(_MEAN_PRIOR * (1 + self.sill), self.effects)

    def between(self, lags: Array) -> Array:
        """Return the covariances without the drift and the nugget, which even repeats differ by."""
        return self.variogram.continuous_covariance(lags)

    def among(self, lags: Array, basis: Array, spread: Array | None = None) -> Array:
        """Return K, with another covariance matrix of the coefficients if one is given."""
        spread = np.diag(self.priors) if spread is None else spread
        return self.between(lags) + np.eye(len(lags)) + matmul(basis @ spread, basis.T)


def presence_blocks(among: Array, classes: Array, wanted: Sequence[int]) -> list[Block]:
    """Return a block for each wanted class, about a mean of zero. They share one factorisation."""
    shared = Block.of(among, np.zeros(len(classes)), np.ones(len(classes)))
    return [
        Block(shared.values, shared.censored, sides, shared.root, shared.precision)
        for sides in (np.where(classes == each, 1, -1) for each in wanted)
    ]


def fit_class_covariance(
    coords: Array, basis: Array, classes: Array, groups: Array, progress: Progress
) -> ClassCovariance:
    """Find the likeliest covariance. The covariates' columns in one of the `groups` share a prior.

    `basis` is (n, 1 + c), `classes` (n,) and `groups` (c,), numbered from 0.
    """
    count = int(groups.max(initial=-1)) + 1
    usual = np.log([_USUAL_SILL, _USUAL_RANGE * (diameter(coords) or 1), *[_USUAL_EFFECT] * count])
    parts = [_Part(coords[rows], basis[rows], classes[rows]) for rows in _judged_rows(coords)]
    tick = progress.ticker(_USUAL_EVALUATIONS * len(parts))
    unit = np.sqrt(sum(len(part.classes) for part in parts))

    def covariance(point: Array) -> ClassCovariance:
        numbers = np.exp(usual + _LOG_SPREAD * point)
        return ClassCovariance(float(numbers[0]), float(numbers[1]), numbers[2:][groups])

    def loss(point: Array) -> tuple[float, Array]:
        total, gradient = point @ point / 2, point.copy()
        for part in parts:
            tick()
            own, slopes = part.loss(covariance(point))
            total += own
            gradient += _LOG_SPREAD * np.append(slopes[:2], np.bincount(groups, slopes[2:], count))
        return total / unit, gradient / unit

    bounds = [(-_WIDEST, _WIDEST)] * len(usual)
    return covariance(minimise(loss, np.zeros(len(usual)), bounds, True, **_STOPPING))


def _judged_rows(coords: Array) -> list[Array]:
    if len(coords) <= MOST_WHOLE:
        return [np.arange(len(coords))]
    centres = coords[seeded_subset(len(coords), _CLUSTERS)]
    return [seeded_subset(len(coords), _SCATTERED), *cKDTree(coords).query(centres, _IN_CLUSTER)[1]]


class _Part:
    """Some samples, whose evidence is taken as independent of the others'."""

    def __init__(self, coords: Array, basis: Array, classes: Array) -> None:
        self.lags, self.basis, self.classes = distances(coords, coords), basis, classes
        counts = np.bincount(classes)
        # The last class is whatever the others are not, and would count their evidence again.
        judged = np.clip(np.count_nonzero(counts) - 1, 1, _MOST_JUDGED)
        self.judged = np.argsort(-counts, kind="stable")[:judged].tolist()
        self.sites: Array | None = None

    def loss(self, model: ClassCovariance) -> tuple[float, Array]:
        """Return minus the log evidence, and its slopes by the model's numbers' logarithms."""
        among = model.among(self.lags, self.basis)
        found = Posterior.of(presence_blocks(among, self.classes, self.judged), self.sites)
        self.sites, by_entry = found.sites, np.zeros(among.shape)
        for solved, precision in map(found.slopes, range(len(self.judged))):
            by_entry += (precision - np.outer(solved, solved)) / 2
        spatial = by_entry * model.between(self.lags)
        by_prior = np.einsum("ip,ip->p", matmul(by_entry, self.basis), self.basis)
        by_sill = spatial.sum() + by_prior[0] * _MEAN_PRIOR * model.sill
        by_range = 3 * np.vdot(spatial, self.lags) / model.range
        slopes = np.append([by_sill, by_range], by_prior[1:] * model.effects)
        return -float(found.log_evidence().sum()), slopes
