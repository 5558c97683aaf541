"""The scenes that make_pictures.py photographs inside the QGIS desktop."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import processing
from driving import click_map, wait_until
from headless import dialog_defaults
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsProject,
    QgsRectangle,
    QgsSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import plugins

TEMPORARY = "TEMPORARY_OUTPUT"
WORLD = f"{QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg"


class Studio:
    def __init__(self, iface: Any, output: Path) -> None:
        self.iface, self.output, self.canvas = iface, output, iface.mapCanvas()
        self.menu, self.window = plugins["warpkrige"].menu, iface.mainWindow()
        # These scenes are shown in a CRS of another datum, which QGIS would ask about.
        QgsSettings().setValue("app/projections/promptWhenMultipleTransformsExist", False)
        self.window.setGeometry(0, 0, 1400, 820)
        for bar in self.window.findChildren(QToolBar):
            if bar.parent() is self.window and bar.objectName() not in (
                "mFileToolBar",
                "mMapNavToolBar",
                "WarpKrigeToolbar",
            ):
                bar.hide()
        for dock in self.window.findChildren(QDockWidget):
            dock.setVisible(dock.objectName() == "Layers")

    def begin(self, sample: str, crs: str) -> Any:
        from warpkrige.algorithms.host.resources import sample_source

        for dock in self.menu.docks.values():
            dock.close()
        project = QgsProject.instance()
        project.setDirty(False)
        self.iface.newProject()
        project.setCrs(QgsCoordinateReferenceSystem(crs))
        self.crs, self.source = project.crs(), sample_source(sample)
        if sample.endswith(".tif"):
            return self.source
        layer = QgsVectorLayer(self.source, Path(sample).stem, "ogr")
        layer.setRenderer(
            QgsSingleSymbolRenderer(
                QgsMarkerSymbol.createSimple(
                    {
                        "color": "#222",
                        "outline_color": "white",
                        "outline_width": "0.1",
                        "size": "1.1",
                    }
                )
            )
        )
        return layer

    def load(self, algorithm: str, **parameters: Any) -> None:
        shown = {**dialog_defaults(algorithm), **parameters}
        processing.runAndLoadResults(f"warpkrige:{algorithm}", shown)

    def add_on_top(self, layer: Any) -> None:
        QgsProject.instance().addMapLayer(layer, False)
        QgsProject.instance().layerTreeRoot().insertLayer(0, layer)

    def outline(self, table: str, condition: str = "") -> Any:
        layer = QgsVectorLayer(f"{WORLD}|layername={table}", "borders", "ogr")
        layer.setSubsetString(condition)
        layer.renderer().setSymbol(
            QgsFillSymbol.createSimple(
                {"style": "no", "outline_color": "#52606d", "outline_width": "0.2"}
            )
        )
        return layer

    def layer(self, words: str) -> Any:
        return next(
            layer for layer in QgsProject.instance().mapLayers().values() if words in layer.name()
        )

    def show(self, layer: Any, is_shown: bool) -> None:
        QgsProject.instance().layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(
            is_shown
        )

    def zoom(self, layer: Any, factor: float = 1.04) -> None:
        QTest.qWait(300)
        QgsProject.instance().setCrs(self.crs)
        self.canvas.setExtent(
            QgsRectangle(
                self.canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            ).scaled(factor)
        )

    def open_dock(self, key: str) -> Any:
        self.menu.actions[key].trigger()
        self.window.resizeDocks([self.menu.docks[key]], [440], Qt.Orientation.Horizontal)
        QTest.qWait(300)
        return self.menu.docks[key]

    def inspect(self, layer: Any, lon: float, lat: float, factor: float = 1.04) -> Any:
        self.iface.setActiveLayer(layer)
        dock = self.open_dock("inspect")
        self.zoom(layer, factor)
        click_map(self.canvas, lon, lat, "EPSG:4326")
        wait_until(lambda: not dock.worker.is_busy)
        return dock

    def snap(self, name: str, widget: Any = None) -> None:
        self.iface.messageBar().clearWidgets()
        self.canvas.refresh()
        QTest.qWait(600)
        wait_until(lambda: not self.canvas.isDrawing())
        QTest.qWait(300)
        (widget or self.window).grab().save(str(self.output / f"{name}.png"))


def moving_window(studio: Studio) -> None:
    points = studio.begin("north_america_rain.vrt", "EPSG:5070")
    land = studio.outline("countries", "ISO_A2 IN ('US', 'CA', 'MX')")
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_STDERR": TEMPORARY}
    grid = {
        "TARGET_CRS": "EPSG:5070",
        "EXTENT": "-2800000,3400000,0,4200000 [EPSG:5070]",
        "CELL_SIZE": 10_000,
    }
    studio.load(
        "movingwindowkriging",
        INPUT=points,
        FIELD="precip",
        MASK=land,
        CLIP_TO_HULL=True,
        **grid,
        **outputs,
    )
    estimate, error = studio.layer("estimate"), studio.layer("standard error")
    studio.add_on_top(studio.outline("countries"))
    studio.add_on_top(points)
    studio.show(error, False)
    studio.zoom(estimate, 1.0)
    studio.snap("moving-window")
    studio.show(error, True)
    studio.show(estimate, False)
    studio.inspect(error, -107, 44, 0.55)
    studio.snap("inspect-window")


def space_time(studio: Studio) -> None:
    points = studio.begin("germany_pm10_2005.vrt", "EPSG:32632")
    germany = studio.outline("countries", "ISO_A2 = 'DE'")
    period = {"START": "2005-02-01", "END": "2005-03-15"}
    studio.load(
        "productsumkriging",
        INPUT=points,
        FIELD="pm10",
        TIME_FIELD="date",
        MASK=germany,
        **period,
        OUTPUT=TEMPORARY,
    )
    studio.add_on_top(points)
    controller = studio.canvas.temporalController()
    QTest.qWait(300)
    controller.setCurrentFrameNumber(7)
    studio.inspect(studio.layer("estimate"), 11.5, 51.5)
    studio.snap("inspect-series")
    controller.setNavigationMode(controller.NavigationMode.NavigationOff)
    studio.window.findChild(QDockWidget, "Temporal Controller").hide()


def deformation(studio: Studio) -> None:
    points = studio.begin("colorado_precip.vrt", "EPSG:26913")
    series = {
        "INPUT": points,
        "FIELD": "precip",
        "TIME_FIELD": "date",
        "STATION_FIELD": "station",
        "TARGET_CRS": "EPSG:26913",
    }
    outputs = ("OUTPUT_CELLS", "OUTPUT", "OUTPUT_STATIONS", "OUTPUT_ELLIPSES", "OUTPUT_STRETCH")
    studio.load("deformation", **series, **dict.fromkeys(outputs, TEMPORARY))
    studio.zoom(studio.layer("Deformed map"))
    studio.snap("deformation")
    for words in ("Deformed map", "Stations"):
        studio.show(studio.layer(words), False)
    studio.show(studio.layer("range"), True)
    studio.show(studio.layer("stretch"), True)
    studio.zoom(studio.layer("stretch"))
    studio.snap("deformation-stretch")
    for words in ("range", "stretch"):
        studio.show(studio.layer(words), False)
    studio.inspect(studio.layer("Deformed grid"), -105.2, 39.4).slider.setValue(50)
    studio.snap("inspect-deformation")


def clusters(studio: Studio) -> None:
    stack = studio.begin("bcsd_pr_1999.tif", "EPSG:4326")
    studio.load("localmoran", LAYERS=[stack], FIRST_STEP=9, LAST_STEP=9, OUTPUT_CLUSTERS=TEMPORARY)
    studio.zoom(studio.layer("Clusters"), 1.1)
    studio.add_on_top(studio.outline("states_provinces", "iso_a2 = 'US'"))
    studio.snap("clusters")


def editor(studio: Studio) -> None:
    points = studio.begin("meuse.vrt", "EPSG:28992")
    studio.load(
        "kriging",
        INPUT=points,
        FIELD="zinc",
        OUTPUT=TEMPORARY,
        OUTPUT_VALIDATION=TEMPORARY,
    )
    studio.add_on_top(points)
    studio.iface.setActiveLayer(points)
    dock = studio.open_dock("editor")
    wait_until(lambda: not dock.is_busy)
    studio.zoom(points, 1.1)
    studio.snap("editor")
    studio.menu.actions["kriging"].trigger()
    dialog = studio.menu.dialogs[-1]
    dialog.resize(1000, 720)
    studio.snap("dialog", dialog)
    dialog.close()
    points = studio.begin("germany_pm10_2005.vrt", "EPSG:32632")
    studio.add_on_top(points)
    dock = studio.open_dock("editor")
    dock.transform.setCurrentIndex(0)
    wait_until(lambda: not dock.is_busy)
    dock.views.setCurrentIndex(1)
    studio.snap("editor-time", dock)


def guide(studio: Studio) -> None:
    studio.begin("meuse.vrt", "EPSG:28992")
    studio.menu.actions["meuse"].trigger()
    dock, points = studio.open_dock("guide"), studio.iface.activeLayer()
    wait_until(dock.next_button.isEnabled)
    dock.next_button.click()
    wait_until(lambda: not (dock.is_busy or dock.method.comparison.is_busy))
    studio.zoom(points, 1.15)
    studio.snap("guide")
    dock.close()
    dock = studio.open_dock("explore")
    wait_until(lambda: dock.view)
    QTest.keyClicks(dock.plots, "Local")
    points.selectByIds([each.id() for each in points.getFeatures() if each["zinc"] > 900])
    studio.snap("explore")


def non_detects(studio: Studio) -> None:
    studio.begin("missouri_dioxin.vrt", "")
    studio.window.resize(1400, 620)
    studio.menu.actions["missouri"].trigger()
    points, site = studio.iface.activeLayer(), studio.layer("Missouri site")
    outputs = dict.fromkeys(("OUTPUT_MEDIAN", "OUTPUT_PROBABILITY"), TEMPORARY)
    studio.load(
        "kriging", INPUT=points, FIELD="tcdd", MASK=site, CELL_SIZE=2.5, THRESHOLD=1, **outputs
    )
    median, chance = studio.layer("median"), studio.layer("probability")
    QgsProject.instance().removeMapLayer(site)
    for layer in (median, chance):
        studio.show(layer, True)
        QgsProject.instance().layerTreeRoot().findLayer(layer.id()).setExpanded(True)
    second = studio.iface.createNewMapCanvas(chance.name())
    dock = next(e for e in studio.window.findChildren(QDockWidget) if e.isAncestorOf(second))
    dock.setFloating(False)
    studio.window.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
    studio.window.resizeDocks([dock], [270], Qt.Orientation.Vertical)
    layers = studio.window.findChild(QDockWidget, "Layers")
    studio.window.resizeDocks([layers], [350], Qt.Orientation.Horizontal)
    studio.iface.messageBar().clearWidgets()
    QTest.qWait(600)
    for canvas, layer in ((studio.canvas, median), (second, chance)):
        canvas.setLayers([points, layer])
        canvas.setExtent(QgsRectangle(610, 0, 1185, 65))
        canvas.refresh()
    studio.snap("non-detects")
    studio.iface.closeMapCanvas(dock.windowTitle())


def barriers(studio: Studio) -> None:
    studio.begin("aral_chlorophyll.vrt", "EPSG:32640")
    studio.window.resize(1400, 820)
    studio.menu.actions["aral"].trigger()
    points, shore = studio.iface.activeLayer(), studio.layer("shore")
    within = {"MASK": shore, "WITHIN_MASK": True}
    studio.load("kriging", INPUT=points, FIELD="chlorophyll", **within, OUTPUT=TEMPORARY)
    studio.show(points, False)
    studio.inspect(studio.layer("estimate"), 58.62, 45.0)
    studio.snap("inspect-barriers")


def depth(studio: Studio) -> None:
    studio.begin("edgeroi_profiles.vrt", "EPSG:28355")
    studio.window.resize(1400, 820)
    studio.menu.actions["edgeroi"].trigger()
    fields = {"FIELD": "ph", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
    studio.load("depthkriging", INPUT=studio.iface.activeLayer(), **fields, OUTPUT=TEMPORARY)
    studio.iface.setActiveLayer(studio.layer("estimate"))
    studio.menu.followers["slices"].slider.setValue(1)
    dock = studio.inspect(studio.layer("estimate"), 149.86, -30.2)
    studio.snap("inspect-profile")
    dock.section_button.click()
    for x, y in ((744_000, 6_668_000), (765_000, 6_662_000), (787_000, 6_664_000)):
        click_map(studio.canvas, x, y, "EPSG:28355")
    wait_until(lambda: not dock.worker.is_busy)
    studio.snap("inspect-section")


def main(iface: Any, output: Path) -> None:
    studio = Studio(iface, output)
    scenes = (
        moving_window,
        space_time,
        deformation,
        clusters,
        editor,
        guide,
        barriers,
        non_detects,
        depth,
    )
    for scene in scenes:
        scene(studio)
