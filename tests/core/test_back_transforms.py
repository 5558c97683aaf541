"""The logarithm's unbiased estimate, and a mean that is known in the data's units."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import box
from support import data, oracles

from warpkrige.core import Kriging, Samples, Sites, Summary, Transform, Trend, area_means, automatic
from warpkrige.core.methods.kriging import AboutKnownMean

LOG, TARGETS = Summary(Transform("log")), np.array([[50.0, 50], [3, 97], [130, 40]])


def unbiased(samples, targets, degree):
    """exp(w'y + (C(0) - w'Kw) / 2), which has the field's mean by construction."""
    among, basis = (
        oracles.exponential(*[samples.coords] * 2),
        oracles.polynomial(samples.coords, degree),
    )
    cross = oracles.exponential(samples.coords, targets)
    target_basis = oracles.polynomial(targets, degree).T
    weights = oracles.krige(among, cross, np.eye(len(among)), 1.1, basis, target_basis)[0]
    spread = np.einsum("it,ij,jt->t", weights, among, weights)
    return np.exp(samples.values @ weights + (1.1 - spread) / 2)


@pytest.mark.parametrize("degree", [0, 1, 2])
@pytest.mark.parametrize("neighbourhood", [{}, {"radius": 1e4}])
def test_the_lognormal_estimate_has_the_lagrange_term(degree, neighbourhood):
    samples = data.field(40)
    model = Kriging(data.model(), Trend(degree), **neighbourhood).fit(samples)
    found = LOG.of(model.predict(Sites(TARGETS)), ["pred"])["pred"]
    np.testing.assert_allclose(found, unbiased(samples, TARGETS, degree), 1e-8)
    left_out = LOG.of(model.leave_one_out(), ["pred"])["pred"]
    expected = unbiased(samples.take(slice(1, None)), samples.coords[:1], degree)
    assert left_out[0] == pytest.approx(expected[0], 1e-8)


def test_the_lognormal_estimate_is_unbiased_over_many_fields():
    random, coords = np.random.default_rng(0), np.array([[0.0, 0], [9, 0], [0, 9], [200, 0]])
    fields = data.draw(oracles.exponential(coords, coords), random, 1500).T
    method, far = Kriging(data.model()), Sites(coords[3:])
    found = [LOG.of(method.fit(Samples(coords[:3], y[:3])).predict(far), ["pred"]) for y in fields]
    assert np.mean([each["pred"] for each in found]) == pytest.approx(np.exp(1.1 / 2), 0.06)


@pytest.mark.parametrize(
    "transform", [Transform("log", offset=3), Transform("sqrt"), Transform("boxcox", 0.3)]
)
@pytest.mark.parametrize("given", [True, False])
def test_far_from_the_data_the_estimate_is_the_known_mean(transform, given):
    samples = transform.samples(data.meuse())
    kriging = Kriging(data.model(sill=samples.values.var(), length=900)) if given else Kriging()
    model = AboutKnownMean(kriging, 470, transform).fit(samples)
    found = Summary(transform).of(model.predict(Sites([[9e6, 0]])), ["pred"])
    assert found["pred"][0] == pytest.approx(470, 1e-6)


def test_a_wider_variance_does_not_raise_a_lognormal_estimate():
    raw = Kriging(data.model()).fit(data.field(40)).predict(Sites(TARGETS))
    before, after = (LOG.of(each, ["pred", "upper"]) for each in (raw, raw.widened(np.full(3, 9))))
    np.testing.assert_allclose(after["pred"], before["pred"])
    np.testing.assert_allclose(np.log(after["upper"]), raw.mean + 3 * 1.959964 * raw.variance**0.5)
    assert LOG.of(replace(raw, lagrange=None), ["pred"])["pred"][2] > before["pred"][2]


def relative_errors(seed):
    normal, random = data.field(120, seed=seed), np.random.default_rng(seed)
    values = np.exp(normal.values - 10 + 0.35 * random.normal(size=120))
    return Samples(normal.coords, values, errors=(0.35 * values) ** 2)


def test_errors_that_are_a_share_of_the_value_do_not_talk_the_trial_out_of_the_logarithm():
    kinds = [
        automatic(Kriging()).fit(relative_errors(seed)).decisions.transform.kind
        for seed in range(4)
    ]
    assert kinds == ["log"] * 4


@pytest.mark.parametrize(("transform", "is_told"), [("none", True), ("log", False)])
def test_errors_that_pull_the_map_down_draw_a_warning(transform, is_told):
    log = data.Recorder()
    automatic(Kriging(data.model()), transform=transform).fit(relative_errors(0), log.progress)
    assert ("errors grow with the values" in log.text) == is_told


def test_an_areas_interval_lies_around_its_estimate_under_a_highest_value():
    field = data.field(25)
    samples = field.with_values(np.minimum(np.exp(field.values - 10), 2.5))
    method = automatic(Kriging(data.model(length=15)), transform="log", maximum=2.5, calibrate=True)
    areas = [box(x, y, x + 50, y + 50) for x in (0, 50) for y in (0, 50)]
    middle = area_means(method.fit(samples), areas, level=0.02)
    assert np.all(np.abs(middle["lower"] - middle["pred"]) < 0.2 * middle["stderr"])
