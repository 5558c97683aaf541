"""Methods around barriers, against known truths and dense solves."""

import pickle
from dataclasses import replace
from functools import cache

import barrier_truths
import numpy as np
import pytest
from shapely.geometry import LineString, box
from support import data, oracles

from warpkrige.core import (
    Barriers,
    ClassKriging,
    Cokriging,
    DeformationKriging,
    EachTime,
    InputError,
    InverseDistance,
    Kriging,
    MovingWindow,
    ProductSum,
    RandomFolds,
    Realisations,
    Regions,
    Samples,
    SavedVariogram,
    Sites,
    SpaceTimeKriging,
    Structure,
    SubregionKriging,
    Trend,
    Variogram,
    area_means,
    automatic,
    compare,
    cross_validate,
    predict_grid,
    read_classes,
    sampling_design,
    usual_methods,
    validate_classes,
)
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.results.response import Response
from warpkrige.core.simulation.realisations import Unconditional

WALL = Barriers(LineString([(50, -500), (50, 65)]))
LAKES = Barriers(within=[box(0, 0, 45, 100), box(47, 0, 100, 100), box(102, 0, 130, 100)])
ACROSS = np.array([[49.5, 20], [50.5, 20], [49.5, 90], [50.5, 90]])
GIVEN = data.model(nugget=0.01, length=80)


def level(xy):
    """Steady flow around the wall's end. At y = 20 it steps by 13.4, and beyond 65 not at all."""
    return 20 + np.sqrt((xy[:, 1] - 65) + 1j * (xy[:, 0] - 50)).imag


def wells(count=80, seed=0, noise=0.1):
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 100, (count, 2))
    return Samples(xy, level(xy) + random.normal(0, noise, count))


def records(stations=40, steps=8, moving=False):
    random, time = np.random.default_rng(1), np.arange(steps).repeat(stations)
    xy = random.uniform(0, 100, (stations * (steps if moving else 1), 2))
    xy = xy if moving else np.tile(xy, (steps, 1))
    return Samples(xy, level(xy) + np.sin(time) + random.normal(0, 0.1, len(xy)), times=time)


@cache
def fitted():
    return automatic(Kriging(), barriers=WALL).fit(wells())


def assert_steps_at_the_wall(values, tolerance=1.5):
    assert values[1] - values[0] == pytest.approx(13.4, abs=tolerance)
    assert abs(values[3] - values[2]) < 0.4


HALVES = Regions(("south", "north"), (box(0, 0, 100, 50).wkb, box(0, 50, 100, 100).wkb))
OTHER = replace(wells(150, 5), values=3 * wells(150, 5).values)
IN_SPACE = {
    "kriging": Kriging(),
    "a trend": Kriging(trend=Trend(1)),
    "nearest": Kriging(neighbours=12),
    "sectors": Kriging(neighbours=16, sectors=4),
    "windows": MovingWindow(),
    "fixed windows": MovingWindow(25),
    "subregions": SubregionKriging(HALVES),
    "cokriging": Cokriging((OTHER,)),
}


@pytest.mark.parametrize("name", IN_SPACE)
def test_every_method_maps_the_step_and_its_snapshot_repeats_it(name, tmp_path):
    method = automatic(IN_SPACE[name], barriers=WALL)
    model = method.fit(wells())
    found = model.summarise(ACROSS)
    assert_steps_at_the_wall(found["pred"])
    assert cross_validate(method, wells(), model=model).scores.rmse < 0.4
    about = Response(transform=model.decisions.transform, trend_degree=method.traits.degree)
    Snapshot(model, about, model.summary).save(tmp_path / "kept.npz")
    for copy in (Snapshot.load(tmp_path / "kept.npz").model, pickle.loads(pickle.dumps(model))):
        again = copy.summarise(ACROSS)
        assert np.allclose([again["pred"], again["stderr"]], [found["pred"], found["stderr"]], 1e-5)


def test_inverse_distance_goes_around_too():
    model = automatic(InverseDistance(), barriers=WALL).fit(wells(200))
    assert_steps_at_the_wall(model.summarise(ACROSS)["pred"], 2)


@pytest.mark.parametrize(
    ("method", "samples"),
    [
        (SpaceTimeKriging(), records()),
        (SpaceTimeKriging(), records(45, 40)),
        (SpaceTimeKriging(), records(200, 8, moving=True)),
        (EachTime(MovingWindow(shape="exponential")), records(60, 3)),
    ],
)
def test_series_map_the_step_at_each_time(method, samples, tmp_path):
    model = automatic(method, barriers=WALL).fit(samples)
    found = model.summarise(sites := Sites(ACROSS, times=np.full(4, 2.0)))["pred"]
    assert_steps_at_the_wall(found, 2)
    Snapshot(model, Response(transform=model.decisions.transform), model.summary).save(
        tmp_path / "s"
    )
    assert np.allclose(Snapshot.load(tmp_path / "s").model.summarise(sites)["pred"], found, 1e-4)


