"""Explore data."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString

from ....core.runtime.text import later, tr
from ...host.compat import POINT_SOURCE
from ...parameters import builders as make
from ...parameters.time import date_format_parameters, read_date_format, time_field_parameters
from ...parameters.values import number_format_parameters, point_parameters, read_number_format
from ...reading.exploration import Exploration
from ...reading.series import SeriesFields
from ...reports.document import reporting
from ...reports.exploration import add_exploration, findings, recommendation
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.colours import CATEGORIES
from ...styles.loading import Presentation
from ...styles.vectors import by_class
from ...writing.features import write_annotated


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
        "Check those before you leave any out: a true hot spot looks the same."
    )

    def define(self) -> list[Any]:
        return [
            *point_parameters(),
            *time_field_parameters(tr("When given, the records are explored too.")),
            *date_format_parameters(),
            *number_format_parameters(),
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
            next(names), next(names), next(names), read_number_format(run), read_date_format(run)
        )
        data = Exploration.read(run.source("INPUT"), fields, run.progress.part(0, 0.6))
        survey = data.survey
        run.results.update(
            DECLUSTERED_MEAN=survey.declustered[0], RECOMMENDED=recommendation(data)[0]
        )
        if run.wants("OUTPUT"):
            by_place = survey.weights * len(survey.weights), *survey.local_moments
            added = dict(zip(("weight", "local_mean", "local_sd"), map(data.by_point, by_place)))
            added["suspect"] = np.where(data.place >= 0, data.is_suspect, np.nan)
            classes = {0: ("#9aa5b1", tr("Not suspect")), 1: (CATEGORIES[1], tr("Suspect"))}
            title = f"{fields.value}: {tr('Explored points')}"
            presentation = Presentation(title, by_class("suspect", classes, tr("Not used")))
            rows = np.arange(len(data.place))
            write_annotated(
                run, "OUTPUT", data.points, rows, added, presentation, {"suspect": "integer"}
            )
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, fields.value) as report:
                add_exploration(report, data)
        run.progress.info(" ".join(findings(data)))
