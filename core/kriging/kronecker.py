"""Exact product-sum kriging from a table of w times by n stations, with m of its cells empty.

The full table's covariance is K = A (x) Cs + sum_j B_j (x) g_j g_j', with A = k1 Ct + k2. g_0 is
the constant and B_0 follows from k3 Ct; a further g_j is a drift term whose slope varies in time.
With the g_j orthonormal under Cs^-1, and u_j = Cs^-1 g_j,

    Q = K^-1 = A^-1 (x) Cs^-1 + sum_j ((A + B_j)^-1 - A^-1) (x) u_j u_j'

The observed cells have the inverse Q - Q_.m Q_mm^-1 Q_m. So no system is larger than w, n or m.
Measurement errors would add a diagonal to K, and Q would lose this form, even if they were equal.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..covariance.space_time import ProductSum
from ..data.prediction import Prediction
from ..runtime.arrays import Array, chunks, diagonal, transposed
from ..runtime.cholesky import InverseFactor
from ..runtime.linalg import cholesky, eigh, eigvalsh, inv, matmul, pinv, qr, triangular_root
from .period import Condensed
from .system import krige_with_shared_drift

# A slope varies in time if its variance is so many times what the model explains. The margin above
# 1 keeps chance from adding a term.
_VARYING = 1.5
# Of the sixteen digits of a float, this condition number leaves about six.
_WORST_CONDITION = 1e10
# The entries of the stations' blocks that are formed at once.
_MOST_ENTRIES = 1_000_000


def is_well_conditioned(model: ProductSum, places: Array, times: Array) -> bool:
    """Return whether rounding error stays small. Very smooth marginals without nuggets fail."""
    k1, k2, _ = model.coefficients
    in_time = k1 * model.time.covariance(np.abs(times[:, None] - times)) + k2
    spectra = eigvalsh(model.space.among(places)), eigvalsh(in_time)
    return bool(np.prod([max(each[0], 0) / each[-1] for each in spectra]) > 1 / _WORST_CONDITION)


@dataclass(frozen=True, eq=False)
class Precision:
    """The inverse Q of the covariance matrix of the observed cells.

    `space` (n, n) is the inverse Cholesky factor of Cs, and `roots` (1 + j, w, w) are those of A
    and of each A + B_j. `directions` (n, j) holds the u_j. `empty` gives the time and the station
    of each empty cell, in order of time, and `empty_root` is the inverse factor of Q_mm.
    """

    space: Array
    directions: Array
    roots: Array
    empty: tuple[Array, Array]
    empty_root: Array

    @classmethod
    def of(cls, space: Array, directions: Array, in_time: Array, present: Array) -> Precision:
        """Factor the matrices. `in_time` stacks A and then each A + B_j."""
        roots, (step, place) = np.array(list(map(_inverse_factor, in_time))), np.nonzero(~present)
        full = cls(space, directions, roots, (step, place), np.empty((0, 0)))
        first, *others = full.in_time()
        among = first[np.ix_(step, step)] * matmul(space[:, place].T, space[:, place])
        for other, direction in zip(others, directions[place].T):
            among += other[np.ix_(step, step)] * np.outer(direction, direction)
        return cls(space, directions, roots, (step, place), _inverse_factor(among))

    def in_time(self) -> Array:
        """Return a stack of A^-1 and then each (A + B_j)^-1 - A^-1."""
        inverses = matmul(transposed(self.roots), self.roots)
        inverses[1:] -= inverses[0]
        return inverses

    def times(self, tables: Array) -> Array:
        """Multiply (q, w, n) tables by Q. Their empty cells may hold any finite number."""
        (step, place), solved = self.empty, self._full_times(tables)
        fill = np.zeros_like(tables)
        fill[:, step, place] = matmul(
            matmul(solved[:, step, place], self.empty_root.T), self.empty_root
        )
        return solved - self._full_times(fill)

    def station_blocks(self) -> Iterator[Array]:
        """Yield the (w, w) block of Q for each station, with zeros at empty cells.

        The empty cells take H' Q_mm^-1 H from it. H = R A^-1 + sum_j u_j E_j is the station's
        columns of Q_m., where R has one entry for each empty cell, at that cell's time.
        """
        (step, place), (first, *others) = self.empty, self.in_time()
        inverse, size = matmul(self.empty_root.T, self.empty_root), len(first)
        shared = np.array([self.directions[place, j, None] * e[step] for j, e in enumerate(others)])
        solved = matmul(inverse, shared)
        products = matmul(transposed(shared)[:, None], solved)
        for stations in chunks(len(self.space), _MOST_ENTRIES // size**2):
            own, u = self.space[:, stations], self.directions[stations]
            related = matmul(self.space[:, place].T, own)
            among, mixed = _by_times(step, related, inverse, solved)
            half = matmul(first, matmul(among, first) + np.einsum("sj,tjsu->stu", u, mixed))
            blocks = np.einsum("ns,ns->s", own, own)[:, None, None] * first
            blocks += np.tensordot(u**2, others, 1) - np.tensordot(
                u[:, None] * u[..., None], products
            )
            yield from blocks - half - transposed(half)

    def _full_times(self, tables: Array) -> Array:
        first, *others = self.in_time()
        found = matmul(first, matmul(matmul(tables, self.space.T), self.space))
        for other, direction in zip(others, self.directions.T):
            found += matmul(tables @ direction, other)[..., None] * direction
        return found


@dataclass(frozen=True, eq=False)
class StationTable:
    """The kriging system of a table of times by stations.

    `solved` (q, w, n) is Q [z, F], and `products` is [z, F]' Q [z, F]. A site's g is its drift
    basis times `terms` (p, j), the stations' g is `lasting` (n, j), and B_j is `shares[j]` Ct.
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
        """Solve (q, w, n) `tables` of the values and the drift basis, with NaN in empty cells."""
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

    def predict(self, cross: Array, times: Array, basis: Array, variance: float) -> Prediction:
        """Predict k targets that have these times, and this variance under the model.

        `cross` (n, k) has their covariances with the stations under the spatial marginal.
        """
        terms = (basis @ self.terms).T
        full, lacking, mixed = self._whitened(cross, terms, times)
        squares = np.einsum("ik,ik->k", full, full) - np.einsum("ik,ik->k", lacking, lacking)
        variances = variance + self._varying @ terms**2
        return krige_with_shared_drift(self.products, mixed, squares, basis, variances)

    def weights(self, cross: Array, time: float, basis: Array) -> Array:
        """Return the (w, n) weights Q c + Q F (F' Q F)^-1 (f - F' Q c) for one target.

        `cross` (n,) and `basis` (p,) are as in `predict`, and c is as in `_whitened`.
        """
        k1, k2, _ = self.model.coefficients
        in_time = self.model.time.covariance(np.abs(self.times - time))
        shared = self.lasting @ (self.shares * (basis @ self.terms))
        table = np.outer(k1 * in_time + k2, cross) + np.outer(in_time, shared)
        drift = self.solved[1:]
        multipliers = pinv(self.products[1:, 1:], 1e-12) @ (basis - np.tensordot(drift, table, 2))
        return self.precision.times(table[None])[0] + np.tensordot(multipliers, drift, 1)

    def condensed(self, time: float, columns: Array, width: int) -> Condensed:
        """Condense the system for one time. `columns` places each station among `width` places."""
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
        """Return (4, w, n): errors and variances without the station, then without the cell.

        Only those of the `wanted` times are sure to be filled in. For a cell left out alone,
        `values` (k, w, n) may give other tables, and `column` (w, n) says which one it uses.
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
        found = np.full((4, *self.present.shape), np.nan)
        for place, whole in enumerate(self.precision.station_blocks()):
            seen = np.flatnonzero(self.present[:, place])
            own = drift[:, seen, place]
            block = whole[seen][:, seen] - own.T @ projector @ own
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
        """Return two arrays whose sums of squares differ by c' Q c, and the (k, q) c' Q [z, F].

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


