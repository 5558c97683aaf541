import shutil

import numpy as np
import pytest
from driving import LEFT, click_map, wait_until
from qgis.core import QgsCoordinateReferenceSystem, QgsDateTimeRange, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtTest import QTest
from support import data, merging
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    UTM,
    Raster,
    as_dialog,
    boxes,
    field_layer,
    iso_day,
    layer,
    points,
    predictions,
    run,
    series_layer,
    write_raster,
)

from warpkrige.algorithms.host.compat import HAS_TIME_PER_BAND
from warpkrige.core.runtime.text import figure
from warpkrige.ui.inspector import Inspector


@pytest.fixture
def dock(desktop):
    made = Inspector(desktop)
    desktop.window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, made)
    made.activate()
    QTest.qWait(50)
    yield made
    made.shut_down()
    assert (made.marks.items, made.grid.items, desktop.canvas.mapTool()) == ([], [], None)


def click(desktop, dock, x=40, y=60):
    QTest.qWait(20)
    desktop.show_project()
    hit = click_map(desktop.canvas, *ORIGIN + [x, y], UTM)
    wait_until(lambda: not dock.worker.is_busy)
    dock.chart.grab()
    return [(hit.x(), hit.y())]


@pytest.mark.parametrize(
    ("algorithm", "more", "sites"),
    [
        ("kriging", dict, 60),
        ("kriging", lambda: {"NEIGHBOURS": 12, "TRANSFORM": 1}, 12),
        ("movingwindowkriging", lambda: {"NEIGHBOURS": 20}, 20),
        ("movingwindowkriging", lambda: {"MODE": 1}, 35),
        ("subregionkriging", lambda: {"REGIONS": boxes((0, 0, 60, 100))}, 60),
    ],
)
def test_a_click_shows_the_estimate_the_window_and_its_variogram(
    algorithm, more, sites, desktop, dock, tmp_path
):
    common = {"INPUT": field_layer(), "FIELD": "z", **more()}
    run(algorithm, load=True, **common, CELL_SIZE=5, OUTPUT=tmp_path / "e.tif")
    mean, error = predictions(algorithm, **common, TARGETS=points(click(desktop, dock)))[:, 0]
    assert f"z: {figure(mean)}, standard error {figure(error)}" in dock.text.text()
    assert sites <= len(dock.findings.markers) <= sites * 1.5
    assert len(dock.marks.items) == len(dock.findings.markers) + 1 + (sites < 60)
    assert sum(text.get_text().isdigit() for text in dock.chart.figure.axes[0].texts) >= 5


@pytest.mark.parametrize("output", ["OUTPUT_POINTS", "OUTPUT_VALIDATION"])
@pytest.mark.parametrize("file", ["points.gpkg", ""])
def test_point_results_answer_as_their_raster_would(output, file, desktop, dock, tmp_path):
    common, destination = {"INPUT": field_layer(), "FIELD": "z", **GIVEN}, tmp_path / file
    targets = {"TARGETS": points(ORIGIN + [[0.0, 0], [100, 100]])} if "POINTS" in output else {}
    run("kriging", load=True, **common, **targets, **{output: destination if file else TEMPORARY})
    mean, error = predictions(**common, TARGETS=points(click(desktop, dock)))[:, 0]
    assert f"z: {figure(mean)}, standard error {figure(error)}" in dock.text.text()


@pytest.mark.parametrize("output", ["OUTPUT_FILLED", "OUTPUT_VALIDATION"])
def test_points_in_time_show_a_series(output, desktop, dock):
    run("productsumkriging", load=True, **series_layer(), REFINEMENT=2, **{output: TEMPORARY})
    click(desktop, dock)
    assert dock.text.text().startswith("2021-03-01, z: ")
    assert len(dock.chart.figure.axes[0].lines) == 4


