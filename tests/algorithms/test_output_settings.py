"""A setting that serves no output that was asked for, or needs missing values, draws a warning."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext
from support import data
from support.layers import GIVEN, TEMPORARY, Log, Raster, boxes, field_layer, run, series_layer

from warpkrige.algorithms.running.arguments import Arguments
from warpkrige.algorithms.running.output_settings import SERVED
from warpkrige.algorithms.running.relevance import idle_warnings


def warnings_of(provider, name, **parameters):
    return idle_warnings(Arguments(provider.algorithm(name), parameters, QgsProcessingContext()))


@pytest.mark.parametrize("setting", [{"THRESHOLD": 10}, {"LEVEL": 60}, {"MINIMUM": 10}])
def test_there_is_a_warning_exactly_where_the_map_stays_the_same(setting):
    job = {"INPUT": field_layer(), "FIELD": "z", **GIVEN, "CELL_SIZE": 20, "INSPECTABLE": False}
    for output in ("OUTPUT", "OUTPUT_STDERR", "OUTPUT_WIDTH"):
        log, wanted = Log(), {output: TEMPORARY}
        plain = Raster(run("kriging", **job, **wanted)[output]).values
        changed = Raster(run("kriging", log, **job, **wanted, **setting)[output]).values
        assert ("has no effect on the outputs" in log.text) == np.array_equal(plain, changed)


@pytest.mark.parametrize(
    ("name", "setting", "idle", "served"),
    [
        ("productsumkriging", {"THRESHOLD": 0}, "OUTPUT_FILLED", "OUTPUT_POINTS"),
        (
            "productsumkriging",
            {"END": "2021-03-02", "TIME_FIELD": "t"},
            "OUTPUT_POINTS",
            "OUTPUT_FILLED",
        ),
        ("simulation", {"THRESHOLD": 3}, "OUTPUT", "OUTPUT_PROBABILITY"),
        ("cokriging", {"TARGETS": "wells"}, "OUTPUT", "OUTPUT_POINTS"),
        ("movingwindowkriging", {"CELL_SIZE": 5}, "OUTPUT_REPORT", "OUTPUT_PARAMETERS"),
        ("subregionkriging", {"VALIDATION": 2}, "OUTPUT", "OUTPUT_REPORT"),
        ("moran", {"PERMUTATIONS": 99}, "OUTPUT_REPORT", "OUTPUT"),
        ("localmoran", {"FDR": 0.2}, "OUTPUT_P", "OUTPUT_CLUSTERS"),
    ],
)
def test_the_warning_names_the_outputs_that_would_use_it(name, setting, idle, served, provider):
    (warning,) = warnings_of(provider, name, **setting, **{idle: TEMPORARY})
    assert provider.algorithm(name).parameterDefinition(served).description() in warning
    assert warnings_of(provider, name, **setting, **{served: TEMPORARY}) == []


def test_defaults_draw_no_warning_however_they_are_spelt(provider):
    given = {"LEVEL": 95.0, "FOLDS": "10", "TARGET_CRS": QgsCoordinateReferenceSystem()}
    assert warnings_of(provider, "kriging", **given, OUTPUT_MODEL=TEMPORARY) == []


def test_the_table_names_only_parameters_and_outputs_that_exist(provider):
    known = {p.name() for name in SERVED for p in provider.algorithm(name).parameterDefinitions()}
    for rules in SERVED.values():
        for settings, outputs in rules.items():
            assert set(settings.split()) <= known
            assert {f"OUTPUT_{each}" for each in outputs.split()} <= known | {"OUTPUT_MAIN"}


@pytest.mark.parametrize(
    ("name", "has_points", "setting", "cause"),
    [
        ("simulation", False, {"TREND": 1}, "INPUT"),
        ("simulation", False, {"MOVING_WINDOW": True}, "INPUT"),
        ("samplingdesign", False, {"RANGE": 30}, "INPUT"),
        ("samplingdesign", True, {"RANGE": 30}, "FIELD"),
        ("samplingdesign", True, {"MEAN": 0}, "FIELD"),
        ("samplingdesign", True, {"COVARIATE_FIELDS": ["z"]}, "FIELD"),
    ],
)
def test_a_run_without_values_names_the_settings_it_cannot_use(
    name, has_points, setting, cause, provider
):
    log, label = Log(), provider.algorithm(name).parameterDefinition
    job = {"MASK": boxes((0, 0, 100, 100)), "INPUT": field_layer(9) if has_points else None}
    job.update({**GIVEN, "CELL_SIZE": 20} if name == "simulation" else {"COUNT": 1})
    run(name, log, **job, **setting, OUTPUT=TEMPORARY)
    (warning,) = log.warnings
    assert all(label(each).description() in warning for each in (*setting, cause))


def test_a_design_from_a_model_of_series_says_that_it_uses_no_covariates(tmp_path):
    job, log = series_layer(data=data.station_series(8, 20), h=np.arange(8.0)), Log()
    run("fitproductsum", **job, OUTPUT_MODEL=tmp_path / "m.json")
    settings = {"MODEL": tmp_path / "m.json", "CANDIDATES": field_layer(9), "COUNT": 1}
    run("samplingdesign", log, **job, **settings, COVARIATE_FIELDS=["h"], OUTPUT=TEMPORARY)
    assert log.warnings == ["'Covariate fields' has no effect with this choice of 'Model'."]
