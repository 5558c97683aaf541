"""Space-time variogram models. Call one with spatial and temporal lags for semivariances."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import figure, tr
from .variogram import Variogram

FAMILIES = ("product_sum", "separable", "metric", "sum_metric")
# Sills that differ by less than this share are equal, since sums of them carry rounding error.
_ROUNDING = 1e-9
# Filtering leaves this share of the term that holds the noise, since a term needs a positive sill.
_LEFT_OVER = 1e-6


@dataclass(frozen=True)
class ProductSum:
    """The product-sum variogram. Call it with spatial and temporal lags to get semivariances.

    It is g(h, u) = gs(h) + gt(u) - k gs(h) gt(u), equation 15 of De Iaco, Myers and Posa (2001).
    It is valid if and only if 0 < k <= 1 / max(spatial sill, temporal sill), their inequality 17.
    With all three sills equal, the model is separable.

    Parameters
    ----------
    space : Variogram
        The isotropic variogram gs at one time. Its range is in the coordinates' unit.
    time : Variogram
        The variogram gt at one place. Its range is in the samples' unit of time.
    global_sill : float
        The semivariance far apart in both space and time, in the values' unit squared. It is at
        least the larger of the two sills, and less than their sum.
    space_slope, time_slope : float
        The slopes of added linear variograms (their equation 22), in the values' unit squared per
        unit of distance and of time.

    Examples
    --------
    >>> from warpkrige.core import Structure
    >>> marginal = Variogram(0, (Structure("spherical", 4, 10),))
    >>> ProductSum(marginal, marginal, global_sill=6).k
    0.125
    """

    space: Variogram
    time: Variogram
    global_sill: float
    space_slope: float = 0.0
    time_slope: float = 0.0

    def __post_init__(self) -> None:
        _require_isotropic(self.space, self.time)
        low, high = max(self.space.sill, self.time.sill), self.space.sill + self.time.sill
        if not low * (1 - _ROUNDING) <= self.global_sill < high:
            raise InputError(
                tr(
                    "The model is inadmissible: with a spatial sill of {space} and a temporal sill "
                    "of {time}, the global sill must be at least {low} and below {high}, not "
                    "{given}. Change the global sill, or clear it to have it fitted."
                ).format(
                    space=figure(self.space.sill),
                    time=figure(self.time.sill),
                    low=figure(low, 6),
                    high=figure(high, 6),
                    given=figure(self.global_sill, 6),
                )
            )
        if not (0 <= self.space_slope < math.inf and 0 <= self.time_slope < math.inf):
            raise InputError(tr("The slopes of the added terms must be zero or more."))

    @classmethod
    def from_share(
        cls,
        space: Variogram,
        time: Variogram,
        share: float,
        slopes: tuple[float, float] = (0.0, 0.0),
    ) -> ProductSum:
        """Return the model whose k is this share, above 0 and up to 1, of its upper bound."""
        return cls(
            space, time, space.sill + time.sill - share * min(space.sill, time.sill), *slopes
        )

    @property
    def family(self) -> str:
        """Its name in `FAMILIES`."""
        sills = self.space.sill, self.time.sill
        is_separable = all(
            math.isclose(sill, self.global_sill, rel_tol=_ROUNDING) for sill in sills
        )
        return "separable" if is_separable else "product_sum"

    @property
    def k(self) -> float:
        """The coefficient of the product, which the three sills fix."""
        return (self.space.sill + self.time.sill - self.global_sill) / (
            self.space.sill * self.time.sill
        )

    @property
    def k_bound(self) -> float:
        """The largest admissible k."""
        return 1 / max(self.space.sill, self.time.sill)

    @property
    def is_on_bound(self) -> bool:
        """Whether k is as large as it may be."""
        return self.k > self.k_bound * (1 - 1e-4)

    @property
    def coefficients(self) -> tuple[float, float, float]:
        """k1, k2 and k3 of C = k1 Cs Ct + k2 Cs + k3 Ct, with the marginals' own covariances."""
        k2 = (self.global_sill - self.time.sill) / self.space.sill
        k3 = (self.global_sill - self.space.sill) / self.time.sill
        return self.k, max(k2, 0.0), max(k3, 0.0)

    def __call__(self, space_lags: Array, time_lags: Array) -> Array:
        in_space, in_time = self.space(space_lags), self.time(time_lags)
        bounded = in_space + in_time - self.k * in_space * in_time
        return bounded + self.space_slope * space_lags + self.time_slope * time_lags

    def ceiling(self, size: float, duration: float) -> float:
        """Return a constant from which the model can be subtracted to give a covariance.

        Ordinary kriging does not depend on which such constant is taken.
        """
        return self.global_sill + self.space_slope * size + self.time_slope * duration

    def scaled(self, length: float) -> ProductSum:
        """Return the same model with distances multiplied by `length`."""
        return replace(
            self, space=self.space.scaled(length=length), space_slope=self.space_slope / length
        )

    @property
    def noise(self) -> float:
        """The variance that is new at each place and time: the smaller of the two nuggets.

        Such noise is part of the product term, so it is limited to that term's variance.
        """
        product = self.space.sill + self.time.sill - self.global_sill
        return min(self.space.nugget, self.time.nugget, (1 - _LEFT_OVER) * product)

    def without_noise(self, variance: float) -> ProductSum:
        """Return the model with this much of its `noise` off both nuggets and the global sill."""
        space, time = (replace(m, nugget=m.nugget - variance) for m in (self.space, self.time))
        sill = max(self.global_sill - variance, space.sill, time.sill)
        return replace(self, space=space, time=time, global_sill=sill)

    @property
    def spatial_marginal(self) -> Variogram:
        """The variogram at one time, without any linear term."""
        return self.space


