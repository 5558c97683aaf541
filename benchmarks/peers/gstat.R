# gstat's side of each case. It times only the computation, and prints that as JSON.
suppressPackageStartupMessages({ library(sp); library(gstat); library(spacetime) })
arguments <- commandArgs(trailingOnly = TRUE)
case <- arguments[1]
data <- read.csv(arguments[2])
targets <- if (file.exists(arguments[3])) read.csv(arguments[3])
result_file <- arguments[4]
model <- vgm(1, "Sph", 20000, 0.1)

as_points <- function(table) { coordinates(table) <- ~ x + y; table }

as_series <- function(table) {
  places <- unique(table[c("station", "x", "y")])
  days <- sort(unique(as.Date(table$date)))
  values <- matrix(NA, nrow(places), length(days))
  values[cbind(match(table$station, places$station), match(as.Date(table$date), days))] <- table$pm10
  STFDF(SpatialPoints(places[c("x", "y")]), as.POSIXct(days, tz = "UTC"), data.frame(pm10 = c(values)))
}

window_at <- function(row, points) {
  target <- targets[row, ]
  near <- points[order((data$x - target$x)^2 + (data$y - target$y)^2)[1:50], ]
  sample <- variogram(z ~ 1, near)
  fitted <- suppressWarnings(fit.variogram(sample, vgm("Sph")))
  if (any(fitted$range < 0) || any(fitted$psill < 0)) fitted <- model
  unlist(krige(z ~ 1, near, as_points(target), fitted, debug.level = 0)@data)
}

work <- switch(case,
  nearest = function() krige(z ~ 1, as_points(data), as_points(targets), model, nmax = 32, debug.level = 0)@data,
  global = function() krige(z ~ 1, as_points(data), as_points(targets), model, debug.level = 0)@data,
  window = function() t(sapply(seq_len(nrow(targets)), window_at, as_points(data))),
  variogram = function() variogram(z ~ 1, as_points(data), cutoff = 45000, width = 3000)[c("np", "gamma")],
  surface = {
    series <- as_series(data)
    function() variogramST(pm10 ~ 1, series, tlags = 0:6, cutoff = 300000, width = 20000, progress = FALSE)[c("np", "gamma")]
  },
  spacetime = {
    series <- as(as_series(data), "STSDF")
    wanted <- STF(SpatialPoints(unique(targets[c("x", "y")])), as.POSIXct(unique(targets$date), tz = "UTC"))
    # The model in speed.py, as k1 Cs Ct + Cs + Ct: gstat's own way of writing a product-sum.
    k2 <- (101 - 94) / 91; k3 <- (101 - 91) / 94; k1 <- (91 + 94 - 101) / (91 * 94)
    joint <- vgmST("productSum", space = vgm(78 * k2, "Exp", 200000, 13 * k2),
                   time = vgm(75.2 * k3, "Sph", 5, 18.8 * k3), k = k1 / (k2 * k3))
    attr(joint, "temporal unit") <- "days"
    function() krigeST(pm10 ~ 1, series, wanted, joint, nmax = 50, stAni = 120000 / 86400, computeVar = TRUE, progress = FALSE)@data
  }
)
seconds <- system.time(result <- work())[["elapsed"]]
write.csv(result, result_file, row.names = FALSE)
cat(sprintf('\n{"seconds": %f}\n', seconds))
