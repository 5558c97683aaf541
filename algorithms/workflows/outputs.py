"""The maps, target points and filled gaps that a run asks for, with or without time or depth."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.data.series.axis import period_labels
from ...core.files.snapshot import Snapshot
from ...core.results.model import Model
from ...core.results.periods import OverPeriods
from ...core.results.slices import OverSlices
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.time import Steps, times_on_axis
from ..reading.boreholes import BoreholeData
from ..reading.features import PointColumns
from ..reading.points import PointData
from ..reading.series import SeriesData
from ..running.run import Run
from .analysis import Analysis
from .canvas import Canvas
from .covariates import map_extrapolation
from .depth import Slicing
from .finished import Finished, finish_maps
from .flow import write_flow
from .gap_filling import write_filled
from .inspection import keep_for_inspection
from .maps import MapSpec, is_working, standard_maps, write_maps
from .plausibility import warn_if_implausible
from .points import Targets
from .sample_points import recolour_points, write_samples

# By default a stack of maps has about so many values, which take some seconds and 50 MB.
_DEFAULT_VALUES = 1.2e7
_OF_TIMES = "OUTPUT_FILLED", "OUTPUT_EXTRAPOLATION"


@dataclass(frozen=True, eq=False)
class Outputs:
    """They are read before anything is fitted, so that a bad one fails at once."""

    data: PointData
    #: What the maps show: the field, or its mean or sum.
    name: str
    steps: Steps | None
    maps: dict[str, MapSpec]
    canvas: Canvas | None
    targets: Targets | None
    #: The period of each of the steps, where the rasters are of periods.
    periods: Array | None = None
    is_sum: bool = False
    slicing: Slicing | None = None

    @classmethod
    def read(cls, run: Run, analysis: Analysis, own_maps: dict[str, MapSpec]) -> Outputs:
        data, has_flow = analysis.data, run.wants("OUTPUT_FLOW")
        name, steps, periods = run.text("MAP_NAME") or data.response.field, None, None
        maps, bands = {**standard_maps(run, name, data.measured), **own_maps}, None
        if isinstance(data, SeriesData) and (maps or has_flow or run.wants(*_OF_TIMES)):
            steps = shown = read_steps(run, data)
            if maps and (period := run.choice("GROUP_TIMES", ("", "month", "year", "all"))):
                periods = period_labels(data.axis, steps.times, period)
                data.observations.warn_of_partial_periods(steps.times, period, run.progress)
                shown, name = _by_period(run, steps, periods, name)
            maps = standard_maps(run, name, data.measured, shown.bands()) if maps else {}
            bands = len(shown.times)
        slicing = None
        if isinstance(data, BoreholeData):
            slicing = Slicing.read(run, data)
            maps = {
                **standard_maps(run, name, data.measured, slicing.bands()),
                **slicing.maps_over_depth(run, name),
            }
            bands = len(slicing.slices)
        _check_settings(run, bool(maps), periods is not None)
        canvas = read_canvas(run, analysis, bands) if maps or has_flow else None
        is_sum = periods is not None and run.choice("STATISTIC", (False, True))
        targets = read_targets(run, data)
        return cls(data, name, steps, maps, canvas, targets, periods, is_sum, slicing)

    @property
    def times(self) -> Array | None:
        if not self.data.samples.has_times:
            return None
        return wanted_times(self.steps, self.targets)

    def account(self) -> list[str]:
        """Say what the rasters show if they are of periods, which the scores do not judge."""
        if self.periods is None:
            return []
        sums = tr("The maps show sums over periods, with the errors of their times correlated.")
        means = tr("The maps show means over periods, with the errors of their times correlated.")
        return [sums if self.is_sum else means, tr("The scores are of single times.")]

    def write(self, run: Run, model: Model, model_json: str, progress: Progress) -> Finished:
        data, finished, times = self.data, Finished(), self.steps.times if self.steps else None
        stages = progress.split(
            5 * bool(self.maps),
            bool(self.targets),
            2 * run.wants("OUTPUT_FILLED"),
            run.wants("OUTPUT_FLOW"),
        )
        mapping, tracing = stages[0].split(2, any(map(is_working, self.maps)))
        over = None
        if self.canvas and self.maps:
            metadata = {"WARPKRIGE_METHOD": run.algorithm.name(), "WARPKRIGE_MODEL": model_json}
            if model.barriers:
                metadata["WARPKRIGE_BARRIER_STRENGTH"] = f"{model.barriers.strength:g}"
            if times is not None and self.periods is not None:
                over = OverPeriods.of(model, times, self.periods, self.is_sum, model.summary)
            wanted = tuple(name for each in self.maps.values() for name in each.quantities)
            mapped, times = over or self._sliced(model, wanted), over.firsts if over else times
            writers = write_maps(
                run, self.canvas, mapped, mapped.summary, self.maps, metadata, mapping, times
            )
            if not over:
                warn_if_implausible(run, writers, data.measured)
            finished = finish_maps(
                run,
                self.name,
                self.canvas,
                self.maps,
                writers,
                tracing,
                model.barriers,
                data.measured,
            )
            if finished.point_style and run.wants("OUTPUT_SAMPLES"):
                write_samples(
                    run, self.name, data, finished.point_style, self.slicing or self.steps
                )
            elif finished.point_style:
                recolour_points(run, data, finished.point_style)
        if isinstance(data, SeriesData):
            times = data.observations.steps if times is None else times
        covariates, axis = data.covariates, data.samples.axes.time
        kept = covariates.sources(), axis, times, covariates.encoding
        dated = {number: raster.dated for number, raster in covariates.dated.items()}
        snapshot = Snapshot(model, data.response, model.summary, *kept, dated_sources=dated)
        if self.slicing and isinstance(data, BoreholeData):
            ground = [(data.ground.source, data.ground.crs)] if data.ground else []
            snapshot = replace(snapshot, slices=self.slicing.slices, ground_sources=ground)
        if over:
            snapshot = replace(snapshot, period_times=over.times, is_sum=over.is_sum)
        keep_for_inspection(run, [e for e in self.maps if not is_working(e)], snapshot)
        mapped_times = self.steps.times if self.steps else times
        map_extrapolation(run, data.known_xy, data.response, covariates, axis, mapped_times)
        if self.targets:
            style = None if over else finished.point_style
            self.targets.write(
                run, run.text("MAP_NAME") or data.response.field, model, stages[1], style
            )
        if isinstance(data, SeriesData) and self.steps and run.wants("OUTPUT_FILLED"):
            write_filled(run, data, model, self.steps.times, stages[2])
        if self.canvas and run.wants("OUTPUT_FLOW"):
            steps = self.slicing or self.steps
            write_flow(run, self.canvas, self._sliced(model, ("pred",)), steps, stages[3])
        return finished

    def _sliced(self, model: Model, quantities: tuple[str, ...]) -> Model | OverSlices:
        if self.slicing is None:
            return model
        has_ground = bool(self.canvas and self.canvas.ground)
        return OverSlices.of(model, self.slicing.slices, model.summary, quantities, has_ground)


def _check_settings(run: Run, has_maps: bool, has_periods: bool) -> None:
    if has_periods and run.wants("OUTPUT_SAMPLES"):
        raise InputError(
            tr(
                "The points are of single times, so they cannot share the colours of a map of "
                "periods. Clear '{label}'."
            ).format(label=run.label("OUTPUT_SAMPLES"))
        )
    if (
        run.given("THRESHOLD")
        and run.wants("OUTPUT_REPORT")
        and not (has_maps or run.wants("OUTPUT_POINTS"))
    ):
        run.progress.warn(tr("The report can judge the threshold only if a map is asked for too."))


def read_steps(run: Run, data: SeriesData) -> Steps:
    """Read the times of the results, and warn of those that a dated covariate lacks."""
    steps = Steps.read(run, data.axis, data.observations, data.covariates)
    data.covariates.warn_of_uncovered(steps.times, data.axis, run.progress)
    return steps


def wanted_times(steps: Steps | None, targets: Targets | None) -> Array:
    """Return every time that a model of series will be asked about."""
    wanted = steps and steps.times, targets and targets.sites.times
    times = np.unique(np.concatenate([[], *(each for each in wanted if each is not None)]))
    return times[np.isfinite(times)]


def _by_period(run: Run, steps: Steps, periods: Array, field: str) -> tuple[Steps, str]:
    """Return the periods as the steps of the rasters, and the name of what those show."""
    _, first, counts = np.unique(periods, return_index=True, return_counts=True)
    text = tr("The rasters have {count} periods, of {fewest} to {most} time steps each.")
    run.progress.info(text.format(count=len(first), fewest=counts.min(), most=counts.max()))
    name = run.choice("STATISTIC", (tr("Mean {field}"), tr("Sum of {field}"))).format(field=field)
    return steps.in_periods(steps.times[first]), name


def read_canvas(run: Run, analysis: Analysis, bands: int | None) -> Canvas:
    """Lay the grid. The more `bands` a series has, the larger the default cells are."""
    data, barriers = analysis.data, analysis.decisions.barriers
    across = 400 if bands is None else int(np.clip(np.sqrt(_DEFAULT_VALUES / bands), 40, 300))
    canvas = Canvas.read(run, data.known_xy, data.response, data.covariates, across, barriers)
    if bands is not None:
        canvas.grid.require_room_for(bands)
    canvas = replace(canvas, axis=data.samples.axes.time)
    return replace(canvas, ground=data.ground) if isinstance(data, BoreholeData) else canvas


def read_targets(run: Run, data: PointData) -> Targets | None:
    if not run.wants("OUTPUT_POINTS"):
        return None
    if isinstance(data, BoreholeData):
        return Targets.read(run, data.response, data.covariates, boreholes=data)
    if not isinstance(series := data, SeriesData):
        return Targets.read(run, data.response, data.covariates)
    name, steps = series.fields.time, series.observations.steps

    def times(points: PointColumns) -> Array:
        return times_on_axis(
            run, points.columns[name], name, series.axis, steps, series.fields.dates
        )

    return Targets.read(run, data.response, data.covariates, (name, times, series.axis))
