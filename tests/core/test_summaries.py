import numpy as np
import pyproj
import pytest
from scipy import stats
from support import data

from warpkrige.core import (
    Frame,
    InputError,
    Kriging,
    Prediction,
    Samples,
    Summary,
    Transform,
    score,
)
from warpkrige.core.data.cleaning import likely_missing_code
from warpkrige.core.data.frame import LON_LAT, contiguous_longitudes, reproject

TRANSFORMS = [Transform(), Transform("log", offset=2), Transform("sqrt"), Transform("boxcox", 0.3)]


@pytest.mark.parametrize("transform", TRANSFORMS)
def test_every_quantity_agrees_with_the_back_transformed_distribution(transform):
    normal = Prediction(np.array([3.0]), np.array([0.25]))
    draws = transform.backward(stats.norm(3, 0.5).ppf((np.arange(200_000) + 0.5) / 200_000))
    threshold = float(np.quantile(draws, 0.7))
    found = Summary(transform, 0.8, threshold).of(
        normal, ("pred", "stderr", "lower", "upper", "p_exceed")
    )
    np.testing.assert_allclose(
        np.ravel(list(found.values())),
        [draws.mean(), draws.std(), *np.quantile(draws, [0.1, 0.9]), 0.3],
        1e-3,
    )
    energy = (
        np.abs(draws - threshold).mean()
        - np.abs(draws - np.random.default_rng(0).permutation(draws)).mean() / 2
    )
    assert score(np.array([threshold]), normal, Summary(transform)).crps == pytest.approx(
        energy, 0.02
    )


def test_lognormal_kriging_is_unbiased_where_the_median_is_not():
    totals = np.zeros(3)
    for seed in range(12):
        logs = data.field(300, seed, length=15, nugget=0.3)
        left_out = Kriging(data.model(nugget=0.3, length=15)).fit(logs).leave_one_out()
        totals += (
            np.exp(logs.values).sum(),
            Summary(Transform("log")).of(left_out, ["pred"])["pred"].sum(),
            np.exp(left_out.mean).sum(),
        )
    assert totals[1] / totals[0] == pytest.approx(1, abs=0.04)
    assert totals[2] / totals[0] < 0.75


@pytest.mark.parametrize("unit", [1e-9, 1, 1e12])
def test_box_cox_power_is_scipys_in_any_unit(unit):
    values = np.random.default_rng(0).gamma(3, size=400)
    assert Transform.box_cox(values * unit).power == pytest.approx(
        stats.boxcox(values)[1], abs=0.011
    )


def test_zeros_under_a_log_name_the_remedy():
    with pytest.raises(InputError, match=r"2 values are zero or negative.*offset"):
        Transform("log").forward(np.array([0.0, -1, 3]))


def test_bounds_cut_off_estimates_intervals_and_probabilities():
    found = Summary(threshold=-1, minimum=0).of(
        Prediction(np.array([-2.0]), np.array([4.0])), ("pred", "lower", "p_exceed")
    )
    assert np.ravel(list(found.values())).tolist() == [0, 0, 1]


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ([3, 5, 9, -9999], -9999),
        ([3, 5, 9, 9999], 9999),
        ([-120, -99, 4, 8], None),
        ([990, 995, 700, 999], None),
        ([*range(10), -7777, -7777], -7777),
        ([*range(10), -8888, -8888, -9999], -8888),
        ([*range(10), 1e20, 1e20], 1e20),
        ([*np.arange(3, 30, 0.1), -1, -1], -1),
        ([*range(10), -1, -1], None),
        ([*range(10), 5000], None),
        ([*range(10), 60, 60], None),
    ],
)
def test_missing_value_codes_are_told_from_real_values(values, code):
    assert likely_missing_code(np.array(values, dtype=float)) == code


@pytest.mark.parametrize(
    ("crs", "lon", "lat", "spread"),
    [
        ("EPSG:4326", 5, 52, 1),
        ("EPSG:3857", 5, 60, 1),
        ("EPSG:2263", -74, 40.7, 0.1),
        ("EPSG:4326", 180, -17, 3),
        ("EPSG:4326", 0, 87, 2),
        ("EPSG:32631", 3, 45, 12),
    ],
)
def test_working_distances_are_ground_distances(crs, lon, lat, spread):
    lon_lat = np.random.default_rng(0).uniform(-1, 1, (40, 2)) * [
        180 if lat > 80 else spread,
        spread,
    ] + [lon, lat]
    lon_lat[:, 0] = (lon_lat[:, 0] + 180) % 360 - 180
    own = reproject(lon_lat, LON_LAT, crs)
    frame = Frame.for_points(own, crs)
    found = np.linalg.norm(np.diff(frame.project(own), axis=0), axis=1) * frame.metres_per_unit
    np.testing.assert_allclose(found, pyproj.Geod(ellps="WGS84").line_lengths(*lon_lat.T), 0.015)
    np.testing.assert_allclose(frame.unproject(frame.project(own)), own, atol=1e-5)


def test_worldwide_data_use_chords():
    frame = Frame.for_points(np.array([[0.0, 0], [120, 40], [-120, -40]]), "EPSG:4326")
    assert np.linalg.norm(
        np.diff(frame.project(np.array([[0.0, 0], [180, 0]])), axis=0)
    ) == pytest.approx(2 * 6_378_137)


def test_longitudes_are_renumbered_only_across_a_seam():
    for given, expected in (
        ([170, -170], [170, 190]),
        ([350, 10], [-10, 10]),
        ([200, 250], [200, 250]),
    ):
        assert contiguous_longitudes(np.column_stack([given, [0.0, 0]]))[:, 0].tolist() == expected


def test_arrays_of_the_wrong_shape_are_refused():
    with pytest.raises(InputError, match="one value per point"):
        Samples([[0, 0], [1, 1]], [1])
