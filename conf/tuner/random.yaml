# Random search on the objective.
name: random
