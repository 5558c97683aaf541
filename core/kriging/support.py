"""What is predicted at a site: the value at a point, or the mean over a square."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, cast

import numpy as np

from ..covariance.blocks import point_to_block, within_block
from ..covariance.coregionalisation import Coregionalisation, by_pair
from ..covariance.space_time import ProductSum
from ..covariance.space_time_points import SpaceTimeCovariance
from ..covariance.variogram import ZERO_LAG, Variogram
from ..data.samples import Sites
from ..runtime.arrays import Array, distances
from ..runtime.errors import InputError
from ..runtime.text import tr
from .drift import Drift


@dataclass(frozen=True)
class Support:
    """A point, or a square with a side of `block_size`, with or without measurement error.

    `error_share` of the nugget is measurement error, which is not part of the target. The rest of
    the nugget is a jump at lag zero, so that a point on a sample returns its value. A raster cell
    stands for more than its centre, and has no such jump. Its value `is_rounded` to single
    precision in the end.
    """

    block_size: float | None = None
    error_share: float = 0.0
    has_jump: bool = True
    is_rounded: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.error_share <= 1:
            raise InputError(tr("The share of the nugget that is error must lie between 0 and 1."))

    def at(self, sites: Sites) -> Support:
        """Return the support for this kind of site. A further sample is a point with its error."""
        if sites.kind == "sample":
            return Support()
        block_size = None if sites.kind == "node" else self.block_size
        return Support(block_size, self.error_share, sites.kind == "point", sites.kind == "cell")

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
        """Average the drift basis over the support. Four Gauss points are exact for a quadratic."""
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
        """The variance of what is predicted, without its measurement error."""
        if self.support.block_size:
            return within_block(self.variogram, self.support.block_size)
        return np.squeeze(self.variogram.sill - self.support.error_share * self.variogram.nugget)

    @property
    def for_far_field(self) -> Variogram | None:
        """The variogram, if it alone gives the covariances with the targets."""
        return None if self.support.block_size else self.variogram

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of samples, which keep the whole nugget."""
        return self.variogram.among(points)

    def between(self, first: Array, second: Array) -> Array:
        """Return the covariances between samples and targets, given in either order."""
        model, support = self.variogram, self.support
        if support.block_size:
            return point_to_block(model, first, second, support.block_size)
        return self.at_lags(model.lags(first, second))

    def at_lags(self, lags: Array) -> Array:
        """Return the covariances with targets that are no blocks. The lags may be overwritten."""
        model, support = self.variogram, self.support
        if not support.has_jump:
            return model.continuous_covariance(lags, overwrite=True)
        result = model.continuous_covariance(lags)
        jump = (1 - support.error_share) * model.nugget
        return np.add(result, jump, out=result, where=lags <= ZERO_LAG * model.range)

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """Return the covariance matrix of the means of clusters of samples."""
        return self.variogram.among_means(points, spreads, counts)


@dataclass(frozen=True, eq=False)
class CoSupported:
    """The covariance of samples of several variables, and of the primary on a support."""

    model: Coregionalisation
    support: Support = Support()

    for_far_field = None

    @cached_property
    def target_variance(self) -> Any:
        """The variance of the primary on the support, without its measurement error."""
        return Supported(self.model.variogram(), self.support).target_variance

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of samples, which keep the whole nugget."""
        return self.model.among(points)

    def between(self, first: Array, second: Array) -> Any:
        """Return covariances between samples and targets. Only the primary's error is filtered."""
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
        """Return the covariance matrix of the means of clusters of samples."""
        return self.model.among_means(points, spreads, counts)

    @cached_property
    def _without_error(self) -> Coregionalisation:
        kept = np.ones(self.model.nugget.shape)
        kept[0] = kept[:, 0] = 1 - self.support.error_share
        return replace(self.model, nugget=self.model.nugget * kept)


@dataclass(frozen=True, eq=False)
class SupportedInTime:
    """The covariance of observations in space and time, and of targets on a support.

    A block is a square at one time. It needs a product-sum without slopes, whose variogram
    gt + (1 - k gt) gs is linear in gs, so that only the spatial marginal has to be averaged.
    """

    covariance: SpaceTimeCovariance
    support: Support = Support()

    @property
    def kept_error(self) -> float:
        """The error variance that is part of the target. Only a further measurement has one."""
        return 0.0 if self.support.error_share else self.covariance.error

    @cached_property
    def target_variance(self) -> float:
        """The variance of what is predicted."""
        if not (side := self.support.block_size):
            return self.covariance.ceiling + self.kept_error
        space = self.covariance.variogram.spatial_marginal
        return float(self.covariance.ceiling - space.sill + within_block(space, side))

    @property
    def in_space(self) -> Supported:
        """The error-free spatial marginal on the same support."""
        marginal = self.covariance.variogram.spatial_marginal
        return Supported(marginal, replace(self.support, error_share=0.0))

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of observations, which keep their errors."""
        return self.covariance.among(points)

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """Return the covariance matrix of the means of clusters of observations."""
        return self.covariance.among_means(points, spreads, counts)

    def between(self, first: Array, second: Array) -> Array:
        """Return the covariances between observations and targets, given in either order."""
        delays = self.covariance.delays(first, second)
        return self.at_delays(first[..., :-1], second[..., :-1], delays)

    def at_delays(
        self, places: Array, coords: Array, delays: Array, place: Array | slice = slice(None)
    ) -> Array:
        """Return the covariances of observations at `places[place]` with targets at `coords`."""
        covariance, model = self.covariance, self.covariance.variogram
        if side := self.support.block_size:
            model = cast(ProductSum, model)
            in_space = model.space.sill - point_to_block(model.space, places, coords, side)[place]
            in_time = model.time(delays)
            return covariance.ceiling - in_time - (1 - model.k * in_time) * in_space
        lags, least = distances(places, coords)[place], covariance.minimum_lag
        if not self.support.has_jump:
            return covariance.at_lags(np.maximum(lags, least), delays)
        found = covariance.at_lags(lags, delays)
        if self.kept_error:
            found += self.kept_error * ((lags < least) & (delays * covariance.speed < least))
        return found
