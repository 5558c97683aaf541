"""Kriging from all the samples, with one factorisation for every target."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..data.prediction import Prediction
from ..runtime.arrays import Array, chunks, compact_labels
from ..runtime.cholesky import STABILISED, InverseFactor
from ..runtime.errors import InputError
from ..runtime.linalg import inv, lstsq, matmul, pinv, svd
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .far_field import MOST_TARGETS, Patch
from .support import Supported
from .system import Covariance, Interpolator, Table, krige_with_shared_drift

#: One matrix of this many samples takes 800 MB, and factoring it takes time as their cube.
MOST_POINTS = 10_000


def require_solvable(count: int) -> None:
    """Refuse more samples than one system can hold."""
    if count > MOST_POINTS:
        raise InputError(
            tr(
                "{count} points are too many for one kriging system; the limit is {most}. Clear "
                "the number of neighbours, or set it to about 50."
            ).format(count=count, most=MOST_POINTS)
        )


@dataclass(frozen=True, eq=False)
class Factored:
    """A factored system: L^-1 for K = L L', and the (n, q) `whitened` columns L^-1 [z, F]."""

    factor: InverseFactor
    whitened: Array

    @classmethod
    def of(cls, covariance: Covariance, table: Table, progress: Progress = SILENT) -> Factored:
        """Factor a table's system. `covariance.between` must be between points, not blocks."""
        require_solvable(len(table))

        def block_columns(block: slice) -> Array:
            above = covariance.between(table.points[: block.start], table.points[block])
            return np.vstack([above, table.among(covariance, block)])

        factor = InverseFactor.of(block_columns, len(table), progress)
        return cls(factor, factor.times(table.columns))

    @classmethod
    def of_matrix(cls, among: Array, columns: Array) -> Factored:
        """Factor a covariance matrix K that is already formed."""
        factor = InverseFactor.of(lambda block: among[: block.stop, block], len(among))
        return cls(factor, factor.times(columns))

    def predict(self, cross: Array, basis: Array, variance: float | Array) -> Prediction:
        """Predict from the (samples, targets) covariances `cross`."""
        white = self.factor.times(cross)
        squares = np.einsum("ij,ij->j", white, white)
        return self.from_products(matmul(white.T, self.whitened), squares, basis, variance)

    def from_products(
        self, mixed: Array, squares: Array, basis: Array, variance: float | Array
    ) -> Prediction:
        """Predict from c' K^-1 [z, F], a row per target, and c' K^-1 c."""
        products = matmul(self.whitened.T, self.whitened)
        prediction = krige_with_shared_drift(products, mixed, squares, basis, variance)
        prediction.events[STABILISED] += len(mixed) * self.factor.stabilised
        return prediction

    def solved_columns(self) -> Array:
        """Return K^-1 [z, F]."""
        return matmul(self.factor.matrix.T, self.whitened)

    def weights(self, cross: Array, basis: Array) -> Array:
        """Return the kriging weight of each sample for one target."""
        white, drift = self.factor.matrix @ cross, self.whitened[:, 1:]
        if drift.size:
            white += lstsq(drift.T, basis - drift.T @ white, rcond=1e-7)[0]
        return self.factor.matrix.T @ white

    def drift_root(self) -> Array:
        """Return R such that R' R is the covariance of the drift's estimated coefficients."""
        basis = self.whitened[:, 1:]
        if not basis.size:
            return np.empty((0, 0))
        _, singular, directions = svd(basis, full_matrices=False)
        return directions / np.where(singular > 1e-7 * singular[0], singular, np.inf)[:, None]

    def explained(self, cross: Array, basis: Array) -> tuple[Array, Array]:
        """Return W and D, a column per target, so that the errors covary as C - W' W + D' D."""
        white = self.factor.times(cross)
        return white, self.drift_root() @ (basis.T - matmul(self.whitened[:, 1:].T, white))

    def leave_one_out(self, rows: Array) -> tuple[Array, Array]:
        """Return the leave-one-out errors (observed - predicted) and variances of these rows.

        With Q the inverse of the whole kriging matrix, they are (Q z)_i / Q_ii and 1 / Q_ii
        (Dubrule 1983).
        """
        errors, variances = np.empty(len(rows)), np.empty(len(rows))
        for part in chunks(len(rows), 256):
            root = self._precision_root(rows[part])
            variances[part] = 1 / np.einsum("ij,ij->j", root, root)
            errors[part] = self.whitened[:, 0] @ root * variances[part]
        return errors, variances

    def errors_of(self, values: Array, which: Array, rows: Array) -> Array:
        """Return leave-one-out errors for other (k, n) values; `which` picks each row's set."""
        root, white = self._precision_root(rows), self.factor.times(np.ascontiguousarray(values.T))
        return np.einsum("ij,ij->j", white[:, which], root) / np.einsum("ij,ij->j", root, root)

    def leave_groups_out(self, groups: list[Array]) -> list[tuple[Array, Array]]:
        """Leave out each group of samples together, and return its errors and variances."""
        roots = self._precision_root(np.concatenate(groups))
        results = []
        for root in np.split(roots, np.cumsum([len(group) for group in groups])[:-1], axis=1):
            covariance = inv(matmul(root.T, root))
            results.append((covariance @ (self.whitened[:, 0] @ root), covariance.diagonal()))
        return results

    def _precision_root(self, rows: Array) -> Array:
        """Return P such that P' P is the block of Q for these rows."""
        root, basis = self.factor.matrix[:, rows], self.whitened[:, 1:]
        if basis.size:
            root -= matmul(basis, matmul(pinv(basis, 1e-7), root))
        return root


