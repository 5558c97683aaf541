"""Fit D-space coordinates and a variogram together to the dispersions (equation 6)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Callable, Union

import numpy as np
from scipy.linalg import orthogonal_procrustes

from ...covariance.deformation import Deformation
from ...covariance.shapes import correlation
from ...covariance.spline import ThinPlateSpline
from ...covariance.variogram import Structure, Variogram
from ...fitting.minimising import minimise
from ...runtime.arrays import Array, chunks, diameter, distances
from ...runtime.linalg import eigh, matmul
from ...runtime.progress import SILENT, Progress
from .dispersions import Dispersions
from .smoothers import KernelSmoother, SplineSmoother, Warps

Smoother = Union[KernelSmoother, SplineSmoother]

# The most iterations, and the gain at which to stop. A trial is only scored, so it stops sooner.
_FOR_MAPS, _FOR_TRIALS = (300, 1e-9), (100, 1e-6)
# Pairs evaluated at once: they should stay in the processor's cache.
_STRIP_ENTRIES = 40_000


@dataclass(frozen=True, eq=False)
class DispersionFit:
    """The least-squares problem, scaled by the network's diameter and the mean dispersion.

    The variogram's parameters are the nugget, each term's sill, and the log of each term's range.
    """

    data: Dispersions
    shapes: tuple[str, ...]
    coords: Array
    level: float
    weights: Array
    progress: Progress
    #: A fit that is only scored needs fewer digits than one that is mapped.
    is_trial: bool = False

    @classmethod
    def of(
        cls, data: Dispersions, shapes: tuple[str, ...], progress: Progress = SILENT
    ) -> DispersionFit:
        """Set up the problem for a variogram that is a sum of these shapes."""
        coords = (data.coords - data.coords.mean(axis=0)) / diameter(data.coords)
        weights = data.weights / data.weights.sum()
        return cls(
            data, shapes, coords, float(np.sum(weights * data.values)) or 1.0, weights, progress
        )

    def isotropic(self, near: Array | None = None) -> tuple[Deformation, Array]:
        """Fit without deformation. Also return the parameters, from which other fits start.

        The search starts `near` those of a like network, if they are given.
        """
        terms = len(self.shapes)

        def criterion(parameters: Array) -> tuple[float, Array]:
            value, _, gradient = self._misfit(self.coords, parameters)
            return value, gradient

        spacing = np.log(4) * (np.arange(terms) - (terms - 1) / 2)
        starts = [
            np.array([0.1, *[1 / terms] * terms, *(np.log(reach) + spacing)])
            for reach in (0.3, 1.5)
        ]
        ends = [self._minimise(criterion, each, 0) for each in (starts if near is None else [near])]
        best = min(ends, key=lambda each: criterion(each)[0])
        return self._deformation(self.coords, best), best

    def deformed(self, start: Array, smoother: str, width: float, dimensions: int) -> Deformation:
        """Fit a deformation with a smoothing of this `width`, in the coordinates' own unit."""
        return next(self.path(start, smoother, [width], dimensions))

    def path(
        self, start: Array, smoother: str, widths: Iterable[float], dimensions: int
    ) -> Iterator[Deformation]:
        """Fit these widths in turn, each from where the last one ended.

        A third dimension starts afresh, since a wide smoothing flattens it to a saddle point.
        """
        point, images = None, self.coords
        if dimensions == 3:
            images = np.column_stack([images, self._starting_heights(start)])
        for width in widths:
            smooth = self._smoother(smoother, width / diameter(self.data.coords))
            first = smooth.start(images)
            if point is None or dimensions == 3:
                point = np.concatenate([first.ravel(), start])
            point = self._minimise(partial(self._criterion, smooth, first.shape), point, first.size)
            free, parameters = point[: first.size].reshape(first.shape), point[first.size :]
            yield self._deformation(smooth.images(free), parameters)

    def _smoother(self, kind: str, width: float) -> Smoother:
        is_kernel = kind == "kernel"
        return KernelSmoother.of(self.coords, width) if is_kernel else self._warps.smoother(width)

    def _criterion(self, smooth: Smoother, shape: Any, point: Array) -> tuple[float, Array]:
        size = shape[0] * shape[1]
        value, by_free, by_parameters = smooth.criterion(
            point[:size].reshape(shape), lambda images: self._misfit(images, point[size:])
        )
        return value, np.concatenate([by_free.ravel(), by_parameters])

    def _minimise(
        self, criterion: Callable[[Array], tuple[float, Array]], start: Array, free: int
    ) -> Array:
        terms = len(self.shapes)
        bounds = [(None, None)] * free + [(0, None)] + [(1e-6, 50)] * terms + [(-6, 3.5)] * terms
        most, tolerance = _FOR_TRIALS if self.is_trial else _FOR_MAPS
        return minimise(criterion, start, bounds, True, maxiter=most, ftol=tolerance, gtol=1e-8)

    @cached_property
    def _strips(self) -> list[tuple[slice, Array, Array]]:
        """The upper triangle of the pairs, in strips of rows with their dispersions and weights."""
        values, weights = self.data.values / self.level, 2 * np.triu(self.weights, 1)
        return [
            (rows, values[rows, rows.start :].copy(), weights[rows, rows.start :].copy())
            for rows in chunks(len(values), _STRIP_ENTRIES // len(values))
        ]

    @cached_property
    def _warps(self) -> Warps:
        return Warps.of(self.coords)

    def _misfit(self, images: Array, parameters: Array) -> tuple[float, Array, Array]:
        """Return the weighted sum of squares, and its gradients by the images and parameters."""
        self.progress.check()
        value, by_images, by_parameters = 0.0, np.zeros(images.shape), np.zeros(len(parameters))
        for rows, dispersions, weights in self._strips:
            first, second = images[rows], images[rows.start :]
            own, pull, slopes = self._strip_misfit(
                distances(first, second), dispersions, weights, parameters
            )
            value, by_parameters = value + own, by_parameters + slopes
            by_images[rows] += pull.sum(axis=1)[:, None] * first - matmul(pull, second)
            by_images[rows.start :] += pull.sum(axis=0)[:, None] * second - matmul(pull.T, first)
        return value, 2 * by_images, 2 * by_parameters

    def _strip_misfit(
        self, lags: Array, dispersions: Array, weights: Array, parameters: Array
    ) -> tuple[float, Array, Array]:
        """Return some pairs' weighted sum of squares, and half of its derivatives.

        Those by the lags are divided by the lags, and those by the parameters follow.
        """
        sills, logs = parameters[1:].reshape(2, -1)
        decays = [correlation(shape, lags * np.exp(-log)) for shape, log in zip(self.shapes, logs)]
        errors = parameters[0] + sills.sum() - dispersions
        for sill, decay in zip(sills, decays):
            errors -= sill * decay
        weighted = weights * errors
        total, value = weighted.sum(), np.vdot(weighted, errors)
        pull, by_sills, by_logs = np.zeros(lags.shape), [], []
        for shape, sill, log, decay in zip(self.shapes, sills, logs, decays):
            decay *= weighted
            by_sills.append(total - decay.sum())
            if shape == "gaussian":
                decay *= 6 * sill * np.exp(-2 * log)
            else:
                decay *= 3 * sill * np.exp(-log) / (lags + 1e-9)
            by_logs.append(-np.vdot(decay * lags, lags))
            pull += decay
        return float(value), pull, np.array([total, *by_sills, *by_logs])

    def _starting_heights(self, parameters: Array) -> Array:
        """Guess a third coordinate from what the plane leaves unexplained.

        A start at zero would be a saddle point, which the search could not leave.
        """
        flat = self._deformation(self.coords, parameters).dispersions(
            self.data.coords, self.data.coords
        )
        excess = (self.data.values - flat) * (self.weights > 0)
        centred = excess - excess.mean(axis=0) - excess.mean(axis=1)[:, None] + excess.mean()
        direction = eigh(-centred)[1][:, -1]
        return 0.05 * direction / direction[np.abs(direction).argmax()]

    def _deformation(self, images: Array, parameters: Array) -> Deformation:
        """Build the model, aligned with the map: the fit fixes no position, rotation or scale."""
        images = images - images.mean(axis=0)
        flat = np.pad(self.coords, ((0, 0), (0, images.shape[1] - 2)))
        images = matmul(images, orthogonal_procrustes(images, flat)[0])
        if images.shape[1] == 3 and images[np.abs(images[:, 2]).argmax(), 2] < 0:
            images[:, 2] *= -1
        scale = diameter(self.data.coords) * float(
            np.linalg.norm(flat) / np.linalg.norm(images[:, :2])
        )
        images = images * scale
        images[:, :2] += self.data.coords.mean(axis=0)
        sills, logs = np.split(parameters[1:], 2)
        structures = tuple(
            Structure(shape, float(sill) * self.level / 2, float(np.exp(log)) * scale)
            for shape, sill, log in zip(self.shapes, sills, logs)
        )
        variogram = Variogram(float(parameters[0]) * self.level / 2, structures)
        return Deformation(
            ThinPlateSpline.through(self.data.coords, images), variogram, self.data.variance
        )
