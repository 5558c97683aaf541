"""The looks of contours and classes, and of features that belong to one band of a raster."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRenderContext,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.runtime.text import tr
from ..host.compat import ALONG_LINE, LABEL_SHOWN, ON_LINE, SYMBOL_SHOWN
from .vectors import Style

#: The layer variable that says which band's features are drawn, from 1.
BAND_VARIABLE = "warpkrige_band"
_INK, _LIMIT_INK = "#26323d", "#a3120a"


def contour_lines(unit: str, has_limit: bool, has_dashes: bool) -> Style:
    """Thin lines with their levels on them, and a bold one at the limit."""
    name = tr("Contour ({unit})").format(unit=unit) if unit else tr("Contour")
    kinds = [('"is_limit" = 0' if has_limit else "TRUE", name, _INK, 0.18)]
    if has_limit:
        kinds.append(('"is_limit" = 1', tr("At the limit"), _LIMIT_INK, 0.45))

    def style(layer: Any) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        for (condition, label, ink, width), is_dashed in product(kinds, range(1 + has_dashes)):
            look = {"color": ink, "width": str(width), "capstyle": "flat", "joinstyle": "round"}
            look.update(customdash="1.5;0.9", use_custom_dash=str(is_dashed))
            own = f'{condition} AND "uncertain" = {is_dashed}'
            text = tr("The same, uncertain") if is_dashed else label
            root.appendChild(
                QgsRuleBasedRenderer.Rule(QgsLineSymbol.createSimple(look), 0, 0, own, text)
            )
        layer.setRenderer(QgsRuleBasedRenderer(root))
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels()))
        layer.setLabelsEnabled(True)

    return style


def filled_classes(
    field: str, values: Sequence[Any], colours: Sequence[str], labels: Sequence[str]
) -> Style:
    """An outline of the fill's own colour hides the pale seam between two polygons."""

    def style(layer: Any) -> None:
        looks = ({"color": e, "outline_color": e, "outline_width": "0.05"} for e in colours)
        classes = map(QgsRendererCategory, values, map(QgsFillSymbol.createSimple, looks), labels)
        layer.setRenderer(QgsCategorizedSymbolRenderer(field, list(classes)))

    return style


def avoided_by_labels(style: Style) -> Style:
    """Keep the contours' labels off these points."""

    def style_as_obstacles(layer: Any) -> None:
        style(layer)
        settings = QgsPalLayerSettings()
        settings.drawLabels = False
        settings.obstacleSettings().setIsObstacle(True)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)

    return style_as_obstacles


def one_band_at_a_time(style: Style) -> Style:
    """Draw only the features of the band that `show_features_of` names. The table keeps all."""

    def style_by_band(layer: Any) -> None:
        style(layer)
        shown = QgsProperty.fromExpression(f'"band" = @{BAND_VARIABLE}')
        for symbol in layer.renderer().symbols(QgsRenderContext()):
            for part in symbol.symbolLayers():
                part.setDataDefinedProperty(SYMBOL_SHOWN, shown)
        if layer.labeling():
            settings = layer.labeling().settings()
            settings.dataDefinedProperties().setProperty(LABEL_SHOWN, shown)
            layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        show_features_of(layer, 1)

    return style_by_band


def show_features_of(layer: Any, band: int) -> None:
    QgsExpressionContextUtils.setLayerVariable(layer, BAND_VARIABLE, band)
    layer.triggerRepaint()


def _labels() -> Any:
    halo, text, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setOpacity(0.85)
    text.setSize(7)
    text.setColor(QColor(_INK))
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.fieldName, settings.placement = "label", ALONG_LINE
    settings.lineSettings().setPlacementFlags(ON_LINE)
    # A contour's solid and dashed stretches are labelled as one line, every 90 mm.
    settings.lineSettings().setMergeLines(True)
    settings.repeatDistance = 90
    settings.thinningSettings().setMinimumFeatureSize(12)
    return settings
