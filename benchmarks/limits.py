"""The eleven real sets, whole, cut at their medians and thinned, beside an earlier release.

Each case runs Kriging with the dialog's defaults in two processes: today's code, and that of the
commit in BESIDE, by default the last that could not read non-detects. That one gets half the limit.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import headless
import numpy as np
from inputs import run_cases
from measure import ROOT, program

DATA, EARLIER = ROOT / "benchmarks" / "data", os.environ.get("BESIDE", "d8fc536")
SETS = ("meuse_zinc", "meuse_cadmium", "meuse_om", "sic97", "co_ppt", "co_ppt_jan")
SETS += ("walker_u", "walker_v", "coalash", "topo", "fulmar")
_DRAWS = 30


def _kept(rows: np.ndarray, case: str) -> Iterator[np.ndarray]:
    """Yield a mask of the rows that are fitted to: all but a fold, or a few at random."""
    if not case.isdigit():
        yield from (rows["fold"] != fold for fold in range(1, 6))
        return
    random, found = np.random.default_rng(len(rows)), 0
    while found < _DRAWS:
        kept = random.permutation(len(rows)) < int(case)
        if len(np.unique(rows["z"][kept])) > 3:
            found += 1
            yield kept


def _scores(case: str, is_today: bool, folder: Path) -> dict[str, list[float]]:
    from splits import held_out, pooled_scores

    found = {}
    for name in SETS:
        rows = np.genfromtxt(DATA / f"{name}.csv", delimiter=",", names=True)
        true, limit, more = {each: rows[each] for each in "xyz"}, np.median(rows["z"]), {}
        given = dict(true)
        if case == "cut":
            if limit == 0:
                continue
            given["z"] = np.where(rows["z"] < limit, -limit if is_today else limit / 2, rows["z"])
            more = {"NEGATIVE_LIMITS": True} if is_today else {}
        parts = [
            held_out(
                folder,
                "kriging",
                {key: column[kept] for key, column in given.items()},
                {key: column[~kept] for key, column in true.items()},
                more,
            )
            for kept in _kept(rows, case)
        ]
        found[name] = pooled_scores(parts)[:4].tolist()
    return found


def beside(case: str, folder: Path) -> None:
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", EARLIER])
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    then, now = (
        program(sys.executable, __file__, "--scores", case, root).report for root in (folder, ROOT)
    )
    ratios = {name: np.divide(now[name], then[name])[:3] for name in now}
    line = "RMSE {:.3f}, CRPS {:.3f}, interval score {:.3f}; coverage {:.3f}, then {:.3f}"
    for name, own in ratios.items():
        print(f"{case}, {name}: " + line.format(*own, now[name][3], then[name][3]))
    # The seabird counts are mostly zeros, and cannot be cut at their median.
    positive = [name for name in ratios if name != "fulmar"]
    overall = np.exp(np.log([ratios[name] for name in positive]).mean(axis=0))
    held = (np.mean([each[name][3] for name in positive]) for each in (now, then))
    print(f"{case}, ten sets over {EARLIER}: " + line.format(*overall, *held), flush=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--scores"]:
        headless.ROOT = Path(sys.argv[3])
        with tempfile.TemporaryDirectory() as scratch:
            print(
                json.dumps(_scores(sys.argv[2], headless.ROOT == ROOT, Path(scratch))), flush=True
            )
        headless.leave()
    else:
        run_cases({case: partial(beside, case) for case in ("whole", "cut", "15", "30")})
