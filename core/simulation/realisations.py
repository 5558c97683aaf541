"""Realisations: the estimate, plus the error that kriging makes on an unconditional field.

Windows and calibration set the estimate and the size of the error at each place. How errors are
correlated comes from one model for the whole map.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.coregionalisation import Coregionalisation
from ..covariance.variogram import ZERO_LAG, Variogram
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..kriging.drift import Drift
from ..kriging.system import Interpolator
from ..results.errors import ErrorCovariance, StationaryKriging
from ..results.model import Model
from ..runtime.arrays import Array, chunks, diameter
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..runtime.text import fixed, tr
from .fields import Fields, lower_root

MOST_REALISATIONS = 10_000
_PER_SET = 25
# Samples times realisations: each takes about 40 bytes.
_MOST_HELD = 3e7


@dataclass(frozen=True, eq=False)
class Realisations:
    """Equally likely maps that honour a fitted model's samples.

    >>> from warpkrige.core import Kriging, Samples, Structure
    >>> given = Variogram(0, (Structure("exponential", 1, 5),))
    >>> model = Kriging(given).fit(Samples([[0, 0], [2, 0]], [1, 3]))
    >>> Realisations.of(model, 3).at(Sites([[2, 0]])).round(4).tolist()
    [[3.0, 3.0, 3.0]]
    """

    model: Model
    stationary: StationaryKriging
    fields: Fields
    interpolate: Interpolator

    @classmethod
    def of(
        cls,
        model: Model,
        count: int,
        seed: int = 0,
        progress: Progress = SILENT,
        per_set: int = _PER_SET,
    ) -> Realisations:
        """So many, for a model without a limited neighbourhood. `per_set` share their waves."""
        return cls.conditioned(model, model.error_covariance(), count, seed, progress, per_set)

    @classmethod
    def conditioned(
        cls,
        model: Model,
        errors: ErrorCovariance,
        count: int,
        seed: int,
        progress: Progress = SILENT,
        per_set: int = _PER_SET,
    ) -> Realisations:
        """Do what `of` does, with the model's error covariance at hand."""
        stationary = errors.kriging
        system: Any = stationary.system
        table, mixture = system.table, stationary.mixture
        _require_room(len(table), count)
        if not hasattr(system, "interpolator"):
            raise InputError(tr("Simulation uses all the points. Clear the neighbours and radius."))
        places, variables = mixture.split(table.points)
        fields = Fields.draw(mixture, count, seed, places.mean(axis=0), diameter(places), per_set)
        # The primary's nugget is its fine variation, the first factor, and its error.
        share, root = stationary.support.error_share, lower_root(mixture.nugget)
        error = share**0.5 * root[variables, 0]
        root[:, 0] *= (1 - share) ** 0.5
        own = np.zeros(len(table)) if table.noise is None else np.sqrt(table.noise)

        def measured(rows: slice) -> Array:
            values = fields.smooth(table.points[rows], exact=_is_smooth(mixture))
            for stream, weights in enumerate([*root[variables[rows]].T, error[rows], own[rows]]):
                if weights.any():
                    values = values + weights[:, None] * fields.noise(places[rows], stream)
            return values.astype(float)

        parts = in_threads(measured, chunks(len(table), 2**20 // count), progress)
        return cls(model, stationary, fields, system.interpolator(np.vstack(list(parts))))

    @property
    def count(self) -> int:
        """How many there are."""
        return self.fields.count

    def at(self, sites: Sites) -> Array:
        """(m, count) values on the model's scale. A site on a sample has that sample's value."""
        sites = replace(self.model.with_own_covariates(sites), kind="point")
        placed = self._on_samples(self.errors.placed(sites))
        sites = sites if self.errors.warp else placed
        errors = self._smooth_errors(placed)
        if self.fine_variance:
            errors += self.fine_variance**0.5 * self.fields.noise(placed.coords, 0)
        if self.model.has_stationary_errors and self.model.summary.transform.kind != "log":
            return errors + self.model.predict_mean(sites).mean[:, None]
        found = self.distribution(sites)
        if not self.model.has_stationary_errors:
            errors = errors * self.scales(sites, found)[:, None]
        return errors + found.mean[:, None]

    def distribution(self, sites: Sites) -> Prediction:
        """Return the normal distribution of each site's values. Its mean gives the model's map."""
        found = self.model.predict(replace(sites, kind="point"))
        return self.model.summary.transform.centred(found)

    @property
    def errors(self) -> ErrorCovariance:
        """How the model's errors are correlated."""
        return ErrorCovariance(self.stationary, self.model.warp)

    @property
    def fine_variance(self) -> float:
        """The nugget, less what is measurement error."""
        return float(self.stationary.variogram.nugget * (1 - self.stationary.support.error_share))

    def smooth_errors(self, sites: Sites) -> Array:
        """(m, count) errors of the stationary model, without the sites' own `fine_variance`."""
        return self._smooth_errors(self.errors.placed(sites))

    def _smooth_errors(self, placed: Sites) -> Array:
        covariance, points, basis = self.stationary.targets(placed)
        smooth = self.fields.smooth(points, _is_smooth(self.fields.model))
        return smooth - self.interpolate(covariance, points, basis)

    def scales(self, sites: Sites, found: Prediction) -> Array:
        """How many times as large as those errors the errors of this prediction are."""
        plain = self.errors.variances(sites)
        return np.sqrt(np.divide(found.variance, plain, out=np.zeros(len(plain)), where=plain > 0))

    def _on_samples(self, sites: Sites) -> Sites:
        """Move a point within rounding of a sample onto it, so that it shares its nugget."""
        mixture, table = self.fields.model, self.stationary.system.table
        if not self.fine_variance:
            return sites
        reach = ZERO_LAG * self.stationary.variogram.range
        gaps, rows = self._tree.query(sites.coords, distance_upper_bound=reach)
        coords, is_on = sites.coords.copy(), np.isfinite(gaps)
        coords[is_on] = mixture.split(table.points[rows[is_on]])[0]
        return Sites(coords, sites.covariates)

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.fields.model.split(self.stationary.system.table.points)[0])


@dataclass(frozen=True, eq=False)
class Unconditional:
    """Fields with a variogram, about the mean that `trend` gives at sites."""

    fields: Fields
    trend: Callable[[Sites], Array]
    fine_variance: float

    @classmethod
    def of(
        cls,
        variogram: Variogram,
        trend: Callable[[Sites], Array],
        count: int,
        seed: int,
        error_share: float = 0.0,
    ) -> Unconditional:
        """So many. They do not depend on the area that is mapped."""
        _require_room(0, count)
        mixture, origin = Coregionalisation.of(variogram), np.zeros(1)
        fields = Fields.draw(mixture, count, seed, origin, 10 * variogram.range, _PER_SET)
        return cls(fields, trend, variogram.nugget * (1 - error_share))

    @classmethod
    def like(cls, model: Model, count: int, seed: int) -> Unconditional:
        """Draw fields with a fitted model's variogram and trend, which ignore its values."""
        kriging = model.error_covariance().kriging
        trend = partial(_trend, kriging.drift, kriging.coefficients()[0])
        return cls.of(kriging.variogram, trend, count, seed, kriging.support.error_share)

    @property
    def count(self) -> int:
        """How many there are."""
        return self.fields.count

    def distribution(self, sites: Sites) -> Prediction:
        """Return the normal distribution of each site's values."""
        variance = self.fields.model.variogram().partial_sill + self.fine_variance
        return Prediction(self.trend(sites), np.full(len(sites), variance))

    def at(self, sites: Sites) -> Array:
        """Return (m, count) values."""
        noise = self.fine_variance**0.5 * self.fields.noise(sites.coords, 0)
        return self.fields.smooth(sites.coords) + noise + self.trend(sites)[:, None]


def _trend(drift: Drift, coefficients: Array, sites: Sites) -> Array:
    return drift.level + drift.basis(sites) @ coefficients


def _is_smooth(model: Coregionalisation) -> bool:
    """Kriging with a smooth shape and no nugget would magnify the rounding of single precision."""
    is_rough = any(each.shape in ("exponential", "spherical") for each in model.structures)
    return not is_rough and model.nugget[0, 0] < 1e-5 * model.target_variance


def _require_room(samples: int, count: int) -> None:
    if not 1 <= count <= MOST_REALISATIONS:
        raise InputError(tr("The number of realisations must lie between 1 and 10,000."))
    if samples * count > _MOST_HELD:
        raise InputError(
            tr(
                "{count} realisations of {samples} points need about {size} GB of memory. Ask for "
                "at most {most}, and run again with other seeds."
            ).format(
                count=count,
                samples=samples,
                size=fixed(samples * count * 40 / 1e9, 1),
                most=int(_MOST_HELD // samples),
            )
        )
