"""Features that each belong to one band of a raster, and so follow its time or depth."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.data.parsing.numbers import NumberFormat, is_number
from ...core.runtime.arrays import Array
from ..reading.bands import Bands
from ..styles.contours import one_band_at_a_time
from ..styles.loading import BY_BAND_PROPERTY, Presentation
from ..styles.temporal import with_frames
from .times import time_column, timed


def band_columns(bands: Bands, numbers: Array) -> tuple[dict[str, Array], dict[str, str]]:
    """Return the fields that place features of these bands, from 0, and those fields' kinds."""
    columns, kinds = dict[str, Array](), dict[str, str]()
    if bands.slices:
        columns["top"], columns["bottom"] = np.array([ends for _, ends in bands.slices]).T
    elif bands.periods:
        for name, seconds in zip(("time", "until"), np.array(bands.periods).T):
            kinds[name], moments = time_column(seconds, True)
            columns[name] = np.array(moments, dtype=object)
    elif bands.times:
        is_numeric = all(map(is_number, bands.times))
        columns["time"] = (
            NumberFormat().parse(bands.times, "") if is_numeric else np.array(bands.times)
        )
    own = {name: values[numbers] for name, values in columns.items()}
    return {"band": numbers + 1, **own} if own else {}, kinds


def following(presentation: Presentation, bands: Bands) -> Presentation:
    """Let such features show with their band: in the Temporal Controller, or by the toolbar."""
    if len(bands.names) < 2 or presentation.style is None:
        return presentation
    if bands.periods:
        style = timed(presentation.style, "datetime", end_field="until")
        return with_frames(replace(presentation, style=style), bands)
    properties = {**presentation.properties, BY_BAND_PROPERTY: "yes"}
    return replace(
        presentation, style=one_band_at_a_time(presentation.style), properties=properties
    )
