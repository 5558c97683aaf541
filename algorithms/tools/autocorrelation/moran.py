"""Moran's I."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.autocorrelation.indices import moran
from ....core.autocorrelation.permutation import permutation_p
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
from ...reports.autocorrelation import add_moran
from ...reports.document import reporting
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.loading import Presentation
from ...workflows.indices import index_columns, warn_of_undefined
from ...writing.features import write_columns

# A report's correlogram has this many lags at least, where they cost next to nothing.
_REPORT_LAGS, _MOST_REPORT_VALUES = 8, 2e7


class Moran(Algorithm):
    ID = "moran"
    GROUP = "autocorrelation"
    TITLE = later("Moran's I")
    TAGS = later(
        "spatial autocorrelation, correlogram, clustering, raster, stack, time series, NetCDF, "
        "permutation"
    )
    PURPOSE = later(
        "Measures how alike neighbouring cells are, for every step of a raster stack and for "
        "several "
        "distances. Use it to follow patchiness through time, or to check a model's residuals."
    )
    READING = later(
        "I is near 1 for smooth patterns, near 0 for noise, and negative where neighbours "
        "alternate. "
        "z and the two-sided p use the variance under randomisation."
    )
    FILE_INPUTS = ("LAYERS",)

    def define(self) -> list[Any]:
        return [
            *stack_parameters(),
            *neighbourhood_parameters(),
            lags_parameter(),
            *make.advanced(
                make.integer(
                    "PERMUTATIONS",
                    tr("Permutations"),
                    tr("Adds p_permutation, from this many shuffles. 999 is usual."),
                    0,
                    (0, 1_000_000),
                ),
                make.seed(),
            ),
            make.features_output(
                "OUTPUT",
                tr("Moran's I"),
                tr("A row per step and lag, with the index, its moments, z and p."),
                TABLE_SOURCE,
                True,
            ),
            make.report_output(tr("The correlogram, and the index through time.")),
        ]

    def execute(self, run: Run) -> None:
        shuffles, lags, neighbourhood = (
            run.integer("PERMUTATIONS") or 0,
            run.integer("LAGS") or 1,
            read_neighbourhood(run),
        )
        stages = run.progress.split(1 if run.integer("DETREND") else 0.05, 1, shuffles / 10, 0.1)
        stored, stack = read_stack(run, stages[0])
        index, labels = moran(stack, neighbourhood, lags, stages[1]), stored.labels()
        stored.fills.tell(run.progress)
        warn_of_undefined(run, labels, np.isnan(index.value).all(axis=1))
        if run.wants("OUTPUT"):
            columns = {
                "band": np.repeat(stored.numbers, lags),
                "time": np.repeat(labels, lags),
                "lag": np.tile(np.arange(lags) + 1, len(labels)),
            }
            columns.update(index_columns(index, "moran_i", index.z, index.p))
            if shuffles:
                columns["p_permutation"] = permutation_p(
                    stack, neighbourhood, index, shuffles, run.integer("SEED") or 0, stages[2]
                ).ravel()
            write_columns(run, "OUTPUT", columns, Presentation(tr("Moran's I")))
        if run.wants("OUTPUT_REPORT"):
            shown = min(_REPORT_LAGS, max(stack.shape[1:]) // 3)
            is_cheap = lags < shown and np.prod(stack.shape, dtype=float) <= _MOST_REPORT_VALUES
            correlogram = moran(stack, neighbourhood, shown, stages[3]) if is_cheap else index
            with reporting(run, "") as report:
                add_moran(report, index, labels, correlogram)
