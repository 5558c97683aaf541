"""A point source's coordinates and attributes as plain columns."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta, timezone
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from ..host.compat import crs_text, is_null
from .layers import ReadingDisturbed, VectorSource
from .stored import StoredTable

_PLAIN_TYPES = (float, int, str)


@dataclass(frozen=True, eq=False)
class PointColumns:
    """A row per point: each part of a multipoint has one, and an empty geometry has one of NaN.

    `features` is each row's position in the source, and `ids` its feature id.
    """

    source: VectorSource
    xy: Array
    features: Array
    ids: Array
    columns: dict[str, list[Any]]

    @property
    def crs(self) -> str:
        return crs_text(self.source.crs)

    @property
    def has_multipoints(self) -> bool:
        return bool(len(self.features)) and len(self.features) > self.features[-1] + 1


def field_index(source: VectorSource, name: str) -> int:
    index = source.fields.lookupField(name)
    if index < 0:
        raise InputError(
            tr("'{layer}' has no field '{name}'. Its fields are: {fields}.").format(
                layer=source.name, name=name, fields=listing(source.fields.names(), 12)
            )
        )
    return index


def plain(value: Any) -> Any:
    """An attribute as a Python value. A date-time in local time stays naive: it names no zone."""
    if isinstance(value, QDate):
        return value.toPyDate() if value.isValid() else None
    if isinstance(value, QDateTime):
        if not value.isValid():
            return None
        if value.timeSpec() == Qt.TimeSpec.LocalTime:
            return value.toPyDateTime()
        return value.toPyDateTime().replace(
            tzinfo=timezone(timedelta(seconds=value.offsetFromUtc()))
        )
    if isinstance(value, QTime):
        return value.toPyTime().isoformat() if value.isValid() else None
    if is_null(value):
        return None
    return value if isinstance(value, _PLAIN_TYPES) else str(value)


def read_point_columns(
    source: VectorSource, names: Sequence[str], progress: Progress, as_centres: bool = False
) -> PointColumns:
    """Read a layer's positions and these fields. With `as_centres`, shapes give their centroids."""
    indices = {name: field_index(source, name) for name in names}
    # A new filter only interrupts the reading, so a second try usually succeeds.
    with suppress(ReadingDisturbed):
        return _read_columns(source, indices, progress, as_centres)
    return _read_columns(source, indices, progress, as_centres)


def _read_columns(
    source: VectorSource, indices: dict[str, int], progress: Progress, as_centres: bool
) -> PointColumns:
    if source.stored is None:
        return _by_feature(source, indices, progress, as_centres=as_centres)
    if points := _in_bulk(source, source.stored, indices, progress):
        return points
    points = _by_feature(source, indices, progress, as_centres=as_centres)
    for name, cells in points.columns.items():
        points.columns[name] = source.stored.with_offsets(cells, points.ids, name, progress)
    if source.stored.workbook:
        source.stored.workbook.restore(points.columns, points.ids.tolist(), progress)
    return points


def read_cells(
    points: PointColumns, rows: Array, names: Sequence[str], progress: Progress
) -> dict[str, list[Any]]:
    """Further fields, for some rows of points that were read before."""
    source, ids = points.source, points.ids[rows].tolist()
    indices = {name: field_index(source, name) for name in names}
    found = _by_feature(source, indices, progress.background(), sorted(set(ids)), as_centres=True)
    row_of = {fid: row for row, fid in enumerate(found.ids.tolist())}
    # A service may number its features anew for each request. Their cells then count as empty.
    return {
        name: [cells[row_of[fid]] if fid in row_of else None for fid in ids]
        for name, cells in found.columns.items()
    }


