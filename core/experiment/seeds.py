"""The stochastic seed-dispersal model of Henebry (1995), section 2.1, on a torus."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.ndimage import uniform_filter
from scipy.special import ndtr, ndtri

from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr

#: The codes of table 2: whether dispersal distance, seed survival and seed set are perturbed.
CONFIGURATIONS = ("001", "010", "100", "011", "101", "110", "111")
REFERENCE = "000"
LEVELS = (10, 20, 40)
# The runs of one configuration are held in memory together.
_MOST_VALUES = 2e8
# At a 40% CV, three standard deviations would make a parameter negative.
_LEAST_FACTOR = 0.05


@dataclass(frozen=True)
class SeedModel:
    """The defaults are table 1's.

    The paper gives no B, q, r or first generation: those are ours.
    """

    seed_set: float = 30.0
    seed_set_cv: float = 0.2
    plant_threshold: float = 20.0
    plant_threshold_cv: float = 0.2
    seed_threshold: float = 7.5
    seed_threshold_cv: float = 0.1
    distance: float = 5.0
    distance_cv: float = 0.5
    b: float = 1.1
    q: float = 1.0
    r: float = 1.0
    first_density: float = 1.0
    size: int = 30
    generations: int = 50

    def surviving(self, population: Array, threshold: Array) -> Array:
        """Equation 3: 1 up to the threshold T, then max(0, 1 - (B ((N - T) / N)^r)^q)."""
        excess = np.maximum(population - threshold, 0) / np.maximum(population, 1e-12)
        return np.maximum(1 - (self.b * excess**self.r) ** self.q, 0)

    def simulate(
        self,
        runs: int = 1,
        seed: int = 0,
        configuration: str = REFERENCE,
        level: float = 0.0,
        progress: Progress = SILENT,
    ) -> tuple[Array, Array]:
        """Plants and seeds, by run, generation, row and column.

        Each run multiplies the configuration's parameters by its own normal draws with this CV in
        percent, truncated at three standard deviations. One seed gives every configuration the
        same first generation and the same draws.
        """
        if runs * self.generations * self.size**2 > _MOST_VALUES:
            raise InputError(
                tr(
                    "The simulation is too large: runs × generations × cells must stay below 200 "
                    "million."
                )
            )
        start, draws, generator = (np.random.default_rng([seed, stream]) for stream in range(3))
        deviates = ndtri(draws.uniform(ndtr(-3), ndtr(3), (runs, 3))) * [
            flag == "1" for flag in configuration
        ]
        distance, survival, seed_set = np.maximum(1 + deviates * level / 100, _LEAST_FACTOR).T[
            ..., None, None
        ]
        spread = np.fft.rfft2(
            [self.dispersal_kernel(factor) for factor in distance.ravel().tolist()]
        )
        shape = runs, self.size, self.size
        plants = np.broadcast_to(start.poisson(self.first_density, shape[1:]), shape)
        history = np.empty((2, runs, self.generations, *shape[1:]), np.float32)

        def varied(mean: float | Array, cv: float) -> Array:
            return mean * np.maximum(1 + cv * generator.standard_normal(shape), 0)

        for generation in progress.each(range(self.generations)):
            crowding = np.round(9 * uniform_filter(plants.astype(float), (1, 3, 3), mode="wrap"))
            fertility = self.surviving(
                crowding, varied(self.plant_threshold * seed_set, self.plant_threshold_cv)
            )
            produced = plants * varied(self.seed_set, self.seed_set_cv) * fertility
            seeds = generator.poisson(
                np.clip(np.fft.irfft2(np.fft.rfft2(produced) * spread, shape[1:]), 0, 1e15)
            )
            chance = self.surviving(
                seeds, varied(self.seed_threshold * survival, self.seed_threshold_cv)
            )
            plants = generator.binomial(seeds, chance)
            history[:, :, generation] = plants, seeds
        return history[0], history[1]

    def dispersal_kernel(self, factor: float = 1.0) -> Array:
        """The chance that a seed lands at each offset on the torus."""
        origins, flights = _standard_flights(self.distance_cv)
        row, column = np.round(origins + self.distance * factor * flights).astype(int) % self.size
        counts = np.bincount(row * self.size + column, minlength=self.size**2).reshape(
            self.size, -1
        )
        counts = counts + counts.T
        for axis in (0, 1):
            counts = counts + np.roll(np.flip(counts, axis), 1, axis)
        return counts / counts.sum()


@lru_cache(maxsize=4)
def _standard_flights(cv: float) -> tuple[Array, Array]:
    """Starts within a cell, and flights in any direction whose exponential length
    has a mean near 1."""
    generator, count = np.random.default_rng(0), 2**15
    lengths = generator.exponential(np.maximum(1 + cv * generator.standard_normal(count), 0))
    angles = generator.uniform(0, 2 * np.pi, count)
    return generator.uniform(-0.5, 0.5, (2, count)), lengths * [np.cos(angles), np.sin(angles)]
