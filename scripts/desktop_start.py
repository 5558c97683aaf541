"""QGIS's --code: install the zip as "Install from ZIP" does, run the script, and quit QGIS."""

from __future__ import annotations

import faulthandler
import os
import runpy
import signal
import sys
import traceback
from pathlib import Path

from driving import wait_until
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QLabel
from qgis.utils import iface


def fail(*details: object) -> None:
    """End QGIS at once, because it would show the exception in a dialog and wait there."""
    traceback.print_exception(*(details or sys.exc_info()), file=sys.__stdout__)
    print(file=sys.__stdout__, flush=True)
    signal.raise_signal(signal.SIGKILL)


def refuse_questions() -> None:
    """A modal dialog that the script has not answered within a second is a failure, not a wait."""
    dialog = QApplication.activeModalWidget()
    # QGIS 3.22 runs a model behind a modal progress bar, which asks nothing.
    if dialog is None or dialog.inherits("QgsProcessingAlgorithmProgressDialog"):
        return
    if dialog.property("seen"):
        texts = [label.text()[:200] for label in dialog.findChildren(QLabel)]
        raise RuntimeError(f"QGIS asks: {dialog.windowTitle()} {texts}")
    dialog.setProperty("seen", True)


def quit_qgis() -> None:
    """Choose Exit QGIS, as a user does who wants to keep nothing."""
    for layer in QgsProject.instance().mapLayers().values():
        if isinstance(layer, QgsVectorLayer):
            layer.rollBack()
    iface.newProject(False)
    QgsApplication.taskManager().cancelAll()
    wait_until(lambda: not QgsApplication.taskManager().count())
    QgsProject.instance().setDirty(False)
    QTimer.singleShot(0, iface.actionExit().trigger)


def begin() -> None:
    faulthandler.enable(sys.__stderr__)
    sys.excepthook = fail
    watch = QTimer(iface.mainWindow())
    watch.timeout.connect(refuse_questions)
    watch.start(1000)
    try:
        import pyplugin_installer

        pyplugin_installer.instance().installFromZipFile(os.environ["DESKTOP_ZIP"])
        runpy.run_path(os.environ["DESKTOP_SCRIPT"])["main"](
            iface, Path(os.environ["DESKTOP_OUTPUT"])
        )
        print("DESKTOP DONE", flush=True)
        quit_qgis()
    except BaseException:
        fail()


QTimer.singleShot(500, begin)