def test_a_click_on_a_raster_of_periods_gives_that_periods_sum(desktop, dock, tmp_path):
    series = series_layer(lambda step: iso_day(step + 25), data.station_series(8, 10))
    job = {"REFINEMENT": 2, "GROUP_TIMES": 1, "STATISTIC": 1, "CELL_SIZE": 0.5}
    run("productsumkriging", load=True, **series, **job, OUTPUT=tmp_path / "e.tif")
    (spot,) = click(desktop, dock)
    start, text = dock.text.text().split("Sum of z: ")
    assert start == "2021-03-26 to 2021-03-31, "
    assert float(text.split(",")[0]) == pytest.approx(Raster(tmp_path / "e.tif").at(*spot)[0], 2e-3)


def test_it_works_after_the_project_is_saved_moved_and_reopened(desktop, dock, tmp_path):
    (tmp_path / "here").mkdir()
    dem = write_raster(
        tmp_path / "here" / "dem.tif",
        np.random.default_rng(0).normal(size=(12, 12)),
        ORIGIN + [-10, 110],
        10,
    )
    run(
        "productsumkriging",
        load=True,
        **series_layer(),
        REFINEMENT=2,
        COVARIATES=[dem],
        END=iso_day(9),
        CELL_SIZE=10,
        OUTPUT=tmp_path / "here" / "e.tif",
    )
    click(desktop, dock, 44, 63)
    before, project = dock.text.text(), QgsProject.instance()
    project.write(str(tmp_path / "here" / "project.qgz"))
    project.clear()
    assert dock.findings is None
    shutil.move(tmp_path / "here", tmp_path / "là bas")
    assert project.read(str(tmp_path / "là bas" / "project.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    click(desktop, dock, 44, 63)
    assert dock.text.text() == before
    assert before.startswith("2021-03-01, z: ")
    estimate, *stations = dock.chart.figure.axes[0].lines
    assert (len(estimate.get_ydata()), len(stations), len(dock.findings.markers)) == (10, 3, 14 + 3)


def test_a_deformation_shows_contours_and_the_slider_morphs_the_grid(desktop, dock, tmp_path):
    network = data.station_series(16, 100, warp=lambda coords: coords * [3, 1])
    run(
        "deformation",
        load=True,
        **series_layer(data=network),
        SMOOTHING=40,
        OUTPUT=tmp_path / "grid.gpkg",
    )
    QgsProject.instance().write(str(tmp_path / "project.qgz"))
    QgsProject.instance().read(str(tmp_path / "project.qgz"))
    click(desktop, dock, 50, 50)
    width, height = np.ptp(min(dock.findings.lines, key=len), axis=0)
    assert height > 1.8 * width
    regular = dock.grid.items[0].asGeometry().boundingBox()
    QTest.keyClick(dock.slider, Qt.Key.Key_End)
    deformed = next(iter(QgsProject.instance().mapLayers().values())).extent()
    assert dock.grid.items[0].asGeometry().boundingBox().width() == pytest.approx(deformed.width())
    assert deformed.width() > 1.15 * regular.width()
    QTest.mouseClick(dock.slider, LEFT)
    assert dock.slider.value() < 100


def test_shapes_follow_the_canvas_crs(desktop, dock, tmp_path):
    run(
        "kriging",
        load=True,
        INPUT=field_layer(),
        FIELD="z",
        **GIVEN,
        CELL_SIZE=5,
        OUTPUT=tmp_path / "e.tif",
    )
    click(desktop, dock)
    desktop.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert dock.marks.items[-1].getPoint(0, 0).x() == pytest.approx(3, abs=0.01)


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda path: path.unlink(), "No result of WarpKrige"),
        (lambda path: path.write_bytes(b"PK?"), "is damaged"),
    ],
)
def test_a_lost_or_damaged_companion_file_is_explained(spoil, words, desktop, dock, tmp_path):
    run(
        "kriging",
        load=True,
        INPUT=field_layer(),
        FIELD="z",
        **GIVEN,
        CELL_SIZE=5,
        OUTPUT=tmp_path / "e.tif",
    )
    spoil(tmp_path / "e.tif.warpkrige.npz")
    click(desktop, dock)
    assert words in dock.text.text()


