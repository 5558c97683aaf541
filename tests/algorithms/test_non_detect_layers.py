import numpy as np
import pytest
from qgis.core import QgsExpressionContextUtils, QgsProcessingException, QgsRenderContext
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    UTM,
    Log,
    boxes,
    cells,
    column,
    opened,
    points,
    run,
    series_layer,
)

from warpkrige.algorithms.reading.guessing import guess_fields
from warpkrige.core.runtime.text import figure

COORDS = ORIGIN + data.field(60).coords
TRUE = np.exp(np.random.default_rng(0).normal(1, 1, 60)).round(2)
SIGNS = ["<" if value < 2 else ">" if value > 12 else None for value in TRUE]
NUMBERS = np.clip(TRUE, 2, 12)
TEXTS = [f"{sign or ''}{number:g}" for sign, number in zip(SIGNS, NUMBERS)]
MARKS = [sign or "" for sign in SIGNS]


def validated(source, log=None, to=TEMPORARY, **more):
    return run("kriging", log, INPUT=source, FIELD="z", OUTPUT_VALIDATION=to, **GIVEN, **more)[
        "OUTPUT_VALIDATION"
    ]


def warns_only_of_extrapolation(log):
    starts = ["Values above 12 are extrapolated", "Without a transform, values below"]
    return len(log.warnings) == 2 and all(map(str.startswith, log.warnings, starts))


def legend_entries(layer):
    """The label of the one rule that draws each feature."""
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = set(renderer.legendKeysForFeature(feature, context)) & set(labels)
        found.append(labels[key])
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize(
    ("columns", "settings"),
    [
        ({"z": TEXTS}, {}),
        ({"z": [t.replace("<2", "BDL") for t in TEXTS]}, {"DETECTION_LIMIT": 2}),
        ({"z": [t.replace("<2", "ND") for t in TEXTS], "dl": [2.0] * 60}, {"LIMIT_FIELD": "dl"}),
        ({"z": NUMBERS, "lab": MARKS}, {"QUALIFIER_FIELD": "lab"}),
        ({"z": NUMBERS, "z_qual": MARKS}, {}),
        ({"z": [t.replace("<", "-") for t in TEXTS]}, {"NEGATIVE_LIMITS": True}),
    ],
)
def test_each_way_of_writing_limits_gives_the_same_samples(columns, settings):
    log = Log()
    found = validated(points(COORDS, **columns), log, **settings)
    assert cells(found, "observed_qual") == SIGNS
    assert column(found, "observed") == pytest.approx(NUMBERS)
    assert f"Non-detects in 'z': {SIGNS.count('<')} of 60 values, below 2." in log.notes
    assert warns_only_of_extrapolation(log)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_saved_layer_draws_limits_with_their_own_symbols(suffix, tmp_path):
    found = opened(validated(points(COORDS, z=TEXTS), to=tmp_path / f"held.{suffix}"))
    signs = {"Non-detect": "<", "Above the range": ">"}
    assert [signs.get(label) for label in legend_entries(found)] == SIGNS


def test_exact_data_get_no_further_field_and_an_unused_qualifier_is_pointed_out():
    log = Log()
    found = validated(points(COORDS, z=NUMBERS, flags=MARKS), log)
    assert "observed_qual" not in found.fields().names()
    assert "'flags' seems to mark non-detects" in log.text


def test_repeats_with_other_limits_are_merged_and_are_no_mixture():
    clean = [row for row, sign in enumerate(SIGNS) if sign == "<"]
    again, log = ["1.5", *["<500"] * (len(clean) - 1)], Log()
    labs = ["A"] * 60 + ["B"] * len(clean)
    found = validated(points([*COORDS, *COORDS[clean]], z=TEXTS + again, lab=labs), log)
    assert column(found, "observed")[clean].tolist() == [1.5] + [2] * (len(clean) - 1)
    assert cells(found, "observed_qual").count("<") == len(clean) - 1
    assert f"repeats that include a limit: {len(clean)}." in log.text
    assert warns_only_of_extrapolation(log)


