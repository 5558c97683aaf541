"""Open the Temporal Controller on a result's own times, and show the date on the map."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsProject
from qgis.PyQt.QtCore import QLocale, QObject, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QLabel

from ..algorithms.host.compat import ANIMATED, TIME_UNITS
from ..algorithms.host.main_thread import MAIN_THREAD
from ..algorithms.styles.temporal import utc_time

_DAY = 86_400


class Timeline(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._canvas, self._step = iface, iface.mapCanvas(), 0.0
        self.date = QLabel(self._canvas)
        self.date.setStyleSheet(
            "font-size: 15pt; color: #1f2933; background: rgba(255, 255, 255, 215); padding: 3px "
            "9px"
        )
        # Below the message bar.
        self.date.move(10, 3 * self._canvas.fontMetrics().height())
        self.date.hide()
        MAIN_THREAD.series_loaded.connect(self._loaded)
        self._canvas.temporalRangeChanged.connect(self._show_date)
        QgsProject.instance().cleared.connect(self._forget)

    def shut_down(self) -> None:
        MAIN_THREAD.series_loaded.disconnect(self._loaded)
        self._canvas.temporalRangeChanged.disconnect(self._show_date)
        QgsProject.instance().cleared.disconnect(self._forget)
        self.date.deleteLater()

    def _loaded(self, start: float, end: float, step: float) -> None:
        # The controller first takes the span of all the project's layers, once they are added.
        QTimer.singleShot(0, partial(self._open, start, end, step))

    def _open(self, start: float, end: float, step: float) -> None:
        controller, self._step = self._canvas.temporalController(), step
        if not hasattr(controller, "setTemporalExtents"):
            return
        span = QgsDateTimeRange(utc_time(start), utc_time(end), True, False)
        QgsProject.instance().timeSettings().setTemporalRange(span)
        controller.setNavigationMode(ANIMATED)
        controller.setTemporalExtents(span)
        controller.setFrameDuration(frame_length(step))
        controller.rewindToStart()
        if dock := self._iface.mainWindow().findChild(QDockWidget, "Temporal Controller"):
            dock.show()
        self._show_date()

    def _forget(self) -> None:
        self._step = 0
        self._show_date()

    def _show_date(self) -> None:
        moment = self._canvas.temporalRange().begin()
        self.date.setVisible(
            bool(self._step and self._canvas.mapSettings().isTemporal() and moment.isValid())
        )
        self.date.setText(date_text(moment, self._step))
        self.date.adjustSize()


def frame_length(step: float) -> Any:
    """Months and years keep to the calendar."""
    months = round(step / (30.436875 * _DAY))
    if months and abs(step / _DAY - 30.436875 * months) < 2.6 and step != 28 * _DAY:
        count, unit = (months // 12, "Years") if months % 12 == 0 else (months, "Months")
    else:
        lengths = {"Days": _DAY, "Hours": 3600, "Minutes": 60, "Seconds": 1}
        unit = next((name for name, length in lengths.items() if step % length == 0), "Seconds")
        return QgsInterval(step / lengths[unit], TIME_UNITS[unit])
    return QgsInterval(count, TIME_UNITS[unit])


def date_text(moment: Any, step: float) -> str:
    """As fine as the steps are."""
    layouts = (
        (360 * _DAY, "yyyy"),
        (28 * _DAY + 1, "MMMM yyyy"),
        (_DAY, "d MMMM yyyy"),
        (60, "d MMM yyyy, HH:mm 'UTC'"),
    )
    layout = next((each for least, each in layouts if step >= least), "d MMM yyyy, HH:mm:ss 'UTC'")
    return QLocale().toString(moment.toUTC(), layout)
