"""One kriging system for all the places at one time, from the observations nearest to that time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..covariance.space_time import ProductSum
from ..covariance.space_time_points import SpaceTimeCovariance
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..runtime.arrays import Array, chunks, distances
from ..runtime.cholesky import upper_product
from ..runtime.linalg import matmul, triangular_root
from ..runtime.progress import SILENT, Progress
from .all_points import Factored
from .far_field import Patch
from .support import Support, Supported
from .system import Table, krige_with_shared_drift


@dataclass(frozen=True, eq=False)
class Period:
    """Observations at `places[place]` and `times`, factored."""

    covariance: SpaceTimeCovariance
    places: Array
    place: Array
    times: Array
    system: Factored
    has_own_drift: bool

    @classmethod
    def of(
        cls,
        covariance: SpaceTimeCovariance,
        where: tuple[Array, Array, Array],
        columns: Array,
        own: Array | None,
        progress: Progress = SILENT,
    ) -> Period:
        """`where` is (places, place, times). The `own` rows get drift coefficients of their own."""
        places, place, times = where
        used, place = np.unique(place, return_inverse=True)
        if own is not None:
            columns = np.hstack([columns, columns[:, 2:] * own[:, None]])
        points = covariance.points(places[used][place], times)
        system = Factored.of(covariance, Table(points, columns), progress)
        return cls(covariance, places[used], place, times, system, own is not None)

    def target_basis(self, basis: Array) -> Array:
        """With the terms of the period's own drift, where it has one."""
        return np.hstack([basis, basis[:, 1:]]) if self.has_own_drift else basis

    def predict(self, sites: Sites, times: Array, basis: Array) -> Prediction:
        """`times` has one time for all the sites, or one each."""
        covariance, basis, parts = self.covariance.at(sites), self.target_basis(basis), []
        for rows in chunks(len(sites), 256):
            delays = np.abs(self.times[:, None] - (times[rows] if len(times) > 1 else times))
            cross = covariance.at_lags(
                distances(self.places, sites.coords[rows])[self.place], delays
            )
            parts.append(
                (rows, self.system.predict(cross, basis[rows], covariance.target_variance))
            )
        return Prediction.gather(len(sites), parts)


@dataclass(frozen=True, eq=False)
class Condensed:
    """A product-sum system for one time, reduced from its observations to their places.

    An observation's covariance with a target is linear in the target's covariances s with the
    places, and in g, which is its drift basis times `terms` (p, j). So the whitening is done once:

        c' K^-1 c = |root s|^2 + 2 s' linear[:, :j] g + g' own[:, :j] g
        c' K^-1 [z, F] = s' linear[:, j:] + g' own[:, j:]

    `root` is zero below its diagonal, and `products` is [z, F]' K^-1 [z, F]. With `repeats`, the
    drift's terms come twice.
    """

    root: Array
    linear: Array
    terms: Array
    own: Array
    products: Array
    variance: float
    repeats: bool = False

    @classmethod
    def of(
        cls, period: Period, model: ProductSum, time: float, columns: Array, width: int
    ) -> Condensed:
        """`columns` is each observation's place among the `width` places that s is for.

        With a linear term in space, s goes on with the distances to the places.
        """
        rows, delays = np.arange(len(columns)), np.abs(period.times - time)
        in_time, variance = model.time(delays), period.covariance.target_variance
        linear = np.zeros((len(rows), 1 + width * (2 if model.space_slope else 1)))
        linear[rows, 1 + columns] = 1 - model.k * in_time
        linear[:, 0] = variance - in_time - model.time_slope * delays
        linear[:, 0] -= model.space.sill * linear[rows, 1 + columns]
        if model.space_slope:
            linear[rows, 1 + width + columns] = -model.space_slope
        white, whitened = period.system.factor.times(linear), period.system.whitened
        mixed = matmul(white.T, np.column_stack([white[:, 0], whitened]))
        terms = whitened.shape[1] // 2 if period.has_own_drift else whitened.shape[1] - 1
        products = matmul(whitened.T, whitened)
        root = triangular_root(white[:, 1:])
        return cls(
            root, mixed[1:], np.eye(terms, 1), mixed[:1], products, variance, period.has_own_drift
        )

    def predict(self, features: Array, basis: Array) -> Prediction:
        """`features` has a column s per target."""
        white = upper_product(self.root, features)
        squares = np.einsum("ij,ij->j", white, white)
        return self._finish(matmul(features.T, self.linear), squares, basis)

    def predict_patch(self, patch: Patch, basis: Array) -> Prediction:
        """The same, through the far-field shortcut."""
        linear = matmul(patch.compress(self.linear.T), patch.features).T
        squares = patch.squared_lengths(patch.compress(self.root, upper_product))
        return self._finish(linear, squares, basis)

    def _finish(self, linear: Array, squares: Array, basis: Array) -> Prediction:
        terms, count = matmul(basis, self.terms), self.terms.shape[1]
        both = linear + matmul(terms, self.own)
        squares = squares + np.einsum("kj,kj->k", (linear + both)[:, :count], terms)
        basis = np.hstack([basis, basis[:, 1:]]) if self.repeats else basis
        return krige_with_shared_drift(
            self.products, both[:, count:], squares, basis, self.variance
        )


def predict_condensed(
    systems: list[Condensed], model: ProductSum, places: Array, sites: Sites, basis: Array
) -> Prediction:
    """A row for each system's time. The sites' features are computed once for them all."""
    between = Supported(model.space, Support().at(sites)).between

    def plainly(rows: slice) -> Prediction:
        coords = sites.coords[rows]
        slopes = [distances(places, coords)] if model.space_slope else []
        features = np.vstack([between(places, coords), *slopes])
        return Prediction.stack([system.predict(features, basis[rows]) for system in systems])

    if not model.space_slope and (patch := Patch.of(model.space, places, sites.coords, between)):
        found = Prediction.stack([system.predict_patch(patch, basis) for system in systems])
        if patch.confirms(found, plainly(patch.checked), model.global_sill):
            return found
    return plainly(slice(None))
