"""Run a script inside the real QGIS desktop under Xvfb, with the plugin's zip installed afresh."""

from __future__ import annotations

import os
import subprocess
import tempfile
from pathlib import Path

from build_zip import build_zip

HERE = Path(__file__).resolve().parent


def run_in_desktop(
    script: Path, output: Path, theme: str = "default", locale: str = "en_US"
) -> str:
    """The script's `main(iface, output)` runs after start-up. Returns what QGIS printed."""
    with tempfile.TemporaryDirectory() as folder:
        settings = Path(folder, "profiles", "default", "QGIS", "QGIS3.ini")
        settings.parent.mkdir(parents=True)
        settings.write_text(
            f"[UI]\nUITheme={theme}\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
            f"globalLocale={locale}\n"
            # Nothing is fetched: no news, no fonts, no plugin updates.
            "[fonts]\ndownloadMissingFonts=false\n"
            "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
            "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
            "plugin_installer\\checkOnStart=false\n"
            "[plugin-manager]\nautomatically-check-for-updates=false\n"
        )
        environment = {
            **os.environ,
            "QT_QPA_PLATFORM": "xcb",
            "PYTHONPATH": str(HERE),
            "DESKTOP_SCRIPT": str(script),
            "DESKTOP_OUTPUT": str(output),
            "DESKTOP_ZIP": str(build_zip(Path(folder))),
        }
        command = [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1500x950x24",
            "qgis",
            "--nologo",
            "--noversioncheck",
        ]
        command += ["--profiles-path", folder, "--code", str(HERE / "desktop_start.py")]
        done = subprocess.run(
            ["timeout", "1500", *command],
            env=environment,
            cwd=folder,
            capture_output=True,
            text=True,
        )
    if done.returncode or "DESKTOP DONE" not in done.stdout or "Traceback" in done.stderr:
        raise RuntimeError(done.stdout + done.stderr)
    return done.stdout