def _by_times(step: Array, related: Array, inverse: Array, solved: Array) -> tuple[Array, Array]:
    """Sum over the m empty cells of each time, for s stations whose entries of R are `related`.

    Return (s, w, w) triangles T with T + T' = R' `inverse` R, and the (w, j, s, w) R' `solved`.
    """
    (terms, _, size), count = solved.shape, related.shape[1]
    among, mixed = np.zeros((count, size, size)), np.zeros((size, terms, count, size))
    times, starts = np.unique(step, return_index=True)
    for index, (start, end) in enumerate(zip(starts, [*starts[1:], len(step)])):
        pairs = matmul(related[start:end].T, inverse[start:end, :end]) * related[:end].T
        among[:, times[index], times[: index + 1]] = np.add.reduceat(pairs, starts[: index + 1], 1)
        mixed[times[index]] = matmul(related[start:end].T, solved[:, start:end])
    diagonal(among)[...] /= 2
    return among, mixed


def _inverse_factor(matrix: Array) -> Array:
    return InverseFactor.of(lambda block: matrix[: block.stop, block], len(matrix)).matrix


def _gram_root(squares: Array) -> Array:
    """Return an upper triangle R with R' R = squares, which may be singular."""
    try:
        return cholesky(squares).T
    except np.linalg.LinAlgError:
        values, vectors = eigh(squares)
        return triangular_root((vectors * np.sqrt(np.maximum(values, 0))).T)


def _lasting_terms(basis: Array, space: Array) -> tuple[Array, Array]:
    """Make orthonormal the drift terms that are fixed at each station. Return the map, and g."""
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
    """Return how much each term's slope varies in time beyond what `explained` (w, w) implies."""
    anomalies = values - np.nanmean(values, axis=0)
    anomalies -= np.nanmean(anomalies, axis=1, keepdims=True)
    found = matmul(np.nan_to_num(anomalies), directions).var(axis=0)
    expected = explained[0, 0] - explained.mean()
    return np.where(found > _VARYING * expected, found - expected, 0)
