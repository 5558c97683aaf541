"""The straight-line effect of covariates that change within a station, over the whole record."""

from __future__ import annotations

import numpy as np

from ...data.samples import Samples
from ...kriging.propagation import inverse_root
from ...runtime.arrays import Array, diagonal
from ...runtime.linalg import matmul, pinv
from ...runtime.progress import Progress
from .likelihood import EffectLikelihood
from .table import BLOCK, EffectTable


def linear_slopes(samples: Samples, progress: Progress) -> tuple[Array, Array]:
    """Return the slopes by generalised least squares on some blocks, and their covariance."""
    table = EffectTable.of(samples, 0)
    blocks, drift = table.blocks(4 * BLOCK), table.drift(np.arange(table.count))
    likelihood = EffectLikelihood(table.narrowed(np.arange(0)), blocks, drift)
    background, repeats = likelihood.best(progress).background, table.repeats(blocks)
    products = np.zeros((drift.shape[1] + 1,) * 2)
    for rows in blocks:
        part = table.part(rows)
        among = part.about(background, repeats)
        values, errors = part.without_limits(among + matmul(drift[rows], drift[rows].T))
        diagonal(among)[...] += errors
        white = matmul(inverse_root(among).T, np.column_stack([values, drift[rows]]))
        products += matmul(white.T, white)
    spread, scales = pinv(products[1:, 1:]), table.unit / table.axes.spread
    return scales * (spread @ products[1:, 0]), spread * np.outer(scales, scales)
