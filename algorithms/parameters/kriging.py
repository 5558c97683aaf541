"""The neighbourhood of kriging with one variogram, and the method that a run asks for."""

from __future__ import annotations

from typing import Any

from ...core.covariance.variogram import Variogram
from ...core.fitting.specification import VariogramSpec
from ...core.kriging.nearest import NEAREST
from ...core.kriging.seamless import SEAMLESS
from ...core.methods.kriging import Kriging, KrigingModel
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..reading.points import PointData
from ..running.run import Run
from .builders import advanced, distance, integer
from .distances import read_distance
from .support import read_support
from .values import read_trend


def neighbour_parameters() -> list[Any]:
    return advanced(
        integer(
            "NEIGHBOURS",
            tr("Nearest points used"),
            tr("0 is all. When empty, every point counts and the map has no seams, at any size."),
        ),
        distance(
            "RADIUS",
            tr("Search radius"),
            tr("Points further away are not used. Places with none stay empty."),
        ),
        integer(
            "SECTORS",
            tr("Search sectors"),
            tr("Takes the nearest points equally from so many directions, such as 4 or 8."),
            None,
            (1, 16),
        ),
    )


def read_kriging(run: Run, data: PointData, variogram: Variogram | VariogramSpec) -> Kriging:
    return Kriging(
        variogram,
        read_trend(run, data.response),
        run.integer("NEIGHBOURS"),
        read_distance(run, "RADIUS", data.response.frame, data.samples.coords) or None,
        sectors=run.integer("SECTORS") or 1,
        exact=run.flag("EXACT"),
        **read_support(run, data),
    )


def log_neighbourhood(progress: Progress, model: KrigingModel) -> None:
    count, sectors = model.neighbours, model.method.sectors
    if sectors > 1:
        text = tr("Each place uses its nearest {count} points in each of {sectors} sectors.")
        progress.info(text.format(count=-(-count // sectors), sectors=sectors))
    elif count:
        progress.info(tr(NEAREST).format(count=count))
    elif model.is_seamless:
        progress.info(tr(SEAMLESS))
