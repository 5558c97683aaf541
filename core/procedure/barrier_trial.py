"""The trial of how much barriers hinder: by the likelihood of the values at each strength."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..barriers.placing import STRENGTHS, lifted
from ..barriers.space import BarrierSpace
from ..data.samples import Samples
from ..data.series.observations import Observations, merge_repeated
from ..fitting.specification import StructureSpec, VariogramSpec
from ..fitting.variogram import fit_variogram
from ..kriging.depth_curve import borehole_means
from ..kriging.drift import Trend
from ..results.transforms import Transform
from ..runtime.arrays import seeded_subset
from ..runtime.progress import Progress
from .transform_trial import choose_transform

#: Each strength, and the log-likelihood of the values with it.
Evidence = tuple[tuple[float, float], ...]
# The exact likelihood of so many points takes a few milliseconds.
_MOST_TRIED = 400
# Strong barriers differ little in likelihood, so a rough trial's fit would not tell them apart.
_EXPONENTIAL = VariogramSpec((StructureSpec("exponential"),), anisotropy="never")


def strength_evidence(
    samples: Samples, space: BarrierSpace, degree: int, progress: Progress
) -> Evidence:
    """Fit an exponential variogram at each strength. Moving sensors are judged without times."""
    samples = borehole_means(samples) if samples.has_depths else samples
    is_network = samples.has_times and Observations.of(samples).has_fixed_stations
    samples, found = samples if is_network else _informative(samples, space), []
    for strength, stage in progress.stages(STRENGTHS):
        moved = lifted(samples, replace(space, strength=strength))
        if is_network:
            # With one candidate, that trial is the likelihood of some times, each on its own.
            merit = choose_transform(moved, {Transform(): 0.0}, degree, stage).evidence[0]
        else:
            merit = -fit_variogram(moved, _EXPONENTIAL, Trend(degree), stage).candidates[0].loss
        found.append((strength, float(merit)))
    return tuple(found)


def _informative(samples: Samples, space: BarrierSpace) -> Samples:
    """Return the samples nearest to the barriers, which show a step, and as many from anywhere."""
    if samples.has_times:
        samples = merge_repeated(Observations.of(samples).samples())[0]
    if len(samples) <= _MOST_TRIED:
        return samples
    shore = space.mesh.points[space.mesh.sides[space.mesh.shore]].mean(axis=1)
    gaps = cKDTree(space.working_coords(shore)).query(samples.coords)[0]
    near = np.argsort(gaps, kind="stable")[: _MOST_TRIED // 2]
    return samples.take(np.union1d(near, seeded_subset(len(samples), _MOST_TRIED // 2)))
