"""How often the dialogs' intervals and chances hold on simulated truths, as the manual's table.

Any arguments are words, and only the rows whose names have one of them are run. The peer is gstat's
automatic fit to the same samples, with the customary transform and half of each limit.
"""

from __future__ import annotations

import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import headless
import numpy as np
from measure import program

headless.import_plugin()
from known_truths import GRID, INTERVALS, KINDS, LIMITS, RAIN, Tally, survey, tally_of  # noqa: E402

from warpkrige.core import Prediction, Summary, Transform  # noqa: E402

PEER = Path(__file__).resolve().parent / "peers" / "gstat_automatic.R"
# A truth of rain has thirty days, so fewer are needed.
_TRUTHS, _TRUTHS_OF_RAIN = 120, 12


def _customary(values: np.ndarray) -> Transform:
    """Take the logarithm of values that are skewed to the right, or with zeros their root."""
    if np.mean((values - values.mean()) ** 3) < values.std() ** 3:
        return Transform()
    return Transform("log" if values.min() > 0 else "sqrt")


def gstat_coverage(name: str, folder: Path) -> float:
    tables, judged = [], []
    for seed in range(_TRUTHS):
        truth, samples, others = survey(name, seed)
        given = samples.values / np.where(samples.sides < 0, 2, 1)
        transform, coords = _customary(given), np.vstack([samples.coords, GRID[others]])
        values, held = np.append(transform.forward(given), 0 * others), np.arange(len(coords))
        tables.append(np.column_stack([coords, values, held >= len(given), 0 * held + seed]))
        judged.append((Summary(transform), truth[others]))
    table, result = folder / "splits.csv", folder / "gstat.csv"
    np.savetxt(table, np.vstack(tables), "%.12g", ",", header="x,y,z,held,split", comments="")
    program("Rscript", PEER, table, result)
    found = np.genfromtxt(result, delimiter=",", skip_header=1).reshape(_TRUTHS, -1, 2)
    held_in = []
    for (summary, true), (mean, variance) in zip(judged, found.transpose(0, 2, 1)):
        ends = summary.of(Prediction(mean, variance.clip(0)), ["lower", "upper"])
        held_in.append((ends["lower"] <= true) & (true <= ends["upper"]))
    return float(np.mean(held_in))


def main(words: list[str]) -> None:
    header = ["truth", *INTERVALS, "gap in chance", "at the worse limit"]
    header += ["mean over truth", "at most", "gstat's point"]
    print("| " + " | ".join(header) + " |\n|" + " --- |" * len(header))
    coverages = []
    with ProcessPoolExecutor() as pool, tempfile.TemporaryDirectory() as folder:
        for name in (each for each in (*KINDS, RAIN) if any(w in each for w in words or [""])):
            tally, count = Tally(), _TRUTHS_OF_RAIN if name == RAIN else _TRUTHS
            peer = None if name == RAIN else pool.submit(gstat_coverage, name, Path(folder))
            for each in pool.map(partial(tally_of, name), range(count)):
                tally.add(each)
            coverages.append([tally.coverage(column) for column in INTERVALS])
            gaps = tally.chance_gap(), max(tally.chance_gap((each,)) for each in LIMITS)
            figures = [*coverages[-1], *gaps, tally.mean_ratio(), tally.mean_ratio(1)]
            cells = [
                name,
                *(f"{each:.2f}" for each in figures),
                f"{peer.result():.2f}" if peer else "",
            ]
            print("| " + " | ".join(cells) + " |", flush=True)
    print(
        "| mean | "
        + " | ".join(f"{each:.3f}" for each in np.mean(coverages, axis=0))
        + " | | | | | |"
    )


if __name__ == "__main__":
    main(sys.argv[1:])