@pytest.mark.parametrize(
    ("algorithm", "settings", "cause"),
    [
        ("layermoran", {"FIELD": "z"}, "this index needs a number"),
        ("layermoran", {"FIELD": "n"}, "this index needs a number"),
        ("kriging", {"FIELD": "v", "COVARIATE_FIELDS": ["z"]}, "stands for a limit"),
        ("kriging", {"FIELD": "v", "COVARIATE_FIELDS": ["n"]}, "'n_qual' marks some numbers"),
        ("cokriging", {"FIELD": "v", "SECONDARY_FIELDS": ["bare"]}, "Write the limit into"),
    ],
)
def test_limits_are_refused_where_they_cannot_be_used(algorithm, settings, cause):
    bare = [text.replace("<2", "ND") for text in TEXTS]
    source = points(COORDS, z=TEXTS, v=TRUE, n=NUMBERS, n_qual=MARKS, bare=bare)
    with pytest.raises(QgsProcessingException, match=cause):
        run(algorithm, INPUT=source, **settings, OUTPUT=TEMPORARY)


def test_explore_gives_bounds_and_no_mean_of_limits(tmp_path):
    texts, log = [f"<{2}" if value < 2 else f"{value}" for value in TRUE], Log()
    source = points(COORDS, flag=["ND" if value < 2 else "" for value in TRUE], z=texts)
    assert guess_fields(source).value == "z"
    outputs = {"OUTPUT": tmp_path / "e.gpkg", "OUTPUT_REPORT": tmp_path / "e.html"}
    found = run("explore", log, INPUT=source, FIELD="z", **outputs)
    low, high = np.mean(TRUE * (TRUE >= 2)), np.maximum(TRUE, 2).mean()
    assert f"The mean of all is between {low:.4g} and {high:.4g}." in log.text
    assert found["DECLUSTERED_MEAN"] is None
    assert np.isnan(column(found["OUTPUT"], "local_mean")[TRUE < 2]).all()
    drawn = legend_entries(opened(found["OUTPUT"]))
    assert [label == "Non-detect" for label in drawn] == (TRUE < 2).tolist()


def imported(tmp_path, text, log=None, **settings):
    (path := tmp_path / "lab.csv").write_text(text)
    return run("importseries", log, INPUT=path, CRS=UTM, OUTPUT=TEMPORARY, **settings)["OUTPUT"]


def test_a_laboratory_export_goes_through_the_importer_into_the_other_tools(tmp_path):
    (wells := tmp_path / "wells.csv").write_text(
        "WellName,XCoord,YCoord\n" + "".join(f"W{n},{x},{y}\n" for n, (x, y) in enumerate(COORDS))
    )
    rows = [
        f"W{n},{substance},{40000 + 90 * step},{result},ug/l\n"
        for step in range(3)
        for n in range(20)
        for substance, result in (("BENZENE", TEXTS[20 * step + n].replace("<", "ND<")), ("GW", 92))
    ]
    header, log = "WellName,Constituent,SampleDate,Result,Units\n", Log()
    found = imported(tmp_path, header + "".join(rows), STATIONS=wells)
    assert found.fields().names()[:4] == ["station", "time", "value", "value_qual"]
    assert cells(found, "value_qual")[::2] == SIGNS
    assert column(found, "value")[::2] == pytest.approx(NUMBERS)
    given = {"FIELD": "value", "TIME_FIELD": "time", "EXCLUDE": "Constituent <> 'BENZENE'"}
    run("explore", log, INPUT=found, **given, OUTPUT=TEMPORARY)
    assert f"Non-detects in 'value': {SIGNS.count('<')} of 60" in log.text


def test_the_importer_keeps_limits_of_every_layout_and_those_still_unknown(tmp_path):
    wide = imported(tmp_path, "site,x,y,2020-01-01,2020-02-01\nA,1,2,<1,3\nB,5,6,ND<2,>9\n")
    assert list(zip(cells(wide, "value_qual"), cells(wide, "value"))) == [
        *(("<", 1), ("<", 2), (None, 3), (">", 9))
    ]
    text = "Survey,,,,\nsite,x,y,date,As\n,,,,ug/l\nA,1,2,2020-01-01,ND\nB,5,6,2020-01-02,4\n"
    bare = imported(tmp_path, text, log := Log())
    assert (cells(bare, "value"), cells(bare, "value_qual")) == ([None, 4], ["<", None])
    assert "kept, with an empty value" in log.text
    assert cells(imported(tmp_path, text, DETECTION_LIMIT=0.5), "value") == [0.5, 4]
    text = "site,x,y,date,As,dl,lab\nA,1,2,2020-01-01,,0.5,U\nB,5,6,2020-01-02,4.5,0.1,\n"
    beside = imported(tmp_path, text, LIMIT_FIELD="dl", QUALIFIER_FIELD="lab")
    assert (cells(beside, "value"), cells(beside, "value_qual")) == ([0.5, 4.5], ["<", None])


