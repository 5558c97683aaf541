"""The vector layers that show a deformation, in the CRS of the points."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.covariance.deformation import Deformation
from ...core.data.grid import bounds_of
from ...core.files.deformation import SavedDeformation
from ...core.methods.deformation.pictures import (
    folded_areas,
    grid_cells,
    grid_lines,
    relative_reach,
)
from ...core.results.ellipses import Ellipses
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..host.compat import LINE, POINT, POLYGON
from ..parameters.distances import read_distance
from ..reading.series import SeriesData
from ..running.run import Run
from ..styles import vectors
from ..styles.loading import MODEL_PROPERTY, Presentation
from .features import point
from .shapes import ShapeLayers

_MOST_GRID_LINES = 300


@dataclass(frozen=True, eq=False)
class DeformationLayers:
    run: Run
    data: SeriesData
    saved: SavedDeformation

    @property
    def model(self) -> Deformation:
        return self.saved.deformation

    def write(self) -> None:
        writers = (
            (self._grids, "OUTPUT", "OUTPUT_GRID", "OUTPUT_CELLS"),
            (self._stations, "OUTPUT_STATIONS", "OUTPUT_ARROWS"),
            (self._folds, "OUTPUT_FOLDS"),
            (self._ellipses, "OUTPUT_ELLIPSES"),
        )
        for write, *outputs in writers:
            if self.run.wants(*outputs):
                write()

    def _grids(self) -> None:
        frame, knots = self.data.response.frame, self.model.spline.knots
        spacing = read_distance(self.run, "GRID_SPACING", frame, knots)
        if spacing and np.ptp(knots, axis=0).max() / spacing > _MOST_GRID_LINES:
            raise InputError(
                tr(
                    "That spacing gives over {most} grid lines a side. Use a larger one, or clear "
                    "it."
                ).format(most=_MOST_GRID_LINES)
            )
        lines = grid_lines(bounds_of(knots), spacing)
        if self.run.wants("OUTPUT_CELLS"):
            self._cells(grid_cells(lines))
        columns = {
            "line": np.arange(len(lines)) + 1,
            "along": ["x" if line[0, 1] == line[-1, 1] else "y" for line in lines],
        }
        regular = Presentation(tr("Regular grid"), vectors.lines("#9aa5b1", 0.15))
        self._shapes.write("OUTPUT_GRID", columns, regular, map(self._shapes.line, lines), LINE)
        deformed = Presentation(tr("Deformed grid"), vectors.lines("#20559a", 0.35))
        self._shapes.write(
            "OUTPUT",
            columns,
            deformed,
            (self._shapes.line(self.model(line)) for line in lines),
            LINE,
        )

    def _cells(self, rings: list[Array]) -> None:
        reach = relative_reach(self.model, np.array([ring[:-1].mean(axis=0) for ring in rings]))
        presentation = Presentation(tr("Deformed map"), vectors.areas_by_reach())
        cells = (self._shapes.polygon(self.model(ring)) for ring in rings)
        self._shapes.write("OUTPUT_CELLS", {"reach": reach}, presentation, cells, POLYGON)

    def _stations(self) -> None:
        here = self.data.observations.places
        there = self.model(here)
        columns: dict[str, Any] = {
            "station": self.data.names(),
            "moved": np.linalg.norm(there[:, :2] - here, axis=1),
        }
        columns.update(zip(("d_x", "d_y", "d_z"), there.T))
        stations = Presentation(tr("Stations in D-space"), vectors.dots("#1f2933"))
        self._shapes.write(
            "OUTPUT_STATIONS", columns, stations, map(point, self._shapes.on_map(there)), POINT
        )
        arrows = (self._shapes.line(np.array([start, end[:2]])) for start, end in zip(here, there))
        self._shapes.write(
            "OUTPUT_ARROWS",
            columns,
            Presentation(tr("Displacements"), vectors.arrows("#d55e00")),
            arrows,
            LINE,
        )

    def _folds(self) -> None:
        areas = folded_areas(self.model)
        polygons = (
            self._shapes.polygon(
                *(np.array(ring.coords) for ring in (area.exterior, *area.interiors))
            )
            for area in areas
        )
        title = tr("Folded areas") if areas else tr("Folded areas (none)")
        columns = {"area": np.array([area.area for area in areas])}
        self._shapes.write(
            "OUTPUT_FOLDS",
            columns,
            Presentation(title, vectors.areas("#c1121f", 0.45)),
            polygons,
            POLYGON,
        )

    def _ellipses(self) -> None:
        self._shapes.write_ellipses(Ellipses.of(self.model.local_axes, self.model.spline.knots))

    @cached_property
    def _shapes(self) -> ShapeLayers:
        data, properties = self.data, {MODEL_PROPERTY: self.saved.to_json()}
        view = (
            "OUTPUT_CELLS",
            "OUTPUT_STATIONS",
            *["OUTPUT_FOLDS"] * bool(self.model.folded_share()),
        )
        shown = view if self.run.wants("OUTPUT_CELLS") else None
        return ShapeLayers(self.run, data.response.frame, data.points, data.rows, properties, shown)
