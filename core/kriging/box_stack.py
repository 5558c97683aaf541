"""A fast path for the boxes of the seamless neighbourhood that share one variogram.

Boxes of about the same size are padded to one size and handled as a stack, so that array operations
are few and long, and threads seldom wait for the interpreter. With K = L L' and W = L^-1 [z, F],

    | L   0 | | w |   | c |
    | W'  I | | y | = | 0 |

gives c' K^-1 c = w' w and c' K^-1 [z, F] = -y in one triangular solve.

Raster cells are written in single precision, and that solve and their covariances take half the
time in it. K itself is always factored in double precision.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..covariance.shapes import has_closed_form
from ..covariance.variogram import Variogram
from ..runtime.arrays import Array, chunks, diagonal, transposed
from ..runtime.cholesky import factor_with_border
from ..runtime.linalg import triangular_solve
from .clusters import Clusters
from .support import Supported

# A box is padded to a multiple of this size, so that its rounding does not depend on the others.
_SIZE_STEP = 8
# The covariances within a larger box are quicker to find for each box on its own.
_MOST_STACKED = 176
# In sills. A padding point has so large an error that it gets no weight.
_PADDING_NOISE = 1e20
# Covariances evaluated at once: among the clusters, and with the targets.
_ENTRIES = 2**18
# Single precision moves a variance by about 1e-7 sills, and an estimate by that times K^-1 z. With
# these shares of the sill as a nugget, of a rough and of a smooth shape, neither moves by a
# thousandth of the standard error.
_LEAST_NUGGET, _LEAST_SMOOTH_NUGGET = 0.01, 0.1


@dataclass(frozen=True, eq=False)
class BoxStack:
    """The systems of b boxes, whose `members` (b, s) are k clusters, padding, and q spare places.

    `factors` (b, s, s) is the matrix above, for the `unit` covariance, which has a sill of 1.
    """

    clusters: Clusters
    members: Array
    sill: float
    unit: Supported
    factors: Array
    stabilised: int

    @classmethod
    def each(
        cls, clusters: Clusters, members: Sequence[Array], covariance: Supported
    ) -> Iterator[tuple[Array, BoxStack]]:
        """Yield some of the boxes that have these members, and their stack."""
        sill, unit = float(covariance.variogram.sill), _with_unit_sill(covariance.variogram)
        counts, spare = np.array([len(each) for each in members]), clusters.means.columns.shape[1]
        sizes = -(-(counts + spare) // _SIZE_STEP) * _SIZE_STEP
        for size in np.unique(sizes).tolist():
            alike = np.flatnonzero(sizes == size)
            for boxes in (alike[part] for part in chunks(len(alike), _ENTRIES // size**2)):
                # The nearest cluster comes first, since distances are measured from that one.
                padded = np.array([np.resize(members[box][::-1], size) for box in boxes])
                is_padding = np.arange(size) >= counts[boxes, None]
                factored = _factored(clusters, padded, is_padding, unit, sill)
                yield (
                    boxes,
                    cls(clusters, padded, sill, replace(covariance, variogram=unit), *factored),
                )

    def at(self, targets: Array, counts: Sequence[int]) -> tuple[Array, Array]:
        """Return what `Box.at` does, for targets of which the boxes have so many each in turn."""
        to_isotropic = self.unit.variogram.anisotropy.isotropic_coords
        points, places = (
            to_isotropic(self.clusters.means.points[self.members]),
            to_isotropic(targets),
        )
        kind = np.float32 if _suits_single_precision(self.unit) else np.float64
        factors, found = self.factors.astype(kind, copy=False), []
        for part, pieces in self._pieces(counts):
            squared = np.empty((part.stop - part.start, self.members.shape[1]))
            for box, rows in pieces:
                cdist(places[part][rows], points[box], "sqeuclidean", out=squared[rows])
            cross = self.unit.at_lags(np.sqrt(squared, dtype=kind))
            found.append(self._solved(factors, cross, pieces))
        mixed, squares = (np.concatenate(each, dtype=float) for each in zip(*found))
        mixed[:, 0] *= math.sqrt(self.sill)
        left = self.unit.target_variance - squares
        # At a data location the exact zero is lost in rounding.
        left[left < 1e-13 * self.unit.target_variance] = 0
        return mixed, left * self.sill

    def without(self, samples: Array, counts: Sequence[int]) -> tuple[Array, Array]:
        """Return what `Box.without` does, for samples of which the boxes have so many each."""
        firsts = self.clusters.order[self.clusters.start[self.members]]
        owners, found = np.repeat(np.arange(len(counts)), counts), []
        for part, pieces in self._pieces(counts):
            own = np.argmax(firsts[owners[part]] == samples[part, None], axis=1)
            found.append(self._solved(self.factors, np.eye(firsts.shape[1])[own], pieces))
        mixed, squares = map(np.concatenate, zip(*found))
        mixed[:, 0] *= math.sqrt(self.sill)
        return mixed / squares[:, None], self.sill / squares

    def _pieces(self, counts: Sequence[int]) -> Iterator[tuple[slice, list[tuple[int, slice]]]]:
        """Yield parts of the targets, each with its boxes and their rows within the part."""
        ends = np.cumsum([0, *counts])
        for part in chunks(int(ends[-1]), _ENTRIES // self.members.shape[1]):
            cuts = (np.clip(ends, part.start, part.stop) - part.start).tolist()
            yield part, [(n, slice(a, b)) for n, (a, b) in enumerate(zip(cuts, cuts[1:])) if a < b]

    def _solved(self, factors: Array, cross: Array, pieces: Any) -> tuple[Array, Array]:
        spare = self.clusters.means.columns.shape[1]
        cross[:, -spare:] = 0
        for box, rows in pieces:
            triangular_solve(factors[box].T, cross[rows], False)
        return -cross[:, -spare:], np.einsum("ij,ij->i", cross[:, :-spare], cross[:, :-spare])


def gains_by_stacks(covariance: Any, needs_variance: bool) -> bool:
    """Say whether stacks serve a covariance. Estimates alone gain only in single precision."""
    if not isinstance(covariance, Supported) or covariance.support.block_size:
        return False
    return needs_variance or _suits_single_precision(covariance)


def _factored(
    clusters: Clusters, members: Array, is_padding: Array, unit: Variogram, sill: float
) -> tuple[Array, int]:
    means, spare = clusters.means, clusters.means.columns.shape[1]
    points = means.points[members]
    is_large = members.shape[1] > _MOST_STACKED
    among = np.array(list(map(unit.among, points))) if is_large else unit.among(points)
    added = unit.averaging_variance(
        clusters.spread[members].ravel(), clusters.count[members].ravel()
    )
    added = added.reshape(members.shape) + (
        0 if means.noise is None else means.noise[members] / sill
    )
    diagonal(among)[...] += np.where(is_padding, _PADDING_NOISE, added)
    among[:, -spare:] = transposed(means.columns[members])
    among[:, -spare] /= math.sqrt(sill)
    factors, stabilised = factor_with_border(among, spare)
    factors[:, -spare:, -spare:] = np.eye(spare)
    return factors, stabilised


def _with_unit_sill(model: Variogram) -> Variogram:
    """Its numbers are Python's own, since NumPy's would raise an array's precision to theirs."""
    structures = (
        replace(each, partial_sill=float(each.partial_sill / model.sill), range=float(each.range))
        for each in model.structures
    )
    return Variogram(float(model.nugget / model.sill), tuple(structures), model.anisotropy)


def _suits_single_precision(covariance: Supported) -> bool:
    model, support = covariance.variogram, covariance.support
    is_smooth = any(each.shape in ("gaussian", "matern") for each in model.structures)
    least = (_LEAST_SMOOTH_NUGGET if is_smooth else _LEAST_NUGGET) * model.sill
    has_nugget = model.nugget * (1 - support.error_share) >= least
    is_plain = all(has_closed_form(each.shape, each.smoothness) for each in model.structures)
    return support.is_rounded and has_nugget and is_plain
