"""Maps of any fitted model on a grid, as arrays."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from importlib import import_module
from numbers import Real
from typing import Any, Callable

import numpy as np

from ..data.depth.slices import slices_of
from ..data.grid import Grid, Tile, bounds_of, padded_to_cells, round_cell_size
from ..data.samples import Sites
from ..data.series.axis import period_labels
from ..data.tables import (
    covariates_of,
    dated_covariates_at,
    polygons_of,
    unusual_covariates,
    warn_if_remote,
)
from ..runtime.arrays import Array
from ..runtime.compat import covers
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, Progress
from ..runtime.text import tr
from .model import Model, require_model, require_one_kind
from .periods import OverPeriods
from .predictor import Predictor
from .slices import OVER_DEPTH, OverSlices
from .summary import Summary
from .tiles import Surface, TileJob, evaluate_tiles, time_batches

# As in the dialogs: a screen's worth of detail.
_CELLS_ACROSS = 400


class Maps(dict[str, Array]):
    """Float32 arrays by quantity: (rows, columns), or (times, rows, columns) for series.

    The first row is the northernmost. `times` are dates where the samples had dates. `about` has
    the CRS, the value's name, the intervals' level, and any threshold, period and statistic.
    With depth the first axis is that of the `slices`, which has each one's top and bottom.
    """

    def __init__(
        self,
        arrays: dict[str, Array],
        grid: Grid,
        times: Array | None,
        about: dict[str, Any],
        slices: Array | None = None,
    ) -> None:
        super().__init__(arrays)
        self.grid, self.times, self.about, self.slices = grid, times, about, slices

    def to_xarray(self) -> Any:
        """Return an `xarray.Dataset` on x, y and time or depth, with `about` as its attributes."""
        try:
            xarray = import_module("xarray")
        except ImportError:
            raise InputError(
                tr("xarray is not installed. Install it, or use the arrays.")
            ) from None
        coords = {} if self.times is None else {"time": self.times}
        coords.update({} if self.slices is None else {"depth": self.slices.mean(axis=1)})
        coords.update(_centres(self.grid))
        variables = {name: (list(coords)[-each.ndim :], each) for name, each in self.items()}
        return xarray.Dataset(variables, coords, self.about)


def predict_grid(
    model: Predictor,
    grid: Grid | float | None = None,
    quantities: Sequence[str] = ("pred", "stderr"),
    *,
    executor: Executor | None = None,
    share: Callable[[Any], Any] | None = None,
    tile_side: int | None = None,
    progress: Progress = LOGGED,
    covariates: Any = None,
    times: Any = None,
    mask: Any = None,
    period: str | None = None,
    statistic: str = "mean",
    threshold: float | None = None,
    depths: Any = None,
    dated_covariates: Callable[[Array, Array], Any] | None = None,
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
        In the data's units. It adds p_exceed to the quantities.
    depths : sequence or str, optional
        For a model with depth: the slices' boundaries, or pairs of a top and a bottom. By default
        they suit the samples. The quantities may then also be highest, p_any and exceeded_to, which
        have one value for all the slices.
    dated_covariates : function, optional
        For series, in place of `covariates`, where some change with time. It is given (m, 2) places
        and a few times, and returns a dict with an (m,) or a (times, m) array for each covariate.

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
    model = require_model(model)
    quantities = [quantities] if isinstance(quantities, str) else list(quantities)
    quantities += ["p_exceed"] * (threshold is not None and "p_exceed" not in quantities)
    if covariates is not None and not (
        model.samples.axes.covariates or model.samples.covariates.size
    ):
        raise InputError(tr("The model has no covariates. Fit it with them, or give none."))
    require_one_kind(model, covariates, dated_covariates)
    is_polygons = not (mask is None or str(getattr(mask, "dtype", "")) == "bool")
    frame, summary = model.samples.axes.frame, model.summary.asking(None, threshold)
    crs = (grid.crs if isinstance(grid, Grid) else "") or frame.crs
    shapes = polygons_of(mask, crs) if is_polygons else None
    grid = grid if isinstance(grid, Grid) else _grid_over(model, shapes, grid)
    mask = None if mask is None or is_polygons else _on_grid(mask, grid, tr("The mask")) == 1
    covariates, events = _rasters(covariates, grid), Counter[str]()
    probes = (
        Grid.covering(grid.bounds, grid.cell_size * max(grid.shape) / 50).tiles(64)[0].centres()
    )
    if shapes:
        probes = np.array([each.centroid.coords[0][:2] for each in shapes])
    warn_if_remote(frame.project(probes, crs), model.samples, progress)
    mapped, times = _in_time(model, times, period, statistic, summary, progress)
    bands, slices = 1 if times is None else len(times), None
    if model.samples.has_depths:
        slices = slices_of(depths, model.measured, progress, summary.threshold)
        mapped, bands = OverSlices.of(model, slices, summary, tuple(quantities)), len(slices)
    elif depths is not None:
        raise model.refusal_of_depths()
    summary = mapped.summary if isinstance(mapped, (OverPeriods, OverSlices)) else summary
    grid.require_room_for(bands)

    barriers = model.decisions.barriers
    ground = barriers.open_ground(grid.bounds, crs, frame.crs)[0] if barriers else None
    unusual: dict[tuple[int, int], dict[str, int]] = {}

    def job(own_times: Array | None, tile: Tile) -> TileJob:
        xy, inside = tile.centres(), None
        if shapes is not None:
            inside = np.any([covers(shape, xy) for shape in shapes], axis=0)
        elif mask is not None:
            inside = mask[tile.rows, tile.columns].ravel()
        if ground is not None:
            inside = covers(ground, xy) & (True if inside is None else inside)
        if dated_covariates and own_times is not None:
            columns = dated_covariates_at(dated_covariates, xy, own_times, model.samples.axes)
        else:
            columns = covariates_of(_on_tile(covariates, tile, xy), model.samples.axes, len(xy))
        columns = model.with_own_covariates(Sites(xy, columns)).covariates
        columns = columns if inside is None else columns[inside]
        unusual[tile.rows.start, tile.columns.start] = unusual_covariates(columns, model.samples)
        return TileJob(tile, inside, columns)

    counts = {name: 1 if name in OVER_DEPTH else bands for name in quantities}
    maps = {name: np.empty((count, *grid.shape), np.float32) for name, count in counts.items()}
    for steps, predictor, stage in time_batches(mapped, times, progress):
        surface = Surface(predictor, tuple(quantities), summary, frame, steps.stop - steps.start)
        jobs = partial(job, None if times is None else mapped.times_within(times[steps]))
        if slices is not None:
            surface, steps = replace(surface, band_counts=counts), slice(None)
        tiles, handle = (
            grid.tiles(tile_side or surface.tile_side),
            share(surface) if share else surface,
        )
        for result in evaluate_tiles(handle, map(jobs, tiles), len(tiles), stage, executor):
            events.update(result.events)
            for name, values in result.layers.items():
                maps[name][steps, result.tile.rows, result.tile.columns] = values
    progress.warn_counts(sum(map(Counter, unusual.values()), events))
    about = {"crs": crs, "value": model.samples.axes.value, "level": summary.level}
    about.update({} if summary.threshold is None else {"threshold": summary.threshold})
    about.update({"period": period, "statistic": statistic} if isinstance(period, str) else {})
    if slices is not None:
        maps = {name: each[0] if name in OVER_DEPTH else each for name, each in maps.items()}
        return Maps(maps, grid, None, about, model.samples.axes.depth.shown(slices))
    if times is None:
        return Maps({name: values[0] for name, values in maps.items()}, grid, None, about)
    return Maps(maps, grid, model.samples.axes.time.to_dates(times), about)


def _in_time(
    model: Model,
    times: Any,
    period: str | None,
    statistic: str,
    summary: Summary,
    progress: Progress,
) -> tuple[Any, Array | None]:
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
    if not (cell_size is None or isinstance(cell_size, Real)):
        raise InputError(tr("Give a Grid, or the cell size as one number."))
    frame = model.samples.axes.frame
    if shapes:
        bounds = bounds_of(np.reshape([each.bounds for each in shapes], (-1, 2)))
    else:
        bounds = bounds_of(frame.unproject(model.samples.coords)[:, :2])
    cell_size = cell_size or round_cell_size(bounds, _CELLS_ACROSS)
    return Grid.covering(padded_to_cells(bounds, cell_size), cell_size, frame.crs)


def _on_tile(covariates: Any, tile: Tile, xy: Array) -> Any:
    """Return the covariates of a tile's cells, as a table."""
    if covariates is None or callable(covariates):
        return covariates and covariates(xy)
    cells = tile.rows, tile.columns
    if isinstance(covariates, Mapping):
        return {name: values[cells].ravel() for name, values in covariates.items()}
    return np.column_stack([values[cells].ravel() for values in covariates])


