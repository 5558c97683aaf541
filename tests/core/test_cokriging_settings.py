"""Cokriging with measurement errors and a radius, and the settings that it refuses."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from support import data, oracles
from support.data import both

from warpkrige.core import Cokriging, Coregionalisation, Kriging, Samples, Sites, Structure, Trend
from warpkrige.core.data.records import Record
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.kriging.nearest import OUT_OF_REACH
from warpkrige.core.methods import cokriging
from warpkrige.core.results.predictor import READERS
from warpkrige.core.results.response import Response
from warpkrige.core.results.summary import Summary
from warpkrige.core.runtime.errors import InputError

NUGGET, SILLS = np.diag([0.1, 0.3]), np.array([[1, 1.7], [1.7, 4]])
MODEL = Coregionalisation(NUGGET, SILLS[None], (Structure("exponential", 1, 60),))
SITES = Sites(data.lattice(6, -30, 130))


def covariance(first, own, second, other):
    lags, pairs = cdist(first, second), np.ix_(own, other)
    return SILLS[pairs] * np.exp(-3 * lags / 60) + NUGGET[pairs] * (lags == 0)


def variables(seed=0):
    """Return a primary, and a secondary that is known only in the west. Both have errors."""
    random, which = np.random.default_rng(seed), np.repeat([0, 1], [40, 60])
    coords = random.uniform(0, 100, (100, 2)) * np.where(which[:, None], [0.6, 1], 1)
    errors = random.uniform(0, 0.3, 100) * (1 + 4 * which)
    values = data.draw(covariance(coords, which, coords, which) + np.diag(errors), random)
    return (Samples(coords[m], values[m], errors=errors[m]) for m in (which == 0, which == 1))


def dense(primary, secondary, place, count=None, radius=np.inf):
    near = []
    for each in (primary, secondary):
        lags = cdist(each.coords, [place])[:, 0]
        rows = np.argsort(lags)[: count or None]
        near.append(each.take(rows[lags[rows] <= radius]))
    if not len(near[0]):
        return np.nan, np.nan
    which, coords = np.repeat([0, 1], list(map(len, near))), np.vstack([e.coords for e in near])
    errors = np.concatenate([0 * e.values if e.errors is None else e.errors for e in near])
    among = covariance(coords, which, coords, which) + np.diag(errors)
    cross, means = covariance(coords, which, [place], [0])[:, 0], np.eye(which.max() + 1)
    values = np.concatenate([each.values for each in near])
    return oracles.krige(among, cross, values, 1.1, means[which], means[0])


@pytest.mark.parametrize("count", [None, 0, 6])
@pytest.mark.parametrize("radius", [None, 22.0])
def test_errors_and_the_radius_are_those_of_the_dense_system(count, radius, tmp_path):
    primary, secondary = variables()
    model = Cokriging((secondary,), MODEL, Kriging(neighbours=count, radius=radius)).fit(primary)
    found, reach = model.predict(SITES), radius or np.inf
    expected = np.array([dense(primary, secondary, xy, count, reach) for xy in SITES.coords]).T
    np.testing.assert_allclose(both(found), expected, atol=1e-8)
    empty = int(np.isnan(expected[0]).sum())
    assert dict(+found.events) == ({OUT_OF_REACH: empty} if radius else {})
    others = primary.take(slice(1, None))
    left_out = np.add(
        dense(others, secondary, primary.coords[0], count, reach), [0, primary.errors[0]]
    )
    np.testing.assert_allclose(both(model.leave_one_out())[:, 0], left_out, atol=1e-8)
    assert model.explain(Sites([[50, 50]])).weights.sum() == pytest.approx(1)
    Snapshot(model, Response(), Summary()).save(tmp_path / "model.npz")
    loaded = Snapshot.load(tmp_path / "model.npz").model
    np.testing.assert_allclose(both(loaded.predict(SITES)), both(found), atol=1e-12)


def test_only_a_secondary_has_errors_in_a_large_set(monkeypatch):
    monkeypatch.setattr(cokriging, "ALL_POINTS_UP_TO", 0)
    primary, secondary = variables()
    primary, place = replace(primary, errors=None), [30.0, 50.0]
    for radius, count, tolerance in ((None, None, 0.02), (90, 32, 1e-8)):
        model = Cokriging((secondary,), MODEL, Kriging(radius=radius)).fit(primary)
        expected = dense(primary, secondary, place, count, radius or np.inf)
        np.testing.assert_allclose(
            both(model.predict(Sites([place])))[:, 0], expected, 0, tolerance
        )


def test_a_secondary_is_judged_with_its_errors():
    primary, _ = variables()
    repeated = primary.take(np.append(np.arange(40), 0))
    exact = Samples(primary.coords + 0.01, 1.7 * primary.values)
    for errors, helps in ((None, True), (np.full(40, 1e4), False)):
        alone = Kriging(MODEL.variogram()).fit(repeated)
        table = cokriging.joined_table(repeated, alone.drift, (replace(exact, errors=errors),))
        assert cokriging._helps(table, MODEL, alone) == helps


def test_what_cannot_work_is_refused_by_name():
    primary, secondary = variables()
    for name, other, kriging in (
        ("a sector search", secondary, Kriging(neighbours=8, sectors=4)),
        ("a known mean", secondary, Kriging(trend=Trend(0, 1.0))),
        ("a secondary variable with times", replace(secondary, times=np.ones(60)), Kriging()),
        (
            "a secondary variable with covariates",
            replace(secondary, covariates=np.ones(60)),
            Kriging(),
        ),
    ):
        with pytest.raises(InputError, match=f"Cokriging, and {name}"):
            Cokriging((other,), MODEL, kriging).fit(primary)


def test_an_earlier_file_keeps_its_numbers_although_it_names_a_radius_and_sectors():
    primary, secondary = variables()
    model = Cokriging((replace(secondary, errors=None),), MODEL).fit(primary)
    entries, arrays = model.parts()
    record = Record({**entries, "version": 2, "radius": 5.0, "sectors": 4})
    loaded = READERS["cokriging"](record, arrays, Response())
    np.testing.assert_allclose(both(loaded.predict(SITES)), both(model.predict(SITES)))
