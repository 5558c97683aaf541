"""PyKrige's side of kriging from all the points, in batches that fit in memory."""

import json
import sys
import time

import numpy as np
from pykrige.ok import OrdinaryKriging

points, targets = (np.loadtxt(path, delimiter=",", skiprows=1) for path in sys.argv[1:3])
start = time.perf_counter()
kriging = OrdinaryKriging(*points.T, "spherical", {"psill": 1, "range": 20_000, "nugget": 0.1})
found = np.hstack([kriging.execute("points", *batch.T) for batch in np.array_split(targets, 2)])
seconds = time.perf_counter() - start
np.savetxt(sys.argv[3], found.T, delimiter=",", header="pred,var", comments="")
print(json.dumps({"seconds": seconds}))
