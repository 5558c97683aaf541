"""Typed access to the values that an algorithm was called with."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeVar

import numpy as np
from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..host.compat import is_null

Choice = TypeVar("Choice")


class Arguments:
    """A parameter that the algorithm does not have reads as not given."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
        self.algorithm, self.context = algorithm, context
        self.parameters = {name: self._settled(name, value) for name, value in parameters.items()}
        if self.flag("AUTOMATIC"):
            for each in algorithm.parameterDefinitions():
                shown = None if each.isDestination() else each.guiDefaultValueOverride()
                if not (is_null(shown) or self.is_stated(each.name())):
                    self.parameters[each.name()] = shown

    def release_context(self) -> None:
        """Let go of the context, which must not be left to Python's garbage collector.

        That may run on a worker thread, and deleting the context's layers there can end QGIS.
        """
        self.context = None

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

    def items(self, name: str) -> list[Any]:
        """The entries of a parameter that takes one or several."""
        value = self.raw(name)
        return value if isinstance(value, list) else [value]

    def is_stated(self, name: str) -> bool:
        """Whether the call has a value for it, and does not leave it to its default."""
        return not is_null(self.parameters.get(name))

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

    def _settled(self, name: str, value: Any) -> Any:
        """An expression is evaluated at once, since it may read the project's layers."""
        definition = self.algorithm.parameterDefinition(name)
        if isinstance(value, QgsProperty) and definition and not definition.isDestination():
            return value.value(self.context.expressionContext())[0]
        return _native(value)


def _native(value: Any) -> Any:
    """QGIS reads an object that Qt does not know, such as a NumPy scalar, as 0 or as nothing."""
    if isinstance(value, (np.generic, np.ndarray)):
        value = value.astype(str).tolist() if value.dtype.kind == "M" else value.tolist()
    if isinstance(value, (list, tuple)):
        return list(map(_native, value))
    if isinstance(value, (Decimal, Fraction)):
        return float(value)
    return os.fspath(value) if isinstance(value, os.PathLike) else value
