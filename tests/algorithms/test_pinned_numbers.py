"""Whole runs keep their numbers, which tests/data/v2/numbers.npz holds as `job.output`.

`--record-numbers` adds the outputs that the file lacks, and never changes one that it has.
"""

import numpy as np
import pytest
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    as_dialog,
    boxes,
    cells,
    column,
    iso_day,
    points,
    run,
    series_layer,
)

RECORD = data.DATA / "v2" / "numbers.npz"
#: A tolerance is a share of the number itself, plus that share of the data's spread of about 1.
#: It is widest where a fit has a flat optimum.
EXACT, FITTED, FITTED_IN_TIME, FLAT = 1e-8, 1e-3, 3e-3, 1e-2
ESTIMATES, SCORES = ("pred", "stderr", "lower", "upper"), ("RMSE", "MAE", "CRPS", "COVERAGE")
TARGETS = np.random.default_rng(1).uniform(10, 90, (5, 2))
IN_TIME = {
    "TIME_SHAPE": 2,
    "TIME_NUGGET": 0.1,
    "TIME_PARTIAL_SILL": 0.8,
    "TIME_RANGE": 6,
    "GLOBAL_SILL": 1.3,
}


def plain(values):
    """Skewed to the left, so that the automatic choice is clearly no transform."""
    return 3 - 3 * np.exp((10 - values) / 3)


def skewed(values):
    return np.exp(values - 10)


def relief(coords):
    return {
        "height": np.sin(coords[:, 0] / 9) + np.cos(coords[:, 1] / 7),
        "junk": coords.prod(1) % 1,
    }


def survey(shaped=skewed, slope=0.0):
    samples = data.field(70, 5, 60, 0.2)
    covariates = relief(samples.coords)
    made = points(
        ORIGIN + samples.coords,
        z=shaped(samples.values + slope * covariates["height"]),
        doubt=np.linspace(0.05, 0.2, len(samples)),
        **covariates,
    )
    return {"INPUT": made, "FIELD": "z"}


def records(shaped=skewed, stations=10, steps=24, time=iso_day):
    places, values = data.station_series(stations, steps, 2, memory=0.75)
    values[::7, ::3] = np.nan
    return series_layer(time, (places, shaped(values)))


def rain(values):
    return (8 * np.maximum(values - 10, 0) ** 1.5).round(1)


def seasonal(values):
    return plain(values) + 3 * np.cos(np.arange(len(values)) * np.pi / 6)[:, None]


def iso_month(step):
    return f"{2010 + step // 12}-{step % 12 + 1:02}-01"


def columns(layer, *names):
    return {name: column(layer, name) for name in names}


def targets(time=iso_day):
    return points(ORIGIN + TARGETS, t=[time(s) for s in (3, 7, 8, 14, 20)], **relief(TARGETS))


def kriged(algorithm, source, start=as_dialog, time=iso_day, **settings):
    outputs = {"OUTPUT_POINTS": TEMPORARY, "OUTPUT_VALIDATION": TEMPORARY}
    results = start(algorithm, **source, TARGETS=targets(time), **outputs, **settings)
    scores = {name.lower(): results[name] for name in results if name.endswith(SCORES)}
    return {**columns(results["OUTPUT_POINTS"], *ESTIMATES), **scores}


def simulated(source, **settings):
    results = as_dialog(
        "simulation", **source, TARGETS=targets(), OUTPUT_POINTS=TEMPORARY, **settings
    )
    return columns(results["OUTPUT_POINTS"], *ESTIMATES, "sim_1")


def averaged(source, *more, **settings):
    areas = boxes((10, 10, 40, 35), (50, 20, 90, 80))
    results = as_dialog(
        "areameans", **source, AREAS=areas, REALISATIONS=50, OUTPUT=TEMPORARY, **settings
    )
    return columns(results["OUTPUT"], *ESTIMATES, *more)


def designed(source, **settings):
    places = np.random.default_rng(4).uniform(0, 100, (20, 2))
    candidates = points(ORIGIN + places, number=range(20))
    results = as_dialog(
        "samplingdesign", **source, CANDIDATES=candidates, COUNT=3, OUTPUT=TEMPORARY, **settings
    )
    return {**columns(results["OUTPUT"], "number", "criterion"), "before": results["BEFORE"]}


def compared(source, **settings):
    """The methods are in the order of their names, since close ones may change ranks."""
    ranking = as_dialog("comparemethods", **source, OUTPUT=TEMPORARY, **settings)["OUTPUT"]
    order = np.argsort(cells(ranking, "method"))
    return {name.lower(): column(ranking, name.lower())[order] for name in SCORES}


def in_a_deformation():
    saved = run("deformation", **records(plain, 12, 60), SMOOTHING=60, OUTPUT_MODEL=TEMPORARY)
    return kriged("deformationkriging", survey(), MODEL=saved["OUTPUT_MODEL"], FOLDS=2)


