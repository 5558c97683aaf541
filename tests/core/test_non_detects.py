import numpy as np
import pytest

from warpkrige.core import InputError, Samples, read_samples
from warpkrige.core.data.cleaning import gross_outliers
from warpkrige.core.data.series.observations import Observations
from warpkrige.core.data.series.suspects import find_suspects
from warpkrige.core.runtime.progress import Listener, Progress


class Heard(Listener):
    def __init__(self):
        self.notes, self.warnings = [], []

    def info(self, message):
        self.notes.append(message)

    def warn(self, message):
        self.warnings.append(message)


def read(cells, columns=None, **settings):
    """Return the results as text, such as "<0.5 7", and the log."""
    count, log = len(cells), Heard()
    table = {"x": 1000 + np.arange(count), "y": np.arange(count) % 3, "z": cells, **(columns or {})}
    found = read_samples(table, "z", crs="EPSG:32631", progress=Progress(log), **settings)
    signs = [{-1: "<", 0: "", 1: ">"}[side] for side in found.sides.tolist()]
    return " ".join(f"{sign}{value:g}" for sign, value in zip(signs, found.values)), log


@pytest.mark.parametrize(
    "cell",
    [
        *(
            "<0.5",
            " < 0,5 ",
            "<=0.5",
            "≤ .5",
            "<5e-1",
            "<\xa00.5",
            "ND<0.5",
            "nd <0.50",
            "ND (0.5)",
        ),
        *("ND(<0,5)", "N.D. [0.5]", "0.5 U", "0.5U", "0,5 UJ", "<0.5 U", "0.5 (U)", "0.5 ND"),
        *("<LOD (0.5)", "<LOQ=0.5", "BDL 0.5", "less than 0.5", "LT 0.5", "<0.5 (LOD)"),
    ],
)
def test_a_result_that_states_its_limit_needs_no_setting(cell):
    found, log = read([cell, "7", 3])
    assert (found, log.warnings) == ("<0.5 7 3", [])


@pytest.mark.parametrize(
    "word", ["ND", "n.d.", "N/D", "BDL", "<LOD", "< LOQ", "<DL", "<MDL", "Not detected", "<0"]
)
def test_a_bare_non_detect_takes_the_given_limit_and_is_refused_without_one(word):
    cells = [word, "<2", "7", word]
    assert read(cells, limit=0.5)[0] == "<0.5 <2 7 <0.5"
    assert read(cells, {"dl": ["0,1", 9, None, "<0,3"]}, limit="dl")[0] == "<0.1 <2 7 <0.3"
    with pytest.raises(InputError, match=r"2 values of 'z' are non-detects.*Detection limit") as e:
        read(cells)
    assert "issing" not in str(e.value) and "skip" not in str(e.value)


def test_limits_and_estimates_are_counted_in_the_log():
    found, log = read(["<1", "<1", "<10", ">2 400", "3 J", "E0.8", "12", ""])
    assert found == "<1 <1 <10 >2400 3 0.8 12"
    assert log.notes == [
        "Non-detects in 'z': 3 of 7 values, below 1 or 10.",
        "Above the range in 'z': 1 of 7 values, over 2400.",
        "Values of 'z' that are flagged as estimates count as measured: 2.",
    ]


def test_limits_share_the_decimal_mark_of_their_column():
    assert read(["<1,000", "2,5"])[0] == "<1 2.5"
    assert read(["<0,5", "1,250"])[0] == "<0.5 1.25"
    assert read([">2,400", "2.5"])[0] == ">2400 2.5"
    with pytest.raises(InputError, match="Decimal mark"):
        read([">2,400", "25"])


@pytest.mark.parametrize(
    ("name", "marks"),
    [
        ("q", ["<", "", "=", "<"]),
        ("q", ["U", None, "J", "UJ"]),
        ("q", ["ND", "detected", "", "nd"]),
        ("q", [True, False, False, True]),
        ("q", np.array([1.0, 0, np.nan, 1])),
        ("q", [-1, 0, 0, -1]),
        ("non_detect", ["Y", "N", "", "Y"]),
        ("DETECT_FLAG", ["N", "Y", "Y", "N"]),
        ("D_z", [0, 1, 1, 0]),
    ],
)
def test_a_qualifier_column_marks_the_limits(name, marks):
    found, log = read([0.5, 7, 3, 2], {name: marks}, qualifier=name)
    assert (found, log.warnings) == ("<0.5 7 3 <2", [])


@pytest.mark.parametrize("marks", [["N", "Y", "Y", "N"], ["Y", "N", "N", "Y"], [0, 1, 1, 0]])
def test_a_flag_that_could_mean_either_is_refused(marks):
    with pytest.raises(InputError, match="whether yes means detected"):
        read([0.5, 7, 3, 2], {"flag": marks}, qualifier="flag")


def test_a_qualified_zero_blank_or_half_limit_takes_the_limit_field():
    columns = {"q": ["ND", "ND", "ND", "", ">"], "dl": [1, 2, 0.5, 1, 1]}
    cells = [0, None, 0.25, 7, 90]
    assert read(cells, columns, qualifier="q", limit="dl")[0] == "<1 <2 <0.5 7 >90"
    with pytest.raises(InputError, match="2 values of 'z' are non-detects without a limit"):
        read(cells, columns, qualifier="q")
    assert read(["<0", "-1.5", "2"])[0] == "<0 -1.5 2"


