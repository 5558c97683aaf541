"""What follows a run: saving it with the project, running it again, and printing it."""

import os
import shutil
from itertools import combinations
from pathlib import Path
from unittest.mock import Mock, patch

import make_site_sample as site
import numpy as np
import pytest
from driving import wait_until
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsMapRendererSequentialJob,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor
from support import data, jobs
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Raster,
    boxes,
    column,
    field_layer,
    points,
    run,
    save,
    write_raster,
)

from warpkrige.algorithms.running.recipe import Recipe
from warpkrige.algorithms.styles.keeping import is_restyled
from warpkrige.algorithms.tools.catalogue import ALGORITHMS
from warpkrige.core.runtime.text import figure
from warpkrige.ui.guide.folders import Keeper
from warpkrige.ui.guide.result_step import ResultStep
from warpkrige.ui.guide.sheets import SheetOpener
from warpkrige.ui.pairs import Pair
from warpkrige.ui.pdf import save_pdf
from warpkrige.ui.print_layout import make_layout
from warpkrige.ui.rerun import Repeat, Reruns
from warpkrige.ui.slices import show_features_with
from warpkrige.ui.veil import toggle_veil

PROJECT = QgsProject.instance


@pytest.fixture
def reruns():
    made = Reruns(Mock(mainWindow=lambda: None, activeLayer=lambda: None), Mock(), Mock())
    yield made
    made.shut_down()


def stored_points(path, factor=1, count=50):
    samples = data.field(count)
    save(points(ORIGIN + samples.coords, z=factor * samples.values), path)
    return path


def mapped(folder, **more):
    source = PROJECT().addMapLayer(QgsVectorLayer(str(stored_points(folder / "p.geojson")), "p"))
    files = {"OUTPUT": "m.tif", "OUTPUT_CONTOURS": "c.gpkg", "OUTPUT_CLASSES": "k.gpkg"}
    outputs = {name: folder / "out" / file for name, file in files.items()}
    run(
        "kriging",
        load=True,
        INPUT=source.id(),
        FIELD="z",
        **GIVEN,
        CELL_SIZE=5,
        **{**outputs, **more},
    )
    return source, Pair.of(None, False)


def again(reruns, layer):
    reruns.run(layer)
    assert reruns.runs.is_busy
    wait_until(lambda: not reruns.runs.is_busy)
    reruns._notices.warn.assert_not_called()


def colour_of(layer):
    item = layer.renderer().legendSymbolItems()[0]
    return item.symbol().color().name()


def paint(layer):
    renderer = layer.renderer()
    item = renderer.legendSymbolItems()[0]
    symbol = item.symbol().clone()
    symbol.setColor(QColor("magenta"))
    renderer.setLegendSymbolItem(item.ruleKey(), symbol)


@pytest.mark.parametrize("contours", ["c.gpkg", TEMPORARY])
def test_a_changed_style_is_kept_and_the_others_follow_new_values(contours, reruns, tmp_path):
    target = contours if contours == TEMPORARY else tmp_path / contours
    source, pair = mapped(tmp_path, OUTPUT_CONTOURS=target)
    paint(pair.layers["OUTPUT_CONTOURS"])
    paint(pair.layers["OUTPUT_CLASSES"])
    source.setDataSource(
        str(stored_points(tmp_path / "new.geojson", 100)),
        "p",
        "ogr",
        source.dataProvider().ProviderOptions(),
    )
    for _ in range(2):
        again(reruns, pair.estimate)
    pair = Pair.of(None, False)
    assert colour_of(pair.layers["OUTPUT_CONTOURS"]) == "#ff00ff" and PROJECT().count() == 4
    assert pair.estimate.renderer().classificationMin() > 500
    classes = pair.layers["OUTPUT_CLASSES"]
    assert colour_of(classes) != "#ff00ff" and "Earlier style 1" in classes.styleManager().styles()


def test_a_style_that_the_user_saved_beside_the_file_stays(tmp_path):
    source, pair = mapped(tmp_path)
    paint(pair.layers["OUTPUT_CONTOURS"])
    pair.layers["OUTPUT_CONTOURS"].saveNamedStyle(str(tmp_path / "out" / "c.qml"))
    PROJECT().removeMapLayers([each.id() for each in pair.layers.values()])
    run("kriging", INPUT=source, FIELD="z", **GIVEN, OUTPUT_CONTOURS=tmp_path / "out" / "c.gpkg")
    assert colour_of(QgsVectorLayer(str(tmp_path / "out" / "c.gpkg"))) == "#ff00ff"


