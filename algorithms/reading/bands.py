"""Raster values as the numbers they stand for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ...core.data.depth.axis import DepthAxis
from ...core.runtime.arrays import Array


@dataclass(frozen=True)
class Bands:
    """Each band's name and, where there is time, its time: a number or ISO text.

    `periods` are the spans that the bands stand for, in seconds since 1970, where time is
    calendar time. If there are fewer, they repeat, as for each realisation of a series. `slices`
    has the name, and the top and the bottom, of each slice on the `depth_axis`. Those repeat too.
    """

    names: Sequence[str]
    times: Sequence[str] = ()
    periods: Sequence[tuple[float, float]] = ()
    slices: Sequence[tuple[str, Sequence[float]]] = ()
    depth_axis: DepthAxis = DepthAxis()


def read_band(
    band: Any,
    box: Sequence[int],
    nodata: Sequence[tuple[float, float]] = (),
    blank: Callable[[Array], None] | None = None,
) -> Array:
    """The (column, row, width, height) box, scaled and offset, with NaN for nodata.

    `blank` may set more of the values to NaN, as they are stored.
    """
    stored = band.ReadAsArray(*box).real
    # Single precision is searched for codes twice as fast, and holds short integers exactly.
    values = stored.astype(np.promote_types(stored.dtype, np.float32), copy=False)
    if (code := band.GetNoDataValue()) is not None:
        with np.errstate(over="ignore"):
            missing = stored == (stored.dtype.type(code) if stored.dtype.kind == "f" else code)
        if missing.any():
            values[missing] = np.nan
    elif band.GetMaskFlags() & gdal.GMF_PER_DATASET:
        values[band.GetMaskBand().ReadAsArray(*box) == 0] = np.nan
    if blank:
        blank(values)
    if stored.dtype.kind == "f" and (is_infinite := np.isinf(values)).any():
        values[is_infinite] = np.nan
    values = values.astype(float, copy=False)
    if (scale := band.GetScale()) not in (None, 0, 1):
        values *= scale
    if offset := band.GetOffset():
        values += offset
    for low, high in nodata:
        values[~((values < low) | (values > high))] = np.nan
    return values
