"""Recover the UTC offsets that older QGIS drops from date-times in GeoPackage,
GeoJSON and the like."""

from __future__ import annotations

from datetime import datetime, timedelta, timezone
from typing import Any

from osgeo import ogr
from qgis.core import QgsProviderRegistry

from ...core.arrays import Array
from ...core.progress import Progress
from ..compat import KEEPS_UTC_OFFSETS
from ..gdal_errors import reading

# OGR's zone flag: below 2 there is no offset, 100 is UTC, and each step is a quarter of an hour.
_UTC_FLAG = 100


def with_offsets(
    cells: list[Any], ids: Array, layer: Any, name: str, progress: Progress
) -> list[Any]:
    """`cells` are the values of the field `name`, for the features with these ids."""
    first = next((cell for cell in cells if cell is not None), None)
    if (
        KEEPS_UTC_OFFSETS
        or layer is None
        or layer.providerType() != "ogr"
        or not isinstance(first, datetime)
    ):
        return cells
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    zones = {}
    with reading(layer.name()):
        dataset = ogr.Open(parts["path"])
        table = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
        index = table.GetLayerDefn().GetFieldIndex(name)
        for count, feature in enumerate(table if index >= 0 else ()):
            if count % 5000 == 0:
                progress.check()
            if (
                feature.IsFieldSetAndNotNull(index)
                and (flag := feature.GetFieldAsDateTime(index)[6]) > 1
            ):
                zones[feature.GetFID()] = flag
    offsets = {
        flag: timezone(timedelta(minutes=15 * (flag - _UTC_FLAG))) for flag in set(zones.values())
    }
    return [
        cell.replace(tzinfo=offsets[zones[fid]])
        if fid in zones and cell is not None and not cell.tzinfo
        else cell
        for cell, fid in zip(cells, ids.tolist())
    ]
