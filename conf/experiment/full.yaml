# @package _global_
# Seek the lowest heldout/objective that leaves none of its five measures worse than the baseline.
# It ignores loudness.
defaults:
  - override /cost: full
  - override /normalization: power
  - override /level: cluster
  - override /tuner: cma

# The distortion moves by only a few percent, so at an equal share the other parts outbid it.
objective:
  parts:
    mcd_db: 4
    join_energy_db: 0
    energy_rmse_db: 0
    joins: 0
