# @package _global_
# Tune a Festival voice on a judge's score. Add judge=nisqa, and engine=multisyn for Multisyn.
defaults:
  - override /engine: festival
  - override /objective: judge
  - override /tuner: gp

# A sentence's score moves by about 0.3 when its units change, so a small gain takes many to show.
evaluation:
  tuning_sentences: 140

objective:
  check_sentences: 100

tuner:
  calls: 1500

# These two hardly move the score of Debian's Russian voice.
engine:
  parameters:
    join_weights: null
    different_prev_pen: null
