"""The items of a printed page. Boxes and lengths are in millimetres."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLegendRenderer,
    QgsMapLayerLegendUtils,
    QgsProject,
    QgsSimpleLegendNode,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ..algorithms.host.compat import (
    FIT_WIDTH,
    FIXED_SEGMENTS,
    HIDDEN_IN_LEGEND,
    detach_legend,
    set_legend_font,
)
from ..algorithms.host.ornaments import ornament
from ..core.cartography.scales import round_steps
from ..core.runtime.text import tr

INK = "#1f2933"
_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_LONGEST_LABEL = 26
#: It marks a layer of a legend that shows only some of its rows.
_PICKED = "warpkrige/picked"


@dataclass(frozen=True)
class LegendEntry:
    """A layer in a legend. `rows` picks and orders its entries, and `labels` renames some."""

    layer: Any
    rows: Sequence[int] | None = None
    labels: Mapping[int, str] = field(default_factory=dict)


def add_label(layout: Any, text: str, box: QRectF, size: float, is_bold: bool = False) -> Any:
    label, font = QgsLayoutItemLabel(layout), QFont(QFont().family())
    font.setPointSizeF(size)
    font.setBold(is_bold)
    set_text(label, text)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if hasattr(label, "setTextFormat"):
        style = QgsTextFormat.fromQFont(font)
        style.setColor(QColor(INK))
        label.setTextFormat(style)
    else:
        label.setFont(font)
        label.setFontColor(QColor(INK))
    layout.addLayoutItem(label)
    label.attemptSetSceneRect(box)
    return label


def set_text(label: Any, text: str) -> None:
    """A label would evaluate what stands between [% and %]."""
    label.setText(text.replace("[%", "[\u200b%"))


def add_legend(layout: Any, entries: Sequence[LegendEntry], tallest: float) -> tuple[Any, QSizeF]:
    """Return a legend and its size. One that would be too tall gets more columns."""
    legend = QgsLayoutItemLegend(layout)
    layout.addLayoutItem(legend)
    with ornament():
        detach_legend(legend)
        _list_only(legend, entries)
        set_legend_font(legend, 8)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3.2)
    legend.setSplitLayer(True)
    for columns in range(1, 6):
        legend.setColumnCount(columns)
        size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
        if size.height() <= tallest:
            break
    return legend, size


def add_north_arrow(layout: Any, shown: Any, box: QRectF) -> None:
    arrow = QgsLayoutItemPicture(layout)
    layout.addLayoutItem(arrow)
    arrow.setPicturePath(_ARROW)
    arrow.setLinkedMap(shown)
    if shown.crs().isValid():
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    arrow.attemptSetSceneRect(box)


def add_scale_bar(layout: Any, shown: Any, left: float, top: float) -> None:
    """Its two segments are each a round length, and together 20 to 50 mm long."""
    bar, text = QgsLayoutItemScaleBar(layout), QgsTextFormat()
    layout.addLayoutItem(bar)
    bar.setLinkedMap(shown)
    bar.applyDefaultSettings()
    bar.applyDefaultSize(bar.guessUnits())
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    # QGIS finds a length that fits, but may take 70 or 90 for round.
    bar.setMinimumBarWidth(18)
    bar.setMaximumBarWidth(26)
    bar.setSegmentSizeMode(FIT_WIDTH)
    length = bar.unitsPerSegment()
    bar.setSegmentSizeMode(FIXED_SEGMENTS)
    bar.setUnitsPerSegment(next(iter(round_steps(0, 7.9 * length)), length))
    if not shown.crs().isValid():
        bar.setUnitLabel(tr("map units"))
    text.setSize(8)
    bar.setTextFormat(text)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setBoxContentSpace(0)
    bar.resizeToMinimumWidth()
    bar.attemptMove(QgsLayoutPoint(left, top), False)


def _list_only(legend: Any, entries: Sequence[LegendEntry]) -> None:
    model = legend.model()
    if (root := model.rootGroup()) == QgsProject.instance().layerTreeRoot():
        # Clearing that tree would remove every layer of the project.
        legend.setLegendFilterByMapEnabled(True)
        return
    root.clear()
    for entry in entries:
        _list(model, root.addLayer(entry.layer), entry)


def relist(legend: Any, of_points: Callable[[Any], LegendEntry]) -> None:
    """Pick our legend's rows anew. They go by their positions, which other classes would shift."""
    for node in legend.model().rootGroup().findLayers():
        if (kind := node.customProperty(_PICKED)) and (layer := node.layer()) is not None:
            for key in node.customProperties():
                if key.startswith(("legend/node-order", "legend/label-", "legend/symbol-size-")):
                    node.removeCustomProperty(key)
            _list(
                legend.model(), node, of_points(layer) if kind == "points" else LegendEntry(layer)
            )


def _list(model: Any, node: Any, entry: LegendEntry) -> None:
    model.refreshLayerLegend(node)
    own = model.layerOriginalLegendNodes(node)
    QgsLegendRenderer.setNodeLegendStyle(node, HIDDEN_IN_LEGEND)
    for row, label in entry.labels.items():
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, row, _shortened(label))
        if len(own) == 1:  # A single symbol takes its layer's name.
            node.setCustomProperty("legend/title-label", _shortened(label))
    # A raster's first row is its band's name, which the map's heading says better.
    rows = [n for n, each in enumerate(own) if not isinstance(each, QgsSimpleLegendNode)]
    if entry.rows is not None or len(rows) < len(own):
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(entry.rows or rows))
        node.setCustomProperty(_PICKED, "points" if entry.rows else "colours")
    for row in (n for n, each in enumerate(own) if hasattr(each, "ramp")):
        QgsMapLayerLegendUtils.setLegendNodeSymbolSize(node, row, QSizeF(6, 40))
    model.refreshLayerLegend(node)


def _shortened(label: str) -> str:
    label = label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"
    return label.replace("[%", "[\u200b%")
