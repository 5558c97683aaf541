"""The algorithms' own dialogs, filled in."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication


def make_dialog(name: str, parameters: dict[str, Any], parent: Any) -> Any:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"warpkrige:{name}")
    dialog = algorithm.createCustomParametersWidget(parent)
    dialog.setParameters(
        {key: value for key, value in parameters.items() if algorithm.parameterDefinition(key)}
    )
    return dialog
