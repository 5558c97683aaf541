"""What the variogram editor knows of a layer: its variograms, and how to fit, score and save.

`SpatialStudy` and `SpaceTimeStudy` answer the same calls, so the dock need not tell them apart.
Their slow methods take a `Progress`, and run in tasks.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from ..algorithms.reading.covariates import Covariates
from ..algorithms.reading.layers import VectorSource
from ..algorithms.reading.points import PointData, read_point_data
from ..algorithms.reading.series import SeriesData, SeriesFields, read_series
from ..algorithms.reports import plots
from ..algorithms.reports.variogram import draw_directions, draw_variogram_map
from ..core.covariance.editing import with_marginals
from ..core.covariance.variogram import Variogram
from ..core.data.parsing.numbers import NumberFormat
from ..core.data.series.observations import Observations
from ..core.files.spacetime import SavedSpaceTime
from ..core.files.variogram import SavedVariogram
from ..core.fitting.imputation import impute_limits
from ..core.fitting.sample import (
    Bins,
    SampleVariogram,
    directional_variograms,
    mean_over_directions,
    sample_variogram,
    variogram_map,
)
from ..core.fitting.space_time.fit import fit_space_time
from ..core.fitting.space_time.sample import SampleSurface, sample_surface
from ..core.fitting.space_time.specification import SpaceTimeSpec
from ..core.fitting.specification import VariogramSpec
from ..core.fitting.variogram import fit_variogram
from ..core.methods.kriging import Kriging
from ..core.methods.space_time.method import SpaceTimeKriging
from ..core.procedure.automatic import automatic
from ..core.procedure.splitters import LeaveOneOut, WholeStations
from ..core.procedure.step import Step
from ..core.procedure.validation import cross_validate
from ..core.results.scores import Scores
from ..core.runtime.arrays import Array
from ..core.runtime.progress import Progress
from ..core.runtime.text import tr

# The scores follow every drag of a handle, so they use a sample of the points or of the times.
_MOST_SCORED, _MOST_SCORED_STEPS = 5000, 60


@dataclass(frozen=True, eq=False)
class Marginal:
    """One variogram that can be edited, with its sample and the (divisor, label) of its axis."""

    variogram: Variogram
    sample: SampleVariogram
    axis: tuple[float, str]
    unit: str
    sectors: Sequence[SampleVariogram] = ()

    def curve(self, lags: Array) -> Array:
        return mean_over_directions(self.variogram, lags, self.sectors)


@dataclass(frozen=True)
class LagSettings:
    width: float | None = None
    cutoff: float | None = None
    criterion: str = "reml"
    estimator: str = "matheron"


def study_layer(
    source: VectorSource,
    field: str,
    time: str,
    transform: str,
    lags: LagSettings,
    progress: Progress,
) -> SpatialStudy | SpaceTimeStudy:
    reading, rest = progress.split(1, 1)
    if time:
        series = read_series(source, SeriesFields(field, time), Covariates(), reading)
        return SpaceTimeStudy.of(series, transform, lags, rest)
    data = read_point_data(source, field, NumberFormat(), Covariates(), reading)
    data.samples.require_variation()
    chain = automatic(Kriging(), transform=transform, calibrate=False)
    chain = chain.settled(data.measured, rest.background())[0]
    data = data.about(replace(data.response, transform=chain.decisions.transform))
    points = data.samples.coords, impute_limits(data.samples, progress=rest).values
    bins = Bins.for_points(points[0], lags.width, lags.cutoff)
    sample = sample_variogram(*points, bins, lags.estimator, rest.part(0, 0.5))
    if data.response.frame.is_chordal:
        return SpatialStudy(data, lags, bins, sample, [], None)
    sectors = directional_variograms(*points, bins, 4, 0, lags.estimator, rest.part(0.5, 1))
    return SpatialStudy(data, lags, bins, sample, sectors, variogram_map(*points, bins.cutoff))


@dataclass(frozen=True, eq=False)
class SpatialStudy:
    data: PointData
    lags: LagSettings
    bins: Bins
    sample: SampleVariogram
    sectors: list[SampleVariogram]
    cells: Array | None

    algorithm = "kriging"

    def views(self) -> list[str]:
        return [tr("Variogram"), *([tr("Directions"), tr("Map")] if self.sectors else [])]

    def marginal(self, model: Variogram, _view: int) -> Marginal:
        frame = self.data.response.frame
        return Marginal(
            model,
            self.sample,
            plots.distance_axis(frame, self.bins.cutoff),
            frame.unit,
            self.sectors,
        )

    def with_marginal(self, _model: Variogram, _view: int, variogram: Variogram) -> Variogram:
        return variogram

    def panel(self, model: Variogram, view: int) -> plots.Panel | None:
        """None where the view is the marginal's own plot."""
        axis = self.marginal(model, view).axis
        if view == 2 and self.cells is not None:
            return partial(draw_variogram_map, self.cells, self.bins.cutoff, axis)
        return partial(draw_directions, self.sectors, model, axis) if view == 1 else None

    def fit(self, progress: Progress) -> Variogram:
        spec = VariogramSpec(criterion=self.lags.criterion)
        return fit_variogram(
            self.data.samples, spec, None, progress, self.bins, self.lags.estimator
        ).variogram

    def score(self, model: Variogram, progress: Progress) -> Scores:
        chain = automatic(Kriging(model), transform=self.data.response.transform)
        return cross_validate(
            chain, self.data.measured, LeaveOneOut(most=_MOST_SCORED), progress
        ).scores

    def save(self, model: Variogram, path: Path) -> None:
        SavedVariogram(model, self.data.response).save(path)


