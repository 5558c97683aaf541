"""The bands of some raster files as time steps."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...core.data.frame import LON_LAT
from ...core.data.parsing.band_times import (
    BandTime,
    cf_time,
    time_in_text,
)
from ...core.data.parsing.numbers import is_number
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.proj import crs_facts
from ...core.runtime.text import listing, tr
from ..host.gdal_errors import reading
from .layers import RasterFile

_SUBDATASET = re.compile(r'(?:NETCDF|HDF5):"?(.+?)"?:[^:]+', re.IGNORECASE)
_MOST_OPEN_FILES = 100
_FLUSH_BYTES = 96 * 2**20


@dataclass(frozen=True)
class RasterGrid:
    shape: tuple[int, int]
    geotransform: tuple[float, ...]
    crs: str


@dataclass(frozen=True)
class StackStep:
    file: RasterFile
    grid: RasterGrid
    band: int
    time: BandTime | None
    name: str = ""
    #: The units and calendar that the file states for its time, if they give no date.
    unread_units: str = ""
    #: Whether the file says that its times stand for the same part of many years.
    is_climatology: bool = False
    variable: str = ""


def open_raster(source: str, name: str) -> Any:
    with reading(name):
        return gdal.OpenEx(source, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)


def file_of(source: str) -> str:
    """Return the file in a GDAL source, which may name a variable of it."""
    return match[1] if (match := _SUBDATASET.fullmatch(source)) else source


class OpenRasters:
    """Keeps some datasets open, and GDAL's cache of them small."""

    def __init__(self) -> None:
        self._datasets: dict[str, Any] = {}
        self._cached = 0

    def dataset(self, source: str, name: str, prepare: Callable[[Any], Any] | None = None) -> Any:
        """Return the dataset of a source, or what `prepare` made of it when it was opened."""
        if source not in self._datasets:
            if len(self._datasets) >= _MOST_OPEN_FILES:
                self._datasets.popitem()
            dataset = open_raster(source, name)
            self._datasets[source] = prepare(dataset) if prepare else dataset
        return self._datasets[source]

    def count(self, added: int) -> None:
        """Count bytes that were read. GDAL would keep them, up to a twentieth of the memory."""
        self._cached += added
        if self._cached > _FLUSH_BYTES:
            for dataset in self._datasets.values():
                dataset.FlushCache()
            self._cached = 0


def class_labels(band: Any) -> dict[float, str] | None:
    """Return the names of a band's classes, or None if nothing marks it as classes."""
    names, table = band.GetCategoryNames(), band.GetDefaultRAT()
    if names:
        return {float(code): name for code, name in enumerate(names)}
    is_thematic = table is not None and any(
        table.GetTypeOfCol(column) == gdal.GFT_String for column in range(table.GetColumnCount())
    )
    return {} if is_thematic or band.GetColorTable() is not None else None


def crs_of(dataset: Any) -> str:
    """Return a raster's CRS. A NetCDF file may only say that its axes are in degrees."""
    is_in_degrees = "degrees_east" in dataset.GetMetadata().values()
    return dataset.GetProjection() or (crs_facts(LON_LAT).wkt if is_in_degrees else "")


def steps_of(
    file: RasterFile, variable: str = "", level: str = "", at_starts: bool = False
) -> list[StackStep]:
    """The file's bands: for NetCDF, those of one variable at one level.

    With `at_starts`, a step whose bounds the file states is dated by the first of them.
    """
    dataset = open_raster(file.source, file.name)
    if dataset.RasterCount == 0:
        file = replace(file, source=_subdataset(dataset, file.name, variable))
        dataset = open_raster(file.source, file.name)
    metadata, crs = dataset.GetMetadata(), file.crs or crs_of(dataset)
    grid = RasterGrid(
        (dataset.RasterYSize, dataset.RasterXSize), tuple(dataset.GetGeoTransform()), crs
    )
    bands = {number: dataset.GetRasterBand(number) for number in range(1, dataset.RasterCount + 1)}
    tags = {number: band.GetMetadata() for number, band in bands.items()}
    axis, numbers = _time_axis(metadata, tags, file.name, level)
    steps, is_usual = [], f"{axis}#climatology" in metadata
    starts = _starts(file, axis, metadata.get(f"{axis}#bounds", "")) if at_starts else None
    for number in numbers:
        stated = tags[number].get(f"NETCDF_DIM_{axis}", "")
        time: BandTime | None
        unread = ""
        if is_number(stated):
            units, calendar = (metadata.get(f"{axis}#{key}", "") for key in ("units", "calendar"))
            if starts is not None:
                stated = starts[1, np.abs(starts[0] - float(stated)).argmin()]
            time = cf_time(float(stated), units, calendar)
            if re.search(" since | as %", units.lower()) and time == BandTime.plain(float(stated)):
                unread = f"{units} ({calendar})" if calendar else units
        else:
            time = _stated_time(tags[number], bands[number].GetDescription())
        names = _band_name(bands[number]), unread, is_usual, tags[number].get("NETCDF_VARNAME", "")
        steps.append(StackStep(file, grid, number, time, *names))
    return steps


