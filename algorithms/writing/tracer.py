"""Lines and polygons from a raster's values, cut at the exact edge of its mask.

GDAL traces the lines. Its own polygons differ between versions and can leave gaps, so the classes
are cut from the mapped area one after another, and therefore tile it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry
from scipy import ndimage
from shapely import wkb
from shapely.geometry import MultiLineString, MultiPolygon
from shapely.ops import linemerge, polygonize

from ...core.barriers.linework import lines_of
from ...core.cartography.seams import Seams
from ...core.cartography.smoothing import Lattice, splits_for, with_neighbours
from ...core.data.grid import Grid
from ...core.data.rings import parts_of, polygons_of
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ..host.gdal_errors import quietly, writing
from ..reading.polygons import Mask

# In steps between levels. Nodes are kept this near to a level and this far, so that no line
# passes through one, and rings never touch.
_NEAREST, _FURTHEST = 1e-4, 100


class Tracer:
    """It traces the bands of one grid. `walls` are lines across which the values jump."""

    def __init__(
        self, grid: Grid, mask: Mask, bands: int, walls: Sequence[Array] | None, progress: Progress
    ) -> None:
        self.grid, self._progress = grid, progress
        self._splits, self._outline = splits_for(grid.shape, bands), mask.outline(grid.bounds)
        inside = mask.cells(grid.geotransform, *(slice(0, side) for side in grid.shape))
        self._is_outside = np.zeros(grid.shape, dtype=bool) if inside is None else ~inside
        self._seams, self._jumps = None, None
        if walls is not None and not (seams := Seams(grid, self._outline, walls)).barriers.is_empty:
            self._seams, self._touched = seams, _touched_squares(seams)
            squares = cell_polygons(self._touched, seams.geotransform, progress)
            # Contours there would only follow the jump.
            self._jumps = squares.get(1, MultiPolygon()).buffer(grid.cell_size / 50, 1)
        self._is_mapped, self._area, self._open = np.zeros(0), self._outline, self._outline

    def mapped_area(self, cells: Array) -> Any:
        """Return the mask, less the cells in it without a value, and any part far from a cell."""
        if not np.array_equal(is_mapped := np.isfinite(cells), self._is_mapped):
            reached = is_mapped | (with_neighbours(is_mapped) & self._is_outside)
            covered = cell_polygons(reached, self.grid.geotransform, self._progress)
            area = polygons_of(self._outline.intersection(covered.get(1, MultiPolygon())))
            self._is_mapped, self._area = is_mapped, area
            self._open = area.difference(self._jumps) if self._jumps else area
        return self._area

    def higher(self, cells: Array, levels: Sequence[float], steps: Sequence[float]) -> list[Any]:
        """Return the ground above each level. It reaches beyond the mapped area."""
        if not np.isfinite(cells).any():
            return [MultiPolygon() for _ in levels]
        lattice = Lattice.of(cells, self._splits)
        found = [self._above(lattice, level, step) for level, step in zip(levels, steps)]
        if self._seams is None:
            return found
        stored = np.array(levels, np.float32)
        return self._seams.mended(found, cells, stored, self._touched, self._progress)

    def contours(self, cells: Array, higher: Any) -> list[Array]:
        """Return the vertices of each line around the `higher` ground, as far as it is mapped."""
        if higher.is_empty or self.mapped_area(cells).is_empty:
            return []
        lines = lines_of(higher.boundary.intersection(self._open))
        # Cutting a ring also parts it where it began.
        return lines_of(linemerge(MultiLineString(lines))) if len(lines) > 1 else lines

    def classes(self, cells: Array, higher: Sequence[Any]) -> list[Any]:
        """Return the polygons below the first level, between the levels, and above the last."""
        found, rest = [], self.mapped_area(cells)
        for shape in higher:
            self._progress.check()
            found.append(polygons_of(rest.difference(shape)))
            rest = polygons_of(rest.intersection(shape))
        return [*found, rest]

    def by_code(self, cells: Array) -> dict[float, Any]:
        """Return the polygons of each value of a raster of classes."""
        area, is_mapped = self.mapped_area(cells), np.isfinite(cells)
        codes, numbers = np.unique(cells[is_mapped], return_inverse=True)
        labels = np.zeros(cells.shape, np.int32)
        labels[is_mapped] = numbers + 1
        labels = np.where(is_mapped, labels, ndimage.maximum_filter(labels, 3))
        found = cell_polygons(labels, self.grid.geotransform, self._progress)
        return {float(codes[n - 1]): polygons_of(e.intersection(area)) for n, e in found.items()}

    def _above(self, lattice: Lattice, level: float, step: float) -> Any:
        self._progress.check()
        # A raster holds single precision, and a cell that holds the level is not above it.
        excess = np.nan_to_num((lattice.values - np.float32(level)) / step, nan=-_FURTHEST)
        is_above = excess > 0
        if not is_above.any():
            return MultiPolygon()
        excess = np.abs(excess).clip(_NEAREST, _FURTHEST) * np.where(is_above, 1, -1)
        west, size, _, north, _, _ = geotransform = lattice.geotransform(self.grid)
        with _in_memory(excess, gdal.GDT_Float32, geotransform) as (band, layer):
            options = {"options": ["FIXED_LEVELS=0"], "callback": _unless_cancelled(self._progress)}
            gdal.ContourGenerateEx(band, layer, **options)
            rings = [_shape(feature) for feature in layer]
        self._progress.check()

        def is_high(face: Any) -> bool:
            """Judge by the node just east of the face's westernmost point, which lies in it."""
            outline = np.asarray(face.exterior.coords)
            x, y = outline[outline[:, 0].argmin(), :2]
            return is_above[int((north - y) / size), int(np.ceil((x - west) / size - 0.5))]

        return MultiPolygon(list(filter(is_high, polygonize(rings))))


