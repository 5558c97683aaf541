"""Write the laboratory's sheet of a site that does not exist, whose true values are known."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

SAMPLES = Path(__file__).resolve().parents[1] / "samples"
CRS, CORNER = "EPSG:32631", np.array([500_000.0, 5_000_000.0])
#: The site's outline, in metres from its corner.
OUTLINE = (0, 20), (150, 0), (400, 10), (410, 170), (330, 250), (20, 240), (0, 20)
UNITS = {"Arsenic": "µg/l", "Benzene": "µg/l", "Toluene": "µg/l", "Water level": "m"}
_DETECTION_LIMITS = {"Arsenic": 1, "Benzene": 0.5, "Toluene": 1}


def truth(xy: Any) -> dict[str, Any]:
    """Two plumes run east from one leak. Arsenic is natural, and higher in the north."""
    x, y = (xy - CORNER).T
    along, across = x - 110, y - 100 - 0.18 * (x - 110)

    def plume(peak: float, length: float) -> Any:
        width = 16 + 0.09 * np.maximum(along, 0)
        fading = np.where(along > 0, along / length, (along / 22) ** 2)
        return 0.05 + peak * np.exp(-np.hypot(fading, 0.5 * (across / width) ** 2) * 1.6)

    return {
        "Arsenic": np.exp(1.2 + y / 260 + 0.5 * np.sin(x / 70) * np.cos(y / 55)),
        "Benzene": plume(4000, 48),
        "Toluene": plume(9000, 26),
        "Water level": 42.5 - x / 140 - y / 500 + 0.25 * np.sin(y / 60 + x / 110),
    }


def wells(seed: int, count: int = 80) -> Any:
    """Half of them cover the site, and half follow the plume."""
    generator, half = np.random.default_rng(seed), count // 2
    cells = np.column_stack([np.arange(half) % 8, np.arange(half) // 8 % 5])
    spread = (cells + generator.uniform(0.15, 0.85, (half, 2))) * [44, 40] + [18, 24]
    x = generator.uniform(75, 340, count - half)
    near = np.column_stack([x, 80 + 0.18 * x + generator.normal(0, 26, len(x))])
    return CORNER + np.vstack([spread, near]).round(1)


def rows(xy: Any, seed: int, first: int = 1) -> list[str]:
    """Concentrations have 25% of noise, and levels 2 cm."""
    generator, columns = np.random.default_rng([seed, 1]), []
    for name, true in truth(xy).items():
        noise, limit = generator.normal(size=len(xy)), _DETECTION_LIMITS.get(name)
        if limit is None:
            columns.append([f"{value:.2f}" for value in true + 0.02 * noise])
        else:
            found = true * np.exp(0.25 * noise)
            columns.append([f"<{limit}" if e < limit else f"{float(f'{e:.3g}'):g}" for e in found])
    return [
        ",".join([f"MW-{number:02d}", f"{x:.1f}", f"{y:.1f}", *results])
        for number, ((x, y), *results) in enumerate(zip(xy, *columns), first)
    ]


def sheet(seed: int = 0) -> str:
    title = "Simulated groundwater results"
    header = ["Well,Easting,Northing," + ",".join(UNITS), ",m,m," + ",".join(UNITS.values())]
    return "\n".join([title, "", *header, *rows(wells(seed), seed), ""])


if __name__ == "__main__":
    (SAMPLES / "simulated_site.csv").write_text(sheet(), encoding="utf-8")
    limits = "substance,limit,unit\nArsenic,10,µg/l\nBenzene,5,µg/l\nToluene,700,µg/l\n"
    (SAMPLES / "simulated_site_limits.csv").write_text(limits, encoding="utf-8")
