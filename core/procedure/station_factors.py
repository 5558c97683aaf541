"""Calibration factors from the held-out errors of a table of times by stations."""

from __future__ import annotations

import numpy as np

from ..data.prediction import Prediction
from ..data.series.observations import Observations
from ..results.model import Model
from ..runtime.arrays import Array, squared_distances
from ..runtime.linalg import matmul
from .factors import (
    LARGEST_SQUARE,
    PLACE_PRIOR,
    Factors,
    LevelMean,
    LocalMean,
    biweight,
    error_correlations,
    standardised,
    student_allowance,
)

# In errors: from a factor that follows each time, to one that does not vary.
_TIME_PRIORS = np.geomspace(0.1, 1000, 9)
# In errors. A station with a week of records is held halfway to a factor of 1.
_STATION_PRIOR = 8.0
# A time whose errors are below this share of the usual, as on a dry day, tells of no station.
_CALM = 0.05
# No factor can be told from chance with fewer errors.
_FEWEST_ERRORS = 10
# The errors' correlations need the inverse of a matrix of all the stations.
_MOST_STATIONS = 3000


def suits_stations(data: Observations) -> bool:
    """Return whether these are records of more than three fixed stations, and not of too many."""
    are_fixed = data.has_fixed_stations or data.is_full_table
    return are_fixed and 3 < len(data.places) <= _MOST_STATIONS


def station_factors(
    model: Model, steps: Array, rows: Array, raw: Prediction, is_smooth: bool
) -> tuple[Factors, Prediction] | None:
    """Return the factors from held-out predictions of these rows, and the predictions calibrated.

    No error is part of its own factor. With `is_smooth`, nor is any other error of its station,
    whose factor then comes from the stations around it. The tables below are (steps, stations).
    """
    data = model.observations
    zscores = standardised(data, rows, raw)
    if np.isfinite(zscores).sum() < _FEWEST_ERRORS:
        return None
    cells = np.searchsorted(steps, data.times[rows]), data.place[rows]
    tables = np.full((3, len(steps), len(data.places)), np.nan)
    tables[(slice(None), *cells)] = np.where(
        np.isfinite(zscores), [zscores, raw.mean, raw.variance], np.nan
    )
    present, related = np.isfinite(tables[0]), error_correlations(model.among_stations())
    z, counts = np.nan_to_num(tables[0]), present.sum(axis=1, keepdims=True)

    is_limit = np.zeros(z.shape, bool)
    is_limit[cells] = data.sides[rows] != 0
    # The z-score of a limit is no error, so it has no share in another's.
    of_limits, measured = (z * is_limit) ** 2, z * ~is_limit
    others = np.sum(measured**2, axis=1, keepdims=True) + 0 * z
    others[~is_limit] = _others_squares(measured, present & ~is_limit, related)[~is_limit]
    others += of_limits.sum(axis=1, keepdims=True) - of_limits
    prior = min(
        _TIME_PRIORS, key=lambda p: _loss(z**2, (others + p) / (counts - present + p), present)
    )
    by_time = (np.sum(z**2, axis=1) + prior) / (counts[:, 0] + prior)
    time_without = (others + prior) / (counts - present + prior)

    tells = present & (by_time[:, None] > _CALM * np.median(by_time))
    squares = np.minimum(z**2 / time_without, LARGEST_SQUARE) * tells
    sums, weights = squares.sum(axis=0), tells.sum(axis=0)
    nearby = LocalMean.of(data.places, (sums + _STATION_PRIOR) / (weights + _STATION_PRIOR))
    if is_smooth:
        station_without = np.broadcast_to(_from_the_others(nearby, related), z.shape)
    else:
        station_without = (sums - squares + _STATION_PRIOR) / (weights - tells + _STATION_PRIOR)

    left = np.minimum(squares / station_without, LARGEST_SQUARE)
    by_level = LevelMean.of(tables[1][tells], left[tells])
    level_without = by_level.mean(np.nan_to_num(tables[1]), np.array([left, tells]))

    allowance = student_allowance(float(np.median(counts)) + prior + 2)
    logs = np.nansum(np.log(tables[2] + 1e-300), axis=0) / np.maximum(present.sum(axis=0), 1)
    factors = Factors(
        nearby, by_level, allowance, None, steps, by_time, usual_step(data), np.exp(logs)
    )
    return factors, raw.widened((allowance * time_without * station_without * level_without)[cells])


def usual_step(data: Observations) -> float:
    """Return the median time between two steps, or one unit if there is only one."""
    return float(np.median(np.diff(data.steps))) if len(data.steps) > 1 else 1.0


def _loss(squares: Array, factors: Array, present: Array) -> float:
    """Return the loss under Student's t with 6 degrees of freedom: no single error decides."""
    return float(np.sum(np.log(factors) + 7 * np.log1p(squares / factors / 4), where=present))


def _others_squares(z: Array, present: Array, related: Array) -> Array:
    """Return for each cell the sum over the other stations of (z - r own)^2 / (1 - r^2)."""
    gains = 1 / (1 - related**2) - np.eye(len(related))
    found = matmul(z**2, gains) - 2 * z * matmul(z, related * gains)
    return np.maximum(found + z**2 * matmul(present.astype(float), related**2 * gains), 0)


def _from_the_others(nearby: LocalMean, related: Array) -> Array:
    """Return the mean at each station without it, or its share in its neighbours' errors."""
    places, values = nearby.places, nearby.values
    weights = biweight(squared_distances(places, places) / nearby.reach**2) - np.eye(len(places))
    without = np.maximum(values - related**2 * values[:, None], 0) / (1 - related**2)
    return (np.sum(weights * without, axis=1) + PLACE_PRIOR) / (weights.sum(axis=1) + PLACE_PRIOR)
