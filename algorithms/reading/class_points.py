"""Points whose field holds classes. Whatever is dropped or merged is counted."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from itertools import compress

import numpy as np

from ...core.data.class_samples import ClassSamples, classified, has_class
from ...core.data.parsing.numbers import NumberFormat
from ...core.data.readings import Readings
from ...core.data.series.axis import TimeAxis
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from .covariates import Covariates
from .features import PointColumns, read_point_columns
from .layers import VectorSource
from .points import with_covariates


@dataclass(frozen=True, eq=False)
class ClassPoints:
    """The `rows` of the `table` point into `points`."""

    table: ClassSamples
    response: Response
    points: PointColumns
    covariates: Covariates

    @property
    def xy(self) -> Array:
        return self.points.xy[self.table.rows]


def read_class_points(
    source: VectorSource,
    field: str,
    numbers: NumberFormat,
    covariates: Covariates,
    progress: Progress,
) -> ClassPoints:
    if field in covariates.fields:
        text = tr("'{field}' holds the classes, and cannot also be a covariate. Untick it there.")
        raise InputError(text.format(field=field))
    points = read_point_columns(source, [field, *covariates.fields], progress.part(0, 0.8))

    def read() -> ClassPoints:
        cells = points.columns[field]
        readings = _commonest_class(cells, has_class(cells, numbers, progress))
        found = with_covariates(points, field, readings, numbers, covariates, progress)
        frame, coords = found.placed(None, progress)
        places = found.samples(field, frame, coords, TimeAxis())
        response = Response(frame, field, covariates=found.sources.names)
        table = classified(places, cells, found.rows, progress)
        return ClassPoints(table, response, points, found.sources)

    return interruptible(read, progress)


def _commonest_class(cells: list[object], is_known: Array) -> Readings:
    """Its presence stands in for the values where a covariate is checked against its raster."""
    counts = Counter(compress(cells, is_known))
    commonest = max(counts, key=counts.__getitem__, default=None)
    return Readings(np.where(is_known, [cell == commonest for cell in cells], np.nan))
