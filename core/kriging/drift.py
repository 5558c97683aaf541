"""The mean of the field: known, constant, polynomial, or following covariates."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..runtime.arrays import Array, seeded_subset, unlifted
from ..runtime.errors import InputError
from ..runtime.linalg import lstsq, svd
from ..runtime.text import later, tr
from .marginal import with_stand_ins

MEAN_AND_TREND = later(
    "A known mean cannot be combined with a trend or covariates. Clear one of them."
)
TREND_HELD = later(
    "At {count} places the neighbours determine the trend too poorly, so that of the whole map "
    "was used."
)


@dataclass(frozen=True)
class Trend:
    """A trend states the form of the field's mean.

    The default is an unknown constant, as in ordinary kriging. Any covariates of the samples are
    added to the trend as linear terms.

    Parameters
    ----------
    degree : int
        The degree of a polynomial in the coordinates: 0 is constant, 1 linear and 2 quadratic.
    known_mean : float, optional
        The mean for simple kriging, in the values' units. It excludes a degree and covariates.

    Examples
    --------
    Far from the data, simple kriging returns the known mean.

    >>> from warpkrige.core import Kriging, Structure, Variogram
    >>> method = Kriging(Variogram(0, (Structure("spherical", 1, 5),)), Trend(known_mean=10))
    >>> model = method.fit(Samples([[0, 0], [2, 0]], [1, 3]))
    >>> model.predict(Sites([[50, 0]])).mean.round(6).tolist()
    [10.0]
    """

    degree: int = 0
    known_mean: float | None = None


@dataclass(frozen=True, eq=False)
class TrendGuard:
    """The whole map's least-squares trend, and the extremes and variance of its residuals.

    Neighbours on one line, or on one side, determine a trend too poorly to extrapolate it. The
    estimate then fades to the whole map's trend plus a local constant.
    """

    coefficients: Array
    lowest: float
    highest: float
    variance: float

    def share(self, mean: Array, added: Array, basis: Array) -> Array:
        """Return the weight, 0 to 1, that the whole map's trend gets in each estimate.

        `mean` is the estimate with a local trend, and `added` the variance that this trend adds.

        The weight rises where that is over nine times the residuals' variance, or where it is not
        small and the estimate lies well beyond any residual.
        """
        added = added / (self.variance or np.inf)
        residual, span = mean - basis @ self.coefficients, self.highest - self.lowest or np.inf
        beyond = np.maximum(residual - self.highest, self.lowest - residual) / span
        is_far = np.clip(4 * beyond - 1, 0, 1) * np.clip(4 * added, 0, 1)
        return np.maximum(np.clip((added - 9) / 7, 0, 1), is_far)

    def held_mean(self, with_constant: Array) -> Array:
        """Return the estimate with the whole map's trend and a local constant.

        `with_constant` (q, m) is the last column of `krige`'s table with only the constant
        eliminated.
        """
        return with_constant[0] - self.coefficients[1:] @ with_constant[2:-1]


@dataclass(frozen=True, eq=False)
class Drift:
    """A trend's basis functions, centred and scaled on the samples to keep systems well posed."""

    trend: Trend
    level: float
    centre: Array
    scale: Array

    @classmethod
    def of(cls, trend: Trend, samples: Samples) -> Drift:
        """Set up a trend's basis, and refuse one that these samples cannot determine."""
        if trend.known_mean is not None and (trend.degree or samples.covariates.size):
            raise InputError(tr(MEAN_AND_TREND))
        inputs = np.hstack([unlifted(samples.coords), samples.covariates])
        level = samples.values.mean() if trend.known_mean is None else trend.known_mean
        spread = inputs.std(axis=0)
        varies = spread > 1e-12 * np.abs(inputs).max(axis=0)
        drift = cls(trend, float(level), inputs.mean(axis=0), np.where(varies, spread, np.inf))
        drift._require_independent(samples.sites)
        return drift

    def basis(self, sites: Sites) -> Array:
        """Evaluate the basis, with a row per site and a column per unknown coefficient."""
        coords = unlifted(sites.coords)
        dimensions = coords.shape[1]
        if dimensions + sites.covariates.shape[1] != len(self.centre):
            raise InputError(tr("The targets must have the same covariates as the samples."))
        if self.trend.known_mean is not None:
            return np.empty((len(sites), 0))
        if self.trend.degree == 0 and len(self.centre) == dimensions:
            return np.ones((len(sites), 1))
        scaled = (np.hstack([coords, sites.covariates]) - self.centre) / self.scale
        monomials = [
            scaled[:, list(axes)].prod(axis=1)
            for degree in range(self.trend.degree + 1)
            for axes in combinations_with_replacement(range(dimensions), degree)
        ]
        return np.column_stack([*monomials, scaled[:, dimensions:]])

    def columns(self, samples: Samples) -> Array:
        """Return the centred values and then the basis, as the columns that solvers take."""
        return np.column_stack([samples.values - self.level, self.basis(samples.sites)])

    def residuals(self, samples: Samples) -> Array:
        """Return the values less their least-squares trend."""
        columns = self.columns(samples)
        values, basis = columns[:, 0], columns[:, 1:]
        if basis.shape[1] <= 1:
            return values
        filled = (
            values if samples.censoring is None else with_stand_ins(samples).values - self.level
        )
        return values - basis @ lstsq(basis, filled, rcond=None)[0]

    def guard(self, samples: Samples) -> TrendGuard | None:
        """Return the guard for a trend fitted in each neighbourhood, or None for a constant."""
        columns = self.columns(samples)
        if columns.shape[1] <= 2:
            return None
        coefficients = lstsq(columns[:, 1:], columns[:, 0], rcond=None)[0]
        residuals = columns[:, 0] - columns[:, 1:] @ coefficients
        return TrendGuard(coefficients, residuals.min(), residuals.max(), residuals.var())

    def _require_independent(self, sites: Sites) -> None:
        basis = self.basis(sites.take(seeded_subset(len(sites), 200_000)))
        # A covariate can be constant in a fold or a region. The solvers skip it there.
        is_idle = np.isinf(self.scale[unlifted(sites.coords).shape[1] :])
        basis = basis[:, np.append(np.ones(basis.shape[1] - len(is_idle), bool), ~is_idle)]
        terms = basis.shape[1]
        if terms <= 1:
            return
        if len(sites) < terms + 3:
            raise InputError(
                tr(
                    "Too few points for {terms} trend terms. Lower the trend, or use fewer "
                    "covariates."
                ).format(terms=terms)
            )
        singular = svd(basis, compute_uv=False)
        if singular[-1] < 1e-7 * singular[0]:
            raise InputError(
                tr(
                    "The trend cannot be estimated: a covariate is constant or repeats another, "
                    "or the points lie on a line. Remove that covariate, or lower the trend."
                )
            )


def detrended(data: Observations, degree: int) -> Observations:
    """Return series less the least-squares fit of their covariates and a polynomial trend."""
    samples = data.samples()
    return data.with_values(Drift.of(Trend(degree), samples).residuals(samples))
