"""Add tables to a GeoPackage that exists, and that QGIS may have open."""

from __future__ import annotations

import sqlite3
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.runtime.disk import require_room_for
from ..host.gdal_errors import close, writing

# GDAL would otherwise build a large spatial index in a second database, outside the transaction.
_THREADED_INDEX = "OGR_GPKG_ALLOW_THREADED_RTREE"
_SETTINGS = (
    # The pages of a replaced table are not blanked, so they need no room in the journal.
    "PRAGMA secure_delete=OFF",
    # Up to 256 MB of changes reach the database only with the commit, which is all or nothing.
    "PRAGMA cache_spill=65536",
)
# The new pages may be on the disk three times: in the journal, in a sort and in the database.
_COPIES = 3


def holds_several_things(path: Path) -> bool:
    """Whether a file is a GeoPackage with more than one layer or project. Styles do not count."""
    if path.suffix.lower() != ".gpkg" or not path.is_file():
        return False
    # Python's own driver sees rasters and projects as well as tables.
    with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as database:
        found = database.execute(
            "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles' "
            "UNION SELECT name FROM sqlite_master WHERE name = 'qgis_projects'"
        )
        return len(found.fetchall()) > 1
    return False


def add_tables(source: Path, destination: Path) -> None:
    """Copy every table of one GeoPackage into another, in place of those with the same names.

    It is one transaction, so after an OSError the destination still holds its earlier tables.
    On a full disk SQLite gives a transaction up, while GDAL goes on to drop the earlier table.
    So the room is tried first, with a file beside the source.
    """
    # The list of free pages takes a thousandth of the table that is dropped.
    needed = _COPIES * source.stat().st_size + destination.stat().st_size // 1000
    require_room_for(needed, source.parent)
    gdal.SetThreadLocalConfigOption(_THREADED_INDEX, "NO")
    try:
        with writing():
            tables = gdal.OpenEx(str(source), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
            package = gdal.OpenEx(
                str(destination), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            )
        failure = _copy_in_one_transaction(tables, package)
        with suppress(OSError), writing():
            close(package)
            del package, tables
    finally:
        gdal.SetThreadLocalConfigOption(_THREADED_INDEX, None)
    if failure:
        raise OSError(failure)


def _copy_in_one_transaction(tables: Any, package: Any) -> str:
    """Returns the reason if it failed. An exception would keep both files open."""
    try:
        with writing():
            for setting in _SETTINGS:
                _execute(package, setting)
            package.StartTransaction()
        for index in range(tables.GetLayerCount()):
            _copy_table(tables.GetLayer(index), package)
        with writing():
            package.CommitTransaction()
    except OSError as error:
        with suppress(OSError), writing():
            package.RollbackTransaction()
        # When it closes the file, GDAL would otherwise finish the work that it had put off.
        with suppress(OSError), writing():
            _execute(package, "PRAGMA query_only=ON")
        return str(error)
    return ""


def _execute(package: Any, statement: str) -> None:
    if (result := package.ExecuteSQL(statement)) is not None:
        package.ReleaseResultSet(result)


def _copy_table(table: Any, package: Any) -> None:
    """Each stage is checked before the next, which might otherwise be outside the transaction."""
    options = ["OVERWRITE=YES", f"FID={table.GetFIDColumn()}"]
    if table.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={table.GetGeometryColumn()}")
    with writing():
        copy = package.CreateLayer(
            table.GetName(), table.GetSpatialRef(), table.GetGeomType(), options
        )
        copy.CreateFields(table.schema)
    with writing():
        for feature in table:
            row = ogr.Feature(copy.GetLayerDefn())
            row.SetFrom(feature)
            row.SetFID(feature.GetFID())
            if copy.CreateFeature(row) != ogr.OGRERR_NONE:
                raise OSError(gdal.GetLastErrorMsg())
    with writing():
        copy.SyncToDisk()
        copy.GetFeatureCount()  # This stores the count, which saves every reader a scan.
