# The soap film of Wood, Bravington and Hedley (2008), with its smoothness chosen by REML.
# Each draw is fitted to the rows that it keeps.
suppressPackageStartupMessages(library(mgcv))
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[1])
shore <- list(as.list(read.csv(arguments[2])))
knots <- read.csv(arguments[3])

predict_draw <- function(draw) {
  kept <- data[data$draw == draw & data$held == 0, ]
  held <- data[data$draw == draw & data$held == 1, ]
  # mgcv takes no more coefficients than samples, so the shore gets at most what the knots leave.
  size <- min(as.integer(arguments[4]), nrow(kept) - nrow(knots) - 1)
  fit <- gam(z ~ s(x, y, k = size, bs = "so", xt = list(bnd = shore, nmax = 200)),
             data = kept, knots = knots, method = "REML")
  found <- predict(fit, held, se.fit = TRUE)
  data.frame(pred = found$fit, stderr = sqrt(found$se.fit^2 + fit$sig2))
}
write.csv(do.call(rbind, lapply(unique(data$draw), predict_draw)), arguments[5], row.names = FALSE)
