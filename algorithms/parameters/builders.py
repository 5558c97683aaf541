"""Short constructors for parameter definitions. Each takes a name, a label and a help text."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from ...core.runtime.text import tr
from ..host.compat import ADVANCED, DOUBLE, FILE_SOURCE, FOLDER, INTEGER, RASTER_SOURCE, is_null

_LATER = "EFFECTS", "DATED_COVARIATES"


def advanced(*definitions: Any) -> list[Any]:
    for definition in definitions:
        definition.setFlags(definition.flags() | ADVANCED)
    return list(definitions)


def helped(definition: Any, text: str) -> Any:
    definition.setHelp(text)
    return definition


def in_dialogs(definition: Any, default: Any) -> Any:
    """A better default for dialogs. A script that omits the parameter keeps the stated one."""
    definition.setGuiDefaultValueOverride(default)
    return definition


def with_dialog_defaults(definitions: list[Any], has_later: bool = False) -> list[Any]:
    """Give scripts the dialog's defaults, in an algorithm that was released with those.

    If it `has_later` parameters than its release, those keep the default that its scripts expect.
    """
    for each in definitions:
        is_input = hasattr(each, "isDestination") and not (has_later and each.name() in _LATER)
        if is_input and not is_null(each.guiDefaultValueOverride()):
            each.setDefaultValue(each.guiDefaultValueOverride())
    return definitions


def source(name: str, label: str, text: str, kind: Any, optional: bool = False) -> Any:
    return helped(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), text)


def field(
    name: str,
    label: str,
    text: str,
    parent: str = "INPUT",
    optional: bool = False,
    many: bool = False,
) -> Any:
    """Any type of field: numbers and dates often come as text."""
    definition = QgsProcessingParameterField(
        name, label, parentLayerParameterName=parent, allowMultiple=many, optional=optional
    )
    return helped(definition, text)


def rasters(name: str, label: str, text: str) -> Any:
    return helped(
        QgsProcessingParameterMultipleLayers(name, label, RASTER_SOURCE, optional=True), text
    )


def files(name: str, label: str, text: str) -> Any:
    return helped(
        QgsProcessingParameterMultipleLayers(name, label, FILE_SOURCE, optional=True), text
    )


def folder(name: str, label: str, text: str) -> Any:
    return helped(QgsProcessingParameterFile(name, label, FOLDER, optional=True), text)


def number(
    name: str, label: str, text: str, default: float | None = None, limits: Sequence[float] = ()
) -> Any:
    """Optional unless it has a default. `limits` is the minimum, and then the maximum."""
    return helped(
        QgsProcessingParameterNumber(name, label, DOUBLE, default, default is None, *limits), text
    )


def integer(
    name: str, label: str, text: str, default: int | None = None, limits: Sequence[int] = (0,)
) -> Any:
    definition = QgsProcessingParameterNumber(
        name, label, INTEGER, default, default is None, *limits
    )
    return helped(definition, text)


def seed() -> Any:
    return integer("SEED", tr("Random seed"), tr("The same seed gives the same result."), 0)


def distance(name: str, label: str, text: str, parent: str = "INPUT") -> Any:
    return helped(QgsProcessingParameterDistance(name, label, None, parent, True, 0), text)


def choice(
    name: str,
    label: str,
    text: str,
    options: Sequence[str],
    default: int = 0,
    optional: bool = False,
) -> Any:
    """Saved models hold the option's position, so a list only ever grows at its end."""
    return helped(
        QgsProcessingParameterEnum(
            name, label, list(options), defaultValue=default, optional=optional
        ),
        text,
    )


def flag(name: str, label: str, text: str, default: bool = False, optional: bool = False) -> Any:
    return helped(QgsProcessingParameterBoolean(name, label, default, optional), text)


def string(name: str, label: str, text: str) -> Any:
    return helped(QgsProcessingParameterString(name, label, optional=True), text)


def model_file(name: str, label: str, text: str, optional: bool = True) -> Any:
    definition = QgsProcessingParameterFile(
        name, label, fileFilter=_model_filter(), optional=optional
    )
    return helped(definition, text)


def raster_output(name: str, label: str, text: str, by_default: bool = False) -> Any:
    return helped(
        QgsProcessingParameterRasterDestination(name, label, None, True, by_default), text
    )


def features_output(name: str, label: str, text: str, kind: Any, by_default: bool = False) -> Any:
    return helped(
        QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), text
    )


def model_output(label: str, text: str, by_default: bool = True) -> Any:
    return _file_output("OUTPUT_MODEL", label, text, _model_filter(), by_default)


def report_output(text: str) -> Any:
    return _file_output("OUTPUT_REPORT", tr("Report"), text, tr("HTML files") + " (*.html)", True)


def number_output(name: str, label: str) -> Any:
    return QgsProcessingOutputNumber(name, label)


def _file_output(name: str, label: str, text: str, file_filter: str, by_default: bool) -> Any:
    definition = QgsProcessingParameterFileDestination(
        name, label, file_filter, None, True, by_default
    )
    return helped(definition, text)


def _model_filter() -> str:
    return tr("WarpKrige models") + " (*.json)"
