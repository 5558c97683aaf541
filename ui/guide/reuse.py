"""A run as a script, or as a Processing model."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProject,
)
from qgis.PyQt.QtCore import QPointF

from ...algorithms.host.compat import OPTIONAL
from .background import algorithm_named, as_in_dialog

_INPUTS = ("INPUT", "FIELD", "TIME_FIELD", "MASK", "COVARIATES")
_OUTPUTS = ("OUTPUT", "OUTPUT_STDERR", "OUTPUT_REPORT")


def as_script(name: str, parameters: dict[str, Any]) -> str:
    """For QGIS's Python console."""
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    given = {**as_in_dialog(name, parameters), **dict.fromkeys(_OUTPUTS, "TEMPORARY_OUTPUT")}
    command = algorithm_named(name).asPythonCommand(given, context)
    loading = command.replace("processing.run(", "processing.runAndLoadResults(", 1)
    return f"import processing\n{loading}\n"


def as_model(name: str, parameters: dict[str, Any], title: str) -> Any:
    """The layers and fields become its inputs."""
    algorithm, source = algorithm_named(name), QgsProcessingModelChildParameterSource
    model, child = (
        QgsProcessingModelAlgorithm(title, "WarpKrige"),
        QgsProcessingModelChildAlgorithm(algorithm.id()),
    )
    child.setChildId(name)
    child.setDescription(algorithm.displayName())
    child.setPosition(QPointF(360, 200))
    given = as_in_dialog(name, parameters)
    for definition in algorithm.parameterDefinitions():
        key = definition.name()
        if key in _INPUTS and key in given:
            own, component = definition.clone(), QgsProcessingModelParameter(key)
            own.setDefaultValue(given[key])
            component.setPosition(QPointF(130 + 230 * len(model.parameterComponents()), 60))
            model.addModelParameter(own, component)
            child.addParameterSources(key, [source.fromModelParameter(key)])
        elif key in given or not (definition.isDestination() or definition.flags() & OPTIONAL):
            child.addParameterSources(
                key, [source.fromStaticValue(given.get(key, definition.defaultValue()))]
            )
    outputs = {}
    for index, key in enumerate(_OUTPUTS):
        label = algorithm.parameterDefinition(key).description()
        outputs[label] = QgsProcessingModelOutput(label, label)
        outputs[label].setChildId(name)
        outputs[label].setChildOutputName(key)
        outputs[label].setPosition(QPointF(560, 310 + 55 * index))
    child.setModelOutputs(outputs)
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model
