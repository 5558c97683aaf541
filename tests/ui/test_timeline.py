"""Every band of a result gets a frame of its own, captioned with its date."""

import pytest
from qgis.core import (
    QgsProject,
    QgsRasterLayer,
    QgsTemporalNavigationObject,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel, QToolBar
from support import data
from support.layers import TEMPORARY, boxes, run, series_layer

from warpkrige.algorithms.host.compat import HAS_TIME_PER_BAND
from warpkrige.ui.bands import BandBox
from warpkrige.ui.timeline import Timeline

GIVEN = {"SHAPE": 2, "NUGGET": 0.1, "PARTIAL_SILL": 1, "RANGE": 30, "GLOBAL_SILL": 1.5}
GIVEN |= {"TIME_SHAPE": 2, "TIME_NUGGET": 0.1, "TIME_PARTIAL_SILL": 1, "TIME_RANGE": 3}
#: Times, and the caption of each.
SERIES = {
    "rounds": {
        "2002-10-31": "31 October 2002",
        "2003-02-04": "4 February 2003",
        "2003-05-29": "29 May 2003",
        "2003-09-02": "2 September 2003",
        "2003-11-04": "4 November 2003",
    },
    "a quick second round": {
        "2019-03-12": "12 March 2019",
        "2019-06-20": "20 June 2019",
        "2019-07-02": "2 July 2019",
        "2021-01-19": "19 January 2021",
    },
    "months": {
        "2019-12-01": "December 2019",
        "2020-01-01": "January 2020",
        "2020-02-01": "February 2020",
    },
    "month ends": {
        "2019-02-28": "28 February 2019",
        "2019-03-31": "31 March 2019",
        "2019-04-30": "30 April 2019",
    },
    "years": {f"{year}-01-01": str(year) for year in range(2003, 2007)},
    "hours": {f"2021-03-28T0{hour}:00": f"28 Mar 2021, 0{hour}:00 UTC" for hour in range(4)},
}


@pytest.fixture
def timeline(desktop):
    desktop.controller = QgsTemporalNavigationObject()
    desktop.canvas.setTemporalController(desktop.controller)
    made = Timeline(desktop)
    yield made
    made.shut_down()
    desktop.canvas.setTemporalController(None)


def load(times, path, **more):
    job = series_layer(list(times).__getitem__, data.station_series(8, len(times)))
    run("productsumkriging", load=True, **job, **GIVEN, **more, CELL_SIZE=30, OUTPUT=path)


def bands_drawn(frame):
    for layer in QgsProject.instance().mapLayers().values():
        if isinstance(layer, QgsRasterLayer) and (time := layer.temporalProperties()).isActive():
            if HAS_TIME_PER_BAND:
                yield layer.temporalProperties().bandForTemporalRange(layer, frame)
            elif time.isVisibleInTemporalRange(frame):
                yield int(layer.source().removesuffix(".vrt").rsplit("/", 1)[1])


def play(desktop, timeline):
    QTest.qWait(1)
    for number in range(desktop.controller.totalFrameCount()):
        desktop.controller.setCurrentFrameNumber(number)
        yield *bands_drawn(desktop.canvas.temporalRange()), timeline.date.text()


@pytest.mark.parametrize("name", SERIES)
def test_each_band_has_one_frame_with_its_own_date(name, desktop, timeline, tmp_path):
    load(SERIES[name], tmp_path / "map.tif")
    assert list(play(desktop, timeline)) == list(enumerate(SERIES[name].values(), 1))


@pytest.mark.parametrize("is_removed", [False, True])
def test_frames_and_dates_are_those_of_the_result_in_view(is_removed, desktop, timeline, tmp_path):
    project = QgsProject.instance()
    load(SERIES["rounds"], tmp_path / "rounds.tif")
    before, earlier = list(play(desktop, timeline)), set(project.mapLayers())
    load(SERIES["months"], tmp_path / "months.tif")
    assert [frame[-1] for frame in play(desktop, timeline)] == list(SERIES["months"].values())
    for key in set(project.mapLayers()) - earlier:
        project.layerTreeRoot().findLayer(key).setItemVisibilityChecked(False)
        if is_removed:
            project.removeMapLayer(key)
    assert [frame[-1] for frame in play(desktop, timeline)] == [frame[-1] for frame in before]
    (rounds,) = project.mapLayersByName("rounds")
    assert timeline.date_of(rounds) == "4 November 2003"


def test_irregular_frames_come_back_with_the_project(desktop, timeline, tmp_path):
    project, path = QgsProject.instance(), str(tmp_path / "wells.qgs")
    load(SERIES["rounds"], tmp_path / "map.tif")
    before = list(play(desktop, timeline))
    project.write(path)
    project.clear()
    desktop.controller.setAvailableTemporalRanges([])
    assert timeline.date.text() == ""
    project.read(path)
    assert list(play(desktop, timeline)) == before


@pytest.mark.parametrize("waits", [False, True])
@pytest.mark.parametrize("event", ["clear", "removeAllMapLayers", "shut_down"])
def test_no_date_outlives_its_layer_or_the_plugin(event, waits, desktop, timeline, tmp_path):
    load(SERIES["years"], tmp_path / "map.tif")
    if waits:
        QTest.qWait(1)
        assert timeline.date.text() == "2003"
    getattr(timeline if event == "shut_down" else QgsProject.instance(), event)()
    QTest.qWait(1)
    desktop.controller.next()
    assert not any(each.isVisible() for each in desktop.canvas.findChildren(QLabel))
    assert waits or not desktop.canvas.mapSettings().isTemporal()


def test_no_date_shows_over_a_map_of_another_time(desktop, timeline, tmp_path):
    load(SERIES["years"], tmp_path / "years.tif")
    QTest.qWait(1)
    load(["2003-01-01", "2004-01-01", "2005-01-01"], tmp_path / "one.tif", START="2005-01-01")
    QTest.qWait(1)
    assert timeline.date.text() == ""
    QgsProject.instance().removeMapLayer(QgsProject.instance().mapLayersByName("one")[0])
    QTest.qWait(1)
    assert timeline.date.text() == "2003"


@pytest.mark.skipif(not HAS_TIME_PER_BAND, reason="before QGIS 3.38 a step is a layer of its own")
def test_the_controller_picks_a_realisations_time_and_the_box_its_number(desktop, tmp_path):
    job = {**series_layer(data=data.station_series(8, 6)), "REALISATIONS": 3, "CELL_SIZE": 25}
    run("simulation", load=True, **job, OUTPUT=tmp_path / "draws.tif")
    desktop.show_project()
    (layer,), toolbar = desktop.canvas.layers(), QToolBar()
    desktop.currentLayerChanged = desktop.canvas.currentLayerChanged
    box = BandBox(desktop, toolbar)
    before = layer.temporalProperties().fixedRangePerBand()
    box.stepUp()
    after = layer.temporalProperties().fixedRangePerBand()
    box.shut_down()
    assert (box.text(), box.maximum(), list(before)) == ("Realisation 2", 3, [1, 2, 3, 4, 5, 6])
    assert after == {band + 6: when for band, when in before.items()}


def features_drawn(layer, frame):
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    shown = layer.temporalProperties().createFilterString(context, frame)
    return [each["time"].toString("MM-dd") for each in layer.getFeatures(shown)]


def test_areas_are_drawn_for_the_whole_of_their_day_or_month(desktop, timeline, tmp_path):
    days = ["2021-01-30", "2021-01-31", "2021-02-01", "2021-02-02"]
    job = series_layer(days.__getitem__, data.station_series(8, 4))
    run("fitproductsum", **job, **GIVEN, OUTPUT_MODEL=tmp_path / "model.json")
    project = QgsProject.instance()
    gauges = project.addMapLayer(job["INPUT"])
    job.update(AREAS=boxes((20, 20, 60, 60)), OUTPUT=TEMPORARY, OUTPUT_PERIODS=TEMPORARY)
    run("areameans", load=True, **job, MODEL=tmp_path / "model.json")
    _, daily, monthly = sorted(project.mapLayers().values(), key=lambda each: -each.featureCount())
    assert project.layerTreeRoot().findLayerIds()[0] == gauges.id()
    frames = play(desktop, timeline)
    found = [(*each, *features_drawn(monthly, desktop.canvas.temporalRange())) for each in frames]
    assert found == [("30 January 2021", "01-30"), ("1 February 2021", "02-01")]
    project.layerTreeRoot().findLayer(daily.id()).setItemVisibilityChecked(True)
    project.layerTreeRoot().findLayer(monthly.id()).setItemVisibilityChecked(False)
    found = [
        [features_drawn(layer, desktop.canvas.temporalRange()) for layer in (daily, monthly)]
        for _ in play(desktop, timeline)
    ]
    assert found == [[[day[5:]], ["01-30" if day < "2021-02" else "02-01"]] for day in days]


def test_records_with_dates_are_drawn_on_their_own_day(desktop, timeline, tmp_path):
    days = ["2021-01-30", "2021-01-31", "2021-02-01"]
    load(days, tmp_path / "map.tif", OUTPUT_FILLED=TEMPORARY)
    layers = QgsProject.instance().mapLayers().values()
    (filled,) = (each for each in layers if not isinstance(each, QgsRasterLayer))
    found = [
        features_drawn(filled, desktop.canvas.temporalRange()) for _ in play(desktop, timeline)
    ]
    assert found == [[day[5:]] * 8 for day in days]
