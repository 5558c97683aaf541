"""The covariates' nonlinear effect on classes, as basis functions that all their fields share."""

from __future__ import annotations

import numpy as np

from ...covariance.covariates import class_columns
from ...data.samples import Samples
from ...runtime.arrays import Array, seeded_subset
from ...runtime.progress import Progress
from .effect import Functions
from .table import EffectTable
from .trial import EffectTrial

# The lengths are fitted to the commonest classes, at so many samples.
_MOST_CLASSES, _MOST_ROWS = 4, 400
# A presence tells little, so few functions hold all that the samples can show.
_MOST_FUNCTIONS, _REMAINDER = 120, 0.01


def class_functions(
    samples: Samples, classes: Array, selects: bool, progress: Progress
) -> tuple[EffectTrial, Functions]:
    """Fit the structure to the classes' indicators, which is far quicker than to latent fields.

    The functions take all the covariates. Those that the trial left out have no weight.
    """
    rows, counts = seeded_subset(len(samples), _MOST_ROWS), np.bincount(classes)
    # The last class is whatever the others are not, and would count their evidence again.
    count = int(np.clip(np.count_nonzero(counts) - 1, 1, _MOST_CLASSES))
    present = classes[rows] == np.argsort(-counts, kind="stable")[:count, None]
    values = (present - present.mean(axis=1, keepdims=True)).ravel()
    some = samples.take(np.tile(rows, count))
    stacked = Samples(some.coords, values / (values.std() or 1), some.covariates)
    sources = np.unique(samples.covariate_sources(), return_inverse=True)[1]
    place = np.tile(np.arange(len(rows)), count)
    table = EffectTable(stacked, None, place, 1.0, 0, sources, class_columns(samples))
    blocks = list(np.arange(len(place)).reshape(count, -1))
    trial = EffectTrial.of(table, list(range(table.count)), selects, progress, blocks)
    structure = trial.structure.widened(trial.numbers, table.count)
    points = table.axes(samples.coords, samples.covariates)
    return trial, Functions.of(table.axes, structure, points, _MOST_FUNCTIONS, _REMAINDER)
