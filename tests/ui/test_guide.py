"""The guide's dock, while the project and its layers change under it."""

import gc
from datetime import date, datetime
from pathlib import Path
from unittest.mock import Mock, patch

import numpy as np
import pytest
from driving import wait_until
from qgis.core import (
    QgsApplication,
    QgsDataProvider,
    QgsFeature,
    QgsLayoutItemLegend,
    QgsPrintLayout,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget
from support import data
from support.layers import ORIGIN, Raster, boxes, field_layer, points, save

from warpkrige.algorithms.host.compat import detach_legend
from warpkrige.algorithms.reading.layers import matching_ids
from warpkrige.algorithms.reading.mixtures import Mixture
from warpkrige.algorithms.styles.loading import RUN_PROPERTY
from warpkrige.core import InputError, SavedVariogram
from warpkrige.ui.data_form import DataForm
from warpkrige.ui.editor import VariogramEditor
from warpkrige.ui.guide.dock import Guide
from warpkrige.ui.left_out import LeftOut
from warpkrige.ui.pairs import Pair
from warpkrige.ui.print_layout import make_layout

RIGHT = Qt.DockWidgetArea.RightDockWidgetArea


@pytest.fixture
def tools():
    return Mock(left_out=LeftOut())


@pytest.fixture
def guide(desktop, tools):
    dock = Guide(desktop, tools)
    desktop.window.addDockWidget(RIGHT, dock)
    dock.show()
    yield dock
    dock.shut_down()


def added(layer):
    return QgsProject.instance().addMapLayer(layer)


def stored(layer, path):
    save(layer, path)
    return QgsVectorLayer(str(path), "stored")


def previews():
    QTest.qWait(10)
    return QgsProject.instance().mapLayersByName("Preview")


def explored(guide):
    wait_until(lambda: not guide.data.is_busy)
    return guide.data.found


def make_map(guide):
    for _ in range(2):
        wait_until(guide.next_button.isEnabled)
        guide.next_button.click()
    wait_until(lambda: not guide.result.is_busy)
    return guide.result.results


def test_a_preview_shows_only_while_its_dock_is_in_view(guide, desktop):
    added(field_layer(30))
    wait_until(lambda: previews() and not guide.is_busy)
    path, other = previews()[0].source(), QDockWidget("other")
    desktop.window.addDockWidget(RIGHT, other)
    desktop.window.tabifyDockWidget(guide, other)
    QTest.qWait(10)
    other.raise_()
    wait_until(lambda: not previews(), 5)
    guide.raise_()
    wait_until(previews)
    assert previews()[0].source() == path
    guide.close()
    added(field_layer(30, 1))
    QTest.qWait(200)
    assert not (previews() or guide.is_busy)


def test_a_preview_is_not_saved_and_is_no_change_to_the_project(guide, tmp_path):
    project, path = QgsProject.instance(), tmp_path / "day.qgs"
    layer = added(field_layer(30))
    project.setDirty(False)
    wait_until(lambda: previews() and not guide.is_busy)
    assert not project.isDirty() and not previews()[0].isTemporary()
    layout = QgsPrintLayout(project)
    layout.addLayoutItem(legend := QgsLayoutItemLegend(layout))
    detach_legend(legend)
    project.layoutManager().addLayout(layout)
    assert project.write(str(path))
    assert "Preview" not in path.read_text() and layer.id() in path.read_text()
    assert len(previews()) == 1 and not project.isDirty()


@pytest.mark.parametrize(
    "spoil",
    [
        lambda layer: QgsProject.instance().clear(),
        lambda layer: QgsProject.instance().removeMapLayer(layer),
        lambda layer: layer.setSubsetString("z > 1e9"),
        lambda layer: layer.startEditing() and layer.deleteFeatures(layer.allFeatureIds()),
        lambda layer: layer.startEditing() and layer.deleteAttribute(0),
    ],
)
def test_a_preview_goes_when_its_input_is_no_longer_valid(spoil, guide):
    layer = added(field_layer(30))
    wait_until(previews)
    guide.next_button.click()
    spoil(layer)
    assert not previews()
    wait_until(lambda: not guide.is_busy)
    assert not (previews() or guide.next_button.isEnabled() or guide.method.comparison.is_busy)
    assert guide.steps.currentIndex() == 0 and guide.data.text.text()


def test_a_removed_boundary_is_not_replaced_by_another_polygon_layer(guide):
    added(field_layer(30))
    first, _ = added(boxes((0, 0, 50, 50))), added(boxes((50, 50, 90, 90)))
    guide.data.boundary.setLayer(first)
    assert guide.data.parameters()["MASK"] == first.id()
    QgsProject.instance().removeMapLayer(first)
    assert "MASK" not in guide.data.parameters()


@pytest.mark.parametrize("ending", ["", "gpkg"])
def test_the_summary_follows_a_filter_and_the_script_keeps_its_run(ending, guide, tmp_path):
    values = np.sort(data.field(40).values)
    layer = added(stored(field_layer(40), tmp_path / "z.gpkg") if ending else field_layer(40))
    layer.setSubsetString(f"z < {values[29:31].mean()}")
    assert len(explored(guide).values) == 30
    made = Raster(make_map(guide)["OUTPUT"]).values
    layer.setSubsetString(f"z > {values[14:16].mean()}")
    assert len(explored(guide).values) == 25 and "25 values" in guide.data.text.text()
    guide.result.buttons["script"].click()
    before = set(QgsProject.instance().mapLayersByName("z: estimate"))
    with patch("processing.gui.Postprocessing.iface", None, create=True):
        exec(QApplication.clipboard().text(), {})
    (again,) = set(QgsProject.instance().mapLayersByName("z: estimate")) - before
    np.testing.assert_array_equal(Raster(again.source()).values, made)
    assert layer.featureCount() == 25


def test_a_run_ends_with_its_project_and_outlives_its_layer(guide):
    project = QgsProject.instance()
    for change, maps in ((project.clear, 0), (project.removeAllMapLayers, 1)):
        added(field_layer(30))
        for _ in range(2):
            wait_until(guide.next_button.isEnabled)
            guide.next_button.click()
        assert guide.result.is_busy
        change()
        gc.collect()
        wait_until(lambda: not guide.result.is_busy)
        assert len(project.mapLayersByName("z: estimate")) == maps
    assert guide.result.buttons["layout"].isEnabled()
    project.removeAllMapLayers()
    assert guide.result.buttons["report"].isEnabled()
    assert not guide.result.buttons["layout"].isEnabled()


def test_a_failed_run_says_why(guide):
    layer = added(points(ORIGIN + data.field(20).coords, z=[1.0] * 20))
    guide.result.run("kriging", {"INPUT": layer.id(), "FIELD": "z"})
    wait_until(lambda: not guide.result.is_busy)
    assert "No map was made" in guide.result.text.text() and "constant" in guide.result.text.text()


def test_layers_at_one_position_are_named_and_one_can_be_picked(guide):
    samples, levels = data.field(30), {"chalk": 600, "clay": 0, "it's <b>sand</b>": 150}
    added(
        points(
            np.tile(ORIGIN + samples.coords, (3, 1)),
            z=np.concatenate([samples.values + level for level in levels.values()]),
            formation=np.repeat(list(levels), 30),
        )
    )
    assert explored(guide).mixture.field == "formation"
    assert "'formation'" in guide.data.text.text().split("\n")[0]
    (picker,) = guide.data.data.pickers.values()
    picker.setCurrentText("it's <b>sand</b>")
    np.testing.assert_allclose(np.sort(explored(guide).values), np.sort(samples.values) + 150)
    assert "'formation'" not in guide.data.text.text() and "60 features" in guide.data.text.text()
    results = make_map(guide)
    assert QgsProject.instance().mapLayersByName("z (formation = it's <b>sand</b>): estimate")
    assert "&lt;b&gt;sand" in Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    mapped = np.nanmean(Raster(results["OUTPUT"]).values)
    assert mapped == pytest.approx(samples.values.mean() + 150, abs=1)
    picker.setCurrentIndex(0)
    assert explored(guide).mixture and list(guide.data.data.pickers.values()) == [picker]


@pytest.mark.parametrize(
    ("cells", "value"),
    [
        (["01", "1", None], "01"),
        (["a\\b' OR 1", "b", None], "a\\b' OR 1"),
        ([0.1 + 0.2, 0.300000001, None], 0.1 + 0.2),
        ([-1e-7, 1e-7, None], -1e-7),
        ([QDate(2020, 1, 2), QDate(2020, 1, 3), None], date(2020, 1, 2)),
        ([QDateTime(2020, 1, 2, 3, n) for n in (4, 5, 6)], datetime(2020, 1, 2, 3, 4)),
    ],
)
def test_a_picked_value_keeps_its_own_rows_alone(cells, value):
    layer, left_out = points([(0, 0)] * 3, **{'the "kind"': cells}), LeftOut()
    left_out.keep(layer, {Mixture('the "kind"', (value,)): value})
    assert matching_ids(layer, left_out.condition(layer)) == {2, 3}


@pytest.mark.parametrize("ending", ["shp", "gpkg"])
def test_the_same_features_stay_left_out_when_saving_changes_their_ids(ending, tmp_path):
    made = points([(n, n) for n in range(6)], z=np.arange(6.0))
    layer, left_out = added(stored(made, tmp_path / f"z.{ending}")), LeftOut()
    layer.startEditing()
    new = QgsFeature(layer.fields())
    new.setGeometry(next(layer.getFeatures()).geometry())
    new["z"] = 9.0
    layer.addFeature(new)
    left_out.put(layer, matching_ids(layer, "z IN (3, 9)"))
    layer.deleteFeatures(list(matching_ids(layer, "z = 1")))
    assert layer.commitChanges()
    QTest.qWait(10)
    assert sorted(layer.getFeature(each)["z"] for each in left_out.of(layer)) == [3, 9]


def test_another_source_keeps_the_chosen_field_and_the_left_out_rows(guide, tools, tmp_path):
    samples = data.field(20)
    columns = {"name": [f"BH{n}" for n in range(20)], "z": samples.values, "other": np.arange(20.0)}
    layer = added(stored(points(ORIGIN + samples.coords, **columns), tmp_path / "a.shp"))
    backwards = points((ORIGIN + samples.coords)[::-1], **{k: v[::-1] for k, v in columns.items()})
    save(backwards, tmp_path / "b.gpkg")
    guide.data.data.field.setField("other")
    tools.left_out.put(layer, matching_ids(layer, "name IN ('BH3', 'BH4')"))
    layer.setSubsetString("name != 'BH4'")
    explored(guide)
    options = QgsDataProvider.ProviderOptions()
    layer.setDataSource(str(tmp_path / "b.gpkg"), "stored", "ogr", options)
    layer.setSubsetString("")
    assert sorted(explored(guide).values) == [n for n in range(20) if n not in (3, 4)]
    layer.startEditing()
    layer.renameAttribute(layer.fields().lookupField("other"), "renamed")
    assert not guide.data.data.is_complete
    layer.rollBack()
    assert guide.data.data.field.currentField() == "other"


def test_the_editors_variogram_is_used_once_changed_and_outlasts_its_file(
    guide, tools, desktop, tmp_path
):
    desktop.active = added(field_layer(40))
    editor = tools.show_editor.return_value = VariogramEditor(desktop, Mock(), tools.left_out)
    wait_until(guide.next_button.isEnabled)
    guide.next_button.click()
    guide.method.editor_button.click()
    wait_until(lambda: editor.scores)
    assert not guide.method.edited.isChecked()
    editor.form.boxes["range"].setValue(7)
    wait_until(guide.method.edited.isChecked)
    guide.data.boundary.setLayer(added(boxes((0, 0, 50, 50))))
    guide.next_button.click()
    wait_until(lambda: editor.scores and not guide.result.is_busy)
    assert guide.result.results["RMSE"] == pytest.approx(editor.scores.rmse)
    guide.result.save_model(tmp_path / "mine.model3")
    assert str(tmp_path / "mine.model3.variogram.json") in (tmp_path / "mine.model3").read_text()
    assert SavedVariogram.load(tmp_path / "mine.model3.variogram.json").variogram.range == 7
    for path in Path(QgsProcessingUtils.tempFolder()).rglob("variogram.json"):
        path.unlink()
    guide.result.buttons["script"].click()
    with patch("processing.gui.Postprocessing.iface", None, create=True):
        exec(QApplication.clipboard().text(), {})
    maps = [Raster(each.source()) for each in QgsProject.instance().mapLayersByName("z: estimate")]
    np.testing.assert_array_equal(*(each.values for each in maps))
    editor.shut_down()


def test_a_borehole_table_opens_on_its_measurement_without_a_time(guide):
    places, depths = np.repeat(ORIGIN + data.field(12).coords, 3, axis=0), [0.5, 1.0, 2.0] * 12
    drilled = [QDate(2021, 3, 1 + row // 3) for row in range(36)]
    added(points(places, depth_m=depths, drilled=drilled, conc=np.arange(36.0)))
    assert guide.data.data.choice[1:] == ("conc", "")


def test_tasks_that_qgis_loses_are_started_again(guide):
    manager, lost = QgsApplication.taskManager(), {}

    def add_unless_first_of_its_kind(task):
        return manager.addTask(task) if lost.setdefault(type(task), task) is not task else 0

    forgetful = Mock(addTask=add_unless_first_of_its_kind, tasks=manager.tasks)
    with patch("warpkrige.ui.tasks.QgsApplication", Mock(taskManager=lambda: forgetful)):
        added(field_layer(30))
        wait_until(previews, 60)
    assert len(lost) == 2


@pytest.mark.parametrize("gone", [[0], [1], [2], [0, 1], [1, 2], [1, 0], [2, 1], [0, 2], [3, 1]])
def test_the_form_follows_its_box_whichever_layers_are_removed(gone):
    form, layers = DataForm(), [field_layer(5 + n) for n in range(4)]
    for name, layer in zip("abcd", layers):
        layer.setName(name)
        added(layer)
    form.choose(layers[1])
    QgsProject.instance().removeMapLayers([layers[n].id() for n in gone])
    assert form.choice == (form.layer.currentLayer().id(), "z", "")


@pytest.mark.parametrize("by_filter", [False, True])
def test_one_substances_variogram_is_not_used_for_the_next(by_filter, guide, tools, desktop):
    samples = data.field(30)
    values, kinds = np.r_[samples.values, 50 * samples.values], np.repeat(["a", "b"], 30)
    layer = added(points(np.tile(ORIGIN + samples.coords, (2, 1)), z=values, analyte=kinds))
    editor = tools.show_editor.return_value = VariogramEditor(desktop, Mock(), tools.left_out)
    editor.transform.setCurrentIndex(0)
    explored(guide)

    def turn_to(kind):
        if by_filter:
            layer.setSubsetString(f"analyte = '{kind}'")
        else:
            next(iter(guide.data.data.pickers.values())).setCurrentText(kind)
        wait_until(lambda: editor.scores and not editor.is_busy)

    turn_to("a")
    guide._edit()
    editor.form.boxes["range"].setValue(7)
    wait_until(guide.method.edited.isChecked)
    turn_to("b")
    assert not guide.method.edited.isChecked() or editor.model.sill > 100
    editor.shut_down()


def test_a_result_without_its_standard_error_is_not_taken_for_another(guide):
    added(field_layer(30))
    make_map(guide)
    (estimate,) = QgsProject.instance().mapLayersByName("z: estimate")
    other = added(estimate.clone())
    other.setCustomProperty(RUN_PROPERTY, "another run")
    assert Pair.of(None).estimate == estimate
    with pytest.raises(InputError, match="its standard error"):
        Pair.of(other)


def test_scores_come_in_one_by_one_and_leave_no_row_twice(guide):
    added(field_layer())
    explored(guide)
    table, seen = guide.method.table, []

    def scored():
        items = map(table.topLevelItem, range(table.topLevelItemCount()))
        return [item.text(0) for item in items if item.text(2)]

    guide.method.comparison.row_came.connect(lambda _: seen.append(scored()))
    guide.next_button.click()
    wait_until(lambda: not guide.method.comparison.is_busy, 120)
    assert seen[:2] == [["Inverse distance"], ["Kriging", "Inverse distance"]]
    assert sorted(scored()) == sorted(seen[3]) and table.topLevelItemCount() == 4


def test_a_boundary_that_parts_the_points_is_tried_and_recommended(guide):
    xy = np.random.default_rng(0).uniform(0, 100, (60, 2))
    added(points(xy + ORIGIN, z=20 + np.sqrt((xy[:, 1] - 65) + 1j * (xy[:, 0] - 50)).imag))
    lake = added(boxes((0, 0, 49.9, 100), (50.1, 0, 100, 100), (40, 65, 60, 100)))
    explored(guide)
    guide.data.boundary.setLayer(lake)
    wait_until(guide.next_button.isEnabled)
    guide.next_button.click()
    wait_until(lambda: not guide.method.comparison.is_busy, 120)
    assert guide.method.within.isChecked()
    for name in ("Kriging within the mask", "Kriging"):
        assert guide.method.table.currentItem().text(0) == name
        guide.method.within.click()
    assert "within the mask is recommended" in guide.method.reason.text()
    guide.next_button.click()
    wait_until(lambda: not guide.result.is_busy)
    assert guide.result.results["RMSE"] < guide.result.results["STRAIGHT_RMSE"]


def test_several_maps_are_made_with_a_page_for_each(guide, desktop):
    samples = data.field(40)
    added(points(ORIGIN + samples.coords, id=list(range(40)), a=samples.values, b=-samples.values))
    explored(guide)
    guide.data.many.box.click()
    assert make_map(guide)["MAPS"] == 2 and "2 of 2" in guide.result.text.text()
    layout = make_layout(Pair.of(None).with_its_batch(), desktop.canvas)
    assert layout.pageCollection().pageCount() == 2


def test_a_limit_must_be_a_number_and_does_not_pass_to_another_field(guide):
    samples = data.field(40)
    added(points(ORIGIN + samples.coords, **{"a (mg/l)": samples.values, "b": -samples.values}))
    explored(guide)
    guide.data.finish.limit.setText("5 mg")
    assert not guide.next_button.isEnabled() and "one number" in guide.problem.text()
    guide.data.finish.limit.setText("0,5")
    assert guide.data.finish.parameters() == {"UNIT": "mg/l", "THRESHOLD": 0.5, "CONFIDENCE": 95}
    guide.data.data.field.setField("b")
    assert guide.data.finish.parameters() == {"UNIT": ""}
