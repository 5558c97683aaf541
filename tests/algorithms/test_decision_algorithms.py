import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import data, oracles
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    boxes,
    cells,
    column,
    field_layer,
    layer,
    points,
    predictions,
    run,
    sample_layer,
    series_layer,
    vertices,
)

from warpkrige.core import Samples

SQUARE = "500000,500100,5000000,5000100"
MEUSE = {"FIELD": "zinc", "SHAPE": 1, "NUGGET": 25_000, "PARTIAL_SILL": 135_000, "RANGE": 900}


def given(**more):
    return {"INPUT": field_layer(), "FIELD": "z", **GIVEN, **more}


def test_realisations_depend_on_the_seed_alone_and_their_summaries_are_theirs(tmp_path):
    def bands(name, **more):
        settings = given(
            **{"EXTENT": SQUARE, "CELL_SIZE": 2, "REALISATIONS": 30, "SEED": 4, **more}
        )
        return Raster(run("simulation", **settings, OUTPUT=tmp_path / name)["OUTPUT"]).values

    names = "OUTPUT_MEAN", "OUTPUT_STDERR", "OUTPUT_MEDIAN", "OUTPUT_PROBABILITY"
    outputs = {name: tmp_path / f"{name}.tif" for name in names}
    whole = bands("a.tif", THRESHOLD=10, **outputs, OUTPUT_REPORT=tmp_path / "r.html")
    expected = whole.mean(0), whole.std(0, ddof=1), np.median(whole, 0), np.mean(whole > 10, 0)
    for path, values in zip(outputs.values(), expected):
        np.testing.assert_allclose(Raster(path).values[0], values, atol=1e-4)
    part = bands("b.tif", EXTENT="500020,500100,5000000,5000050", REALISATIONS=7)
    np.testing.assert_allclose(part, whole[:7, 25:, 10:], atol=1e-3)
    assert np.std(bands("c.tif", SEED=5) - whole) > 0.5
    index = run("moran", LAYERS=[str(tmp_path / "a.tif")], OUTPUT=TEMPORARY)["OUTPUT"]
    assert np.sum(column(index, "moran_i") > 0.5) >= 30


def test_realisations_at_points_honour_the_data_and_scatter_as_kriging_says():
    samples = data.field(60)
    targets = points(ORIGIN + np.vstack([samples.coords[:5], data.lattice(5)]))
    settings = given(TARGETS=targets, TRANSFORM=1)
    drawn = predictions(
        "simulation",
        **{**settings, "PARTIAL_SILL": 0.01, "NUGGET": 0.001},
        REALISATIONS=900,
        OUTPUT=None,
    )
    kriged = predictions(**{**settings, "PARTIAL_SILL": 0.01, "NUGGET": 0.001})
    np.testing.assert_allclose(drawn[:, :5], [samples.values[:5], np.zeros(5)], atol=1e-3)
    np.testing.assert_allclose(drawn[0, 5:], kriged[0, 5:], 0.015)
    np.testing.assert_allclose(drawn[1, 5:], kriged[1, 5:], 0.12)


