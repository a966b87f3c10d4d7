# @package _global_
# Alías and Llorà (2003): MLR, GA and GA+MLR for every unit type with more than 25 instances.
defaults:
  - override /cost: alias2003
  - override /normalization: minmax
  - override /level: unit
  - override /objective: kbest_cost

task:
  name: alias2003

# As published: each type is tuned on all its instances, from scratch, and keeps what it finds.
level:
  min_instances: 26
  sentences: 100000
  effort: 1
  warm_start: false
  shrinkage: 0

normalization:
  per_type: true

engine:
  joins: plain
