"""Hand work and news from a run to QGIS's main thread."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot


class _Messenger(QObject):
    """It is made when the plugin loads, and so lives on the main thread."""

    #: The title and the path of a report that a run has finished.
    report_written = pyqtSignal(str, str)
    #: The id of a raster layer with a band per time that has loaded.
    series_loaded = pyqtSignal(str)
    #: Any result has loaded, and has its style and its place among the layers.
    result_loaded = pyqtSignal()
    _requested = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._requested.connect(self._do)
        #: How many projects have been closed, by which a run knows that its own has gone.
        self.projects_closed = 0
        self._is_counting = False

    def count_projects(self) -> int:
        """Returns `projects_closed`, and keeps it up to date from now on."""
        if not self._is_counting:
            self._is_counting = True
            QgsProject.instance().cleared.connect(self._project_closed)
        return self.projects_closed

    def _project_closed(self) -> None:
        self.projects_closed += 1

    def call(self, work: Callable[[], None]) -> None:
        """Do the work on the main thread: at once if this is it, and else when it is free."""
        self._requested.emit(work)

    @pyqtSlot(object)
    def _do(self, work: Callable[[], None]) -> None:
        work()


MAIN_THREAD = _Messenger()