def test_non_detects_on_the_clean_side_stay_there():
    samples = wells(100)
    samples = replace(
        samples, values=np.maximum(samples.values, 18), censoring=-1 * (samples.values < 18)
    )
    found = automatic(Kriging(), barriers=WALL).fit(samples).summarise(ACROSS)
    assert found["pred"][0] < 18 < 25 < found["lower"][1]


def test_kriging_is_the_dense_solve_in_the_lifted_space():
    samples, targets = wells(), data.lattice(7, 3, 97) + 0.2
    model = automatic(Kriging(GIVEN), barriers=WALL).fit(samples)
    known, wanted = model.barriers(samples.coords), model.barriers(targets)
    among, cross = (oracles.exponential(known, e, 0.01, 1, 80) for e in (known, wanted))
    assert np.allclose(
        data.both(model.predict(Sites(targets))), oracles.krige(among, cross, samples.values, 1.01)
    )


@pytest.mark.parametrize("barriers", [WALL, LAKES])
def test_the_seamless_neighbourhood_agrees_with_all_the_points(barriers):
    random = np.random.default_rng(0)
    # The east is sparse, so what is nearest on the map lies behind the barrier.
    xy = np.vstack([random.uniform(0, 1, (1300, 2)) * [45, 100], random.uniform(50, 100, (40, 2))])
    samples, targets = (
        Samples(xy, level(xy) / 5 + random.normal(0, 0.3, 1340)),
        Sites(data.lattice(25, 1, 99.3)),
    )
    quick, exact = (
        automatic(Kriging(GIVEN, neighbours=n), barriers=barriers).fit(samples) for n in (None, 0)
    )
    assert quick.innermost.is_seamless
    (mean, variance), (true, true_variance) = (
        data.both(e.predict(targets)) for e in (quick, exact)
    )
    assert np.sqrt(np.mean((mean - true) ** 2 / true_variance)) < 0.05
    assert np.allclose(variance, true_variance, rtol=0.08)


@pytest.mark.parametrize("count", [60, 1200])
def test_barriers_between_no_points_leave_the_map_as_it_was(count):
    samples, targets = data.field(count), data.lattice(15, 1, 99)
    samples = replace(samples, values=samples.values + 2 * np.sin(samples.coords @ [0.2, 0.05]))
    outside = Barriers(LineString([(101, -50), (101, 150)]), box(-1, -1, 150, 101))
    plain, around = (
        automatic(Kriging(), barriers=e).fit(samples).summarise(targets) for e in (None, outside)
    )
    assert np.max(np.abs(around["pred"] - plain["pred"]) / plain["stderr"]) < 0.01


def test_heads_beside_a_short_wall_are_close_and_their_intervals_hold():
    site, errors, held = barrier_truths.short_wall(), [], []
    beside = np.array([[x, y] for x in (490, 510) for y in range(220, 800, 40)], dtype=float)
    for seed in range(5):
        draw = site.draw(seed)
        samples = Samples(draw.xy[: draw.known], draw.values[: draw.known])
        found = automatic(Kriging(), barriers=Barriers(site.wall)).fit(samples).summarise(beside)
        truth = barrier_truths.around_short_wall(beside)
        errors.append(np.abs(found["pred"] - truth).max())
        held.append((found["lower"] < truth) & (truth < found["upper"]))
    assert np.mean(errors) < 0.1
    assert np.mean(held) > 0.85


def test_the_surface_has_no_facets():
    line = np.column_stack([np.linspace(5, 95, 901), np.full(901, 80.0)])
    bends = np.diff(fitted().predict(Sites(line, kind="cell")).mean, 2)
    assert np.abs(bends).max() < 5 * np.abs(np.diff(level(line), 2)).max()


def test_a_lake_without_samples_gets_the_mean_and_a_wide_interval():
    xy = wells().coords
    samples = Samples(xy, np.where(xy[:, 0] < 46, 10, 20) + np.sin(xy[:, 1] / 20))
    found = (
        automatic(Kriging(), barriers=LAKES, transform="none")
        .fit(samples)
        .summarise([[99, 31], [103, 31], [103, 94]])
    )
    assert found["pred"][0] == pytest.approx(21, abs=0.2)
    assert found["pred"][1] == pytest.approx(found["pred"][2]) == pytest.approx(15, abs=1.5)
    assert found["stderr"][1] > 2


