"""How the depths of a table are read, and the slices that they get."""

import logging

import numpy as np
import pytest
from support.boreholes import layout, stretched

from warpkrige.core import DepthKriging, InputError, Samples, automatic, read_samples
from warpkrige.core.data.depth.slices import slices_of
from warpkrige.core.data.parsing.depth_names import depth_fields
from warpkrige.core.runtime.progress import LOGGED

COORDS, DEPTHS = layout(12, 4)
TOPS, BOTTOMS = DEPTHS.T
IS_FIRST = np.arange(48) < 12


@pytest.fixture
def read(caplog):
    caplog.set_level(logging.INFO, "warpkrige")

    def reading(columns, rows=slice(None), **settings):
        table = {"x": COORDS[rows, 0], "y": COORDS[rows, 1], "z": np.arange(48.0)[rows], **columns}
        return read_samples(table, "z", **dict(zip(("top", "bottom"), columns)), **settings)

    return reading


def used(samples):
    return automatic(DepthKriging(stretched())).fit(samples).samples


def as_written(samples):
    axis = samples.axes.depth
    return axis.shown(samples.depths[np.argsort(samples.values)]) * axis.metres


@pytest.mark.parametrize(
    "columns",
    [
        {"top": TOPS, "bottom": BOTTOMS},
        {"top": -TOPS, "bottom": -BOTTOMS},
        {"top_cm": 100 * TOPS, "bottom_cm": 100 * BOTTOMS},
        {"top_m": TOPS, "bottom_cm": 100 * BOTTOMS},
        {"From (ft)": TOPS / 0.3048, "To (ft)": BOTTOMS / 0.3048},
        {"depth": [f"{100 * a:.0f}-{100 * b:.0f} cm" for a, b in DEPTHS]},
        {"depth": [f"{a} – {b}".replace(".", ",") for a, b in DEPTHS]},
        {"top": [f"{100 * e:.0f}cm" if e < 1 else f"{e} m" for e in TOPS], "bottom_m": BOTTOMS},
    ],
)
def test_each_way_of_writing_depths_gives_the_same(read, caplog, columns):
    samples = read(columns)
    np.testing.assert_allclose(as_written(samples), DEPTHS, atol=1e-9)
    assert not samples.axes.depth.is_elevation and "WARNING" not in caplog.text


@pytest.mark.parametrize("names", [("top", "bottom"), ("elev_from", "elev_to")])
def test_elevations_are_known_by_their_order_or_their_names(read, names):
    heights = 30 + COORDS[:, :1] / 10 - DEPTHS
    samples = read(dict(zip(names, heights.T)))
    assert samples.axes.depth.is_elevation
    np.testing.assert_allclose(as_written(samples), heights)


@pytest.mark.parametrize(("swapped", "count"), [(IS_FIRST, 12), (np.ones(48, bool), 48)])
def test_swapped_ends_are_exchanged_and_counted(read, caplog, swapped, count):
    ends = np.where(swapped[:, None], DEPTHS[:, ::-1], DEPTHS)
    samples = read({"top": ends[:, 0], "bottom": ends[:, 1]})
    np.testing.assert_allclose(as_written(samples), DEPTHS)
    assert f"In {count} of 48 samples the top lies below the bottom" in caplog.text


def test_repeats_are_averaged_and_overlaps_are_counted(read, caplog):
    rows = np.append(np.arange(48), [0, 1])
    bottoms = BOTTOMS[rows] + 0.1 * (np.arange(50) == 49)
    samples = used(read({"top": TOPS[rows], "bottom": bottoms}, rows))
    assert len(samples) == 49 and "1 samples repeat" in caplog.text
    assert "2 samples overlap" in caplog.text


def test_a_dense_log_is_composited(caplog):
    table = {"x": np.zeros(120), "y": np.zeros(120), "z": np.arange(120.0), "d": np.arange(120) / 8}
    samples = used(read_samples(table, "z", top="d"))
    assert len(samples) == 40 and samples.values.mean() == 59.5
    assert "120 samples were averaged into 40 longer ones" in caplog.text


@pytest.mark.parametrize(
    ("top", "bottom", "words"),
    [
        (*(DEPTHS.T * np.where(IS_FIRST, 100, 1)), "3 boreholes are about 90 times as deep"),
        (TOPS, 100 * BOTTOMS, "'top' seems to be in metres, and 'bottom' in centimetres"),
        (TOPS, np.where(IS_FIRST, -9999, BOTTOMS), "-9999 in 'bottom' looks like a missing"),
        (TOPS, np.full(48, np.nan), "No point has a depth in 'bottom'"),
        (["deep", *TOPS[1:]], BOTTOMS, "deep"),
    ],
)
def test_depths_that_cannot_be_right_are_refused(read, top, bottom, words):
    with pytest.raises(InputError, match=words):
        read({"top": top, "bottom": bottom})


