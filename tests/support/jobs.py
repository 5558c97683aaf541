"""A small job for every algorithm, on lon/lat data so that each one uses PROJ."""

import os

import numpy as np
from qgis.core import QgsProject

from . import boreholes, data
from .layers import TEMPORARY, boxes, iso_day, points, run, write_raster

LON_LAT, CORNER = "EPSG:4326", np.array([5.0, 50.0])


def default_outputs(algorithm):
    """Those that its dialog asks for."""
    return {
        each.name(): TEMPORARY
        for each in algorithm.destinationParameterDefinitions()
        if each.createByDefault()
    }


def make_job(name, folder):
    """The inputs of this algorithm. The layers are added to the project."""

    def added(layer):
        return QgsProject.instance().addMapLayer(layer).id()

    samples, (places, values) = data.field(60), data.station_series(12, 20)
    step, place = np.nonzero(np.isfinite(values))
    spatial = {
        "INPUT": added(
            points(
                CORNER + samples.coords / 100,
                LON_LAT,
                z=samples.values,
                other=samples.values.round(),
                soil=np.where(samples.values > np.median(samples.values), "clay", "sand"),
            )
        ),
        "FIELD": "z",
    }
    records = points(
        CORNER + places[place] / 100, LON_LAT, z=values[step, place], t=list(map(iso_day, step))
    )
    series = {"INPUT": added(records), "FIELD": "z", "TIME_FIELD": "t"}
    holes = boreholes.survey(12, 4)
    ends = dict(zip(("top", "bottom"), holes.depths.T))
    profiles = added(points(CORNER + holes.coords / 100, LON_LAT, z=holes.values, **ends))
    in_depth = {"INPUT": profiles, "FIELD": "z", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
    grid, days = {"CELL_SIZE": 0.05}, {"END": iso_day(2)}
    halves = boxes((0, 0, 0.5, 1), (0.5, 0, 1, 1), crs=LON_LAT, origin=CORNER, name=["w", "e"])
    cube = np.random.default_rng(0).normal(size=(3, 12, 12))
    stack = {"LAYERS": [write_raster(folder / "stack.tif", cube, CORNER + [0, 1], 0.1, LON_LAT)]}
    stack["MASK"] = added(halves)
    seeds = {"GENERATIONS": 7, "SIZE": 8, "RUNS": 2}
    table, model = "", str(folder / "warp.json")
    if name == "erroranalysis":
        table = run("seeddispersal", **seeds, OUTPUT_EXPERIMENT=folder / "runs")["EXPERIMENT_TABLE"]
    if name in ("deformlayer", "deformationkriging"):
        run("deformation", **series, SMOOTHING=0.3, OUTPUT_MODEL=model)
    return {
        "explore": spatial,
        "variogram": spatial,
        "kriging": {**spatial, **grid},
        "movingwindowkriging": {**spatial, **grid, "NEIGHBOURS": 25},
        "subregionkriging": {**spatial, **grid, "REGIONS": stack["MASK"]},
        "cokriging": {**spatial, **grid, "SECONDARY_FIELDS": ["other"]},
        "depthkriging": {**in_depth, **grid},
        "classkriging": {**spatial, **grid, "FIELD": "soil"},
        "batchkriging": {"INPUT": spatial["INPUT"], "FIELDS": ["z", "other"], **grid},
        "importsamples": {"INPUT": str(data.SAMPLES / "north_america_rain.csv")},
        "zones": stack,
        "simulation": {**spatial, **grid, "REALISATIONS": 3},
        "areameans": {**spatial, "AREAS": stack["MASK"], "THRESHOLD": 10},
        "samplingdesign": {**spatial, "COUNT": 2},
        "comparemethods": {**spatial, "FOLDS": 2},
        "importseries": {"INPUT": series["INPUT"], "FIELD": "z", "TIME_FIELD": "t"},
        "prepareseries": series,
        "fitproductsum": series,
        "productsumkriging": {**series, **grid, **days},
        "deformation": {**series, "VALIDATION": 1, "PAIRS": 3},
        "deformlayer": {"INPUT": stack["MASK"], "MODEL": model},
        "deformationkriging": {**series, **grid, **days, "MODEL": model, "FOLDS": 2},
        "moran": stack,
        "localmoran": stack,
        "sti": stack,
        "layermoran": spatial,
        "seeddispersal": seeds,
        "erroranalysis": {"INPUT": os.fspath(table), "LAGS": 2},
    }[name]
