"""Step 3: the run itself, and what to do with its result."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QProgressBar, QVBoxLayout, QWidget

from ...algorithms.host.compat import models_folder
from ...algorithms.host.ornaments import add_to_history
from ...algorithms.reading.layers import layer_file
from ...algorithms.reports.document import percent
from ...algorithms.styles.layer_tree import TITLE_PROPERTY, steps_group
from ...algorithms.styles.loading import VERDICT_PROPERTY, load_results
from ...core.runtime.disk import write_safely
from ...core.runtime.text import figure, tr
from ..notices import open_in_browser
from ..pairs import Pair, layers_by_run
from ..widgets import button, plain_label
from .background import Background, algorithm_named, as_in_dialog, project_context
from .folders import is_waiting, new_folder
from .many_maps import BATCH
from .reuse import as_model, as_script, files_of
from .shown import show_alone

_ON_THE_MAP = "together", "layout", "pdf"


class ResultStep(QWidget):
    #: A run has succeeded, failed or been cancelled.
    ended = pyqtSignal()
    #: The algorithm and the path of a report that has been written.
    reported = pyqtSignal(object, str)

    def __init__(self, iface: Any, commands: dict[str, Callable[[], None]]) -> None:
        """`commands` has the menu's for the active layer: together, layout and pdf."""
        super().__init__()
        self._iface, self._runs = iface, Background(self._failed)
        self.results: dict[str, Any] = {}
        self._run: tuple[str, dict[str, Any]] = "", {}
        self._script = self._subset = ""
        self._folder, self._map_ids = Path(), list[str]()
        self.text, self.warnings, self.bar = plain_label(), plain_label(), QProgressBar()
        self.place = plain_label()
        self.cancel_button = button(tr("Cancel"), self.cancel)
        labels = (
            tr("Show the uncertainty on the estimate"),
            tr("Make a print layout"),
            tr("Save the map as PDF…"),
        )
        self.buttons = {
            "report": button(tr("Open the report"), self._open_report),
            **{
                key: button(text, partial(self._with_map, commands[key]))
                for key, text in zip(_ON_THE_MAP, labels)
            },
            "script": button(tr("Copy as a Python script"), self._copy),
            "model": button(tr("Save as a model…"), self._ask_to_save),
        }
        column = QVBoxLayout(self)
        for widget in (self.text, self.bar, self.cancel_button, *self.buttons.values()):
            column.addWidget(widget)
        column.addWidget(self.place)
        column.addWidget(self.warnings)
        column.addStretch()
        self._runs.progressed.connect(self.bar.setValue)
        QgsProject.instance().layersRemoved.connect(self._follow_layers)
        QgsProject.instance().projectSaved.connect(self._follow_layers)
        self._show_state("")

    @property
    def is_busy(self) -> bool:
        return self._runs.is_busy

    def run(self, algorithm: str, parameters: dict[str, Any], subset: str = "") -> None:
        """`subset` says which depth or substance is mapped, and is added to the layers' names."""
        self._subset, self.results = subset, {}
        # By the time that it is copied, the layers may have another filter, or be gone.
        self._script = as_script(algorithm, parameters)
        name = f"{parameters['FIELD']} {subset.rpartition('= ')[2]}"
        self._folder = new_folder(tr("maps") if algorithm == BATCH else name)
        try:
            self._run = (
                algorithm,
                _with_own_variogram(parameters, self._folder / "edited-variogram.json"),
            )
        except OSError as error:
            self._failed(
                tr(
                    "Nothing can be written in the folder '{folder}' ({reason}). Choose another "
                    "folder."
                ).format(folder=self._folder, reason=error.strerror)
            )
            return
        files = {
            key: str(self._folder / e)
            for key, e in files_of(algorithm, parameters, self._folder.name).items()
        }
        given = {**as_in_dialog(*self._run), **files}
        if subset and algorithm != BATCH:
            given["MAP_NAME"] = f"{parameters['FIELD']} ({subset})"
        add_to_history(algorithm_named(algorithm), given, project_context())
        for key in (key for key, path in files.items() if path.endswith((".tif", ".gpkg", ".csv"))):
            given[key] = QgsProcessingOutputLayerDefinition(given[key], QgsProject.instance())
        self._runs.start(algorithm, given, self._finished)
        if self.is_busy:
            self._show_state(tr("Working…"))

    def cancel(self) -> None:
        if self.is_busy:
            self._runs.cancel()
            self._failed(tr("Cancelled."))

    def forget(self) -> None:
        """Drop the run, finished or not, because its project has gone."""
        self._runs.cancel()
        self.results = {}
        self._show_state("")

    def save_model(self, path: Path) -> None:
        is_saved = self._write_model(path)
        self._say(
            tr("The model is saved.")
            if is_saved
            else tr("The model could not be saved. Choose another folder.")
        )

    def _write_model(self, path: Path) -> bool:
        """An edited variogram is copied beside the model."""
        algorithm, parameters = self._run
        with suppress(OSError):
            own = _with_own_variogram(parameters, path.with_name(f"{path.name}.variogram.json"))
            return as_model(algorithm, own, path.stem).toFile(str(path))
        return False

    def _failed(self, reason: str) -> None:
        with suppress(OSError):
            self._folder.rmdir()
        self._show_state(f"{tr('No map was made.')} {reason}")
        self.ended.emit()

    def _finished(self, results: dict[str, Any], context: Any) -> None:
        for layer in load_results(context).values():
            layer.setName(layer.customProperty(TITLE_PROPERTY) or layer.name())
            if steps := steps_group(QgsProject.instance().layerTreeRoot(), layer):
                steps.setName(layer.name())
        runs = map(Pair, layers_by_run().values())
        pairs = [
            e
            for e in runs
            if e.estimate is not None and (layer_file(e.estimate) or Path()).parent == self._folder
        ]
        if not pairs:
            self._failed(tr("Its files could not be opened. Check the free disk space."))
            return
        self.results, self._map_ids = (
            results,
            [e.id() for e in (pairs[0].estimate, pairs[0].error) if e is not None],
        )
        show_alone(pairs)
        self._write_model(self._folder / f"{self._folder.name}.model3")
        self.reported.emit(algorithm_named(self._run[0]), results["OUTPUT_REPORT"])
        self._show_state(self._summary(pairs[0]), self._runs.warnings)
        self.buttons["report"].setFocus()
        self.ended.emit()

    def _summary(self, pair: Pair) -> str:
        if self._run[0] == BATCH:
            text = tr(
                "{count} of {total} maps were made, each with its own transform and variogram."
            )
            return text.format(
                count=self.results["MAPS"], total=self.results["MAPS"] + self.results["FAILED"]
            )
        rmse = f"{figure(self.results['RMSE'], 3)} {self._run[1].get('UNIT', '')}".strip()
        text = tr(
            "The map is made. Where a value was held out, the estimate typically missed it by "
            "{rmse}, and the 95% intervals held {share} of them."
        ).format(rmse=rmse, share=percent(self.results["COVERAGE"], 1))
        verdict = pair.layers.get("OUTPUT_EXCEEDANCE")
        return text if verdict is None else f"{verdict.customProperty(VERDICT_PROPERTY)}\n\n{text}"

    def _show_state(self, text: str, warnings: Sequence[str] = ()) -> None:
        self.text.setText(text)
        self.warnings.setText("\n\n".join([tr("The run gave these warnings:"), *warnings]))
        self.warnings.setVisible(bool(warnings))
        self.bar.setValue(0)
        for widget in (self.bar, self.cancel_button):
            widget.setVisible(self.is_busy)
        self._follow_layers()

    def _follow_layers(self) -> None:
        """Saving the project moves temporary results to its side."""
        maps = list(map(QgsProject.instance().mapLayer, self._map_ids))
        has_maps = bool(self.results) and all(each is not None for each in maps)
        for key, widget in self.buttons.items():
            widget.setEnabled(has_maps if key in _ON_THE_MAP else bool(self.results))
        if has_maps:
            self._folder = (layer_file(maps[0]) or self._folder / "gone").parent
        waiting = tr(
            "The results are temporary until you save the project, which copies them to a folder "
            "beside it."
        )
        saved = tr(
            "The results, the report and the model are in the folder {folder}, beside the project."
        )
        inner = "/".join(self._folder.parts[-2:])
        self.place.setText(waiting if is_waiting(self._folder) else saved.format(folder=inner))
        self.place.setVisible(bool(self.results))

    def _with_map(self, act: Callable[[], None]) -> None:
        """The menu's commands work on the active layer, which may be another run's by now."""
        self._iface.setActiveLayer(QgsProject.instance().mapLayer(self._map_ids[0]))
        act()

    def _open_report(self) -> None:
        open_in_browser(self._folder / Path(self.results["OUTPUT_REPORT"]).name)

    def _say(self, text: str) -> None:
        self._iface.messageBar().pushInfo("WarpKrige", text)

    def _copy(self) -> None:
        QApplication.clipboard().setText(self._script)
        self._say(tr("The script is copied. Paste it into the Python console."))

    def _ask_to_save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Save the model"), models_folder(), "*.model3"
        )
        if path:
            self.save_model(Path(path if path.endswith(".model3") else f"{path}.model3"))


def _with_own_variogram(parameters: dict[str, Any], copy: Path) -> dict[str, Any]:
    """The editor's variogram is in a temporary file, so what is to last gets a copy of it."""
    if "MODEL" not in parameters:
        return parameters
    copy.parent.mkdir(parents=True, exist_ok=True)
    write_safely(copy, Path(parameters["MODEL"]).read_bytes())
    return {**parameters, "MODEL": str(copy)}