def test_a_copied_project_runs_again_in_its_own_folder_alone(reruns, tmp_path):
    (old := tmp_path / "old").mkdir()
    mapped(old, OUTPUT_SAMPLES=old / "s.gpkg", OUTPUT_STDERR=old / "e.tif")
    PROJECT().write(str(old / "job.qgz"))
    PROJECT().clear()
    shutil.copytree(old, new := tmp_path / "far" / "away")
    (new / "p.geojson").unlink()
    stored_points(new / "p.geojson", 100)
    PROJECT().read(str(new / "job.qgz"))
    assert not any(map(is_restyled, PROJECT().mapLayers().values()))
    again(reruns, Pair.of(None).layers["OUTPUT_CONTOURS"])
    assert (
        np.nanmax(Raster(old / "out" / "m.tif").values)
        < 20
        < np.nanmin(Raster(new / "out" / "m.tif").values)
    )
    # A file that is opened alone finds its input too.
    PROJECT().clear()
    alone = Repeat.of(QgsRasterLayer(str(new / "e.tif")))
    assert alone.parameters["INPUT"] == str(new / "p.geojson") and not alone.doubts


def test_paths_from_windows_are_found_elsewhere():
    recipe = Recipe("kriging", anchor="C:/Jobs/site/maps/zinc.tif")
    assert recipe.moved("C:/Jobs/site/data/lab.csv", Path("/home/a/maps/zinc.tif")) == Path(
        "/home/a/data/lab.csv"
    )


def test_open_results_are_replaced_where_open_files_cannot_be(reruns, tmp_path):
    _, pair = mapped(tmp_path)
    layers, replace = list(pair.layers.values()), os.replace

    def as_on_windows(source, target):
        if any(each.source() in (str(source), str(target)) for each in layers):
            raise PermissionError
        replace(source, target)

    before = (tmp_path / "out" / "m.tif").stat().st_ino
    with patch("os.replace", as_on_windows):
        again(reruns, pair.estimate)
    assert (tmp_path / "out" / "m.tif").stat().st_ino != before
    assert all(each.isValid() and not is_restyled(each) for each in layers)


@pytest.mark.parametrize("change", ["filter", "gone"])
def test_other_data_than_the_runs_are_not_taken_in_silence(change, reruns, tmp_path):
    source, pair = mapped(tmp_path)
    if change == "filter":
        source.setSubsetString("z > 10")
    else:
        PROJECT().removeMapLayer(source)
        (tmp_path / "p.geojson").unlink()
    reruns.run(pair.estimate)
    assert not reruns.runs.is_busy and reruns._open_dialog.call_args[0][1]["FIELD"] == "z"
    assert "'p'" in reruns._notices.warn.call_args[0][0]


@pytest.mark.parametrize("name", [each.ID for each in ALGORITHMS])
def test_every_result_remembers_its_whole_call(name, provider, tmp_path):
    job, outputs = jobs.make_job(name, tmp_path), jobs.default_outputs(provider.algorithm(name))
    outputs = {"OUTPUT": TEMPORARY} if "OUTPUT" in outputs else {}
    if not outputs:
        pytest.skip("it writes no layer by default")
    inputs = set(PROJECT().mapLayers())
    run(name, load=True, **job, **outputs)
    made = [each for key, each in PROJECT().mapLayers().items() if key not in inputs]
    repeat = Repeat.of(next(each for each in made if each.customProperty("warpkrige/recipe")))
    assert {key: repeat.parameters[key] for key in job} == job and not repeat.doubts


def test_saving_a_project_brings_the_guides_temporary_results_to_its_side(desktop, tmp_path):
    source = PROJECT().addMapLayer(QgsVectorLayer(str(stored_points(tmp_path / "p.gpkg")), "p"))
    step, keeper = (
        ResultStep(desktop, dict.fromkeys(("together", "layout", "pdf"), Mock())),
        Keeper(Mock()),
    )
    step.run("kriging", {"INPUT": source.id(), "FIELD": "z", "THRESHOLD": 10})
    wait_until(lambda: not step.is_busy)
    assert "temporary" in step.place.text() and "is above 10" in step.text.text()
    PROJECT().write(str(tmp_path / "job.qgz"))
    keeper.shut_down()
    assert "job_maps/z" in step.place.text()
    PROJECT().read(str(tmp_path / "job.qgz"))
    folder, pair = tmp_path / "job_maps" / "z", Pair.of(None)
    assert {Path(each.source()).parent for each in pair.layers.values()} == {folder}
    assert {".html", ".json", ".model3"} <= {each.suffix for each in folder.iterdir()}
    assert Repeat.of(pair.estimate).parameters["OUTPUT_REPORT"] == str(folder / "z-report.html")


