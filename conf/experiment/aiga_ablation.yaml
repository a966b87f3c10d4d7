# @package _global_
# aiGA with one ingredient changed at a time, and with other noise and other numbers of listeners.
defaults:
  - override /level: clusters_3
  - override /tuner: aiga
  - override /user: simulated_realistic

task:
  name: aiga_ablation

user:
  phonetic_spread: 0.3
