"""The guide's choice of several fields, substances or groups."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsCheckableComboBox, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QWidget

from ...algorithms.host.compat import TABLE_LAYERS
from ...algorithms.reading.guessing import guess_fields
from ...core.runtime.text import tr
from ..widgets import narrow

BATCH = "batchkriging"


class ManyMaps(QWidget):
    """Its boxes show while it is ticked."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.box, self._more = QCheckBox(tr("Make several maps")), QWidget()
        self.fields, self.limits = QgsCheckableComboBox(), QgsMapLayerComboBox()
        self.substance, self.group = QgsFieldComboBox(), QgsFieldComboBox()
        self._shown: tuple[str, list[str]] = "", []
        self._limits_id = ""
        # This must be connected before the box follows the same signal, and takes another table.
        QgsProject.instance().layersWillBeRemoved.connect(self._release_limits)
        self.limits.setFilters(TABLE_LAYERS)
        self.limits.setAllowEmptyLayer(True)
        self.limits.setLayer(None)
        rows, outer = QFormLayout(self._more), QFormLayout(self)
        rows.addRow(tr("Value fields"), narrow(self.fields))
        for label, box in (
            (tr("Substance field"), self.substance),
            (tr("Group field"), self.group),
        ):
            box.setAllowEmptyFieldName(True)
            box.fieldChanged.connect(self.changed)
            rows.addRow(label, narrow(box))
        rows.addRow(tr("Table of limits"), narrow(self.limits))
        for layout in (rows, outer):
            layout.setContentsMargins(0, 0, 0, 0)
        outer.addRow(self.box)
        outer.addRow(self._more)
        self._more.hide()
        self.box.toggled.connect(self._more.setVisible)
        self.box.toggled.connect(self.changed)
        self.fields.checkedItemsChanged.connect(self.changed)
        self.limits.layerChanged.connect(self._limits_chosen)

    @property
    def is_on(self) -> bool:
        return self.box.isChecked()

    def follow(self, layer: Any, is_possible: bool) -> None:
        """Offer this layer's fields. Those that look like results are ticked at first."""
        if not is_possible:
            self.box.setChecked(False)
        self.setVisible(is_possible)
        shown = (layer.id(), layer.fields().names()) if layer is not None else ("", [])
        if shown == self._shown:
            return
        self._shown = shown
        with QSignalBlocker(self):
            self.fields.clear()
            results = guess_fields(layer).results
            for name in shown[1]:
                state = Qt.CheckState.Checked if name in results else Qt.CheckState.Unchecked
                self.fields.addItemWithCheckState(name, state, name)
            self.fields.setCheckedItems(list(results))
            for box in (self.substance, self.group):
                box.setLayer(layer)
                box.setField("")

    def suggest(self, substance: str, value: str) -> None:
        """Begin with this field of substances, if the rows turn out to be of several."""
        if not self.is_on:
            with QSignalBlocker(self):
                self.substance.setField(substance)
                for index in range(self.fields.count()):
                    is_value = self.fields.itemData(index) == value
                    self.fields.setItemCheckState(
                        index, Qt.CheckState.Checked if is_value else Qt.CheckState.Unchecked
                    )

    def parameters(self) -> dict[str, Any]:
        if not self.is_on:
            return {}
        return {
            "FIELDS": self.fields.checkedItemsData(),
            "SUBSTANCE_FIELD": self.substance.currentField(),
            "GROUP_FIELD": self.group.currentField(),
            "LIMITS": self._limits_id,
        }

    def _limits_chosen(self, layer: Any) -> None:
        self._limits_id = layer.id() if layer is not None else ""
        self.changed.emit()

    def _release_limits(self, layer_ids: list[str]) -> None:
        if self._limits_id in layer_ids:
            self.limits.setLayer(None)
