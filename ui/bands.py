"""A box on the toolbar that flips through the bands of a result."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRasterLayer
from qgis.PyQt.QtWidgets import QSpinBox

from ..algorithms.styles.loading import RESULT_PROPERTY
from ..core.runtime.text import tr


class BandBox(QSpinBox):
    """It shows while there is such a result without time. The colour scale stays as it is."""

    def __init__(self, iface: Any, toolbar: Any) -> None:
        super().__init__()
        self._iface, self._action = iface, toolbar.addWidget(self)
        self.setPrefix(tr("Band") + " ")
        self.setToolTip(tr("Flips through a result's bands, such as realisations."))
        self.setWrapping(True)
        self.valueChanged.connect(self._show)
        iface.currentLayerChanged.connect(self._follow)
        iface.mapCanvas().layersChanged.connect(self._follow)
        self._follow()

    def shut_down(self) -> None:
        self._iface.currentLayerChanged.disconnect(self._follow)
        self._iface.mapCanvas().layersChanged.disconnect(self._follow)

    def _layer(self) -> Any:
        """The active one if it is such a result, and else the topmost on the map."""
        for layer in (self._iface.activeLayer(), *self._iface.mapCanvas().layers()):
            is_ours = isinstance(layer, QgsRasterLayer) and layer.customProperty(RESULT_PROPERTY)
            if is_ours and layer.bandCount() > 1 and hasattr(layer.renderer(), "setBand"):
                return None if layer.temporalProperties().isActive() else layer
        return None

    def _follow(self, *_layer: Any) -> None:
        layer = self._layer()
        self._action.setVisible(layer is not None)
        if layer is not None:
            self.blockSignals(True)
            self.setRange(1, layer.bandCount())
            self.setValue(layer.renderer().usesBands()[0])
            self.blockSignals(False)

    def _show(self, band: int) -> None:
        if (layer := self._layer()) is not None:
            renderer = layer.renderer()
            (renderer.setInputBand if hasattr(renderer, "setInputBand") else renderer.setBand)(band)
            layer.emitStyleChanged()
            layer.triggerRepaint()
