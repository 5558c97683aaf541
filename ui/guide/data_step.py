"""Step 1: the layer, its fields, covariates and a boundary, with Explore's findings."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject, QgsRasterLayer
from qgis.gui import QgsCheckableComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ...algorithms.host.compat import POLYGON_LAYERS
from ...algorithms.reading.exploration import Exploration
from ...algorithms.styles.loading import RESULT_PROPERTY
from ...core.runtime.text import tr
from ..data_form import DataForm, LeftOut
from ..explorer import explore, left_out_text
from ..tasks import Worker
from ..widgets import button, plain_label, scrolling, settling_timer


class DataStep(QWidget):
    """`changed` follows any choice, and `explored` the findings for it."""

    changed, explored = pyqtSignal(), pyqtSignal()

    def __init__(self, left_out: LeftOut, open_explorer: Callable[[DataForm], None]) -> None:
        super().__init__()
        self.found: Exploration | None = None
        #: A closed dock computes nothing.
        self.is_awake = False
        self.data, self.text = DataForm(left_out), plain_label()
        self.covariates, self.boundary = QgsCheckableComboBox(), QgsMapLayerComboBox()
        self.worker, self._reload = (
            Worker(tr("Explore data"), self.text.setText),
            settling_timer(self, self._load, 100),
        )
        self.explore_button = button(tr("Explore data") + "…", lambda: open_explorer(self.data))
        self.boundary.setFilters(POLYGON_LAYERS)
        self.boundary.setAllowEmptyLayer(True)
        self.boundary.setLayer(None)
        self.boundary.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.data.rows.addRow(tr("Covariate rasters"), self.covariates)
        self.data.rows.addRow(tr("Boundary"), self.boundary)
        column = QVBoxLayout(self)
        for widget in (self.data, scrolling(self.text), self.explore_button):
            column.addWidget(widget)
        self.data.changed.connect(self.refresh)
        self.covariates.checkedItemsChanged.connect(self.changed)
        self.boundary.layerChanged.connect(self.changed)
        for signal in (QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved):
            signal.connect(self._list_rasters)
        self._list_rasters()

    @property
    def is_busy(self) -> bool:
        return self.worker.is_busy or self._reload.isActive()

    def parameters(self) -> dict[str, Any]:
        boundary, found = self.boundary.currentLayer(), self.data.parameters()
        if boundary is not None:
            found["MASK"] = boundary.id()
        return {**found, "COVARIATES": self.covariates.checkedItemsData()}

    def stop(self) -> None:
        self.worker.cancel()
        self._reload.stop()

    def refresh(self) -> None:
        self.stop()
        self.found = None
        self.text.setText(tr("Choose a point layer and a value field."))
        if self.data.is_complete and self.is_awake:
            self._reload.start()
        self.changed.emit()

    def _load(self) -> None:
        names = self.data.parameters()
        self.text.setText(tr("Working…"))
        self.worker.start(
            partial(explore, self.data.source(), names["FIELD"], names["TIME_FIELD"]), self._loaded
        )

    def _loaded(self, outcome: tuple[Exploration, list[str]]) -> None:
        self.found, sentences = outcome
        self.text.setText(
            "\n\n".join([*sentences, *left_out_text(self.data), *self.worker.warnings[:3]])
        )
        self.explored.emit()

    def _list_rasters(self) -> None:
        layers = {
            key: layer.name()
            for key, layer in QgsProject.instance().mapLayers().items()
            if isinstance(layer, QgsRasterLayer)
            and layer.providerType() == "gdal"
            and not layer.customProperty(RESULT_PROPERTY)
        }
        box, checked = self.covariates, self.covariates.checkedItemsData()
        if list(layers) != [box.itemData(index) for index in range(box.count())]:
            box.blockSignals(True)
            box.clear()
            for key, name in layers.items():
                box.addItemWithCheckState(
                    name, Qt.CheckState.Checked if key in checked else Qt.CheckState.Unchecked, key
                )
            box.blockSignals(False)
            if box.checkedItemsData() != checked:
                self.changed.emit()
        box.setEnabled(bool(layers))
