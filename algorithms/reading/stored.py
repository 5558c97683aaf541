"""The file behind a vector layer, read through OGR where QGIS would be slow or lose something."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry

from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ..host.compat import KEEPS_UTC_OFFSETS
from ..host.gdal_errors import reading
from .workbooks import WorkbookTimes

# OGR's zone flag: below 2 there is no offset, 100 is UTC, and each step is a quarter of an hour.
_UTC_FLAG = 100
# The encoding that QGIS and OGR are sure to agree on, for each format that is read in bulk.
_ENCODINGS = {"GPKG": "utf-8", "ESRI Shapefile": "ascii"}
_BULK_TYPES = (ogr.OFTReal, ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTString, ogr.OFTDate)
_WKB_POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])


class _Irregular(Exception):
    """The file holds something that only QGIS's own reader is trusted with."""


@dataclass(frozen=True)
class StoredTable:
    """`is_whole` says that the source is this very table, with nothing left out or edited."""

    path: str
    table: str | int
    name: str
    is_whole: bool
    workbook: WorkbookTimes | None = None

    @classmethod
    def behind(cls, layer: Any, is_whole: bool) -> StoredTable | None:
        if layer is None or layer.providerType() != "ogr":
            return None
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        table = parts.get("layerName") or parts.get("layerId") or 0
        is_plain = layer.storageType() in _ENCODINGS and not any(
            value for key, value in parts.items() if key not in ("path", "layerName", "layerId")
        )
        path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
        workbook = WorkbookTimes.behind(layer, Path(path), parts.get("layerName") or "")
        return cls(path, table, layer.name(), is_whole and is_plain, workbook)

    def table_name(self) -> str:
        """The name of the table or sheet that the layer chooses. Empty if it chooses none."""
        if isinstance(self.table, str) or not self.table:
            return self.table or ""
        with reading(self.name):
            dataset = gdal.OpenEx(self.path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            return dataset.GetLayer(self.table).GetName()

    def in_bulk(
        self, names: Sequence[str], progress: Progress
    ) -> tuple[Array, Array, dict[str, list[Any]]] | None:
        """Ids, coordinates and columns, ten times faster than feature by feature.

        None for anything but single points with plain attributes, and before GDAL 3.6.
        """
        if not (self.is_whole and hasattr(ogr.Layer, "GetArrowStreamAsNumPy")):
            return None
        try:
            with reading(self.name):
                dataset = gdal.OpenEx(self.path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
                encoding = _ENCODINGS[dataset.GetDriver().ShortName]
                return _read_batches(dataset.GetLayer(self.table), names, encoding, progress)
        except (_Irregular, InputError, UnicodeError, KeyError):
            return None

    def with_offsets(
        self, cells: list[Any], ids: Array, name: str, progress: Progress
    ) -> list[Any]:
        """The field's `cells` with the UTC offsets that older QGIS drops from date-times."""
        first = next((cell for cell in cells if cell is not None), None)
        if KEEPS_UTC_OFFSETS or not isinstance(first, datetime):
            return cells
        flags = self._zone_flags(name, progress)
        zones = {
            flag: timezone(timedelta(minutes=15 * (flag - _UTC_FLAG)))
            for flag in set(flags.values())
        }
        return [
            cell.replace(tzinfo=zones[flags[fid]])
            if fid in flags and cell is not None and not cell.tzinfo
            else cell
            for cell, fid in zip(cells, ids.tolist())
        ]

    def _zone_flags(self, name: str, progress: Progress) -> dict[int, int]:
        flags = {}
        with reading(self.name):
            dataset = ogr.Open(self.path)
            table = dataset.GetLayer(self.table)
            index = table.GetLayerDefn().GetFieldIndex(name)
            for count, feature in enumerate(table if index >= 0 else ()):
                if count % 5000 == 0:
                    progress.check()
                if (
                    feature.IsFieldSetAndNotNull(index)
                    and (flag := feature.GetFieldAsDateTime(index)[6]) > 1
                ):
                    flags[feature.GetFID()] = flag
        return flags


def _read_batches(
    table: Any, names: Sequence[str], encoding: str, progress: Progress
) -> tuple[Array, Array, dict[str, list[Any]]]:
    fields = {field.GetName(): field for field in table.schema}
    key, total = table.GetFIDColumn() or "OGC_FID", table.GetFeatureCount()
    if key in fields or total <= 0 or not all(_is_plain(fields[name]) for name in names):
        raise _Irregular
    table.SetIgnoredFields([name for name in fields if name not in names])
    ids, xy = [], []
    columns: dict[str, list[Any]] = {name: [] for name in names}
    for batch in table.GetArrowStreamAsNumPy():
        ids.append(np.array(batch[key], dtype=np.int64))
        xy.append(_coordinates(batch[table.GetGeometryColumn() or "wkb_geometry"]))
        for name, cells in columns.items():
            cells += _cells(batch[name], encoding)
        progress.update(min(sum(map(len, ids)) / total, 1))
    if sum(map(len, ids)) != total:
        raise _Irregular
    return np.concatenate(ids), np.concatenate(xy), columns


def _is_plain(field: Any) -> bool:
    return field.GetType() in _BULK_TYPES and field.GetSubType() == ogr.OFSTNone


def _coordinates(wkb: Array) -> Array:
    """Read x and y from equally long WKB points. Any Z and M come after those."""
    if wkb.dtype.kind != "V" or wkb.itemsize < _WKB_POINT.itemsize or np.ma.is_masked(wkb):
        raise _Irregular
    points: Array = np.ndarray(
        len(wkb), _WKB_POINT, np.ascontiguousarray(wkb), strides=wkb.itemsize
    )
    if np.any(points["order"] != 1) or np.any(points["type"] % 1000 != ogr.wkbPoint):
        raise _Irregular
    return points["xy"].copy()


def _cells(values: Array, encoding: str) -> Iterable[Any]:
    """Equal texts and dates share one object, or millions of records would fill the memory."""
    cells = values.tolist()
    if values.dtype.kind == "f":
        return cells
    shared = {
        cell: cell.decode(encoding) if isinstance(cell, bytes) else cell for cell in set(cells)
    }
    # OGR hands over a GeoPackage's NULL text as empty text, and decodes longer texts by itself.
    if b"" in shared or any(isinstance(cell, str) and not cell.isascii() for cell in shared):
        raise _Irregular
    # NumPy gives a number for a date outside Python's calendar.
    if values.dtype.kind == "M" and any(isinstance(cell, int) for cell in shared):
        raise _Irregular
    return map(shared.__getitem__, cells)
