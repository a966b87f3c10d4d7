# @package _global_
# Regret against answers for the challenger, iGA, aiGA and the Bayesian tuner.
task:
  name: regret

user:
  noise: 0.5
