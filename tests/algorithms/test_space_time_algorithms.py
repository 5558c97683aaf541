import json
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsDateTimeRange,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QSize, Qt, QTime
from support import data
from support.layers import (
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    boxes,
    cells,
    column,
    iso_day,
    points,
    predictions,
    run,
    sample_layer,
    series_layer,
    write_raster,
)

MODEL = {
    "SHAPE": 2,
    "NUGGET": 0.05,
    "PARTIAL_SILL": 1,
    "RANGE": 120,
    "TIME_SHAPE": 2,
    "TIME_NUGGET": 0.05,
    "TIME_PARTIAL_SILL": 1,
    "TIME_RANGE": 6,
    "GLOBAL_SILL": 1.1,
}
GRID = {"CELL_SIZE": 20}


def test_a_given_model_matches_gstat_at_targets_and_in_the_raster(tmp_path):
    expected, observations = data.reference("pm10_product_sum"), sample_layer("germany_pm10_2005")
    observations.setSubsetString("date < '2005/01/11'")
    series = {"INPUT": observations, "FIELD": "pm10", "TIME_FIELD": "date"}
    given = dict(zip(MODEL, (2, 13, 78, 600e3, 1, 18.8, 75.2, 5, 101)))
    results = run("fitproductsum", **series, **given, OUTPUT_MODEL=tmp_path / "m.json")
    assert [results[name] for name in ("K", "K2", "K3")] == pytest.approx(
        [84 / (91 * 94), 7 / 91, 10 / 94]
    )
    grid = {
        "EXTENT": "375000,825000,5375000,5925000",
        "CELL_SIZE": 50_000,
        "OUTPUT": tmp_path / "e.tif",
    }
    targets = points(data.xy(expected), "EPSG:32632", date=expected["date"])
    found = predictions(
        "productsumkriging", **series, MODEL=tmp_path / "m.json", TARGETS=targets, **grid
    )
    np.testing.assert_allclose(found, [expected["pred"], np.sqrt(expected["var"])], 1e-8)
    raster = Raster(tmp_path / "e.tif")
    np.testing.assert_allclose(
        [raster.at(x, y)[raster.names.index(day)] for x, y, day, *_ in expected],
        expected["pred"],
        2e-7,
    )


def moment(step, hours=0):
    return datetime(2021, 3, 1, tzinfo=timezone.utc).astimezone(
        timezone(timedelta(hours=int(hours)))
    ) + timedelta(days=int(step))


@pytest.mark.parametrize(
    "time",
    [
        lambda step: QDate(2021, 3, 1).addDays(int(step)),
        lambda step: QDateTime(
            QDate(2021, 3, 1).addDays(int(step)), QTime(2, 0), Qt.TimeSpec.OffsetFromUTC, 7200
        ),
        lambda step: moment(step).strftime("%d/%m/%Y"),
        lambda step: moment(step).strftime("%m/%d/%Y"),
        lambda step: moment(step, step % 5 - 2).isoformat(),
        lambda step: int(step) + 1,
    ],
    ids=["date", "date-time", "day first", "month first", "offsets", "numbers"],
)
def test_every_kind_of_time_field_gives_the_same_result(time):
    def krige(spell):
        return predictions(
            "productsumkriging",
            **series_layer(spell),
            **MODEL,
            TARGETS=points(ORIGIN + [[40, 40]] * 2, t=[spell(3), spell(44)]),
        )

    np.testing.assert_allclose(krige(time), krige(iso_day))


def test_offsets_in_a_files_date_time_field_are_honoured(tmp_path):
    places, values = data.station_series(5, 6)
    features = [
        {
            "type": "Feature",
            "properties": {"z": values[step, place], "t": moment(step, place - 2).isoformat()},
            "geometry": {"type": "Point", "coordinates": list(places[place] / 100)},
        }
        for step, place in np.ndindex(values.shape)
    ]
    (tmp_path / "in.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    run(
        "productsumkriging",
        INPUT=tmp_path / "in.geojson",
        FIELD="z",
        TIME_FIELD="t",
        **MODEL,
        CELL_SIZE=0.2,
        OUTPUT=tmp_path / "e.tif",
    )
    assert Raster(tmp_path / "e.tif").names == [iso_day(step) for step in range(6)]


