# A random forest on the covariates and the coordinates, with its out-of-bag residuals kriged.
# Usage: ranger.R splits TABLE COLUMN RESULT, or ranger.R map TABLE RASTER RESULT
suppressPackageStartupMessages({ library(ranger); library(gstat); library(sp); library(terra) })
arguments <- commandArgs(trailingOnly = TRUE)
start <- proc.time()[["elapsed"]]
data <- read.csv(arguments[2], stringsAsFactors = TRUE)

fitted <- function(kept) {
  forest <- ranger(z ~ ., kept, seed = 1, respect.unordered.factors = "order", verbose = FALSE)
  kept$left <- kept$z - forest$predictions
  model <- suppressWarnings(fit.variogram(variogram(left ~ 1, ~ x + y, kept), vgm("Exp")))
  if (model$range[2] <= 0) model <- vgm(var(kept$left), "Nug", 0)
  kept <- kept[!duplicated(kept[c("x", "y")]), ]
  function(sites, nearest = Inf) {
    left <- krige(left ~ 1, ~ x + y, kept, sites, model, nmax = nearest, debug.level = 0)
    predict(forest, sites, verbose = FALSE)$predictions + left$var1.pred
  }
}

if (arguments[1] == "splits") {
  split <- data[[arguments[3]]]
  data <- data[!(names(data) %in% c("fold", "block"))]
  found <- numeric(nrow(data))
  for (each in unique(split)) found[split == each] <- fitted(data[split != each, ])(data[split == each, ])
  write.csv(data.frame(found), arguments[4], row.names = FALSE)
} else {
  estimate <- fitted(data)
  stack <- rast(arguments[3])
  names(stack) <- setdiff(names(data), c("x", "y", "z"))
  cells <- as.data.frame(stack, xy = TRUE)
  # A forest holds a number for each tree and site, so the cells go in parts.
  parts <- split(cells, seq_len(nrow(cells)) %/% 100000)
  values <- unlist(lapply(parts, estimate, nearest = 16), use.names = FALSE)
  writeRaster(rast(stack, nlyrs = 1, vals = values), arguments[4], overwrite = TRUE)
  cat(sprintf('{"seconds": %f}\n', proc.time()[["elapsed"]] - start))
}
