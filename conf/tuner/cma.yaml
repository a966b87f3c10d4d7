# The covariance matrix adaptation evolution strategy.
name: cma
