"""Run an algorithm in the background, for a result that is not loaded."""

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
from qgis.PyQt.QtCore import QTimer

from ...algorithms.host.compat import QUIET_TASK, is_null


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
        if key in definitions and not is_null(value) and value not in ("", [])
    }


class _Errors(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.first = ""

    def reportError(self, error: str, _is_fatal: bool = False) -> None:
        self.first = self.first or error.strip()


class Background:
    """One run at a time. A new one supersedes the last, whose result is dropped."""

    def __init__(self, failed: Callable[[str], None]) -> None:
        self._failed = failed
        self._current: Any = None
        # A task needs its context and its feedback until it has ended.
        self._alive: dict[Any, Any] = {}

    @property
    def is_busy(self) -> bool:
        return self._current is not None

    def start(
        self, name: str, parameters: dict[str, Any], done: Callable[[dict[str, Any], Any], None]
    ) -> None:
        """`done` gets the results, and the context that holds their layers."""
        self.cancel()
        context, self._current = QgsProcessingContext(), _Errors()
        context.setProject(QgsProject.instance())
        context.setTransformContext(QgsProject.instance().transformContext())
        task = QgsProcessingAlgRunnerTask(
            algorithm_named(name),
            as_in_dialog(name, parameters),
            context,
            self._current,
            *QUIET_TASK,
        )
        task.executed.connect(partial(self._ended, self._current, done))
        self._alive[self._current] = task, context
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        feedback, self._current = self._current, None
        if feedback is not None:
            feedback.cancel()

    def _ended(
        self, feedback: Any, done: Callable[..., None], succeeded: bool, results: dict[str, Any]
    ) -> None:
        context = self._alive[feedback][1]
        QTimer.singleShot(0, partial(self._alive.pop, feedback))
        if feedback is self._current:
            self._current = None
            done(results, context) if succeeded else self._failed(feedback.first)
