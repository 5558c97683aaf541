suppressPackageStartupMessages(library(terra))
for (path in commandArgs(trailingOnly = TRUE)) {
  seconds <- system.time(index <- autocor(rast(path)))[["elapsed"]]
  cat(sprintf('\n{"seconds": %f, "index": %.12f}\n', seconds, index))
}
