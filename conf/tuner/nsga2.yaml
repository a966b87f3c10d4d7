# A Pareto front over the objective's parts, and one compromise from it.
name: nsga2
