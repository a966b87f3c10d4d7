# The genetic algorithm, with part of its first generation from the regression.
name: ga_mlr
