"""A space-time variogram as the covariance that the kriging solver takes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.series.observations import Observations
from ..runtime.arrays import Array, diagonal, diameter, distances, typical_spacing
from .space_time import ProductSum, SpaceTimeVariogram
from .variogram import ZERO_LAG

# Keeps smooth marginals without a nugget solvable.
_JITTER = 1e-11


@dataclass(frozen=True)
class SpaceTimeCovariance:
    """The covariance of observations: `ceiling` less `variogram`, plus `error` on the diagonal.

    A point has its coordinates and then (time - `epoch`) x `speed`, so that the nearest points are
    the most related. `error` is the variance of the measurement error that was taken out of the
    `whole` model, and `variogram` is what is left.
    """

    variogram: SpaceTimeVariogram
    ceiling: float
    speed: float
    epoch: float
    error: float = 0.0
    whole: SpaceTimeVariogram | None = None

    @classmethod
    def of(
        cls, variogram: SpaceTimeVariogram, data: Observations, error_share: float = 0.0
    ) -> SpaceTimeCovariance:
        """Choose a speed and a ceiling that suit the observations, and split off the error."""
        error = error_share * variogram.noise
        signal = variogram.without_noise(error) if error else variogram
        ceiling = signal.ceiling(diameter(data.places), float(np.ptp(data.steps)))
        return cls(signal, ceiling, _speed(variogram, data), float(data.steps[0]), error, variogram)

    @property
    def target_variance(self) -> float:
        """The variance of a measurement, without any error that is known for its own row."""
        return self.ceiling + self.error

    def points(self, coords: Array, times: Array) -> Array:
        """Return the points of these places and times, with scaled time as the last coordinate."""
        return np.column_stack([coords, (times - self.epoch) * self.speed])

    def at_lags(self, space_lags: Array, time_lags: Array) -> Array:
        """Return the covariances of the error-free field, at lags that broadcast together."""
        return self.ceiling - self.variogram(space_lags, time_lags)

    def delays(self, first: Array, second: Array) -> Array:
        """Return the time lags from each point of `first` (rows) to each of `second` (columns)."""
        return np.abs(first[..., :, None, -1] - second[..., None, :, -1]) / self.speed

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """Do what `Variogram.among_means` does, taking the spread as equal along the three axes.

        A mean shares no nugget with what happens to lie at its centre's place or time.
        """
        least = self.minimum_lag * np.logical_or.outer(counts > 1, counts > 1)
        apart = np.maximum(distances(points[:, :-1], points[:, :-1]), least)
        delays = np.maximum(np.abs(points[:, -1:] - points[:, -1]), least) / self.speed
        result = self.at_lags(apart, delays)
        lags = np.maximum(spreads * np.sqrt(np.arange(3)[:, None] / 3), self.minimum_lag)
        nugget, near, far = self.variogram(lags * np.sqrt(2), lags / self.speed)
        added = np.abs(2 * near - far - nugget) + nugget * (1 / counts - 1)
        diagonal(result)[...] = self.ceiling * (1 + _JITTER) + added + self.error / counts
        return result

    @property
    def minimum_lag(self) -> float:
        """A negligible distance that no part of the model takes for zero."""
        model = self.variogram
        parts = (model.space,) if isinstance(model, ProductSum) else (model.space, model.joint)
        in_time = model.time.range * self.speed if model.time else 0.0
        return 10 * ZERO_LAG * max(in_time, *(part.range for part in parts if part))

    def among(self, points: Array) -> Array:
        """Return the covariance matrix of observations at these points."""
        result = self.between(points, points)
        diagonal(result)[...] *= 1 + _JITTER
        diagonal(result)[...] += self.error
        return result

    def between(self, samples: Array, targets: Array) -> Array:
        """Return covariances with a row per sample and a column per target, without errors."""
        delays = self.delays(samples, targets)
        return self.at_lags(distances(samples[..., :-1], targets[..., :-1]), delays)


def _speed(variogram: SpaceTimeVariogram, data: Observations) -> float:
    """Return the distance per unit of time at which values differ as much in space as in time.

    For stations it is kept near their spacing per step, so that neighbours span both axes.
    """
    if len(data.steps) < 2 or len(data.places) < 2:
        return 1.0
    size, span = diameter(data.places), float(np.ptp(data.steps))
    lags, delays = np.geomspace(size / 1e4, size, 200), np.geomspace(span / 1e5, span, 200)
    in_space, in_time = variogram(lags, np.zeros(1)), variogram(np.zeros(1), delays)
    level = (max(in_space[0], in_time[0]) + min(in_space[-1], in_time[-1])) / 2
    speed = float(np.interp(level, in_space, lags) / np.interp(level, in_time, delays))
    if not data.is_network:
        return speed
    usual = typical_spacing(data.places) * len(data) / (len(data.places) * span)
    return float(np.clip(speed, usual, 5 * usual))
