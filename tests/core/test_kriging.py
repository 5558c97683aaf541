import numpy as np
import pytest
from support import data, oracles
from support.data import both, lattice

from warpkrige.core import (
    Anisotropy,
    InputError,
    Kriging,
    Samples,
    Sites,
    SpatialBlocks,
    Trend,
    cross_validate,
    score,
)


def meuse_model(shape="spherical", **more):
    return data.model(shape, 25_000, 135_000, 900, **more)


GSTAT = {
    "spherical": Kriging(meuse_model()),
    "exponential": Kriging(meuse_model("exponential")),
    "gaussian": Kriging(meuse_model("gaussian")),
    "anisotropic": Kriging(meuse_model(anisotropy=Anisotropy(30, 0.5))),
    "nearest20": Kriging(meuse_model(), neighbours=20),
    "lineartrend": Kriging(meuse_model(), Trend(1)),
}


@pytest.mark.parametrize("name", GSTAT)
def test_matches_gstat(name):
    expected = data.reference("meuse_kriging")
    found = GSTAT[name].fit(data.meuse()).predict(Sites(data.xy(expected)))
    np.testing.assert_allclose(
        both(found), [expected[f"{name}_pred"], expected[f"{name}_var"]], 1e-8
    )


def test_leave_one_out_matches_gstat():
    expected = data.reference("meuse_leave_one_out")
    np.testing.assert_allclose(
        both(GSTAT["spherical"].fit(data.meuse()).leave_one_out()),
        [expected["pred"], expected["var"]],
        1e-8,
    )


def test_defaults_beat_gstat_on_swiss_rain():
    train, test = data.sample("sic97_train"), data.sample("sic97_test")
    scores = score(
        test["rain"],
        Kriging().fit(Samples(data.xy(train), train["rain"])).predict(Sites(data.xy(test))),
    )
    assert scores.rmse <= 56
    assert 0.93 <= scores.coverage <= 0.97


@pytest.mark.parametrize(
    ("count", "cells", "low", "high"),
    [(12, 150, 0, 100), (32, 70, -30, 130), (32, 128, 40, 45), (119, 40, 0, 100)],
)
def test_grouped_solving_is_exact(count, cells, low, high):
    samples, targets = data.field(), lattice(cells, low, high)[5:]
    found = both(Kriging(data.model(), neighbours=count).fit(samples).predict(Sites(targets)))
    assert np.isfinite(found).all()
    np.testing.assert_allclose(
        found[:, ::53], oracles.krige_nearest(samples, targets[::53], count), 1e-9
    )


def test_ties_on_a_regular_network_do_not_depend_on_the_grouping():
    coords = lattice(11)
    model = Kriging(data.model(), neighbours=10).fit(
        Samples(coords, np.random.default_rng(0).normal(size=len(coords)))
    )
    targets = lattice(81)
    alone = [model.predict(Sites(target[None])).mean[0] for target in targets[::13]]
    np.testing.assert_allclose(model.predict(Sites(targets)).mean[::13], alone, atol=1e-10)


@pytest.mark.parametrize("neighbours", [0, 15])
def test_data_are_reproduced(neighbours):
    samples = data.field()
    found = Kriging(data.model(), neighbours=neighbours).fit(samples).predict(samples.sites)
    np.testing.assert_allclose(both(found), [samples.values, 0 * samples.values], atol=1e-10)


@pytest.mark.parametrize("neighbours", [0, 25])
def test_external_drift_with_a_quadratic_trend(neighbours):
    plain, targets = data.field(), lattice(60)

    def basis(coords):
        x, y = coords.T / 100
        return np.column_stack([x**0, x, y, x * x, x * y, y * y, np.sin(9 * x * y)])

    model = Kriging(data.model(), Trend(2), neighbours).fit(
        Samples(plain.coords, plain.values, basis(plain.coords)[:, -1])
    )
    found = both(model.predict(Sites(targets, basis(targets)[:, -1])))
    for index in range(0, len(targets), 701):
        target = targets[[index]]
        rows = np.argsort(np.linalg.norm(plain.coords - target, axis=1))[: neighbours or None]
        near = plain.coords[rows]
        expected = oracles.krige(
            oracles.exponential(near, near),
            oracles.exponential(near, target)[:, 0],
            plain.values[rows],
            1.1,
            basis(near),
            basis(target)[0],
        )
        np.testing.assert_allclose(found[:, index], expected, 1e-6)


