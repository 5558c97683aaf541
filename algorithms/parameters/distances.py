"""Distances typed in the layer's units, converted to the units of the computation."""

from __future__ import annotations

import numpy as np

from ...core.data.frame import METRES_PER_DEGREE, Frame, is_geographic
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.proj import crs_facts
from ...core.runtime.text import figure, tr
from ..running.run import Run


def read_distance(run: Run, name: str, frame: Frame, coords: Array) -> float | None:
    """Read a distance. On a lon/lat layer the widget says degrees, but people also type metres.

    The two differ 111,000-fold, so only one makes sense for the data; the log says which.
    """
    value = run.number(name)
    if value is None or not frame.working_crs:
        return value
    if not is_geographic(frame.crs):
        return value * crs_facts(frame.crs).metres_per_unit
    size = float(np.linalg.norm(np.ptp(coords, axis=0)))
    in_degrees = value <= 180 and value * METRES_PER_DEGREE <= 10 * size
    metres = value * METRES_PER_DEGREE if in_degrees else value
    message = (
        tr("'{label}': {value} is read as degrees of arc, which is {length}.")
        if in_degrees
        else tr("'{label}': {value} is too large to be degrees, and is read as {length}.")
    )
    if value:
        run.progress.info(
            message.format(
                label=run.label(name), value=figure(value), length=frame.length_text(metres)
            )
        )
    return metres


def read_positive_distance(run: Run, name: str, frame: Frame, coords: Array) -> float | None:
    value = read_distance(run, name, frame, coords)
    if value == 0:
        raise not_positive(run, name)
    return value


def not_positive(run: Run, name: str) -> InputError:
    return InputError(
        tr("'{label}' must be above zero. Clear it to have it chosen.").format(
            label=run.label(name)
        )
    )
