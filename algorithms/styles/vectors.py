"""Vector renderers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsFontMarkerSymbolLayer,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...core.cartography.scales import ColourScale, digits_for
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, tr
from ..host.compat import LINE_GEOMETRY, POLYGON_GEOMETRY, SYMBOL_CHARACTER
from .colours import CATEGORIES, DIVERGING
from .rasters import BandStyle, band_colours

Style = Callable[[Any], None]
_FAR = 1e300
# So few different values are each named in the legend.
_MOST_LISTED = 5


def _marker(colour: str, size: float = 2.4) -> Any:
    """A white ring inside a dark one shows on a raster of any colour, and on a blank page."""
    ring = {"color": "white", "outline_color": "#333333", "outline_width": "0.2"}
    symbol = QgsMarkerSymbol.createSimple({**ring, "size": str(size + 0.3)})
    symbol.symbolLayer(0).setLocked(True)
    core = {"color": colour, "outline_style": "no", "size": str(0.8 * size - 0.1)}
    symbol.appendSymbolLayer(QgsSimpleMarkerSymbolLayer.create(core))
    return symbol


def _single(make_symbol: Callable[[], Any]) -> Style:
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(make_symbol()))


def dots(colour: str, size: float = 2.0) -> Style:
    return _single(lambda: _marker(colour, size))


def numbered(field: str, colour: str) -> Style:
    """Large dots, each with this field in it."""

    def style(layer: Any) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(_marker(colour, 5.5)))
        digits = QgsFontMarkerSymbolLayer(QFont().family(), "?", 2.6, QColor("white"))
        digits.setDataDefinedProperty(SYMBOL_CHARACTER, QgsProperty.fromField(field))
        layer.renderer().symbol().appendSymbolLayer(digits)

    return style


def lines(colour: str, width: float) -> Style:
    return _single(lambda: QgsLineSymbol.createSimple({"color": colour, "width": str(width)}))


def areas(colour: str, opacity: float) -> Style:
    fill = f"#{round(255 * opacity):02x}{colour[1:]}"
    properties = {"color": fill, "outline_color": colour, "outline_width": "0.35"}
    return _single(lambda: QgsFillSymbol.createSimple(properties))


def ranges_by_sill(colour: str) -> Style:
    """An ellipse whose window reaches no sill is only a dotted outline: its size means little."""
    filled = {"color": f"#40{colour[1:]}", "outline_color": colour, "outline_width": "0.35"}
    dotted = {"style": "no", "outline_color": "#808080", "outline_style": "dot"}

    def style(layer: Any) -> None:
        classes = [
            QgsRendererCategory(0, QgsFillSymbol.createSimple(filled), tr("Range")),
            QgsRendererCategory(1, QgsFillSymbol.createSimple(dotted), tr("No sill is reached")),
        ]
        layer.setRenderer(QgsCategorizedSymbolRenderer("no_sill", classes))

    return style


def arrows(colour: str) -> Style:
    def symbol() -> Any:
        arrow = QgsArrowSymbolLayer()
        arrow.setArrowWidth(0.35)
        arrow.setArrowStartWidth(0.35)
        arrow.setHeadLength(1.6)
        arrow.setHeadThickness(0.8)
        arrow.setSubSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        arrow.setColor(QColor(colour))
        # The list constructor does not take ownership of the layer, and QGIS then crashes.
        line = QgsLineSymbol()
        line.changeSymbolLayer(0, arrow)
        return line

    return _single(symbol)


def flow_arrows(gradients: Array) -> Style:
    """Turn each arrow by its azimuth, and draw it larger where the gradient is steeper."""
    thirds = np.quantile(gradients, [1 / 3, 2 / 3]) if len(gradients) else np.zeros(2)
    breaks = sorted({float(f"{each:.2g}") for each in thirds})
    texts = [figure(each) for each in breaks]
    labels = [f"< {texts[0]}", *[" – ".join(texts)] * (len(texts) - 1), f"> {texts[-1]}"]

    def arrow(size: float) -> Any:
        look = {"name": "arrow", "color": "#1f2933", "outline_color": "white", "size": str(size)}
        symbol = QgsMarkerSymbol.createSimple({**look, "outline_width": "0.15"})
        symbol.setDataDefinedAngle(QgsProperty.fromField("azimuth"))
        return symbol

    def style(layer: Any) -> None:
        edges, sizes = [-_FAR, *breaks, _FAR], np.linspace(2.4, 4.6, len(labels)).tolist()
        ranges = [
            QgsRendererRange(low, high, arrow(size), label)
            for low, high, size, label in zip(edges, edges[1:], sizes, labels)
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer("gradient", ranges))

    return style


def warped_grid(layer: Any) -> None:
    """Draw the grid thinly, and the barriers boldly."""
    looks = (
        ("grid", "#52606d", "0.2", tr("Grid")),
        ("barrier", CATEGORIES[1], "0.7", tr("Barriers, warped")),
    )
    classes = [
        QgsRendererCategory(kind, QgsLineSymbol.createSimple({"color": ink, "width": width}), label)
        for kind, ink, width, label in looks
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("kind", classes))


def graduated(
    field: str,
    breaks: Sequence[float],
    colours: Sequence[str],
    labels: Sequence[str],
    size: float = 2.4,
) -> Style:
    def style(layer: Any) -> None:
        edges = [-_FAR, *breaks, _FAR]
        ranges = [
            QgsRendererRange(low, high, symbol_for(layer, colour, size), label)
            for low, high, colour, label in zip(edges, edges[1:], colours, labels)
        ]
        layer.setRenderer(QgsGraduatedSymbolRenderer(QgsExpression.quotedColumnRef(field), ranges))

    return style


def dot_size(count: int) -> float:
    """Return the size in millimetres at which so many points do not hide their map."""
    return 2.4 if count < 500 else 1.3


def points_by_value(field: str, values: Array, size: float = 2.4, unit: str = "") -> Style:
    """Classes between round levels. A few distinct values, as of a few areas, get one each."""
    distinct = np.unique(values[np.isfinite(values)]).tolist()
    if len(distinct) > _MOST_LISTED:
        return like_map(field, BandStyle.at(ColourScale.suiting(values).levels(), unit), size)
    digits = digits_for(distinct)
    labels = [f"{figure(each, digits)} {unit}".strip() for each in distinct] or [""]
    breaks = [(low + high) / 2 for low, high in zip(distinct, distinct[1:])]
    return like_map(field, BandStyle(breaks, band_colours(len(labels)), labels), size)


def like_map(field: str, style: BandStyle, size: float = 2.4) -> Style:
    """Give features the colours that a raster with this style has for their values."""
    return graduated(field, style.levels, style.colours, style.labels, size)


def points_by_error() -> Style:
    labels = (
        tr("too low by over 2 standard errors"),
        tr("too low by 1 to 2"),
        tr("within 1 standard error"),
        tr("too high by 1 to 2"),
        tr("too high by over 2 standard errors"),
    )
    return graduated("zscore", (-2, -1, 1, 2), [DIVERGING[i] for i in (0, 2, 3, 4, 6)], labels)


def areas_by_reach() -> Style:
    labels = (
        tr("Correlation much shorter than usual"),
        tr("Shorter"),
        tr("As usual"),
        tr("Longer"),
        tr("Much longer: places vary together"),
    )
    colours = [DIVERGING[i] for i in (5, 4, 3, 2, 1)]
    return graduated("reach", (1 / 1.4, 1 / 1.12, 1.12, 1.4), colours, labels)


def points_by_class(field: str, labels: Mapping[str, str]) -> Style:
    def style(layer: Any) -> None:
        classes = [
            QgsRendererCategory(value, _marker(colour, 3.4), label)
            for (value, label), colour in zip(labels.items(), CATEGORIES)
        ]
        layer.setRenderer(
            QgsCategorizedSymbolRenderer(QgsExpression.quotedColumnRef(field), classes)
        )

    return style


def symbol_for(layer: Any, colour: str, size: float = 2.8) -> Any:
    """A marker, a line or a fill, as the layer needs."""
    if layer.geometryType() == POLYGON_GEOMETRY:
        outline = {"outline_color": "#7b8794", "outline_width": "0.1"}
        return QgsFillSymbol.createSimple({"color": colour, **outline})
    if layer.geometryType() == LINE_GEOMETRY:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.8"})
    return _marker(colour, size)


def by_class(field: str, classes: Mapping[Any, tuple[str, str]], others: str) -> Style:
    """A colour and a label for each value, and a label for the rest."""

    def style(layer: Any) -> None:
        categories = [
            QgsRendererCategory(value, symbol_for(layer, colour), label)
            for value, (colour, label) in (*classes.items(), (None, ("#ffffff", others)))
        ]
        layer.setRenderer(
            QgsCategorizedSymbolRenderer(QgsExpression.quotedColumnRef(field), categories)
        )

    return style
