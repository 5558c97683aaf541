"""A covariate that changes with time: a stack of rasters, which is read where it is needed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ...core.data.parsing.band_times import BandTime
from ...core.data.parsing.dates import Times
from ...core.data.series.matching import MEAN, MONTH, DatedSource, Matching
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import tr
from ..host.gdal_errors import reading
from .cells import cells_at, read_cells
from .layers import Nodata
from .steps import OpenRasters, StackStep, class_labels, open_raster

# No real record is older, so a stack that is dated earlier can only be a climatology.
_FIRST_REAL_YEAR = 1800


@dataclass(frozen=True, eq=False)
class DatedStack:
    """Steps in time order, before they are matched to a record. `labels` names any classes."""

    name: str
    steps: Sequence[StackStep]
    takes_nearest: bool = False

    @cached_property
    def labels(self) -> dict[float, str] | None:
        first = self.steps[0]
        dataset = open_raster(first.file.source, self.name)
        return class_labels(dataset.GetRasterBand(first.band))

    def matched(self, record: Times, is_class: bool, progress: Progress) -> DatedRaster:
        """Return the raster that serves a record's times, and log how it does."""
        observed = np.unique(record.values[np.isfinite(record.values)])
        steps, matching = self._matching(observed, record.is_calendar, progress)
        matching = matching.on_clock(record.offset)
        if self.takes_nearest or (matching.rule == MEAN and (is_class or self.labels is not None)):
            matching = matching.with_nearest()
        first, last = (step.time.label for step in (steps[0], steps[-1]) if step.time)
        words = {"name": self.name, "count": len(steps), "first": first, "last": last}
        if len(observed) and not matching.covers(observed).any():
            text = tr(
                "The covariate '{name}' has steps from {first} to {last}, which cover none of the "
                "points' times. Give a stack of their period, or leave it out."
            )
            raise InputError(text.format(**words))
        text = tr(
            "The covariate '{name}' changes with time, in {count} steps from {first} to {last}."
        )
        progress.info(f"{text.format(**words)} {matching.text(record.is_calendar)}")
        sources, bands = zip(*((step.file.source, step.band) for step in steps))
        nodata = [step.file.nodata_of(step.band) for step in steps]
        dated = DatedSource(sources, bands, matching)
        return DatedRaster(self.name, steps[0].grid.crs, dated, self.labels, nodata)

    def _matching(
        self, observed: Array, is_calendar: bool, progress: Progress
    ) -> tuple[Sequence[StackStep], Matching]:
        times = [step.time or BandTime.plain(n) for n, step in enumerate(self.steps, 1)]
        is_real = [len(time.order) == 1 or time.seconds is not None for time in times]
        real = [time for time, is_kept in zip(times, is_real) if is_kept]
        usual = Matching.of_usual_year(times, observed) if is_calendar else None
        is_said = self.steps[0].is_climatology or times[0].order[0] < _FIRST_REAL_YEAR
        if usual and (is_said or len(real) < 2):
            return self.steps, usual
        if len(real) < 2:
            raise no_times(self.name)
        matching = Matching.of(real, observed, is_calendar, self.name)
        if usual and usual.rule == MONTH and not matching.covers(observed).any():
            text = tr(
                "'{name}' has the twelve months of {year}, which lies outside the record. It is "
                "taken as a climatology. If it is none, give the stack of the record's own years."
            )
            progress.warn(text.format(name=self.name, year=int(times[0].order[0])))
            return self.steps, usual
        if len(real) < len(times):
            text = tr("{count} steps of '{name}' are on days that do not exist, and were left out.")
            progress.warn(text.format(count=len(times) - len(real), name=self.name))
        return [step for step, is_kept in zip(self.steps, is_real) if is_kept], matching


def no_times(name: str) -> InputError:
    """Return the error for a dated covariate whose steps have no usable times."""
    text = tr(
        "The rasters of '{name}' have no distinct times. Put each one's date, such as 2020-01-31, "
        "into the name of its file."
    )
    return InputError(text.format(name=name))


@dataclass(frozen=True, eq=False)
class DatedRaster:
    """A matched stack. Its times are seconds since 1970, or the record's plain numbers.

    Its steps may have different grids. They have this `crs`, unless a file states its own.
    """

    name: str
    crs: str
    dated: DatedSource
    labels: dict[float, str] | None = None
    nodata: Sequence[Nodata] = ()
    _open: OpenRasters = field(default_factory=OpenRasters)

    @property
    def source(self) -> str:
        return self.dated.sources[0]

    @property
    def band(self) -> int:
        return self.dated.bands[0]

    def at_times(self, xy: Array, crs: str, times: Array, progress: Progress = SILENT) -> Array:
        """Return the (places, times) values, with NaN where the stack has none."""
        found, cells, before = np.empty((len(xy), len(times))), self._finder(xy, crs), None
        for column, time in enumerate(progress.background().each(times.tolist())):
            steps = self.dated.matching.steps_at(time)
            is_same = steps == before
            found[:, column] = (
                found[:, column - 1] if is_same else self._mean(*steps, cells, len(xy))
            )
            before = steps
        return found

    def at_rows(self, xy: Array, crs: str, times: Array, progress: Progress = SILENT) -> Array:
        """Return the value at each place, at its own time."""
        found, cells = np.full(len(xy), np.nan), self._finder(xy, crs)
        order = np.argsort(times, kind="stable")[: np.isfinite(times).sum()]
        groups = np.split(order, np.flatnonzero(np.diff(times[order])) + 1) if len(order) else []
        for rows in progress.background().each(groups):
            steps = self.dated.matching.steps_at(times[rows[0]])
            found[rows] = self._mean(*steps, cells, len(rows), rows)
        return found

    def _mean(
        self,
        steps: range,
        least: float,
        cells: Callable[[Any], Array],
        count: int,
        rows: Array | slice = slice(None),
    ) -> Array:
        total, known = np.zeros((2, count))
        for step in steps:
            dataset = self._open.dataset(self.dated.sources[step], self.name)
            with reading(self.name):
                band = dataset.GetRasterBand(self.dated.bands[step])
                values = read_cells(
                    band, cells(dataset)[rows], self.nodata[step] if self.nodata else ()
                )
            self._open.count(4 * band.XSize * band.YSize)
            total += np.nan_to_num(values)
            known += np.isfinite(values)
        return np.divide(total, known, out=np.full(count, np.nan), where=known >= least)

    def _finder(self, xy: Array, crs: str) -> Callable[[Any], Array]:
        """Return a function that gives the places' cells in a dataset, once for each grid."""
        known: dict[Any, Array] = {}
        first = self._open.dataset(self.source, self.name).GetProjection()

        def cells(dataset: Any) -> Array:
            own = dataset.GetProjection()
            grid = dataset.GetGeoTransform(), dataset.RasterXSize, dataset.RasterYSize, own
            if grid not in known:
                if len(known) > 3:
                    known.clear()
                known[grid] = cells_at(dataset, self.crs if own in ("", first) else own, xy, crs)
            return known[grid]

        return cells
