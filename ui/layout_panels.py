"""What each map of a printed page shows, and what its legend lists."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsExpressionContextUtils,
    QgsMapLayerStyle,
    QgsMarkerSymbol,
    QgsProject,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt import sip

from ..algorithms.styles import vectors
from ..algorithms.styles.contours import BAND_VARIABLE, one_band_at_a_time, show_features_of
from ..algorithms.styles.keeping import RECOLOURED_PROPERTY, is_restyled
from ..algorithms.styles.layer_tree import covers_map, steps_group
from ..algorithms.styles.limits import LIMIT_LABELS
from ..algorithms.styles.loading import (
    BY_BAND_PROPERTY,
    OUTPUT_PROPERTY,
    RESULT_PROPERTY,
    RUN_PROPERTY,
)
from ..core.runtime.text import tr
from .layout_items import INK, LegendEntry
from .pairs import Pair
from .veil import veil_node

# Of these, a map shows its own run's alone.
_OWN_ALONE = "OUTPUT_CONTOURS", "OUTPUT_SAMPLES"
_LONGEST_LISTED = 4


@dataclass(frozen=True)
class PagePanel:
    """`subject` is the layer that it is of, `layers` are from the top down, and `looks` has the
    styles that replace some layers' own, by id."""

    subject: Any
    layers: list[Any]
    entries: list[LegendEntry]
    looks: dict[str, str] = field(default_factory=dict)


def panels_of(pair: Pair) -> list[PagePanel]:
    """Return the estimate's panel, and that of the limit or else of the standard error."""
    above, below = _surroundings(pair)
    points = pair.layers.get("OUTPUT_SAMPLES")
    looks = {}
    if points is None and pair.points is not None and not is_restyled(pair.points):
        coloured_by = pair.points.customProperty(RECOLOURED_PROPERTY)
        if coloured_by == pair.estimate.customProperty(RUN_PROPERTY):
            points = pair.points
        elif coloured_by:  # Their colours are another map's.
            looks[pair.points.id()] = _look(pair.points, _small_dots)
    if pair.mask is not None and pair.mask in below:
        # A filled boundary would hide the map, or be hidden by it.
        below.remove(pair.mask)
        above.append(pair.mask)
        looks[pair.mask.id()] = _look(pair.mask, vectors.areas(INK, 0))
    fill, veil = _fill(pair), veil_node(pair.estimate)
    veils = [
        e.layer()
        for e in (veil.findLayers() if hasattr(veil, "findLayers") else [veil] if veil else [])
    ]
    listed = [_entry(each, each == points) for each in above if each.id() not in looks]
    entries = [LegendEntry(fill), *filter(None, listed), *map(LegendEntry, veils[:1])]
    found = [PagePanel(pair.estimate, [*above, *veils, *_drawn(fill), *below], entries, looks)]
    if (second := pair.layers.get("OUTPUT_EXCEEDANCE", pair.error)) is not None:
        # The estimate's contours and colours would be misread on another quantity.
        plain = [
            e
            for e in above
            if e == points or e.customProperty(OUTPUT_PROPERTY) is None or e == pair.points
        ]
        dots = {
            e.id(): _look(e, _small_dots)
            for e in (points, pair.points)
            if e is not None and e in plain
        }
        layers = [*plain, *_drawn(second), *below]
        found.append(PagePanel(second, layers, [LegendEntry(second)], {**looks, **dots}))
    return found


def _surroundings(pair: Pair) -> tuple[list[Any], list[Any]]:
    """Return the ticked layers that go above the map, and the background below it."""
    above, below, own = [], [], list(pair.layers.values())
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        if layer is None or not (layer.isValid() and layer.isSpatial()):
            continue
        # The maps of a batch lie in groups, of which only one is ticked.
        is_shown = node.itemVisibilityChecked() if layer in own else node.isVisible()
        is_foreign = layer not in own and layer.customProperty(OUTPUT_PROPERTY) in _OWN_ALONE
        if layer == pair.points:
            is_shown = "OUTPUT_SAMPLES" not in pair.layers
        if is_shown and not is_foreign and not covers_map(layer):
            above.append(layer)
        elif is_shown and not layer.customProperty(RESULT_PROPERTY):
            below.append(layer)
    return above, below


def _fill(pair: Pair) -> Any:
    """Classes print more sharply as polygons, unless the raster has the user's own style."""
    classes = pair.layers.get("OUTPUT_CLASSES")
    is_plain = classes is not None and (is_restyled(classes) or not is_restyled(pair.estimate))
    return classes if is_plain else pair.estimate


def _drawn(layer: Any) -> list[Any]:
    steps = steps_group(QgsProject.instance().layerTreeRoot(), layer)
    return [node.layer() for node in steps.findLayers()] if steps else [layer]


def _entry(layer: Any, is_in_maps_colours: bool) -> LegendEntry | None:
    """List a layer unless its legend is long. Points in the map's colours need only one dot."""
    items = layer.renderer().legendSymbolItems() if layer.renderer() else []
    if is_in_maps_colours and not is_restyled(layer):
        limits = [
            n for n, each in enumerate(items) if each.label() in map(tr, LIMIT_LABELS.values())
        ]
        middle = (len(limits) + len(items)) // 2
        return LegendEntry(layer, [middle, *limits], {middle: tr("Measured value")})
    if len(items) == 1:
        return LegendEntry(layer, None, {0: layer.name()})
    return (
        LegendEntry(layer)
        if len(items) <= _LONGEST_LISTED or layer.customProperty(RESULT_PROPERTY)
        else None
    )


def _small_dots(layer: Any) -> None:
    look = {"color": INK, "outline_color": "white", "outline_width": "0.12"}
    symbol = QgsMarkerSymbol.createSimple(
        {**look, "size": "1.2" if layer.featureCount() < 500 else "0.7"}
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _look(layer: Any, style: vectors.Style) -> str:
    """Return the XML of a layer's style as `style` would change it."""
    copy, kept = layer.clone(), QgsMapLayerStyle()
    (one_band_at_a_time(style) if layer.customProperty(BY_BAND_PROPERTY) else style)(copy)
    show_features_of(copy, QgsExpressionContextUtils.layerScope(layer).variable(BAND_VARIABLE) or 1)
    kept.readFromLayer(copy)
    sip.delete(copy)
    return kept.xmlData()