@dataclass(frozen=True, eq=False)
class SpaceTimeStudy:
    """`kriged` is what the `chain` of steps leaves of the observations."""

    data: SeriesData
    chain: Step
    kriged: Observations
    surface: SampleSurface
    lags: LagSettings

    algorithm = "productsumkriging"

    @classmethod
    def of(
        cls, data: SeriesData, transform: str, lags: LagSettings, progress: Progress
    ) -> SpaceTimeStudy:
        chain = automatic(
            SpaceTimeKriging(),
            transform=transform,
            calibrate=False,
        )
        chain, prepared = chain.settled(data.measured, progress.background())
        data = data.about(replace(data.response, transform=chain.decisions.transform))
        kriged = Observations.of(prepared)
        bins = (
            Bins.for_points(kriged.places, lags.width, lags.cutoff)
            if lags.width or lags.cutoff
            else None
        )
        surface = sample_surface(impute_limits(kriged, progress=progress), bins, progress=progress)
        return cls(data, chain, kriged, surface, lags)

    def views(self) -> list[str]:
        return [tr("In space"), tr("In time")]

    def marginal(self, model: Any, view: int) -> Marginal:
        frame, unit = self.data.response.frame, self.data.axis.name
        if view == 1:
            return Marginal(
                model.time,
                self.surface.time_marginal(),
                (1.0, tr("Time lag ({unit})").format(unit=unit)),
                unit,
            )
        sample = self.surface.space_marginal()
        return Marginal(
            model.space, sample, plots.distance_axis(frame, float(sample.lags.max())), frame.unit
        )

    def with_marginal(self, model: Any, view: int, variogram: Variogram) -> Any:
        marginals = (model.space, variogram) if view == 1 else (variogram, model.time)
        return with_marginals(model, *marginals)

    def panel(self, _model: Any, _view: int) -> None:
        return None

    def fit(self, progress: Progress) -> Any:
        spec = None if self.lags.criterion == "reml" else SpaceTimeSpec(refinement="least_squares")
        return fit_space_time(self.kriged, spec, progress, self.surface)

    def score(self, model: Any, progress: Progress) -> Scores:
        chain, splitter = (
            self.chain.around(SpaceTimeKriging(model)),
            WholeStations(most=_MOST_SCORED_STEPS),
        )
        return cross_validate(chain, self.data.measured, splitter, progress).scores

    def save(self, model: Any, path: Path) -> None:
        decisions = self.chain.decisions
        subject = replace(self.data.response, decided=decisions)
        SavedSpaceTime(model, self.data.axis, subject, decisions.cycle).save(path)
