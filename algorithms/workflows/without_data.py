"""The place, the frame and the unused settings of a run that has no measured values."""

from __future__ import annotations

import numpy as np

from ...core.data.frame import Frame, in_one_piece
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..host.compat import crs_text
from ..parameters.secondaries import SECONDARY_LAYERS
from ..reading.features import read_point_columns
from ..reading.points import choose_frame
from ..reading.polygons import read_polygons
from ..running.relevance import idle_parameters, idle_text, is_changed
from ..running.run import Run

#: The settings that have no effect without measured values.
NEED_VALUES = (
    *("COVARIATES", "COVARIATE_FIELDS", "ERROR_FIELD", "MOVING_WINDOW", "CALIBRATION"),
    *("DETECTION_LIMIT", "LIMIT_FIELD", "QUALIFIER_FIELD", "NEGATIVE_LIMITS"),
    *SECONDARY_LAYERS.values(),
)


def warn_of_unused_settings(run: Run, cause: str, *names: str) -> None:
    """Name each of these settings that was changed, and the parameter that leaves it unused."""
    already_named = idle_parameters(run)
    for name in names:
        if run.given(name) and is_changed(run, name) and name not in already_named:
            run.progress.warn(idle_text(run, name, cause))


def read_places(run: Run, name: str) -> tuple[Array, str]:
    """The positions of a point layer, and their CRS."""
    points = read_point_columns(run.source(name), [], run.progress.background())
    return points.xy[np.isfinite(points.xy).all(axis=1)], points.crs


def read_region(run: Run, points: str) -> tuple[Array, Frame]:
    """Places that span the mask, the extent, or else the layer of these `points`."""
    if run.given("MASK"):
        polygons = read_polygons(run.source("MASK"), run.progress)
        boxes, crs = [each.boundingBox() for each in polygons.geometries], polygons.crs
    elif run.given("EXTENT"):
        box, crs = run.inputs["EXTENT"]
        boxes, crs = (
            [box],
            crs or (crs_text(run.inputs["TARGET_CRS"]) if run.given("TARGET_CRS") else ""),
        )
    else:
        boxes = []
    if boxes:
        corners = [
            (x, y)
            for b in boxes
            for x in (b.xMinimum(), b.xMaximum())
            for y in (b.yMinimum(), b.yMaximum())
        ]
        xy = np.array(corners)
    else:
        xy, crs = read_places(run, points) if run.given(points) else (np.empty((0, 2)), "")
    if not (len(xy) and np.isfinite(xy).all()):
        raise InputError(
            tr("Without measured points, the area must be given. Choose a mask or an extent.")
        )
    return xy, choose_frame(in_one_piece(xy, crs), crs, run.progress)