def drawn(layers, desktop):
    settings = desktop.canvas.mapSettings()
    settings.setLayers(layers)
    settings.setOutputSize(QSize(100, 100))
    settings.setDestinationCrs(layers[0].crs())
    settings.setExtent(layers[0].extent())
    settings.setBackgroundColor(QColor("black"))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage(), settings


def test_the_veil_pales_unsampled_ground_and_not_a_well_sampled_hot_spot(desktop):
    xy = np.random.default_rng(0).uniform(0, 1, (120, 2)) * [100, 70]
    noise = np.random.default_rng(1).normal(0, 0.1, 120)
    z = np.exp(6 * np.exp(-np.sum((xy - [30, 30]) ** 2, axis=1) / 500) + noise)
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_STDERR"), TEMPORARY)
    job = {"INPUT": points(ORIGIN + xy, z=z), "FIELD": "z", "MASK": boxes((0, 0, 100, 100))}
    run("kriging", load=True, **job, TRANSFORM=1, CELL_SIZE=2, **outputs)
    pair = Pair.of(None)
    errors = Raster(pair.error.source())
    assert errors.at(*ORIGIN + 30) > errors.at(*ORIGIN + [80, 97])
    toggle_veil(pair)
    image, settings = drawn(PROJECT().mapLayersByName("Paler is less certain"), desktop)
    hot, remote = (
        image.pixelColor(
            settings.mapToPixel().transform(*ORIGIN + e).toQPointF().toPoint()
        ).lightness()
        for e in ([30, 30], [80, 97])
    )
    assert hot < 40 and remote > 120


def test_only_the_shown_slices_contours_are_drawn(desktop, tmp_path):
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_CONTOURS"), TEMPORARY)
    run("depthkriging", load=True, **jobs.make_job("depthkriging", tmp_path), **outputs)
    pair = Pair.of(None, False)
    lines = pair.layers["OUTPUT_CONTOURS"]
    first = drawn([lines], desktop)[0]
    show_features_with(pair.estimate, 2)
    second = drawn([lines], desktop)[0]
    lines.dataProvider().deleteFeatures([each.id() for each in lines.getFeatures("band != 2")])
    assert first != second == drawn([lines], desktop)[0]


@pytest.mark.parametrize(
    ("size", "is_upright"), [((100, 25), None), ((30, 100), False), ((100, 90), True)]
)
def test_a_page_suits_its_map_and_nothing_on_it_overlaps(size, is_upright, desktop, tmp_path):
    source, mask = (PROJECT().addMapLayer(e) for e in (field_layer(), boxes((0, 0, *size))))
    outputs = ("OUTPUT", "OUTPUT_CONTOURS", "OUTPUT_EXCEEDANCE", "OUTPUT_SAMPLES")
    job = {"INPUT": source.id(), "FIELD": "z", **GIVEN, "MASK": mask.id(), "THRESHOLD": 10}
    levels = ";".join(str(8 + n / 8) for n in range(30))
    run(
        "kriging",
        load=True,
        **job,
        LEVELS=levels,
        UNIT="[% 1 + 1 %]",
        **dict.fromkeys(outputs, TEMPORARY),
    )
    pair = Pair.of(None, False)
    layout = make_layout([pair], desktop.canvas)
    save_pdf(layout, tmp_path / "map.pdf")
    kinds = (
        QgsLayoutItemMap,
        QgsLayoutItemLegend,
        QgsLayoutItemLabel,
        QgsLayoutItemScaleBar,
        QgsLayoutItemPicture,
    )
    items = [each for each in layout.items() if isinstance(each, kinds)]
    boxes_on_page = [each.sceneBoundingRect().adjusted(0.3, 0.3, -0.3, -0.3) for each in items]
    page = layout.pageCollection().page(0).sceneBoundingRect()
    assert {type(each) for each in items} == set(kinds) and all(map(page.contains, boxes_on_page))
    assert not any(first.intersects(second) for first, second in combinations(boxes_on_page, 2))
    assert is_upright in (None, page.height() > page.width())
    main = next(e for e in items if isinstance(e, QgsLayoutItemMap) and pair.estimate in e.layers())
    assert main.rect().width() / main.rect().height() == pytest.approx(size[0] / size[1], 0.15)
    assert {pair.layers["OUTPUT_CONTOURS"], mask} <= set(main.layers()[:-1])
    assert any(
        "[\u200b% 1 + 1" in e.currentText() for e in items if isinstance(e, QgsLayoutItemLabel)
    )
    assert [each.name for each in tmp_path.iterdir()] == ["map.pdf"]


