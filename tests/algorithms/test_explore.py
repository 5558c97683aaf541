import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Log,
    column,
    field_layer,
    points,
    predictions,
    run,
    series_layer,
)

from warpkrige.core.runtime.text import set_decimal_mark


def explored(coords, z, **more):
    log = Log()
    found = run(
        "explore", log, INPUT=points(ORIGIN + coords, z=z), FIELD="z", OUTPUT=TEMPORARY, **more
    )
    return found, log.text


def test_a_gross_and_a_local_outlier_are_found_and_nothing_else(tmp_path):
    samples = data.field(300, length=60, nugget=0.01)
    z = samples.values + samples.coords[:, 0] / 8
    west = samples.coords[:, 0].argmin()
    z[7], z[west] = 90, np.quantile(z, 0.9)
    found, text = explored(samples.coords, z, OUTPUT_REPORT=tmp_path / "r.html")
    assert set(np.flatnonzero(column(found["OUTPUT"], "suspect"))) == {7, west}
    assert "Possible outliers: 2" in text and "are ringed" in (tmp_path / "r.html").read_text()


def test_declustering_undoes_a_preference_for_high_values():
    coords = np.vstack([data.lattice(10), np.random.default_rng(0).uniform(85, 100, (100, 2))])
    found, text = explored(coords, coords[:, 0])
    assert coords[:, 0].mean() > 70 and found["DECLUSTERED_MEAN"] == pytest.approx(50, abs=4)
    assert "crowd" in text and "azimuth 90°" in text


def test_windows_are_recommended_only_where_roughness_varies():
    samples = data.field(600)
    rough = 10 + (samples.values - 10) * np.where(samples.coords[:, 0] > 50, 4, 1)
    advice = [explored(samples.coords, z)[0]["RECOMMENDED"] for z in (samples.values, rough)]
    assert advice == ["kriging", "movingwindowkriging"]


@pytest.mark.parametrize(
    ("coords", "z"),
    [
        (np.column_stack([np.arange(40.0), np.zeros(40)]), np.sin(np.arange(40) / 4)),
        (data.lattice(8), (np.arange(64) % 9 == 0) * 3.0),
        (data.lattice(3)[:6], np.arange(6.0) - 3),
    ],
    ids=["a line", "mostly zeros", "six points"],
)
def test_awkward_data_get_a_report(coords, z, tmp_path):
    explored(coords, z, OUTPUT_REPORT=tmp_path / "r.html")
    assert f"{len(z)} values" in (tmp_path / "r.html").read_text()


def test_series_and_the_decimal_mark(tmp_path):
    set_decimal_mark(",")
    try:
        found = run("explore", **series_layer(), OUTPUT_REPORT=tmp_path / "r.html")
    finally:
        set_decimal_mark(".")
    mean, text = np.nanmean(data.station_series()[1]), (tmp_path / "r.html").read_text()
    assert found["RECOMMENDED"] == "productsumkriging"
    assert "14 places and 40 times" in text and f"{mean:.4g}".replace(".", ",") in text


def test_points_are_left_out_by_an_expression():
    samples, log = data.field(60), Log()
    given, kept = {"FIELD": "z", **GIVEN, "TARGETS": field_layer(9, 1)}, samples.values <= 11
    np.testing.assert_allclose(
        predictions(log=log, INPUT=field_layer(), EXCLUDE="z > 11", **given),
        predictions(INPUT=points(ORIGIN + samples.coords[kept], z=samples.values[kept]), **given),
    )
    assert f"{np.sum(~kept)} features were left out" in log.text
    with pytest.raises(QgsProcessingException, match="not valid"):
        predictions(INPUT=field_layer(), EXCLUDE="nothing > 1", **given)


def test_a_setting_without_effect_draws_a_warning():
    log = Log()
    predictions(log=log, INPUT=field_layer(), FIELD="z", TARGETS=field_layer(9), BOXCOX_POWER=0.2)
    assert ["has no effect" in each for each in log.warnings] == [True]
