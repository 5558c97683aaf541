"""Put a run's layers where the user sees them: the main raster on top, under the points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsMapLayerLegendUtils,
    QgsRenderContext,
    QgsSettings,
    QgsSimpleLegendNode,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ...core.runtime.text import tr
from ..host.compat import POLYGON_GEOMETRY
from ..reading.layers import is_temporary_layer

#: On the group of a raster's single steps: the id of that raster's layer.
STEPS_PROPERTY = "warpkrige/steps_of"
#: It marks the group that holds a batch's maps.
BATCH_GROUP_PROPERTY = "warpkrige/batch_group"
#: On a result: its title, whatever its layer is called, and the first line of its legend.
TITLE_PROPERTY, CAPTION_PROPERTY = "warpkrige/title", "warpkrige/caption"


def arrange(project: Any, layers: Sequence[Any], kept: Sequence[Any], points: str) -> None:
    """Stack `layers`, given from the top down, so that nothing hides the first raster.

    `kept` were in the project before, and stay in any group that the user gave them. `points` is
    the id of the input layer, which is lifted if rasters or filled areas would bury it.
    """
    root = project.layerTreeRoot()
    name = QgsSettings().value("Processing/Configuration/RESULTS_GROUP_NAME", "", str)
    home = (root.findGroup(name) if name else None) or root
    layers = [layer for layer in layers if root.findLayer(layer.id())]
    settled = [each for each in kept if each in layers and _node(root, each).parent() != home]
    # Filled polygons hide as much as a raster does, and go just above those.
    fills = sorted(
        filter(covers_map, layers), key=lambda each: not isinstance(each, QgsVectorLayer)
    )
    vectors = [layer for layer in layers if layer not in fills]
    # Points go above lines, and lines above polygons.
    for layer in sorted(vectors, key=lambda each: int(each.geometryType()))[::-1]:
        if layer not in settled:
            _move(_node(root, layer), home, 0)
    previous = None
    for layer in fills:
        node = _node(root, layer)
        if layer not in settled:
            place = _below(previous) if previous else above_cover(home, layers)
            node = _move(node, *place)
            if steps := steps_group(root, layer):
                _move(steps, node.parent(), _index(node))
        previous = node
    if fills and (source := root.findLayer(points)) and not covers_map(source.layer()):
        order = root.findLayerIds()
        first = min(fills, key=lambda each: order.index(each.id()))
        top = steps_group(root, first) or _node(root, first)
        if order.index(points) > order.index(first.id()):
            _move(source, top.parent(), _index(top))


def put_batches_away(root: Any) -> None:
    """Untick their groups, because their contours' labels would show through a newer map."""
    for group in root.findGroups():
        if group.customProperty(BATCH_GROUP_PROPERTY):
            group.setItemVisibilityChecked(False)


def unfold_legend(layer: Any, project: Any) -> None:
    """QGIS folds a long legend, but a map of classes cannot be read without it."""
    if node := _node(project.layerTreeRoot(), layer):
        node.setExpanded(True)


def caption_legend(node: Any) -> None:
    """Where QGIS would write "Band 1 (Gray)" above a raster's colours, say what they show."""
    layer, is_vector = node.layer(), isinstance(node.layer(), QgsVectorLayer)
    if is_vector or layer.renderer() is None or len(layer.renderer().usesBands()) != 1:
        return
    text = layer.customProperty(CAPTION_PROPERTY) or tr("Value")
    if layer.bandCount() > 1 and not layer.temporalProperties().isActive():
        text = layer.bandName(layer.renderer().usesBands()[0]).split(": ", 1)[-1]
    if is_temporary_layer(layer):
        text = tr("{caption} (temporary)").format(caption=text)
    first = layer.legend().createLayerTreeModelLegendNodes(node)[:1]
    is_band = first and isinstance(first[0], QgsSimpleLegendNode)
    if is_band and QgsMapLayerLegendUtils.legendNodeUserLabel(node, 0) != text:
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, text)
        layer.legend().itemsChanged.emit()


def steps_group(root: Any, layer: Any) -> Any:
    """The group that holds a raster's single steps, or None."""
    for group in root.findGroups():
        if group.customProperty(STEPS_PROPERTY) == layer.id():
            return group
        if inner := steps_group(group, layer):
            return inner
    return None


def above_cover(home: Any, own: Sequence[Any]) -> tuple[Any, int]:
    """The place just above the first layer that would hide a raster, or else the bottom."""
    own_ids = [layer.id() for layer in own]
    for node in home.findLayers():
        is_own = (
            node.layerId() in own_ids or node.parent().customProperty(STEPS_PROPERTY) in own_ids
        )
        if not is_own and covers_map(node.layer()):
            while node.parent() != home and _index(node) == 0:
                node = node.parent()
            while not node.parent().isVisible():
                node = node.parent()
            return node.parent(), _index(node)
    return home, len(home.children())


def covers_map(layer: Any) -> bool:
    """Whether a layer paints over whole areas."""
    if not isinstance(layer, QgsVectorLayer):
        return layer is not None
    if layer.geometryType() != POLYGON_GEOMETRY or layer.renderer() is None:
        return False
    return any(
        part.type() == symbol.type()
        and part.color().alpha() == 255
        and getattr(part, "brushStyle", lambda: None)() != Qt.BrushStyle.NoBrush
        for symbol in layer.renderer().symbols(QgsRenderContext())
        for part in symbol.symbolLayers()
    )


def _node(root: Any, layer: Any) -> Any:
    return root.findLayer(layer.id())


def _index(node: Any) -> int:
    return node.parent().children().index(node)


def _below(node: Any) -> tuple[Any, int]:
    return node.parent(), _index(node) + 1


def _move(node: Any, parent: Any, index: int) -> Any:
    """The tree moves a node only by copying it. Returns the node in its new place."""
    if node.parent() == parent and index in (_index(node), _index(node) + 1):
        return node
    parent.insertChildNode(index, node.clone())
    moved = parent.children()[index]
    # QGIS folds a long legend whenever its node is inserted.
    moved.setExpanded(node.isExpanded())
    node.parent().removeChildNode(node)
    return moved
