"""Runs inside the real desktop: Processing's private classes are imitated or broken, in turn."""

import sys
from types import SimpleNamespace
from unittest.mock import Mock, patch

from driving import run_dialog, wait_until
from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis import gui, utils
from qgis.core import Qgis, QgsLayoutItemLegend, QgsProject
from qgis.PyQt.QtWidgets import QLabel

BROKEN = Mock(side_effect=TypeError("changed in a later QGIS"))
QUICK = {"SHAPE": 2, "ANISOTROPY": 1, "TRANSFORM": 0, "CELL_SIZE": 200, "OUTPUT_REPORT": ""}


def widget_with(change_panel):
    """QGIS 4's class, whose parameters panel looks to the plugin as `change_panel` makes it."""

    class AlgorithmWidget(AlgorithmDialog):
        def mainWidget(self):
            panel, caller = super().mainWidget(), sys._getframe(1).f_globals["__name__"]
            return change_panel(panel) if caller.startswith("warpkrige") else panel

        def showWidget(self):
            self.was_raised = True
            self.show()

    return as_qgis_4(AlgorithmWidget)


def as_qgis_4(kind):
    module = SimpleNamespace(AlgorithmWidget=kind)
    return patch.dict(sys.modules, {"processing.gui.algorithm_widget": module})


def with_methods(panel):
    return SimpleNamespace(wrappers=lambda: [*panel.wrappers.values()], wrapper=panel.wrappers.get)


def with_one_wrapper_changed(panel):
    """The failure then comes after some of the widgets have been moved."""
    return SimpleNamespace(wrappers={**panel.wrappers, "NEIGHBOURS": object()})


def open_and_run(menu, layer):
    """Returns the dialog, and whether it has our headings."""
    menu.open_algorithm("kriging", {"INPUT": layer.id(), "FIELD": "lead", **QUICK})
    dialog = menu.dialogs[-1]
    assert dialog.isVisible() and run_dialog(dialog)["OUTPUT"]
    is_tuned = "Neighbourhood" in [label.text() for label in dialog.findChildren(QLabel)]
    dialog.close()
    return dialog, is_tuned


def check_dialogs(iface, menu, layer):
    with widget_with(with_methods):
        dialog, is_tuned = open_and_run(menu, layer)
        assert is_tuned and dialog.was_raised
    for change in (
        as_qgis_4(BROKEN),
        widget_with(lambda panel: object()),
        widget_with(with_one_wrapper_changed),
        patch("warpkrige.algorithms.running.dialog.QMetaObject", Mock(invokeMethod=BROKEN)),
    ):
        with change:
            dialog, is_tuned = open_and_run(menu, layer)
            assert type(dialog) is AlgorithmDialog and not is_tuned
    with patch.object(AlgorithmDialog, "__init__", BROKEN):
        menu.open_algorithm("kriging")
    assert "Processing Toolbox" in iface.messageBar().currentItem().text()


def make_map(menu):
    menu.show_guide()
    guide = menu.docks["guide"]
    for _ in range(2):
        wait_until(guide.next_button.isEnabled)
        guide.next_button.click()
    wait_until(lambda: not guide.result.is_busy)
    assert 0.9 < guide.result.results["COVERAGE"] <= 1
    return guide


def history():
    if hasattr(gui.QgsGui, "historyProviderRegistry"):
        entries = gui.QgsGui.historyProviderRegistry().queryEntries()
        return [each.entry["python_command"] for each in entries]
    from processing.core.ProcessingLog import ProcessingLog

    return [each.text for each in ProcessingLog.getLogEntries()]


def check_guide(iface, layer):
    from processing.core.ProcessingResults import resultsList

    before = len(history())
    iface.setActiveLayer(layer)
    make_map(utils.plugins["warpkrige"].menu)
    assert len(history()) == before + 1 and "zinc" in history()[-1]
    assert resultsList.getResults()[-1].name.endswith(": zinc")
    hidden = ("core.ProcessingResults", "core.ProcessingLog", "gui.Postprocessing")
    kept = {name: sys.modules.get(f"processing.{name}") for name in hidden}
    sys.modules.update({f"processing.{name}": None for name in hidden})
    no_history = patch.object(gui, "QgsGui", Mock(historyProviderRegistry=BROKEN))
    with no_history, patch.object(AlgorithmDialog, "__init__", BROKEN):
        utils.reloadPlugin("warpkrige")
        iface.setActiveLayer(layer)
        make_map(utils.plugins["warpkrige"].menu)
    sys.modules.update({f"processing.{name}": module for name, module in kept.items()})
    assert len(QgsProject.instance().mapLayersByName("zinc: estimate")) == 2
    assert len(history()) == before + 1


def legends(iface):
    """The names of the layers in each legend of a new layout."""
    before = QgsProject.instance().layerTreeRoot().findLayerIds()
    utils.plugins["warpkrige"].menu.docks["guide"].result.buttons["layout"].click()
    (designer,) = iface.openLayoutDesigners()
    found = [
        [node.name() for node in item.model().rootGroup().findLayers()]
        for item in designer.layout().items()
        if isinstance(item, QgsLayoutItemLegend)
    ]
    designer.close()
    wait_until(lambda: not iface.openLayoutDesigners())
    assert QgsProject.instance().layerTreeRoot().findLayerIds() == before
    return sorted(found)


def check_legends(iface):
    detach = QgsLayoutItemLegend.setAutoUpdateModel

    class Legend(QgsLayoutItemLegend):
        setAutoUpdateModel = BROKEN

        def setSyncMode(self, mode):
            detach(self, mode != "manual")

    with patch("warpkrige.ui.layout_items.QgsLayoutItemLegend", Legend):
        with patch.object(Qgis, "LegendSyncMode", SimpleNamespace(Manual="manual"), create=True):
            assert legends(iface) == [
                ["zinc: estimate", "zinc: points", "zinc: contours"],
                ["zinc: standard error"],
            ]
        # A legend that still follows the project must not be emptied, nor the project with it.
        with patch.object(Qgis, "LegendSyncMode", SimpleNamespace(Manual="other"), create=True):
            assert len(legends(iface)) == 2
        with patch.object(Legend, "setSyncMode", BROKEN):
            assert len(legends(iface)) == 2


def main(iface, output):
    menu = utils.plugins["warpkrige"].menu
    menu.actions["meuse"].trigger()
    layer = iface.activeLayer()
    check_dialogs(iface, menu, layer)
    check_guide(iface, layer)
    check_legends(iface)
    print("all still works")
