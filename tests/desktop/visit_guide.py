"""Runs inside the real desktop: from a sample to a validated map by mouse, with pictures."""

from driving import LEFT, drag, type_into, wait_for_map, wait_until
from qgis import utils
from qgis.core import Qgis, QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QPushButton


class Visit:
    def __init__(self, iface, output):
        self.iface, self.output, self.canvas = iface, output, iface.mapCanvas()
        self.menu, self.window = utils.plugins["warpkrige"].menu, iface.mainWindow()
        self.window.setGeometry(0, 0, 1366, 768)
        self.clicks = 0

    def click(self, widget):
        wait_until(lambda: widget.isEnabled() and widget.isVisible())
        QTest.mouseClick(widget, LEFT)
        self.clicks += 1

    def snap(self, name):
        wait_for_map(self.canvas)
        self.window.grab().save(str(self.output / f"{name}.png"))
        assert self.window.width() <= 1366 and self.window.height() <= 768, name

    def to_a_map(self, sample, waits, condition=""):
        self.menu.actions[sample].trigger()
        self.iface.activeLayer().setSubsetString(condition)
        wait_for_map(self.canvas)
        self.clicks = 0
        self.click(self.iface.messageBar().currentItem().findChild(QPushButton))
        guide = self.menu.docks["guide"]
        wait_until(lambda: guide.data.found and not guide.is_busy)
        self.snap(f"{sample}-1")
        self.click(guide.next_button)
        wait_until(lambda: not (guide.is_busy or (waits and guide.method.comparison.is_busy)), 600)
        self.snap(f"{sample}-2")
        self.click(guide.next_button)
        wait_until(lambda: not guide.result.is_busy, 600)
        assert self.clicks == 3
        assert 0.9 < guide.result.results["COVERAGE"] <= 1
        self.snap(f"{sample}-3")
        return guide

    def finish(self, sample, guide):
        self.click(guide.result.buttons["together"])
        self.snap(f"{sample}-together")
        self.click(guide.result.buttons["layout"])
        designer = self.iface.openLayoutDesigners()[-1]
        settings = QgsLayoutExporter.ImageExportSettings()
        settings.dpi = 100
        path = str(self.output / f"{sample}-layout.png")
        assert QgsLayoutExporter(designer.layout()).exportToImage(path, settings) == 0
        designer.close()

    def explore(self, sample, guide):
        guide.steps.setCurrentIndex(0)
        self.click(guide.data.explore_button)
        dock = self.menu.docks["explore"]
        wait_until(lambda: dock.view)
        for _ in range(dock.plots.count()):
            wait_until(lambda: dock.chart.isVisible())
            box = dock.chart.rect()
            drag(dock.chart, box.center(), box.topRight())
            self.snap(f"{sample}-explore-{dock.plots.currentData()}")
            QTest.keyClick(dock.plots, Qt.Key.Key_Down)
        dock.data.layer.currentLayer().removeSelection()
        dock.close()


def check_that_the_preview_leaves_the_screen(visit, guide):
    def picture():
        wait_for_map(visit.canvas)
        return visit.canvas.viewport().grab().toImage()

    guide.raise_()
    wait_until(lambda: QgsProject.instance().mapLayersByName("Preview") and not guide.is_busy)
    shown = picture()
    guide.preview.hide()
    gone = picture()
    visit.canvas.redrawAllLayers()
    assert shown != gone == picture()


def main(iface, output):
    visit = Visit(iface, output)
    guide = visit.to_a_map("meuse", waits=True)
    assert guide.method.table.topLevelItemCount() == 4
    shown = [layer.name() for layer in visit.canvas.layers()]
    assert shown == ["zinc: points", "zinc: contours", "zinc: estimate"]
    visit.finish("meuse", guide)
    visit.click(guide.result.buttons["script"])
    before = len(QgsProject.instance().mapLayers())
    exec(QApplication.clipboard().text())
    assert len(QgsProject.instance().mapLayers()) == before + 5
    visit.explore("meuse", guide)
    guide.steps.setCurrentIndex(1)
    visit.click(guide.method.editor_button)
    editor = visit.menu.docks["editor"]
    wait_until(lambda: editor.scores)
    assert not guide.method.edited.isChecked()
    type_into(editor.form.boxes["range"], "900")
    wait_until(lambda: guide.method.edited.isChecked() and not guide.is_busy)
    visit.snap("meuse-editor")
    editor.close()
    check_that_the_preview_leaves_the_screen(visit, guide)

    # Before QGIS 3.38 each day is a layer, and a year of those takes minutes to handle.
    has_time_per_band = Qgis.QGIS_VERSION_INT >= 33800
    guide = visit.to_a_map("germany", False, "" if has_time_per_band else "date < '2005/02/01'")
    controller = visit.canvas.temporalController()
    assert controller.totalFrameCount() == (365 if has_time_per_band else 31)
    assert "2005" in visit.menu.followers["timeline"].date.text()
    visit.finish("germany", guide)
    print("three clicks to each map")
