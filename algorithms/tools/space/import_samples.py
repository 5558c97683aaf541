"""Import a sheet of samples."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ....core.data.cleaning import stray_points
from ....core.data.parsing.numbers import NumberFormat, is_number
from ....core.data.parsing.tables import RawTable, cell_text
from ....core.data.series.positions import is_latitude_name, on_the_globe, read_positions
from ....core.runtime.errors import InputError
from ....core.runtime.text import later, listing, tr
from ...host.compat import POINT, POINT_SOURCE, TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.tables import read_table
from ...parameters.values import number_format_parameters, read_number_format
from ...running.algorithm import Algorithm
from ...running.recipe import SHEET_PROPERTY, checksum
from ...running.run import Run
from ...styles.colours import CATEGORIES
from ...styles.keeping import RECOLOURED_PROPERTY
from ...styles.loading import Presentation
from ...styles.vectors import dots
from ...writing.features import point, write_columns


class ImportSamples(Algorithm):
    ID = "importsamples"
    GROUP = "space"
    TITLE = later("Import a sheet of samples")
    TAGS = later("laboratory, results, spreadsheet, Excel, CSV, table, coordinates, non-detects")
    PURPOSE = later(
        "Makes points from a laboratory's sheet that has coordinates. Titles, a row of units, "
        "decimal commas and results such as <0.5 are read as they are."
    )
    READING = later(
        "A unit below a column's name becomes part of that name. Keep the sheet with the project: "
        "when you add samples to it and run a map again, the points are imported again first."
    )
    FILE_INPUTS = ("INPUT",)

    def define(self) -> list[Any]:
        column = tr("When empty, it is found by its name, such as x, easting or longitude.")
        crs = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True)
        return [
            make.source("INPUT", tr("Sheet"), tr("A CSV, xlsx or ods file."), TABLE_SOURCE),
            make.helped(
                crs,
                tr(
                    "Columns of longitude and latitude are in WGS 84, unless this is geographic "
                    "too."
                ),
            ),
            make.string("X_FIELD", tr("X column"), column),
            make.string("Y_FIELD", tr("Y column"), column),
            *number_format_parameters(),
            make.features_output(
                "OUTPUT", tr("Points"), tr("With all the columns."), POINT_SOURCE, True
            ),
        ]

    def execute(self, run: Run) -> None:
        source = read_table(run, "INPUT", run.progress.part(0, 0.5))
        table, crs = (
            source.table,
            run.inputs["CRS"] if run.given("CRS") else QgsCoordinateReferenceSystem(),
        )
        x, y = position_columns(table, crs, run.text("X_FIELD"), run.text("Y_FIELD"))
        numbers = read_number_format(run)
        found = read_positions(table, x, y, numbers, run.progress)
        xy = found.xy
        if found.are_angles or is_latitude_name(y) or crs.isGeographic():
            xy = on_the_globe(xy, table.name, run.progress)
            crs = crs if crs.isGeographic() else QgsCoordinateReferenceSystem("EPSG:4326")
        if crs.isValid():
            run.progress.info(
                tr("The positions are in {crs}.").format(crs=crs.userFriendlyIdentifier())
            )
        else:
            run.progress.warn(
                tr("The points have no CRS. Give one if they are to lie on other layers.")
            )
        if not (is_placed := np.isfinite(xy).all(axis=1)).any():
            text = tr("No row has a position in '{x}' and '{y}'. Choose other columns.")
            raise InputError(text.format(x=x, y=y))
        if missing := int(np.sum(~is_placed)):
            run.progress.warn(
                tr("{count} rows have no position, and will not be mapped.").format(count=missing)
            )
        if strays := int(np.sum(stray_points(xy[is_placed]))):
            text = tr("{count} rows lie far from the rest. Check for a wrong position or a total.")
            run.progress.warn(text.format(count=strays))
        if any(_with_unit(table, name) != name for name in table.columns):
            run.progress.info(tr("The units are now part of the columns' names."))
        columns = {
            _with_unit(table, name): _typed(cells, name, numbers)
            for name, cells in table.columns.items()
        }
        shapes = [point(each) if has else None for each, has in zip(xy, is_placed)], POINT, crs
        noted = {SHEET_PROPERTY: checksum(source.path)} if source.path else {}
        noted[RECOLOURED_PROPERTY] = "yes"
        name = source.path.stem if source.path else table.name
        write_columns(
            run,
            "OUTPUT",
            columns,
            Presentation(name, dots(CATEGORIES[6]), properties=noted),
            shapes,
        )


def position_columns(table: RawTable, crs: Any, x: str, y: str) -> tuple[str, str]:
    """Return the two columns. Of a sheet with both kinds, those that suit the CRS are taken."""
    order = slice(None, None, 1 if crs.isValid() and not crs.isGeographic() else -1)
    found = [
        table.require(given) if given else table.axis(*axes[order])
        for given, axes in ((x, ("x", "lon")), (y, ("y", "lat")))
    ]
    if found[0] is None or found[1] is None:
        text = tr(
            "No columns of coordinates were found in '{table}'. Name them x and y, or longitude "
            "and latitude. Its columns are: {columns}."
        )
        raise InputError(text.format(table=table.name, columns=listing(list(table.columns), 12)))
    return found[0], found[1]


def _with_unit(table: RawTable, name: str) -> str:
    unit = next(filter(None, table.captions_of(name)), "").strip("()[] ")
    return f"{name} ({unit})" if unit and unit not in name else name


def _typed(cells: Sequence[object], name: str, numbers: NumberFormat) -> Any:
    """Return numbers, or else the sheet's own text, which keeps <0.5 and an id such as 007."""
    texts = [None if numbers.is_missing(text) else text for text in map(cell_text, cells)]
    filled = [text for text in texts if text]
    if filled and all(is_number(e) and not (e[0] == "0" and e[1:2].isdigit()) for e in filled):
        with suppress(InputError):  # A run will ask about an unclear decimal mark.
            return numbers.parse(cells, name)
    return np.array(texts, dtype=object)