def test_a_survey_under_titles_and_without_a_crs_reaches_kriging_from_a_geopackage(tmp_path):
    rows = [
        f"W{n},{x - ORIGIN[0]},{y - ORIGIN[1] + 50},1998-03-{n % 28 + 1:02},{n % 7}.5,{TEXTS[n]}\n"
        for n, (x, y) in enumerate(COORDS)
    ]
    header = "Survey,,,,,\nReleased in May,,,,,\nsite,x,y,date,pH,z\n,,,,,ug/l\n"
    (path := tmp_path / "survey.csv").write_text(header + "".join(rows))
    found, log = run("importseries", INPUT=path, OUTPUT=tmp_path / "s.gpkg")["OUTPUT"], Log()
    assert sorted(cells(validated(found, log), "observed_qual"), key=str) == sorted(SIGNS, key=str)
    assert "taken as planar" in log.text


def test_filled_and_prepared_series_keep_their_limits_marked():
    given = series_layer()
    source, values = given["INPUT"], column(given["INPUT"], "z")
    limit = float(np.quantile(values, 0.3).round(1))
    given["INPUT"] = points(
        [(p.x(), p.y()) for p in (each.geometry().asPoint() for each in source.getFeatures())],
        z=[f"<{limit}" if value < limit else str(value) for value in values],
        t=cells(source, "t"),
        name=cells(source, "name"),
    )
    filled = run("productsumkriging", **given, OUTPUT_FILLED=TEMPORARY)["OUTPUT_FILLED"]
    is_limit = np.array(cells(filled, "value_qual")) == "<"
    assert is_limit.sum() == np.sum(values < limit) and not column(filled, "filled")[is_limit].any()
    assert set(column(filled, "upper")[is_limit]) == {limit}
    assert np.isnan([column(filled, name)[is_limit] for name in ("lower", "stderr")]).all()
    prepared = run("prepareseries", **given, OUTPUT=TEMPORARY)["OUTPUT"]
    assert cells(prepared, "anomaly_qual") == ["<" if value < limit else None for value in values]


def fill_layer():
    """A disc of fill whose values are noise, among non-detects."""
    is_fill = np.linalg.norm(COORDS - ORIGIN - 50, axis=1) < 35
    values = (200 * np.exp(np.random.default_rng(0).normal(0, 0.3, 60))).round()
    return points(COORDS, z=np.where(is_fill, values.astype(str), "<0.5").tolist())


def test_finding_the_fill_counts_in_the_reports_verdict(tmp_path):
    found = run(
        "kriging", INPUT=fill_layer(), FIELD="z", AUTOMATIC=True, OUTPUT_REPORT=tmp_path / "r.html"
    )
    text = (tmp_path / "r.html").read_text("utf-8")
    assert f"missed it by {found['RMSE']:.3g} (RMSE)" in text and "little better" not in text


def test_the_simulation_report_names_its_sample_and_no_transform_that_is_refused(tmp_path):
    settings = {"AUTOMATIC": True, "CELL_SIZE": 10, "OUTPUT": TEMPORARY}
    run("simulation", INPUT=fill_layer(), FIELD="z", OUTPUT_REPORT=tmp_path / "r.html", **settings)
    text = (tmp_path / "r.html").read_text("utf-8")
    assert "places and 20 realisations, the mean is" in text and "try normal scores" not in text


def test_the_area_report_gives_the_ground_above_the_threshold(tmp_path):
    site = boxes((0, 0, 100, 100))
    settings = {"AUTOMATIC": True, "AREAS": site, "THRESHOLD": 50, "OUTPUT": TEMPORARY}
    found = run(
        "areameans", INPUT=fill_layer(), FIELD="z", OUTPUT_REPORT=tmp_path / "r.html", **settings
    )
    (above,) = column(found["OUTPUT"], "above")
    assert above == pytest.approx(np.pi * 35**2, 0.2)
    assert f": {figure(above, 3)} m², with an interval" in (tmp_path / "r.html").read_text("utf-8")
