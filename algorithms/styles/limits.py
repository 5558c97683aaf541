"""Points whose number is only a limit, as hollow triangles that point to the true value."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSimpleMarkerSymbolLayer,
)

from ...core.data.qualifiers import own_qualifier
from ...core.data.samples import ABOVE, BELOW, EXACT
from ...core.runtime.arrays import Array
from ...core.runtime.text import later, tr
from ..host.compat import is_null
from .vectors import Style, points_by_value

#: What legends call each side.
LIMIT_LABELS = {BELOW: later("Non-detect"), ABOVE: later("Above the range")}
_SIGNS = {BELOW: "<", ABOVE: ">"}


def points_with_limits(field: str, values: Array, censoring: Array | None) -> Style:
    """Colour the measured values of a field, and give its limits their own symbols."""
    if censoring is None:
        return points_by_value(field, values)
    return with_limits(points_by_value(field, values[censoring == EXACT]), field, censoring)


def with_limits(style: Style, field: str, censoring: Array | None) -> Style:
    """Add to a style of classes or ranges the limits that this field's qualifier marks."""
    if censoring is None:
        return style
    sides = [side for side in _SIGNS if np.any(censoring == side)]

    def style_with_limits(layer: Any) -> None:
        style(layer)
        if name := own_qualifier(field, layer.fields().names()):
            _add_limits(layer, f"coalesce({QgsExpression.quotedColumnRef(name)}, '')", sides)

    return style_with_limits


def points_with_non_detects(field: str, cells: Sequence[str]) -> Style:
    """The same look for a field of text that holds plain numbers, and limits such as <0.1."""
    measured = np.array([float(cell) for cell in cells if not cell.startswith("<")])
    sign = f"if(left({QgsExpression.quotedColumnRef(field)}, 1) = '<', '<', '')"

    def style(layer: Any) -> None:
        points_by_value(field, measured)(layer)
        _add_limits(layer, sign, [BELOW])

    return style


def _add_limits(layer: Any, sign: str, sides: Sequence[int]) -> None:
    """`sign` is an expression that gives < or > for a limit, and otherwise an empty text."""
    rule = QgsRuleBasedRenderer.Rule
    root = rule(None)
    for side in sides:
        condition = f"{sign} = '{_SIGNS[side]}'"
        root.appendChild(rule(_triangle(side), 0, 0, condition, tr(LIMIT_LABELS[side])))
    for symbol, condition, label in _classes(layer.renderer()):
        root.appendChild(rule(symbol, 0, 0, f"{sign} = '' AND {condition}", label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _classes(renderer: Any) -> list[tuple[Any, str, str]]:
    """QGIS's own conversion to rules rounds the breaks, which small concentrations cannot bear."""
    column = renderer.classAttribute()
    if renderer.type() == "graduatedSymbol":
        own = renderer.ranges()
        conditions = [
            f"{column} > {e.lowerValue()!r} AND {column} <= {e.upperValue()!r}" for e in own
        ]
    else:
        own = renderer.categories()
        conditions = [f"{column} IS {'NULL' if is_null(e.value()) else e.value()}" for e in own]
    return [(each.symbol().clone(), text, each.label()) for each, text in zip(own, conditions)]


def _triangle(side: int) -> Any:
    """A white line under the dark one shows on a raster of any colour."""
    shape = {"name": "equilateral_triangle", "size": "3.2", "color": "0,0,0,0"}
    shape.update(angle="180" if side == BELOW else "0", joinstyle="round")
    symbol = QgsMarkerSymbol.createSimple(
        {**shape, "outline_color": "white", "outline_width": "0.7"}
    )
    line = {**shape, "outline_color": "#333333", "outline_width": "0.25"}
    symbol.appendSymbolLayer(QgsSimpleMarkerSymbolLayer.create(line))
    return symbol
