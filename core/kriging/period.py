"""One kriging system for all the places at one time, from the observations nearest to that time."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..covariance.space_time import ProductSum
from ..covariance.space_time_points import SpaceTimeCovariance
from ..data.prediction import Prediction
from ..runtime.arrays import Array, chunks, distances
from ..runtime.cholesky import upper_product
from ..runtime.linalg import matmul, triangular_root
from ..runtime.progress import SILENT, Progress
from .all_points import Factored
from .far_field import Patch
from .support import SupportedInTime
from .system import Table, krige_with_shared_drift


@dataclass(frozen=True, eq=False)
class Period:
    """The factored kriging system of the observations at `places[place]` and `times`."""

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
        errors: Array | None = None,
    ) -> Period:
        """Factor the system of the observations that `where` gives as (places, place, times).

        The `own` rows get drift coefficients of their own. `errors` are the rows' error variances.
        """
        places, place, times = where
        used, place = np.unique(place, return_inverse=True)
        if own is not None:
            columns = np.hstack([columns, columns[:, 2:] * own[:, None]])
        points = covariance.points(places[used][place], times)
        system = Factored.of(covariance, Table(points, columns, errors), progress)
        return cls(covariance, places[used], place, times, system, own is not None)

    def target_basis(self, basis: Array) -> Array:
        """Return the targets' basis with the terms of the period's own drift, if it has one."""
        return np.hstack([basis, basis[:, 1:]]) if self.has_own_drift else basis

    def predict(
        self, target: SupportedInTime, coords: Array, times: Array, basis: Array
    ) -> Prediction:
        """Predict at these places. `times` has one time for them all, or one for each."""
        basis, parts = self.target_basis(basis), []
        for rows in chunks(len(coords), 256):
            cross = self._cross(target, coords[rows], times[rows] if len(times) > 1 else times)
            parts.append((rows, self.system.predict(cross, basis[rows], target.target_variance)))
        return Prediction.gather(len(coords), parts)

    def weights(self, target: SupportedInTime, coords: Array, times: Array, basis: Array) -> Array:
        """Return the weight of each observation in the prediction at one place and time."""
        cross = self._cross(target, coords, times)[:, 0]
        return self.system.weights(cross, self.target_basis(basis)[0])

    def _cross(self, target: SupportedInTime, coords: Array, times: Array) -> Array:
        delays = np.abs(self.times[:, None] - times)
        return target.at_delays(self.places, coords, delays, self.place)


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
        """Condense a period's system for one time.

        `columns` is each observation's place among the `width` places that s is for. With a linear
        term in space, the distances to the places are appended to s.
        """
        rows, delays = np.arange(len(columns)), np.abs(period.times - time)
        in_time, variance = model.time(delays), period.covariance.ceiling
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
        """Predict from `features`, which has a column s for each target."""
        white = upper_product(self.root, features)
        squares = np.einsum("ij,ij->j", white, white)
        return self._finish(matmul(features.T, self.linear), squares, basis)

    def predict_patch(self, patch: Patch, basis: Array) -> Prediction:
        """Predict at a patch of close targets, through the far-field shortcut."""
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
    systems: list[Condensed],
    target: SupportedInTime,
    places: Array,
    coords: Array,
    bases: list[Array],
) -> Prediction:
    """Predict a row for each system's time, computing the covariances with the places only once.

    Each system has its own drift basis. The target must be free of measurement error.
    """
    model, side = cast(ProductSum, target.covariance.variogram), target.support.block_size
    between = target.in_space.between
    if side:
        systems = [replace(system, variance=target.target_variance) for system in systems]

    def plainly(rows: slice) -> Prediction:
        slopes = [distances(places, coords[rows])] if model.space_slope else []
        features = np.vstack([between(places, coords[rows]), *slopes])
        return Prediction.stack(
            [each.predict(features, basis[rows]) for each, basis in zip(systems, bases)]
        )

    if not (model.space_slope or side) and (
        patch := Patch.of(model.space, places, coords, between)
    ):
        found = Prediction.stack(
            [each.predict_patch(patch, basis) for each, basis in zip(systems, bases)]
        )
        if patch.confirms(found, plainly(patch.checked), model.global_sill):
            return found
    return plainly(slice(None))
