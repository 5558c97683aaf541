"""Runs inside the real desktop: from a laboratory's sheet to a PDF, and again after a move."""

import shutil

import make_site_sample as site
import numpy as np
from driving import LEFT, answer_file_dialog, wait_for_map, wait_until
from qgis import utils
from qgis.core import QgsCoordinateReferenceSystem, QgsLayoutItemLabel, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication


class Mouse:
    clicks = 0

    def click(self, widget, place=None):
        wait_until(lambda: widget.isEnabled() and widget.isVisible())
        QTest.mouseClick(widget, LEFT, pos=place or widget.rect().center())
        self.clicks += 1

    def pick(self, box, text):
        self.click(box)
        QTest.qWait(600)
        view, index = box.view(), box.model().index(box.findText(text), 0)
        self.click(view.viewport(), view.visualRect(index).center())
        assert box.currentText() == text


def named(name):
    (layer,) = QgsProject.instance().mapLayersByName(f"Benzene (µg/l): {name}")
    return layer


def areas():
    return {each["verdict"]: each["area"] for each in named("above or below 5 µg/l").getFeatures()}


def labels():
    (layout,) = QgsProject.instance().layoutManager().printLayouts()
    return " ".join(each.text() for each in layout.items() if isinstance(each, QgsLayoutItemLabel))


def to_a_pdf(iface, menu, folder):
    mouse = Mouse()
    mouse.click(menu.toolbar.widgetForAction(menu.actions["guide"]))
    guide = menu.docks["guide"]
    answer_file_dialog(mouse.click, "results.csv")
    mouse.click(guide.data.sheet_button)
    wait_until(lambda: guide.data.found and not guide.is_busy)
    mouse.pick(guide.data.data.field, "Benzene (µg/l)")
    mouse.click(guide.data.finish.limit)
    QTest.keyClicks(guide.data.finish.limit, "5")
    assert guide.data.finish.unit.text() == "µg/l"
    wait_until(lambda: guide.data.found and not guide.is_busy)
    snap(iface, folder.parent / "hand-in-1.png")
    mouse.click(guide.next_button)
    mouse.click(guide.next_button)
    wait_until(lambda: not guide.result.is_busy)
    snap(iface, folder.parent / "hand-in-2.png")
    answer_file_dialog(mouse.click)
    mouse.click(guide.result.buttons["pdf"])
    return mouse.clicks


def run_again_from_the_layers_menu(iface, layer):
    def choose():
        popup = QApplication.activePopupWidget()
        (action,) = (each for each in popup.actions() if each.text() == "Run again")
        QTest.mouseClick(popup, LEFT, pos=popup.actionGeometry(action).center())

    iface.setActiveLayer(layer)
    QTimer.singleShot(300, choose)
    iface.layerTreeView().menuProvider().createContextMenu().exec(
        iface.mainWindow().rect().center()
    )


def snap(iface, path):
    wait_for_map(iface.mapCanvas())
    iface.mainWindow().grab().save(str(path))


def main(iface, output):
    menu, project, folder = utils.plugins["warpkrige"].menu, QgsProject.instance(), output / "job"
    iface.mainWindow().setGeometry(0, 0, 1366, 768)
    folder.mkdir()
    (folder / "results.csv").write_text(site.sheet(), encoding="utf-8")
    project.setCrs(QgsCoordinateReferenceSystem(site.CRS))
    assert project.write(str(folder / "site.qgz"))
    clicks = to_a_pdf(iface, menu, folder)
    assert (folder / "site_maps" / "Benzene_µg_l" / "Benzene_µg_l.pdf").stat().st_size > 20_000
    before, said = areas(), labels()
    assert "is above 5 µg/l" in said and site.CRS in said
    assert named("contours").labelsEnabled() and named("classes").featureCount() > 3
    named("contours").renderer().rootRule().children()[0].symbol().setColor(QColor("magenta"))
    assert project.write()

    iface.newProject(False)
    moved = output / "elsewhere" / "copy"
    shutil.copytree(folder, moved)
    shutil.rmtree(folder)
    more = site.CORNER + np.column_stack([np.linspace(150, 370, 10), np.tile([80, 175], 5)])
    with open(moved / "results.csv", "a", encoding="utf-8") as file:
        file.write("\n".join([*site.rows(more, 1, 81), ""]))
    iface.addProject(str(moved / "site.qgz"))
    wait_for_map(iface.mapCanvas())
    count = project.count()
    assert areas() == before and named("points").featureCount() == 80
    run_again_from_the_layers_menu(iface, named("estimate"))
    wait_until(lambda: not menu.followers["reruns"].runs.is_busy)
    snap(iface, output / "hand-in-3.png")
    assert named("points").featureCount() == 90 and project.count() == count
    assert areas() != before and labels() != said and not folder.exists()
    for layer in project.mapLayers().values():
        assert layer.isValid() and str(moved) in layer.source(), layer.source()
    assert (
        named("contours").renderer().rootRule().children()[0].symbol().color().name() == "#ff00ff"
    )
    print(f"{clicks} clicks to the PDF")