def with_a_secondary():
    """Cokriging equals kriging unless the secondary is known at more places."""
    samples = data.field(70, 5, 60, 0.2)
    helper = plain(samples.values + np.random.default_rng(2).normal(0, 0.5, len(samples)))
    primary = points(ORIGIN + samples.coords[:45], z=skewed(samples.values[:45]))
    return kriged(
        "cokriging",
        {"INPUT": primary, "FIELD": "z"},
        SECONDARY_INPUT=points(ORIGIN + samples.coords, helper=helper),
        SECONDARY_INPUT_FIELDS=["helper"],
    )


def by_subregion():
    halves = boxes((-5, -5, 50, 105), (50, -5, 105, 105))
    return kriged("subregionkriging", survey(), REGIONS=halves, SHAPE=2)


#: By name: the tolerance, and the job.
JOBS = {
    "kriging": (FITTED, lambda: kriged("kriging", survey())),
    "kriging_given": (EXACT, lambda: kriged("kriging", survey(), run, **GIVEN, TRANSFORM=1)),
    "kriging_covariates": (
        FITTED,
        lambda: kriged(
            "kriging",
            survey(plain, slope=1.5),
            COVARIATE_FIELDS=["height", "junk"],
            VALIDATION=1,
            FOLDS=2,
        ),
    ),
    "kriging_known_mean": (FITTED, lambda: kriged("kriging", survey(), MEAN=2, TRANSFORM=1)),
    "kriging_blocks_with_errors": (
        FITTED,
        lambda: kriged("kriging", survey(plain), BLOCK_SIZE=10, ERROR_FIELD="doubt"),
    ),
    "window": (FITTED, lambda: kriged("movingwindowkriging", survey())),
    "haas": (FITTED, lambda: kriged("movingwindowkriging", survey(), run, MODE=1)),
    "subregions": (FITTED, by_subregion),
    "cokriging": (FLAT, with_a_secondary),
    "series": (FITTED_IN_TIME, lambda: kriged("productsumkriging", records(skewed, 14))),
    "series_given": (
        EXACT,
        lambda: kriged("productsumkriging", records(plain), run, **GIVEN, **IN_TIME),
    ),
    "series_rain": (FITTED_IN_TIME, lambda: kriged("productsumkriging", records(rain))),
    "series_cycle": (
        FITTED_IN_TIME,
        lambda: kriged("productsumkriging", records(seasonal, 8, 48, iso_month), time=iso_month),
    ),
    "deformation_series": (
        FLAT,
        lambda: kriged("deformationkriging", records(skewed, 14, 90), SMOOTHING=60, FOLDS=3),
    ),
    "deformation_field": (FLAT, in_a_deformation),
    # A realisation magnifies the least change of a range, so these variograms are given.
    "simulation": (EXACT, lambda: simulated(survey(), **GIVEN, TRANSFORM=1)),
    "simulation_scores": (EXACT, lambda: simulated(survey(), **GIVEN, TRANSFORM=5)),
    "areas_threshold": (
        EXACT,
        lambda: averaged(survey(), "share", **GIVEN, TRANSFORM=1, THRESHOLD=1.5),
    ),
    "areas": (FITTED, lambda: averaged(survey(plain))),
    "areas_series": (
        FITTED_IN_TIME,
        lambda: averaged(records(plain), START=iso_day(6), END=iso_day(8)),
    ),
    "design": (FITTED, lambda: designed(survey())),
    "design_threshold": (FITTED, lambda: designed(survey(), THRESHOLD=1.5)),
    "compare": (FITTED, lambda: compared(survey(), FOLDS=2)),
    "compare_series": (FITTED_IN_TIME, lambda: compared(records(skewed, 14), FOLDS=2)),
}


def recorded():
    with np.load(RECORD) as archive:
        return dict(archive)


@pytest.mark.parametrize("job", JOBS)
def test_a_run_keeps_its_numbers(job, request):
    tolerance, call = JOBS[job]
    found = {f"{job}.{name}": np.array(numbers, float) for name, numbers in call().items()}
    assert all(np.isfinite(numbers).all() for numbers in found.values()), found
    if request.config.getoption("--record-numbers"):
        assert not hasattr(request.config, "workerinput"), "record in one process, with -n 0"
        if found.keys() - recorded().keys():
            np.savez(RECORD, **dict(sorted({**found, **recorded()}.items())))
    pinned = {key: numbers for key, numbers in recorded().items() if key.startswith(f"{job}.")}
    assert found.keys() == pinned.keys(), "run scripts/test -n 0 --record-numbers"
    assert {
        key: (found[key].tolist(), numbers.tolist())
        for key, numbers in pinned.items()
        if found[key].shape != numbers.shape
        or not np.allclose(found[key], numbers, tolerance, tolerance)
    } == {}
