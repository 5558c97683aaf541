"""Name and style an output when it loads, and save the style beside it for reopening."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingLayerPostProcessorInterface

from ...core.progress import Progress
from ..log import FeedbackLog, cosmetic

#: The layer property that holds a deformation, so that the Inspect tool needs no other file.
MODEL_PROPERTY = "warpkrige/model"
#: The layer property that names the snapshot of a layer with no file of its own.
SNAPSHOT_PROPERTY = "warpkrige/snapshot"


@dataclass(frozen=True)
class Presentation:
    """`style(layer)` may run on any thread. `after_load(layer, project)` runs on the main one."""

    name: str
    style: Callable[[Any], None] | None = None
    after_load: Callable[[Any, Any], None] | None = None
    properties: dict[str, str] = field(default_factory=dict)

    def apply(self, layer: Any) -> None:
        for key, value in self.properties.items():
            layer.setCustomProperty(key, value)
        if self.style:
            self.style(layer)

    def save_sidecar(self, layer: Any, path: str | Path) -> None:
        if self.style:
            self.apply(layer)
            layer.saveNamedStyle(str(Path(path).with_suffix(".qml")))


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    """Processing's loader ignores sidecar styles."""

    def __init__(self, presentation: Presentation) -> None:
        super().__init__()
        self._presentation = presentation

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        with cosmetic(Progress(FeedbackLog(feedback))):
            self._presentation.apply(layer)
            if self._presentation.after_load and context.project():
                self._presentation.after_load(layer, context.project())
            layer.triggerRepaint()


# QGIS holds only the C++ half of a post-processor; without this the Python half is collected.
_alive: dict[str, _PostProcessor] = {}


def present_on_load(
    context: Any, destination: str, presentation: Presentation, height: int
) -> None:
    """From QGIS 3.32, a layer with a greater `height` loads above one with a lesser."""
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        details.name, details.forceName = presentation.name, True
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = height
        processor = _PostProcessor(presentation)
        _alive[f"{id(context)} {destination}"] = processor
        details.setPostProcessor(processor)
