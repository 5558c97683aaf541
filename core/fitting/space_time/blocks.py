"""The blocks of nearby observations on which a space-time model's likelihood is evaluated."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...covariance.space_time import SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...data.series.observations import Observations
from ...kriging.marginal import CensoredNormal
from ...runtime.arrays import Array, diagonal, distinct
from ..censored import CensoredLikelihood
from ..likelihood import Blocks, RestrictedLikelihood

# A block must span several stations and times, but its cost grows with the cube of its size.
_BLOCK = 120
# The search evaluates every block dozens of times, so their number is bounded for any record.
# A block with limits costs several times as much.
_MOST_BLOCKS, _MOST_CENSORED_BLOCKS = 96, 48
# Blocks come wide in space and brief, or narrow and long, so that both marginals are seen whole.
_ELONGATIONS = (4.0, 1.0, 0.15)
# A search of many blocks begins on one in so many, which takes each of those kinds in turn.
_THINNING = 7
# Rows are sorted by time, so a block's members are sought only so far on each side of its seed.
_SEARCHED_ROWS = 30_000


def block_likelihood(
    data: Observations, start: SpaceTimeVariogram
) -> RestrictedLikelihood | CensoredLikelihood:
    """Return the likelihood of a model of the error-free field, as a product over blocks.

    Each block has its own mean, as each kriging system has.
    """
    points = SpaceTimeCovariance.of(start, data).points(data.places[data.place], data.times)
    most = _MOST_BLOCKS if data.censoring is None else _MOST_CENSORED_BLOCKS
    count = min(most, 3 * -(-len(data) // _BLOCK))
    shift = np.random.default_rng(0).random(count)
    seeds = ((np.arange(count) + shift) * len(data) / count).astype(int)
    rows = np.array([_block(points, seed, _ELONGATIONS[i % 3]) for i, seed in enumerate(seeds)])
    if data.censoring is not None:
        marginal = CensoredNormal.of(data.values, data.censoring)
        return CensoredLikelihood((_blocks(data, rows),), marginal)
    thinned = (_blocks(data, rows[::_THINNING]),) if count > _MOST_BLOCKS / 2 else ()
    return RestrictedLikelihood((_blocks(data, rows),), False, thinned)


def _blocks(data: Observations, rows: Array) -> Blocks:
    """Take these (b, k) rows. The model is evaluated once for each distinct pair of lags."""
    space, time, entries = _distinct_lags(data, rows)

    def at_lags(model: SpaceTimeVariogram) -> Array:
        return model.ceiling(space.max(), time.max()) - model(space, time)

    def among(model: SpaceTimeVariogram) -> Array:
        found = at_lags(model).take(entries)
        if data.errors is not None:
            diagonal(found)[...] += data.errors[rows]
        return found

    def with_changes(model: Any, nudged: Any, parts: list[slice]) -> Iterator[Array]:
        tables = np.array([at_lags(each) for each in (model, *nudged)])
        tables[1:] -= tables[0]
        for part in parts:
            found = tables.take(entries[part], axis=1)
            if data.errors is not None:
                diagonal(found[0])[...] += data.errors[rows[part]]
            yield found

    values, sides = data.values[rows], None if data.censoring is None else data.censoring[rows]
    if sides is None:
        values = values - values.mean(axis=1, keepdims=True)
    return Blocks(among, np.stack([values, np.ones(rows.shape)], axis=-1), 0, sides, with_changes)


def _distinct_lags(data: Observations, rows: Array) -> tuple[Array, Array, Array]:
    """Return the distinct pairs of lags within (b, k) rows, and which one each two rows have."""
    places, times = data.place[rows].astype(np.int64), data.times[rows]
    first, second = np.tril_indices(rows.shape[1])
    ends = [pick(places[:, first], places[:, second]) for pick in (np.minimum, np.maximum)]
    delays = np.abs(times[:, first] - times[:, second])
    time = np.unique(delays)
    keys = (ends[0] * len(data.places) + ends[1]) * len(time) + np.searchsorted(time, delays)
    pairs, found = distinct(keys.ravel())
    here, there = np.divmod(pairs // len(time), len(data.places))
    entries = np.empty((*rows.shape, rows.shape[1]), np.intp)
    entries[:, first, second] = entries[:, second, first] = found.reshape(len(rows), -1)
    space = np.linalg.norm(data.places[here] - data.places[there], axis=1)
    return space, time[pairs % len(time)], entries


def _block(points: Array, seed: int, elongation: float) -> Array:
    first = max(0, seed - _SEARCHED_ROWS)
    offsets = points[first : seed + _SEARCHED_ROWS] - points[seed]
    offsets[:, -1] *= elongation
    squared, last = np.einsum("nd,nd->n", offsets, offsets), min(_BLOCK, len(offsets)) - 1
    near = np.flatnonzero(squared <= np.partition(squared, last)[last])
    return first + np.sort(near[np.argsort(squared[near], kind="stable")[:_BLOCK]])
