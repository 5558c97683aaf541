"""Means, totals and shares of polygons, from any fitted model."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial, reduce
from typing import Any, Callable

import numpy as np

from ..data.grid import bounds_of
from ..data.rings import parts_of, rings_of
from ..data.samples import Sites
from ..data.series.axis import period_labels
from ..data.tables import covariates_at, dated_covariates_at, polygons_of
from ..results.model import Model, require_model, require_one_kind
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, Progress
from ..runtime.text import figure, tr
from ..simulation.realisations import require_count
from .cutting import Areas, as_areas
from .means import SpatialMeans
from .outline import Outline
from .series import SeriesMeans
from .statistics import ENDINGS, Columns

# The fewest and the most nodes of one polygon. Many polygons, or many times, get fewer each.
_NODES, _NODES_OF_MANY, _NODES_WITH_TIME = (120, 3000), (40, 1000), (50, 600)
# Beyond so many, polygons are small beside the range, and fewer nodes describe each as well.
_MANY_POLYGONS = 2000
# A polygon that loses less than this share of its area has only rounding errors at its edge.
_SLIVER = 1e-4
# Where the map has steps, so many polygons get the most nodes, and more polygons share that number.
_FINELY_CUT = 30


class ColumnsByName(Mapping[str, Array]):
    """A result that can be read as the dictionary of its `columns`."""

    columns: Columns

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __len__(self) -> int:
        return len(self.columns)


@dataclass(frozen=True, eq=False)
class AreaMeans(ColumnsByName):
    """What `area_means` returns. It maps each column's name to its array.

    Attributes
    ----------
    columns : dict of arrays
        A value per polygon, and for series a row per time. pred, stderr, lower and upper are of
        the mean, in the data's units. area is in the unit asked for, and total, with its own
        stderr, lower and upper, is the mean times the area. With a threshold, share and above are
        the share and the area over it, each with lower and upper. beyond is the share that lies
        far from any sample. A polygon that could not be predicted has NaN.
    times : array or None
        The time of each row, in the unit of the model's samples. `dates` gives them as dates.
    """

    columns: Columns
    times: Array | None
    _means: SpatialMeans | SeriesMeans = field(repr=False)
    _areas: Areas = field(repr=False)
    _found: Columns = field(repr=False)
    _layout: tuple[int, float] = field(repr=False)

    @property
    def dates(self) -> Array | None:
        """The times as NumPy dates, or as they are if they are plain numbers."""
        axis = self._means.model.samples.axes.time
        return None if self.times is None else axis.to_dates(self.times)

    def by_period(self, period: str | Array, progress: Progress = LOGGED) -> AreaMeans:
        """Return a row for each "month" or "year", for "all", or for each of the times' labels.

        The columns are those of the mean over the period. `steps` counts its times, and `sum`, with
        its stderr, lower and upper, is their sum, as for rain. `sum_total` is that times the area.
        `times` are the periods' first. The log names the periods that are not whole.
        """
        if self.times is None or not isinstance(self._means, SeriesMeans):
            raise InputError(
                tr("Means over periods need a time field. Choose one, or clear that output.")
            )
        labels = period_labels(self._means.model.samples.axes.time, self.times, period)
        self._means.model.observations.warn_of_partial_periods(self.times, period, progress)
        _, first, counts = np.unique(labels, return_index=True, return_counts=True)
        columns = _columns(
            self._means.by_period(self._found, self.times, labels), self._areas, *self._layout
        )
        steps = np.broadcast_to(counts[:, None], columns["pred"].shape)
        sums = {"sum": steps * columns["pred"], **{f"sum_{e}": steps * columns[e] for e in ENDINGS}}
        for name in ("total", *(f"total_{ending}" for ending in ENDINGS)):
            sums[f"sum_{name}"] = steps * columns[name]
        return replace(self, columns={"steps": steps, **columns, **sums}, times=self.times[first])


def area_means(
    model: Model,
    polygons: Any,
    *,
    crs: str = "",
    covariates: Callable[[Array], Any] | None = None,
    times: Any = None,
    level: float | None = None,
    threshold: float | None = None,
    area_unit: float = 1.0,
    realisations: int = 500,
    seed: int = 0,
    progress: Progress = LOGGED,
    dated_covariates: Callable[[Array, Array], Any] | None = None,
) -> AreaMeans:
    """Give each polygon its mean and its total, and the part above a threshold, with intervals.

    Errors partly cancel over an area, so averaging a map of standard errors would overstate them.

    Parameters
    ----------
    model : Model
        What a method's `fit` returned. Its blocks, if it has any, are not used.
    polygons : Shapely polygons or table
        One, a sequence, or a table with a geometry column. They may overlap.
    crs : str, optional
        That of the polygons, by default the samples'. A table's own CRS is converted to it.
    covariates : function, optional
        Gives a table or an array of the covariates at (m, 2) places in that CRS.
    times : array, optional
        For series: dates, or numbers in the samples' unit. By default every step of the record.
    level : float, optional
        The probability that an interval holds the true value; by default 0.95.
    threshold : float, optional
        For the share and the area above it, in the data's units.
    area_unit : float
        In square metres: 1e4 gives hectares. Without a CRS, the map's unit counts as a metre.
    realisations, seed : int
        For the intervals that need simulation: those after a transform, and those of shares.
    progress : Progress, optional
        Receives the progress and the log.
    dated_covariates : function, optional
        As in `predict_grid`. An area is left empty at a time when it lacks one in some part.

    Returns
    -------
    AreaMeans
        Columns by name, with a value for each polygon: pred, stderr, lower, upper, area, total and
        more. For series each has a row per time, and `by_period` gives means and sums of those.

    Examples
    --------
    >>> from shapely.geometry import box
    >>> from warpkrige.core import Kriging, Samples
    >>> coords = np.random.default_rng(0).uniform(0, 10, (60, 2))
    >>> found = area_means(Kriging().fit(Samples(coords, coords[:, 0])), [box(2, 2, 6, 4)])
    >>> found["pred"].round(1).tolist(), found["area"].round(6).tolist()
    ([4.0], [8.0])
    """
    require_count(realisations)
    require_model(model)
    if times is not None and not model.samples.has_times:
        raise model.refusal_of_times()
    crs = crs or model.samples.axes.frame.crs
    polygons, own_covariates = (
        outlines_of(polygons, model, crs, progress),
        covariates_for(model, covariates),
    )
    require_one_kind(model, covariates, dated_covariates)
    dated = dated_covariates and partial(_dated_for, model, dated_covariates)
    if dated:
        own_covariates = partial(_at_any_time, dated, model.observations.steps)
    rows = np.flatnonzero([each is not None for each in polygons])
    frame, is_series = model.samples.axes.frame, model.samples.has_times
    summary, stages = model.summary.asking(level, threshold), progress.split(1, 1, 6)
    kind = SeriesMeans if is_series else SpatialMeans
    means = kind.of(model, summary, realisations, seed, stages[0])
    kriging = means.errors.kriging
    places = kriging.mixture.split(kriging.system.table.points)[0]
    if means.errors.warp or model.barriers:
        places = np.unique(model.samples.coords, axis=0)
    reach = min(each.range for each in kriging.variogram.structures)
    known = places, reach * kriging.variogram.anisotropy.ratio
    limits = _node_limits(model, len(polygons))
    outlines = [polygons[row] for row in rows]
    areas = as_areas(outlines, crs, frame, own_covariates, known, limits, stages[1])
    areas = replace(areas, rows=rows[areas.rows])
    _say_how(means, realisations, progress)
    if isinstance(means, SeriesMeans):
        times = model.observations.mapped_times(times, progress)
        found = replace(means, dated=dated).over(areas.areas, times, stages[2])
        if dated and (count := int(np.isnan(found["pred"]).sum())):
            text = tr(
                "{count} means were left empty, because a covariate is missing at their time."
            )
            progress.warn(text.format(count=count))
            found = {k: np.where(np.isnan(found["pred"]), np.nan, v) for k, v in found.items()}
    else:
        found = means.over(areas.areas, stages[2])
    found["lower"], found["upper"] = summary.reaching_limits(found["lower"], found["upper"])
    warn_of_tail(found["pred"], found["upper"], model, progress)
    layout = len(polygons), area_unit
    return AreaMeans(_columns(found, areas, *layout), times, means, areas, found, layout)


def outlines_of(polygons: Any, model: Model, crs: str, progress: Progress) -> list[Any]:
    """Return each polygon's `Outline`, or None if all of it lies on closed ground."""
    if isinstance(polygons, list) and polygons and isinstance(polygons[0], Outline):
        return polygons
    shapes = map(parts_of, _open_parts(polygons_of(polygons, crs), model, crs, progress))
    return [Outline.of(list(map(rings_of, parts))) if parts else None for parts in shapes]


