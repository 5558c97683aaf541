"""How well probabilities of classes match the classes that were found."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, group_means


@dataclass(frozen=True, eq=False)
class ClassScores:
    """`probabilities` is (classes, samples), and `observed` has each sample's row in it."""

    probabilities: Array
    observed: Array

    @property
    def likeliest(self) -> Array:
        """The class that a map would show at each sample."""
        return self.probabilities.argmax(axis=0)

    @property
    def briers(self) -> Array:
        """Each sample's squared errors, summed over the classes: 0 is perfect, and 2 the worst."""
        return np.sum((self.probabilities - self._indicators) ** 2, axis=0)

    @property
    def brier(self) -> float:
        """The Brier score."""
        return float(self.briers.mean())

    @property
    def accuracy(self) -> float:
        """The share of the samples whose class was the likeliest."""
        return float(np.mean(self.likeliest == self.observed))

    @property
    def confidence(self) -> float:
        """The share that the probabilities expect to be right."""
        return float(self.probabilities.max(axis=0).mean())

    @property
    def confusion(self) -> Array:
        """The counts, with a row for each observed class and a column for each likeliest one."""
        counts = np.zeros((len(self.probabilities),) * 2, dtype=int)
        np.add.at(counts, (self.observed, self.likeliest), 1)
        return counts

    def reliability(self, bins: int = 5) -> tuple[Array, Array, Array]:
        """Return each used bin's mean probability, how often those came true, and their count."""
        stated = self.probabilities.ravel()
        binned = np.minimum((stated * bins).astype(int), bins - 1)
        _, labels, counts = np.unique(binned, return_inverse=True, return_counts=True)
        return group_means(labels, stated), group_means(labels, self._indicators.ravel()), counts

    @property
    def _indicators(self) -> Array:
        return np.arange(len(self.probabilities))[:, None] == self.observed
