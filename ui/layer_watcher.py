"""Follow what happens to one layer, without keeping a reference that could outlive it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

_OF_ANY_LAYER = ("crsChanged", "dataChanged", "dataSourceChanged")
_OF_FEATURES = (
    "subsetStringChanged",
    "layerModified",
    "afterRollBack",
    "afterCommitChanges",
    "updatedFields",
)


class LayerWatcher(QObject):
    """`altered` follows a filter, an edit, or a new CRS or source, and `deleted` the layer's end.

    They come in the middle of QGIS's own work. So a receiver may stop things and start timers, but
    must not add or remove layers.
    """

    altered, selection_changed, deleted = pyqtSignal(), pyqtSignal(), pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._connections: list[Any] = []

    def watch(self, layer: Any) -> None:
        """Turn to this layer, or with None to no layer."""
        for connection in self._connections:
            QObject.disconnect(connection)
        self._connections = []
        if layer is None:
            return
        targets = {**dict.fromkeys(_OF_ANY_LAYER, self.altered), "willBeDeleted": self.deleted}
        if isinstance(layer, QgsVectorLayer):
            targets.update(dict.fromkeys(_OF_FEATURES, self.altered))
            targets["selectionChanged"] = self.selection_changed
        self._connections = [getattr(layer, name).connect(to) for name, to in targets.items()]
