"""Variances of a series model, corrected by time, by place and by level of the estimate.

There are two kinds of held-out errors. Those without the station serve the map, with a factor that
is smooth in space. Those without the observation serve gaps, with a factor for each station. The
longer a gap, the more it counts as the map.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..covariance.deformation import Deformation
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..data.series.observations import Observations, times_of
from ..runtime.arrays import Array, diagonal, squared_distances
from ..runtime.linalg import inv, matmul
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .calibration import LevelMean, LocalMean, biweight, student_allowance
from .model import Parts, Predictor
from .series import FoldValues, HeldOut, SeriesModel

_TIME_PRIORS = np.geomspace(0.1, 1000, 9)
_STATION_PRIOR, _PLACE_PRIOR = 8.0, 3.0
_LARGEST_SQUARE = 25.0
_FEWEST_DRY, _MOST_STATIONS = 3, 3000


@dataclass(frozen=True, eq=False)
class Factors:
    """For one kind of error: by validated step, by station, and by level of the estimate.

    `usual` is each station's typical kriging variance.
    """

    by_time: Array
    by_station: Array
    usual: Array
    by_level: LevelMean
    allowance: float

    @classmethod
    def of(
        cls, zscores: Array, raw: Prediction, related: Array, places: Array | None
    ) -> tuple[Factors, Array]:
        """From (steps, stations) tables, and the factor of each cell as if it were not there.

        `related` is the correlation of two stations' errors. With `places`, a station's own
        errors have no say in its factor, which is smooth in space.
        """
        present = np.isfinite(zscores)
        z, counts = np.nan_to_num(zscores), present.sum(axis=1, keepdims=True)
        others = _others_squares(z, present, related)
        prior = min(
            _TIME_PRIORS, key=lambda p: _loss(z**2, (others + p) / (counts - present + p), present)
        )
        by_time = (np.sum(z**2, axis=1) + prior) / (counts[:, 0] + prior)
        left_out = (others + prior) / (counts - present + prior)
        # A time without any error, such as a dry day, says nothing about a station.
        tells = present & (by_time[:, None] > 0.05 * np.median(by_time))
        squares = np.minimum(z**2 / left_out, _LARGEST_SQUARE) * tells
        sums, weights = squares.sum(axis=0), tells.sum(axis=0)
        by_station = (sums + _STATION_PRIOR) / (weights + _STATION_PRIOR)
        if places is None:
            own = (sums - squares + _STATION_PRIOR) / (weights - tells + _STATION_PRIOR)
        else:
            own = np.broadcast_to(_from_the_others(by_station, places, related), z.shape)
        left = np.minimum(squares / own, _LARGEST_SQUARE)
        by_level = LevelMean.of(raw.mean[tells], left[tells])
        level = by_level.mean(np.nan_to_num(raw.mean), np.array([left, tells]))
        allowance = student_allowance(float(np.median(counts)) + prior + 2)
        usual = np.exp(
            np.nansum(np.log(raw.variance + 1e-300), axis=0) / np.maximum(present.sum(axis=0), 1)
        )
        return cls(
            by_time, by_station, usual, by_level, allowance
        ), allowance * left_out * own * level

    def arrays(self, name: str) -> dict[str, Array]:
        """For a file."""
        return {
            f"{name}_times": np.append(self.by_time, self.allowance),
            f"{name}_stations": np.array([self.by_station, self.usual]),
            f"{name}_levels": np.vstack([self.by_level.knots, self.by_level.sums]),
        }

    @classmethod
    def from_arrays(cls, arrays: Any, name: str) -> Factors:
        """The reverse of `arrays`."""
        times, stations, levels = (
            arrays[f"{name}_{part}"] for part in ("times", "stations", "levels")
        )
        return cls(
            times[:-1], stations[0], stations[1], LevelMean(levels[0], levels[1:]), float(times[-1])
        )


@dataclass(frozen=True, eq=False)
class CalibratedSeries(SeriesModel):
    """Any model of station series. `held` is its own cross-validation at `steps`, calibrated."""

    model: SeriesModel
    steps: Array
    mapping: Factors
    gaps: Factors
    held: HeldOut | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "observations", self.model.observations)

    @staticmethod
    def suits(data: Observations) -> bool:
        """Whether these are records of fixed stations, and not too many."""
        return data.is_network and not data.is_one_track and 3 < len(data.places) <= _MOST_STATIONS

    @classmethod
    def of(cls, model: SeriesModel, wanted: Array, progress: Progress = SILENT) -> SeriesModel:
        """With a factor for each observed time around those `wanted`."""
        data = model.observations
        if not cls.suits(data):
            return model
        around = np.searchsorted(data.steps, wanted)
        around = np.concatenate([around, around - ~np.isin(wanted, data.steps)])
        steps = np.union1d(
            model.validated_steps(2000), data.steps[around.clip(0, len(data.steps) - 1)]
        )
        held = model.held_out(steps, progress)
        mapping = _calibrated(model, steps, held.rows, held.without_station, data.places)
        gaps = _calibrated(model, steps, held.rows, held.without_observation, None)
        if mapping is None or gaps is None:
            return model
        return cls(model, steps, mapping[0], gaps[0], HeldOut(held.rows, mapping[1], gaps[1]))

    @property
    def batch_size(self) -> int:
        return self.model.batch_size

    @property
    def steps_per_batch(self) -> int:
        return self.model.steps_per_batch

    @property
    def warp(self) -> Deformation | None:
        return self.model.warp

    def predict(self, sites: Sites) -> Prediction:
        raw, times = self.model.predict(sites), times_of(sites)
        factors = self.on_the_map(raw, sites.coords, times)
        gaps, place = cKDTree(self.observations.places).query(sites.coords)
        in_gap = (gaps <= 1e-9 * np.ptp(self.observations.places)) & (raw.variance > 0)
        if in_gap.any():
            own, place = raw.take(in_gap), place[in_gap]
            short = (
                self._by_time_and_level(self.gaps, own, times[in_gap]) * self.gaps.by_station[place]
            )
            low, high = np.log([self.gaps.usual[place], self.mapping.usual[place]])
            length = np.clip((np.log(own.variance) - low) / np.maximum(high - low, 0.1), 0, 1)
            factors[in_gap] = short ** (1 - length) * factors[in_gap] ** length
        return self.corrected(raw, factors, times)

    def on_the_map(self, raw: Prediction, coords: Array, times: Array) -> Array:
        """The factors away from the stations. `times` broadcasts with the prediction."""
        nearby = replace(
            LocalMean.of(self.observations.places, self.mapping.by_station), prior=_PLACE_PRIOR
        )
        return self._by_time_and_level(self.mapping, raw, times) * nearby.mean(nearby.sums(coords))

    def corrected(self, raw: Prediction, factors: Array, times: Array) -> Prediction:
        """With these factors, and nothing at a time when every station has nothing."""
        data = self.observations
        return _dried(raw.widened(factors), _is_dry(data, times), data.values.min())

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        return _AtTimes(self, self.model.at_times(times, progress), times[:, None])

    def validated_steps(self, most: int) -> Array:
        return self.model.validated_steps(most)

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        """No observation has a say in its own factor."""
        if self.held is None or not np.isin(steps, self.steps).all():
            return CalibratedSeries.of(self.model, steps, progress).held_out(steps, progress)
        return self.held.take(np.isin(self.observations.times[self.held.rows], steps))

    def held_out_notes(self) -> list[str]:
        return [*self.model.held_out_notes(), tr("Each interval was calibrated without its value.")]

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        """Calibrated in the same way, by its own errors."""
        raw, data = self.model.from_kriged(prediction, rows), self.observations
        found = _calibrated(self.model, np.unique(data.times[rows]), rows, raw, data.places)
        return found[1] if found else raw

    def among_stations(self) -> Array:
        return self.model.among_stations()

    def parts(self) -> Parts:
        entries, arrays = self.model.parts()
        own = {**self.mapping.arrays("calibration_map"), **self.gaps.arrays("calibration_gap")}
        return entries, {**arrays, **own, "calibration_steps": self.steps}

    def _by_time_and_level(self, factors: Factors, raw: Prediction, times: Array) -> Array:
        """A factor fades to 1 within a step of its time."""
        steps, step = self.steps, float(np.median(np.diff(self.observations.steps)))
        nearest = steps[np.searchsorted((steps[1:] + steps[:-1]) / 2, times)]
        remote = np.clip(2 * np.abs(nearest - times) / step - 1, 0, 1)
        by_time = (1 - remote) * np.interp(times, steps, factors.by_time)
        by_time += remote * factors.by_time.mean()
        return factors.allowance * by_time * factors.by_level.mean(raw.mean)


@dataclass(frozen=True, eq=False)
class _AtTimes(Predictor):
    calibration: CalibratedSeries
    model: Predictor
    times: Array

    @property
    def batch_size(self) -> int:
        return self.model.batch_size

    def predict(self, sites: Sites) -> Prediction:
        raw, own = self.model.predict(sites), self.calibration
        return own.corrected(raw, own.on_the_map(raw, sites.coords, self.times), self.times)


def recalibrated_series(model: Any, arrays: Any) -> Predictor:
    """A saved model, inside the calibration that was saved with it, if any."""
    if "calibration_steps" not in arrays:
        return model
    kinds = (Factors.from_arrays(arrays, f"calibration_{kind}") for kind in ("map", "gap"))
    return CalibratedSeries(model, arrays["calibration_steps"], next(kinds), next(kinds))


def _calibrated(
    model: SeriesModel, steps: Array, rows: Array, raw: Prediction, places: Array | None
) -> tuple[Factors, Prediction] | None:
    """The factors from held-out predictions of these rows, and those predictions calibrated."""
    data = model.observations
    with np.errstate(divide="ignore", invalid="ignore"):
        zscores = (data.values[rows] - raw.mean) / np.sqrt(raw.variance)
    if np.isfinite(zscores).sum() < 10:
        return None
    cells = np.searchsorted(steps, data.times[rows]), data.place[rows]
    tables = np.full((3, len(steps), len(data.places)), np.nan)
    tables[(slice(None), *cells)] = np.where(
        np.isfinite(zscores), [zscores, raw.mean, raw.variance], np.nan
    )
    related = _error_correlations(model.among_stations())
    factors, own = Factors.of(tables[0], Prediction(tables[1], tables[2]), related, places)
    is_dry = _is_dry(data, data.times[rows], data.values[rows])
    return factors, _dried(raw.widened(own[cells]), is_dry, data.values.min())


def _is_dry(data: Observations, times: Array, left_out: Array | None = None) -> Array:
    """Whether all the stations, but for these values left out, have the record's lowest value."""
    lowest = data.values.min()
    first, last = (np.searchsorted(data.times, times, side) for side in ("left", "right"))
    wet = data.count_above_lowest
    wet, count = wet[last] - wet[first], last - first
    if left_out is not None:
        wet, count = wet - (left_out > lowest + data.rounding), count - 1
    return (wet == 0) & (count >= _FEWEST_DRY)


