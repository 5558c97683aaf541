suppressPackageStartupMessages(library(terra))
seconds <- system.time(index <- autocor(rast(commandArgs(trailingOnly = TRUE)[1])))[["elapsed"]]
cat(sprintf('\n{"seconds": %f, "index": %.12f}\n', seconds, index))
