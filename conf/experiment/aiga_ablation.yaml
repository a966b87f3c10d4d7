# @package _global_
# aiGA with one ingredient removed at a time, and with other rounds and noise.
defaults:
  - override /level: cluster
  - override /tuner: aiga
  - override /user: simulated_panel

task:
  name: aiga_ablation

level:
  clusters: 3

user:
  count: 3
  noise: 0.1