def test_a_qualifier_is_found_by_its_name_or_else_pointed_out():
    assert read([0.5, 7], {"Z_Qualifier": ["U", ""]})[0] == "<0.5 7"
    for name, marks in (("remark", ["<", ""]), ("detected", [0, 1])):
        found, log = read([0.5, 7], {name: marks})
        assert found == "0.5 7" and f"'{name}' seems to mark non-detects" in log.warnings[0]
    for columns in ({"z_qual": [1, 0]}, {"Cu": [1, 2], "Cu_qual": ["<", ""]}):
        found, log = read([0.5, 7], columns)
        assert (found, log.warnings) == ("0.5 7", [])


def test_negative_numbers_are_limits_only_if_asked():
    assert read(np.array([-0.5, 7, -2]))[0] == "-0.5 7 -2"
    assert read(np.array([-0.5, 7, -2]), negative_limits=True)[0] == "<0.5 7 <2"
    assert read([-0.5, 7, -9999], negative_limits=True, missing=[-9999])[0] == "<0.5 7"
    assert "missing-value code" in read([-0.5, 7, -9999], negative_limits=True)[1].warnings[0]


@pytest.mark.parametrize(
    "setting", [{"limit": 1}, {"limit": "dl"}, {"qualifier": "q"}, {"negative_limits": True}]
)
def test_a_setting_without_effect_is_named(setting):
    found, log = read([0.5, 7], {"dl": [1, 1], "q": ["", "="]}, **setting)
    assert (found, len(log.warnings)) == ("0.5 7", 1)


def test_a_listed_code_is_still_skipped_with_a_warning_of_the_bias():
    found, log = read(["ND", "7", "<2", ">9999", "9999"], missing=["nd", "9999"])
    assert found == "7 <2 >9999" and "raises the map" in log.warnings[0]


@pytest.mark.parametrize(
    ("cells", "more", "cause"),
    [
        (["<1", "<2", ""], {}, "Nothing was detected in 'z': all 2 values"),
        (["ND", "ND"], {}, "Nothing was detected"),
        (["<1", ">9"], {}, "no measured value"),
        (["TNTC", "3"], {}, "do not say where it ends"),
        (["<0.5 mg/l", "3", "lost"], {}, "looks like a limit, but cannot be read"),
        (["1", "2", "3"], {"covariates": ["c"]}, "'<1' in 'c' stands for a limit"),
        (["1", "2", "3"], {"error": "c"}, "'<1' in 'c' stands for a limit"),
        (["1", "2", "3"], {"x": "c", "y": "y"}, "'<1' in 'c' stands for a limit"),
        (["1", "2", "3"], {"covariates": ["d"]}, "'d_qual' marks some numbers"),
        (["ND", "2", "3"], {"limit": 0}, "must be above zero"),
    ],
)
def test_a_refusal_never_advises_dropping_clean_samples(cells, more, cause):
    columns = {"c": ["<1", "<2", "5"], "d": [1, 2, 5], "d_qual": ["<", "", ""]}
    with pytest.raises(InputError, match=cause) as caught:
        read(cells, columns if more else None, **more)
    assert "issing" not in str(caught.value) and "skip" not in str(caught.value)


def test_a_far_limit_is_neither_a_missing_value_code_nor_an_outlier():
    rng = np.random.default_rng(0)
    values = np.append(rng.uniform(1, 9, 60), [999, 999])
    assert "missing-value code" in read(values)[1].warnings[0]
    assert read([*values[:60], "<999", ">999"])[1].warnings == []
    coords, sides = rng.uniform(0, 100, (62, 2)), np.append(np.zeros(61), -1)
    assert sorted(gross_outliers(Samples(coords, values))) == [60, 61]
    assert gross_outliers(Samples(coords, values, censoring=sides)).tolist() == [60]


def suspects(values, sides=None):
    places = np.random.default_rng(1).uniform(0, 100, (values.shape[1], 2))
    step, place = np.indices(values.shape).reshape(2, -1)
    sides = None if sides is None else sides.ravel()
    data = Observations.of(Samples(places[place], values.ravel(), times=step, censoring=sides))
    given = [np.abs(places - each).sum(axis=1).argmin() for each in data.places]
    return {(each.kind, given[each.place]) for each in find_suspects(data)}


def wells():
    rng = np.random.default_rng(0)
    return 50 + 8 * rng.normal(size=(120, 1)) + rng.normal(size=(120, 15))


@pytest.mark.parametrize("floor", [0, 0.25, "limits"])
def test_a_clean_well_is_no_faulty_sensor(floor):
    values, is_clean = wells(), np.zeros((120, 15), bool)
    is_clean[:, 3] = is_clean[40:, 7] = True
    values[:, 7] *= np.linspace(1, 0.2, 120)
    if floor == "limits":
        values[is_clean] = np.broadcast_to(np.repeat([10, 1, 500], 40)[:, None], (120, 15))[
            is_clean
        ]
        assert suspects(values, -1 * is_clean) == set()
    else:
        values[is_clean] = floor
        assert {kind for kind, _ in suspects(values)} <= {"outlier"}


def test_a_stuck_sensor_is_still_named_among_clean_wells_and_at_zero():
    values, sides = wells(), np.zeros((120, 15), int)
    values[30:60, 5] = 0
    assert ("stuck", 5) in suspects(values)
    values[30:60, 5], values[:, 3], sides[:, 3] = 48, 1, -1
    assert ("stuck", 5) in suspects(values, sides)


def test_a_gauge_that_stays_dry_through_a_wet_month_is_named():
    rng = np.random.default_rng(0)
    weather = rng.normal(-0.4, 1, (365, 1))
    weather[100:130] += 2
    rain = np.maximum(weather + 0.2 * rng.normal(size=(365, 15)), 0) * 8
    assert suspects(rain) == set()
    rain[100:130, 4] = 0
    assert ("stuck", 4) in suspects(rain)
