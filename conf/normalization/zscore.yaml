# The distance in deviations of its feature.
name: zscore
