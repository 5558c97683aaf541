"""The choice of a point layer, its value and its time, which the docks share."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QLabel, QWidget

from ..algorithms.host.compat import POINT_GEOMETRY, POINT_LAYERS
from ..algorithms.reading.guessing import guess_fields
from ..algorithms.reading.layers import VectorSource, matching_ids
from ..algorithms.reading.mixtures import Mixture, value_label
from ..algorithms.styles.loading import OUTPUT_PROPERTY, POINTS_PROPERTY
from ..core.runtime.text import tr
from .layer_watcher import LayerWatcher
from .left_out import LeftOut
from .widgets import narrow

_OWN_ROWS = 3
_LONGEST_LABEL = 120


class DataForm(QWidget):
    """`changed` follows any choice, and any filter or edit of the layer. `rows` takes more rows.

    Where rows of several depths or substances share positions, `pickers` has a box for each field
    that tells them apart, to use only one of its values.
    """

    changed = pyqtSignal()

    def __init__(self, left_out: LeftOut | None = None) -> None:
        super().__init__()
        self.left_out, self.watcher = left_out or LeftOut(), LayerWatcher(self)
        self.layer, self.field, self.time = (
            QgsMapLayerComboBox(),
            QgsFieldComboBox(),
            QgsFieldComboBox(),
        )
        self.pickers: dict[Mixture, QComboBox] = {}
        #: How many features the latest `source` left out.
        self.count_left_out = 0
        self._offered: Mixture | None = None
        self._layer_id = ""
        #: The layer's fields as last seen, and the value and time fields chosen among them.
        self._fields: Any = None
        self._chosen = "", ""
        self.layer.setFilters(POINT_LAYERS)
        self.time.setAllowEmptyFieldName(True)
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        for label, box in zip(
            (tr("Points"), tr("Value field"), tr("Time field")), (self.layer, self.field, self.time)
        ):
            self.rows.addRow(label, narrow(box))
        self.layer.layerChanged.connect(self._layer_chosen)
        # That signal is missing when an index is set, or a layer takes a removed one's place.
        self.layer.currentIndexChanged.connect(self._layer_chosen)
        self.layer.model().rowsRemoved.connect(self._layer_chosen)
        self.left_out.changed.connect(self._left_out_changed)
        for box in (self.field, self.time):
            box.currentIndexChanged.connect(self._field_chosen)
        self.watcher.altered.connect(self._layer_altered)
        self._layer_chosen()

    @property
    def is_complete(self) -> bool:
        layer = self.layer.currentLayer()
        return layer is not None and layer.isValid() and bool(self.field.currentField())

    @property
    def choice(self) -> tuple[str, str, str]:
        """The layer's id, the value field and the time field. Each is empty if there is none."""
        return self._layer_id, self.field.currentField(), self.time.currentField()

    def choose(self, layer: Any) -> None:
        """Turn to this layer, if it has points. A result's copy of points stands for those."""
        if layer is not None and layer.customProperty(OUTPUT_PROPERTY) == "OUTPUT_SAMPLES":
            points = QgsProject.instance().mapLayer(layer.customProperty(POINTS_PROPERTY) or "")
            layer = layer if points is None else points
        if isinstance(layer, QgsVectorLayer) and layer.geometryType() == POINT_GEOMETRY:
            self.layer.setLayer(layer)

    def follow(self, other: DataForm) -> None:
        self.choose(other.layer.currentLayer())
        self.field.setField(other.field.currentField())
        self.time.setField(other.time.currentField())

    def offer(self, mixture: Mixture | None) -> None:
        """Show a box for the field that the latest reading found to tell averaged rows apart."""
        self._offered = mixture
        self._show_pickers()

    def unpicked(self) -> list[Mixture]:
        """The mixtures whose rows are still averaged."""
        return [mixture for mixture, box in self.pickers.items() if box.currentIndex() == 0]

    def picked(self) -> str:
        """The values that are used of mixed rows, as in "analyte = Lead". Empty if all are."""
        kept = self.left_out.kept(self.layer.currentLayer())
        return ", ".join(f"{each.field} = {value_label(value)}" for each, value in kept.items())

    def source(self) -> VectorSource:
        layer = self.layer.currentLayer()
        condition = self.left_out.condition(layer)
        left_out = matching_ids(layer, condition) if condition else set()
        self.count_left_out = len(left_out)
        return VectorSource(
            layer, sorted({*layer.allFeatureIds()} - left_out) if left_out else None
        )

    def parameters(self) -> dict[str, Any]:
        """The choices as an algorithm takes them."""
        found = dict(zip(("INPUT", "FIELD", "TIME_FIELD"), self.choice))
        if condition := self.left_out.condition(self.layer.currentLayer()):
            found["EXCLUDE"] = condition
        return found

    def _layer_chosen(self) -> None:
        layer = self.layer.currentLayer()
        layer_id = layer.id() if layer is not None else ""
        # The box also signals when other layers come and go.
        if layer_id and layer_id == self._layer_id:
            return
        self._layer_id = layer_id
        # This comes first, so that the boxes follow the layer's fields before we do.
        with QSignalBlocker(self):
            self.field.setLayer(layer)
            self.time.setLayer(layer)
        self.watcher.watch(layer)
        guess = guess_fields(layer)
        self._show_fields(guess.value, guess.time if guess.places_repeat else "")
        self.offer(None)
        self.changed.emit()

    def _field_chosen(self) -> None:
        """A box whose fields are replaced jumps to the first, and that is no choice."""
        layer = self.layer.currentLayer()
        if layer is not None and layer.fields() == self._fields:
            self._chosen = self.choice[1:]
            self.changed.emit()

    def _layer_altered(self) -> None:
        layer = self.layer.currentLayer()
        if layer is not None and layer.fields() != self._fields:
            self._show_fields(*self._chosen)
        self.changed.emit()

    def _show_fields(self, value: str, time: str) -> None:
        """A box stays empty for as long as the layer has no field of that name."""
        with QSignalBlocker(self):
            self.field.setField(value)
            self.time.setField(time)
        layer = self.layer.currentLayer()
        self._fields, self._chosen = None if layer is None else layer.fields(), (value, time)

    def _left_out_changed(self, layer_id: str) -> None:
        if layer_id == self._layer_id:
            self._show_pickers()
            self.changed.emit()

    def _show_pickers(self) -> None:
        kept = self.left_out.kept(self.layer.currentLayer())
        wanted = list(kept)
        if self._offered and self._offered.field not in [each.field for each in kept]:
            wanted.append(self._offered)
        for mixture in [each for each in self.pickers if each not in wanted]:
            self.rows.removeRow(self.pickers.pop(mixture))
        for mixture in wanted:
            box = self.pickers[mixture] if mixture in self.pickers else self._add_picker(mixture)
            box.blockSignals(True)
            box.setCurrentIndex(mixture.values.index(kept[mixture]) + 1 if mixture in kept else 0)
            box.blockSignals(False)

    def _add_picker(self, mixture: Mixture) -> QComboBox:
        box, label = narrow(QComboBox()), QLabel()
        label.setTextFormat(Qt.TextFormat.PlainText)
        label.setText(
            label.fontMetrics().elidedText(
                mixture.field, Qt.TextElideMode.ElideRight, _LONGEST_LABEL
            )
        )
        box.addItems([tr("All together"), *map(value_label, mixture.values)])
        box.setToolTip(tr("Use only the rows with this value. The layer is not changed."))
        box.setAccessibleName(mixture.field)
        box.currentIndexChanged.connect(partial(self._pick, mixture))
        self.rows.insertRow(_OWN_ROWS + len(self.pickers), label, box)
        self.pickers[mixture] = box
        return box

    def _pick(self, mixture: Mixture, index: int) -> None:
        layer = self.layer.currentLayer()
        kept = {each: value for each, value in self.left_out.kept(layer).items() if each != mixture}
        if index > 0:
            kept[mixture] = mixture.values[index - 1]
        else:
            self._offered = mixture
        self.left_out.keep(layer, kept)