def test_whole_centimetres_without_a_unit_draw_a_warning(read, caplog):
    columns = {"top": (100 * TOPS).round(), "bottom": (100 * BOTTOMS).round()}
    read(columns, depth_unit="cm")
    assert "look like centimetres" not in caplog.text
    read(columns)
    assert "look like centimetres" in caplog.text


def test_one_row_far_below_the_rest_draws_a_warning(read, caplog):
    top, bottom = DEPTHS.T * np.where(np.arange(48) == 1, 50, 1)
    read({"top": top, "bottom": bottom})
    assert "1 samples lie far deeper than the rest" in caplog.text


def test_swapped_columns_that_are_named_as_depths_are_no_elevations(read):
    samples = read({"Depth Top": BOTTOMS + 0.2, "Depth Base": TOPS + 0.2})
    np.testing.assert_allclose(as_written(samples), DEPTHS + 0.2)


def test_a_row_without_a_depth_is_skipped(read):
    assert len(read({"top": TOPS, "bottom": np.where(IS_FIRST, np.nan, BOTTOMS)})) == 36


def test_a_table_of_targets_has_the_samples_own_columns(read):
    model = DepthKriging().fit(read({"top_m": TOPS, "bottom_cm": 100 * BOTTOMS}))
    table = {"x": COORDS[:3, 0], "y": COORDS[:3, 1], "top_m": TOPS[:3]}
    found = model.summarise({**table, "bottom_cm": 100 * BOTTOMS[:3]})
    np.testing.assert_allclose(found["pred"], [0, 1, 2], atol=1e-3)


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["id", "DepthFrom", "DepthTo", "Pb"], ("DepthFrom", "DepthTo")),
        (["hzdept_r", "hzdepb_r"], ("hzdept_r", "hzdepb_r")),
        (["SAMP_TOP", "SAMP_BASE"], ("SAMP_TOP", "SAMP_BASE")),
        (["Profondeur (cm)", "pH"], ("Profondeur (cm)", "")),
        (["snow_depth", "start", "end", "min", "max", "z"], ("", "")),
    ],
)
def test_depth_fields_are_known_by_their_names(names, expected):
    assert depth_fields(names) == expected


def slices(given, depths=DEPTHS):
    return slices_of(given, Samples(COORDS, np.arange(48.0), depths=depths), LOGGED).tolist()


@pytest.mark.parametrize(
    "given",
    [
        "0; 0.5; 1",
        "0,0.5,1",
        "0 0.5 1",
        "0, 0,5, 1",
        "0; 0,5; 1",
        "0-0.5; 0.5 to 1",
        "0; 50 cm; 1 m",
        "0;-0.5;-1",
        [1, 0, 0.5],
    ],
)
def test_each_way_of_writing_slices_gives_the_same(given):
    assert slices(given) == [[0, 0.5], [0.5, 1]]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("top; bottom", "cannot be read"),
        ("0,1", "cannot be read"),
        ("0-1; 0.5-2", "overlap"),
        ("0; 50; 100", "far from"),
    ],
)
def test_slices_that_cannot_be_meant_are_refused(given, words):
    with pytest.raises(InputError, match=words):
        slices(given)


def test_the_usual_slices_are_the_shared_intervals_or_round_ones():
    shared = [[0, 0.15], [0.15, 0.3], [0.3, 0.6], [0.6, 1]]
    assert slices(None, np.tile(shared, (12, 1))) == shared
    assert slices("", 2 * DEPTHS)[:3] == [[0, 1], [1, 2], [2, 3]]


def test_the_usual_level_slices_reach_the_highest_and_the_lowest_sample(read):
    heights = 30 + np.repeat([3, -3, *[0] * 10], 4)[:, None] - DEPTHS
    samples = read({"top": heights[:, 0], "bottom": heights[:, 1]})
    found = -slices_of(None, samples, LOGGED)
    assert found.max() == 33 and found.min() < heights.min() + 0.2


def test_slices_in_another_unit_and_an_open_bottom_draw_warnings(caplog):
    samples = Samples(COORDS, 10 - TOPS, depths=100 * DEPTHS)
    slices_of("0; 100; 200", samples, LOGGED, threshold=9.9)
    assert not caplog.text
    slices_of("0; 2; 4", samples, LOGGED, threshold=9.9)
    assert "far less than one sample" in caplog.text and "In 12 of 12 boreholes" in caplog.text
