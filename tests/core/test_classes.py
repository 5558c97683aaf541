import numpy as np
import pytest
from scipy.spatial.distance import cdist
from scipy.special import ndtr

from warpkrige.core import (
    ClassKriging,
    InputError,
    Listener,
    Progress,
    RandomFolds,
    Sites,
    read_classes,
    read_samples,
    validate_classes,
)
from warpkrige.core.fitting.classes import ClassCovariance, _Part, presence_blocks
from warpkrige.core.kriging.propagation import Posterior
from warpkrige.core.methods import classes as method
from warpkrige.core.results.class_scores import ClassScores

LINE = [[x, x % 3] for x in range(8)]


class Notes(Listener):
    text = ""

    def info(self, message):
        self.text += f"{message}\n"

    warn = info


def mosaic(count, seed=0, kinds=4):
    """Patches of classes, with a tenth of the labels drawn at random."""
    random = np.random.default_rng(seed)
    centres, coords = random.uniform(0, 100, (12, 2)), random.uniform(0, 100, (count, 2))
    classes = cdist(coords, centres).argmin(axis=1) % kinds
    return coords, np.where(random.random(count) < 0.1, random.integers(0, kinds, count), classes)


def test_probabilities_sum_to_one_and_come_true_as_often_as_stated():
    found, truth = [], []
    for seed in range(4):
        coords, classes = mosaic(1150, seed)
        model = ClassKriging().fit(read_classes(coords[:150], classes[:150]))
        found.append(model.probabilities(coords[150:]))
        truth.append(classes[150:])
    scores = ClassScores(np.hstack(found), np.concatenate(truth))
    np.testing.assert_allclose(scores.probabilities.sum(axis=0), 1)
    stated, came_true, _ = scores.reliability()
    assert np.abs(stated - came_true).max() < 0.08
    assert scores.brier < 0.4


def test_a_field_agrees_with_dense_kriging_of_its_pseudo_values():
    coords, classes = mosaic(70)
    model = ClassKriging().fit(read_classes(coords[:60], classes[:60]))
    points, basis = np.vstack([model.data.samples.coords, coords[60:]]), np.ones((70, 1))
    whole, chances = model.covariance.among(cdist(points, points), basis), []
    for block in presence_blocks(whole[:60, :60], model.data.classes, range(4)):
        tau, nu = Posterior.of([block]).sites
        weights = np.linalg.solve(whole[:60, :60] + np.diag(1 / tau), whole[:60, 60:])
        variances = whole.diagonal()[60:] - np.sum(weights * whole[:60, 60:], axis=0)
        chances.append(ndtr(nu / tau @ weights / np.sqrt(variances)) ** model.power)
    expected = chances / np.sum(chances, axis=0)
    np.testing.assert_allclose(model.probabilities(coords[60:]), expected, atol=1e-4)


def test_the_slopes_of_the_evidence_match_its_differences(monkeypatch):
    monkeypatch.setattr("warpkrige.core.kriging.propagation._TOLERANCE", 1e-8)
    coords, classes = mosaic(50)
    part = _Part(coords, np.column_stack([np.ones(50), coords[:, 0] / 30 - 1.5]), classes)

    def loss(logs):
        return part.loss(ClassCovariance(*np.exp(logs[:2]), np.exp(logs[2:])))

    at = np.log([3, 40, 0.5])
    differences = [(loss(at + step)[0] - loss(at - step)[0]) / 2e-3 for step in 1e-3 * np.eye(3)]
    np.testing.assert_allclose(loss(at)[1], differences, atol=1e-3)


def test_boxes_predict_as_well_as_one_system(monkeypatch):
    coords, classes = mosaic(1450, kinds=3)
    data = read_classes(coords[:450], classes[:450])
    boxed = ClassKriging().fit(data)
    monkeypatch.setattr(method, "MOST_WHOLE", 450)
    whole = ClassKriging().fit(data)
    assert len(boxed.boxes) > len(whole.boxes) == 1
    assert np.abs(boxed.probabilities(coords) - whole.probabilities(coords)).mean() < 0.02
    assert np.abs(boxed.left_out() - whole.left_out()).mean() < 0.02


def test_a_covariate_that_matters_is_found_among_noise():
    random = np.random.default_rng(0)
    coords, covariates = random.uniform(0, 100, (500, 2)), random.normal(size=(500, 5))
    classes = (covariates[:, 2] + 0.3 * random.normal(size=500) > 0).astype(int)
    model = ClassKriging().fit(read_classes(coords[:100], classes[:100], covariates[:100]))
    assert model.effects[2] > 5 * np.delete(model.effects, 2).max()
    found = model.probabilities(Sites(coords[100:], covariates[100:]))
    assert ClassScores(found, classes[100:]).accuracy > 0.85