def labels_of(layout):
    return " ".join(each.text() for each in layout.items() if isinstance(each, QgsLayoutItemLabel))


@pytest.mark.parametrize("keeps_points", [True, False])
def test_a_sheet_opened_before_the_first_save_is_followed_after_a_move(
    keeps_points, reruns, desktop, tmp_path
):
    (old := tmp_path / "old").mkdir()
    (old / "lab.csv").write_text(site.sheet(), "utf-8")
    PROJECT().setCrs(QgsCoordinateReferenceSystem(site.CRS))
    found, keeper = [], Keeper(Mock())
    (opener := SheetOpener(found.append, Mock())).open(old / "lab.csv")
    wait_until(lambda: not opener.runs.is_busy)
    step, points_id = (
        ResultStep(desktop, dict.fromkeys(("together", "layout", "pdf"), Mock())),
        found.pop().id(),
    )
    step.run("kriging", {"INPUT": points_id, "FIELD": "Arsenic (µg/l)", "CELL_SIZE": 20})
    wait_until(lambda: not step.is_busy)
    PROJECT().write(str(old / "job.qgz"))
    PROJECT().write(str(old / "revised.qgz"))
    keeper.shut_down()
    assert "belong to the project 'job.qgz'" in Repeat.of(Pair.of(None).estimate).doubts[0]
    PROJECT().clear()
    new = old.rename(tmp_path / "new")
    (new / "lab.csv").write_text(site.sheet() + "MW-81,500200,5000200,9,1,1,41\n", "utf-8")
    PROJECT().read(str(new / "job.qgz"))
    if not keeps_points:
        PROJECT().removeMapLayer(points_id)
    again(reruns, Pair.of(None).estimate)
    assert Pair.of(None).layers["OUTPUT_SAMPLES"].featureCount() == 81
    (new / "lab.csv").unlink()
    assert "sheet behind" in Repeat.of(Pair.of(None).estimate).doubts[0]


def test_temporary_zones_stay_on_their_page_when_they_are_made_again(reruns, desktop, tmp_path):
    path = write_raster(tmp_path / "clay.tif", np.tri(20), ORIGIN)
    run("zones", load=True, LAYERS=[path], OUTPUT=TEMPORARY)
    zones = Pair.of(None, False).estimate
    layout = make_layout([Pair.of(zones, False)], desktop.canvas)
    assert "Zone 1: 190 m²; clay = 0" in labels_of(layout)
    write_raster(path, np.tri(20, k=-1), ORIGIN)
    again(reruns, zones)
    wait_until(lambda: "Zone 1: 210 m²" in labels_of(layout), 5)
    (shown,) = (each for each in layout.items() if isinstance(each, QgsLayoutItemMap))
    assert shown.layers() == [zones] and [e["area"] for e in zones.getFeatures()] == [210, 190]


def test_a_page_gives_the_areas_of_its_own_slice_in_a_projected_crs(desktop, tmp_path):
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_EXCEEDANCE"), TEMPORARY)
    job = jobs.make_job("depthkriging", tmp_path)
    limit = np.median(column(PROJECT().mapLayer(job["INPUT"]), "z"))
    run("depthkriging", load=True, **job, THRESHOLD=limit, **outputs)
    pair = Pair.of(None, False)
    desktop.canvas.setDestinationCrs(pair.estimate.crs())
    for band in (1, 2):
        features = pair.layers["OUTPUT_EXCEEDANCE"].getFeatures(
            f"band = {band} AND verdict = 'undecided'"
        )
        said = labels_of(make_layout([pair], desktop.canvas, "", band))
        assert (
            f"In {figure(next(features)['area'] / 1e6, 3)} km²" in said and "UTM zone 31N" in said
        )
