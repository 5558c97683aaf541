"""What can be said of means when some of the values are only limits."""

from __future__ import annotations

import numpy as np

from ..data.samples import ABOVE, BELOW, EXACT, Samples
from ..data.series.observations import Observations
from ..runtime.arrays import Array, group_means


def value_bounds(samples: Samples) -> tuple[Array, Array]:
    """Return the least and the most that each value can be.

    A non-detect lies above zero, unless some value is negative.

    >>> low, high = value_bounds(Samples(np.eye(3), [1, 4, 9], censoring=[-1, 0, 1]))
    >>> low.tolist(), high.tolist()
    ([0.0, 4.0, 9.0], [1.0, 4.0, inf])
    """
    values, sides = samples.values, samples.sides
    floor = 0.0 if values.min() >= 0 else -np.inf
    return np.where(sides == BELOW, floor, values), np.where(sides == ABOVE, np.inf, values)


def place_means(data: Observations) -> Samples:
    """Return each place's mean, with limits as numbers. A place of only limits is censored."""
    sides = None
    if data.censoring is not None:
        share = group_means(data.place, data.censoring.astype(float))
        sides = np.where(np.isclose(np.abs(share), 1, rtol=1e-9), np.sign(share), EXACT)
    return Samples(data.places, group_means(data.place, data.values), censoring=sides)
