# @package _global_
# The set-up with the best predicted sound. It needs no judge.
defaults:
  - override /cost: natural
  - override /normalization: power
  - override /objective: natural
  - override /tuner: cma
