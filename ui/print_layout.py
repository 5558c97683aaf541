"""A print layout with a page for each map, arranged to suit the map's shape."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsMapSettings,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import QDate, QLocale, QRectF, QSizeF

from ..algorithms.host.ornaments import ornament
from ..algorithms.host.resources import version
from ..algorithms.styles.batches import UNMAPPED_PROPERTY
from ..algorithms.styles.layer_tree import TITLE_PROPERTY
from ..algorithms.styles.loading import BATCH_PROPERTY, SCORES_PROPERTY, VERDICT_PROPERTY
from ..core.runtime.text import tr
from .layout_items import add_label, add_legend, add_north_arrow, add_scale_bar, relist, set_text
from .layout_panels import PagePanel, panels_of, points_entry
from .pairs import Pair

# In millimetres. The page is A4.
_SHORT, _LONG, _MARGIN, _GAP = 210, 297, 12, 4
_TITLE, _HEADING, _FOOTER, _LINE = 11, 7, 14, 3.9
_LETTERS_PER_LINE = 105
# In degrees.
_WIDEST_IN_UTM, _WIDEST_PROJECTED = 9, 120
#: A layer, the property that has the text, and the height that this needs.
_Remark = tuple[Any, str, float]
_TALLEST_LEGEND = 100
# A frame is at least this share as high as it is wide, and the other way round.
_THINNEST = 0.2
#: On a label: the layer and the property that its text comes from, and the text that it was given.
_LAYER, _KEY, _GIVEN = "warpkrige/layer", "warpkrige/key", "warpkrige/text"


@dataclass(frozen=True)
class _Arrangement:
    """A page's size, its maps' size, the top left corner of each panel, and where they all end."""

    page: QSizeF
    frame: QSizeF
    corners: list[tuple[float, float]]
    bottom: float

    @classmethod
    def best(cls, shape: float, legends: Sequence[QSizeF], footer: float) -> _Arrangement:
        """Return the one with the largest maps of this height over width, whose legends fit."""
        shape, found = min(max(shape, _THINNEST), 1 / _THINNEST), []
        beside = max(each.width() for each in legends) + _GAP
        for width, height in ((_LONG, _SHORT), (_SHORT, _LONG)):
            for is_stacked in (True, False):
                columns, rows = (1, len(legends)) if is_stacked else (len(legends), 1)
                across = (width - 2 * _MARGIN + _GAP) / columns
                down = height - 2 * _MARGIN - _TITLE - footer
                side = min(across - _GAP - beside, (down / rows - _HEADING - _GAP) / shape)
                heights = [max(side * shape, e.height()) + _HEADING + _GAP for e in legends]
                tops = [sum(heights[:n]) * is_stacked for n in range(len(legends))]
                lefts = [n * across * (not is_stacked) for n in range(len(legends))]
                corners = [(_MARGIN + x, _MARGIN + _TITLE + y) for x, y in zip(lefts, tops)]
                used = sum(heights) if is_stacked else max(heights)
                frame, end = QSizeF(side, side * shape), _MARGIN + _TITLE + used
                found.append(
                    (used <= down + 1e-6, side, cls(QSizeF(width, height), frame, corners, end))
                )
        return max(found, key=lambda each: each[:2])[2]


def make_layout(pairs: Sequence[Pair], canvas: Any, date: str = "", band: int = 1) -> Any:
    """It is added to the project. It shows the canvas's time or slice: `band`, called `date`."""
    project = QgsProject.instance()
    layout, manager = QgsPrintLayout(project), project.layoutManager()
    layout.undoStack().blockCommands(True)
    first = pairs[0].estimate.name() if len(pairs) == 1 else _site(pairs[0])
    names = (first + f" ({number})" * (number > 1) for number in count(1))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    for pair in pairs:
        settings = QgsMapSettings(canvas.mapSettings())
        settings.setDestinationCrs(_page_crs(pair.estimate, settings))
        _add_page(layout, pair, settings, date, _remarks(pair, band, pair == pairs[0]))
    layout.undoStack().blockCommands(False)
    manager.addLayout(layout)
    return layout


def refresh_layouts() -> None:
    """Bring the pages' figures in line with results that were made again.

    A label that the user has rewritten stays as it is.
    """
    project = QgsProject.instance()
    for item in (e for layout in project.layoutManager().printLayouts() for e in layout.items()):
        if isinstance(item, QgsLayoutItemLegend):
            with ornament():
                relist(item, points_entry)
        elif isinstance(item, QgsLayoutItemLabel):
            layer = project.mapLayer(item.customProperty(_LAYER) or "")
            if layer is not None and item.text() == (item.customProperty(_GIVEN) or ""):
                _fill_in(item, layer, item.customProperty(_KEY))


def _page_crs(layer: Any, settings: Any) -> Any:
    """Return the map's CRS, unless that is in degrees, which distort shapes and the scale."""
    crs, box = settings.destinationCrs(), settings.layerExtentToOutputExtent(layer, layer.extent())
    if not layer.crs().isValid():
        return layer.crs()
    lon, lat = box.center().x(), box.center().y()
    if not crs.isGeographic() or max(box.width(), box.height()) > _WIDEST_PROJECTED:
        return crs
    if box.width() < _WIDEST_IN_UTM and abs(lat) < 80:
        zone = (32601 if lat > 0 else 32701) + int((lon + 180) % 360 // 6)
        return QgsCoordinateReferenceSystem(f"EPSG:{zone}")
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=laea +lon_0={lon:.0f} +lat_0={lat:.0f} +datum=WGS84"
    )


