# @package _global_
# Tune a Festival voice on a judge's score. Add judge=distillmos, and engine=multisyn for Multisyn.
defaults:
  - override /engine: festival
  - override /objective: judge
  - override /tuner: gp

evaluation:
  heldout_sentences: 50
  tuning_sentences: 50
