# Fifteen simulated listeners, each with partly their own weights on the sub-costs.
defaults:
  - simulated
  - _self_

count: 15
noise: 0.5
disagreement: 0.5
