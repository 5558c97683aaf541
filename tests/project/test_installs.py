import configparser
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm
from support.data import ROOT, SAMPLES
from support.installed import fresh_repository, python_without_qgis
from support.layers import Raster, opened

from warpkrige.algorithms.host.dependencies import missing_library_message


def test_the_zip_meets_the_plugin_repositorys_rules(installed):
    with zipfile.ZipFile(installed.zip) as archive:
        names, metadata = archive.namelist(), configparser.ConfigParser()
        metadata.read_string(archive.read("warpkrige/metadata.txt").decode("utf-8"))
    general = metadata["general"]
    assert installed.zip.stat().st_size < 5e6
    assert {"warpkrige/LICENSE", "warpkrige/__init__.py", f"warpkrige/{general['icon']}"} <= set(
        names
    )
    assert {name.split("/")[0] for name in names} == {"warpkrige"}
    assert not [
        name
        for name in names
        if any(part in name for part in ("tests/", "benchmarks/", "scripts/", "__pycache__", "/."))
    ]
    assert all(
        general[key]
        for key in (
            "name",
            "description",
            "about",
            "author",
            "email",
            "repository",
            "tracker",
            "homepage",
        )
    )
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text(
        encoding="utf-8"
    )


@pytest.mark.parametrize(
    ("model", "raster", "bands", "others"),
    [
        (
            "Moving-window map with contours",
            "movingwindowkriging:Estimate",
            1,
            {"contour:Contours": "gpkg"},
        ),
        ("Space-time animation", "productsumkriging:Estimate", 31, {}),
        ("Gauges merged with a gridded product", "productsumkriging:Estimate", 12, {}),
        (
            "Deformed grid and kriging",
            "deformationkriging:Estimate",
            12,
            {"deformation:Deformed grid": "gpkg"},
        ),
        (
            "Autocorrelation of a stack",
            "localmoran:Clusters",
            12,
            {"moran:Moran": "csv", "sti:STI": "csv"},
        ),
    ],
)
def test_each_shipped_model_runs_on_its_sample_through_qgis_process(
    model, raster, bands, others, installed, provider, tmp_path
):
    wanted = {raster: "tif", **others}
    outputs = {}
    for index, definition in enumerate(provider.algorithm(model).destinationParameterDefinitions()):
        # Later QGIS names a model's output after its label alone.
        key = next((key for key in wanted if key.split(":")[1] == definition.description()), None)
        outputs[key or index] = (
            definition.name(),
            tmp_path / f"{index}.{wanted.get(key, definition.defaultFileExtension())}",
        )
    inputs = [
        each
        for each in provider.algorithm(model).parameterDefinitions()
        if not each.isDestination()
    ]
    values = [*((each.name(), each.defaultValue()) for each in inputs), *outputs.values()]
    installed.shell(
        f"qgis_process run 'warpkrige:{model}' -- "
        + " ".join(f"'{name}={value}'" for name, value in values)
    )
    assert len(Raster(outputs[raster][1]).values) == bands
    assert all(opened(outputs[key][1]).featureCount() >= 5 for key in others)


@pytest.mark.parametrize(
    ("module", "package"), [("scipy", "scipy"), ("osgeo.gdal_array", "gdal"), ("pyproj", "pyproj")]
)
def test_without_a_library_qgis_starts_and_is_told_how_to_get_it(module, package, installed):
    code = f"""
import sys
sys.modules["{module}"] = None
import headless
from qgis.core import QgsApplication
headless.start()
provider = QgsApplication.processingRegistry().providerById("warpkrige")
print(len(provider.algorithms()), provider.warningMessage())
import warpkrige.ui.menu
headless.leave()
"""
    printed = installed.shell(f"{sys.executable} -c '{code}'", PYTHONPATH=str(ROOT / "scripts"))
    assert printed.startswith("0 WarpKrige needs")
    assert f"apt install python3-{package}" in printed


def test_the_advice_fits_the_kind_of_installation(monkeypatch, tmp_path):
    def advice(**patches):
        with monkeypatch.context() as patch:
            for name, value in patches.items():
                patch.setattr(sys, name, value)
            return missing_library_message(["scipy", "shapely"])

    assert "OSGeo4W Setup" in advice(platform="win32")
    assert "macOS package" in advice(platform="darwin")
    (tmp_path / "conda-meta").mkdir()
    assert "conda-forge scipy shapely" in advice(platform="win32", prefix=str(tmp_path))
    monkeypatch.setattr("shutil.which", lambda name: name == "pacman")
    assert "pacman -S python-scipy python-shapely" in advice()
    monkeypatch.setenv("FLATPAK_ID", "org.qgis.qgis")
    assert "org.qgis.qgis install --user scipy shapely" in advice()
    monkeypatch.setattr("site.getusersitepackages", lambda: str(Path(np.__file__).parents[1]))
    assert "did not come with QGIS" in advice()


def test_the_model_designer_finds_the_shipped_models_valid():
    for path in sorted((ROOT / "models").glob("*.model3")):
        model = QgsProcessingModelAlgorithm()
        assert model.fromFile(str(path))
        assert model.validate() == (True, [])


def test_every_sample_has_a_licence():
    rows = (SAMPLES / "README.md").read_text(encoding="utf-8").splitlines()
    for path in SAMPLES.iterdir():
        if path.suffix in (".csv", ".nc", ".tif"):
            (row,) = (row for row in rows if path.name in row.split(" | ")[0])
            assert row.endswith(("| GPL-2.0-or-later |", "| Apache-2.0 |"))


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_pip_gives_the_core_without_qgis(route, tmp_path):
    pip, source = [sys.executable, "-m", "pip", "-q"], fresh_repository(tmp_path / "source")
    target = f"git+{source.as_uri()}"
    if route == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "-w", tmp_path, source], check=True)
        (target,) = tmp_path.glob("*.whl")
    subprocess.run(
        [*pip, "install", "--no-deps", "--target", tmp_path / "site", target], check=True
    )
    code = """
import warpkrige.core as core
print([getattr(core, name) for name in core.__all__], core.moran([[1, 0], [0, 1]]).value)
"""
    assert "[[-0.333" in python_without_qgis(code, tmp_path / "site", tmp_path)
    installed_files, sources = (
        {path.relative_to(root) for path in root.rglob("*.py")}
        for root in (tmp_path / "site" / "warpkrige" / "core", ROOT / "core")
    )
    assert installed_files == sources
