from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from support import data, oracles

from warpkrige.core import (
    Bins,
    InputError,
    Observations,
    ProductSum,
    Samples,
    Sites,
    SpaceTimeKriging,
    StructureSpec,
    score,
)
from warpkrige.core.covariance.shapes import SHAPES
from warpkrige.core.covariance.space_time import FAMILIES, SumMetric
from warpkrige.core.data.parsing.dates import DateFormat
from warpkrige.core.data.series.axis import TimeAxis, time_steps
from warpkrige.core.fitting.space_time.fit import fit_space_time
from warpkrige.core.fitting.space_time.sample import sample_surface
from warpkrige.core.fitting.space_time.search import weighted_misfit
from warpkrige.core.fitting.space_time.specification import MarginalSpec, SpaceTimeSpec

TRUE = ProductSum(
    data.model("exponential", 0.3, 1.7, 50), data.model("exponential", 0.3, 1.2, 6), 2.6
)
MODELS = [
    TRUE,
    replace(TRUE, space_slope=0.01, time_slope=0.05),
    SumMetric(data.model(), 8.0, data.model(length=80), data.model(length=4)),
]


def pm10(with_altitude=False):
    rows = data.sample("germany_pm10_2005")
    return Observations.of(
        Samples(data.xy(rows), rows["pm10"], *([rows["altitude"]] * with_altitude)),
        data.days(rows["date"]),
    )


def simulated(stations, steps, seed=0, gaps=0.1):
    random = np.random.default_rng(seed)
    places, times = random.uniform(0, 200, (stations, 2)), np.arange(steps)[:, None]
    in_space = np.linalg.cholesky(oracles.exponential(places, places, 0.3, 1.7, 50))
    in_time = np.linalg.cholesky(oracles.exponential(times, times, 0.3, 1.2, 6))
    k1, k2, k3 = (2 + 1.5 - 2.6) / 3, (2.6 - 1.5) / 2, (2.6 - 2) / 1.5
    values = np.sqrt(k1) * in_time @ random.normal(size=(steps, stations)) @ in_space.T
    values += np.sqrt(k2) * in_space @ random.normal(size=stations) + np.sqrt(
        k3
    ) * in_time @ random.normal(size=(steps, 1))
    return data.network(np.where(random.random(values.shape) < gaps, np.nan, values), places)


def test_matches_gstat():
    expected, observations = data.reference("pm10_product_sum"), pm10()
    model = ProductSum(
        data.model("exponential", 13, 78, 600e3), data.model("spherical", 18.8, 75.2, 5), 101
    )
    fitted = SpaceTimeKriging(model).fit(
        observations.take(observations.times < observations.times[0] + 10)
    )
    found = fitted.predict(Sites(data.xy(expected), times=data.days(expected["date"])))
    np.testing.assert_allclose(
        [found.mean, found.variance], [expected["pred"], expected["var"]], 1e-8
    )


@pytest.mark.parametrize(("with_altitude", "most"), [(False, 6.08), (True, 5.45)])
@pytest.mark.slow
def test_defaults_on_german_pm10(with_altitude, most):
    observations = pm10(with_altitude)
    held = SpaceTimeKriging().fit(observations).cross_validate()
    scores = score(observations.values[held.rows], held.without_station)
    assert scores.count == len(observations)
    assert scores.rmse <= most
    assert 0.93 <= scores.coverage <= 0.97
    assert score(observations.values, held.without_observation).rmse < 0.8 * scores.rmse


@pytest.mark.parametrize("seed", range(40))
def test_every_admissible_model_is_positive_semi_definite(seed):
    random = np.random.default_rng(seed)
    marginals = [
        data.model(
            random.choice(SHAPES),
            random.choice([0, 1]) * random.random(),
            *10 ** random.uniform(-1, 2, 2),
        )
        for _ in "st"
    ]
    model = ProductSum.from_share(*marginals, random.choice([1e-6, random.random(), 1]))
    places, times = (
        np.repeat(random.uniform(0, 30, (9, 2)), 7, axis=0),
        np.tile(random.uniform(0, 30, 7), 9),
    )
    matrix = model.global_sill - model(cdist(places, places), np.abs(times - times[:, None]))
    assert np.linalg.eigvalsh(matrix).min() > -1e-9 * model.global_sill
    assert min(model.coefficients) >= 0


