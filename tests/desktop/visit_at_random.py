"""Runs inside the real desktop: a working day of changes to the project, in seeded random order.

Most steps do not wait for the work that the last one started. WARPKRIGE_SEED and WARPKRIGE_STEPS
choose the day.
"""

import gc
import os
import random
import zipfile
from collections import Counter

import numpy as np
from driving import click_map, wait_until
from qgis import processing, utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLabel

UTM, WEST, SOUTH = "EPSG:32631", 500_000, 5_000_000
DOCKS = ("guide", "explore", "editor", "inspect")
FILTERS = ("", "", "z > 9", "z < 11", "z > 1000", "kind = 'top'")
PAUSES_MS = (0, 0, 0, 0, 10, 30, 120, 300)
STEPS = []


def step(weight):
    return lambda act: STEPS.append((act, weight)) or act


class Day:
    def __init__(self, iface, folder, seed):
        self.iface, self.folder, self.project = iface, folder, QgsProject.instance()
        self.random, self.numbers = random.Random(seed), np.random.default_rng(seed)
        self.saved, self.dialogs, self.files, self.seen = [], [], 0, Counter()

    @property
    def menu(self):
        return utils.plugins["warpkrige"].menu

    def pick(self, items):
        return self.random.choice(items) if items else None

    def layers(self, kind=object):
        found = [each for each in self.project.mapLayers().values() if isinstance(each, kind)]
        return sorted(found, key=lambda each: each.name())

    def points(self):
        """Mostly the layer that a dock is working on."""
        own = [each for each in self.layers(QgsVectorLayer) if each.name().startswith("points")]
        used = [form.layer.currentLayer() for form in self.forms()]
        return self.pick(own + 3 * [each for each in used if each in own])

    def forms(self):
        docks = self.menu.docks
        found = [docks[key].data for key in ("explore", "editor") if key in docks]
        return found + ([docks["guide"].data.data] if "guide" in docks else [])

    def open(self, key):
        if key not in self.menu.docks or not self.menu.docks[key].isUserVisible():
            self.menu.actions[key].trigger()
        return self.menu.docks[key]

    def ready(self, key):
        """The dock, with data that it has read."""
        if not self.points():
            self.add_points()
        dock = self.open(key)
        wait_until(lambda: not (dock.data if key == "guide" else dock).is_busy)
        return dock

    def path(self, ending):
        self.files += 1
        return str(self.folder / f"{self.files}.{ending}")

    def previews(self):
        return [each for each in self.layers() if each.name().startswith("Preview")]

    def check(self):
        """What must hold whenever QGIS is idle."""
        guide, inspector = map(self.menu.docks.get, ("guide", "inspect"))
        if previews := self.previews():
            self.seen["previews"] += 1
            assert len(previews) == 1 and guide.isUserVisible() and guide.data.found
        if inspector and inspector.marks.items:
            self.seen["markers"] += 1
            assert self.project.mapLayersByName(inspector.title.text())
        if guide and (found := guide.data.found) and not found.series:
            source = guide.data.data.source()
            ids = [each.id() for each in source.features()]
            assert sorted(found.points.ids.tolist()) == sorted(ids)
        said = [
            each.text() for dock in self.menu.docks.values() for each in dock.findChildren(QLabel)
        ]
        assert not [text for text in said if "Traceback" in text or "unexpected" in text], said

    # The project and its layers.

    @step(7)
    def add_points(self):
        shape = self.pick(["plain", "plain", "plain", "layered", "series"])
        fields = "field=z:double&field=kind:string&field=date:string"
        layer = QgsVectorLayer(f"Point?crs={UTM}&{fields}", f"points {self.files}", "memory")
        places = self.numbers.uniform(0, 1000, (12 if shape == "series" else 30, 2))
        rows = {
            "plain": [("top", None, 0)],
            "layered": [("top", None, 0), ("deep", None, 40)],
            "series": [("top", f"2021-03-{day:02}", np.sin(day / 2)) for day in range(1, 9)],
        }[shape]
        for kind, date, level in rows:
            for x, y in places:
                z = 10 + level + np.sin(x / 200) + np.cos(y / 250) + self.numbers.normal(0, 0.2)
                feature = QgsFeature(layer.fields())
                feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(WEST + x, SOUTH + y)))
                feature.setAttributes([float(z), kind, date])
                layer.dataProvider().addFeatures([feature])
        layer.updateExtents()
        path = self.path(self.pick(["gpkg", "shp", "memory"]))
        if not path.endswith("memory"):
            processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": path})
            layer = QgsVectorLayer(path, layer.name())
        self.iface.setActiveLayer(self.project.addMapLayer(layer))
        for form in self.forms():
            form.choose(layer)

    @step(2)
    def add_boundary(self):
        if not ((points := self.points()) and points.featureCount() > 2):
            return
        made = processing.run("native:extenttolayer", {"INPUT": points, "OUTPUT": "memory:"})
        layer = self.project.addMapLayer(made["OUTPUT"])
        self.open("guide").data.boundary.setLayer(layer)

    @step(1)
    def load_sample(self):
        self.iface.newProject(False)
        self.menu.actions["meuse"].trigger()
        self.open("guide")

    @step(3)
    def new_project(self):
        self.iface.newProject(False)

    @step(1)
    def clear_project(self):
        self.project.clear()

    @step(4)
    def save_project(self):
        previews, path = [each.id() for each in self.previews()], self.path("qgz")
        assert self.project.write(path)
        with zipfile.ZipFile(path) as archive:
            (text,) = (archive.read(name) for name in archive.namelist() if name.endswith(".qgs"))
        assert not [each for each in previews if each.encode() in text]
        self.seen["saved with a preview"] += len(previews)
        self.saved.append(path)

    @step(3)
    def open_project(self):
        if path := self.pick(self.saved):
            self.iface.newProject(False)
            assert self.iface.addProject(path)

    @step(5)
    def remove_layers(self):
        chosen = [each.id() for each in self.layers() if self.random.random() < 0.4]
        self.project.removeMapLayers(chosen)

    @step(1)
    def remove_all_layers(self):
        self.project.removeAllMapLayers()

    @step(5)
    def filter_points(self):
        if (layer := self.points()) and not layer.isEditable():
            layer.setSubsetString(self.pick(FILTERS))

    @step(5)
    def edit_points(self):
        if not ((layer := self.points()) and (layer.isEditable() or layer.startEditing())):
            return
        if feature := self.pick(list(layer.getFeatures())):
            self.pick(
                [
                    lambda: layer.deleteFeature(feature.id()),
                    lambda: layer.addFeature(QgsFeature(feature)),
                    lambda: layer.changeAttributeValue(feature.id(), len(layer.fields()) - 3, 12),
                    lambda: layer.deleteAttribute(len(layer.fields()) - 1),
                    lambda: layer.undoStack().undo(),
                ]
            )()
        self.pick([layer.commitChanges, layer.commitChanges, layer.rollBack, list])()

    @step(1)
    def change_crs(self):
        self.project.setCrs(
            QgsCoordinateReferenceSystem(self.pick([UTM, "EPSG:4326", "EPSG:3857"]))
        )

    # The plugin.

    @step(3)
    def reload_plugin(self):
        assert utils.unloadPlugin("warpkrige")
        assert not self.previews()
        gc.collect()
        QTest.qWait(self.pick(PAUSES_MS))
        assert utils.loadPlugin("warpkrige") and utils.startPlugin("warpkrige")

    @step(5)
    def open_dock(self):
        self.menu.actions[self.pick(DOCKS)].trigger()

    @step(3)
    def close_dock(self):
        if dock := self.pick(list(self.menu.docks.values())):
            dock.close()

    @step(4)
    def choose_data(self):
        if form := self.pick(self.forms()):
            box = self.pick([form.layer, form.field, form.time, *form.pickers.values()])
            box.setCurrentIndex(self.random.randrange(max(box.count(), 1)))

    @step(7)
    def wait_for_preview(self):
        guide = self.ready("guide")
        guide.steps.setCurrentIndex(0)
        wait_until(lambda: self.previews() or not guide.is_busy)

    @step(4)
    def press_next(self):
        self.ready("guide").next_button.click()

    @step(5)
    def make_map(self):
        guide = self.ready("guide")
        guide.steps.setCurrentIndex(0)
        guide.next_button.click()
        guide.next_button.click()
        if self.random.random() < 0.6:
            wait_until(lambda: not guide.result.is_busy)
            self.seen["maps"] += bool(guide.result.results)

    @step(4)
    def press_in_guide(self):
        guide = self.open("guide")
        buttons = [guide.back_button, guide.method.editor_button, guide.result.cancel_button]
        buttons += [guide.result.buttons[key] for key in ("together", "script", "layout")]
        if pressed := self.pick([each for each in buttons if each.isVisible()]):
            pressed.click()
        for designer in self.iface.openLayoutDesigners():
            designer.close()

    @step(2)
    def leave_out(self):
        dock = self.ready("explore")
        if layer := dock.data.layer.currentLayer():
            layer.selectByIds(layer.allFeatureIds()[:3])
            self.pick([dock.leave_button, dock.leave_button, dock.restore_button]).click()

    @step(2)
    def edit_variogram(self):
        box = self.ready("editor").form.boxes["range"]
        box.setValue(1.2 * box.value())

    @step(5)
    def inspect(self):
        results = [each for each in self.layers(QgsRasterLayer) if "estimate" in each.name()]
        self.menu.actions["inspect"].trigger()
        if layer := self.pick(results):
            canvas = self.iface.mapCanvas()
            self.iface.setActiveLayer(layer)
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
            click_map(canvas, canvas.center().x(), canvas.center().y())
            if self.random.random() < 0.7:
                wait_until(lambda: not self.menu.docks["inspect"].worker.is_busy)

    @step(3)
    def use_dialog(self):
        """Open one, or run or close one that is still open, perhaps since before a reload."""
        self.dialogs = [each for each in self.dialogs if not sip.isdeleted(each)]
        if not (layer := self.points()):
            return
        if not self.dialogs:
            self.menu.open_algorithm(self.pick(["kriging", "variogram"]))
            self.dialogs.append(self.menu.dialogs[-1])
        dialog = self.dialogs[0]
        if dialog.runButton().isEnabled():
            dialog.setParameters({"INPUT": layer.id(), "FIELD": "z", "TIME_FIELD": None})
            dialog.runButton().click()
            self.seen["dialog runs"] += 1
        if self.random.random() < 0.3:
            self.dialogs.pop().close()


