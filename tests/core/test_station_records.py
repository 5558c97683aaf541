"""Cycles, calibration, faults and honest scores on records as stations and sensors give them."""

from dataclasses import replace

import numpy as np
import pytest
from support import data

from warpkrige.core import (
    Calibrated,
    Deformer,
    Dispersions,
    Observations,
    PreparationSpec,
    ProductSum,
    Progress,
    Samples,
    Sites,
    SpaceTimeKriging,
    WithoutCycles,
    automatic,
    score,
)
from warpkrige.core.data.series.axis import TimeAxis
from warpkrige.core.data.series.suspects import find_suspects
from warpkrige.core.fitting.cycles import Cycle
from warpkrige.core.fitting.space_time.fit import fit_space_time
from warpkrige.core.fitting.space_time.specification import MarginalSpec, SpaceTimeSpec
from warpkrige.core.methods.preparation.effects import Preparation

MODEL = ProductSum.from_share(
    data.model(length=120, nugget=0.05), data.model(length=6, nugget=0), 0.95
)


def hourly(seed=0, hours=168, own=0.0):
    places, values = data.station_series(14, hours, seed, memory=0.75)
    sizes = 4 + own * np.random.default_rng(seed).normal(size=14)
    return places, values + np.sin(np.arange(hours) * np.pi / 12)[:, None] * sizes


def rain(seed=0):
    places, values = data.station_series(15, 160, seed, memory=0)
    random = np.random.default_rng(seed)
    sizes = random.gamma(0.6, 12, 160) * (random.random(160) < 0.5)
    return places, (sizes[:, None] * np.maximum(0, 1 + 0.6 * (values - 10))).round(1)


@pytest.mark.parametrize("seed", range(5))
def test_a_cycle_is_found_where_there_is_one(seed):
    (places, values), axis = hourly(seed), TimeAxis("hour")
    assert Cycle.found_in(data.network(values, places), axis).periods == [24]
    assert Cycle.found_in(data.network(values, places), TimeAxis()) is None
    plain = data.station_series(14, 168, seed, memory=0.9)[1]
    assert Cycle.found_in(data.network(plain, places), axis) is None


def test_both_cycles_are_found_and_removed():
    days = np.arange(0, 800, 0.25)
    places, noise = data.station_series(6, len(days))
    values = (
        noise + (3 * np.cos(2 * np.pi * days) + 8 * np.sin(2 * np.pi * days / 365.2425))[:, None]
    )
    record = data.network(values, places, days)
    cycle = Cycle.found_in(record, TimeAxis("day"))
    assert cycle.periods == [1, 365.2425]
    left = Preparation.of_cycles(record, cycle).remove(record)
    assert np.std(left.values - data.network(noise, places).values) < 0.2


@pytest.mark.parametrize("own", [0, 1.5])
def test_a_station_keeps_a_cycle_of_its_own_only_if_it_has_one(own):
    places, values = hourly(own=own)
    effects = Preparation.of_cycles(data.network(values, places), Cycle(24, 3))
    assert effects.own[:, 4].std() == pytest.approx(own, abs=0.2 + 0.2 * own)
    assert np.abs(effects.own[:, [2, 3, 5, 6]]).max() < 0.15


def test_gaps_are_filled_where_no_station_has_a_cycle_of_its_own():
    places, values = hourly()
    record = data.network(values, places)
    is_hidden = np.arange(len(record)) % 23 == 0
    known, sites = record.take(~is_hidden), record.sites(is_hidden)
    effects = Preparation.of_cycles(known, Cycle(24, 3))
    effects = replace(effects, own=0 * effects.own)
    anomalies = SpaceTimeKriging(MODEL).fit(effects.remove(known))
    found, plain = (
        WithoutCycles(None, effects)
        .wrapped(anomalies, effects.put_back(anomalies.samples), Progress())
        .predict(sites),
        anomalies.predict(sites),
    )
    cycle = 4 * np.sin(sites.times * np.pi / 12)
    assert np.std(found.mean - plain.mean - cycle) < 0.4
    np.testing.assert_allclose(found.variance, plain.variance, 0.02)


