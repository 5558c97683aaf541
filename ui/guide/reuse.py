"""A run as a script, or as a Processing model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProject,
)
from qgis.PyQt.QtCore import QPointF

from ...algorithms.host.compat import ADVANCED, OPTIONAL
from ...algorithms.workflows.batch import PRODUCTS
from ...core.runtime.text import tr
from .background import algorithm_named, as_in_dialog, project_context
from .many_maps import BATCH

_INPUTS = (
    "INPUT",
    "FIELD",
    "FIELDS",
    "SUBSTANCE_FIELD",
    "GROUP_FIELD",
    "LIMITS",
    "THRESHOLD",
    "TIME_FIELD",
    "TOP_FIELD",
    "BOTTOM_FIELD",
    "EXCLUDE",
    "MASK",
    "COVARIATES",
)
#: The numbers of the products that the guide writes beside an estimate, alone or in a batch.
GUIDE_PRODUCTS = [
    n
    for n, (_, output, _) in enumerate(PRODUCTS)
    if output not in ("OUTPUT_PROBABILITY", "OUTPUT_MEDIAN")
]
#: The outputs of a map, and what their files' names end in.
_ENDINGS = {
    "OUTPUT": "-estimate.tif",
    **{output: ending for _, output, ending in (PRODUCTS[n] for n in GUIDE_PRODUCTS)},
    "OUTPUT_REPORT": "-report.html",
}
# No map's name has a hyphen, so these clash with none.
_OF_BATCH = {"OUTPUT_FOLDER": "", "OUTPUT": "all-maps.csv", "OUTPUT_REPORT": "all-maps.html"}
#: The script's variable for each vector layer.
_VARIABLES = {"INPUT": "points", "MASK": "boundary"}


def files_of(name: str, parameters: dict[str, Any], stem: str = "") -> dict[str, str]:
    """Return the outputs that the guide asks for, each with its file's name."""
    if name == BATCH:
        return _OF_BATCH
    wanted = [key for key in _ENDINGS if key != "OUTPUT_EXCEEDANCE" or "THRESHOLD" in parameters]
    return {
        key: stem + _ENDINGS[key]
        for key in filter(algorithm_named(name).parameterDefinition, wanted)
    }


def as_script(name: str, parameters: dict[str, Any]) -> str:
    """The run for QGIS's Python console, with the filters that its layers have now."""
    algorithm, context = algorithm_named(name), project_context()
    preparation, entries = [], []
    outputs = dict.fromkeys(files_of(name, parameters), "TEMPORARY_OUTPUT")
    for key, value in {**as_in_dialog(name, parameters), **outputs}.items():
        code = algorithm.parameterDefinition(key).valueAsPythonString(value, context)
        layer = QgsProject.instance().mapLayer(value) if key in _VARIABLES else None
        if layer is not None and not _is_told_by_source(layer):
            code = _VARIABLES[key]
            preparation += [
                f"{code} = QgsProject.instance().mapLayer({layer.id()!r}).clone()",
                f"{code}.setSubsetString({layer.subsetString()!r})",
            ]
        if layer is not None and layer.isModified():
            preparation.insert(0, "# " + tr("The run used unsaved edits. Save them first."))
        if key == "MODEL":
            # The editor's file is temporary, and the script must outlast it.
            code = "variogram"
            preparation += [
                f"{code} = QgsProcessingUtils.generateTempFilename('variogram.json')",
                f"Path({code}).write_text({Path(value).read_text('utf-8')!r}, 'utf-8')",
            ]
        entries.append(f"{key!r}: {code}")
    imports = ["import processing"]
    if preparation:
        imports += [
            "from pathlib import Path",
            "from qgis.core import QgsProcessingUtils, QgsProject",
        ]
    # The console runs a pasted script line by line.
    call = f"processing.runAndLoadResults({algorithm.id()!r}, {{{', '.join(entries)}}})"
    return "\n".join([*imports, *preparation, call, ""])


def _is_told_by_source(layer: Any) -> bool:
    """Whether opening the layer's source, which includes its filter, gives the same layer."""
    provider = layer.dataProvider()
    return (
        layer.providerType() != "memory"
        and layer.fields().names() == provider.fields().names()
        and layer.crs() == provider.crs()
    )


def as_model(name: str, parameters: dict[str, Any], title: str) -> Any:
    """The layers, the fields and the points to leave out become its inputs."""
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
            own.setFlags(own.flags() & ~ADVANCED)
            component.setPosition(QPointF(130 + 230 * len(model.parameterComponents()), 60))
            model.addModelParameter(own, component)
            child.addParameterSources(key, [source.fromModelParameter(key)])
        elif key in given or not (definition.isDestination() or definition.flags() & OPTIONAL):
            child.addParameterSources(
                key, [source.fromStaticValue(given.get(key, definition.defaultValue()))]
            )
    outputs = {}
    for index, key in enumerate(files_of(name, parameters)):
        label = algorithm.parameterDefinition(key).description()
        outputs[label] = QgsProcessingModelOutput(label, label)
        outputs[label].setChildId(name)
        outputs[label].setChildOutputName(key)
        outputs[label].setDefaultValue("TEMPORARY_OUTPUT")
        outputs[label].setPosition(QPointF(560, 310 + 55 * index))
    child.setModelOutputs(outputs)
    model.addChildAlgorithm(child)
    model.setParameterOrder([key for key in _INPUTS if key in given])
    model.updateDestinationParameters()
    return model
