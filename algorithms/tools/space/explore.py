"""Explore data."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString

from ....core.data.qualifiers import qualifier_name
from ....core.runtime.text import later, tr
from ...host.compat import POINT_SOURCE
from ...parameters import builders as make
from ...parameters.time import date_format_parameters, read_date_format, time_field_parameters
from ...parameters.values import (
    point_parameters,
    read_limit_format,
    read_number_format,
    value_format_parameters,
)
from ...reading.exploration import Exploration
from ...reading.series import SeriesFields
from ...reports.document import reporting
from ...reports.exploration import add_exploration, findings, recommendation
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.colours import CATEGORIES
from ...styles.limits import with_limits
from ...styles.loading import Presentation
from ...styles.vectors import by_class
from ...writing.features import write_annotated
from ...writing.limits import signs


class Explore(Algorithm):
    ID = "explore"
    GROUP = "space"
    TITLE = later("Explore data")
    TAGS = later(
        "exploratory analysis, histogram, QQ plot, trend, variogram cloud, declustering, outliers"
    )
    PURPOSE = later(
        "The first step of a study: shows the distribution, the trend, the variogram cloud, the "
        "crowding of the samples and the outliers, and recommends a method. The toolbar's Explore "
        "has the same plots, linked to the map."
    )
    READING = later(
        "weight is the declustering weight, with a mean of 1. suspect is 1 for a possible outlier. "
        "Check those before you leave any out: a true hot spot looks the same. A mean that would "
        "include a limit such as <0.5 is left empty, and the report gives its bounds."
    )

    def define(self) -> list[Any]:
        return [
            *point_parameters(),
            *time_field_parameters(tr("When given, the records are explored too.")),
            *date_format_parameters(),
            *value_format_parameters(),
            make.features_output(
                "OUTPUT",
                tr("Explored points"),
                tr("The points with weight, local_mean, local_sd and suspect."),
                POINT_SOURCE,
                True,
            ),
            make.report_output(tr("A few plain findings, and the plots behind them.")),
            make.number_output("DECLUSTERED_MEAN", tr("Declustered mean")),
            QgsProcessingOutputString("RECOMMENDED", tr("Recommended method")),
        ]

    def execute(self, run: Run) -> None:
        names = map(run.text, ("FIELD", "TIME_FIELD", "STATION_FIELD"))
        fields = SeriesFields(
            next(names),
            next(names),
            next(names),
            read_number_format(run),
            read_date_format(run),
            limits=read_limit_format(run),
        )
        data = Exploration.read(run.source("INPUT"), fields, run.progress.part(0, 0.6))
        mean = data.survey.declustered[0] if data.samples.censoring is None else None
        run.results.update(DECLUSTERED_MEAN=mean, RECOMMENDED=recommendation(data)[0])
        if run.wants("OUTPUT"):
            _write_points(run, data)
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, fields.value) as report:
                add_exploration(report, data)
        run.progress.info(" ".join(findings(data)))


def _write_points(run: Run, data: Exploration) -> None:
    survey, censoring = data.survey, data.samples.censoring
    moments = np.where(data.has_exact_surroundings, survey.local_moments, np.nan)
    by_place = survey.weights * len(survey.weights), *moments
    added = dict(zip(("weight", "local_mean", "local_sd"), map(data.by_point, by_place)))
    added["suspect"] = np.where(data.place >= 0, data.is_suspect, np.nan)
    classes = {0: ("#9aa5b1", tr("Not suspect")), 1: (CATEGORIES[1], tr("Suspect"))}
    kinds, style = {"suspect": "integer"}, by_class("suspect", classes, tr("Not used"))
    if censoring is not None:
        added[qualifier_name("read")] = signs(np.where(data.record >= 0, censoring[data.record], 0))
        kinds[qualifier_name("read")], style = "text", with_limits(style, "read", censoring)
    presentation = Presentation(f"{data.response.field}: {tr('Explored points')}", style)
    rows = np.arange(len(data.place))
    write_annotated(run, "OUTPUT", data.points, rows, added, presentation, kinds)
