"""Make inputs for real QGIS, run algorithms, and read what they wrote."""

import os
from datetime import date, timedelta
from unittest.mock import patch

import numpy as np
from headless import dialog_defaults
from osgeo import gdal, osr
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingFeedback, QgsVectorLayer

from warpkrige.algorithms.host.compat import is_null, make_field

from .data import SAMPLES, field, station_series

TEMPORARY = "TEMPORARY_OUTPUT"
#: Where `ORIGIN + coordinates` puts test data in UTM zone 31N.
UTM, ORIGIN = "EPSG:32631", np.array([500_000.0, 5_000_000.0])
GIVEN = {"SHAPE": 2, "NUGGET": 0.1, "PARTIAL_SILL": 1, "RANGE": 30}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = [], []

    def pushInfo(self, message):
        if not message.startswith("Results:"):
            self.notes.append(message)

    def pushWarning(self, message):
        self.warnings.append(message)

    @property
    def text(self):
        return "\n".join(self.notes + self.warnings)


def run(algorithm, log=None, load=False, **parameters):
    import processing

    log = log or Log()
    plain = {
        name: os.fspath(value) if isinstance(value, os.PathLike) else value
        for name, value in parameters.items()
    }
    # The stand-in interface of pytest-qgis lacks the layer tree that QGIS 3.44 asks it for.
    with patch("processing.gui.Postprocessing.iface", None, create=True):
        results = (processing.runAndLoadResults if load else processing.run)(
            f"warpkrige:{algorithm}", plain, feedback=log
        )
    assert "could not be made" not in log.text or getattr(log, "allows_faults", False), log.text
    return results


def save(made, path):
    import processing

    processing.run("native:savefeatures", {"INPUT": made, "OUTPUT": os.fspath(path)})


def sample_layer(name):
    return QgsVectorLayer(str(SAMPLES / f"{name}.vrt"), name, "ogr")


def layer(kind, geometries, crs=UTM, **columns):
    """Geometries are WKT, (x, y) or None. A column's type follows its first value."""
    made = QgsVectorLayer(f"{kind}?crs={crs}", "test", "memory")
    if not crs:
        made.setCrs(type(made.crs())())
    columns = {
        name: cells.tolist() if isinstance(cells, np.ndarray) else list(cells)
        for name, cells in columns.items()
    }
    kinds = {"str": "text", "QDate": "date", "QDateTime": "datetime", "int": "integer"}
    made.dataProvider().addAttributes(
        [
            make_field(name, kinds.get(type(cells[0]).__name__, "real"))
            for name, cells in columns.items()
        ]
    )
    made.updateFields()
    features = []
    for row, geometry in enumerate(geometries):
        feature = QgsFeature(made.fields())
        feature.setAttributes([cells[row] for cells in columns.values()])
        if geometry is not None:
            feature.setGeometry(
                QgsGeometry.fromWkt(geometry)
                if isinstance(geometry, str)
                else QgsGeometry.fromPointXY(QgsPointXY(*geometry))
            )
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def points(coords, crs=UTM, **columns):
    return layer("Point", coords, crs, **columns)


def field_layer(count=60, seed=0):
    samples = field(count, seed)
    return points(ORIGIN + samples.coords, z=samples.values)


def boxes(*corners, crs=UTM, origin=ORIGIN, **columns):
    shapes = []
    for box in corners:
        west, south, east, north = np.array(box) + np.tile(origin, 2)
        shapes.append(
            f"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"
        )
    return layer("Polygon", shapes, crs, **columns)


def iso_day(step):
    return (date(2021, 3, 1) + timedelta(days=int(step))).isoformat()


def series_layer(time=iso_day, data=None, **more):
    """The parameters for a layer of station records. `time` turns a step into a cell."""
    places, values = data or station_series()
    step, place = np.nonzero(np.isfinite(values))
    columns = {name: np.asarray(by_station)[place] for name, by_station in more.items()}
    made = points(
        ORIGIN + places[place],
        z=values[step, place],
        t=[time(s) for s in step],
        name=[f"S{p}" for p in place],
        **columns,
    )
    return {"INPUT": made, "FIELD": "z", "TIME_FIELD": "t", "STATION_FIELD": "name"}


def opened(result):
    return (
        QgsVectorLayer(os.fspath(result), "result", "ogr")
        if isinstance(result, (str, os.PathLike))
        else result
    )


def cells(result, name):
    return [
        None if is_null(feature[name]) else feature[name]
        for feature in opened(result).getFeatures()
    ]


def column(result, name):
    return np.array(cells(result, name), dtype=float)


def vertices(result):
    return np.array(
        [
            (v.x(), v.y())
            for feature in opened(result).getFeatures()
            for v in feature.geometry().vertices()
        ]
    )


def predictions(algorithm="kriging", log=None, **parameters):
    """Estimates and standard errors at the targets."""
    result = run(algorithm, log, OUTPUT_POINTS=TEMPORARY, **parameters)["OUTPUT_POINTS"]
    return np.array([column(result, "pred"), column(result, "stderr")])


def write_raster(
    path,
    values,
    corner=(0.0, 0.0),
    cell=1.0,
    crs=UTM,
    nodata=None,
    kind=gdal.GDT_Float64,
    scale=None,
    offset=None,
):
    values = np.array(values, ndmin=3)
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *values.shape[:0:-1], len(values), kind
    )
    dataset.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    if crs:
        system = osr.SpatialReference()
        system.SetFromUserInput(crs)
        dataset.SetSpatialRef(system)
    for number, grid in enumerate(values, 1):
        band = dataset.GetRasterBand(number)
        band.WriteArray(grid)
        for setter, value in (
            (band.SetNoDataValue, nodata),
            (band.SetScale, scale),
            (band.SetOffset, offset),
        ):
            if value is not None:
                setter(value)
    dataset.FlushCache()
    return str(path)


class Raster:
    """`values` is (bands, rows, columns) with NaN for nodata; `centres` is (rows, columns, 2)."""

    def __init__(self, path):
        dataset = gdal.Open(str(path))
        bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
        stored = np.array([band.ReadAsArray() for band in bands])
        assert not np.isnan(stored).any()
        self.values = np.where(
            stored == np.float32(bands[0].GetNoDataValue()), np.nan, stored
        ).astype(float)
        self.names, self.metadata = [band.GetDescription() for band in bands], dataset.GetMetadata()
        self.compression = dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")
        self.crs, self.transform = dataset.GetSpatialRef(), dataset.GetGeoTransform()
        row, col = np.indices(stored.shape[1:]) + 0.5
        self.centres = np.stack(
            [
                self.transform[0] + col * self.transform[1],
                self.transform[3] + row * self.transform[5],
            ],
            -1,
        )

    def at(self, x, y):
        return self.values[
            :,
            int((y - self.transform[3]) / self.transform[5]),
            int((x - self.transform[0]) / self.transform[1]),
        ]


def as_dialog(algorithm, log=None, **parameters):
    return run(algorithm, log, **{**dialog_defaults(algorithm), **parameters})
