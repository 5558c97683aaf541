"""Write a raster piece by piece, as compressed GeoTIFF or any format that GDAL can copy it to."""

from __future__ import annotations

import glob
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.cartography.scales import ColourScale
from ...core.runtime.arrays import Array
from ...core.runtime.disk import require_room_for, require_room_to_grow
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import tr
from ..host.gdal_errors import close, writing
from ..reading.bands import Bands
from ..running.staging import SCRATCH
from .netcdf import describe_for_netcdf, largest_size
from .raster_formats import raster_format

_PREVIEW_SIDE = 400
_SAMPLED_VALUES = 200_000
# Tiles are compressed when they are flushed, while threads compute the next. A flush visits each
# band, so it waits for so many bytes a band, and for the second number at most.
_FLUSH_BYTES, _MOST_FLUSH_BYTES = 2**18, 32 * 2**20


@dataclass(frozen=True)
class RasterLayout:
    shape: tuple[int, int]
    geotransform: Sequence[float]
    crs: str
    bands: Bands
    metadata: dict[str, str] = field(default_factory=dict)
    block: int = 256
    variable: str = "value"
    is_compressed: bool = True
    unit: str = ""


class RasterWriter:
    """A context manager. It keeps a coarse `preview` of up to 12 bands for styles and reports."""

    def __init__(self, path: Path, layout: RasterLayout, progress: Progress = SILENT) -> None:
        self.path, self.layout, self._progress = path, layout, progress
        count = len(layout.bands.names)
        self._driver, self._nodata = raster_format(path, layout.geotransform, layout.crs, count)
        self._tiff = path if self._driver == "GTiff" else path.with_name(f"{SCRATCH}raster.tif")
        self._step = -(-max(layout.shape) // _PREVIEW_SIDE)
        self.preview_bands = np.unique(np.linspace(0, count - 1, min(count, 12)).astype(int))
        coarse = [-(-side // self._step) for side in layout.shape]
        self.preview = np.full((len(self.preview_bands), *coarse), np.nan, np.float32)
        self.lowest, self.highest, self.negatives = np.inf, -np.inf, 0
        self._stride = (count * layout.shape[0] * layout.shape[1] // _SAMPLED_VALUES) | 1
        self._sample: list[Array] = []
        self._scales: dict[float, ColourScale] = {}
        self._unflushed, self._known = 0, 0
        self._dataset: Any = None

    def __enter__(self) -> RasterWriter:
        layout = self.layout
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"] if layout.is_compressed else []
        options += ["TILED=YES", "INTERLEAVE=BAND"]
        options += ["BIGTIFF=IF_SAFER", f"BLOCKXSIZE={layout.block}", f"BLOCKYSIZE={layout.block}"]
        with writing():
            self._dataset = gdal.GetDriverByName("GTiff").Create(
                str(self._tiff),
                *layout.shape[::-1],
                len(layout.bands.names),
                gdal.GDT_Float32,
                options,
            )
            self._describe()
        return self

    def __exit__(self, error_type: type | None, *_details: object) -> None:
        try:
            with writing():
                self._dataset.FlushCache()
                if error_type is None and self._driver != "GTiff":
                    self._convert()
                self._close()
            require_room_to_grow(self.path.parent.glob(f"{glob.escape(self.path.stem)}.*"))
        except OSError:
            self._progress.check()
            if error_type is None:
                raise
        finally:
            with suppress(OSError), writing():
                self._close()
        if self._tiff != self.path:
            with suppress(OSError):  # If it is locked, it goes with the staging folder.
                self._tiff.unlink()

    def write(self, values: Array, row: int = 0, column: int = 0, first_band: int = 0) -> None:
        """Write (bands, rows, columns) values, with NaN for nodata."""
        self._observe(values, row, column, first_band)
        count, rows, columns = values.shape
        is_empty = np.isnan(values)
        self._known += values.size - int(np.count_nonzero(is_empty))
        filled = np.where(is_empty, self._nodata, values).astype(np.float32, copy=False)
        bands = list(range(first_band + 1, first_band + count + 1))
        self._unflushed += filled.nbytes
        with writing():
            self._dataset.WriteRaster(column, row, columns, rows, filled.tobytes(), band_list=bands)
            # GDAL's cache would otherwise grow to a twentieth of the machine's memory.
            is_due = self._unflushed > min(
                _FLUSH_BYTES * len(self.layout.bands.names), _MOST_FLUSH_BYTES
            )
            if is_due and (column or (row + rows) % self.layout.block == 0):
                self._dataset.FlushCache()
                self._unflushed = 0

    @property
    def is_empty(self) -> bool:
        return self.lowest > self.highest

    def sample(self) -> Array:
        """Values from every band, for one colour scale."""
        return np.concatenate(self._sample)

    def even_scale(self, centre: float | None = None) -> ColourScale:
        """A linear colour scale for every band."""
        return ColourScale.even(self.sample(), centre).reaching(self.lowest, self.highest)

    def suiting_scale(self, floor: float) -> ColourScale:
        """The colour scale that suits all bands. Its style, classes and report all ask for it."""
        if floor not in self._scales:
            self._scales[floor] = ColourScale.suiting(self.sample(), floor)
        return self._scales[floor].reaching(self.lowest, self.highest)

    def _close(self) -> None:
        dataset, self._dataset = self._dataset, None
        if dataset is not None:
            close(dataset)

    def _observe(self, values: Array, row: int, column: int, first_band: int) -> None:
        self.lowest = float(np.fmin(self.lowest, np.fmin.reduce(values, axis=None)))
        self.highest = float(np.fmax(self.highest, np.fmax.reduce(values, axis=None)))
        self.negatives += int(np.count_nonzero(values < 0))
        self._sample.append(values.ravel()[:: self._stride].copy())
        step, bands = self._step, self.preview_bands - first_band
        present = (bands >= 0) & (bands < len(values))
        coarse = values[bands[present], -row % step :: step, -column % step :: step]
        top, left = -(-row // step), -(-column // step)
        self.preview[present, top : top + coarse.shape[1], left : left + coarse.shape[2]] = coarse

    def _describe(self) -> None:
        dataset, layout = self._dataset, self.layout
        dataset.SetGeoTransform(layout.geotransform)
        if layout.crs:
            dataset.SetProjection(layout.crs)
        dataset.SetMetadata(layout.metadata)
        for index, name in enumerate(layout.bands.names):
            band = dataset.GetRasterBand(index + 1)
            band.SetNoDataValue(self._nodata)
            band.SetDescription(name)
            if layout.unit:
                band.SetUnitType(layout.unit)
            if layout.bands.times:
                band.SetMetadataItem("TIME", layout.bands.times[index])
            if slices := layout.bands.slices:
                for key, end in zip(("TOP", "BOTTOM"), slices[index % len(slices)][1]):
                    band.SetMetadataItem(key, f"{end:.10g}")

    def _convert(self) -> None:
        options, layout = [], self.layout
        if self._driver == "netCDF":
            shape = len(layout.bands.names), *layout.shape
            require_room_for(largest_size(shape, self._known, layout.metadata), self.path.parent)
            describe_for_netcdf(
                self._dataset, layout.variable, layout.bands, layout.metadata, self._progress
            )
            options = ["FORMAT=NC4C", "COMPRESS=DEFLATE", "WRITE_GDAL_HISTORY=NO"]
        copy = gdal.GetDriverByName(self._driver).CreateCopy(
            str(self.path),
            self._dataset,
            options=options,
            callback=lambda *_: not self._progress.listener.is_cancelled(),
        )
        if copy is None:
            raise OSError(gdal.GetLastErrorMsg() or tr("the file is incomplete"))
        close(copy)
