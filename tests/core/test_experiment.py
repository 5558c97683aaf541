import numpy as np
import pytest

from warpkrige.core import InputError
from warpkrige.core.data.parsing.tables import parse_table
from warpkrige.core.experiment.design import Design
from warpkrige.core.experiment.error_analysis import (
    Case,
    Deviation,
    Effect,
    Measures,
    compare,
    ranking,
)
from warpkrige.core.experiment.seeds import SeedModel


def ensemble(abundance, spread=1.0):
    """Four runs of two variables and three steps, whose standard error is `spread` percent."""
    runs = 1 + spread / 100 * np.sqrt(3) * np.array([-1, -1, 1, 1])[:, None, None] * np.ones((2, 3))
    return Measures(runs * np.array(abundance)[:, None], 0.5 * runs, -0.2 * runs[..., :2])


def test_density_dependence_is_equation_3():
    found = SeedModel(b=1.5, q=2, r=0.5).surviving(np.array([0.0, 10, 12.5, 100]), np.array(10.0))
    np.testing.assert_allclose(found, [1, 1, 1 - 1.5**2 * 0.2, 0])


def test_seeds_fly_their_mean_distance_in_every_direction():
    kernel, offsets = SeedModel(size=201).dispersal_kernel(), np.fft.fftfreq(201, 1 / 201)
    assert kernel.sum() == pytest.approx(1)
    assert np.sum(kernel * np.hypot(offsets, offsets[:, None])) == pytest.approx(5, 0.03)
    assert kernel.sum(axis=0) @ offsets == pytest.approx(0, abs=1e-12)


def test_runs_are_seeded_and_only_perturbations_spread_them():
    model = SeedModel(generations=8, b=1.0)
    plants, seeds = model.simulate(20, 1)
    np.testing.assert_array_equal(plants, model.simulate(20, 1, "111", 0)[0])
    assert not np.array_equal(plants, model.simulate(20, 2)[0])
    assert np.all(plants <= seeds)
    assert plants[:, -1].mean() == pytest.approx(7.5, 0.02)
    assert model.simulate(20, 1, "010", 20)[0][:, -1].mean(axis=(1, 2)).std() == pytest.approx(
        1.5, 0.4
    )


def test_deviations_bounds_and_scaling_as_published():
    (effect,) = compare(
        ensemble([3, 4]), {Case("1", 20): ensemble([3.3, 4.4], 2)}, as_published=True
    )
    found = effect.deviations["abundance"]
    assert (found.mean, found.lower, found.upper, found.median) == pytest.approx(
        (10, 5.6, 14.4, 10)
    )
    assert not effect.deviations["moran"].is_significant
    assert (effect.sad, effect.scaling_factor("abundance")) == pytest.approx((10, 100 / 20))


def test_by_default_units_do_not_weigh_and_the_reference_is_uncertain_too():
    found = [
        compare(ensemble([1, unit]), {Case("1", 10): ensemble([1.5, unit])})[0].deviations[
            "abundance"
        ]
        for unit in (1, 1e6)
    ]
    assert (
        found[0].mean
        == pytest.approx(found[1].mean)
        == pytest.approx(100 * (np.hypot(1.5, 1) / np.sqrt(2) - 1))
    )
    assert found[0].upper - found[0].mean == pytest.approx(
        np.sqrt(2) * 2 * (1 + found[0].mean / 100)
    )


def test_ranking_reproduces_the_papers_table_3():
    sads = {
        "010": 24.7,
        "011": 23.2,
        "001": 19.1,
        "111": 16.4,
        "101": 14.2,
        "110": 12.1,
        "100": 7.3,
    }
    ranks = ranking(
        [
            Effect(Case(code, 10), {"sti": Deviation(sad, 1, 99, 0, 0)}, [])
            for code, sad in sorted(sads.items())
        ]
    )
    assert [rank.configuration for rank in ranks] == list(sads)
    assert [round(rank.averaged, 1) for rank in ranks if np.isfinite(rank.averaged)] == [
        21.9,
        17.0,
        13.2,
        16.0,
    ]


def test_a_design_needs_only_configurations_and_files():
    design = Design.read(
        parse_table(b"Scenario;Path\nReference;a\nrain+wind;c\nreference ;b\n", "t")
    )
    assert design.files == {Case("Reference", 0): [["a"], ["b"]], Case("rain+wind", 0): [["c"]]}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("0,1,a,x\n0,1,a,y\n1,1,a,z", "repeated"),
        ("0,1,a,x\n0,1,b,y\n1,1,a,z", "no stack of b"),
        ("2,1,a,x\n1,1,a,z", "exactly one reference"),
    ],
)
def test_a_faulty_design_names_the_fault(rows, cause):
    with pytest.raises(InputError, match=cause):
        Design.read(parse_table(f"configuration,run,variable,file\n{rows}".encode(), "t"))


@pytest.mark.parametrize(("as_published", "expected"), [(False, -200), (True, 0)])
def test_a_change_of_sign_is_a_deviation_unless_the_paper_is_followed(as_published, expected):
    reference = ensemble([3, 4])
    mirrored = Measures(reference.abundance, -reference.moran, -reference.sti)
    (effect,) = compare(reference, {Case("1", 10): mirrored}, as_published)
    for name in ("moran", "sti"):
        found = effect.deviations[name]
        assert (found.mean, found.median) == pytest.approx((expected, expected), abs=1e-9)
        assert found.lower < found.mean < found.upper
        assert found.changes_sign and found.is_significant != as_published
    assert not effect.deviations["abundance"].changes_sign
