"""The options of the `level` group: how many weight vectors a corpus gets."""