@pytest.mark.parametrize(("apart", "low", "high"), [(0, 0, 0.03), (10, 0.03, 0.5), (999, 0.5, 1)])
def test_the_data_choose_how_much_a_fault_hinders(apart, low, high):
    xy = wells(400).coords
    lifted = np.column_stack([xy, apart * (xy[:, 0] > 50)])
    among = oracles.exponential(lifted, lifted, 0.001, 1, 150)
    samples = Samples(xy, 10 + data.draw(among, np.random.default_rng(1)))
    fault = Barriers(LineString([(50, -900), (50, 900)]), strength="automatic")
    decisions = automatic(Kriging(), barriers=fault).fit(samples).decisions
    assert low <= decisions.barriers.strength <= high
    assert "log-likelihood" in decisions.strength_text()


def test_validation_leaves_out_what_the_model_does_and_keeps_the_rows():
    samples = wells()
    samples.coords[[3, 7]] = [[50, 20], [50, 30]]
    method = automatic(Kriging(), barriers=WALL)
    for folds in (None, RandomFolds(4), np.arange(80) % 3):
        found = cross_validate(method, samples, folds)
        assert found.rows.tolist() == [row for row in range(80) if row not in (3, 7)]
        assert np.array_equal(found.outcomes["observed"], samples.values[found.rows])


def test_closed_ground_has_no_values():
    model = automatic(Kriging(), barriers=Barriers(box(40, 40, 60, 60))).fit(wells())
    sites = [[50, 50], [40.5, 50], [30, 50]]
    assert np.isnan(model.summarise(sites)["pred"]).tolist() == [True, False, False]
    assert np.isnan(Realisations.of(model, 2).values(sites)[:, 0]).tolist() == [True, False, False]
    assert np.isnan(predict_grid(model, 2.0)["pred"]).sum() == 100


@pytest.mark.parametrize("shape", ["exponential", "matern", "gaussian"])
def test_unconditional_fields_have_the_covariance_of_the_lifted_space(shape):
    model = Variogram(0, (Structure(shape, 1, 300),))
    sites = Sites([[49, 60], [51, 60], [49, 20], [51, 20], [20, 90], [80, 5]])
    fields = Unconditional.of(
        model, lambda s: np.zeros(len(s)), 6000, 0, barriers=fitted().barriers
    )
    assert np.allclose(
        np.cov(fields.at(sites)), model.among(fitted().barriers(sites.coords)), atol=0.06
    )


def test_realisations_step_at_the_wall_and_spread_as_the_map_says():
    values, found = Realisations.of(fitted(), 1000).values(ACROSS), fitted().summarise(ACROSS)
    assert_steps_at_the_wall(values.mean(axis=1))
    assert np.allclose(values.std(axis=1), found["stderr"], rtol=0.12)


def test_realisations_of_series_step_at_the_wall():
    model = automatic(SpaceTimeKriging(), barriers=WALL).fit(records())
    values = Realisations.of(model, 30, times=[2.0]).values(Sites(ACROSS, times=np.full(4, 2.0)))
    assert_steps_at_the_wall(values.mean(axis=1), 2)


@pytest.mark.parametrize("threshold", [None, 20])
def test_area_means_beside_and_across_the_wall_hold_the_truth(threshold):
    corners = [(44, 0, 50, 40), (50, 0, 56, 40), (47, 0, 60, 40)]
    found = area_means(fitted(), [box(*each) for each in corners], threshold=threshold)
    shares = np.random.default_rng(0).random((200_000, 2))
    truth = np.array([level(e[:2] + shares * np.subtract(e[2:], e[:2])).mean() for e in corners])
    assert np.allclose(found["pred"], truth, atol=0.25)
    assert np.all(np.abs(found["pred"] - truth) < 3 * found["stderr"])


def test_area_means_of_series_and_of_areas_with_land():
    island = Barriers([LineString([(50, -500), (50, 65)]), box(70, 10, 80, 20)])
    model = automatic(SpaceTimeKriging(), barriers=island).fit(records())
    found = area_means(
        model, [box(44, 0, 50, 40), box(60, 0, 90, 30), box(72, 12, 75, 15)], times=[0]
    )
    assert found["pred"][0, 0] == pytest.approx(13.3, abs=0.6)
    assert found["area"][0, :2] == pytest.approx([240, 800])
    assert np.isnan(found["pred"][0, 2])


