"""Means, totals and shares of polygons, from any fitted model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ..data.samples import times_on_axis
from ..data.series.axis import TimeAxis
from ..results.model import Model
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .cutting import Areas, as_areas
from .means import SpatialMeans
from .series import SeriesMeans
from .statistics import ENDINGS, Columns

# The fewest and the most nodes of one polygon. Many polygons, or many times, get fewer each.
_NODES, _NODES_OF_MANY, _NODES_WITH_TIME = (120, 3000), (40, 1000), (50, 600)
_MANY_POLYGONS = 2000


@dataclass(frozen=True, eq=False)
class AreaMeans:
    """What `area_means` returns. Index it by a column's name.

    Attributes
    ----------
    columns : dict of arrays
        A value per polygon, and for series a row per time. pred, stderr, lower and upper are of
        the mean, in the data's units. area is in the unit asked for, and total, with its own
        stderr, lower and upper, is the mean times the area. With a threshold, share and above are
        the share and the area over it, each with lower and upper. beyond is the share that lies
        far from any sample. A polygon that could not be predicted has NaN.
    times : array or None
        The time of each row, in the unit of the model's samples.

    Examples
    --------
    See `area_means`.
    """

    columns: Columns
    times: Array | None
    _means: SpatialMeans | SeriesMeans
    _areas: Areas
    _found: Columns
    _layout: tuple[int, float]

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    def by_period(self, period: str | Array) -> AreaMeans:
        """Return a row for each "month" or "year", for "all", or for each of the times' labels.

        The columns are those of the mean over the period, and `steps`, which counts its times.
        `times` are the periods' first.
        """
        if self.times is None or not isinstance(self._means, SeriesMeans):
            raise InputError(
                tr("Means over periods need a time field. Choose one, or clear that output.")
            )
        labels = period_labels(self._means.model.samples.axes.time, self.times, period)
        _, first, counts = np.unique(labels, return_index=True, return_counts=True)
        columns = _columns(
            self._means.by_period(self._found, self.times, labels), self._areas, *self._layout
        )
        steps = np.broadcast_to(counts[:, None], columns["pred"].shape)
        return replace(self, columns={"steps": steps, **columns}, times=self.times[first])


def area_means(
    model: Model,
    polygons: Sequence[Any],
    *,
    crs: str = "",
    covariates: Callable[[Array, str], Array] | None = None,
    times: Array | None = None,
    level: float | None = None,
    threshold: float | None = None,
    area_unit: float = 1.0,
    realisations: int = 500,
    seed: int = 0,
    progress: Progress = SILENT,
) -> AreaMeans:
    """Give each polygon its mean and its total, and the part above a threshold, with intervals.

    Errors partly cancel over an area, so averaging a map of standard errors would overstate them.
    """
    frame, is_series = model.samples.axes.frame, model.samples.has_times
    summary, stages = model.summary.asking(level, threshold), progress.split(1, 1, 6)
    kind = SeriesMeans if is_series else SpatialMeans
    means = kind.of(model, summary, realisations, seed, stages[0])
    kriging = means.errors.kriging
    places = kriging.mixture.split(kriging.system.table.points)[0]
    reach = min(each.range for each in kriging.variogram.structures)
    known = places, reach * kriging.variogram.anisotropy.ratio**0.5
    limits = _NODES if len(polygons) <= _MANY_POLYGONS else _NODES_OF_MANY
    areas = as_areas(
        list(polygons),
        crs or frame.crs,
        frame,
        covariates or (lambda xy, _: xy[:, :0]),
        known,
        _NODES_WITH_TIME if is_series else limits,
        stages[1],
    )
    _say_how(means, realisations, progress)
    if isinstance(means, SeriesMeans):
        observed, axis = model.observations.steps, model.samples.axes.time
        times = observed if times is None else times_on_axis(times, axis, observed)
        model.observations.warn_of_unrecorded(times, progress)
        found = means.over(areas.areas, times, stages[2])
    else:
        found = means.over(areas.areas, stages[2])
    layout = len(polygons), area_unit
    return AreaMeans(_columns(found, areas, *layout), times, means, areas, found, layout)


def period_labels(axis: TimeAxis, times: Array, period: str | Array) -> Array:
    """Label each time with its "month" or "year", or alike for "all". Labels stay as they are."""
    if not isinstance(period, str) and np.shape(period) == times.shape:
        return np.asarray(period)
    if not isinstance(period, str) or period not in ("month", "year", "all"):
        raise InputError(tr("A period is 'month', 'year', 'all', or a label for each time."))
    if period == "all":
        return np.zeros(len(times))
    if not axis.is_calendar:
        raise InputError(tr("Months and years need dates. Choose the whole record as the period."))
    return np.floor(TimeAxis(period).to_units(axis.to_values(times)))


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
