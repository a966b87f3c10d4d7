# @package _global_
# Tune a Festival voice on a judge's score. Add judge=distillmos, and engine=multisyn for Multisyn.
defaults:
  - override /engine: festival
  - override /objective: judge
  - override /tuner: gp

evaluation:
  heldout_sentences: 50
  tuning_sentences: 50

# These two hardly move the score of Debian's Russian voice.
engine:
  parameters:
    join_weights: null
    different_prev_pen: null