def test_repeated_and_unsorted_records_and_coincident_stations():
    places, values = data.station_series()
    twinned = (
        np.vstack([places, places[:1]]),
        np.column_stack([values[:, 0] + 1, values[:, 1:], values[:, 0] - 1])[::-1],
    )
    common, log = {**MODEL, "TARGETS": points(ORIGIN + [[40, 40]], t=[iso_day(3)])}, Log()
    found = predictions(
        "productsumkriging", log, **series_layer(lambda step: iso_day(39 - step), twinned), **common
    )
    np.testing.assert_allclose(found, predictions("productsumkriging", **series_layer(), **common))
    assert "40 observations repeat" in log.text
    assert "S0 = S14" in log.text


def test_times_between_and_ahead_as_cf_netcdf(tmp_path):
    period = {"START": "2021-04-08", "END": "2021-04-12", "TIME_STEP": 0.5}
    for ending in ("tif", "nc"):
        run(
            "productsumkriging",
            **series_layer(),
            **MODEL,
            **GRID,
            **period,
            OUTPUT_STDERR=tmp_path / f"s.{ending}",
        )
    raster, tags = Raster(tmp_path / "s.tif"), gdal.Open(str(tmp_path / "s.nc")).GetMetadata()
    assert raster.names[:2] == ["2021-04-08T00:00:00Z", "2021-04-08T12:00:00Z"]
    errors = raster.values.mean(axis=(1, 2))
    assert errors[0] < errors[1] < errors[4] < errors[8]
    np.testing.assert_array_equal(Raster(tmp_path / "s.nc").values, raster.values)
    assert (tags["time#units"], tags["NC_GLOBAL#Conventions"][:2]) == (
        "seconds since 1970-01-01 00:00:00",
        "CF",
    )
    assert (
        cells(run("moran", LAYERS=[str(tmp_path / "s.nc")], OUTPUT=TEMPORARY)["OUTPUT"], "time")[1]
        == raster.names[1]
    )


def drawn_at(day):
    """The colour at the centre of the map when the Temporal Controller shows one day."""
    layers = QgsProject.instance().layerTreeRoot().checkedLayers()
    settings, start = (
        QgsMapSettings(),
        QDateTime.fromString(f"{day}T00:00:00Z", Qt.DateFormat.ISODate),
    )
    settings.setLayers(layers)
    settings.setOutputSize(QSize(21, 21))
    settings.setExtent(layers[0].extent())
    settings.setIsTemporal(True)
    settings.setTemporalRange(QgsDateTimeRange(start, start.addDays(1), True, False))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage().pixelColor(10, 10)


def test_the_result_plays_in_time_on_one_colour_scale(tmp_path, qgis_app):
    places, values = data.station_series(steps=5)
    run(
        "productsumkriging",
        load=True,
        **series_layer(data=(places, values + 50 * np.array([[0], [2], [1], [0], [2]]))),
        **MODEL,
        **GRID,
        OUTPUT=tmp_path / "e.tif",
    )
    qgis_app.processEvents()
    lightness = [drawn_at(iso_day(step)).green() for step in range(6)]
    assert lightness == pytest.approx([5, 228, 145, 5, 228, 255], abs=12)


def test_gaps_are_filled_and_observations_kept():
    places, values = data.station_series()
    gappy = values.copy()
    gappy[5:7, 3] = gappy[20] = np.nan
    result = run(
        "productsumkriging", **series_layer(data=(places, gappy)), **MODEL, OUTPUT_FILLED=TEMPORARY
    )["OUTPUT_FILLED"]
    step = [QDate(2021, 3, 1).daysTo(day) for day in cells(result, "time")]
    truth, filled = (
        values[step, [int(name[1:]) for name in cells(result, "station")]],
        column(result, "filled") == 1,
    )
    assert (len(filled), filled.sum()) == (40 * 14, 16)
    np.testing.assert_allclose(column(result, "value")[~filled], truth[~filled])
    assert np.all(
        np.abs(column(result, "value") - truth)[filled] < 3 * column(result, "stderr")[filled]
    )