def read_heights(points: PointColumns, rows: Array, progress: Progress) -> list[float]:
    """The Z of some rows of points that were read before, or nothing if the layer has no Z."""
    if not QgsWkbTypes.hasZ(points.source.geometry):
        return []
    ids = points.ids[rows].tolist()
    request = QgsFeatureRequest().setNoAttributes().setFilterFids(sorted(set(ids)))
    heights = {}
    for feature in points.source.features(request):
        progress.check()
        for part, vertex in enumerate(feature.geometry().vertices()):
            heights[feature.id(), part] = vertex.z()
    parts = rows - np.searchsorted(points.features, points.features[rows])
    return [heights.get(key, np.nan) for key in zip(ids, parts.tolist())]


def _in_bulk(
    source: VectorSource, stored: StoredTable, indices: dict[str, int], progress: Progress
) -> PointColumns | None:
    """Accepted only if QGIS reads the same in a few rows, each column's least among them: some
    GDAL versions misdate the days before 1970."""
    found = stored.in_bulk(list(indices), progress)
    if found is None or len(found[0]) != source.count:
        return None
    ids, xy, columns = found
    rows = {0, len(ids) // 2, len(ids) - 1}
    for cells in columns.values():
        rows.add(cells.index(min((cell for cell in cells if cell is not None), default=None)))
    checked = _by_feature(source, indices, progress.background(), ids[list(rows)].tolist())
    row_of = {int(ids[row]): row for row in rows}
    order = [row_of[fid] for fid in checked.ids.tolist()]
    is_same = (
        len(order) == len(rows)
        and np.array_equal(xy[order], checked.xy, equal_nan=True)
        and checked.columns == {name: [columns[name][row] for row in order] for name in columns}
    )
    return PointColumns(source, xy, np.arange(len(ids)), ids, columns) if is_same else None


def _by_feature(
    source: VectorSource,
    indices: dict[str, int],
    progress: Progress,
    only: list[int] | None = None,
    as_centres: bool = False,
) -> PointColumns:
    columns: dict[str, list[Any]] = {name: [] for name in indices}
    # Equal texts and dates share one object, or millions of records would fill the memory.
    readers: list[tuple[int, Any, dict[Any, Any]]] = [
        (index, columns[name].append, {}) for name, index in indices.items()
    ]
    request = QgsFeatureRequest().setSubsetOfAttributes(list(indices.values()))
    if only:
        request.setFilterFids(only)
    coordinates, part_counts, ids = array("d"), array("q"), array("q")
    total = max(source.count, 1)
    for position, feature in enumerate(source.features(request)):
        if position % 5000 == 0:
            progress.update(min(position / total, 1))
        geometry = feature.geometry()
        try:
            single = geometry.asPoint()
            coordinates.extend((single.x(), single.y()))
            part_counts.append(1)
        except (TypeError, ValueError):
            parts = _parts(geometry.centroid() if as_centres else geometry, source)
            coordinates.extend(parts)
            part_counts.append(len(parts) // 2)
        ids.append(feature.id())
        for index, append, seen in readers:
            value = feature[index]
            if type(value) is not float:
                value = value if type(value) in _PLAIN_TYPES else plain(value)
                value = seen.setdefault(value, value)
            append(value)
    features = np.repeat(np.arange(len(ids)), np.array(part_counts, dtype=int))
    if len(features) > len(ids):
        progress.info(
            tr("{count} multipoint features were split into their points.").format(
                count=int(np.sum(np.array(part_counts) > 1))
            )
        )
        columns = {name: [cells[i] for i in features.tolist()] for name, cells in columns.items()}
    xy = np.array(coordinates).reshape(-1, 2)
    return PointColumns(source, xy, features, np.array(ids, dtype=np.int64)[features], columns)


def _parts(geometry: Any, source: VectorSource) -> list[float]:
    if geometry.isEmpty():
        return [np.nan, np.nan]
    if geometry.constGet().dimension() > 0:
        raise InputError(
            tr(
                "'{layer}' holds lines or polygons. Convert them to points, with Centroids for "
                "example."
            ).format(layer=source.name)
        )
    return [coordinate for vertex in geometry.vertices() for coordinate in (vertex.x(), vertex.y())]
