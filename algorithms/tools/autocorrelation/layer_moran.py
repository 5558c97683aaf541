"""Moran's I of a layer."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.autocorrelation.indices import Index
from ....core.autocorrelation.layers import Correlogram, LinkedValues
from ....core.autocorrelation.links import Links
from ....core.runtime.arrays import Array
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import figure, later, tr
from ...host.compat import GEOMETRY_SOURCE, TABLE_SOURCE
from ...parameters import builders as make
from ...parameters.links import link_parameters, read_links
from ...parameters.stack import discovery_rate_parameter
from ...parameters.time import date_format_parameters, read_date_format
from ...parameters.values import number_format_parameters, read_number_format
from ...reading.places import PlaceTable, read_places
from ...reading.series import SeriesFields
from ...reports.document import reporting
from ...reports.layer_moran import LayerIndices, add_layer_moran
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.clusters import cluster_classes
from ...styles.loading import Presentation
from ...styles.vectors import by_class
from ...workflows.indices import index_columns, warn_of_undefined
from ...writing.features import write_annotated, write_columns
from ...writing.times import timed_by

_NUMBERS = ("MORAN_I", "EXPECTED", "VARIANCE", "VARIANCE_NORMAL", "Z_SCORE", "P_VALUE")


class LayerMoran(Algorithm):
    ID = "layermoran"
    GROUP = "autocorrelation"
    TITLE = later("Moran's I of a layer")
    TAGS = later(
        "spatial autocorrelation, LISA, hot spots, clusters, points, polygons, residuals, "
        "contiguity, correlogram"
    )
    PURPOSE = later(
        "Measures how alike neighbouring points or polygons are, and shows where they cluster. Use "
        "it on a model's residuals too. With a time field it does so for each time, and gives the "
        "space-time index."
    )
    READING = later(
        "cluster is 0 for not significant, 1 for high among high, 2 for low among low, 3 for high "
        "among low and 4 for low among high. Leave-one-out errors of kriging alternate a little by "
        "their nature, so only a positive I shows a pattern that the model missed."
    )

    def define(self) -> list[Any]:
        labels = (
            *(tr("Moran's I"), tr("Expected"), tr("Variance"), tr("Variance under normality")),
            *("z", tr("p by permutation")),
        )
        return [
            make.source("INPUT", tr("Features"), tr("Points, lines or polygons."), GEOMETRY_SOURCE),
            make.field(
                "FIELD",
                tr("Value field"),
                tr("Numbers, or numbers written as text. Empty values are skipped."),
            ),
            make.field(
                "TIME_FIELD",
                tr("Time field"),
                tr("For a feature per place and time. Moran's I is then the mean over the times."),
                optional=True,
            ),
            *link_parameters(),
            *make.advanced(
                make.integer(
                    "TIME_LAG",
                    tr("Time lag"),
                    tr("How many steps earlier the neighbours are taken."),
                    1,
                    (1,),
                ),
                make.integer(
                    "PERMUTATIONS",
                    tr("Permutations"),
                    tr("Shuffles for the global p. With 0 it comes from z."),
                    999,
                    (0, 1_000_000),
                ),
                discovery_rate_parameter(),
                make.seed(),
            ),
            *date_format_parameters(),
            *number_format_parameters(),
            make.features_output(
                "OUTPUT",
                tr("Clusters"),
                tr("The features with local_i, its moments, p and cluster."),
                GEOMETRY_SOURCE,
                True,
            ),
            make.features_output(
                "OUTPUT_TABLE",
                tr("Moran's I"),
                tr("A row per time, with the index, its moments, z and p."),
                TABLE_SOURCE,
            ),
            make.report_output(tr("The index in words, a Moran scatterplot and a correlogram.")),
            *map(make.number_output, _NUMBERS, labels),
            make.number_output("STI", tr("Space-time index")),
            make.number_output("STI_P_VALUE", tr("p of the space-time index")),
        ]

    def execute(self, run: Run) -> None:
        stages = run.progress.split(2, 1, 2, 3, 2)
        fields = SeriesFields(
            run.text("FIELD"),
            run.text("TIME_FIELD"),
            numbers=read_number_format(run),
            dates=read_date_format(run),
        )
        data = read_places(run.source("INPUT"), fields, stages[0])
        links = read_links(run, data.points, data.place_rows, data.frame, data.coords, stages[1])
        by_step, local = _each_step(run, data, links, stages[2])
        warn_of_undefined(run, data.labels, np.isnan(by_step.value))
        findings = _findings(run, data, links, by_step, stages[3])
        if run.wants("OUTPUT"):
            _write_features(run, data, local)
        if run.wants("OUTPUT_TABLE"):
            columns = {
                "time": data.labels,
                **index_columns(by_step, "moran_i", by_step.z, by_step.p),
            }
            write_columns(run, "OUTPUT_TABLE", columns, Presentation(tr("Moran's I")))
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, fields.value) as report:
                correlogram = Correlogram.of(data.coords, local["score"], stages[4])
                add_layer_moran(report, findings, local, correlogram, data.frame)


def _each_step(
    run: Run, data: PlaceTable, links: Links, progress: Progress
) -> tuple[Index, dict[str, Array]]:
    """The index by step, and tables of the local results. Places without a value drop out."""
    moments = np.full((6, len(data.values)), np.nan)
    moments[0], local = 0, {}
    settings = run.number("FDR") or 0.05, run.integer("PERMUTATIONS") or 0, run.integer("SEED") or 0
    steps = np.flatnonzero(np.isfinite(data.values).any(axis=1)).tolist()
    for step, stage in progress.stages(steps):
        known = np.isfinite(data.values[step])
        own = LinkedValues(data.values[step], links, _is_standardised(run))
        moments[:, step] = np.ravel(list(vars(own.index(stage)).values()))
        for name, values in own.local(*settings, stage).items():
            if name not in local:
                local[name] = np.full(data.values.shape, np.nan)
            local[name][step, known] = values
    if np.isnan(moments[2]).all():
        raise InputError(tr("The index is not defined: the values are constant or missing."))
    return Index(*moments), local


def _findings(
    run: Run, data: PlaceTable, links: Links, by_step: Index, progress: Progress
) -> LayerIndices:
    steps, lag = len(data.values), run.integer("TIME_LAG") or 1
    if steps == 1:
        linked = LinkedValues(data.values[0], links, _is_standardised(run))
    elif lag < steps:
        linked = LinkedValues(data.values, links, _is_standardised(run), lag)
    else:
        raise InputError(
            tr("The time lag must be less than the {count} times. Lower it.").format(count=steps)
        )
    index, shuffles = linked.index(progress), run.integer("PERMUTATIONS")
    p = (
        linked.permutation_p(shuffles, run.integer("SEED") or 0, progress)
        if shuffles
        else index.p[0]
    )
    found = LayerIndices(by_step, data.labels, index, float(p))
    numbers = {"MORAN_I": found.moran_i}
    if steps == 1:
        moments = index.expected, index.var_random, index.var_normal, index.z, [p]
        numbers.update(zip(_NUMBERS[1:], (each[0] for each in moments)))
    else:
        numbers.update(STI=index.value[0], STI_P_VALUE=p)
    run.results.update({key: float(n) if np.isfinite(n) else None for key, n in numbers.items()})
    name = tr("Moran's I") if steps == 1 else tr("Space-time index")
    progress.info(f"{name}: {figure(index.value[0])}, p = {figure(p, 2)}")
    return found


def _is_standardised(run: Run) -> bool:
    return run.choice("WEIGHTS", (False, True))


def _write_features(run: Run, data: PlaceTable, local: dict[str, Array]) -> None:
    count, added = len(data.points.xy), {}
    for name, table in local.items():
        added[name] = np.full(count, np.nan)
        added[name][data.rows] = table[data.cells]
    style = by_class("cluster", cluster_classes(), tr("No value or no neighbour"))
    presentation = Presentation(
        tr("{field}: clusters").format(field=run.text("FIELD")),
        timed_by(style, run.text("TIME_FIELD")),
    )
    run.progress.check()
    whole = {"cluster": "integer", "neighbours": "integer"}
    write_annotated(run, "OUTPUT", data.points, np.arange(count), added, presentation, whole)
