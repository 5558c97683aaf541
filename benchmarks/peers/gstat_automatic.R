# Ordinary kriging with gstat's automatic fit. Each split is fitted to the rows that it keeps.
suppressPackageStartupMessages({ library(sp); library(gstat) })
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[1])
coordinates(data) <- ~ x + y

predict_split <- function(split) {
  kept <- data[data$split == split & data$held == 0, ]
  held <- data[data$split == split & data$held == 1, ]
  sample <- variogram(z ~ 1, kept)
  # A fit can fail, or give a singular system. An analyst would then try fewer shapes.
  for (shapes in list(c("Exp", "Mat", "Sph"), c("Exp", "Sph"), "Exp", "Sph", "Nug")) {
    found <- tryCatch(suppressWarnings({
      model <- if (identical(shapes, "Nug")) vgm(var(kept$z), "Nug", 0) else fit.variogram(sample, vgm(shapes))
      krige(z ~ 1, kept, held, model, debug.level = 0)@data
    }), error = function(error) NULL)
    if (!is.null(found) && !anyNA(found)) return(found)
  }
}
write.csv(do.call(rbind, lapply(unique(data$split), predict_split)), arguments[2], row.names = FALSE)