@pytest.mark.parametrize("neighbours", [0, 15])
def test_simple_kriging_returns_to_its_mean(neighbours):
    found = (
        Kriging(data.model(), Trend(known_mean=3), neighbours)
        .fit(data.field())
        .predict(Sites([[1e4, 0]]))
    )
    np.testing.assert_allclose(both(found), [[3], [1.1]])


@pytest.mark.parametrize("neighbours", [0, 30])
def test_radius_limits_the_neighbours(neighbours):
    samples, target = data.field(), np.array([[50.0, 50]])
    within = int(np.sum(np.linalg.norm(samples.coords - target, axis=1) <= 15))
    found = (
        Kriging(data.model(), neighbours=neighbours, radius=15)
        .fit(samples)
        .predict(Sites([*target, [500, 0]]))
    )
    np.testing.assert_allclose(both(found)[:, :1], oracles.krige_nearest(samples, target, within))
    assert np.isnan(found.mean[1])
    assert sum(found.events.values()) == 1


@pytest.mark.parametrize("neighbours", [0, 15])
def test_leave_one_out_equals_really_leaving_out(neighbours):
    samples, method = data.field(40), Kriging(data.model(), Trend(1), neighbours)
    np.testing.assert_allclose(
        both(method.fit(samples).leave_one_out()),
        both(cross_validate(method, samples, np.arange(40))),
        1e-8,
    )


def test_the_estimate_alone_equals_the_full_prediction():
    model, sites = Kriging(data.model(), Trend(1)).fit(data.field(300)), Sites(lattice(20))
    np.testing.assert_allclose(model.predict_mean(sites).mean, model.predict(sites).mean, 1e-10)


@pytest.mark.parametrize("neighbours", [0, 40])
def test_an_ill_conditioned_system_is_stabilised_and_reported(neighbours):
    coords, log = data.field(300).coords, data.Recorder()
    model = Kriging(data.model("gaussian", 0, 1, 200), neighbours=neighbours).fit(
        Samples(coords, np.sin(coords[:, 0] / 30)), log.progress
    )
    found = model.predict(Sites(lattice(30, 10, 90)))
    assert "stabilised" in log.text
    assert found.variance.min() >= 0
    np.testing.assert_allclose(found.mean, np.sin(lattice(30, 10, 90)[:, 0] / 30), atol=0.02)


def test_a_covariate_that_is_constant_nearby_is_left_out_and_counted():
    plain = data.field()
    model = Kriging(data.model(), neighbours=10).fit(
        Samples(plain.coords, plain.values, plain.coords[:, 0] > 80)
    )
    found = model.predict(Sites([[10, 50]], [0]))
    np.testing.assert_allclose(both(found), oracles.krige_nearest(plain, [[10, 50]], 10))
    assert sum(found.events.values()) == 1


@pytest.mark.parametrize("neighbours", [0, 15])
def test_inspected_weights_give_the_estimate(neighbours):
    model, site = Kriging(data.model(), Trend(1), neighbours).fit(data.field()), Sites([[31, 62]])
    support = model.explain(site)
    assert support.weights @ model.samples.values[support.rows] == pytest.approx(
        model.predict(site).mean[0]
    )


def test_spatial_blocks_are_harder_than_single_points():
    samples, method = data.field(200), Kriging(data.model())
    blocks = cross_validate(method, samples, SpatialBlocks(5))
    assert blocks.variance.mean() > 1.5 * method.fit(samples).leave_one_out().variance.mean()


def test_too_many_points_for_one_system_are_refused_at_once():
    random = np.random.default_rng(0)
    with pytest.raises(InputError, match="limit is 10000"):
        Kriging(neighbours=0).fit(Samples(random.random((10_001, 2)), random.random(10_001)))
