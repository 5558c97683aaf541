"""The plugin's menu and toolbar. It loads even where a scientific library is missing."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingUtils, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QToolButton

from ..algorithms.host.dependencies import missing_libraries, missing_library_message
from ..algorithms.host.resources import icon
from ..core.runtime.errors import InputError
from ..core.runtime.text import tr
from .dialogs import open_dialog
from .manual import write_manual
from .notices import Notices, open_in_browser

_FIRST_STEPS = (
    "kriging",
    "movingwindowkriging",
    "batchkriging",
    "classkriging",
    "depthkriging",
    "productsumkriging",
    "deformation",
    "moran",
)


def _title(name: str) -> str:
    return QgsApplication.processingRegistry().algorithmById(f"warpkrige:{name}").displayName()


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.notices = Notices(iface)
        self.docks: dict[str, Any] = {}
        self.dialogs: list[Any] = []
        self.menu = QMenu("WarpKrige", iface.mainWindow())
        self.menu.setIcon(icon("warpkrige"))
        iface.pluginMenu().addMenu(self.menu)
        self.toolbar = iface.addToolBar("WarpKrige")
        self.toolbar.setObjectName("WarpKrigeToolbar")
        self.actions: dict[str, Any] = {}
        #: What follows QGIS's signals, and must be shut down.
        self.followers: dict[str, Any] = {}
        self.left_out: Any = None
        if self._can_run():
            self._add_tools()
        else:
            self._add(
                "missing", "warpkrige", tr("How to complete the installation"), self._can_run, True
            )
        self._add("manual", "", tr("Manual"), self._show_manual, False)

    def remove(self) -> None:
        for each in (self.notices, *self.followers.values()):
            each.shut_down()
        for dock in self.docks.values():
            dock.shut_down()
            # Until Qt deletes it, the dock must not wake up again.
            dock.blockSignals(True)
            self._iface.removeDockWidget(dock)
            dock.deleteLater()
        if self.followers:
            from .tasks import wait_for_tasks

            wait_for_tasks()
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

    def _add_tools(self) -> None:
        from .bands import BandBox
        from .captions import Captions
        from .guide.folders import Keeper
        from .left_out import LeftOut
        from .rerun import Reruns
        from .slices import SliceSlider
        from .timeline import Timeline

        self.left_out = LeftOut()
        self._add("guide", "warpkrige", tr("Make a map"), self.show_guide, True)
        self._add("explore", "explore", tr("Explore data"), self.show_explorer, True)
        self._add("editor", "variogram", tr("Variogram editor"), self.show_editor, True)
        self._add("inspect", "inspect", tr("Inspect a result"), self._show_inspector, True)
        self.menu.addSeparator()
        self._add(
            "together", "", tr("Show the uncertainty on the estimate"), self.show_together, False
        )
        self._add("layout", "", tr("Make a print layout"), self.make_layout, False)
        self._add("pdf", "", tr("Save the map as PDF…"), self.save_pdf, False)
        self.menu.addSeparator()
        for name in _FIRST_STEPS:
            self._add(name, "", f"{_title(name)}…", partial(self.open_algorithm, name), False)
        self.menu.addSeparator()
        self._add_samples()
        self.followers.update(
            reruns=Reruns(self._iface, self.notices, self.open_algorithm),
            captions=Captions(),
            keeper=Keeper(self.notices),
            timeline=Timeline(self._iface),
            bands=BandBox(self._iface, self.toolbar),
            slices=SliceSlider(self._iface, self.toolbar),
        )

    def _add_samples(self) -> None:
        from .samples import SAMPLES, load_sample

        def guide(boundary_id: str) -> None:
            self.show_guide()
            if dock := self.docks.get("guide"):
                dock.data.boundary.setLayer(QgsProject.instance().mapLayer(boundary_id))

        def load(key: str) -> None:
            sample = SAMPLES[key]
            inputs = load_sample(self._iface, sample)
            text = tr("The sample is loaded. A good first step:")
            if sample.algorithm:
                act = partial(self.open_algorithm, sample.algorithm, inputs)
                self.notices.offer(text, f"{_title(sample.algorithm)}…", act)
            else:
                self.notices.offer(text, tr("Make a map"), partial(guide, inputs.get("MASK", "")))

        samples = self.menu.addMenu(icon("samples"), tr("Load sample data"))
        for key, sample in SAMPLES.items():
            self.actions[key] = samples.addAction(tr(sample.title))
            self.actions[key].triggered.connect(lambda _checked=False, key=key: load(key))
        self.toolbar.addAction(samples.menuAction())
        button = self.toolbar.widgetForAction(samples.menuAction())
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def _show_manual(self) -> None:
        folder = Path(QgsApplication.qgisSettingsDirPath(), "warpkrige-manual")
        try:
            front_page = write_manual(folder)
        except OSError:  # A profile that cannot be written.
            front_page = write_manual(Path(QgsProcessingUtils.tempFolder(), folder.name))
        open_in_browser(front_page)

    def _can_run(self, *also: str) -> bool:
        missing = missing_libraries(*also)
        if missing:
            self._iface.messageBar().pushWarning("WarpKrige", missing_library_message(missing))
        return not missing

    def open_algorithm(self, name: str, parameters: dict[str, Any] | None = None) -> None:
        self.dialogs = [each for each in self.dialogs if not sip.isdeleted(each)]
        if (dialog := open_dialog(name, parameters or {})) is not None:
            self.dialogs.append(dialog)
            return
        text = tr(
            "The dialog could not be opened. Check that the Processing plugin is switched on, and "
            "open '{algorithm}' from the Processing Toolbox."
        )
        self._iface.messageBar().pushWarning("WarpKrige", text.format(algorithm=_title(name)))

    def show_guide(self) -> None:
        if self._can_run("matplotlib"):
            from .guide.dock import Guide

            self._show("guide", lambda: Guide(self._iface, self)).begin(self._iface.activeLayer())

    def show_explorer(self, data: Any = None) -> Any:
        """Open Explore, on the layer and fields of another dock's `data` if that is given."""
        if not self._can_run("matplotlib"):
            return None
        from .explorer import Explorer

        return self._show("explore", lambda: Explorer(self._iface, self.left_out), data)

    def show_editor(self, data: Any = None) -> Any:
        """Open the variogram editor, as `show_explorer` opens Explore."""
        if not self._can_run("matplotlib"):
            return None
        from .editor import VariogramEditor

        return self._show(
            "editor", lambda: VariogramEditor(self._iface, self.open_algorithm, self.left_out), data
        )

    def show_together(self) -> None:
        from .veil import toggle_veil

        self._with_pair(toggle_veil, True)

    def make_layout(self) -> None:
        self._with_pair(lambda pair: self._iface.openLayoutDesigner(self._new_layout(pair)))

    def run_again(self, layer: Any) -> None:
        self.followers["reruns"].run(layer)

    def save_pdf(self) -> None:
        self._with_pair(self._save_pdf)

    def _save_pdf(self, pair: Any) -> None:
        from .pdf import save_pdf, usual_pdf

        name, _ = QFileDialog.getSaveFileName(
            self._iface.mainWindow(), tr("Save the map as PDF"), str(usual_pdf(pair)), "PDF (*.pdf)"
        )
        if name:
            path = Path(name if name.lower().endswith(".pdf") else f"{name}.pdf")
            save_pdf(self._new_layout(pair), path)
            text = tr("'{file}' is saved. Its layout is in the project, for any changes.")
            self.notices.offer(
                text.format(file=path.name), tr("Open it"), partial(open_in_browser, path)
            )

    def _new_layout(self, pair: Any) -> Any:
        from .print_layout import make_layout
        from .slices import shown_slice, slice_names

        timeline, number = self.followers["timeline"], shown_slice(pair.estimate)
        step = (
            timeline.date_of(pair.estimate)
            if number is None
            else slice_names(pair.estimate)[number]
        )
        band = timeline.band_of(pair.estimate) if number is None else number + 1
        return make_layout(pair.with_its_batch(), self._iface.mapCanvas(), step, band)

    def _with_pair(self, act: Callable[[Any], object], needs_error: bool = False) -> None:
        from .pairs import Pair

        try:
            act(Pair.of(self._iface.activeLayer(), needs_error))
        except InputError as error:
            self.notices.warn(str(error))

    def _show_inspector(self) -> None:
        if self._can_run("matplotlib"):
            from .inspector import Inspector

            self._show("inspect", lambda: Inspector(self._iface)).activate()

    def _show(self, key: str, make: Callable[[], Any], data: Any = None) -> Any:
        if key not in self.docks:
            self.docks[key] = make()
            self.docks[key].place(self._iface)
        self.docks[key].setUserVisible(True)
        self.docks[key].raise_()
        if data is not None:
            self.docks[key].data.follow(data)
        return self.docks[key]
