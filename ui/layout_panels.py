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
# So many cells across are each half a millimetre on the page.
_FEWEST_CELLS = 300


@dataclass(frozen=True)
class PagePanel:
    """A map of the layer `subject`, with its `layers` from the top down.

    `looks` has the styles that replace some layers' own, by id.
    """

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
    # The guide unticks a whole map when it makes the next.
    is_put_away = not any(map(_is_ticked, own))
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        if layer is None or not (layer.isValid() and layer.isSpatial()):
            continue
        # The maps of a batch lie in groups, of which only one is ticked.
        is_shown = is_put_away or _is_ticked(layer) if layer in own else node.isVisible()
        is_foreign = layer not in own and layer.customProperty(OUTPUT_PROPERTY) in _OWN_ALONE
        if layer == pair.points:
            is_shown = "OUTPUT_SAMPLES" not in pair.layers
        if is_shown and not is_foreign and not covers_map(layer):
            above.append(layer)
        elif is_shown and not layer.customProperty(RESULT_PROPERTY):
            below.append(layer)
    return above, below


def _is_ticked(layer: Any) -> bool:
    root = QgsProject.instance().layerTreeRoot()
    return (steps_group(root, layer) or root.findLayer(layer.id())).itemVisibilityChecked()


def _fill(pair: Pair) -> Any:
    """Return the classes' polygons if they are ticked, or if the raster's cells would show."""
    classes, raster = pair.layers.get("OUTPUT_CLASSES"), pair.estimate
    if classes is None or classes == raster:
        return raster
    is_coarse = max(raster.width(), raster.height()) < _FEWEST_CELLS and not is_restyled(raster)
    return classes if _is_ticked(classes) or is_coarse else raster


def _drawn(layer: Any) -> list[Any]:
    steps = steps_group(QgsProject.instance().layerTreeRoot(), layer)
    return [node.layer() for node in steps.findLayers()] if steps else [layer]


def points_entry(layer: Any) -> LegendEntry:
    """Points in the map's colours need only one dot, and the signs of their limits."""
    labels = [each.label() for each in layer.renderer().legendSymbolItems()]
    limits = [n for n, label in enumerate(labels) if label in map(tr, LIMIT_LABELS.values())]
    middle = (len(limits) + len(labels)) // 2
    return LegendEntry(layer, [middle, *limits], {middle: tr("Measured value")})


def _entry(layer: Any, is_in_maps_colours: bool) -> LegendEntry | None:
    """List a layer unless its legend is long."""
    items = layer.renderer().legendSymbolItems() if layer.renderer() else []
    if is_in_maps_colours and not is_restyled(layer):
        return points_entry(layer)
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
