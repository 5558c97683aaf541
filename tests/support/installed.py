"""The plugin's zip in a clean QGIS profile outside the checkout, driven by qgis_process."""

import os
import shutil
import subprocess
import sys
import zipfile

from build_zip import build_zip

from .data import ROOT


class Installation:
    def __init__(self, folder):
        self.folder, self.zip = folder, build_zip(folder)
        self.plugin = folder / "profiles" / "default" / "python" / "plugins" / "warpkrige"
        with zipfile.ZipFile(self.zip) as archive:
            archive.extractall(self.plugin.parent)
        (folder / "samples").symlink_to(self.plugin / "samples")
        (folder / "bin").mkdir()
        # Debian 12's wrapper script is broken.
        (folder / "bin" / "qgis_process").symlink_to(
            shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        )
        self.environment = {
            **os.environ,
            "PATH": f"{folder / 'bin'}:/usr/bin:/bin",
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "QT_QPA_PLATFORM": "offscreen",
        }
        self.shell("qgis_process plugins enable warpkrige")

    def shell(self, script, **environment):
        done = subprocess.run(
            ["bash", "-ec", script],
            cwd=self.folder,
            env={**self.environment, **environment},
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        assert "Traceback" not in done.stdout + done.stderr
        return done.stdout


def python_without_qgis(code, site, folder):
    """Run code that sees the packages in `site`, and no QGIS, Qt or GDAL."""
    (folder / "example.py").write_text(
        f"import sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None)\n{code}",
        encoding="utf-8",
    )
    done = subprocess.run(
        [sys.executable, "example.py"],
        cwd=folder,
        env={**os.environ, "PYTHONPATH": str(site)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def fresh_repository(folder):
    """A git repository of the wheel's sources, so that building leaves the checkout alone."""
    shutil.copytree(ROOT / "core", folder / "core", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "__init__.py", "plugin.py"):
        shutil.copy(ROOT / name, folder)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Snapshot"]):
        subprocess.run(["git", *command], cwd=folder, check=True)
    return folder