def _remarks(pair: Pair, band: int, is_first: bool) -> list[_Remark]:
    """Return what stands below the maps. A batch's first page also says what it lacks."""
    layer = pair.layers.get("OUTPUT_EXCEEDANCE", pair.estimate)
    key = f"{VERDICT_PROPERTY}/{band}"
    keys = [(layer, key if layer.customProperty(key) else VERDICT_PROPERTY)]
    if is_first and pair.estimate.customProperty(BATCH_PROPERTY):
        keys.append((pair.estimate, UNMAPPED_PROPERTY))
    found = []
    for own, key in keys:
        if (text := own.customProperty(key) or "") or key == UNMAPPED_PROPERTY:
            # The spare line is for a longer text after the map is made again.
            lines = 1 + sum(-(-len(line) // _LETTERS_PER_LINE) for line in text.splitlines())
            found.append((own, key, _LINE * max(lines, 2)))
    return found


def _add_page(layout: Any, pair: Pair, settings: Any, date: str, remarks: list[_Remark]) -> None:
    panels, pages = panels_of(pair), layout.pageCollection()
    extent = settings.layerExtentToOutputExtent(pair.estimate, pair.estimate.extent()).scaled(1.04)
    legends = [add_legend(layout, each.entries, _TALLEST_LEGEND) for each in panels]
    footer = _FOOTER + sum(height for *_, height in remarks)
    plan = _Arrangement.best(
        extent.height() / extent.width(), [size for _, size in legends], footer
    )
    page = QgsLayoutItemPage(layout)
    page.setPageSize(QgsLayoutSize(plan.page.width(), plan.page.height()))
    pages.addPage(page)
    top, width = page.pos().y(), plan.page.width() - 2 * _MARGIN
    title = ", ".join(filter(None, [_site(pair), date]))
    add_label(
        layout,
        title,
        QRectF(_MARGIN, top + _MARGIN - 2, width, _TITLE),
        _fitting(title, width, 17),
        True,
    )
    maps = []
    for panel, (legend, size), (left, down) in zip(panels, legends, plan.corners):
        room = plan.frame.width() + _GAP + size.width()
        heading = QRectF(left, top + down, room, _HEADING - 1)
        points = _fitting(panel.subject.customProperty(TITLE_PROPERTY) or "", room, 11)
        _fill_in(add_label(layout, "", heading, points, True), panel.subject, TITLE_PROPERTY)
        box = QRectF(left, top + down + _HEADING, plan.frame.width(), plan.frame.height())
        maps.append(_add_map(layout, panel, settings, extent, box))
        legend.setLinkedMap(maps[-1])
        legend.attemptSetSceneRect(
            QRectF(box.right() + _GAP, box.top(), size.width(), size.height())
        )
    bottom = top + plan.bottom
    for layer, key, height in remarks:
        _fill_in(add_label(layout, "", QRectF(_MARGIN, bottom, width, height), 9), layer, key)
        bottom += height
    _add_footer(layout, pair, maps[0], QRectF(_MARGIN, bottom, width, _FOOTER))


def _add_map(layout: Any, panel: PagePanel, settings: Any, extent: Any, box: QRectF) -> Any:
    shown = QgsLayoutItemMap(layout)
    layout.addLayoutItem(shown)
    shown.attemptSetSceneRect(box)
    shown.setLayers(panel.layers)
    shown.setKeepLayerSet(True)
    shown.setKeepLayerStyles(bool(panel.looks))
    shown.setLayerStyleOverrides(panel.looks)
    shown.setCrs(settings.destinationCrs())
    shown.zoomToExtent(extent)
    shown.setFrameEnabled(True)
    shown.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
    shown.setIsTemporal(settings.isTemporal())
    shown.setTemporalRange(settings.temporalRange())
    return shown


def _add_footer(layout: Any, pair: Pair, shown: Any, box: QRectF) -> None:
    """The CRS, the date and the scores stand on the left, and the scale and north on the right."""
    left, top, width, crs = box.left(), box.top(), box.width(), shown.crs()
    name = crs.userFriendlyIdentifier() if crs.authid() else crs.toProj() or tr("No CRS")
    made = tr("Made with WarpKrige {version} on {date}.")
    day = QLocale().toString(QDate.currentDate(), "d MMMM yyyy")
    texts = name, made.format(version=version(), date=day), ""
    boxes = (QRectF(left, top + 4 * row, width - 72, 8 if row == 2 else 4) for row in range(3))
    *_, scores = (add_label(layout, text, own, 7) for text, own in zip(texts, boxes))
    _fill_in(scores, pair.estimate, SCORES_PROPERTY)
    add_scale_bar(layout, shown, box.right() - 70, top + 2)
    add_north_arrow(layout, shown, QRectF(box.right() - 9, top, 9, 11))


def _fill_in(label: Any, layer: Any, key: str) -> None:
    """Give a label a layer's property, and let it remember which."""
    is_renamed = key == TITLE_PROPERTY and not layer.customProperty(key)
    set_text(label, layer.name() if is_renamed else layer.customProperty(key) or "")
    for name, value in ((_LAYER, layer.id()), (_KEY, key), (_GIVEN, label.text())):
        label.setCustomProperty(name, value)


def _site(pair: Pair) -> str:
    """The project's title, or else the name of the points, or else that of the project."""
    project, points = QgsProject.instance(), pair.points
    return project.title() or (
        points.name() if points is not None else project.baseName() or tr("Map")
    )


def _fitting(text: str, width: float, largest: float) -> float:
    """Return a size in points at which bold text fits. A letter is about 0.23 mm wide per point."""
    return min(largest, width / (0.23 * max(len(text), 1)))
