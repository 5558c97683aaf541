"""Judge a transform of samples with depths by its likelihood."""

from __future__ import annotations

import numpy as np

from ..data.depth.boreholes import require_profiles
from ..data.samples import Samples
from ..fitting.depth import DepthLikelihood
from ..kriging.depth_curve import DepthDrift
from ..kriging.drift import Trend
from ..results.transforms import Transform
from ..runtime.arrays import Array
from ..runtime.progress import Progress

# These sizes keep the trial of each transform to a few tenths of a second.
_MOST_TRIED, _BLOCK = 900, 180


def depth_evidence(
    measured: Samples, degree: int, progress: Progress, transform: Transform
) -> tuple[float, Array]:
    """Return the log-likelihood of the values in their own units. No row's part is told apart."""
    require_profiles(measured)
    samples = transform.samples(measured)
    table = DepthDrift.of(Trend(degree), samples).table(samples)
    likelihood = DepthLikelihood(table, _MOST_TRIED, _BLOCK)
    rows = likelihood.rows[samples.sides[likelihood.rows] == 0]
    slopes = float(transform.log_slopes(measured.values[rows]).sum())
    return likelihood.trial(progress) + slopes, np.empty(0)
