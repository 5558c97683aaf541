"""The maps, target points and filled gaps that a run asks for, with or without time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.files.snapshot import Snapshot
from ...core.results.model import Model
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ..parameters.time import Steps, times_on_axis
from ..reading.features import PointColumns
from ..reading.points import PointData
from ..reading.series import SeriesData
from ..reports.interpolation import Preview
from ..running.run import Run
from .covariates import map_extrapolation
from .gap_filling import write_filled
from .inspection import keep_for_inspection
from .maps import Canvas, MapSpec, previews, standard_maps, warn_if_implausible, write_maps
from .points import Targets

# By default a stack of maps has about so many values, which take some seconds and 50 MB.
_DEFAULT_VALUES = 1.2e7


@dataclass(frozen=True, eq=False)
class Outputs:
    """They are read before anything is fitted, so that a bad one fails at once."""

    data: PointData
    steps: Steps | None
    maps: dict[str, MapSpec]
    canvas: Canvas | None
    targets: Targets | None

    @classmethod
    def read(cls, run: Run, data: PointData, own_maps: dict[str, MapSpec]) -> Outputs:
        maps, steps, canvas = {**standard_maps(run, data.response.field), **own_maps}, None, None
        if isinstance(data, SeriesData) and (maps or run.wants("OUTPUT_FILLED")):
            steps = Steps.read(run, data.axis, data.observations)
            maps = standard_maps(run, data.response.field, steps.bands()) if maps else {}
        if maps:
            canvas = read_canvas(run, data, len(steps.times) if steps else None)
        return cls(data, steps, maps, canvas, read_targets(run, data))

    @property
    def times(self) -> Array | None:
        """Every time that a model of series will be asked about."""
        if not self.data.samples.has_times:
            return None
        wanted = self.steps and self.steps.times, self.targets and self.targets.sites.times
        times = np.unique(np.concatenate([[], *(each for each in wanted if each is not None)]))
        return times[np.isfinite(times)]

    def write(self, run: Run, model: Model, model_json: str, progress: Progress) -> list[Preview]:
        data, pictures, times = self.data, [], self.steps.times if self.steps else None
        stages = progress.split(
            5 * bool(self.maps), bool(self.targets), 2 * run.wants("OUTPUT_FILLED")
        )
        if self.canvas:
            metadata = {"WARPKRIGE_METHOD": run.algorithm.name(), "WARPKRIGE_MODEL": model_json}
            writers = write_maps(
                run, self.canvas, model, model.summary, self.maps, metadata, stages[0], times
            )
            warn_if_implausible(run, writers, data.observed)
            pictures = previews(self.canvas, self.maps, writers)
        if isinstance(data, SeriesData):
            times = data.observations.steps if times is None else times
        covariates, axis = data.covariates, data.samples.axes.time
        kept = covariates.sources(), axis, times, covariates.encoding
        keep_for_inspection(run, self.maps, Snapshot(model, data.response, model.summary, *kept))
        map_extrapolation(run, data.known_xy, data.response, covariates)
        if self.targets:
            self.targets.write(run, data.response.field, model, stages[1])
        if isinstance(data, SeriesData) and self.steps and run.wants("OUTPUT_FILLED"):
            write_filled(run, data, model, self.steps.times, stages[2])
        return pictures


def read_canvas(run: Run, data: PointData, bands: int | None) -> Canvas:
    """With time there are so many `bands`, and the more of them, the larger the default cells."""
    if bands is None:
        return Canvas.read(run, data.known_xy, data.response, data.covariates)
    across = int(np.clip(np.sqrt(_DEFAULT_VALUES / bands), 40, 300))
    canvas = Canvas.read(run, data.known_xy, data.response, data.covariates, across)
    canvas.grid.require_room_for(bands)
    return canvas


def read_targets(run: Run, data: PointData) -> Targets | None:
    if not run.wants("OUTPUT_POINTS"):
        return None
    if not isinstance(series := data, SeriesData):
        return Targets.read(run, data.response, data.covariates)
    name, steps = series.fields.time, series.observations.steps

    def times(points: PointColumns) -> Array:
        return times_on_axis(
            run, points.columns[name], name, series.axis, steps, series.fields.dates
        )

    return Targets.read(run, data.response, data.covariates, (name, times))
