"""Files of format version 1 are kept in tests/data/v1. They are never regenerated."""

import json
import random
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from support import data

from warpkrige.core import InputError, Kriging, MovingWindow, SavedVariogram, Sites, Summary, Trend
from warpkrige.core.data.parsing.dates import DateFormat
from warpkrige.core.data.parsing.numbers import NumberFormat
from warpkrige.core.data.parsing.tables import parse_table
from warpkrige.core.files.deformation import SavedDeformation
from warpkrige.core.files.preparation import SavedPreparation
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.files.spacetime import SavedSpaceTime
from warpkrige.core.results.response import Response

V1 = data.DATA / "v1"
KINDS = {
    "variogram": SavedVariogram,
    "spacetime": SavedSpaceTime,
    "summetric": SavedSpaceTime,
    "preparation": SavedPreparation,
    "deformation": SavedDeformation,
}
EXPECTED = json.loads((V1 / "snapshots.json").read_text())
JUNK = [
    None,
    True,
    -1,
    0,
    1e308,
    -1e308,
    10**400,
    2.5,
    "",
    "x",
    [],
    {},
    [[]],
    [[1, 2], [3]],
    [None],
    float("nan"),
]


@pytest.mark.parametrize("name", KINDS)
def test_saved_models_open_whole(name, tmp_path):
    KINDS[name].load(V1 / f"{name}.json").save(tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_bytes()) == json.loads(
        (V1 / f"{name}.json").read_bytes()
    )


@pytest.mark.parametrize("name", EXPECTED)
def test_saved_snapshots_still_predict_what_their_raster_held(name):
    snapshot, (x, y, expected) = Snapshot.load(V1 / f"{name}.npz"), EXPECTED[name]
    site = Sites([[x, y]], times=None if snapshot.times is None else snapshot.times[:1])
    assert snapshot.summary.of(snapshot.model.predict(site), ["pred"])["pred"][0] == pytest.approx(
        expected, 1e-5
    )


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda text: text[:99], "not a WarpKrige model, or it is damaged"),
        (lambda text: '{"type": "FeatureCollection"}', "not a WarpKrige model"),
        (lambda text: "[" * 100_000, "not a WarpKrige model"),
        (lambda text: text.replace('"version": 1', '"version": 4'), "newer"),
        (
            lambda text: text.replace('"kind": "variogram"', '"kind": "deformation"'),
            "made by 'Fit variogram'",
        ),
        (lambda text: text.replace('"nugget"', '"nuget"'), "'nugget' is missing"),
        (lambda text: text.replace('"spherical"', '"linear"'), "not a bounded"),
    ],
)
def test_damaged_foreign_and_newer_files(change, cause, tmp_path):
    (tmp_path / "model.json").write_text(
        change((V1 / "variogram.json").read_text(encoding="utf-8")), encoding="utf-8"
    )
    with pytest.raises(InputError, match=cause):
        SavedVariogram.load(tmp_path / "model.json")


def spoil(node, chance):
    key = chance.choice(list(node) if isinstance(node, dict) else range(len(node)))
    if isinstance(node[key], (dict, list)) and node[key] and chance.random() < 0.75:
        spoil(node[key], chance)
    else:
        node[key] = chance.choice(JUNK)


@pytest.mark.parametrize("name", KINDS)
def test_fuzzed_model_files_leave_only_clear_errors(name, tmp_path):
    chance, refused = random.Random(0), 0
    for _ in range(400):
        document = json.loads((V1 / f"{name}.json").read_bytes())
        spoil(document, chance)
        (tmp_path / "model.json").write_text(json.dumps(document))
        try:
            KINDS[name].load(tmp_path / "model.json")
        except InputError:
            refused += 1
    assert 200 < refused < 400


def mutated(text, chance):
    letters = list(text)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(letters) + 1)
        letters[at : at + chance.randint(0, 2)] = chance.choice(
            ["", *"0123456789-+.,:/ TZe'\"\n;\t\0²٣é", "9999", "24", "00", "pm"]
        )
    return "".join(letters)


@pytest.mark.parametrize(
    ("reader", "seeds"),
    [
        (lambda cells: NumberFormat().parse(cells, "z"), ["1,234.5", "-1e-3", "1 000,25", "NA"]),
        (
            lambda cells: DateFormat().parse(cells, "t").values,
            ["2021-03-14T02:00:00+02:00", "14/03/2021 1:05 pm", "20210314", "14 Mar 2021"],
        ),
        (
            lambda cells: DateFormat(zone="Europe/Paris").parse(cells, "t").values,
            ["9999-12-31 23:59", "0001-01-01 00:00", "2021-03-28 02:30"],
        ),
    ],
)
def test_fuzzed_numbers_and_dates_leave_only_clear_errors(reader, seeds):
    chance, accepted = random.Random(0), 0
    for _ in range(4000):
        with suppress(InputError):
            assert not np.isinf(
                reader([mutated(chance.choice(seeds), chance) for _ in range(chance.randint(1, 2))])
            ).any()
            accepted += 1
    assert 50 < accepted < 3900


def test_fuzzed_tables_are_rectangular_or_refused():
    chance, accepted = random.Random(0), 0
    for _ in range(1500):
        with suppress(InputError):
            table = parse_table(
                mutated('a;"b";c\n1;2,5;3\n4;5;6\n', chance).encode(
                    chance.choice(["utf-8", "utf-16"])
                )[: chance.randint(20, 60)],
                "t",
            )
            assert {len(cells) for cells in table.columns.values()} <= {len(table)}
            accepted += 1
    assert accepted > 300


@pytest.mark.parametrize(
    "method",
    [
        Kriging(data.model(), Trend(1), block_size=5, error_share=0.5),
        Kriging(data.model(), neighbours=16, sectors=4),
        MovingWindow(shape="exponential", anisotropy="always", error_share=1),
        MovingWindow(20, "matern", block_size=5),
        MovingWindow(as_published=True),
    ],
)
def test_a_snapshot_predicts_as_its_model_did(method, tmp_path):
    count = 1100 if isinstance(method, Kriging) else 150
    model = method.fit(replace(data.field(count), errors=np.linspace(0, 0.2, count)))
    response = Response(trend_degree=method.trend.degree)
    Snapshot(model, response, Summary()).save(tmp_path / "model.npz")
    sites = Sites(data.lattice(5, -20, 120))
    loaded = Snapshot.load(tmp_path / "model.npz").model
    np.testing.assert_allclose(data.both(loaded.predict(sites)), data.both(model.predict(sites)))
