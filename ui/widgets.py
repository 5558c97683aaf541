"""Small widgets that the docks share."""

from __future__ import annotations

from typing import Any, Callable

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QDoubleValidator
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QDockWidget,
    QDoubleSpinBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

_DOCK_WIDTH = 430


class Dock(QgsDockWidget):
    """A dock whose widgets go in `column`."""

    def __init__(self, title: str, name: str, parent: Any) -> None:
        super().__init__(title, parent)
        self.setObjectName(name)
        self.setWidget(QWidget())
        self.column = QVBoxLayout(self.widget())

    def place(self, iface: Any) -> None:
        """Dock it as a tab on the right, also beside the Results Viewer, to suit a small screen."""
        area, window = Qt.DockWidgetArea.RightDockWidgetArea, iface.mainWindow()
        others = [
            each
            for each in window.findChildren(QDockWidget)
            if window.dockWidgetArea(each) == area and not each.isFloating()
        ]
        # Until it is a tab, its height would add to the window's.
        self.widget().hide()
        iface.addDockWidget(area, self)
        if shown := [each for each in others if not each.isHidden()]:
            window.tabifyDockWidget(shown[-1], self)
        for each in others:
            if type(each).__name__ == "ResultsDock" and each.isHidden():
                window.tabifyDockWidget(self, each)
        self.widget().show()
        window.resizeDocks([self], [_DOCK_WIDTH], Qt.Orientation.Horizontal)

    def shut_down(self) -> None:
        """Stop its work and take its traces off the canvas, before the plugin unloads."""
        raise NotImplementedError


def settling_timer(parent: Any, act: Callable[[], None], milliseconds: int = 250) -> QTimer:
    """Acts once the user pauses."""
    timer = QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(milliseconds)
    timer.timeout.connect(act)
    return timer


def button(text: str, act: Callable[[], object]) -> QPushButton:
    """Enter presses it too, once it has the focus."""
    made = QPushButton(text)
    made.setAutoDefault(True)
    made.clicked.connect(lambda: act())
    return made


def row(*widgets: Any) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def narrow(box: Any) -> Any:
    """Keep a combo box's long entries from widening the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return box


def scrolling(widget: Any) -> QScrollArea:
    """So that long text never makes the window taller than the screen."""
    area = QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    return area


def plain_label(text: str = "") -> QLabel:
    """Field names with markup stay text in it."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setAlignment(Qt.AlignmentFlag.AlignTop)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


class NumberBox(QDoubleSpinBox):
    """A spin box for numbers of any size: sills run from 1e-18 to 1e24."""

    def __init__(self, highest: float = 1e100) -> None:
        super().__init__()
        self.setDecimals(100)
        self.setMinimumWidth(6 * self.fontMetrics().height())
        self.setRange(0, highest)
        self.setKeyboardTracking(False)
        self.setStepType(QAbstractSpinBox.StepType.AdaptiveDecimalStepType)

    def textFromValue(self, value: float) -> str:
        return f"{value:.6g}".replace(".", self.locale().decimalPoint())

    def valueFromText(self, text: str) -> float:
        value, is_number = self.locale().toDouble(text)
        # The text is rounded, so leaving the box without typing must not change the value.
        return value if is_number and text != self.textFromValue(self.value()) else self.value()

    def validate(self, text: str, position: int) -> Any:
        return QDoubleValidator().validate(text, position)

    def show_value(self, value: float) -> None:
        """Show a value without signalling a change."""
        self.blockSignals(True)
        self.setValue(value)
        self.blockSignals(False)
