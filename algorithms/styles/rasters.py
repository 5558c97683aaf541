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

from ...core.runtime.text import figure
from ..host.compat import INTERPOLATED_RAMP

# A layer connects its renderer to its provider itself.
_CONNECTED_LATER = None


@dataclass(frozen=True)
class RampStyle:
    colours: Sequence[str]
    low: float
    high: float
    band: int = 1
    #: The label of the last colour, with a place for its value.
    top_label: str = "{value}"

    def __call__(self, layer: Any) -> None:
        colours = [QColor(colour) for colour in self.colours]
        values = np.linspace(self.low, self.high, len(colours)).tolist()
        size = max(abs(self.low), abs(self.high)) / (self.high - self.low)
        labels = [figure(value, 3 + max(0, int(math.log10(size)))) for value in values]
        labels[-1] = self.top_label.format(value=labels[-1])
        stops = [QgsGradientStop(i / (len(colours) - 1), c) for i, c in enumerate(colours)][1:-1]
        ramp = QgsGradientColorRamp(colours[0], colours[-1], False, stops)
        function = QgsColorRampShader(self.low, self.high, ramp, INTERPOLATED_RAMP)
        function.setColorRampItemList(
            list(map(QgsColorRampShader.ColorRampItem, values, colours, labels))
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setMinimumLabel(labels[0])
        legend.setMaximumLabel(labels[-1])
        function.setLegendSettings(legend)
        shader = QgsRasterShader(self.low, self.high)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(_CONNECTED_LATER, self.band, shader)
        renderer.setClassificationMin(self.low)
        renderer.setClassificationMax(self.high)
        layer.setRenderer(renderer)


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