def accept_transformation():
    """QGIS asks for one when the Meuse sample meets data on another datum."""
    dialog = QApplication.activeModalWidget()
    if dialog is not None and dialog.inherits("QgsDatumTransformDialog"):
        dialog.accept()


def main(iface, output):
    answers = QTimer(iface.mainWindow())
    answers.timeout.connect(accept_transformation)
    answers.start(200)
    seed, count = int(os.environ["WARPKRIGE_SEED"]), int(os.environ["WARPKRIGE_STEPS"])
    day = Day(iface, output, seed)
    for act in (Day.load_sample, Day.wait_for_preview, Day.save_project, Day.wait_for_preview):
        act(day)
    assert day.seen["saved with a preview"] and day.previews()
    day.new_project()
    # The order of the steps is the seed's alone, however fast the machine is.
    for number, act in enumerate(random.Random(seed).choices(*zip(*STEPS), k=count), 1):
        day.random.seed(f"{seed} {number}")
        print(number, act.__name__, flush=True)
        act(day)
        if pause := day.pick(PAUSES_MS):
            QTest.qWait(pause)
            QgsApplication.processEvents()
            day.check()
    print(f"{number} steps; seen: {dict(day.seen)}")
    # The main job still works at the end of the day. A dialog's run that ended later would bring
    # the Results Viewer over the guide, which then rests.
    wait_until(lambda: not QgsApplication.taskManager().count())
    day.load_sample()
    guide = day.open("guide")
    for _ in range(2):
        wait_until(guide.next_button.isEnabled)
        guide.next_button.click()
    wait_until(lambda: not guide.result.is_busy)
    assert 0.9 < guide.result.results["COVERAGE"] <= 1
    print("zinc is mapped")
