"""Barriers, and the mask as one."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterFeatureSource

from ...core.barriers.shapes import AUTOMATIC, Barriers
from ...core.barriers.space import BarrierSpace
from ...core.data.frame import Frame
from ...core.data.regions import OUTSIDE
from ...core.results.response import Response
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.text import tr
from ..host.compat import LINE_SOURCE, POLYGON_SOURCE
from ..reading.barriers import read_shapes
from ..reading.polygons import read_polygons
from ..running.run import Run
from .builders import advanced, choice, features_output, flag, helped, number_output, source

# In widths of the samples: a line that ends this near the mask's edge may be meant to meet it.
_AT_THE_EDGE = 0.005


def barrier_parameters() -> list[Any]:
    layer = QgsProcessingParameterFeatureSource(
        "BARRIERS", tr("Barriers"), [LINE_SOURCE, POLYGON_SOURCE], optional=True
    )
    return [
        flag(
            "WITHIN_MASK",
            tr("Measure distances within the mask"),
            tr("For a lake, an estuary or a valley: the way between two places stays inside it."),
            optional=True,
        ),
        helped(
            layer,
            tr(
                "Walls, faults or islands, as lines or polygons. Distances are measured around "
                "them, and nothing is mapped inside a polygon."
            ),
        ),
        *advanced(
            choice(
                "BARRIER_EFFECT",
                tr("Effect of the barriers"),
                tr("A fault or a leaking wall may only hinder. The log then gives its strength."),
                [tr("They block"), tr("They hinder, as much as the data show")],
                optional=True,
            )
        ),
    ]


def barrier_parameters_with_mask() -> list[Any]:
    """Return them for an algorithm that makes no map, and so has no other use for a mask."""
    text = tr("The polygons that distances are measured within, if that is ticked.")
    return advanced(source("MASK", tr("Mask"), text, POLYGON_SOURCE, True), *barrier_parameters())


def barrier_outputs() -> list[Any]:
    return [
        features_output(
            "OUTPUT_WARPED",
            tr("Grid warped by the barriers"),
            tr("A square grid that opens along the barriers. It is a sketch, and not to scale."),
            LINE_SOURCE,
        ),
        number_output("STRAIGHT_RMSE", tr("RMSE without the barriers")),
    ]


def read_barriers(run: Run, frame: Frame, saved: Response | None = None) -> Barriers | None:
    """Return the run's own barriers, or else those of a saved model."""
    is_within, kept = run.flag("WITHIN_MASK"), saved.decisions.barriers if saved else None
    if is_within and not run.given("MASK"):
        raise InputError(
            tr("Distances within the mask need a mask. Choose one, or untick that option.")
        )
    if not (is_within or run.given("BARRIERS")):
        if kept:
            run.progress.info(tr("Distances go around the barriers that the model holds."))
        return kept
    if saved:
        fitted = tr("The barriers that are given here take the place of the model's own.")
        plain = tr(
            "The model was fitted without barriers. It is used as it is; to fit one that suits "
            "the barriers, clear it."
        )
        run.progress.warn(fitted if kept else plain)
    names = "BARRIERS" * run.given("BARRIERS"), "MASK" * is_within
    shapes, within = (read_shapes(run.source(e), run.progress) if e else None for e in names)
    if frame.crs and any(each and not each.crs for each in (shapes, within)):
        run.progress.warn(
            tr("The barriers have no CRS, and are taken to be in that of the points.")
        )
    return Barriers(
        shapes, within, strength=AUTOMATIC if run.choice("BARRIER_EFFECT", (False, True)) else 1.0
    )


def warn_of_ways_outside(run: Run, space: BarrierSpace, frame: Frame) -> None:
    """Paths go around a dam over land, unless the mask is a barrier too."""
    if run.flag("WITHIN_MASK") or not (
        run.given("MASK") and run.given("BARRIERS") and space.linework
    ):
        return
    ends = space.working_coords(space.linework.free_ends)
    steps = _AT_THE_EDGE * space.size * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
    mask = read_polygons(run.source("MASK"), run.progress.background()).regions(frame)
    labels = interruptible(
        lambda: mask.labels((ends[:, None] + steps).reshape(-1, 2)), run.progress
    )
    if count := int((labels == OUTSIDE).reshape(-1, len(steps)).any(axis=1).sum()):
        text = tr(
            "{count} ends of barrier lines lie at the mask's edge or beyond it, and paths lead "
            "around them outside the mask. If the lines seal there, tick 'Measure distances within "
            "the mask'."
        )
        run.progress.warn(text.format(count=count))
