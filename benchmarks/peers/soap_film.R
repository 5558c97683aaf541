# Arguments: a CSV file of x, y, z, draw and held; one of the shore's x and y; and the output file.
# The soap film of Wood, Bravington and Hedley (2008), with its smoothness chosen by REML.
suppressMessages(library(mgcv))
files <- commandArgs(TRUE)
data <- read.csv(files[1])
shore <- list(as.list(read.csv(files[2])))
knots <- read.csv(files[3])
data$pred <- data$stderr <- NA
for (draw in unique(data$draw)) {
  known <- data[data$draw == draw & data$held == 0, ]
  rows <- data$draw == draw & data$held == 1
  # mgcv takes no more coefficients than samples, so the boundary gets what the knots leave.
  boundary <- min(30, nrow(known) - nrow(knots) - 1)
  fit <- gam(z ~ s(x, y, k = boundary, bs = "so", xt = list(bnd = shore, nmax = 200)),
             data = known, knots = knots, method = "REML")
  found <- predict(fit, data[rows, ], se.fit = TRUE)
  data$pred[rows] <- found$fit
  data$stderr[rows] <- sqrt(found$se.fit^2 + fit$sig2)
}
write.csv(data[data$held == 1, c("pred", "stderr")], files[4], row.names = FALSE)
