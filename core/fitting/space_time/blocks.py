"""The blocks of nearby observations on which a space-time model's likelihood is evaluated."""

from __future__ import annotations

import numpy as np

from ...covariance.space_time import SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...data.series.observations import Observations
from ...kriging.marginal import CensoredNormal
from ...runtime.arrays import Array, diagonal, distances
from ..censored import CensoredLikelihood
from ..likelihood import Blocks, RestrictedLikelihood

# A block must span several stations and times, but its cost grows with the cube of its size.
_BLOCK = 120
# The search evaluates every block hundreds of times, so their number is bounded for any record.
# A block with limits costs several times as much.
_MOST_BLOCKS, _MOST_CENSORED_BLOCKS = 96, 48
# Blocks come wide in space and brief, or narrow and long, so that both marginals are seen whole.
_ELONGATIONS = (4.0, 1.0, 0.15)
# Rows are sorted by time, so a block's members are sought only so far on each side of its seed.
_SEARCHED_ROWS = 30_000


def block_likelihood(
    data: Observations, start: SpaceTimeVariogram
) -> RestrictedLikelihood | CensoredLikelihood:
    """Return the likelihood of a model of the error-free field, as a product over blocks.

    Each block has its own mean, as each kriging system has. Stations repeat their lags, so the
    model is evaluated once for each distinct pair of lags.
    """
    points = SpaceTimeCovariance.of(start, data).points(data.places[data.place], data.times)
    most = _MOST_BLOCKS if data.censoring is None else _MOST_CENSORED_BLOCKS
    count = min(most, 3 * -(-len(data) // _BLOCK))
    shift = np.random.default_rng(0).random(count)
    seeds = ((np.arange(count) + shift) * len(data) / count).astype(int)
    rows = np.array([_block(points, seed, _ELONGATIONS[i % 3]) for i, seed in enumerate(seeds)])
    coords, times = data.places[data.place[rows]], data.times[rows]
    lower = np.tril(np.ones((rows.shape[1],) * 2, dtype=bool))
    lags = distances(coords, coords), np.abs(times[:, :, None] - times[:, None, :])
    (space, in_space), (time, in_time) = (
        np.unique(each[:, lower], return_inverse=True) for each in lags
    )
    pairs, found = np.unique(in_space.ravel() * len(time) + in_time.ravel(), return_inverse=True)
    space, time = space[pairs // len(time)], time[pairs % len(time)]
    entries = np.zeros(lags[0].shape, dtype=np.intp)
    entries[:, lower] = found.reshape(count, -1)

    def among(model: SpaceTimeVariogram) -> Array:
        found = (model.ceiling(space.max(), time.max()) - model(space, time)).take(entries)
        if data.errors is not None:
            diagonal(found)[...] += data.errors[rows]
        return found

    if data.censoring is not None:
        columns = np.stack([data.values[rows], np.ones(rows.shape)], axis=-1)
        marginal = CensoredNormal.of(data.values, data.censoring)
        return CensoredLikelihood((Blocks(among, columns, 0, data.censoring[rows]),), marginal)
    values = data.values[rows] - data.values[rows].mean(axis=1, keepdims=True)
    columns = np.stack([values, np.ones_like(values)], axis=-1)
    return RestrictedLikelihood((Blocks(among, columns),), shares_drift=False)


def _block(points: Array, seed: int, elongation: float) -> Array:
    first = max(0, seed - _SEARCHED_ROWS)
    offsets = points[first : seed + _SEARCHED_ROWS] - points[seed]
    offsets[:, -1] *= elongation
    return first + np.sort(np.argsort(np.sum(offsets**2, axis=1), kind="stable")[:_BLOCK])
