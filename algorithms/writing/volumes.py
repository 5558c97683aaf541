"""Areas with their means, volumes and masses, by slice and in all."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.areas.statistics import Columns
from ...core.areas.volumes import Volumes
from ...core.data.depth.axis import DepthAxis
from ...core.runtime.arrays import Array
from ...core.runtime.text import tr
from ..reading.features import PointColumns
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.vectors import points_by_value
from .features import write_annotated


@dataclass(frozen=True, eq=False)
class VolumeTable:
    """Each column has a row for each of the `ends`, and an entry per feature.

    The last row is for all the slices, so that it is drawn on top.
    """

    features: PointColumns
    columns: Columns
    ends: Array
    axis: DepthAxis
    mass_unit: str

    @classmethod
    def of(
        cls, features: PointColumns, rows: list[int], found: Volumes, axis: DepthAxis
    ) -> VolumeTable:
        """`rows` are the polygons' features. Any other feature keeps its rows, and is empty."""
        columns = {name: np.full((len(e), len(features.xy)), np.nan) for name, e in found.items()}
        for name, values in found.items():
            columns[name][:, rows] = values
        ends = np.vstack([found.slices, found.slices[[0, -1], [0, 1]]])
        return cls(features, columns, ends, axis, found.mass_unit)

    @property
    def labels(self) -> list[str]:
        return [*self.axis.labels(self.axis.shown(self.ends[:-1])), tr("All slices")]

    def write(self, run: Run, title: str, area_unit: float) -> None:
        steps, count = self.columns["pred"].shape
        numbers = np.append(np.arange(1, steps), 0)
        of_rows = {"slice": numbers, "depths": np.array(self.labels, object)}
        of_rows.update(top=self.ends[:, 0], bottom=self.ends[:, 1])
        added = {name: each.repeat(count) for name, each in of_rows.items()}
        added.update({name: values.ravel() for name, values in self.columns.items()})
        added["area"] = added["area"] / area_unit
        units = {"depth_unit": self.axis.unit, "volume_unit": "m³"}
        units.update({"mass_unit": self.mass_unit} if "mass" in added else {})
        added.update({name: np.full(steps * count, unit, object) for name, unit in units.items()})
        shown = Presentation(title, points_by_value("pred", self.columns["pred"][-1]))
        write_annotated(
            run, "OUTPUT", self.features, np.tile(np.arange(count), steps), added, shown
        )
