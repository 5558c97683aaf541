# Indicator kriging with gstat: a fitted variogram for each class, clipped to 0-1 and normalised.
# Classes are numbered from 0. Further columns are covariates, which become an external drift.
suppressPackageStartupMessages({ library(sp); library(gstat) })
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[1])
formula <- reformulate(c("1", setdiff(names(data), c("x", "y", "class", "held", "split"))), "z")
coordinates(data) <- ~ x + y

predict_class <- function(class, kept, held) {
  kept$z <- as.numeric(kept$class == class)
  if (!any(kept$z > 0)) return(rep(0, length(held)))
  sample <- variogram(formula, kept)
  # A fit can fail, or give a singular system. An analyst would then try fewer shapes.
  for (shapes in list(c("Exp", "Sph"), "Exp", "Sph", "Nug")) {
    found <- tryCatch(suppressWarnings({
      model <- if (identical(shapes, "Nug")) vgm(var(kept$z), "Nug", 0) else fit.variogram(sample, vgm(shapes))
      krige(formula, kept, held, model, debug.level = 0)$var1.pred
    }), error = function(error) NULL)
    if (!is.null(found) && !anyNA(found)) return(pmin(pmax(found, 0), 1))
  }
}

predict_split <- function(split) {
  kept <- data[data$split == split & data$held == 0, ]
  held <- data[data$split == split & data$held == 1, ]
  # gstat cannot solve a system with two points at one place.
  kept <- kept[!duplicated(coordinates(kept)), ]
  found <- sapply(0:max(data$class), predict_class, kept, held)
  found / rowSums(found)
}
write.csv(do.call(rbind, lapply(unique(data$split), predict_split)), arguments[2], row.names = FALSE)
