"""How a model's errors are correlated. Simulation, area means and designs rest on this."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ..barriers.space import BarrierSpace
from ..covariance.coregionalisation import Coregionalisation
from ..covariance.deformation import Deformation
from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..fitting.effects.effect import FittedEffect
from ..kriging.all_points import AllPoints, Factored
from ..kriging.drift import Drift
from ..kriging.support import Support
from ..kriging.system import System
from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress


class StationaryKriging(Protocol):
    """Kriging of one value per place, with one covariance for the whole map."""

    @property
    def samples(self) -> Samples:
        """What it kriges from."""

    @property
    def variogram(self) -> Variogram:
        """The variogram of the variable that is predicted."""

    @property
    def mixture(self) -> Coregionalisation:
        """The covariance of all the variables in its table."""

    @property
    def drift(self) -> Drift:
        """The form of its mean."""

    @property
    def support(self) -> Support:
        """What it predicts at a site."""

    @property
    def system(self) -> System:
        """Its samples and its neighbourhood."""

    def targets(self, sites: Sites) -> tuple[Any, Array, Array]:
        """Return the covariance, the points and the drift basis, as its system takes them."""

    def predict(self, sites: Sites) -> Prediction:
        """Return the kriging mean and variance at each site."""

    def coefficients(self) -> tuple[Array, Array]:
        """Return the estimates of the drift's coefficients, and their covariance."""


@dataclass(frozen=True, eq=False)
class ErrorCovariance:
    """Cov(e(x, t), e(y, t + u)) = s(x, t) s(y, t + u) R(x, y) (1 - in_time(u)).

    s is the model's own standard error, after any windows and calibration. R is the correlation of
    the errors of `kriging`, which works in the space of any `warp` or `barriers`. For series,
    `kriging` has every station, and `in_time` is a variogram with a sill of at most 1: what it
    lacks to 1 is the share of an error that lasts for ever. The errors of a nonlinear `effect` are
    added to those of `kriging`.
    """

    kriging: StationaryKriging
    warp: Deformation | None = None
    in_time: Variogram | None = None
    #: The variance of what all stations share at one time, in the units of `kriging`.
    shared_variance: float = 0.0
    #: The error variance of each observation of a series, in the units of `kriging`.
    row_errors: Array | None = None
    #: With such errors, `kriging` gives each station its mean one, and this gives none.
    from_true_values: StationaryKriging | None = None
    barriers: BarrierSpace | None = None
    #: Which columns of a site's covariates `kriging` takes. By default they are the first.
    columns: Array | None = None
    effect: FittedEffect | None = None

    @property
    def own_columns(self) -> Array:
        """The positions of the covariates of `kriging` among a site's."""
        count = self.kriging.samples.covariates.shape[1]
        return np.arange(count) if self.columns is None else self.columns

    def placed(self, sites: Sites) -> Sites:
        """Return the sites as `kriging` takes them: in its space, with its covariates only."""
        moved = self.warp or self.barriers
        coords = moved(sites.coords) if moved else sites.coords
        return Sites(coords, sites.at_step(0).covariates[:, self.own_columns], None, sites.kind)

    def of_effect(self, sites: Sites) -> tuple[Array, Array]:
        """Return (m, k) loadings L and (m,) variances D. The effect's errors covary as L L' + D."""
        if self.effect is None:
            return np.empty((len(sites), 0)), np.zeros(len(sites))
        coords = self.barriers(sites.coords) if self.barriers else sites.coords
        return self.effect.errors(coords, sites.covariates, self.effect.kriged_at(coords))[1:]

    def variances(self, sites: Sites) -> Array:
        """Return the variances of the errors of `kriging` and of any effect."""
        loadings, own = self.of_effect(sites)
        variances = self.kriging.predict(self.placed(sites)).variance
        return variances + (variances > 0) * (own + np.einsum("mk,mk->m", loadings, loadings))

    def factored(self, progress: Progress = SILENT) -> Factored:
        """Return the factorised system of all the samples of `kriging`."""
        system = self.kriging.system
        if isinstance(system, AllPoints):
            return system.factored
        return Factored.of(self.kriging.mixture, system.table, progress)

    def correlations_in_time(self, first: Array, second: Array) -> Array:
        """Return the correlations of one place's errors at two sets of times, as a matrix."""
        delays = np.abs(first[:, None] - second)
        return 1.0 * (delays == 0) if self.in_time is None else 1 - self.in_time(delays)
