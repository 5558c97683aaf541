"""The neighbourhood of samples with depth: all the boreholes, or the near ones without seams.

A large set is divided on the map into overlapping boxes, each with a system of the whole boreholes
around it. As in `seamless`, the boxes' simple-kriging products are blended, and the drift is
estimated once for the whole map.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.depth_points import DepthCovariance, Profiles
from ..data.prediction import Prediction
from ..runtime.arrays import Array, diagonal, seeded_subset, unlifted
from ..runtime.cholesky import STABILISED
from ..runtime.linalg import matmul, pinv, solve
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from .all_points import require_solvable
from .partition import Partition
from .profiles import ProfileSystem
from .system import Table, krige

# A box's system has about so many samples, from so many boreholes at least and at most.
_USUAL_SAMPLES, _FEWEST_BOREHOLES, _MOST_BOREHOLES = 400, 32, 100
_SCREENED = 0.6
# The share of a box's side over which it fades into the next.
_OVERLAP = 0.12
# So many boxes estimate the drift far better than any error of a map would show.
_FOR_DRIFT = 48


@dataclass(frozen=True, eq=False)
class Boreholes:
    """Kriging from the `count` nearest boreholes, or without a `partition` from the `whole`.

    `labels` says which rows are left out together. `products` stands for [z, F]' K^-1 [z, F].
    Its predictions are of the centred values.
    """

    covariance: DepthCovariance
    table: Table
    labels: Array
    count: int = 0
    partition: Partition | None = None
    whole: ProfileSystem | None = None
    products: Array = field(default_factory=lambda: np.empty((0, 0)))

    @classmethod
    def of(
        cls,
        covariance: DepthCovariance,
        table: Table,
        labels: Array,
        count: int | None,
        progress: Progress = SILENT,
    ) -> Boreholes:
        """Prepare a table that is sorted by borehole. A `count` of None is chosen, and 0 is all."""
        found = cls(covariance, table, labels)
        places = len(found._profiles.places)
        if count is None:
            usual = _USUAL_SAMPLES * places // len(table)
            count = int(np.clip(usual, _FEWEST_BOREHOLES, _MOST_BOREHOLES))
            # Without an effect of their own, the nearest boreholes screen off the rest far better.
            count = count if covariance.model.borehole_variance else int(_SCREENED * count)
        if not 0 < count < places:
            require_solvable(len(table))
            rows = np.arange(len(table))
            (whole,) = in_threads(
                lambda e: ProfileSystem.of(covariance, table, e), [rows], progress
            )
            return replace(found, whole=whole, products=matmul(whole.white, whole.white.T))
        coords = found._isotropic(found._profiles.places)
        partition = Partition.of(coords, _OVERLAP, 0, progress.part(0, 0.2), most_near=count)
        found = replace(found, count=count, partition=partition)
        parts = in_threads(found._share_of_products, found._drift_boxes, progress.part(0.2, 1))
        return replace(found, products=np.sum(list(parts), axis=0))

    @property
    def coefficients(self) -> tuple[Array, Array]:
        """The drift's generalised least-squares coefficients, and their covariance."""
        spread = pinv(self.products[1:, 1:], 1e-12)
        return spread @ self.products[1:, 0], spread

    def predict(
        self,
        covariance: DepthCovariance,
        targets: tuple[Array, Array | None],
        basis: Array,
        needs_variance: bool = True,
    ) -> Prediction:
        """Predict at (m, d + 2) points, or at (m, d) places in every one of (s, 2) slices.

        With r = f - F' K^-1 c, the mean is c' K^-1 z + r' b, and the variance gains r' A^-1 r.
        """
        (points, slices), (coefficients, spread) = targets, self.coefficients
        mixed, squares, stabilised = self._blended(covariance, targets, None, needs_variance)
        lack = basis - mixed[..., 1:]
        mean, weighted = mixed[..., 0] + lack @ coefficients, matmul(lack, spread)
        if slices is None:
            prior = covariance.variances(points[:, -2:])
        else:
            prior = covariance.variances(slices)[:, None]
        variance = prior - squares + np.einsum("...p,...p->...", weighted, lack)
        # At a sample the exact zero is lost in rounding.
        variance[variance < 1e-10 * prior] = 0
        lagrange = np.einsum("...p,...p->...", weighted, basis) * (variance != 0)
        found = Prediction(mean, variance, lagrange=lagrange)
        found.events[STABILISED] += stabilised
        return found

    def interpolator(
        self, values: Array, progress: Progress = SILENT
    ) -> Callable[[DepthCovariance, tuple[Array, Array | None], Array], Array]:
        """Return a function that kriges (n, k) other values at the samples, by the same weights."""

        def share(box: tuple[int, Array, float]) -> Array:
            system = self._system(box[0])
            return box[2] * matmul(system.solved()[:, 1:].T, values[system.rows])

        totals = np.sum(list(in_threads(share, self._drift_boxes, progress)), axis=0)
        coefficients = self.coefficients[1] @ totals
        residuals = values - matmul(self.table.columns[:, 1:], coefficients)

        def interpolate(
            covariance: DepthCovariance, targets: tuple[Array, Array | None], basis: Array
        ) -> Array:
            found = self._blended(covariance, targets, residuals, False)[0]
            return np.add(found, matmul(basis, coefficients), out=found)

        return interpolate

    def leave_out(self, rows: Array, progress: Progress = SILENT) -> Prediction:
        """Predict these samples, each without its whole borehole, and with its own noise."""
        homes = self._homes[self._profiles.place[rows]]
        groups = [np.flatnonzero(homes == leaf) for leaf in np.unique(homes)]
        found = in_threads(lambda own: self._left_out(homes[own[0]], rows[own]), groups, progress)
        return Prediction.gather(len(rows), zip(groups, list(found)))

    def boxes_of_rows(self) -> Array:
        """Return the box that each row lies in. Leaving out all of one box's rows costs no more."""
        return self._homes[self._profiles.place]

    def error_correlations(self, slices: Array) -> Array:
        """Return how the errors of these slices go together below a place between boreholes."""
        places, total = self._profiles.places, np.zeros((len(slices), len(slices)))
        probes = places[seeded_subset(len(places), 12)]
        nearest = cKDTree(places).query(probes, [min(3, len(places))])[1][:, 0]
        cells = replace(self.covariance, kind="cell")
        for probe in (probes + places[nearest]) / 2:
            system, _, _ = next(self._systems(probe[None]))
            points = np.hstack([np.tile(probe, (len(slices), 1)), slices])
            white = system.whitener.whiten(cells.between(points, system.points))
            total += cells.down_a_profile(slices) - matmul(white, white.T)
        scales = np.sqrt(np.maximum(total.diagonal(), 1e-300))
        return total / np.outer(scales, scales)

    def _blended(
        self,
        covariance: DepthCovariance,
        targets: tuple[Array, Array | None],
        values: Array | None,
        needs_variance: bool,
    ) -> tuple[Array, Array, int]:
        """Return c' K^-1 times [z, F] or these values, c' K^-1 c, and the stabilised systems."""
        points, slices = targets
        shape = (len(points),) if slices is None else (len(slices), len(points))
        columns = self.table.columns if values is None else values
        mixed, squares, stabilised = np.zeros((*shape, columns.shape[1])), np.zeros(shape), 0
        for system, rows, weights in self._systems(points[:, :-2] if slices is None else points):
            solved = system.solved(None if values is None else values[system.rows])
            if slices is None:
                own = system.at_points(covariance, points[rows], solved, needs_variance)
            else:
                own = system.at_slices(covariance, points[rows], slices, solved, needs_variance)
            if self.whole:
                return *own, int(system.whitener.is_stabilised)
            mixed[..., rows, :] += weights[:, None] * own[0]
            squares[..., rows] += weights * own[1]
            stabilised += system.whitener.is_stabilised
        return mixed, squares, stabilised

    def _systems(self, coords: Array) -> Iterator[tuple[ProfileSystem, Array, Array]]:
        """Yield each system that serves some of these places, with their rows and its weights."""
        if self.partition is None:
            yield self._system(0), np.arange(len(coords)), np.ones(len(coords))
        elif len(coords):
            for leaf, rows, weights in zip(*self.partition.cover(self._isotropic(coords))):
                yield self._system(leaf), rows, weights

    def _system(self, leaf: int) -> ProfileSystem:
        return self.whole or ProfileSystem.of(self.covariance, self.table, self._members(leaf))

    def _members(self, leaf: int) -> Array:
        """Return the rows of the boreholes at which a box has weight, and of the nearest others."""
        if self.partition is None:
            return np.arange(len(self.table))
        centre, reach = self.partition.centre[leaf], self.partition.reach(leaf)
        coords = self._tree.data
        # A box beyond the data can be far larger than they are, so all of them are candidates.
        radius = self._tree.query(centre, [self.count])[0][0] + np.linalg.norm(reach)
        near = np.array(self._tree.query_ball_point(centre, radius), np.int64)
        gaps = np.linalg.norm(np.maximum(np.abs(coords[near] - centre) - reach, 0), axis=1)
        ranked = near[np.lexsort((near, gaps))]
        chosen = np.sort(ranked[: max(self.count, np.sum(gaps == 0) + self.count // 2)])
        return np.concatenate([np.arange(*self._starts[each : each + 2]) for each in chosen])

    def _left_out(self, leaf: int, rows: Array) -> Prediction:
        """Each borehole's own part is also taken out of the drift's estimate."""
        system, parts = self._system(leaf), []
        labels, size = self.labels[system.rows], len(self.products)
        for label in np.unique(self.labels[rows]):
            own, wanted = (
                np.flatnonzero(labels == label),
                np.flatnonzero(self.labels[rows] == label),
            )
            errors, covariance = system.without(own)
            others = self.products - errors.T @ solve(covariance, errors)
            diagonal(others)[...] += 1e-10 * self.products.diagonal()
            at = np.searchsorted(system.rows[own], rows[wanted])
            columns = self.table.columns[rows[wanted]]
            products = np.zeros((size + 1, size + 1, len(at)))
            products[:-1, :-1] = others[..., None]
            products[:-1, -1] = products[-1, :-1] = (columns - errors[at]).T
            parts.append((wanted, krige(products, columns[:, 1:], covariance.diagonal()[at])))
        return Prediction.gather(len(rows), parts)

    def _share_of_products(self, box: tuple[int, Array, float]) -> Array:
        white = self._system(box[0]).white
        return box[2] * matmul(white, white.T)

    @cached_property
    def _drift_boxes(self) -> list[tuple[int, Array, float]]:
        """Return boxes with their rows and weights. A borehole is in several, and counts once."""
        leaves = np.unique(self._homes)
        # Covariates may vary in a few places only, so with those every box counts.
        is_plain = not np.ptp(self.table.columns[:, -1])
        leaves = leaves[seeded_subset(len(leaves), _FOR_DRIFT)] if is_plain else leaves
        members = [self._members(leaf) for leaf in leaves]
        weight = len(self.table) / sum(map(len, members))
        return [(leaf, rows, weight) for leaf, rows in zip(leaves, members)]

    @cached_property
    def _homes(self) -> Array:
        """The box that weighs most at each borehole."""
        places = self._profiles.places
        homes, heaviest = np.zeros(len(places), np.int64), np.zeros(len(places))
        for box in zip(*self.partition.cover(self._isotropic(places))) if self.partition else ():
            leaf, rows, weights = box
            homes[rows[weights > heaviest[rows]]] = leaf
            heaviest[rows] = np.maximum(heaviest[rows], weights)
        return homes

    @cached_property
    def _profiles(self) -> Profiles:
        return Profiles.of(self.table.points)

    @cached_property
    def _starts(self) -> Array:
        return np.searchsorted(self._profiles.place, np.arange(len(self._profiles.places) + 1))

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self._isotropic(self._profiles.places))

    def _isotropic(self, coords: Array) -> Array:
        return self.covariance.model.space.anisotropy.isotropic_coords(unlifted(coords))
