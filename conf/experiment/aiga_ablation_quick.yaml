# @package _global_
# A first look at aiGA's ingredients: one weight vector for the corpus, and fewer seeds.
defaults:
  - aiga_ablation
  - override /level: corpus

task:
  seeds: 12
  rounds: []
  noises: []
  listeners: []
