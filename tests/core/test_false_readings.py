from dataclasses import replace

import numpy as np
import pytest
from support import data

from warpkrige.core import Cokriging, Kriging, Samples, Sites, automatic
from warpkrige.core.fitting.contamination import _kriged
from warpkrige.core.procedure.false_readings import false_readings

RANDOM = np.random.default_rng(1)
XY = RANDOM.uniform(0, 1000, (400, 2))
LAGS = np.linalg.norm(XY[:, None] - XY, axis=2)
FIELD, OTHER = (np.linalg.cholesky(np.exp(-LAGS / 130)) @ RANDOM.normal(size=(400, 2))).T
NORMAL, NOISE = 0.9 * FIELD + 0.43 * OTHER, RANDOM.normal(size=400)
SENSOR, PRIMARY = 50 + 5 * NORMAL, 10 + 2 * FIELD
PEAK = 100 * np.exp(-((LAGS[100] / 45) ** 2))


def found(values, primary=PRIMARY, **columns):
    secondary = Samples(XY[: len(values)], values, **columns)
    return np.flatnonzero(false_readings(secondary, Samples(XY[:40], primary[:40]))).tolist()


def spoilt(values, rows, false):
    values = values.copy()
    values[rows] = false
    return values


def test_the_local_prediction_is_ordinary_kriging():
    lags, values = LAGS[:13, :13], SENSOR[:13]
    among = 0.8 * np.exp(-lags / 300) + 0.2 * np.eye(13)
    system = np.block([[among[:12, :12], np.ones((12, 1))], [np.ones(12), 0]])
    target = np.append(among[12, :12], 1)
    weights = np.linalg.solve(system, target)
    error, variance, squares = _kriged(lags[None], values[None, None], 300, 0.2)
    assert error.item() == pytest.approx(values[12] - weights[:12] @ values[:12])
    assert variance.item() == pytest.approx(1 - weights @ target)
    padded = np.append(values[:12], 0)
    assert squares.item() == pytest.approx(padded @ np.linalg.solve(system, padded))


CLEAN = {
    "normal": SENSOR,
    "noise": NOISE,
    "rounded": (SENSOR / 4).round(),
    "lognormal": np.exp(NORMAL),
    "very skewed": np.exp(3 * NORMAL),
    "left-skewed": 100 - np.exp(NORMAL),
    "some zeros": np.exp(NORMAL) * (np.quantile(NORMAL, 0.2) < NORMAL),
    "mostly zeros": np.maximum(NORMAL - np.quantile(NORMAL, 0.7), 0) ** 1.5,
    "clipped at the top": np.minimum(SENSOR, np.quantile(SENSOR, 0.85)),
    "hot spot": SENSOR + PEAK,
    "plume": 1 + 0.1 * NOISE + 100 * np.exp(-np.sum(((XY - 500) / [300, 25]) ** 2, axis=1)),
    "two classes": 1.0 * (NOISE > 2),
    "few": SENSOR[:8],
}


@pytest.mark.parametrize("name", CLEAN)
def test_clean_readings_are_all_kept(name):
    assert found(CLEAN[name]) == []


@pytest.mark.parametrize("name", ["zinc", "lead", "elev", "dist"])
def test_meuse_has_no_false_readings(name):
    meuse = data.sample("meuse")
    samples = Samples(data.xy(meuse), meuse[name])
    assert not false_readings(samples, Samples(XY[:40], PRIMARY[:40])).any()


FALSE = {
    "a tenth drop out": (SENSOR, range(200, 240), 0),
    "beside the primary": (SENSOR, range(30, 50), 0),
    "a run along a track": (SENSOR, np.argsort(np.abs(XY[:, 1] - 500))[:30], 0),
    "a patch": (SENSOR, np.argsort(LAGS[100])[:25], 0),
    "near zero": (SENSOR, range(200, 220), NOISE[:20]),
    "among lognormal ones": (np.exp(NORMAL), range(200, 220), 0),
    "two codes": (SENSOR, range(200, 220), [0, -9999] * 10),
    "the top of the scale": (SENSOR, range(200, 220), 100),
    "ten times": (SENSOR, [100], 10 * SENSOR[100]),
    "a thousand times": (np.exp(NORMAL), [5], 1000 * np.exp(NORMAL[5])),
    "the lowest float": (SENSOR, [3, 100], -3e38),
    "a typo on a peak": (SENSOR + PEAK, [100], 15_000),
    "dropouts and a peak": (SENSOR + PEAK, range(200, 220), 0),
}


@pytest.mark.parametrize("name", FALSE)
def test_false_readings_are_found_and_no_others(name):
    values, rows, false = FALSE[name]
    assert found(spoilt(values, list(rows), false)) == sorted(rows)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_primary_confirms_a_lone_peak_if_it_departs_the_right_way(sign):
    values = sign * spoilt(SENSOR, 5, 120)
    assert found(values) == [5]
    assert found(values, spoilt(PRIMARY, 5, 35)) == []
    assert found(values, spoilt(PRIMARY, 5, -15)) == [5]


def test_a_limit_or_a_reading_with_a_large_error_is_not_false():
    values, nothing = spoilt(SENSOR, [100, 200], 0), np.zeros(400)
    assert found(values, censoring=spoilt(nothing, 100, -1)) == [200]
    assert found(values, errors=spoilt(nothing, 100, 40**2)) == [200]


def test_automatic_cokriging_is_as_if_the_false_readings_were_not_there(caplog):
    primary, rows = Samples(XY[:40], PRIMARY[:40]), np.arange(200)
    sensor = Samples(XY[:200], spoilt(SENSOR, range(100, 110), -9999)[:200])
    other = Samples(XY[:200], spoilt(20 + FIELD + 0.5 * NOISE, 60, 200)[:200])
    other = replace(other, axes=replace(other.axes, value="other"))
    clean = sensor.take(sensor.values > 0), other.take(rows != 60)
    means = [
        automatic(method).fit(primary).summarise(Sites(XY[200:]))["pred"]
        for method in (Cokriging((sensor, other)), Cokriging(clean), Kriging())
    ]
    np.testing.assert_allclose(means[0], means[1])
    assert np.std(means[0] - PRIMARY[200:]) < 0.9 * np.std(means[2] - PRIMARY[200:])
    assert "in '1': 10 of 200" in caplog.text and "in 'other': 1 of 200" in caplog.text
    assert f"200 at ({XY[60, 0]:.8g}, {XY[60, 1]:.8g})" in caplog.text
