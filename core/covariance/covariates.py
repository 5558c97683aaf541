"""Covariates as further coordinates: a structure whose distance is measured among them.

With u a site's scaled covariates, s its scaled place, and r the distance between two sites' [u, s]:

    C = sill (1 + r) exp(-r) + linear u . u'

The first term is a Matérn with a smoothness of 3/2. It lets an effect bend, depend on the other
covariates, and change slowly over the map. The second is a straight line, shrunk towards zero.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.records import Record
from ..data.samples import Samples
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.linalg import matmul
from ..runtime.text import tr

#: The shapes that the covariates' effects may have.
AUTOMATIC, LINEAR, ANY_SHAPE = EFFECTS = "automatic", "linear", "any"
# A covariate's ranks are tabulated at so many quantiles, and are interpolated between them.
_KNOTS = 65
# In standard deviations. An effect is carried on this far beyond the samples at most.
_FURTHEST = 3.0


@dataclass(frozen=True, eq=False)
class CovariateAxes:
    """The map from a site's covariates and place to coordinates that have a spread of about 1.

    A quantity's coordinate is the mean of its standard score and its standardised rank, so that
    neither a long tail nor a crowd of like values sets the scale. Beyond the sampled range it grows
    ever more slowly, to a limit. A class variable has a coordinate for each class, even for the
    commonest, which has no column. The place comes last.

    `sources` gives the covariate of each column, and `is_class` marks the indicators of classes.
    """

    sources: Array
    is_class: Array
    knots: list[Array]
    ranks: list[Array]
    centre: Array
    spread: Array
    middle: Array
    size: float

    @classmethod
    def of(cls, coords: Array, covariates: Array, sources: Array, is_class: Array) -> CovariateAxes:
        """Lay the axes over (n, d) places and their (n, c) columns of covariates."""
        knots, ranks = [], []
        for ordered in np.sort(covariates, axis=0).T:
            knots.append(own := np.unique(np.quantile(ordered, np.linspace(0, 1, _KNOTS))))
            below = np.searchsorted(ordered, own) + np.searchsorted(ordered, own, "right")
            ranks.append((below / len(ordered) - 1) * np.sqrt(3))
        spread = covariates.std(axis=0)
        spread[spread <= 1e-12 * np.abs(covariates).max(axis=0)] = np.inf
        place = coords.mean(axis=0), float(np.linalg.norm(coords.std(axis=0))) or 1.0
        return cls(sources, is_class, knots, ranks, covariates.mean(axis=0), spread, *place)

    @property
    def groups(self) -> Array:
        """The covariate that each coordinate belongs to. The place counts as a last one."""
        count = int(self.sources.max(initial=-1)) + 1
        return np.concatenate([self.sources, self._classes, np.full(len(self.middle), count)])

    def __call__(self, coords: Array, covariates: Array) -> Array:
        """Return the (m, q) coordinates of m sites."""
        found, beyond = covariates - self.centre, self.beyond(covariates)
        for column in np.flatnonzero(~self.is_class):
            values, knots, own = covariates[:, column], self.knots[column], beyond[:, column]
            scores = (values.clip(knots[0], knots[-1]) - self.centre[column]) / self.spread[column]
            scores += own / (1 + np.abs(own) / _FURTHEST)
            found[:, column] = (scores + np.interp(values, knots, self.ranks[column])) / 2
        commonest = []
        for own in (self.sources == each for each in self._classes):
            # A class without samples has shares for indicators. It lies equally far from all.
            is_known = np.all(covariates[:, own] % 1 == 0, axis=1)
            found[np.ix_(~is_known, own)] = -self.centre[own]
            commonest.append(-found[:, own].sum(axis=1) - ~is_known)
        return np.column_stack([found, *commonest, (coords - self.middle) / self.size])

    def beyond(self, covariates: Array) -> Array:
        """Return by how many standard deviations each value lies beyond the sampled range."""
        low, high = np.reshape([each[[0, -1]] for each in self.knots], (-1, 2)).T
        return (covariates - covariates.clip(low, high)) / self.spread

    @property
    def _classes(self) -> Array:
        return np.unique(self.sources[self.is_class])


def require_effects(effects: str) -> None:
    """Refuse what is none of the `EFFECTS`."""
    if effects not in EFFECTS:
        raise InputError(tr("The effects must be 'automatic', 'linear' or 'any'."))


def class_columns(samples: Samples) -> Array:
    """Return a mask of the covariates' columns that are the indicators of classes."""
    if encoding := samples.axes.encoding:
        return np.array([term.code is not None for term in encoding.terms], dtype=bool)
    return np.zeros(samples.covariates.shape[1], dtype=bool)


