# @package _global_
# Weights that a judge would favour, clear words, and limits on the prosody's errors. It needs no judge.
defaults:
  - override /cost: natural
  - override /normalization: power
  - override /targets: auto
  - override /objective: natural
  - override /tuner: cma
