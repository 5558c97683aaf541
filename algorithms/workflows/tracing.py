"""Trace a run's contours, classes and verdicts from rasters that are written for that alone."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLineString

from ...core.barriers.space import BarrierSpace
from ...core.cartography.ground import GroundMeasure
from ...core.cartography.scales import level_text, steps_at
from ...core.cartography.smoothing import stretches
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from ..host.compat import LINE, MULTI_POLYGON
from ..host.gdal_errors import reading
from ..parameters.finishing import Finish
from ..reading.bands import Bands
from ..reports.document import percent
from ..running.run import Run
from ..styles.contours import contour_lines, filled_classes
from ..styles.loading import Presentation
from ..styles.rasters import BandStyle
from ..writing.by_band import band_columns, following
from ..writing.features import write_columns
from ..writing.raster import RasterWriter
from ..writing.tracer import Tracer, as_geometry
from .canvas import Canvas

#: The names of the working rasters among a run's maps. No output is called so.
WORKING = ESTIMATE, ERROR, CHANCE, CODES = "estimate", "error", "chance", "codes"
# In standard errors: an error is as likely to be larger as smaller.
_PROBABLE = 0.6745
# A contour changes between solid and dashed only over this share of the map's width.
_SHORTEST_STRETCH = 0.015
# Tracing takes about 50 bytes a cell, so a larger raster is traced at every second cell or less.
_MOST_TRACED = 2**25
#: The kinds of the fields, which an empty layer cannot show.
_KINDS = {
    **dict.fromkeys(("level", "lower", "upper", "area", "share"), "real"),
    **dict.fromkeys(("uncertain", "is_limit", "class"), "integer"),
    **dict.fromkeys(("label", "unit", "verdict"), "text"),
}
#: A feature: its band from 0, its geometry, and its fields.
Feature = tuple[int, Any, dict[str, Any]]


@dataclass(frozen=True, eq=False)
class Tracing:
    """The working rasters of a map of `name`, and the layers that are made from them."""

    run: Run
    name: str
    finish: Finish
    writers: Mapping[str, RasterWriter]
    bands: Bands
    tracer: Tracer
    ground: GroundMeasure
    #: Every so many cells are traced.
    stride: int

    @classmethod
    def of(
        cls,
        run: Run,
        name: str,
        canvas: Canvas,
        writers: Mapping[str, RasterWriter],
        space: BarrierSpace | None = None,
    ) -> Tracing:
        grid, walls = canvas.grid, None
        bands = next(writers[e] for e in WORKING if e in writers).layout.bands
        if (stride := int(np.ceil(np.sqrt(grid.rows * grid.columns / _MOST_TRACED)))) > 1:
            rows, columns = (max(side // stride, 1) for side in grid.shape)
            grid = replace(grid, cell_size=stride * grid.cell_size, columns=columns, rows=rows)
            text = tr(
                "The raster is large, so lines and polygons follow blocks of {side} × {side} cells."
            )
            run.progress.info(text.format(side=stride))
        if canvas.barriers and (space is None or space.strength):
            walls = canvas.barriers.open_ground(grid.bounds, grid.crs, canvas.response.frame.crs)[1]
        tracer = Tracer(grid, canvas.mask, len(bands.names), walls, run.progress)
        ground = GroundMeasure.of(grid.bounds, grid.crs)
        return cls(run, name, Finish.read(run), writers, bands, tracer, ground, stride)

    def cells(self, raster: str, band: int) -> Array:
        """Read one band, from 0, of a working raster."""
        writer, shape = self.writers[raster], self.tracer.grid.shape[::-1]
        window = (min(self.stride * a, b) for a, b in zip(shape, writer.layout.shape[::-1]))
        with reading(writer.path.name):
            dataset = gdal.Open(str(writer.path))
            stored = dataset.GetRasterBand(band + 1)
            values = stored.ReadAsArray(0, 0, *window, *shape)
            return np.where(values == np.float32(stored.GetNoDataValue()), np.nan, values)

    def write_levels(
        self, style: BandStyle, usual: Sequence[float], progress: Progress, has_classes: bool = True
    ) -> None:
        """Write the contours and the classes. A single level takes its step from `usual` ones."""
        wants_lines = self.run.wants("OUTPUT_CONTOURS")
        wants_areas = has_classes and self.run.wants("OUTPUT_CLASSES")
        if not (wants_lines or wants_areas):
            return
        levels, lines, areas = style.levels, list[Feature](), list[Feature]()
        steps = _steps(levels, usual)
        self._log_levels(levels)
        for band in progress.each(range(len(self.bands.names))):
            cells = self.cells(ESTIMATE, band)
            higher = self.tracer.higher(cells, levels, steps)
            if wants_lines:
                lines += self._contours(band, cells, list(zip(levels, steps, higher)))
            if wants_areas:
                ends = [np.nan, *levels, np.nan]
                fields = [
                    {"class": n + 1, "label": label, "lower": ends[n], "upper": ends[n + 1]}
                    for n, label in enumerate(style.labels)
                ]
                areas += self.with_areas(band, self.tracer.classes(cells, higher), fields)
        if wants_lines:
            self._write_contours(lines)
        if wants_areas:
            look = filled_classes("label", style.labels, style.colours, style.labels)
            title = tr("{field}: classes").format(field=self.name)
            shown = Presentation(title, look, classes=style.labels)
            self.write_polygons(
                "OUTPUT_CLASSES", ("class", "label", "lower", "upper"), areas, shown
            )

    def with_areas(
        self, band: int, shapes: Sequence[Any], fields: Sequence[Mapping[str, Any]]
    ) -> list[Feature]:
        """Return the features of polygons that tile a band. Empty ones are left out."""
        areas = [self.ground.area(shape) for shape in shapes]
        return [
            (band, as_geometry(shape), {**own, "area": area, "share": area / sum(areas)})
            for shape, own, area in zip(shapes, fields, areas)
            if area > 0
        ]

    def write_polygons(
        self, output: str, names: Sequence[str], features: list[Feature], shown: Presentation
    ) -> None:
        self._write(output, (*names, "area", "share"), features, MULTI_POLYGON, shown)

    def _contours(
        self, band: int, cells: Array, traced: list[tuple[float, float, Any]]
    ) -> list[Feature]:
        grid, found = self.tracer.grid, list[Feature]()
        errors = self.cells(ERROR, band) if ERROR in self.writers else np.zeros(cells.shape)
        shortest = _SHORTEST_STRETCH * grid.cell_size * max(grid.shape)
        for level, step, higher in traced:
            fields = {"level": level, "label": level_text(level)}
            fields["is_limit"] = int(level == self.finish.limit)
            for line in self.tracer.contours(cells, higher):
                is_uncertain = _PROBABLE * _beside(errors, grid, line) > step / 2
                for part, mark in stretches(line, is_uncertain, shortest):
                    geometry = QgsGeometry(QgsLineString(*part.T.tolist()))
                    found.append((band, geometry, {**fields, "uncertain": int(mark)}))
        return found

    def _write_contours(self, lines: list[Feature]) -> None:
        lengths = np.array([geometry.length() for _, geometry, _ in lines])
        dashed = lengths @ np.array([fields["uncertain"] for *_, fields in lines])
        if dashed:
            text = tr(
                "{share} of the contours' length is dashed. There the true value is more likely "
                "than not to lie nearer to another level."
            )
            self.run.progress.info(text.format(share=percent(dashed / lengths.sum())))
        has_limit, unit = any(fields["is_limit"] for *_, fields in lines), self.finish.unit
        style = contour_lines(unit, has_limit, ERROR in self.writers)
        shown = Presentation(tr("{field}: contours").format(field=self.name), style, classes=[unit])
        self._write(
            "OUTPUT_CONTOURS", ("level", "label", "uncertain", "is_limit"), lines, LINE, shown
        )

    def _write(
        self,
        output: str,
        names: Sequence[str],
        features: list[Feature],
        kind: Any,
        shown: Presentation,
    ) -> None:
        numbers = np.array([band for band, *_ in features], dtype=np.int64)
        columns: dict[str, Any] = {name: [own[name] for *_, own in features] for name in names}
        if self.finish.unit:
            columns["unit"] = [self.finish.unit] * len(features)
        placing, kinds = band_columns(self.bands, numbers)
        kinds.update({name: _KINDS[name] for name in columns.keys() & _KINDS.keys()})
        crs = QgsCoordinateReferenceSystem(self.tracer.grid.crs)
        shapes = [geometry for _, geometry, _ in features], kind, crs
        shown = following(shown, self.bands)
        write_columns(self.run, output, {**columns, **placing}, shown, shapes, kinds)

    def _log_levels(self, levels: Sequence[float]) -> None:
        writer, progress = self.writers[ESTIMATE], self.run.progress
        beyond = [each for each in self.finish.levels if not writer.lowest <= each < writer.highest]
        if not levels:
            progress.warn(tr("The map is flat, so it has no contours and only one class."))
        elif not self.finish.levels:
            texts = "; ".join(map(level_text, levels))
            progress.info(tr("These round levels were chosen: {levels}.").format(levels=texts))
        elif beyond:
            text = tr(
                "The map runs from {low} to {high}, so these levels have no contour: {levels}."
            )
            low, high = (level_text(float(f"{e:.4g}")) for e in (writer.lowest, writer.highest))
            say = progress.warn if len(beyond) == len(levels) else progress.info
            say(text.format(low=low, high=high, levels=listing(list(map(level_text, beyond)), 10)))


def _steps(levels: Sequence[float], usual: Sequence[float]) -> list[float]:
    """Return the step between levels at each of them."""
    if len(levels) > 1:
        return steps_at(levels).tolist()
    if len(usual) > 1:
        return np.interp(levels, usual, steps_at(usual)).tolist()
    return [abs(level) or 1.0 for level in levels]


def _beside(cells: Array, grid: Any, xy: Array) -> Array:
    """Return the highest value of the four cells around each place, some of which may be empty."""
    places = (xy[:, ::-1] - [grid.north, grid.west]) / [-grid.cell_size, grid.cell_size] - 0.5
    corners = np.floor(places).astype(np.int64) + np.array([[[0, 0]], [[0, 1]], [[1, 0]], [[1, 1]]])
    rows, columns = np.clip(corners, 0, np.array(grid.shape) - 1).transpose(2, 0, 1)
    return np.fmax.reduce(cells[rows, columns])
