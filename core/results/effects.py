"""What each covariate does to the mean: how much it matters, and the curve of its effect."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.special import ndtri

from ..covariance.covariates import class_columns
from ..data.agreement import regression
from ..data.samples import Samples
from ..fitting.effects.effect import FittedEffect
from ..kriging.marginal import CensoredNormal, with_stand_ins
from ..runtime.arrays import Array, seeded_subset
from ..runtime.linalg import eigh
from .model import Model
from .summary import Summary

# An effect is averaged over so many samples, and drawn at so many values of its covariate.
_ROWS, _VALUES = 240, 33
# So many samples' own curves show how an effect depends on the other covariates.
_SINGLE_CURVES = 12
# Of very many covariates, only those with the largest weights can lead.
_MOST_LEADING = 16


class Mean(Protocol):
    """The part of a model's mean that the covariates give, on the model's scale."""

    def at(self, coords: Array, covariates: Array) -> Array:
        """Return it at these sites."""

    def error(self, coords: Array, covariates: Array) -> tuple[Array, float]:
        """Return the loadings of the error of its mean over these sites, and what they leave."""


@dataclass(frozen=True, eq=False)
class LinearMean:
    """It has a slope for each column, and `spread` is their covariance matrix."""

    slopes: Array
    spread: Array

    def at(self, coords: Array, covariates: Array) -> Array:
        """Return the mean at these sites."""
        return covariates @ self.slopes

    def error(self, coords: Array, covariates: Array) -> tuple[Array, float]:
        """Return the error of its mean over these sites, as `Mean` defines it."""
        scales = np.sqrt(self.spread.diagonal()) + 1e-300
        sizes, axes = eigh(self.spread / np.outer(scales, scales))
        return (covariates.mean(axis=0) * scales) @ axes * np.sqrt(np.maximum(sizes, 0)), 0.0


@dataclass(frozen=True, eq=False)
class NonlinearMean:
    """The mean that a nonlinear effect gives."""

    effect: FittedEffect

    def at(self, coords: Array, covariates: Array) -> Array:
        """Return the mean at these sites."""
        return self.effect.mean(coords, covariates)

    def error(self, coords: Array, covariates: Array) -> tuple[Array, float]:
        """Return the error of its mean over these sites, as `Mean` defines it."""
        effect, functions = self.effect, self.effect.functions
        points = functions.axes(coords, covariates)
        mean = functions.covariances(points).mean(axis=0) @ functions.mixing
        whole = functions.structure.between(points, points, functions.axes.groups).mean()
        return effect.unit * effect.deviations * mean, effect.unit**2 * max(whole - mean @ mean, 0)


@dataclass(frozen=True, eq=False)
class EffectCurve:
    """The mean in the data's units at some `values` of a covariate, with its 95% band.

    A class variable has a value for its commonest class, and then one for each of its columns.
    `singles` has the curve's shape at a few samples, a row each.
    """

    values: Array
    means: Array
    lower: Array
    upper: Array
    singles: Array
    is_class: bool


def importances(mean: Mean, samples: Samples, numbers: Array | None = None) -> Array:
    """Return how far each covariate typically moves the mean, in standard deviations of the values.

    That is the root of its total effect: half the mean squared change when it is swapped between
    samples (Jansen 1999). For a straight line, it is the standardised slope.
    """
    sources = samples.covariate_sources()
    numbers = np.unique(sources) if numbers is None else numbers
    unit = CensoredNormal.of(samples.values, samples.sides).variance ** 0.5
    if isinstance(mean, LinearMean):
        own = samples.covariates[seeded_subset(len(samples), 20_000)]
        return (
            np.array([np.std(own @ (mean.slopes * (sources == each))) for each in numbers]) / unit
        )
    random = np.random.default_rng(0)
    rows, others = (np.resize(random.permutation(len(samples)), 4 * _ROWS) for _ in range(2))
    if len(numbers) > _MOST_LEADING:
        rows, others = rows[:_ROWS], others[:_ROWS]
    coords, own, found = samples.coords[rows], samples.covariates[rows], []
    usual = mean.at(coords, own)
    for each in numbers:
        swapped = np.where(sources == each, samples.covariates[others], own)
        found.append(np.mean((mean.at(coords, swapped) - usual) ** 2) / 2)
    return np.sqrt(found) / unit


def curve_of(mean: Mean, samples: Samples, number: int, summary: Summary) -> EffectCurve:
    """Return the partial dependence of the mean on the covariate with this number.

    Each sample is given each value in turn, and keeps its place and its other covariates. The band
    is that of the differences along the curve.
    """
    rows, columns = seeded_subset(len(samples), _ROWS), samples.covariate_sources() == number
    coords, own = samples.coords[rows], samples.covariates[rows]
    if is_class := bool(class_columns(samples)[columns].any()):
        settings = np.eye(columns.sum() + 1, columns.sum(), -1)
        values, shares = np.arange(len(settings)), samples.covariates[:, columns].mean(axis=0)
        weights = np.append(1 - shares.sum(), shares)
    else:
        seen = samples.covariates[:, columns][:, 0]
        even = np.linspace(seen.min(), seen.max(), _VALUES)
        values = np.unique(np.quantile(seen, np.linspace(0, 1, _VALUES)) + even) / 2
        settings, edges = values[:, None], np.r_[-np.inf, (values[1:] + values[:-1]) / 2, np.inf]
        weights = np.histogram(seen, edges)[0] / len(seen)
    means, errors = [], []
    for setting in settings:
        own[:, columns] = setting
        means.append(mean.at(coords, own))
        errors.append(mean.error(coords, own))
    loadings, left = map(np.array, zip(*errors))
    effects, loadings = (each - weights @ each for each in (np.array(means), loadings))
    middle = effects.mean(axis=1)
    margins = ndtri(0.975) * np.sqrt(np.sum(loadings**2, axis=1) + left)
    singles = effects[:, seeded_subset(len(rows), _SINGLE_CURVES)].T
    whole = CensoredNormal.of(samples.values, samples.sides)
    scatter = max(whole.variance - weights @ middle**2, 0)
    levels = whole.mean + np.vstack([middle, middle - margins, middle + margins, singles])
    found = summary.bounded(summary.transform.moments(levels, np.full(levels.shape, scatter))[0])
    return EffectCurve(values, found[0], found[1], found[2], found[3:], is_class)


def leading_column(model: Model) -> int | None:
    """Return the column of the quantity that moves the mean most, or None if there is none."""
    samples, effect = model.samples, model.effect
    columns = np.flatnonzero(~class_columns(samples))
    if len(columns) < 2:
        return int(columns[0]) if len(columns) else None
    sources = samples.covariate_sources()
    if effect:
        weights = effect.functions.structure.weights[sources[columns]]
        columns = columns[np.argsort(-weights, kind="stable")[:_MOST_LEADING]]
        samples = as_lifted(model)
        return int(columns[importances(NonlinearMean(effect), samples, sources[columns]).argmax()])
    slopes = regression(samples.covariates, with_stand_ins(samples).values, samples.times)[0]
    return int(columns[np.abs(slopes * samples.covariates.std(axis=0))[columns].argmax()])


def as_lifted(model: Model) -> Samples:
    """Return a model's samples without times, and at the places that its effect takes."""
    samples, space = model.samples, model.barriers
    coords = space(samples.coords) if space else samples.coords
    return Samples(coords, samples.values, samples.covariates, axes=samples.axes)
