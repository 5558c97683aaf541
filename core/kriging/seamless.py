"""A neighbourhood that behaves like all the points, at a cost in proportion to their number.

Space is divided into overlapping boxes. The targets of a box share one system, in which the near
samples stand alone and all the others count by the means of ever larger clusters. Each box gives
the simple-kriging products c' K^-1 [z, F] and c' K^-1 c, and these are blended where boxes overlap.
The drift is estimated once, from all the samples, so the map settles to it beyond the data.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Callable

import numpy as np

from ..covariance.variogram import Variogram
from ..data.prediction import Prediction
from ..runtime.arrays import (
    Array,
    are_parted,
    diameter,
    seeded_subset,
    transposed,
    unlifted,
)
from ..runtime.cholesky import STABILISED, whiten
from ..runtime.linalg import matmul, pinv
from ..runtime.parallel import in_threads
from ..runtime.progress import SILENT, Progress
from ..runtime.text import later
from .box import Box
from .box_stack import BoxStack, gains_by_stacks
from .clusters import Clusters
from .partition import Partition
from .support import Supported
from .system import Covariance, Interpolator, Table, krige_with_shared_drift

SEAMLESS = later(
    "Each place uses the near points one by one, and the others by the means of groups."
)
#: The covariances that serve at some places.
Local = Callable[[Array], Sequence[Covariance]]
#: From a box's covariance and its rows of the targets: the factors on their variances.
Rescale = Callable[[Any, Array], Any]

# The levels of detail. The first gives systems of about a hundred clusters. A finer one is taken
# while it moves the estimates at some probes by over `_TOLERANCE`.
_DETAILS = (7.0, 20.0, 55.0, 150.0)
# The tolerance is a root mean square in standard errors, so it is small beside the map's own
# uncertainty. More probes would judge it better, but each costs a system or more.
_PROBES, _TOLERANCE = 48, 0.035
# This bounds the time and memory of one box's system, at the cost of detail.
_MOST_CLUSTERS = 1500
# The drift is a large-scale feature, so one moderate system of cluster means estimates it.
_DRIFT_CLUSTERS = 600
# Covariates also use up to 400 runs of 48 close samples. More would trade time for precision.
_CONTRAST_SIZE, _MOST_CONTRASTS = 48, 400


@dataclass(frozen=True, eq=False)
class Seamless:
    """The seamless `System`. `axes` (d, d) maps points to coordinates that are isotropic.

    `drift_weights` (n, p) stands for K^-1 F, and `drift_products` for [z, F]' K^-1 [z, F].
    """

    table: Table
    axes: Array
    block_reach: Array
    clusters: Clusters
    partition: Partition
    drift_weights: Array
    drift_products: Array
    detail: float = _DETAILS[0]

    count, batch_size = 0, 2**16

    @classmethod
    def of(
        cls,
        covariance: Covariance,
        table: Table,
        axes: Array,
        progress: Progress,
        covariates: int = 0,
        block_size: float | None = None,
        overlap: float = 0.1,
        boxed: int | None = None,
    ) -> Seamless:
        """Build the system. The drift's last `covariates` columns need not be smooth in space.

        `boxed` is the number of axes that the `Partition` divides.
        """
        coords = table.points @ axes
        boxed = boxed or unlifted(coords).shape[1]
        block_reach = (block_size or 0) / 2 * np.abs(axes).sum(axis=0)[:boxed]
        builders: list[Callable[[], Any]] = [
            partial(Clusters.of, table, coords),
            partial(Partition.of, coords, overlap, float(block_reach.min()), progress, boxed),
        ]
        clusters, partition = in_threads(lambda build: build(), builders, progress.background())
        weights = _large_scale_weights(covariance, clusters)
        if covariates:
            _add_contrasts(weights, covariance, table, clusters.order, covariates)
        products = np.zeros((table.columns.shape[1],) * 2)
        products[1:] = matmul(weights.T, table.columns)
        products[0] = products[:, 0]
        return cls(table, axes, block_reach, clusters, partition, weights, products)

    @classmethod
    def for_variogram(
        cls,
        model: Variogram,
        table: Table,
        covariates: int,
        block_size: float | None,
        progress: Progress,
        overlap: float = 0.1,
    ) -> Seamless:
        """Build the system in the variogram's own distance, with the detail that it needs."""
        axes = model.anisotropy.isotropic_coords(np.eye(table.points.shape[1]))
        rough = cls.of(model, table, axes, progress, covariates, block_size, overlap)
        return rough.converged(model, progress)

    def converged(self, covariance: Covariance, progress: Progress) -> Seamless:
        """Raise the detail until the estimates settle. Smooth models draw on distant samples."""
        generator, points = np.random.default_rng(0), self.table.points
        # Between two samples, at any share of the way: in the gaps and among the data.
        first, second = points[
            self.clusters.order[generator.integers(len(points), size=(2, _PROBES))]
        ]
        probes = first + (second - first) * generator.uniform(0.01, 0.5, (_PROBES, 1))
        if are_parted(points @ self.axes):
            # Halfway between two lakes is nowhere, so probes stay near the first sample.
            steps = np.linalg.norm(probes - first, axis=1)[:, None]
            probes = first + (probes - first) * np.minimum(
                0.1 * diameter(points) / (steps + 1e-300), 1
            )
        basis = np.tile(self.table.columns[:, 1:].mean(axis=0), (_PROBES, 1))
        system, coarse = self, self.predict(covariance, probes, basis)
        for detail in _DETAILS[1:]:
            progress.check()
            finer = replace(self, detail=detail)
            fine = finer.predict(covariance, probes, basis)
            changes = (fine.mean - coarse.mean) ** 2 / np.maximum(fine.variance, 1e-300)
            if changes.mean() <= _TOLERANCE**2:
                break
            system, coarse = finer, fine
        return system

    def predict(
        self, covariance: Any, targets: Array, basis: Array, needs_variance: bool = True
    ) -> Prediction:
        """See `System`."""
        covariance = Supported(covariance) if isinstance(covariance, Variogram) else covariance
        if not (len(targets) and gains_by_stacks(covariance, needs_variance)):
            local = _everywhere(covariance)
            return self.predict_varying(local, targets, basis, lambda *_: 1, needs_variance)
        sums, stabilised = self._by_stacks(covariance, targets, BoxStack.at, targets)
        found = self._with_drift(sums[:, :-1], sums[:, -1], basis)
        found.events[STABILISED] += stabilised
        return found

    def predict_varying(
        self,
        local: Local,
        targets: Array,
        basis: Array,
        rescale: Rescale,
        needs_variance: bool = True,
    ) -> Prediction:
        """Predict with a covariance of its own in each box."""
        mixed, left = np.zeros((len(targets), basis.shape[1] + 1)), np.zeros(len(targets))
        stabilised = 0
        for box, rows, weights in self._boxes(local, targets):
            products, unexplained = box.at(targets.take(rows, axis=0), needs_variance)
            mixed[rows] += weights[:, None] * products
            left[rows] += weights * unexplained * rescale(box.covariance, rows)
            stabilised += box.factor.is_stabilised
        found = self._with_drift(mixed, left, basis)
        found.events[STABILISED] += stabilised
        return found

    def serving(self, covariance: Covariance) -> Seamless:
        """Return itself, because it solves with whichever covariance it is given."""
        return self

    def leave_out(self, covariance: Covariance, rows: Array) -> Prediction:
        """See `System`. The drift is not estimated again."""
        if not (isinstance(covariance, Variogram) and len(rows)):
            return self.leave_out_by_box(_everywhere(covariance), rows, lambda *_: 1)
        columns, points = self.table.columns[rows], self.table.points[rows]
        sums = self._for_points._by_stacks(Supported(covariance), points, BoxStack.without, rows)[0]
        return self._with_drift(columns - sums[:, :-1], sums[:, -1], columns[:, 1:])

    def leave_out_by_box(self, local: Local, rows: Array, rescale: Rescale) -> Prediction:
        """Leave out each sample, with a covariance of its own in each box."""
        columns, variances = self.table.columns[rows], np.zeros(len(rows))
        mixed = columns.copy()
        for box, served, weights in self._for_points._boxes(local, self.table.points[rows]):
            errors, variance = box.without(rows[served])
            mixed[served] -= weights[:, None] * errors
            variances[served] += weights * variance * rescale(box.covariance, served)
        return self._with_drift(mixed, variances, columns[:, 1:])

    def leave_out_varying(self, covariances: Sequence[Covariance], rows: Array) -> Prediction:
        """Leave out each sample with its own covariance, in the box that weighs most there."""
        leaves, served, weights = self._for_points.partition.cover(
            self.table.points[rows] @ self.axes
        )
        home, deepest = np.zeros(len(rows), int), np.zeros(len(rows))
        for index, (own, weight) in enumerate(zip(served, weights)):
            home[own[weight > deepest[own]]] = index
            deepest[own] = np.maximum(deepest[own], weight)
        members, columns = self._for_points._members(leaves), self.table.columns[rows]
        found = [
            Box.of(self.clusters, members[index], covariance).without(row[None])
            for index, covariance, row in zip(home, covariances, rows)
        ]
        errors, variances = map(np.concatenate, zip(*found))
        return self._with_drift(columns - errors, variances, columns[:, 1:])

    def weights(self, covariance: Covariance, target: Array, basis: Array) -> tuple[Array, Array]:
        """See `System`. The members of a cluster share its weight equally."""
        return self.weights_varying(_everywhere(covariance), target, basis)

    def weights_varying(self, local: Local, target: Array, basis: Array) -> tuple[Array, Array]:
        """Return the kriging weights, with a covariance of its own in each box."""
        total = np.zeros(len(self.table))
        for box, _, weight in self._boxes(local, target):
            white = box.factor.whiten(box.covariance.between(target, box.points))
            total += weight * self.clusters.shared_out(box.members, box.factor.unwhiten(white)[0])
        shortfall = basis[0] - total @ self.table.columns[:, 1:]
        if shortfall.size:
            total += self.drift_weights @ (pinv(self.drift_products[1:, 1:]) @ shortfall)
        return np.arange(len(total)), total

    def interpolator(self, values: Array) -> Interpolator:
        """Return a function that kriges (n, k) other values at the samples, by the same weights."""
        drift = self.table.columns[:, 1:]
        wide = replace(self, clusters=self.clusters.with_columns(np.hstack([values, drift])))
        coefficients = matmul(self.drift_weights.T, values)
        if drift.size:
            coefficients = pinv(self.drift_products[1:, 1:]) @ coefficients
        return partial(wide._interpolated, coefficients)

    def _interpolated(
        self, coefficients: Array, covariance: Covariance, targets: Array, basis: Array
    ) -> Array:
        terms, count = coefficients.shape
        mixed = np.zeros((len(targets), count + terms))
        for box, rows, weights in self._boxes(_everywhere(covariance), targets):
            mixed[rows] += weights[:, None] * box.at(targets[rows], False)[0]
        return mixed[:, :count] + matmul(basis - mixed[:, count:], coefficients)

    def _boxes(self, local: Local, targets: Array) -> Iterator[tuple[Box, Array, Array]]:
        if len(targets) == 0:
            return
        leaves, rows, weights = self.partition.cover(targets @ self.axes)
        models = local(self.partition.focus[leaves] @ pinv(self.axes))
        for members, model, served, weight in zip(self._members(leaves), models, rows, weights):
            yield Box.of(self.clusters, members, model), served, weight

    def _by_stacks(
        self, covariance: Supported, places: Array, work: Callable[..., Any], items: Array
    ) -> tuple[Array, int]:
        """Blend what `work` gives for each place's item: (m, q + 1). Count the stabilised boxes."""
        leaves, rows, weights = self.partition.cover(places @ self.axes)
        served, parts, stabilised = [], [], 0
        for boxes, stack in BoxStack.each(self.clusters, self._members(leaves), covariance):
            served.append(np.concatenate([rows[box] for box in boxes]))
            found = work(stack, items.take(served[-1], axis=0), [len(rows[box]) for box in boxes])
            parts.append(np.vstack([found[0].T, found[1]]))
            parts[-1] *= np.concatenate([weights[box] for box in boxes])
            stabilised += stack.stabilised
        every = np.concatenate(served)
        sums = [np.bincount(every, each, len(places)) for each in np.hstack(parts)]
        return np.array(sums).T, stabilised

    def _members(self, leaves: Array) -> list[Array]:
        centres, reach = self.partition.centre[leaves], self.partition.reach(leaves)
        low, high = centres - reach - self.block_reach, centres + reach + self.block_reach
        details = self.detail * self.partition.void[leaves]
        found = self.clusters.seen_from(low, high, details)
        for index in np.flatnonzero([len(each) > _MOST_CLUSTERS for each in found]):
            # Distant samples are joined first. Only in wide blocks is that not enough.
            for share in (0.3, 0.1, 0):
                if len(found[index]) > _MOST_CLUSTERS:
                    box = low[[index]], high[[index]], share * details[[index]]
                    found[index] = self.clusters.seen_from(*box)[0]
            found[index] = self.clusters.coarsened(found[index], _MOST_CLUSTERS)
        return found

    @cached_property
    def _for_points(self) -> Seamless:
        """The same system without blocks, whose boxes are small enough for leave-one-out."""
        if not self.block_reach.any():
            return self
        partition = Partition.of(self.table.points @ self.axes, self.partition.overlap, 0, SILENT)
        return replace(self, partition=partition, block_reach=0 * self.block_reach)

    def _with_drift(self, mixed: Array, variances: Array, basis: Array) -> Prediction:
        return krige_with_shared_drift(self.drift_products, mixed, 0 * variances, basis, variances)


