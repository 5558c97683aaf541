from dataclasses import replace

import numpy as np
import pytest
from support import data, oracles

from warpkrige.core import (
    ChoosingCovariates,
    Cokriging,
    Coregionalisation,
    InputError,
    Kriging,
    Samples,
    Sites,
    Structure,
    Transform,
)
from warpkrige.core.kriging.seamless import Seamless
from warpkrige.core.procedure.secondaries import matching_transform

PAIR = Coregionalisation(
    np.diag([0.05, 0.1]), np.array([[[1, -0.9], [-0.9, 1]]]), (Structure("exponential", 1, 30),)
)


def pair(seed, primary=50, secondary=300, relation=-0.9):
    """Two fields at different places, with 200 further values of the first held out."""
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 100, (primary + secondary + 200, 2))
    own, other = data.draw(oracles.exponential(xy, xy, 0), random, 2).T
    first = own + random.normal(0, 0.05**0.5, len(xy))
    second = relation * own + np.sqrt(1 - relation**2) * other
    second = 1000 * (second + random.normal(0, 0.1**0.5, len(xy))) + 5000
    return (
        Samples(xy[:primary], first[:primary]),
        Samples(xy[primary:-200], second[primary:-200]),
        Samples(xy[-200:], first[-200:]),
    )


@pytest.mark.parametrize(("name", "neighbours"), [("all", None), ("nearest12", 12)])
def test_it_matches_gstat(name, neighbours):
    rows, expected = data.sample("meuse"), data.reference("meuse_cokriging")
    lead, zinc, elev = (
        Samples(data.xy(rows)[kept], rows[field][kept])
        for field, kept in (("lead", np.s_[::3]), ("zinc", np.s_[:]), ("elev", np.s_[1::3]))
    )
    given = Coregionalisation(
        np.array([[2000, 5000, -6], [5000, 25_000, -20], [-6, -20, 0.3]]),
        np.array([[[11_000, 35_000, -55], [35_000, 135_000, -200], [-55, -200, 0.9]]]),
        (Structure("spherical", 1, 900),),
    )
    model = Cokriging((zinc, elev), given, Kriging(neighbours=neighbours)).fit(lead)
    np.testing.assert_allclose(
        data.both(model.predict(Sites(data.xy(expected)))),
        [expected[f"{name}_pred"], expected[f"{name}_var"]],
        1e-8,
    )


def test_leaving_a_sample_out_keeps_the_secondaries():
    primary, secondary, _ = pair(0, 20, 40)
    method = Cokriging((secondary,), PAIR.scaled(np.array([1, 1000])))
    expected = [
        data.both(
            method.fit(primary.take(np.arange(20) != row)).predict(Sites(primary.coords[[row]]))
        )
        for row in range(20)
    ]
    np.testing.assert_allclose(
        data.both(method.fit(primary).leave_one_out()), np.hstack(expected), 1e-7
    )


@pytest.mark.slow
def test_the_seamless_neighbourhood_is_nearly_all_points():
    primary, secondary, _ = pair(1, 60, 2200)
    method = Cokriging((secondary,), PAIR.scaled(np.array([1, 1000])))
    sites, model = Sites(data.lattice(30, -10, 110)), method.fit(primary)
    found = model.predict(sites)
    exact = replace(method, kriging=Kriging(neighbours=0)).fit(primary).predict(sites)
    assert isinstance(model.system, Seamless)
    assert np.sqrt(np.mean((found.mean - exact.mean) ** 2 / exact.variance)) < 0.1
    assert np.median(found.variance / exact.variance) == pytest.approx(1, abs=0.05)


@pytest.mark.slow
def test_a_secondary_at_other_places_and_in_other_units_helps():
    ratios = []
    for seed in range(3):
        primary, secondary, held = pair(seed)
        models = Cokriging((secondary,)).fit(primary), Kriging().fit(primary)
        assert models[0].mixture.correlations()[0, 1] < -0.5
        errors = [np.std(each.predict(Sites(held.coords)).mean - held.values) for each in models]
        ratios.append(errors[0] / errors[1])
    assert np.mean(ratios) < 0.9


@pytest.mark.slow
def test_an_unrelated_secondary_leaves_plain_kriging():
    for seed in range(3):
        primary, secondary, held = pair(seed, 60, 150, 0)
        models = Cokriging((secondary,)).fit(primary), Kriging().fit(primary)
        np.testing.assert_allclose(*(each.predict(Sites(held.coords)).mean for each in models))


def test_a_secondary_is_transformed_to_go_linearly_with_the_primary():
    primary = data.field(80)
    for values, kind in ((np.exp(primary.values), "log"), (primary.values + 50, "none")):
        secondary = Samples(primary.coords, values)
        assert matching_transform(secondary, primary, Transform()).kind == kind
    assert matching_transform(secondary, primary, Transform("sqrt")).kind == "sqrt"


def test_a_model_that_could_give_negative_variances_is_refused():
    with pytest.raises(InputError, match="not valid"):
        replace(PAIR, sills=np.array([[[1, 1.1], [1.1, 1]]]))


@pytest.mark.slow
def test_covariates_that_help_are_kept_and_noise_and_copies_are_not():
    chosen = []
    for seed in range(5):
        samples, columns = data.field(120, seed), np.random.default_rng(seed).normal(size=(120, 12))
        columns[:, 7] = 2 * columns[:, 3]
        offered = Samples(samples.coords, samples.values + columns[:, [3, 5]] @ [1, -0.5], columns)
        chosen.append(ChoosingCovariates(Kriging()).settled(offered)[0].decisions.covariate_numbers)
    assert all(5 in each and len({3, 7}.intersection(each)) == 1 for each in chosen)
    assert sum(map(len, chosen)) <= 11
