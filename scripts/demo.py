"""Run moving-window kriging on a sample, and draw the two rasters with their saved styles."""

from __future__ import annotations

import sys
from pathlib import Path

from headless import ROOT, leave, run_as_dialog, start
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRasterLayer
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter

WIDTH, HEIGHT, TITLE = 760, 520, 40


def draw(rasters: list[str], path: Path) -> None:
    picture = QImage(WIDTH * len(rasters), HEIGHT + TITLE, QImage.Format.Format_RGB32)
    picture.fill(Qt.GlobalColor.white)
    with QPainter(picture) as painter:
        for index, source in enumerate(rasters):
            layer, settings = QgsRasterLayer(source), QgsMapSettings()
            settings.setLayers([layer])
            settings.setExtent(layer.extent())
            settings.setOutputSize(QSize(WIDTH, HEIGHT))
            job = QgsMapRendererSequentialJob(settings)
            job.start()
            job.waitForFinished()
            painter.drawImage(WIDTH * index, TITLE, job.renderedImage())
            ends = layer.renderer().classificationMin(), layer.renderer().classificationMax()
            title = "Summer rain, {}: {:.0f} to {:.0f} tenths of a mm".format(
                Path(source).stem.replace("-", " "), *ends
            )
            painter.drawText(WIDTH * index, 0, WIDTH, TITLE, Qt.AlignmentFlag.AlignCenter, title)
    picture.save(str(path))


def main(folder: Path) -> None:
    start()
    names = {
        "OUTPUT": "estimate.tif",
        "OUTPUT_STDERR": "standard-error.tif",
        "OUTPUT_REPORT": "report.html",
    }
    results = run_as_dialog(
        "movingwindowkriging",
        INPUT=str(ROOT / "samples" / "north_america_rain.vrt"),
        FIELD="precip",
        TARGET_CRS="EPSG:5070",
        **{output: str(folder / name) for output, name in names.items()},
    )
    draw([results["OUTPUT"], results["OUTPUT_STDERR"]], folder / "map.png")
    print(
        f"RMSE {results['RMSE']:.1f}, CRPS {results['CRPS']:.1f}, 95% coverage "
        f"{results['COVERAGE']:.3f}"
    )
    print(f"The rasters, report.html and map.png are in {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
    leave()
