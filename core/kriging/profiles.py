"""One kriging system of some whole boreholes, which serves many cells and slices at once.

A cell's covariances with the samples are c = A s. There s holds each term's covariance in space
with each borehole, and A depends on the slice alone. So c' K^-1 c = s' (A' K^-1 A) s, which costs
the square of the boreholes for each cell and slice, and not the square of the samples.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.sparse import csr_matrix

from ..covariance.depth import shape_means
from ..covariance.depth_points import DepthCovariance, Profiles
from ..runtime.arrays import Array, chunks, transposed
from ..runtime.cholesky import Whitener
from ..runtime.linalg import inv, matmul
from .system import Table

# Values handled at once: they should stay in the processor's cache.
_ENTRIES = 2**17


@dataclass(frozen=True, eq=False)
class ProfileSystem:
    """The factored system of these `rows` of a table. `white` (q, k) is L^-1 [z, F], transposed."""

    rows: Array
    points: Array
    profiles: Profiles
    whitener: Whitener
    white: Array

    @classmethod
    def of(cls, covariance: DepthCovariance, table: Table, rows: Array) -> ProfileSystem:
        """Factor the system of rows that are sorted by borehole."""
        whitener, points = Whitener.of(table.among(covariance, rows)), table.points[rows]
        white = whitener.whiten(table.columns[rows].T.copy())
        return cls(rows, points, Profiles.of(points), whitener, white)

    def solved(self, columns: Array | None = None) -> Array:
        """Return K^-1 times some (k, q) columns, which by default are [z, F]."""
        white = self.white if columns is None else self.whitener.whiten(columns.T.astype(float))
        return self.whitener.unwhiten(white.copy()).T

    def at_points(
        self, covariance: DepthCovariance, points: Array, solved: Array, needs_variance: bool
    ) -> tuple[Array, Array]:
        """Return c' `solved` as (m, q), and c' K^-1 c as (m,), for targets that have depths."""
        mixed, squares = np.empty((len(points), solved.shape[1])), np.full(len(points), np.nan)
        for part in chunks(len(points), max(256, _ENTRIES // len(self.rows))):
            cross = covariance.between(points[part], self.points)
            mixed[part] = matmul(cross, solved)
            if needs_variance:
                squares[part] = self._squares(cross)
        return mixed, squares

    def at_slices(
        self,
        covariance: DepthCovariance,
        coords: Array,
        slices: Array,
        solved: Array,
        needs_variance: bool,
    ) -> tuple[Array, Array]:
        """Return the same as (s, m, q) and (s, m), for every slice below each of m places."""
        model, profiles = covariance.model, self.profiles
        if covariance.jump is not None or not model.is_separable:
            points = np.hstack([coords.repeat(len(slices), 0), np.tile(slices, (len(coords), 1))])
            found = self.at_points(covariance, points, solved, needs_variance)
            shape = len(coords), len(slices)
            return found[0].reshape(*shape, -1).swapaxes(0, 1), found[1].reshape(shape).T
        means = partial(shape_means, slices, profiles.intervals)
        down = model.in_depth(slices, profiles.intervals, means)[..., profiles.interval]
        count = len(down) * len(profiles.places)
        loadings = self._loadings(down)
        weights = (loadings @ solved).reshape(len(slices), count, -1)
        forms = None
        if needs_variance and 3 * count < 2 * len(self.rows):
            white = (loadings @ np.triu(self.whitener.inverse)).reshape(len(slices), count, -1)
            forms = matmul(white, transposed(white))
        mixed = np.empty((len(slices), len(coords), solved.shape[1]))
        squares = np.full(mixed.shape[:2], np.nan)
        for part in chunks(len(coords), max(128, _ENTRIES // count)):
            across = model.in_space(model.space.lags(profiles.places, coords[part]))
            features = across.reshape(count, -1)
            mixed[:, part] = matmul(features.T, weights)
            if forms is not None:
                for row, form in enumerate(forms):
                    squares[row, part] = np.einsum("ij,ij->j", matmul(form, features), features)
            elif needs_variance:
                squares[:, part] = list(map(self._squares, self._crosses(across, down)))
        return mixed, squares

    def without(self, own: Array) -> tuple[Array, Array]:
        """Leave out these of its rows together. Return the errors of [z, F], and their covariance.

        With Q = K^-1, those are Q_oo^-1 (Q [z, F])_o and Q_oo^-1 (Dubrule 1983).
        """
        root = self.whitener.inverse[own] * (own[:, None] <= np.arange(len(self.rows)))
        covariance = inv(matmul(root, root.T))
        return covariance @ matmul(root, self.white.T), covariance

    def _squares(self, cross: Array) -> Array:
        white = self.whitener.whiten(cross)
        return np.einsum("ij,ij->i", white, white)

    def _loadings(self, down: Array) -> csr_matrix:
        """Return A', with a row for each slice, term and borehole. `down` is (terms, s, k)."""
        terms, slices, size = down.shape
        starts = np.unique(self.profiles.place, return_index=True)[1]
        pointers = np.append(starts + size * np.arange(terms * slices)[:, None], down.size)
        columns = np.tile(np.arange(size), terms * slices)
        return csr_matrix((down.swapaxes(0, 1).ravel(), columns, pointers))

    def _crosses(self, across: Array, down: Array) -> Iterator[Array]:
        """Yield each slice's (m, k) covariances, from the terms' (terms, boreholes, m) in space."""
        place = self.profiles.place
        ranks = np.arange(len(place)) - np.unique(place, return_index=True)[1][place]
        by_borehole = np.ascontiguousarray(across.swapaxes(0, 1))
        padded = np.zeros((down.shape[1], len(by_borehole), ranks.max() + 1, len(down)))
        padded[:, place, ranks] = down.transpose(1, 2, 0)
        for own in padded:
            yield matmul(own, by_borehole)[place, ranks].T
