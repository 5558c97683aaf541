"""Import station series."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterCrs

from ....core.data.series.importing import LAYOUTS, SeriesImport
from ....core.data.series.time_columns import NUMBER_KINDS
from ....core.runtime.text import later, tr
from ...host.compat import POINT_SOURCE, TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.stations import read_stations
from ...parameters.tables import read_measurements
from ...parameters.time import date_format_parameters, read_date_format
from ...parameters.values import read_limit_format, read_number_format, value_format_parameters
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...writing.records import write_records

_DATE_PARTS = ("YEAR_FIELD", "MONTH_FIELD", "DAY_FIELD", "HOUR_FIELD")


class ImportSeries(Algorithm):
    ID = "importseries"
    GROUP = "time"
    TITLE = later("Import station series")
    TAGS = later("time series, stations, CSV, Excel, wide, long, reshape, pivot, join, monitoring")
    PURPOSE = later(
        "Turns a download of station records into one point per observation, which the other time "
        "algorithms need. It takes one table or a file per station, with a row per observation or "
        "a column per station, date, month, day or hour. Positions come from columns, from the "
        "lines above the header, or from a table of stations. The log says what was understood; "
        "choose columns only if that is wrong."
    )
    READING = later(
        "Each point has the fields station, time and value, then the station's other attributes. "
        "If some results are limits, as <0.5 is, value holds the limit and value_qual its sign, "
        "which the other algorithms find by themselves. Date-times are in UTC. The log counts "
        "everything that was skipped."
    )
    FILE_INPUTS = ("INPUT", "STATIONS")

    def define(self) -> list[Any]:
        found = tr("Found by its name when empty.")
        parts = zip(
            _DATE_PARTS, (tr("Year field"), tr("Month field"), tr("Day field"), tr("Hour field"))
        )
        crs = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinate columns"), optional=True)
        return [
            make.source(
                "INPUT",
                tr("Measurements"),
                tr("A CSV file, a spreadsheet or any layer."),
                TABLE_SOURCE,
                True,
            ),
            make.folder("FOLDER", tr("Or a folder of files"), tr("Its tables are read as one.")),
            make.files("FILES", tr("Or several files"), tr("Tables, or zip files of tables.")),
            make.source(
                "STATIONS",
                tr("Stations"),
                tr(
                    "Points, or a table with coordinate columns. Not needed if the measurements "
                    "have positions."
                ),
                TABLE_SOURCE,
                True,
            ),
            make.field(
                "FIELD",
                tr("Value field"),
                tr("For a row per observation, when several columns hold numbers."),
                optional=True,
            ),
            make.helped(
                crs,
                tr("For tables. Columns named lon and lat are taken as WGS 84 when this is empty."),
            ),
            *make.advanced(
                make.choice(
                    "LAYOUT",
                    tr("Layout"),
                    tr("How the measurements are arranged."),
                    [
                        tr("Automatic"),
                        tr("A row per observation"),
                        tr("A column per station"),
                        tr("A column per date"),
                        tr("A column per month, day or hour"),
                    ],
                ),
                make.field("TIME_FIELD", tr("Time field"), found, optional=True),
                *(
                    make.field(
                        name, label, tr("Where the time is split over columns."), optional=True
                    )
                    for name, label in parts
                ),
                make.choice(
                    "TIME_NUMBERS",
                    tr("Times that are numbers"),
                    tr("What a time such as 44261 stands for."),
                    [
                        tr("Automatic"),
                        tr("Plain numbers"),
                        tr("Excel dates"),
                        tr("Excel dates from 1904"),
                        tr("Unix seconds"),
                    ],
                    optional=True,
                ),
                make.field("STATION_FIELD", tr("Station field"), found, optional=True),
                make.field(
                    "STATION_KEY",
                    tr("Id field of the stations"),
                    tr("When empty: the one that matches the measurements."),
                    "STATIONS",
                    True,
                ),
                make.string("X_FIELD", tr("X or longitude column"), found),
                make.string("Y_FIELD", tr("Y or latitude column"), found),
            ),
            *date_format_parameters(),
            *value_format_parameters(),
            make.features_output(
                "OUTPUT", tr("Observations"), tr("One point per observation."), POINT_SOURCE, True
            ),
        ]

    def execute(self, run: Run) -> None:
        measurements = read_measurements(run, run.progress.part(0, 0.3))
        table = measurements.table
        settings = SeriesImport(
            run.choice("LAYOUT", LAYOUTS),
            run.text("STATION_FIELD"),
            run.text("TIME_FIELD"),
            tuple(map(run.text, _DATE_PARTS)),
            run.text("FIELD"),
            read_date_format(run),
            read_number_format(run),
            run.choice("TIME_NUMBERS", NUMBER_KINDS),
            # The dialog cannot list the columns of these.
            takes_all=bool(table.notes or table.has_titles or measurements.is_joined),
            limits=read_limit_format(run),
        )
        stations = read_stations(run, measurements, settings)
        settings = replace(settings, positions=stations.positions)
        records = settings.read(table, stations.index, stations.key, run.progress)
        write_records(run, records, table, stations)
