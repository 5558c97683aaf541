"""The choice of a point layer, its value and its time, which the docks share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ..algorithms.host.compat import POINT_GEOMETRY, POINT_LAYERS
from ..algorithms.reading.guessing import guess_fields
from ..algorithms.reading.layers import VectorSource
from ..core.runtime.text import tr


class LeftOut(QObject):
    """By layer, the features that the docks leave out of their work and their runs."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._ids: dict[str, set[int]] = {}

    def of(self, layer: Any) -> set[int]:
        return self._ids.get(layer.id(), set()) if layer is not None else set()

    def put(self, layer: Any, ids: Iterable[int]) -> None:
        self._ids[layer.id()] = {*ids}
        self.changed.emit()


class DataForm(QWidget):
    """`rows` takes further rows."""

    changed = pyqtSignal()

    def __init__(self, left_out: LeftOut | None = None) -> None:
        super().__init__()
        self.left_out = left_out or LeftOut()
        self.layer, self.field, self.time = (
            QgsMapLayerComboBox(),
            QgsFieldComboBox(),
            QgsFieldComboBox(),
        )
        self.layer.setFilters(POINT_LAYERS)
        self.time.setAllowEmptyFieldName(True)
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        for label, box in zip(
            (tr("Points"), tr("Value field"), tr("Time field")), (self.layer, self.field, self.time)
        ):
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            self.rows.addRow(label, box)
        self.layer.layerChanged.connect(self._guess)
        for signal in (
            self.field.currentIndexChanged,
            self.time.currentIndexChanged,
            self.left_out.changed,
        ):
            signal.connect(self.changed)
        self._guess()

    @property
    def is_complete(self) -> bool:
        return self.layer.currentLayer() is not None and bool(self.field.currentField())

    def choose(self, layer: Any) -> None:
        """If it is a point layer."""
        if isinstance(layer, QgsVectorLayer) and layer.geometryType() == POINT_GEOMETRY:
            self.layer.setLayer(layer)

    def follow(self, other: DataForm) -> None:
        self.choose(other.layer.currentLayer())
        self.field.setField(other.field.currentField())
        self.time.setField(other.time.currentField())

    def source(self) -> VectorSource:
        layer = self.layer.currentLayer()
        left_out = self.left_out.of(layer)
        return VectorSource(
            layer, sorted({*layer.allFeatureIds()} - left_out) if left_out else None
        )

    def parameters(self) -> dict[str, Any]:
        """For an algorithm."""
        layer = self.layer.currentLayer()
        found = {
            "INPUT": layer.id(),
            "FIELD": self.field.currentField(),
            "TIME_FIELD": self.time.currentField(),
        }
        if ids := self.left_out.of(layer):
            found["EXCLUDE"] = f"$id IN ({', '.join(map(str, sorted(ids)))})"
        return found

    def _guess(self) -> None:
        layer = self.layer.currentLayer()
        for box in (self.field, self.time):
            box.setLayer(layer)
        guess = guess_fields(layer)
        self.field.setField(guess.value)
        self.time.setField(guess.time if guess.places_repeat else "")
        self.changed.emit()
