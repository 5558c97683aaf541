import numpy as np
import pytest
from driving import drag, wait_until
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support import data
from support.layers import ORIGIN, field_layer, points, series_layer

from warpkrige.ui.explorer import Explorer


@pytest.fixture
def explore(desktop):
    docks = []

    def open_explorer(layer):
        desktop.active = QgsProject.instance().addMapLayer(layer)
        docks.append(dock := Explorer(desktop))
        desktop.window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        dock.show()
        wait_until(lambda: dock.view)
        return dock

    yield open_explorer
    docks[0].shut_down()


def test_the_selection_goes_both_ways_and_can_be_left_out(explore):
    layer, values = field_layer(), data.field(60).values
    dock, gap = explore(layer), np.sort(values)[[49, 50]].mean()
    QTest.keyClicks(dock.plots, "Normal")
    layer.selectByExpression(f"z < {gap}")
    dock.chart.grab()
    assert len(dock.chart.figure.axes[0].collections[-1].get_offsets()) == 50
    drag(dock.chart, dock.chart.position_of(0.5, gap), dock.chart.position_of(2.5, values.max()))
    chosen = [each["z"] for each in layer.selectedFeatures()]
    assert 10 <= len(chosen) <= 14 and sorted(chosen) == np.sort(values)[-len(chosen) :].tolist()
    dock.leave_button.click()
    wait_until(lambda: dock.view)
    assert (len(dock.found.values), layer.featureCount()) == (60 - len(chosen), 60)
    assert dock.data.parameters()["EXCLUDE"].count(",") == len(chosen) - 1
    dock.restore_button.click()
    wait_until(lambda: dock.view)
    assert len(dock.found.values) == 60


def test_every_plot_of_a_series_draws_and_the_layer_may_go(explore):
    dock, titles = explore(series_layer()["INPUT"]), set()
    for _ in range(dock.plots.count()):
        dock.chart.grab()
        titles.add(dock.chart.figure.axes[0].get_title("left"))
        QTest.keyClick(dock.plots, Qt.Key.Key_Down)
    assert len(titles) == 9
    QgsProject.instance().removeAllMapLayers()
    assert dock.view is None and "Choose a point layer" in dock.text.text()


def test_a_field_with_non_detects_is_guessed_and_drawn_with_triangles(explore):
    samples = data.field(60)
    limit, legends = np.median(samples.values), {}
    texts = [f"<{limit:.3f}" if value < limit else f"{value:.3f}" for value in samples.values]
    dock = explore(points(ORIGIN + samples.coords, z=texts))
    assert "Non-detects in 'z': 30 of 60" in dock.text.text()
    for _ in range(dock.plots.count()):
        dock.chart.grab()
        legends[dock.plots.currentData()] = dock.chart.figure.axes[0].get_legend_handles_labels()[1]
        QTest.keyClick(dock.plots, Qt.Key.Key_Down)
    assert [legends[key] for key in ("histogram", "normal", "places")] == [["Non-detect"]] * 3
