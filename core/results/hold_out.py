"""Cross-validation of any method, with or without time."""

from __future__ import annotations

from functools import partial
from typing import Callable

import numpy as np

from ..data.prediction import Prediction
from ..data.samples import Samples, Sites
from ..data.series.observations import Observations
from ..runtime.arrays import Array, compact_labels
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .model import Method, Predictor, predict_many

#: Fits to some observations, and predicts at sites.
FitAndPredict = Callable[[Observations, Sites, Progress], Prediction]


def random_folds(count: int, folds: int) -> Array:
    """A seeded fold number for each item.

    >>> np.bincount(random_folds(7, 3)).tolist()
    [3, 2, 2]
    """
    return np.random.default_rng(0).permutation(count) % folds


def block_folds(coords: Array, folds: int) -> Array:
    """Folds that are compact areas, to test prediction far from the data."""
    return compact_labels(coords, min(folds, len(coords)))


def hold_out(
    predict: Callable[[Array, Array, Progress], Prediction],
    folds: Array,
    rows: Array,
    progress: Progress,
) -> Prediction:
    """Predict `rows`, a fold at a time. `predict` gets a mask of those kept, and the rows."""
    parts = []
    for fold, stage in progress.quiet().stages(np.unique(folds[rows]).tolist()):
        scored = folds[rows] == fold
        parts.append((scored, predict(folds != fold, rows[scored], stage)))
    return Prediction.gather(len(rows), parts)


def cross_validate(
    method: Method, samples: Samples, folds: Array, progress: Progress = SILENT
) -> Prediction:
    """Predict each fold with a model fitted afresh to the other folds.

    `folds` labels the samples. The variances are those of measurements, with their errors.
    """

    def predict(kept: Array, wanted: Array, stage: Progress) -> Prediction:
        return predict_held_out(
            partial(method.fit, samples.take(kept)), samples.take(wanted), stage
        )

    found = hold_out(predict, np.asarray(folds), np.arange(len(samples)), progress)
    return found.with_noise(samples.errors)


def predict_held_out(
    fit: Callable[[Progress], Predictor], held: Samples, progress: Progress
) -> Prediction:
    """What measurements at these samples would give, by a model that `fit` makes without them."""
    try:
        model = fit(progress.part(0, 0.8))
    except InputError as error:
        raise InputError(
            tr(
                "Without its held-out points, a fold cannot be fitted. Use more folds or "
                "leave-one-out. The cause: {reason}"
            ).format(reason=error)
        ) from None
    return predict_many(model, held.as_measured, progress.part(0.8, 1))


def hold_out_series(
    fit_and_predict: FitAndPredict,
    data: Observations,
    folds: Array,
    rows: Array,
    progress: Progress,
) -> Prediction:
    """As `hold_out`, for observations with time."""

    def predict(kept: Array, wanted: Array, stage: Progress) -> Prediction:
        return fit_and_predict(data.take(kept), data.sites(wanted), stage)

    return hold_out(predict, folds, rows, progress)
