"""A variogram's parameters as boxes to type in."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QWidget

from ..algorithms.parameters.variogram import shape_options
from ..core.covariance.shapes import SHAPES
from ..core.covariance.space_time import ProductSum
from ..core.covariance.variogram import Variogram
from ..core.runtime.text import figure, tr
from .widgets import NumberBox


class ModelForm(QWidget):
    """`changed` gives a parameter's name, as `adjusted` takes it or "k", and its new value."""

    changed = pyqtSignal(str, object)

    def __init__(self) -> None:
        super().__init__()
        self.shape = QComboBox()
        self.shape.addItems(shape_options()[1:])
        self.shape.setMinimumWidth(6 * self.fontMetrics().height())
        self.shape.activated.connect(lambda index: self.changed.emit("shape", SHAPES[index]))
        self.boxes = {
            name: NumberBox()
            for name in ("range", "nugget", "partial_sill", "azimuth", "ratio", "k")
        }
        titles = (
            tr("Shape"),
            tr("Range"),
            tr("Nugget"),
            tr("Partial sill"),
            tr("Azimuth (°)"),
            tr("Minor / major"),
            "k",
        )
        widgets: dict[str, Any] = {"shape": self.shape, **self.boxes}
        self._labels = dict(zip(widgets, map(QLabel, titles)))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        for index, (name, widget) in enumerate(widgets.items()):
            row, column = divmod(index, 2)
            self._labels[name].setWordWrap(True)
            grid.addWidget(self._labels[name], row, 2 * column)
            grid.addWidget(widget, row, 2 * column + 1)
            grid.setColumnStretch(2 * column + 1, 1)
        self._bound = QLabel()
        grid.addWidget(self._bound, 3, 2, 1, 2)
        for name, box in self.boxes.items():
            box.valueChanged.connect(partial(self.changed.emit, name))
        self._show_rows(True, False)

    def show_model(
        self, model: Variogram, unit: str, joint: ProductSum | None, has_directions: bool
    ) -> None:
        structure, axes = model.structures[0], model.anisotropy
        self.shape.setCurrentIndex(SHAPES.index(structure.shape))
        values = (
            structure.range,
            model.nugget,
            structure.partial_sill,
            axes.azimuth,
            axes.ratio,
            joint.k if joint else 0,
        )
        for box, value in zip(self.boxes.values(), values):
            box.show_value(value)
        self._labels["range"].setText(tr("Range ({unit})").format(unit=unit))
        if joint:
            self._bound.setText(tr("at most {bound}").format(bound=figure(joint.k_bound)))
        self._show_rows(has_directions, joint is not None)

    def _show_rows(self, has_directions: bool, has_k: bool) -> None:
        self._bound.setVisible(has_k)
        for name, is_shown in (
            ("azimuth", has_directions),
            ("ratio", has_directions),
            ("k", has_k),
        ):
            self._labels[name].setVisible(is_shown)
            self.boxes[name].setVisible(is_shown)
