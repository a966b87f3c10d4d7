# The six sub-costs of Toda, Kawai and Tsuzaki (2004), with the distances of their Table 2.
name: toda2004
subcosts: [F0.T, Time.T, Cen.T, Env.C, Spg.C, F0.C]
