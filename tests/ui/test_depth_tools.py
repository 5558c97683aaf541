"""Profiles and sections in Inspect, and depth in Make a map."""

from unittest.mock import Mock

import numpy as np
import pytest
from driving import click_map, wait_until
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support import boreholes, data
from support.layers import ORIGIN, TEMPORARY, UTM, Raster, field_layer, points, predictions, run

from warpkrige.core.runtime.text import figure
from warpkrige.ui.guide.dock import Guide
from warpkrige.ui.inspector import Inspector
from warpkrige.ui.left_out import LeftOut
from warpkrige.ui.slices import show_band

SAMPLES = boreholes.survey(30, 5)
FIELDS = {"FIELD": "z", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}


def holes(names=("top", "bottom"), values=SAMPLES.values):
    return points(ORIGIN + SAMPLES.coords, **dict(zip(names, SAMPLES.depths.T)), z=values)


@pytest.fixture
def docked(desktop):
    docks = []

    def dock(made):
        desktop.window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, made)
        made.show()
        docks.append(made)
        return made

    yield dock
    docks[0].shut_down()


def inspector(desktop, docked, source):
    settings = {"DEPTHS": "0; 0.5; 1; 2", "THRESHOLD": 10, "OUTPUT": TEMPORARY}
    run("depthkriging", load=True, INPUT=source, **FIELDS, **settings)
    dock = docked(Inspector(desktop))
    dock.activate()
    QTest.qWait(50)
    desktop.show_project()
    return dock


def click(desktop, dock, x, y):
    hit = click_map(desktop.canvas, *ORIGIN + [x, y], UTM)
    wait_until(lambda: not dock.worker.is_busy)
    dock.chart.grab()
    return [(hit.x(), hit.y())]


def test_inspect_gives_the_shown_slice_as_a_run_does(desktop, docked):
    source = holes(values=[f"{e:.3f}" if e > 8 else "<8" for e in SAMPLES.values])
    dock = inspector(desktop, docked, source)
    show_band(desktop.canvas.layers()[0], 2)
    target = points(click(desktop, dock, 40, 60), top=[0.5], bottom=[1.0])
    pred, stderr = predictions("depthkriging", INPUT=source, **FIELDS, TARGETS=target)[:, 0]
    assert dock.text.text().startswith(f"0.5 to 1 m, z: {figure(pred)}")
    assert figure(stderr) in dock.text.text() and not dock.save_button.isEnabled()


def test_a_section_follows_the_truth_and_is_saved(desktop, docked, tmp_path):
    dock = inspector(desktop, docked, holes())
    click(desktop, dock, 40, 60)
    dock.section_button.click()
    for corner in ((20, 20), (60, 50), (60, 80)):
        click(desktop, dock, *corner)
    for name in ("section.csv", "section.png", "section.pdf", "no/folder.svg"):
        dock.save_section(tmp_path / name)
    assert dock.findings.section.threshold == 10
    cells = data.table(tmp_path / "section.csv")
    expected = boreholes.truth(data.xy(cells) - ORIGIN, np.c_[cells["depth"], cells["depth"]])
    assert cells["distance"].max() == pytest.approx(80, abs=1.5)
    assert np.std(cells["pred"] - expected) < 0.2 and np.ptp(cells["depth"]) > 1.9
    assert (tmp_path / "section.png").read_bytes()[1:4] == b"PNG"
    assert (tmp_path / "section.pdf").read_bytes()[:4] == b"%PDF"
    assert "could not be saved" in desktop.bar.currentItem().text()


def test_the_guide_finds_depths_and_maps_them(desktop, docked):
    guide = docked(Guide(desktop, Mock(left_out=LeftOut())))
    QgsProject.instance().addMapLayer(holes(("Depth from (m)", "Depth to (m)")))
    wait_until(lambda: guide.data.found and not guide.is_busy)
    assert guide.data.depth.isChecked() and "30 boreholes" in guide.data.text.text()
    for _ in range(2):
        wait_until(guide.next_button.isEnabled)
        guide.next_button.click()
    wait_until(lambda: not guide.result.is_busy)
    found = Raster(guide.result.results["OUTPUT"])
    expected = boreholes.truth(np.array([[50.0, 50]]), np.array([[0.5, 1]]))
    assert found.names[1] == "0.5 to 1 m"
    assert found.at(*ORIGIN + 50)[1] == pytest.approx(expected[0], abs=0.4)


def test_the_guide_offers_no_depth_for_a_layer_without_any(desktop, docked):
    guide = docked(Guide(desktop, Mock(left_out=LeftOut())))
    QgsProject.instance().addMapLayer(field_layer(30))
    wait_until(lambda: guide.data.found and not guide.is_busy)
    assert guide.data.depth.isHidden() and not guide.data.depth.isChecked()
