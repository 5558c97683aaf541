"""How outputs are named, and whether two names are one file."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import QgsDataSourceUri

from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from .side_files import folded

# A provider's prefix, as in memory: or postgres:. One letter is a Windows drive.
_PROVIDER_PREFIX = re.compile(r"[a-zA-Z]{2,}:")
# A table of a GeoPackage as a layer's source names it, which is also how results name it.
_TABLE_SOURCE = re.compile(r"(.*\.gpkg)\|layername=([^|]+)", re.IGNORECASE)


def is_no_plain_file(sink: str) -> bool:
    """Whether features go to memory, to a database, or to a table of a GeoPackage."""
    return bool(
        sink == "TEMPORARY_OUTPUT" or _PROVIDER_PREFIX.match(sink) or _TABLE_SOURCE.match(sink)
    )


def file_and_table(destination: str) -> tuple[str, str]:
    """Both are empty unless the destination is a table in a file."""
    if destination.startswith("ogr:"):
        uri = QgsDataSourceUri(destination.removeprefix("ogr:"))
        return uri.database(), uri.table()
    named = _TABLE_SOURCE.fullmatch(destination)
    return (named[1], named[2]) if named else ("", "")


def shared_destination(path: str) -> InputError:
    return InputError(
        tr("Two outputs have the same file, '{path}'. Give each its own.").format(path=path)
    )


def is_one_output(first: str, second: str) -> bool:
    """Files that do not exist yet can only be compared by their names."""
    is_namesake = folded(os.path.realpath(first)) == folded(os.path.realpath(second))
    return is_namesake or is_same_file(Path(first), Path(second))


def is_same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.abspath(first)) == os.path.normcase(os.path.abspath(second))
