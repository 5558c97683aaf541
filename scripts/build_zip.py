#!/usr/bin/env python3
"""Build the zip that QGIS's "Install from ZIP" takes, in dist/ or in the folder given."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONTENTS = (
    "LICENSE",
    "README.md",
    "metadata.txt",
    "__init__.py",
    "plugin.py",
    "algorithms/**/*.py",
    "core/**/*.py",
    "ui/**/*.py",
    "icons/*.svg",
    "i18n/*.qm",
    "models/*.model3",
    "samples/*.csv",
    "samples/*.vrt",
    "samples/*.nc",
    "samples/*.tif",
    "samples/README.md",
    "samples/LICENSE*",
    "docs/**/*.md",
    "docs/**/*.png",
)


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"warpkrige-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(file for pattern in CONTENTS for file in ROOT.glob(pattern)):
            # A fixed date and mode make the same sources give the same zip.
            entry = zipfile.ZipInfo(f"warpkrige/{file.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