def covariates_for(model: Model, covariates: Any) -> Callable[[Array], Array]:
    """Return a function that gives the model's own covariates, from the user's function of all."""

    def own(xy: Array) -> Array:
        columns = covariates_at(covariates, xy, model.samples.axes)
        return model.with_own_covariates(Sites(xy, columns)).covariates

    return own


def _dated_for(model: Model, function: Any, xy: Array, times: Array) -> Array:
    columns = dated_covariates_at(function, xy, times, model.samples.axes)
    return model.with_own_covariates(Sites(xy, columns)).covariates


def _at_any_time(dated: Callable[[Array, Array], Array], steps: Array, xy: Array) -> Array:
    """Return covariates that show where a map has values: those of a few of the record's times."""
    return reduce(np.fmax, (dated(xy, steps[[n]])[..., 0] for n in seeded_subset(len(steps), 8)))


def _open_parts(shapes: list[Any], model: Model, crs: str, progress: Progress) -> list[Any]:
    """Take out of the polygons what lies outside the mask, or inside a barrier."""
    if not (barriers := model.decisions.barriers):
        return shapes
    bounds = bounds_of(np.reshape([each.bounds for each in shapes], (-1, 2)))
    ground = barriers.open_ground(bounds, crs, model.samples.axes.frame.crs)[0]
    found = [each.intersection(ground) for each in progress.background().each(shapes)]
    if not any(map(parts_of, found)):
        text = tr("Every area lies outside the mask or inside a barrier. Check each layer's CRS.")
        raise InputError(text)
    if count := sum(own.area < (1 - _SLIVER) * each.area for own, each in zip(found, shapes)):
        text = tr(
            "{count} areas lie partly or wholly outside the mask or inside a barrier. Their "
            "results, and their field 'area', are for the rest."
        )
        progress.warn(text.format(count=count))
    return found


