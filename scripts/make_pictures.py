"""Photograph the manual's pictures in the real QGIS desktop, in the light theme and a dark one."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from desktop import HERE, run_in_desktop
from PIL import Image

IMAGES = HERE.parent / "docs" / "images"
#: The pictures that the manual shows in the dark theme. It has the others in the light one.
DARK = ("inspect-series", "editor-time")


def keep(path: Path) -> None:
    """A palette keeps the plugin's zip small."""
    picture = Image.open(path).convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE, 2)
    picture.save(IMAGES / path.name, optimize=True)


def main() -> None:
    IMAGES.mkdir(parents=True, exist_ok=True)
    for theme in ("default", "Night Mapping"):
        with tempfile.TemporaryDirectory() as folder:
            run_in_desktop(HERE / "picture_scenes.py", Path(folder), theme)
            for path in Path(folder).glob("*.png"):
                if (path.stem in DARK) == (theme != "default"):
                    keep(path)
    with tempfile.TemporaryDirectory() as folder:
        kept = Path(sys.argv[1] if sys.argv[1:] else folder).resolve()
        kept.mkdir(parents=True, exist_ok=True)
        run_in_desktop(HERE / "finished_scenes.py", kept)
        keep(kept / "plume-layout.png")


if __name__ == "__main__":
    main()
