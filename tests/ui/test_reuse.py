import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject
from qgis.PyQt.QtCore import QDateTime, Qt
from support.layers import Raster, as_dialog, field_layer

from warpkrige.algorithms.host.compat import ADVANCED, TIME_UNITS
from warpkrige.ui.guide.reuse import as_model
from warpkrige.ui.timeline import date_text, frame_length

DAY = 86_400


def test_a_saved_model_makes_the_dialogs_map_of_another_layer(tmp_path):
    import processing

    first, other = (QgsProject.instance().addMapLayer(field_layer(40, n)).id() for n in (0, 1))
    path, model = str(tmp_path / "m.model3"), QgsProcessingModelAlgorithm()
    assert as_model("kriging", {"INPUT": first, "FIELD": "z"}, "mine").toFile(path)
    assert model.fromFile(path)
    outputs = {
        each.name(): str(tmp_path / f"{number}.{each.defaultFileExtension()}")
        for number, each in enumerate(model.destinationParameterDefinitions())
    }
    (estimate,) = (path for name, path in outputs.items() if name.lower().endswith("estimate"))
    processing.run(model, {"INPUT": other, "FIELD": "z", **outputs})
    expected = as_dialog("kriging", INPUT=other, FIELD="z", OUTPUT=tmp_path / "own.tif")["OUTPUT"]
    np.testing.assert_array_equal(Raster(estimate).values, Raster(expected).values)


@pytest.mark.parametrize(
    ("step", "count", "unit", "text"),
    [
        (3600, 1, "Hours", "5 Mar 2021, 06:00 UTC"),
        (7 * DAY, 7, "Days", "5 March 2021"),
        (31 * DAY, 1, "Months", "March 2021"),
        (365 * DAY, 1, "Years", "2021"),
    ],
)
def test_frames_and_dates_follow_the_step(step, count, unit, text):
    length = frame_length(step)
    assert (length.originalDuration(), length.originalUnit()) == (count, TIME_UNITS[unit])
    moment = QDateTime.fromString("2021-03-05T06:00:00Z", Qt.DateFormat.ISODate)
    assert date_text(moment, step) == text


def test_a_saved_model_asks_for_the_limit_and_makes_every_output():
    points = QgsProject.instance().addMapLayer(field_layer(40)).id()
    model = as_model("kriging", {"INPUT": points, "FIELD": "z", "THRESHOLD": 1}, "mine")
    assert model.orderedParameters()[0].parameterName() == "INPUT"
    assert not model.parameterDefinition("THRESHOLD").flags() & ADVANCED
    defaults = [each.defaultValue() for each in model.destinationParameterDefinitions()]
    assert defaults == ["TEMPORARY_OUTPUT"] * 8
