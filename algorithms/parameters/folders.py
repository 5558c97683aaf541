"""The rasters in a folder that a parameter names."""

from __future__ import annotations

from pathlib import Path

from ...core.data.parsing.band_times import natural_key
from ...core.runtime.text import listing, tr
from ..reading.layers import RasterFile
from ..running.run import Run

_RASTER_ENDINGS = (
    ".tif",
    ".tiff",
    ".nc",
    ".nc4",
    ".img",
    ".asc",
    ".vrt",
    ".jp2",
    ".hdf",
    ".h5",
    ".grd",
    ".sdat",
    ".bil",
    ".grib",
    ".grb",
    ".grb2",
)


def folder_files(run: Run, name: str) -> list[RasterFile]:
    if not run.given(name):
        return []
    paths = [
        path
        for path in Path(run.get("File", name)).iterdir()
        if path.is_file() and not path.name.startswith(".")
    ]
    paths.sort(key=lambda path: natural_key(path.name))
    kept = [path for path in paths if path.suffix.lower() in _RASTER_ENDINGS]
    if ignored := [
        path.name for path in paths if not any(path.name.startswith(own.stem) for own in kept)
    ]:
        run.progress.info(
            tr("{count} other files in the folder were ignored: {names}.").format(
                count=len(ignored), names=listing(ignored)
            )
        )
    run.protect(kept)
    return [RasterFile(str(path), path.name) for path in kept]
