"""Choose the windows' shape and size by leaving out the sites near some windows' centres."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...covariance.shapes import shape_name
from ...data.prediction import Prediction
from ...fitting.windows.likelihood import without_each_site
from ...results.scores import normal_crps
from ...runtime.arrays import Array, seeded_subset
from ...runtime.progress import Progress
from ...runtime.text import figure, tr
from .anchors import in_windows
from .directions import Directions
from .model import IndexedSamples
from .spreading import spread_anchors

# More windows would make the choice more certain, and trade time for that.
_MOST_WINDOWS = 40
# The share of the smallest window's sites that is scored: those with neighbours on all sides.
# Each centre stands for the second share, so that few sites are scored twice.
_SCORED_SHARE, _COVERED_SHARE = 0.5, 0.8


def choose_window(
    indexed: IndexedSamples,
    sizes: Sequence[int],
    shapes: Sequence[tuple[str, float]],
    directions: Directions | None,
    progress: Progress,
) -> tuple[int, tuple[str, float]]:
    """Return a size, and a shape with its smoothness. The shape is chosen at the first size."""
    if len(sizes) * len(shapes) == 1:
        return sizes[0], shapes[0]
    scored, search = round(_SCORED_SHARE * min(sizes)), indexed.search
    rows = spread_anchors(search, round(_COVERED_SHARE * min(sizes)), progress.part(0, 0.1))
    centres = indexed.completed.points[rows[seeded_subset(len(rows), _MOST_WINDOWS)]]
    stages = iter(progress.part(0.1, 1).split(*[sizes[0]] * len(shapes), *sizes[1:]))

    def losses(size: int, shape: tuple[str, float]) -> Array:
        judge = partial(without_each_site, shape=shape[0], smoothness=shape[1])
        found = in_windows(judge, indexed, centres, size, directions, next(stages))[1]
        errors, variances = found[:, :scored].reshape(-1, 2).T
        crps = normal_crps(errors, Prediction(0 * errors, variances))
        if np.isfinite(crps).any():
            text = tr("Window of {sites} points, {shape}: leave-one-out CRPS {crps}.")
            mean = figure(np.nanmean(crps))
            progress.info(text.format(sites=size, shape=shape_name(*shape), crps=mean))
        return crps

    by_shape = [losses(sizes[0], shape) for shape in shapes]
    best = _clear_winner(by_shape)
    size = sizes[_clear_winner([by_shape[best], *(losses(n, shapes[best]) for n in sizes[1:])])]
    if len(centres) < len(rows):
        text = tr("The window was chosen on {count} of the points.")
        progress.info(text.format(count=len(np.unique(search.nearest(centres, scored)[1]))))
    return size, shapes[best]


def _clear_winner(losses: Sequence[Array]) -> int:
    """Return 0, unless another trial beats the first by more than the gain's standard error."""
    excess = np.array(losses) - losses[0]
    excess = excess[:, np.isfinite(excess).all(axis=0)]
    if not excess.size:
        return 0
    return int(np.argmin(excess.mean(axis=1) + excess.std(axis=1) / np.sqrt(excess.shape[1])))
