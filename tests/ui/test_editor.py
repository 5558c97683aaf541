import threading

import numpy as np
import pytest
from driving import LEFT, drag, type_into, wait_until
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QDate, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QFileDialog
from support import data
from support.layers import ORIGIN, TEMPORARY, field_layer, points, run, series_layer

from warpkrige.core import SavedVariogram
from warpkrige.ui import studies
from warpkrige.ui.editor import VariogramEditor


@pytest.fixture
def edit(desktop):
    docks = []

    def open_editor(layer):
        desktop.active, opened = QgsProject.instance().addMapLayer(layer), []
        docks.append(dock := VariogramEditor(desktop, lambda *call: opened.append(call)))
        desktop.window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
        dock.dialogs = opened
        return settled(dock)

    yield open_editor
    docks[0].shut_down()


def settled(dock):
    wait_until(lambda: not dock.is_busy)
    return dock


def test_it_fits_in_the_background_and_shows_every_view(edit, monkeypatch):
    threads, fit = [], studies.fit_variogram
    monkeypatch.setattr(
        studies,
        "fit_variogram",
        lambda *a, **k: threads.append(threading.current_thread()) or fit(*a, **k),
    )
    dock = edit(field_layer(100))
    assert threads[0] is not threading.main_thread()
    assert dock.scores.rmse == pytest.approx(
        run("kriging", INPUT=field_layer(100), FIELD="z", OUTPUT_VALIDATION=TEMPORARY)["RMSE"], 1e-3
    )
    for view, (lines, images) in enumerate([(1, 0), (4, 0), (0, 1)]):
        QTest.mouseClick(dock.views, LEFT, pos=dock.views.tabRect(view).center())
        dock.chart.grab()
        assert (len(dock.chart.figure.axes[0].lines), len(dock.chart.figure.axes[0].images)) == (
            lines,
            images,
        )


def test_dragging_and_typing_change_the_model_and_the_scores_follow(edit):
    dock = edit(field_layer(100))
    fitted, scores = dock.model, dock.scores
    start = dock.chart.handle_position("nugget")
    drag(dock.chart, start, start + QPoint(0, -50))
    assert dock.model.nugget > fitted.nugget + 0.1 * fitted.sill
    assert dock.model.sill == pytest.approx(fitted.sill)
    start = dock.chart.handle_position("sill")
    drag(dock.chart, start, start + QPoint(-40, 10))
    assert dock.model.range < fitted.range
    assert dock.form.boxes["range"].value() == pytest.approx(dock.model.range)
    type_into(dock.form.boxes["range"], "3.5")
    assert dock.model.range == 3.5
    assert settled(dock).scores.rmse > 1.1 * scores.rmse
    assert "First fit" in dock.status.text()
    QTest.mouseClick(dock.fit_button, LEFT)
    assert settled(dock).model == fitted


def test_the_model_is_saved_or_handed_to_kriging(edit, tmp_path, monkeypatch):
    dock = edit(field_layer())
    type_into(dock.form.boxes["nugget"], "0.25")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "mine"), ""))
    QTest.mouseClick(dock.save_button, LEFT)
    assert SavedVariogram.load(tmp_path / "mine.json").variogram.nugget == 0.25
    QTest.mouseClick(dock.krige_button, LEFT)
    ((algorithm, parameters),) = dock.dialogs
    assert run(
        algorithm, **{**parameters, "INPUT": dock.layer.currentLayer()}, OUTPUT_VALIDATION=TEMPORARY
    )["RMSE"] == pytest.approx(settled(dock).scores.rmse)


def test_product_sum_marginals_keep_k_within_its_bounds(edit):
    dock = edit(series_layer(lambda step: QDate(2021, 3, 1).addDays(int(step)))["INPUT"])
    QTest.mouseClick(dock.views, LEFT, pos=dock.views.tabRect(1).center())
    space = dock.model.space
    type_into(dock.form.boxes["partial_sill"], "40")
    assert (dock.model.time.partial_sill, dock.model.space) == (40, space)
    type_into(dock.form.boxes["k"], "5")
    assert dock.form.boxes["k"].value() == pytest.approx(1 / dock.model.time.sill)
    type_into(dock.form.boxes["k"], "0")
    assert dock.model.k > 0
    QTest.mouseClick(settled(dock).krige_button, LEFT)
    assert dock.dialogs[0][0] == "productsumkriging"


def test_unusable_data_and_a_removed_layer_leave_a_message(edit):
    dock = edit(points(ORIGIN + data.field(20).coords, z=[1.0] * 20))
    assert "constant" in dock.status.text()
    assert not dock.krige_button.isEnabled()
    QgsProject.instance().removeAllMapLayers()
    assert "Choose a point layer" in settled(dock).status.text()


def test_a_closed_editor_computes_nothing_until_it_is_opened_again(edit):
    dock = edit(field_layer(100))
    dock.transform.setCurrentIndex(1)
    assert dock.is_busy
    dock.close()
    assert not dock.is_busy
    dock.layer.setLayer(QgsProject.instance().addMapLayer(field_layer(70, 1)))
    assert not dock.is_busy
    dock.show()
    assert settled(dock).scores.count == 70


def test_lags_and_least_squares_give_what_the_algorithm_gives(edit, tmp_path):
    dock, path = edit(field_layer(100)), tmp_path / "v.json"
    dock.transform.setCurrentIndex(0)
    type_into(dock.lags.width_box, "5")
    type_into(dock.lags.cutoff_box, "40")
    dock.lags.criterion.setCurrentIndex(1)
    assert len(settled(dock).study.sample.lags) == 8
    settings = {"LAG_WIDTH": 5, "MAX_LAG": 40, "FIT_METHOD": 1, "OUTPUT_MODEL": path}
    run("variogram", INPUT=field_layer(100), FIELD="z", **settings)
    assert dock.model.range == pytest.approx(SavedVariogram.load(path).variogram.range)


def test_after_a_filter_an_automatic_model_is_fitted_again_and_the_users_is_kept(edit):
    dock = edit(field_layer(80))
    dock.transform.setCurrentIndex(0)
    layer, fitted = dock.layer.currentLayer(), settled(dock).model
    layer.setSubsetString("$id <= 60")
    assert settled(dock).scores.count == 60 and dock.model != fitted
    type_into(dock.form.boxes["range"], "3.5")
    layer.setSubsetString("$id <= 50")
    assert (settled(dock).scores.count, dock.model.range) == (50, 3.5)
    assert "your model is kept" in dock.status.text()


def test_one_depth_of_a_borehole_layer_can_be_picked(edit):
    samples = data.field(30)
    values, depths = np.r_[samples.values, samples.values + 50], [0.5] * 30 + [2.0] * 30
    dock = edit(points([*ORIGIN + samples.coords] * 2, z=values, depth=depths))
    assert "'depth'" in dock.status.text()
    (picker,) = dock.data.pickers.values()
    picker.setCurrentText("2")
    assert settled(dock).study.data.observed.mean() == pytest.approx(samples.values.mean() + 50)
