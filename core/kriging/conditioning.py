"""Give a tiny nugget to models whose systems would be lost in rounding error."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..covariance.variogram import Variogram
from ..runtime.arrays import Array, seeded_subset
from ..runtime.linalg import eigvalsh
from ..runtime.progress import Progress
from ..runtime.text import figure, tr
from .search import NeighbourSearch

# In sills. Below this, solving would lose ten or more of the sixteen digits.
_SMALLEST_EIGENVALUE = 1e-10
# In sills. It lifts every eigenvalue well above that limit, and changes the model very little.
_ADDED_NUGGET = 1e-7


def stabilised(model: Variogram, coords: Array, progress: Progress) -> Variogram:
    """Add a tiny nugget for the whole map if its densest neighbourhoods are ill-conditioned."""
    if model.nugget >= _ADDED_NUGGET * model.sill or len(coords) < 2:
        return model
    search = NeighbourSearch.of(coords)
    probes = coords[seeded_subset(len(coords), 5000)]
    lags, rows = search.nearest(probes, min(48, len(coords)))
    crowded = np.concatenate([np.argsort(lags[:, column])[:8] for column in (1, -1)])
    smallest = eigvalsh(model.among(coords[rows[crowded]])).min()
    if smallest >= _SMALLEST_EIGENVALUE * model.sill:
        return model
    nugget = _ADDED_NUGGET * model.sill
    progress.warn(
        tr(
            "The kriging system is ill-conditioned: the variogram is very smooth and has no "
            "nugget. It was stabilised with a nugget of {nugget}. If the map overshoots the "
            "data, use a larger nugget or a rougher shape."
        ).format(nugget=figure(nugget))
    )
    return replace(model, nugget=nugget)
