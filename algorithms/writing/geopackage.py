"""Write a table of a GeoPackage in two steps, each of which answers Cancel.

GDAL would build the spatial index while it closes the file, where nothing can stop it. For a
million features that takes up to 20 seconds.
"""

from __future__ import annotations

import re
import threading
import unicodedata
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.gdal_errors import close, writing

_SECONDS_BETWEEN_LOOKS = 0.1


def table_name_for(stem: str) -> str:
    """Name a file's one table as the file. GDAL 3.12 cannot read some names, as with é or µ."""
    if stem.isascii():
        return stem
    trial = f"/vsimem/{uuid.uuid4().hex}.gpkg"
    try:
        with writing():
            package = ogr.GetDriverByName("GPKG").CreateDataSource(trial)
            package.CreateLayer(stem)
            package = None
            package = ogr.Open(trial)
            package.GetLayer(0).GetLayerDefn()
    except OSError:
        return re.sub(
            r"[^ -~]", "_", re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFD", stem))
        )
    finally:
        package = None
        gdal.Unlink(trial)
    return stem


def table_without_index(path: Path, table: str, fields: Any, geometry: Any, crs: Any) -> Any:
    """A sink for a new table. The other tables of the file stay."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", table, "UTF-8"
    options.layerOptions = ["SPATIAL_INDEX=NO"]
    if path.exists():
        actions = QgsVectorFileWriter.ActionOnExistingFile
        options.actionOnExistingFile = actions.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path), fields, geometry, crs, QgsCoordinateTransformContext(), options
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(writer.errorMessage())
    return writer


def add_spatial_index(path: Path, table: str, progress: Progress) -> None:
    """Index a table that has geometries. The file is closed afterwards, whatever happens."""
    package = None
    try:
        with writing():
            package = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            if package.GetLayer(table) is None:  # SQLite takes a table back on a full disk.
                raise OSError(tr("the file is incomplete"))
            column = package.GetLayer(table).GetGeometryColumn()
            names = ", ".join("'" + name.replace("'", "''") + "'" for name in (table, column))
            with _aborted_on_cancel(package, progress):
                package.ReleaseResultSet(package.ExecuteSQL(f"SELECT CreateSpatialIndex({names})"))
    finally:
        with suppress(OSError), writing():
            if package is not None:
                close(package)
            package = None
        # An aborted statement also counts as a failure, and Cancel is then the true cause.
        progress.check()


@contextmanager
def _aborted_on_cancel(package: Any, progress: Progress) -> Iterator[None]:
    is_done = threading.Event()

    def watch() -> None:
        while not is_done.wait(_SECONDS_BETWEEN_LOOKS):
            if progress.listener.is_cancelled():
                package.AbortSQL()

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield
    finally:
        is_done.set()
        watcher.join()
