# The functions that task=fit_subcosts wrote to normalization.path.
name: fitted
