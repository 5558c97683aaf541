"""Runs inside the real QGIS desktop, after the zip was installed there."""

from driving import click_map, run_dialog, wait_until
from qgis import utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject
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


def run_batch(iface, layer, path):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("warpkrige:kriging")
    batch, context = BatchAlgorithmDialog(algorithm, iface.mainWindow()), QgsProcessingContext()
    batch.show()
    context.setProject(QgsProject.instance())
    panel = batch.mainWidget()
    for wrapper, value in zip(panel.wrappers[0], (layer, "lead")):
        wrapper.setParameterValue(value, context)
    panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"]).setValue(str(path))
    batch.runButton().click()
    wait_until(path.exists, 60)
    batch.close()


def step_through_slices(iface, menu):
    menu.actions["edgeroi"].trigger()
    menu.open_algorithm("depthkriging")
    dialog, slices = menu.dialogs[-1], menu.followers["slices"]
    parameters = dialog.createProcessingParameters()
    assert (parameters["TOP_FIELD"], parameters["BOTTOM_FIELD"]) == ("top", "bottom")
    assert not slices.isVisible()
    dialog.setParameters({**parameters, "FIELD": "ph", "DEPTHS": "0; 1; 2", "CELL_SIZE": 2000})
    run_dialog(dialog)
    dialog.close()
    wait_until(slices.isVisible)
    slices.slider.setValue(1)
    assert slices.label.text() == "1 to 2 m"
    for name in ("ph: estimate", "ph: standard error"):
        assert QgsProject.instance().mapLayersByName(name)[0].renderer().usesBands() == [2]


def main(iface, output):
    menu = utils.plugins["warpkrige"].menu
    menu.actions["meuse"].trigger()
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

    step_through_slices(iface, menu)

    for algorithm in QgsApplication.processingRegistry().providerById("warpkrige").algorithms():
        menu.open_algorithm(algorithm.name())
        menu.dialogs[-1].close()
    run_batch(iface, parameters["INPUT"], output / "lead.tif")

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
