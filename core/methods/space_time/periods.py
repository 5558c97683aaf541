"""Which observations of a station network make up the system for one time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...data.series.observations import Observations
from ...runtime.arrays import Array

# A period is its own time and three on each side, which screen most of what lies further off.
_STEPS = 7
# In observations. A small network can afford more times, but the cost grows with the size cubed.
_SMALLEST, _LARGEST = 150, 3200
# Even a small period may take so many further observations from the ends of long gaps.
_BRIDGING = 400
# Which of a station's records beyond a gap are taken. They thin out, as close ones are alike.
_RANKS = np.array([0, 1, 2, 4, 7, 11, 16, 23, 32, 45, 64, 90])


@dataclass(frozen=True, eq=False)
class PeriodSearch:
    """Finds the period around a time, which holds about `size` observations.

    `order` sorts the rows by place and then time, and `keys` is place x n + row in that order.
    With `bridges_gaps`, a period also takes times at which its absent stations have records.
    """

    data: Observations
    size: int
    order: Array
    keys: Array
    bridges_gaps: bool = True

    @classmethod
    def of(cls, data: Observations, bridges_gaps: bool = True) -> PeriodSearch:
        """Index the observations for periods of about seven times of all the stations."""
        order = np.argsort(data.place, kind="stable")
        size = int(np.clip(_STEPS * len(data.places), _SMALLEST, _LARGEST))
        return cls(data, size, order, _keys(data, data.place[order], order), bridges_gaps)

    def rows_near(self, time: float) -> Array:
        """Return the rows of the nearest times, and the nearest rows of absent stations."""
        data, size = self.data, self.size
        middle = int(np.searchsorted(data.times, time))
        rows = np.arange(max(0, middle - 2 * size), min(len(data), middle + 2 * size))
        delays = np.abs(data.times[rows] - time)
        if len(rows) > size:
            rows = rows[(delays < np.partition(delays, size)[size]) | (delays == delays.min())]
        at_other_times = data.place[rows[data.times[rows] != time]]
        lacking = np.setdiff1d(np.arange(len(data.places)), at_other_times)
        found = [rows, self._bracketing(lacking, time)]
        if self.bridges_gaps and len(lacking):
            first, last = np.searchsorted(data.steps, data.times[rows[[0, -1]]])
            room = min(max(size, _BRIDGING), _LARGEST - size) * len(data.steps) // len(data)
            ends = self.ends_of_gaps(first, last, last - first + 1)[:room]
            found += map(data.rows_at, data.steps[ends])
        return np.unique(np.concatenate(found))

    def ends_of_gaps(self, first: int, last: int, margin: int) -> Array:
        """Return steps before `first` and after `last` at which absent stations have records.

        A station is absent on a side if it has no record in the `margin` of steps at that end. Its
        records beyond are taken at ever larger intervals, and every station's nearest come first.
        """
        data, places = self.data, np.arange(len(self.data.places))[:, None]
        found = []
        for edge, inner, sign in ((first, first + margin - 1, -1), (last, last - margin + 1, 1)):
            side: Any = "right" if sign < 0 else "left"
            row = np.searchsorted(data.times, data.steps[np.clip(inner, first, last)], side)
            start = np.searchsorted(self.keys, _keys(data, places, row)) - (sign < 0)
            rows = self.order[np.clip(start + sign * _RANKS, 0, len(data) - 1)]
            steps = np.searchsorted(data.steps, data.times[rows])
            is_beyond = (data.place[rows] == places) & (sign * (steps - edge) > 0)
            found.append(np.where(is_beyond & is_beyond[:, :1], steps, -1))
        ranked = np.vstack(found).T.ravel()
        ranked = ranked[np.sort(np.unique(ranked, return_index=True)[1])]
        return ranked[ranked >= 0]

    def _bracketing(self, places: Array, time: float) -> Array:
        """Return each place's rows just before and after a time, which show its lasting effect."""
        data = self.data
        sides = (np.searchsorted(data.times, time, side) for side in ("left", "right"))
        before, after = (np.searchsorted(self.keys, _keys(data, places, row)) for row in sides)
        rows = self.order[np.clip(np.concatenate([before - 1, after]), 0, len(data) - 1)]
        return rows[data.place[rows] == np.tile(places, 2)]


def _keys(data: Observations, places: Array, rows: Array | np.integer) -> Array:
    """Return place x n + row in 64 bits. NumPy 1.x on Windows would use 32, which can overflow."""
    return places.astype(np.int64) * len(data) + rows
