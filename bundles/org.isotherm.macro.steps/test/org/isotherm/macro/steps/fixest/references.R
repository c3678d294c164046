# Makes panel.csv, which is made up, and references.csv, the numbers that fixest gives on it.
# They were made in this folder with fixest 0.14.2 on R 4.5.3: Rscript references.R
library(fixest)
setFixest_notes(FALSE)
set.seed(1)
d <- expand.grid(t = 1:48, unit = 1:22)
n <- nrow(d)
walk <- function(x, rho) ave(x, d$unit, FUN = function(own) as.numeric(filter(own, rho, "recursive")))
confounder <- rnorm(n)
d$z <- rnorm(n) + rnorm(48)[d$t]
d$noise <- rnorm(n)
d$s <- 0.8 * d$z + confounder + rnorm(n)
d$slack <- walk(rnorm(n), 0.7)
d$w <- runif(n, 0.5, 2)
d$y <- walk(0.5 - (1 + (d$slack > 0)) * d$s + 2 * confounder + rnorm(48)[d$t], 1)
d$quarter <- sprintf("%d-Q%d", 2000 + (d$t - 1) %/% 4, (d$t - 1) %% 4 + 1)
# Gaps, and a unit that is left with a single row at horizon 2.
d <- d[(runif(n) > 0.03 | d$unit %in% c(1, 22)) & !(d$unit == 22 & d$t > 6), ]
columns <- c("y", "s", "z", "noise", "slack", "w")
d[columns] <- round(d[columns], 3)
write.csv(d[c("unit", "quarter", columns)], "panel.csv", row.names = FALSE, quote = FALSE)

# Regressors are made here, so that each call below is a plain regression.
prepared <- function(d, h, high) {
  at <- function(x, lag) x[match(paste(d$unit, d$t - lag), paste(d$unit, d$t))]
  with(d, data.frame(unit, t, s, z, noise, left = at(y, -h) - at(y, 1), s1 = at(s, 1), s2 = at(s, 2),
    g1 = at(y, 1) - at(y, 2), g2 = at(y, 2) - at(y, 3), w1 = at(w, 1), hi = at(high(slack), 1))) |>
    transform(s_hi = s * hi, s_lo = s * (1 - hi), z_hi = z * hi, z_lo = z * (1 - hi))
}
indicator <- function(x) as.numeric(x > 0.2)
smooth <- function(x) plogis(1.5 * as.numeric(scale(x)))
lags <- "s1 + s2 + g1 + g2"
both <- paste0("hi * (", lags, ")")
case <- function(name, right, vcov, series = FALSE, high = indicator, more = "") {
  call <- sprintf("feols(left ~ %s, data, vcov = %s, panel.id = ~unit + t%s)", right, vcov, more)
  do.call(rbind, lapply(0:3, function(h) {
    data <- prepared(if (series) d[d$unit == 1, ] else d, h, high)
    fit <- suppressWarnings(eval(parse(text = call)))
    shocks <- grep("^(fit_)?s(_hi|_lo)?$", names(coef(fit)), value = TRUE)
    weights <- if (length(shocks) == 1) list(response = 1) else
      list(response = c(1, 0), "response-2" = c(0, 1), difference = c(1, -1))
    first <- sapply(seq_along(fit$iv_first_stage), function(i) {
      stage <- suppressWarnings(eval(parse(text = sprintf("summary(fit$iv_first_stage[[i]], vcov = %s)", vcov))))
      tstat(stage)[grep("^(z|noise)", names(coef(stage)))[i]]^2
    })
    data.frame(case = name, table = names(weights), horizon = h,
      estimate = sapply(weights, function(w) sum(w * coef(fit)[shocks])),
      standard_error = sapply(weights, function(w) sqrt(drop(w %*% vcov(fit)[shocks, shocks] %*% w))),
      n = nobs(fit), first_stage_f = c(unlist(first), NA, NA, NA)[seq_along(weights)], call)
  }))
}
plain <- paste("s + t +", lags)
two <- "~unit + t"
write.csv(rbind(
  case("kernel", paste(plain, "| unit"), "DK(4)"),
  case("by-unit", paste(plain, "| unit"), "~unit"),
  case("two-way", paste(plain, "| unit"), two),
  case("effects-kernel", paste("s +", lags, "| unit + t"), "DK(4)"),
  case("effects-by-unit", paste("s +", lags, "| unit + t"), "~unit"),
  case("effects-two-way", paste("s +", lags, "| unit + t"), two),
  case("iv-series", paste("t +", lags, "| s ~ z"), "NW(4)", series = TRUE),
  case("iv-kernel", paste("t +", lags, "| unit | s ~ z"), "DK(4)"),
  case("iv-weighted", paste(lags, "| unit + t | s ~ z"), "~unit", more = ", weights = ~w1"),
  case("iv-two-way", paste("t +", lags, "| unit | s ~ z"), two),
  case("iv-weak", paste("t +", lags, "| unit | s ~ noise"), "DK(4)"),
  case("state-series", paste("s_hi + s_lo + t +", both), "NW(4)", series = TRUE),
  case("state-kernel", paste("s_hi + s_lo + t +", both, "| unit"), "DK(4)"),
  case("state-common", paste("s_hi + s_lo + t + hi +", lags, "| unit"), "~unit"),
  case("state-two-way", paste("s_hi + s_lo + t +", both, "| unit"), two),
  case("smooth", paste("s_hi + s_lo + t +", both, "| unit"), "DK(4)", high = smooth),
  case("iv-state", paste("t +", both, "| unit | s_hi + s_lo ~ z_hi + z_lo"), "DK(4)"),
  case("iv-smooth", paste("t +", both, "| unit | s_hi + s_lo ~ z_hi + z_lo"), "~unit", high = smooth)
), "references.csv", row.names = FALSE, na = "")
