"""A space-time variogram as the covariance that the kriging solver takes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.samples import Sites
from ..data.series.observations import Observations
from ..runtime.arrays import Array, diagonal, diameter, distances, typical_spacing
from .space_time import ProductSum, SpaceTimeVariogram
from .variogram import ZERO_LAG

# Keeps smooth marginals without a nugget solvable.
_JITTER = 1e-11


@dataclass(frozen=True)
class SpaceTimeCovariance:
    """Its points are the coordinates and then time x `speed`, so that near points are related."""

    variogram: SpaceTimeVariogram
    target_variance: float
    speed: float
    epoch: float
    #: Spatial lags are raised to this, which takes away the nugget's jump.
    least_lag: float = 0.0

    @classmethod
    def of(cls, variogram: SpaceTimeVariogram, data: Observations) -> SpaceTimeCovariance:
        """With a speed and a constant that suit these observations."""
        ceiling = variogram.ceiling(diameter(data.places), float(np.ptp(data.steps)))
        return cls(variogram, ceiling, _speed(variogram, data), float(data.steps[0]))

    def at(self, sites: Sites) -> SpaceTimeCovariance:
        """For that kind of site: a raster cell shows no spike on a station."""
        return replace(self, least_lag=self.minimum_lag) if sites.kind == "cell" else self

    def points(self, coords: Array, times: Array) -> Array:
        """Coordinates with time as the last."""
        return np.column_stack([coords, (times - self.epoch) * self.speed])

    def at_lags(self, space_lags: Array, time_lags: Array) -> Array:
        """Covariances, at lags that broadcast together."""
        space_lags = np.maximum(space_lags, self.least_lag) if self.least_lag else space_lags
        return self.target_variance - self.variogram(space_lags, time_lags)

    def among_means(self, points: Array, spreads: Array, counts: Array) -> Array:
        """As `Variogram.among_means`, with the spread equal along the three axes.

        A mean shares no nugget with what happens to lie at its centre's place or time.
        """
        least = self.minimum_lag * np.logical_or.outer(counts > 1, counts > 1)
        apart = np.maximum(distances(points[:, :-1], points[:, :-1]), least)
        delays = np.maximum(np.abs(points[:, -1:] - points[:, -1]), least) / self.speed
        result = self.target_variance - self.variogram(apart, delays)
        lags = np.maximum(spreads * np.sqrt(np.arange(3)[:, None] / 3), self.minimum_lag)
        nugget, near, far = self.variogram(lags * np.sqrt(2), lags / self.speed)
        added = np.abs(2 * near - far - nugget) + nugget * (1 / counts - 1)
        diagonal(result)[...] = self.target_variance * (1 + _JITTER) + added
        return result

    @property
    def minimum_lag(self) -> float:
        model = self.variogram
        parts = (model.space,) if isinstance(model, ProductSum) else (model.space, model.joint)
        in_time = model.time.range * self.speed if model.time else 0.0
        return 10 * ZERO_LAG * max(in_time, *(part.range for part in parts if part))

    def among(self, points: Array) -> Array:
        """The covariance matrix of observations at these points."""
        result = replace(self, least_lag=0.0).between(points, points)
        diagonal(result)[...] *= 1 + _JITTER
        return result

    def between(self, samples: Array, targets: Array) -> Array:
        """A row per sample and a column per target."""
        delays = np.abs(samples[..., :, None, -1] - targets[..., None, :, -1]) / self.speed
        return self.at_lags(distances(samples[..., :-1], targets[..., :-1]), delays)


def _speed(variogram: SpaceTimeVariogram, data: Observations) -> float:
    """The distance per time at which values differ as much in space as they do in time.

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
