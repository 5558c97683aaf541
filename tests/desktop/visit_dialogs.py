"""Runs inside the real desktop: every dialog on the samples, twice, with both docks in use."""

from driving import click_map, run_dialog, wait_for_map, wait_until
from make_site_sample import SAMPLES as SAMPLE_FOLDER
from qgis import processing, utils
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsSettings
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QPushButton

#: Each sample, and the CRS that it gives a new project.
SAMPLES = {
    "north_america": "ESRI:102008",
    "germany": "EPSG:32632",
    "ireland": "EPSG:32629",
    "colorado": "EPSG:32613",
    "grids": "EPSG:32617",
    "edgeroi": "EPSG:28355",
    "meuse": "EPSG:28992",
}

#: The tutorials and the example models run on the whole samples elsewhere. Here a part will do.
PARTS = {
    "Summer rain in North America": "lat > 38 AND lat < 44 AND lon > -100 AND lon < -90",
    "Daily PM10 in Germany": "date < '2005/02/01' AND station < 'DEHE'",
    "Monthly precipitation in Colorado": "date >= '1993/01/01' AND station < 'CO052'",
    "Daily wind in Ireland": "date < '1961-04'",
    "Soil profiles at Edgeroi": "site < 40",
}
#: The second run of a dialog need not repeat the first one's searches and report.
NO_SEARCHES = {"SHAPE": 2, "ANISOTROPY": 1, "TRANSFORM": 0, "SMOOTHING": 0.3}


def load_samples(iface, menu):
    layers, canvas = {}, iface.mapCanvas()
    for key, crs in SAMPLES.items():
        menu.actions[key].trigger()
        wait_for_map(canvas)
        layer = layers[key] = iface.activeLayer()
        seen = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        assert QgsProject.instance().crs().authid() == crs
        shown = [each for each in canvas.layers() if each.isSpatial()]
        assert [each for each in shown if each.name() != "Edgeroi area"] == [layer]
        view = canvas.extent()
        assert view.contains(seen), key
        assert max(seen.width() / view.width(), seen.height() / view.height()) > 0.6, key
    return layers


def load_local_sample(iface, menu):
    """It has no CRS, and gets none even where QGIS is set to ask for one."""
    setting = "app/projections/unknownCrsBehavior"
    QgsSettings().setValue(setting, "PromptUserForCrs")
    menu.actions["missouri"].trigger()
    wait_for_map(iface.mapCanvas())
    QgsSettings().remove(setting)
    layer, project = iface.activeLayer(), QgsProject.instance()
    assert not layer.crs().isValid()
    assert not project.crs().isValid()
    assert iface.mapCanvas().extent().contains(layer.extent())
    rules = layer.renderer().rootRule().children()
    counts = [len(list(layer.getFeatures(rule.filterExpression()))) for rule in rules]
    assert (rules[0].label(), counts[0], sum(counts)) == ("Non-detect", 55, 127)
    project.removeAllMapLayers()


def first_map(iface, menu):
    """The menu's entry, then Run."""
    menu.actions["kriging"].trigger()
    run_dialog(menu.dialogs[-1])
    menu.dialogs[-1].close()
    wait_for_map(iface.mapCanvas())
    assert [layer.name() for layer in iface.mapCanvas().layers()] == [
        "Zinc in the Meuse flood plain",
        "zinc: estimate",
        "zinc: standard error",
    ]
    from processing.core.ProcessingResults import resultsList

    assert resultsList.getResults()[-1].name == "Kriging: zinc"
    buttons = [item.findChild(QPushButton) for item in iface.messageBar().items()]
    assert "Open the report" in [button.text() for button in buttons if button]


