"""Non-detects, zeros and presence through every dialog, with its report."""

import numpy as np
import pytest
from support import data
from support.layers import (
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    as_dialog,
    boxes,
    column,
    iso_day,
    points,
    run,
    series_layer,
)

FIELD = data.field(70, 3)
PLACES, TABLE = data.station_series(12, 24)
SHAPES = {
    "non-detects": lambda g: [f"{np.exp(e):.3f}" if e > 0 else "<1" for e in g],
    "zeros": lambda g: 5 * np.maximum(g, 0) ** 1.5,
    "presence": lambda g: 1.0 * (g > 0),
}
HALVES = ((-5, -5, 50, 105), (50, -5, 105, 105))
MAP = {"OUTPUT": TEMPORARY, "CELL_SIZE": 20}
IN_SPACE = {
    "kriging": lambda: MAP,
    "movingwindowkriging": lambda: MAP,
    "subregionkriging": lambda: {**MAP, "REGIONS": boxes(*HALVES), "SHAPE": 2},
    "cokriging": lambda: {**MAP, "SECONDARY_FIELDS": ["other"]},
    "variogram": lambda: {"OUTPUT": TEMPORARY, "OUTPUT_MODEL": TEMPORARY},
    "simulation": lambda: {**MAP, "REALISATIONS": 5},
    "areameans": lambda: {"OUTPUT": TEMPORARY, "AREAS": boxes(*HALVES), "REALISATIONS": 50},
    "samplingdesign": lambda: {"OUTPUT": TEMPORARY, "COUNT": 2},
    "comparemethods": lambda: {"FOLDS": 2},
}
IN_TIME = {
    "productsumkriging": lambda: {**MAP, "OUTPUT_FILLED": TEMPORARY},
    "fitproductsum": lambda: {"OUTPUT": TEMPORARY, "OUTPUT_MODEL": TEMPORARY},
    "deformationkriging": lambda: {**MAP, "SMOOTHING": 80, "FOLDS": 2},
    "movingwindowkriging": lambda: {**MAP, "SHAPE": 2},
    "areameans": IN_SPACE["areameans"],
    "simulation": IN_SPACE["simulation"],
    "comparemethods": IN_SPACE["comparemethods"],
}


def survey(name):
    normal = FIELD.values - np.median(FIELD.values)
    other = normal + np.random.default_rng(0).normal(0, 0.4, len(normal))
    return {
        "INPUT": points(ORIGIN + FIELD.coords, z=SHAPES[name](normal), other=other),
        "FIELD": "z",
    }


def records(name):
    step, place = np.indices(TABLE.shape).reshape(2, -1)
    cells = {"z": SHAPES[name](TABLE.ravel() - 10), "t": list(map(iso_day, step))}
    return {"INPUT": points(ORIGIN + PLACES[place], **cells), "FIELD": "z", "TIME_FIELD": "t"}


def check(algorithm, name, job, tmp_path):
    log, report = Log(), tmp_path / "report.html"
    results = as_dialog(algorithm, log, **job, OUTPUT_REPORT=report)
    assert report.exists() and "nan" not in log.text.replace("nant", "")
    assert any(words in log.text for words in ("below", "probability of a 1"))
    if "CELL_SIZE" in job:
        values = Raster(results["OUTPUT"]).values
        assert np.nanmin(values) >= 0 and 0.2 < np.nanmean(values) < 4
        assert np.nanmax(values) <= 1 or name != "presence"
        assert np.nanmin(values) < 0.8


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("algorithm", IN_SPACE)
def test_every_tool_takes_them_in_space(algorithm, name, tmp_path):
    check(algorithm, name, {**survey(name), **IN_SPACE[algorithm]()}, tmp_path)


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("algorithm", IN_TIME)
@pytest.mark.slow
def test_every_tool_takes_them_in_time(algorithm, name, tmp_path):
    check(algorithm, name, {**records(name), **IN_TIME[algorithm]()}, tmp_path)


def test_prepared_series_keep_their_non_detects(tmp_path):
    job, effects = records("non-detects"), tmp_path / "effects.json"
    prepared = run("prepareseries", **job, TRANSFORM=1, OUTPUT=TEMPORARY, OUTPUT_MODEL=effects)
    anomalies = {**job, "INPUT": prepared["OUTPUT"], "FIELD": "anomaly"}
    first, second = (
        Raster(as_dialog("productsumkriging", **each, **MAP, PREPARATION=effects)["OUTPUT"]).values
        for each in (job, anomalies)
    )
    np.testing.assert_allclose(first, second, 1e-3)
    assert np.nanmin(first) < 0.6


def test_a_script_keeps_zeros_exact_unless_it_asks():
    targets, log = points(ORIGIN + data.lattice(8)), Log()
    job = {**survey("zeros"), "TARGETS": targets}
    plain = run("kriging", log, **job, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"]
    assert column(plain, "lower").min() < 0 and "35 values are 0" in log.text
    asked = run("kriging", **job, TIES=1, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"]
    assert column(asked, "lower").min() == 0
    exact = as_dialog("kriging", **job, TIES=2, THRESHOLD=0, OUTPUT_POINTS=TEMPORARY)
    limits = as_dialog("kriging", **job, THRESHOLD=0, OUTPUT_POINTS=TEMPORARY)
    chances = [column(each["OUTPUT_POINTS"], "p_exceed").mean() for each in (exact, limits)]
    assert chances[0] > 0.65 and chances[1] == pytest.approx(0.5, abs=0.1)


def test_percentages_draw_a_hint_and_stay_within_given_bounds():
    shares = 100 / (1 + np.exp(-3 * (FIELD.values - 10)))
    job = {
        "INPUT": points(ORIGIN + FIELD.coords, z=shares),
        "FIELD": "z",
        "OUTPUT_UPPER": TEMPORARY,
    }
    for bounds, is_hinted in (({}, True), ({"MINIMUM": 0, "MAXIMUM": 100}, False)):
        log = Log()
        upper = Raster(as_dialog("kriging", log, **job, **bounds, CELL_SIZE=10)["OUTPUT_UPPER"])
        assert ("If they are percentages" in log.text) == is_hinted
    assert "Transform: logit between 0 and 100" in log.text and np.nanmax(upper.values) < 100


def test_filled_gaps_say_how_likely_rain_was():
    places, table = PLACES, np.maximum(TABLE - 10, 0)
    driest, wettest = np.argsort(table.sum(axis=1))[[0, -1]]
    table[[driest, wettest], 0] = np.nan
    job = series_layer(data=(places, table))
    filled = as_dialog("productsumkriging", **job, OUTPUT_FILLED=TEMPORARY)["OUTPUT_FILLED"]
    is_gap = column(filled, "filled") == 1
    medians, chances = (np.sort(column(filled, e)[is_gap]) for e in ("median", "p_exceed"))
    assert medians[0] == 0 < medians[1] and chances[0] < 0.3 < 0.7 < chances[1]
    np.testing.assert_array_equal(
        column(filled, "median")[~is_gap], column(filled, "value")[~is_gap]
    )
