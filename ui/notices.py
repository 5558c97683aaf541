"""Notices above the map, each with the one button that takes the next step."""

from __future__ import annotations

import html
from contextlib import suppress
from functools import partial
from typing import Any, Callable

from qgis.core import Qgis
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ..algorithms.host.main_thread import MAIN_THREAD
from ..algorithms.host.ornaments import ornament, results_viewer
from ..core.runtime.text import tr


def open_in_browser(path: object) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class Notices:
    """A new notice replaces the last, so that a batch of runs leaves one."""

    def __init__(self, iface: Any) -> None:
        self._bar = iface.messageBar()
        self._item: Any = None
        self._titles: dict[str, str] = {}
        MAIN_THREAD.report_written.connect(self._offer_report)
        with ornament():
            results_viewer().resultAdded.connect(self._name_reports)

    def offer(
        self, text: str, label: str, act: Callable[[], object], is_warning: bool = False
    ) -> None:
        """Without a label there is no button."""
        self._withdraw(self._item)
        self._item = item = self._bar.createMessage(
            "WarpKrige", f"<span>{html.escape(text, False)}</span>"
        )
        if label:
            button = QPushButton(label.replace("&", "&&"))
            button.clicked.connect(lambda: act())
            button.clicked.connect(lambda: QTimer.singleShot(0, partial(self._withdraw, item)))
            item.layout().addWidget(button)
        self._bar.pushWidget(
            item, Qgis.MessageLevel.Warning if is_warning else Qgis.MessageLevel.Info, 0
        )

    def tell(self, text: str, report: str = "", is_warning: bool = False) -> None:
        self.offer(
            text,
            tr("Open the report") if report else "",
            partial(open_in_browser, report),
            is_warning,
        )

    def warn(self, text: str) -> None:
        self.tell(text, "", True)

    def shut_down(self) -> None:
        self._withdraw(self._item)
        MAIN_THREAD.report_written.disconnect(self._offer_report)
        with ornament():
            results_viewer().resultAdded.disconnect(self._name_reports)

    def _withdraw(self, item: Any) -> None:
        # The user may have closed it, which deletes it.
        with suppress(RuntimeError):
            if item in self._bar.items():
                self._bar.popWidget(item)

    def _offer_report(self, title: str, path: str) -> None:
        self._titles[path] = title
        self.tell(title, path)

    def _name_reports(self) -> None:
        """The Results Viewer calls every report "Report"."""
        with ornament():
            latest = results_viewer().getResults()[-1]
            if title := self._titles.pop(latest.filename, ""):
                # The viewer shows this name as rich text too.
                latest.name = title.replace("<", "‹").replace(">", "›")
                results_viewer().resultAdded.emit()
