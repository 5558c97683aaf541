"""Blocks, measurement error, sectors and ellipses, as Processing offers them."""

from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import data, oracles
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Log,
    boxes,
    column,
    points,
    predictions,
    run,
    vertices,
)

from warpkrige.core import Anisotropy, Kriging, SavedVariogram, Sites

TARGETS = np.array([[50.0, 50], [20, 70]])


def inputs(**columns):
    samples = data.field(60)
    layer = points(ORIGIN + samples.coords, z=samples.values.tolist(), **columns)
    return samples, {"INPUT": layer, "FIELD": "z", "TARGETS": points(ORIGIN + TARGETS)}


def test_an_error_field_is_a_standard_deviation_and_its_gaps_are_counted():
    deviations, log = np.linspace(0, 1, 59), Log()
    samples, common = inputs(sd=[*(f"{each:.17f}".replace(".", ",") for each in deviations), ""])
    found = predictions(log=log, **common, **GIVEN, ERROR_FIELD="sd")
    expected = oracles.dense(
        data.model(), replace(samples, errors=np.append(deviations, 0.5) ** 2), TARGETS
    )
    np.testing.assert_allclose([found[0], found[1] ** 2], expected, 1e-7)
    assert "1 points have no measurement error, and were given the median, 0.5" in log.text


def test_errors_are_transformed_with_the_values():
    samples, common = inputs(sd=[2.0] * 60)
    found = predictions(**common, **GIVEN, ERROR_FIELD="sd", TRANSFORM=1)
    logs = replace(samples, values=np.log(samples.values), errors=np.log1p(2 / samples.values) ** 2)
    mean, variance = oracles.dense(data.model(), logs, TARGETS)
    deviation = np.exp(mean + variance / 2) * np.sqrt(np.expm1(variance))
    np.testing.assert_allclose(found[1], deviation, 1e-7)


@pytest.mark.parametrize("cells", [[-9999.0] + [1.0] * 59, [""] * 60])
def test_a_bad_error_field_is_refused(cells):
    with pytest.raises(QgsProcessingException, match="'sd'"):
        predictions(**inputs(sd=cells)[1], ERROR_FIELD="sd")


def test_a_fitted_model_leaves_known_errors_out_of_its_nugget(tmp_path):
    samples = data.field(200)
    noisy = samples.values + np.random.default_rng(0).normal(size=200)
    layer, nuggets = points(ORIGIN + samples.coords, z=noisy.tolist(), sd=[1.0] * 200), []
    for more in ({}, {"ERROR_FIELD": "sd"}):
        run("variogram", INPUT=layer, FIELD="z", SHAPE=2, OUTPUT_MODEL=tmp_path / "m.json", **more)
        nuggets.append(SavedVariogram.load(tmp_path / "m.json").variogram.nugget)
    assert nuggets[1] == pytest.approx(max(nuggets[0] - 1, 0), abs=0.05)
    assert nuggets[0] > 0.7


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging", "subregionkriging"])
def test_every_spatial_method_takes_blocks_under_a_transform_and_filters_error(algorithm):
    noisy = data.field(150, nugget=0.6)
    regions = (
        {"REGIONS": boxes((0, 0, 40, 100), (40, 0, 100, 100))} if "region" in algorithm else {}
    )
    common = {
        "INPUT": points(ORIGIN + noisy.coords, z=noisy.values.tolist()),
        "FIELD": "z",
        "TRANSFORM": 1,
        **regions,
    }
    inside = points(ORIGIN + TARGETS[0] + data.lattice(10, -4.5, 4.5))
    at_points = predictions(algorithm, **common, TARGETS=inside)
    block = predictions(algorithm, **common, TARGETS=points(ORIGIN + TARGETS), BLOCK_SIZE=10)
    assert block[0, 0] == pytest.approx(at_points[0].mean(), abs=0.05)
    assert 0.2 < block[1, 0] / at_points[1].mean() < 0.8
    filtered = predictions(algorithm, **common, TARGETS=inside, ERROR_SHARE=1)
    assert np.all(filtered[1] < at_points[1])


def test_sectors_are_used_and_logged():
    (samples, common), log = inputs(), Log()
    found = predictions(log=log, **common, **GIVEN, NEIGHBOURS=8, SECTORS=4)
    expected = Kriging(data.model(), neighbours=8, sectors=4).fit(samples).predict(Sites(TARGETS))
    np.testing.assert_allclose(found[0], expected.mean)
    assert "2 points in each of 4 sectors" in log.text


def test_the_ellipses_lie_along_the_grain():
    random = np.random.default_rng(0)
    coords = random.uniform(0, 100, (400, 2))
    values = data.draw(data.model(length=60, anisotropy=Anisotropy(90, 0.25)).among(coords), random)
    layer = points(ORIGIN + coords, z=values.tolist())
    found = run("movingwindowkriging", INPUT=layer, FIELD="z", OUTPUT_ELLIPSES=TEMPORARY)[
        "OUTPUT_ELLIPSES"
    ]
    assert np.median(column(found, "azimuth")) == pytest.approx(90, abs=10)
    width, height = np.median(np.ptp(np.reshape(vertices(found), (-1, 49, 2)), axis=1), axis=0)
    assert width / height == pytest.approx(
        np.median(column(found, "major") / column(found, "minor")), 0.15
    )
    assert width > 2 * height
