"""Drive QGIS's widgets as a user does. For the pictures in the manual, and for tests."""

from __future__ import annotations

import time
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QDialogButtonBox,
    QFileDialog,
    QTextEdit,
)

LEFT = Qt.MouseButton.LeftButton


def wait_until(is_done: Callable[[], object], seconds: float = 180) -> None:
    deadline = time.monotonic() + seconds
    while not is_done():
        if time.monotonic() > deadline:
            raise TimeoutError
        QTest.qWait(20)


def click_map(canvas: Any, x: float, y: float, crs: str = "") -> Any:
    """Click a place with the mouse. Returns the map position of the pixel that was hit."""
    place = QgsPointXY(x, y)
    if crs:
        place = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem(crs),
            canvas.mapSettings().destinationCrs(),
            QgsProject.instance(),
        ).transform(place)
    pixel = canvas.getCoordinateTransform().transform(place)
    position = QPoint(round(pixel.x()), round(pixel.y()))
    QTest.mouseClick(canvas.viewport(), LEFT, Qt.KeyboardModifier.NoModifier, position)
    return canvas.getCoordinateTransform().toMapCoordinates(position)


def drag(widget: Any, start: QPoint, end: QPoint) -> None:
    QTest.mousePress(widget, LEFT, Qt.KeyboardModifier.NoModifier, start)
    QTest.mouseMove(widget, (start + end) / 2)
    QTest.mouseRelease(widget, LEFT, Qt.KeyboardModifier.NoModifier, end)


def type_into(box: Any, text: str) -> None:
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def run_dialog(dialog: Any) -> dict[str, Any]:
    """Press Run in an algorithm's dialog, and wait for its results."""
    outcome: list[tuple[bool, dict[str, Any]]] = []

    def record(succeeded: bool, results: dict[str, Any]) -> None:
        outcome.append((succeeded, results))

    dialog.algorithmFinished.connect(record)
    dialog.showParameters()
    QTest.mouseClick(dialog.runButton(), LEFT)
    wait_until(lambda: outcome or dialog.runButton().isEnabled())
    dialog.algorithmFinished.disconnect(record)
    if not (outcome and outcome[0][0]):
        raise RuntimeError(dialog.findChild(QTextEdit, "txtLog").toPlainText())
    return outcome[0][1]


def wait_for_map(canvas: Any) -> None:
    QTest.qWait(400)
    wait_until(lambda: not canvas.isDrawing())
    QTest.qWait(200)


def answer_file_dialog(click: Callable[..., object], name: str = "") -> None:
    """In the next file dialog, click the file of this name, if any, and then its button."""

    def answer() -> None:
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QFileDialog):
            QTimer.singleShot(50, answer)
            return
        for view in dialog.findChildren(QAbstractItemView) if name else ():
            if view.objectName() in ("listView", "treeView") and view.isVisible():
                model, root = view.model(), view.rootIndex()
                rows = [model.index(row, 0, root) for row in range(model.rowCount(root))]
                if not (found := [each for each in rows if each.data() == name]):
                    QTimer.singleShot(50, answer)
                    return
                click(view.viewport(), view.visualRect(found[0]).center())
        buttons = dialog.findChild(QDialogButtonBox)
        roles = {buttons.buttonRole(each): each for each in buttons.buttons()}
        click(roles[QDialogButtonBox.ButtonRole.AcceptRole])

    QTimer.singleShot(50, answer)
