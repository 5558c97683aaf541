"""Give each band of a result a frame in the Temporal Controller, and show its date on the map."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import chain
from statistics import median
from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QLocale, QObject, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QDockWidget, QLabel

from ..algorithms.host.compat import ANIMATED, TIME_UNITS
from ..algorithms.host.main_thread import MAIN_THREAD
from ..algorithms.styles.layer_tree import STEPS_PROPERTY
from ..algorithms.styles.loading import RESULT_PROPERTY
from ..algorithms.styles.temporal import PERIODS_PROPERTY, band_ranges, moment_drawn

_DAY = 86_400
#: The project's entry that names the layer whose bands are animated.
_ENTRY = ("warpkrige", "animated_layer")
#: QGIS's own entry for the mode, which it writes only when one of the panel's buttons is clicked.
_MODE_ENTRY = ("TemporalControllerWidget", "/NavigationMode")
_IRREGULAR = TIME_UNITS["IrregularStep"]


class Timeline(QObject):
    """It holds no layer. The times are read from the project whenever its layers have changed."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._canvas = iface, iface.mapCanvas()
        #: When each band of the animated layer is shown.
        self._ranges: list[Any] = []
        #: Whether a result without steps lies on top, so that the date would not be the map's.
        self._is_covered = False
        #: What is still to do: start to animate this layer, or restore a project's frames.
        self._new_layer_id, self._was_read = "", False
        self.date = QLabel(self._canvas)
        self.date.setStyleSheet(
            "font-size: 15pt; color: #1f2933; background: rgba(255, 255, 255, 215); padding: 3px "
            "9px"
        )
        # Below the message bar.
        self.date.move(10, 3 * self._canvas.fontMetrics().height())
        self.date.hide()
        # The controller sets its own span after layers are added or read, so ours comes later.
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        project = QgsProject.instance()
        self._connections = [
            (self._timer.timeout, self._update),
            (MAIN_THREAD.series_loaded, self._loaded),
            (MAIN_THREAD.result_loaded, self._update_soon),
            (self._canvas.temporalRangeChanged, self._show_date),
            (project.cleared, self._forget),
            (project.layersRemoved, self._update_soon),
            (project.layerTreeRoot().visibilityChanged, self._update_soon),
            (project.layerTreeRoot().layerOrderChanged, self._update_soon),
            (project.readProject, self._project_read),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self._project_read()

    def shut_down(self) -> None:
        self._timer.stop()
        if self._connections:
            self.date.hide()
            self.date.deleteLater()
        while self._connections:
            signal, slot = self._connections.pop()
            signal.disconnect(slot)

    def date_of(self, layer: Any) -> str:
        """The date of this result's band in the current frame. Empty if it has none there."""
        return self._date_among(band_ranges(QgsProject.instance()).get(layer.id(), []))

    def band_of(self, layer: Any) -> int:
        """The band of this result that is on the map, from 1."""
        starts = [each.begin() for each in band_ranges(QgsProject.instance()).get(layer.id(), [])]
        if starts and self._canvas.mapSettings().isTemporal():
            return max(1, bisect_right(starts, moment_drawn(self._canvas.temporalRange())))
        return layer.renderer().usesBands()[0] if isinstance(layer, QgsRasterLayer) else 1

    def _loaded(self, layer_id: str) -> None:
        self._new_layer_id = layer_id
        self._update_soon()

    def _project_read(self, *_document: Any) -> None:
        self._was_read = True
        self._update_soon()

    def _update_soon(self, *_layer_ids: Any) -> None:
        self._timer.start(0)

    def _forget(self) -> None:
        self._timer.stop()
        self._ranges, self._new_layer_id, self._was_read = [], "", False
        self._show_date()

    def _update(self) -> None:
        """Follow the topmost result with time on the map, or else the one that was loaded last."""
        project, controller = QgsProject.instance(), self._canvas.temporalController()
        series, earlier = band_ranges(project), self._ranges
        is_new, was_read = self._new_layer_id in series, self._was_read
        if is_new:
            project.writeEntry(*_ENTRY, self._new_layer_id)
        self._new_layer_id, self._was_read = "", False
        shown = list(_results_on_the_map(project))
        self._is_covered = bool(shown) and shown[0] not in series
        keys = chain(shown, [project.readEntry(*_ENTRY)[0]], series)
        self._ranges = next((series[key] for key in keys if key in series), [])
        if self._ranges and hasattr(controller, "setTemporalExtents"):
            is_other = bool(earlier) and self._ranges != earlier and not was_read
            if is_new or (is_other and controller.navigationMode() == ANIMATED):
                self._animate(controller)
            elif project.timeSettings().timeStepUnit() == _IRREGULAR and (
                was_read or self._ranges != earlier
            ):
                # A project saves that its frames are irregular, but not which they are.
                self._set_frames(controller, QgsInterval(1, _IRREGULAR), self._ranges[-1].end())
            if (is_new or is_other or was_read) and controller.navigationMode() == ANIMATED:
                # The controller tells the map nothing while the frame's number stays the same.
                frame = controller.dateTimeRangeForFrameNumber(controller.currentFrameNumber())
                controller.updateTemporalRange.emit(frame)
        self._show_date()

    def _animate(self, controller: Any) -> None:
        """Frames have one length if that gives each band its own, since QGIS can save those."""
        controller.setNavigationMode(ANIMATED)
        QgsProject.instance().writeEntry(*_MODE_ENTRY, int(ANIMATED))
        ranges, starts = self._ranges, [each.begin() for each in self._ranges]
        length = frame_length(median(a.msecsTo(b) for a, b in zip(starts, starts[1:])) / 1000)
        # QGIS counts the frames by a month of 30 days and a year of 365.25.
        counted = starts[0].addSecs(round(len(ranges) * length.seconds()) - 1)
        self._set_frames(controller, length, min(ranges[-1].end(), counted))
        frames = list(map(controller.dateTimeRangeForFrameNumber, range(len(ranges))))
        if (
            controller.totalFrameCount() != len(ranges)
            or [frame.begin() for frame in frames] != starts
            # Older versions also draw the band that starts at the moment when a frame ends.
            or any(following.overlaps(frame) for frame, following in zip(frames, ranges[1:]))
        ):
            self._set_frames(controller, QgsInterval(1, _IRREGULAR), ranges[-1].end())
        if dock := self._dock():
            dock.show()

    def _set_frames(self, controller: Any, length: Any, end: Any) -> None:
        span = QgsDateTimeRange(self._ranges[0].begin(), end)
        settings = QgsProject.instance().timeSettings()
        # The panel does not follow a change to irregular frames, and would later undo it.
        if (dock := self._dock()) and (units := dock.findChild(QComboBox, "mTimeStepsComboBox")):
            units.setCurrentIndex(units.findData(int(length.originalUnit())))
        controller.setTemporalExtents(span)
        controller.setAvailableTemporalRanges(self._ranges)
        controller.setFrameDuration(length)
        controller.rewindToStart()
        settings.setTemporalRange(span)
        settings.setTimeStepUnit(length.originalUnit())
        settings.setTimeStep(length.originalDuration())

    def _dock(self) -> Any:
        return self._iface.mainWindow().findChild(QDockWidget, "Temporal Controller")

    def _show_date(self) -> None:
        text = "" if self._is_covered else self._date_among(self._ranges)
        self.date.setText(text)
        self.date.setVisible(bool(text))
        self.date.adjustSize()

    def _date_among(self, ranges: list[Any]) -> str:
        """The date is that of the band on the map, whichever frames the user has chosen."""
        frame, starts = self._canvas.temporalRange(), [each.begin() for each in ranges]
        if not (ranges and self._canvas.mapSettings().isTemporal() and frame.begin().isValid()):
            return ""
        shown = ranges[max(0, bisect_right(starts, moment_drawn(frame)) - 1)]
        return date_text(shown.begin(), _precision_of(starts)) if shown.overlaps(frame) else ""


def _results_on_the_map(project: Any) -> Iterator[str]:
    """The ids of our ticked maps from the top down. A step's layer stands for its raster."""
    for node in project.layerTreeRoot().findLayers():
        layer = node.layer()
        is_result = isinstance(layer, QgsRasterLayer) and layer.customProperty(RESULT_PROPERTY)
        if (is_result or (layer and layer.customProperty(PERIODS_PROPERTY))) and node.isVisible():
            yield layer.customProperty(STEPS_PROPERTY) or node.layerId()


def frame_length(step: float) -> Any:
    """The interval for a step of so many seconds. Months and years keep to the calendar."""
    months = round(step / (30.436875 * _DAY))
    if months and abs(step / _DAY - 30.436875 * months) < 2.6 and step != 28 * _DAY:
        count, unit = (months // 12, "Years") if months % 12 == 0 else (months, "Months")
    else:
        lengths = {"Days": _DAY, "Hours": 3600, "Minutes": 60, "Seconds": 1}
        unit = next((name for name, length in lengths.items() if step % length == 0), "Seconds")
        return QgsInterval(step / lengths[unit], TIME_UNITS[unit])
    return QgsInterval(count, TIME_UNITS[unit])


def date_text(moment: Any, precision: float) -> str:
    """A date in the user's language, without the parts that are finer than so many seconds."""
    layouts = (
        (360 * _DAY, "yyyy"),
        (28 * _DAY + 1, "MMMM yyyy"),
        (_DAY, "d MMMM yyyy"),
        (60, "d MMM yyyy, HH:mm 'UTC'"),
        (1, "d MMM yyyy, HH:mm:ss 'UTC'"),
        (0, "d MMM yyyy, HH:mm:ss.zzz 'UTC'"),
    )
    layout = next(each for least, each in layouts if precision >= least)
    return QLocale().toString(moment.toUTC(), layout)


def _precision_of(moments: Sequence[Any]) -> float:
    """The longest unit, in seconds, at whose start all these moments lie."""
    clocks = [moment.toUTC().time().msecsSinceStartOfDay() for moment in moments]
    if any(clocks):
        return next((unit for unit in (60, 1) if not any(c % (1000 * unit) for c in clocks)), 0)
    dates = [moment.toUTC().date() for moment in moments]
    if any(date.day() > 1 for date in dates):
        return _DAY
    return _DAY * (31 if any(date.month() > 1 for date in dates) else 365)
