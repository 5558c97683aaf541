"""Effects of any shape through Processing: dialogs try them, and scripts keep straight lines."""

import numpy as np
import pytest
from support.layers import (
    TEMPORARY,
    Log,
    Raster,
    as_dialog,
    boxes,
    column,
    points,
    run,
    write_raster,
)
from support.merging import COLUMN, CORNER, ON_GRID, ROW, centres

HEIGHT = 500 + 200 * np.sin(COLUMN / 1.7 + ROW / 2.3)
SOIL = (ROW // 3 + COLUMN // 4) % 3 + 1
TRUTH = 10 + np.where(SOIL == 2, 6, 2) * np.exp(-(((HEIGHT - 500) / 90) ** 2)) + np.sin(ROW / 9)
CELLS = np.divmod(np.random.default_rng(0).choice(900, 130, replace=False), 30)


@pytest.fixture
def given(tmp_path):
    rasters = {"height": HEIGHT, "soil$": SOIL, "noise": np.random.default_rng(2).random((30, 30))}
    z = TRUTH[CELLS] + np.random.default_rng(1).normal(0, 0.2, 130)
    return {
        "INPUT": points(centres(*CELLS), z=z, other=np.sin(CELLS[0] / 9)),
        "FIELD": "z",
        "COVARIATES": [
            write_raster(tmp_path / f"{name}.tif", each, CORNER) for name, each in rasters.items()
        ],
        "CLASS_COVARIATES": "soil$",
        "FOLDS": 3,
    }


def error(result):
    return np.sqrt(np.mean((Raster(result["OUTPUT"]).values[0] - TRUTH) ** 2))


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [
        ("kriging", dict),
        ("movingwindowkriging", dict),
        ("subregionkriging", lambda: {"REGIONS": boxes((0, 0, 15, 30))}),
        ("cokriging", lambda: {"SECONDARY_FIELDS": ["other"]}),
    ],
)
def test_dialogs_find_the_hump_and_explain_it(algorithm, more, given, tmp_path):
    log, path = Log(), tmp_path / "r.html"
    assert (
        error(
            as_dialog(
                algorithm, log, **given, **more(), **ON_GRID, OUTPUT=TEMPORARY, OUTPUT_REPORT=path
            )
        )
        < 0.3
    )
    report = path.read_text("utf-8")
    assert "Left out, since they do not help: noise." in log.text and "may bend" in log.text
    for part in ("any shape", "Importance", "95% band", "By height", "Rasmussen, C. E."):
        assert part in report
    assert "add a covariate" not in report and "nearly flat" not in log.text


@pytest.mark.parametrize("algorithm", ["kriging", "areameans", "simulation"])
def test_scripts_keep_straight_lines(algorithm, given):
    more = {"AREAS": boxes((2, 2, 20, 20))} if algorithm == "areameans" else {"CELL_SIZE": 5}
    log, asked = Log(), Log()
    run(algorithm, log, **given, **more, OUTPUT=TEMPORARY)
    run(algorithm, asked, **given, **more, AUTOMATIC=True, OUTPUT=TEMPORARY)
    assert "effects" not in log.text and "may bend" in asked.text


def test_a_saved_model_repeats_the_run_even_in_a_script(given, tmp_path):
    path, log = tmp_path / "model.json", Log()
    as_dialog("variogram", **given, OUTPUT_MODEL=path, OUTPUT_REPORT=TEMPORARY)
    maps = {**given, **ON_GRID, "OUTPUT": TEMPORARY, "OUTPUT_STDERR": TEMPORARY}
    whole, repeated = as_dialog("kriging", **maps), run("kriging", **maps, MODEL=path)
    for name in ("OUTPUT", "OUTPUT_STDERR"):
        np.testing.assert_allclose(Raster(repeated[name]).values, Raster(whole[name]).values, 1e-4)
    run("kriging", log, **maps, MODEL=path, EFFECTS=0)
    assert any("another shape" in each for each in log.warnings)


def test_what_builds_on_a_model_has_the_effect_too(given):
    area, report = boxes((0, 15, 12, 30)), {"OUTPUT_REPORT": TEMPORARY}
    means = as_dialog("areameans", **given, **report, AREAS=area, THRESHOLD=12, OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]
    assert column(means, "pred")[0] == pytest.approx(TRUTH[:15, :12].mean(), abs=0.12)
    assert column(means, "share")[0] == pytest.approx(np.mean(TRUTH[:15, :12] > 12), abs=0.06)
    for is_free in (False, True):
        found = as_dialog(
            "simulation", **given, **report, **ON_GRID, UNCONDITIONAL=is_free, OUTPUT_MEAN=TEMPORARY
        )
        assert error({"OUTPUT": found["OUTPUT_MEAN"]}) < 0.35 + 0.4 * is_free
    design = as_dialog("samplingdesign", **given, **report, MASK=area, COUNT=2, OUTPUT=TEMPORARY)
    assert design["OUTPUT"].featureCount() == 2


def test_classes_and_comparisons_take_it(given, tmp_path):
    labels = np.where(np.abs(HEIGHT - 500) < 130, 1, 2)
    source = {**given, "INPUT": points(centres(*CELLS), z=labels[CELLS].tolist())}
    found = as_dialog(
        "classkriging", **source, **ON_GRID, OUTPUT=TEMPORARY, OUTPUT_REPORT=tmp_path / "r.html"
    )
    assert np.mean(Raster(found["OUTPUT"]).values[0] == labels) > 0.93
    assert "with interactions" in (tmp_path / "r.html").read_text("utf-8")
    scores = as_dialog(
        "comparemethods", **given, CELL_SIZE=5, OUTPUT=TEMPORARY, OUTPUT_WIDTH_DIFFERENCE=TEMPORARY
    )["OUTPUT"]
    errors = np.sort(column(scores, "rmse"))
    assert errors[1] < 0.5 < 1.2 < errors[2]