def _everywhere(covariance: Covariance) -> Local:
    return lambda centres: [covariance] * len(centres)


def _large_scale_weights(covariance: Covariance, clusters: Clusters) -> Array:
    """Approximate K^-1 F from the means of clusters that cover the data evenly."""
    box = Box.of(clusters, clusters.evenly(_DRIFT_CLUSTERS), covariance)
    return clusters.shared_out(box.members, box.factor.unwhiten(box.white)[1:].T)


def _add_contrasts(
    weights: Array, covariance: Covariance, table: Table, order: Array, covariates: int
) -> None:
    """Add what neighbouring samples show of a covariate's effect, which cluster means hide.

    Runs of close samples add K^-1 F of the covariates, less what a polynomial explains there.
    """
    size = min(_CONTRAST_SIZE, len(order))
    runs = order[: len(order) // size * size].reshape(-1, size)
    runs = runs[seeded_subset(len(runs), _MOST_CONTRASTS)]
    identity = np.broadcast_to(np.eye(size), (len(runs), size, size))
    roots = transposed(whiten(table.among(covariance, runs), identity).rows)
    white = matmul(roots, table.columns[runs, 1:])
    smooth, rough = white[..., :-covariates], white[..., -covariates:]
    rough = rough - matmul(smooth, matmul(pinv(smooth, 1e-10), rough))
    weights[runs, -covariates:] += matmul(transposed(roots), rough)
