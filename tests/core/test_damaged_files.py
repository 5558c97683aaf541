"""A damaged file is refused when it is loaded, with an InputError."""

import json
import random
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from support import boreholes, data

from warpkrige.core import InputError, Kriging, SavedVariogram, Sites, Summary
from warpkrige.core.data.depth.axis import DepthAxis
from warpkrige.core.files.deformation import SavedDeformation
from warpkrige.core.files.depth import SavedDepthVariogram
from warpkrige.core.files.preparation import SavedPreparation
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.files.spacetime import SavedSpaceTime
from warpkrige.core.results.response import Response

V1 = data.DATA / "v1"
SNAPSHOTS = json.loads((V1 / "snapshots.json").read_text())
MISSHAPEN = (
    lambda values: values[:-1] if values.size else values.ravel(),
    lambda values: values[None],
    lambda values: values.astype(str),
    lambda values: values.astype(complex),
    lambda values: values.astype(object),
    lambda values: np.array(1.0),
)


def damaged_copies(content, count):
    chance = random.Random(0)
    for _ in range(count):
        # The directory of an archive is at its end, and has no checksum.
        at = chance.randrange(len(content) - chance.choice([400, len(content)]), len(content))
        yield content[:at]
        yield content[:at] + bytes([content[at] ^ 1 << chance.randrange(8)]) + content[at + 1 :]


def estimate(path, x=30.0, y=40.0):
    snapshot = Snapshot.load(path)
    site = Sites([[x, y]], times=None if snapshot.times is None else snapshot.times[:1])
    return data.both(snapshot.model.predict(site))


@pytest.fixture
def saved(tmp_path):
    samples = replace(data.field(30), errors=np.linspace(0, 0.2, 30))
    Snapshot(Kriging(data.model()).fit(samples), Response(), Summary()).save(tmp_path / "s.npz")
    return tmp_path / "s.npz"


def test_a_cut_or_flipped_snapshot_is_refused_or_predicts_as_before(saved):
    expected, refused = estimate(saved), 0
    for content in damaged_copies(saved.read_bytes(), 300):
        saved.write_bytes(content)
        try:
            np.testing.assert_array_equal(estimate(saved), expected)
        except InputError:
            refused += 1
    assert 400 < refused < 600


def test_the_loss_of_an_optional_array_is_noticed(saved):
    with np.load(saved) as archive:
        rest = {name: values for name, values in archive.items() if name != "errors"}
    np.savez(saved, **rest)
    with pytest.raises(InputError, match=r"'s\.npz' is damaged"):
        Snapshot.load(saved)


@pytest.mark.parametrize("name", SNAPSHOTS)
def test_arrays_of_the_wrong_shape_or_type_are_refused_in_files_without_a_checksum(name, tmp_path):
    with np.load(V1 / f"{name}.npz") as archive:
        arrays = dict(archive)
    for key in arrays.keys() - {"band_times", "document"}:
        changes = [{key: change(arrays[key])} for change in MISSHAPEN]
        changes += [{key: arrays[key] * np.nan}] if arrays[key].size else []
        changes += [{key: arrays[key] + 99}] if key == "place" else []
        for changed in ({}, *changes):
            rest = {each: values for each, values in arrays.items() if each != key}
            np.savez(tmp_path / "s.npz", **rest, **changed)
            with pytest.raises(InputError, match="damaged"):
                Snapshot.load(tmp_path / "s.npz")


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("variogram", SavedVariogram),
        ("spacetime", SavedSpaceTime),
        ("preparation", SavedPreparation),
        ("deformation", SavedDeformation),
    ],
)
def test_a_cut_or_flipped_model_is_refused_or_can_be_saved_again(name, kind, tmp_path):
    path, opened = tmp_path / "model.json", 0
    for content in damaged_copies((V1 / f"{name}.json").read_bytes(), 100):
        path.write_bytes(content)
        with suppress(InputError):
            kind.load(path).save(path)
            opened += 1
    assert 0 < opened < 100


@pytest.mark.parametrize("variogram", [boreholes.product_sum(), boreholes.stretched()])
def test_a_model_with_depth_is_read_back_or_refused_if_damaged(variogram, tmp_path):
    path, opened = tmp_path / "model.json", 0
    SavedDepthVariogram(variogram, Response(), DepthAxis("ft", True), True).save(path)
    again = SavedDepthVariogram.load(path)
    assert (again.variogram, again.axis) == (variogram, DepthAxis("ft", True))
    for content in damaged_copies(path.read_bytes(), 100):
        path.write_bytes(content)
        with suppress(InputError):
            SavedDepthVariogram.load(path).save(path)
            opened += 1
    assert 0 < opened < 100


@pytest.mark.parametrize("frame", [("", "EPSG:32631"), ("EPSG:4326", "")])
def test_saved_effects_that_lost_a_crs_are_refused(frame, tmp_path):
    document = json.loads((V1 / "preparation.json").read_bytes())
    document["crs"], document["working_crs"] = frame
    (tmp_path / "model.json").write_text(json.dumps(document))
    with pytest.raises(InputError, match="crs' is missing or invalid"):
        SavedPreparation.load(tmp_path / "model.json")
