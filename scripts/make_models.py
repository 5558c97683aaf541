"""Write the example models in models/. Run it with the oldest supported QGIS."""

from __future__ import annotations

from typing import Any

from headless import ROOT, dialog_defaults, leave, start
from qgis.core import (
    QgsProcessing,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF


class Builder:
    def __init__(self, title: str, *inputs: Any) -> None:
        self.model = QgsProcessingModelAlgorithm(title, "Example models")
        for index, definition in enumerate(inputs):
            component = QgsProcessingModelParameter(definition.name())
            component.setPosition(QPointF(130 + 230 * index, 60))
            self.model.addModelParameter(definition, component)
        self.model.setParameterOrder([each.name() for each in inputs])

    def step(self, algorithm: str, takes: list[str], gives: dict[str, str], **sources: Any) -> str:
        """`takes` names model inputs that pass straight through; `gives` labels outputs."""
        name, count = algorithm.split(":")[1], len(self.model.childAlgorithms())
        child = QgsProcessingModelChildAlgorithm(algorithm)
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(200 + 430 * count, 220 + 70 * count))
        # The Model Designer wants a value for every parameter that is not optional.
        defaults = {
            each.name(): each.defaultValue()
            for each in child.algorithm().parameterDefinitions()
            if not (each.isDestination() or each.flags() & each.Flag.FlagOptional)
        }
        for parameter, source in {
            **defaults,
            **(dialog_defaults(name) if algorithm.startswith("warpkrige") else {}),
            **{each: Source.fromModelParameter(each) for each in takes},
            **sources,
        }.items():
            child.addParameterSources(
                parameter,
                [source if isinstance(source, Source) else Source.fromStaticValue(source)],
            )
        outputs = {}
        for index, (output, label) in enumerate(gives.items()):
            outputs[label] = QgsProcessingModelOutput(label, label)
            outputs[label].setChildId(name)
            outputs[label].setChildOutputName(output)
            outputs[label].setPosition(child.position() + QPointF(130, 110 + 55 * index))
        child.setModelOutputs(outputs)
        self.model.addChildAlgorithm(child)
        return name

    def save(self, name: str) -> None:
        self.model.updateDestinationParameters()
        self.model.toFile(str(ROOT / "models" / f"{name}.model3"))


def points(value: str) -> list[Any]:
    source = QgsProcessingParameterFeatureSource(
        "INPUT", "Points", [QgsProcessing.SourceType.TypeVectorPoint]
    )
    return [source, QgsProcessingParameterField("FIELD", "Value field", value, "INPUT")]


def series(value: str, first: str, last: str) -> list[Any]:
    return [
        *points(value),
        QgsProcessingParameterField("TIME_FIELD", "Time field", "date", "INPUT"),
        QgsProcessingParameterString("START", "First time", first, optional=True),
        QgsProcessingParameterString("END", "Last time", last, optional=True),
    ]


def main() -> None:
    start()
    maps, records = (
        {"OUTPUT": "Estimate", "OUTPUT_STDERR": "Standard error"},
        ["INPUT", "FIELD", "TIME_FIELD"],
    )

    interval = QgsProcessingParameterNumber(
        "INTERVAL", "Contour interval", QgsProcessingParameterNumber.Type.Double, 1000
    )
    model = Builder("Moving-window map with contours", *points("precip"), interval)
    step = model.step(
        "warpkrige:movingwindowkriging",
        ["INPUT", "FIELD"],
        {**maps, "OUTPUT_REPORT": "Report"},
    )
    model.step(
        "gdal:contour",
        ["INTERVAL"],
        {"OUTPUT": "Contours"},
        INPUT=Source.fromChildOutput(step, "OUTPUT"),
        BAND=1,
        FIELD_NAME="level",
    )
    model.save("example_moving_window")

    model = Builder("Space-time animation", *series("pm10", "2005-01-01", "2005-01-31"))
    step = model.step(
        "warpkrige:fitproductsum", records, {"OUTPUT_MODEL": "Model", "OUTPUT_REPORT": "Report"}
    )
    fitted = Source.fromChildOutput(step, "OUTPUT_MODEL")
    model.step(
        "warpkrige:productsumkriging",
        [*records, "START", "END"],
        maps,
        MODEL=fitted,
    )
    model.save("example_space_time")

    product = QgsProcessingParameterRasterLayer("RASTER", "Gridded product, with a band per time")
    model = Builder(
        "Gauges merged with a gridded product",
        *series("precip", "1999-01-01", "1999-12-01"),
        product,
    )
    model.step(
        "warpkrige:productsumkriging",
        [*records, "START", "END"],
        {**maps, "OUTPUT_REPORT": "Report"},
        COVARIATES=Source.fromModelParameter("RASTER"),
    )
    model.save("example_gauge_merging")

    model = Builder("Deformed grid and kriging", *series("precip", "1997-01-01", "1997-12-01"))
    gives = {
        "OUTPUT": "Deformed grid",
        "OUTPUT_STATIONS": "Stations",
        "OUTPUT_MODEL": "Model",
        "OUTPUT_REPORT": "Report",
    }
    fitted = Source.fromChildOutput(
        model.step("warpkrige:deformation", records, gives), "OUTPUT_MODEL"
    )
    model.step("warpkrige:deformationkriging", [*records, "START", "END"], maps, MODEL=fitted)
    model.save("example_deformation")

    model = Builder(
        "Autocorrelation of a stack", QgsProcessingParameterRasterLayer("RASTER", "Raster stack")
    )
    stack = Source.fromModelParameter("RASTER")
    model.step(
        "warpkrige:moran", [], {"OUTPUT": "Moran", "OUTPUT_REPORT": "Report"}, LAYERS=stack, LAGS=5
    )
    model.step("warpkrige:localmoran", [], {"OUTPUT_CLUSTERS": "Clusters"}, LAYERS=stack)
    model.step("warpkrige:sti", [], {"OUTPUT": "STI"}, LAYERS=stack, LAGS=5)
    model.save("example_autocorrelation")


if __name__ == "__main__":
    main()
    leave()