def _starts(file: RasterFile, axis: str, bounds: str) -> Array | None:
    """Return a NetCDF axis's times and, in a second row, where any bounds of them begin."""
    if not bounds:
        return None
    with reading(file.name):
        dataset = gdal.OpenEx(file_of(file.source), gdal.OF_MULTIDIM_RASTER)
        group = dataset.GetRootGroup()
        # Files that were cut from others often name bounds that they no longer hold.
        if not {axis, bounds} <= set(group.GetMDArrayNames()):
            return None
        times, spans = (group.OpenMDArray(name).ReadAsArray() for name in (axis, bounds))
    if spans.shape != (times.size, 2):
        return None
    is_around = (spans.min(axis=1) <= times) & (times <= spans.max(axis=1))
    return np.array([times, spans.min(axis=1)], dtype=float) if is_around.all() else None


def _band_name(band: Any) -> str:
    """Its description or, in a virtual raster, the name of the file behind it."""
    sources = "".join((band.GetMetadata("vrt_sources") or {}).values())
    named = re.search(r"<SourceFilename[^>]*>(?:[^<]*[/\\])?([^<]*)<", sources)
    return band.GetDescription() or (without_ending(named[1]) if named else "")


def _stated_time(tags: dict[str, str], description: str) -> BandTime | None:
    if seconds := re.match(r"\s*(\d+)", tags.get("GRIB_VALID_TIME", "")):
        return cf_time(float(seconds[1]), "seconds since 1970-01-01")
    stated = {key.upper(): value for key, value in tags.items()}
    return time_in_text(stated.get("TIME") or stated.get("DATE") or description)


def without_ending(name: str) -> str:
    return Path(name).stem if Path(name).suffix[1:2].isalpha() else name


def _subdataset(dataset: Any, name: str, variable: str) -> str:
    sources = {
        source.rsplit(":", 1)[-1].strip('/"'): source for source, _ in dataset.GetSubDatasets()
    }
    sources = {
        key: source for key, source in sources.items() if not re.search(r"_(bnds|bounds)$", key)
    }
    matches = [key for key in sources if key == variable] or [
        key for key in sources if variable.lower() in ("", key.lower())
    ]
    if len(matches) != 1:
        raise InputError(
            tr(
                "'{name}' holds several variables: {variables}. Type one of them under 'Variable'."
            ).format(name=name, variables=listing(list(sources), 20))
        )
    return sources[matches[0]]


def _time_axis(
    metadata: dict[str, str], tags: dict[int, dict[str, str]], name: str, level: str
) -> tuple[str, Sequence[int]]:
    """The name of the NetCDF dimension that is time, and the bands at the chosen
    level of the others."""
    dimensions = list(filter(None, metadata.get("NETCDF_DIM_EXTRA", "").strip("{}").split(",")))
    values = {
        each: list(dict.fromkeys(tag.get(f"NETCDF_DIM_{each}", "") for tag in tags.values()))
        for each in dimensions
    }
    times = [
        each
        for each in dimensions
        if " since " in metadata.get(f"{each}#units", "").lower()
        or metadata.get(f"{each}#axis") == "T"
        or each.lower() in ("time", "t")
    ]
    axis = next(iter(times), max(dimensions, key=lambda each: len(values[each]), default=""))
    others = [each for each in dimensions if each != axis and len(values[each]) > 1]
    wanted, numbers = [part.strip() for part in level.split(";")], list(tags)
    for index, other in enumerate(others):
        chosen = [
            value
            for value in values[other]
            if index < len(wanted) and _same_level(value, wanted[index])
        ]
        if not chosen:
            raise InputError(
                tr(
                    "'{name}' has several values of '{axis}': {levels}. Type one of them under "
                    "'Level'."
                ).format(name=name, axis=other, levels=listing(values[other], 20))
            )
        numbers = [number for number in numbers if tags[number][f"NETCDF_DIM_{other}"] == chosen[0]]
    return axis, numbers


def _same_level(value: str, wanted: str) -> bool:
    try:
        return abs(float(value) - float(wanted)) <= 1e-6 * abs(float(value))
    except ValueError:
        return value == wanted
