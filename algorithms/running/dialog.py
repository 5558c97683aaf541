"""Processing's own dialog, with fields preselected, topics, and idle parameters disabled."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Q_ARG, QMetaObject, QObject
from qgis.PyQt.QtWidgets import QLabel
from qgis.utils import iface

from ..host.compat import ADVANCED, HIDDEN, OPTIONAL, POINT_GEOMETRY
from ..host.lifetime import keep_alive
from ..host.ornaments import algorithm_dialog_class, ornament, parameter_wrappers
from ..reading.guessing import guess_fields
from .arguments import Arguments
from .relevance import idle_parameters, is_changed
from .topics import by_topic


def tuned_dialog(algorithm: Any, parent: Any) -> Any:
    """Returns None if any of this fails, and Processing then builds its plain dialog."""
    dialog = None
    with ornament():
        # A dialog owns its algorithm, and the plain one would still need the original.
        own = algorithm.create()
        dialog = algorithm_dialog_class()(own, parent=parent)
        wrappers, followers = parameter_wrappers(dialog, own), []
        if "INPUT" in wrappers:
            followers.append(_Tuner(dialog, own, wrappers))
        if hasattr(own, "define"):
            _group_by_topic(own, wrappers)
            followers.append(_Disabler(dialog, own, wrappers))
        keep_alive(dialog, *followers)
        return dialog
    if dialog is not None:
        with ornament():
            dialog.close()
            dialog.deleteLater()
    return None


def _shown(algorithm: Any) -> list[Any]:
    return [each for each in algorithm.parameterDefinitions() if not each.flags() & HIDDEN]


def _widgets(wrapper: Any) -> list[Any]:
    """Its label, if it has one, and its widget."""
    return [each for each in (wrapper.wrappedLabel(), wrapper.wrappedWidget()) if each is not None]


def _group_by_topic(algorithm: Any, wrappers: dict[str, Any]) -> None:
    topics = by_topic(_shown(algorithm))
    for title, definitions in topics.items() if len(topics) > 1 else ():
        widgets = [
            each for definition in definitions for each in _widgets(wrappers[definition.name()])
        ]
        layout, heading = widgets[0].parentWidget().layout(), QLabel(title)
        heading.setStyleSheet("font-weight: bold; margin-top: 10px; border-bottom: 1px solid gray")
        for widget in [heading] * bool(title) + widgets:
            # A new parent also puts it last in the order of the Tab key.
            widget.setParent(None)
            layout.addWidget(widget)
            # Python would otherwise delete it with the last reference to its parent.
            sip.transferto(widget, None)


class _Disabler(QObject):
    """Greys out what has no effect. What the user has changed stays open, to be cleared."""

    def __init__(self, dialog: Any, algorithm: Any, wrappers: dict[str, Any]) -> None:
        super().__init__(dialog)
        self._algorithm, self._context = algorithm, QgsProcessingContext()
        inputs = (each.name() for each in _shown(algorithm) if not each.isDestination())
        self._wrappers = {name: wrappers[name] for name in inputs}
        for wrapper in self._wrappers.values():
            wrapper.widgetValueHasChanged.connect(self._value_changed)
        self._widgets = {name: _widgets(wrapper) for name, wrapper in self._wrappers.items()}
        self._disable(self._without_effect())

    def _value_changed(self, *_wrapper: Any) -> None:
        # After a failure nothing stays out of the user's reach.
        names: set[str] = set()
        with ornament():
            names = self._without_effect()
        with ornament():
            self._disable(names)

    def _without_effect(self) -> set[str]:
        values = {name: wrapper.parameterValue() for name, wrapper in self._wrappers.items()}
        arguments = Arguments(self._algorithm, values, self._context)
        return {name for name in idle_parameters(arguments) if not is_changed(arguments, name)}

    def _disable(self, names: set[str]) -> None:
        for name, widgets in self._widgets.items():
            for widget in widgets:
                widget.setEnabled(name not in names)


class _Tuner(QObject):
    """Follows the dialog's point layer and output CRS."""

    def __init__(self, dialog: Any, algorithm: Any, wrappers: dict[str, Any]) -> None:
        super().__init__(dialog)
        self._wrappers, self._layer_id = wrappers, ""
        self._wants_classes = getattr(algorithm, "MAPS_CLASSES", False)
        self._opened: dict[str, Any] = {}
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        definitions = {each.name(): each for each in algorithm.parameterDefinitions()}
        #: The fields that must be given, each with its default, and whether a time may be.
        self._required = {
            name: definitions[name].defaultValue()
            for name in ("FIELD", "TIME_FIELD")
            if name in definitions and not definitions[name].flags() & OPTIONAL
        }
        if hasattr(algorithm, "define") and "EXCLUDE" in definitions:
            if "FIELD" in definitions:  # Points that are optional are still the usual case.
                self._required.setdefault("FIELD", None)
            active: Any = iface.activeLayer() if iface else None
            is_points = (
                isinstance(active, QgsVectorLayer) and active.geometryType() == POINT_GEOMETRY
            )
            if is_points and not wrappers["INPUT"].parameterValue():
                wrappers["INPUT"].setParameterValue(active.id(), self._context)
        self._offers_time = "FIELD" in self._required and "TIME_FIELD" in definitions
        top = definitions.get("TOP_FIELD")
        self._offers_depth = top is not None and not top.flags() & ADVANCED
        for name in {"INPUT", "TARGET_CRS"}.intersection(wrappers):
            wrappers[name].widgetValueHasChanged.connect(self._value_changed)
        self._follow()

    def _value_changed(self, *_wrapper: Any) -> None:
        with ornament():
            self._follow()

    def _follow(self) -> None:
        layer = self._layer()
        if layer is not None and layer.id() != self._layer_id and self._required:
            self._layer_id = layer.id()
            self._preselect(layer)
        if {"CELL_SIZE", "TARGET_CRS"} <= set(self._wrappers):
            self._show_cell_unit(layer)

    def _layer(self) -> Any:
        value = self._wrappers["INPUT"].parameterValue()
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        if not isinstance(value, QgsMapLayer):
            value = self._find_or_open(str(value or ""))
        return value if isinstance(value, QgsVectorLayer) else None

    def _find_or_open(self, source: str) -> Any:
        """A file's layer ends with the dialog. The context might be collected on another thread."""
        if source in self._opened:
            return self._opened[source]
        layer = QgsProcessingUtils.mapLayerFromString(source, self._context)
        if layer is not None and self._context.temporaryLayerStore().mapLayer(layer.id()):
            self._opened[source] = self._context.temporaryLayerStore().takeMapLayer(layer)
            layer.setParent(self)
        return layer

    def _preselect(self, layer: Any) -> None:
        guess = guess_fields(layer)
        names = {"FIELD": guess.classes if self._wants_classes else guess.value}
        if self._offers_time:
            names["TIME_FIELD"] = (
                guess.time if "TIME_FIELD" in self._required or guess.places_repeat else ""
            )
        if self._offers_depth:
            # Where depth is optional, it is offered only for boreholes that are no series.
            is_wanted = not self._offers_time or (guess.has_profiles and not names["TIME_FIELD"])
            names.update(TOP_FIELD=guess.top * is_wanted, BOTTOM_FIELD=guess.bottom * is_wanted)
        for parameter, name in names.items():
            default = self._required.get(parameter)
            chosen = default if default in layer.fields().names() else name
            self._wrappers[parameter].setParameterValue(chosen or None, self._context)

    def _show_cell_unit(self, layer: Any) -> None:
        """A distance can follow only one parameter, and its widget has no Python interface."""
        crs = self._wrappers["TARGET_CRS"].parameterValue()
        if hasattr(crs, "isValid") and not crs.isValid():
            crs = None
        if crs := crs or (layer.crs() if layer is not None else None):
            QMetaObject.invokeMethod(
                self._wrappers["CELL_SIZE"], "setUnitParameterValue", Q_ARG("QVariant", crs)
            )
