"""One kriging system of some whole boreholes, which serves many cells and slices at once.

A cell's covariances with the samples are c = A s. There s holds each term's covariance in space
with each borehole, and A depends on the slice alone. So c' K^-1 c = s' (A' K^-1 A) s, which costs
the square of the boreholes for each cell and slice, and not the square of the samples.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from scipy.sparse import csr_matrix

from ..covariance.depth import DepthVariogram, Stretched, shape_means
from ..covariance.depth_points import DepthCovariance, Profiles
from ..runtime.arrays import Array, chunks, transposed
from ..runtime.cholesky import Whitener
from ..runtime.linalg import eigh, inv, matmul
from .system import Table

# Values handled at once: they should stay in the processor's cache.
_ENTRIES = 2**17
# The covariances in space of one batch of cells then take 32 MB.
_MOST_FEATURES = 2**22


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
        down = model.in_depth(slices, profiles.intervals, means)
        mixed = np.empty((len(slices), len(coords), solved.shape[1]))
        squares = np.full(mixed.shape[:2], np.nan)
        for part in chunks(len(coords), _MOST_FEATURES // (len(down) * len(profiles.places))):
            across = model.in_space(model.space.lags(profiles.places, coords[part]))
            features, loadings = self._factors(across, down, _negligible(model))
            weights = (loadings @ solved).reshape(len(slices), len(features), -1)
            mixed[:, part] = matmul(features.T, weights)
            if needs_variance and 3 * len(features) < 2 * len(self.rows):
                white = (loadings @ self._root).reshape(len(slices), len(features), -1)
                for row, form in enumerate(matmul(white, transposed(white))):
                    squares[row, part] = np.einsum("ij,ij->j", matmul(form, features), features)
            elif needs_variance:
                crosses = (
                    loadings[e].T @ features for e in chunks(loadings.shape[0], len(features))
                )
                squares[:, part] = [self._squares(each.T) for each in crosses]
        return mixed, squares

    def without(self, own: Array) -> tuple[Array, Array]:
        """Leave out these of its rows together. Return the errors of [z, F], and their covariance.

        With Q = K^-1, those are Q_oo^-1 (Q [z, F])_o and Q_oo^-1 (Dubrule 1983).
        """
        root = self._root[own]
        covariance = inv(matmul(root, root.T))
        return covariance @ matmul(root, self.white.T), covariance

    def _squares(self, cross: Array) -> Array:
        white = self.whitener.whiten(cross)
        return np.einsum("ij,ij->i", white, white)

    @cached_property
    def _root(self) -> Array:
        """The upper triangle U for which U U' is K^-1."""
        return np.triu(self.whitener.inverse)

    def _factors(self, across: Array, down: Array, negligible: float) -> tuple[Array, csr_matrix]:
        """Return s with a column per cell, and A' with a row per slice and row of s.

        `across` is (terms, boreholes, m), and `down` (terms, slices, k). Across a few cells, a
        borehole's terms are nearly multiples of each other, so their principal components serve.
        """
        place, (terms, slices, _) = self.profiles.place, down.shape
        features, is_kept = across.swapaxes(0, 1), np.ones(across.shape[1::-1], bool)
        down = down.transpose(2, 0, 1)
        if terms > 1:
            features = np.ascontiguousarray(features)
            sizes, axes = eigh(matmul(features, transposed(features)))
            is_kept = sizes > negligible**2
            is_kept[:, -1] = True
            first = int(is_kept.any(axis=0).argmax())
            axes, is_kept = transposed(axes)[:, first:], is_kept[:, first:]
            features, down = matmul(axes, features), matmul(axes[place], down)
        rows, term = np.nonzero(is_kept[place])
        feature = (np.cumsum(is_kept).reshape(is_kept.shape) - 1)[place[rows], term]
        count = int(is_kept.sum())
        at = (feature[:, None] + count * np.arange(slices)).ravel(), rows.repeat(slices)
        loadings = csr_matrix((down[rows, term].ravel(), at), (slices * count, len(place)))
        return features[is_kept], loadings


def _negligible(model: DepthVariogram) -> float:
    """Return the error that a covariance may have: far below the nugget, or next to none."""
    is_exact = not isinstance(model, Stretched) or model.is_exact
    return 1e-8 * model.sill if is_exact else 0.01 * (model.nugget + 0.01 * model.sill)
