"""Every command and example in the manual is run."""

import os
import re
import subprocess
import sys

import make_reference
import pytest
from support.data import ROOT, SAMPLES
from support.installed import python_without_qgis

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
#: These install other systems or take many minutes, or are this very suite. They are only parsed.
NOT_RUN = (
    "scripts/test",
    "scripts/lint",
    *(
        f"benchmarks/run {path.stem}"
        for path in (ROOT / "benchmarks").glob("*.py")
        if path.stem != "accuracy"
    ),
    ".ci/run",
)


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )


def pages_with(language, words=""):
    return [
        pytest.param(page, id=page.name)
        for page in PAGES
        if any(words in block for block in blocks(page, language))
    ]


@pytest.mark.parametrize("page", pages_with("sh", "qgis_process run"))
def test_tutorials(page, installed):
    script = "\n".join(blocks(page, "sh"))
    if "plugins enable" in script:
        installed.shell("qgis_process plugins disable warpkrige")
    installed.shell(script)
    written = re.findall(r"OUTPUT\w*=(\S+)", script)
    assert written
    assert all((installed.folder / name).exists() for name in written)


@pytest.mark.parametrize("page", pages_with("python"))
def test_python_examples_print_what_the_page_says(page, installed, tmp_path):
    (tmp_path / "samples").symlink_to(SAMPLES)
    for code in blocks(page, "python"):
        if "processing.run" in code:
            code = f"import headless; headless.start()\n{code}\nheadless.leave()"
            printed = installed.shell(
                f'"{sys.executable}" -c "$CODE"', CODE=code, PYTHONPATH=str(ROOT / "scripts")
            )
        else:
            printed = python_without_qgis(code, installed.plugin.parent, tmp_path)
        assert printed.splitlines() == re.findall(r"# prints (.*)", code)


def test_project_commands(tmp_path):
    # A line may set a variable before its command.
    lines = [
        re.sub(r"^[A-Z_]+=\S+ ", "", line.split("#")[0].strip())
        for page in PAGES
        for block in blocks(page, "sh")
        if "qgis_process" not in block
        for line in block.splitlines()
    ]
    for line in filter(None, lines):
        program = line.split()[0]
        if line.startswith(NOT_RUN):
            assert os.access(ROOT / program, os.X_OK)
            subprocess.run(["bash", "-n", ROOT / program], check=True)
        elif line != "pip install .":  # test_installs.py does that in a folder of its own.
            arguments = ["accuracy", "noise"] if program == "benchmarks/run" else [tmp_path]
            subprocess.run([ROOT / program, *arguments], check=True)
    assert {"estimate.tif", "standard-error.tif", "report.html", "map.png"} <= {
        path.name for path in tmp_path.iterdir()
    }
    assert list(tmp_path.glob("warpkrige-*.zip"))


def test_the_benchmarks_that_take_too_long_to_run_can_be_imported():
    names = ", ".join(path.stem for path in (ROOT / "benchmarks").glob("*.py"))
    paths = os.pathsep.join(str(ROOT / folder) for folder in ("benchmarks", "scripts"))
    environment = {**os.environ, "PYTHONPATH": paths}
    subprocess.run([sys.executable, "-c", f"import {names}"], env=environment, check=True)


def test_the_reference_is_current():
    assert make_reference.PATH.read_text(encoding="utf-8") == make_reference.reference(), (
        "run scripts/make_reference.py"
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
