"""What makes a raster a map to hand in: its unit, contours, classes and verdict on a limit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...core.cartography.scales import parse_levels
from ...core.data.names import are_other_units, split_unit, unit_clash
from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..host.compat import LINE_SOURCE, POINT_SOURCE, POLYGON_SOURCE
from ..running.run import Run
from .builders import advanced, features_output, number, number_output, string

#: The outputs that are traced from a map, and so need one to be computed.
TRACED = "OUTPUT_CONTOURS", "OUTPUT_EXCEEDANCE", "OUTPUT_CLASSES"
_USUAL_CONFIDENCE = 95


@dataclass(frozen=True)
class Finish:
    """How a run's maps are to be finished. Without `levels`, round ones are chosen."""

    unit: str = ""
    levels: tuple[float, ...] = ()
    limit: float | None = None
    confidence: float = _USUAL_CONFIDENCE / 100
    #: Whether the estimate is drawn in classes, and not with a smooth ramp.
    is_in_classes: bool = False

    @classmethod
    def read(cls, run: Run) -> Finish:
        if run.wants("OUTPUT_EXCEEDANCE") and not run.given("THRESHOLD"):
            raise InputError(tr("A map of what lies above a limit needs a threshold. Give one."))
        if are_other_units(unit := read_unit(run), own := split_unit(run.text("FIELD"))[1]):
            if run.given("THRESHOLD"):
                raise unit_clash(unit, own)
            text = tr(
                "The field's name says {own}, but the map is labelled {unit}. Nothing is converted."
            )
            run.progress.warn(text.format(own=own, unit=unit))
        levels: list[float] = []
        if run.given("LEVELS"):
            levels = parse_levels(";".join(map(str, run.items("LEVELS"))), run.label("LEVELS"))
        confidence = (run.number("CONFIDENCE") or _USUAL_CONFIDENCE) / 100
        is_in_classes = bool(levels) or run.wants("OUTPUT_CLASSES")
        return cls(unit, tuple(levels), run.number("THRESHOLD"), confidence, is_in_classes)


def read_unit(run: Run) -> str:
    return " ".join(run.text("UNIT").split())


def finishing_parameters() -> list[Any]:
    levels = tr(
        "Where the contours lie and the classes part, as in 5; 10; 50. The estimate is then drawn "
        "in those classes. When empty, round levels are chosen, and the threshold is among them."
    )
    return advanced(
        string("MAP_NAME", tr("Name in titles"), tr("When empty, it is the field's name.")),
        string("UNIT", tr("Unit"), tr("Such as mg/kg. It is shown, and nothing is converted.")),
        levels_parameter(levels),
        number(
            "CONFIDENCE",
            tr("Confidence (%)"),
            tr(
                "A place counts as above or below the threshold if that is at least so probable. "
                "When empty, it is 95."
            ),
            None,
            (50.1, 99.99),
        ),
    )


def levels_parameter(text: str) -> Any:
    return string("LEVELS", tr("Contour levels"), text)


def contours_output(text: str) -> Any:
    return features_output("OUTPUT_CONTOURS", tr("Contours"), text, LINE_SOURCE)


def classes_output(text: str) -> Any:
    return features_output("OUTPUT_CLASSES", tr("Classes"), text, POLYGON_SOURCE)


def traced_outputs() -> list[Any]:
    return [
        contours_output(
            tr(
                "Labelled lines of the estimate, with the field level. They are dashed where the "
                "true value is more likely than not to lie nearer to another level."
            )
        ),
        features_output(
            "OUTPUT_EXCEEDANCE",
            tr("Above or below the threshold"),
            tr(
                "Polygons of what is above it, of what is below it, and of where the data cannot "
                "tell at the chosen confidence, with their areas in square metres."
            ),
            POLYGON_SOURCE,
        ),
        classes_output(
            tr("The ground between the contours as polygons, with their areas in square metres.")
        ),
        number_output("AREA_ABOVE", tr("Area above the threshold")),
        number_output("AREA_UNDECIDED", tr("Area where the data cannot tell")),
        number_output("AREA_BELOW", tr("Area below the threshold")),
        number_output("AREA_EXPECTED", tr("Expected area above the threshold")),
    ]


def samples_output() -> Any:
    return features_output(
        "OUTPUT_SAMPLES",
        tr("Points in the map's colours"),
        tr("The points that were used, each with the value that it was read as in observed."),
        POINT_SOURCE,
    )
