# The number of outlying costs along the selected paths.
name: outliers
