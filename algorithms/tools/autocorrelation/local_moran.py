"""Local Moran's I."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

import numpy as np

from ....core.autocorrelation import local
from ....core.autocorrelation.indices import MOST_LAGS
from ....core.cartography.scales import ColourScale
from ....core.runtime.text import later, tr
from ...parameters import builders as make
from ...parameters.stack import (
    discovery_rate_parameter,
    neighbourhood_parameters,
    read_neighbourhood,
    read_stack,
    stack_parameters,
)
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles import colours
from ...styles.clusters import cluster_classes
from ...styles.rasters import ClassStyle, RampStyle
from ...workflows.indices import warn_of_undefined
from ...workflows.maps import present_raster
from ...writing.raster import RasterLayout, RasterWriter

#: Each output, and the part of a `LocalBlock` that it holds.
_PARTS = {"OUTPUT": "value", "OUTPUT_P": "p", "OUTPUT_CLUSTERS": "cluster"}


class LocalMoranAlgorithm(Algorithm):
    ID = "localmoran"
    GROUP = "autocorrelation"
    TITLE = later("Local Moran's I")
    TAGS = later(
        "LISA, hot spots, cold spots, clusters, outliers, Anselin, false discovery rate, raster"
    )
    PURPOSE = later(
        "Shows where a raster is clustered: hot spots, cold spots, and cells that differ from "
        "their "
        "surroundings. Every step of a stack gets its own band."
    )
    READING = later(
        "The cluster map holds 0 for not significant, 1 for high among high, 2 for low among low, "
        "3 for "
        "high among low and 4 for low among high. A cell without neighbours is nodata."
    )
    FILE_INPUTS = ("LAYERS",)

    def define(self) -> list[Any]:
        return [
            *stack_parameters(),
            *neighbourhood_parameters(row_standardised=True),
            *make.advanced(
                make.integer(
                    "LAG",
                    tr("Lag"),
                    tr("How many cells away the neighbours are."),
                    1,
                    (1, MOST_LAGS),
                ),
                discovery_rate_parameter(),
                make.choice(
                    "TEST",
                    tr("Test"),
                    tr(
                        "The normal approximation finds false clusters in skewed values and counts."
                    ),
                    [tr("Conditional permutation"), tr("Normal approximation")],
                    optional=True,
                ),
            ),
            make.raster_output(
                "OUTPUT",
                tr("Local Moran's I"),
                tr("Positive where a cell resembles its neighbours."),
                True,
            ),
            make.raster_output(
                "OUTPUT_P", tr("p-values"), tr("Two-sided, before the false-discovery control.")
            ),
            make.raster_output(
                "OUTPUT_CLUSTERS", tr("Clusters"), tr("The significant cells, by kind."), True
            ),
        ]

    def execute(self, run: Run) -> None:
        stages = run.progress.split(0.2 if run.integer("DETREND") else 0.02, 1)
        stored, stack = read_stack(run, stages[0])
        analysis = local.LocalMoran(
            stack,
            read_neighbourhood(run),
            run.integer("LAG") or 1,
            run.number("FDR") or 0.05,
            run.choice("TEST", (False, True)),
        )
        grid, defined = stored.grid, np.zeros(stack.shape[0], dtype=bool)
        with ExitStack() as files:
            writers = {}
            for output, part in _PARTS.items():
                if run.wants(output):
                    layout = RasterLayout(
                        grid.shape,
                        grid.geotransform,
                        grid.crs,
                        stored.bands(),
                        block=16,
                        variable=f"local_moran_{part}",
                    )
                    writers[output] = files.enter_context(
                        RasterWriter(run.path(output), layout, run.progress)
                    )
            for step, stage in stages[1].stages(range(stack.shape[0])):
                for block in analysis.blocks(step, stage):
                    defined[step] |= np.isfinite(block.value).any()
                    for output, writer in writers.items():
                        writer.write(
                            getattr(block, _PARTS[output])[None], block.rows.start, 0, step
                        )
        stored.fills.tell(run.progress)
        warn_of_undefined(run, stored.labels(), ~defined)
        for output, writer in writers.items():
            present_raster(run, output, writer, run.label(output), _style(output, writer))


def _style(output: str, writer: RasterWriter) -> RampStyle | ClassStyle:
    if output == "OUTPUT":
        return RampStyle(colours.DIVERGING, writer.even_scale(0.0))
    if output == "OUTPUT_P":
        return RampStyle(colours.PROBABILITY[::-1], ColourScale((0, 0.1), highest=writer.highest))
    return ClassStyle(cluster_classes())