@pytest.mark.parametrize("seed", range(3))
def test_a_cycle_left_in_does_not_mislead_the_fit(seed):
    places, values = hourly(seed, 120)
    found = fit_space_time(data.network(values, places))
    assert found(np.zeros(1), np.ones(1))[0] == pytest.approx(
        np.mean(np.diff(values, axis=0) ** 2) / 2, 0.5
    )


def test_a_fit_that_contradicts_its_sample_variogram_says_so():
    (places, values), log = hourly(hours=60), data.Recorder()
    fit_space_time(
        data.network(values, places), SpaceTimeSpec(time=MarginalSpec(nugget=8)), log.progress
    )
    assert "the temporal model is" in log.text


@pytest.mark.parametrize("season", ["automatic", "station"])
def test_the_gap_score_after_a_season_is_that_of_values_really_hidden(season):
    random = np.random.default_rng(0)
    record = data.network(random.normal(size=(36, 40)), random.uniform(0, 100, (40, 2)))
    white = ProductSum.from_share(
        data.model(nugget=1, sill=1e-3), data.model(nugget=1, sill=1e-3), 0.99
    )

    def fitted(known):
        return WithoutCycles(SpaceTimeKriging(white), PreparationSpec(season, 12)).fit(known)

    reported = score(record.values, fitted(record).cross_validate().without_observation)
    folds = random.permutation(len(record)) % 10
    hidden = [
        score(
            record.values[folds == n],
            fitted(record.take(folds != n)).predict(record.sites(folds == n)),
        )
        for n in range(4)
    ]
    assert reported.rmse == pytest.approx(np.mean([each.rmse for each in hidden]), 0.06)
    assert reported.rmse > 1 and (reported.rmse < 1.1) == (season == "automatic")
    assert np.mean([each.coverage for each in hidden]) > (0.93 if season == "automatic" else 0.85)


@pytest.mark.parametrize("times", [100, 4000])
def test_the_transform_of_series_follows_the_data(times):
    def chosen(seed, shape):
        places, values = data.station_series(14, times, seed)
        record = data.network(shape(values - values.min() + 0.5), places)
        return automatic(SpaceTimeKriging()).settled(record)[0].decisions.transform.kind

    # Normal values are now and then skewed enough by chance for the square root.
    assert [chosen(seed, np.array) for seed in range(4)].count("none") >= 3
    assert chosen(0, np.exp) == "log"


def test_rain_stays_dry_on_dry_days_and_is_covered_on_wet_ones():
    places, values = rain()
    record = data.network(values[:, 3:], places[3:])
    calibrated = automatic(SpaceTimeKriging()).fit(record)
    mapped = calibrated.at_times(record.steps).predict(Sites(places[:3]))
    at_points = calibrated.predict(
        Sites(np.tile(places[:3], (160, 1)), times=record.steps.repeat(3))
    )
    np.testing.assert_allclose(data.both(mapped).reshape(2, -1), data.both(at_points), 1e-6, 1e-9)
    found = calibrated.summary.asking(None, 0).of(mapped, ["median", "p_exceed", "lower", "upper"])
    is_dry = ~values[:, 3:].any(axis=1)
    assert not found["median"][is_dry].any() and found["p_exceed"][is_dry].mean() < 0.05
    is_held = (found["lower"] <= values[:, :3]) & (values[:, :3] <= found["upper"])
    assert is_held[values.mean(axis=1) > 10].mean() > 0.88


def test_a_noisy_station_gets_wider_intervals_in_its_own_gaps():
    places, values = data.station_series(14, 200)
    values[:, 4] += np.random.default_rng(0).normal(0, 1.2, 200)
    values[100, [4, 9]] = np.nan
    model = SpaceTimeKriging(MODEL).fit(data.network(values, places))
    sites = Sites(places[[4, 9]], times=np.full(2, 100.0))
    noisy, calm = (
        Calibrated(SpaceTimeKriging(MODEL), sites.times).fit(model.samples).predict(sites).variance
        / model.predict(sites).variance
    )
    assert noisy > 4 * calm


