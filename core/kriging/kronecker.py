"""Exact product-sum kriging from a table of w times by n stations, with m of its cells empty.

The full table's covariance is K = A (x) Cs + sum_j B_j (x) g_j g_j', with A = k1 Ct + k2. g_0 is
the constant and B_0 follows from k3 Ct; a further g_j is a drift term whose slope varies in time.
With the g_j orthonormal under Cs^-1, and u_j = Cs^-1 g_j,

    Q = K^-1 = A^-1 (x) Cs^-1 + sum_j ((A + B_j)^-1 - A^-1) (x) u_j u_j'

The observed cells have the inverse Q - Q_.m Q_mm^-1 Q_m. So no system is larger than w, n or m.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..covariance.space_time import ProductSum
from ..data.prediction import Prediction
from ..runtime.arrays import Array, chunks, transposed
from ..runtime.cholesky import InverseFactor
from ..runtime.linalg import cholesky, eigh, eigvalsh, inv, matmul, pinv, qr, triangular_root
from .period import Condensed
from .system import krige_with_shared_drift

# A slope varies in time if its variance is so many times what the model explains.
_VARYING = 1.5
_WORST_CONDITION = 1e10


def is_well_conditioned(model: ProductSum, places: Array, times: Array) -> bool:
    """Whether rounding error stays small. Very smooth marginals without nuggets fail this."""
    k1, k2, _ = model.coefficients
    in_time = k1 * model.time.covariance(np.abs(times[:, None] - times)) + k2
    spectra = eigvalsh(model.space.among(places)), eigvalsh(in_time)
    return bool(np.prod([max(each[0], 0) / each[-1] for each in spectra]) > 1 / _WORST_CONDITION)


@dataclass(frozen=True, eq=False)
class Precision:
    """Q of the observed cells. `space` (n, n) and `roots` (1 + j, w, w) are inverse factors.

    `directions` is the (n, j) u. `empty` is the times and stations of the empty cells, by time,
    and `empty_root` the inverse factor of Q_mm.
    """

    space: Array
    directions: Array
    roots: Array
    empty: tuple[Array, Array]
    empty_root: Array

    @classmethod
    def of(cls, space: Array, directions: Array, in_time: Array, present: Array) -> Precision:
        """`in_time` is A, and then each A + B_j."""
        roots, (step, place) = np.array(list(map(_inverse_factor, in_time))), np.nonzero(~present)
        full = cls(space, directions, roots, (step, place), np.empty((0, 0)))
        first, *others = full.in_time()
        among = first[np.ix_(step, step)] * matmul(space[:, place].T, space[:, place])
        for other, direction in zip(others, directions[place].T):
            among += other[np.ix_(step, step)] * np.outer(direction, direction)
        return cls(space, directions, roots, (step, place), _inverse_factor(among))

    def in_time(self) -> Array:
        """A^-1, and then each (A + B_j)^-1 - A^-1."""
        inverses = matmul(transposed(self.roots), self.roots)
        inverses[1:] -= inverses[0]
        return inverses

    def times(self, tables: Array) -> Array:
        """The product with (q, w, n) tables, whose empty cells may hold any number."""
        (step, place), solved = self.empty, self._full_times(tables)
        fill = np.zeros_like(tables)
        fill[:, step, place] = matmul(
            matmul(solved[:, step, place], self.empty_root.T), self.empty_root
        )
        return solved - self._full_times(fill)

    def station_blocks(self, stations: slice) -> Array:
        """Each of these stations' (w, w) block. Its rows at empty cells are zero."""
        (step, place), (first, *others) = self.empty, self.in_time()
        own, directions = self.space[:, stations], self.directions[stations]
        blocks = np.einsum("ns,ns->s", own, own)[:, None, None] * first
        related = matmul(self.space[:, place].T, own)
        by_step = np.zeros((len(first), len(step), len(directions)))
        for time in np.unique(step).tolist():
            cells = slice(*np.searchsorted(step, [time, time + 1]))
            by_step[time] = matmul(self.empty_root[:, cells], related[cells])
        white = matmul(np.ascontiguousarray(by_step.T), first)
        for other, own_part, at_empty in zip(others, directions.T, self.directions[place].T):
            blocks += own_part[:, None, None] ** 2 * other
            white += own_part[:, None, None] * matmul(
                self.empty_root, at_empty[:, None] * other[step]
            )
        return blocks - matmul(transposed(white), white)

    def _full_times(self, tables: Array) -> Array:
        first, *others = self.in_time()
        found = matmul(first, matmul(matmul(tables, self.space.T), self.space))
        for other, direction in zip(others, self.directions.T):
            found += matmul(tables @ direction, other)[..., None] * direction
        return found


