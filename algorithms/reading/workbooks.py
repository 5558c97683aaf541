"""The cells of an Excel or OpenDocument sheet, as text."""

from __future__ import annotations

import re
import zipfile
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from osgeo import gdal

from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.gdal_errors import reading

WORKBOOKS = (".xlsx", ".ods")
_FROM_1900_TO_1904 = timedelta(1462)


def sheet_rows(path: Path, sheet: str, progress: Progress) -> list[list[str]]:
    """The header is among them."""
    rows = _through_ogr(path, sheet, progress)
    texts = _texts_if_from_1904(path)
    if texts is None:
        return rows
    progress.info(tr("'{table}' counts its dates from 1904.").format(table=path.name))
    return [[cell if cell in texts else _from_1904(cell) for cell in row] for row in rows]


def _through_ogr(path: Path, sheet: str, progress: Progress) -> list[list[str]]:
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


def _texts_if_from_1904(path: Path) -> set[str] | None:
    """OGR counts every workbook's dates from 1900. Text that looks like a date must not move."""
    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(path) as book:
        if re.search(rb"date1904=.(1|true)", book.read("xl/workbook.xml")):
            parts = (book.read(name) for name in book.namelist() if name.endswith(".xml"))
            pattern = rb"<(?:\w+:)?t(?: [^>]*)?>\s*(\d{4}/[^<]*?)\s*<"
            return {text.decode() for part in parts for text in re.findall(pattern, part)}
    return None


def _from_1904(cell: str) -> str:
    match = re.match(r"(\d{4})/(\d\d)/(\d\d)(?= |$)", cell)
    if match is None:
        return cell
    return (date(*map(int, match.groups())) + _FROM_1900_TO_1904).isoformat() + cell[10:]
