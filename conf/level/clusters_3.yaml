# A phonetic tree with three leaves, as in experiment=aiga_ablation.
defaults:
  - cluster
  - _self_

clusters: 3
