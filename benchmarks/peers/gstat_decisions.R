# gstat's simulation, polygon kriging and cokriging. It times only the computation.
suppressPackageStartupMessages({ library(sp); library(gstat) })
arguments <- commandArgs(trailingOnly = TRUE)
folder <- arguments[2]
read <- function(name) read.csv(file.path(folder, paste0(name, ".csv")))
as_points <- function(table) { coordinates(table) <- ~ x + y; table }
model <- vgm(1, "Sph", 20000, 0.1)

as_polygons <- function(boxes) SpatialPolygons(lapply(seq_len(nrow(boxes)), function(row) {
  box <- unlist(boxes[row, ])
  Polygons(list(Polygon(cbind(box[c(1, 1, 3, 3, 1)], box[c(2, 4, 4, 2, 2)]))), row)
}))

# The variograms come from the places that have both variables, and the range from the secondary.
fitted_cokriging <- function(primary, secondary, targets) {
  direct <- suppressWarnings(fit.variogram(variogram(z ~ 1, secondary), vgm("Sph")))
  start <- vgm(1, "Sph", direct$range[2], 1)
  pair <- function(other) {
    gstat(gstat(gstat(NULL, "a", z ~ 1, primary), "b", z ~ 1, other), model = start, fill.all = TRUE)
  }
  shared <- secondary[match(paste(primary$x, primary$y), paste(secondary$x, secondary$y)), ]
  both <- fit.lmc(variogram(pair(shared)), pair(secondary), start, correct.diagonal = 1.01)
  predict(both, targets, debug.level = 0)@data[1:2]
}

points <- as_points(read("points"))
targets <- if (arguments[1] == "areas") as_polygons(read("targets")) else as_points(read("targets"))
secondary <- if (file.exists(file.path(folder, "secondary.csv"))) as_points(read("secondary"))
work <- switch(arguments[1],
  simulation = function() {
    gridded(targets) <- TRUE
    head(krige(z ~ 1, points, targets, model, nmax = 32, nsim = 100, debug.level = 0)@data)
  },
  areas = function() krige(z ~ 1, points, targets, model, debug.level = 0)@data[c("var1.pred", "var1.var")],
  fitted = function() fitted_cokriging(points, secondary, targets),
  nearest = function() {
    both <- gstat(NULL, "a", z ~ 1, points, model = model, nmax = 32)
    both <- gstat(both, "b", z ~ 1, secondary, model = model, nmax = 32)
    both <- gstat(both, c("a", "b"), model = vgm(0.8, "Sph", 20000, 0))
    predict(both, targets, debug.level = 0)@data[1:2]
  }
)
seconds <- system.time(result <- work())[["elapsed"]]
write.csv(result, file.path(folder, "peer.csv"), row.names = FALSE)
cat(sprintf('\n{"seconds": %f}\n', seconds))
