"""Space-time index."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.autocorrelation.indices import space_time_index, two_sided
from ....core.runtime.text import later, tr
from ...host.compat import TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.stack import (
    lags_parameter,
    neighbourhood_parameters,
    read_neighbourhood,
    read_stack,
    stack_parameters,
)
from ...reports.autocorrelation import add_space_time_index
from ...reports.document import reporting
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.loading import Presentation
from ...workflows.indices import index_columns
from ...writing.features import write_columns

_NUMBERS = ("STI", "EXPECTED", "VARIANCE", "Z_SCORE", "APPENDIX_VARIANCE")


class SpaceTimeIndexAlgorithm(Algorithm):
    ID = "sti"
    GROUP = "autocorrelation"
    TITLE = later("Space-time index")
    TAGS = later(
        "STI, Griffith, spatio-temporal autocorrelation, Moran, spread, raster, stack, time series"
    )
    PURPOSE = later(
        "Measures how well a cell's value follows from its neighbours' one step earlier, over a "
        "whole "
        "raster stack. Use it to tell spreading or lasting patterns from ones that flicker."
    )
    READING = later(
        "Positive values mean that patterns persist or spread, and negative values that highs are "
        "followed by lows. z and the two-sided p use the variance under normality."
    )
    FILE_INPUTS = ("LAYERS",)

    def define(self) -> list[Any]:
        labels = (
            tr("Space-time index"),
            tr("Expected"),
            tr("Variance"),
            "z",
            tr("Variance in Henebry's appendix"),
        )
        return [
            *stack_parameters(),
            *neighbourhood_parameters(),
            lags_parameter(),
            make.integer(
                "TIME_LAG",
                tr("Time lag"),
                tr("How many steps earlier the neighbours are taken."),
                1,
                (1,),
            ),
            *make.advanced(
                make.flag(
                    "OWN_PAST",
                    tr("Include the cell's own past"),
                    tr("Counts the cell itself among its neighbours at lag 1."),
                )
            ),
            make.features_output(
                "OUTPUT",
                tr("Space-time index"),
                tr("A row per spatial lag, with the index, its moments, z and p."),
                TABLE_SOURCE,
                True,
            ),
            make.report_output(tr("The index in plain words, and by lag.")),
            *map(make.number_output, _NUMBERS, labels),
        ]

    def execute(self, run: Run) -> None:
        lags, time_lag = run.integer("LAGS") or 1, run.integer("TIME_LAG") or 1
        stages = run.progress.split(1 if run.integer("DETREND") else 0.05, 1)
        stored, stack = read_stack(run, stages[0], is_one_series=True)
        index = space_time_index(
            stack, read_neighbourhood(run), lags, time_lag, run.flag("OWN_PAST"), stages[1]
        )
        stored.fills.tell(run.progress)
        if np.isnan(index.value[0]):
            run.progress.warn(tr("The index is not defined: the values are constant or missing."))
        firsts = (index.value, index.expected, index.var_normal, index.z_normal, index.var_appendix)
        run.results.update(
            {
                name: float(each[0]) if np.isfinite(each[0]) else None
                for name, each in zip(_NUMBERS, firsts)
            }
        )
        if run.wants("OUTPUT"):
            columns = {"lag": np.arange(lags) + 1, "time_lag": np.full(lags, time_lag)}
            columns.update(
                index_columns(index, "sti", index.z_normal, two_sided(index.z_normal)),
                var_appendix=index.var_appendix,
            )
            write_columns(run, "OUTPUT", columns, Presentation(tr("Space-time index")))
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, "") as report:
                add_space_time_index(report, index, time_lag)
