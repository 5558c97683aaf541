"""The points of a run, in the colours of its map."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.data.qualifiers import qualifier_name
from ...core.runtime.arrays import Array
from ...core.runtime.text import tr
from ..parameters.finishing import read_unit
from ..parameters.time import Steps
from ..reading.bands import Bands
from ..reading.points import PointData
from ..reports.maps import MapPoints
from ..running.run import Run
from ..styles.contours import avoided_by_labels
from ..styles.keeping import RECOLOURED_PROPERTY, is_restyled, note_look
from ..styles.limits import with_limits
from ..styles.loading import Presentation
from ..styles.rasters import BandStyle
from ..styles.vectors import dot_size, like_map
from ..writing.by_band import band_columns, following
from ..writing.features import write_annotated
from ..writing.limits import signs
from .depth import Slicing


def map_points(data: PointData) -> MapPoints:
    """Return the points for a report's maps."""
    samples, crs = data.measured, data.points.crs
    if samples.has_times or samples.has_depths:
        return MapPoints(np.unique(data.xy, axis=0), crs)
    return MapPoints(data.xy, crs, samples.values, samples.sides)


def write_samples(
    run: Run, name: str, data: PointData, style: BandStyle, steps: Steps | Slicing | None
) -> None:
    """Write each point with the time or the slice that it belongs to."""
    samples, bands = data.measured, steps.bands() if steps else Bands([""])
    numbers = _band_numbers(data, steps)
    rows = np.flatnonzero(numbers >= 0)
    if left_out := len(numbers) - len(rows):
        text = tr("{count} points lie outside the mapped times or slices, and are not drawn.")
        run.progress.info(text.format(count=left_out))
    columns, kinds = band_columns(bands, numbers[rows])
    columns = {"observed": samples.values[rows], **columns}
    sides = None if samples.censoring is None else samples.sides[rows]
    if sides is not None:
        columns[qualifier_name("observed")], kinds[qualifier_name("observed")] = (
            signs(sides),
            "text",
        )
    if unit := read_unit(run):
        columns["unit"] = np.full(len(rows), unit)
    look = with_limits(like_map("observed", style, _dot_size(data)), "observed", sides)
    shown = Presentation(tr("{field}: points").format(field=name), avoided_by_labels(look))
    write_annotated(
        run, "OUTPUT_SAMPLES", data.points, data.rows[rows], columns, following(shown, bands), kinds
    )


def recolour_points(run: Run, data: PointData, style: BandStyle) -> None:
    """Give the input the colours of a map that is loaded, if it is still in a style of ours.

    Sample data and imported sheets are. A layer that the user has styled is never changed.
    """
    samples, field, key = data.measured, data.response.field, data.points.source.layer_id
    is_loaded = run.is_file("OUTPUT") and run.context.willLoadLayerOnCompletion(
        run.results["OUTPUT"]
    )
    is_plain = not (samples.has_times or samples.has_depths) and samples.censoring is None
    if not (is_loaded and is_plain):
        return
    look, run_id = like_map(field, style, _dot_size(data)), run.id

    def recolour(project: Any) -> None:
        layer = project.mapLayer(key)
        if layer is None or not layer.customProperty(RECOLOURED_PROPERTY) or is_restyled(layer):
            return
        index = layer.fields().lookupField(field)
        if index >= 0 and layer.fields().at(index).isNumeric():
            look(layer)
            note_look(layer)
            layer.setCustomProperty(RECOLOURED_PROPERTY, run_id)
            layer.triggerRepaint()

    run.afterwards.append(recolour)


def _dot_size(data: PointData) -> float:
    return dot_size(len(np.unique(data.xy, axis=0)))


def _band_numbers(data: PointData, steps: Steps | Slicing | None) -> Array:
    """Return the nearest time, or the slice that holds the sample's middle. -1 stands for none."""
    samples = data.measured
    if isinstance(steps, Slicing) and samples.depths is not None:
        middles = samples.depths.mean(axis=1)[:, None]
        is_in = (steps.slices[:, 0] <= middles) & (middles <= steps.slices[:, 1])
        return np.where(is_in.any(axis=1), is_in.argmax(axis=1), -1)
    if isinstance(steps, Steps) and samples.times is not None:
        nearest = np.searchsorted((steps.times[:-1] + steps.times[1:]) / 2, samples.times)
        beyond = np.maximum(steps.times[0] - samples.times, samples.times - steps.times[-1])
        return np.where(beyond <= steps.length / 2, nearest, -1)
    return np.zeros(len(samples), dtype=np.int64)
