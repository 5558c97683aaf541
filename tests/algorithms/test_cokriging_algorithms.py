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
    boxes,
    cells,
    column,
    points,
    predictions,
    run,
    write_raster,
)

from warpkrige.core import Sites
from warpkrige.core.files.snapshot import ENDING, Snapshot

RD, MEUSE = "EPSG:28992", data.sample("meuse")
XY, IS_KEPT = data.xy(MEUSE), np.arange(155) % 3 == 0


def thinned(**more):
    lead = [float(value) if kept else None for value, kept in zip(MEUSE["lead"], IS_KEPT)]
    layer = points(XY, RD, lead=lead, zinc=MEUSE["zinc"], **more)
    return {"INPUT": layer, "FIELD": "lead", "SECONDARY_FIELDS": ["zinc"]}


def at_the_others(algorithm="cokriging", log=None, **parameters):
    return predictions(algorithm, log, TARGETS=points(XY[~IS_KEPT], RD), **parameters)


@pytest.mark.slow
def test_zinc_sharpens_lead_and_the_saved_model_does_the_same(tmp_path):
    path, report, log = tmp_path / "m.json", tmp_path / "r.html", Log()
    found = at_the_others(log=log, **thinned(), OUTPUT_MODEL=path, OUTPUT_REPORT=report)
    alone = at_the_others("kriging", **thinned(), TRANSFORM=1)
    errors = [np.std(np.log(each[0] / MEUSE["lead"][~IS_KEPT])) for each in (found, alone)]
    assert errors[0] < 0.6 * errors[1]
    assert "where nothing is" in log.text and "nothing known here" in report.read_text()
    # The same zinc from a layer of its own, and in another CRS.
    zinc = run_reprojected(points(XY, RD, zinc=MEUSE["zinc"]))
    apart = {"SECONDARY_FIELDS": [], "SECONDARY_INPUT": zinc, "SECONDARY_INPUT_FIELDS": ["zinc"]}
    again = at_the_others(**thinned(), MODEL=path)
    np.testing.assert_allclose(again, found, 1e-6)
    far = points(XY[~IS_KEPT] + 25, RD)
    same = [
        predictions("cokriging", **{**thinned(), **more}, MODEL=path, TARGETS=far, CALIBRATION=0)
        for more in ({}, apart)
    ]
    np.testing.assert_allclose(*same, 0.1)


def run_reprojected(layer):
    import processing

    settings = {"INPUT": layer, "TARGET_CRS": "EPSG:32631", "OUTPUT": "memory:"}
    return processing.run("native:reprojectlayer", settings)["OUTPUT"]


@pytest.mark.slow
def test_the_model_saved_with_a_map_gives_that_map(tmp_path):
    path = tmp_path / "lead.tif"
    found = run("cokriging", **thinned(), CELL_SIZE=200, OUTPUT=path, OUTPUT_VALIDATION=TEMPORARY)
    assert found["KNOWN_RMSE"] < 0.7 * min(found["UNKNOWN_RMSE"], found["KRIGING_RMSE"])
    saved, raster = Snapshot.load(tmp_path / f"lead.tif{ENDING}"), Raster(path)
    is_mapped = np.isfinite(raster.values[0])
    prediction = saved.model.predict(Sites(raster.centres[is_mapped]))
    np.testing.assert_allclose(
        saved.summary.of(prediction, ["pred"])["pred"], raster.values[0, is_mapped], 1e-4
    )


@pytest.mark.parametrize(
    ("values", "shift", "words"),
    [
        (np.ones(155), 0, "was left out"),
        (2.0 * MEUSE["lead"], None, "copy of the primary"),
        (MEUSE["zinc"], 50_000, "far from all"),
    ],
)
def test_a_useless_secondary_leaves_plain_kriging(values, shift, words):
    log, rows = Log(), IS_KEPT if shift is None else slice(None)
    other = points(XY[rows] + (shift or 0), RD, other=values[rows])
    given = {**thinned(), "SECONDARY_FIELDS": [], "TRANSFORM": 1, "CALIBRATION": 0}
    found = at_the_others(log=log, **given, SECONDARY_INPUT=other, SECONDARY_INPUT_FIELDS=["other"])
    assert words in log.text
    np.testing.assert_allclose(found, at_the_others("kriging", **given), 1e-6)


def test_a_model_saved_without_its_useless_secondary_can_be_used_again(tmp_path):
    path, log = tmp_path / "m.json", Log()
    given = {**thinned(flat=np.ones(155)), "SECONDARY_FIELDS": ["flat"], "TRANSFORM": 1}
    found = at_the_others(**given, CALIBRATION=0, OUTPUT_MODEL=path)
    np.testing.assert_allclose(at_the_others(log=log, **given, MODEL=path), found, 1e-6)
    assert "The secondary variables are not used" in log.text


