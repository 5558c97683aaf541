"""Rows that share a position are averaged with a warning, unless they are true repeats."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from support.layers import GIVEN, ORIGIN, TEMPORARY, Log, iso_day, layer, points, run, save

from warpkrige.algorithms.reading.exploration import Exploration
from warpkrige.algorithms.reading.layers import VectorSource
from warpkrige.algorithms.reading.mixtures import Mixture
from warpkrige.algorithms.reading.series import SeriesFields
from warpkrige.core.runtime.progress import SILENT


def boreholes(days=1, effect=1.0, without=()):
    """Twelve places, each with three units at two levels on every day."""
    rng = np.random.default_rng(0)
    place, day, unit, level = np.indices((12, days, 3, 2)).reshape(4, -1)
    xy = rng.uniform(0, 100, (12, 2))[place]
    z = np.sin(xy[:, 0] / 30 + day) + effect * (50 * unit + 5 * level) + rng.normal(0, 0.1, len(xy))
    columns = {
        "row": list(range(len(z))),
        "z": z,
        "other": 2 * z,
        "date": [iso_day(each) for each in day],
        "unit": [("sand", "clay", None)[each] for each in unit],
        "level": [(10, 2)[each] for each in level],
    }
    kept = {name: cells for name, cells in columns.items() if name not in without}
    return points(ORIGIN + xy, **kept)


def averaging_warnings(algorithm, **parameters):
    log = Log()
    run(algorithm, log, **{"FIELD": "z", **parameters})
    return [each for each in log.warnings if "were averaged" in each]


def explored(source, only=None, time=""):
    return Exploration.read(VectorSource(source, only), SeriesFields("z", time), SILENT)


@pytest.mark.parametrize(
    ("algorithm", "days", "parameters"),
    [
        ("kriging", 1, {**GIVEN, "OUTPUT": TEMPORARY, "CELL_SIZE": 20}),
        ("prepareseries", 8, {"TIME_FIELD": "date", "OUTPUT": TEMPORARY}),
        ("layermoran", 8, {"TIME_FIELD": "date", "OUTPUT": TEMPORARY}),
    ],
)
def test_every_reader_names_the_fields_that_tell_rows_apart(algorithm, days, parameters):
    (warning,) = averaging_warnings(algorithm, INPUT=boreholes(days), **parameters)
    assert warning.startswith(f"{72 * days} rows")
    assert f"into {12 * days} values" in warning
    assert "differ by 'unit' (clay, sand, NULL), 'level' (2, 10)." in warning
    assert averaging_warnings(algorithm, INPUT=boreholes(days, effect=0), **parameters) == []


def test_layers_without_a_field_are_warned_of_but_blamed_on_none():
    source = boreholes(without=("unit", "level"))
    (warning,) = averaging_warnings("kriging", INPUT=source, OUTPUT=TEMPORARY, **GIVEN)
    assert "no field clearly tells them apart" in warning
    assert explored(source).mixture is None


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
@pytest.mark.parametrize(("days", "time"), [(1, ""), (4, "date")])
def test_exploration_offers_one_field_after_the_other(tmp_path, ending, days, time):
    save(boreholes(days), tmp_path / f"holes.{ending}")
    source = QgsVectorLayer(str(tmp_path / f"holes.{ending}"))
    assert explored(source, time=time).mixture == Mixture("unit", ("clay", "sand", None))
    clay = [each.id() for each in source.getFeatures("unit = 'clay'")]
    assert explored(source, clay, time).mixture == Mixture("level", (2, 10))
    upper = [each.id() for each in source.getFeatures("unit = 'clay' and level = 2")]
    assert explored(source, upper, time).mixture is None


def test_multipoints_are_told_apart_by_their_features_fields():
    xy = ORIGIN + np.random.default_rng(0).uniform(0, 100, (2, 10, 2))
    shapes = ["MULTIPOINT(" + ",".join(f"({x} {y})" for x, y in part) + ")" for part in xy]
    source = layer("MultiPoint", shapes * 2, z=[1.0, 2.0, 30.0, 50.0], horizon=list("AABB"))
    assert explored(source).mixture == Mixture("horizon", ("A", "B"))


def casts(slope):
    """Twenty places with four readings each: x, y, a depth that never recurs, and the value."""
    rng = np.random.default_rng(0)
    xy = np.tile(rng.uniform(0, 100, (20, 2)), (4, 1))
    depth = np.repeat([5, 50, 100, 200], 20) + rng.normal(size=80)
    return ORIGIN + xy, depth, xy[:, 0] / 10 + slope * depth + rng.normal(0, 0.1, 80)


def test_a_field_that_might_be_a_measurement_is_named_with_doubt_and_not_offered():
    xy, depth, z = casts(0.01)
    source = points(xy, z=z, PRES=depth)
    (warning,) = averaging_warnings("kriging", INPUT=source, OUTPUT=TEMPORARY, **GIVEN)
    assert "change with 'PRES'" in warning and "may be repeats" in warning
    assert explored(source).mixture is None


@pytest.mark.parametrize("kind", ["PointZ", "MultiPointZ"])
@pytest.mark.parametrize("slope", [0, 0.01])
def test_values_that_change_with_z_are_warned_of(kind, slope):
    xy, depth, z = casts(slope)
    # A multipoint's first part lies elsewhere, at a Z that says nothing.
    shape = "({0} {1} {2})" if kind == "PointZ" else "(({3} {1} 0), ({0} {1} {2}))"
    shapes = [kind + shape.format(x, y, -d, x + d) for (x, y), d in zip(xy, depth)]
    source = layer(kind, shapes, z=z)
    warnings = averaging_warnings("kriging", INPUT=source, OUTPUT=TEMPORARY, CELL_SIZE=50, **GIVEN)
    assert ["narrow range of Z" in each for each in warnings] == ([True] if slope else [])
    assert explored(source).mixture is None