def cell_polygons(
    labels: Array, geotransform: Sequence[float], progress: Progress
) -> dict[int, Any]:
    """Return the cells of each label but 0, as a valid Shapely multipolygon."""
    parts = defaultdict[int, list[Any]](list)
    with _in_memory(labels, gdal.GDT_Int32, geotransform) as (band, layer):
        gdal.Polygonize(band, band, layer, 0, callback=_unless_cancelled(progress))
        for feature in layer:
            shape = _shape(feature)
            # GDAL lets a ring touch itself where a hole meets it at a corner.
            parts[feature.GetField(0)] += parts_of(shape if _is_valid(feature) else shape.buffer(0))
    progress.check()
    return {label: MultiPolygon(parts[label]) for label in sorted(parts)}


def sieved(labels: Array, fewest: int, progress: Progress) -> Array:
    """Give each patch of fewer cells the label of its largest neighbour. Cells of 0 stay out."""
    with _in_memory(labels, gdal.GDT_Int32, (0, 1, 0, 0, 0, -1)) as (band, _):
        with _in_memory(labels > 0, gdal.GDT_Int32, (0, 1, 0, 0, 0, -1)) as (mask, _):
            gdal.SieveFilter(band, mask, band, fewest, 4, callback=_unless_cancelled(progress))
        found = band.ReadAsArray()
    progress.check()
    return found


def as_geometry(shape: Any) -> Any:
    """Return a Shapely geometry as QGIS's."""
    geometry = QgsGeometry()
    geometry.fromWkb(shape.wkb)
    return geometry


@contextmanager
def _in_memory(
    values: Array, kind: int, geotransform: Sequence[float]
) -> Iterator[tuple[Any, Any]]:
    """Yield a band of these values, and an empty layer with one field."""
    with writing():
        raster = gdal.GetDriverByName("MEM").Create("", *values.shape[::-1], 1, kind)
        raster.SetGeoTransform(geotransform)
        stored = values.astype(np.float32 if kind == gdal.GDT_Float32 else np.int32)
        raster.WriteRaster(0, 0, *values.shape[::-1], stored.tobytes())
        store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
        layer = store.CreateLayer("shapes")
        layer.CreateField(ogr.FieldDefn("label", ogr.OFTInteger))
        yield raster.GetRasterBand(1), layer


def _unless_cancelled(progress: Progress) -> Any:
    return lambda *_: not progress.listener.is_cancelled()


def _shape(feature: Any) -> Any:
    return wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb()))


def _is_valid(feature: Any) -> bool:
    with quietly():
        return feature.GetGeometryRef().IsValid()


def _touched_squares(seams: Seams) -> Array:
    with _in_memory(np.zeros(seams.shape), gdal.GDT_Int32, seams.geotransform) as (band, layer):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(polygons_of(seams.barriers).wkb))
        layer.CreateFeature(feature)
        options = {"burn_values": [1], "options": ["ALL_TOUCHED=TRUE"]}
        gdal.RasterizeLayer(band.GetDataset(), [1], layer, **options)
        return band.ReadAsArray() > 0
