"""Means, volumes and masses below polygons, against a field that is known everywhere."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from shapely.geometry import box
from support import data
from support.boreholes import product_sum, survey, truth

from warpkrige.core import (
    DepthKriging,
    InputError,
    Kriging,
    Realisations,
    Sites,
    area_volumes,
    automatic,
    read_samples,
)

close = np.testing.assert_allclose
PLOTS = [box(10, 10, 50, 90), box(50, 10, 90, 50)]


@cache
def fitted():
    return automatic(DepthKriging()).fit(survey(50, 6, noise=0.2))


def voxels(plot, top, bottom):
    lows, highs = [*plot.bounds[:2], top], [*plot.bounds[2:], bottom]
    shares = (np.indices((40, 40, 40)).reshape(3, -1).T + 0.5) / 40
    points = lows + shares * np.subtract(highs, lows)
    return truth(points[:, :2], points[:, [2, 2]])


def test_the_truth_lies_within_narrow_intervals():
    found = area_volumes(fitted(), PLOTS, [0, 1, 2], threshold=10)
    for column, plot in enumerate(PLOTS):
        for row, ends in enumerate(([0, 1], [1, 2], [0, 2])):
            values, volume = voxels(plot, *ends), plot.area * np.ptp(ends)
            own = {name: each[row, column] for name, each in found.items()}
            assert own["volume"] == pytest.approx(volume)
            assert own["lower"] < values.mean() < own["upper"] < own["lower"] + 0.5
            above = np.mean(values > 10) * volume
            assert own["above_lower"] <= above <= own["above_upper"] + 0.01
            assert own["above_upper"] - own["above_lower"] < 0.2 * volume


def test_the_slices_add_up_and_their_errors_partly_cancel():
    found, whole = (area_volumes(fitted(), PLOTS, e, threshold=10) for e in ([0, 1, 2], [0, 2]))
    close(found["above"][:2].sum(axis=0), found["above"][2])
    close(found["above"][-1], whole["above"][-1], 0.01)
    assert np.all(found["stderr"][2] < found["stderr"][:2].mean(axis=0))


def test_the_intervals_are_those_of_realisations_on_a_fine_grid():
    model = DepthKriging(product_sum(), curve=True).fit(survey(12))
    found = area_volumes(model, box(20, 20, 80, 80), [0, 1.5], threshold=11, realisations=1000)
    cells = Sites(data.lattice(24, 21.25, 78.75), slices=np.array([[0, 0.5], [0.5, 1], [1, 1.5]]))
    values = Realisations.of(model, 1000, seed=5).at(cells)
    means, shares = values.mean(axis=(0, 1)), np.mean(values > 11, axis=(0, 1))
    close(found["stderr"][-1], means.std(), 0.1)
    ends = [found[name][-1, 0] for name in ("share_lower", "share", "share_upper")]
    close(ends, np.quantile(shares, [0.025, 0.5, 0.975]), atol=0.02)


@pytest.mark.parametrize(
    ("given", "kilograms"),
    [
        ({"density": 1.6, "unit": "mg/kg"}, 1600e-6),
        ({"density": 1.2, "unit": "%"}, 12),
        ({"porosity": 0.3, "unit": "ug/l"}, 300e-9),
    ],
)
def test_a_mass_is_in_kilograms(given, kilograms):
    found = area_volumes(fitted(), PLOTS[0], [0, 2], threshold=10, realisations=50, **given)
    close(found["mass"][-1], voxels(PLOTS[0], 0, 2).mean() * 6400 * kilograms, 0.01)
    close(found["mass_upper"] / found["mass"], found["upper"] / found["pred"])
    values = voxels(PLOTS[0], 0, 2)
    close(found["mass_above"][-1], np.mean(values * (values > 10)) * 6400 * kilograms, 0.03)
    assert found.mass_unit == "kg" and ("tonnes" in found) == ("density" in given)
    if "density" in given:
        close(found["tonnes_lower"], given["density"] * found["above_lower"])


def test_the_mass_above_a_threshold_is_that_of_a_lognormal_tail():
    samples, threshold = survey(12), 40
    samples = samples.with_values(np.exp(samples.values - 8))
    model = automatic(DepthKriging(product_sum(), curve=True), transform="log").fit(samples)
    given = {"threshold": threshold, "density": 1e-3, "realisations": 2000}
    found = area_volumes(model, box(20, 20, 80, 80), [0, 0.5], **given)
    cells = Sites(data.lattice(24, 21.25, 78.75), slices=np.array([[0, 0.5]]))
    # Realisations are moved by the Lagrange term, and the chances of a given model are not.
    logs = Realisations.of(model, 2000, seed=5).at(cells) + model.predict(cells).lagrange[..., None]
    values = np.exp(logs[0])
    masses = 1800 * np.mean(values * (values > threshold), axis=0)
    ends = [found[f"mass_above{each}"][0, 0] for each in ("_lower", "", "_upper")]
    close(ends[1], masses.mean(), 0.03)
    close(ends[::2], np.quantile(masses, [0.025, 0.975]), 0.15)


@pytest.mark.parametrize(
    ("name", "share"), [("Pb (mg/kg)", 1e-6), ("pb_ug_kg", 1e-9), ("C %", 0.01)]
)
def test_the_unit_is_found_in_the_name_and_a_conflict_draws_a_warning(name, share, caplog):
    samples = survey(8)
    samples = replace(samples, axes=replace(samples.axes, value=name))
    model, given = DepthKriging(product_sum()).fit(samples), {"density": 2, "realisations": 50}
    found = area_volumes(model, PLOTS[0], [0, 1], **given)
    close(found["mass"], found["pred"] * 3200 * 2000 * share)
    area_volumes(model, PLOTS[0], [0, 1], unit="g/kg", **given)
    assert "The mass takes it as g/kg" in caplog.text


def table_of(samples, top, bottom):
    return {"x": samples.coords[:, 0], "y": samples.coords[:, 1], "z": samples.values} | {
        "top": top,
        "bottom": bottom,
    }


@pytest.mark.parametrize(("unit", "metres"), [("cm", 0.01), ("ft", 0.3048)])
def test_volumes_are_in_cubic_metres_whatever_the_unit_of_depth(unit, metres):
    samples = survey(50, 6, noise=0.2)
    table = table_of(samples, *samples.depths.T / metres)
    other = read_samples(table, "z", top="top", bottom="bottom", depth_unit=unit)
    found, expected = (
        area_volumes(model, PLOTS, [0, 2 / scale], threshold=10, realisations=50)
        for model, scale in ((automatic(DepthKriging()).fit(other), metres), (fitted(), 1))
    )
    close(found["above"], expected["above"], 0.005)


def test_the_air_above_a_slope_is_not_counted(caplog):
    samples = survey(50, 6)
    table = table_of(samples, *(20 - samples.depths.T))
    model = DepthKriging().fit(read_samples(table, "z", top="top", bottom="bottom"))
    found = area_volumes(
        model, box(0, 0, 100, 100), [20, 19, 18], ground=lambda xy: 20 - xy[:, 0] / 50, threshold=-9
    )
    assert found.slices.tolist() == [[20, 19], [19, 18]]
    close([found["volume"][:, 0], found["above"][:, 0]], [[2500, 7500, 10_000]] * 2, 0.01)
    assert "above the highest slice" not in caplog.text
    area_volumes(model, box(0, 0, 100, 100), [19, 18], ground=lambda xy: 20 - xy[:, 0] / 50)
    assert "m³ of ground lie above the highest slice" in caplog.text


def test_single_depths_give_a_volume_too():
    samples = survey(50, 6)
    middles = samples.depths.mean(axis=1, keepdims=True).repeat(2, axis=1)
    samples = replace(samples.with_values(truth(samples.coords, middles)), depths=middles)
    found = area_volumes(automatic(DepthKriging()).fit(samples), PLOTS[0], [0, 2], threshold=10)
    close(found["share"][-1], np.mean(voxels(PLOTS[0], 0, 2) > 10), atol=0.01)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"density": 1600}, "t/m³"),
        ({"porosity": 30}, "between 0 and 1"),
        ({"density": 1.6, "porosity": 0.3}, "density.*porosity"),
        ({"density": 1.6, "unit": "mg/L"}, "are of water"),
        ({"density": 1.6, "unit": "ppm"}, "none of these units"),
        ({"depths": [1]}, "thickness"),
        ({"ground": lambda xy: xy[:, 0]}, "Give elevations"),
    ],
)
def test_settings_that_would_give_a_wrong_number_are_refused(given, words):
    with pytest.raises(InputError, match=words):
        area_volumes(fitted(), PLOTS, **given)


def test_a_model_without_depth_has_no_volume():
    with pytest.raises(InputError, match="area_means"):
        area_volumes(Kriging(data.model()).fit(data.field(20)), PLOTS)
