"""A stationary field as a sum of plane waves, which has a value at any place.

    Z(x) = sum_k sqrt(2 w_k) cos(f_k . x + phase_k)

The frequencies f are a stratified sample of the shape's spectrum in three dimensions, with
importance weights w, so that the expected covariance is the shape's own (Shinozuka 1971). The
realisations of one set share its frequencies, which makes them one matrix product.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import spherical_jn

from ..covariance.shapes import matern_scale
from ..covariance.variogram import Structure
from ..runtime.arrays import Array, chunks
from ..runtime.linalg import matmul

#: More waves bring a realisation's covariance closer to the model's, at a cost in proportion.
WAVES = 512
# Edges of the classes of frequency, in radians per practical range. They span nine decades, at 100
# a decade, because the spectra of rough shapes have long tails.
_EDGES = np.geomspace(1e-2, 1e7, 901)
# The plastic number's sequence spreads directions evenly within any run of frequencies.
_STRIDES = np.array([0.7548776662466927, 0.5698402909980532])
# These do the same for the frequencies in depth, and are unrelated to those.
_LINE_STRIDES = np.sqrt([2.0, 3.0]) - 1


@dataclass(frozen=True, eq=False)
class Waves:
    """The k waves of n fields of variance 1.

    `frequencies` (3 or more, k) are in cycles per unit of length, and `amplitudes` is (2 k, n).
    """

    frequencies: Array
    amplitudes: Array

    @classmethod
    def draw(
        cls,
        structure: Structure,
        size: float,
        count: int,
        generator: np.random.Generator,
        dimensions: int = 3,
    ) -> Waves:
        """Draw the waves of `count` fields with this structure's correlation.

        Most are shorter than `size`, since samples over that distance fix the longer ones.
        """
        middles = np.sqrt(_EDGES[1:] * _EDGES[:-1])
        masses = _density(structure, middles, smoothed=True) * middles
        felt = masses * np.minimum(middles * size / structure.range / 6, 1) ** 4
        # Short waves carry little variance, but all that is uncertain near a sample.
        chances = 0.25 * _shares(masses**0.7) + 0.75 * _shares(felt**0.4)
        steps = np.append(0, np.cumsum(chances))
        drawn = (np.arange(WAVES) + generator.random(WAVES)) / WAVES * steps[-1]
        radii = np.exp(np.interp(drawn, steps, np.log(_EDGES)))
        own = np.minimum(np.searchsorted(steps, drawn, "right") - 1, len(chances) - 1)
        weights = _shares(_density(structure, radii) * radii / chances[own])
        height, turn = ((np.arange(WAVES)[:, None] * _STRIDES + generator.random(2)) % 1).T
        across = np.sqrt(1 - height**2)
        directions = [across * np.cos(2 * np.pi * turn), across * np.sin(2 * np.pi * turn), height]
        phases = 2 * np.pi * generator.random((count, WAVES)).T
        amplitudes = np.sqrt(2 * weights)[:, None] * np.array([np.cos(phases), np.sin(phases)])
        frequencies = np.array(directions) * radii
        further = _further(structure, frequencies, max(dimensions - 3, 0), generator)
        return cls(
            np.vstack([frequencies, further]) / (2 * np.pi * structure.range),
            amplitudes.reshape(-1, count).astype(np.float32),
        )

    def at(self, coords: Array, exact: bool = False) -> Array:
        """Return (m, n) values at (m, d) places, in single precision unless `exact`."""
        kind: Any = np.float64 if exact else np.float32
        found = np.empty((len(coords), self.amplitudes.shape[1]), kind)
        frequencies, amplitudes = self.frequencies[: coords.shape[1]], self.amplitudes.astype(kind)
        for rows in chunks(len(coords), 192):
            cycles = matmul(coords[rows], frequencies)
            cycles -= np.rint(cycles)
            angles = cycles.astype(kind)
            angles *= kind(2 * np.pi)
            matmul(np.sin(angles), amplitudes[WAVES:], out=found[rows])
            found[rows] += matmul(np.cos(angles, out=angles), amplitudes[:WAVES])
        return found


def frequencies_along_a_line(structure: Structure, generator: np.random.Generator) -> Array:
    """Draw a frequency for each wave from the spectrum on one axis, in cycles per unit."""
    middles = np.sqrt(_EDGES[1:] * _EDGES[:-1])
    steps = np.append(0, np.cumsum(_shares(_density(structure, middles) * middles)))
    shares, heights = ((np.arange(WAVES)[:, None] * _LINE_STRIDES + generator.random(2)) % 1).T
    radii = np.exp(np.interp(shares, steps, np.log(_EDGES)))
    return radii * (2 * heights - 1) / (2 * np.pi * structure.range)


def _further(
    structure: Structure, frequencies: Array, count: int, generator: np.random.Generator
) -> Array:
    """Draw the frequencies along so many further coordinates, given those in three dimensions.

    A Matérn spectrum is normal with the variance a^2 / 2w in each dimension. Given three of them,
    w has a gamma distribution with the shape v + 3/2 and the rate 1 + |f / a|^2.
    """
    if structure.shape == "spherical":
        # It has no spectrum there. It serves only where one further coordinate at a time varies.
        return np.tile(frequencies[2], (count, 1))
    normal = generator.normal(size=(count, WAVES))
    if structure.shape == "gaussian":
        return np.sqrt(6) * normal
    smoothness, scale = _matern_terms(structure)
    rates = 1 + np.sum((frequencies / scale) ** 2, axis=0)
    return scale * normal / np.sqrt(2 * generator.gamma(smoothness + 1.5, 1 / rates))


def _matern_terms(structure: Structure) -> tuple[float, float]:
    """Return the smoothness v and the scale a of a Matérn or an exponential shape."""
    if structure.shape == "matern":
        return structure.smoothness, matern_scale(structure.smoothness)
    return 0.5, 3.0


def _shares(weights: Array) -> Array:
    return weights / weights.sum()


def _density(structure: Structure, radii: Array, smoothed: bool = False) -> Array:
    """Return the spectral density of a frequency's length, up to a factor.

    `smoothed` fills in the zeros of the spherical shape's density.
    """
    if structure.shape == "gaussian":
        return radii**2 * np.exp(-np.minimum(radii**2 / 12, 600))
    if structure.shape == "spherical":
        half = radii / 2
        return half**2 / (9 + 2 * half**4) if smoothed else spherical_jn(1, half) ** 2
    smoothness, scale = _matern_terms(structure)
    scaled = radii / scale
    return scaled**2 * (1 + scaled**2) ** -(smoothness + 1.5)
