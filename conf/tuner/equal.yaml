# No tuning: the same weight for every sub-cost.
name: equal