@pytest.mark.parametrize("global_sill", [1.9, 3.5, 9])
def test_an_inadmissible_sill_says_what_to_change(global_sill):
    with pytest.raises(InputError, match=r"at least 2 and below 3\.5"):
        replace(TRUE, global_sill=global_sill)


@pytest.mark.parametrize(
    ("refinement", "slack"), [("likelihood", 0.2), ("least_squares", 0.5), ("none", 0.5)]
)
@pytest.mark.slow
def test_simulated_parameters_are_recovered(refinement, slack):
    exponential = MarginalSpec(StructureSpec("exponential"))
    found = fit_space_time(
        simulated(200, 500), SpaceTimeSpec(exponential, exponential, refinement=refinement)
    )
    assert (found.space.sill, found.time.sill, found.global_sill, found.k) == pytest.approx(
        (2, 1.5, 2.6, 0.3), rel=0.2
    )
    assert (found.space.range, found.time.range) == pytest.approx((50, 6), rel=slack)
    assert found.time.nugget == pytest.approx(0.3, abs=0.1)
    # Half the spatial variance is one draw at 200 places: too few for classes to show its nugget.
    if refinement == "likelihood":
        assert found.space.nugget == pytest.approx(0.3, abs=0.1)


@pytest.mark.parametrize("jitter", [0, 0.3])
def test_sample_variogram_equals_the_sum_over_all_pairs(jitter):
    regular = simulated(12, 25)
    observations = Observations.of(
        regular.samples(), regular.times + jitter * np.random.default_rng(0).random(len(regular))
    )
    found = sample_surface(observations, Bins(50, 150), 3, 1.0)
    first, second = np.triu_indices(len(observations), 1)
    coords = observations.samples().coords
    apart = np.ceil(np.linalg.norm(coords[first] - coords[second], axis=1) / 50)
    delay = np.ceil(np.abs(observations.times[first] - observations.times[second]))
    for lag, ring in np.ndindex(4, 4):
        gaps = (observations.values[first] - observations.values[second])[
            (delay == lag) & (apart == ring)
        ]
        assert found.pairs[lag, ring] == len(gaps)
        assert not len(gaps) or found.semivariances[lag, ring] == pytest.approx(
            np.mean(gaps**2) / 2
        )


def test_richer_families_fit_at_least_as_well():
    observations = simulated(40, 120)
    surface = sample_surface(observations)
    fits = {
        name: fit_space_time(
            observations, SpaceTimeSpec(family=name, refinement="least_squares"), surface=surface
        )
        for name in FAMILIES
    }
    misfit = {name: weighted_misfit(model, surface) for name, model in fits.items()}
    assert (fits["separable"].family, fits["metric"].family) == ("separable", "metric")
    assert misfit["product_sum"] < misfit["separable"]
    assert misfit["sum_metric"] < misfit["metric"]


@pytest.mark.slow
def test_an_added_term_takes_up_a_drift_in_time():
    observations = simulated(20, 300)
    walk = np.cumsum(np.random.default_rng(1).normal(size=300))[observations.times.astype(int)]
    found = fit_space_time(
        observations.with_values(observations.values + walk),
        SpaceTimeSpec(time=MarginalSpec(slope=None)),
    )
    assert found.time_slope == pytest.approx(0.5, abs=0.3)


@pytest.mark.parametrize("model", MODELS)
def test_small_sets_equal_the_variogram_form_of_kriging(model):
    observations, target, time = simulated(8, 12), np.array([[90.0, 80]]), 13.5
    coords, times = observations.samples().coords, observations.times
    among, cross = (
        -model(cdist(coords, coords), np.abs(times - times[:, None])),
        -model(cdist(coords, target)[:, 0], np.abs(times - time)),
    )
    found = SpaceTimeKriging(model).fit(observations).predict(Sites(target, times=np.array([time])))
    np.testing.assert_allclose(
        [found.mean[0], found.variance[0]],
        oracles.krige(among, cross, observations.values, 0),
        1e-7,
    )


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("neighbours", [None, 30])
def test_maps_equal_point_predictions_and_honour_the_data(model, neighbours):
    observations = simulated(30, 70)
    fitted, times = (
        SpaceTimeKriging(model, 1, neighbours).fit(observations),
        np.array([0, 20.5, 33, 75]),
    )
    coords = np.vstack([observations.places, np.random.default_rng(0).uniform(0, 200, (5, 2))])
    mapped = fitted.at_times(times).predict(Sites(coords))
    single = fitted.predict(Sites(np.tile(coords, (4, 1)), times=np.repeat(times, len(coords))))
    np.testing.assert_allclose(
        [mapped.mean.ravel(), mapped.variance.ravel()], [single.mean, single.variance], atol=1e-7
    )
    rows = observations.rows_at(33)
    np.testing.assert_allclose(
        mapped.mean[2, observations.place[rows]], observations.values[rows], atol=1e-7
    )


