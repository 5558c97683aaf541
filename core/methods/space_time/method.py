"""Space-time kriging."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...covariance.records import read_space_time
from ...covariance.space_time import SpaceTimeVariogram
from ...covariance.space_time_points import SpaceTimeCovariance
from ...data.records import Record
from ...data.samples import require_varying
from ...data.series.observations import Observations
from ...fitting.space_time.fit import fit_space_time
from ...fitting.space_time.specification import SpaceTimeSpec
from ...kriging.all_points import require_solvable
from ...kriging.drift import Drift, Trend
from ...kriging.nearest import NEAREST, Nearest
from ...kriging.period import Period
from ...kriging.seamless import SEAMLESS, Seamless
from ...kriging.search import NeighbourSearch
from ...kriging.system import Table
from ...results.model import reads
from ...results.response import Response
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from .by_neighbourhood import NeighbourhoodModel
from .by_period import PeriodModel, WholeModel
from .model import SAVED_AS, SpaceTimeModel
from .periods import PeriodSearch

_ALL_OBSERVATIONS_UP_TO = 1500
_MOST_SHARED_PLACES = 1200
_AUTOMATIC_NEIGHBOURS = 64


@dataclass(frozen=True)
class SpaceTimeKriging:
    """`variogram` is a model, or says how to fit one. `neighbours` 0 is all.

    When None, a small set is used whole; a station network uses all its stations over the
    nearest few times; and anything else uses the seamless neighbourhood in space and time.
    """

    variogram: SpaceTimeVariogram | SpaceTimeSpec = field(default_factory=SpaceTimeSpec)
    trend_degree: int = 0
    neighbours: int | None = None

    def fit(self, data: Observations, progress: Progress = SILENT) -> SpaceTimeModel:
        """Fit the variogram unless it is given, and prepare the neighbourhood."""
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
        if count is None and data.is_network and len(data.places) <= _MOST_SHARED_PLACES:
            model = PeriodModel(*shared, PeriodSearch.of(data))
            progress.info(
                tr(
                    "Each time is kriged from about {count} observations nearest to it in time."
                ).format(count=model.size)
            )
            return model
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


@reads(SAVED_AS)
def _read(record: Record, arrays: Any, response: Response) -> SpaceTimeModel:
    count, variogram = (
        record.optional_number("neighbours"),
        read_space_time(record.record("variogram")),
    )
    method = SpaceTimeKriging(
        variogram, response.trend_degree, None if count is None else int(count)
    )
    return method.fit(Observations.from_arrays(arrays))
