# Usage: Rscript balance.R PAIRED SUMMARY GROUPS. Computes the balance afresh from the table that `ematch pair` wrote, and fails
# unless its JSON summary agrees. GROUPS is the column of the two sides, or `arm`, whose first arm must sort last.
# The table must have no missing values.
arguments <- commandArgs(trailingOnly = TRUE)
table <- read.csv(arguments[1], check.names = FALSE, fileEncoding = "UTF-8-BOM", na.strings = "")
stated <- jsonlite::fromJSON(arguments[2], simplifyVector = FALSE)$balance
groups <- table[[arguments[3]]]
has_before <- arguments[3] != "arm"
sizes <- rev(table(groups))
first <- groups == names(sizes)[which.min(sizes)]
paired <- !is.na(table$pair)
before <- if (has_before) rep(TRUE, nrow(table)) else paired

figures <- function(x) {
  binary <- length(unique(x)) <= 2
  unit <- if (binary) as.numeric(x == max(x)) else x
  variance <- function(rows) if (binary) mean(unit[rows]) * (1 - mean(unit[rows])) else var(unit[rows])
  spread <- sqrt((variance(before & first) + variance(before & !first)) / 2)
  smd <- function(rows) (mean(unit[rows & first]) - mean(unit[rows & !first])) / spread
  ratio <- function(rows) if (binary) NA else variance(rows & first) / variance(rows & !first)
  c(difference_in_pairs = mean(abs(tapply(x, table$pair, diff))), difference_at_random = mean(dist(x)),
    smd_before = if (has_before) smd(before) else NA, smd_after = smd(paired),
    variance_ratio_before = if (has_before) ratio(before) else NA, variance_ratio_after = ratio(paired))
}

stopifnot(length(stated) > 0)
count <- 0
for (entry in stated) {
  column <- table[[entry$covariate]]
  expected <- figures(if (is.null(entry$level)) column else as.numeric(column == entry$level))
  for (field in names(expected)) {
    ours <- entry[[field]]
    theirs <- expected[[field]]
    agree <- if (is.finite(theirs)) !is.null(ours) && abs(ours - theirs) <= 1e-9 * max(1, abs(theirs)) else is.null(ours)
    if (!agree) stop(entry$covariate, " ", entry$level, ": ", field, " is ", format(ours), ", but R gives ", theirs)
    count <- count + 1
  }
}
cat(count, "figures agree with R\n")