@pytest.mark.parametrize("neighbours", [None, 20])
def test_both_validations_equal_really_leaving_out(neighbours):
    observations, method = simulated(10, 12), SpaceTimeKriging(TRUE, 0, neighbours)
    fitted, row = method.fit(observations), 50
    held = fitted.cross_validate()
    for found, kept in (
        (held.without_station, observations.place != observations.place[row]),
        (held.without_observation, np.arange(len(observations)) != row),
    ):
        expected = method.fit(observations.take(kept)).predict(observations.sites([row]))
        assert (found.mean[row], found.variance[row]) == pytest.approx(
            (expected.mean[0], expected.variance[0]), abs=0.03 if neighbours else 1e-8
        )


def test_a_long_gap_still_sees_the_stations_lasting_effect():
    observations = simulated(30, 90, gaps=0)
    raised = observations.with_values(observations.values + 8 * (observations.place == 4))
    kept = ~((raised.place == 4) & (raised.times > 20) & (raised.times < 70))
    site = Sites(raised.places[[4]], times=np.array([45.0]))
    first, second = (
        SpaceTimeKriging(TRUE).fit(each.take(kept)).predict(site).mean[0]
        for each in (observations, raised)
    )
    assert second - first > 1.5


@pytest.mark.slow
def test_moving_sensors_are_fitted_and_validated():
    random = np.random.default_rng(0)
    coords, times = random.uniform(0, 100, (1800, 2)), random.uniform(0, 40, 1800)
    values = data.draw(
        np.exp(-3 * cdist(coords, coords) / 60 - 3 * np.abs(times - times[:, None]) / 10)
        + 0.05 * np.eye(1800),
        random,
    )
    observations = Observations.of(Samples(coords, values), times, random.integers(6, size=1800))
    scores = score(
        observations.values,
        SpaceTimeKriging(SpaceTimeSpec(refinement="least_squares"))
        .fit(observations)
        .cross_validate()
        .without_station,
    )
    true = SpaceTimeKriging(
        ProductSum(data.model(nugget=0.02, length=60), data.model(nugget=0.02, length=10), 1.02)
    )
    assert (
        scores.rmse
        < 1.05
        * score(observations.values, true.fit(observations).cross_validate().without_station).rmse
    )
    assert scores.coverage > 0.9


def test_too_few_times_are_refused():
    with pytest.raises(InputError, match="Too few times"):
        SpaceTimeKriging().fit(simulated(20, 2))


@pytest.mark.parametrize(
    ("cells", "unit"),
    [
        (["2020-01-31", "2020-02-29", "2020-03-31"], "month"),
        (["2020-01-15", "2020-02-15", "2020-03-15"], "month"),
        ([1999, 2000, 2001], "year"),
        (["2020-01-01 23:00", "2020-01-02 00:00", "2020-01-02 01:00"], "hour"),
        ([3, 4, 5], "step"),
    ],
)
def test_calendar_steps_are_equal(cells, unit):
    times = DateFormat().parse(cells, "t")
    axis = TimeAxis.for_times(times)
    units = axis.to_units(times.values)
    assert (axis.unit, *np.diff(units)) == (unit, pytest.approx(1), pytest.approx(1))
    np.testing.assert_allclose(
        axis.to_values(time_steps(units, None, None, None)[0]), times.values, rtol=0, atol=1e-3
    )


def test_too_many_observations_for_one_system_are_refused_before_the_fit():
    (places, values), log = data.station_series(30, 400), data.Recorder()
    with pytest.raises(InputError, match="12000 points are too many"):
        SpaceTimeKriging(neighbours=0).fit(data.network(values, places), log.progress)
    assert not log.messages
