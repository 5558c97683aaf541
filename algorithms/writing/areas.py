"""Areas with their means, totals and shares."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.areas.results import AreaMeans
from ...core.areas.statistics import Columns
from ...core.data.series.axis import TimeAxis
from ...core.runtime.arrays import Array
from ..reading.bands import Bands
from ..reading.features import PointColumns
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.temporal import with_frames
from ..styles.vectors import points_by_value
from .features import write_annotated
from .times import time_column, timed

#: Square metres in each unit of area.
AREA_UNITS = (1.0, 1e4, 1e6)


@dataclass(frozen=True, eq=False)
class AreaTable:
    """Each column has a row per time and an entry per feature. `times` are on `axis`."""

    features: PointColumns
    columns: Columns
    axis: TimeAxis | None = None
    times: Array | None = None

    @classmethod
    def of(
        cls, features: PointColumns, rows: list[int], found: AreaMeans, axis: TimeAxis
    ) -> AreaTable:
        """`rows` are the polygons' features. Any other feature keeps its row, and is empty."""
        columns = {}
        for name, values in found.columns.items():
            columns[name] = np.full((len(np.atleast_2d(values)), len(features.xy)), np.nan)
            columns[name][:, rows] = values
        if "steps" in columns:
            columns["steps"] = found["steps"][:, :1].repeat(len(features.xy), axis=1)
        return cls(features, columns, None if found.times is None else axis, found.times)

    def write(
        self, run: Run, output: str, title: str, bands: Bands | None, is_shown: bool = True
    ) -> None:
        """Write a feature per area and time. `bands` has the span that each time stands for."""
        steps, count = self.columns["pred"].shape
        added: Columns = {}
        kinds = {}
        style = points_by_value("pred", self.columns["pred"].ravel())
        if self.axis and self.times is not None:
            kinds["time"], moments = time_column(
                self.axis.to_values(self.times), self.axis.is_calendar
            )
            added["time"] = np.array(moments, dtype=object).repeat(count)
        added.update({name: values.ravel() for name, values in self.columns.items()})
        rows = np.tile(np.arange(count), steps)
        presentation = Presentation(title, style, is_shown=is_shown)
        if bands and bands.periods:
            kinds["until"], ends = time_column(np.array(bands.periods)[:, 1], True)
            added["until"] = np.array(ends, dtype=object).repeat(count)
            style = timed(style, kinds["time"], end_field="until")
            presentation = with_frames(replace(presentation, style=style), bands)
        write_annotated(run, output, self.features, rows, added, presentation, kinds)
