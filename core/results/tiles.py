"""Map a fitted model tile by tile, on threads or on any executor."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..data.frame import Frame
from ..data.grid import Tile
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..runtime.arrays import Array, chunks
from ..runtime.parallel import run_jobs
from ..runtime.progress import SILENT, Progress
from ..runtime.text import later
from .predictor import Predictor
from .summary import Summary

NO_COVARIATE = later("{count} values were left empty, because a covariate is missing there.")
NO_POSITION = later("{count} values were left empty, because the data's CRS does not reach there.")
OVERFLOW = later("{count} values are too large for a raster, and were left empty.")
LIFTED = later(
    "In {count} cells the estimate is over ten times both the median and the lowest limit. A high "
    "value is possible there, but not likely, so do not read them as hot spots. To see what was "
    "found, map the median or the probability of exceeding."
)
# A lognormal mean so many times its median is no typical value: six outcomes in seven are lower.
_LIFT = 10
# One quantity of one tile then takes 32 MB while it is computed.
_MOST_TILE_VALUES = 2**22


@dataclass(frozen=True, eq=False)
class TileJob:
    """One independent, picklable piece of a map. `covariates` has a row per cell `inside`."""

    tile: Tile
    inside: Array | None = None
    covariates: Array | None = None


@dataclass(frozen=True, eq=False)
class TileResult:
    """Float32 arrays of shape (bands, rows, columns) by quantity, NaN where there is no value."""

    tile: Tile
    layers: dict[str, Array]
    events: Counter[str]


@dataclass(frozen=True, eq=False)
class Surface:
    """A model, and which of `Summary`'s quantities to map. `bands` is its number of time steps.

    `band_counts` gives the bands of any quantity that has another number of them.
    """

    model: Predictor
    quantities: tuple[str, ...] = ("pred", "stderr")
    summary: Summary = field(default_factory=Summary)
    frame: Frame = field(default_factory=Frame)
    bands: int = 1
    band_counts: Mapping[str, int] = field(default_factory=dict)

    @property
    def tile_side(self) -> int:
        """A power of two that keeps a tile brief and small."""
        cells = min(self.model.batch_size, _MOST_TILE_VALUES // self.bands)
        return int(np.clip(2 ** (int(cells).bit_length() - 1 >> 1), 16, 256))


def evaluate_tile(surface: Surface, job: TileJob) -> TileResult:
    """Predict one tile's cells, and count those left empty."""
    xy = job.tile.centres()
    cells = np.arange(len(xy)) if job.inside is None else np.flatnonzero(job.inside)
    coords = surface.frame.project(xy[cells], job.tile.grid.crs)
    covariates = np.empty((0, 0)) if job.covariates is None else job.covariates
    sites = Sites(coords, covariates, kind="cell")
    usable, placed = sites.usable(), np.isfinite(coords).all(axis=1)
    missing = {NO_POSITION: ~placed, NO_COVARIATE: placed & ~usable}
    events = Counter(
        {message: int(where.sum()) * surface.bands for message, where in missing.items()}
    )
    if sites.has_steps:
        is_missing = np.isnan(sites.covariates[usable]).any(axis=1)
        # The map of a period lacks a value if any of its times does.
        is_whole = is_missing.shape[1] == surface.bands
        events[NO_COVARIATE] += int(np.sum(is_missing if is_whole else is_missing.any(axis=1)))
    layers = {
        name: np.full((surface.band_counts.get(name, surface.bands), len(xy)), np.nan, np.float32)
        for name in surface.quantities
    }
    if usable.any():
        needs_variance = surface.summary.needs_variance(surface.quantities)
        predict = surface.model.predict if needs_variance else surface.model.predict_mean
        prediction = predict(sites.take(usable))
        events.update(prediction.events)
        for name, values in surface.summary.of(prediction, surface.quantities).items():
            if name == "pred":
                events[LIFTED] += count_lifted(values, prediction, surface.summary)
            too_large = np.abs(values) > 3e38
            events[OVERFLOW] += int(too_large.sum())
            layers[name][:, cells[usable]] = np.where(too_large, np.nan, values)
    shaped = {name: values.reshape(-1, *job.tile.shape) for name, values in layers.items()}
    return TileResult(job.tile, shaped, events)


def count_lifted(estimates: Array, prediction: Prediction, summary: Summary) -> int:
    """Count the estimates that uncertainty alone lifts far above the median and the limits."""
    if np.isinf(summary.highest):
        return 0
    floor = summary.transform.floor
    lowest = max(summary.seen[0], floor.limit if floor else -np.inf)
    return int(np.sum(estimates > _LIFT * np.maximum(summary.quantile(prediction, 0.5), lowest)))


def evaluate_tiles(
    surface: Any,
    jobs: Iterable[TileJob],
    count: int,
    progress: Progress = SILENT,
    executor: Executor | None = None,
) -> Iterator[TileResult]:
    """Results in the jobs' order. `surface` may be the executor's handle to a `Surface`."""
    ahead = None if executor is None else 256
    work = ((surface, job) for job in jobs)
    return run_jobs(evaluate_tile, work, count, progress, executor, ahead)


def time_batches(
    model: Any, times: Array | None, progress: Progress
) -> Iterator[tuple[slice, Predictor, Progress]]:
    """Yield a few steps of a series at once, whose systems then serve every tile."""
    if times is None:
        yield slice(0, 1), model, progress
        return
    for steps, stage in progress.stages(chunks(len(times), model.steps_per_batch)):
        yield steps, model.at_times(times[steps], stage.part(0, 0.3)), stage.part(0.3, 1)