@dataclass(frozen=True, eq=False)
class StationTable:
    """The kriging system of a table. `solved` (q, w, n) is Q [z, F], and `products` [z, F]' of it.

    A site's g is its drift basis times `terms` (p, j), the stations' is `lasting` (n, j), and
    B_j is `shares[j]` Ct.
    """

    model: ProductSum
    places: Array
    times: Array
    present: Array
    precision: Precision
    terms: Array
    lasting: Array
    shares: Array
    solved: Array
    products: Array

    @classmethod
    def of(cls, model: ProductSum, places: Array, times: Array, tables: Array) -> StationTable:
        """`tables` is (q, w, n): the values and then the drift basis, NaN in empty cells."""
        (k1, k2, k3), present = model.coefficients, np.isfinite(tables[0])
        space = _inverse_factor(model.space.among(places))
        terms, lasting = _lasting_terms(tables[1:], space)
        directions, in_time = (
            matmul(space.T, matmul(space, lasting)),
            model.time.covariance(np.abs(times[:, None] - times)),
        )
        shares = _excess_variances(tables[0], directions, k1 * in_time) / model.time.sill
        shares[0] = k3 / terms[0, 0] ** 2
        stack = (k1 + np.append(0, shares))[:, None, None] * in_time + k2
        precision, tables = Precision.of(space, directions, stack, present), np.nan_to_num(tables)
        solved = precision.times(tables)
        products = matmul(tables.reshape(len(tables), -1), solved.reshape(len(tables), -1).T)
        return cls(
            model, places, times, present, precision, terms, lasting, shares, solved, products
        )

    def predict(self, cross: Array, times: Array, basis: Array) -> Prediction:
        """At k sites with these times. `cross` (n, k) is the spatial marginal's covariances."""
        terms = (basis @ self.terms).T
        full, lacking, mixed = self._whitened(cross, terms, times)
        squares = np.einsum("ik,ik->k", full, full) - np.einsum("ik,ik->k", lacking, lacking)
        variance = self.model.global_sill + self._varying @ terms**2
        return krige_with_shared_drift(self.products, mixed, squares, basis, variance)

    def condensed(self, time: float, columns: Array, width: int) -> Condensed:
        """For one time. `columns` is each station's place among the `width` that sites refer to."""
        count, features = len(self.places), np.eye(len(self.places) + len(self.shares))
        full, lacking, mixed = self._whitened(features[:count], features[count:], np.array([time]))
        squares = matmul(full.T, full) - matmul(lacking.T, lacking)
        root, linear = (
            np.zeros((count, width)),
            np.zeros((width, len(self.shares) + len(self.products))),
        )
        root[:, columns] = _gram_root(squares[:count, :count])
        linear[columns] = np.hstack([squares[:count, count:], mixed[:count]])
        own = np.hstack([squares[count:, count:] - np.diag(self._varying), mixed[count:]])
        return Condensed(root, linear, self.terms, own, self.products, self.model.global_sill)

    def held_out(self, wanted: Array, values: Array | None, column: Array | None) -> Array:
        """Errors and variances without the station, then without the cell: (4, w, n).

        They are those of the `wanted` times. For the cell alone, `values` (k, w, n) may give
        other tables, of which `column` (w, n) says the one to use.
        """
        drift = self.solved[1:]
        projector = pinv(self.products[1:, 1:], 1e-12)
        residuals = self.solved[0] - np.tensordot(projector @ self.products[1:, 0], drift, 1)
        alone = residuals
        if values is not None and column is not None:
            values = np.nan_to_num(values)
            slopes = np.tensordot(values, drift, ((1, 2), (1, 2))) @ projector
            tables = self.precision.times(values) - np.tensordot(slopes, drift, 1)
            alone = np.take_along_axis(tables, column[None], axis=0)[0]
        found, size = np.full((4, *self.present.shape), np.nan), len(self.precision.empty_root)
        for part in chunks(
            len(self.places), 4_000_000 // (len(self.times) * (size + len(self.times)))
        ):
            blocks = self.precision.station_blocks(part)
            for place, block in enumerate(blocks, part.start):
                seen = np.flatnonzero(self.present[:, place])
                own = drift[:, seen, place]
                block = block[np.ix_(seen, seen)] - own.T @ projector @ own
                found[2:, seen, place] = [alone[seen, place], np.ones(len(seen))] / block.diagonal()
                if wanted[seen].any() and len(self.places) > len(drift):
                    errors = inv(block)
                    found[:2, seen, place] = errors @ residuals[seen, place], errors.diagonal()
        return found

    @property
    def _varying(self) -> Array:
        """What each g^2 adds to a site's variance. The constant's is in the global sill."""
        return np.append(0, self.shares[1:]) * self.model.time.sill

    def _whitened(self, cross: Array, terms: Array, times: Array) -> tuple[Array, Array, Array]:
        """Two arrays whose squares' difference is c' Q c, and c' Q [z, F] as (k, q).

        c = a (x) cross + sum_j b_j terms_j (x) g_j, with a and b_j the columns of A and B_j.
        """
        precision, (k1, k2, _) = self.precision, self.model.coefficients
        (step, place), directions = precision.empty, precision.directions
        in_time = self.model.time.covariance(np.abs(self.times[:, None] - times))
        a, along = k1 * in_time + k2, matmul(directions.T, cross)
        g = self.lasting
        across = matmul(precision.space, cross - matmul(g, along))
        white = matmul(precision.roots[0], a)
        parts = [across * np.linalg.norm(white, axis=0)]
        at_empty = (
            matmul(precision.space.T, across)[place] * matmul(precision.roots[0].T, white)[step]
        )
        mixed = np.sum(matmul(transposed(self.solved), a) * cross, axis=1)
        for j, root in enumerate(precision.roots[1:]):
            b = self.shares[j] * in_time * terms[j]
            parts.append(matmul(root, a * along[j] + b))
            at_empty += directions[place, j, None] * matmul(root.T, parts[-1])[step]
            mixed += matmul(self.solved @ g[:, j], b)
        return np.vstack(parts), matmul(precision.empty_root, at_empty), mixed.T


