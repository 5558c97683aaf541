"""The errors that kriging makes on unconditional fields, which are as likely as its real ones."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.coregionalisation import Coregionalisation
from ..covariance.variogram import ZERO_LAG
from ..data.samples import Sites
from ..kriging.system import Interpolator
from ..results.errors import ErrorCovariance
from ..runtime.arrays import Array, chunks, diameter
from ..runtime.errors import InputError
from ..runtime.linalg import matmul
from ..runtime.parallel import in_threads
from ..runtime.progress import Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import fixed, tr
from .fields import Fields, lower_root

#: So many fields share their waves' frequencies, and so cost one matrix product together.
PER_SET = 25
# Samples times realisations: each takes about 40 bytes.
_MOST_HELD = 3e7


@dataclass(frozen=True, eq=False)
class SpatialErrors:
    """`interpolate` kriges the `fields` from their values at the samples.

    Its methods take sites that `ErrorCovariance.placed` has placed.
    """

    covariance: ErrorCovariance
    fields: Fields
    interpolate: Interpolator

    @classmethod
    def of(
        cls, covariance: ErrorCovariance, count: int, seed: int, progress: Progress, per_set: int
    ) -> SpatialErrors:
        """Draw so many, of which `per_set` share their waves."""
        stationary = covariance.kriging
        system: Any = stationary.system
        table, mixture = system.table, stationary.mixture
        require_room(len(table), count)
        if not hasattr(system, "interpolator"):
            remedy = tr("Simulation uses all the points. Clear the neighbours and radius.")
            raise cannot_combine(tr("a limited neighbourhood"), tr("simulation"), remedy)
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
        return cls(covariance, fields, system.interpolator(np.vstack(list(parts))))

    @property
    def fine_variance(self) -> float:
        """The nugget, less what is measurement error."""
        kriging = self.covariance.kriging
        return float(kriging.variogram.nugget * (1 - kriging.support.error_share))

    def smooth(self, placed: Sites) -> Array:
        """Return (m, count) errors without the sites' own `fine_variance`."""
        covariance, points, basis = self.covariance.kriging.targets(placed)
        smooth = self.fields.smooth(points, _is_smooth(self.fields.model))
        return smooth - self.interpolate(covariance, points, basis)

    def at(self, placed: Sites) -> Array:
        """Return (m, count) errors. They are zero at a site that is exactly on a sample."""
        errors = self.smooth(placed)
        if self.fine_variance:
            errors += self.fine_variance**0.5 * self.fields.noise(placed.coords, 0)
        return errors

    def of_effect(self, sites: Sites) -> tuple[Array, Array]:
        """Return the (m, count) errors of any nonlinear effect, and the variances that they leave.

        These sites are not placed, since the effect needs all their covariates.
        """
        loadings, own = self.covariance.of_effect(sites)
        random = np.random.default_rng([self.fields.seed, 3])
        return matmul(loadings, random.normal(size=(self.fields.count, loadings.shape[1])).T), own

    def on_samples(self, placed: Sites) -> Sites:
        """Move a point within rounding of a sample onto it, so that it shares its nugget."""
        if not self.fine_variance:
            return placed
        reach = ZERO_LAG * self.covariance.kriging.variogram.range
        gaps, rows = self._tree.query(placed.coords, distance_upper_bound=reach)
        coords, is_on = placed.coords.copy(), np.isfinite(gaps)
        coords[is_on] = self._tree.data[rows[is_on]]
        return replace(placed, coords=coords)

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.fields.model.split(self.covariance.kriging.system.table.points)[0])


def _is_smooth(model: Coregionalisation) -> bool:
    """Kriging with a smooth shape and no nugget would magnify the rounding of single precision."""
    is_rough = any(each.shape in ("exponential", "spherical") for each in model.structures)
    return not is_rough and model.nugget[0, 0] < 1e-5 * model.target_variance


def require_room(samples: int, count: int) -> None:
    """Refuse more realisations of so many samples than memory can hold."""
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
