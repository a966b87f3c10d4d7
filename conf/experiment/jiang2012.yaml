# @package _global_
# Jiang, Wu, Jia and Cai (2012): perceptual trees and LDA weights for each unit type.
defaults:
  - override /cost: jiang2012
  - override /level: unit
  - override /tuner: lda
  - override /user: simulated_jury

task:
  name: jiang2012

level:
  shrinkage: 0

# As published: the joins' weights are the regression's, as they are in the control.
tuner:
  join_share: null

engine:
  joins: plain
