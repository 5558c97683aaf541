from itertools import combinations, product

import numpy as np
import pytest
from support import oracles

from warpkrige.core import InputError, Neighbourhood, moran, space_time_index
from warpkrige.core.autocorrelation import stack as stacks
from warpkrige.core.autocorrelation.chance import SumsByChance, shuffled_p
from warpkrige.core.autocorrelation.detrending import detrended
from warpkrige.core.autocorrelation.layers import Correlogram, LinkedValues
from warpkrige.core.autocorrelation.links import nearest
from warpkrige.core.autocorrelation.local import HIGH_HIGH, LOW_HIGH, LocalMoran
from warpkrige.core.autocorrelation.neighbourhood import KINDS
from warpkrige.core.autocorrelation.permutation import permutation_p
from warpkrige.core.autocorrelation.stack import as_stack

NEIGHBOURHOODS = [Neighbourhood(*each) for each in product(KINDS, (False, True), (False, True))]


@pytest.fixture(params=[False, True], ids=["whole", "in blocks"])
def holed(request, monkeypatch):
    if request.param:
        monkeypatch.setattr(
            stacks.Stack,
            "blocks",
            lambda self, margin=0: [slice(row, min(row + 2, 7)) for row in range(0, 7, 2)],
        )
        monkeypatch.setattr("warpkrige.core.autocorrelation.sums._JOB_CELLS", 1)
    random = np.random.default_rng(0)
    values = 1e6 + random.gamma(2, size=(4, 7, 6)).cumsum(axis=2)
    values[random.random(values.shape) < 0.25] = np.nan
    values[0, :2] = np.nan
    return values


def explicit(weights, values, neighbourhood):
    valid = np.isfinite(values.ravel())
    weights = weights[np.ix_(valid, valid)]
    return values.ravel()[valid], oracles.row_standardised(
        weights
    ) if neighbourhood.row_standardised else weights


def moments(index):
    return np.array([index.value, index.expected, index.var_normal, index.var_random])


@pytest.mark.parametrize("neighbourhood", NEIGHBOURHOODS, ids=str)
def test_moran_equals_explicit_weight_matrices(holed, neighbourhood):
    found = moments(moran(holed, neighbourhood, 3))
    for step, lag in product(range(4), range(3)):
        weights = oracles.neighbour_matrix((7, 6), neighbourhood.kind, lag + 1, neighbourhood.torus)
        np.testing.assert_allclose(
            found[:, step, lag], oracles.moran(*explicit(weights, holed[step], neighbourhood)), 1e-7
        )


@pytest.mark.parametrize("neighbourhood", NEIGHBOURHOODS, ids=str)
@pytest.mark.parametrize(("time_lag", "own_past"), [(1, False), (2, True)])
def test_space_time_index_equals_explicit_weight_matrices(holed, neighbourhood, time_lag, own_past):
    found, factor = (
        moments(space_time_index(holed, neighbourhood, 2, time_lag, own_past)),
        (4 - time_lag) / 4,
    )
    for lag in range(2):
        in_space = oracles.neighbour_matrix(
            (7, 6), neighbourhood.kind, lag + 1, neighbourhood.torus
        ) + np.eye(42) * (own_past and lag == 0)
        expected = oracles.moran(
            *explicit(np.kron(np.eye(4, k=-time_lag), in_space), holed, neighbourhood)
        )
        np.testing.assert_allclose(found[:, lag], expected * factor ** np.array([1, 1, 2, 2]), 1e-7)


@pytest.mark.slow
def test_on_noise_the_test_rejects_five_percent_and_the_appendix_far_fewer():
    random = np.random.default_rng(0)
    found = [space_time_index(random.normal(size=(6, 12, 12))) for _ in range(2000)]
    assert np.mean([abs(each.z_normal[0]) > 1.96 for each in found]) == pytest.approx(
        0.05, abs=0.013
    )
    assert (
        np.mean(
            [abs(each.value - each.expected) > 1.96 * np.sqrt(each.var_appendix) for each in found]
        )
        < 0.015
    )


def test_both_variances_have_their_known_values():
    found = space_time_index(np.random.default_rng(0).normal(size=(10, 30, 30)))
    assert (found.var_normal[0], found.var_appendix[0]) == pytest.approx(
        (1.3127e-5, 2.5913e-5), 1e-4
    )


def test_constant_and_empty_steps_are_undefined():
    values = np.stack([np.full((5, 5), 0.1), np.full((5, 5), np.nan), np.eye(5)])
    assert np.isnan(moran(values).value[:, 0]).tolist() == [True, True, False]
    with pytest.raises(InputError, match="more steps"):
        space_time_index(values[:1])


