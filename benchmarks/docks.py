"""How soon the guide's preview and the Explore dock answer, in the real desktop."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any, Callable


def main(iface: Any, output: Path) -> None:
    """Runs inside QGIS."""
    from driving import wait_for_map, wait_until
    from qgis import utils

    menu = utils.plugins["warpkrige"].menu

    def seconds(act: Callable[[], object], is_done: Callable[[], object]) -> str:
        start = time.perf_counter()
        act()
        wait_until(is_done)
        return f"{time.perf_counter() - start:.2f} s"

    def follows(what: str, act: Callable[[], object]) -> None:
        wait_until(lambda: not (guide.is_busy or guide.method.comparison.is_busy), 900)
        before = guide.preview.count
        first = seconds(act, lambda: guide.preview.count > before)
        rest = seconds(str, lambda: not guide.is_busy)
        print(f"Preview of 2000 points after {what}: {first}, and its own method {rest} later")

    iface.addVectorLayer(str(output / "small" / "points.gpkg"), "small", "ogr")
    menu.show_guide()
    guide = menu.docks["guide"]
    for field in ("x", "z"):
        follows("another field", lambda name=field: guide.data.data.field.setField(name))
    table = guide.method.table

    def scored() -> list[str]:
        items = map(table.topLevelItem, range(table.topLevelItemCount()))
        return [item.text(0) for item in items if item.text(2)]

    first = seconds(guide.next_button.click, scored)
    kriging = seconds(str, lambda: "Kriging" in scored())
    rest = seconds(str, lambda: not guide.method.comparison.is_busy)
    print(
        f"Scores of 2000 points: the first in {first}, kriging's {kriging} later, all {rest} later"
    )
    for row in (1, 0):
        if table.currentItem() is not table.topLevelItem(row):
            follows("another method", lambda n=row: table.setCurrentItem(table.topLevelItem(n)))
    guide.close()
    iface.addVectorLayer(str(output / "large" / "points.gpkg"), "large", "ogr")
    wait_for_map(iface.mapCanvas())
    opened = seconds(menu.show_explorer, lambda: menu.docks["explore"].chart.figure.axes)
    print(f"Explore on 100,000 points: {opened}", flush=True)


def docks(folder: Path) -> None:
    from desktop import run_in_desktop
    from inputs import scattered

    for name, count in (("small", 2000), ("large", 100_000)):
        (folder / name).mkdir()
        scattered(folder / name, count)
    print(run_in_desktop(Path(__file__).resolve(), folder))


if __name__ == "__main__":
    from inputs import run_cases

    run_cases({"docks": docks})
