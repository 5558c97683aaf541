"""Maps of any fitted model on a grid, as arrays."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from importlib import import_module
from typing import Any, Callable

import numpy as np

from ..data.grid import Grid, Tile, bounds_of, padded_to_cells, round_cell_size
from ..data.samples import Sites
from ..data.series.axis import period_labels
from ..data.tables import covariates_of, polygons_of
from ..runtime.arrays import Array
from ..runtime.compat import covers
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .model import Model
from .periods import OverPeriods
from .predictor import Predictor
from .summary import Summary
from .tiles import Surface, TileJob, evaluate_tiles, time_batches

# As in the dialogs: a screen's worth of detail.
_CELLS_ACROSS = 400


class Maps(dict[str, Array]):
    """Float32 arrays by quantity: (rows, columns), or (times, rows, columns) for series.

    The first row is the northernmost. `times` are dates where the samples had dates.
    """

    def __init__(self, arrays: dict[str, Array], grid: Grid, times: Array | None) -> None:
        super().__init__(arrays)
        self.grid, self.times = grid, times

    def to_xarray(self) -> Any:
        """Return an `xarray.Dataset` with the coordinates x, y and time, and the CRS as `crs`."""
        try:
            xarray = import_module("xarray")
        except ImportError:
            raise InputError(
                tr("xarray is not installed. Install it, or use the arrays.")
            ) from None
        grid = self.grid
        coords = {} if self.times is None else {"time": self.times}
        coords["y"] = grid.north - (np.arange(grid.rows) + 0.5) * grid.cell_size
        coords["x"] = grid.west + (np.arange(grid.columns) + 0.5) * grid.cell_size
        variables = {name: (list(coords), values) for name, values in self.items()}
        return xarray.Dataset(variables, coords, {"crs": grid.crs})


def predict_grid(
    model: Predictor,
    grid: Grid | float | None = None,
    quantities: Sequence[str] = ("pred", "stderr"),
    *,
    executor: Executor | None = None,
    share: Callable[[Any], Any] | None = None,
    tile_side: int | None = None,
    progress: Progress = SILENT,
    covariates: Any = None,
    times: Any = None,
    mask: Any = None,
    period: str | None = None,
    statistic: str = "mean",
    threshold: float | None = None,
) -> Maps:
    """Map a fitted model, in the data's units.

    Parameters
    ----------
    model : Model
        What a method's `fit` returned.
    grid : Grid or float, optional
        In the samples' CRS, unless it has its own. A number is the cell size of a grid over the
        samples or the mask, laid as the dialogs lay it. By default that is chosen too.
    quantities : sequence of str
        Any of pred, stderr, lower, upper, median, width and p_exceed.
    executor, share : optional
        Any `concurrent.futures` executor, and what sends the model to its workers once and returns
        a handle, as Dask's `Client.scatter` does. By default the tiles run on threads.
    tile_side : int, optional
        In cells. The result does not depend on it.
    progress : Progress, optional
        Receives the progress and the log.
    covariates : mapping, sequence or function, optional
        A (rows, columns) array for each of the samples' covariates, by name or in order; or a
        function that gives a table of them at (m, 2) places in the grid's CRS.
    times : array, optional
        For series: dates, or numbers in the samples' unit. By default every step of the record.
    mask : array or polygons, optional
        The cells to map: (rows, columns) booleans, Shapely polygons in the grid's CRS, or a table
        with a geometry column. The other cells are NaN.
    period, statistic : str, optional
        For series: map the "mean" or the "sum" of the times in each "month", "year" or "all".
    threshold : float, optional
        For p_exceed, in the data's units.

    Returns
    -------
    Maps
        A dict of arrays by quantity, with its `grid` and `times`, and `to_xarray()`.

    Examples
    --------
    >>> from warpkrige.core import Kriging, Samples
    >>> coords = np.random.default_rng(0).uniform(0, 10, (30, 2))
    >>> model = Kriging().fit(Samples(coords, np.sin(coords[:, 0])))
    >>> predict_grid(model, Grid.covering((0, 0, 10, 5), 0.5))["pred"].shape
    (10, 20)
    """
    if not isinstance(model, Model):
        raise InputError(tr("This is not a fitted model. Call the method's `fit` first."))
    is_polygons = not (mask is None or str(getattr(mask, "dtype", "")) == "bool")
    frame, summary = model.samples.axes.frame, model.summary.asking(None, threshold)
    crs = (grid.crs if isinstance(grid, Grid) else "") or frame.crs
    shapes = polygons_of(mask, crs) if is_polygons else None
    grid = grid if isinstance(grid, Grid) else _grid_over(model, shapes, grid)
    if not (mask is None or is_polygons or np.shape(mask) == grid.shape):
        raise _wrong_shape(tr("The mask"), np.shape(mask), grid)
    mapped, times = _in_time(model, times, period, statistic, summary, progress)
    summary = mapped.summary if isinstance(mapped, OverPeriods) else summary
    grid.require_room_for(bands := 1 if times is None else len(times))

    def job(tile: Tile) -> TileJob:
        xy, inside = tile.centres(), None
        if shapes is not None:
            inside = np.any([covers(shape, xy) for shape in shapes], axis=0)
        elif mask is not None:
            inside = np.asarray(mask)[tile.rows, tile.columns].ravel()
        columns = covariates_of(_on_tile(covariates, tile, xy), model.samples.axes, len(xy))
        columns = model.with_own_covariates(Sites(xy, columns)).covariates
        return TileJob(tile, inside, columns if inside is None else columns[inside])

    maps = {name: np.empty((bands, *grid.shape), np.float32) for name in quantities}
    events = Counter[str]()
    for steps, predictor, stage in time_batches(mapped, times, progress):
        surface = Surface(predictor, tuple(quantities), summary, frame, steps.stop - steps.start)
        tiles, handle = (
            grid.tiles(tile_side or surface.tile_side),
            share(surface) if share else surface,
        )
        for result in evaluate_tiles(handle, map(job, tiles), len(tiles), stage, executor):
            events.update(result.events)
            for name, values in result.layers.items():
                maps[name][steps, result.tile.rows, result.tile.columns] = values
    progress.warn_counts(events)
    if times is None:
        return Maps({name: values[0] for name, values in maps.items()}, grid, None)
    return Maps(maps, grid, model.samples.axes.time.to_dates(times))


def _in_time(
    model: Model,
    times: Any,
    period: str | None,
    statistic: str,
    summary: Summary,
    progress: Progress,
) -> tuple[Model | OverPeriods, Array | None]:
    """Return what is mapped, and the time of each of its maps."""
    if statistic not in ("mean", "sum") or (statistic == "sum" and period is None):
        raise InputError(tr("The statistic is 'mean' or 'sum', and needs a period."))
    if not model.samples.has_times:
        if times is not None or period:
            raise model.refusal_of_times()
        return model, None
    data = model.observations
    times = data.mapped_times(times, progress)
    if period is None:
        return model, times
    times = np.unique(times)
    labels = period_labels(data.axes.time, times, period)
    data.warn_of_partial_periods(times, period, progress)
    periods = OverPeriods.of(model, times, labels, statistic == "sum", summary)
    return periods, periods.firsts


def _grid_over(model: Model, shapes: list[Any] | None, cell_size: float | None) -> Grid:
    frame = model.samples.axes.frame
    if shapes:
        bounds = bounds_of(np.reshape([each.bounds for each in shapes], (-1, 2)))
    else:
        bounds = bounds_of(frame.unproject(model.samples.coords)[:, :2])
    cell_size = cell_size or round_cell_size(bounds, _CELLS_ACROSS)
    return Grid.covering(padded_to_cells(bounds, cell_size), cell_size, frame.crs)


def _on_tile(covariates: Any, tile: Tile, xy: Array) -> Any:
    """Return the covariates of a tile's cells, as a table."""

    def cells(values: Any) -> Array:
        if np.shape(values) != tile.grid.shape:
            raise _wrong_shape(tr("A covariate"), np.shape(values), tile.grid)
        return np.asarray(values)[tile.rows, tile.columns].ravel()

    if covariates is None or callable(covariates):
        return covariates and covariates(xy)
    if isinstance(covariates, Mapping):
        return {name: cells(values) for name, values in covariates.items()}
    is_one = np.ndim(covariates[0]) == 1
    return np.column_stack([cells(each) for each in ([covariates] if is_one else covariates)])


def _wrong_shape(what: str, shape: tuple[int, ...], grid: Grid) -> InputError:
    text = tr(
        "{what} has the shape {shape}, and the grid {rows} rows of {columns} cells. Match them."
    )
    return InputError(text.format(what=what, shape=shape, rows=grid.rows, columns=grid.columns))
