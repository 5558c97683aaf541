"""Work in the background, so that the interface never freezes."""

from __future__ import annotations

import threading
from typing import Any, Callable

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt.QtCore import QTimer

from ..algorithms.host.compat import QUIET_TASK
from ..algorithms.host.lifetime import keep_alive
from ..core.runtime.blas import single_threaded_blas
from ..core.runtime.errors import Cancelled, InputError
from ..core.runtime.progress import Listener, Progress
from ..core.runtime.text import tr

Work = Callable[[Progress], Any]
#: Cancelled work ends within about two seconds.
_LONGEST_WAIT_MS = 5000
#: A task is lost if it has waited for a second while no other was running.
_LOOK_EVERY_MS, _LOOKS_UNTIL_LOST = 250, 4
_launched: set[int] = set()


def launch(task: QgsTask, restart: Callable[[], None], *needed: Any) -> None:
    """Start a task. It and what it needs live until it has ended, even if the plugin unloads.

    `restart` is called if QGIS loses the task before it has begun.
    """
    keep_alive(task, _Starter(task, restart), *needed)


class _Starter(QTimer):
    """Hands a task to QGIS, and sees to it that it begins.

    QGIS takes a finished task's job off the queue by its address. A job that was added just before
    may have been given that same address, and then never runs. Adding ours when QGIS is idle makes
    that rare, and watching them makes it harmless.
    """

    def __init__(self, task: QgsTask, restart: Callable[[], None]) -> None:
        super().__init__(task)
        self._task, self._restart = task, restart
        self._is_added, self._idle_looks = False, 0
        self.timeout.connect(self._look)
        self.start(0)

    def _look(self) -> None:
        manager, status = QgsApplication.taskManager(), QgsTask.TaskStatus
        if not self._is_added:
            self._is_added = True
            self.setInterval(_LOOK_EVERY_MS)
            _launched.add(manager.addTask(self._task))
            return
        is_idle = all(each.status() != status.Running for each in manager.tasks())
        self._idle_looks = self._idle_looks + 1 if is_idle else 0
        if self._task.status() != status.Queued:
            self.stop()
        elif self._idle_looks >= _LOOKS_UNTIL_LOST:
            self.stop()
            self._restart()
            self._task.cancel()


def wait_for_tasks() -> None:
    """Let the docks' cancelled tasks end, since QGIS may be about to shut Python down."""
    while _launched:
        task = QgsApplication.taskManager().task(_launched.pop())
        if task is not None and task.status() == QgsTask.TaskStatus.Running:
            task.waitForFinished(_LONGEST_WAIT_MS)


class _TaskLog(Listener):
    def __init__(self, task: QgsTask) -> None:
        self._task = task
        self.warnings: list[str] = []
        # QgsTask.cancel() deletes a waiting task, even as a thread is picking it up.
        self.is_superseded = threading.Event()

    def advance(self, fraction: float) -> None:
        self._task.setProgress(100 * fraction)

    def is_cancelled(self) -> bool:
        return self.is_superseded.is_set() or self._task.isCanceled()

    def warn(self, message: str) -> None:
        self.warnings.append(message)


class _Task(QgsTask):
    def __init__(self, title: str, work: Work, report: Callable[[_Task], None]) -> None:
        super().__init__(title, *QUIET_TASK or [QgsTask.Flag.CanCancel])
        self._work, self._report = work, report
        self.log = _TaskLog(self)
        self.outcome: Any = None
        self.error = tr("Cancelled.")

    def run(self) -> bool:
        try:
            progress = Progress(self.log)
            progress.check()
            with single_threaded_blas():
                self.outcome, self.error = self._work(progress), ""
        except Cancelled:
            pass
        except InputError as error:
            self.error = str(error)
        except Exception as error:  # An exception that leaves a task takes QGIS down with it.
            self.error = tr("Something unexpected went wrong: {reason}").format(reason=repr(error))
        # False would make QGIS announce a failed task each time one is superseded.
        return True

    def finished(self, _succeeded: bool) -> None:
        self._report(self)


class Worker:
    """Runs one task at a time for a dock.

    A new one supersedes the last, whose result is dropped.
    """

    def __init__(self, title: str, failed: Callable[[str], None]) -> None:
        self._title, self._failed = title, failed
        self._current: _Task | None = None
        self.warnings: list[str] = []

    @property
    def is_busy(self) -> bool:
        return self._current is not None

    def start(self, work: Work, done: Callable[[Any], None]) -> None:
        def report(task: _Task) -> None:
            if task is self._current:
                self._current, self.warnings = None, task.log.warnings
                self._failed(task.error) if task.error else done(task.outcome)

        def restart() -> None:
            if own is self._current:
                self.start(work, done)

        self.cancel()
        self._current = own = _Task(self._title, work, report)
        launch(own, restart)

    def cancel(self) -> None:
        task, self._current = self._current, None
        if task is not None:
            task.log.is_superseded.set()
