"""How the steps judge samples with depths: a transform by likelihood, the rest by means."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..data.cleaning import first_rows, position_labels
from ..data.depth.boreholes import intervals_of, require_profiles
from ..data.samples import Samples
from ..fitting.depth import DepthLikelihood
from ..kriging.depth_curve import DepthCurve, DepthDrift
from ..kriging.drift import Trend
from ..kriging.marginal import with_stand_ins
from ..results.transforms import Transform
from ..runtime.arrays import Array, group_means
from ..runtime.linalg import lstsq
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


def borehole_means(samples: Samples) -> Samples:
    """Return each borehole's mean difference from the curve of the mean in depth."""
    values, depths = with_stand_ins(samples).values, intervals_of(samples)
    basis = np.column_stack([np.ones(len(depths)), DepthCurve.of(depths).basis(depths)])
    left, place = (
        values - basis @ lstsq(basis, values, rcond=None)[0],
        position_labels(samples.coords),
    )
    found = Samples(samples.coords[first_rows(place)], group_means(place, left), axes=samples.axes)
    return replace(found, covariates=group_means(place, samples.covariates))


def vary_down_boreholes(samples: Samples) -> bool:
    """Say whether some covariate differs between the samples of one borehole."""
    place = position_labels(samples.coords)
    return not np.allclose(group_means(place, samples.covariates)[place], samples.covariates)
