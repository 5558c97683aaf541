"""Sampling rounds: brief campaigns that each visit the places once, at whatever hour."""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ..within_groups import crossed
from .observations import Observations

# The shortest pause between rounds is so many times as long as the longest round.
_PAUSE_IN_ROUNDS = 3
# Of the visits, this share may repeat a place within a round, as a duplicate sample does.
_MOST_REPEATS = 0.1


def round_times(data: Observations) -> Array:
    """The middle time of each round, or every time of the data if they form no rounds."""
    if not data.is_network:
        return data.steps
    steps, gaps = data.steps, np.diff(data.steps)
    lengths = np.unique(gaps)
    # The longest pauses are tried first, so that a night does not end a round of several days.
    for pause in lengths[1:][lengths[1:] > _PAUSE_IN_ROUNDS * lengths[:-1]][::-1]:
        rounds = np.split(steps, np.flatnonzero(gaps >= pause) + 1)
        own = np.searchsorted([each[0] for each in rounds], data.times, "right")
        visits = crossed(data.place, own).max() + 1
        are_brief = pause > _PAUSE_IN_ROUNDS * max(map(np.ptp, rounds))
        if are_brief and visits >= (1 - _MOST_REPEATS) * len(data):
            return np.array([each[len(each) // 2] for each in rounds])
    return steps
