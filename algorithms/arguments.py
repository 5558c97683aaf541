"""Typed access to the values that an algorithm was called with."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)

from ..core.errors import InputError
from ..core.text import tr
from .compat import is_null

Choice = TypeVar("Choice")
_SUBDATASET = re.compile(r'(?:NETCDF|HDF5):"?(.+?)"?:[^:]+', re.IGNORECASE)


class Arguments:
    """A parameter that the algorithm does not have reads as not given."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context

    def raw(self, name: str) -> Any:
        """The value without Processing's wrappers, or None if there is none."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if is_null(value) or (isinstance(value, (str, list)) and not value):
            value = definition.defaultValue()
        return None if is_null(value) or (isinstance(value, str) and not value) else value

    def given(self, name: str) -> bool:
        return self.raw(name) is not None

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def get(self, kind: str, name: str, *more: Any) -> Any:
        """Processing's own parameterAs<kind>."""
        reader = getattr(self.algorithm, f"parameterAs{kind}")
        return reader(self.parameters, name, self.context, *more)

    def number(self, name: str) -> float | None:
        if not self.given(name):
            return None
        value = self.get("Double", name)
        if not math.isfinite(value):
            raise InputError(
                tr("'{label}' must be a finite number.").format(label=self.label(name))
            )
        return value

    def integer(self, name: str) -> int | None:
        return self.get("Int", name) if self.given(name) else None

    def flag(self, name: str) -> bool:
        return self.given(name) and self.get("Boolean", name)

    def text(self, name: str) -> str:
        return self.get("String", name) if self.given(name) else ""

    def choice(self, name: str, values: Sequence[Choice]) -> Choice:
        return values[self.get("Enum", name) if self.given(name) else 0]

    def fields(self, name: str) -> list[str]:
        kind = "Strings" if hasattr(self.algorithm, "parameterAsStrings") else "Fields"
        return list(filter(None, self.get(kind, name))) if self.given(name) else []

    def source(self, name: str) -> Any:
        source = self.get("Source", name)
        if source is None:
            raise self._unloadable(name)
        return source

    def layer(self, name: str) -> Any:
        """The map layer behind a parameter, or None."""
        value = self.raw(name)
        if isinstance(value, str):
            return QgsProcessingUtils.mapLayerFromString(value, self.context)
        return value if isinstance(value, QgsMapLayer) else None

    def is_restricted(self, name: str) -> bool:
        """Whether a selection, a limit or an expression leaves features of a source out."""
        value = self.parameters.get(name)
        return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
            value.selectedFeaturesOnly
            or value.featureLimit >= 0
            or getattr(value, "filterExpression", "")
        )

    def is_whole(self, name: str) -> bool:
        """Whether a source is just what its layer's provider has stored."""
        layer = self.layer(name)
        return not (layer is None or self.is_restricted(name) or is_altered(layer))

    def layers(self, name: str) -> list[Any]:
        if not self.given(name):
            return []
        layers, asked = self.get("LayerList", name), self.raw(name)
        if not layers or (isinstance(asked, list) and len(layers) < len(asked)):
            raise self._unloadable(name)
        return layers

    def plain_files(self, name: str) -> dict[str, Path]:
        """Each GDAL source and its file, if the value names existing files and nothing else."""
        value = self.raw(name)
        items = value if isinstance(value, list) else [value]
        if not all(isinstance(item, str) for item in items):
            return {}
        files = {
            item: match[1] if (match := _SUBDATASET.fullmatch(item)) else item for item in items
        }
        return (
            {item: Path(file) for item, file in files.items()}
            if all(map(os.path.isfile, files.values()))
            else {}
        )

    def input_files(self) -> list[Path]:
        files: list[Path | None] = []
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind in ("source", "multilayer") and (paths := self.plain_files(name)):
                files += paths.values()
            elif kind == "multilayer":
                files += map(layer_file, self.layers(name))
            elif kind in ("source", "raster", "file") and self.given(name):
                layer = None if kind == "file" else self.layer(name)
                files.append(Path(self.text(name)) if layer is None else layer_file(layer))
        return [file for file in files if file is not None]

    def _unloadable(self, name: str) -> InputError:
        return InputError(
            tr("The layer for '{label}' cannot be loaded. Check its path.").format(
                label=self.label(name)
            )
        )


def layer_file(layer: Any) -> Any:
    """The path of the file behind a layer, or None."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts["path"]) if parts.get("path") else None


def is_altered(layer: Any) -> bool:
    """By a filter, unsaved edits, a join or a virtual field."""
    has_more_fields = layer.fields().count() != layer.dataProvider().fields().count()
    return bool(layer.subsetString() or layer.isModified() or has_more_fields)
