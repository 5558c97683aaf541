"""What pressing Run gives, and that scripts keep their meaning."""

import re

import numpy as np
import pytest
from scipy.spatial import cKDTree
from support import data
from support.layers import (
    GIVEN,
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
    sample_layer,
)

from warpkrige.algorithms.reports.coverage import trust
from warpkrige.core import SavedVariogram, Sites
from warpkrige.core.files.snapshot import ENDING, Snapshot
from warpkrige.core.results.coverage import judgement
from warpkrige.core.results.scores import Scores

RASTERS = ("OUTPUT", "OUTPUT_STDERR", "OUTPUT_LOWER", "OUTPUT_UPPER", "OUTPUT_PROBABILITY")


def meuse():
    return {"INPUT": sample_layer("meuse"), "FIELD": "zinc"}


def rain(count=120):
    normal = data.field(count)
    values = (18 * np.maximum(normal.values - np.quantile(normal.values, 0.6), 0) ** 1.7).round(1)
    return {"INPUT": points(ORIGIN + normal.coords, z=values), "FIELD": "z"}


def test_meuse_by_default(tmp_path):
    paths, log = {name: tmp_path / f"{name}.tif" for name in RASTERS}, Log()
    report = tmp_path / "r.html"
    results = as_dialog(
        "kriging", log, **meuse(), **paths, THRESHOLD=500, CELL_SIZE=40, OUTPUT_REPORT=report
    )
    mean, _, lower, upper, above = (Raster(path).values[0] for path in paths.values())
    is_mapped, centres = np.isfinite(mean), Raster(paths["OUTPUT"]).centres
    gaps = cKDTree(data.meuse().coords).query(centres)[0]
    assert gaps[is_mapped].max() < 450 and is_mapped[gaps < 60].all() and is_mapped.mean() < 0.5
    assert np.nanmin(lower) > 0 and np.all((lower < mean) & (mean < upper) | ~is_mapped)
    np.testing.assert_array_equal(above > 0.975, lower > 500)
    assert "stops near the points" in log.text and "Transform: logarithm" in log.text
    assert 0.93 <= results["COVERAGE"] <= 0.975
    text = report.read_text(encoding="utf-8")
    assert re.findall("<h2>(.*?)</h2>", text)[-1] == "Methods, for a paper"
    for words in ("What was chosen", "15 of 15 classes", "By level", "By region", "Biometrika 58"):
        assert words in text
    saved = Snapshot.load(tmp_path / f"OUTPUT.tif{ENDING}")
    again = saved.summary.of(saved.model.predict(Sites(centres[is_mapped])), ["upper"])
    np.testing.assert_allclose(again["upper"], upper[is_mapped], 1e-5)


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging", "subregionkriging"])
def test_rain_gets_no_negative_result(algorithm, tmp_path):
    more = {"REGIONS": boxes((0, 0, 50, 100))} if "region" in algorithm else {}
    paths, log = {name: tmp_path / f"{name}.tif" for name in RASTERS[:3]}, Log()
    report = tmp_path / "r.html"
    as_dialog(algorithm, log, **rain(), **more, **paths, CELL_SIZE=4, OUTPUT_REPORT=report)
    mean, _, lower = (Raster(path).values for path in paths.values())
    assert np.nanmin(lower) == 0 <= np.nanmin(mean)
    assert np.nanmean(mean) == pytest.approx(column(rain()["INPUT"], "z").mean(), 0.3)
    assert "negative, though" not in log.text
    assert "were multiplied by" in report.read_text(encoding="utf-8")


def test_a_tiny_offset_is_warned_of_and_a_sound_one_is_not():
    for offset, is_warned in ((0.001, True), (3, False)):
        log = Log()
        predictions(log=log, **rain(), TRANSFORM=1, OFFSET=offset, TARGETS=rain(5)["INPUT"])
        assert ("far too high" in "".join(log.warnings)) == is_warned


@pytest.mark.parametrize(
    ("algorithm", "more"), [("kriging", GIVEN), ("movingwindowkriging", {"MODE": 1})]
)
def test_a_given_variogram_or_a_published_procedure_is_used_as_it_is(algorithm, more):
    common = {
        **rain(),
        **more,
        "TARGETS": points(ORIGIN + data.lattice(4)),
        "OUTPUT_POINTS": TEMPORARY,
    }
    dialog, script, always = (
        column(call(algorithm, **common, **wish)["OUTPUT_POINTS"], "lower")
        for call, wish in ((as_dialog, {}), (run, {}), (run, {"CALIBRATION": 2}))
    )
    np.testing.assert_array_equal(dialog, script)
    assert script.min() < 0 and not np.allclose(always, script)


