"""Time a program or an algorithm in a process of its own, and take its peak memory.

Run as a script, this file is that process. With BESIDE set to a commit, every timed run of the
plugin is also made with that commit's code, and the time and memory of both are printed.
"""

from __future__ import annotations

import atexit
import compileall
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parents[1]


@dataclass(frozen=True)
class Measured:
    """`report` is the JSON on the program's last line of output, if any."""

    seconds: float
    megabytes: float
    report: dict[str, Any]


def program(*command: Any) -> Measured:
    """A program that reports its own "seconds" is spared its start-up time."""
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=subprocess.STDOUT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        lines = output.read().strip().splitlines()
    if process.returncode:
        raise RuntimeError("\n".join(lines[-30:]))
    report = json.loads(lines[-1]) if lines and lines[-1].startswith("{") else {}
    return Measured(report.get("seconds", seconds), usage.ru_maxrss / 1024, report)


def plugin(algorithm: str, **parameters: Any) -> Measured:
    """Through Processing, reading and writing included. QGIS's own start-up is not."""
    return _timed(algorithm, json.dumps(parameters, default=str))


def as_dialog(algorithm: str, **parameters: Any) -> Measured:
    """As `plugin`, starting from the dialog's defaults."""
    return plugin(algorithm, **parameters, as_dialog=True)


def second_run(algorithm: str, **parameters: Any) -> Measured:
    """As `plugin`, in a process that has run the algorithm once."""
    return _timed(algorithm, *[json.dumps(parameters, default=str)] * 2)


def fastest(measure: Callable[..., Measured], *arguments: Any, **parameters: Any) -> Measured:
    """The better of two runs. The plugin and its peers are all timed this way."""
    return min((measure(*arguments, **parameters) for _ in range(2)), key=lambda each: each.seconds)


def at_commit(commit: str, algorithm: str, **parameters: Any) -> Measured:
    """As `plugin`, with the code of a commit."""
    settings = json.dumps(parameters, default=str)
    return program(sys.executable, __file__, _code_at(commit), algorithm, settings)


@cache
def _code_at(commit: str) -> str:
    atexit.register(shutil.rmtree, folder := tempfile.mkdtemp())
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", commit])
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    compileall.compile_dir(folder, quiet=1)
    return folder


def _timed(algorithm: str, *runs: str) -> Measured:
    if not (commit := os.environ.get("BESIDE")):
        return program(sys.executable, __file__, ROOT, algorithm, *runs)
    # Today's comes last, so that its outputs are the ones that are checked.
    then, now = (
        program(sys.executable, __file__, root, algorithm, *runs)
        for root in (_code_at(commit), ROOT)
    )
    both = [f"{each.seconds:.2f} s and {each.megabytes:.0f} MB" for each in (now, then)]
    print(f"  {algorithm}: {both[0]}, against {both[1]} at {commit}", flush=True)
    return now


def _run(algorithm: str, parameters: dict[str, Any]) -> dict[str, Any]:
    import headless
    import processing
    from qgis.core import QgsProcessingFeedback

    if parameters.pop("as_dialog", False):
        parameters = {**headless.dialog_defaults(algorithm), **parameters}
    checks, moves = [time.perf_counter()], [time.perf_counter()]
    cpu_checks = [time.process_time()]

    class Watch(QgsProcessingFeedback):
        """The longest wait between two looks at the cancel button bounds how long
        cancelling takes."""

        def isCanceled(self) -> bool:
            if time.perf_counter() - checks[-1] > 0.01:
                checks.append(time.perf_counter())
                cpu_checks.append(time.process_time())
            return False

        def setProgress(self, _percent: float) -> None:
            moves.append(time.perf_counter())

    results = processing.run(f"warpkrige:{algorithm}", parameters, feedback=Watch())
    end = time.perf_counter()
    gaps = {
        name: max(b - a for a, b in pairwise([*times, end]))
        for name, times in (("deaf", checks), ("still", moves))
    }
    return {
        **{name: value for name, value in results.items() if isinstance(value, (float, str))},
        **gaps,
        "deaf_cpu": max(b - a for a, b in pairwise([*cpu_checks, time.process_time()])),
        "seconds": end - checks[0],
    }


if __name__ == "__main__":
    import headless

    headless.ROOT = Path(sys.argv[1])
    headless.start()
    for settings in sys.argv[3:]:
        print(json.dumps(_run(sys.argv[2], json.loads(settings))))
    headless.leave()
