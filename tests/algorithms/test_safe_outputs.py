import contextlib
import csv
import functools
import math
import os
import random
import resource
import shutil
import signal
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsFeatureSource, QgsProcessingException, QgsProject
from qgis.PyQt.QtCore import QDate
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
    save,
    write_raster,
)

from warpkrige.algorithms.host.formats import VECTOR_ENDINGS
from warpkrige.algorithms.running.staging import Staging
from warpkrige.algorithms.writing import geopackage
from warpkrige.core import InputError, SavedVariogram
from warpkrige.core.runtime.errors import Cancelled
from warpkrige.core.runtime.progress import Progress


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


@pytest.mark.parametrize("name", ["v.gpkg", "v.shp", "v.geojson", "e.tif", "e.nc"])
def test_a_cancelled_run_closes_its_files_before_it_removes_them(name, tmp_path, monkeypatch):
    """Windows cannot remove an open file."""
    seen, discard, log = [], Staging.discard, Log()

    def open_files():
        paths = (Path(os.path.realpath(each)) for each in Path("/proc/self/fd").iterdir())
        return [path for path in paths if tmp_path in path.parents]

    monkeypatch.setattr(Staging, "discard", lambda own: (seen.append(open_files()), discard(own)))
    log.isCanceled = lambda: bool(seen or open_files())
    output = {"OUTPUT" if name.startswith("e") else "OUTPUT_VALIDATION": tmp_path / name}
    assert run("kriging", log, INPUT=field_layer(), FIELD="z", **GIVEN, **output) == {}
    assert seen == [[]] and contents(tmp_path) == {}


def test_cancel_stops_a_spatial_index_that_is_being_built(tmp_path, monkeypatch):
    path, made = tmp_path / "many.gpkg", field_layer(1)
    sink = geopackage.table_without_index(path, "it's", made.fields(), made.wkbType(), made.crs())
    sink.addFeature(next(made.getFeatures()))
    del sink
    assert opened(path).hasSpatialIndex() == QgsFeatureSource.SpatialIndexNotPresent
    slow = (
        "WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1e8) SELECT max(i) FROM n"
    )
    execute = gdal.Dataset.ExecuteSQL
    with monkeypatch.context() as patched, pytest.raises(Cancelled) as cancelled:
        patched.setattr(gdal.Dataset, "ExecuteSQL", lambda own, _: execute(own, slow))
        geopackage.add_spatial_index(path, "it's", Progress(Mock(is_cancelled=lambda: True)))
    assert "interrupted" in str(cancelled.value.__context__)
    geopackage.add_spatial_index(path, "it's", Progress())
    assert opened(path).hasSpatialIndex() == QgsFeatureSource.SpatialIndexPresent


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
        *(("OUTPUT", f"e.{ending}") for ending in ("tif", "nc", "img", "asc")),
        *(("OUTPUT_VALIDATION", f"v.{ending}") for ending in VECTOR_ENDINGS),
        ("OUTPUT_REPORT", "r.html"),
        ("OUTPUT_MODEL", "m.json"),
    ],
)
def test_a_full_disk_leaves_everything_as_it_was(output, name, tmp_path, capfd, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)  # Plots only take time here.
    job = {"INPUT": field_layer(400), "FIELD": "z", **GIVEN, "INSPECTABLE": False}
    job.update({"CELL_SIZE": 1, "NEIGHBOURS": 4, output: tmp_path / name})
    run("kriging", **job)
    before = contents(tmp_path)
    largest = max(map(len, before.values()))
    # Drivers notice a failure near the end least, and a GeoPackage then loses only its index.
    for room in (largest * 6 // 10, largest - 100):
        with pytest.raises(QgsProcessingException, match="free disk space"), full_disk(room):
            run("kriging", **job)
        assert contents(tmp_path) == before


def test_a_full_disk_spares_an_earlier_snapshot_and_an_earlier_folder(tmp_path, capfd):
    maps = {"INPUT": field_layer(2000), "FIELD": "z", **GIVEN, "NEIGHBOURS": 4, "CELL_SIZE": 20}
    runs = {"GENERATIONS": 3, "SIZE": 8, "RUNS": 2, "OUTPUT_EXPERIMENT": tmp_path / "runs"}
    (tmp_path / "runs").mkdir()
    for name in ("e.tif.warpkrige.npz", "runs/notes.txt"):
        (tmp_path / name).write_bytes(b"earlier work")
    before = contents(tmp_path), contents(tmp_path / "runs")
    with pytest.raises(QgsProcessingException, match="free disk space"), full_disk(40_000):
        run("kriging", **maps, OUTPUT=tmp_path / "e.tif")
    with pytest.raises(QgsProcessingException, match="free disk space"), full_disk(500):
        run("seeddispersal", **runs)
    assert (contents(tmp_path), contents(tmp_path / "runs")) == before


def test_a_full_disk_spares_a_model_that_a_script_saves_over(tmp_path):
    (tmp_path / "m.json").write_bytes(b"earlier work")
    with pytest.raises(OSError), full_disk(50):
        SavedVariogram(data.model()).save(tmp_path / "m.json")
    assert contents(tmp_path) == {"m.json": b"earlier work"}


def table_in(package, name):
    return f"ogr:dbname='{package}' table=\"{name}\" (geom)"


def test_tables_are_added_to_a_geopackage_together_or_not_at_all(tmp_path, capfd):
    package = tmp_path / "all.gpkg"
    save(field_layer(3000), package)

    def add(count):
        made = field_layer(count)
        outputs = {
            "OUTPUT_POINTS": table_in(package, "p"),
            "OUTPUT_VALIDATION": table_in(package, "v"),
        }
        return run("kriging", INPUT=made, TARGETS=made, FIELD="z", **GIVEN, **outputs)

    def counts():
        return [len(cells(f"{package}|layername={name}", "z")) for name in ("all", "p", "v")]

    assert add(20)["OUTPUT_POINTS"] == f"{package}|layername=p"
    size = package.stat().st_size
    # First there is no room to write the tables aside, and then none to add them.
    for room in (100_000, 400_000):
        with pytest.raises(QgsProcessingException, match="disk"), full_disk(room):
            add(300)
        assert counts() == [3000, 20, 20]
    assert package.stat().st_size == size
    (kept,) = tmp_path.glob("all.gpkg.kept-*/new/all.gpkg")
    assert opened(f"{kept}|layername=v").featureCount() == 300
    add(300)
    assert counts() == [3000, 300, 300]


def test_a_table_is_loaded_with_its_name_crs_and_dates(tmp_path):
    package, samples = tmp_path / "été 1.gpkg", data.field(30)
    day = QDate(2021, 3, 1)
    made = points(ORIGIN + samples.coords, z=samples.values, day=[day] * 30)
    for name in ("first", "the second"):
        job = {"INPUT": made, "FIELD": "z", **GIVEN, "OUTPUT_VALIDATION": table_in(package, name)}
        run("kriging", load=True, **job)
        (loaded,) = QgsProject.instance().mapLayersByName(name)
        assert (loaded.crs(), cells(loaded, "day")) == (made.crs(), [day] * 30)
        assert loaded.source() == f"{package}|layername={name}"
    for other in (package, table_in(package, "THE SECOND")):
        with pytest.raises(QgsProcessingException, match="same file"):
            run("kriging", **job, TARGETS=made, OUTPUT_POINTS=other)


@pytest.fixture
def lock(monkeypatch):
    """Refuses so many of the moves that `is_held` picks, as Windows does. No time passes."""
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)  # Plots only take time here.
    monkeypatch.setattr("warpkrige.core.runtime.disk.time", SimpleNamespace(sleep=lambda _: None))

    def hold(is_held, times=math.inf):
        replace, refused = os.replace, []

        def locked(source, target):
            if is_held(Path(source), Path(target)) and len(refused) < times:
                refused.append(source)
                raise PermissionError(13, "in use")
            replace(source, target)

        monkeypatch.setattr(os, "replace", locked)
        return refused

    return hold


