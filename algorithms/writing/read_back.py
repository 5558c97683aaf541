"""Check what was written. GDAL's drivers often notice a full disk late, or not at all."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.runtime.disk import require_room_to_grow
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.gdal_errors import writing

_FEATURES_PER_CHECK = 2000


def require_features(path: Path, count: int, progress: Progress, table: str = "") -> None:
    """Raise an OSError unless so many features can be read from a file that was just closed.

    They are read one by one, because a header may promise more than the file holds.
    """
    require_room_to_grow(path.parent.iterdir())
    if count == 0:  # Several formats cannot open a file without features.
        return
    with writing():
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = dataset.GetLayer(table or 0)
        is_whole = layer is not None and _count_features(layer, progress) == count
        if is_whole and path.suffix.lower() == ".gpkg" and layer.GetGeometryColumn():
            # The spatial index is built last, and SQLite takes it back if there is no room.
            is_whole = bool(layer.TestCapability(ogr.OLCFastSpatialFilter))
    if not is_whole:
        raise OSError(tr("the file is incomplete"))


def _count_features(layer: Any, progress: Progress) -> int:
    count = 0
    for count, _ in enumerate(layer, 1):
        if count % _FEATURES_PER_CHECK == 0:
            progress.check()
    return count
