"""The one variogram representation.

Its numbers may be arrays of shape (n, 1, 1): it is then n models, one for each of n stacked sets
of points, which is how parameters that vary in space are evaluated.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np
from scipy.spatial.distance import pdist, squareform

from ..runtime.arrays import Array, diagonal, distances, is_lifted, pair_distances, symmetric
from ..runtime.errors import InputError
from ..runtime.text import tr
from .shapes import DEFAULT_SMOOTHNESS, SHAPES, correlation

#: Lags below this share of the range are rounding error, and count as zero.
ZERO_LAG = 1e-10
#: A float, or an array with one for each stacked model.
Number = Any


def _within(number: Number, low: float, high: float = 1e300) -> bool:
    """Check that a number lies within limits. Stacked models come from our fits, and pass."""
    return (isinstance(number, np.ndarray) and number.ndim == 3) or bool(low <= number <= high)


@dataclass(frozen=True)
class Structure:
    """A structure is one bounded term of a variogram.

    Parameters
    ----------
    shape : {"spherical", "exponential", "gaussian", "matern"}
        How the correlation falls with distance.
    partial_sill : float
        The variance of this term, in the values' units squared.
    range : float
        The practical range along the major axis, in the coordinates' unit. The correlation there
        is 0 for the spherical shape, and about 0.05 for the others.
    smoothness : float
        The Matérn smoothness, from 0.1 to 10. Other shapes ignore it.

    Examples
    --------
    >>> structure = Structure("exponential", partial_sill=2.0, range=100.0)
    >>> structure.covariance(np.array([0.0, 100.0])).round(2).tolist()
    [2.0, 0.1]
    """

    shape: str
    partial_sill: Number
    range: Number
    smoothness: float = DEFAULT_SMOOTHNESS

    def __post_init__(self) -> None:
        if self.shape not in SHAPES:
            raise InputError(
                tr(
                    "'{shape}' is not a bounded variogram shape. Use spherical, exponential, "
                    "gaussian or matern."
                ).format(shape=self.shape)
            )
        if not (_within(self.partial_sill, 0) and _within(self.range, 1e-300)):
            raise InputError(
                tr("A range must be positive and a partial sill zero or more, both finite.")
            )
        if not 0.1 <= self.smoothness <= 10:
            raise InputError(tr("The Matérn smoothness must lie between 0.1 and 10."))

    def covariance(self, lags: Array, overwrite: bool = False) -> Array:
        """Return the covariances at these lags. With `overwrite`, their array may be reused."""
        scaled = np.multiply(lags, 1 / self.range, out=lags if overwrite else None)
        result = correlation(self.shape, scaled, self.smoothness)
        result *= self.partial_sill
        return result


@dataclass(frozen=True)
class Anisotropy:
    """Geometric anisotropy makes a variogram's range depend on direction, as an ellipse.

    Parameters
    ----------
    azimuth : float
        The direction of the longest range, in degrees clockwise from north.
    ratio : float
        The shortest range divided by the longest: above 0, and 1 for no anisotropy.

    Examples
    --------
    This model reaches its sill at 100 towards the east, and at 50 towards the north.

    >>> model = Variogram(0, (Structure("spherical", 1, 100),), Anisotropy(azimuth=90, ratio=0.5))
    >>> model([50, 50], azimuth=np.array([90, 0])).round(4).tolist()
    [0.6875, 1.0]
    """

    azimuth: Number = 0.0
    ratio: Number = 1.0

    def __post_init__(self) -> None:
        if not (_within(self.ratio, 1e-300, 1) and _within(self.azimuth, -1e300)):
            raise InputError(tr("The minor range must be positive and no longer than the range."))

    def isotropic_coords(self, points: Array) -> Array:
        """Return coordinates in which the field is isotropic, with the major axis's range."""
        if is_isotropic(self):
            return points
        if is_lifted(points):
            # The way around a barrier has no one direction, so it gets the mean of the two ranges.
            further = points[..., 2:] / np.sqrt(self.ratio)
            return np.concatenate([self.isotropic_coords(points[..., :2]), further], axis=-1)
        if points.shape[-1] != 2:
            raise InputError(
                tr(
                    "Anisotropy needs a plane, and these data are too wide for one. Use an "
                    "isotropic model, or a smaller area."
                )
            )
        (east, north), x, y = self._unit_vectors, points[..., 0], points[..., 1]
        return np.stack([x * east[..., n] + y * north[..., n] for n in (0, 1)], axis=-1)

    @cached_property
    def _unit_vectors(self) -> tuple[Array, Array]:
        """The isotropic coordinates of the unit vectors to the east and to the north."""
        azimuth = np.array(np.radians(self.azimuth) + 0 * self.ratio, ndmin=1)
        sine, cosine = np.sin(azimuth), np.cos(azimuth)
        east = np.concatenate([sine, cosine / self.ratio], -1)
        return east, np.concatenate([cosine, -sine / self.ratio], -1)

    @property
    def vector(self) -> Array:
        """The anisotropy in a form that can be averaged: -log(ratio) (cos, sin)(2 azimuth)."""
        angle = 2 * np.radians(self.azimuth)
        return -np.log(self.ratio) * np.array([np.cos(angle), np.sin(angle)])

    @classmethod
    def from_vectors(cls, vectors: Array) -> Anisotropy:
        """Convert (n, 2) values of `vector` back to n stacked anisotropies."""
        along, across = vectors.T[..., None, None]
        return cls(
            np.degrees(np.arctan2(across, along)) / 2 % 180, np.exp(-np.hypot(along, across))
        )