@pytest.mark.slow
def test_simulation_area_means_and_the_comparison_take_secondaries():
    given = {**thinned(), "TRANSFORM": 0, "CALIBRATION": 0}
    kriged = at_the_others(**given)
    drawn = at_the_others("simulation", **given, REALISATIONS=400, OUTPUT=None)
    assert np.median(np.abs(drawn[0] - kriged[0]) / kriged[1]) < 0.08
    assert np.median(drawn[1] / kriged[1]) == pytest.approx(1, abs=0.06)
    area = boxes((179_500, 331_000, 180_500, 332_000), crs=RD, origin=[0, 0])
    errors = [
        column(run("areameans", **each, AREAS=area, OUTPUT=TEMPORARY)["OUTPUT"], "stderr")
        for each in (given, {**given, "SECONDARY_FIELDS": []})
    ]
    assert errors[0] < errors[1]
    compared = run("comparemethods", **given, FOLDS=3, OUTPUT=TEMPORARY)
    assert cells(compared["OUTPUT"], "method")[0] == "cokriging_known"


def test_without_a_secondary_it_says_so():
    with pytest.raises(QgsProcessingException, match="at least one secondary"):
        at_the_others(**{**thinned(), "SECONDARY_FIELDS": []})


def test_classes_as_words_or_codes_equal_their_indicators():
    samples, kinds = data.field(80), np.arange(80) % 3
    columns = {"word": np.array(["clay", "peat", "sand"])[kinds], "code": kinds * 10 + 10}
    columns.update(a=(kinds == 1) * 1.0, b=(kinds == 2) * 1.0)
    layer = points(
        ORIGIN + samples.coords, z=samples.values + np.array([0, 6, -3])[kinds], **columns
    )
    targets = points(ORIGIN + samples.coords + 1, **columns)
    given = {"INPUT": layer, "FIELD": "z", "TARGETS": targets}
    expected = predictions(**given, COVARIATE_FIELDS=["a", "b"])
    for more in (
        {"COVARIATE_FIELDS": ["word"]},
        {"COVARIATE_FIELDS": ["code"], "CLASS_COVARIATES": "code"},
    ):
        np.testing.assert_allclose(predictions(**given, **more), expected, 1e-3)


def test_a_class_without_samples_is_mapped_and_marked(tmp_path):
    samples, codes = data.field(80), np.tile([1, 2], (10, 6))
    codes[:, 10:] = 9
    raster = write_raster(tmp_path / "use.tif", codes, ORIGIN + [0, 100], 10)
    z = samples.values + 5 * (samples.coords[:, 0] // 10 % 2)
    outputs = {"OUTPUT": tmp_path / "z.tif", "OUTPUT_EXTRAPOLATION": tmp_path / "x.tif"}
    given = {"INPUT": points(ORIGIN + samples.coords, z=z), "FIELD": "z", "CELL_SIZE": 10}
    run("kriging", **given, EXTENT=raster, COVARIATES=[raster], CLASS_COVARIATES="use", **outputs)
    estimate, beyond = (Raster(path).values[0] for path in outputs.values())
    np.testing.assert_array_equal(beyond, codes == 9)
    assert np.mean(estimate[codes == 2] - estimate[codes == 1]) == pytest.approx(5, abs=0.5)
    assert z.min() < estimate[codes == 9].min() <= estimate[codes == 9].max() < z.max()


@pytest.mark.slow
def test_of_many_bands_the_one_that_helps_is_kept_and_the_rest_are_named(tmp_path):
    samples, bands = data.field(100), np.random.default_rng(0).normal(size=(6, 50, 50))
    bands[1], bands[4] = 1, 3 * bands[2]
    raster, log = write_raster(tmp_path / "many.tif", bands, ORIGIN + [0, 100], 2), Log()
    x, y = (samples.coords // 2).astype(int).T
    layer = points(ORIGIN + samples.coords, z=samples.values + 2 * bands[2, 49 - y, x])
    given = {"INPUT": layer, "FIELD": "z", "OUTPUT_REPORT": tmp_path / "r.html"}
    found = as_dialog("kriging", log, **given, COVARIATES=[raster])
    assert found["RMSE"] < 0.7 * as_dialog("kriging", **given)["RMSE"]
    kept = next(each for each in log.notes if each.startswith("Covariates kept")).split(". Left")[0]
    assert kept.count("many") == 1 and "3" in kept
    assert "constant" in log.text.lower()