@pytest.mark.parametrize("covariates", [0, 10])
def test_validation_finds_hardly_any_skill_in_noise(covariates):
    excess = []
    for random in map(np.random.default_rng, range(4)):
        coords, noise = random.uniform(0, 100, (60, 2)), random.normal(size=(60, covariates))
        data = read_classes(coords, random.integers(0, 3, 60), noise)
        found = validate_classes(ClassKriging(), data)
        excess.append(found.scores.brier - found.baseline.brier)
    # The closed form keeps the variogram, which flatters it by 0.01. Chance adds 0.01 either way.
    assert -0.035 < np.mean(excess) < 0.06
    assert (found.folds is None) == (covariates == 0)


def test_leaving_one_out_is_close_to_refitting():
    data = read_classes(*mosaic(60, kinds=3))
    closed, refitted = (validate_classes(ClassKriging(), data, f) for f in (None, RandomFolds(60)))
    assert closed.scores.brier == pytest.approx(refitted.scores.brier, abs=0.03)
    assert closed.baseline.brier == pytest.approx(refitted.baseline.brier)


def test_folds_may_lack_classes_and_points_may_lack_folds():
    data = read_classes(LINE, list("aaaabbbc"))
    found = validate_classes(ClassKriging(), data, [None] * 4 + ["x"] * 4)
    assert found.scores.confusion.tolist() == [[0, 0, 0], [3, 0, 0], [1, 0, 0]]
    assert found.scores.brier == found.baseline.brier == 2
    with pytest.raises(InputError, match="at least two folds"):
        validate_classes(ClassKriging(), data, [1] * 8)


def test_the_order_of_the_rows_and_the_unit_of_length_do_not_matter():
    coords, classes = mosaic(60)
    first = ClassKriging().fit(read_classes(coords, classes)).probabilities(coords + 1)
    other = ClassKriging().fit(read_classes(1000 * coords[::-1], classes[::-1]))
    np.testing.assert_allclose(other.probabilities(1000 * (coords + 1)), first, atol=1e-4)


def test_spellings_repeats_and_rare_classes_are_counted():
    labels = ["Sandy loam", "sandy  loam", "Sandy loam ", "None", "None", "NA", "Peat", None]
    notes = Notes()
    data = read_classes(
        LINE + [LINE[0]] * 2, [*labels, "Sandy loam", "None"], None, Progress(notes)
    )
    assert dict(zip(data.names, data.counts)) == {"None": 3, "Peat": 1, "Sandy loam": 3}
    for words in ("1 points spell", "1 points repeat", "the class: 1.", "1 (Peat)", "NA"):
        assert words in notes.text
    found = ClassKriging().fit(data).summarise([[6, 0], [np.nan, 0]])
    assert 0 < found["p_Peat"][0] < 1
    assert found["class"][1] is None


@pytest.mark.parametrize(
    ("labels", "names", "codes"),
    [
        ([30.0, -2, "30", 0], ("-2", "0", "30"), (-2, 0, 30)),
        (["01", "01", "1", "02"], ("01", "02"), (1, 2)),
        (["1.1", "1.10"] * 2, ("1.1", "1.10"), (1, 2)),
        (["u10", "U2", 7, 7], ("7", "U2", "u10"), (1, 2, 3)),
        ([2**24 + 1, 5] * 2, ("5", "16777217"), (1, 2)),
    ],
)
def test_whole_numbers_keep_their_codes_if_a_raster_can_hold_them(labels, names, codes):
    data = read_classes(LINE, labels * 2)
    assert (data.names, data.codes) == (names, codes)


@pytest.mark.parametrize(
    ("labels", "words"),
    [
        (["clay", "Clay"] * 4, "same class"),
        (np.linspace(0, 1, 8), "Map it with Kriging"),
        (list("abcdefgh"), "too many classes"),
        (["a", "b", "a"] + [""] * 5, "Too few points"),
        ([None] * 8, "Too few points"),
        (["a", "b"], "one value per point"),
    ],
)
def test_what_is_not_classes_is_refused(labels, words):
    with pytest.raises(InputError, match=words):
        read_classes(LINE, labels)


@pytest.mark.parametrize(
    ("cells", "is_classes"),
    [
        (["clay", "sand", "peat", "clay", "ND", "sand", "", "7"], True),
        (["1", "2", "ND", "ND", "ND", "ND", "ND", "<0.5"], False),
        (["1", "2", "3", "dry", "dry", "dry", "dry", "dry"], False),
        ([f"{n} mm" for n in range(8)], False),
    ],
)
def test_only_a_value_field_of_words_is_pointed_to_map_classes(cells, is_classes):
    x, y = np.transpose(LINE)
    with pytest.raises(InputError) as raised:
        read_samples({"x": x, "y": y, "z": cells}, "z")
    assert ("Map classes" in str(raised.value)) == is_classes
