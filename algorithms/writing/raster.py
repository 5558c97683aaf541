"""Write a raster piece by piece, as compressed GeoTIFF or any format that GDAL can copy it to."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.runtime.arrays import Array
from ...core.runtime.progress import SILENT, Progress
from ..host.gdal_errors import writing
from ..reading.bands import Bands
from .raster_formats import raster_format

_PREVIEW_SIDE = 400
_SAMPLED_VALUES = 200_000
_FLUSH_BYTES = 32 * 2**20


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


class RasterWriter:
    """A context manager. It keeps a coarse `preview` of up to 12 bands for styles and reports."""

    def __init__(self, path: Path, layout: RasterLayout, progress: Progress = SILENT) -> None:
        self.path, self.layout, self._progress = path, layout, progress
        count = len(layout.bands.names)
        self._driver, self._nodata = raster_format(path, layout.geotransform, layout.crs, count)
        self._tiff = path if self._driver == "GTiff" else path.with_name("unconverted.tif")
        self._step = -(-max(layout.shape) // _PREVIEW_SIDE)
        self.preview_bands = np.unique(np.linspace(0, count - 1, min(count, 12)).astype(int))
        coarse = [-(-side // self._step) for side in layout.shape]
        self.preview = np.full((len(self.preview_bands), *coarse), np.nan, np.float32)
        self.lowest, self.highest, self.negatives = np.inf, -np.inf, 0
        self._stride = (count * layout.shape[0] * layout.shape[1] // _SAMPLED_VALUES) | 1
        self._sample: list[Array] = []
        self._unflushed = 0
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
                self._dataset = None
        except OSError:
            self._progress.check()
            if error_type is None:
                raise
        finally:
            self._dataset = None
        if self._tiff != self.path:
            self._tiff.unlink(missing_ok=True)

    def write(self, values: Array, row: int = 0, column: int = 0, first_band: int = 0) -> None:
        """Write (bands, rows, columns) values, with NaN for nodata."""
        self._observe(values, row, column, first_band)
        count, rows, columns = values.shape
        filled = np.where(np.isnan(values), self._nodata, values).astype(np.float32, copy=False)
        bands = list(range(first_band + 1, first_band + count + 1))
        self._unflushed += filled.nbytes
        with writing():
            self._dataset.WriteRaster(column, row, columns, rows, filled.tobytes(), band_list=bands)
            # GDAL's cache would otherwise grow to a twentieth of the machine's memory.
            if self._unflushed > _FLUSH_BYTES and (column or (row + rows) % self.layout.block == 0):
                self._dataset.FlushCache()
                self._unflushed = 0

    @property
    def is_empty(self) -> bool:
        return self.lowest > self.highest

    def sample(self) -> Array:
        """Values from every band, for one colour scale."""
        return np.concatenate(self._sample)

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
            if layout.bands.times:
                band.SetMetadataItem("TIME", layout.bands.times[index])

    def _convert(self) -> None:
        options = []
        if self._driver == "netCDF":
            self._add_cf_dimensions()
            options = ["FORMAT=NC4C", "COMPRESS=DEFLATE", "WRITE_GDAL_HISTORY=NO"]
        gdal.GetDriverByName(self._driver).CreateCopy(
            str(self.path),
            self._dataset,
            options=options,
            callback=lambda *_: not self._progress.listener.is_cancelled(),
        ).FlushCache()

    def _add_cf_dimensions(self) -> None:
        """GDAL's netCDF driver builds its variables and axes from these metadata."""
        bands, dataset = self.layout.bands, self._dataset
        name = re.sub(r"\W|^(?=\d)", "_", self.layout.variable, flags=re.ASCII).strip("_")
        name = (
            name if re.match(r"[A-Za-z]", name) and name not in ("x", "y", "time") else f"v_{name}"
        )
        metadata = {f"NC_GLOBAL#{key}": value for key, value in self.layout.metadata.items()}
        values = [repr(start) for start, _ in bands.periods] or bands.times
        if values:
            metadata["NETCDF_DIM_EXTRA"] = "{time}"
            metadata["NETCDF_DIM_time_DEF"] = f"{{{len(values)},6}}"
            metadata["NETCDF_DIM_time_VALUES"] = "{" + ",".join(values) + "}"
            metadata.update({"time#axis": "T", "time#long_name": "time"})
        if bands.periods:
            metadata["time#units"] = "seconds since 1970-01-01 00:00:00"
            metadata.update({"time#calendar": "proleptic_gregorian", "time#standard_name": "time"})
        dataset.SetMetadata(metadata)
        for index, band_name in enumerate(bands.names):
            own = name if values or len(bands.names) == 1 else f"{name}_{index + 1}"
            entries = {
                "NETCDF_VARNAME": own,
                "long_name": self.layout.variable if values else band_name,
            }
            dataset.GetRasterBand(index + 1).SetMetadata(entries)
