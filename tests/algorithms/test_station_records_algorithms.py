"""Hourly records, rain, one moving sensor and bad stations, with the dialogs' defaults."""

import json
from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import data
from support.layers import (
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    as_dialog,
    cells,
    column,
    field_layer,
    points,
    run,
    series_layer,
)

from warpkrige.core import Sites
from warpkrige.core.files.snapshot import ENDING, Snapshot


def iso_hour(step):
    return str(datetime(2021, 3, 1) + timedelta(hours=int(step)))


def test_a_daily_cycle_goes_from_the_fit_to_a_forecast(tmp_path):
    places, values = data.station_series(10, 96)
    values += 5 * np.sin(np.arange(96) * np.pi / 12)[:, None]
    series, path, log = series_layer(iso_hour, (places, values)), tmp_path / "m.json", Log()
    as_dialog("fitproductsum", log, **series, OUTPUT_MODEL=path)
    saved = json.loads(path.read_text())
    assert (saved["version"], saved["cycle"]["period"]) == (3, 24) and "24 hours" in log.text
    period = {"START": iso_hour(126), "END": iso_hour(138), "TIME_STEP": 12, "CELL_SIZE": 25}
    as_dialog("productsumkriging", **series, **period, MODEL=path, OUTPUT=tmp_path / "e.tif")
    np.testing.assert_allclose(
        np.nanmean(Raster(tmp_path / "e.tif").values, axis=(1, 2)), [15, 5], atol=1
    )
    run("fitproductsum", **series, OUTPUT_MODEL=path)
    assert json.loads(path.read_text())["version"] == 1


@pytest.mark.parametrize("algorithm", ["productsumkriging", "deformationkriging"])
def test_rain_is_unlikely_on_dry_days_in_every_output(algorithm, tmp_path):
    places, values = data.station_series(10, 40, memory=0)
    values = np.maximum(values - 9, 0) * (np.arange(40) % 3 * 4)[:, None] ** 1.5
    values[[3, 4], 2] = np.nan
    outputs = {"OUTPUT_UPPER": tmp_path / "u.tif", "OUTPUT_MEDIAN": tmp_path / "m.tif"}
    more = {"SMOOTHING": 80, "FOLDS": 2} if algorithm == "deformationkriging" else {}
    results = as_dialog(
        algorithm,
        **series_layer(data=(places, values)),
        **outputs,
        **more,
        CELL_SIZE=20,
        OUTPUT_FILLED=TEMPORARY,
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    upper, median = (Raster(path) for path in outputs.values())
    assert np.nanmax(median.values[::3]) == 0 == np.nanmin(median.values)
    assert np.nanmean(upper.values[::3]) < 0.15 * np.nanmean(upper.values[1::3])
    assert np.nanmean(upper.values[2::3]) > 1.8 * np.nanmean(upper.values[1::3])
    filled = column(results["OUTPUT_FILLED"], "filled") == 1
    dry, wet = column(results["OUTPUT_FILLED"], "value")[filled]
    assert dry < 0.1 * wet
    saved, is_mapped = Snapshot.load(tmp_path / f"u.tif{ENDING}"), np.isfinite(upper.values[5])
    sites = Sites(upper.centres[is_mapped], times=np.full(is_mapped.sum(), saved.times[5]))
    np.testing.assert_allclose(
        saved.summary.of(saved.model.predict(sites), ["upper"])["upper"],
        upper.values[5][is_mapped],
        1e-4,
    )


@pytest.mark.parametrize("algorithm", ["productsumkriging", "deformation", "prepareseries"])
def test_suspects_are_named_and_left_out_only_when_asked(algorithm, tmp_path):
    places, values = data.station_series(14, 60)
    values[:, 3], values[20, 6] = np.roll(values[:, 3], -1), 3430
    series = series_layer(data=(places, values))
    more = {"SMOOTHING": 80, "OUTPUT_STATIONS": TEMPORARY} if algorithm == "deformation" else {}
    more |= (
        {"OUTPUT_VALIDATION": TEMPORARY, "REFINEMENT": 2}
        if algorithm == "productsumkriging"
        else {}
    )
    more |= {"OUTPUT": TEMPORARY} if algorithm == "prepareseries" else {}
    counts = []
    for leaves_out in (False, True):
        log = Log()
        results = run(
            algorithm,
            log,
            **series,
            **more,
            LEAVE_OUT_SUSPECTS=leaves_out,
            OUTPUT_SUSPECTS=tmp_path / "s.gpkg",
        )
        assert "S3 runs 1 day ahead" in log.text and "S6 has 3430 at 2021-03-21" in log.text
        assert ("61 of the values in all, was left out" in log.text) == leaves_out
        counts.append(results[next(name for name in more if "OUTPUT" in name)].featureCount())
    assert counts[0] - counts[1] == (1 if algorithm == "deformation" else 61)
    assert cells(tmp_path / "s.gpkg", "kind") == ["shifted", "outlier"]
    assert cells(tmp_path / "s.gpkg", "value") == [None, 3430]


def test_suspects_need_a_time_field():
    with pytest.raises(QgsProcessingException, match="sought in series"):
        run("comparemethods", INPUT=field_layer(), FIELD="z", OUTPUT_SUSPECTS=TEMPORARY)


def test_one_car_is_mapped_validated_by_stretches_and_warned_of(tmp_path):
    seconds, log = np.arange(300), Log()
    coords = np.column_stack([900 * np.sin(seconds / 37), 1100 * np.cos(seconds / 23)])
    values = 10 + np.sin(coords[:, 0] / 300) + np.random.default_rng(0).normal(0, 0.2, 300)
    layer = points(ORIGIN + coords, z=values, time=seconds, car=["A"] * 300)
    results = as_dialog(
        "productsumkriging",
        log,
        INPUT=layer,
        FIELD="z",
        TIME_FIELD="time",
        STATION_FIELD="car",
        START=150,
        END=150,
        CELL_SIZE=50,
        OUTPUT=tmp_path / "e.tif",
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    assert "one moving sensor" in log.text and "stretch of the track" in log.text
    assert Raster(tmp_path / "e.tif").at(*ORIGIN + coords[150])[0] == pytest.approx(
        10 + np.sin(coords[150, 0] / 300), abs=0.3
    )
    assert 0.18 < results["GAP_RMSE"] <= results["RMSE"] < 0.5


def test_no_deformation_is_said_first(tmp_path):
    log = Log()
    run(
        "deformation",
        log,
        **series_layer(data=data.station_series(10, 14)),
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    assert "support no deformation" in log.warnings[0]
    assert '"lead"><p>These data support no deformation' in (tmp_path / "r.html").read_text(
        encoding="utf-8"
    )
