"""Everything that leans on Processing's private classes, which change between QGIS versions.

Each is an ornament: if it fails, the failure is logged and the plain thing still works.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from qgis.core import Qgis, QgsMessageLog

from ...core.runtime.text import tr


@contextmanager
def ornament() -> Iterator[None]:
    """Log any failure in the block without disturbing the user, and go on after the block."""
    try:
        yield
    except Exception as error:
        text = tr("A convenience does not work in this QGIS ({reason}). Results are not affected.")
        QgsMessageLog.logMessage(
            text.format(reason=repr(error)), "WarpKrige", Qgis.MessageLevel.Warning, False
        )


def algorithm_dialog_class() -> Any:
    """Processing's own form for an algorithm, which from QGIS 4.2 is a widget."""
    try:
        return import_module("processing.gui.algorithm_widget").AlgorithmWidget
    except ImportError:
        return import_module("processing.gui.AlgorithmDialog").AlgorithmDialog


def parameter_wrappers(dialog: Any, algorithm: Any) -> dict[str, Any]:
    """The wrapper of each parameter's widget, by the parameter's name.

    The parameters panel has a dictionary of them until QGIS 4.2, and methods from 4.4.
    """
    panel = dialog.mainWidget()
    find = panel.wrapper if callable(panel.wrappers) else panel.wrappers.get
    found = {each.name(): find(each.name()) for each in algorithm.parameterDefinitions()}
    return {name: wrapper for name, wrapper in found.items() if wrapper is not None}


def results_viewer() -> Any:
    """The list behind Processing's Results Viewer."""
    return import_module("processing.core.ProcessingResults").resultsList


def list_report(algorithm: Any, path: str) -> None:
    """Add a report to the Results Viewer, as a run from a dialog does."""
    with ornament():
        results_viewer().addResult(
            icon=algorithm.icon(), name=tr("Report"), timestamp=time.localtime(), result=path
        )


def add_to_history(algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
    """Enter a run in Processing's history, which is a text file until QGIS 3.22."""
    with ornament():
        command, gui = algorithm.asPythonCommand(parameters, context), import_module("qgis.gui")
        if not hasattr(gui.QgsGui, "historyProviderRegistry"):
            import_module("processing.core.ProcessingLog").ProcessingLog.addToLog(command)
            return
        entry = {
            "python_command": command,
            "algorithm_id": algorithm.id(),
            "parameters": algorithm.asMap(parameters, context),
        }
        gui.QgsGui.historyProviderRegistry().addEntry("processing", entry)
