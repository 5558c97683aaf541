"""Step 3: the run itself, and what to do with its result."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QProgressBar, QVBoxLayout, QWidget

from ...algorithms.host.compat import models_folder
from ...algorithms.reports.document import percent
from ...core.runtime.text import figure, tr
from ..dialogs import make_dialog
from ..notices import open_in_browser
from ..widgets import button, plain_label
from .reuse import as_model, as_script


class ResultStep(QWidget):
    """The run goes through the algorithm's own dialog, unseen, so it is logged in the history."""

    ended = pyqtSignal()

    def __init__(
        self, iface: Any, show_together: Callable[[], None], make_layout: Callable[[], None]
    ) -> None:
        super().__init__()
        self._iface = iface
        self.results: dict[str, Any] = {}
        self.dialog: Any = None
        # A dialog that shows a failure vanishes without a reference.
        self._ended: Any = None
        self._run: tuple[str, dict[str, Any]] = "", {}
        self.text, self.bar = plain_label(), QProgressBar()
        self.cancel_button = button(tr("Cancel"), self.cancel)
        self.buttons = {
            "report": button(
                tr("Open the report"), lambda: open_in_browser(self.results["OUTPUT_REPORT"])
            ),
            "together": button(tr("Show the uncertainty on the estimate"), show_together),
            "layout": button(tr("Make a print layout"), make_layout),
            "script": button(tr("Copy as a Python script"), self._copy),
            "model": button(tr("Save as a model…"), self._ask_to_save),
        }
        column = QVBoxLayout(self)
        for widget in (self.text, self.bar, self.cancel_button, *self.buttons.values()):
            column.addWidget(widget)
        column.addStretch()
        self._watch = QTimer(self)
        self._watch.setInterval(200)
        self._watch.timeout.connect(self._follow)
        self._show_state("")

    @property
    def is_busy(self) -> bool:
        return self.dialog is not None

    def run(self, algorithm: str, parameters: dict[str, Any]) -> None:
        self._run, self.results = (algorithm, parameters), {}
        self.dialog = make_dialog(algorithm, parameters, self._iface.mainWindow())
        self.dialog.algorithmFinished.connect(self._finished)
        self._show_state(tr("Working…"))
        self._watch.start()
        self.dialog.runButton().click()

    def cancel(self) -> None:
        if self.dialog is not None:
            self.dialog.cancelButton().click()

    def save_model(self, path: Path) -> None:
        is_saved = as_model(*self._run, path.stem).toFile(str(path))
        self._say(
            tr("The model is saved.")
            if is_saved
            else tr("The model could not be saved. Choose another folder.")
        )

    def _follow(self) -> None:
        """A dialog that refuses its parameters says so in itself, and never starts."""
        if self.dialog.runButton().isEnabled():
            self.dialog.show()
            self._finished(False, {})
        elif bar := self.dialog.findChild(QProgressBar, "progressBar"):
            self.bar.setValue(bar.value())

    def _finished(self, succeeded: bool, results: dict[str, Any]) -> None:
        self._watch.stop()
        self.ended.emit()
        self._ended, self.dialog = self.dialog, None
        self.results = results if succeeded and "RMSE" in results else {}
        if not self.results:
            self._show_state(tr("No map was made. The algorithm's log says why."))
            return
        text = tr(
            "The map is made. Where a value was held out, the estimate typically missed it by "
            "{rmse}, and the 95% intervals held {share} of them."
        )
        self._show_state(
            text.format(rmse=figure(results["RMSE"], 3), share=percent(results["COVERAGE"], 1))
        )

    def _show_state(self, text: str) -> None:
        self.text.setText(text)
        self.bar.setValue(0)
        for widget in (self.bar, self.cancel_button):
            widget.setVisible(self.is_busy)
        for widget in self.buttons.values():
            widget.setEnabled(bool(self.results))
        if self.results:
            self.buttons["report"].setFocus()

    def _say(self, text: str) -> None:
        self._iface.messageBar().pushInfo("WarpKrige", text)

    def _copy(self) -> None:
        QApplication.clipboard().setText(as_script(*self._run))
        self._say(tr("The script is copied. Paste it into the Python console."))

    def _ask_to_save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Save the model"), models_folder(), "*.model3"
        )
        if path:
            self.save_model(Path(path if path.endswith(".model3") else f"{path}.model3"))
