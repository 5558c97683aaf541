"""Compare interpolation methods."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString

from ....core.data.regions import OUTSIDE
from ....core.runtime.arrays import Array
from ....core.runtime.text import later, tr
from ...host.compat import TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.grid import grid_parameters
from ...parameters.outputs import score_outputs, validation_parameters
from ...parameters.regions import read_regions, region_parameters
from ...parameters.secondaries import secondary_parameters
from ...parameters.spacetime import cycle_parameters
from ...parameters.time import date_format_parameters, time_field_parameters
from ...parameters.transform import calibration_parameters, transform_parameters
from ...parameters.values import number_format_parameters, point_parameters, trend_parameters
from ...reports.comparison import Deficit, add_comparison, best_text, lead_text, recommended
from ...reports.coverage import compass_regions
from ...reports.document import reporting
from ...reports.interpolation import add_maps
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.loading import Presentation
from ...workflows.comparison import Comparison, compare_in_space
from ...workflows.series_comparison import compare_with_time
from ...workflows.suspects import require_time_for_suspects, suspect_parameters, suspects_output
from ...writing.features import write_rows


class CompareMethods(Algorithm):
    ID = "comparemethods"
    GROUP = "space"
    TITLE = later("Compare interpolation methods")
    TAGS = later(
        "cross-validation, benchmark, ranking, inverse distance, IDW, accuracy, coverage, kriging"
    )
    PURPOSE = later(
        "Tells which method suits your data. Inverse distance, kriging and both moving-window "
        "procedures predict the same held-out points, as does kriging by subregion if you give "
        "subregions, and cokriging if you give secondary variables. With a time field, space-time "
        "and deformation kriging are compared with mapping each time on its own."
    )
    READING = later(
        "Methods are ranked by CRPS, which rewards both close estimates and honest intervals. "
        "Coverage by region shows where a method's intervals are too narrow or too wide."
    )

    def define(self) -> list[Any]:
        return [
            *point_parameters(),
            *time_field_parameters(tr("When given, the methods for data with time are compared.")),
            *region_parameters(
                tr(
                    "Adds kriging by subregion, and gives the regions for coverage. When empty, "
                    "four are made."
                ),
                True,
            ),
            *validation_parameters(default=1),
            *trend_parameters(),
            *make.advanced(*secondary_parameters()),
            *transform_parameters(),
            *calibration_parameters(),
            *make.advanced(*grid_parameters()),
            *cycle_parameters(),
            *suspect_parameters(),
            *date_format_parameters(),
            *number_format_parameters(),
            make.features_output(
                "OUTPUT",
                tr("Ranking"),
                tr(
                    "A row per method, the best first. clear_gap is 1 where its CRPS is worse by "
                    "more than chance."
                ),
                TABLE_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_REGIONS",
                tr("Scores by region"),
                tr("A row per region and method."),
                TABLE_SOURCE,
            ),
            make.raster_output(
                "OUTPUT_WIDTH_DIFFERENCE",
                tr("Difference in interval width"),
                tr(
                    "The moving window's 95% interval less that of kriging by subregion, or of "
                    "plain kriging. Not for data with time."
                ),
            ),
            suspects_output(),
            make.report_output(tr("The ranking in plain words, and coverage by region.")),
            QgsProcessingOutputString("BEST_METHOD", tr("Best method")),
            QgsProcessingOutputString("RECOMMENDED", tr("Recommended method")),
            QgsProcessingOutputString("REASON", tr("Why it is recommended")),
            *score_outputs(),
        ]

    def execute(self, run: Run) -> None:
        require_time_for_suspects(run)
        comparison = compare_with_time(run) if run.given("TIME_FIELD") else compare_in_space(run)
        if not comparison.entries:
            return
        ranked = sorted(comparison.entries, key=lambda entry: entry.validation.scores.crps)
        run.results["BEST_METHOD"] = ranked[0].key
        best = ranked[0].validation
        best.announce(run)
        deficits = [Deficit.of(best, entry.validation, comparison.places) for entry in ranked]
        run.progress.info(
            f"{best_text(ranked[0].name, best)} {lead_text(ranked[1].name, deficits[1])}"
        )
        # With time, "kriging" is of each time on its own, which no algorithm maps.
        keys = [
            "" if run.given("TIME_FIELD") and each.key == "kriging" else each.key for each in ranked
        ]
        choice = recommended(keys, [each.name for each in ranked], deficits)
        run.results.update(zip(("RECOMMENDED", "REASON"), choice))
        if run.wants("OUTPUT"):
            rows = [
                {
                    "rank": rank,
                    "method": entry.key,
                    "name": entry.name,
                    **asdict(entry.validation.scores),
                    "crps_gap": deficit.crps,
                    "gap_stderr": deficit.error,
                    "clear_gap": int(deficit.is_clear),
                }
                for rank, (entry, deficit) in enumerate(zip(ranked, deficits), 1)
            ]
            write_rows(
                run,
                "OUTPUT",
                rows,
                Presentation(
                    tr("{field}: ranking of methods").format(field=comparison.response.field)
                ),
            )
        rows = []
        coverage: dict[str, dict[str, float]] = {}
        for region, members in _regions(run, comparison).items():
            coverage[region] = {}
            for entry in ranked:
                scores = entry.validation.outcomes.take(members).scores()
                rows.append({"region": region, "method": entry.key, **asdict(scores)})
                coverage[region][entry.name] = scores.coverage
        if run.wants("OUTPUT_REGIONS"):
            write_rows(
                run,
                "OUTPUT_REGIONS",
                rows,
                Presentation(
                    tr("{field}: scores by region").format(field=comparison.response.field)
                ),
            )
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, comparison.response.field) as report:
                add_comparison(
                    report,
                    {entry.name: entry.validation for entry in ranked},
                    deficits,
                    coverage,
                )
                add_maps(report, comparison.pictures)


def _regions(run: Run, comparison: Comparison) -> Mapping[str, Array]:
    """Which held-out values lie in each region that has some."""
    if run.given("REGIONS"):
        regions = read_regions(run, comparison.response.frame)
        labels, names = (
            regions.labels(comparison.coords),
            {**dict(enumerate(regions.names)), OUTSIDE: tr("Outside")},
        )
    else:
        labels, names = compass_regions(comparison.coords)
    labels = labels[comparison.places]
    return {name: labels == label for label, name in names.items() if np.any(labels == label)}
