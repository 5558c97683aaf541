"""Name and style an output when it loads, and save the style beside it for reopening."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)

from ...core.runtime.progress import Progress
from ..host.log import FeedbackLog, cosmetic
from ..host.main_thread import MAIN_THREAD
from .layer_tree import arrange
from .reloading import reload_layers

#: The layer property that holds a deformation, so that the Inspect tool needs no other file.
MODEL_PROPERTY = "warpkrige/model"
#: The layer property that names the snapshot of a layer with no file of its own.
SNAPSHOT_PROPERTY = "warpkrige/snapshot"
#: The layer property that marks every result.
RESULT_PROPERTY = "warpkrige/result"
#: Layer properties: which run made it, as which output, and that run's validation in words.
RUN_PROPERTY, OUTPUT_PROPERTY, SCORES_PROPERTY = (
    "warpkrige/run",
    "warpkrige/output",
    "warpkrige/scores",
)
#: The layer property that holds the id of the run's points.
POINTS_PROPERTY = "warpkrige/points"
#: On a raster with depth: the names of its slices, as JSON.
SLICES_PROPERTY = "warpkrige/slices"


@dataclass(frozen=True)
class Presentation:
    """`style(layer)` may run on any thread. `after_load(layer, project)` runs on the main one."""

    name: str
    style: Callable[[Any], None] | None = None
    after_load: Callable[[Any, Any], None] | None = None
    properties: dict[str, str] = field(default_factory=dict)
    is_shown: bool = True

    def apply(self, layer: Any) -> None:
        for key, value in {RESULT_PROPERTY: "yes", **self.properties}.items():
            layer.setCustomProperty(key, value)
        if self.style:
            self.style(layer)

    def save_sidecar(self, layer: Any, path: str | Path) -> None:
        if self.style:
            try:
                self.apply(layer)
            except RuntimeError:
                # PyQt hears late of objects deleted on a task's thread, and then takes a new one
                # at the same address for deleted. Asking again gives a sound wrapper.
                self.apply(layer)
            layer.saveNamedStyle(str(Path(path).with_suffix(".qml")))


class Delivery(QgsProcessingLayerPostProcessorInterface):
    """One output on its way into the project. Processing's loader ignores sidecar styles.

    `label` is the output's in the dialog, and `points` the id of the run's input layer.
    """

    def __init__(
        self,
        destination: str,
        presentation: Presentation,
        label: str,
        points: str,
    ) -> None:
        super().__init__()
        self._destination, self._presentation = destination, presentation
        self._label, self._points = label, points
        self._will_load, self._layer_id = False, ""
        #: The name of each layer that showed this file before the run, by id.
        self._earlier: dict[str, str] = {}

    def register(self, context: Any) -> None:
        """Have Processing hand the layer over once loaded. A name that the user gave stays."""
        self._will_load = context.willLoadLayerOnCompletion(self._destination)
        if not self._will_load:
            return
        details = context.layerToLoadOnCompletionDetails(self._destination)
        if details.name in ("", self._label):
            details.name = self._presentation.name
        details.forceName = True
        _registered.pop(self._destination, None)
        _registered[self._destination] = self
        _alive.append(self)
        details.setPostProcessor(self)

    def refresh(self, project: Any) -> None:
        """Make the layers that are already on this file show what it now holds."""
        with cosmetic(Progress()):
            for layer, had_steps in reload_layers(project, self._destination):
                self._earlier[layer.id()] = layer.name()
                if had_steps and not self._will_load and self._presentation.after_load:
                    self._presentation.after_load(layer, project)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._layer_id = layer.id()
        with cosmetic(Progress(FeedbackLog(feedback))):
            layer.setName(self._earlier.get(layer.id(), layer.name()))
            self._presentation.apply(layer)
            if project := context.project():
                if self._presentation.after_load:
                    self._presentation.after_load(layer, project)
                node = project.layerTreeRoot().findLayer(layer.id())
                if node and not (self._presentation.is_shown or self._earlier):
                    node.setItemVisibilityChecked(False)
                    node.setExpanded(False)
                _arrange_all(project, context)
                MAIN_THREAD.result_loaded.emit()
            layer.triggerRepaint()


def load_results(context: Any) -> dict[str, Any]:
    """Add the layers of a run without a dialog to the project. Returns them by destination."""
    layers = {}
    for destination, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(destination, context)
        if layer is None:
            continue
        details.setOutputLayerName(layer)
        context.temporaryLayerStore().takeMapLayer(layer)
        layers[destination] = context.project().addMapLayer(layer, False)
        context.project().layerTreeRoot().insertLayer(0, layer)
        if delivery := _registered.get(destination):
            delivery.postProcessLayer(layer, context, QgsProcessingFeedback())
    return layers


def _arrange_all(project: Any, context: Any) -> None:
    """A model loads the layers of several runs, and no call is known to be the last."""
    loading = context.layersToLoadOnCompletion()
    ours = [each for key, each in _registered.items() if key in loading]
    found = {
        key: QgsProcessingUtils.mapLayerFromString(key, context, False)
        for key in (*(each._destination for each in ours), *loading)
    }
    found.update({e._destination: project.mapLayer(e._layer_id) for e in ours if e._layer_id})
    layers = [layer for layer in found.values() if layer is not None]
    kept = [layer for layer in layers if any(layer.id() in each._earlier for each in ours)]
    arrange(project, layers, kept, ours[0]._points)


#: The latest delivery to each destination, in the order of writing: the main output comes first.
_registered: dict[str, Delivery] = {}
# QGIS holds only the C++ half of a post-processor; without this the Python half is collected.
_alive: list[Delivery] = []
