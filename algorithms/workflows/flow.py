"""Arrows that show which way the mapped surface falls, as groundwater flows."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.results.flow import STENCIL, downhill
from ...core.results.model import Model
from ...core.results.predictor import predict_many
from ...core.results.slices import OverSlices
from ...core.results.tiles import time_batches
from ...core.runtime.arrays import Array, seeded_subset
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import POINT, POINT_SOURCE
from ..parameters.builders import features_output
from ..parameters.time import Steps
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.temporal import with_frames
from ..styles.vectors import flow_arrows
from ..writing.features import point, write_columns
from ..writing.times import time_column, timed
from .canvas import Canvas
from .depth import Slicing

# So many arrows fill a map without touching. A long series gets fewer, to keep its layer small.
_ARROWS, _FEWEST_ARROWS, _MOST_FEATURES = 400, 50, 100_000
# A fall of less than this share of the value over a cell is rounding, and has no direction.
_FLAT = 1e-11


def flow_output() -> Any:
    return features_output(
        "OUTPUT_FLOW",
        tr("Flow direction and gradient"),
        tr(
            "Arrows down the estimated surface, as for water levels. azimuth is clockwise from "
            "the map's north. gradient is the fall per metre, or per unit of a projected CRS."
        ),
        POINT_SOURCE,
    )


def write_flow(
    run: Run,
    canvas: Canvas,
    model: Model | OverSlices,
    steps: Steps | Slicing | None,
    progress: Progress,
) -> None:
    times, grid = steps.times if isinstance(steps, Steps) else None, canvas.grid
    count = len(steps.bands().names) if steps else 1
    some = canvas if times is None else canvas.at_times(times[seeded_subset(len(times), 8)])
    xy = some.some_cells(int(np.clip(_MOST_FEATURES // count, _FEWEST_ARROWS, _ARROWS)))[0]
    found = []
    for batch, predictor, stage in time_batches(model, times, progress):
        own = canvas if times is None else canvas.at_times(times[batch])
        sites = [own.sites(xy + step * grid.cell_size) for step in STENCIL]
        stages = stage.stages(sites)
        estimates = [
            model.summary.of(predict_many(predictor, *e), ["pred"])["pred"] for e in stages
        ]
        values = np.array(np.broadcast_arrays(*estimates)).reshape(len(sites), -1, len(xy))
        found.append(np.array([values[0], *downhill(sites, values, model.barriers)]))
    pred, azimuth, gradient = np.concatenate(found, axis=1).reshape(3, -1)
    spacing = np.nanmax(np.linalg.norm(sites[1].coords - sites[0].coords, axis=1))
    rows = np.flatnonzero(gradient * spacing > _FLAT * np.abs(pred))
    if missing := len(pred) - len(rows):
        text = tr(
            "{count} arrows were left out, since the map is flat, missing or too narrow there."
        )
        progress.info(text.format(count=missing))
    columns: dict[str, Array] = {
        "pred": pred[rows],
        "azimuth": azimuth[rows],
        "gradient": gradient[rows],
    }
    frame, kinds = canvas.response.frame, {}
    title = tr("{field}: flow, with the fall per {unit}").format(
        field=canvas.response.field, unit=frame.unit
    )
    presentation = Presentation(title, flow_arrows(columns["gradient"]))
    if isinstance(steps, Slicing):
        tops, bottoms = steps.axis.shown(steps.slices[rows // len(xy)]).T
        columns = {"top": tops, "bottom": bottoms, **columns}
        progress.info(tr("There are arrows for every slice. Filter them by 'top' to see one."))
    elif steps and times is not None and isinstance(model, Model):
        axis, bands, step = model.samples.axes.time, steps.bands(), rows // len(xy)
        kinds["time"], moments = time_column(axis.to_values(times), axis.is_calendar)
        columns = {"time": np.array(moments, dtype=object)[step], **columns}
        if bands.periods:
            kinds["until"], ends = time_column(np.array(bands.periods)[:, 1], True)
            columns["until"] = np.array(ends, dtype=object)[step]
            style = timed(flow_arrows(columns["gradient"]), kinds["time"], end_field="until")
            presentation = with_frames(replace(presentation, style=style), bands)
    shapes = map(point, xy[rows % len(xy)]), POINT, QgsCoordinateReferenceSystem(grid.crs)
    write_columns(run, "OUTPUT_FLOW", columns, presentation, shapes, kinds)
