"""The sample variogram's classes, and how the editor fits to them."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QWidget

from ..core.fitting.sample import ESTIMATORS
from ..core.fitting.specification import CRITERIA
from ..core.runtime.text import tr
from .studies import LagSettings
from .widgets import NumberBox


class LagForm(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.width_box, self.cutoff_box = NumberBox(), NumberBox()
        self.criterion, self.estimator = QComboBox(), QComboBox()
        self.criterion.addItems([tr("Likelihood"), tr("Least squares")])
        self.estimator.addItems(["Matheron", tr("Robust")])
        widgets = self.width_box, self.cutoff_box, self.criterion, self.estimator
        self._labels = [QLabel(text) for text in ("", "", tr("Fit by"), tr("Estimator"))]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        for index, (label, widget) in enumerate(zip(self._labels, widgets)):
            label.setBuddy(widget)
            label.setWordWrap(True)
            grid.addWidget(label, index // 2, index % 2 * 2)
            grid.addWidget(widget, index // 2, index % 2 * 2 + 1)
            grid.setColumnStretch(index % 2 * 2 + 1, 1)
        for box in widgets[:2]:
            box.setSpecialValueText(tr("Auto"))
            box.valueChanged.connect(self.changed)
        for choice in widgets[2:]:
            choice.setMinimumWidth(self.width_box.minimumWidth())
            choice.currentIndexChanged.connect(self.changed)
        self.show_unit("")

    def settings(self) -> LagSettings:
        return LagSettings(
            self.width_box.value() or None,
            self.cutoff_box.value() or None,
            CRITERIA[self.criterion.currentIndex()],
            ESTIMATORS[self.estimator.currentIndex()],
        )

    def show_unit(self, unit: str) -> None:
        for label, text in zip(self._labels, (tr("Lag width"), tr("Longest lag"))):
            label.setText(f"{text} ({unit})" if unit else text)

    def clear(self, has_time: bool) -> None:
        """Distances that suited one layer would not suit the next."""
        self.width_box.show_value(0)
        self.cutoff_box.show_value(0)
        self.estimator.setEnabled(not has_time)
