"""Name and style an output when it loads, and save the style beside it for reopening."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.log import FeedbackLog, cosmetic
from ..host.main_thread import MAIN_THREAD
from ..reading.layers import is_temporary_layer
from .keeping import copied_look, is_restyled, keep_among_styles, note_look
from .layer_tree import TITLE_PROPERTY, arrange, caption_legend, covers_map, put_batches_away
from .reloading import layers_on, reload_layers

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
#: It marks features that the toolbar shows one band at a time.
BY_BAND_PROPERTY = "warpkrige/by_band"
#: The `Recipe` of a result's run, and the id of that run's mask.
RECIPE_PROPERTY, MASK_PROPERTY = "warpkrige/recipe", "warpkrige/mask"
#: What a page says below the map, such as the areas above and below a limit. With a slash and a
#: number it is of that band. And the run that made this map among others.
VERDICT_PROPERTY, BATCH_PROPERTY = "warpkrige/verdict", "warpkrige/batch"
#: The labels of the classes that a style was made for.
CLASSES_PROPERTY = "warpkrige/classes"


@dataclass(frozen=True)
class Presentation:
    """`style(layer)` may run on any thread. `after_load(layer, project)` runs on the main one.

    `classes` are the labels that the style depends on. `users_look` is applied after the style.
    """

    name: str
    style: Callable[[Any], None] | None = None
    after_load: Callable[[Any, Any], None] | None = None
    properties: dict[str, str] = field(default_factory=dict)
    is_shown: bool = True
    classes: Sequence[str] = ()
    users_look: Callable[[Any], None] | None = None

    def apply(self, layer: Any) -> None:
        own = {RESULT_PROPERTY: "yes", CLASSES_PROPERTY: "; ".join(self.classes)}
        for key, value in {**own, **self.properties}.items():
            layer.setCustomProperty(key, value)
        if self.style:
            self.style(layer)
            note_look(layer)
        if self.users_look:
            self.users_look(layer)

    def has_classes_of(self, layer: Any) -> bool:
        return classes_of(layer) == "; ".join(self.classes)

    def keeping(self, earlier: Any, progress: Progress) -> Presentation:
        """Return it with the look of an earlier result's layer, if the user has changed that."""
        if not is_restyled(earlier):
            return self
        if self.has_classes_of(earlier):
            text = tr(
                "'{layer}' keeps the style that you gave it. Check that it suits the new values."
            )
            progress.info(text.format(layer=earlier.name()))
            return replace(self, users_look=copied_look(earlier))
        name = keep_among_styles(earlier)
        text = tr(
            "'{layer}' now has other classes, so your style no longer fits it. That is kept among "
            "the layer's styles as '{name}'. To keep the classes, give the contour levels."
        )
        progress.warn(text.format(layer=earlier.name(), name=name))
        return self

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

    def refresh(self, project: Any, progress: Progress) -> None:
        """Make the layers that are already on this file show what it now holds."""
        with cosmetic(progress):
            for layer in layers_on(project, self._destination):
                if self._will_load or not self._presentation.has_classes_of(layer):
                    self._presentation = self._presentation.keeping(layer, progress)
            for layer, had_steps in reload_layers(project, self._destination):
                # A name that we gave follows the run, which may be of another field by now.
                is_ours = layer.name() == layer.customProperty(TITLE_PROPERTY)
                title = self._presentation.properties[TITLE_PROPERTY]
                self._earlier[layer.id()] = title if is_ours else layer.name()
                if not self._will_load:
                    self._bring_up_to_date(layer, project, had_steps)

    def _bring_up_to_date(self, layer: Any, project: Any, had_steps: bool) -> None:
        """A layer that is not opened anew keeps its style, unless that would miss its classes."""
        shown = self._presentation
        (replace(shown, style=None) if shown.has_classes_of(layer) else shown).apply(layer)
        if had_steps and shown.after_load:
            shown.after_load(layer, project)
        MAIN_THREAD.result_loaded.emit()

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._layer_id, progress = layer.id(), Progress(FeedbackLog(feedback))
        with cosmetic(progress):
            self._dress(layer, project := context.project())
            if project:
                _arrange_all(project, context)
                MAIN_THREAD.result_loaded.emit()
            if is_temporary_layer(layer):
                text = tr("'{layer}' is temporary, and is lost when QGIS closes.")
                progress.info(text.format(layer=layer.name()))

    def load_into(self, group: Callable[[], Any] | None, project: Any, progress: Progress) -> None:
        """Show a file that is no output of Processing's. A new layer goes last in any `group`."""
        self._will_load, title = True, self._presentation.properties[TITLE_PROPERTY]
        self.refresh(project, progress)
        layers = layers_on(project, self._destination)
        if group and not layers:
            layers = [project.addMapLayer(opened(self._destination, title), False)]
            group().addLayer(layers[0]).setExpanded(False)
        with cosmetic(progress):
            for layer in layers:
                self._dress(layer, project)

    def _dress(self, layer: Any, project: Any) -> None:
        layer.setName(self._earlier.get(layer.id(), layer.name()))
        self._presentation.apply(layer)
        if project and self._presentation.after_load:
            self._presentation.after_load(layer, project)
        if project and (node := project.layerTreeRoot().findLayer(layer.id())):
            caption_legend(node)
            if not (self._presentation.is_shown or self._earlier):
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)
        layer.triggerRepaint()


def classes_of(layer: Any) -> str:
    """Return the labels that a result's style was made for. A file gives NULL for an empty text."""
    return layer.customProperty(CLASSES_PROPERTY) or ""


def opened(path: str | Path, name: str, is_raster: bool | None = None) -> Any:
    """Open a result without its saved style, and without asking for a CRS that it lacks."""
    is_raster = Path(path).suffix == ".tif" if is_raster is None else is_raster
    kind = QgsRasterLayer if is_raster else QgsVectorLayer
    options = kind.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    return kind(str(path), name, "gdal" if is_raster else "ogr", options)


def load_results(context: Any, feedback: Any = None) -> dict[str, Any]:
    """Add the layers of a run without a dialog to the project. Returns them by destination."""
    layers = {}
    for destination, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(destination, context)
        if layer is None:
            continue
        if context.project().mapLayer(layer.id()) is None:
            details.setOutputLayerName(layer)
            context.temporaryLayerStore().takeMapLayer(layer)
            context.project().addMapLayer(layer, False)
            context.project().layerTreeRoot().insertLayer(0, layer)
        layers[destination] = layer
        if delivery := _registered.get(destination):
            delivery.postProcessLayer(layer, context, feedback or QgsProcessingFeedback())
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
    root = project.layerTreeRoot()
    if any(covers_map(e) and e not in kept and root.findLayer(e.id()) for e in layers):
        put_batches_away(root)
    arrange(project, layers, kept, ours[0]._points)


#: The latest delivery to each destination, in the order of writing: the main output comes first.
_registered: dict[str, Delivery] = {}
# QGIS holds only the C++ half of a post-processor; without this the Python half is collected.
_alive: list[Delivery] = []
