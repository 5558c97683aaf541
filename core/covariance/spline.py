"""The thin-plate spline that extends the stations' displacements to the whole region."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, chunks, diameter, squared_distances
from ..runtime.errors import InputError
from ..runtime.linalg import matmul, pinv, solve
from ..runtime.text import tr

# Points drop out as they converge, so this only bounds the time spent on those that never do.
_NEWTON_STEPS = 60
# Points evaluated at once. This bounds the memory of their matrix of distances to the knots.
_CHUNK = 2048


def kernel(squared: Array) -> Array:
    """Return the thin-plate kernel r^2 log r, from squared distances."""
    return squared * np.log(np.maximum(squared, 1e-300)) / 2


@dataclass(frozen=True, eq=False)
class ThinPlateSpline:
    """A smooth map from the plane to two or three dimensions that takes each knot to its image.

    >>> square = np.array([[0.0, 0], [1, 0], [0, 1], [1, 1]])
    >>> ThinPlateSpline.through(square, 2 * square)(np.array([[0.25, 0.5]])).round(9).tolist()
    [[0.5, 1.0]]
    """

    knots: Array
    images: Array
    centre: Array
    size: float
    weights: Array
    affine: Array

    @classmethod
    def through(cls, knots: Array, images: Array) -> ThinPlateSpline:
        """Solve for the spline that takes each knot exactly to its image."""
        centre, size, count = knots.mean(axis=0), diameter(knots) or 1.0, len(knots)
        unit = (knots - centre) / size
        plane = np.column_stack([np.ones(count), unit])
        system = np.block(
            [[kernel(squared_distances(unit, unit)), plane], [plane.T, np.zeros((3, 3))]]
        )
        middle = images.mean(axis=0)
        try:
            solved = solve(system, np.vstack([images - middle, np.zeros((3, images.shape[1]))]))
        except np.linalg.LinAlgError:
            raise InputError(
                tr("The stations lie on a line or coincide, so they span no area to deform.")
            ) from None
        solved[count] += middle
        return cls(knots, images, centre, size, solved[:count], solved[count:])

    def __call__(self, points: Array) -> Array:
        unit, knots = (points - self.centre) / self.size, (self.knots - self.centre) / self.size
        images = self.affine[0] + matmul(unit, self.affine[1:])
        for rows in chunks(len(unit), _CHUNK):
            images[rows] += matmul(kernel(squared_distances(unit[rows], knots)), self.weights)
        return images

    def jacobians(self, points: Array) -> Array:
        """Return the derivatives of each image coordinate by x and y, as (n, 2 or 3, 2)."""
        unit, knots = (points - self.centre) / self.size, (self.knots - self.centre) / self.size
        found = np.tile(self.affine[1:].T, (len(unit), 1, 1))
        for rows in chunks(len(unit), _CHUNK):
            slopes = np.log(np.maximum(squared_distances(unit[rows], knots), 1e-300)) + 1
            totals = matmul(slopes, self.weights)
            for axis in (0, 1):
                moments = matmul(slopes, knots[:, axis, None] * self.weights)
                found[rows, :, axis] += unit[rows, axis, None] * totals - moments
        return found / self.size

    def area_ratios(self, points: Array) -> Array:
        """Return the Jacobian determinant, which is zero or negative in a fold.

        For a surface in three dimensions it is the ratio of areas, which has no sign.
        """
        jacobians = self.jacobians(points)
        if jacobians.shape[1] == 2:
            (a, c), (b, d) = jacobians.T
            return a * d - b * c
        return np.linalg.norm(np.cross(jacobians[..., 0], jacobians[..., 1]), axis=1)

    def invert(self, images: Array) -> tuple[Array, Array]:
        """Find the points with these images by Newton's method, and say which were found.

        Images without a third coordinate are matched in the first two.
        """
        axes = slice(0, images.shape[1])
        seeds = np.vstack([self.knots, lattice(self.knots, 40, 0.5)])
        points = seeds[cKDTree(self(seeds)[:, axes]).query(images)[1]]
        misses, tolerance = self(points)[:, axes] - images, 1e-11 * self.size
        damping, active = np.ones(len(points)), np.arange(len(points))
        for _ in range(_NEWTON_STEPS):
            active = active[np.linalg.norm(misses[active], axis=1) > tolerance]
            if len(active) == 0:
                break
            steps = matmul(pinv(self.jacobians(points[active])[:, axes]), misses[active, :, None])
            trials = points[active] - damping[active, None] * steps[..., 0]
            new = self(trials)[:, axes] - images[active]
            better = np.linalg.norm(new, axis=1) < np.linalg.norm(misses[active], axis=1)
            points[active[better]], misses[active[better]] = trials[better], new[better]
            damping[active] = np.where(
                better, np.minimum(1, 2 * damping[active]), damping[active] / 4
            )
        return points, np.linalg.norm(misses, axis=1) < 1e-4 * self.size


def lattice(points: Array, count: int, margin: float) -> Array:
    """Lay count x count points over the points' box and a margin, in rows from the south-west."""
    low, high = points.min(axis=0), points.max(axis=0)
    x, y = np.linspace(low - margin * (high - low), high + margin * (high - low), count).T
    return np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
