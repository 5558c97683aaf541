"""What the deformation algorithms share: reading a network, and validating kriging in D-space."""

from __future__ import annotations

import numpy as np

from ...core.covariance.deformation import Deformation
from ...core.data.frame import Frame
from ...core.data.series.observations import Observations
from ...core.methods.deformation.dispersions import FEWEST_COMMON_TIMES
from ...core.methods.deformation.fit import require_network
from ...core.methods.deformation.series import usable_rows
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..reading.series import SeriesData
from ..reports.deformation import NO_DEFORMATION
from ..reports.document import percent
from ..reports.variogram import describe
from ..running.run import Run

_MOST_VALIDATED_TIMES = 1000


def without_poor_series(run: Run, data: SeriesData, least: int = FEWEST_COMMON_TIMES) -> SeriesData:
    rows = usable_rows(data.observations, data.names(), run.progress, least)
    if len(rows) == 0:
        raise InputError(
            tr(
                "No station has a series of {least} times that varies. Fixed stations with "
                "repeated measurements are needed."
            ).format(least=least)
        )
    return data if len(rows) == len(data.rows) else data.take(rows)


def usable_network(run: Run, data: SeriesData) -> SeriesData:
    data = without_poor_series(run, data)
    require_network(data.observations.places, names=data.names())
    return data


def log_deformation(progress: Progress, model: Deformation, smoothing: float, frame: Frame) -> None:
    if np.isinf(smoothing):
        progress.warn(tr(NO_DEFORMATION))
    else:
        progress.info(tr("Smoothing: {length}.").format(length=frame.setting_text(smoothing)))
    progress.info(
        tr("Variogram in D-space: {model}.").format(model=describe(model.variogram, frame))
    )
    warn_of_folds(progress, model)


def warn_of_folds(progress: Progress, model: Deformation) -> None:
    if share := model.folded_share():
        progress.warn(
            tr(
                "The deformation folds over {share} of the region, where different places share "
                "one "
                "image. Map deformation shows where, as 'Folded areas'. Raise or clear the "
                "smoothing, "
                "or use three dimensions."
            ).format(share=percent(max(share, 0.001), 1))
        )


def validated_rows(data: Observations, progress: Progress) -> Array:
    """All observations or, in a long or large record, those of a seeded sample of the times."""
    most = int(np.clip(1e9 / len(data.places) ** 3, 30, _MOST_VALIDATED_TIMES))
    rows = np.flatnonzero(np.isin(data.times, data.steps[seeded_subset(len(data.steps), most)]))
    if len(rows) < len(data):
        progress.info(
            tr("Cross-validation uses a sample of {count} observations.").format(count=len(rows))
        )
    return rows
