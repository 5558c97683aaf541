"""Raster renderers."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.cartography.scales import ColourScale, class_labels
from ..host.compat import DISCRETE_RAMP, INTERPOLATED_RAMP
from .colours import ESTIMATE, colours_at

# A layer connects its renderer to its provider itself.
_CONNECTED_LATER = None
# Classes are lighter than a ramp, so that dark contours and their labels show on them.
_TINT = 0.35


@dataclass(frozen=True)
class RampStyle:
    """Colours that change smoothly along a scale."""

    colours: Sequence[str]
    scale: ColourScale
    band: int = 1
    unit: str = ""
    #: Where given, the label of the last colour, with a place for its value.
    top_label: str = ""
    #: Where given, what the legend calls its two ends, whose numbers would mean nothing.
    words: tuple[str, str] | None = None

    def __call__(self, layer: Any) -> None:
        scale, is_even = self.scale, self.scale.kind == "linear"
        values, colours = list(scale.stops), self.colours
        if is_even:
            values = np.linspace(scale.low, scale.high, len(colours)).tolist()
        else:
            colours = colours_at(colours, scale.positions)
        labels = [f"{each} {self.unit}".strip() for each in scale.labels(values)]
        if self.top_label:
            labels[-1] = self.top_label.format(value=labels[-1].removeprefix("≥ "))
        if self.words:
            labels[0], labels[-1] = self.words
        legend = QgsColorRampLegendNodeSettings()
        legend.setMinimumLabel(labels[0])
        legend.setMaximumLabel(labels[-1])
        # QGIS draws its bar evenly in the values, which would hide all but the last colours.
        legend.setUseContinuousLegend(is_even)
        function = _shader(values, colours, labels, INTERPOLATED_RAMP, scale.low, scale.high)
        function.setLegendSettings(legend)
        _render(layer, self.band, function)

    def in_classes(self) -> BandStyle:
        """Return classes between round levels, each with the ramp's colour at its middle."""
        levels = self.scale.levels()
        edges = np.concatenate([[0], self.scale.position(np.array(levels)), [1]])
        colours = colours_at(self.colours, (edges[:-1] + edges[1:]) / 2)
        return BandStyle(levels, colours, class_labels(levels, self.unit))


@dataclass(frozen=True)
class BandStyle:
    """A colour and a label for each class that the levels part."""

    levels: Sequence[float]
    colours: Sequence[str]
    labels: Sequence[str]

    @classmethod
    def at(cls, levels: Sequence[float], unit: str = "") -> BandStyle:
        return cls(levels, band_colours(len(levels) + 1), class_labels(levels, unit))

    def __call__(self, layer: Any) -> None:
        ends = (self.levels[0], self.levels[-1]) if self.levels else (0.0, 1.0)
        tops = [*self.levels, math.inf]
        _render(layer, 1, _shader(tops, self.colours, self.labels, DISCRETE_RAMP, *ends))

    def in_classes(self) -> BandStyle:
        return self


@dataclass(frozen=True)
class ClassStyle:
    """A colour and a label for each value."""

    classes: Mapping[int, tuple[str, str]]

    def __call__(self, layer: Any) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(value, QColor(colour), label)
            for value, (colour, label) in self.classes.items()
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(_CONNECTED_LATER, 1, classes))


def band_colours(count: int) -> list[str]:
    """The colours of so many classes of an estimate, from the lowest up."""
    return colours_at(ESTIMATE, (np.arange(count) + 0.9) / (count + 0.2), _TINT)


def _shader(
    values: Sequence[float],
    names: Sequence[str],
    labels: Sequence[str],
    kind: Any,
    low: float,
    high: float,
) -> Any:
    colours = [QColor(name) for name in names]
    stops = [QgsGradientStop(i / (len(colours) - 1), c) for i, c in enumerate(colours[1:-1], 1)]
    ramp = QgsGradientColorRamp(colours[0], colours[-1], False, stops)
    function = QgsColorRampShader(low, high, ramp, kind)
    items = map(QgsColorRampShader.ColorRampItem, values, colours, labels)
    function.setColorRampItemList(list(items))
    return function


def _render(layer: Any, band: int, function: Any) -> None:
    low, high = function.minimumValue(), function.maximumValue()
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(_CONNECTED_LATER, band, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
