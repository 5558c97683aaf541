import json

import numpy as np
import pytest
from support import data
from support.layers import Log, points, predictions, run

from warpkrige.core.runtime.text import figure

RD, MEUSE = "EPSG:28992", data.sample("meuse")
XY, ROWS = data.xy(MEUSE), np.arange(155)


def survey(false=None):
    lead = [None if row % 3 else float(value) for row, value in enumerate(MEUSE["lead"])]
    zinc = np.where(ROWS % 20 == 1, false, MEUSE["zinc"]) if false else MEUSE["zinc"]
    layer = points(XY, RD, lead=lead, zinc=zinc)
    return {"INPUT": layer, "FIELD": "lead", "SECONDARY_FIELDS": ["zinc"]}


def mapped(log=None, **parameters):
    return predictions("cokriging", log, TARGETS=points(XY + 30, RD), **parameters)


def test_false_readings_are_named_and_a_saved_model_leaves_them_out_again(tmp_path):
    path, report, log = tmp_path / "m.json", tmp_path / "r.html", Log()
    given = {**survey(-9999), "TRANSFORM": 1}
    first = mapped(log, **given, OUTPUT_MODEL=path, OUTPUT_REPORT=report)
    assert "False readings in 'zinc': 8 of 155" in log.text and "were used as" not in log.text
    assert f"<td>{XY[141, 0]:.0f}</td><td>{XY[141, 1]:.0f}</td>" in report.read_text()
    np.testing.assert_allclose(mapped(**given, MODEL=path), first, 1e-6)


def test_a_model_of_an_earlier_release_uses_every_reading_and_warns(tmp_path):
    path, again, log = tmp_path / "m.json", tmp_path / "again.json", Log()
    mapped(**survey(), OUTPUT_MODEL=path)
    screened = mapped(**survey(1e6), MODEL=path)
    entries = json.loads(path.read_text())
    del entries["screened"]
    path.write_text(json.dumps(entries))
    found = mapped(log, **survey(1e6), MODEL=path, OUTPUT_MODEL=again)
    assert "The given model uses every reading" in log.text
    assert found[0].max() > 10 * screened[0].max()
    assert "screened" not in json.loads(again.read_text())


@pytest.mark.parametrize("folds", [{}, {"VALIDATION": 2, "FOLDS": 2}])
def test_the_report_leads_with_the_score_of_the_map(tmp_path, folds):
    report = tmp_path / "r.html"
    found = run("cokriging", **survey(), **folds, TRANSFORM=1, OUTPUT_REPORT=report)
    lead = report.read_text().split("typically missed it by ")[1].split()[0]
    assert float(lead) > 1.3 * found["RMSE"]
    assert (lead == figure(found["UNKNOWN_RMSE"], 3)) == (not folds)
