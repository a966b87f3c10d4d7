# @package _global_
# Weights that a judge would favour, clear words, and limits on the prosody's errors. It needs no judge.
defaults:
  - override /cost: naturalness
  - override /normalization: power
  - override /objective: natural
  - override /tuner: cma
