"""A slider on the toolbar that steps through the slices of a result with depth."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSlider, QWidget

from ..algorithms.styles.contours import show_features_of
from ..algorithms.styles.loading import BY_BAND_PROPERTY, RUN_PROPERTY, SLICES_PROPERTY
from ..core.runtime.text import tr


def slice_names(layer: Any) -> list[str]:
    """Return the names of a raster's slices, or none if it has no slices that can be shown."""
    if not (isinstance(layer, QgsRasterLayer) and hasattr(layer.renderer(), "setBand")):
        return []
    return json.loads(layer.customProperty(SLICES_PROPERTY) or "[]")


def shown_slice(layer: Any) -> int | None:
    """Return the number, from 0, of the slice that a layer shows. Realisations repeat them."""
    names = slice_names(layer)
    return (layer.renderer().usesBands()[0] - 1) % len(names) if names else None


def show_band(layer: Any, band: int) -> None:
    renderer = layer.renderer()
    (renderer.setInputBand if hasattr(renderer, "setInputBand") else renderer.setBand)(band)
    layer.rendererChanged.emit()  # The legend names the band.
    layer.emitStyleChanged()
    layer.triggerRepaint()


def show_features_with(raster: Any, band: int) -> None:
    """Let the contours, classes and points of a raster's run follow it to this band, from 1."""
    for layer in QgsProject.instance().mapLayers().values():
        is_own = layer.customProperty(RUN_PROPERTY) == raster.customProperty(RUN_PROPERTY)
        if is_own and layer.customProperty(BY_BAND_PROPERTY):
            show_features_of(layer, band)


class SliceSlider(QWidget):
    """It shows while there is such a result, and moves all the rasters of its run together."""

    def __init__(self, iface: Any, toolbar: Any) -> None:
        super().__init__()
        self._iface, self._action = iface, toolbar.addWidget(self)
        self.slider, self.label = QSlider(Qt.Orientation.Horizontal), QLabel()
        self.slider.setFixedWidth(8 * self.fontMetrics().height())
        self.slider.setPageStep(1)
        self.slider.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.slider.setAccessibleName(tr("Slices"))
        self.setToolTip(tr("Steps through a result's slices, from the top down."))
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 6, 0)
        for widget in (self.slider, self.label):
            row.addWidget(widget)
        self.slider.valueChanged.connect(self._show)
        iface.currentLayerChanged.connect(self._follow)
        iface.mapCanvas().layersChanged.connect(self._follow)
        self._follow()

    def shut_down(self) -> None:
        self._iface.currentLayerChanged.disconnect(self._follow)
        self._iface.mapCanvas().layersChanged.disconnect(self._follow)

    def _layer(self) -> Any:
        """The active one if it is such a result, and else the topmost on the map."""
        layers = self._iface.activeLayer(), *self._iface.mapCanvas().layers()
        return next((each for each in layers if len(slice_names(each)) > 1), None)

    def _follow(self, *_layer: Any) -> None:
        layer = self._layer()
        self._action.setVisible(layer is not None)
        if layer is not None:
            names, number = slice_names(layer), shown_slice(layer) or 0
            self.slider.blockSignals(True)
            self.slider.setRange(0, len(names) - 1)
            self.slider.setValue(number)
            self.slider.blockSignals(False)
            # A toolbar that changed its width would move the slider from under the pointer.
            self.label.setMinimumWidth(max(map(self.fontMetrics().horizontalAdvance, names)))
            self.label.setText(names[number])

    def _show(self, number: int) -> None:
        if (layer := self._layer()) is None:
            return
        names, run = slice_names(layer), layer.customProperty(RUN_PROPERTY)
        for each in QgsProject.instance().mapLayers().values():
            if slice_names(each) == names and each.customProperty(RUN_PROPERTY) == run:
                show_band(each, each.renderer().usesBands()[0] - (shown_slice(each) or 0) + number)
        self.label.setText(names[number])
        show_features_with(layer, number + 1)
