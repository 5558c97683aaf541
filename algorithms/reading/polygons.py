"""Polygon layers, as masks and as named regions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely.geometry import Polygon, box

from ...core.data.frame import Frame, is_geographic, reproject
from ...core.data.grid import Bounds
from ...core.data.parsing.tables import cell_text
from ...core.data.regions import Regions
from ...core.data.rings import Rings, covered_area, parts_of, polygons_of, rings_of
from ...core.runtime.arrays import Array, chunks
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import tr
from ..host.compat import crs_text
from .features import field_index, plain

# The byte order, the type and the number of vertices. QGIS writes in the machine's byte order.
_WKB_LINE_HEADER = 9
# GEOS can take seconds to check a polygon of more vertices, so that is done on another thread.
_MOST_CHECKED_IN_PLACE = 10_000
# PROJ needs up to a few microseconds a vertex, and cannot be interrupted.
_VERTICES_PROJECTED_AT_ONCE = 100_000
# GDAL goes through every edge for every row of cells. This much takes it about half a second.
_BYTES_SCANNED_AT_ONCE = 2**31


@dataclass(frozen=True, eq=False)
class Polygons:
    """Valid, flat QGIS geometries, and the position of each in its source."""

    names: list[str]
    geometries: list[Any]
    crs: str
    rows: list[int]

    def regions(self, frame: Frame) -> Regions:
        blobs = tuple(bytes(geometry.asWkb()) for geometry in self.geometries)
        return Regions(tuple(self.names), blobs, self.crs, frame)

    def in_crs(self, crs: str, near: Array, progress: Progress = SILENT) -> list[Any]:
        """Shapely polygons. In lon/lat, each is numbered to lie nearest to the point `near`."""
        shapes = []
        for geometry in self.geometries:
            if crs and self.crs and crs != self.crs:
                parts = self._reprojected(geometry, crs, progress)
            else:
                parts = coordinates(geometry, progress)
            for rings in parts:
                progress.check()
                if not np.isfinite(rings[0]).all():
                    continue
                middle = (rings[0][:, 0].min() + rings[0][:, 0].max()) / 2
                shift = 360 * round((near[0] - middle) / 360) if is_geographic(crs) else 0
                shell, *holes = (ring + [shift, 0] for ring in rings)
                shapes.append(Polygon(shell, holes))
        if not shapes:
            raise InputError(tr("The mask has no image in the output CRS. Check the CRS of both."))
        return shapes

    def _reprojected(self, geometry: Any, crs: str, progress: Progress) -> list[Rings]:
        """Each ring stays in one piece, on the side of the seam where the first one is."""
        centres: list[float] = []

        def move(ring: Array) -> Array:
            parts = progress.background().each(chunks(len(ring), _VERTICES_PROJECTED_AT_ONCE))
            xy = np.vstack([reproject(ring[part], self.crs, crs) for part in parts])
            if is_geographic(crs) and np.isfinite(xy).all():
                unbroken = np.degrees(np.unwrap(np.radians(xy[:, 0])))
                # A ring around a pole cannot be in one piece.
                if abs(unbroken[-1] - unbroken[0]) < 180:
                    centres.append((unbroken.min() + unbroken.max()) / 2)
                    xy[:, 0] = unbroken + 360 * round((centres[0] - centres[-1]) / 360)
            return xy

        extent = geometry.boundingBox()
        dense = geometry.densifyByDistance(max(extent.width(), extent.height()) / 100)
        return [list(map(move, rings)) for rings in coordinates(dense, progress)]


def read_polygons(source: Any, progress: Progress, name_field: str = "") -> Polygons:
    index = field_index(source, name_field) if name_field else None
    names, geometries, rows, mended, skipped = [], [], [], 0, 0
    for position, feature in enumerate(source.features(), 1):
        progress.check()
        geometry = valid_form(given := flattened(feature.geometry()), progress)
        mended += geometry is not given
        if geometry.isEmpty() or geometry.area() <= 0:
            skipped += 1
            continue
        geometries.append(geometry)
        rows.append(position - 1)
        names.append(str(position) if index is None else cell_text(plain(feature[index])))
    if not geometries:
        raise InputError(
            tr("'{layer}' has no polygon with an area. Check its selection and filter.").format(
                layer=source.name
            )
        )
    if mended or skipped:
        progress.warn(
            tr(
                "In '{layer}', {repaired} invalid polygons were repaired and {skipped} empty ones "
                "skipped."
            ).format(layer=source.name, repaired=mended, skipped=skipped)
        )
    return Polygons(names, geometries, crs_text(source.crs), rows)


def valid_form(geometry: Any, progress: Progress) -> Any:
    """Return a flat polygon itself if it is valid, and else a repaired one."""
    if geometry.isEmpty() or _is_valid(geometry, progress):
        return geometry
    return interruptible(partial(repaired, geometry), progress)


def _is_valid(geometry: Any, progress: Progress) -> bool:
    if geometry.constGet().nCoordinates() <= _MOST_CHECKED_IN_PLACE:
        return geometry.isGeosValid()
    return interruptible(geometry.isGeosValid, progress)


def flattened(geometry: Any) -> Any:
    """A copy with straight segments, and without Z or M."""
    if geometry.isNull():
        return QgsGeometry()
    shape = geometry.constGet()
    shape = shape.segmentize() if QgsWkbTypes.isCurvedType(shape.wkbType()) else shape.clone()
    shape.dropZValue()
    shape.dropMValue()
    return QgsGeometry(shape)


def coordinates(geometry: Any, progress: Progress = SILENT) -> list[Rings]:
    """The rings of each part of a flat polygon. Unlike Shapely, this reads broken rings too."""
    parts: list[Rings] = []
    for part in geometry.constParts():
        progress.check()
        if part.dimension() == 2 and not part.isEmpty():
            rings = part.exteriorRing(), *map(part.interiorRing, range(part.numInteriorRings()))
            parts.append([vertices(ring) for ring in rings if not ring.isEmpty()])
    return parts


def vertices(line: Any) -> Array:
    """Return the (v, 2) vertices of a flat line or ring."""
    return np.frombuffer(bytes(line.asWkb())[_WKB_LINE_HEADER:]).reshape(-1, 2)


def repaired(geometry: Any) -> Any:
    """A valid form of a flat polygon, which keeps the ground where its parts overlap."""
    valid = QgsGeometry()
    if not (shape := covered_area(coordinates(geometry))).is_empty:
        valid.fromWkb(shape.wkb)
    return valid


class Mask:
    """The cells whose centre lies in some polygon of every set. No sets means all cells.

    With `wraps`, x is a longitude, and each polygon also lies a whole turn to the east and west.
    """

    def __init__(
        self, sets: Sequence[Sequence[Any]], wraps: bool = False, progress: Progress = SILENT
    ) -> None:
        self.sets, self._shifts, self._progress = sets, (0, -360, 360) if wraps else (0,), progress
        driver = ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")
        self._store = driver.CreateDataSource("masks")
        self._boxes: list[Bounds] = []
        size = 1
        for index, shapes in enumerate(sets):
            layer = self._store.CreateLayer(str(index))
            for shape in shapes:
                progress.check()
                feature, blob = ogr.Feature(layer.GetLayerDefn()), shape.wkb
                feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(blob))
                layer.CreateFeature(feature)
                size += len(blob)
            west, east, south, north = layer.GetExtent()
            self._boxes.append((west, south, east, north))
        self._rows_at_once = _BYTES_SCANNED_AT_ONCE // size

    def bounds(self) -> Bounds:
        """Those of the first set."""
        return self._boxes[0]

    def outline(self, bounds: Bounds) -> Any:
        """Return the Shapely area of the mask within these bounds."""
        area = box(*bounds)
        for shapes, (west, _, east, _) in zip(self.sets, self._boxes):
            shifts = [e for e in self._shifts if west - e < bounds[2] and east - e > bounds[0]]
            rings = [rings_of(part) for shape in shapes for part in parts_of(shape)]
            moved = [[ring - [e, 0] for ring in part] for e in shifts for part in rings]
            area = area.intersection(interruptible(partial(covered_area, moved), self._progress))
        return polygons_of(area)

    def cells(self, geotransform: Sequence[float], rows: slice, columns: slice) -> Array | None:
        """Return a mask of a window's cells that are inside, or None if all are."""
        if not self.sets:
            return None
        inside = np.ones((rows.stop - rows.start, columns.stop - columns.start), dtype=bool)
        for part in chunks(len(inside), self._rows_at_once):
            west, north = gdal.ApplyGeoTransform(
                geotransform, columns.start, rows.start + part.start
            )
            for index in range(len(self.sets)):
                window = west, *geotransform[1:3], north, *geotransform[4:]
                inside[part] &= self._burn(index, window, *inside[part].shape)
        return inside

    def _burn(self, index: int, window: Sequence[float], height: int, width: int) -> Array:
        canvas = gdal.GetDriverByName("MEM").Create("", width, height, 1, gdal.GDT_Byte)
        corners = [gdal.ApplyGeoTransform(window, x, y)[0] for x in (0, width) for y in (0, height)]
        west, _, east, _ = self._boxes[index]
        for shift in self._shifts:
            self._progress.check()
            if min(corners) + shift > east or max(corners) + shift < west:
                continue
            canvas.SetGeoTransform((window[0] + shift, *window[1:]))
            # Neither side has a CRS, on purpose, and GDAL would warn of it for every tile.
            gdal.PushErrorHandler("CPLQuietErrorHandler")
            try:
                gdal.RasterizeLayer(canvas, [1], self._store.GetLayer(index), burn_values=[1])
            finally:
                gdal.PopErrorHandler()
        return canvas.ReadAsArray().astype(bool)
