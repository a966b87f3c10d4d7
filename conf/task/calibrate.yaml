# Fit the objective's shares to a judge.
name: calibrate
