"""What is predicted at a site: the value at a point, or the mean over a square."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..covariance.blocks import point_to_block, within_block
from ..covariance.coregionalisation import Coregionalisation, by_pair
from ..covariance.variogram import ZERO_LAG, Variogram
from ..data.samples import Sites
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr
from .drift import Drift


@dataclass(frozen=True)
class Support:
    """`error_share` of the nugget is measurement error, which is not part of the target.

    The rest of the nugget is a jump at lag zero, so that a point on a sample returns its value.
    A raster cell stands for more than its centre, and has no such jump.
    """

    block_size: float | None = None
    error_share: float = 0.0
    has_jump: bool = True

    def __post_init__(self) -> None:
        if not 0 <= self.error_share <= 1:
            raise InputError(tr("The share of the nugget that is error must lie between 0 and 1."))

    def at(self, sites: Sites) -> Support:
        """For that kind of site. A further sample is a point, and has its error."""
        if sites.kind == "sample":
            return Support()
        block_size = None if sites.kind == "node" else self.block_size
        return Support(block_size, self.error_share, sites.kind == "point")

    def require_plane(self, coords: Array) -> None:
        """Refuse blocks on the globe."""
        if self.block_size and coords.shape[1] != 2:
            raise InputError(
                tr(
                    "Block kriging needs a plane, and these data are too wide for one. Clear the "
                    "block size."
                )
            )

    def basis(self, drift: Drift, sites: Sites) -> Array:
        """The drift basis over the support. Two Gauss points a side are exact for a quadratic."""
        if not self.block_size or drift.trend.degree < 2:
            return drift.basis(sites)
        corners = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]]) * self.block_size / np.sqrt(12)
        return np.mean([drift.basis(replace(sites, coords=sites.coords + c)) for c in corners], 0)


@dataclass(frozen=True, eq=False)
class Supported:
    """A variogram as the `Covariance` of samples, and of targets on a support."""

    variogram: Variogram
    support: Support = Support()

    @cached_property
    def target_variance(self) -> Any:
        """C(0) of the target, without its measurement error."""
        if self.support.block_size:
            return within_block(self.variogram, self.support.block_size)
        return np.squeeze(self.variogram.sill - self.support.error_share * self.variogram.nugget)

    @property
    def for_far_field(self) -> Variogram | None:
        """The variogram, if it alone gives the covariances with the targets."""
        return None if self.support.block_size else self.variogram

    def among(self, points: Array) -> Array:
        """The samples keep the whole nugget."""
        return self.variogram.among(points)

    def between(self, first: Array, second: Array) -> Array:
        """Between samples and targets, in either order."""
        model, support = self.variogram, self.support
        if support.block_size:
            return point_to_block(model, first, second, support.block_size)
        lags = model.lags(first, second)
        if not support.has_jump:
            return model.continuous_covariance(lags, overwrite=True)
        result = model.continuous_covariance(lags)
        jump = (1 - support.error_share) * model.nugget
        return np.add(result, jump, out=result, where=lags <= ZERO_LAG * model.range)

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """That of the variogram."""
        return self.variogram.among_means(points, spreads, counts)


@dataclass(frozen=True, eq=False)
class CoSupported:
    """As `Supported`, for targets of the primary among several variables."""

    model: Coregionalisation
    support: Support = Support()

    for_far_field = None

    @cached_property
    def target_variance(self) -> Any:
        """That of the primary alone."""
        return Supported(self.model.variogram(), self.support).target_variance

    def among(self, points: Array) -> Array:
        """The samples keep the whole nugget."""
        return self.model.among(points)

    def between(self, first: Array, second: Array) -> Any:
        """Between samples and targets, in either order. The error is the primary's alone."""
        model, support = self.model, self.support
        if not support.block_size:
            return self._without_error.between(first, second, support.has_jump)
        (here, own), (there, other) = model.split(first), model.split(second)
        return sum(
            by_pair(matrix, own, other)
            * point_to_block(
                Variogram(0, (unit,), model.anisotropy), here, there, support.block_size
            )
            for unit, matrix in zip(model.structures, model.sills)
        )

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """That of the model."""
        return self.model.among_means(points, spreads, counts)

    @cached_property
    def _without_error(self) -> Coregionalisation:
        kept = np.ones(self.model.nugget.shape)
        kept[0] = kept[:, 0] = 1 - self.support.error_share
        return replace(self.model, nugget=self.model.nugget * kept)
