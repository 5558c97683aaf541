"""Run a result again from its layer's menu, with the data as they are now."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsMapLayerStyle,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QAction

from ..algorithms.host.compat import RASTER_LAYER, VECTOR_LAYER
from ..algorithms.host.main_thread import MAIN_THREAD
from ..algorithms.reading.layers import layer_file
from ..algorithms.running.recipe import DAMAGE, TEMPORARY, Recipe, sheet_state, with_saved_style
from ..algorithms.styles.keeping import copied_look, is_restyled, keep_among_styles
from ..algorithms.styles.loading import (
    BATCH_PROPERTY,
    RECIPE_PROPERTY,
    RUN_PROPERTY,
    classes_of,
    load_results,
    opened,
)
from ..algorithms.styles.reloading import reopen
from ..core.runtime.errors import InputError
from ..core.runtime.text import tr
from .guide.background import Background, algorithm_named
from .guide.folders import other_project_of
from .notices import Notices
from .pairs import Pair, layers_by_run, whole_of
from .print_layout import refresh_layouts
from .veil import add_veil, veil_node
from .widgets import settling_timer


@dataclass
class Repeat:
    """The call that makes a result again. With `doubts`, the user must look at it first."""

    algorithm: str
    parameters: dict[str, Any]
    doubts: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, layer: Any) -> Repeat:
        recipe, anchor = Recipe.from_json(layer.customProperty(RECIPE_PROPERTY)), layer_file(layer)
        found = cls(recipe.algorithm, dict(recipe.settings))
        definition = algorithm_named(recipe.algorithm).parameterDefinition
        for name, items in recipe.inputs.items():
            values = [found._input(each, recipe, anchor) for each in items]
            is_list = len(values) > 1 or definition(name).type() == "multilayer"
            found.parameters[name] = list(filter(None, values)) if is_list else values[0]
        for name, stored in recipe.outputs.items():
            found.parameters[name] = _destination(stored, recipe, anchor)
        if other := other_project_of(anchor):
            text = tr(
                "Its files belong to the project '{project}', and running would replace them."
            )
            found.doubts.append(text.format(project=other))
        if sheet_state(points := found.points) == "missing":
            text = tr("The sheet behind '{layer}' cannot be found.")
            found.doubts.append(text.format(layer=points.name()))
        return found

    @property
    def points(self) -> Any:
        """The input if it is an imported sheet, whether or not it is in the project. Else None."""
        source = str(self.parameters.get("INPUT"))
        layer = QgsProject.instance().mapLayer(source)
        if layer is None and source.endswith(".gpkg"):
            layer = opened(source, Path(source).stem)
        return None if layer is None else with_saved_style(layer)

    def _input(self, item: dict[str, Any], recipe: Recipe, anchor: Path | None) -> str | None:
        """Return the project's layer, or else the file: where it has moved to, or where it was."""
        name = item["name"]
        if item.get("is_part"):
            text = tr("Only some features of '{layer}' were used, such as a selection.")
            self.doubts.append(text.format(layer=name))
        layer = QgsProject.instance().mapLayer(item.get("id", ""))
        if layer is not None and layer.isValid():
            if isinstance(layer, QgsVectorLayer) and layer.subsetString() != item["filter"]:
                self.doubts.append(tr("'{layer}' now has another filter.").format(layer=name))
            return layer.id()
        if "file" in item and (path := recipe.found(item["file"], anchor)):
            return item["source"].replace(item["file"], path.as_posix(), 1)
        self.doubts.append(tr("'{layer}' cannot be found.").format(layer=name))
        return None