def test_a_value_does_not_widen_its_own_interval():
    places, values = data.station_series(20, 80)
    values *= np.random.default_rng(0).lognormal(0, 0.7, (80, 1))
    values -= values.mean(axis=1, keepdims=True)
    variances = []
    for added in (0, 6):
        values[40, 5] += added
        record = data.network(values, places)
        held = Calibrated(SpaceTimeKriging(MODEL)).fit(record).cross_validate()
        variances.append(held.without_station.variance[record.times == 40])
    ratios = variances[1] / variances[0]
    own = np.flatnonzero((record.places == places[5]).all(axis=1))[0]
    assert ratios[own] == pytest.approx(1, abs=0.15) and np.median(ratios) > 2


def with_fault(kind, values, random):
    if kind == "outlier":
        values[60, 2] += 12
    elif kind == "stuck":
        values[50:65, 2] = values[50, 2]
    else:
        own = values[:, 2]
        values[:, 2] = {
            "shifted": np.roll(own, -1),
            "mismatch": random.permutation(own),
            "scale": 10 * own,
        }[kind]
    return values


@pytest.mark.parametrize("kind", ["outlier", "stuck", "shifted", "mismatch", "scale"])
@pytest.mark.parametrize("seed", range(3))
def test_each_kind_of_fault_is_named_alone(kind, seed):
    random, (places, values) = np.random.default_rng(seed), data.station_series(25, 150, seed)
    values[random.random(values.shape) < 0.02] = np.nan
    values[[50, 60], 2] = 10
    record = data.network(with_fault(kind, values.round(2), random), places)
    (found,) = find_suspects(record)
    assert found.kind == kind and np.array_equal(record.places[found.place], places[2])
    assert kind != "shifted" or found.number == -1


def test_sound_records_have_no_suspects():
    tables = [make(seed) for seed in range(8) for make in (rain, hourly)]
    assert [find_suspects(data.network(values, places)) for places, values in tables] == [[]] * 16


@pytest.mark.parametrize("count", [300, pytest.param(1800, marks=pytest.mark.slow)])
def test_one_track_through_a_grid_of_streets_is_mapped(count):
    random = np.random.default_rng(0)
    turns = random.integers(0, 4, count // 20).repeat(20) * np.pi / 2
    coords = np.cumsum(8 * np.column_stack([np.cos(turns), np.sin(turns)]), axis=0)
    truth = np.sin(coords[:, 0] / 100)
    record = Observations.of(
        Samples(coords, truth + random.normal(0, 0.2, count)), np.arange(count)
    )
    assert record.is_one_track
    found = SpaceTimeKriging().fit(record).predict(Sites(coords + 2, times=np.arange(count) + 0.5))
    assert np.std(found.mean - truth) < 0.1


@pytest.mark.slow
@pytest.mark.parametrize("steps", [10, 16])
def test_a_stationary_record_is_seldom_deformed(steps):
    claims = 0
    for seed in range(2):
        places, values = data.station_series(12, steps, 50 + seed)
        dispersions = Dispersions.of(data.network(values, places))
        assert len(dispersions.halves) == 2
        claims += np.isfinite(
            Deformer().fit(dispersions, [np.arange(n, 12, 3) for n in range(3)]).smoothing
        )
    assert claims == 0


def test_the_halves_of_a_record_share_no_time_even_when_the_network_changes():
    places, values = data.station_series(8, 80)
    values[:40, :4] = np.nan
    first, second = Dispersions.of(data.network(values, places)).halves
    assert np.count_nonzero(first.weights) == np.count_nonzero(second.weights) == 56
    assert (first.weights + second.weights).max() * 40 == pytest.approx(80)