def test_the_markers_go_with_their_layer_and_stay_when_another_goes(desktop, dock, tmp_path):
    project = QgsProject.instance()
    source = project.addMapLayer(field_layer())
    run("kriging", load=True, INPUT=source, FIELD="z", **GIVEN, OUTPUT=tmp_path / "z.tif")
    click(desktop, dock)
    project.removeMapLayer(source)
    assert dock.marks.items
    project.removeAllMapLayers()
    assert (dock.marks.items, dock.findings, dock.title.text()) == ([], None, "")


def test_in_a_frame_of_several_steps_the_one_on_the_map_is_explained(desktop, dock):
    job = {**series_layer(), "REFINEMENT": 2, "END": iso_day(4), "CELL_SIZE": 25}
    run("productsumkriging", load=True, **job, OUTPUT=TEMPORARY)
    first, last = (
        QDateTime.fromString(f"{iso_day(n)}T00:00Z", Qt.DateFormat.ISODate) for n in (1, 4)
    )
    desktop.canvas.setTemporalRange(QgsDateTimeRange(first, last, True, False))
    click(desktop, dock)
    assert dock.text.text().startswith(iso_day(3 if HAS_TIME_PER_BAND else 1))


def test_non_detects_are_drawn_as_triangles(desktop, dock, tmp_path):
    samples = data.field(60)
    limit = np.median(samples.values)
    texts = [f"<{limit:.3f}" if value < limit else f"{value:.3f}" for value in samples.values]
    source = points(ORIGIN + samples.coords, z=texts)
    run("kriging", load=True, INPUT=source, FIELD="z", CELL_SIZE=5, OUTPUT=tmp_path / "e.tif")
    click(desktop, dock)
    below = [place - ORIGIN for place, *_, side in dock.findings.markers if side == -1]
    expected = samples.coords[samples.values < limit]
    assert np.sort(below, axis=0) == pytest.approx(np.sort(expected, axis=0))
    assert "only non-detects" in dock.text.text()


def test_weights_and_contours_keep_to_their_side_of_a_wall(desktop, dock, tmp_path):
    x, y = ORIGIN
    wall = layer("LineString", [f"LINESTRING({x + 50} {y - 500}, {x + 50} {y + 85})"], name=["a"])
    model = {**GIVEN, "RANGE": 120, "BARRIERS": wall, "OUTPUT": tmp_path / "map.tif"}
    run("kriging", load=True, INPUT=field_layer(), FIELD="z", **model)
    click(desktop, dock, 48, 20)
    heaviest = np.array([marker[0] for marker in dock.findings.markers[:5]]) - ORIGIN
    contours = np.vstack(dock.findings.lines) - ORIGIN
    assert heaviest[:, 0].max() < 50
    assert contours[contours[:, 1] < 50, 0].max() < 50.01
    assert "around the barriers" in dock.text.text()
    assert not dock.grid.items
    QTest.keyClick(dock.slider, Qt.Key.Key_End)
    assert dock.grid.items


@pytest.mark.parametrize("more", [{}, {"GROUP_TIMES": 3}])
def test_a_click_reads_a_dated_covariate_even_after_the_folder_has_moved(
    more, desktop, dock, tmp_path
):
    (first := tmp_path / "first").mkdir()
    stack = merging.netcdf(
        first / "a.nc", {"pr": merging.CUBE, "other": 0 * merging.CUBE}, range(8)
    )
    given = {**merging.gauges(), **merging.ON_GRID, **more, "COVARIATES": [f'NETCDF:"{stack}":pr']}
    as_dialog("productsumkriging", **given, OUTPUT=first / "e.tif")
    moved = shutil.copytree(first, tmp_path / "moved")
    (first / "a.nc").unlink()
    QgsProject.instance().addMapLayer(QgsRasterLayer(str(moved / "e.tif"), "e"))
    (place,) = click(desktop, dock, 12.5, 17.5)
    assert f"z: {figure(Raster(moved / 'e.tif').at(*place)[0])}," in dock.text.text()
    (moved / "a.nc").unlink()
    click(desktop, dock, 12.5, 17.5)
    assert "have moved" in dock.text.text()
