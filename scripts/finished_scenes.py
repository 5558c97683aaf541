"""Runs inside the real desktop: the finished maps and layouts of four kinds of job."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import make_site_sample as site
import numpy as np
from driving import run_dialog, wait_for_map, wait_until
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLayoutExporter,
    QgsLineSymbol,
    QgsProject,
    QgsVectorLayer,
)


class Desk:
    def __init__(self, iface: Any, output: Path) -> None:
        self.iface, self.output, self.menu = iface, output, utils.plugins["warpkrige"].menu
        iface.mainWindow().setGeometry(0, 0, 1366, 768)

    def begin(self, name: str, text: str = "") -> Any:
        """Start a project, and open the guide on a sheet with this text."""
        self.iface.newProject(False)
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(site.CRS))
        self.menu.show_guide()
        guide = self.menu.docks["guide"]
        if text:
            (path := self.output / f"{name}.csv").write_text(text, encoding="utf-8")
            guide.data.sheets.open(path)
            wait_until(lambda: guide.data.found and not guide.is_busy)
        return guide

    def make(self, guide: Any) -> None:
        for _ in range(2):
            wait_until(guide.next_button.isEnabled)
            guide.next_button.click()
        wait_until(lambda: not guide.result.is_busy)
        if not guide.result.results:
            raise RuntimeError(guide.result.text.text())

    def run(self, algorithm: str, **parameters: Any) -> None:
        self.menu.open_algorithm(algorithm, parameters)
        run_dialog(self.menu.dialogs[-1])
        self.menu.dialogs[-1].close()

    def snap(self, name: str) -> None:
        self.iface.messageBar().clearWidgets()
        wait_for_map(self.iface.mapCanvas())
        self.iface.mainWindow().grab().save(str(self.output / f"{name}.png"))

    def pictures(self, name: str, layer: str) -> None:
        """Picture the window, and the layout that the menu makes of this layer."""
        layers = QgsProject.instance().mapLayers().values()
        self.iface.setActiveLayer(next(each for each in layers if each.name().endswith(layer)))
        self.snap(f"{name}-map")
        self.menu.actions["layout"].trigger()
        designer, settings = (
            self.iface.openLayoutDesigners()[-1],
            QgsLayoutExporter.ImageExportSettings(),
        )
        settings.dpi = 110
        QgsLayoutExporter(designer.layout()).exportToImage(
            str(self.output / f"{name}-layout.png"), settings
        )
        designer.close()


def shapes(kind: str, name: str, outlines: dict[str, Any]) -> Any:
    """Add a layer in QGIS's own default style."""
    layer = QgsVectorLayer(f"{kind}?crs={site.CRS}&field=Field:string", name, "memory")
    for key, corners in outlines.items():
        text = ",".join(f"{x} {y}" for x, y in site.CORNER + corners)
        feature = QgsFeature(layer.fields())
        feature.setAttributes([key])
        feature.setGeometry(
            QgsGeometry.fromWkt(f"{kind}(({text}))" if kind == "Polygon" else f"{kind}({text})")
        )
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    QgsProject.instance().addMapLayer(layer, False)
    root = QgsProject.instance().layerTreeRoot()
    root.addLayer(layer) if kind == "Polygon" else root.insertLayer(0, layer)
    return layer


def plume(desk: Desk) -> None:
    guide = desk.begin("Former depot", site.sheet())
    guide.data.data.field.setField("Benzene (µg/l)")
    guide.data.boundary.setLayer(shapes("Polygon", "Site", {"": site.OUTLINE}))
    guide.data.finish.limit.setText("5")
    desk.make(guide)
    desk.pictures("plume", "estimate")
    guide.result.buttons["together"].click()
    desk.snap("plume-uncertainty")


def water_levels(desk: Desk) -> None:
    """A cut-off wall holds back 0.8 m, less towards its free end."""
    xy = site.wells(2, 64)
    x, y = (xy - site.CORNER).T
    levels = site.truth(xy)["Water level"] - 0.8 * np.arctan2(x - 210, y - 170) / np.pi / 2
    lines = [f"{a},{b},{level:.2f}" for (a, b), level in zip(xy, levels)]
    guide = desk.begin("Wells", "\n".join(["x,y,Water level", *lines]))
    guide.close()
    outputs = dict.fromkeys(("OUTPUT_CONTOURS", "OUTPUT_CLASSES"), "TEMPORARY_OUTPUT")
    wall = shapes("LineString", "Cut-off wall", {"": ((210, -5), (210, 170))})
    wall.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "black", "width": "1"}))
    desk.run(
        "kriging",
        INPUT=guide.data.data.choice[0],
        FIELD="Water level",
        UNIT="m",
        MASK=shapes("Polygon", "Site", {"": site.OUTLINE}).id(),
        BARRIERS=wall.id(),
        **outputs,
    )
    desk.pictures("water", "estimate")


def rain(desk: Desk) -> None:
    guide = desk.begin("rain")
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem())
    desk.menu.actions["colorado"].trigger()
    desk.iface.activeLayer().setSubsetString("date >= '1996/07/01'")
    wait_until(lambda: guide.data.found and not guide.is_busy)
    guide.data.finish.unit.setText("cm")
    desk.make(guide)
    desk.pictures("rain", "contours")


def farm(desk: Desk) -> None:
    fields = {
        "Long Acre": ((0, 0), (260, 10), (280, 520), (30, 560), (0, 0)),
        "Mill Field": ((300, 15), (640, 40), (600, 400), (310, 380), (300, 15)),
    }
    generator, lines = np.random.default_rng(0), ["x,y,Field,Clay (%),pH,Phosphorus (mg/kg)"]
    for x, y in np.indices((15, 13)).reshape(2, -1).T * 42 + generator.uniform(12, 36, (195, 2)):
        wet, noise = (
            np.tanh(3 * np.sin(x / 110 + y / 260) + np.cos(y / 90)),
            generator.normal(size=3),
        )
        name = (
            "Long Acre"
            if 30 < x < 255 and y < 515
            else "Mill Field"
            if x > 315 and 45 < y < 375
            else ""
        )
        values = (
            24 + 8 * wet + 1.5 * noise[0],
            6.3 + y / 700 + 0.1 * noise[1],
            np.exp(3.1 - 0.3 * wet + 0.1 * noise[2]),
        )
        lines += [
            ",".join(
                [*(f"{e:.1f}" for e in site.CORNER + [x, y]), name, *(f"{e:.3g}" for e in values)]
            )
        ] * bool(name)
    guide = desk.begin("Home Farm", "\n".join(lines))
    guide.data.boundary.setLayer(shapes("Polygon", "Fields", fields))
    guide.data.many.box.click()
    guide.data.many.group.setField("Field")
    wait_until(lambda: not guide.is_busy)
    desk.snap("field-data")
    desk.make(guide)
    desk.pictures("field", "Clay (%), Long Acre: estimate")
    layers = QgsProject.instance().mapLayers().values()
    QgsProject.instance().layerTreeRoot().findGroup("maps").setItemVisibilityChecked(False)
    QgsProject.instance().setTitle("Home Farm")
    desk.run(
        "zones",
        LAYERS=[e.id() for e in layers if e.name().endswith("Long Acre: estimate")],
        COUNT=3,
    )
    desk.pictures("zones", "Management zones")


def main(iface: Any, output: Path) -> None:
    for scene in (plume, water_levels, rain, farm):
        scene(Desk(iface, output))