def _rasters(covariates: Any, grid: Grid) -> Any:
    """Return a dict or a list of plain arrays on the grid. A function stays as it is."""
    if covariates is None or callable(covariates):
        return covariates
    if isinstance(covariates, Mapping):
        return {name: _on_grid(each, grid, f"'{name}'") for name, each in covariates.items()}
    several = [covariates] if np.ndim(covariates[0]) == 1 else covariates
    return [_on_grid(each, grid, tr("A covariate")) for each in several]


def _on_grid(values: Any, grid: Grid, name: str) -> Array:
    """Return an array with the north first, and NaN where it is masked."""
    is_labelled = (
        set(getattr(values, "dims", ())) == {"x", "y"} <= set(getattr(values, "coords", ()))
    )
    if is_labelled:
        values = values.transpose("y", "x").sortby("x").sortby("y", ascending=False)
    if np.shape(values) != grid.shape:
        text = tr(
            "{what} has the shape {shape}, and the grid {rows} rows of {columns} cells. Match them."
        )
        raise InputError(
            text.format(what=name, shape=np.shape(values), rows=grid.rows, columns=grid.columns)
        )
    if is_labelled and not all(
        np.allclose(values[axis], centres, 0, grid.cell_size / 2)
        for axis, centres in _centres(grid).items()
    ):
        text = tr("{what} has other coordinates than the grid. Resample it to the grid.")
        raise InputError(text.format(what=name))
    is_masked, values = np.ma.getmask(values), np.asarray(values)
    if not np.any(is_masked):
        return values
    empty: Any = np.nan if values.dtype.kind in "fiub" else None
    return np.where(is_masked, empty, values)


def _centres(grid: Grid) -> dict[str, Array]:
    return {
        "y": grid.north - (np.arange(grid.rows) + 0.5) * grid.cell_size,
        "x": grid.west + (np.arange(grid.columns) + 0.5) * grid.cell_size,
    }