@pytest.mark.parametrize("more", [{"EXTENT": "499900,500200,4999900,5000200"}, None])
def test_a_given_extent_or_a_script_maps_the_whole_rectangle(more, tmp_path):
    (as_dialog if more else run)(
        "kriging", **rain(30), **more or {}, CELL_SIZE=5, OUTPUT=tmp_path / "e.tif"
    )
    assert np.isfinite(Raster(tmp_path / "e.tif").values).all()


def test_a_lon_lat_map_stops_near_its_points_across_the_antimeridian(tmp_path):
    angles = np.linspace(0, 5, 80)
    ring = (
        np.column_stack([np.cos(angles) * 2, np.sin(angles)])
        * (1 + 0.1 * (np.arange(80) % 2))[:, None]
    )
    lon_lat = np.column_stack([(ring[:, 0] + 360) % 360 - 180, ring[:, 1] + 60])
    layer = points(lon_lat, "EPSG:4326", z=np.sin(3 * angles))
    as_dialog("kriging", INPUT=layer, FIELD="z", CELL_SIZE=0.05, OUTPUT=tmp_path / "e.tif")
    found = Raster(tmp_path / "e.tif")
    assert np.isnan(found.at(180, 60)).all()
    assert np.isfinite([found.at(180 + x, 60 + y) for x, y in ring]).all()


@pytest.mark.parametrize("trend", [0, 2])
def test_estimates_far_beyond_the_data_are_warned_of(trend, tmp_path):
    coords, log = np.random.default_rng(0).uniform(0, 100, (40, 2)), Log()
    layer = points(ORIGIN + coords, z=np.sin(coords[:, 0] / 30) + np.cos(coords[:, 1] / 9))
    extent = f"{ORIGIN[0]},{ORIGIN[0] + 900},{ORIGIN[1]},{ORIGIN[1] + 900}"
    more = {"TREND": trend, "SHAPE": 2, "EXTENT": extent, "CELL_SIZE": 30}
    run("kriging", log, INPUT=layer, FIELD="z", OUTPUT=tmp_path / "z.tif", **more)
    assert any("far beyond the measurements" in line for line in log.warnings) == bool(trend)


def test_fit_variogram_saves_the_transform_that_it_chose(tmp_path):
    as_dialog(
        "variogram", **meuse(), OUTPUT_MODEL=tmp_path / "m.json", OUTPUT_REPORT=tmp_path / "r.html"
    )
    assert SavedVariogram.load(tmp_path / "m.json").subject.transform.kind == "log"
    assert "Methods, for a paper" in (tmp_path / "r.html").read_text(encoding="utf-8")
    found = as_dialog("kriging", **meuse(), MODEL=tmp_path / "m.json", OUTPUT_VALIDATION=TEMPORARY)
    assert column(found["OUTPUT_VALIDATION"], "lower").min() > 0


def test_a_known_mean_under_a_logarithm_is_the_mean():
    far = points([(185_000, 340_000)], "EPSG:28992")
    model = {"SHAPE": 1, "NUGGET": 0.05, "PARTIAL_SILL": 0.6, "RANGE": 900}
    assert predictions(**meuse(), **model, TARGETS=far, TRANSFORM=1, MEAN=470)[
        0, 0
    ] == pytest.approx(470)


def test_the_comparison_ranks_kriging_clearly_above_inverse_distance():
    log = Log()
    table = as_dialog("comparemethods", log, **meuse(), FOLDS=5, OUTPUT=TEMPORARY)["OUTPUT"]
    methods = cells(table, "method")
    assert methods.index("kriging") < methods.index("inversedistance")
    assert cells(table, "clear_gap")[0] == 0
    assert cells(table, "clear_gap")[methods.index("inversedistance")] == 1
    assert "Its lead over" in log.text


@pytest.mark.parametrize(
    ("held", "count", "expected"),
    [
        (142, 155, "narrow"),
        (18, 20, "unsure"),
        (20, 20, "unsure"),
        (147, 155, "good"),
        (9400, 10_000, "good"),
        (920, 1000, "narrow"),
        (990, 1000, "wide"),
    ],
)
def test_the_verdict_follows_the_sample_size_and_the_manuals_range(held, count, expected):
    scores = Scores(count, 1, 1, 0, 1, held / count)
    assert judgement(scores) == expected
    assert ("is in the good range" in trust(scores)) == (expected == "good")
