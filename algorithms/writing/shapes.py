"""Shapes in the computation's coordinates, as layers in the CRS of the points."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsPolygon

from ...core.data.frame import Frame, in_one_piece, is_geographic, wrap_longitudes
from ...core.results.ellipses import Ellipses
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from ..host.compat import POLYGON
from ..reading.features import PointColumns
from ..running.run import Run
from ..styles import vectors
from ..styles.loading import Presentation
from .features import write_columns


@dataclass(frozen=True, eq=False)
class ShapeLayers:
    """`rows` are the `points` that were used. Each layer is given the custom `properties`.

    If `shown` names outputs, the others load switched off.
    """

    run: Run
    frame: Frame
    points: PointColumns
    rows: Array
    properties: dict[str, str] = field(default_factory=dict)
    shown: tuple[str, ...] | None = None

    def write(
        self,
        output: str,
        columns: Mapping[str, Any],
        presentation: Presentation,
        geometries: Iterable[Any],
        kind: Any,
    ) -> None:
        if self.run.wants(output):
            shapes = list(geometries), kind, self.points.source.crs
            write_columns(
                self.run,
                output,
                columns,
                replace(
                    presentation,
                    properties=self.properties,
                    is_shown=output in (self.shown or [output]),
                ),
                shapes,
            )

    def write_ellipses(self, found: Ellipses, colour: str = "#009e73") -> None:
        columns = {"major": found.major, "minor": found.minor, "azimuth": found.azimuth}
        title = tr("Local correlation range, drawn at 1:{scale}").format(
            scale=figure(1 / found.scale, 2)
        )
        presentation = Presentation(title, vectors.areas(colour, 0.25))
        if found.has_no_sill is not None:
            columns["no_sill"] = found.has_no_sill.astype(int)
            presentation = Presentation(title, vectors.ranges_by_sill(colour))
        self.write(
            "OUTPUT_ELLIPSES", columns, presentation, map(self.polygon, found.rings), POLYGON
        )

    def on_map(self, coords: Array) -> Array:
        xy, crs = self.frame.unproject(coords[:, :2]), self.frame.crs
        if not is_geographic(crs):
            return xy
        return wrap_longitudes(xy, in_one_piece(self.points.xy[self.rows[:2000]], crs)[:, 0].mean())

    def line(self, coords: Array) -> Any:
        return QgsGeometry(QgsLineString(*self.on_map(coords).T.tolist()))

    def polygon(self, outer: Array, *holes: Array) -> Any:
        polygon = QgsPolygon()
        polygon.setExteriorRing(
            QgsLineString(*self.on_map(np.vstack([outer[:-1], outer[:1]])).T.tolist())
        )
        for hole in holes:
            polygon.addInteriorRing(QgsLineString(*self.on_map(hole).T.tolist()))
        return QgsGeometry(polygon)
