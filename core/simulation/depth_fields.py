"""Unconditional fields in space and in depth, which have a mean over any interval.

What is correlated in space is a sum of plane waves, each with a frequency w in depth too. Its mean
over an interval of length L is its value at the middle times sinc(w L). What is a borehole's or a
sample's own is drawn place by place.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..covariance.depth import DepthProductSum, DepthVariogram
from ..covariance.depth_points import DepthCovariance
from ..covariance.variogram import Structure
from ..runtime.arrays import Array, chunks
from ..runtime.linalg import matmul
from .fields import keyed_noise, lower_root
from .waves import WAVES, Waves, frequencies_along_a_line

# So many fields share their frequencies. The frequencies in depth are drawn too, so sets are small.
_PER_SET = 25


@dataclass(frozen=True, eq=False)
class _DepthWaves:
    """The amplitudes of its waves hold their variance. `down` (k,) is in cycles per unit."""

    waves: Waves
    down: Array

    def at_points(self, coords: Array, intervals: Array) -> Array:
        """Return (m, n) means over each place's own interval."""
        found = []
        for rows in chunks(len(coords), 256):
            own = intervals[rows]
            cycles = self._cycles(coords[rows]) + own.mean(axis=1)[:, None] * self.down
            shrunk = np.sinc(np.ptp(own, axis=1)[:, None] * self.down).astype(np.float32)
            found.append(matmul(np.tile(shrunk, 2) * _cos_sin(cycles), self.waves.amplitudes))
        return np.vstack(found)

    def at_slices(self, coords: Array, slices: Array) -> Array:
        """Return (s, m, n) means. A slice only turns and shrinks the amplitudes."""
        shrunk = np.tile(np.sinc(np.ptp(slices, axis=1)[:, None] * self.down), 2).astype(np.float32)
        cos, sin = np.split((shrunk * _cos_sin(slices.mean(axis=1)[:, None] * self.down)).T, 2)
        first, second = np.split(self.waves.amplitudes[:, None], 2)
        cos, sin = cos[..., None], sin[..., None]
        turned = np.concatenate([cos * first + sin * second, cos * second - sin * first])
        found = matmul(_cos_sin(self._cycles(coords)), turned.reshape(2 * WAVES, -1))
        return found.reshape(len(coords), len(slices), -1).swapaxes(0, 1)

    def _cycles(self, coords: Array) -> Array:
        return matmul(coords, self.waves.frequencies[: coords.shape[1]])


def _cos_sin(cycles: Array) -> Array:
    angles = (cycles - np.rint(cycles)).astype(np.float32) * np.float32(2 * np.pi)
    return np.hstack([np.cos(angles), np.sin(angles)])


@dataclass(frozen=True, eq=False)
class FieldsInDepth:
    """So many fields of a covariance. `waves` is by set of realisations, and then by term."""

    covariance: DepthCovariance
    count: int
    seed: int
    origin: Array
    waves: list[list[_DepthWaves]]

    @classmethod
    def draw(
        cls, covariance: DepthCovariance, count: int, seed: int, origin: Array, size: float
    ) -> FieldsInDepth:
        """`size` is that of the area around `origin`."""
        waves = [
            _terms(covariance.model, size, len(origin), np.random.default_rng([seed, own]))
            for own in range(-(-count // _PER_SET))
        ]
        return cls(covariance, count, seed, origin, waves)

    def smooth(self, points: Array, slices: Array | None) -> Array:
        """Return what is correlated in space: (m, count) at points, or (s, m, count) in slices."""
        places = points if slices is not None else points[:, :-2]
        coords = self.covariance.model.space.anisotropy.isotropic_coords(places - self.origin)

        def of_term(term: _DepthWaves) -> Array:
            if slices is None:
                return term.at_points(coords, points[:, -2:])
            return term.at_slices(coords, slices)

        sets: list[Any] = [sum(map(of_term, terms)) for terms in self.waves]
        return np.concatenate(sets, axis=-1)[..., : self.count]

    def own_in_slices(self, coords: Array, slices: Array) -> Array:
        """Return (s, m, count) values of what is each place's own."""
        noise = [keyed_noise(coords, self.count, self.seed, 2 + n) for n in range(len(slices))]
        root = lower_root(self.covariance.own_to_a_profile(slices)).astype(np.float32)
        return np.tensordot(root, noise, 1)

    def own_in_profile(self, points: Array) -> Array:
        """Return (m, count) such values below one place. No point changes an earlier one."""
        root = lower_root(self.covariance.own_to_a_profile(points[:, -2:]))
        return root @ keyed_noise(points, self.count, self.seed, 0)


def _terms(
    model: DepthVariogram, size: float, dimensions: int, generator: np.random.Generator
) -> list[_DepthWaves]:
    def drawn(structure: Structure, share: float, dimensions: int) -> Waves:
        waves = Waves.draw(structure, size, _PER_SET, generator, dimensions)
        scale = np.float32(np.sqrt(share * structure.partial_sill))
        return replace(waves, amplitudes=scale * waves.amplitudes)

    if not isinstance(model, DepthProductSum):
        waves = drawn(model.space.structures[0], 1, dimensions + 1)
        down = waves.frequencies[2] * model.space.range / model.depth_range
        return [_DepthWaves(replace(waves, frequencies=np.delete(waves.frequencies, 2, 0)), down)]
    found, depth = [], model.depth
    for structure in model.space.structures:
        down = frequencies_along_a_line(Structure(depth.shape, 1, depth.range), generator)
        found.append(_DepthWaves(drawn(structure, 1 - depth.lasting, dimensions), down))
        found.append(_DepthWaves(drawn(structure, depth.lasting, dimensions), 0 * down))
    return found