@dataclass(frozen=True, eq=False)
class CovariateStructure:
    """The covariance of the covariates' effect.

    `weights` has the inverse squared length of each covariate, and last that of the place.
    """

    sill: float
    linear: float
    weights: Array

    def scaled(self, points: Array, groups: Array) -> tuple[Array, Array]:
        """Return `CovariateAxes`' coordinates in lengths: all, and those of the covariates."""
        whole = points * np.sqrt(self.weights[groups])
        return whole, whole[:, : np.count_nonzero(groups < len(self.weights) - 1)]

    def between(self, first: Array, second: Array, groups: Array) -> Array:
        """Return the covariances of two sets of coordinates, with a row for each of the first."""
        (one, own), (two, other) = self.scaled(first, groups), self.scaled(second, groups)
        lags = np.sqrt(squared_lags(one, two))
        found = np.exp(-lags)
        lags += 1
        found *= lags
        found *= self.sill
        found += matmul(self.linear * own, other.T)
        return found

    def variances(self, points: Array, groups: Array) -> Array:
        """Return the prior variance at each of these coordinates."""
        return self.sill + self.linear * np.sum(self.scaled(points, groups)[1] ** 2, axis=1)

    def widened(self, numbers: Array, count: int) -> CovariateStructure:
        """Return it for `count` covariates. Its own have these numbers, and others no weight."""
        weights = np.zeros(count + 1)
        weights[np.append(numbers, count)] = self.weights
        return replace(self, weights=weights)

    def entries(self) -> dict[str, Any]:
        """Return its numbers as entries for a file."""
        return {"sill": self.sill, "linear": self.linear, "weights": self.weights.tolist()}

    @classmethod
    def read(cls, record: Record) -> CovariateStructure:
        """Read what `entries` wrote."""
        return cls(record.number("sill"), record.number("linear"), record.array("weights", None))


def squared_lags(first: Array, second: Array) -> Array:
    """Return squared distances as one matrix product, which is quick with many coordinates."""
    left = np.column_stack([-2 * first, np.sum(first**2, axis=1), np.ones(len(first))])
    right = np.column_stack([second, np.ones(len(second)), np.sum(second**2, axis=1)])
    found = matmul(left, right.T)
    return np.abs(found, out=found)


@dataclass(frozen=True, eq=False)
class BackgroundCovariance:
    """The covariance of what the effect leaves, in as few numbers as serve to fit that effect.

    With Rs and Rt exponential correlations in space and in time (or depth), and S the mask of pairs
    at one place, the `variances` multiply I, Rs, S, Rt, Rs Rt, and the products of the covariates
    within each time, whose slopes may change. Without time, only the first two exist.
    """

    variances: Array
    range: float
    duration: float = 1.0

    def terms(self, lags: Array, delays: Array | None, slopes: Array) -> list[Array]:
        """Return the covariance matrix of each term but the nugget.

        `slopes` has the (k, c) standardised covariates whose slopes change from time to time.
        """
        in_space = np.exp(lags * (-3 / self.range))
        if delays is None:
            return [self.variances[1] * in_space]
        in_time = np.exp(np.maximum(delays * (-3 / self.duration), -100))
        shapes = (
            in_space,
            lags == 0,
            in_time,
            in_space * in_time,
            (delays == 0) * matmul(slopes, slopes.T),
        )
        return [variance * shape for variance, shape in zip(self.variances[1:], shapes)]

    @property
    def own_to_a_place(self) -> float:
        """The variance that one place's rows share, and no other place's."""
        return float(self.variances[2 if len(self.variances) > 2 else 0])

    def entries(self) -> dict[str, Any]:
        """Return its numbers as entries for a file."""
        lengths = {"range": self.range, "duration": self.duration}
        return {"variances": self.variances.tolist(), **lengths}

    @classmethod
    def read(cls, record: Record) -> BackgroundCovariance:
        """Read what `entries` wrote."""
        lengths = record.number("range"), record.number("duration")
        return cls(record.array("variances", None), *lengths)
