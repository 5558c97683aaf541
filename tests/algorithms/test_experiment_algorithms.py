import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.layers import TEMPORARY, Raster, cells, column, run, write_raster


def test_one_run_is_seeded(tmp_path):
    stacks = [
        Raster(
            run("seeddispersal", SEED=seed, GENERATIONS=6, OUTPUT=tmp_path / "p.tif")["OUTPUT"]
        ).values
        for seed in (1, 1, 2)
    ]
    assert stacks[0].shape == (6, 30, 30)
    assert np.array_equal(stacks[0], stacks[1])
    assert not np.array_equal(stacks[0], stacks[2])


def test_the_experiment_is_written_in_the_form_that_the_analysis_reads(tmp_path):
    table = run(
        "seeddispersal", RUNS=3, GENERATIONS=8, SIZE=12, OUTPUT_EXPERIMENT=tmp_path / "runs"
    )["EXPERIMENT_TABLE"]
    tables = dict.fromkeys(("OUTPUT", "OUTPUT_RANKING", "OUTPUT_LAGS", "OUTPUT_SUMMARY"), TEMPORARY)
    results = run("erroranalysis", INPUT=table, **tables, OUTPUT_REPORT=tmp_path / "r.html")
    assert [results[name].featureCount() for name in tables] == [
        21 * 3,
        7,
        21 * 5,
        22 * 2 * (4 + 4 + 5),
    ]
    reference = np.mean(
        [Raster(path).values[4] for path in (tmp_path / "runs" / "000_0").glob("plants_*.tif")]
    )
    assert column(results["OUTPUT_SUMMARY"], "mean")[0] == pytest.approx(reference)
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("data:image/png") == 5


@pytest.fixture
def experiment(tmp_path):
    random, lines = np.random.default_rng(0), ["My own simulator", "", "Scenario;CV;File"]
    for name, level, factor in (("Reference", 0, 1), ("wet", "12,5 %", 1.2), ("same", "12,5 %", 1)):
        for number in range(4):
            write_raster(
                tmp_path / f"{name} {number}.tif", factor * (100 + random.normal(size=(3, 8, 8)))
            )
            lines.append(f"{name};{level};{name} {number}.tif")
    (tmp_path / "design.csv").write_bytes("\r\n".join(lines).encode("utf-16"))
    return {"INPUT": tmp_path / "design.csv", "TRANSIENT": 0, "OUTPUT": TEMPORARY}


def test_any_simulators_stacks_in_a_spreadsheets_table(experiment):
    table = run("erroranalysis", **experiment)["OUTPUT"]
    assert (
        cells(table, "configuration")[0],
        cells(table, "level")[0],
        cells(table, "significant")[0],
    ) == ("wet", 12.5, 1)
    assert column(table, "deviation")[[0, 3]] == pytest.approx([20, 0], abs=0.3)


def test_a_missing_or_different_stack_is_named(experiment, tmp_path):
    write_raster(tmp_path / "wet 2.tif", np.ones((5, 8, 8)))
    with pytest.raises(QgsProcessingException, match=r"wet 2\.tif' differs"):
        run("erroranalysis", **experiment)
    (tmp_path / "wet 2.tif").unlink()
    with pytest.raises(QgsProcessingException, match=r"do not exist: .*wet 2\.tif"):
        run("erroranalysis", **experiment)


def test_a_configuration_with_one_run_is_named(experiment):
    text = experiment["INPUT"].read_text(encoding="utf-16")
    experiment["INPUT"].write_text(text.replace("wet;", "wett;", 1), encoding="utf-16")
    with pytest.raises(QgsProcessingException, match="'wett' has one run"):
        run("erroranalysis", **experiment)
