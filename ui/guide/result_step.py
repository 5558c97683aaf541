"""Step 3: the run itself, and what to do with its result."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QProgressBar, QVBoxLayout, QWidget

from ...algorithms.host.compat import models_folder
from ...algorithms.host.ornaments import add_to_history
from ...algorithms.reports.document import percent
from ...algorithms.styles.loading import load_results
from ...core.runtime.disk import write_safely
from ...core.runtime.text import figure, tr
from ..notices import open_in_browser
from ..widgets import button, plain_label
from .background import Background, algorithm_named, as_in_dialog, project_context
from .reuse import TEMPORARY_OUTPUTS, as_model, as_script

_MAPS = ("OUTPUT", "OUTPUT_STDERR")


class ResultStep(QWidget):
    #: A run has succeeded, failed or been cancelled.
    ended = pyqtSignal()
    #: The algorithm and the path of a report that has been written.
    reported = pyqtSignal(object, str)

    def __init__(
        self, iface: Any, show_together: Callable[[], None], make_layout: Callable[[], None]
    ) -> None:
        super().__init__()
        self._iface, self._runs = iface, Background(self._failed)
        self.results: dict[str, Any] = {}
        self._run: tuple[str, dict[str, Any]] = "", {}
        self._script = self._subset = ""
        self._map_ids: list[str] = []
        self.text, self.warnings, self.bar = plain_label(), plain_label(), QProgressBar()
        self.cancel_button = button(tr("Cancel"), self.cancel)
        self.buttons = {
            "report": button(
                tr("Open the report"), lambda: open_in_browser(self.results["OUTPUT_REPORT"])
            ),
            "together": button(
                tr("Show the uncertainty on the estimate"), lambda: self._with_map(show_together)
            ),
            "layout": button(tr("Make a print layout"), lambda: self._with_map(make_layout)),
            "script": button(tr("Copy as a Python script"), self._copy),
            "model": button(tr("Save as a model…"), self._ask_to_save),
        }
        column = QVBoxLayout(self)
        for widget in (self.text, self.bar, self.cancel_button, *self.buttons.values()):
            column.addWidget(widget)
        column.addWidget(self.warnings)
        column.addStretch()
        self._runs.progressed.connect(self.bar.setValue)
        QgsProject.instance().layersRemoved.connect(self._enable_buttons)
        self._show_state("")

    @property
    def is_busy(self) -> bool:
        return self._runs.is_busy

    def run(self, algorithm: str, parameters: dict[str, Any], subset: str = "") -> None:
        """`subset` says which depth or substance is mapped, and is added to the layers' names."""
        self._run, self._subset, self.results = (algorithm, parameters), subset, {}
        # By the time that it is copied, the layers may have another filter, or be gone.
        self._script = as_script(algorithm, parameters)
        given = {**as_in_dialog(algorithm, parameters), **TEMPORARY_OUTPUTS}
        add_to_history(algorithm_named(algorithm), given, project_context())
        for name in _MAPS:
            given[name] = QgsProcessingOutputLayerDefinition(given[name], QgsProject.instance())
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
        """The editor's variogram is in a temporary file, so a copy is saved beside the model."""
        (algorithm, parameters), is_saved = self._run, False
        with suppress(OSError):
            if "MODEL" in parameters:
                copy = path.with_name(f"{path.name}.variogram.json")
                write_safely(copy, Path(parameters["MODEL"]).read_bytes())
                parameters = {**parameters, "MODEL": str(copy)}
            is_saved = as_model(algorithm, parameters, path.stem).toFile(str(path))
        self._say(
            tr("The model is saved.")
            if is_saved
            else tr("The model could not be saved. Choose another folder.")
        )

    def _failed(self, reason: str) -> None:
        self._show_state(f"{tr('No map was made.')} {reason}")
        self.ended.emit()

    def _finished(self, results: dict[str, Any], context: Any) -> None:
        layers = load_results(context)
        if not all(results.get(name) in layers for name in _MAPS):
            self._failed(tr("Its temporary files could not be opened. Check the free disk space."))
            return
        self.results, self._map_ids = results, [layers[results[name]].id() for name in _MAPS]
        for layer in layers.values() if self._subset else ():
            layer.setName(f"{layer.name()} ({self._subset})")
        self.reported.emit(algorithm_named(self._run[0]), results["OUTPUT_REPORT"])
        text = tr(
            "The map is made. Where a value was held out, the estimate typically missed it by "
            "{rmse}, and the 95% intervals held {share} of them."
        )
        self._show_state(
            text.format(rmse=figure(results["RMSE"], 3), share=percent(results["COVERAGE"], 1)),
            self._runs.warnings,
        )
        self.buttons["report"].setFocus()
        self.ended.emit()

    def _show_state(self, text: str, warnings: Sequence[str] = ()) -> None:
        self.text.setText(text)
        self.warnings.setText("\n\n".join([tr("The run gave these warnings:"), *warnings]))
        self.warnings.setVisible(bool(warnings))
        self.bar.setValue(0)
        for widget in (self.bar, self.cancel_button):
            widget.setVisible(self.is_busy)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        has_maps = all(map(QgsProject.instance().mapLayer, self._map_ids))
        for key, widget in self.buttons.items():
            widget.setEnabled(
                bool(self.results) and (has_maps or key not in ("together", "layout"))
            )

    def _with_map(self, act: Callable[[], None]) -> None:
        """The menu's commands work on the active layer, which may be another run's by now."""
        self._iface.setActiveLayer(QgsProject.instance().mapLayer(self._map_ids[0]))
        act()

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
