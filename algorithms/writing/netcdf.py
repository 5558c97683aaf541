"""Name the variables and the axis of time or depth of a NetCDF output, by the CF conventions."""

from __future__ import annotations

import re
from typing import Any

from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..reading.bands import Bands

#: What GDAL calls the axes, the file's own attributes and the variable that holds the CRS. That
#: variable is named for its projection, where CF has a name for it.
_TAKEN_NAMES = {
    *("x", "y", "lon", "lat", "rlon", "rlat", "time", "nc_global", "crs"),
    *("albers_conical_equal_area", "azimuthal_equidistant", "cylindrical_equal_area"),
    *("geostationary", "lambert_azimuthal_equal_area", "lambert_conformal_conic"),
    *("lambert_cylindrical_equal_area", "latitude_longitude", "mercator", "oblique_mercator"),
    *("oblique_stereographic", "orthographic", "polar_stereographic", "rotated_pole"),
    *("rotated_latitude_longitude", "sinusoidal", "stereographic", "transverse_mercator"),
    "vertical_perspective",
}
# NetCDF allows 256 characters, and a prefix and a band's number may be added.
_LONGEST_NAME = 240
# Generous allowances in bytes: for the file, each band's variable, and each row's chunk.
_FILE_OVERHEAD, _BAND_OVERHEAD, _ROW_OVERHEAD = 2**17, 2**13, 160


def largest_size(shape: tuple[int, int, int], known: int, attributes: dict[str, str]) -> int:
    """The most bytes that a file of (bands, rows, columns) with so many known values can take.

    HDF5 must never meet a full disk: it then cannot close the file, and crashes when QGIS ends.
    """
    bands, rows, columns = shape
    cells = bands * rows * columns
    # Empty cells shrink to almost nothing, but break the runs of known values between them.
    values = 4 * min(cells, 3 * known + cells // 50)
    texts = sum(len(text.encode()) for text in attributes.values())
    axes = 8 * (bands + rows + columns)
    structure = _FILE_OVERHEAD + bands * (_BAND_OVERHEAD + rows * _ROW_OVERHEAD)
    return values + axes + 2 * texts + structure


def describe_for_netcdf(
    dataset: Any, variable: str, bands: Bands, attributes: dict[str, str], progress: Progress
) -> None:
    """Set the metadata from which GDAL's netCDF driver builds a copy's variables and axes."""
    name = re.sub(r"\W", "_", variable, flags=re.ASCII).strip("_")[:_LONGEST_NAME]
    axis, of_axis = _third_axis(bands)
    if not name[:1].isalpha() or name.lower() in {*_TAKEN_NAMES, axis}:
        name = f"v_{name}"
    if name != variable:
        progress.info(
            tr("In NetCDF, the variable '{old}' is written as '{new}'.").format(
                old=variable, new=name
            )
        )
    metadata = {f"NC_GLOBAL#{key}": value for key, value in attributes.items()}
    dataset.SetMetadata({**metadata, **of_axis})
    for number, band_name in enumerate(bands.names, 1):
        own = name if axis or len(bands.names) == 1 else f"{name}_{number}"
        entries = {"NETCDF_VARNAME": own, "long_name": variable if axis else band_name}
        dataset.GetRasterBand(number).SetMetadata(entries)


def _third_axis(bands: Bands) -> tuple[str, dict[str, str]]:
    """Return the name and the metadata of the axis that the bands lie along, if there is one."""
    if bands.times:
        name, values = "time", [repr(start) for start, _ in bands.periods] or bands.times
        own = {"axis": "T", "long_name": "time"}
        if bands.periods:
            own["units"] = "seconds since 1970-01-01 00:00:00"
            own.update(calendar="proleptic_gregorian", standard_name="time")
    elif len(bands.slices) == len(bands.names):
        name, up = ("elevation", "up") if bands.depth_axis.is_elevation else ("depth", "down")
        values = [f"{sum(ends) / 2:.10g}" for _, ends in bands.slices]
        own = {"axis": "Z", "positive": up, "units": bands.depth_axis.unit}
        own.update(long_name=f"{name} of the slice's middle", slices="; ".join(bands.names))
    else:
        return "", {}
    return name, {
        "NETCDF_DIM_EXTRA": f"{{{name}}}",
        f"NETCDF_DIM_{name}_DEF": f"{{{len(values)},6}}",
        f"NETCDF_DIM_{name}_VALUES": "{" + ",".join(values) + "}",
        **{f"{name}#{key}": value for key, value in own.items()},
    }
