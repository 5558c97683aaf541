import contextlib
import csv
import os
import resource
import signal
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    Log,
    Raster,
    cells,
    column,
    field_layer,
    opened,
    points,
    run,
    write_raster,
)


def contents(folder):
    return {path.name: path.read_bytes() if path.is_file() else None for path in folder.iterdir()}


@pytest.fixture
def job(tmp_path):
    outputs = {
        "OUTPUT": "e.tif",
        "OUTPUT_STDERR": "s.nc",
        "OUTPUT_VALIDATION": "v.gpkg",
        "OUTPUT_REPORT": "r.html",
    }
    for name in ("e.tif", "r.html"):
        (tmp_path / name).write_bytes(b"earlier work")
    return {
        "INPUT": field_layer(),
        "FIELD": "z",
        **GIVEN,
        "CELL_SIZE": 0.25,
        **{key: tmp_path / name for key, name in outputs.items()},
    }


@pytest.mark.parametrize("percent", [0, 40, 90])
def test_a_cancelled_run_leaves_everything_as_it_was(percent, job, tmp_path):
    before, log = contents(tmp_path), Log()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    assert run("kriging", log, **job) == {}
    assert contents(tmp_path) == before


def test_progress_rises_in_small_steps(job):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run("kriging", log, **job)
    assert seen[-1] == 100
    assert 0 < np.diff(seen).min() <= np.diff(seen).max() < 25


@contextlib.contextmanager
def full_disk(room):
    limits, handler = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize(
    ("output", "name"),
    [
        ("OUTPUT", "e.tif"),
        ("OUTPUT_REPORT", "r.html"),
        ("OUTPUT_VALIDATION", "v.gpkg"),
        ("OUTPUT_VALIDATION", "v.csv"),
        ("OUTPUT_VALIDATION", "v.shp"),
    ],
)
def test_a_full_disk_leaves_everything_as_it_was(output, name, tmp_path, capfd):
    (tmp_path / name).write_bytes(b"earlier work")
    made = field_layer(400)
    with pytest.raises(QgsProcessingException, match="free disk space"), full_disk(30_000):
        run("kriging", INPUT=made, FIELD="z", **GIVEN, **{output: tmp_path / name})
    assert contents(tmp_path) == {name: b"earlier work"}


def test_a_failure_while_moving_into_place_is_undone(job, tmp_path, monkeypatch):
    before, replace = contents(tmp_path), os.replace

    def refuse_the_report(source, target):
        if str(source).endswith(os.path.join("new", "r.html")):
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refuse_the_report)
    with pytest.raises(QgsProcessingException, match="in use"):
        run("kriging", **job)
    assert contents(tmp_path) == before


def test_an_output_that_is_an_input_or_another_output_is_refused(tmp_path):
    source = run("kriging", INPUT=field_layer(), FIELD="z", OUTPUT_VALIDATION=tmp_path / "in.gpkg")[
        "OUTPUT_VALIDATION"
    ]
    dem = write_raster(tmp_path / "dem.tif", np.eye(3), ORIGIN + [0, 100], 40)
    (tmp_path / "link.tif").symlink_to(dem)
    table = f"ogr:dbname='{source}' table=\"{{}}\" (geom)"
    for more, cause in (
        ({"OUTPUT_VALIDATION": source}, "overwrite an input"),
        ({"OUTPUT_VALIDATION": table.format("in")}, "overwrite an input"),
        ({"COVARIATES": [dem], "OUTPUT": tmp_path / "link.tif"}, "overwrite an input"),
        ({"OUTPUT": tmp_path / "a.tif", "OUTPUT_STDERR": tmp_path / "a.tif"}, "same file"),
    ):
        with pytest.raises(QgsProcessingException, match=cause):
            run("kriging", INPUT=source, FIELD="z", **more)
    run("kriging", INPUT=source, FIELD="z", OUTPUT_VALIDATION=table.format("beside"))
    assert [opened(f"{source}|layername={name}").featureCount() for name in ("in", "beside")] == [
        60,
        60,
    ]


def test_paths_with_spaces_and_accents_and_replacing_a_result(tmp_path):
    folder = tmp_path / "carte d'été" / "São João"
    outputs = {
        "OUTPUT": folder / "é é.tif",
        "OUTPUT_STDERR": folder / "ñ.nc",
        "OUTPUT_VALIDATION": folder / "ü.shp",
    }
    for seed, inspectable in ((0, True), (1, False)):
        run(
            "kriging",
            INPUT=field_layer(seed=seed),
            FIELD="z",
            CELL_SIZE=10,
            INSPECTABLE=inspectable,
            **outputs,
        )
    assert Raster(outputs["OUTPUT"]).values.shape == Raster(outputs["OUTPUT_STDERR"]).values.shape
    np.testing.assert_allclose(
        column(outputs["OUTPUT_VALIDATION"], "observed"), data.field(60, 1).values
    )
    assert not [path for path in folder.iterdir() if "warpkrige" in path.name]


@pytest.mark.parametrize(
    "broken",
    [
        "algorithms.styles.rasters.RampStyle.__call__",
        "algorithms.reports.interpolation._draw_map",
        "algorithms.workflows.spatial.verdict",
    ],
)
def test_a_fault_in_styling_or_plotting_never_costs_the_result(broken, job, monkeypatch):
    monkeypatch.setattr(f"warpkrige.{broken}", lambda *_, **__: 1 / 0)
    log = Log()
    log.allows_faults = True
    results = run("kriging", log, load=True, **{**job, "CELL_SIZE": 10})
    assert "division by zero" in log.warnings[0]
    assert np.isfinite(Raster(results["OUTPUT"]).values).all()


def test_without_matplotlib_the_report_has_its_words_and_says_how_to_get_plots(job, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    run("kriging", **{**job, "CELL_SIZE": 10})
    page = job["OUTPUT_REPORT"].read_text(encoding="utf-8")
    assert "RMSE" in page
    assert "apt install python3-matplotlib" in page


def test_users_text_stays_text(tmp_path):
    name, samples = "<script>\"z\" 'x' $\\frac{$ {0}", data.field(30)
    notes = ["=cmd|' /C calc'!A0", "-3.5", "@home"] * 10
    made = points(ORIGIN + samples.coords, **{name: samples.values, "+note": notes})
    outputs = {
        "OUTPUT": tmp_path / "e.nc",
        "OUTPUT_REPORT": tmp_path / "r.html",
        "OUTPUT_VALIDATION": tmp_path / "v.csv",
        "OUTPUT_POINTS": tmp_path / "p.gpkg",
    }
    run("kriging", INPUT=made, FIELD=name, TARGETS=made, CELL_SIZE=10, **outputs)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "<script>" not in page
    assert "&lt;script&gt;" in page
    with open(tmp_path / "v.csv", encoding="utf-8-sig") as file:
        assert [row["'+note"] for row in csv.DictReader(file)][:3] == [
            "'" + notes[0],
            "-3.5",
            "'@home",
        ]
    assert cells(tmp_path / "p.gpkg", "+note") == notes
