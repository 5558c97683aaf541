"""A layer as Explore sees it: each feature's place and record, and the statistics of both."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress

import numpy as np
from scipy.spatial import cKDTree

from ...core.data.samples import Samples
from ...core.data.series.suspects import Suspect, find_suspects
from ...core.exploration.bounds import place_means, value_bounds
from ...core.exploration.survey import Survey
from ...core.fitting.cycles import Cycle
from ...core.results.response import Response
from ...core.runtime.arrays import Array, group_means
from ...core.runtime.progress import Progress
from .covariates import Covariates
from .features import PointColumns, read_point_columns
from .layers import VectorSource
from .limits import fields_of_limits
from .mixtures import Mixture, distinct_values
from .points import PointData, read_point_data
from .series import SeriesData, SeriesFields, read_series


@dataclass(frozen=True, eq=False)
class Exploration:
    """What Explore shows of a layer.

    With time, `survey` is of the stations' means, and `values` are the observations.

    Each of the `points` has a `place` in the survey and a `record` among the values, or -1.
    `mixture` is set if rows were averaged that a field shows to be different things.
    """

    response: Response
    points: PointColumns
    survey: Survey
    values: Array
    place: Array
    record: Array
    series: SeriesData | None = None
    suspects: tuple[Suspect, ...] = ()
    cycle: Cycle | None = None
    mixture: Mixture | None = None

    @classmethod
    def read(cls, source: VectorSource, fields: SeriesFields, progress: Progress) -> Exploration:
        if fields.time:
            return cls._of_series(
                read_series(source, fields, Covariates(), progress.part(0, 0.6)), progress
            )
        data = read_point_data(
            source,
            fields.value,
            fields.numbers,
            Covariates(),
            progress.part(0, 0.7),
            limits=fields.limits,
        )
        data.measured.require_variation()
        points, place = data.points, np.full(len(data.points.xy), -1)
        place[data.rows] = np.arange(len(data.rows))
        # Points that were merged with another belong to its place.
        others = np.flatnonzero((place < 0) & _has_value(points, fields) & points.xy.any(axis=1))
        coords = data.response.frame.project(points.xy[others])
        if (is_placed := np.isfinite(coords).all(axis=1)).any():
            place[others[is_placed]] = cKDTree(data.measured.coords).query(coords[is_placed])[1]
        survey, mixture = Survey.of(data.measured), mixture_of(data, fields, progress)
        return cls(data.response, points, survey, data.observed, place, place, mixture=mixture)

    @classmethod
    def _of_series(cls, data: SeriesData, progress: Progress) -> Exploration:
        observed, (place, record) = data.observations, np.full((2, len(data.points.xy)), -1)
        record[data.rows], place[data.rows] = np.arange(len(observed)), observed.place
        means = place_means(observed)
        means.require_variation(3)
        suspects = tuple(find_suspects(observed, progress.part(0.6, 0.9)))
        cycle = Cycle.found_in(observed, data.axis)
        return cls(
            data.response,
            data.points,
            Survey.of(means),
            data.observed,
            place,
            record,
            data,
            suspects,
            cycle,
            mixture_of(data, data.fields, progress),
        )

    @property
    def samples(self) -> Samples:
        """The table that `values` come from."""
        return self.series.measured if self.series else self.survey.samples

    @property
    def place_bounds(self) -> tuple[Array, Array]:
        """The least and the most that each value of the survey can be."""
        low, high = value_bounds(self.samples)
        if self.series is None:
            return low, high
        place = self.series.observations.place
        return group_means(place, low), group_means(place, high)

    @property
    def has_exact_surroundings(self) -> Array:
        """A mask of the places whose local mean and spread rest on no limit."""
        is_exact = np.equal(*self.place_bounds)
        return is_exact & is_exact[self.survey.near].all(axis=1)

    @property
    def is_suspect(self) -> Array:
        """A mask of the layer's points whose values look wrong."""
        if self.series:
            return np.isin(
                self.record, np.concatenate([[-2], *(each.rows for each in self.suspects)])
            )
        return self.by_point(self.survey.global_outliers | self.survey.spatial_outliers) == 1

    def by_point(self, values: Array) -> Array:
        """Spread one value per place over the layer's points, with NaN for an unused point."""
        return np.where(self.place >= 0, values[self.place], np.nan)


def mixture_of(
    data: PointData | SeriesData, fields: SeriesFields, progress: Progress
) -> Mixture | None:
    """Only values that some measurement has are offered, since the others would leave no data."""
    if not data.mixed_by:
        return None
    name = data.mixed_by[0]
    source = data.points.source
    names = [fields.value, name, *fields_of_limits(source, fields.value, fields.limits)]
    points = read_point_columns(source, names, progress.background())
    has_value = _has_value(points, fields)
    return Mixture(name, distinct_values(compress(points.columns[name], has_value)))


def _has_value(points: PointColumns, fields: SeriesFields) -> Array:
    return np.isfinite(fields.limits.read(points.columns, fields.value, fields.numbers).values)
