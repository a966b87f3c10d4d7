# No tuning: the weights in tuner.weights.
name: fixed
