# @package _global_
# Few and smooth joins, clear words, and limits on the prosody's errors. It needs no judge.
defaults:
  - override /cost: natural
  - override /normalization: power
  - override /objective: natural
  - override /tuner: cma
