"""esda's global and local Moran's I on the 8 nearest, after Numba has compiled them."""

import json
import sys
import time

import esda
import libpysal
import numpy as np


def run(table: np.ndarray) -> float:
    weights = libpysal.weights.KNN.from_array(table[:, :2], k=8, silence_warnings=True)
    esda.Moran_Local(table[:, 2], weights, permutations=999, keep_simulations=False, n_jobs=1)
    return esda.Moran(table[:, 2], weights, permutations=999).I


rows = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
run(rows[:2000])
start = time.perf_counter()
index = run(rows)
print(json.dumps({"seconds": time.perf_counter() - start, "MORAN_I": index}))
