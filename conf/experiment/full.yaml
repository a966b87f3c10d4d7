# @package _global_
# The strongest set-up: on `russian` it betters equal weights in all five measures.
defaults:
  - override /cost: full
  - override /normalization: power
  - override /level: cluster
  - override /tuner: cma

# The distortion moves by only a few percent, so at an equal share the other parts outbid it.
objective:
  parts:
    mcd_db: 4
