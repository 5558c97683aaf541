"""Run an algorithm in the background, without a dialog."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.host.compat import QUIET_TASK, is_null
from ...core.runtime.text import tr
from ..tasks import launch

Done = Callable[[dict[str, Any], Any], None]


def algorithm_named(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"warpkrige:{name}")


def as_in_dialog(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """Those of these parameters that the algorithm has, over the defaults of its dialog."""
    definitions = {each.name(): each for each in algorithm_named(name).parameterDefinitions()}
    shown = {key: each.guiDefaultValueOverride() for key, each in definitions.items()}
    given = {**shown, **parameters}
    return {
        key: value
        for key, value in given.items()
        if key in definitions and not is_null(value) and not _is_empty(value)
    }


def project_context() -> Any:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    context.setTransformContext(QgsProject.instance().transformContext())
    return context


def _is_empty(value: Any) -> bool:
    return isinstance(value, (str, list)) and not value


class _Log(QgsProcessingFeedback):
    row_came = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.error = ""
        self.warnings: list[str] = []
        self.notes: list[str] = []

    def take_early_row(self, row: dict[str, Any]) -> None:
        self.row_came.emit((self, row))

    def pushInfo(self, info: str) -> None:
        self.notes.append(info)

    def reportError(self, error: str, _is_fatal: bool = False) -> None:
        self.error = self.error or error.strip()

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


class Background(QObject):
    """One run at a time. A new one supersedes the last, whose result is dropped."""

    #: How many percent of the current run are done.
    progressed = pyqtSignal(int)
    #: A row of the current run's result, before that has ended.
    row_came = pyqtSignal(object)

    def __init__(self, failed: Callable[[str], None]) -> None:
        super().__init__()
        self._failed = failed
        self._current: _Log | None = None
        #: That of the run that ended last.
        self.log = _Log()

    @property
    def warnings(self) -> list[str]:
        return self.log.warnings

    @property
    def is_busy(self) -> bool:
        return self._current is not None

    def start(
        self, name: str, parameters: dict[str, Any], done: Done, with_dialog_defaults: bool = True
    ) -> None:
        """`done` gets the results, and the context that holds their layers."""

        def restart() -> None:
            if log is self._current:
                self.start(name, parameters, done, with_dialog_defaults)

        self.cancel()
        context, log = project_context(), _Log()
        self._current = log
        given = as_in_dialog(name, parameters) if with_dialog_defaults else parameters
        task = QgsProcessingAlgRunnerTask(algorithm_named(name), given, context, log, *QUIET_TASK)
        if task.isCanceled():  # The algorithm could not be prepared.
            self._ended(log, context, done, False, {})
            return
        log.progressChanged.connect(self._advance)
        log.row_came.connect(self._pass_on)
        task.executed.connect(partial(self._ended, log, context, done))
        launch(task, restart, context, log, self)

    def cancel(self) -> None:
        log, self._current = self._current, None
        if log is not None:
            log.cancel()

    def _advance(self) -> None:
        if self._current is not None:
            self.progressed.emit(int(self._current.progress()))

    def _pass_on(self, sent: tuple[_Log, dict[str, Any]]) -> None:
        if sent[0] is self._current:
            self.row_came.emit(sent[1])

    def _ended(
        self, log: _Log, context: Any, done: Done, succeeded: bool, results: dict[str, Any]
    ) -> None:
        if log is self._current:
            self._current, self.log = None, log
            if succeeded:
                done(results, context)
            else:
                self._failed(log.error or tr("Cancelled."))
        # They must go on the main thread, and the context might be collected on another.
        context.temporaryLayerStore().removeAllMapLayers()
