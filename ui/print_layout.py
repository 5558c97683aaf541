"""A page with the estimate, its standard error, the points, the scale and the scores."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLegendRenderer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, QSizeF
from qgis.PyQt.QtGui import QFont

from ..algorithms.host.compat import HIDDEN_IN_LEGEND, detach_legend
from ..algorithms.host.ornaments import ornament
from ..algorithms.host.resources import version
from ..algorithms.styles.layer_tree import steps_group
from ..core.runtime.text import tr
from .pairs import Pair

# In millimetres, on an A4 page in landscape.
_MARGIN, _TOP, _MAP_WIDTH, _MAP_HEIGHT, _PANEL_WIDTH = 10, 30, 108, 145, 140


def make_layout(pair: Pair, canvas: Any, date: str = "") -> Any:
    """It is added to the project. It shows the canvas's time or slice, which `date` names."""
    project = QgsProject.instance()
    layout, manager = QgsPrintLayout(project), project.layoutManager()
    layout.initializeDefaults()
    names = (pair.estimate.name() + f" ({number})" * (number > 1) for number in count(1))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    title = ", ".join(
        filter(None, [pair.points.name() if pair.points else pair.estimate.name(), date])
    )
    _label(layout, title, QRectF(_MARGIN, 8, 277, 11), 18)
    for index, raster in enumerate((pair.estimate, pair.error)):
        left = _MARGIN + index * _PANEL_WIDTH
        _label(layout, raster.name(), QRectF(left, _TOP - 8, _PANEL_WIDTH - 5, 7), 12)
        shown = _map(
            layout, raster, pair.points, canvas, QRectF(left, _TOP, _MAP_WIDTH, _MAP_HEIGHT)
        )
        _legend(layout, shown, raster, left + _MAP_WIDTH)
        if index == 0:
            _scale_bar(layout, shown)
    made = tr("Made with WarpKrige {version}.").format(version=version())
    _label(layout, f"{pair.scores}\n{made}".strip(), QRectF(_MARGIN, 191, 277, 14), 10)
    manager.addLayout(layout)
    return layout


def _label(layout: Any, text: str, box: QRectF, size: int) -> None:
    label = QgsLayoutItemLabel(layout)
    # A label would evaluate what stands between [% and %].
    label.setText(text.replace("[%", "[\u200b%"))
    if hasattr(label, "setTextFormat"):
        style = QgsTextFormat()
        style.setSize(size)
        label.setTextFormat(style)
    else:
        label.setFont(QFont(QFont().family(), size))
    layout.addLayoutItem(label)
    label.attemptSetSceneRect(box)


def _map(layout: Any, raster: Any, points: Any, canvas: Any, box: QRectF) -> Any:
    shown, settings = QgsLayoutItemMap(layout), canvas.mapSettings()
    layout.addLayoutItem(shown)
    shown.attemptSetSceneRect(box)
    steps = (
        steps_group(QgsProject.instance().layerTreeRoot(), raster)
        if settings.isTemporal()
        else None
    )
    rasters = [node.layer() for node in steps.findLayers()] if steps else [raster]
    shown.setLayers([points] * (points is not None) + rasters)
    shown.setKeepLayerSet(True)
    shown.setCrs(settings.destinationCrs())
    shown.zoomToExtent(settings.layerExtentToOutputExtent(raster, raster.extent()).scaled(1.04))
    shown.setFrameEnabled(True)
    shown.setIsTemporal(settings.isTemporal())
    shown.setTemporalRange(settings.temporalRange())
    return shown


def _legend(layout: Any, shown: Any, raster: Any, left: float) -> None:
    legend = QgsLayoutItemLegend(layout)
    with ornament():
        detach_legend(legend)
        _show_only_ramp(legend, raster)
    # Once linked, the legend tests all its layers against the map whenever one is taken out.
    legend.setLinkedMap(shown)
    layout.addLayoutItem(legend)
    legend.attemptSetSceneRect(QRectF(left + 1, _TOP - 2, 28, 70))


def _show_only_ramp(legend: Any, raster: Any) -> None:
    root = legend.model().rootGroup()
    if root == QgsProject.instance().layerTreeRoot():
        # Clearing that tree would remove every layer of the project.
        legend.setLegendFilterByMapEnabled(True)
        return
    root.clear()
    node = root.addLayer(raster)
    QgsLegendRenderer.setNodeLegendStyle(node, HIDDEN_IN_LEGEND)
    # The band's name stands above the ramp in some versions.
    ramps = [
        n
        for n, each in enumerate(legend.model().layerOriginalLegendNodes(node))
        if hasattr(each, "ramp")
    ]
    if ramps:
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, ramps)
        QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, ramps[0], QSizeF(6, 60))
        legend.model().refreshLayerLegend(node)


def _scale_bar(layout: Any, shown: Any) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    layout.addLayoutItem(bar)
    bar.setLinkedMap(shown)
    bar.applyDefaultSettings()
    bar.applyDefaultSize(bar.guessUnits())
    # The default is too short for its own numbers.
    bar.setUnitsPerSegment(2 * bar.unitsPerSegment())
    bar.setHeight(2)
    bar.attemptMove(QgsLayoutPoint(_MARGIN, _TOP + _MAP_HEIGHT + 2))
