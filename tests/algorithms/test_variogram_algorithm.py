import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import data
from support.layers import TEMPORARY, column, field_layer, predictions, run, sample_layer

from warpkrige.core import SavedVariogram


def test_the_table_matches_gstat_and_nothing_else_is_computed():
    results = run(
        "variogram",
        INPUT=sample_layer("meuse"),
        FIELD="zinc",
        LAG_WIDTH=100,
        MAX_LAG=1500,
        OUTPUT=TEMPORARY,
    )
    expected = data.reference("meuse_variogram")
    for ours, theirs in (("pairs", "np"), ("lag", "dist"), ("semivariance", "gamma")):
        np.testing.assert_allclose(column(results["OUTPUT"], ours), expected[theirs], 1e-8)
    assert list(results) == ["OUTPUT"]


def test_directions_nesting_and_fixed_parameters(tmp_path):
    given = {
        "SHAPE": 1,
        "RANGE": 300,
        "SHAPE_2": 4,
        "SMOOTHNESS": 1,
        "NUGGET": 1000,
        "AZIMUTH": 40,
        "FIT_METHOD": 1,
        "ESTIMATOR": 1,
        "DIRECTIONS": 4,
    }
    outputs = {
        "OUTPUT": TEMPORARY,
        "OUTPUT_MODEL": tmp_path / "m.json",
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    results = run("variogram", INPUT=sample_layer("meuse"), FIELD="zinc", **given, **outputs)
    saved = SavedVariogram.load(tmp_path / "m.json")
    model = saved.variogram
    assert (
        model.nugget,
        model.structures[0].range,
        model.structures[1].shape,
        model.anisotropy.azimuth,
    ) == (1000, 300, "matern", 40)
    assert (saved.subject.frame.unit, "28992" in saved.subject.frame.crs) == ("m", True)
    assert set(column(results["OUTPUT"], "azimuth")) == {0, 45, 90, 135}
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("data:image/png") == 3


def test_a_saved_model_brings_its_transform_and_trend(tmp_path):
    common, targets = {"INPUT": field_layer(), "FIELD": "z"}, field_layer(9, 1)
    run("variogram", **common, TRANSFORM=1, TREND=1, OUTPUT_MODEL=tmp_path / "m.json")
    np.testing.assert_allclose(
        predictions(**common, TARGETS=targets, MODEL=tmp_path / "m.json"),
        predictions(**common, TARGETS=targets, TRANSFORM=1, TREND=1),
    )
    for conflict, cause in (
        ({"TRANSFORM": 2}, "another transform"),
        ({"NUGGET": 0}, "Both a model"),
    ):
        with pytest.raises(QgsProcessingException, match=cause):
            predictions(**common, TARGETS=targets, MODEL=tmp_path / "m.json", **conflict)
