# gstat's kriging in three dimensions, with one stretched variogram and samples at their middles.
suppressPackageStartupMessages({
  library(gstat)
  library(sp)
})
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[2])
data$depth <- round((data$top + data$bottom) / 2, 6)

# As an analyst does: the ranges along the map and down the holes give the stretch. Then one model
# is fitted in the stretched space. The shape is the one that fits that sample variogram best.
fit_by_hand <- function(kept, formula) {
  rest <- transform(kept, z = residuals(lm(formula, kept)))
  fitted <- function(sample) {
    fits <- lapply(c("Exp", "Sph"), function(shape) {
      start <- vgm(0.7 * var(rest$z), shape, max(sample$dist) / 3, 0.3 * var(rest$z))
      suppressWarnings(fit.variogram(sample, start, debug.level = 0))
    })
    misfits <- sapply(fits, function(fit) ifelse(fit$range[2] > 0, attr(fit, "SSErr"), Inf))
    fits[[which.min(misfits)]]
  }
  practical <- function(model) model$range[2] * ifelse(model$model[2] == "Exp", 3, 1)
  width <- sqrt(diff(range(kept$x))^2 + diff(range(kept$y))^2) / 3
  # Another borehole, or another band of depth, is moved too far away to make a pair.
  band <- findInterval(rest$depth, quantile(rest$depth, 1:5 / 6))
  hole <- as.integer(factor(paste(rest$x, rest$y)))
  across <- variogram(z ~ 1, ~ x + y, transform(rest, x = x + 10 * width * band), cutoff = width)
  down <- variogram(z ~ 1, ~ depth + far, transform(rest, far = 100 * max(depth) * hole),
                    cutoff = diff(range(rest$depth)) / 2)
  stretch <- practical(fitted(across[across$dist > 0, ])) / practical(fitted(down))
  joint <- variogram(z ~ 1, ~ x + y + down, transform(rest, down = depth * stretch), cutoff = width)
  list(stretch = stretch, model = fitted(joint))
}

in_folds <- function(formula) {
  found <- data.frame(pred = rep(NA, nrow(data)), variance = NA)
  for (fold in unique(data$fold)) {
    kept <- data[data$fold != fold, ]
    kept <- aggregate(z ~ x + y + depth, kept, mean)
    fit <- fit_by_hand(kept, formula)
    kept <- transform(kept, down = depth * fit$stretch)
    held <- transform(data[data$fold == fold, ], down = depth * fit$stretch)
    kriged <- krige(formula, ~ x + y + down, kept, held, fit$model, debug.level = 0)
    found[data$fold == fold, ] <- kriged[c("var1.pred", "var1.var")]
  }
  found
}

if (arguments[1] == "folds") {
  found <- cbind(plain = in_folds(z ~ 1), curve = in_folds(z ~ depth + I(depth^2) + I(depth^3)))
  write.csv(found, arguments[3], row.names = FALSE)
} else if (arguments[1] == "given") {
  # The practical ranges are 9 km on the map and 1.5 m in depth.
  targets <- read.csv(arguments[3])
  model <- vgm(1.1, arguments[4], 9000 / ifelse(arguments[4] == "Exp", 3, 1), 0.2,
               anis = c(0, 0, 0, 1, 1.5 / 9000))
  kriged <- krige(z ~ 1, ~ x + y + depth, data, targets, model, debug.level = 0)
  write.csv(format(kriged, digits = 15), arguments[5], row.names = FALSE, quote = FALSE)
} else {
  # Only the kriging is timed. The variogram is given, and nothing is read or written.
  centres <- (1:500 - 0.5) * as.numeric(arguments[3]) / 500
  cells <- expand.grid(x = centres, y = centres, down = 300 * (1:10 - 0.5) / 2)
  data$down <- 300 * data$depth
  coordinates(data) <- ~ x + y + down
  coordinates(cells) <- ~ x + y + down
  seconds <- system.time(krige(z ~ 1, data, cells, vgm(2, "Exp", 300, 0.1), nmax = 32,
                               debug.level = 0))[["elapsed"]]
  cat(sprintf('{"seconds": %f}\n', seconds))
}
