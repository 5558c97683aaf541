"""The zip, installed in the real QGIS desktop. Any question that QGIS asks there is a failure."""

from pathlib import Path

import numpy as np
from desktop import run_in_desktop
from support.data import sample, xy
from support.layers import Raster

HERE = Path(__file__).parent


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        is_whole = metafunc.config.getoption("--whole-days")
        days = [(seed, 300) for seed in range(3)] if is_whole else [(0, 80)]
        metafunc.parametrize(("seed", "steps"), days)


def test_the_tools_and_a_batch_work_and_the_plugin_unloads_and_reloads(tmp_path):
    run_in_desktop(HERE / "visit_tools.py", tmp_path)
    raster, rows = Raster(tmp_path / "zinc.tif"), sample("meuse")
    mapped = [raster.at(*site)[0] for site in xy(rows)]
    assert np.corrcoef(mapped, rows["zinc"])[0, 1] > 0.9


def test_every_dialog_runs_twice_on_the_samples_with_the_docks_in_use(tmp_path):
    assert "66 runs from dialogs" in run_in_desktop(HERE / "visit_dialogs.py", tmp_path)


def test_three_clicks_lead_from_a_sample_to_a_validated_map(tmp_path):
    assert "three clicks to each map" in run_in_desktop(HERE / "visit_guide.py", tmp_path)


def test_eleven_clicks_lead_from_a_sheet_to_a_pdf_and_a_moved_project_runs_again(tmp_path):
    assert "11 clicks to the PDF" in run_in_desktop(HERE / "visit_hand_in.py", tmp_path)


def test_dialogs_and_the_guide_work_when_processings_private_classes_change(tmp_path):
    assert "all still works" in run_in_desktop(HERE / "visit_changed_classes.py", tmp_path)


def test_qgis_survives_a_day_of_random_changes_to_the_project(seed, steps, tmp_path, monkeypatch):
    monkeypatch.setenv("WARPKRIGE_SEED", str(seed))
    monkeypatch.setenv("WARPKRIGE_STEPS", str(steps))
    printed = run_in_desktop(HERE / "visit_at_random.py", tmp_path)
    assert f"{steps} steps" in printed and "zinc is mapped" in printed