@pytest.mark.parametrize("neighbourhood", NEIGHBOURHOODS[:4], ids=str)
def test_permutations_are_seeded_and_agree_with_the_moments(neighbourhood):
    values = np.random.default_rng(3).normal(size=(3, 12, 12))
    values[:, 4, 2:6] = np.nan
    index = moran(values, neighbourhood, 2)
    first, again = (permutation_p(as_stack(values), neighbourhood, index, 1999, 5) for _ in "12")
    np.testing.assert_array_equal(first, again)
    np.testing.assert_allclose(first, index.p, atol=0.05)


@pytest.mark.parametrize("method", ["linear", "quadratic", "median_polish"])
def test_detrending_removes_a_trend(method):
    row, column = np.indices((20, 25))
    trend = {
        "linear": 2.0 * row - column,
        "quadratic": 0.2 * row * column + row**2,
        "median_polish": 9 * np.sin(row / 3) + column**2,
    }[method]
    noisy = trend + np.random.default_rng(0).normal(size=trend.shape)
    noisy[3, 4:9] = np.nan
    assert moran(noisy).value > 0.8
    assert abs(moran(detrended(as_stack(noisy), method)).value) < 0.08
    assert np.isnan(moran(detrended(as_stack(trend), method)).value)


def local_maps(values, neighbourhood):
    blocks = list(LocalMoran(as_stack(values), neighbourhood).blocks(0))
    return [
        np.vstack([getattr(block, name) for block in blocks]) for name in ("value", "p", "cluster")
    ]


@pytest.mark.parametrize("neighbourhood", NEIGHBOURHOODS[:8], ids=str)
def test_local_indices_equal_explicit_weight_matrices(holed, neighbourhood):
    values, weights = explicit(
        oracles.neighbour_matrix((7, 6), neighbourhood.kind, 1, neighbourhood.torus),
        holed[0],
        neighbourhood,
    )
    z = (values - values.mean()) / values.std()
    expected = np.where(weights.any(axis=1), z * (weights @ z), np.nan)
    np.testing.assert_allclose(
        local_maps(holed, neighbourhood)[0][np.isfinite(holed[0])], expected, atol=1e-7
    )


def test_local_significance_controls_false_discoveries():
    values = np.random.default_rng(0).normal(size=(60, 60))
    _, p, clusters = local_maps(values, Neighbourhood())
    assert np.mean(p < 0.05) == pytest.approx(0.05, abs=0.015)
    assert np.count_nonzero(clusters) <= 3
    values[10:20, 10:20] += 5
    values[15, 15] = -3
    clusters = local_maps(values, Neighbourhood())[2]
    assert (clusters[12, 12], clusters[15, 15]) == (HIGH_HIGH, LOW_HIGH)


NOISES = {
    "lognormal": lambda random, shape: random.lognormal(0, 1.5, shape),
    "poisson": lambda random, shape: 1.0 * random.poisson(0.7, shape),
    "zeros": lambda random, shape: random.gamma(1, size=shape) * (random.random(shape) < 0.05),
}


@pytest.mark.parametrize("noise", NOISES.values(), ids=NOISES)
def test_the_local_test_holds_its_level_and_finds_a_cluster_in_any_noise(noise):
    random = np.random.default_rng(0)
    grids = noise(random, (40, 50, 50))
    assert sum(local_maps(grid, Neighbourhood())[2].any() for grid in grids) <= 4
    links = nearest(random.random((150, 2)), 6)[0]
    few = [LinkedValues(noise(random, 150), links).local(0.05, 0, 0) for _ in range(20)]
    assert sum((each["cluster"] > 0).any() for each in few) <= 2
    grids[0, 10:16, 10:16] += 4 * grids.std()
    assert (local_maps(grids[0], Neighbourhood())[2][11:15, 11:15] == HIGH_HIGH).all()


def test_both_null_distributions_equal_an_enumeration():
    values = np.array([0.0, 0, 0, 1, 1, 2, 3, 5, 9])
    sums = np.array([sum(each) for each in combinations(values[:-1], 3)])
    found = shuffled_p(values, np.full(9, 8.0), np.full(9, 3), 40_000, 0)[-1]
    assert found == pytest.approx(2 * np.mean(sums >= 8), abs=0.01)
    chance = SumsByChance(0, 1, np.zeros(10))
    chance.count(values)
    sums = np.array([sum(each) for each in product(values, repeat=3)])
    np.testing.assert_allclose(
        chance.p(np.array([0, 20, 5]), np.array([3, 3, 0])),
        [2 * np.mean(sums <= 0), 2 * np.mean(sums >= 20), np.nan],
        1e-6,
    )


def test_the_correlogram_is_the_mean_product_by_distance():
    random = np.random.default_rng(0)
    coords, scores = random.random((80, 2)), random.normal(size=80)
    found = Correlogram.of(coords, scores[None])
    gaps, width = np.linalg.norm(coords - coords[:, None], axis=2), np.diff(found.distances)[-1]
    in_last = np.abs(gaps - found.distances[-1]) < width / 2
    assert found.values[-1] == pytest.approx(np.outer(scores, scores)[in_last].mean())
