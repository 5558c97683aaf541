"""Space-time kriging."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...covariance.records import read_space_time
from ...covariance.space_time import ProductSum, SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...data.cleaning import first_rows
from ...data.records import Record
from ...data.samples import Samples, require_varying
from ...data.series.observations import Observations
from ...fitting.space_time.fit import fit_space_time
from ...fitting.space_time.specification import SpaceTimeSpec
from ...kriging.all_points import require_solvable
from ...kriging.drift import Drift, Trend
from ...kriging.kronecker import is_well_conditioned
from ...kriging.nearest import NEAREST, Nearest
from ...kriging.period import Period
from ...kriging.seamless import SEAMLESS, Seamless
from ...kriging.search import NeighbourSearch
from ...kriging.system import Table
from ...results.model import Traits, as_series
from ...results.predictor import reads
from ...results.response import Response
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from .by_neighbourhood import NeighbourhoodModel
from .by_period import PeriodModel, WholeModel
from .by_table import TableModel
from .model import SAVED_AS, SpaceTimeModel
from .periods import PeriodSearch
from .time_windows import TimeWindows

_ALL_OBSERVATIONS_UP_TO = 1500
_MOST_SHARED_PLACES = 1200
_AUTOMATIC_NEIGHBOURS = 64


@dataclass(frozen=True)
class SpaceTimeKriging:
    """`variogram` is a model, or says how to fit one. `neighbours` 0 is all.

    When None, a small set is used whole; a station network uses all its stations over a window
    of times; and anything else uses the seamless neighbourhood in space and time.
    """

    variogram: SpaceTimeVariogram | SpaceTimeSpec = field(default_factory=SpaceTimeSpec)
    trend_degree: int = 0
    neighbours: int | None = None

    @property
    def traits(self) -> Traits:
        """It is given if its variogram has any fixed number, or is fitted as published."""
        spec = self.variogram
        is_open = isinstance(spec, SpaceTimeSpec) and not (
            spec.has_numbers or spec.refinement == "none"
        )
        return Traits(self.trend_degree, not is_open)

    def fit(
        self, data: Samples, progress: Progress = SILENT, *, short_periods: bool = False
    ) -> SpaceTimeModel:
        """Fit the variogram unless it is given, and prepare the neighbourhood.

        `short_periods` is the neighbourhood of a network in version 1 of a saved result.
        """
        data = as_series(data, SpaceTimeModel.TITLE)
        require_varying(data.values)
        if self.neighbours == 0:
            require_solvable(len(data))
        samples = data.samples()
        drift, variogram = Drift.of(Trend(self.trend_degree), samples), self.variogram
        if isinstance(variogram, SpaceTimeSpec):
            variogram = fit_space_time(
                data.with_values(drift.residuals(samples)), variogram, progress.part(0, 0.9)
            )
        covariance, columns = SpaceTimeCovariance.of(variogram, data), drift.columns(samples)
        count, shared = self.neighbours, (self, data, drift, columns, covariance)
        if len(data) <= (_ALL_OBSERVATIONS_UP_TO if count is None else count or len(data)):
            where = data.places, data.place, data.times
            whole = Period.of(covariance, where, columns, None, progress.part(0.9, 1))
            return WholeModel(*shared, PeriodSearch.of(data), whole)
        if count is None and data.has_fixed_stations and len(data.places) <= _MOST_SHARED_PLACES:
            search = PeriodSearch.of(data, not short_periods)
            periods = PeriodModel(*shared, search)
            return periods if short_periods else _for_network(periods, progress)
        points = covariance.points(samples.coords, data.times)
        table = Table(points, columns, guard=drift.guard(samples))
        nearest = Nearest(table, NeighbourSearch.of(points), count or _AUTOMATIC_NEIGHBOURS)
        if count:
            progress.info(tr(NEAREST).format(count=count))
            return NeighbourhoodModel(*shared, nearest)
        progress.info(tr(SEAMLESS))
        axes, rest = np.eye(points.shape[1]), progress.part(0.9, 1)
        seamless = Seamless.of(covariance, table, axes, rest, samples.covariates.shape[1])
        return NeighbourhoodModel(*shared, nearest, seamless)


def _for_network(periods: PeriodModel, progress: Progress) -> SpaceTimeModel:
    """By long windows of the table where the model and the gaps allow that."""
    model, data, windows = periods.variogram, periods.samples, TimeWindows.of(periods.periods)
    if (
        windows
        and isinstance(model, ProductSum)
        and not (model.space_slope or model.time_slope)
        and np.array_equal(data.station[first_rows(data.place)][data.place], data.station)
        and len(np.unique(data.station)) == len(data.places)
        and is_well_conditioned(model, data.places, data.steps[windows.steps(0)])
    ):
        if windows.is_whole:
            progress.info(tr("Each time is kriged from all the observations."))
        else:
            text = tr(
                "Each time is kriged from all the stations at about {count} times: the nearest, "
                "some further ones, and the ends of long gaps."
            )
            progress.info(text.format(count=2 * windows.served))
        shared = periods.method, data, periods.drift, periods.columns, periods.covariance
        return TableModel(*shared, model, windows)
    progress.info(
        tr(
            "Each time is kriged from about {count} observations at the nearest {steps} times, and "
            "from the ends of long gaps. In gaps, standard errors may be somewhat larger than with "
            "all the data."
        ).format(count=periods.size, steps=max(1, periods.size * len(data.steps) // len(data)))
    )
    return periods


@reads(SAVED_AS)
def _read(record: Record, arrays: Any, response: Response) -> SpaceTimeModel:
    count, variogram = (
        record.optional_number("neighbours"),
        read_space_time(record.record("variogram")),
    )
    method = SpaceTimeKriging(
        variogram, response.trend_degree, None if count is None else int(count)
    )
    return method.fit(Observations.from_arrays(arrays), short_periods=record.number("version") == 1)
