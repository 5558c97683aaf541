"""Space-time kriging."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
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
from ...kriging.support import Support
from ...kriging.system import Table
from ...results.model import Traits, as_series, without_limits
from ...results.predictor import reads
from ...results.response import Response
from ...runtime.arrays import unlifted
from ...runtime.progress import SILENT, Progress
from ...runtime.refusals import cannot_combine
from ...runtime.text import tr
from ..kriging import through_points
from .by_neighbourhood import NeighbourhoodModel
from .by_period import PeriodModel, WholeModel
from .by_table import TableModel
from .model import SAVED_AS, SpaceTimeModel
from .periods import PeriodSearch
from .time_windows import TimeWindows

# One system of this size takes 18 MB and is quick to factor, so nothing needs approximating.
_ALL_OBSERVATIONS_UP_TO = 1500
# With more stations, the largest period could not hold even three times of them all.
_MOST_SHARED_PLACES = 1200
# As many as kriging in space takes where a nugget weakens the screening by the nearest points.
_AUTOMATIC_NEIGHBOURS = 64


@dataclass(frozen=True)
class SpaceTimeKriging:
    """Krige series in space and time, at points or over square blocks.

    Where the samples have `errors`, the variogram and the predictions are those of the error-free
    field, and a noisy observation counts for less.

    Parameters
    ----------
    variogram : ProductSum or SpaceTimeSpec
        A model, or how to fit one. A given model also serves constant values and a single time.
    trend_degree : int
        The degree of a polynomial trend in the coordinates. Any covariates are added to it.
    neighbours : int, optional
        Exactly so many nearest observations; 0 is all. By default up to 1500 observations are used
        whole, a larger network uses all its stations over a window of times, and anything else uses
        the seamless neighbourhood in space and time.
    block_size : float, optional
        The side of the square whose mean at one time is predicted, in the coordinates' unit. It
        needs planar coordinates, and a product-sum or separable model without slopes.
    error_share : float
        The share, 0 to 1, of the noise that is measurement error, and is filtered out. The noise
        is what is new at each place and time: the smaller of a product-sum's two nuggets, or the
        joint nugget of a metric model.
    exact : bool
        Whether each time's map passes through that time's records, as in `Kriging`. It needs a
        product-sum or separable model.

    Examples
    --------
    >>> from warpkrige.core import Sites, Structure, Variogram
    >>> marginal = Variogram(0, (Structure("exponential", 1, 5),))
    >>> samples = Samples([[0, 0], [2, 0], [0, 0], [2, 0]], [1, 3, 5, 7], times=[0, 0, 2, 2])
    >>> model = SpaceTimeKriging(ProductSum(marginal, marginal, 1.5)).fit(samples)
    >>> model.predict(Sites([[1, 0], [2, 0]], times=[1, 2])).mean.round(6).tolist()
    [4.0, 7.0]
    """

    variogram: SpaceTimeVariogram | SpaceTimeSpec = field(default_factory=SpaceTimeSpec)
    trend_degree: int = 0
    neighbours: int | None = None
    block_size: float | None = None
    error_share: float = 0.0
    exact: bool = False

    @property
    def support(self) -> Support:
        """What it predicts at a site."""
        return Support(self.block_size, self.error_share)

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

        With `short_periods`, a network gets the neighbourhood that version 1 of a saved result had.
        """
        data = without_limits(as_series(data, SpaceTimeModel.TITLE), SpaceTimeModel.TITLE)
        if self.support.block_size:
            self._require_blocks_possible(data)
        if isinstance(self.variogram, SpaceTimeSpec) and self.variogram.given() is None:
            require_varying(data.values)
        if self.neighbours == 0:
            require_solvable(len(data))
        samples = data.samples()
        drift, variogram = Drift.of(Trend(self.trend_degree), samples), self.variogram
        if isinstance(variogram, SpaceTimeSpec):
            variogram = fit_space_time(
                data.with_values(drift.residuals(samples)), variogram, progress.part(0, 0.9)
            )
        if self.exact:
            if not isinstance(variogram, ProductSum):
                remedy = tr("Fit a product-sum or separable model.")
                raise cannot_combine(tr("a map through every point"), tr("a metric model"), remedy)
            space = through_points(variogram.space, samples, self.support, progress)
            variogram = replace(variogram, space=space)
        covariance = SpaceTimeCovariance.of(variogram, data, self.error_share)
        columns = drift.columns(samples)
        count, shared = self.neighbours, (self, data, drift, columns, covariance)
        if len(data) <= (_ALL_OBSERVATIONS_UP_TO if count is None else count or len(data)):
            where = data.places, data.place, data.times
            whole = Period.of(covariance, where, columns, None, progress.part(0.9, 1), data.errors)
            return WholeModel(*shared, PeriodSearch.of(data), whole)
        if count is None and data.has_fixed_stations and len(data.places) <= _MOST_SHARED_PLACES:
            search = PeriodSearch.of(data, not short_periods)
            periods = PeriodModel(*shared, search)
            return periods if short_periods else _for_network(periods, progress)
        points = covariance.points(samples.coords, data.times)
        table = Table(points, columns, data.errors, drift.guard(samples))
        nearest = Nearest(table, NeighbourSearch.of(points), count or _AUTOMATIC_NEIGHBOURS)
        if count:
            progress.info(tr(NEAREST).format(count=count))
            return NeighbourhoodModel(*shared, nearest)
        progress.info(tr(SEAMLESS))
        axes, rest = np.eye(points.shape[1]), progress.part(0.9, 1)
        covariates = samples.covariates.shape[1]
        # Boxes divide the first axes, so time goes before any further coordinates of barriers.
        size = unlifted(data.places).shape[1]
        axes = np.hstack([axes[:, :size], axes[:, -1:], axes[:, size:-1]])
        seamless = Seamless.of(
            covariance, table, axes, rest, covariates, self.block_size, boxed=size + 1
        )
        return NeighbourhoodModel(*shared, nearest, seamless)

    def _require_blocks_possible(self, data: Observations) -> None:
        """Refuse blocks on the globe, or with a model that is not linear in its spatial part."""
        model = self.variogram
        if data.places.shape[1] != 2:
            raise cannot_combine(
                tr("block kriging"), tr("data too wide for a plane"), tr("Clear the block size.")
            )
        if isinstance(model, SpaceTimeSpec):
            has_slopes = (model.space.slope, model.time.slope) != (0, 0)
        else:
            has_slopes = isinstance(model, ProductSum) and any(
                (model.space_slope, model.time_slope)
            )
        if has_slopes or model.family not in ("product_sum", "separable"):
            raise cannot_combine(
                tr("block kriging"),
                tr("a metric model, or one with slopes"),
                tr("Fit a product-sum or separable model without slopes."),
            )


def _for_network(periods: PeriodModel, progress: Progress) -> SpaceTimeModel:
    """Krige from long windows of the table if the model, gaps and errors allow, else by periods."""
    model, data, windows = periods.variogram, periods.samples, TimeWindows.of(periods.periods)
    if periods.covariance.error or (data.errors is not None and data.errors.any()):
        progress.info(
            tr("With measurement errors or limits, long windows of times cannot be used.")
        )
    elif (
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
        variogram,
        response.trend_degree,
        None if count is None else int(count),
        record.optional_number("block_size"),
        record.optional_number("error_share") or 0.0,
    )
    return method.fit(Observations.from_arrays(arrays), short_periods=record.number("version") == 1)
