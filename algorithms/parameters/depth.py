"""Where samples have their depths, the slices of the results, and the variogram in depth."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterRasterLayer

from ...core.areas.masses import CONCENTRATIONS
from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..reading.boreholes import DepthFields
from ..reading.covariates import CovariateRaster
from ..running.run import Run
from .builders import advanced, choice, field, helped, number, raster_output, string

#: Each raster that has one value for all the slices, and its quantity.
OVER_DEPTH_RASTERS = {
    "OUTPUT_MAXIMUM": "highest",
    "OUTPUT_ANY_DEPTH": "p_any",
    "OUTPUT_EXCEEDED_TO": "exceeded_to",
}
VALUE_UNITS = ("", *CONCENTRATIONS)


def depth_parameters(without: str) -> list[Any]:
    """Return the top, the bottom and the slices. A sentence says what happens `without` a top."""
    top = tr("Each sample's top, or its one depth, or a text such as 10-30 cm.")
    return [
        field("TOP_FIELD", tr("Top field"), f"{top} {without}", optional=True),
        field(
            "BOTTOM_FIELD",
            tr("Bottom field"),
            tr("Each sample is the mean from its top to its bottom. Leave it empty for one depth."),
            optional=True,
        ),
        string(
            "DEPTHS",
            tr("Slices"),
            tr(
                "Their boundaries, as in 0; 0.5; 1; 2, or each slice, as in 0 to 0.3; 1 to 2. They "
                "are in the samples' unit. When empty, they are chosen to suit the samples."
            ),
        ),
    ]


def optional_depth_parameters() -> list[Any]:
    """Return the same for an algorithm that also serves samples without depth."""
    return depth_parameters(tr("With slices and no field, the points' Z coordinate is used."))


def vertical_parameters() -> list[Any]:
    """Return what says how the depths are measured, and how the values change with them."""
    ground = QgsProcessingParameterRasterLayer("GROUND", tr("Ground raster"), optional=True)
    automatic = tr("Automatic")
    return advanced(
        choice(
            "DEPTH_KIND",
            tr("The depth fields hold"),
            tr("Automatic goes by their names and their order, and takes Z as an elevation."),
            [automatic, tr("Depths below the ground"), tr("Elevations")],
            optional=True,
        ),
        choice(
            "DEPTH_UNIT",
            tr("Unit of depth"),
            tr("Automatic takes the unit in the fields' names or cells, and else metres."),
            [automatic, tr("Metres"), tr("Centimetres"), tr("Feet")],
            optional=True,
        ),
        helped(
            ground,
            tr(
                "The ground's elevation, in metres, or in feet if the depths are. It converts "
                "depths and elevations into each other, and nothing above it is mapped or counted."
            ),
        ),
        choice(
            "SLICES_BY",
            tr("Slices go by"),
            tr(
                "Values are compared at the same depth, as suits soil, or at the same elevation, "
                "as suits water and level strata. To differ from the samples needs a ground raster."
            ),
            [tr("The same as the samples"), tr("Depth below the ground"), tr("Elevation")],
            optional=True,
        ),
        choice(
            "DEPTH_MEAN",
            tr("Mean in depth"),
            tr("Automatic is a smooth curve, unless a variogram is given by its numbers."),
            [automatic, tr("Constant"), tr("A smooth curve")],
            optional=True,
        ),
        choice(
            "DEPTH_FAMILY",
            tr("Variogram with depth"),
            tr("Automatic fits both, and keeps the one under which the samples are likelier."),
            [automatic, tr("Product-sum"), tr("Stretched")],
            optional=True,
        ),
        number(
            "DEPTH_RANGE",
            tr("Range in depth"),
            tr(
                "With the shape, the nugget, the partial sill and the range, it gives a stretched "
                "variogram, which is used as it is."
            ),
            None,
            (0,),
        ),
    )


def mass_parameters() -> list[Any]:
    return advanced(
        number(
            "DENSITY",
            tr("Dry bulk density (t/m³)"),
            tr("With depth, for values in soil: it gives the substance's mass, and the tonnage."),
            None,
            (0,),
        ),
        number(
            "POROSITY",
            tr("Porosity"),
            tr("With depth, for values in water: from 0 to 1. It gives the substance's mass."),
            None,
            (0,),
        ),
        choice(
            "VALUE_UNIT",
            tr("Unit of the values"),
            tr("With it, the mass is in kilograms. Automatic looks for it in the field's name."),
            [tr("Automatic"), *VALUE_UNITS[1:]],
            optional=True,
        ),
    )


def read_mass(run: Run) -> dict[str, Any]:
    """Return the density, the porosity and the unit, as `area_volumes` names them."""
    found = {name.lower(): run.number(name) for name in ("DENSITY", "POROSITY")}
    return {**found, "unit": run.choice("VALUE_UNIT", VALUE_UNITS)}


def over_depth_outputs() -> list[Any]:
    return [
        raster_output(
            "OUTPUT_MAXIMUM",
            tr("Maximum over depth"),
            tr("The highest estimate of any slice."),
        ),
        raster_output(
            "OUTPUT_ANY_DEPTH",
            tr("Probability of exceeding at any depth"),
            tr("That at least one slice is above the threshold. From 0 to 1."),
        ),
        raster_output(
            "OUTPUT_EXCEEDED_TO",
            tr("Depth to which the threshold is exceeded"),
            tr(
                "Below it, the slices are more likely clean than not, so digging to it leaves some "
                "behind. It is 0 where that holds from the top, or empty for slices by elevation."
            ),
        ),
    ]


def read_depth_fields(run: Run) -> DepthFields:
    if run.given("BOTTOM_FIELD") and not run.given("TOP_FIELD"):
        raise InputError(
            tr("A bottom field needs a top field. For one depth, choose it as the top.")
        )
    return DepthFields(
        run.text("TOP_FIELD"),
        run.text("BOTTOM_FIELD"),
        run.choice("DEPTH_UNIT", ("", "m", "cm", "ft")),
        run.choice("DEPTH_KIND", (None, False, True)),
        next(map(CovariateRaster.of, run.rasters("GROUND")), None),
        run.choice("SLICES_BY", (None, False, True)),
        run.text("STATION_FIELD"),
    )