class Reruns:
    """It adds two entries to the menu of every result's layer."""

    def __init__(
        self, iface: Any, notices: Notices, open_dialog: Callable[[str, dict[str, Any]], None]
    ) -> None:
        self._iface, self._notices, self._open_dialog = iface, notices, open_dialog
        self.runs = Background(self._failed)
        self.actions: list[Any] = []
        self._soon = settling_timer(None, self._catch_up, 0)
        entries = (
            (tr("Run again"), self.run),
            (tr("Run again with other data or settings…"), self.edit),
        )
        for kind in (RASTER_LAYER, VECTOR_LAYER):
            for text, act in entries:
                self.actions.append(action := QAction(text, iface.mainWindow()))
                action.triggered.connect(lambda _checked=False, act=act: act(iface.activeLayer()))
                iface.addCustomActionForLayerType(action, "", kind, True)
        iface.currentLayerChanged.connect(self._follow)
        MAIN_THREAD.result_loaded.connect(self._loaded)
        QgsProject.instance().cleared.connect(self.runs.cancel)
        self._follow()

    def shut_down(self) -> None:
        self.runs.cancel()
        self._soon.stop()
        self._iface.currentLayerChanged.disconnect(self._follow)
        MAIN_THREAD.result_loaded.disconnect(self._loaded)
        QgsProject.instance().cleared.disconnect(self.runs.cancel)
        for action in self.actions:
            self._iface.removeCustomActionForLayerType(action)
            action.deleteLater()

    def run(self, layer: Any) -> None:
        self._with_current_sheet(whole_of(layer), self._run_or_ask)

    def edit(self, layer: Any) -> None:
        """Open the result's dialog as it was filled in."""
        self._with_current_sheet(whole_of(layer), self._ask)

    def _with_current_sheet(self, layer: Any, act: Callable[[Repeat, Any], None]) -> None:
        """Points whose sheet has changed are imported again first."""

        def go_on() -> None:
            own = QgsProject.instance().mapLayer(layer_id)
            if again := self._repeat_of(own):
                act(again, own)

        if (repeat := self._repeat_of(layer)) is None:
            return
        layer_id, points = layer.id(), repeat.points
        if self.runs.is_busy:
            self._failed(tr("Another result is being made again. Wait for it, or cancel it."))
        elif sheet_state(points) == "changed" and not (importing := Repeat.of(points)).doubts:
            self._start(importing, points, go_on)
        else:
            act(repeat, layer)

    def _run_or_ask(self, repeat: Repeat, layer: Any) -> None:
        (self._ask if repeat.doubts else self._start)(repeat, layer)

    def _ask(self, repeat: Repeat, _layer: Any) -> None:
        self._open_dialog(repeat.algorithm, repeat.parameters)
        if repeat.doubts:
            self._notices.warn(" ".join([*repeat.doubts, tr("Check the dialog, and press Run.")]))

    def _repeat_of(self, layer: Any) -> Repeat | None:
        try:
            return Repeat.of(layer) if _has_recipe(layer) else None
        except DAMAGE:
            self._failed(tr("Its run cannot be read. Update the plugin, or make it anew."))
            return None

    def _start(self, repeat: Repeat, layer: Any, then: Callable[[], None] | None = None) -> None:
        """An output whose layer the user has removed is written, but not loaded."""
        shown = layers_by_run().get(
            layer.customProperty(BATCH_PROPERTY) or layer.customProperty(RUN_PROPERTY), {}
        )
        parameters, replaced = dict(repeat.parameters), {}
        for name in shown.keys() & parameters.keys():
            if parameters[name] == TEMPORARY:
                replaced[name] = shown[name].id()
            parameters[name] = QgsProcessingOutputLayerDefinition(
                parameters[name], QgsProject.instance()
            )
        done = partial(self._finished, layer.id(), replaced, then)
        self.runs.start(repeat.algorithm, parameters, done, with_dialog_defaults=False)
        if self.runs.is_busy:
            text = tr("'{layer}' is being made again.").format(layer=layer.name())
            self._notices.offer(text, tr("Cancel"), self.runs.cancel)

    def _finished(
        self,
        layer_id: str,
        replaced: dict[str, str],
        then: Callable[[], None] | None,
        results: dict[str, Any],
        context: Any,
    ) -> None:
        project, log = QgsProject.instance(), self.runs.log
        layers = load_results(context, log)
        for name, old_id in replaced.items():
            old, new = project.mapLayer(old_id), layers.get(results.get(name, ""))
            if old is not None and new is not None:
                _replace(old, new)
        _renew_veil(project.mapLayer(layer_id))
        text, report = tr("The result was made again."), results.get("OUTPUT_REPORT", "")
        counted = tr("Warnings in the report: {count}.").format(count=len(log.warnings))
        said = [counted] if report and log.warnings else log.warnings
        if failed := results.get("FAILED"):
            text = tr("Maps that could not be made again: {count}.").format(count=failed)
        self._notices.tell(" ".join([text, *said]), report, bool(said))
        if then:
            then()

    def _failed(self, reason: str) -> None:
        self._notices.warn(f"{tr('The result is unchanged.')} {reason}")

    def _loaded(self) -> None:
        self._soon.start()

    def _catch_up(self) -> None:
        self._follow()
        refresh_layouts()

    def _follow(self, *_layer: Any) -> None:
        for action in self.actions:
            action.setVisible(_has_recipe(whole_of(self._iface.activeLayer())))


def _has_recipe(layer: Any) -> bool:
    return layer is not None and bool(layer.customProperty(RECIPE_PROPERTY))


def _destination(stored: str, recipe: Recipe, anchor: Path | None) -> str:
    """Return where an output goes now. It is never the place that the project was copied from."""
    if stored == TEMPORARY:
        return stored
    file, bar, table = stored.partition("|")
    path = anchor if anchor and file == recipe.anchor else recipe.moved(file, anchor)
    if not path.parent.is_dir():
        if anchor is None:
            return TEMPORARY
        path = anchor.with_name(path.name)
    return f"{path.as_posix()}{bar}{table}"


def _replace(old: Any, new: Any) -> None:
    """No run can write to a layer in memory again. Layouts show it, so it gets the new content."""
    own_look, style = copied_look(old) if is_restyled(old) else None, QgsMapLayerStyle()
    if old.providerType() == new.providerType() == "memory" and not old.isEditable():
        reopen(old, new.source())
        old.dataProvider().addFeatures(list(new.getFeatures()))
        old.updateExtents()
        fits = classes_of(old) == classes_of(new)
        if own_look and not fits:
            keep_among_styles(old)
        style.readFromLayer(new)
        style.writeToLayer(old)
        if own_look and fits:
            own_look(old)
        QgsProject.instance().removeMapLayer(new.id())
        old.triggerRepaint()


def _renew_veil(layer: Any) -> None:
    own = layers_by_run().get(layer.customProperty(RUN_PROPERTY), {}) if layer is not None else {}
    pair = Pair(own)
    if pair.estimate is not None and pair.error is not None and (old := veil_node(pair.estimate)):
        is_ticked = old.itemVisibilityChecked()
        old.parent().removeChildNode(old)
        with suppress(InputError):
            add_veil(pair).setItemVisibilityChecked(is_ticked)
