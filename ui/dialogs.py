"""The algorithms' own dialogs, filled in."""

from __future__ import annotations

from typing import Any

from qgis import processing
from qgis.core import QgsApplication

from ..algorithms.host.compat import show_dialog
from ..algorithms.host.lifetime import keep_alive
from ..algorithms.host.ornaments import ornament


def open_dialog(name: str, parameters: dict[str, Any]) -> Any:
    """Show the dialog that the toolbox would. Returns None if Processing cannot build one."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"warpkrige:{name}")
    own = {key: value for key, value in parameters.items() if algorithm.parameterDefinition(key)}
    with ornament():
        dialog = processing.createAlgorithmDialog(algorithm.id(), own)
        keep_alive(dialog)
        show_dialog(dialog)
        return dialog
    return None
