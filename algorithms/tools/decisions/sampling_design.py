"""Where to sample next."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.data.regions import OUTSIDE
from ....core.data.samples import Sites
from ....core.design.plans import Plan
from ....core.design.proposal import sampling_design
from ....core.runtime.arrays import Array
from ....core.runtime.errors import InputError
from ....core.runtime.parallel import interruptible
from ....core.runtime.text import later, tr
from ...host.compat import POINT, POINT_SOURCE
from ...parameters import builders as make
from ...parameters.barriers import barrier_parameters
from ...parameters.distances import read_distance
from ...parameters.grid import grid_parameters
from ...parameters.outputs import interval_parameters
from ...parameters.values import point_parameters
from ...reading.polygons import read_polygons
from ...reports.design import add_design, outcome_text
from ...reports.document import reporting
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.colours import CATEGORIES
from ...styles.loading import Presentation
from ...styles.vectors import numbered, points_by_value
from ...workflows.canvas import Canvas
from ...workflows.design import Network, read_network
from ...workflows.design_area import DesignArea
from ...workflows.field_model import field_model_parameters
from ...workflows.points import Targets
from ...writing.features import point, write_annotated, write_columns

_MOST_PROPOSED = 500


class SamplingDesign(Algorithm):
    ID = "samplingdesign"
    GROUP = "decisions"
    TITLE = later("Where to sample next")
    TAGS = later(
        "sampling design, network optimisation, monitoring, infill, kriging variance, spatial "
        "coverage, close stations"
    )
    PURPOSE = later(
        "Proposes new places that make the map surest or, with a threshold, that best settle "
        "where it is exceeded. It also ranks the existing points by what closing each would cost. "
        "Without values or a model it spreads the places evenly."
    )
    READING = later(
        "rank is the order of benefit, and criterion what is left once the places up to it are "
        "sampled. For existing points, cost is the rise in percent without that one alone: of two "
        "close ones each is cheap, but not both."
    )

    def define(self) -> list[Any]:
        threshold = tr("Aims at the chance of misjudging it, and not at the mean variance.")
        return make.with_dialog_defaults(
            [
                *point_parameters(tr("Without them, this is a first design.")),
                make.integer(
                    "COUNT",
                    tr("New samples"),
                    tr("How many places to propose."),
                    10,
                    (1, _MOST_PROPOSED),
                ),
                make.distance(
                    "MIN_SPACING",
                    tr("Minimum spacing"),
                    tr(
                        "No new place lies nearer than this to another, or to an existing point. "
                        "In the units of the points, or without them in those of the mask, the "
                        "extent or the candidates. If not all fit, fewer are proposed."
                    ),
                ),
                *(
                    each
                    for each in grid_parameters()
                    if each.name() not in ("CELL_SIZE", "TARGET_CRS")
                ),
                *make.advanced(*barrier_parameters()),
                make.source(
                    "CANDIDATES",
                    tr("Candidate places"),
                    tr("Where sampling is possible. When empty: anywhere in the mapped area."),
                    POINT_SOURCE,
                    True,
                ),
                make.helped(interval_parameters()[1], threshold),
                *field_model_parameters(tr("A deformation or a space-time model serves too.")),
                make.features_output(
                    "OUTPUT", tr("Proposed places"), tr("In order of benefit."), POINT_SOURCE, True
                ),
                make.features_output(
                    "OUTPUT_STATIONS",
                    tr("Cost of closing each point"),
                    tr("The existing points, with rank 1 for the one that would be missed least."),
                    POINT_SOURCE,
                ),
                make.report_output(tr("The error against the number of added samples.")),
                make.number_output("BEFORE", tr("The criterion as it is")),
                make.number_output("AFTER", tr("The criterion with the new samples")),
            ],
            has_later=True,
        )

    def execute(self, run: Run) -> None:
        stages, count = run.progress.split(1, 2, 3), run.integer("COUNT") or 10
        network = read_network(run, stages[0])
        frame = network.response.frame
        layer = (
            Targets.read(run, network.response, network.covariates, name="CANDIDATES")
            if run.given("CANDIDATES")
            else None
        )
        rows = _usable_rows(run, layer) if layer else np.arange(0)
        spanned = (
            np.vstack([network.xy, frame.unproject(layer.sites.coords[rows])])
            if layer
            else network.xy
        )
        canvas = Canvas.read(
            run, spanned, network.response, network.covariates, barriers=network.barriers
        )
        area = DesignArea.of(canvas, stages[0].background())
        nodes = area.nodes
        spacing = read_distance(
            run, "MIN_SPACING", frame, np.vstack([nodes.coords, network.places])
        )
        if layer:
            rows = rows[_in_mask(run, canvas, layer, rows)]
        # An even design counts the map's cells alike, in lon/lat too.
        plan = sampling_design(
            network.fit(stages[1]) if network.fit else Sites(network.places),
            nodes,
            count,
            candidates=layer.sites.take(rows) if layer else area.candidates,
            weights=None if area.is_lattice and not network.fit else area.weights,
            spacing=spacing or 0,
            frame=frame,
            progress=stages[2],
            barriers=None if network.fit else network.barriers,
        )
        criterion = _criterion(run, network)
        run.progress.info(outcome_text(plan, criterion))
        before = float(plan.curve[0])
        run.results.update(
            BEFORE=before if np.isfinite(before) else None, AFTER=float(plan.curve[-1])
        )
        if run.wants("OUTPUT"):
            _write_proposed(run, network, plan, area.xy, layer, rows)
        if run.wants("OUTPUT_STATIONS"):
            _write_costs(run, network, plan)
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, network.response.field) as report:
                places = nodes.coords, network.places, plan.coords
                add_design(
                    report,
                    plan,
                    criterion,
                    network.censoring,
                    *(frame.unproject(p) if frame.is_chordal else p for p in places),
                )


def _criterion(run: Run, network: Network) -> str:
    if network.fit is None:
        return tr("Distance to the nearest sample ({unit})").format(
            unit=network.response.frame.unit
        )
    return (
        tr("Share of the area misjudged") if run.given("THRESHOLD") else tr("Mean kriging variance")
    )


def _usable_rows(run: Run, layer: Targets) -> Array:
    rows = np.flatnonzero(layer.sites.usable())
    if skipped := len(layer.sites) - len(rows):
        run.progress.warn(
            tr("{count} candidates lack a position or a covariate, and were skipped.").format(
                count=skipped
            )
        )
    return rows


def _in_mask(run: Run, canvas: Canvas, layer: Targets, rows: Array) -> Array:
    """Return which of these candidates lie in the mask. Without a mask, all do."""
    if not run.given("MASK"):
        return np.ones(len(rows), dtype=bool)
    regions = read_polygons(run.source("MASK"), run.progress).regions(canvas.response.frame)
    labels = interruptible(lambda: regions.labels(layer.sites.coords[rows]), run.progress)
    run.progress.info(
        tr("{count} candidates lie in the mask.").format(count=np.count_nonzero(labels != OUTSIDE))
    )
    return labels != OUTSIDE


def _write_proposed(
    run: Run, network: Network, plan: Plan, xy: Array, layer: Targets | None, rows: Array
) -> None:
    columns = {"rank": np.arange(len(plan.chosen)) + 1, "criterion": plan.curve[1:]}
    presentation = Presentation(tr("Proposed places"), numbered("rank", CATEGORIES[1]))
    if layer:
        write_annotated(run, "OUTPUT", layer.points, rows[plan.chosen], columns, presentation)
    else:
        crs = QgsCoordinateReferenceSystem(network.response.frame.crs)
        write_columns(
            run, "OUTPUT", columns, presentation, (map(point, xy[plan.chosen]), POINT, crs)
        )


def _write_costs(run: Run, network: Network, plan: Plan) -> None:
    if plan.closing is None or network.points is None:
        raise InputError(tr("Closing is ranked for 2 to 4000 existing points. Clear that output."))
    columns = {"rank": plan.closing.argsort().argsort() + 1, "cost": 100 * plan.closing}
    presentation = Presentation(
        tr("Cost of closing each point"), points_by_value("cost", columns["cost"])
    )
    write_annotated(run, "OUTPUT_STATIONS", network.points, network.rows, columns, presentation)
