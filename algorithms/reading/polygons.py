"""Polygon layers, as masks and as named regions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsWkbTypes
from shapely import affinity, wkb
from shapely.geometry import MultiPolygon, Polygon

from ...core.data.frame import Frame, is_geographic, reproject
from ...core.data.grid import Bounds
from ...core.data.parsing.tables import cell_text
from ...core.data.regions import Regions
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import POLYGON_GEOMETRY, crs_text
from .features import field_index, plain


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

    def in_crs(self, crs: str, near: Array) -> list[Any]:
        """Shapely polygons. In lon/lat, each is numbered to lie nearest to the point `near`."""
        if crs and self.crs and crs != self.crs:
            shapes = [self._reprojected(geometry, crs) for geometry in self.geometries]
        else:
            shapes = [wkb.loads(bytes(geometry.asWkb())) for geometry in self.geometries]
        parts = [part for shape in shapes for part in getattr(shape, "geoms", [shape])]
        parts = [part for part in parts if np.isfinite(part.bounds).all()]
        if not parts:
            raise InputError(tr("The mask has no image in the output CRS. Check the CRS of both."))
        if not is_geographic(crs):
            return parts
        turns = [round((near[0] - sum(part.bounds[::2]) / 2) / 360) for part in parts]
        return [affinity.translate(p, 360 * t) if t else p for p, t in zip(parts, turns)]

    def _reprojected(self, geometry: Any, crs: str) -> Any:
        """Each ring stays in one piece, on the side of the seam where the first one is."""
        centres: list[float] = []

        def move(ring: Any) -> Array:
            xy = reproject(np.array(ring.coords), self.crs, crs)
            if is_geographic(crs) and np.isfinite(xy).all():
                unbroken = np.degrees(np.unwrap(np.radians(xy[:, 0])))
                # A ring around a pole cannot be in one piece.
                if abs(unbroken[-1] - unbroken[0]) < 180:
                    centres.append((unbroken.min() + unbroken.max()) / 2)
                    xy[:, 0] = unbroken + 360 * round((centres[0] - centres[-1]) / 360)
            return xy

        box = geometry.boundingBox()
        dense = geometry.densifyByDistance(max(box.width(), box.height()) / 100)
        shape = wkb.loads(bytes(dense.asWkb()))
        parts = getattr(shape, "geoms", [shape])
        return MultiPolygon([Polygon(move(p.exterior), [*map(move, p.interiors)]) for p in parts])


def read_polygons(source: Any, progress: Progress, name_field: str = "") -> Polygons:
    index = field_index(source, name_field) if name_field else None
    names, geometries, rows, repaired, skipped = [], [], [], 0, 0
    for position, feature in enumerate(source.features(), 1):
        progress.check()
        geometry = flattened(feature.geometry())
        if not geometry.isEmpty() and not geometry.isGeosValid():
            geometry, repaired = geometry.makeValid(), repaired + 1
            geometry.convertGeometryCollectionToSubclass(POLYGON_GEOMETRY)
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
    if repaired or skipped:
        progress.warn(
            tr(
                "In '{layer}', {repaired} invalid polygons were repaired and {skipped} empty ones "
                "skipped."
            ).format(layer=source.name, repaired=repaired, skipped=skipped)
        )
    return Polygons(names, geometries, crs_text(source.crs), rows)


def flattened(geometry: Any) -> Any:
    """A copy with straight segments, and without Z or M."""
    if geometry.isNull():
        return QgsGeometry()
    shape = geometry.constGet()
    shape = shape.segmentize() if QgsWkbTypes.isCurvedType(shape.wkbType()) else shape.clone()
    shape.dropZValue()
    shape.dropMValue()
    return QgsGeometry(shape)


class Mask:
    """The cells whose centre lies in some polygon of every set. No sets means all cells."""

    def __init__(self, sets: Sequence[Sequence[Any]], wraps: bool = False) -> None:
        self._sets = sets
        driver = ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")
        self._store = driver.CreateDataSource("masks")
        for index, shapes in enumerate(sets):
            layer = self._store.CreateLayer(str(index))
            for shift in (0, -360, 360) if wraps else (0,):
                for shape in shapes:
                    feature = ogr.Feature(layer.GetLayerDefn())
                    moved = affinity.translate(shape, shift) if shift else shape
                    feature.SetGeometry(ogr.CreateGeometryFromWkb(moved.wkb))
                    layer.CreateFeature(feature)

    def bounds(self) -> Bounds:
        boxes = np.array([shape.bounds for shape in self._sets[0]])
        (west, south), (east, north) = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
        return float(west), float(south), float(east), float(north)

    def cells(self, geotransform: Sequence[float], rows: slice, columns: slice) -> Array | None:
        """Which cells of a window are inside, or None if all are."""
        if not self._sets:
            return None
        west, north = gdal.ApplyGeoTransform(geotransform, columns.start, rows.start)
        shape = rows.stop - rows.start, columns.stop - columns.start
        inside = np.ones(shape, dtype=bool)
        for index in range(len(self._sets)):
            canvas = gdal.GetDriverByName("MEM").Create("", *shape[::-1], 1, gdal.GDT_Byte)
            canvas.SetGeoTransform((west, *geotransform[1:3], north, *geotransform[4:]))
            # Neither side has a CRS, on purpose, and GDAL would warn of it for every tile.
            gdal.PushErrorHandler("CPLQuietErrorHandler")
            try:
                gdal.RasterizeLayer(canvas, [1], self._store.GetLayer(index), burn_values=[1])
            finally:
                gdal.PopErrorHandler()
            inside &= canvas.ReadAsArray().astype(bool)
        return inside