@dataclass(frozen=True)
class Variogram:
    """A variogram model is a nugget plus nested structures. Call it to get semivariances.

    Parameters
    ----------
    nugget : float
        The jump just beyond lag zero, in the values' units squared.
    structures : tuple of Structure
        One or more terms, which are added.
    anisotropy : Anisotropy
        It applies to all the structures. By default there is none.

    Examples
    --------
    >>> model = Variogram(1.0, (Structure("spherical", 4.0, 100.0),))
    >>> model.sill, model([0, 50, 200]).tolist()
    (5.0, [0.0, 3.75, 5.0])
    """

    nugget: Number
    structures: tuple[Structure, ...]
    anisotropy: Anisotropy = Anisotropy()

    def __post_init__(self) -> None:
        object.__setattr__(self, "structures", tuple(self.structures))
        if not (self.structures and _within(self.nugget, 0) and _within(self.sill, 1e-300)):
            raise InputError(
                tr("A variogram needs a structure, a nugget of zero or more, and a positive sill.")
            )

    @property
    def sill(self) -> Number:
        """The nugget plus the partial sills: the variance of the field."""
        return self.nugget + self.partial_sill

    @property
    def partial_sill(self) -> Number:
        """The sum of the structures' partial sills."""
        return sum(structure.partial_sill for structure in self.structures)

    @property
    def range(self) -> Number:
        """The longest structure's practical range, along the major axis."""
        return reduce(np.maximum, [structure.range for structure in self.structures])

    @property
    def target_variance(self) -> Number:
        """The variance C(0) of the value at a point."""
        return self.sill

    def __call__(self, lags: Array, azimuth: float | Array | None = None) -> Array:
        """Compute the semivariances at some lags.

        Parameters
        ----------
        lags : array (n,)
            Distances, in the coordinates' unit.
        azimuth : float or array (n,), optional
            Their direction, in degrees clockwise from north. The default is the major axis.

        Returns
        -------
        array (n,)
            The semivariances, in the values' units squared.
        """
        lags = np.array(lags, dtype=float, ndmin=1)
        if azimuth is not None:
            angle = np.radians(azimuth - self.anisotropy.azimuth)
            lags = lags * np.hypot(np.cos(angle), np.sin(angle) / self.anisotropy.ratio)
        return self.sill - self.covariance(lags)

    def covariance(self, lags: Array) -> Array:
        """Return the covariances at these lags. The nugget counts only at lag zero."""
        result = self.continuous_covariance(lags)
        np.copyto(result, self.sill, where=lags <= ZERO_LAG * self.range)
        return result

    def continuous_covariance(self, lags: Array, overwrite: bool = False) -> Array:
        """Return the covariances without the nugget. To `overwrite` the lags is quicker."""
        others = [structure.covariance(lags) for structure in self.structures[1:]]
        result = self.structures[0].covariance(lags, overwrite)
        for other in others:
            result += other
        return result

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """Return the covariance matrix of the means of clusters centred on these points."""
        result = self.among(points)
        diagonal(result)[...] += self.averaging_variance(spreads, counts)
        return result

    def averaging_variance(self, spreads: Array, counts: Array) -> Array:
        """Return the variance of a cluster's mean, less that of one sample at its centre.

        The nugget averages out over its `counts` samples. With s their root mean square distance
        from the centre, their mean differs from the value there by a variance of about
        2 g(s) - g(s sqrt 2).
        """
        near, far = self.continuous_covariance(spreads * np.array([[1], [math.sqrt(2)]]))
        extension = np.abs(self.partial_sill - 2 * near + far)
        return extension + self.nugget * (1 / counts - 1)

    def lags(self, first: Array, second: Array) -> Array:
        """Return the lags between two sets of points, as distances along the major axis."""
        to_isotropic = self.anisotropy.isotropic_coords
        return distances(to_isotropic(first), to_isotropic(second))

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of samples at these points."""
        coords = self.anisotropy.isotropic_coords(points)
        if coords.ndim > 2:
            return among_pairs(self, pair_distances(coords), points.shape[-2])
        result = squareform(self.continuous_covariance(pdist(coords), overwrite=True), "tomatrix")
        diagonal(result)[...] = self.sill
        return result

    def between(self, first: Array, second: Array) -> Array:
        """Return covariances, with a row per point of `first` and a column per `second`."""
        return self.covariance(self.lags(first, second))

    def scaled(self, variance: Number = 1.0, length: Number = 1.0) -> Variogram:
        """Return the model with its variances times `variance`, and its ranges times `length`."""
        structures = tuple(
            replace(each, partial_sill=each.partial_sill * variance, range=each.range * length)
            for each in self.structures
        )
        return Variogram(self.nugget * variance, structures, self.anisotropy)

    def without_nugget(self, spacing: float) -> Variogram:
        """Return the model with its nugget as variation over the points' spacing.

        The map then passes through every point. The shape is exponential, which never overshoots.
        """
        if not self.nugget:
            return self
        short = Structure("exponential", self.nugget, 3 * spacing)
        return Variogram(0.0, (*self.structures, short), self.anisotropy)

    def turned(self, anisotropy: Anisotropy) -> Variogram:
        """Return the model with another anisotropy, keeping the geometric mean of its ranges."""
        length = np.sqrt(self.anisotropy.ratio / anisotropy.ratio)
        return replace(self.scaled(length=length), anisotropy=anisotropy)

    def take(self, rows: Array | int) -> Variogram:
        """Return some of the stacked models or, for a single row, a plain model."""

        def pick(number: Number) -> Number:
            if np.ndim(number) == 0:
                return number
            return float(number[rows, 0, 0]) if isinstance(rows, int) else number[rows]

        structures = tuple(
            Structure(each.shape, pick(each.partial_sill), pick(each.range), each.smoothness)
            for each in self.structures
        )
        axes = Anisotropy(pick(self.anisotropy.azimuth), pick(self.anisotropy.ratio))
        return Variogram(pick(self.nugget), structures, axes)


def is_isotropic(anisotropy: Anisotropy) -> bool:
    """Say whether every direction has the same range. Stacked anisotropies count as not."""
    return not getattr(anisotropy.ratio, "ndim", 0) and anisotropy.ratio == 1


def among_pairs(model: Variogram, lags: Array, size: int) -> Array:
    """Return the covariance matrices of stacked sets of so many points.

    The `lags` are their `pair_distances`, and are overwritten.
    """
    pairs = model.continuous_covariance(lags[..., None, :], overwrite=True)[..., 0, :]
    return symmetric(pairs, size, np.reshape(model.sill, (-1, 1)))
