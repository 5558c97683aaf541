"""The errors at an area's nodes, time by time, for series in which some records are limits.

On a wet day every gauge is exact, and the errors between them soon average out. On a dry day the
gauges say only that the whole field is low, and its errors go together. As in the simulation of
series, the error is that of kriging from the stations' true values, plus their own errors times
their weights.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..data.series.observations import Observations
from ..runtime.arrays import Array, diagonal
from ..runtime.linalg import cholesky, matmul, solve
from ..simulation.spatial_errors import SpatialErrors
from .statistics import Batch, NodeErrors


def errors_by_time(
    batch: Batch, draws: SpatialErrors, data: Observations, times: Array
) -> Iterator[NodeErrors]:
    """Yield the errors at each time. The `draws` are those of kriging from true values."""
    errors = draws.covariance
    placed, kriging = errors.placed(batch.sites), errors.kriging
    system: Any = kriging.system
    weights = system.interpolator(np.eye(len(system.table)))(*kriging.targets(placed))
    own, variances = draws.smooth(placed).T, errors.variances(batch.sites)
    among = kriging.variogram.among(system.table.points) + errors.shared_variance
    diagonal(among)[...] *= 1 + 1e-9
    normal = np.random.default_rng(0).normal(size=(len(own), len(among)))
    for time in times:
        rows = data.rows_at(time)
        noise = np.asarray(errors.row_errors)[rows]
        lacking = np.setdiff1d(np.arange(len(among)), data.place[rows[noise == 0]])
        cross = among[np.ix_(data.place[rows], lacking)]
        known = among[np.ix_(data.place[rows], data.place[rows])] + np.diag(noise)
        left = among[np.ix_(lacking, lacking)] - matmul(cross.T, solve(known, cross))
        diagonal(left)[...] += 1e-7 * among[0, 0]
        shares = matmul(weights[:, lacking], cholesky(left))
        deviations = np.sqrt(np.maximum(variances + np.sum(shares**2, axis=1), 1e-300))
        smooth = (own + matmul(normal[:, lacking], shares.T)) / deviations
        yield NodeErrors(batch, smooth, np.minimum(draws.fine_variance**0.5 / deviations, 1))
