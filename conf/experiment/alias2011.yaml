# @package _global_
# Alías, Formiga and Llorà (2011): aiGA in each of four clusters, against MLR, GA and MOS mapping.
defaults:
  - override /level: cluster
  - override /tuner: aiga
  - override /user: simulated_panel

task:
  name: alias2011

level:
  clusters: 4
  shrinkage: 0

tuner:
  sentences: 4

engine:
  joins: plain