@pytest.mark.parametrize("has_model", [True, False])
def test_a_design_goes_behind_the_wall_and_keeps_off_the_land(has_model):
    xy = data.lattice(6, 2, 98) * [0.9, 1]
    barriers = Barriers([LineString([(92, -500), (92, 500)]), box(93, 30, 120, 70)])
    known = automatic(Kriging(GIVEN), barriers=barriers).fit(Samples(xy, level(xy)))
    settings = {} if has_model else {"barriers": barriers}
    first = sampling_design(
        known if has_model else Sites(xy), box(0, 0, 100, 100), 1, **settings
    ).xy[0]
    assert first[0] > 92
    assert first[0] <= 93 or not 30 < first[1] < 70


@pytest.mark.parametrize(("count", "strength"), [(90, 1), (90, "automatic"), (500, 1)])
def test_classes_change_at_the_wall(count, strength):
    xy = wells(count).coords
    soils = read_classes(xy, np.where((level(xy) > 20) ^ (xy[:, 1] > 80), "clay", "sand"))
    method = ClassKriging(barriers=WALL.with_strength(strength))
    found = method.fit(soils).summarise(ACROSS[:2])
    assert found["class"].tolist() == ["sand", "clay"]
    assert found["confidence"].min() > 0.8
    assert (
        validate_classes(method, soils).scores.brier
        < validate_classes(ClassKriging(), soils).scores.brier
    )


def test_a_comparison_says_whether_the_barriers_help():
    found = compare(wells(), usual_methods(wells(), barriers=WALL), RandomFolds(4))
    assert {each.key for each in found.ranking} == {
        "inversedistance",
        "kriging",
        "movingwindowkriging",
        "kriging_straight",
    }
    assert found.barriers.helps
    assert "improved the held-out scores" in found.barriers.verdict()


@pytest.mark.parametrize(
    ("slot", "is_tried"), [(box(49.9, -9, 50.1, 65), True), (box(0, 0, 1, 1), False)]
)
def test_a_mask_is_tried_only_if_it_parts_neighbours(slot, is_tried):
    mask = Barriers(within=box(0, 0, 100, 100).difference(slot))
    methods = usual_methods(wells(), mask=mask)
    assert ("kriging_within" in methods) == is_tried
    found = compare(
        wells(), {k: v for k, v in methods.items() if k != "movingwindowkriging"}, RandomFolds(4)
    )
    assert (found.recommended, found.recommends_mask) == ("kriging", is_tried)


def test_a_saved_model_holds_the_barriers_and_their_strength(tmp_path):
    model = automatic(Kriging(), barriers=WALL.with_strength(0.25)).fit(wells())
    SavedVariogram.of(model).save(tmp_path / "model.json")
    saved = SavedVariogram.load(tmp_path / "model.json")
    again = automatic(Kriging(saved.variogram), repeat=saved.subject.decisions).fit(wells())
    assert again.barriers.strength == 0.25
    assert all(
        np.allclose(again.summarise(ACROSS)[k], v) for k, v in model.summarise(ACROSS).items()
    )


def test_damaged_barriers_in_a_model_file_are_named(tmp_path):
    text = SavedVariogram.of(fitted()).to_json()
    (tmp_path / "model.json").write_text(text.replace('"wkb": "', '"wkb": "AAAA'))
    with pytest.raises(InputError, match=r"damaged.*'barriers'"):
        SavedVariogram.load(tmp_path / "model.json")


@pytest.mark.parametrize(
    ("method", "samples", "other"),
    [
        (Kriging(data.model("spherical")), wells(), "spherical"),
        (Kriging(block_size=5), wells(), "block"),
        (MovingWindow(as_published=True), wells(), "Haas"),
        (MovingWindow(shape="spherical"), wells(), "spherical"),
        (SpaceTimeKriging(ProductSum(data.model("spherical"), GIVEN, 1.5)), records(), "spherical"),
        (DeformationKriging(), records(), "deformed"),
    ],
)
def test_what_cannot_go_around_barriers_is_refused_by_name(method, samples, other):
    with pytest.raises(InputError, match=f"cannot be combined: barriers, and .*{other}"):
        automatic(method, barriers=WALL).fit(samples)


def test_a_spherical_shape_in_time_is_allowed():
    model = automatic(
        SpaceTimeKriging(ProductSum(GIVEN, data.model("spherical"), 1.5)), barriers=WALL
    ).fit(records())
    assert np.isfinite(model.summarise(Sites(ACROSS, times=np.zeros(4)))["pred"]).all()
