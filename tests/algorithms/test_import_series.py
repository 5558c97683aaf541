import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QDate
from support import data
from support.layers import TEMPORARY, Log, Raster, cells, column, opened, points, run, vertices

STATIONS = "id,lon,lat,height\n007,5.5,52,10\nÉvora,6,53,20\n"
LONG = """station,date,rain
007,2021-01-13,1.5
Évora,2021-01-13,2
007,2021-01-14,3
Évora,2021-01-14,NA
"""
EXPECTED = [
    ("007", QDate(2021, 1, 13), 1.5, 10),
    ("Évora", QDate(2021, 1, 13), 2, 20),
    ("007", QDate(2021, 1, 14), 3, 10),
]


def imported(tmp_path, measurements, stations=STATIONS, log=None, **more):
    for name, content in (("m.csv", measurements), ("s.csv", stations)):
        (tmp_path / name).write_bytes(
            content if isinstance(content, bytes) else (content or "").encode()
        )
    sources = {"INPUT": tmp_path / "m.csv", "STATIONS": tmp_path / "s.csv" if stations else None}
    return run("importseries", log, **{**sources, "OUTPUT": TEMPORARY, **more})["OUTPUT"]


def records(result):
    return list(zip(*(cells(result, name) for name in ("station", "time", "value", "height"))))


@pytest.mark.parametrize(
    "measurements",
    [
        LONG,
        LONG.encode("utf-16"),
        ("Regen 2021\n\n" + LONG.replace(",", ";").replace("1.5", "1,5")).encode("latin-1"),
        LONG.replace("007", "7").replace("Évora", " ÉVORA").replace(",", "\t").encode("utf-8-sig"),
        "site,year,month,day,mm\n007,2021,1,14,3\nÉvora,2021,Jan,13,2\n007,2021,01,13,1.5\n",
        "when,007,Évora\n13/01/2021,1.5,2\n14/01/2021,3,\n",
        "Year,Month,Day,7,évora\n2021,1,13,1.5,2\n2021,1,14,3,NA\n",
        "id,2021-01-13,2021-01-14\n007,1.5,3\nÉvora,2,\n",
        ",X2021.01.13,X2021.01.14\n007,1.5,3\nÉvora,2,\n",
    ],
)
def test_every_layout_and_spelling_gives_the_same_records(measurements, tmp_path):
    result = imported(tmp_path, measurements)
    assert records(result) == EXPECTED
    assert (result.crs().authid(), vertices(result)[:2].tolist()) == (
        "EPSG:4326",
        [[5.5, 52], [6, 53]],
    )


def test_a_workbook_with_a_title(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "m.xlsx"))
    sheet = book.CreateLayer("rain")
    for name in ("Rain in 2021", "", " "):
        sheet.CreateField(ogr.FieldDefn(name))
    for line in LONG.split():
        feature = ogr.Feature(sheet.GetLayerDefn())
        for index, cell in enumerate(line.split(",")):
            feature.SetField(index, cell)
        sheet.CreateFeature(feature)
    del sheet, feature, book
    assert records(imported(tmp_path, "", INPUT=tmp_path / "m.xlsx")) == EXPECTED


def test_stations_as_a_layer_and_measurements_with_their_own_positions(tmp_path):
    stations = points([(5.5, 52), (6, 53)], "EPSG:4326", code=["007", "Évora"], height=[10, 20])
    assert records(imported(tmp_path, LONG, STATIONS=stations)) == EXPECTED
    wide = points(
        [(5.5, 52), (6, 53)],
        "EPSG:4326",
        name=["007", "Évora"],
        height=[10, 20],
        d_2021_01_13=[1.5, 2.0],
        d_2021_01_14=[3.0, None],
    )
    assert records(imported(tmp_path, "", None, INPUT=wide)) == EXPECTED


def test_local_clock_times_become_utc_and_numbers_stay_numbers(tmp_path):
    result = imported(
        tmp_path, "station,date,time,v\n007,2021-07-01,02:30,1\n", TIME_ZONE="Europe/Paris"
    )
    assert cells(result, "time")[0].toUTC().toString("MM-dd hh:mm") == "07-01 00:30"
    assert cells(imported(tmp_path, "station,t,v\n007,2.5,1\n"), "time") == [2.5]


def test_what_is_skipped_is_counted_and_named(tmp_path):
    log = Log()
    assert records(imported(tmp_path, LONG + "Oslo,2021-01-14,4\n007,,5\n", log=log)) == EXPECTED
    for words in ("1 empty values", "skipped: Oslo", "1 points have no time"):
        assert words in log.text


@pytest.mark.parametrize(
    ("measurements", "stations", "cause"),
    [
        (
            LONG.replace("2021-01-13", "01/02/2021").replace("2021-01-14", "01/03/2021"),
            STATIONS,
            "Date order",
        ),
        (LONG.replace("2021-01-14", "the next day"), STATIONS, "'the next day' in 'date'"),
        ("station,date,a,b\n007,2021-01-13,1,2\n", STATIONS, r"which column .* \(a, b\)"),
        (LONG, STATIONS + "007,9,9,9\n", "more than once"),
        (LONG, "id,lon,lat\nA,1,2\nB,3,4\n", "No station"),
        (LONG, "id,a,b\n007,1,2\n", "no columns named x and y"),
    ],
)
def test_ambiguous_tables_name_the_cause(measurements, stations, cause, tmp_path):
    with pytest.raises(QgsProcessingException, match=cause):
        imported(tmp_path, measurements, stations)


def test_irish_wind_goes_through_import_fit_and_kriging_unedited(tmp_path):
    tables = {
        "INPUT": data.SAMPLES / "ireland_wind.csv",
        "STATIONS": data.SAMPLES / "ireland_wind_stations.csv",
    }
    series = {
        "INPUT": run("importseries", **tables, OUTPUT=tmp_path / "wind.gpkg")["OUTPUT"],
        "FIELD": "value",
        "TIME_FIELD": "time",
    }
    assert opened(series["INPUT"]).featureCount() == 6574 * 12
    run("fitproductsum", **series, OUTPUT_MODEL=tmp_path / "m.json")
    run(
        "productsumkriging",
        **series,
        MODEL=tmp_path / "m.json",
        END="1961-01-02",
        CELL_SIZE=0.02,
        OUTPUT=tmp_path / "e.tif",
    )
    np.testing.assert_allclose(
        Raster(tmp_path / "e.tif").at(-6.25, 53.4333), [13.67, 11.5], atol=0.5
    )
    assert column(series["INPUT"], "value")[:12].sum() == pytest.approx(
        sum(list(data.sample("ireland_wind")[0])[1:])
    )
