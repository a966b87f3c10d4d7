"""The mathematics of answers: the graph, kappa and Bayesian models. It reads no files."""
