"""Files of format version 2 are kept in tests/data/v2. They are never regenerated.

snapshots.json holds some sites, and what the release that wrote each snapshot predicted there.
"""

import json

import numpy as np
import pytest
from support import data

from warpkrige.core import Sites
from warpkrige.core.files.coregionalisation import SavedCoregionalisation
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.files.spacetime import SavedSpaceTime

V2 = data.DATA / "v2"
KINDS = {"spacetime": SavedSpaceTime, "coregionalisation": SavedCoregionalisation}
EXPECTED = json.loads((V2 / "snapshots.json").read_bytes())
QUANTITIES = ("pred", "stderr", "lower", "upper")


@pytest.mark.parametrize("name", KINDS)
def test_saved_models_open_whole(name, tmp_path):
    KINDS[name].load(V2 / f"{name}.json").save(tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_bytes()) == json.loads(
        (V2 / f"{name}.json").read_bytes()
    )


@pytest.mark.parametrize("name", EXPECTED)
def test_saved_snapshots_still_predict_what_their_release_did(name):
    snapshot, expected = Snapshot.load(V2 / f"{name}.warpkrige.npz"), EXPECTED[name]
    sites = Sites(**{part: np.array(numbers) for part, numbers in expected["sites"].items()})
    found = snapshot.summary.of(snapshot.model.predict(sites), QUANTITIES)
    for quantity in QUANTITIES:
        np.testing.assert_allclose(
            found[quantity], expected[quantity], 1e-6, 1e-8, err_msg=quantity
        )
