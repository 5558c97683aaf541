"""Put the many maps of a batch among the project's layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.main_thread import MAIN_THREAD
from .layer_tree import BATCH_GROUP_PROPERTY, TITLE_PROPERTY, above_cover, put_batches_away
from .loading import BATCH_PROPERTY, VERDICT_PROPERTY, Delivery

#: On each map of a batch: which of the others could not be made.
UNMAPPED_PROPERTY = "warpkrige/unmapped"


def load_batch(
    batch: str,
    title: str,
    unmapped: str,
    layers: Mapping[str, Sequence[Delivery]],
    opens: bool,
    progress: Progress,
    project: Any,
) -> None:
    """Show the maps, one substance at a time. Those that are loaded already are updated."""
    earlier = {
        key: e.customProperty(BATCH_PROPERTY) or "" for key, e in project.mapLayers().items()
    }
    for subject, deliveries in layers.items():
        for delivery in deliveries:
            group = partial(_group, project, title, subject) if opens else None
            delivery.load_into(group, project, progress)
    now = {key: e.customProperty(BATCH_PROPERTY) or "" for key, e in project.mapLayers().items()}
    replaced = {earlier.get(key) for key in now if now[key] == batch} - {None}
    for key, own in now.items():
        if own == batch:
            project.mapLayer(key).setCustomProperty(UNMAPPED_PROPERTY, unmapped)
        elif own and own in replaced:
            _mark_outdated(project, project.mapLayer(key))
    MAIN_THREAD.result_loaded.emit()


def _mark_outdated(project: Any, layer: Any) -> None:
    """Its map has failed this time, or its rows have gone. Printed headings follow the title."""
    title = tr("Outdated: {title}").format(title=layer.customProperty(TITLE_PROPERTY))
    layer.setName(title)
    layer.setCustomProperty(TITLE_PROPERTY, title)
    if layer.customProperty(VERDICT_PROPERTY):
        text = tr("The latest run did not make this map again. It shows earlier data.")
        layer.setCustomProperty(VERDICT_PROPERTY, text)
    if node := project.layerTreeRoot().findLayer(layer.id()):
        node.setItemVisibilityChecked(False)


def _group(project: Any, title: str, name: str) -> Any:
    """Return a batch's group for one substance. Only one of those is shown at a time."""
    root = project.layerTreeRoot()
    if (batch := root.findGroup(title)) is None or not batch.isMutuallyExclusive():
        put_batches_away(root)
        parent, place = above_cover(root, [])
        batch = parent.insertGroup(place, title)
        batch.setIsMutuallyExclusive(True)
        batch.setCustomProperty(BATCH_GROUP_PROPERTY, "yes")
    if (group := batch.findGroup(name)) is None:
        group = batch.addGroup(name)
        group.setExpanded(is_first := len(batch.children()) == 1)
        group.setItemVisibilityChecked(is_first)
    return group
