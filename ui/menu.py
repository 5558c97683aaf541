"""The plugin's menu and toolbar. It imports no scientific library until a tool is opened."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..algorithms.dependencies import missing_libraries, missing_library_message
from ..algorithms.resources import ROOT, icon
from ..core.text import tr
from .samples import load_samples

_FIRST_STEPS = ("kriging", "movingwindowkriging", "productsumkriging", "deformation", "moran")


def open_algorithm(name: str, parameters: dict[str, Any] | None = None) -> Any:
    """Show an algorithm's dialog, without blocking."""
    from qgis import processing

    dialog = processing.createAlgorithmDialog(f"warpkrige:{name}", parameters or {})
    dialog.show()
    return dialog


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.docks: dict[str, Any] = {}
        self.dialogs: list[Any] = []
        self.menu = QMenu("WarpKrige", iface.mainWindow())
        self.menu.setIcon(icon("warpkrige"))
        iface.pluginMenu().addMenu(self.menu)
        self.toolbar = iface.addToolBar("WarpKrige")
        self.toolbar.setObjectName("WarpKrigeToolbar")
        self.actions: dict[str, Any] = {}
        if self._can_run():
            for name in _FIRST_STEPS:
                title = (
                    QgsApplication.processingRegistry()
                    .algorithmById(f"warpkrige:{name}")
                    .displayName()
                )
                self._add(
                    name, "warpkrige", f"{title}…", partial(self._open, name), name == "kriging"
                )
            self.menu.addSeparator()
            self._add("editor", "variogram", tr("Variogram editor"), self._show_editor, True)
            self._add("inspect", "inspect", tr("Inspect a result"), self._show_inspector, True)
            self._add(
                "samples", "samples", tr("Load sample data"), partial(load_samples, iface), True
            )
        else:
            self._add(
                "missing", "warpkrige", tr("How to complete the installation"), self._can_run, True
            )
        self._add(
            "manual",
            "",
            tr("Manual"),
            lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(ROOT / "docs"))),
            False,
        )

    def remove(self) -> None:
        for dock in self.docks.values():
            dock.shut_down()
            self._iface.removeDockWidget(dock)
            dock.deleteLater()
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self._iface.mainWindow().removeToolBar(self.toolbar)
        self.menu.deleteLater()
        self.toolbar.deleteLater()

    def _add(
        self, key: str, picture: str, text: str, act: Callable[[], object], on_toolbar: bool
    ) -> None:
        action = self.actions[key] = self.menu.addAction(
            icon(picture) if picture else QIcon(), text
        )
        action.triggered.connect(lambda: act())
        if on_toolbar:
            self.toolbar.addAction(action)

    def _can_run(self, *also: str) -> bool:
        missing = missing_libraries(*also)
        if missing:
            self._iface.messageBar().pushWarning("WarpKrige", missing_library_message(missing))
        return not missing

    def _open(self, name: str, parameters: dict[str, Any] | None = None) -> None:
        # Processing's dialogs are Python objects, and vanish without a reference.
        self.dialogs.append(open_algorithm(name, parameters))

    def _show_editor(self) -> None:
        if self._can_run("matplotlib"):
            from .editor import VariogramEditor

            self._show("editor", lambda: VariogramEditor(self._iface, self._open))

    def _show_inspector(self) -> None:
        if self._can_run("matplotlib"):
            from .inspector import Inspector

            self._show("inspect", lambda: Inspector(self._iface)).activate()

    def _show(self, key: str, make: Callable[[], Any]) -> Any:
        if key not in self.docks:
            self.docks[key] = make()
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.docks[key])
        self.docks[key].setUserVisible(True)
        return self.docks[key]
