"""Spatial model error analysis."""

from __future__ import annotations

from typing import Any

from ....core.experiment.design import Design
from ....core.experiment.error_analysis import Effect, compare, ranking
from ....core.runtime.text import later, listing, tr
from ...host.compat import TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.ensembles import read_ensembles
from ...parameters.stack import lags_parameter, neighbourhood_parameters
from ...parameters.tables import read_table
from ...parameters.values import number_format_parameters, read_number_format
from ...reports.document import reporting
from ...reports.error_analysis import add_error_analysis
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...writing.error_tables import write_error_tables


class ErrorAnalysis(Algorithm):
    ID = "erroranalysis"
    GROUP = "autocorrelation"
    TITLE = later("Spatial model error analysis")
    TAGS = later("uncertainty, sensitivity, Monte Carlo, ensemble, simulation, Henebry, Moran, STI")
    PURPOSE = later(
        "Tells which of a simulator's parameters matter, by comparing perturbed runs with "
        "reference "
        "runs in abundance, spatial pattern and space-time pattern. It works on the raster stacks "
        "of "
        "any simulator, listed in a table."
    )
    READING = later(
        "Deviations are in percent of the reference, and are significant where their bounds "
        "exclude 0. "
        "The SAD combines the significant ones. A positive scaling factor means that the model "
        "amplifies uncertainty."
    )
    FILE_INPUTS = ("INPUT",)

    def define(self) -> list[Any]:
        return [
            make.source(
                "INPUT",
                tr("Table of stacks"),
                tr(
                    "A row per stack, with the columns configuration, level (the CV in percent), "
                    "run, variable "
                    "and file. Files are relative to the table. Name configurations by codes like "
                    "101, or as a+b."
                ),
                TABLE_SOURCE,
            ),
            make.integer(
                "TRANSIENT",
                tr("Steps to drop at the start"),
                tr("The transient, before the model settles."),
                4,
            ),
            *make.advanced(
                make.string(
                    "REFERENCE",
                    tr("Reference configuration"),
                    tr("When empty: the one called 000 or reference, or the one with level 0."),
                ),
                make.string(
                    "VARIABLE", tr("Variable"), tr("For a NetCDF file that holds several.")
                ),
                lags_parameter(5),
                *neighbourhood_parameters(),
                make.flag(
                    "AS_PUBLISHED",
                    tr("Exactly as published"),
                    tr(
                        "Does not bring the variables to one scale, and leaves the reference's "
                        "own standard error out of the bounds."
                    ),
                ),
            ),
            *number_format_parameters(),
            make.features_output(
                "OUTPUT",
                tr("Deviations"),
                tr(
                    "A row per configuration, level and measure, with bounds, scaling factor and "
                    "SAD."
                ),
                TABLE_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_RANKING",
                tr("Ranking"),
                tr("Configurations by their SAD, the most sensitive first."),
                TABLE_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_LAGS",
                tr("Space-time index by lag"),
                tr("Its deviation at each spatial lag."),
                TABLE_SOURCE,
            ),
            make.features_output(
                "OUTPUT_SUMMARY",
                tr("Ensemble statistics"),
                tr("Mean, median, spread and standard error over the runs, at every step or lag."),
                TABLE_SOURCE,
            ),
            make.report_output(
                tr("The ranking in plain words, and a plot of each kind of deviation.")
            ),
        ]

    def execute(self, run: Run) -> None:
        source = read_table(run, "INPUT", run.progress.part(0, 0.01))
        design = Design.read(source.table, run.text("REFERENCE"), read_number_format(run))
        ensembles = read_ensembles(run, design, source.path, run.progress.part(0.01, 0.95))
        perturbed = {
            case: measures for case, measures in ensembles.items() if case != design.reference
        }
        effects = compare(ensembles[design.reference], perturbed, run.flag("AS_PUBLISHED"))
        _warn_of_signs(run, effects)
        ranks = ranking(effects)
        write_error_tables(run, design.variables, ensembles, effects, ranks)
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, source.table.name) as report:
                add_error_analysis(
                    report, design.variables, ensembles[design.reference], effects, ranks
                )


def _warn_of_signs(run: Run, effects: list[Effect]) -> None:
    names = [
        f"{effect.case.configuration} ({effect.case.level:g}%)"
        for effect in effects
        if any(each.changes_sign for each in effect.deviations.values())
    ]
    if not names:
        return
    if run.flag("AS_PUBLISHED"):
        text = tr(
            "A measure has the other sign than in the reference: {names}. The published deviation "
            "compares sizes only, and misses that. Untick 'Exactly as published' to count it."
        )
    else:
        text = tr(
            "A measure has the other sign than in the reference: {names}. A mirror image deviates "
            "by -200%."
        )
    run.progress.warn(text.format(names=listing(names)))
