# A Bayesian model of the listener picks each pair.
name: bayes
