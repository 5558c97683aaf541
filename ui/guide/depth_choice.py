"""The box that offers to map every depth of a layer, and what is found of its boreholes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.PyQt.QtWidgets import QCheckBox

from ...algorithms.reading.boreholes import DepthFields, read_borehole_data
from ...algorithms.reading.exploration import mixture_of
from ...algorithms.reading.guessing import guess_fields
from ...algorithms.reading.layers import VectorSource
from ...algorithms.reading.mixtures import Mixture
from ...algorithms.reading.series import SeriesFields
from ...core.data.depth.boreholes import borehole_labels, intervals_of, require_profiles
from ...core.data.depth.slices import slices_of
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr

_LONGEST_NAME = 16


class DepthChoice(QCheckBox):
    """It shows if the layer has depths, and is ticked if its places have several each."""

    def __init__(self) -> None:
        super().__init__()
        self.fields, self._seen = DepthFields(), None
        self.setToolTip(tr("Each depth gets a map of its own, from the samples of all depths."))
        self.hide()

    def follow(self, layer: Any, has_time: bool) -> None:
        """Guess again for another layer or other fields. That is no choice, and signals none."""
        seen: Any = None if layer is None else (layer.id(), layer.fields().names())
        if seen == self._seen:
            return
        guess, self._seen = guess_fields(layer), seen
        self.fields = DepthFields(guess.top, guess.bottom)
        names = [f"'{each[:_LONGEST_NAME]}'".replace("&", "&&") for each in self.fields.names]
        self.setText(tr("Map every depth, by {fields}").format(fields=listing(names) or "Z"))
        self.setVisible(bool(guess.top) or guess.has_profiles)
        self.blockSignals(True)
        self.setChecked(guess.has_profiles and not has_time)
        self.blockSignals(False)

    def parameters(self) -> dict[str, str]:
        own = {"TOP_FIELD": self.fields.top, "BOTTOM_FIELD": self.fields.bottom, "TIME_FIELD": ""}
        return own if self.isChecked() else {}


@dataclass(frozen=True)
class FoundBoreholes:
    """`mixture` is set if samples were averaged that a field shows to be different things."""

    mixture: Mixture | None


def survey_boreholes(
    source: VectorSource, field: str, fields: DepthFields, progress: Progress
) -> tuple[FoundBoreholes, list[str]]:
    """Read a layer with its depths, and say what is in it. This runs in a task."""
    data = read_borehole_data(source, field, fields, progress.part(0, 0.8))
    samples, axis = data.measured, data.measured.axes.depth
    require_profiles(samples)
    slices, depths = slices_of(None, samples, progress), intervals_of(samples)
    counts = tr("{count} samples from {boreholes} boreholes reach from {span}.").format(
        count=len(samples),
        boreholes=borehole_labels(samples).max() + 1,
        span=axis.labels(np.array([[depths.min(), depths.max()]]))[0],
    )
    mapped = tr("The map will have these slices: {slices}. To change them, use All settings.")
    sentences = [counts, mapped.format(slices=listing(axis.labels(slices), 20))]
    return FoundBoreholes(mixture_of(data, SeriesFields(field, ""), progress)), sentences