def test_brief_locks_cost_nothing(job, tmp_path, lock):
    refused = [
        lock(lambda source, target: source == target, 20),
        lock(lambda source, target: target.parent.name == "earlier", 20),
        lock(lambda source, target: target == tmp_path / "s.nc", 20),
    ]
    run("kriging", **{**job, "CELL_SIZE": 10})
    assert list(map(len, refused)) == [20] * 3
    assert Raster(tmp_path / "e.tif").values.shape == Raster(tmp_path / "s.nc").values.shape
    assert None not in contents(tmp_path).values()


@pytest.mark.parametrize("second_lock", [0, 20, math.inf])
def test_a_lasting_lock_keeps_the_earlier_result_and_the_finished_run(
    second_lock, job, tmp_path, lock
):
    before = contents(tmp_path)
    lock(lambda source, _: source.parts[-2:] == ("new", "v.gpkg"))
    lock(lambda source, _: source.parts[-2:] == ("earlier", "e.tif"), second_lock)
    with pytest.raises(QgsProcessingException, match=r"in use.*left as they were") as error:
        run("kriging", **{**job, "CELL_SIZE": 10})
    assert {name: each for name, each in contents(tmp_path).items() if each} == before
    for name in ("e.tif", "s.nc", "v.gpkg", "r.html"):
        (kept,) = tmp_path.glob(f"{name}.kept-*/new/{name}")
        assert str(kept.parents[1]) in str(error.value)
    assert "RMSE" in kept.read_text(encoding="utf-8")


@pytest.mark.parametrize("seed", range(40))
def test_no_file_is_lost_whichever_moves_and_copies_fail(seed, tmp_path, lock, monkeypatch):
    chance, staging, names = random.Random(seed), Staging(), ("a.tif", "b.tif", "c.tif")
    for name in names:
        (tmp_path / name).write_text(f"earlier {name}")
        staging.path_for(tmp_path / name).write_text(f"new {name}")
    lock(functools.cache(lambda *_: chance.random() < 0.3))
    if seed % 2:
        monkeypatch.setattr(shutil, "copy2", Mock(side_effect=PermissionError(13, "in use")))
    try:
        staging.commit()
        said = ""
    except InputError as error:
        said = str(error)
    staging.discard()
    in_place = {path.read_text() for path in tmp_path.glob("*.tif")}
    earlier, new = ({f"{age} {name}" for name in names} for age in ("earlier", "new"))
    anywhere = {path.read_text() for path in tmp_path.rglob("*.tif")}
    assert anywhere == (earlier | new if said else new)
    assert "a mix" in said or in_place == (earlier if said else new)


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
        ({"OUTPUT": tmp_path / "a.tif", "OUTPUT_STDERR": tmp_path / "A.TIF"}, "same file"),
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
        "algorithms.reports.maps._draw_map",
        "algorithms.workflows.interpolation.verdict",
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
    assert "apt install python3-matplotlib" in page or "conda-forge matplotlib" in page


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
