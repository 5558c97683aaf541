"""Which way the mapped surface falls, and how steeply. For water levels, that is the flow."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..barriers.space import BarrierSpace
from ..data.samples import Sites
from ..runtime.arrays import Array

#: A place, and its neighbours to the east, the west, the north and the south.
STENCIL = np.array([[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1]])


def downhill(
    sites: Sequence[Sites], values: Array, barriers: BarrierSpace | None
) -> tuple[Array, Array]:
    """Return the azimuth of the steepest descent, in degrees, and the fall per unit of length.

    The five `sites` are m places moved by each row of `STENCIL`, and `values` (5, ..., m) are the
    estimates there. A neighbour behind a barrier is left out, so a step there is no slope.
    """
    here, rises, runs = sites[0].coords, [], []
    for near, value in zip(sites[1:], values[1:]):
        is_used = np.isfinite(value)
        if barriers:
            is_used = is_used & barriers.are_joined(here, near.coords)
        rises.append(np.where(is_used, value - values[0], 0))
        runs.append(np.where(is_used, np.linalg.norm(near.coords - here, axis=1), 0))
    with np.errstate(invalid="ignore"):
        east, north = ((rises[n + 1] - rises[n]) / (runs[n] + runs[n + 1]) for n in (0, 2))
    return np.degrees(np.arctan2(east, north)) % 360, np.hypot(east, north)
