# @package _global_
# Alías, Formiga and Llorà (2011): aiGA in each of four clusters, against MLR, GA and MOS mapping.
defaults:
  - override /level: cluster
  - override /tuner: aiga
  - override /objective: kbest_cost
  - override /user: simulated_panel

task:
  name: alias2011

# As published: each common unit type is tuned from scratch, and a cluster takes their most typical.
level:
  clusters: 4
  pool_types: true
  sentences: 100000
  effort: 1
  warm_start: false
  shrinkage: 0

normalization:
  scale: std

# As published: a test has one phrase, one with a cycle is discarded, and the pattern was heard.
tuner:
  sentences: 4
  phrases_per_test: 1
  triads: false
  kappa_filter: true
  pattern: typical
  weigh_tests: false
  weigh_listeners: false

engine:
  joins: plain
