"""Whether a column of numbers behaves like time."""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from .observations import Observations


def acts_as_time(data: Observations, rows: Array, count: int, is_label: bool = False) -> bool:
    """True for the steps of a network, a log in order, or a track; false for a measurement.

    `rows` are the observations' positions in the table, and `count` its length before records
    with the same place and time were merged. An id or a coordinate, `is_label`, is in order by
    its nature, which then proves nothing.
    """
    places, steps = len(data.places), len(data.steps)
    filled = len(data) / (places * steps)
    # Replicates fill the table of places by steps. A rounded measurement repeats at random.
    if len(data) < 0.7 * count and filled < 0.8:
        return False
    if len(data) >= 2 * max(places, steps) and filled >= 0.25:
        return True
    return not is_label and (_is_logged_in_order(data, rows) or data.follows_a_track)


def _is_logged_in_order(data: Observations, rows: Array) -> bool:
    order = np.lexsort((rows, data.station))
    is_pair = np.diff(data.station[order]) == 0
    changes = (
        np.diff(data.times[order])[is_pair]
        if is_pair.any()
        else np.diff(data.times[rows.argsort()])
    )
    return bool(max(np.mean(changes >= 0), np.mean(changes <= 0)) > 0.9) if len(changes) else True
