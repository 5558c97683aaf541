"""Algorithms run as their dialogs run them: as tasks on Qt's thread pool."""

import gc
import sys
from unittest.mock import Mock

import numpy as np
import pytest
from driving import wait_until
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from support.jobs import default_outputs, make_job
from support.layers import GIVEN, Log, Raster, field_layer, save

from warpkrige.algorithms.tools.catalogue import ALGORITHMS

# Before NumPy 2, one thread can undo another's `errstate`.
pytestmark = pytest.mark.filterwarnings("ignore::RuntimeWarning")
# QGIS owns only the C++ half of these.
_alive = []


class Task:
    def __init__(self, name, inputs, **outputs):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"warpkrige:{name}")
        self.context, self.log, self.outcome = QgsProcessingContext(), Log(), None
        self.context.setProject(QgsProject.instance())
        parameters = {**inputs, **default_outputs(algorithm), **outputs}
        self.task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.log)
        self.task.executed.connect(self._done)
        _alive.append((self, algorithm))

    def _done(self, *outcome):
        self.outcome = outcome

    def start(self):
        QgsApplication.taskManager().addTask(self.task)
        return self

    def numbers(self):
        """Those in its main output."""
        wait_until(lambda: self.outcome)
        succeeded, results = self.outcome
        assert succeeded, self.log.textLog()
        assert [text for text in self.log.warnings if "could not be made" in text] == []
        layer = QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], self.context)
        if not isinstance(layer, QgsVectorLayer):
            return Raster(results["OUTPUT"]).values.ravel()
        cells = [
            cell
            for feature in layer.getFeatures()
            for cell in (*feature.attributes(), feature.geometry().boundingBox().xMinimum())
        ]
        return np.array([cell for cell in cells if isinstance(cell, (int, float))], float)


@pytest.mark.parametrize("name", [kind.ID for kind in ALGORITHMS])
def test_a_task_gives_the_same_beside_another_and_without_the_projects_layers(name, tmp_path):
    inputs = make_job(name, tmp_path)
    first = Task(name, inputs).start().numbers()
    assert np.isfinite(first).any()
    other = "variogram" if name == "kriging" else "kriging"
    (tmp_path / "other").mkdir()
    again, beside = (
        Task(name, inputs),
        Task(other, {**make_job(other, tmp_path / "other"), **GIVEN}),
    )
    QgsProject.instance().removeAllMapLayers()
    again.start()
    beside.start()
    np.testing.assert_array_equal(again.numbers(), first)
    assert np.isfinite(beside.numbers()).any()


@pytest.mark.parametrize("is_closed", [False, True])
def test_a_run_loads_no_layer_into_the_next_project(is_closed, tmp_path):
    project, path = QgsProject.instance(), str(tmp_path / "map.tif")
    output = QgsProcessingOutputLayerDefinition(path, project)
    task = Task("kriging", {**make_job("kriging", tmp_path), **GIVEN}, OUTPUT=output)
    if is_closed:
        project.clear()
    assert np.isfinite(task.start().numbers()).any()
    assert task.context.willLoadLayerOnCompletion(path) != is_closed
    assert ("project was closed" in task.log.text) == is_closed


@pytest.mark.parametrize("layer", ["points.gpkg", "missing.gpkg"])
def test_a_run_leaves_its_context_to_no_garbage_collector(layer, tmp_path):
    save(field_layer(), tmp_path / "points.gpkg")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("warpkrige:kriging")
    job = {"INPUT": str(tmp_path / layer), "FIELD": "z", **GIVEN, "OUTPUT_VALIDATION": "memory:"}
    context, log = QgsProcessingContext(), Log()
    gc.disable()
    try:
        task = QgsProcessingAlgRunnerTask(algorithm, job, context, log)
        task.executed.connect(ended := Mock())
        QgsApplication.taskManager().addTask(task)
        wait_until(lambda: ended.called)
        assert ended.call_args[0][0] == (layer == "points.gpkg")
        _alive.append((task, algorithm, log))
        # One reference is ours, and one is the argument of this call.
        references = sys.getrefcount(context)
        assert references == 2
    finally:
        _alive.append(context)
        gc.enable()