@dataclass(frozen=True)
class SumMetric:
    """The sum-metric variogram, g(h, u) = gs(h) + gt(u) + gj(sqrt(h^2 + (speed u)^2)).

    Without the parts in `space` and in `time`, it is the metric model.
    """

    joint: Variogram
    speed: float
    space: Variogram | None = None
    time: Variogram | None = None

    def __post_init__(self) -> None:
        _require_isotropic(self.joint, self.space, self.time)
        if not 0 < self.speed < math.inf:
            raise InputError(tr("The distance that equals one time unit must be positive."))

    @property
    def family(self) -> str:
        """Its name in `FAMILIES`."""
        return "sum_metric" if self.space or self.time else "metric"

    @property
    def global_sill(self) -> float:
        """The sum of the parts' sills."""
        return sum(part.sill for part in (self.joint, self.space, self.time) if part)

    def __call__(self, space_lags: Array, time_lags: Array) -> Array:
        total = self.joint(np.sqrt(space_lags**2 + (self.speed * time_lags) ** 2))
        for part, lags in ((self.space, space_lags), (self.time, time_lags)):
            if part:
                total += part(lags)
        return total

    def ceiling(self, size: float, duration: float) -> float:
        """Return the sill, from which this bounded model is subtracted to give a covariance."""
        return self.global_sill

    def scaled(self, length: float) -> SumMetric:
        """Return the same model with distances multiplied by `length`."""
        space = self.space.scaled(length=length) if self.space else None
        return SumMetric(self.joint.scaled(length=length), self.speed * length, space, self.time)

    @property
    def noise(self) -> float:
        """The variance that is new at each place and time: the nugget of the joint part."""
        return min(self.joint.nugget, (1 - _LEFT_OVER) * self.joint.sill)

    def without_noise(self, variance: float) -> SumMetric:
        """Return the model with this much of its `noise` taken off."""
        return replace(self, joint=replace(self.joint, nugget=self.joint.nugget - variance))

    @property
    def spatial_marginal(self) -> Variogram:
        """The variogram at one time."""
        joint, space = self.joint, self.space
        if space is None:
            return joint
        return Variogram(joint.nugget + space.nugget, joint.structures + space.structures)


SpaceTimeVariogram = Union[ProductSum, SumMetric]


def _require_isotropic(*parts: Variogram | None) -> None:
    if any(part and part.anisotropy.ratio != 1 for part in parts):
        raise InputError(tr("The parts of a space-time model must be isotropic."))
