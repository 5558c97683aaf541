"""Values that tie at the lowest or the highest: dry days, clean ground, absence and presence."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..data.samples import Samples
from ..runtime.arrays import Array

# A smaller share of ties leaves the 95% interval of a typical place as it is.
_LEAST_SHARE = 0.05
# Rounding makes ties too. So away from a bound, they must be this many times as common as those of
# the few next values.
_PILED, _NEXT = 3, 3
# A share of the gap to the next value that parts a limit from its tie, and moves no result.
_JUST_BEYOND = 0.001


class Tie(NamedTuple):
    """Whatever lies beyond the `limit` is recorded as this `value`."""

    value: float
    limit: float


def ties_of(samples: Samples, bounds: tuple[float, float]) -> tuple[Tie | None, Tie | None]:
    """Return the floor and the ceiling that many values share. Two values alone are both."""
    if (values := samples.values[samples.sides == 0]).size == 0:
        return None, None
    distinct, counts = np.unique(values, return_counts=True)
    if len(distinct) == 2 and samples.censoring is None:
        limit = float(distinct.mean())
        return Tie(float(distinct[0]), limit), Tie(float(distinct[1]), limit)

    def at_end(step: int, bound: float) -> Tie | None:
        ordered, often = distinct[::step], counts[::step]
        if len(ordered) < 2 or np.any(step * samples.values < step * ordered[0]):
            return None
        value, is_bound = float(ordered[0]), ordered[0] in (0, bound)
        usual = 1 if is_bound else _PILED * often[1 : 1 + _NEXT].mean()
        if not (often[0] > usual and often[0] >= _LEAST_SHARE * len(samples)):
            return None
        gaps = np.diff(ordered[: 3 + _NEXT])
        is_continuous = len(gaps) > 1 and often[1] == 1 and gaps[0] / gaps[1:].mean() < _PILED
        # Where the other values go right up to it, as to a detection limit, it is its own limit.
        if is_continuous and not is_bound:
            return Tie(value, value + _JUST_BEYOND * float(gaps[0]))
        return tie_at(value, ordered)

    return at_end(1, bounds[0]), at_end(-1, bounds[1])


def tie_at(value: float, values: Array) -> Tie:
    """Return the tie of an extreme value. Its limit is where rounding to the next value begins."""
    gaps = np.unique(np.abs(values - value))[:3]
    side = np.sign(values.mean() - value)
    return Tie(value, value + side * float(gaps[1] - np.diff(gaps).min() / 2))
