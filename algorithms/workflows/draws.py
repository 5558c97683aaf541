"""What realisations are drawn from: a model of measured points, or a variogram alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.barriers.placing import space_over
from ...core.barriers.shapes import Barriers
from ...core.barriers.space import BarrierSpace
from ...core.covariance.variogram import Variogram
from ...core.data.samples import Samples
from ...core.files.variogram import SavedVariogram
from ...core.fitting.variogram import given_variogram
from ...core.methods.depth import DepthModel
from ...core.results.response import Response
from ...core.results.summary import Summary
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ...core.simulation.ensemble import Draws
from ...core.simulation.realisations import Realisations, Unconditional
from ..parameters.barriers import read_barriers
from ..parameters.outputs import read_interval
from ..parameters.time import Steps
from ..parameters.transform import read_transform
from ..parameters.variogram import read_variogram_spec
from ..reading.boreholes import BoreholeData
from ..reading.covariates import Covariates
from ..reading.series import SeriesData
from ..reports.maps import MapPoints
from ..running.run import Run
from .analysis import Analysis
from .canvas import Canvas
from .decision_model import (
    analyse_for_decisions,
    fit_for_decisions,
)
from .depth import Slicing
from .outputs import read_canvas, read_steps, read_targets, wanted_times
from .points import Targets
from .sample_points import map_points
from .without_data import NEED_VALUES, read_region, warn_of_unused_settings


@dataclass(frozen=True, eq=False)
class FromData:
    """Realisations that rest on measured points. The maps have these `steps` in time or depth."""

    analysis: Analysis
    response: Response
    measured: Samples
    targets: Targets | None
    steps: Steps | Slicing | None

    @classmethod
    def read(cls, run: Run, has_maps: bool, progress: Progress) -> FromData:
        analysis = analyse_for_decisions(run, progress)
        steps: Steps | Slicing | None = None
        data, targets = analysis.data, read_targets(run, analysis.data)
        if isinstance(data, SeriesData) and (has_maps or not targets):
            steps = read_steps(run, data)
        if isinstance(data, BoreholeData):
            steps = Slicing.read(run, data)
        targets = targets and targets.on_open_ground(analysis.space, progress)
        return cls(analysis, data.response, data.measured, targets, steps)

    @property
    def space(self) -> BarrierSpace | None:
        return self.analysis.space

    @property
    def points(self) -> MapPoints | None:
        return map_points(self.analysis.data)

    def canvas(self, run: Run, count: int) -> Canvas:
        if self.steps is None:
            return read_canvas(run, self.analysis, None)
        steps = len(self.steps.bands().names)
        canvas = read_canvas(run, self.analysis, steps * count if run.wants("OUTPUT") else steps)
        return canvas.at_times(self.steps.times) if isinstance(self.steps, Steps) else canvas

    def draw(self, run: Run, count: int, progress: Progress) -> tuple[Draws, Variogram, Summary]:
        steps = self.steps if isinstance(self.steps, Steps) else None
        times = wanted_times(steps, self.targets) if self.measured.has_times else None
        model = fit_for_decisions(run, self.analysis, times, progress.part(0, 0.7))
        seed = run.integer("SEED") or 0
        draws: Draws = (
            Unconditional.like(model, count, seed)
            if run.flag("UNCONDITIONAL")
            else Realisations.of(model, count, seed, progress.part(0.7, 1), times=times)
        )
        if isinstance(inner := model.innermost, DepthModel):
            return draws, inner.variogram.space, model.summary
        return draws, model.error_covariance().kriging.variogram, model.summary


@dataclass(frozen=True, eq=False)
class FromModel:
    """Realisations of a given variogram alone, over the region that `xy` spans."""

    response: Response
    variogram: Variogram
    xy: Array
    targets: Targets | None
    barriers: Barriers | None
    space: BarrierSpace | None
    measured = steps = points = None

    @classmethod
    def read(cls, run: Run) -> FromModel:
        warn_of_unused_settings(
            run, "INPUT", "TREND", "TIME_FIELD", "TOP_FIELD", "BOTTOM_FIELD", "DEPTHS", *NEED_VALUES
        )
        xy, frame = read_region(run, "TARGETS")
        saved = SavedVariogram.load(run.text("MODEL")) if run.given("MODEL") else None
        variogram = (
            saved.in_frame(frame)
            if saved
            else given_variogram(read_variogram_spec(run, frame, frame.project(xy)))
        )
        if variogram is None:
            raise InputError(
                tr(
                    "Without points, give a model file, or the shape, the nugget, the partial "
                    "sill and the range."
                )
            )
        transform = read_transform(run, None, saved.subject if saved else None)
        response = Response(frame, saved.subject.field if saved else tr("Random field"), transform)
        if not transform.is_identity:
            run.progress.info(response.decisions.transform_text())
        read_interval(run)  # It refuses outputs that lack their settings, before targets are read.
        targets = Targets.read(run, response, Covariates()) if run.wants("OUTPUT_POINTS") else None
        barriers, space = read_barriers(run, frame, saved.subject if saved else None), None
        if barriers:
            space = space_over(barriers, frame.project(xy), frame, run.progress.part(0, 0))
            targets = targets and targets.on_open_ground(space, run.progress)
        return cls(response, variogram, xy, targets, barriers, space)

    def canvas(self, run: Run, count: int) -> Canvas:
        return Canvas.read(run, self.xy, self.response, Covariates(), barriers=self.barriers)

    def draw(self, run: Run, count: int, progress: Progress) -> tuple[Draws, Variogram, Summary]:
        mean, transform = run.number("MEAN"), self.response.transform
        level = 0.0 if mean is None else transform.centre_for(mean, self.variogram.sill)
        text = tr("The realisations are unconditional, about a (transformed) mean of {mean}.")
        progress.info(text.format(mean=figure(level)))
        draws = Unconditional.of(
            self.variogram,
            lambda sites: np.full(len(sites), level),
            count,
            run.integer("SEED") or 0,
            run.number("ERROR_SHARE") or 0,
            self.space,
        )
        return draws, self.variogram, Summary(transform, **read_interval(run))
