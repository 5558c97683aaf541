"""Values from two populations, such as contaminated fill among clean ground."""

from dataclasses import astuple, replace
from functools import cache

import numpy as np
import pytest
from scipy.stats import norm
from shapely.geometry import box

from warpkrige.core import (
    Cokriging,
    InputError,
    Kriging,
    MovingWindow,
    Samples,
    SavedVariogram,
    Transform,
    area_means,
    automatic,
)
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.results.populations import Populations
from warpkrige.core.results.response import Response

KNOWN = Populations(0.7, -1.0, 0.5, 5.0, 0.8)
TRANSFORM = Transform("populations", populations=KNOWN)
RANDOM = np.random.default_rng(0)
NOISE, IS_HIGH = RANDOM.normal(size=2000), RANDOM.random(2000) > 0.7
LOGS = np.where(IS_HIGH, 5 + 0.8 * NOISE, -1 + 0.5 * NOISE)


@cache
def site():
    """Return 150 samples with a limit, and 400 other places with their true values."""
    random = np.random.default_rng(1)
    coords = random.uniform(0, 100, (550, 2))
    is_fill = np.all(np.abs(coords - 45) < 25, axis=1)
    true = np.where(is_fill, 300, 0.6) * np.exp(0.6 * random.normal(size=550))
    seen = true[:150]
    return (
        Samples(coords[:150], seen.clip(0.5), censoring=-1 * (seen < 0.5)),
        coords[150:],
        true[150:],
    )


@pytest.mark.parametrize("limit", [-np.inf, -1.0])
def test_the_fit_finds_the_populations_that_made_the_values(limit):
    found = Populations.of(LOGS.clip(limit), -1 * (limit > LOGS))
    assert astuple(found) == pytest.approx(astuple(KNOWN), abs=0.06)


@pytest.mark.parametrize(
    "logs",
    [3 * NOISE, np.linspace(0, 20, 200), LOGS / 4, np.append(NOISE[:99], [30, 31]), np.ones(50)],
    ids=["one population", "no gap", "a small step", "two outliers", "constant"],
)
def test_other_values_have_no_populations(logs):
    assert Populations.of(logs, np.zeros(len(logs))) is None


def test_the_transform_is_the_normal_score_and_comes_back_exactly():
    values = np.exp(np.linspace(-3, 8, 500))
    scores = TRANSFORM.forward(values)
    below = 0.7 * norm.cdf(np.log(values), -1, 0.5) + 0.3 * norm.cdf(np.log(values), 5, 0.8)
    assert scores == pytest.approx(norm.ppf(below), abs=0.035)
    assert TRANSFORM.backward(scores) == pytest.approx(values, 1e-9)
    slopes = (TRANSFORM.forward(values * (1 + 1e-7)) - scores) / (values * 1e-7)
    assert np.median(np.abs(TRANSFORM.log_slopes(values) - np.log(slopes))) < 1e-4
    assert TRANSFORM.forward_limit(np.array([-1.0, 0])).tolist() == [-np.inf] * 2


@pytest.mark.parametrize("transform", [TRANSFORM, replace(TRANSFORM, floor=(0, 0.2))])
def test_moments_across_the_gap_are_those_of_the_outcomes(transform):
    mean, variance = np.array([-1, 0, 0.5, 0.6, 2, 1]), np.array([1, 0.3, 0.01, 1, 0.5, 0])
    scores = norm.ppf((np.arange(400_000) + 0.5) / 400_000)[:, None]
    outcomes = transform.backward(mean + variance**0.5 * scores)
    first, second = transform.moments(mean, variance)
    assert first == pytest.approx(outcomes.mean(axis=0), 0.01)
    assert second**0.5 == pytest.approx(outcomes.std(axis=0), 0.01, 1e-6)


@pytest.mark.parametrize("method", [Kriging(), Kriging(block_size=3), MovingWindow()])
def test_the_map_of_fill_has_its_mean_and_beats_the_logarithm(method):
    samples, places, true = site()
    model = automatic(method).fit(samples)
    assert model.decisions.transform.describe().startswith("two lognormal populations, around 0.")
    found = model.summarise(places)
    assert found["pred"].mean() == pytest.approx(true.mean(), 0.2)
    logarithm = automatic(method, transform="log").fit(samples).summarise(places)
    assert np.std(found["pred"] - true) < 0.9 * np.std(logarithm["pred"] - true)


def test_saved_files_keep_the_populations_and_repeat_the_run(tmp_path):
    samples, places, _ = site()
    model, area = automatic(Kriging()).fit(samples), box(10, 10, 60, 40)
    response = Response(transform=model.summary.transform, decided=model.decisions)
    Snapshot(model, response, model.summary).save(tmp_path / "s.npz")
    SavedVariogram.of(model).save(tmp_path / "m.json")
    saved = SavedVariogram.load(tmp_path / "m.json")
    again = automatic(Kriging(saved.variogram), repeat=saved.subject.decisions).fit(samples)
    for other in (again, Snapshot.load(tmp_path / "s.npz").model):
        assert other.summary.transform == model.summary.transform
        assert other.summarise(places)["upper"] == pytest.approx(model.summarise(places)["upper"])
    assert area_means(again, area)["upper"] == pytest.approx(area_means(model, area)["upper"])


def test_a_secondary_is_matched_to_a_given_transform_of_populations():
    samples, places, true = site()
    method = Cokriging((Samples(places, true * np.exp(0.1 * NOISE[:400])),))
    found = automatic(method, transform=TRANSFORM).fit(samples).summarise(places)
    assert np.mean((found["pred"] > 100) == (true > 20)) > 0.9


def test_impossible_populations_are_refused():
    for wrong in ({"share": 1}, {"low_deviation": 0}, {"high_mean": -2}, {"low_mean": np.nan}):
        with pytest.raises(InputError):
            Transform("populations", populations=replace(KNOWN, **wrong))
