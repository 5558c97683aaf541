"""A box on the toolbar that flips through the bands of a result."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRasterLayer
from qgis.PyQt.QtWidgets import QSpinBox

from ..algorithms.host.compat import HAS_TIME_PER_BAND
from ..algorithms.styles.loading import RESULT_PROPERTY
from ..core.runtime.text import tr
from .slices import show_band, show_features_with, shown_slice, slice_names


class BandBox(QSpinBox):
    """It shows while there is such a result. The colour scale stays as it is.

    Among realisations of series it picks the realisation, and the Temporal Controller the time.
    Among realisations with depth it does the same, beside the slider of the slices.
    """

    def __init__(self, iface: Any, toolbar: Any) -> None:
        super().__init__()
        self._iface, self._action = iface, toolbar.addWidget(self)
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
                return layer if _steps(layer) < layer.bandCount() else None
        return None

    def _follow(self, *_layer: Any) -> None:
        layer = self._layer()
        self._action.setVisible(layer is not None)
        if layer is not None:
            self.blockSignals(True)
            timed = _timed_bands(layer)
            steps, band = _steps(layer), min(timed, default=layer.renderer().usesBands()[0])
            self.setPrefix((tr("Realisation") if steps > 1 else tr("Band")) + " ")
            self.setRange(1, layer.bandCount() // steps)
            self.setValue((band - 1) // steps + 1)
            self.blockSignals(False)

    def _show(self, number: int) -> None:
        if (layer := self._layer()) is not None:
            band = (number - 1) * _steps(layer) + 1 + (shown_slice(layer) or 0)
            if timed := _timed_bands(layer):
                ranges = [timed[each] for each in sorted(timed)]
                layer.temporalProperties().setFixedRangePerBand(dict(enumerate(ranges, band)))
            show_band(layer, band)
            if _steps(layer) == 1:
                show_features_with(layer, band)


def _steps(layer: Any) -> int:
    """Return how many bands the Temporal Controller or the slider picks among."""
    return len(_timed_bands(layer) or slice_names(layer)) or 1


def _timed_bands(layer: Any) -> dict[int, Any]:
    """Return when each band is shown that the Temporal Controller picks."""
    properties = layer.temporalProperties()
    return properties.fixedRangePerBand() if HAS_TIME_PER_BAND and properties.isActive() else {}
