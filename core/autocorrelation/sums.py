"""The sums that Moran's I and the space-time index need, gathered in one pass over a stack.

Moran's I links a cell to its neighbours at its own time; the space-time index links it to its
neighbours at an earlier time. So the first is the second with a time lag of zero.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, chunks
from ..runtime.parallel import run_jobs
from ..runtime.progress import Progress
from .neighbourhood import Neighbourhood
from .slabs import SlabSums
from .stack import Stack

# Small grids are grouped into jobs of about this many cells, to spread the overhead of a job.
_JOB_CELLS = 2**17


@dataclass(frozen=True, eq=False)
class Sums:
    """Sums over the values z, taken from a `centre` near their mean, and the weights w.

    `powers` (step, 5) sums z^0 to z^4. `links` (step, lag, 5) holds the sum of w z z', of
    z (row sum + column sum), and Cliff and Ord's S0, S1 and S2. `appendix` (lag,) is the sum
    over places of their squared total weight through time, which is Henebry's B.
    """

    centre: Array
    powers: Array
    links: Array
    appendix: Array


def gather_sums(
    stack: Stack,
    neighbourhood: Neighbourhood,
    lags: int,
    progress: Progress,
    time_lag: int = 0,
    own_past: bool = False,
) -> Sums:
    """Gather the sums for lags 1 to `lags`. With `own_past`, a cell is its own neighbour too."""
    steps, height, width = stack.shape
    offsets = [
        neighbourhood.offsets(lag, (height, width)) + [(0, 0)] * (own_past and lag == 1)
        for lag in range(1, lags + 1)
    ]
    # Row-standardised weights depend on the neighbours' own neighbours.
    margin = lags * (2 if neighbourhood.row_standardised else 1)
    blocks = stack.blocks(margin)
    periods = chunks(steps, _JOB_CELLS // ((blocks[0].stop + 2 * margin) * (width + 2 * margin)))
    reader = _CentredReader(stack, margin, neighbourhood.torus, time_lag)
    slab_sums = SlabSums(offsets, margin, neighbourhood.row_standardised, time_lag > 0)
    jobs = (reader.grids(rows, period) for rows in blocks for period in periods)
    results = run_jobs(slab_sums, jobs, len(blocks) * len(periods), progress)
    powers, links = np.zeros((steps, 5)), np.zeros((steps, lags, 5))
    appendix, totals = np.zeros(lags), np.zeros(1)
    for index, (own_powers, own_links, weights) in enumerate(results):
        period = periods[index % len(periods)]
        powers[period] += own_powers
        links[period] += own_links
        totals = weights if period.start == 0 else totals + weights
        if time_lag and period.stop == steps:
            appendix += np.sum(totals**2, axis=(1, 2))
    return Sums(np.nan_to_num(reader.centres), powers, links, appendix)


class _CentredReader:
    """A reader that subtracts a typical value from each step, or one from all with a time lag."""

    def __init__(self, stack: Stack, margin: int, torus: bool, time_lag: int) -> None:
        self._stack, self._margin, self._torus, self._time_lag = stack, margin, torus, time_lag
        self.centres = np.full(stack.shape[0], np.nan)
        self._kept: dict[tuple[int, int], Array] = {}

    def grids(self, rows: slice, period: slice) -> tuple[list[Array], ...]:
        """Read the grids of a period and, with a time lag, those before and after it."""
        shifts = (0, -self._time_lag, self._time_lag) if self._time_lag else (0,)
        oldest = period.start - self._time_lag
        self._kept = {
            key: grid
            for key, grid in self._kept.items()
            if key[0] == rows.start and key[1] >= oldest
        }
        return tuple(
            [self._grid(step + shift, rows) for step in range(period.start, period.stop)]
            for shift in shifts
        )

    def _grid(self, step: int, rows: slice) -> Array:
        steps, _, width = self._stack.shape
        if not 0 <= step < steps:
            return np.broadcast_to(
                np.nan, (rows.stop - rows.start + 2 * self._margin, width + 2 * self._margin)
            )
        if (rows.start, step) not in self._kept:
            grid = self._stack.padded(step, rows, self._margin, self._torus)
            if np.isnan(self.centres[step]) and (known := grid[~np.isnan(grid)]).size:
                # An actual value, so that a constant step is exactly zero.
                centre = known[np.abs(known - known.mean()).argmin()]
                self.centres[slice(None) if self._time_lag else step] = centre
            grid -= self.centres[step]
            self._kept[rows.start, step] = grid
        return self._kept[rows.start, step]
