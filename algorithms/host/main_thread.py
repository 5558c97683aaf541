"""Hand work and news from a run to QGIS's main thread."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot


class _Messenger(QObject):
    """It is made when the plugin loads, and so lives on the main thread."""

    #: The title and the path of a report that a run has finished.
    report_written = pyqtSignal(str, str)
    #: The start, the end and the usual step, in seconds, of a raster with time that has loaded.
    series_loaded = pyqtSignal(float, float, float)
    _requested = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self._requested.connect(self._do)

    def call(self, work: Callable[[], None]) -> None:
        """At once on the main thread, and from another thread as soon as that is free."""
        self._requested.emit(work)

    @pyqtSlot(object)
    def _do(self, work: Callable[[], None]) -> None:
        work()


MAIN_THREAD = _Messenger()