def check_fields_and_units(layers):
    def shown_unit():
        widget = dialog.mainWidget().wrappers["CELL_SIZE"].wrappedWidget()
        box = widget.findChild(QComboBox)
        return box.currentText() if box.isVisibleTo(widget) else widget.findChild(QLabel).text()

    dialog = processing.createAlgorithmDialog("warpkrige:productsumkriging")
    for key, fields, unit in (
        ("germany", ("pm10", "date"), "meters"),
        ("colorado", ("precip", "date"), "degrees"),
    ):
        dialog.setParameters({"INPUT": layers[key].id()})
        parameters = dialog.createProcessingParameters()
        assert (parameters["FIELD"], parameters["TIME_FIELD"], shown_unit()) == (*fields, unit)
    dialog.setParameters({"TARGET_CRS": "EPSG:32613"})
    assert shown_unit() == "meters"
    dialog.setParameters({"INPUT": layers["meuse"].id(), "TARGET_CRS": "EPSG:4326"})
    assert shown_unit() == "degrees"
    assert not dialog.mainWidget().wrappers["TIME_FIELD"].parameterValue()
    dialog.close()


def check_topics_and_idle_parameters(layers):
    dialog = processing.createAlgorithmDialog("warpkrige:kriging", {"INPUT": layers["meuse"].id()})
    power = dialog.mainWidget().wrappers["BOXCOX_POWER"].wrappedWidget()
    assert "Neighbourhood" in [label.text() for label in dialog.findChildren(QLabel)]
    assert not power.isEnabled()
    dialog.setParameters({"TRANSFORM": 3})
    assert power.isEnabled()
    dialog.close()


def plan(layers, output):
    """Each algorithm with its inputs. The dialog preselects the fields; the rest saves time."""
    ids = {key: {"INPUT": layer.id()} for key, layer in layers.items()}
    stack, warp = {"LAYERS": [layers["grids"].id()]}, str(output / "warp.json")
    (wind,) = QgsProject.instance().mapLayersByName("Daily wind in Ireland")
    box = processing.run("native:extenttolayer", {"INPUT": layers["meuse"], "OUTPUT": "memory:"})
    areas = QgsProject.instance().addMapLayer(box["OUTPUT"], False)
    QgsProject.instance().layerTreeRoot().addLayer(areas)
    formula = {"FIELD_NAME": "soil", "FIELD_TYPE": 2, "FORMULA": "if(elev > 8, 'sand', 'clay')"}
    soils = processing.run(
        "native:fieldcalculator", {"INPUT": layers["meuse"], **formula, "OUTPUT": "memory:"}
    )["OUTPUT"]
    QgsProject.instance().layerTreeRoot().addLayer(QgsProject.instance().addMapLayer(soils, False))
    for name, condition in PARTS.items():
        (layer,) = QgsProject.instance().mapLayersByName(name)
        whole = layer.featureCount()
        assert layer.setSubsetString(condition) and 50 < layer.featureCount() < whole, name
    return {
        "explore": ids["north_america"],
        "variogram": ids["north_america"],
        "kriging": {**ids["meuse"], "OUTPUT": str(output / "zinc.tif")},
        "movingwindowkriging": {**ids["north_america"], "CELL_SIZE": 1},
        "subregionkriging": {**ids["meuse"], "REGIONS": areas.id()},
        "cokriging": {**ids["meuse"], "SECONDARY_FIELDS": ["lead"]},
        "depthkriging": ids["edgeroi"],
        "classkriging": {"INPUT": soils.id()},
        "batchkriging": {**ids["meuse"], "FIELDS": ["zinc", "lead"]},
        "importsamples": {"INPUT": str(SAMPLE_FOLDER / "simulated_site.csv"), "CRS": "EPSG:28992"},
        "zones": stack,
        "simulation": {**ids["meuse"], "REALISATIONS": 3},
        "areameans": {**ids["meuse"], "AREAS": areas.id()},
        "samplingdesign": ids["meuse"],
        "layermoran": ids["meuse"],
        "comparemethods": {**ids["meuse"], "FOLDS": 2},
        "importseries": {"INPUT": wind.id(), "STATIONS": layers["ireland"].id()},
        "prepareseries": ids["colorado"],
        "fitproductsum": ids["germany"],
        "productsumkriging": {**ids["germany"], "END": "2005-01-03"},
        "deformation": {**ids["colorado"], "OUTPUT_MODEL": warp},
        "deformlayer": {**ids["colorado"], "MODEL": warp},
        "deformationkriging": {**ids["colorado"], "MODEL": warp, "START": "1997-11", "FOLDS": 2},
        "moran": stack,
        "localmoran": stack,
        "sti": stack,
        "seeddispersal": {"RUNS": 2, "GENERATIONS": 8, "OUTPUT_EXPERIMENT": str(output / "runs")},
        "erroranalysis": {"INPUT": str(output / "runs" / "experiment.csv")},
        "Moving-window map with contours": ids["north_america"],
        "Space-time animation": {**ids["germany"], "END": "2005-01-03"},
        "Deformed grid and kriging": {**ids["colorado"], "START": "1997-11-01"},
        "Gauges merged with a gridded product": {"END": "1999-02-01"},
        "Autocorrelation of a stack": {},
    }


