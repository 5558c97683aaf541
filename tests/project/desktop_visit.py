"""Runs inside the real QGIS desktop, after the zip was installed there."""

from driving import click_map, run_dialog, wait_until
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar


def traces(iface):
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    widgets = [
        each for kind in (QToolBar, QDockWidget) for each in iface.mainWindow().findChildren(kind)
    ]
    found = [each.objectName() for each in widgets] + [
        action.text() for action in iface.pluginMenu().actions()
    ]
    found += [each.name() for each in QgsApplication.processingRegistry().providers()]
    return sorted(name for name in found if "WarpKrige" in name)


def main(iface, output):
    menu = utils.plugins["warpkrige"].menu
    menu.actions["samples"].trigger()
    assert [layer.isValid() for layer in QgsProject.instance().mapLayers().values()] == [True] * 5

    menu.actions["editor"].trigger()
    editor = menu.docks["editor"]
    wait_until(lambda: editor.scores)
    editor.krige_button.click()
    dialog = menu.dialogs[-1]
    parameters = dialog.createProcessingParameters()
    assert (parameters["FIELD"], parameters["MODEL"][-5:]) == ("zinc", ".json")
    dialog.setParameters({**parameters, "OUTPUT": str(output / "zinc.tif")})
    assert abs(run_dialog(dialog)["RMSE"] - editor.scores.rmse) < 1e-6
    dialog.close()
    (error,) = QgsProject.instance().mapLayersByName("zinc: standard error")
    assert error.renderer().type() == "singlebandpseudocolor"

    menu.actions["inspect"].trigger()
    iface.setActiveLayer(error)
    click_map(iface.mapCanvas(), 180_000, 331_500, "EPSG:28992")
    wait_until(lambda: menu.docks["inspect"].findings)

    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    for algorithm in QgsApplication.processingRegistry().providerById("warpkrige").algorithms():
        menu._open(algorithm.name())
        menu.dialogs[-1].close()
    batch = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById("warpkrige:kriging"),
        iface.mainWindow(),
    )
    batch.execute(
        [
            {**parameters, "OUTPUT": str(output / f"{field}.tif"), "FIELD": field, "MODEL": None}
            for field in ("lead", "elev")
        ]
    )
    wait_until((output / "elev.tif").exists)

    assert len(traces(iface)) == 5
    assert utils.unloadPlugin("warpkrige")
    assert traces(iface) == []
    assert utils.loadPlugin("warpkrige")
    assert utils.startPlugin("warpkrige")
    assert len(traces(iface)) == 3
    assert (
        QgsApplication.processingRegistry()
        .algorithmById("warpkrige:Space-time animation")
        .canExecute()[0]
    )
