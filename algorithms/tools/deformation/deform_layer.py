"""Deform layer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ....core.covariance.deformation import Deformation
from ....core.data.frame import Frame, is_geographic, wrap_longitudes
from ....core.files.deformation import SavedDeformation
from ....core.runtime.arrays import Array, diameter
from ....core.runtime.text import later, tr
from ...host.compat import GEOMETRY_SOURCE, LINE_GEOMETRY, POLYGON_GEOMETRY, crs_text
from ...parameters import builders as make
from ...reading.vertices import map_vertices
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles import vectors
from ...styles.loading import MODEL_PROPERTY, Presentation
from ...workflows.deformation import warn_of_folds
from ...writing.features import write_features
from ...writing.schema import Row, Schema

_VERTICES_PER_DIAMETER = 200


class DeformLayer(Algorithm):
    ID = "deformlayer"
    GROUP = "deformation"
    TITLE = later("Deform layer")
    TAGS = later("warp, transform, D-space, cartogram, boundaries, inverse, vector")
    PURPOSE = later(
        "Carries points, lines or polygons into the D-space of a deformation, or back. Use it to "
        "draw borders and rivers on the deformed grid. Edges get extra vertices, so that they bend."
    )
    READING = later(
        "The result keeps the layer's attributes and CRS. A third dimension of D-space is stored "
        "as "
        "Z. Far outside the stations the deformation is extrapolated, and means little."
    )

    def define(self) -> list[Any]:
        return [
            make.source(
                "INPUT", tr("Layer"), tr("Points, lines or polygons, in any CRS."), GEOMETRY_SOURCE
            ),
            make.model_file(
                "MODEL", tr("Deformation model"), tr("From Map deformation."), optional=False
            ),
            make.flag(
                "INVERSE",
                tr("Back from D-space to geography"),
                tr("For a layer that is already in D-space."),
            ),
            *make.advanced(
                make.distance(
                    "INTERVAL",
                    tr("Distance between vertices"),
                    tr("When empty: a two-hundredth of the network's width. 0 adds none."),
                )
            ),
            make.features_output(
                "OUTPUT",
                tr("Deformed layer"),
                tr("The features at their new positions."),
                GEOMETRY_SOURCE,
                True,
            ),
        ]

    def execute(self, run: Run) -> None:
        saved, source, inverse = (
            SavedDeformation.load(run.text("MODEL")),
            run.source("INPUT"),
            run.flag("INVERSE"),
        )
        model, crs = saved.deformation, crs_text(source.crs)
        if bool(crs) != bool(saved.response.frame.crs):
            run.progress.warn(
                tr(
                    "Only one of the layer and the model has a CRS, so they are taken to share "
                    "their coordinates."
                )
            )
        warn_of_folds(run.progress, model)
        carrier = _Carrier(model, saved.response.frame.for_layer(crs), inverse)
        kind = QgsWkbTypes.linearType(source.geometry)
        if model.dimensions == 3:
            kind = QgsWkbTypes.dropZ(kind) if inverse else QgsWkbTypes.addZ(kind)
            if QgsWkbTypes.hasZ(source.geometry) and not inverse:
                run.progress.warn(
                    tr("The layer's Z values are replaced by the third dimension of D-space.")
                )
        title = (tr("{layer} in geography") if inverse else tr("{layer} in D-space")).format(
            layer=source.name
        )
        styles = {
            POLYGON_GEOMETRY: vectors.areas("#52606d", 0.08),
            LINE_GEOMETRY: vectors.lines("#52606d", 0.4),
        }
        style = styles.get(QgsWkbTypes.geometryType(kind), vectors.dots("#fde725"))
        presentation = Presentation(title, style, properties={MODEL_PROPERTY: saved.to_json()})
        write_features(
            run,
            "OUTPUT",
            Schema(source.fields, kind, source.crs, source),
            _carried(run, source, carrier),
            presentation,
        )


@dataclass(frozen=True, eq=False)
class _Carrier:
    model: Deformation
    frame: Frame
    inverse: bool

    def interval(self) -> float:
        return diameter(self.frame.unproject(self.model.spline.knots)) / _VERTICES_PER_DIAMETER

    def __call__(self, xy: Array, z: Array | None) -> tuple[Array, Array | None]:
        """NaN for a vertex that has no image."""
        coords, is_3d = self.frame.project(xy), self.model.dimensions == 3
        if not np.isfinite(coords).all():
            return np.full_like(xy, np.nan), z
        if self.inverse:
            moved, reached = self.model.spline.invert(
                np.column_stack([coords, z]) if is_3d and z is not None else coords
            )
            moved[~reached], z = np.nan, None if is_3d else z
        else:
            moved = self.model(coords)
            z = moved[:, 2] if is_3d else z
        placed = self.frame.unproject(moved[:, :2])
        return wrap_longitudes(placed, xy[:, 0]) if is_geographic(self.frame.crs) else placed, z


def _carried(run: Run, source: Any, carrier: _Carrier) -> Iterator[Row]:
    given, lost, total = run.number("INTERVAL"), 0, max(source.count, 1)
    interval = carrier.interval() if given is None else given
    for index, feature in enumerate(source.features()):
        run.progress.update(min(1, index / total))
        geometry = feature.geometry()
        if not geometry.isEmpty():
            geometry = map_vertices(geometry, interval, carrier)
            lost += geometry is None
        yield geometry if geometry is not None else QgsGeometry(), feature.attributes()
    if lost:
        run.progress.warn(
            tr(
                "{count} features reach places that have no image, and were written without "
                "geometry."
            ).format(count=lost)
        )