def _node_limits(model: Model, polygons: int) -> tuple[int, int]:
    """Return the fewest and the most nodes of each of so many polygons."""
    samples = model.samples
    in_space = _NODES if polygons <= _MANY_POLYGONS else _NODES_OF_MANY
    fewest, most = _NODES_WITH_TIME if samples.has_times else in_space
    # The map steps at a barrier and at the edge of a class, which the range does not show.
    if model.barriers or any(len(np.unique(column)) == 2 for column in samples.covariates.T):
        fewest = int(np.clip(_FINELY_CUT * most // max(polygons, 1), fewest, most))
    return fewest, most


def _columns(found: Columns, areas: Areas, count: int, unit: float) -> Columns:
    size = np.array([each.size for each in areas.areas]) / unit
    columns = {"area": size, **{name: found[name] for name in ("pred", *ENDINGS)}}
    columns.update(total=size * found["pred"], **{f"total_{e}": size * found[e] for e in ENDINGS})
    if "share" in found:
        shares = {end: found[f"share{end}"].clip(0, 1) for end in ("", "_lower", "_upper")}
        columns.update({f"share{end}": values for end, values in shares.items()})
        columns.update({f"above{end}": size * values for end, values in shares.items()})
    whole = {}
    for name, values in {**columns, "beyond": areas.beyond}.items():
        whole[name] = np.full((*found["pred"].shape[:-1], count), np.nan)
        whole[name][..., areas.rows] = values
    return whole


def warn_of_tail(means: Array, uppers: Array, model: Model, progress: Progress) -> None:
    """Warn of means and bounds that rest on values far higher than any sample."""
    highest, seen = float(model.measured.values.max()), model.summary.seen
    if np.isfinite(model.summary.highest) and (
        count := np.sum(means > np.maximum(uppers, seen[0]))
    ):
        text = tr(
            "{count} means lie above their own upper bound. They rest on outcomes that are very "
            "high and very unlikely, which the standard error leaves out. Judge those areas by "
            "their intervals, or add samples there."
        )
        progress.warn(text.format(count=count))
    if model.summary.uncertainty and np.any(uppers > highest + np.ptp(model.measured.values)):
        text = tr(
            "The upper bound of a mean reaches {upper}, far above the highest sample, {highest}. "
            "The samples are too few to show how high the values go. Add samples, or give a "
            "'Highest possible value'."
        )
        progress.warn(text.format(upper=figure(np.nanmax(uppers), 3), highest=figure(highest)))


def _say_how(means: SpatialMeans | SeriesMeans, count: int, progress: Progress) -> None:
    if means.is_exact:
        progress.info(tr("The means and totals are kriged exactly, with no simulation."))
    else:
        text = tr(
            "The errors and intervals of the means and totals come from {count} realisations."
        )
        progress.info(text.format(count=count))
    if means.summary.threshold is not None:
        text = tr("The intervals of the shares above the threshold come from {count} realisations.")
        progress.info(text.format(count=count))
    if isinstance(means, SeriesMeans):
        progress.info(tr("Where the records have gaps, the standard errors err on the safe side."))
