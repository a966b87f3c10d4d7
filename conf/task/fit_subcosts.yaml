# Fit each sub-cost's function to ratings, as Toda, Kawai and Tsuzaki (2004) do.
name: fit_subcosts
