"""Which of the guide's maps are in view. It shows only its latest."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProject

from ...algorithms.styles.layer_tree import steps_group
from ..pairs import Pair
from ..veil import veil_node

_GUIDE_PROPERTY = "warpkrige/guide"


def shown_maps() -> list[Any]:
    """Return the layers in view that the guide has made."""
    nodes = (
        each for each in QgsProject.instance().layerTreeRoot().findLayers() if each.isVisible()
    )
    return [
        e.layer()
        for e in nodes
        if e.layer() is not None and e.layer().customProperty(_GUIDE_PROPERTY)
    ]


def show_alone(pairs: Sequence[Pair]) -> None:
    """Untick the guide's earlier maps, and what would only repeat or hide this one's layers."""
    root = QgsProject.instance().layerTreeRoot()
    earlier = [
        e for e in QgsProject.instance().mapLayers().values() if e.customProperty(_GUIDE_PROPERTY)
    ]
    spare = [pair.layers.get(e) for pair in pairs for e in ("OUTPUT_CLASSES", "OUTPUT_STDERR")]
    for layer in (each for each in (*earlier, *spare, pairs[0].points) if each is not None):
        nodes = root.findLayer(layer.id()), steps_group(root, layer), veil_node(layer)
        for node in (each for each in nodes if each is not None):
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
    for pair in pairs:
        for output, layer in pair.layers.items():
            layer.setCustomProperty(_GUIDE_PROPERTY, "yes")
            if output == "OUTPUT_SAMPLES":  # The estimate's legend serves the points too.
                root.findLayer(layer.id()).setExpanded(False)