def test_a_field_without_data_has_the_given_mean_and_sill(tmp_path):
    area = {"EXTENT": "500000,501000,5000000,5001000 [EPSG:32631]", "CELL_SIZE": 20}
    values = Raster(
        run("simulation", **GIVEN, **area, MEAN=7, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    ).values
    assert values.shape == (20, 50, 50)
    assert (values.mean(), values.var()) == pytest.approx((7, 1.1), 0.03)


def test_too_much_for_the_disk_is_refused_with_its_size(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\d.* GB"):
        run(
            "simulation",
            **given(EXTENT=SQUARE, CELL_SIZE=0.005),
            REALISATIONS=5000,
            OUTPUT=tmp_path / "a.tif",
        )
    assert not list(tmp_path.iterdir())


def test_area_means_match_gstat():
    rows, log = data.reference("meuse_areas"), Log()
    areas = boxes(*(list(row)[:4] for row in rows), crs="EPSG:28992", origin=[0, 0])
    found = run(
        "areameans",
        log,
        INPUT=sample_layer("meuse"),
        **MEUSE,
        AREAS=areas,
        AREA_UNIT=1,
        OUTPUT=TEMPORARY,
    )["OUTPUT"]
    assert "exactly" in log.text
    assert np.max(np.abs(column(found, "pred") - rows["pred"]) / np.sqrt(rows["var"])) < 0.05
    np.testing.assert_allclose(column(found, "stderr") ** 2, rows["var"], 0.04)
    np.testing.assert_allclose(column(found, "area"), [24, 10, 225], 1e-3)
    np.testing.assert_allclose(
        column(found, "total"), column(found, "area") * column(found, "pred")
    )


def test_holes_parts_slivers_and_far_areas():
    def ring(*box):
        west, south, east, north = np.array(box) + np.tile(ORIGIN, 2)
        return f"({west} {south},{east} {south},{east} {north},{west} {north},{west} {south})"

    outer, inner, far = ring(10, 10, 90, 90), ring(30, 30, 60, 70), ring(900, 0, 950, 50)
    parts = f"({outer})", f"({outer},{inner})", f"({inner})", f"({far})", f"({inner}),({far})"
    shapes = [f"MULTIPOLYGON({each})" for each in (*parts, f"({ring(0, 50, 100, 50.001)})")]
    areas = layer("MultiPolygon", [*shapes, None], name=list("abcdefg"))
    found = run("areameans", **given(), AREAS=areas, THRESHOLD=10, OUTPUT=TEMPORARY)["OUTPUT"]
    assert cells(found, "name") == list("abcdefg") and cells(found, "pred")[-1] is None
    for name, tolerance in (("total", 2e-3), ("above", 0.04)):
        whole, holed, hole, away, both = column(found, name)[:5]
        assert (holed + hole, hole + away) == pytest.approx((whole, both), tolerance)
    assert column(found, "beyond")[[0, 3]] == pytest.approx([0, 1])
    assert 0.05 < column(found, "stderr")[5] < 0.5


@pytest.mark.slow
def test_series_have_a_row_per_area_and_time_and_means_by_month(tmp_path):
    areas = boxes((0, 0, 50, 100), (50, 0, 100, 100), name=["w", "e"])
    outputs = {"OUTPUT": tmp_path / "days.csv", "OUTPUT_PERIODS": TEMPORARY}
    months = run("areameans", **series_layer(), AREAS=areas, **outputs)["OUTPUT_PERIODS"]
    days = data.table(outputs["OUTPUT"])
    assert len(days) == 80 and cells(months, "steps") == [31, 9, 31, 9]
    march = days[:31]
    assert column(months, "pred")[0] == pytest.approx(march["pred"].mean())
    if_independent = np.sqrt(np.sum(march["stderr"] ** 2)) / 31
    assert 1.1 * if_independent < column(months, "stderr")[0] < march["stderr"].mean()


def mean_variance(coords):
    samples = Samples(coords, np.zeros(len(coords)))
    return oracles.dense(data.model(), samples, data.lattice(25, 2, 98))[1].mean()


def test_a_design_beats_random_ones_and_closing_costs_are_those_of_refitting():
    coords, random = data.field(60).coords, np.random.default_rng(1)
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_STATIONS": TEMPORARY}
    found = run("samplingdesign", **given(EXTENT=SQUARE), COUNT=6, **outputs)
    after = mean_variance(np.vstack([coords, vertices(found["OUTPUT"]) - ORIGIN]))
    assert after < min(
        mean_variance(np.vstack([coords, random.uniform(0, 100, (6, 2))])) for _ in range(100)
    )
    assert (found["BEFORE"], found["AFTER"]) == pytest.approx((mean_variance(coords), after), 0.01)
    assert np.all(np.diff(column(found["OUTPUT"], "criterion")) < 0)
    costs = [mean_variance(np.delete(coords, row, 0)) / mean_variance(coords) for row in range(60)]
    np.testing.assert_allclose(
        column(found["OUTPUT_STATIONS"], "cost"), 100 * (np.array(costs) - 1), 0.1, 0.03
    )


def test_with_a_threshold_the_candidates_near_its_contour_are_chosen():
    samples, lattice = data.field(60), data.lattice(11)
    slope = points(ORIGIN + samples.coords, z=samples.values / 5 + samples.coords[:, 0] / 5)
    candidates = points(ORIGIN + lattice, x=lattice[:, 0])
    settings = given(INPUT=slope, TREND=1, THRESHOLD=8, CANDIDATES=candidates, COUNT=4)
    assert np.all(
        np.abs(column(run("samplingdesign", **settings, OUTPUT=TEMPORARY)["OUTPUT"], "x") - 30)
        <= 10
    )


def test_a_first_design_is_even():
    found = run("samplingdesign", MASK=boxes((0, 0, 100, 100)), COUNT=4, OUTPUT=TEMPORARY)
    np.testing.assert_allclose(np.abs(vertices(found["OUTPUT"]) - ORIGIN - 50), 25, atol=4)


@pytest.mark.slow
def test_a_deformed_design_goes_where_correlation_is_short(tmp_path):
    def warp(coords):
        return np.column_stack([coords[:, 0] ** 2 / 60, coords[:, 1]])

    series, model = series_layer(data=data.station_series(30, 300, 0, warp)), tmp_path / "w.json"
    run("deformation", **series, OUTPUT_MODEL=model)
    settings = {"INPUT": series["INPUT"], "EXTENT": SQUARE, "OUTPUT": TEMPORARY}
    east = [
        vertices(run("samplingdesign", **settings, **more)["OUTPUT"])[:, 0].mean()
        for more in ({"MODEL": model}, {})
    ]
    assert east[0] > east[1] + 3
