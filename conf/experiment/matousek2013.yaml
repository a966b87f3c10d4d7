# @package _global_
# Matoušek, Tihelka and Legát (2013): outliers against listeners' marks, and search with limits.
defaults:
  - override /task: artifacts
  - override /cost: artic
  - override /normalization: zscore
  - override /tuner: fixed_artic
  - override /user: simulated_jury

task:
  listen: 50
  each_limit: true

engine:
  joins: plain
