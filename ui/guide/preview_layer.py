"""The preview's layer, which shows in the project but is no part of the user's work."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsLayoutItemLegend, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject

from ...algorithms.styles.layer_tree import arrange
from ...algorithms.styles.loading import (
    OUTPUT_PROPERTY,
    RECIPE_PROPERTY,
    RESULT_PROPERTY,
    RUN_PROPERTY,
)
from ..widgets import settling_timer
from .shown import shown_maps


@dataclass(frozen=True)
class Picture:
    """A raster file, the name of its layer, and the id of the points that it lies under."""

    path: str
    name: str
    points: str


class PreviewLayer(QObject):
    """It is never written to the project's file, and does not mark the project as changed."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._layer_id = iface, ""
        self._wanted: Picture | None = None
        self._shown: Picture | None = None
        self._soon = settling_timer(self, self._catch_up, 0)
        QgsProject.instance().writeProject.connect(self._stay_out_of)

    def show(self, picture: Picture) -> None:
        self._wanted = picture
        self._catch_up()

    def hide(self) -> None:
        """The layer goes once QGIS is idle. Removing it while QGIS removes others would crash."""
        self._wanted = None
        self._soon.start()

    def shut_down(self) -> None:
        QgsProject.instance().writeProject.disconnect(self._stay_out_of)
        self._wanted = None
        self._catch_up()

    def _catch_up(self) -> None:
        self._soon.stop()
        if self._wanted == self._shown:
            return
        with self._unnoticed():
            self._remove()
            if self._wanted is not None:
                self._add(self._wanted)

    def _add(self, picture: Picture) -> None:
        project, options = QgsProject.instance(), QgsRasterLayer.LayerOptions()
        options.skipCrsValidation = True
        layer = QgsRasterLayer(picture.path, picture.name, "gdal", options)
        if not layer.isValid():
            return
        # Its saved style also says which run made it, but it is no result to print or run again.
        for key in (OUTPUT_PROPERTY, RECIPE_PROPERTY, RUN_PROPERTY):
            layer.removeCustomProperty(key)
        layer.setCustomProperty(RESULT_PROPERTY, "yes")
        self._shown, self._layer_id = picture, layer.id()
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
        if not shown_maps():  # An earlier map's contours must not lie on it.
            arrange(project, [layer], [], picture.points)

    def _remove(self) -> None:
        layer_id, self._layer_id, self._shown = self._layer_id, "", None
        project = QgsProject.instance()
        if (layer := project.mapLayer(layer_id)) is None:
            return
        # A legend with a layer tree of its own would keep the name, and save it.
        for layout in project.layoutManager().printLayouts():
            for item in layout.items():
                if isinstance(item, QgsLayoutItemLegend):
                    root = item.model().rootGroup()
                    if root != project.layerTreeRoot() and (node := root.findLayer(layer)):
                        node.parent().removeChildNode(node)
        project.removeMapLayer(layer_id)

    @contextmanager
    def _unnoticed(self) -> Iterator[None]:
        with QgsProject.blockDirtying(QgsProject.instance()):
            yield
            # The canvas would otherwise follow a moment later, and that counts as a change.
            self._iface.layerTreeCanvasBridge().setCanvasLayers()
            # It does not notice a layer that was deleted before that.
            self._iface.mapCanvas().refresh()

    def _stay_out_of(self, document: Any) -> None:
        """QGIS has written the layer tree by now, and writes the layers themselves next."""
        if QgsProject.instance().mapLayer(self._layer_id) is None:
            return
        for element in list(_mentions(document.documentElement(), self._layer_id)):
            element.parentNode().removeChild(element)
        with self._unnoticed():
            self._remove()
        self._soon.start()


def _mentions(parent: Any, layer_id: str) -> Iterator[Any]:
    """The elements of a project's XML that stand for this layer."""
    element = parent.firstChildElement()
    while not element.isNull():
        legend_file = element.firstChildElement("filegroup").firstChildElement("legendlayerfile")
        text = element.firstChild().toText().data()
        if layer_id in (element.attribute("id"), legend_file.attribute("layerid"), text):
            yield element
        else:
            yield from _mentions(element, layer_id)
        element = element.nextSiblingElement()
