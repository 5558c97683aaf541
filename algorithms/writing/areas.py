"""Areas with their means, totals and shares."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.areas.statistics import ENDINGS, Columns
from ...core.data.series.axis import TimeAxis
from ...core.runtime.arrays import Array
from ..reading.areas import Areas
from ..reading.features import PointColumns
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.vectors import areas_by_value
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
    def of(cls, features: PointColumns, areas: Areas, found: Columns, unit: float) -> AreaTable:
        """A feature that could not be predicted keeps its row, and is empty."""
        size = np.array([each.size for each in areas.areas]) / unit
        columns = {"area": size, **{name: found[name] for name in ("pred", *ENDINGS)}}
        columns.update(
            total=size * found["pred"], **{f"total_{end}": size * found[end] for end in ENDINGS}
        )
        if "share" in found:
            shares = {end: found[f"share{end}"].clip(0, 1) for end in ("", "_lower", "_upper")}
            columns.update({f"share{end}": values for end, values in shares.items()})
            columns.update({f"above{end}": size * values for end, values in shares.items()})
        steps, whole = len(np.atleast_2d(found["pred"])), {}
        for name, values in {**columns, "beyond": areas.beyond}.items():
            whole[name] = np.full((steps, len(features.xy)), np.nan)
            whole[name][:, areas.rows] = values
        return cls(features, whole)

    def write(self, run: Run, output: str, title: str, more: Columns | None = None) -> None:
        """`more` has a value per time."""
        steps, count = self.columns["pred"].shape
        added, kinds = {name: values.repeat(count) for name, values in (more or {}).items()}, {}
        style = areas_by_value("pred", self.columns["pred"].ravel())
        if self.axis and self.times is not None:
            kinds["time"], moments = time_column(
                self.axis.to_values(self.times), self.axis.is_calendar
            )
            added, style = (
                {"time": np.array(moments, dtype=object).repeat(count), **added},
                timed(style, kinds["time"]),
            )
        added.update({name: values.ravel() for name, values in self.columns.items()})
        rows = np.tile(np.arange(count), steps)
        write_annotated(run, output, self.features, rows, added, Presentation(title, style), kinds)
