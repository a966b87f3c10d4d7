# Ten simulated listeners who go by the distance from the recording, and so favour no cost function.
defaults:
  - simulated
  - _self_

count: 10
taste: acoustic
noise: 0.5
disagreement: 0.2