def test_transform_covariate_mask_threshold_and_both_validations(tmp_path):
    places, values = data.station_series(25)
    heights = np.tile(np.arange(100.0) % 7, (100, 1))
    dem = write_raster(tmp_path / "dem.tif", heights, ORIGIN + [0, 100])
    series = series_layer(data=(places, np.exp(values / 4 + 0.2 * (places[:, 0].astype(int) % 7))))
    outputs = {
        "OUTPUT": tmp_path / "e.tif",
        "OUTPUT_PROBABILITY": tmp_path / "p.tif",
        "OUTPUT_VALIDATION": TEMPORARY,
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    results = run(
        "productsumkriging",
        **series,
        TRANSFORM=1,
        COVARIATES=[dem],
        MASK=boxes((14, 40, 21, 50)),
        CELL_SIZE=1,
        THRESHOLD=25,
        **outputs,
    )
    estimate, chance = Raster(tmp_path / "e.tif"), Raster(tmp_path / "p.tif")
    assert np.isfinite(estimate.values).sum() == 40 * 70
    assert np.median(
        estimate.at(*ORIGIN + [20.5, 45]) / estimate.at(*ORIGIN + [14.5, 45])
    ) == pytest.approx(np.exp(1.2), 0.1)
    assert (
        chance.at(*ORIGIN + [14.5, 45]).mean() < 0.1 < 0.8 < chance.at(*ORIGIN + [20.5, 45]).mean()
    )
    assert results["GAP_RMSE"] < min(results["RMSE"], results["SPATIAL_RMSE"])
    assert np.sqrt(np.mean(column(results["OUTPUT_VALIDATION"], "error") ** 2)) == pytest.approx(
        results["RMSE"]
    )


@pytest.mark.parametrize("family", range(4))
def test_each_family_is_fitted_reported_and_kriged_with(family, tmp_path):
    series = series_layer(lambda step: f"{2000 + step // 12}-{step % 12 + 1:02d}")
    outputs = {
        "OUTPUT": TEMPORARY,
        "OUTPUT_MODEL": tmp_path / "m.json",
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    results = run("fitproductsum", **series, FAMILY=family, REFINEMENT=1, **outputs)
    assert json.loads((tmp_path / "m.json").read_bytes())["time"]["unit"] == "month"
    assert set(column(results["OUTPUT"], "time_lag")) >= {0, 1, 2}
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("data:image/png") == 4
    assert run(
        "productsumkriging", **series, MODEL=tmp_path / "m.json", OUTPUT_VALIDATION=TEMPORARY
    )["RMSE"] == pytest.approx(results["RMSE"])
    assert results["RMSE"] < 0.85


def test_removed_effects_are_put_back(tmp_path):
    places, values = data.station_series(steps=48)
    raw = values * np.linspace(1, 2, 14) + 20 * np.sin(np.arange(48) * np.pi / 6)[:, None]
    series = series_layer(lambda step: f"{2000 + step // 12}-{step % 12 + 1:02d}", (places, raw))
    prepared = run(
        "prepareseries",
        **series,
        OUTPUT=TEMPORARY,
        OUTPUT_MODEL=tmp_path / "p.json",
        OUTPUT_REPORT=tmp_path / "r.html",
    )["OUTPUT"]
    assert column(prepared, "anomaly").std() == pytest.approx(1)
    anomalies = {
        **series,
        "INPUT": prepared,
        "FIELD": "anomaly",
        "PREPARATION": tmp_path / "p.json",
    }
    targets = points(ORIGIN + [places[4], [50, 50]], t=["2000-04"] * 2)
    for algorithm in ("productsumkriging", "deformationkriging"):
        found = predictions(
            algorithm,
            **anomalies,
            TARGETS=targets,
            OUTPUT_VALIDATION=TEMPORARY,
            OUTPUT=tmp_path / "e.tif",
            **GRID,
        )
        assert found[0] == pytest.approx([raw[3, 4], raw[3].mean()], abs=5)
        assert found[0, 0] == pytest.approx(raw[3, 4])


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({**MODEL, "GLOBAL_SILL": 5}, "inadmissible"),
        ({"START": "2021-04-01", "END": "2021-03-01"}, "before the first"),
        ({"START": "Easter"}, "'Easter' in 'First time'"),
        ({"TIME_STEP": 1e-4}, "limit is 20000"),
        ({"TIME_UNIT": 7}, "plain numbers"),
        ({"FAMILY": 2, "NUGGET": 1}, "product-sum family"),
        ({"MODEL": data.DATA / "v1" / "variogram.json"}, "made by 'Fit product-sum variogram'"),
    ],
)
def test_unusable_settings_say_what_to_change(more, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("productsumkriging", **series_layer(), **GRID, **more, OUTPUT=TEMPORARY)


def test_the_methods_for_data_with_time_are_compared(tmp_path):
    results = run(
        "comparemethods",
        **series_layer(data=data.station_series(18)),
        FOLDS=3,
        OUTPUT=TEMPORARY,
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    assert set(cells(results["OUTPUT"], "method")) == {
        "inversedistance",
        "kriging",
        "productsumkriging",
        "deformationkriging",
    }
    assert set(column(results["OUTPUT"], "count")) == {18 * 40}
    assert results["BEST_METHOD"] != "inversedistance"
