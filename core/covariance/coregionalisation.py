"""The linear model of coregionalisation: C_vw(h) = N_vw [h = 0] + sum_s B_s,vw rho_s(h).

With several variables, a point's last coordinate is the number of its variable; the primary is 0.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array, diagonal, distances
from ..runtime.errors import InputError
from ..runtime.linalg import eigvalsh
from ..runtime.text import tr
from .shapes import correlation
from .variogram import ZERO_LAG, Anisotropy, Structure, Variogram


@dataclass(frozen=True, eq=False)
class Coregionalisation:
    """A linear model of coregionalisation says how v variables covary in space.

    Variable 0 is the primary. Each matrix must be symmetric and have no negative eigenvalue. Its
    entry (i, j) is in the units of variable i times those of variable j.

    Parameters
    ----------
    nugget : array (v, v)
        The nuggets on the diagonal, and the cross-nuggets beside it.
    sills : array (s, v, v)
        The partial sills and cross-sills of each of the s structures.
    structures : tuple of Structure
        The shape and range of each structure. Their own partial sills must be 1.
    anisotropy : Anisotropy
        It applies to all the structures. By default there is none.

    Examples
    --------
    >>> unit = Structure("spherical", 1, 10)
    >>> model = Coregionalisation(np.eye(2), np.array([[[4, 2], [2, 9]]]), (unit,))
    >>> model.variogram(1).sill, model.cross_variogram(0, 1, np.array([20.0])).tolist()
    (10.0, [2.0])
    """

    nugget: Array
    sills: Array
    structures: tuple[Structure, ...]
    anisotropy: Anisotropy = Anisotropy()

    def __post_init__(self) -> None:
        matrices = np.concatenate([self.nugget[None], self.sills])
        scales = np.sqrt(np.abs(matrices.sum(axis=0).diagonal()))
        is_valid = scales.all() and np.allclose(matrices, np.swapaxes(matrices, 1, 2), 1e-9, 0)
        if not (is_valid and eigvalsh(matrices / np.outer(scales, scales)).min() > -1e-9):
            raise InputError(
                tr(
                    "The coregionalisation is not valid: each matrix must be symmetric, with no "
                    "negative eigenvalue. Lower its cross terms, or fit it again."
                )
            )

    @classmethod
    def of(cls, model: Variogram) -> Coregionalisation:
        """Wrap one variable's variogram. Its points have no coordinate for the variable."""
        sills = np.array([[[each.partial_sill]] for each in model.structures], dtype=float)
        units = tuple(replace(each, partial_sill=1.0) for each in model.structures)
        return cls(np.array([[model.nugget]], dtype=float), sills, units, model.anisotropy)

    @property
    def count(self) -> int:
        """The number of variables."""
        return len(self.nugget)

    @property
    def target_variance(self) -> float:
        """The variance C(0) of the primary variable."""
        return float(self.nugget[0, 0] + self.sills[:, 0, 0].sum())

    def variogram(self, variable: int = 0) -> Variogram:
        """Return the variogram of one variable alone."""
        sills = self.sills[:, variable, variable].tolist()
        structures = tuple(replace(s, partial_sill=b) for s, b in zip(self.structures, sills))
        return Variogram(float(self.nugget[variable, variable]), structures, self.anisotropy)

    def cross_variogram(self, first: int, second: int, lags: Array) -> Array:
        """Return the cross-semivariances of two variables, at lags along the major axis."""
        rises = [1 - each.covariance(lags) for each in self.structures]
        return self.nugget[first, second] + self.sills[:, first, second] @ np.array(rises)

    def correlations(self) -> Array:
        """Return the (v, v) correlations among the variables at one place."""
        total = self.nugget + self.sills.sum(axis=0)
        return total / np.sqrt(np.outer(total.diagonal(), total.diagonal()))

    def scaled(self, deviations: Array | float = 1.0, length: float = 1.0) -> Coregionalisation:
        """Return the model for variables times `deviations`, and distances times `length`."""
        factors = np.outer(deviations, deviations)
        structures = tuple(replace(each, range=each.range * length) for each in self.structures)
        return Coregionalisation(
            self.nugget * factors, self.sills * factors, structures, self.anisotropy
        )

    def split(self, points: Array) -> tuple[Array, Array]:
        """Split points into their coordinates and the numbers of their variables."""
        if self.count == 1:
            return points, np.zeros(points.shape[:-1], dtype=np.intp)
        return points[..., :-1], np.rint(points[..., -1]).astype(np.intp)

    def between(self, first: Array, second: Array, jump: float = 1.0) -> Array:
        """Return (first, second) covariances. The share `jump` of the nugget counts at lag 0."""
        (here, own), (there, other) = self.split(first), self.split(second)
        lags = distances(*map(self.anisotropy.isotropic_coords, (here, there)))
        parts = (
            correlation(each.shape, lags * (1 / each.range), each.smoothness)
            for each in self.structures
        )
        result, *rest = (
            np.multiply(part, by_pair(matrix, own, other), out=part)
            for part, matrix in zip(parts, self.sills)
        )
        for part in rest:
            result += part
        if jump:
            is_zero = lags <= ZERO_LAG * max(each.range for each in self.structures)
            np.add(result, jump * by_pair(self.nugget, own, other), out=result, where=is_zero)
        return result

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of samples at these points."""
        return self.between(points, points)

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """Do what `Variogram.among_means` does, for clusters of one variable each."""
        result, variables = self.among(points), self.split(points)[1]
        extension = np.zeros(len(points))
        for structure, matrix in zip(self.structures, self.sills):
            near, far = structure.covariance(spreads * np.array([[1], [np.sqrt(2)]]))
            extension += matrix.diagonal()[variables] * (1 - 2 * near + far)
        diagonal(result)[...] += np.abs(extension)
        diagonal(result)[...] += self.nugget.diagonal()[variables] * (1 / counts - 1)
        return result


def by_pair(matrix: Array, first: Array, second: Array) -> Array:
    """Pick the matrix entry for each pair of variables, in a shape that broadcasts to all pairs."""
    if not first.any():
        return matrix[0, second][..., None, :]
    if not second.any():
        return matrix[first, 0][..., :, None]
    if second.ndim == 1:
        return matrix[:, second].take(first, axis=0)
    return matrix[first[..., :, None], second[..., None, :]]
