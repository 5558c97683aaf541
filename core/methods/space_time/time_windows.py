"""Which times of a station network make up the table that serves a run of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...data.series.observations import Observations
from ...runtime.arrays import Array
from .periods import PeriodSearch

# A table costs the cube of its times and of its empty cells. Within these, it is solved whole.
_MOST_WHOLE_STEPS, _MOST_WHOLE_EMPTY = 400, 1000
# Times in a window. With fewer than the first, it would reach little further than a period does.
_FEWEST_STEPS, _USUAL_STEPS, _MOST_STEPS = 12, 32, 160
# A window grows beyond the usual while its empty cells are few, and shrinks if they are too many.
_FEW_EMPTY, _MOST_EMPTY = 600, 2400
# In an emptier table, the empty cells' system is over twice the size of the observations' own.
_LEAST_FILLED = 0.3


@dataclass(frozen=True, eq=False)
class TimeWindows:
    """Each window serves `served` consecutive steps, and has about twice as many."""

    search: PeriodSearch
    served: int

    @classmethod
    def of(cls, search: PeriodSearch) -> TimeWindows | None:
        """Choose the windows, or return None if the table has too many empty cells to be quick."""
        data: Observations = search.data
        steps, cells = len(data.steps), len(data.steps) * len(data.places)
        empty = cells - len(data)
        if steps <= _MOST_WHOLE_STEPS and empty <= _MOST_WHOLE_EMPTY:
            return cls(search, steps)
        each = max(empty / steps, 1e-9)
        size = min(np.clip(_USUAL_STEPS * each, _FEW_EMPTY, _MOST_EMPTY) / each, _MOST_STEPS)
        if size < min(_FEWEST_STEPS, steps) or len(data) < _LEAST_FILLED * cells:
            return None
        return cls(search, steps if size >= steps else int(size / 2))

    @property
    def is_whole(self) -> bool:
        """Whether one window holds the whole record."""
        return self.served == len(self.search.data.steps)

    def serving(self, times: Array) -> Array:
        """Return the number of the window that serves each time."""
        steps = self.search.data.steps
        return np.searchsorted((steps[1:] + steps[:-1]) / 2, times) // self.served

    def steps(self, window: int) -> Array:
        """Return the steps that a window holds.

        They are those that it serves with a margin, some at ever larger distances, and the ends of
        stations' long gaps.
        """
        count, margin = len(self.search.data.steps), max(3, self.served // 4)
        first, last = window * self.served - margin, (window + 1) * self.served + margin - 1
        further = np.geomspace(2, max(2, count), margin).round().astype(int)
        chosen = np.concatenate([first - further, np.arange(first, last + 1), last + further])
        chosen = np.unique(chosen.clip(0, count - 1))
        ends = self.search.ends_of_gaps(max(first, 0), min(last, count - 1), margin)
        return np.union1d(chosen, ends[~np.isin(ends, chosen)][: self.served])
