"""Keep "Band 1 (Gray)" out of the legends of results, also of those that are opened later."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject

from ..algorithms.styles.layer_tree import caption_legend
from ..algorithms.styles.loading import RESULT_PROPERTY
from .widgets import settling_timer


class Captions(QObject):
    """A caption names the band that is shown, so it follows the layer's renderer."""

    def __init__(self) -> None:
        super().__init__()
        self._waiting: set[str] = set()
        self._soon = settling_timer(self, self._catch_up, 0)
        QgsProject.instance().layersAdded.connect(self._watch)
        self._watch(QgsProject.instance().mapLayers().values())

    def shut_down(self) -> None:
        QgsProject.instance().layersAdded.disconnect(self._watch)
        self._soon.stop()
        self.deleteLater()

    def _watch(self, layers: Any) -> None:
        for layer in (each for each in layers if isinstance(each, QgsRasterLayer)):
            layer.rendererChanged.connect(self._restyled)
            self._waiting.add(layer.id())
        self._soon.start()

    def _restyled(self) -> None:
        self._waiting.add(self.sender().id())
        self._soon.start()

    def _catch_up(self) -> None:
        project, waiting, self._waiting = QgsProject.instance(), self._waiting, set()
        with QgsProject.blockDirtying(project):
            for node in project.layerTreeRoot().findLayers():
                layer = node.layer() if node.layerId() in waiting else None
                if layer is not None and layer.isValid() and layer.customProperty(RESULT_PROPERTY):
                    caption_legend(node)