@dataclass(frozen=True, eq=False)
class AllPoints:
    """The `System` of all the samples. Close targets take the far-field shortcut."""

    table: Table
    factored: Factored

    count = 0

    @property
    def batch_size(self) -> int:
        """See `System`."""
        return int(np.clip(2**36 // len(self.table) ** 2, 1024, 2**14))

    def predict(
        self, covariance: Supported, targets: Array, basis: Array, needs_variance: bool = True
    ) -> Prediction:
        """See `System`. Without the variance, each target costs one product with K^-1 [z, F]."""
        if not needs_variance and len(targets):
            solved, points = self.factored.solved_columns(), self.table.points
            batches = chunks(len(targets), 256)
            mixed = [matmul(covariance.between(targets[rows], points), solved) for rows in batches]
            unknown = np.full(len(targets), np.nan)
            return self.factored.from_products(np.vstack(mixed), unknown, basis, 1)
        labels = compact_labels(targets, -(-len(targets) // MOST_TARGETS))
        patches = (labels == label for label in np.unique(labels))
        parts = ((rows, self._on_patch(covariance, targets[rows], basis[rows])) for rows in patches)
        return Prediction.gather(len(targets), parts)

    def serving(self, covariance: Covariance) -> AllPoints:
        """See `System`."""
        return AllPoints(self.table, Factored.of(covariance, self.table))

    def leave_out(self, covariance: Covariance, rows: Array) -> Prediction:
        """See `System`."""
        errors, variances = self.factored.leave_one_out(rows)
        columns, factored = self.table.columns[rows], self.factored
        # A left-out sample's multipliers are its weights in the drift, over Q_ii.
        drift = matmul(pinv(factored.whitened[:, 1:], 1e-7), factored.factor.matrix[:, rows])
        lagrange = np.einsum("rp,pr->r", columns[:, 1:], drift) * variances
        return Prediction(columns[:, 0] - errors, variances, lagrange=lagrange)

    def weights(self, covariance: Covariance, target: Array, basis: Array) -> tuple[Array, Array]:
        """See `System`."""
        cross = covariance.between(self.table.points, target)[:, 0]
        return np.arange(len(self.table)), self.factored.weights(cross, basis[0])

    def interpolator(self, values: Array) -> Interpolator:
        """Return a function that kriges (n, k) other values at the samples, by the same weights."""
        factored, root = self.factored, self.factored.drift_root()
        white, drift = factored.factor.times(values), factored.whitened[:, 1:]
        coefficients = root.T @ root @ matmul(drift.T, white)
        dual = matmul(factored.factor.matrix.T, white - matmul(drift, coefficients))
        return partial(self._interpolated, coefficients, dual)

    def _interpolated(
        self, coefficients: Array, dual: Array, covariance: Covariance, targets: Array, basis: Array
    ) -> Array:
        found = matmul(basis, coefficients)
        for rows in chunks(len(targets), max(64, 2**17 // len(dual))):
            found[rows] += matmul(covariance.between(targets[rows], self.table.points), dual)
        return found

    def _on_patch(self, covariance: Supported, targets: Array, basis: Array) -> Prediction:
        variogram, factored = covariance.for_far_field, self.factored
        if variogram and (
            patch := Patch.of(variogram, self.table.points, targets, covariance.between)
        ):
            white = patch.compress(factored.factor.matrix)
            mixed = matmul(patch.features.T, matmul(white.T, factored.whitened))
            squares = patch.squared_lengths(white)
            found = factored.from_products(mixed, squares, basis, covariance.target_variance)
            exact = self._predict_directly(covariance, targets[patch.checked], basis[patch.checked])
            if patch.confirms(found, exact, variogram.sill):
                return found
        return self._predict_directly(covariance, targets, basis)

    def _predict_directly(self, covariance: Covariance, targets: Array, basis: Array) -> Prediction:
        parts = []
        for rows in chunks(len(targets), max(256, 2**18 // len(self.table))):
            cross = covariance.between(self.table.points, targets[rows])
            parts.append(
                (rows, self.factored.predict(cross, basis[rows], covariance.target_variance))
            )
        return Prediction.gather(len(targets), parts)
