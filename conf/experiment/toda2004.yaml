# @package _global_
# Toda, Kawai and Tsuzaki (2004): sub-cost functions from ratings, then before against after.
# The simulated listeners hear each distance through `user.normalization`; the fit has to find that.
defaults:
  - override /cost: toda2004
  - override /tuner: equal
  - override /user: simulated_raters

task:
  name: toda2004

engine:
  joins: plain
