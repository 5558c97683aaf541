"""The positions that imported measurements belong to."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.data.parsing.tables import RawTable
from ...core.data.series.importing import SeriesImport, StationIndex
from ...core.data.series.positions import is_latitude_name, on_the_globe, read_positions
from ...core.data.series.roles import X_AXES, Y_AXES
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import listing, tr
from ..running.run import Run
from .tables import TableSource, read_table


@dataclass(frozen=True, eq=False)
class Stations:
    """The stations of an import. Without a station table, `table` is the measurements.

    There is then no `index`, and `positions` names the columns that hold the coordinates.
    """

    table: RawTable
    xy: Array
    crs: Any
    positions: tuple[str, ...] = ()
    key: str = ""
    index: StationIndex | None = None


def read_stations(run: Run, measurements: TableSource, settings: SeriesImport) -> Stations:
    if not run.given("STATIONS"):
        return Stations(measurements.table, *_positions(run, measurements, settings))
    source = read_table(run, "STATIONS", run.progress.part(0.3, 0.35))
    table, (xy, crs, _) = source.table, _positions(run, source, settings)
    key = (
        table.require(run.text("STATION_KEY"))
        if run.given("STATION_KEY")
        else settings.station_key(table, measurements.table)
    )
    index = StationIndex(table.columns[key])
    first = index.rows(index.ids)
    clashing = [
        name
        for name, row, own in zip(index.ids, first, xy)
        if name and not np.array_equal(xy[row], own, equal_nan=True)
    ]
    if clashing:
        raise InputError(
            tr(
                "These stations appear more than once in '{table}', at different positions: "
                "{names}. Keep one row for each."
            ).format(table=table.name, names=listing(clashing))
        )
    return Stations(table, xy, crs, key=key, index=index)


def _positions(
    run: Run, source: TableSource, settings: SeriesImport
) -> tuple[Array, Any, tuple[str, ...]]:
    """The coordinates, their CRS, and the columns that they come from."""
    table, given = (
        source.table,
        run.inputs["CRS"] if run.given("CRS") else QgsCoordinateReferenceSystem(),
    )
    if source.xy is not None and not run.given("X_FIELD"):
        return source.xy, source.crs if source.crs.isValid() else given, ()
    x, y = (
        table.require(run.text(name)) if run.given(name) else table.axis(*axes)
        for name, axes in (("X_FIELD", X_AXES), ("Y_FIELD", Y_AXES))
    )
    if x is None or y is None:
        raise InputError(
            tr(
                "'{table}' has no points, and no columns named x and y or lon and lat. Choose a "
                "station layer, or name the coordinate columns."
            ).format(table=table.name)
        )
    found = read_positions(table, x, y, settings.numbers, run.progress)
    if found.are_angles and given.isValid() and not given.isGeographic():
        raise InputError(
            tr(
                "The positions in '{table}' are angles, but the CRS given for them is projected. "
                "Choose a CRS of longitude and latitude, or none."
            ).format(table=table.name)
        )
    if not given.isValid():
        if found.are_angles or is_latitude_name(y):
            given = QgsCoordinateReferenceSystem("EPSG:4326")
            run.progress.info(tr("The coordinates are taken as WGS 84 longitude and latitude."))
        else:
            run.progress.warn(
                tr("The coordinates have no CRS. Give it, so that the points lie on the map.")
            )
    if given.isGeographic():
        return on_the_globe(found.xy, table.name, run.progress), given, found.columns
    return found.xy, given, found.columns
