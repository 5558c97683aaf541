"""Warn of a map whose values the measurements make unlikely."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.data.names import split_unit
from ...core.data.samples import ABOVE, BELOW, Samples
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from ..parameters.finishing import read_unit
from ..running.run import Run
from ..writing.raster import RasterWriter


def warn_if_implausible(run: Run, writers: Mapping[str, RasterWriter], measured: Samples) -> None:
    """Warn of estimates that are negative, or further from the data than the data spread."""
    _hint_at_percentages(run, writers, observed := measured.values)
    if (writer := writers.get("OUTPUT")) is None or writer.is_empty:
        return
    low, high = float(observed.min()), float(observed.max())
    if writer.negatives and low >= 0:
        run.progress.warn(
            tr(
                "{count} estimates are negative, though no measurement is. If that is impossible, "
                "set 'Lowest possible value' to 0, or use a transform."
            ).format(count=writer.negatives)
        )
    # Beyond a limit there is nothing to compare an estimate with.
    lowest = low if BELOW in measured.sides else writer.lowest
    highest = high if ABOVE in measured.sides else writer.highest
    extreme = highest if highest - high > low - lowest else lowest
    if low == high and not np.isclose(extreme, high, 1e-4):
        run.progress.warn(
            tr(
                "Every measurement is {value}, but the given model still expects variation between "
                "the points. After a transform that raises the estimate, and not the median."
            ).format(value=figure(high))
        )
    elif low < high and max(low - extreme, extreme - high) > high - low:
        run.progress.warn(
            tr(
                "Estimates reach {extreme}, far beyond the measurements of {low} to {high}. A "
                "trend or a covariate may be extrapolated, or a smooth variogram may swing around "
                "an outlier. Lower the trend, map nearer the points, or choose the exponential "
                "shape. After a logarithm, uncertainty alone raises the estimate: compare it with "
                "the median."
            ).format(extreme=figure(extreme), low=figure(low), high=figure(high))
        )


def _hint_at_percentages(run: Run, writers: Mapping[str, RasterWriter], observed: Array) -> None:
    """Values look like percentages, or shares, if they reach the upper half of such a scale."""
    high = float(observed.max())
    top = 1.0 if high <= 1 else 100.0
    unit = read_unit(run) or split_unit(run.text("FIELD"))[1]
    if (
        unit not in ("", "%")
        or run.given("MAXIMUM")
        or observed.min() < 0
        or not top / 2 < high <= top
    ):
        return
    text = tr(
        "The values all lie between 0 and {top}, but the map reaches {highest}. If they are "
        "percentages or shares, set 'Lowest possible value' to 0 and 'Highest possible value' to "
        "{top}. The automatic transform then also tries the logit."
    )
    for name, say in (("OUTPUT", run.progress.warn), ("OUTPUT_UPPER", run.progress.info)):
        if (writer := writers.get(name)) and not writer.is_empty and writer.highest > top * 1.0001:
            say(text.format(top=figure(top), highest=figure(writer.highest)))
            return