def _dried(prediction: Prediction, is_dry: Array, lowest: float) -> Prediction:
    if not is_dry.any():
        return prediction
    lagrange = None if prediction.lagrange is None else prediction.lagrange * ~is_dry
    mean, variance = np.where(is_dry, lowest, prediction.mean), prediction.variance * ~is_dry
    return replace(prediction, mean=mean, variance=variance, lagrange=lagrange)


def _loss(squares: Array, factors: Array, present: Array) -> float:
    """Of Student's t with 6 degrees of freedom, so that no single error decides."""
    return float(np.sum(np.log(factors) + 7 * np.log1p(squares / factors / 4), where=present))


def _error_correlations(among: Array) -> Array:
    """Of the leave-one-out errors at two stations, with zeros on the diagonal."""
    among = among.copy()
    diagonal(among)[...] *= 1 + 1e-9
    precision = inv(among)
    totals = precision.sum(axis=1)
    precision -= np.outer(totals, totals / totals.sum())
    scales = np.sqrt(np.abs(precision.diagonal()))
    return np.clip(precision / np.outer(scales, scales) - np.eye(len(among)), -0.99, 0.99)


def _others_squares(z: Array, present: Array, related: Array) -> Array:
    """At each cell, the sum over the other stations of (z - r own)^2 / (1 - r^2)."""
    gains = 1 / (1 - related**2) - np.eye(len(related))
    found = matmul(z**2, gains) - 2 * z * matmul(z, related * gains)
    return np.maximum(found + z**2 * matmul(present.astype(float), related**2 * gains), 0)


def _from_the_others(values: Array, places: Array, related: Array) -> Array:
    """`LocalMean` at each station without it, and without its share in its neighbours' errors."""
    reach = LocalMean.of(places, values).reach
    weights = biweight(squared_distances(places, places) / reach**2) - np.eye(len(places))
    without = np.maximum(values - related**2 * values[:, None], 0) / (1 - related**2)
    return (np.sum(weights * without, axis=1) + _PLACE_PRIOR) / (weights.sum(axis=1) + _PLACE_PRIOR)
