"""Unconditional fields whose values depend only on the seed, the realisation and the place."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..covariance.coregionalisation import Coregionalisation
from ..runtime.arrays import Array, chunks
from .waves import Waves


@dataclass(frozen=True, eq=False)
class Fields:
    """`waves` is by set of realisations, by structure, and by factor of that structure's matrix."""

    model: Coregionalisation
    count: int
    seed: int
    origin: Array
    waves: list[list[list[Waves]]]

    @classmethod
    def draw(
        cls,
        model: Coregionalisation,
        count: int,
        seed: int,
        origin: Array,
        size: float,
        per_set: int,
    ) -> Fields:
        """Draw so many realisations. `size` is that of the area around `origin`."""
        waves = [
            [
                [
                    Waves.draw(
                        structure,
                        size,
                        per_set,
                        np.random.default_rng([seed, own, s, factor]),
                        len(origin),
                    )
                    for factor in range(model.count)
                ]
                for s, structure in enumerate(model.structures)
            ]
            for own in range(-(-count // per_set))
        ]
        return cls(model, count, seed, origin, waves)

    def smooth(self, points: Array, exact: bool = False) -> Array:
        """Return (m, count) values without the nugget."""
        places, variables = self.model.split(points)
        coords = self.model.anisotropy.isotropic_coords(places - self.origin)
        loadings = [lower_root(matrix)[variables] for matrix in self.model.sills]
        per_set = self.waves[0][0][0].amplitudes.shape[1]
        found = np.zeros((len(points), per_set * len(self.waves)), float if exact else np.float32)
        for columns, structures in zip(chunks(found.shape[1], per_set), self.waves):
            for factors, loading in zip(structures, loadings):
                for waves, weights in zip(factors, loading.T.astype(found.dtype)):
                    if weights.any():
                        found[:, columns] += weights[:, None] * waves.at(coords, exact)
        return found[:, : self.count]

    def noise(self, places: Array, stream: int) -> Array:
        """Return (m, count) independent standard normal values: the same at the same place."""
        return keyed_noise(places, self.count, self.seed, stream)


def keyed_noise(places: Array, count: int, seed: int, stream: int) -> Array:
    """Return (m, count) standard normal values that depend only on the seed, stream and place."""
    keys = np.zeros(len(places), np.uint64)
    for column in np.ascontiguousarray(places.T + 0.0).view(np.uint64):
        keys = _mixed(keys ^ column)
    salts = np.random.default_rng([seed, stream, 1]).integers(2**63, size=(count + 1) // 2)
    bits = _mixed(keys[:, None] ^ salts.astype(np.uint64))
    # Box and Muller's pair of normal values, from the two halves of the bits.
    halves = (bits.view(np.uint32).astype(np.float32) + np.float32(1)) * np.float32(2**-32)
    radii, angles = (
        np.sqrt(-2 * np.log(halves[:, ::2])),
        np.float32(2 * np.pi) * halves[:, 1::2],
    )
    halves[:, ::2], halves[:, 1::2] = radii * np.cos(angles), radii * np.sin(angles)
    return halves[:, :count]


def lower_root(matrix: Array) -> Array:
    """A lower triangle L with L L' = matrix, which may be singular.

    >>> lower_root(np.array([[4.0, 2], [2, 1]])).tolist()
    [[2.0, 0.0], [1.0, 0.0]]
    """
    left, root = np.array(matrix, dtype=float), np.zeros(matrix.shape)
    for index in range(len(left)):
        if left[index, index] > 1e-12 * matrix[index, index]:
            root[index:, index] = left[index:, index] / np.sqrt(left[index, index])
            left -= np.outer(root[:, index], root[:, index])
    return root


def _mixed(keys: Array) -> Array:
    """SplitMix64's scrambling. A generator's stream would tie the values to the tiles."""
    keys = keys + np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        keys ^= keys >> np.uint64(shift)
        keys *= np.uint64(factor)
    return keys ^ (keys >> np.uint64(31))
