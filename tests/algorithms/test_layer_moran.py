import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject
from support import data
from support.layers import (
    ORIGIN,
    TEMPORARY,
    Log,
    boxes,
    cells,
    column,
    iso_day,
    points,
    run,
    sample_layer,
)

from warpkrige.core import Neighbourhood, moran, space_time_index

SETTINGS = {"nearest": {"NEIGHBOURS": 6}, "band": {"DISTANCE": 200}}
VALUES = np.random.default_rng(0).gamma(2, size=(5, 6, 7)).cumsum(axis=2)
ROW, COLUMN = np.indices((6, 7)).reshape(2, -1)
SQUARES = np.column_stack([COLUMN, ROW, COLUMN + 1, ROW + 1]) * 10.0


@pytest.mark.parametrize(
    "expected", data.reference("meuse_moran").tolist(), ids=lambda r: r[0] + r[1]
)
def test_global_and_local_results_match_spdep(expected):
    kind, style, *moments = expected
    log, zinc = Log(), {"INPUT": sample_layer("meuse"), "FIELD": "zinc", **SETTINGS[kind]}
    found = run("layermoran", log, **zinc, WEIGHTS=int(style == "W"), OUTPUT=TEMPORARY)
    names = "MORAN_I", "EXPECTED", "VARIANCE", "VARIANCE_NORMAL"
    np.testing.assert_allclose([found[name] for name in names], moments, 1e-8)
    assert found["P_VALUE"] == 0.002
    is_island = column(found["OUTPUT"], "neighbours") == 0
    assert (f"{is_island.sum()} features have no neighbour" in log.text) == (kind == "band")
    for name in ("local_i", "expected", "variance") if style == "W" else ():
        reference = data.reference("meuse_local_moran")[f"{kind}_{name}"]
        np.testing.assert_allclose(
            column(found["OUTPUT"], name), np.where(is_island, np.nan, reference), 1e-8
        )


@pytest.mark.parametrize(("option", "kind"), [(0, "queen"), (4, "rook")])
def test_squares_touch_as_cells_do_despite_rounding(option, kind):
    rounded = SQUARES + np.random.default_rng(1).normal(0, 1e-7, SQUARES.shape)
    layer = boxes(*rounded, z=VALUES[0].ravel())
    found = run("layermoran", INPUT=layer, FIELD="z", NEIGHBOURHOOD=option, OUTPUT=TEMPORARY)
    expected = moran(VALUES[0], Neighbourhood(kind, True))
    assert (found["MORAN_I"], found["VARIANCE"]) == pytest.approx(
        (expected.value.item(), expected.var_random.item())
    )


def test_with_time_it_is_the_space_time_index_of_the_same_cells(tmp_path):
    holed = np.where(np.random.default_rng(2).random(VALUES.shape) < 0.1, np.nan, VALUES)
    holed[2] = np.nan
    step, place = np.nonzero(np.isfinite(holed.reshape(5, -1)))
    layer = boxes(*SQUARES[place], z=holed[np.isfinite(holed)], t=list(map(iso_day, step)))
    outputs = {"OUTPUT": TEMPORARY, "OUTPUT_TABLE": TEMPORARY, "OUTPUT_REPORT": tmp_path / "r.html"}
    found = run("layermoran", INPUT=layer, FIELD="z", TIME_FIELD="t", **outputs)
    queen = Neighbourhood("queen", True)
    assert found["STI"] == pytest.approx(space_time_index(holed, queen).value[0])
    np.testing.assert_allclose(
        column(found["OUTPUT_TABLE"], "moran_i"), moran(holed, queen).value[:, 0]
    )


def test_ties_are_counted_and_the_order_of_features_has_no_effect():
    xy, z, log = ORIGIN + SQUARES[:, :2], VALUES[0].ravel(), Log()
    found = [
        run(
            "layermoran",
            log,
            INPUT=points(xy[order], z=z[order]),
            FIELD="z",
            NEIGHBOURS=3,
            OUTPUT=TEMPORARY,
        )
        for order in (slice(None), slice(None, None, -1))
    ]
    assert "20 features have a tie" in log.text
    assert found[0]["MORAN_I"] == found[1]["MORAN_I"]
    assert cells(found[0]["OUTPUT"], "p") == cells(found[1]["OUTPUT"], "p")[::-1]


def test_a_cluster_is_styled_and_a_feature_without_a_value_is_kept(tmp_path):
    xy = data.lattice(15)
    z = np.random.default_rng(0).normal(size=len(xy)) + 5 * (xy.max(axis=1) < 25)
    layer = points(ORIGIN + xy, z=[*z[:-1].tolist(), None])
    outputs = {"OUTPUT": tmp_path / "c.gpkg", "OUTPUT_REPORT": tmp_path / "r.html"}
    kinds = cells(
        run("layermoran", load=True, INPUT=layer, FIELD="z", **outputs)["OUTPUT"], "cluster"
    )
    assert (kinds[16], kinds[160], kinds[-1]) == (1, 0, None)
    renderer = QgsProject.instance().mapLayersByName("c")[0].renderer()
    assert renderer.categories()[1].label() == "High among high"
    assert "more alike than chance" in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"NEIGHBOURS": 155}, "Ask for fewer"),
        ({"DISTANCE": 1}, "No feature has a neighbour"),
        ({"NEIGHBOURHOOD": 3}, "Only polygons"),
        ({"NEIGHBOURS": 4, "DISTANCE": 300}, "do not agree"),
        ({"TIME_FIELD": "lead"}, "fixed places"),
    ],
)
def test_bad_settings_name_the_cause(settings, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("layermoran", INPUT=sample_layer("meuse"), FIELD="zinc", **settings, OUTPUT=TEMPORARY)