def _inverse_factor(matrix: Array) -> Array:
    return InverseFactor.of(lambda block: matrix[: block.stop, block], len(matrix)).matrix


def _gram_root(squares: Array) -> Array:
    """An upper triangle R with R' R = squares, which may be singular."""
    try:
        return cholesky(squares).T
    except np.linalg.LinAlgError:
        values, vectors = eigh(squares)
        return triangular_root((vectors * np.sqrt(np.maximum(values, 0))).T)


def _lasting_terms(basis: Array, space: Array) -> tuple[Array, Array]:
    """The drift terms that are fixed at each station, made orthonormal: the map to g, and g."""
    levels = np.nanmean(basis, axis=1)
    fixed = np.flatnonzero(np.nanmax(np.abs(basis - levels[:, None]), axis=(1, 2)) < 1e-9)
    triangle = qr(matmul(space, levels[fixed].T), "r")
    sizes = np.abs(triangle.diagonal())
    if len(space) < 5 * len(fixed) or sizes.min() < 1e-6 * sizes.max():
        fixed, triangle = fixed[:1], triangle[:1, :1]
    terms = np.zeros((len(basis), len(fixed)))
    terms[fixed] = inv(triangle)
    return terms, matmul(levels.T, terms)


def _excess_variances(values: Array, directions: Array, explained: Array) -> Array:
    """Of each term's slope from time to time, beyond what `explained` (w, w) accounts for."""
    anomalies = values - np.nanmean(values, axis=0)
    anomalies -= np.nanmean(anomalies, axis=1, keepdims=True)
    found = matmul(np.nan_to_num(anomalies), directions).var(axis=0)
    expected = explained[0, 0] - explained.mean()
    return np.where(found > _VARYING * expected, found - expected, 0)