def use_docks(iface, menu, layers, turn):
    """Both start work with PROJ, which goes on beside the next run."""
    editor = menu.docks["editor"]
    # A given transform and least squares spare the editor its longest searches.
    editor.transform.setCurrentIndex(0)
    editor.lags.criterion.setCurrentIndex(1)
    editor.layer.setLayer(layers[("meuse", "north_america")[turn % 2]])
    menu.actions["inspect"].trigger()
    iface.setActiveLayer(QgsProject.instance().mapLayersByName("zinc: estimate")[0])
    click_map(iface.mapCanvas(), 180_000 + 5 * turn, 331_500, "EPSG:28992")


def main(iface, output):
    menu, project = utils.plugins["warpkrige"].menu, QgsProject.instance()
    load_local_sample(iface, menu)
    layers = load_samples(iface, menu)
    first_map(iface, menu)
    check_fields_and_units(layers)
    check_topics_and_idle_parameters(layers)
    menu.actions["editor"].trigger()
    jobs = plan(layers, output)
    provider = QgsApplication.processingRegistry().providerById("warpkrige")
    assert sorted(jobs) == sorted(each.name() for each in provider.algorithms())
    runs = 0
    for name, inputs in jobs.items():
        dialog = processing.createAlgorithmDialog(f"warpkrige:{name}", inputs)
        dialog.show()
        before, is_whole = set(project.mapLayers()), "MODEL" in inputs or name == "depthkriging"
        for changes in ({}, {"OUTPUT_REPORT": "", **({} if is_whole else NO_SEARCHES)}):
            dialog.setParameters(changes)
            use_docks(iface, menu, layers, runs)
            run_dialog(dialog)
            runs += 1
        dialog.close()
        added = [layer for key, layer in project.mapLayers().items() if key not in before]
        assert added and all(layer.isValid() for layer in added), name
        if name == "simulation":
            wait_for_map(iface.mapCanvas())
            menu.followers["bands"].stepUp()
            assert sorted(layer.renderer().usesBands() for layer in added) == [[1], [2]]
        if name == "kriging":
            files = [layer.name() for layer in added if layer.source() == inputs["OUTPUT"]]
            assert files == ["zinc"]
        project.removeMapLayers([layer.id() for layer in added])
        print(runs, "runs, up to", name, flush=True)
    wait_until(lambda: menu.docks["inspect"].findings and menu.docks["editor"].scores)

    project.addMapLayer(QgsRasterLayer(str(output / "zinc.tif"), "the user's own"))
    project.setFileName(str(output / "project.qgz"))
    menu.actions["colorado"].trigger()
    wait_for_map(iface.mapCanvas())
    assert project.crs().authid() == "EPSG:28992"
    print(f"{runs} runs from dialogs")
