"""A table from a parameter. Plain text files and workbooks are read here, not through QGIS,
which takes a title for the header and loses leading zeros."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.parsing.tables import Table, parse_table, table_from_rows
from ...core.progress import Progress
from ...core.text import tr
from ..arguments import Arguments, is_altered, layer_file
from ..gdal_errors import reading
from .features import PointSource, read_point_columns

_TEXT, _WORKBOOKS = (".csv", ".tsv", ".txt", ".tab", ".dat"), (".xlsx", ".ods")


@dataclass(frozen=True, eq=False)
class TableSource:
    """`xy` and `crs` are there for a layer with points, and `path` for one with a file."""

    table: Table
    path: Path | None
    xy: Array | None = None
    crs: Any = None


def plain_table_file(arguments: Arguments, name: str) -> tuple[Path, str] | None:
    """The file and sheet behind a parameter, unless a selection, filter, join or
    geometry makes the layer differ."""
    if arguments.is_restricted(name):
        return None
    raw = arguments.raw(name)
    if (
        isinstance(raw, str)
        and Path(raw).suffix.lower() in _TEXT + _WORKBOOKS
        and Path(raw).is_file()
    ):
        return Path(raw), ""
    layer = arguments.layer(name)
    path = None if layer is None else layer_file(layer)
    if (
        path is None
        or path.suffix.lower() not in _TEXT + _WORKBOOKS
        or layer.providerType() != "ogr"
    ):
        return None
    sheet = re.search(r"layername=([^|]*)", layer.source())
    return None if is_altered(layer) or layer.isSpatial() else (path, sheet[1] if sheet else "")


def read_table(arguments: Arguments, name: str, progress: Progress) -> TableSource:
    if found := plain_table_file(arguments, name):
        path, sheet = found
        if path.suffix.lower() in _WORKBOOKS:
            return TableSource(
                table_from_rows(_sheet_rows(path, sheet, progress), path.name, progress), path
            )
        return TableSource(parse_table(path.read_bytes(), path.name, progress), path)
    source, layer = PointSource.of(arguments, name), arguments.layer(name)
    points = read_point_columns(source, source.features.fields().names(), progress)
    table = Table(source.features.sourceName(), dict(points.columns))
    file = None if layer is None else layer_file(layer)
    return (
        TableSource(table, file, points.xy, source.features.sourceCrs())
        if np.isfinite(points.xy).any()
        else TableSource(table, file)
    )


def _sheet_rows(path: Path, sheet: str, progress: Progress) -> list[list[object]]:
    """Every cell as text, the header among them."""
    options = {
        f"OGR_{kind}_{key}": value
        for kind in ("XLSX", "ODS")
        for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        with reading(path.name):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            page = book.GetLayer(sheet or 0)
            if not sheet and book.GetLayerCount() > 1:
                progress.info(
                    tr("The first sheet of '{table}' was read: {sheet}.").format(
                        table=path.name, sheet=page.GetName()
                    )
                )
            return [
                [
                    feature.GetFieldAsString(index).strip()
                    for index in range(feature.GetFieldCount())
                ]
                for feature in page
            ]
    finally:
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)
