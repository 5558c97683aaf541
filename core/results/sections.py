"""A vertical section through a model with depth, along a line on the map."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..data.depth.boreholes import intervals_of
from ..data.samples import Samples, Sites
from ..runtime.arrays import Array, chunks, typical_spacing
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import Progress
from ..runtime.text import tr
from .model import Model
from .summary import QUANTITIES

# This is about the detail that a dock or a page can show.
_COLUMNS, _ROWS = 240, 48


@dataclass(frozen=True, eq=False)
class Section:
    """`values` has (rows, columns) arrays by quantity, at these `depths` and `distances`.

    Each is what a sample of the usual length, centred there, is expected to give. `ground` is on
    the core's axis. The `near` samples lie within `reach` of the line, at the distances `along` it.
    """

    coords: Array
    distances: Array
    depths: Array
    values: dict[str, Array]
    ground: Array
    near: Samples
    along: Array
    reach: float
    threshold: float | None

    @classmethod
    def of(
        cls,
        model: Model,
        line: Array,
        span: Array,
        sites_at: Callable[[Array], tuple[Sites, Array]],
        progress: Progress,
    ) -> Section:
        """Cut from the top to the bottom of `span`. `sites_at` gives sites, and their ground."""
        corners = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
        if not corners[-1]:
            raise InputError(tr("Click the next point of the section elsewhere on the map."))
        distances = (np.arange(_COLUMNS) + 0.5) * corners[-1] / _COLUMNS
        coords = np.column_stack([np.interp(distances, corners, each) for each in line.T])
        measured = model.measured
        top, bottom = span if np.ptp(span) else np.quantile(intervals_of(measured), [0, 1])
        depths = top + (np.arange(_ROWS) + 0.5) * (bottom - top) / _ROWS
        length = np.median(np.ptp(intervals_of(measured), axis=1))
        windows = (depths[:, None] + [-length / 2, length / 2]).clip(top, bottom)
        sites, ground = sites_at(coords)
        sites, is_open = replace(sites, slices=windows, kind="cell"), sites.usable()
        if model.barriers:
            is_open &= ~model.barriers.is_closed(coords)
        parts = [np.flatnonzero(is_open)[each] for each in chunks(int(is_open.sum()), 60)]
        values = {name: np.full((_ROWS, _COLUMNS), np.nan) for name in QUANTITIES}
        found = in_threads(lambda rows: model.predict(sites.take(rows)), parts, progress)
        for rows, prediction in zip(parts, found):
            for name, each in model.summary.of(prediction, QUANTITIES).items():
                values[name][:, rows] = np.where(depths[:, None] < ground[rows], np.nan, each)
        reach = max(typical_spacing(np.unique(measured.coords, axis=0)) / 2, corners[-1] / 50)
        gaps, along = _beside(line, corners, measured.coords)
        near = measured.take(gaps <= reach), along[gaps <= reach]
        return cls(coords, distances, depths, values, ground, *near, reach, model.summary.threshold)


def _beside(line: Array, corners: Array, points: Array) -> tuple[Array, Array]:
    """Return how far each point lies from the line, and how far along it that is."""
    gaps, along = np.full(len(points), np.inf), np.zeros(len(points))
    for start, step, before in zip(line, np.diff(line, axis=0), corners):
        shares = ((points - start) @ step / (step @ step or 1)).clip(0, 1)
        own = np.linalg.norm(points - start - shares[:, None] * step, axis=1)
        along = np.where(own < gaps, before + shares * np.linalg.norm(step), along)
        gaps = np.minimum(own, gaps)
    return gaps, along
