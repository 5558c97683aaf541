"""Which features of a layer count as neighbours."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.autocorrelation.links import Links, least_band, nearest, within
from ...core.data.frame import Frame
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..host.compat import POLYGON_GEOMETRY
from ..reading.contiguity import touching
from ..reading.features import PointColumns
from ..running.run import Run
from .builders import advanced, choice, distance, integer
from .distances import read_positive_distance

_KINDS = ("automatic", "nearest", "band", "queen", "rook")
_USUAL_NEIGHBOURS = 8


def link_parameters() -> list[Any]:
    return [
        choice(
            "NEIGHBOURHOOD",
            tr("Neighbourhood"),
            tr(
                "Automatic follows the number or the distance, if one is given. Otherwise polygons "
                "that touch are neighbours, and points have their 8 nearest."
            ),
            [
                tr("Automatic"),
                tr("The nearest"),
                tr("Within a distance"),
                tr("Polygons that share a point (queen)"),
                tr("Polygons that share an edge (rook)"),
            ],
        ),
        integer(
            "NEIGHBOURS",
            tr("Number of neighbours"),
            tr("So many nearest, and any others that are as near as the last of them."),
            None,
            (1,),
        ),
        distance(
            "DISTANCE",
            tr("Distance"),
            tr("Between centres. When empty: the least that gives every feature a neighbour."),
        ),
        *advanced(
            choice(
                "WEIGHTS",
                tr("Weights"),
                tr("Row-standardised weights give every feature the same say."),
                [tr("Binary"), tr("Row-standardised")],
                1,
            )
        ),
    ]


def read_links(
    run: Run, points: PointColumns, rows: Array, frame: Frame, coords: Array, progress: Progress
) -> Links:
    """Among these rows, which lie at `coords`. The log counts ties and islands."""
    has_areas = QgsWkbTypes.geometryType(points.source.geometry) == POLYGON_GEOMETRY
    kind = _kind(run, has_areas)
    if kind == "nearest":
        count = run.integer("NEIGHBOURS") or min(_USUAL_NEIGHBOURS, len(rows) - 2)
        links, ties = nearest(coords, count, progress)
        progress.info(tr("Each feature's neighbours are its {count} nearest.").format(count=count))
        if ties:
            progress.warn(
                tr(
                    "{count} features have a tie for their last neighbour. All that are equally "
                    "near count, so these features have more neighbours."
                ).format(count=ties)
            )
    elif kind == "band":
        reach = read_positive_distance(run, "DISTANCE", frame, coords) or least_band(
            coords, progress.background()
        )
        links = within(coords, reach, progress)
        progress.info(tr("Neighbours lie within {length}.").format(length=frame.length_text(reach)))
    else:
        links = touching(points, rows, kind == "rook", progress)
        progress.info(tr("Neighbours are polygons that touch."))
    _count_islands(links.counts, progress)
    return links


def _kind(run: Run, has_areas: bool) -> str:
    kind = run.choice("NEIGHBOURHOOD", _KINDS)
    given = [
        each for each, name in (("nearest", "NEIGHBOURS"), ("band", "DISTANCE")) if run.given(name)
    ]
    if kind == "automatic":
        kind = next(iter(given), "queen" if has_areas else "nearest")
    if set(given) - {kind}:
        raise InputError(
            tr(
                "The number of neighbours, the distance and the neighbourhood do not agree. Clear "
                "what does not apply."
            )
        )
    if kind in ("queen", "rook") and not has_areas:
        raise InputError(tr("Only polygons can touch. Choose the nearest, or a distance."))
    return kind


def _count_islands(counts: Array, progress: Progress) -> None:
    if not counts.any():
        raise InputError(
            tr("No feature has a neighbour. Choose the nearest, or a longer distance.")
        )
    if np.ptp(counts):
        text = tr("Features have {least} to {most} neighbours, and {mean} on average.")
        progress.info(
            text.format(least=counts.min(), most=counts.max(), mean=figure(counts.mean(), 3))
        )
    if islands := int(np.sum(counts == 0)):
        progress.warn(
            tr(
                "{count} features have no neighbour. They count in the mean and the variance, and "
                "have no local result."
            ).format(count=islands)
        )
